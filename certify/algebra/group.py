"""Finite abelian groups. An element is handled by its position in row-major order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import prod

import numpy as np

from certify.algebra.signs import Integers


def element_order(group_order: int, power_is_one: Callable[[int], bool]) -> int:
    """The least k > 0 for which the element's k-th power is 1. It divides the order of the group."""
    import flint  # slow to import

    order = group_order
    for prime in (int(prime) for prime, _ in flint.fmpz(group_order).factor()):
        while order % prime == 0 and power_is_one(order // prime):
            order //= prime
    return order


@dataclass(frozen=True)
class Group:
    """Z_n1 × … × Z_nk."""

    moduli: tuple[int, ...]

    def __str__(self) -> str:
        return " x ".join(f"Z_{m}" for m in self.moduli)

    @property
    def order(self) -> int:
        return prod(self.moduli)

    @property
    def cyclic(self) -> bool:
        """Whether the group is written as one Z_n."""
        return len(self.moduli) == 1

    def position(self, coordinates: Sequence[int]) -> int:
        position = 0
        for x, m in zip(coordinates, self.moduli, strict=True):
            position = position * m + x % m
        return position

    def coordinates(self, position: int) -> list[int]:
        return [int(x) for x in np.unravel_index(position, self.moduli)]

    def element(self, position: int) -> int | list[int]:
        """The element as claims and certificates write it."""
        return position if self.cyclic else self.coordinates(position)

    def sums(self, elements: Sequence[int] | Integers, *, outer: int = 1, inner: int = 1) -> Integers:
        """The table of outer·g + inner·h, with a row for each given g and a column for every h."""
        table: Integers = np.zeros((len(elements), 1), np.int64)
        for g, m in zip(np.unravel_index(elements, self.moduli), self.moduli, strict=True):
            place = (outer * g[:, None] + inner * np.arange(m)) % m
            table = (table[:, :, None] * m + place[:, None, :]).reshape(len(elements), -1)
        return table

    def fibres(self, quotient: "Group") -> Integers:
        """For every element, its image in the quotient."""
        images: Integers = np.zeros(1, np.int64)
        for m, q in zip(self.moduli, quotient.moduli, strict=True):
            images = (images[:, None] * q + np.arange(m) % q).ravel()
        return images
