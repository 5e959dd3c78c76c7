"""A certificate's notes. They are anyone's text, of any shape, so each is shown as not checked."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from certify import limits

_SHOWN = 8  # of each sort of note; the certificate has them all
_RECIPE_LINES = 80  # A product has at most 32 factors, and few of them have ingredients.
_RECIPE_DEPTH = 16
_LONGEST_TEXT = 300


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

    def recipe(self) -> list[str]:
        """The recipe as the lines of a tree.

        >>> tree = {"order": 4, "name": "product", "parts": [{"order": 2, "name": "Sylvester"}] * 2}
        >>> print(*Notes({"recipe": tree}).recipe(), sep="\\n")
        4: product
        +- 2: Sylvester
        +- 2: Sylvester
        """
        return [line for line, _ in self._branches()]

    def cited_recipe(self) -> list[str]:
        """The tree with a number after each line that has a source, and then these sources."""
        branches = self._branches()
        sources = list(dict.fromkeys(source for _, source in branches if source))
        tree = [f"{line} [{sources.index(source) + 1}]" if source else line for line, source in branches]
        return [*tree, *(f"[{number}] {source}" for number, source in enumerate(sources, 1))]

    def _branches(self) -> list[tuple[str, str]]:
        return list(islice(_tree(self._notes.get("recipe"), "", "", 0), _RECIPE_LINES))


def _tree(recipe: Any, first: str, rest: str, depth: int) -> Iterator[tuple[str, str]]:
    """Each line and its source. `first` stands before the recipe's own line, and `rest` before its parts."""
    if not isinstance(recipe, dict) or depth > _RECIPE_DEPTH:
        return
    order, name, source, parts = (recipe.get(key) for key in ("order", "name", "source", "parts"))
    if type(order) is not int or not 0 < order <= limits.INTEGER or not isinstance(name, str):
        return
    yield f"{first}{order}: {name[:_LONGEST_TEXT]}", source[:_LONGEST_TEXT] if isinstance(source, str) else ""
    parts = parts if isinstance(parts, list) else []
    for i, part in enumerate(parts, 1):
        stem = "|  " if i < len(parts) else "   "
        yield from _tree(part, f"{rest}+- ", rest + stem, depth + 1)
