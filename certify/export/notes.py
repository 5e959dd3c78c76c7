"""A certificate's notes. They are anyone's text, of any shape, so each is shown as not checked."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

_SHOWN = 8  # of each sort of note; the certificate has them all
_RECIPE_LINES = 80  # A product has at most 32 factors, and few of them have ingredients.
_RECIPE_DEPTH = 16
_LONGEST_NAME = 200


class Notes:
    def __init__(self, notes: object) -> None:
        self._notes: dict[str, Any] = notes if isinstance(notes, dict) else {}

    def texts(self, key: str) -> list[str]:
        """The first few strings under a key. If there are more, the last item says so."""
        value = self._notes.get(key)
        found = [text for text in (value if isinstance(value, list) else [value]) if isinstance(text, str)]
        if len(found) > _SHOWN:
            return [*found[:_SHOWN], f"... and {len(found) - _SHOWN:,} more, in the certificate's notes"]
        return found

    def recipe(self, sources: bool = True) -> list[str]:
        """The recipe as the lines of a tree.

        >>> tree = {"order": 8, "name": "product", "parts": [{"order": 2, "name": "Sylvester"}] * 2}
        >>> print(*Notes({"recipe": tree}).recipe(), sep="\\n")
        8: product
        +- 2: Sylvester
        +- 2: Sylvester
        """
        return list(islice(_tree(self._notes.get("recipe"), "", "", sources, 0), _RECIPE_LINES))


def _tree(recipe: Any, first: str, rest: str, sources: bool, depth: int) -> Iterator[str]:
    """`first` stands before the recipe's own line, and `rest` before the lines of its parts."""
    if not isinstance(recipe, dict) or depth > _RECIPE_DEPTH:
        return
    order, name, source, parts = (recipe.get(key) for key in ("order", "name", "source", "parts"))
    if type(order) is not int or not 0 < order < 2**53 or not isinstance(name, str):
        return
    credit = f" [{source[:_LONGEST_NAME]}]" if sources and isinstance(source, str) else ""
    yield f"{first}{order}: {name[:_LONGEST_NAME]}{credit}"
    parts = parts if isinstance(parts, list) else []
    for i, part in enumerate(parts, 1):
        stem = "|  " if i < len(parts) else "   "
        yield from _tree(part, f"{rest}+- ", rest + stem, sources, depth + 1)
