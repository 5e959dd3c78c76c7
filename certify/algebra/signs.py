"""Vectors of signs, and the plain forms in which a certificate writes them."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.integer[Any]]
Signs: TypeAlias = NDArray[np.int8]  # Widen before multiplying: int8 wraps around.
Tally: TypeAlias = list[list[int]]

_MIDDLE = ord(",")  # ASCII has + just before the comma, and - just after.


def characters(signs: Signs) -> NDArray[np.uint8]:
    """The ASCII codes of + and -."""
    return (_MIDDLE - signs).astype(np.uint8)


def spell(rows: Signs) -> list[str]:
    return [row.tobytes().decode() for row in characters(rows)]


def unspell(text: str) -> Signs:
    """The signs of a string that holds + and - only."""
    return (_MIDDLE - np.frombuffer(text.encode(), np.int8)).astype(np.int8)


def tally(values: Integers) -> Tally:
    """The pairs [value, how often], by ascending value."""
    distinct, counts = np.unique(values, return_counts=True)
    return [list(pair) for pair in zip(distinct.tolist(), counts.tolist(), strict=True)]


def first(wrong: NDArray[np.bool_]) -> int | None:
    """The first index at which `wrong` is true."""
    return int(wrong.argmax()) if wrong.any() else None
