"""The largest multiplier group that fixes each of some blocks in Z_n."""

import numpy as np

from certify.algebra.orbits import Multipliers
from certify.algebra.signs import Integers

_FIRST_PLACES = 16  # All units are tried on this many places at once. Few pass that are no multipliers.


def stabiliser(sequences: Integers) -> list[int]:
    """The units u, ascending, with a(ug) = a(g) for each sequence a and every g.

    >>> stabiliser(np.array([[1, -1, -1, 1, -1, 1, 1]]))
    [1, 2, 4]
    """
    n = sequences.shape[1]
    residues = np.arange(n)
    units = residues[np.gcd(residues, n) == 1]
    places = residues[:_FIRST_PLACES]
    passed = (sequences[:, units[:, None] * places % n] == sequences[:, None, places]).all(axis=(0, 2))
    found: list[int] = []
    inside = {1 % n}
    for unit in units[passed].tolist():
        if unit not in inside and (sequences[:, residues * unit % n] == sequences).all():
            found.append(unit)
            inside = set(Multipliers.generated(n, found).elements.tolist())
    return sorted(inside)


def generators(n: int, elements: list[int]) -> list[int]:
    """A few generators of a group of units, and just one if the group is cyclic.

    >>> generators(7, [1, 2, 3, 4, 5, 6]), generators(8, [1, 3, 5, 7])
    ([3], [3, 5])
    """
    divisors = [d for d in range(1, len(elements) + 1) if len(elements) % d == 0]

    def order(unit: int) -> int:
        return next(d for d in divisors if pow(unit, d, n) == 1 % n)

    chosen: list[int] = []
    inside = {1 % n}
    for unit in sorted(elements, key=order, reverse=True):
        if unit not in inside:
            chosen.append(unit)
            inside = set(Multipliers.generated(n, chosen).elements.tolist())
    return chosen
