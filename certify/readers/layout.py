"""From lines to rows: where a row ends, among brackets, semicolons and line breaks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import IO, NamedTuple, TypeAlias

from certify import limits
from certify.claims.values import shown
from certify.errors import InputError
from certify.readers import cells
from certify.readers.lines import Lines
from certify.readers.rows import Row

_OPENERS, _CLOSERS = ("[", "{", "("), ("]", "}", ")")
_BRACKETS = re.compile(r"([\[\]{}();])")
_MARKS = re.compile(
    r"""([\[\]{}();\r] | (?<=[-+]{2}|[01]{2})["'] | (?<=[\s,;])[B-Db-d]\ ?:?=(?=\s*[-+\[({"']))""", re.VERBOSE
)
_NAME = re.compile(r"""\s*["']?(?:([^\W\d][\w .]{0,30}?)["']?\s*(?::=|=|<-|:)|([0-9]{1,5})[:)])""")
_ASSIGNED = re.compile(  # data under a name, however few
    r"\s*([A-D]\s*(:=|=|:)|[a-d]\s*(:=|=|:)(?=\s*([-+]\D|[\[({]|$))|H\s*:?=\s*\[)[\W\d]*$"
)
_CODE = re.compile(  # a statement that defines or changes data, and is none itself
    r"""\s*( ([A-D] | H(?!\s*=\s*\w+\ \w+\ \w))\s*(:=|[*]?=|<-)\s*\S | [a-d]\s*=\s*-?[a-d]\b
           | \w+(\([\d\s,:]+\)|(\[[\d\s,:]+\])+)\s*(:=|[*]?=|<-)\s*[-+\w] ) (?!.*[\[({]\s*$)""",
    re.VERBOSE,
)


class Text(NamedTuple):
    """A line that holds no entries. `numbers` are its values if it is an order line or a header."""

    line: int
    text: str
    numbers: tuple[int, ...] = ()


class Gap(Enum):
    BLANK = "an empty line"
    END = "the bracket that closes a table"


Event: TypeAlias = Row | Text | Gap


@dataclass
class _Bracket:
    opener: str
    place: str
    nested: bool  # in a bracket like itself, as in a list of lists
    rows: int = 0
    pieces: list[tuple[str, int, int]] = field(default_factory=list)  # of the row that is not yet whole


def events(stream: IO[str]) -> Iterator[Event]:
    lines, layout = Lines(stream), _Layout()
    for line, offset, text in lines:
        for event in layout.feed(text, line, offset):
            if isinstance(event, Row):
                lines.earn(event.cells)
            yield event
    for bracket in layout.open:
        raise InputError(f"{bracket.place}: this {bracket.opener} is never closed; is the file cut off?")
    layout.expect("", "")


class _Layout:
    def __init__(self) -> None:
        self.open: list[_Bracket] = []
        self._name = self._named_at = ""  # for the next row

    def expect(self, name: str, place: str) -> None:
        """Name the next row. Without its row, a name from A to D would be a sequence that is lost."""
        if self._name.upper() in list("ABCD"):
            raise InputError(f"{self._named_at}: no signs follow {self._name}; is the file cut off?")
        self._name, self._named_at = name, place

    def feed(self, text: str, line: int, offset: int) -> Iterator[Event]:
        unusual = cells.unusual(text)
        if self.open:
            if unusual or ";" in text:
                yield from self._split(text, line, offset, unusual)
            else:
                self.open[-1].pieces.append((text, line, offset))
        elif not text.strip(cells.SEPARATORS + "\r"):
            yield Gap.BLANK
        elif not unusual and (row := cells.read_row(text, line, offset)):
            yield self._bare(row, text)
        else:
            yield from self._outside(text, line, offset, unusual)

    def _outside(self, text: str, line: int, offset: int, unusual: str) -> Iterator[Event]:
        """A line that starts outside all brackets, and is no plain row."""
        if (numbers := cells.numbers(text)) and not cells.read_row(text, line, offset):
            yield Text(line, text, numbers)
            return
        wordy = unusual.strip("[]{}()") or cells.DATE.match(text)
        if not _ASSIGNED.match(text) and wordy and cells.is_prose(text):
            if _CODE.match(text):
                raise InputError(
                    f"line {line}, column 1: {shown(text.strip())} is code, which is not run; spell out"
                    " the signs, or if the line is a remark, begin it with #"
                )
            yield Text(line, text)
            cut = len(text.rstrip("[{( \n"))  # H = [ opens a bracket; the brackets within a title do not.
            text, offset = text[cut:], offset + cut
        elif name := _NAME.match(text):
            self.expect(name[1] or name[2], f"line {line}, column 1")
            text, offset = text[name.end() :], offset + name.end()
        yield from self._split(text, line, offset, unusual)

    def _split(self, text: str, line: int, offset: int, unusual: str) -> Iterator[Event]:
        parts = (_MARKS if unusual.strip("[]{}()") else _BRACKETS).split(text)
        held = ""
        for part, mark in zip(parts[::2], [*parts[1::2], ""], strict=True):
            held += part
            if mark in (";", '"', "'") and not self.open:  # Here these only separate cells.
                held += mark
                continue
            if self.open:
                self.open[-1].pieces.append((held, line, offset))
            elif held.strip(cells.SEPARATORS + ":."):
                yield from self._unbracketed(held, line, offset)
            offset += len(held) + len(mark)
            held = ""
            if mark:
                yield from self._mark(mark, f"line {line}, column {offset}")

    def _unbracketed(self, text: str, line: int, offset: int) -> Iterator[Event]:
        if re.fullmatch(r"[\s|]*:?-+:?\s*(\|\s*:?-+:?\s*)*[\s|]*", text[:9999]) and ":" in text:
            yield Gap.BLANK  # the rule of a Markdown table
        elif row := cells.read_row(re.sub(r"\\\s*$", "", text), line, offset):
            yield self._bare(row, text)
        elif re.search(r"[-+]|(?<!\w)\d", text) or not cells.is_prose(text):
            raise cells.complaint(text, line, offset)

    def _mark(self, mark: str, place: str) -> Iterator[Event]:
        if self.open:
            yield from self._finish(self.open[-1])
        if mark in _OPENERS:
            limits.require(f"{place}: the depth of brackets", len(self.open) + 1, limits.NESTING)
            self.open.append(_Bracket(mark, place, bool(self.open) and self.open[-1].opener == mark))
        elif mark in _CLOSERS and self.open:
            closed = self.open.pop()
            if self.open:
                self.open[-1].rows += closed.rows
            if closed.rows > 1:
                yield Gap.END
        elif mark[0].isalpha():
            self.expect(mark[0], place)

    def _finish(self, bracket: _Bracket) -> Iterator[Row]:
        """The row or rows that have gathered in a bracket."""
        pieces = [piece for piece in bracket.pieces if piece[0].strip(cells.SEPARATORS)]
        bracket.pieces = []
        if not pieces:
            return
        text = " ".join(piece[0] for piece in pieces)
        row = cells.read_row(text, *pieces[0][1:])
        if row is None or cells.labelled(row):
            raise next(
                filter(None, (_fault(*piece) for piece in pieces)), cells.complaint(text, *pieces[0][1:])
            )
        rows = [replace(row, runs=1, rule=_is_rule(row, text))]
        if len(pieces) > 1:
            rows = [replace(row, end=0, first_minus=0, start=0)]
            # In [1 1 ⏎ 1 -1] a line is a row, but in a list of lists it is only wrapped.
            if not bracket.nested and len(pieces) <= limits.MATRIX_ORDER:
                lines = [line for piece in pieces if (line := cells.read_row(*piece))]
                if bracket.rows or all(line.cells == len(lines) for line in lines):
                    rows = lines
                elif not pieces[0][0].rstrip().endswith(","):
                    rows = [replace(rows[0], lines=lines)]
        bracket.rows += len(rows)
        yield from map(self._named, rows)

    def _bare(self, row: Row, text: str) -> Row:
        numbers = cells.numbers(text) if row.cells <= 12 else ()
        if row.symbols == {"-"} or numbers:
            row = replace(row, rule=_is_rule(row, text), numbers=numbers)
        return self._named(row)

    def _named(self, row: Row) -> Row:
        name, self._name = self._name, ""
        return replace(row, name=name, rule=False, numbers=()) if name else row


def _is_rule(row: Row, text: str) -> bool:
    return row.symbols == {"-"} and row.head in ("", "-") and ("---" in text or "|-|" in text)


def _fault(text: str, line: int, offset: int) -> InputError | None:
    """What is wrong with a line of a bracketed row, in which no cell is a label."""
    row = cells.read_row(text, line, offset)
    return cells.complaint(text, line, offset) if row is None or cells.labelled(row) else None
