"""From the rows of a text to its tables: which rows belong together, less labels, headers and rules."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import IO

from certify import limits
from certify.claims.types import Claim
from certify.claims.values import shown
from certify.errors import InputError
from certify.progress import track
from certify.readers import cells, tables
from certify.readers.layout import Event, Gap, Text, events
from certify.readers.rows import Options, Row


@dataclass
class _Paragraph:
    rows: list[Row]
    heading: Text | None  # the last line of text before it
    chain: int  # the same for paragraphs with only empty lines between them


def text_claims(stream: IO[str], options: Options) -> list[Claim]:
    found = list(_without_rules(_bounded(track(events(stream), "Reading", unit="row"))))
    chains = groupby(_paragraphs(found), lambda paragraph: paragraph.chain)
    joined = [_unlabelled(table) for _, chain in chains for table in _tables(list(chain), options)]
    texts = [event for event in found if isinstance(event, Text)]
    skipped = [text.line for text in texts]
    if not joined:
        raise InputError(
            f"no row of signs is found, only text (from line {skipped[0]})"
            if skipped
            else "there are no data in it"
        )
    _require_stated_orders(texts, joined)
    listed = ", ".join(map(str, skipped[:6])) + f" and {len(skipped) - 6} more" * (len(skipped) > 6)
    remark = f"Taken as text, not as data: line{'s' * (len(skipped) > 1)} {listed}."
    try:
        claims = [
            claim for table in _panels(joined) for claim in tables.table_claims(_fitted(table), options)
        ]
    except tables.ShapeError as error:
        raise InputError(f"{error}. {remark}" if skipped else str(error)) from None
    return [replace(claims[0], remarks=(*claims[0].remarks, remark)), *claims[1:]] if skipped else claims


def _require_stated_orders(texts: list[Text], joined: list[_Paragraph]) -> None:
    """A line `order = 12` is text, unless nothing in the file could have that order or length."""
    shapes = {(len(table.rows), table.rows[0].width, table.rows[0].runs) for table in joined}
    possible = {size for t, n, runs in shapes for size in (t, n, n // runs, n + runs, t * n, t * n + t)}
    for line, text, _ in texts:
        stated = re.fullmatch(r"(?i)\s*order\s*[:=]\s*([0-9]+)[;\s]*", text)
        if stated and int(stated[1]) not in possible:
            raise InputError(f"line {line}, column 1: the order {stated[1]} does not fit the data")


def _bounded(found: Iterable[Event]) -> list[Event]:
    kept: list[Event] = []
    entries = wide = texts = 0
    for event in found:
        if isinstance(event, Row):
            entries += event.width
            wide += event.width * (event.width > limits.MATRIX_ORDER)
            if wide > limits.SIGNS or entries > limits.ENTRIES or len(kept) > limits.ROWS:
                limits.require(f"{event.place}: the number of rows", len(kept), limits.ROWS)
                limits.require(f"{event.place}: the order of the matrix", event.cells, limits.MATRIX_ORDER)
                limits.require(f"{event.place}: the number of entries", entries, limits.ENTRIES)
        elif isinstance(event, Text):
            texts += 1
            limits.require(f"line {event.line}: the number of lines of text", texts, limits.ROWS)
            event = event._replace(text=event.text[:200])
        elif kept and event is kept[-1]:
            continue
        kept.append(event)
    return kept


def _without_rules(found: list[Event]) -> Iterator[Event]:
    """A line of dashes is a row wherever it could be one: among signs, in a row of its length."""
    rows = [event for event in found if isinstance(event, Row) and not event.rule]
    symbols = set().union(*(row.symbols for row in rows))
    lengths = {row.cells for row in rows} if "+" in symbols or not symbols & {"m", "0"} else set()
    for event in found:
        ruled = (
            isinstance(event, Row) and event.rule and (rows or event.runs > 1) and event.cells not in lengths
        )
        yield Gap.BLANK if ruled else event


def _paragraphs(found: list[Event]) -> list[_Paragraph]:
    paragraphs: list[_Paragraph] = []
    heading, chain, adjoining = None, 0, False
    for event in _with_order_lines(found):
        if not isinstance(event, Row):
            if isinstance(event, Text):
                _require_used(heading)
                heading = event
            chain, adjoining = chain + (event is not Gap.BLANK), False
            continue
        last = paragraphs[-1].rows if paragraphs else []
        if last and (last[-1].name or event.name):
            named = bool(last[0].name and last[-1].name)
            if event.name and named and tables.lettered([last[0], event]):
                adjoining = event.name not in [row.name for row in last]  # A= to D=, whatever lies between
            elif event.name and not named:
                adjoining = False
            chain += bool(event.name) and not adjoining and (not named or tables.lettered([event]))
        if adjoining:
            _require_used(heading)
            last.append(event)
        else:
            paragraphs.append(_Paragraph([event], heading, chain))
        heading, adjoining = None, True
    _require_used(heading)
    return paragraphs


def _require_used(heading: Text | None) -> None:
    if heading and heading.numbers:
        raise cells.complaint(heading.text, heading.line, 0)


def _with_order_lines(found: list[Event]) -> Iterator[Event]:
    """100 and 0,1 are rows of 0 and 1, unless they describe the longer rows that follow."""
    for i, event in enumerate(found):
        if isinstance(event, Row) and event.numbers:
            after = next((row for row in found[i + 1 : i + 3] if isinstance(row, Row)), event)
            if after.cells > event.cells and any(_fits(event.numbers, w) for w in (after.cells, after.width)):
                text = " ".join(map(str, event.numbers))
                event = Text(int(event.place.split()[-1]), text, event.numbers)
        yield event


def _fits(numbers: tuple[int, ...], width: int) -> bool:
    return numbers in ((width,), (width, width), tuple(range(numbers[0], numbers[0] + width)))


def _tables(chain: list[_Paragraph], options: Options) -> Iterator[_Paragraph]:
    """An empty line ends a table only if the table is whole by then."""
    first = chain[0].rows
    if len(chain) == 1 and len(first) == 1 and first[0].lines and not tables.lettered(first):
        yield replace(chain[0], rows=list(first[0].lines))
        return
    rows = [row for paragraph in chain for row in paragraph.rows]
    if len(chain) > 1 and all(len(paragraph.rows) in (2, 4) for paragraph in chain):
        reading = options.reading or ("sequences" if options.group else None)
        matrix = all(row.cells == rows[0].cells for row in rows) and len(first) < rows[0].cells
        if (
            reading is None
            and matrix
            and tables.orthogonal(_unlabelled(replace(chain[0], rows=rows)).rows[:8])
        ):
            reading = "matrix"
        if reading is None and matrix and len(rows) == rows[0].cells:
            raise tables.two_readings(
                rows, f"one matrix of order {len(rows)}", f"{len(chain)} sets of sequences"
            )
        if reading != "matrix":
            yield from chain
            return
    table = chain[0]
    for paragraph in chain[1:]:
        last, following = table.rows[-1], paragraph.rows
        labelled = cells.labelled(last)
        other = len(following) > 1 < len(table.rows) and following[0].cells != last.cells
        if other or last.runs > 1 != following[0].runs or len(table.rows) >= max(last.cells - labelled, 2):
            yield table
            table = paragraph
        else:
            table.rows += following
    yield table


def _unlabelled(table: _Paragraph) -> _Paragraph:
    """The first cells are labels if all are words, or if they count the rows. Otherwise they are entries."""
    rows, heads = table.rows, [row.head for row in table.rows]
    counted = heads in ([str(i) for i in range(start, start + len(rows))] for start in (0, 1))
    if counted and len(rows) < 3:  # 0 and 1 may well be entries: only a header tells.
        header = (
            table.heading.text.translate(str.maketrans(",;|\"'", "     ")).split() if table.heading else []
        )
        counted = len(header) == rows[0].width > 0 and any(c in header[-1] for c in "0123456789")
    if counted or all(map(cells.is_word, heads)):
        return replace(table, rows=[replace(row, head="") for row in rows])
    return replace(table, rows=[_with_head(row) for row in rows])


def _with_head(row: Row) -> Row:
    if not row.head:
        return row
    symbol = cells.symbol(row.head)
    if symbol == "?":
        raise cells.complaint(row.head, int(row.place.split()[-1]), max(row.start - 1, 0))
    bits = row.bits | (symbol not in "+1") << row.width
    first_minus = row.start if symbol not in "+1" and symbol not in row.symbols else row.first_minus
    symbols = row.symbols | {symbol}
    return replace(row, head="", bits=bits, width=row.width + 1, symbols=symbols, first_minus=first_minus)


def _panels(found: list[_Paragraph]) -> list[_Paragraph]:
    """R, pandas and MATLAB print a wide matrix in panels, each under the number of its first column."""
    whole: list[_Paragraph] = []
    for table in found:
        number = re.search("[0-9]{1,9}", table.heading.text) if table.heading else None
        left = whole[-1].rows if whole else []
        if (
            number
            and len(left) == len(table.rows) > left[0].width > 1
            and int(number[0]) - left[0].width in (0, 1)
        ):
            for panel in (left, table.rows):
                tables.require_rectangle(panel)
            whole[-1] = _Paragraph([a.beside(b) for a, b in zip(left, table.rows, strict=True)], None, 0)
        else:
            whole.append(table)
    return whole


def _fitted(table: _Paragraph) -> list[Row]:
    """The rows, once a line of numbers above them has proved to be their order or their header."""
    heading, rows = table.heading, table.rows
    tables.require_rectangle(rows)
    width = rows[0].width
    if (
        heading
        and heading.numbers
        and not _fits(heading.numbers, width)
        and heading.numbers != (len(rows), width)
    ):
        raise InputError(
            f"line {heading.line}, column 1: {shown(heading.text.strip())} is no row of signs, and"
            f" does not fit as the order or the header of the {len(rows)} x {width} table below it"
        )
    return rows
