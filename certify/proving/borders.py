"""Finding the border of width t for t = 1, 2 or 4 blocks whose autocorrelations sum to −t."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, permutations, product

import numpy as np

from certify.algebra.design import Border, Design
from certify.algebra.signs import Integers
from certify.claims.types import FamilyClaim
from certify.proving.analysis import Values


def complete(claim: FamilyClaim, values: Values) -> FamilyClaim:
    """The claim with the border that it leaves to be found; or itself, if it calls for none.

    A near miss gets a border too, so that it is measured against −t and not against 0.
    """
    design = claim.design
    if design is None or design.border.width:
        return claim
    t = len(design.array)
    if t not in (1, 2, 4) or t != len(design.sequences):
        return claim
    sums = values.autocorrelations.sum(axis=0)[1:]
    lead = np.count_nonzero(sums == -t) - np.count_nonzero(sums == 0)
    if claim.order == design.order or lead < 0 or (lead == 0 and claim.order != design.order + t):
        return claim
    return replace(claim, design=replace(design, border=_border(design, claim.properties)))


def _border(design: Design, properties: tuple[str, ...]) -> Border:
    """A border that fits, with the properties if one has them; failing that, any border.

    The strips `top` and `left` must be Hadamard matrices of order t. If S holds the row sums of the
    array's blocks, then corner·leftᵀ + top·Sᵀ = 0 fixes the corner, which must come out as signs.
    """
    t = len(design.array)
    sums = np.vstack(list(design.folded().strips()))
    strips = list(_hadamard_matrices(t))
    for name in (*properties[:1], None):
        sign = -1 if name == "skew" else 1
        for left in strips:
            top = sign * left.T if name else strips[0]
            scaled = -top @ sums.T @ left
            if (abs(scaled) == t).all():
                corner = scaled // t
                mirrored = 2 * np.eye(t, dtype=np.int64) - corner.T if name == "skew" else corner.T
                if name is None or (corner == mirrored).all():
                    return _as_border(design, corner, top, left)
    return _as_border(design, strips[0], strips[0], strips[0])


def _as_border(design: Design, *parts: Integers) -> Border:
    return Border(design.border.quotient, *(part.astype(np.int8) for part in parts))


def _hadamard_matrices(t: int) -> Iterator[Integers]:
    """All of them: 2, 8 or 768."""
    for rows in combinations(product((1, -1), repeat=t), t):
        matrix = np.array(rows)
        if (matrix @ matrix.T == t * np.eye(t, dtype=np.int64)).all():
            yield from map(np.array, permutations(rows))
