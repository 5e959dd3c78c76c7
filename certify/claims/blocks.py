"""A claim's blocks, from any of their four forms."""

from collections.abc import Mapping
from math import gcd
from typing import Any

import numpy as np

from certify import limits
from certify.algebra.group import Group
from certify.algebra.orbits import CosetAlgebra, Multipliers
from certify.algebra.signs import Signs, first, spell
from certify.claims import values
from certify.claims.types import Blocks, Json
from certify.errors import InputError

FORMS = ("index_sets", "orbits", "blocks", "sequences")
KEYS = ("group", "generators", "subgroup", "cosets", "paired", *FORMS)


def read_blocks(keys: Mapping[str, Any], group: Group | None) -> Blocks:
    """With no group, sequences are read over the cyclic group of their length."""
    forms = [form for form in FORMS if form in keys]
    if len(forms) != 1:
        found = " and ".join(forms) or "none"
        raise InputError(f"a claim needs exactly one of {', '.join(FORMS)}; this one has {found}")
    form = forms[0]
    listed = values.items(keys[form], form)
    if not listed:
        raise InputError(f"{form} is empty; a claim needs at least one block")
    if group is None and form != "sequences":
        raise InputError("the claim names no group; add the key group, or pass --group 167 or --group 4x7")
    group = group or values.group(len(values.signs(listed[0], "sequences[0]")), "the length of sequences[0]")
    limits.require("the number of blocks", len(listed), limits.BLOCKS)
    limits.require("the number of blocks times the group's order", len(listed) * group.order, limits.SIGNS)

    written: Json = {"group": list(group.moduli)}
    multipliers = _multipliers(keys, group, written)
    if multipliers is None and form in ("index_sets", "orbits"):
        raise InputError(f"{form} needs a multiplier group: add generators or subgroup")
    named = _named_cosets(keys, group, multipliers, written)

    if form == "sequences":
        sequences = values.sign_table(listed, form, len(listed), group.order, f"the order of {group}")
        written[form] = spell(sequences)
    else:
        sequences = np.ones((len(listed), group.order), np.int8)
        written[form] = []
        for k, block in enumerate(listed):
            if form == "index_sets":
                given = _indices(block, len(named), f"{form}[{k}]")
                members = [named[i] for i in given]
            else:
                given = members = values.elements(block, group, f"{form}[{k}]")
            orbits = multipliers if form != "blocks" else None
            _require_distinct(members, given, group, orbits, f"{form}[{k}]")
            sequences[k, orbits.union(members) if orbits else members] = -1
            written[form].append([group.element(x) for x in given])
    if multipliers is None:
        return Blocks(group, sequences, None, written)
    _require_invariant(sequences, multipliers, form)
    return Blocks(group, sequences, CosetAlgebra(multipliers, named), written)


def _multipliers(keys: Mapping[str, Any], group: Group, written: Json) -> Multipliers | None:
    n = group.order
    for key in ("generators", "subgroup"):
        if key in keys:
            if not group.cyclic:
                raise InputError(f"{key}: a multiplier group needs a cyclic group, not {group}")
            written[key] = values.elements(keys[key], group, key)
            for i, x in enumerate(written[key]):
                if gcd(x, n) != 1:
                    raise InputError(f"{key}[{i}] is {x}, which is no unit modulo {n}")
    generators, subgroup = written.get("generators"), written.get("subgroup")
    if generators is None and subgroup is None:
        return None
    limits.require("the number of generators", len(generators or ()), limits.GENERATORS)
    multipliers = Multipliers.generated(n, written["subgroup" if generators is None else "generators"])
    if subgroup is not None:
        _require_distinct(subgroup, subgroup, group, None, "subgroup")
        if extra := np.setdiff1d(subgroup, multipliers.elements).tolist():
            raise InputError(
                f"subgroup: {extra[0]} is not in the group that {generators} generates modulo {n}"
            )
        if missing := np.setdiff1d(multipliers.elements, subgroup).tolist():
            maker = "its elements" if generators is None else "the generators"
            raise InputError(
                f"subgroup is not closed: it lacks {missing[0]}, a product of {maker} modulo {n}"
            )
    return multipliers


def _named_cosets(
    keys: Mapping[str, Any], group: Group, multipliers: Multipliers | None, written: Json
) -> list[int]:
    if "index_sets" not in keys or multipliers is None:
        for key in ("cosets", "paired"):
            if key in keys:
                raise InputError(f"{key} has a meaning only with index_sets")
        return []
    if "cosets" not in keys:
        raise InputError("index_sets needs cosets, the representatives that its indices count")
    given = values.elements(keys["cosets"], group, "cosets", ordered=True)
    paired = keys.get("paired", False)
    if not isinstance(paired, bool | np.bool_):
        raise InputError(f"paired must be true or false, not {values.shown(paired)}")
    written |= {"cosets": given, "paired": bool(paired)}
    signed = [sign * x for x in given for sign in ((1, -1) if paired else (1,))]
    named = [x % group.order for x in signed]
    if twice := values.repeat(multipliers.least[named].tolist()):
        i, j = twice
        raise InputError(f"cosets: {signed[i]} and {signed[j]} name the same coset (numbers {i} and {j})")
    return named


def _indices(value: Any, cosets: int, place: str) -> list[int]:
    indices = values.integers(values.items(value, place, ordered=False), place)
    for i, index in enumerate(indices):
        if not 0 <= index < cosets:
            raise InputError(f"{place}[{i}] is {index}, out of range: the {cosets} cosets are counted from 0")
    return indices


def _require_distinct(
    members: list[int], given: list[int], group: Group, orbits: Multipliers | None, place: str
) -> None:
    if twice := values.repeat(orbits.least[members].tolist() if orbits else members):
        x, y = (group.element(given[i]) for i in twice)
        cause = f"{x} is repeated" if x == y else f"{x} and {y} name the same orbit"
        raise InputError(f"{place}: {cause} (at indices {twice[0]} and {twice[1]})")


def _require_invariant(sequences: Signs, multipliers: Multipliers, form: str) -> None:
    for k, sequence in enumerate(sequences):
        if (x := first(sequence != sequence[multipliers.least])) is not None:
            raise InputError(
                f"{form}[{k}] is no union of orbits of the multiplier group: it holds just one of"
                f" {multipliers.least[x]} and {x}. For orbit representatives, use the key orbits"
            )
