"""Arrays: square tables of words such as -D'R, each a block, transposed or not, times R or not."""

import re
from dataclasses import dataclass, replace
from typing import TypeAlias

LETTERS = "ABCDEFGHIJKLMNOP"

NAMED = {
    "single": ["A"],
    "two-circulant": ["A B", "-B' A'"],
    "goethals-seidel": ["A BR CR DR", "-BR A -D'R C'R", "-CR D'R A -B'R", "-DR -C'R B'R A"],
    "williamson": ["A B C D", "-B A -D C", "-C D A -B", "-D -C B A"],
}
DEFAULT = {1: "single", 2: "two-circulant", 4: "goethals-seidel"}


@dataclass(frozen=True)
class Word:
    sign: int
    block: int
    transposed: bool
    reflected: bool

    @classmethod
    def parse(cls, text: str) -> "Word | None":
        match = re.fullmatch(rf"([-+]?)([{LETTERS}])('?)(R?)", text)
        if match is None:
            return None
        return cls(-1 if match[1] == "-" else 1, LETTERS.index(match[2]), bool(match[3]), bool(match[4]))

    def __str__(self) -> str:
        return "-" * (self.sign < 0) + LETTERS[self.block] + "'" * self.transposed + "R" * self.reflected


Array: TypeAlias = tuple[tuple[Word, ...], ...]


def spell(array: Array) -> list[str]:
    return [" ".join(map(str, row)) for row in array]


def name(rows: list[str]) -> str | None:
    """The name of the array with these rows, if it has one."""
    return next((name for name, known in NAMED.items() if known == rows), None)


def transpose(array: Array) -> Array:
    """The array of the transposed matrix. XR is symmetric, since (XR)ᵀ = RX′ = XR."""
    return tuple(
        tuple(word if word.reflected else replace(word, transposed=not word.transposed) for word in column)
        for column in zip(*array, strict=True)
    )
