"""Arrays: square tables of words such as -D'R, each a block, transposed or not, times R or not."""

import re
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeAlias

LETTERS = "ABCDEFGHIJKLMNOP"

NAMED = {
    "single": ["A"],
    "two-circulant": ["A B", "-B' A'"],
    "goethals-seidel": ["A BR CR DR", "-BR A -D'R C'R", "-CR D'R A -B'R", "-DR -C'R B'R A"],
    "williamson": ["A B C D", "-B A -D C", "-C D A -B", "-D -C B A"],
    "propus": ["-A BR CR DR", "CR D'R A -B'R", "BR A -D'R C'R", "DR -C'R B'R A"],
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
        """The word with this text, if it is one. R may stand on the left, since RX = X′R.

        >>> str(Word.parse("-RD")), str(Word.parse("RD'")), Word.parse("RDR")
        ("-D'R", 'DR', None)
        """
        match = re.fullmatch(rf"([-+]?)(R?)([{LETTERS}])('?)(R?)", text)
        if match is None:
            return None
        sign, left, letter, prime, right = match.groups()
        if left and right:
            return None
        transposed = not prime if left else bool(prime)
        return cls(-1 if sign == "-" else 1, LETTERS.index(letter), transposed, bool(left or right))

    def __str__(self) -> str:
        sign = "-" if self.sign < 0 else ""
        prime = "'" if self.transposed else ""
        return sign + LETTERS[self.block] + prime + ("R" if self.reflected else "")


Array: TypeAlias = tuple[tuple[Word, ...], ...]


@cache
def named(name: str) -> Array:
    """The array with this name."""
    return tuple(tuple(filter(None, map(Word.parse, row.split()))) for row in NAMED[name])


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
