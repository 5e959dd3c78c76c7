"""Well-formed claims. Whether they are true is the prover's business."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from certify import limits
from certify.algebra import arrays
from certify.algebra.design import Border, Design
from certify.algebra.group import Group
from certify.algebra.orbits import CosetAlgebra
from certify.algebra.packed import SignMatrix
from certify.algebra.signs import Signs, spell

Json: TypeAlias = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Blocks:
    """Subsets of a group, as sign sequences and as the user wrote them."""

    group: Group
    sequences: Signs
    cosets: CosetAlgebra | None  # where a multiplier group is named
    written: Json  # the claim's keys from `group` to `sequences`, as the certificate holds them

    @property
    def sizes(self) -> list[int]:
        return [int(size) for size in np.count_nonzero(self.sequences < 0, axis=1)]


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Claim:
    """A claim to prove or refute. Make one with `load` or `claim`; its fields are not public."""

    order: int | None = None  # as stated
    notes: Mapping[str, str] = field(default_factory=dict)  # title and source
    remarks: tuple[str, ...] = ()  # how the input was read
    unchecked: tuple[str, ...] = ()  # keys of the input that mean nothing here


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class MatrixClaim(Claim):
    """This matrix is a Hadamard matrix."""

    matrix: SignMatrix
    zero_one: bool = False  # written with 0 for −1

    def written(self) -> Json:
        stated = {} if self.order is None else {"order": self.order}
        return {**stated, "rows": [row.tobytes().hex() for row in self.matrix.bits]}


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class FamilyClaim(Claim):
    """These blocks give a Hadamard matrix; or, with no design, are a difference family."""

    blocks: Blocks
    design: Design | None
    sizes: list[int] | None = None
    lambda_: int | None = None
    properties: tuple[str, ...] = ()

    @property
    def size(self) -> int:
        """N: the order of the matrix, or with none the number of signs."""
        return self.design.order if self.design else self.blocks.sequences.size

    @property
    def dense(self) -> bool:
        return self.size <= limits.DENSE_ORDER

    def written(self) -> Json:
        """The claim as the certificate holds it, which is a claim file too."""
        claim = {**self.blocks.written, "array": "none"}
        if self.design:
            claim["array"] = arrays.spell(self.design.array)
            claim["reflection"] = self.design.group.element(self.design.reflection)
            if self.design.border.width:
                claim["border"] = _written_border(self.design.border)
        stated = {"sizes": self.sizes, "lambda": self.lambda_, "order": self.order}
        claim |= {key: value for key, value in stated.items() if value is not None}
        return claim | ({"properties": list(self.properties)} if self.properties else {})


def _written_border(border: Border) -> Json:
    parts = {"corner": border.corner, "top": border.top, "left": border.left}
    return {"quotient": list(border.quotient.moduli), **{key: spell(part) for key, part in parts.items()}}
