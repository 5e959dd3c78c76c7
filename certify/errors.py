"""The two ways in which work stops without a verdict."""


class InputError(ValueError):
    """The input is unusable. The message names the cause and the place."""


class Fault(RuntimeError):
    """A fault of the program, such as two routes of a proof that disagree."""


def agree(what: str, first: object, second: object) -> None:
    """Insist that two independent routes gave one result."""
    if first != second:
        raise Fault(f"two routes disagree on {what}")
