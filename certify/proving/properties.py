"""Deciding the properties of a matrix and of its blocks. Each function returns a witness, or None."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from certify.algebra import ring
from certify.algebra.design import Design
from certify.algebra.group import Group
from certify.algebra.packed import SignMatrix
from certify.algebra.signs import Integers, first
from certify.claims.types import Blocks, Json


@dataclass(frozen=True)
class Lines:
    """A square matrix by its rows and columns. A property holds if it does on the rows `deciding`."""

    row: Callable[[int], Integers]
    column: Callable[[int], Integers]
    deciding: Sequence[int]

    @classmethod
    def of_matrix(cls, matrix: SignMatrix) -> "Lines":
        return cls(matrix.row, matrix.transposed().row, range(matrix.order))

    @classmethod
    def of_design(cls, design: Design) -> "Lines":
        body = (design.index(i, g) for i in range(len(design.array)) for g in design.test_elements)
        return cls(design.row, design.transposed().row, [*range(design.border.width), *body])


def normalised(h: Lines) -> Json | None:
    """The first row and the first column hold +1 only."""
    if (s := first(h.row(0) < 0)) is not None:
        return {"position": [0, s]}
    if (r := first(h.column(0) < 0)) is not None:
        return {"position": [r, 0]}
    return None


def regular(h: Lines) -> Json | None:
    """All rows have the same sum."""
    expected = int(h.row(0).sum())
    for r in h.deciding:
        if (total := int(h.row(r).sum())) != expected:
            return {"rows": [0, r], "sums": [expected, total]}
    return None


def symmetric(h: Lines) -> Json | None:
    """H − Hᵀ = 0."""
    return _mirrored(h, sign=-1, diagonal=0)


def skew(h: Lines, diagonal: int = 2) -> Json | None:
    """H + Hᵀ = diagonal·I."""
    return _mirrored(h, sign=1, diagonal=diagonal)


def _mirrored(h: Lines, sign: int, diagonal: int) -> Json | None:
    for r in h.deciding:
        row, column = h.row(r), h.column(r)
        excess = row + sign * column
        excess[r] -= diagonal
        if (s := first(excess != 0)) is not None:
            return {"position": [r, s], "entries": [int(row[s]), int(column[s])]}
    return None


def of_hadamard_matrix(h: Lines, names: Iterable[str]) -> dict[str, Json | None]:
    """The parts for those of the named properties that are about the matrix."""
    rules: dict[str, Callable[[Lines], Json | None]] = {
        "normalised": normalised,
        "regular": regular,
        "skew": skew,
        "symmetric": symmetric,
    }
    return {name: rules[name](h) for name in names if name != "aperiodic"}


def symmetry(blocks: Blocks, letters: str) -> Json | None:
    """An `s` block has S = −S. For a `k` block, S, −S and {0} partition the group."""
    for k, (a, letter) in enumerate(zip(blocks.sequences, letters, strict=True)):
        if letter == "*":
            continue
        mirror = ring.involute(blocks.group, a)
        expected = mirror if letter == "s" else np.concatenate([[1], -mirror[1:]])
        if (g := first(a != expected)) is not None:
            return {"block": k, "element": blocks.group.element(g), "entries": [int(a[g]), int(mirror[g])]}
    return None


def aperiodic_sums(sequences: Integers) -> Integers:
    """For each shift from 1 on, the sum of the sequences' aperiodic autocorrelations.

    Padded with zeros to twice its length, a sequence no longer meets itself as it wraps around.

    >>> aperiodic_sums(np.array([[1, 1, 1], [1, -1, 1]])).tolist()
    [0, 2]
    """
    n = sequences.shape[1]
    sums: Integers = np.zeros(n - 1, np.int64)
    for a in sequences:
        sums += ring.autocorrelation(Group((2 * n,)), np.pad(a, (0, n)))[1:n]
    return sums


def aperiodic(sums: Integers) -> Json | None:
    """The aperiodic autocorrelations cancel at every shift."""
    d = first(sums != 0)
    return None if d is None else {"shift": d + 1, "sum": int(sums[d])}
