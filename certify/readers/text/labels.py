"""Whether the first cell of each row is a label. The first rows of a table decide it for all."""

import re
from enum import Enum
from itertools import islice, takewhile

from certify.claims.values import shown
from certify.readers.text import prose
from certify.readers.text.headings import numbers_in
from certify.readers.text.pieces import CELL, Piece, split
from certify.readers.text.records import Cells, Records

_SAMPLE = 3  # rows; 0 and 1, or 1 and 2, could be entries, but no three numbers that count are
_INDEX = re.compile(r"[0-9]{1,12}")
_BEFORE_SPACED_SIGNS = re.compile(r"[0-9]+[,;]\s*[-+01]+ +[-+01]")  # as in 0,1 -1 1,1 1 -1
_INDEX_NAME = re.compile(r"(?i)(index|idx|id|no|nr|num(ber)?|run|row|trial|exp\w*|serial|rep(licate)?)\W*")


class Labels(Enum):
    NONE = "no label"
    WORDS = "a word"
    NUMBERS = "a number"


def labels_ahead(records: Records, header: list[str]) -> Labels:
    first, *others = records.rows_ahead(_SAMPLE)
    adjacent = [first, *takewhile(_could_be_labelled, others)]
    starts = [first_cells(record) for record in adjacent]
    if adjacent[0].bracketed or len(starts[0]) < 2:
        return Labels.NONE
    if all(len(start) > 1 and prose.is_word(start[0]) for start in starts) and not prose.is_word(
        starts[0][1]
    ):
        return Labels.WORDS
    if not _INDEX.fullmatch(starts[0][0]):
        return Labels.NONE
    if len(adjacent) == 1:  # The table may be double-spaced.
        spaced = [first_cells(record) for record in records.rows_ahead(_SAMPLE, across_blanks=True)]
        starts = spaced if len(spaced) == _SAMPLE and min(map(len, spaced)) > 1 else starts
    return Labels.NUMBERS if _are_numbered(starts, adjacent[0].piece.text, header) else Labels.NONE


def _could_be_labelled(record: Cells) -> bool:
    """A table of two rows may be followed at once by a rule, or by the header of the next."""
    text = record.piece.text
    is_header = numbers_in(text)[:2] == (0, 1)
    return not is_header and bool(text.strip("- \n"))


def first_cells(record: Cells) -> list[str]:
    return [cell[0] for cell in islice(CELL.finditer(record.piece.text), 2)]


def _are_numbered(starts: list[list[str]], first_row: str, header: list[str]) -> bool:
    if not all(len(start) > 1 and _INDEX.fullmatch(start[0]) for start in starts):
        return False
    heads = [start[0] for start in starts]
    count = len(heads) == 1 or prose.counts(heads)
    if count and len(heads) == _SAMPLE and len(heads[0]) <= 9 and not _could_be_strings(starts):
        return True
    if _BEFORE_SPACED_SIGNS.match(first_row):
        return True
    cells = split(first_row)
    if any(
        cell.strip("-") and not cell.strip("+-") for cell in [*cells[1:], *(start[1] for start in starts)]
    ):
        return True  # No table writes some entries as digits and others as +.
    has_strings = len(cells[1]) > 2 and not cells[1].strip("01-")
    if has_strings and (any(head.strip("01") for head in heads) or (count and len(heads) > 1)):
        return not _could_be_strings(starts)
    if len(header) == len(cells):
        return bool(_INDEX_NAME.fullmatch(header[0])) and len(set(heads)) == len(heads)
    names_the_others = len(header) == len(cells) - 1 and (has_strings or any(map(str.isdigit, header[-1])))
    return names_the_others and count and heads[0] in ("0", "1")


def _could_be_strings(starts: list[list[str]]) -> bool:
    """Whether the first cells are as long as the second, as in a pair of strings of 0 and 1."""
    return all(len(head) == len(second) > 2 and "+" not in second for head, second in starts)


def without_label(piece: Piece, labels: Labels) -> tuple[str, Piece]:
    """The row's label, and the rest of it."""
    label = CELL.search(piece.text) if labels is not Labels.NONE else None
    if label is None:
        return "", piece
    fits = prose.is_word(label[0]) if labels is Labels.WORDS else _INDEX.fullmatch(label[0])
    if not fits or not CELL.search(piece.text, label.end()):
        raise piece.error(
            label.start(),
            f"the rows above begin with {labels.value} as a label, and go on with their entries;"
            f" this one begins with {shown(label[0])}",
        )
    return label[0], piece.part(label.end())
