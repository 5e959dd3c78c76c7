"""The claims in named values: the keys of a JSON or TOML object, or the arrays of an .npz file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from certify import limits
from certify.claims import values
from certify.claims.blocks import FORMS
from certify.claims.family import KEYS, read_family, read_notes, suggestion
from certify.claims.types import Claim
from certify.errors import InputError
from certify.readers.options import Options
from certify.readers.tables import named_claims, value_claims


def member_claims(members: Mapping[str, Any], options: Options) -> list[Claim]:
    if isinstance(members.get("sequences"), dict):  # {"A": …, "B": …}
        members = {**members, "sequences": [value for _, value in sorted(members["sequences"].items())]}
    if not any(form in members for form in FORMS):
        members = {name: _split(value) for name, value in members.items()}
        others = {name: value for name, value in members.items() if name not in KEYS or name == "array"}
        letters = sorted((name for name in others if name.upper() in list("ABCD")), key=str.upper)
        matrices = [name for name, value in others.items() if _depth(value) > 1 and _holds_signs(value)]
        lists = [name for name, value in others.items() if _depth(value) == 1 and _holds_signs(value)]
        if len(letters) > 1 and all(_depth(members[name]) == 1 for name in letters):
            lists = letters
        elif matrices:
            return _matrices(members, matrices, options)
        if lists:
            return [_sequences(members, lists, options)]
        found = ", ".join(map(values.shown, list(members)[:8])) or "none"
        raise InputError(
            f"no key holds a matrix of signs, and none is {' or '.join(FORMS)}; the keys are: {found}"
        )
    if options.reading == "matrix":
        raise InputError("this is a claim about blocks, but --as matrix is for a table of signs")
    try:
        claim = read_family(members, options.group)
    except InputError as error:  # A mistyped key may be the real cause.
        slips = (
            f"; {key[:60]} is no key{hint}"
            for key in members
            if key not in KEYS and (hint := suggestion(key, KEYS))
        )
        raise InputError(f"{error}{next(slips, '')}") from None
    form = next(form for form in FORMS if form in claim.blocks.written)
    return [replace(claim, remarks=(f"Read as a claim file with {form}.", *claim.remarks))]


def array_claims(value: Any, place: str, options: Options) -> Iterator[Claim]:
    """Those of a sequence, a table or a stack of tables."""
    depth = _depth(value)
    if not 1 <= depth <= 3:
        raise InputError(
            f"{place} is no sequence, matrix or list of matrices: it is empty or has {depth} axes"
        )
    limits.require(f"{place}: the length", len(value), limits.CLAIMS if depth > 1 else limits.GROUP_ORDER)
    if depth == 3:
        for i, table in enumerate(value):
            yield from array_claims(table, f"{place}[{i}]", options)
    else:
        yield from value_claims(value, place, options)


def _matrices(members: Mapping[str, Any], names: list[str], options: Options) -> list[Claim]:
    order = values.integer(members["order"], "order") if "order" in members else None
    for key in KEYS:
        if key in members and key not in (*names, "order", "title", "source"):
            raise InputError(
                f"{key} is for a claim about blocks, but {names[0]} is given as a table of signs"
                + suggestion(names[0], FORMS)
            )
    unchecked = tuple(name for name in members if name not in (*names, *KEYS))
    claims = (claim for name in names for claim in array_claims(members[name], name, options))
    return [replace(claim, order=order, notes=read_notes(members), unchecked=unchecked) for claim in claims]


def _sequences(members: Mapping[str, Any], names: list[str], options: Options) -> Claim:
    keys = {name: value for name, value in members.items() if name not in names}
    return named_claims({name: members[name] for name in names}, options, keys)[0]


def _split(value: Any) -> Any:
    """A string of as many lines as each has signs is a matrix, not one long sequence."""
    rows = value.split() if isinstance(value, str) else []
    square = len(rows) > 1 and all(len(row) == len(rows) and not row.strip("+-−") for row in rows)
    return rows if square else value


def _depth(value: Any) -> int:
    """The number of axes, or 0 if there are no entries. A string of signs has one."""
    depth = 0
    while isinstance(value, list | np.ndarray):
        if len(value) == 0:
            return 0
        value, depth = value[0], depth + 1
    return depth + (isinstance(value, str) and len(value) > 1 - (depth == 0))


def _holds_signs(value: Any) -> bool:
    """Whether signs were meant. One that is damaged is an error, not a key to pass over."""
    while _depth(value) > 2:
        value = value[0]
    rows = value[:4] if _depth(value) == 2 else [value]
    entries = [x for row in rows if isinstance(row, str | list | np.ndarray) for x in row[:64]]
    signs = [x for x in entries if not isinstance(x, np.ndarray) and x in (1, -1, "+", "-", "−")]
    return 3 * len(signs) >= len(entries) > 0
