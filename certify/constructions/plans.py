"""A plan: how to build one matrix, and what its certificate will cost. Making a plan builds nothing."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeAlias

from certify import limits
from certify.claims.properties import with_properties
from certify.claims.types import Claim, FamilyClaim, Recipe
from certify.constructions.shapes import design

Properties: TypeAlias = frozenset[str]

# A cost is roughly the length of a certificate in characters, with a surcharge for slow steps.
_ENVELOPE = 1000  # the digests, the names of the steps and the conclusion
_BARE_MATRIX = 200  # So a tiny matrix gives way to a family, whose proof shows why it is true.
_PER_COUNTED_SIGN = 5  # Up to the dense order, a family's certificate counts each difference in each block.
_PER_ARRAY_ENTRY = 40  # its word, and a polynomial of the product
_SIGNS_PER_HEX_DIGIT = 4
_DENSE_ENTRIES_PER_CHARACTER = 256  # So a product avoids large factors that must be multiplied out.


@dataclass(frozen=True)
class Shape:
    """The sizes of a family that the limits and the cost depend on."""

    group: int
    blocks: int
    array: int
    border: int = 0
    quotient: int = 1

    @classmethod
    def of(cls, claim: FamilyClaim) -> "Shape":
        """The shape of a family whose border, if it has one, is written out."""
        given = design(claim)
        border = given.border
        return cls(
            given.group.order, len(given.sequences), len(given.array), border.width, border.quotient.order
        )

    @property
    def order(self) -> int:
        return self.border + self.array * self.group

    @property
    def within_limits(self) -> bool:
        strips = self.array * self.quotient
        return (
            self.group <= limits.GROUP_ORDER
            and self.blocks * self.group <= limits.SIGNS
            and self.array <= limits.ARRAY_SIZE
            and max(self.border, strips) <= limits.BORDER_SIZE
            and self.array**3 * self.group <= limits.WORK
            and (self.border + strips) * self.order <= limits.WORK
        )

    @property
    def cost(self) -> int:
        signs = self.blocks * self.group
        spelled = signs * _PER_COUNTED_SIGN if self.order <= limits.DENSE_ORDER else signs
        return _ENVELOPE + spelled + _PER_ARRAY_ENTRY * self.array**2 + _dense_step(self.order)

    def doubled(self) -> "Shape":
        return replace(self, array=2 * self.array, border=2 * self.border)


@dataclass(frozen=True)
class Plan:
    recipe: Recipe
    build: Callable[[], Claim]
    cost: int
    within_limits: bool
    borrowed: int  # how many of its ingredients come from the user's library
    shape: Shape | None = None  # of a family
    depth: int = 0  # of a product
    properties: Properties = frozenset()  # those that its claim states

    def claim(self) -> Claim:
        """Build it."""
        made = replace(self.build(), order=self.recipe.order, recipe=self.recipe)
        return with_properties(made, sorted(self.properties))


def family_plan(recipe: Recipe, build: Callable[[], Claim], shape: Shape, borrowed: int = 0) -> Plan:
    return Plan(recipe, build, shape.cost, shape.within_limits, borrowed, shape=shape)


def matrix_plan(recipe: Recipe, build: Callable[[], Claim], borrowed: int = 0) -> Plan:
    cost = _ENVELOPE + _BARE_MATRIX + recipe.order**2 // _SIGNS_PER_HEX_DIGIT
    return Plan(recipe, build, cost, recipe.order <= limits.MATRIX_ORDER, borrowed)


def product_plan(recipe: Recipe, build: Callable[[], Claim], first: Plan, second: Plan) -> Plan:
    cost = _ENVELOPE + first.cost + second.cost + _dense_step(recipe.order)
    depth = 1 + max(first.depth, second.depth)
    within_limits = recipe.order <= limits.PRODUCT_ORDER and depth <= limits.PRODUCT_DEPTH
    return Plan(recipe, build, cost, within_limits, first.borrowed + second.borrowed, depth=depth)


def _dense_step(order: int) -> int:
    return order**2 // _DENSE_ENTRIES_PER_CHARACTER if order <= limits.DENSE_ORDER else 0
