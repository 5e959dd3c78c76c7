"""The proof for people. The text is in templates/; the page is the same Markdown, with pictures."""

import re
import textwrap
from collections.abc import Iterable
from typing import Any

import jinja2
from markdown_it import MarkdownIt

from certify.claims.types import Json
from certify.export import pictures, wording, workings
from certify.export.view import View
from certify.text import counted, listed, printable

_ILLUSTRATED = 6  # certificates of one report
_LONGEST_TEXT = 500
_LONGEST_SIGNS = 700


def markdown(certificates: list[Json], statements: list[str]) -> str:
    """`statements` are what the checker verified, one for each certificate."""
    return _document(certificates, statements, illustrated=0)


def html(certificates: list[Json], statements: list[str]) -> str:
    source = _document(certificates, statements, _ILLUSTRATED)
    source = re.sub(r"(?<=[λρ²ᵀX)k]) ([=−]) (?=\S)", "\xa0\\1\xa0", source)  # No line ends inside a formula.
    body = MarkdownIt("commonmark").enable("table").render(source)
    return TEMPLATES.get_template("page.html").render(title=source.partition("\n")[0][2:], body=body)


def _document(certificates: list[Json], statements: list[str], illustrated: int) -> str:
    views = list(zip(map(View, certificates), statements, strict=True))
    text = TEMPLATES.get_template("report.md").render(views=views, illustrated=illustrated)
    return re.sub(r"\n{3,}", "\n\n", text).strip() + "\n"


def _text(text: str) -> str:
    """Anyone's text as inert Markdown, for the middle of a line: no markup, link, formula or emoji."""
    short = " ".join(text.split())
    short = printable(short[:_LONGEST_TEXT]) + ("…" if len(short) > _LONGEST_TEXT else "")
    # GitHub finds addresses and emoji after it has undone the escapes, but not across a word joiner.
    short = re.sub(r"(?i)(@|:(?=\S*:|//)|www(?=\.))", "\\1\u2060", short)
    return re.sub(r"[\\`*_\[\]<>&#|~$!]", r"\\\g<0>", short)


def _number(value: Any) -> str:
    """An integer, an element or a polynomial, with proper minus signs and primes."""
    text = f"({', '.join(map(str, value))})" if isinstance(value, list) else str(value)
    return text.replace("-", "−").replace("'", "′")


def _numbers(values: Iterable[Any], most: int = 200) -> str:
    return listed(list(map(_number, values)), most)


def _polynomial(text: str) -> str:
    return _number(re.sub(r" ([-+])", r" \1 ", text.removeprefix("+")))


def _tally(tally: list[list[int]]) -> str:
    if len(tally) > 12:
        return f"{len(tally)} different values, from {_number(tally[0][0])} to {_number(tally[-1][0])}"
    return ", ".join(f"{_number(value)} ({counted(times, 'time')})" for value, times in tally) or "none"


def _subscript(value: object) -> str:
    return str(value).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def _signs(signs: str, label: str) -> str:
    lines = textwrap.wrap(signs[:_LONGEST_SIGNS], 70, break_on_hyphens=False)
    if len(signs) > _LONGEST_SIGNS:
        lines.append(f"... ({len(signs):,} signs in all)")
    return f"{label} = " + f"\n{' ' * (len(label) + 3)}".join(lines)


def _matrix(rows: list[list[Any]]) -> str:
    """In aligned columns, for a code block."""
    width = max(len(str(entry)) for row in rows for entry in row)
    return "\n".join(" ".join(f"{entry:>{width}}" for entry in row) for row in rows)


def _table(rows: Iterable[Iterable[Any]], heads: Iterable[Any], align: str) -> str:
    """`align` has l or r for each column; its last letter serves for the rest."""
    heads = list(heads)
    rule = ["--:" if side == "r" else "---" for side in align.ljust(len(heads), align[-1])]
    return "\n".join(f"| {' | '.join(map(_cell, row))} |" for row in (heads, rule, *rows))


def _cell(value: Any) -> str:
    return "" if value is None else str(value)


TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("certify.export"),
    autoescape=jinja2.select_autoescape(["html"]),
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
    extensions=["jinja2.ext.do"],
)
TEMPLATES.filters |= {
    "text": _text,
    "printable": printable,
    "number": _number,
    "numbers": _numbers,
    "polynomial": _polynomial,
    "tally": _tally,
    "sub": _subscript,
    "signs": _signs,
    "matrix": _matrix,
    "table": _table,
    "counted": counted,
    "group": lambda moduli: " × ".join(f"Z{_subscript(m)}" for m in moduli),
    "letter": lambda k: chr(ord("A") + k) if k < 16 else f"S{_subscript(k)}",
}
TEMPLATES.globals |= {"pictures": pictures, "wording": wording, "workings": workings}
