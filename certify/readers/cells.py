"""The one tokenizer: a stretch of text as a row of entries, as prose, or as neither."""

import re
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from certify.claims.values import shown
from certify.errors import InputError
from certify.readers.rows import SPELLINGS, Row

SEPARATORS = " \t\n,;|&\"'"
_SPACES = str.maketrans(dict.fromkeys(SEPARATORS, " "))
_NO_SYMBOLS = str.maketrans(dict.fromkeys(SPELLINGS))
_SHAPES = bytes.maketrans(b"+-0m;&\t\n\"'", b"1111,,    ")
_CELL = re.compile(f"[^{SEPARATORS}]+")
_EMPTY_CELL = re.compile(r"""[,;&][ \t\n"']*[,;&]|(?<=[-+01])\t(?=\t+[-+01])""")
_NUMBER = re.compile(r"[-+]?((0|[1-9][0-9]{0,80})(\.[0-9]{0,80})?|\.[0-9]{1,80})([eE][-+]?[0-9]{1,4})?")
_FIRST_MINUS = re.compile(r"-|(?<![.eE+])(?<![.+]0)(?<!00)0")
_ELLIPSIS = re.compile(r"\.\.+|[…⋯⋮⋱]|\\[clvd]?dots|<<\d+>>")
_MISSING = re.compile(r"(?i)[-+]?(nan|inf)|#?n/?a|none|null|true|false|#[a-z/0]+[!?]")
_LABEL = re.compile(r"[^\W\d]\w{0,20}|[0-9]{1,5}")
DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d:\d\d(:\d\d)?")
_PROSE_SIGNS = 7  # However many words a line has, more signs than this may be data.
_SIZE = re.compile(r"([0-9]{1,9})(?: *[x× ] *([0-9]{1,9}))?")


def unusual(text: str) -> str:
    """The characters that a plain row of numbers lacks. Without any, a line needs no search for markup."""
    return text.encode().translate(None, b"0123456789+-.eE \t\n,;").decode()


@lru_cache(maxsize=256)
def symbol(cell: str) -> str:
    """The entry that a cell spells exactly, or ?."""
    if cell in ("+", "-"):
        return cell
    value = Decimal(cell) if _NUMBER.fullmatch(cell) else None
    return "1" if value == 1 else "m" if value == -1 else "0" if value == 0 else "?"


def read_row(text: str, line: int, offset: int) -> Row | None:
    """The row that the text spells, if it is one; `offset` characters of the line come before it."""
    first = _CELL.search(text)
    if first is None:
        return None
    stripped = text.rstrip(SEPARATORS)
    head, body = first[0], stripped[first.start() :]
    if "\t" in body and "\t\t" in body and _EMPTY_CELL.search(body):
        return None
    found = _runs(body) if len(head) > 1 and symbol(head) == "?" else None
    if found:
        head = ""
    else:
        tail = body[len(head) :]
        found = _entries(tail.lstrip(SEPARATORS)) or _runs(tail)
        if not found or _EMPTY_CELL.match(tail.lstrip(" \t\"'")):
            return None
    row = Row.of(found[0], f"line {line}")
    if len(row.symbols - {"1", "+"}) > 1 or (not row.width and symbol(head) == "?"):
        return None
    minus = _FIRST_MINUS.search(stripped, first.start() + len(head)) if row.bits else None
    return replace(
        row,
        start=offset + first.start() + 1,
        end=offset + len(stripped),
        first_minus=offset + minus.start() + 1 if minus else 0,
        head=head,
        runs=1 if symbol(head) != "?" else found[1],
    )


def labelled(row: Row) -> bool:
    """Whether the row's first cell is no entry."""
    return bool(row.head) and symbol(row.head) == "?"


def _entries(text: str) -> tuple[str, int] | None:
    """Cells of one entry each."""
    if "." not in text and "m" not in text and (symbols := _short_entries(text)):
        return symbols, 1
    symbols = "".join(map(symbol, text.translate(_SPACES).split()))
    empty = any(mark in text for mark in ",;&") and _EMPTY_CELL.search(text)
    return None if "?" in symbols or empty else (symbols, 1)


def _short_entries(text: str) -> str:
    """In most large files every entry is one character, or -1; then no cell need be looked at alone."""
    short = text.replace("-1", "m")
    gaps, symbols = short[1::2], short[::2]
    if gaps[:1] not in SEPARATORS or gaps != gaps[:1] * len(gaps):  # aligned in columns, say
        shape = short.encode().translate(_SHAPES)
        if b"11" in shape or b",," in shape.translate(None, b" "):
            return ""
        symbols = short.encode().translate(None, SEPARATORS.encode()).decode()
    return "" if symbols.translate(_NO_SYMBOLS) else symbols


def _runs(text: str) -> tuple[str, int] | None:
    """Strings such as ++-+ or 0110 or 1--1, and their number if they have one length."""
    cells = text.translate(_SPACES).split()
    symbols, even = "".join(cells), len(set(map(len, cells))) == 1
    if "m" in symbols or symbols.translate(_NO_SYMBOLS) or _EMPTY_CELL.search(text):
        return None
    # Among digits, a longer cell is a stray number unless all are alike.
    if ("0" in symbols or "1" in symbols) and (not even or "+" in symbols or "-1" in cells):
        return None
    return symbols, len(cells) if even and len(cells[0]) > 1 else 1


def numbers(text: str) -> tuple[int, ...]:
    """The values of an order line (12, or 12 x 12), or of a header that counts columns."""
    cells = text.translate(_SPACES).rstrip("\\ ").split()
    if size := _SIZE.fullmatch(" ".join(cells)):
        return tuple(int(x) for x in size.groups() if x)
    if cells and re.fullmatch("[0-9]{1,9}", cells[0]):
        counted = range(int(cells[0]), int(cells[0]) + len(cells))
        return tuple(counted) if cells == list(map(str, counted)) else ()
    return ()


def is_word(cell: str) -> bool:
    if _NUMBER.fullmatch(cell) or _MISSING.fullmatch(cell) or _ELLIPSIS.fullmatch(cell):
        return False
    return any(map(str.isalpha, cell)) and not _signs_in(cell)


def _signs_in(cell: str) -> int:
    """How many entries a cell holds, or held before it was damaged."""
    if symbol(cell) != "?":
        return 1
    signs = cell.count("+") + cell.count("-") if "+" in cell else 0
    digits = sum(map(cell.count, "01-")) if len(cell) > 5 and "-" * 3 not in cell.replace("1-", "") else 0
    count = max(signs, digits)
    return count if 4 * count >= 3 * len(cell) else 0


def is_prose(text: str) -> bool:
    """Whether a line is a title or a remark, and cannot be taken for a row, even a damaged one."""
    if len(text) > 2**20 or re.search(r"[\[{]\s*[\[{]\s*[-+0-9]", text):
        return False
    cells = re.findall(rf"[^{SEPARATORS}\[\]{{}}():=]+", DATE.sub("", text))
    counts = Counter(cells)
    words = sum(times for cell, times in counts.items() if is_word(cell))
    if cells and is_word(cells[0]):
        return sum(times * _signs_in(cell) for cell, times in counts.items()) <= min(words, _PROSE_SIGNS)
    others = 0
    for cell, times in counts.items():
        ornament = re.fullmatch(r"[#*_~/\\<>`$^]+", cell) or (words and re.fullmatch("--+", cell))
        others += 0 if ornament or is_word(cell) else times * max(1, _signs_in(cell))
    return others < max(1, words)


def complaint(text: str, line: int, offset: int) -> InputError:
    """Why the text is no row."""

    def at(index: int, cause: str) -> InputError:
        return InputError(f"line {line}, column {offset + index + 1}: {cause}")

    if dots := _ELLIPSIS.search(text):
        return at(dots.start(), f"{dots[0]} shows that this is a shortened printout; save all the entries")
    body = text.rstrip(SEPARATORS)
    first = _CELL.search(body)
    if empty := _EMPTY_CELL.search(body, first.end() if first else 0):
        return at(empty.start() + 1, "a cell is empty")
    if (unknown := text.find("\ufffd")) >= 0:
        return at(unknown, "a character is not UTF-8 (is it in an old code page?); save the file as UTF-8")
    minus: dict[str, int] = {}
    stray = None
    for number, cell in enumerate(_CELL.finditer(body)):
        entry = symbol(cell[0])
        if entry == "?" and _runs(cell[0]) and "1" not in cell[0] and "0" not in cell[0]:
            continue
        if entry == "?":
            stray = stray if stray and stray[0] == cell[0] else cell
            if number or not _LABEL.fullmatch(cell[0]):
                break
        elif entry in "m-0" and (number or entry != "0"):
            minus.setdefault(entry, cell.start())
    advice = "; if the line is a remark, begin it with #"
    if len(minus) > 1 and (stray is None or stray.start() == (first.start() if first else 0)):
        odd = "0" if "0" in minus else "-"
        other = next(entry for entry in minus if entry != odd)
        return at(minus[odd], f"{odd} stands in a row with {SPELLINGS[other]}; every entry must be 1 or -1")
    if stray is None:
        return at(first.start() if first else 0, f"{shown(body.strip())} mixes ways to write a sign{advice}")
    cell_text = stray[0]
    if len(cell_text) > 30 or (len(cell_text) > 3 and not _NUMBER.fullmatch(cell_text[:12])):
        usual = "+-" if "+" in cell_text or "1" not in cell_text else "01" if "0" in cell_text else "1-"
        if 2 * sum(map(cell_text.count, usual)) > len(cell_text):
            index = len(cell_text) - len(cell_text.lstrip(usual))
            if index < len(cell_text):
                return at(stray.start() + index, f"{cell_text[index]!r} is not {usual[0]} or {usual[1]}")
    return at(stray.start(), f"{shown(cell_text)} is not 1 or -1{advice}")
