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
from certify.readers.rows import Options, Row
from certify.readers.tables import table_claims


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
        rows = (
            [_row(row, f"{place}[{i}]") for i, row in enumerate(value)]
            if depth == 2
            else [_row(value, place)]
        )
        yield from table_claims(rows, options)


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
    rows = [replace(_row(members[name], name), name=chr(ord("A") + i)) for i, name in enumerate(names)]
    if len(names) > 1 and all(name.upper() in list("ABCD") for name in names):
        rows = [replace(row, name=name) for row, name in zip(rows, names, strict=True)]
    remark = table_claims(rows, Options(reading=options.reading))[0].remarks[0]
    keys = {name: value for name, value in members.items() if name not in names}
    claim = read_family(keys | {"sequences": [row.signs for row in rows]}, options.group)
    return replace(claim, remarks=(remark, *claim.remarks))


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


def _row(value: Any, place: str) -> Row:
    if isinstance(value, str):
        entries, plus, minus = values.signs(value, place), "+", "-"
    elif isinstance(value, np.ndarray):
        entries, plus, minus = value, "1", "m"
    else:
        listed = values.items(value, place)
        if listed and all(x in ("+", "-") for x in listed):
            return _row("".join(listed), place)
        entries, plus, minus = np.fromiter(listed, object, len(listed)), "1", "m"
    if not len(entries):
        raise InputError(f"{place} is empty")
    found = {plus: entries == 1, minus: entries == -1, "0": entries == 0}
    symbols = frozenset(symbol for symbol, where in found.items() if where.any())
    valid = found[plus] | found[minus if minus in symbols else "0"]
    if not valid.all():
        i = int(valid.argmin())
        raise InputError(f"{place}[{i}] is {values.shown(entries[i])}, not 1 or -1")
    bits = int.from_bytes(np.packbits(~found[plus]).tobytes()) >> -len(entries) % 8
    return Row(place, bits, len(entries), symbols)
