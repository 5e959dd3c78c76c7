"""Data and free text, as Coq reads them."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

WIDTH = 100


def number_list(values: Iterable[int]) -> str:
    """A list of integers.

    >>> number_list([1, -1])
    '[1; -1]'
    """
    return "[" + "; ".join(f"{value:d}" for value in values) + "]"


def column(items: Iterable[str], indent: int = 2) -> str:
    """A list that starts on a new line, with an item on each line."""
    margin = "\n" + " " * indent
    return margin + "[" + f";{margin} ".join(items) + "]"


def strings(texts: Sequence[str], indent: int = 2) -> str:
    """A list of strings, which must hold no quotation mark."""
    return column((f'"{text}"' for text in texts), indent) + "%string" if texts else " []"


def filled(text: str, indent: int = 2) -> str:
    return textwrap.fill(text, WIDTH, subsequent_indent=" " * indent, break_on_hyphens=False)


def define_list(name: str, values: Iterable[int], function: str = "") -> str:
    return filled(f"Definition {name} : list Z := {function}{number_list(values)}.")


def module(name: str, paragraphs: Iterable[str]) -> str:
    return f"Module {name}.\n" + textwrap.indent("\n\n".join(paragraphs), "  ") + f"\nEnd {name}."


def noted(notes: object) -> Iterator[str]:
    """Comments that quote a certificate's title, source and recipe."""
    if not isinstance(notes, dict):
        return
    recipe = notes.get("recipe")
    texts = {
        "title": notes.get("title"),
        "source": notes.get("source"),
        "recipe": recipe.get("name") if isinstance(recipe, dict) else None,
    }
    for key, text in texts.items():
        if isinstance(text, str):
            yield comment(f"The claim's {key}, not checked: {text}")


def comment(text: str) -> str:
    """Make a Coq comment of any text. Coq reads nested comments and strings even inside a comment."""
    text = "".join(map(_ascii, " ".join(text.split())))
    text = text.replace('"', "'").replace("(*", "( *").replace("*)", "* )")
    lines = textwrap.wrap(text, WIDTH - 6, break_long_words=False, break_on_hyphens=False)
    return "(* " + "\n   ".join(lines) + " *)"


def _ascii(character: str) -> str:
    """Keep printable ASCII, drop the accent of a Latin letter, and write anything else as an escape."""
    if " " <= character <= "~":
        return character
    if letter := re.match(r"LATIN (CAPITAL|SMALL) LETTER (\w) WITH", unicodedata.name(character, "")):
        return letter[2] if letter[1] == "CAPITAL" else letter[2].lower()
    return character.encode("unicode_escape").decode("ascii")
