"""The keys `field`, `polynomial` and `classes`: blocks that are unions of cyclotomic classes of GF(q)."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from certify import limits
from certify.algebra.fields import Field
from certify.algebra.group import Group
from certify.algebra.signs import Integers, spell
from certify.claims import values
from certify.claims.blocks import ListedBlocks, indices, read_blocks, require_size
from certify.claims.printed.tokens import without_layout
from certify.errors import InputError, placed
from certify.text import counted

KEYS = ("field", "polynomial", "classes")
_ORDER = re.compile(r"(?:GF|F)?_?[({]?([0-9]{1,9})(?:\^\{?([0-9]{1,2})\}?)?[)}]?")
_MONOMIAL = re.compile(r"([-+])(?:([0-9]{1,15})|(?=[a-z]))(?:\*?([a-z])(?:\^\{?([0-9]{1,2})\}?)?)?")
_GREEK = re.compile(r"\\(alpha|beta|gamma|theta|xi|omega|zeta)(?![A-Za-z])")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹−–·αβγθξωζ𝔽", "0123456789--*abgtxozF")


@dataclass(frozen=True, eq=False)
class ClassBlocks(ListedBlocks):
    """Blocks that the user listed by the indices of cyclotomic classes."""

    classes: Integers  # row i holds the elements of C_i
    named: Integers  # for each index, the number of its class
    index_sets: list[list[int]]


def additive_group(value: Any) -> Group:
    """That of the field which the key `field` names."""
    order = _order(value)
    with placed("field"):
        return Field.of(order).group


def names_a_field(value: Any) -> bool:
    """Whether the value is written as the order of a field, rightly or not."""
    if isinstance(value, str):
        return bool(_ORDER.fullmatch("".join(_plain(value).split())))
    return value is not None and not isinstance(value, Mapping | list)


def require_consistent(keys: Mapping[str, Any], form: str) -> None:
    """`polynomial` and `classes` say what the indices mean, so they need a field and `index_sets`."""
    if "polynomial" in keys and "classes" not in keys:
        raise InputError("polynomial has a meaning only with field and classes")
    if "classes" not in keys:
        if "field" in keys and form == "index_sets" and "cosets" not in keys:
            raise InputError("index_sets in a field needs classes, the number of cyclotomic classes")
        return
    if "field" not in keys or form != "index_sets":
        raise InputError("classes has a meaning only with field and index_sets")
    for key in ("generators", "subgroup", "cosets"):
        if key in keys:
            raise InputError(f"classes and {key} both say what the indices mean; keep one")


def read_classes(keys: Mapping[str, Any], sentences: list[str]) -> ClassBlocks:
    """The unions of the classes C_i = xⁱ⟨xᵉ⟩ that `index_sets` names."""
    order, e = _order(keys["field"]), values.integer(keys["classes"], "classes")
    paired = values.flag(keys.get("paired", False), "paired")
    require_size(len(keys["index_sets"]), order)
    with placed("polynomial"):
        polynomial = coefficients(keys["polynomial"]) if "polynomial" in keys else None
    field = Field.of(order, polynomial)
    with placed("classes"):
        classes = field.classes(e)
    named: Integers = np.arange(e)
    if paired:  # −1 is x^((q − 1)/2), or in characteristic 2 it is 1.
        turn = 0 if field.characteristic == 2 else (order - 1) // 2
        named = np.column_stack([named, (named + turn) % e]).ravel()
    places = [f"index_sets[{k}]" for k in range(len(keys["index_sets"]))]
    index_sets = [
        _index_set(block, named, place) for block, place in zip(keys["index_sets"], places, strict=True)
    ]

    whose = "" if "polynomial" in keys else ", by Conway's polynomial"
    meaning = "Index 2i names C_i and 2i + 1 names -C_i" if paired else "Index i names C_i"
    sentences.append(f"The field is {field}{whose}.")
    sentences.append(f"{meaning}, where C_i = x^i <x^{e}> has {counted(classes.shape[1], 'element')}.")
    plain = _plain_keys(field, classes, [named[index_set].tolist() for index_set in index_sets])
    blocks = read_blocks(plain, field.group)
    return ClassBlocks(
        blocks.group, blocks.sequences, blocks.cosets, blocks.written, places, classes, named, index_sets
    )


def coefficients(value: Any) -> list[int]:
    """Those of a polynomial, from the constant up. An equation says that its two sides are equal.

    >>> coefficients("x^2 − 4x + 6"), coefficients("x³ = x + 2")
    ([6, -4, 1], [-2, -1, 0, 1])
    """
    if not isinstance(value, str):
        raise InputError(f'write it as text, such as "x^2-4x+6", not as {values.shown(value)}')
    text = _plain(value)
    if gap := re.search(r"[0-9]\s+[0-9]", text):
        raise InputError(f"a sign is missing in {gap[0]!r}")
    text = re.sub(r"\A[a-z]\([a-z]\)=", "", "".join(text.lower().split()))
    found: Counter[int] = Counter()
    variables = set()
    for direction, side in zip((1, -1), text.split("=", 1), strict=False):
        position, signed = 0, side if side.startswith(("+", "-")) else "+" + side
        while position < len(signed):
            if not (term := _MONOMIAL.match(signed, position)):
                raise InputError(f"{values.shown(signed[position:])} is no term such as 4x^2")
            sign, coefficient, variable, exponent = term.groups()
            found[int(exponent or 1) if variable else 0] += direction * int(sign + (coefficient or "1"))
            variables.add(variable)
            position = term.end()
    if len(variables - {None}) != 1:
        raise InputError("it must have exactly one variable")
    return [found[exponent] for exponent in range(max(found) + 1)]


def _plain(text: str) -> str:
    """A formula in ASCII. A Greek letter is taken for the variable, and becomes its initial."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", without_layout(text)).replace(r"\cdot", "*").replace("**", "^")
    return _GREEK.sub(lambda letter: letter[1][0], text).translate(_PLAIN)


def _order(value: Any) -> int:
    """169; or as text, such as GF(169) or 13^2."""
    if not isinstance(value, str):
        return values.integer(value, "field")
    if not (match := _ORDER.fullmatch("".join(_plain(value).split()))):
        raise InputError(f"field is {values.shown(value)}; write its order, such as 169")
    order = values.integer(int(match[1]) ** int(match[2] or 1), "field")
    limits.require("the order of the field", order, limits.GROUP_ORDER)
    return order


def _index_set(value: Any, named: Integers, place: str) -> list[int]:
    found = indices(value, len(named), place)
    if twice := values.repeat(named[found].tolist()):
        i, j = (found[k] for k in twice)
        cause = f"{i} is repeated" if i == j else f"{i} and {j} name the same class"
        raise InputError(f"{place}: {cause} (at indices {twice[0]} and {twice[1]})")
    return found


def _plain_keys(field: Field, classes: Integers, chosen: list[list[int]]) -> dict[str, Any]:
    """In a prime field the classes are cosets of a multiplier group, which a certificate can hold."""
    if field.degree == 1:
        generator = int(field.powers[len(classes) % len(field.powers)])
        return {"generators": [generator], "cosets": classes[:, 0].tolist(), "index_sets": chosen}
    sequences = np.ones((len(chosen), field.order), np.int8)
    for sequence, numbers in zip(sequences, chosen, strict=True):
        sequence[classes[numbers]] = -1
    return {"sequences": spell(sequences)}
