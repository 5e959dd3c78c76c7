"""Rows of signs as the readers pass them on, packed to bits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from certify.errors import InputError
from certify.readers.options import Options as Options

# An entry is one symbol: + - 1 0, or m for the number −1.
SPELLINGS = {"+": "+", "1": "1", "m": "-1", "-": "-", "0": "0"}
ALPHABETS = ("1m", "+-", "10", "1-")
_BITS = str.maketrans("+1m-0", "00111")
_SIGNS = str.maketrans("01", "+-")


@dataclass(frozen=True, slots=True)
class Row:
    place: str  # such as "line 7" or "H[6]"
    bits: int  # 1 for minus, with the first entry on the left
    width: int
    symbols: frozenset[str]
    # The rest is for rows of text. Columns count from 1; 0 is none.
    start: int = 0
    end: int = 0
    first_minus: int = 0
    head: str = ""  # the first cell, kept apart while it may be a label
    name: str = ""  # the A of A=
    runs: int = 1  # how many strings of one length the row is written as
    numbers: tuple[int, ...] = ()  # its values as an order line or a header, if it could be one
    rule: bool = False  # whether it could be a line of dashes
    lines: Sequence["Row"] = ()  # its lines, if they could be rows themselves

    @classmethod
    def of(cls, symbols: str, place: str) -> "Row":
        used = frozenset(symbol for symbol in SPELLINGS if symbol in symbols)
        return cls(place, int(symbols.translate(_BITS) or "0", 2), len(symbols), used)

    @property
    def cells(self) -> int:
        return self.width + bool(self.head)

    @property
    def signs(self) -> str:
        return f"{self.bits:0{self.width}b}".translate(_SIGNS)

    def beside(self, other: "Row") -> "Row":
        bits = self.bits << other.width | other.bits
        return replace(self, bits=bits, width=self.width + other.width, symbols=self.symbols | other.symbols)

    def error(self, column: int, cause: str) -> InputError:
        return InputError(f"{self.place}, column {column}: {cause}" if column else f"{self.place}: {cause}")
