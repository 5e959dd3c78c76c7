"""Deciding a family's claim in the group ring, at any size, without building the matrix."""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations_with_replacement

import numpy as np

from certify.algebra import ring
from certify.algebra.arrays import LETTERS
from certify.algebra.design import Design
from certify.algebra.signs import Integers, first, tally
from certify.algebra.symbolic import Entry, Monomial, Polynomial, times_transpose
from certify.claims.types import Blocks, FamilyClaim, Json
from certify.errors import agree
from certify.progress import track
from certify.proving import properties
from certify.proving.certificate import Parts, comparison, divisibility


class Values:
    """The values in Z[G] of polynomials in the blocks. Each product is computed once."""

    def __init__(self, blocks: Blocks) -> None:
        self._blocks = blocks
        self._products: dict[Monomial, Integers] = {}

    @cached_property
    def autocorrelations(self) -> Integers:
        sequences = track(self._blocks.sequences, "Multiplying blocks", unit="block")
        return np.array([ring.autocorrelation(self._blocks.group, a) for a in sequences])

    @cached_property
    def counts(self) -> Integers:
        """How often each difference occurs in each block: a·a′ = n − 4·(size − count)."""
        sizes: Integers = np.array(self._blocks.sizes)[:, None]
        return (self.autocorrelations - self._blocks.group.order) // 4 + sizes

    @cached_property
    def aperiodic_sums(self) -> Integers:
        return properties.aperiodic_sums(self._blocks.sequences)

    def __call__(self, polynomial: Polynomial) -> Integers:
        value: Integers = np.zeros(self._blocks.group.order, np.int64)
        for monomial, coefficient in polynomial:
            value += coefficient * self._product(monomial)
        return value

    def _product(self, monomial: Monomial) -> Integers:
        x, y = monomial
        if y == x + "'":
            return np.asarray(self.autocorrelations[LETTERS.index(x)])
        if monomial not in self._products:
            self._products[monomial] = ring.multiply(self._blocks.group, self._factor(x), self._factor(y))
        return self._products[monomial]

    def _factor(self, name: str) -> Integers:
        sequence = self._blocks.sequences[LETTERS.index(name[0])]
        return ring.involute(self._blocks.group, sequence) if name.endswith("'") else sequence


def border_products(design: Design) -> dict[str, Integers]:
    """The border's share of H·Hᵀ, from matrices of the size of the quotient."""
    border, folded = design.border, design.folded()
    corner, top, left = (part.astype(np.int64) for part in (border.corner, border.top, border.left))
    fibre = design.group.order // border.quotient.order
    return {
        "fibre_sums": folded.sequences,
        "top_top": corner @ corner.T + fibre * top @ top.T,
        "top_body": corner @ left.T + top @ np.vstack(list(folded.strips())).T,
        "left_left": left @ left.T,
    }


def upper_entries(design: Design) -> Iterator[tuple[int, int, Entry]]:
    """The blocks (i, j) of M·Mᵀ with i ≤ j. The others are their transposes."""
    product = times_transpose(design.array)
    return ((i, j, product[i][j]) for i, j in combinations_with_replacement(range(len(product)), 2))


def target(claim: FamilyClaim, totals: Integers) -> int | None:
    """How often each non-zero difference must occur, where the claim says or implies that."""
    design, sizes = claim.design, claim.blocks.sizes
    if claim.lambda_ is not None or len(totals) == 1:
        return claim.lambda_
    if design is None:
        return max(tally(totals[1:]), key=lambda pair: pair[1])[0]
    once_each = sorted(word.block for word in design.array[0]) == list(range(len(sizes)))
    if once_each and design.border.quotient.order == 1 and design.order % 4 == 0:
        return sum(sizes) - design.order // 4
    return None


def decide(claim: FamilyClaim, values: Values) -> Parts:
    parts: Parts = {}
    if claim.sizes is not None:
        parts["sizes"] = comparison(claim.sizes, claim.blocks.sizes)
    if claim.order is not None:
        parts["order"] = comparison(claim.order, claim.size)
    totals = values.counts.sum(axis=0)
    if (expected := target(claim, totals)) is not None:
        parts["lambda"] = None
        if (d := first(totals[1:] != expected)) is not None:
            difference = claim.blocks.group.element(d + 1)
            parts["lambda"] = {"difference": difference, "count": int(totals[d + 1]), "expected": expected}
    if claim.symmetry is not None:
        parts["symmetry"] = properties.symmetry(claim.blocks, claim.symmetry)
    if "aperiodic" in claim.properties:
        parts["aperiodic"] = properties.aperiodic(values.aperiodic_sums)
    if design := claim.design:
        parts["divisibility"] = divisibility(design.order)
        parts["orthogonality"] = _orthogonality(design, values)
        parts |= properties.of_hadamard_matrix(properties.Lines.of_design(design), claim.properties)
    return parts


def _orthogonality(design: Design, values: Values) -> Json | None:
    for r, offset, row in _test_rows(design, values):
        if (s := first(row != design.order * (np.arange(len(row)) + offset == r))) is not None:
            direct = design.row(r).astype(np.int64) @ design.row(offset + s)
            agree(f"the product of rows {r} and {offset + s}", int(row[s]), int(direct))
            return {"rows": [r, offset + s], "product": int(direct)}
    return None


def _test_rows(design: Design, values: Values) -> Iterator[tuple[int, int, Integers]]:
    """The pieces of rows that decide H·Hᵀ, each after its row and first column."""
    group, fibres, q = design.group, design.fibres, design.border.quotient.order
    border = border_products(design)
    for r in range(design.border.width):
        yield r, 0, border["top_top"][r]
        for j, strips in enumerate(border["top_body"][r].reshape(-1, q)):
            yield r, design.index(j, 0), strips[fibres]
    for i, j, entry in upper_entries(design):
        plain, reflected = values(entry.plain), values(entry.reflected)
        for g in design.test_elements:
            row = border["left_left"][i * q + fibres[g], j * q + fibres]
            if entry.plain:
                row = row + ring.develop(group, plain, [g])[0]
            if entry.reflected:
                row = row + ring.develop(group, reflected, [g], design.reflection)[0]
            yield design.index(i, g), design.index(j, 0), row
