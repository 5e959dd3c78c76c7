"""What stays the same when the rows and the columns of a sign matrix are permuted and negated.

The *size* of a set of rows is the absolute value of the sum, over the columns, of the product of their
entries. On packed rows a product is an exclusive or, so the size of four rows follows from the Hamming
distance between two products of two. docs/certificate.md defines each invariant.
"""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from math import comb
from typing import TypeAlias, TypeVar

import numkong
import numpy as np
from numpy.typing import NDArray

from certify.algebra.packed import SignMatrix
from certify.algebra.signs import Integers, Tally, tally
from certify.progress import track

T = TypeVar("T")
Bits: TypeAlias = NDArray[np.uint8]

_REGISTER_BYTES = 64  # NumKong is twice as fast on rows that fill whole SIMD registers.
_DISTANCES_AT_ONCE = 2**17  # This many are still in the cache when they are tallied.
_THREADED_ORDER = 100  # Below this order, threads cost more than they save.


def digest(value: object) -> str:
    """The SHA-256 of the value's JSON text without white space."""
    return hashlib.sha256(json.dumps(value, separators=(",", ":")).encode()).hexdigest()


def rank(matrix: SignMatrix) -> int:
    """The dimension over GF(2) of the span of the all-ones vector and the sums of row 0 and each row."""
    ones = np.packbits(np.ones(matrix.order, bool))
    basis: dict[int, int] = {}  # Each vector is filed under its highest bit.
    for row in [ones, *(matrix.bits ^ matrix.bits[0])]:
        vector = int.from_bytes(row.tobytes())
        while vector.bit_length() in basis:
            vector ^= basis[vector.bit_length()]
        if vector:
            basis[vector.bit_length()] = vector
    return len(basis)


def profile(matrix: SignMatrix) -> Tally:
    """The 4-profile: the tally of the sizes of all sets of four rows.

    >>> profile(SignMatrix.of_strips([np.ones((5, 5), int)]))
    [[5, 5]]
    """
    pairs = _Pairs(matrix)

    def count(b: int) -> Integers:
        counts = np.zeros(matrix.order + 1, np.int64)
        for _, distances in pairs.around(b):
            counts += np.bincount(distances.ravel(), minlength=len(counts))
        return counts

    by_size = np.zeros(matrix.order + 1, np.int64)
    for counts in _each_row(count, range(1, matrix.order - 2), "Taking the 4-profile"):
        np.add.at(by_size, pairs.size_at, counts)
    return [[size, int(by_size[size])] for size in np.flatnonzero(by_size).tolist()]


def quadruples(matrix: SignMatrix, sizes: Collection[int]) -> Integers:
    """A row [a, b, c, d, size] for each set of four rows that has one of these sizes."""
    pairs = _Pairs(matrix)
    wanted = np.isin(pairs.size_at, list(sizes))

    def search(b: int) -> list[Integers]:
        found = []
        for start, distances in pairs.around(b):
            later, a = np.divmod(np.flatnonzero(wanted.take(distances)), b)
            c, d = pairs.first[start + later], pairs.second[start + later]
            found.append(np.column_stack([a, np.full_like(a, b), c, d, pairs.size_at[distances[later, a]]]))
        return found

    pieces = _each_row(search, range(1, matrix.order - 2), "Finding the rarest sets of four rows")
    return np.vstack([np.zeros((0, 5), np.int64), *(part for piece in pieces for part in piece)])


def colours(matrix: SignMatrix) -> str:
    """The digest of the colours of the rows and those of the columns."""
    return digest([sorted(_row_colours(side)) for side in (matrix, _transposed(matrix))])


def sextuples(matrix: SignMatrix) -> str:
    """The digest of what the sets of six rows, and of six columns, show of their sizes."""
    return digest([_sextuple_tally(side) for side in (matrix, _transposed(matrix))])


class _Pairs:
    """The products of all pairs of rows c < d, in the order of c and then d."""

    def __init__(self, matrix: SignMatrix) -> None:
        self.order = matrix.order
        self.rows = np.pad(matrix.bits, [(0, 0), (0, -matrix.bits.shape[1] % _REGISTER_BYTES)])
        self.first, self.second = np.triu_indices(self.order, 1)
        self.products = self.rows[self.first] ^ self.rows[self.second]
        self.size_at = abs(self.order - 2 * np.arange(self.order + 1))  # by distance

    def distances(self, others: Bits, first_pair: int = 0) -> Iterator[tuple[int, Integers]]:
        """Tables, each with its `start`: [i][j] is the distance from pair start + i to others[j]."""
        packed = numkong.hammings_pack(others, dtype="uint1")
        step = _DISTANCES_AT_ONCE // len(others)
        for start in range(first_pair, len(self.products), step):
            yield start, np.asarray(numkong.hammings_packed(self.products[start : start + step], packed))

    def around(self, b: int) -> Iterator[tuple[int, Integers]]:
        """The distances of the rows a < b < c < d: a row of a table for each c < d, a column for each a."""
        first_later_pair = len(self.products) - comb(self.order - b - 1, 2)
        return self.distances(self.rows[:b] ^ self.rows[b], first_later_pair)


def _each_row(work: Callable[[int], T], rows: range, label: str) -> Iterator[T]:
    """The results in order. NumKong and NumPy release the interpreter's lock, so threads use every core."""
    if len(rows) < _THREADED_ORDER:
        yield from map(work, rows)
        return
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        yield from track(pool.map(work, rows), label, len(rows), "row")
    finally:
        pool.shutdown(cancel_futures=True)  # An interrupt does not wait for the rows that are left.


def _transposed(matrix: SignMatrix) -> SignMatrix:
    return SignMatrix.of_strips([matrix.rows(0, matrix.order).T.copy()])


def _row_colours(matrix: SignMatrix) -> list[str]:
    """For each row, the digest of its tallies: with each other row, that of the sets of four with both."""
    order, pairs = matrix.order, _Pairs(matrix)
    products = np.bitwise_count(pairs.rows[:, None] ^ pairs.rows).sum(axis=2, dtype=np.int64)
    pair_sizes = pairs.size_at[products]
    # For each row, how many other rows make each size with it.
    with_row = np.array([np.bincount(np.delete(pair_sizes[a], a), minlength=order + 1) for a in range(order)])

    def with_later_rows(a: int) -> list[Tally]:
        later = np.arange(a + 1, order)
        offsets = np.arange(len(later)) * (order + 1)
        counts = np.zeros(len(later) * (order + 1), np.int64)
        for _, distances in pairs.distances(pairs.rows[later] ^ pairs.rows[a]):
            counts += np.bincount((distances + offsets).ravel(), minlength=len(counts))
        by_size = np.zeros((order + 1, len(later)), np.int64)
        np.add.at(by_size, pairs.size_at, counts.reshape(len(later), -1).T)
        # That counted the pairs that meet {a, b} too. With {a, d} the size is that of b and d alone,
        # with {b, d} that of a and d, and with {a, b} itself it is the order.
        by_size -= (with_row[a] + with_row[later]).T
        by_size[pair_sizes[a, later], np.arange(len(later))] += 2  # d is neither a nor b
        by_size[order] -= 1
        return [np.column_stack([np.flatnonzero(row), row[row > 0]]).tolist() for row in by_size.T]

    above = list(_each_row(with_later_rows, range(order - 1), "Colouring rows"))
    above.append([])
    return [digest(sorted(above[b] + [above[a][b - a - 1] for a in range(b)])) for b in range(order)]


def _sextuple_tally(matrix: SignMatrix) -> list[list[object]]:
    """The tally of [p, q]: the sum of the squared sizes of the 15 sets of four, and the size of all six."""
    order = matrix.order
    size_at = abs(order - 2 * np.arange(order + 1, dtype=np.int32))

    def sizes(left: Bits, right: Bits) -> Integers:
        return size_at[np.asarray(numkong.hammings_packed(left, numkong.hammings_pack(right, dtype="uint1")))]

    rows = matrix.bits
    pairs = (rows[:, None] ^ rows).reshape(order**2, -1)
    squares = (sizes(pairs, pairs) ** 2).reshape((order,) * 4)
    triples = np.array(list(combinations(range(order), 3)))
    counts: Counter[int] = Counter()
    for c in track(range(2, order - 3), "Taking six rows at a time", unit="row"):
        # The rows a < b < c run down a table, and the rows d < e < f beyond c run across it.
        a, b = np.triu_indices(c, 1)
        d, e, f = triples[triples[:, 0] > c].T
        p = sum(squares[four] for four in combinations((a[:, None], b[:, None], c, d, e, f), 4))
        q = sizes(rows[a] ^ rows[b] ^ rows[c], rows[d] ^ rows[e] ^ rows[f])
        counts.update({key: count for key, count in tally(p * (order + 1) + q)})
    return [[list(divmod(key, order + 1)), count] for key, count in sorted(counts.items())]
