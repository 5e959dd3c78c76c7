"""The ways in which work stops without a verdict."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """The input is unusable. The message names the cause and the place."""


class NoAnswer(LookupError):
    """No construction, structure or decision was found. The message says what was tried."""


class Fault(RuntimeError):
    """A fault of the program, such as two routes of a proof that disagree."""


def agree(what: str, first: object, second: object) -> None:
    """Insist that two independent routes gave one result."""
    if first != second:
        raise Fault(f"two routes disagree on {what}")


@contextmanager
def placed(place: str) -> Iterator[None]:
    """Put this place before the message of any `InputError`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}" if place else str(error)) from None
