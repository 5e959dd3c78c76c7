"""Stage 3 for hexadecimal words: a matrix is as many words as each has bits, on one line or on several."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from certify import limits
from certify.algebra.packed import SignMatrix
from certify.claims.types import Claim, MatrixClaim
from certify.claims.values import shown
from certify.errors import InputError
from certify.readers import hexadecimal, tables
from certify.readers.options import Options
from certify.readers.rows import line_span
from certify.readers.text import prose
from certify.readers.text.headings import Heading, Headings
from certify.readers.text.pieces import CELL, Piece
from certify.readers.text.records import Cells, Gap, Prose, Records
from certify.readers.text.skipped import described

_LONGEST_REPEATED_WORD = 64  # digits; for a larger matrix the stages cost little
_DIGITS_OF_A_BYTE = 2
_BETWEEN_WORDS = re.compile(r"[ \t]*,?[ \t]*\n?[ \t]*(0[xX])?")
_NUMBERED_TITLE = re.compile(r"([G-Zg-z][A-Za-z_. ]*)[0-9]+:?\n")
_COMPLEMENT = bytes(range(255, -1, -1))


class Found(NamedTuple):
    claim: Claim
    last_line: int


class _Layout(NamedTuple):
    """How a library writes each of its matrices."""

    digits: int
    between: str  # two words, with the second's 0x
    numbered: bool
    title: str  # the words before the number in a title such as "Matrix 17"


def hexadecimal_claims(
    records: Records, headings: Headings, heading: Heading, options: Options
) -> Iterator[Found]:
    """The object that begins at the next record, and those after it that are written in just the same way."""
    begins_a_paragraph = not (headings.after_hexadecimal and heading.is_empty)
    headings.after_hexadecimal = True
    if options.reading == "turyn":
        yield _turyn(records.take_row(), options)
        return
    serial = headings.serial
    _take_serial(records, headings, heading)
    if begins_a_paragraph and (order := _order_if_rows_are_split(records)):
        rows, pieces = _take_split_rows(records, order)
    else:
        rows, pieces = _take_rows(records, headings)
    first, last = pieces[0].start.line, pieces[-1].stripped().at(len(pieces[-1].text.strip()) - 1).line
    tables.require_hexadecimal_matrix(f"line {first}", options)
    claim = rows.claim(line_span(first, last))
    _require_fit(heading, headings, rows.order)
    yield Found(claim, last)
    numbered = heading.serial is not None or headings.serial != serial
    if records.idle and (layout := _layout(rows, pieces, numbered, heading)):
        yield from _repeats(records, headings, layout)


def _turyn(record: Cells, options: Options) -> Found:
    piece = record.piece.stripped()
    *label, word = CELL.findall(piece.text)
    if len(label) > 1 or any(hexadecimal.are_words([cell]) or cell[:1] == "0" != cell for cell in label):
        raise piece.error(0, "with --as turyn, each hexadecimal string needs a line of its own")
    return Found(tables.turyn_claim(word, f"line {piece.start.line}", options), piece.start.line)


def _take_serial(records: Records, headings: Headings, heading: Heading) -> None:
    """A number right above the words is a serial number, if it is not one of them."""
    record = records.next_row()
    number = record.piece.text.strip() if record else ""
    if record and number.isdecimal() and len(number) < 10 and _is_no_word(number, records, headings):
        records.skipped.add(record.piece.start.line, number)
        heading.serial, headings.serial = record.piece, int(number)
        records.take()


def _is_no_word(number: str, records: Records, headings: Headings) -> bool:
    if headings.serial and number == str(headings.serial + 1):
        return True
    below = [record.piece.text for record in records.rows_ahead(4, start=1)]
    if not below or len(CELL.findall(below[0])) > 1:
        return bool(below)
    digits = max(len(hexadecimal.digits_of(text.strip(" \t\n,"))) for text in below)
    if digits == len(number) > 1:
        return False
    words = [record.piece.text.strip() for record in records.rows_ahead(4 * digits + 1, start=1)]
    paragraph_ends = len(words) <= 4 * digits
    if paragraph_ends:
        return (len(words) + 1) % 4 != 0  # The number is a word only if the matrix needs it.
    return digits > 1 or words[-1] == str(int(number) + 1)


def _order_if_rows_are_split(records: Records) -> int | None:
    """A row may be split into bytes or machine words. Then there are as many lines as a line has bits."""
    first = records.next_row()
    words = list(map(hexadecimal.digits_of, CELL.findall(first.piece.text))) if first else []
    if len(words) < 2 or len(set(map(len, words))) > 1:
        return None
    digits, order = len(words[0]), 4 * len("".join(words))
    is_a_whole_matrix = digits > _DIGITS_OF_A_BYTE and len(words) == 4 * digits
    if is_a_whole_matrix or order > limits.MATRIX_ORDER:
        return None
    return order if sum(1 for _ in records.rows_ahead(order + 1)) == order else None


def _take_split_rows(records: Records, order: int) -> tuple[hexadecimal.HexRows, list[Piece]]:
    rows, pieces = hexadecimal.HexRows(), [records.take_row().piece for _ in range(order)]
    for piece in pieces:
        word = "".join(map(hexadecimal.digits_of, CELL.findall(piece.text)))
        if not hexadecimal.WORD.fullmatch(word) or 4 * len(word) != order:
            raise piece.error(0, f"this is no row of {order // 4} hexadecimal digits, as the first is")
        rows.add(word, piece.start)
    return rows, pieces


def _take_rows(records: Records, headings: Headings) -> tuple[hexadecimal.HexRows, list[Piece]]:
    rows, pieces, is_double_spaced = hexadecimal.HexRows(), [], True
    while True:
        piece = records.take_row().piece
        pieces.append(piece)
        words = list(CELL.finditer(piece.text))
        if _has_label([word[0] for word in words], len(rows.words), headings):
            del words[0]
        for word in words:
            if not hexadecimal.WORD.fullmatch(word[0]):
                raise _no_word(piece.part(*word.span()))
            rows.add(word[0], piece.at(word.start()))
        if rows.is_whole:
            return rows, pieces
        is_double_spaced = is_double_spaced and len(words) == 1 and records.peek() is Gap.BLANK
        if isinstance(following := records.peek(), Prose) and len(CELL.findall(following.piece.text)) == 1:
            raise _no_word(following.piece.stripped())
        if not isinstance(following, Cells) and not (is_double_spaced and records.next_row()):
            return rows, pieces


def _no_word(cell: Piece) -> InputError:
    return cell.error(0, f"{shown(cell.text)} is no hexadecimal word, as those before it are")


def _has_label(cells: list[str], rows_so_far: int, headings: Headings) -> bool:
    """Whether the first cell names or numbers the line's row, or its matrix."""
    label = cells[0] if len(cells) > 1 else ""
    if not hexadecimal.WORD.fullmatch(label):
        return bool(label) and prose.is_word(label)
    if len(cells) == 2:
        counts_rows = label in (str(rows_so_far), str(rows_so_far + 1))
        return counts_rows or (label.isdecimal() and len(label) != len(cells[1]))
    if len(cells) % 4 != 1 or not label.isdecimal() or len(label) > 9:
        return False
    is_label = len(label) != len(cells[1]) or headings.is_serial((int(label),))
    if is_label:
        headings.serial = int(label)
    return is_label


def _require_fit(heading: Heading, headings: Headings, order: int) -> None:
    """Above hexadecimal words any one number may be a serial number, as in the later parts of a library."""
    for numbers in heading.numbers:
        if numbers.values in ((order,), (order, order)):
            continue
        if heading.serial or len(numbers.values) > 1:
            raise numbers.misfit(order, order)
        heading.serial, headings.serial = numbers.piece, numbers.values[0]


def _layout(
    rows: hexadecimal.HexRows, pieces: list[Piece], numbered: bool, heading: Heading
) -> _Layout | None:
    digits = rows.order // 4
    if rows.lengths != {digits} or not 1 < digits <= _LONGEST_REPEATED_WORD:
        return None
    text = "".join(piece.text for piece in pieces[-2:])
    *_, before, last = CELL.finditer(text)
    between = text[before.end() : last.end() - digits]
    if len(last[0]) < digits or not _BETWEEN_WORDS.fullmatch(between):
        return None
    title = _NUMBERED_TITLE.fullmatch(heading.last_line)
    return _Layout(digits, between, numbered, title[1] if title else "")


@lru_cache(maxsize=16)
def _pattern(layout: _Layout) -> re.Pattern[str]:
    word, prefix = f"[0-9A-Fa-f]{{{layout.digits}}}", layout.between.lstrip(" \t\n,")
    serial = r"[ \t]*+([0-9]{1,9}+)(?=[ \t,:\n])[ \t,:]*+(\n*+)" if layout.numbered else "()()"
    words = layout.between.join([word] * (4 * layout.digits))
    title = rf"|{re.escape(layout.title)}[0-9]{{1,9}}:?" if layout.title else ""
    return re.compile(
        rf"(\n*+)(?:(# ?\w[\w ,.:=]*+{title})(\n++))?+{serial}[ \t]*+{prefix}({words})[ \t,]*+\n"
    )


def _repeats(records: Records, headings: Headings, layout: _Layout) -> Iterator[Found]:
    """The matrices that follow in this layout, each found by one match.

    This is only a short cut, for libraries of millions. At the first doubt the stages take over again.
    """
    digits, between = layout.digits, layout.between
    order, step = 4 * digits, digits + len(between)
    filler = "F" if digits % 2 else ""  # It makes whole bytes, and its complement is the clear padding.
    shape, height = (order, (digits + 1) // 2), order - 1 if "\n" in between else 0
    match_at, has_letter = _pattern(layout).match, hexadecimal.MARK.search
    text, index, line = records.lines.upcoming()
    while match := match_at(text, index):
        above, title, below_title, serial, below, words = match.groups()
        is_padded = not words[::step].strip("0") or not words[digits - 1 :: step].strip("0")
        could_be_a_word = len(serial) == digits and int(serial) != headings.serial + 1
        if is_padded or could_be_a_word or not has_letter(words):
            break
        line += len(above)
        passed_over: tuple[str, ...] = ()
        if title:
            passed_over, line = (described(line, title),), line + len(below_title)
        if below:
            passed_over, line = (*passed_over, described(line, serial)), line + len(below)
        if serial:
            headings.serial = int(serial)
        data = bytes.fromhex(words.replace(between, filler) + filler).translate(_COMPLEMENT)
        remark = hexadecimal.remark(order, line_span(line, line + height))
        matrix = SignMatrix(np.ndarray(shape, np.uint8, data))
        yield Found(MatrixClaim(matrix=matrix, remarks=(remark,), passed_over=passed_over), line + height)
        index, line = match.end(), line + height + 1
    records.lines.skip_to(index, line)
