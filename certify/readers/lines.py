"""The lines of a text, bounded, with comments and markup blanked out so that columns stay in place."""

import re
from collections.abc import Iterator
from typing import IO

from certify import limits
from certify.errors import InputError
from certify.readers.cells import unusual

_PIECE = 2**20
_LINE_COST = 16  # so that a flood of empty lines ends soon too

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–‐‑‒﹣－", "-")
    | dict.fromkeys("\xa0\u2002\u2003\u2007\u2009\u200a\u200b\u202f\u3000\ufeff\f\v\x1a⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠$", " ")
    | dict.fromkeys("“”‘’", '"')
    | {"│": "|", "─": "-", "┼": "+", "＋": "+"}
)
_COMMENT = re.compile(r"(?:^|(?<=[\s;\]])|(?<=^\"))(#(?!N/A|[A-Z/0]+[!?])|%(?!\d+ =)|//).*")
_ROW_END = re.compile(r"\\\\(\[\d+\w\w\])?|\\cr\b|</tr>|<br ?/?>")
_MARKUP = re.compile(
    r"""\\(begin\{(array|tabular)\}\{[^{}]*(\{[^{}]*\}[^{}]*)*\} | (begin|end|h?phantom|cline)\{[^{}]*\}
          | (left|right)(\\?[][(){}|.]) | hline | (top|mid|bottom)rule | q?quad | [][(),;!\ ])  # LaTeX
    | </?[a-z][a-z0-9]*(\s[^<>]{0,200})?>  # HTML
    | (?<=[A-Za-z])\s?(\[\d+\]|\(\d+\))  # Out[1], or a citation
    | \b[A-Za-z][\w.]{0,30}\(\s*(\w+(\(\))?\s*,\s*){0,4}(?=[\[{])  # Matrix(ZZ, 4, 4,
    | ^%\d+\ = | (?<=;)\ *\.\.\.(?=\s*$)  # PARI's label, MATLAB's continuation
    | \bdtype=[\w.]+ | \bshape=\([\d,\ ]+\)""",
    re.VERBOSE,
)
_R_ROW = re.compile(r" *\[\d+,\]")
_R_COLUMN = re.compile(r"\[,(\d+)\]")
_NUMPY_SCALAR = re.compile(r"(np\.(?:int|float)\d*\()([-+.\de]{1,30})\)")
_DECIMAL_COMMAS = re.compile(
    r"(?:\w++;)?(?:[;\t ]*+[-+]?[01],0++(?:[eE][-+]?0++)?(?=[;\t \n]|$)){2,}+[;\t \n]*"
)


class Lines:
    """Yields each line's number, offset and text. A very long line comes in pieces, cut after brackets."""

    def __init__(self, stream: IO[str]) -> None:
        self._stream = stream
        self._allowance = limits.TEXT_BYTES

    def earn(self, entries: int) -> None:
        """Entries pay for their text, so only a file that is mostly something else runs out."""
        self._allowance += limits.ENTRY_BYTES * entries

    def __iter__(self) -> Iterator[tuple[int, int, str]]:
        line, offset, text, before, comment = 1, 0, "", "", False
        while piece := self._stream.readline(_PIECE):
            self._allowance -= len(piece) + _LINE_COST
            if self._allowance < 0:
                raise InputError(
                    f"line {line}: the text is past the limit of {limits.TEXT_BYTES // 2**20} MiB"
                    f" and {limits.ENTRY_BYTES} characters for each entry"
                )
            text += "" if comment else piece
            if piece.endswith("\n"):
                if not _divides(text, before):
                    yield line, offset, _clean(text)
                line, offset, before, text, comment = line + 1, 0, text, "", False
            elif len(piece) == _PIECE and not comment and (cut := _cut(piece)):
                cut += len(text) - len(piece)
                yield line, offset, _clean(text[:cut])
                comment = bool(unusual(text[:cut]).strip("[]{}()") and _COMMENT.search(text[:cut]))
                offset, text = offset + cut, "" if comment else text[cut:]
            elif len(text) > limits.TEXT_BYTES:
                raise InputError(f"line {line}: a row is past the limit of {limits.TEXT_BYTES // 2**20} MiB")
        yield line, offset, _clean(text)


def _cut(piece: str) -> int:
    """The last place at which a row surely ends."""
    return 1 + max(piece.rfind("]"), piece.rfind("}"), piece.rfind("; "), piece.rfind('", "'))


def _divides(text: str, before: str) -> bool:
    """Whether this is a divider such as [-----+-----], with a + under each | of the line before."""
    if "|" not in before or "|" in text:
        return False
    return re.sub(r"[^|\[\]\n]", "-", before).replace("|", "+") == text


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


def _clean(text: str) -> str:
    if "," in text and _DECIMAL_COMMAS.fullmatch(text):
        return text.replace(",", ".")
    if not unusual(text):
        return text
    if label := _R_ROW.match(text):
        text = _blank(label) + text[label.end() :]
    if "[," in text:
        text = _R_COLUMN.sub(r" V\1 ", text)
    if not unusual(text).strip("[]{}()"):
        return text
    text = _COMMENT.sub("", text.translate(_LOOKALIKES).replace("&minus;", "      -"))
    text = _NUMPY_SCALAR.sub(lambda match: f"{' ' * len(match[1])}{match[2]} ", text)
    text = _ROW_END.sub(lambda match: "\r".ljust(len(match[0])), text)  # No line holds a \r of its own.
    return _MARKUP.sub(_blank, text)
