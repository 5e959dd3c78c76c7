"""A family's claim, from the keys of a claim file."""

import json
import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from certify import limits
from certify.algebra import arrays
from certify.algebra.design import Border, Design
from certify.algebra.group import Group
from certify.algebra.negacyclic import negacyclic_matrix
from certify.claims import blocks as block_keys
from certify.claims import cyclotomy, values
from certify.claims.notation import expanded
from certify.claims.printed.tokens import without_layout
from certify.claims.properties import fourth_block_advice, property_names, with_properties, without_array
from certify.claims.types import Blocks, Claim, FamilyClaim, MatrixClaim
from certify.errors import InputError
from certify.text import counted

_NOTES = ("title", "source")
_BORDER_KEYS = ("corner", "top", "left", "quotient")
_NOTATION = (*cyclotomy.KEYS, "derived", "halves", "negacyclic")
_ASSERTIONS = ("sizes", "lambda", "symmetry", "order", "properties")
KEYS = (*block_keys.KEYS, *_NOTATION, "array", "reflection", "border", *_ASSERTIONS, *_NOTES)
_ARRAY_ROW_END = re.compile(r"\\\\|[/\n]")
_TRANSPOSE = re.compile(r"[′ᵀ]|\^(?:[Tt]|\\top)|\^\{(?:[Tt]|\\top)\}")

# Negacyclic blocks are not in the group ring, so their claim is about the matrix alone.
_CYCLIC_ONLY = ("sizes", "lambda", "symmetry", "reflection", "border", "base", "turyn", "t_sequences")


def read_family(keys: Mapping[str, Any], group: Group | None = None) -> Claim:
    """A `FamilyClaim`; or for negacyclic blocks, a `MatrixClaim`.

    `group` names the group where the keys name none.

    >>> read_family({"group": 7, "blocks": "{1, 2, 4}"}).size
    7
    >>> read_family({"turyn": "065ee"}).properties
    ('aperiodic',)
    """
    negacyclic = values.flag(keys.get("negacyclic", False), "negacyclic")
    if negacyclic and (key := next((key for key in _CYCLIC_ONLY if key in keys), None)):
        raise InputError(f"{key} cannot go with negacyclic, whose claim is about the matrix alone")
    family = read_blocks_claim({key: value for key, value in keys.items() if key != "negacyclic"}, group)
    return _negacyclic(family) if negacyclic else family


def read_blocks_claim(
    keys: Mapping[str, Any], group: Group | None = None, places: Sequence[str] = ()
) -> FamilyClaim:
    """As `read_family`, for keys without `negacyclic`. Messages call the blocks by their `places`."""
    if "negacyclic" in keys:
        raise InputError("negacyclic blocks are no family in a group")
    foreign = _foreign(keys)
    keys, remarks = _own_words({key: value for key, value in keys.items() if key not in foreign})
    group = _group(keys, group)
    found = expanded(keys, group, places)
    blocks = found.blocks
    if group is None and "sequences" in keys and "field" not in keys:
        remarks.append(f"No group is named, so the sequences are read over {blocks.group} (see --group).")
    design = _design(keys, blocks)
    claim = FamilyClaim(
        blocks=blocks,
        design=design,
        sizes=values.integers(found.sizes, "sizes") if "sizes" in keys else None,
        lambda_=values.integer(keys["lambda"], "lambda") if "lambda" in keys else None,
        symmetry=found.symmetry,
        order=_order(keys, design),
        notes=read_notes(keys),
        remarks=tuple(remarks),
        unchecked=(*_unchecked(keys), *foreign),
        expansion=tuple(found.sentences),
    )
    return with_properties(claim, [*found.properties, *property_names(keys.get("properties", []))])


def read_notes(keys: Mapping[str, Any]) -> dict[str, str]:
    def text(value: object) -> str:
        try:
            return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)
        except (ValueError, TypeError, RecursionError):  # JSON cannot write it, as with a huge integer.
            return values.shown(value)

    return {key: text(keys[key]) for key in _NOTES if keys.get(key) is not None}


def suggestion(word: str, known: tuple[str, ...] | list[str]) -> str:
    close = get_close_matches(word.lower()[:50], known, n=1, cutoff=0.75)
    return f" (did you mean {close[0]}?)" if close else ""


def no_matrix(key: str, blocks: Blocks) -> InputError:
    return InputError(f"{key} {without_array(blocks)}")


def _foreign(keys: Mapping[str, Any]) -> list[str]:
    """Keys of the notation that this file uses in a sense of its own, such as `base = 0`.

    A file that is whole without them keeps its meaning, and they are named as not checked.
    """
    has_its_blocks = any(form in keys for form in ("blocks", "orbits", "sequences", "cosets"))
    if not has_its_blocks or ("field" in keys and "classes" in keys):
        return []
    has_its_group = "group" in keys or "v" in keys
    is_foreign = {
        "base": isinstance(keys.get("base"), int),
        "field": has_its_group and not cyclotomy.names_a_field(keys.get("field")),
        "polynomial": has_its_group,
        "classes": "index_sets" not in keys,
    }
    return [key for key, foreign in is_foreign.items() if foreign and key in keys]


def _own_words(keys: Mapping[str, Any]) -> tuple[dict[str, Any], list[str]]:
    """Other people's JSON has a `multiplier`, and then means orbit representatives by `blocks`."""
    keys = dict(keys)
    if "multiplier" not in keys:
        return keys, []
    if "generators" in keys:
        raise InputError("multiplier and generators both name the multiplier group; keep one")
    multiplier = keys.pop("multiplier")
    listed = values.is_list(multiplier)
    keys["generators"] = multiplier if listed else [values.integer(multiplier, "multiplier")]
    if "blocks" not in keys or "orbits" in keys:
        return keys, []
    keys["orbits"] = keys.pop("blocks")
    return keys, ["With multiplier, the blocks are read as orbit representatives."]


def _group(keys: Mapping[str, Any], group: Group | None) -> Group | None:
    """The one group that the keys and the caller name. The key `v` may give just its order."""
    for key in ("field", "group", "v"):
        if key in keys:
            named = cyclotomy.additive_group(keys[key]) if key == "field" else values.group(keys[key], key)
            if group is None:
                group = named
            elif named != group and (key, named.moduli) != ("v", (group.order,)):
                raise InputError(f"{key} names {named}, but the group is also given as {group}")
    return group


def _unchecked(keys: Mapping[str, Any]) -> tuple[str, ...]:
    def name(key: object) -> str:
        return key if isinstance(key, str) else values.shown(key)

    unknown = [name(key) for key in keys if key not in (*KEYS, "v")]
    return (*unknown, *(f"border.{name(key)}" for key in keys.get("border", ()) if key not in _BORDER_KEYS))


def _order(keys: Mapping[str, Any], design: Design | None) -> int | None:
    stated = values.integer(keys["order"], "order") if "order" in keys else None
    if "t_sequences" not in keys:
        return stated
    # With no array, or inside a border, rows that are no T-sequences could make a true claim.
    if design is None or design.border.width or stated == design.order + len(design.array):
        raise InputError("t_sequences claim the matrix of an array with no border; see array and order")
    return design.order if stated is None else stated


def _negacyclic(family: FamilyClaim) -> MatrixClaim:
    if family.design is None:
        raise no_matrix("negacyclic", family.blocks)
    if not family.blocks.group.cyclic:
        raise InputError(f"negacyclic blocks are sequences, but these are in {family.blocks.group}")
    limits.require("the order of the matrix", family.size, limits.MATRIX_ORDER)
    count, length = family.blocks.sequences.shape
    name = arrays.name(arrays.spell(family.design.array)) or "given"
    sentence = f"The {name} array is filled with {counted(count, 'negacyclic block')} of order {length:,}."
    claim = MatrixClaim(
        matrix=negacyclic_matrix(family.blocks.sequences, family.design.array),
        order=family.order,
        notes=family.notes,
        unchecked=family.unchecked,
        expansion=(*family.expansion, sentence),
    )
    return with_properties(claim, family.properties)


def _design(keys: Mapping[str, Any], blocks: Blocks) -> Design | None:
    for table in () if "border" in keys else (keys, *keys.values()):
        # Left unchecked, a false border would give way to one that the prover finds.
        if isinstance(table, Mapping) and set(_BORDER_KEYS[:3]) <= set(table):
            raise InputError(
                "corner, top and left belong in the table border; in TOML, below the line [border]"
            )
    group, count = blocks.group, len(blocks.sequences)
    array = _array(keys.get("array", arrays.DEFAULT.get(count, "none")), count)
    if array is None:
        for key in ("reflection", "border", "order"):
            if key in keys:
                raise no_matrix(key, blocks)
        return None
    t = len(array)
    limits.require("the array's size cubed times the group's order", t**3 * group.order, limits.WORK)
    reflection = group.order - 1
    if "reflection" in keys:
        reflection = values.element(keys["reflection"], group, "reflection")
    border = _border(keys["border"], group, t) if "border" in keys else Border.empty(group, t)
    return Design(group, blocks.sequences, array, reflection, border)


def _array(value: Any, count: int) -> arrays.Array | None:
    if isinstance(value, str) and _ARRAY_ROW_END.search(value.strip()):
        value = [row for row in _ARRAY_ROW_END.split(value) if without_layout(row).strip()]
    elif isinstance(value, str):
        name = re.sub("-+|–", "-", value.lower())
        if name == "none":
            return None
        if name not in arrays.NAMED:
            known = [*arrays.NAMED, "none"]
            raise InputError(
                f"array: {values.shown(value)} is unknown{suggestion(value, known)};"
                f" give a list of rows, or one of {', '.join(known)}"
            )
        value = arrays.NAMED[name]
    rows = values.items(value, "array")
    limits.require("the size of the array", len(rows), limits.ARRAY_SIZE)
    array = tuple(_array_row(row, len(rows), f"array[{i}]") for i, row in enumerate(rows))
    used = sorted({word.block for row in array for word in row})
    if used != list(range(count)):
        letters = ", ".join(arrays.LETTERS[k] for k in used) or "no letter"
        raise InputError(
            f"array uses {letters}, but must use one letter from A on for each of {count} block(s)"
            + fourth_block_advice(count)
        )
    return array


def _array_row(value: Any, t: int, place: str) -> tuple[arrays.Word, ...]:
    texts = _printed_words(value) if isinstance(value, str) else values.items(value, place)
    if len(texts) != t:
        raise InputError(f"{place} has {len(texts)} words, but the array has {t} rows and must be square")
    words = []
    for text in texts:
        word = (
            arrays.Word.parse(_TRANSPOSE.sub("'", text.replace("−", "-"))) if isinstance(text, str) else None
        )
        if word is None:
            raise InputError(
                f"{place}: {values.shown(text)} is no word such as A, -B', CR or RD, with a letter A to P"
            )
        words.append(word)
    return tuple(words)


def _printed_words(row: str) -> list[str]:
    """Where & parts the words, as in TeX, a space does not."""
    cells = row.split("&") if "&" in row else row.split()
    return ["".join(without_layout(cell).split()) for cell in cells]


def _border(keys: Any, group: Group, t: int) -> Border:
    if not isinstance(keys, Mapping) or not all(key in keys for key in ("corner", "top", "left")):
        raise InputError("border must be a table with the keys corner, top and left")
    for key in keys:
        if key in KEYS:  # Left unchecked, an assertion here would seem to have been proved.
            raise InputError(f"{key} stands inside border; in TOML, move it above the line [border]")
    quotient = values.group(keys.get("quotient", [1] * len(group.moduli)), "border.quotient")
    pairs = zip(group.moduli, quotient.moduli, strict=False)
    if len(quotient.moduli) != len(group.moduli) or any(m % q for m, q in pairs):
        raise InputError(f"border.quotient must give a divisor of each of {list(group.moduli)}")
    corner = values.items(keys["corner"], "border.corner")
    w, strips = len(corner), t * quotient.order
    if w == 0:
        raise InputError("border.corner is empty; for no border, leave out the key border")
    limits.require("the border's width", w, limits.BORDER_SIZE)
    limits.require("the array's size times the quotient's order", strips, limits.BORDER_SIZE)
    limits.require("the border's size times the order", (w + strips) * (w + t * group.order), limits.WORK)
    why = f"the border has width {w}, and the array and quotient give {t} x {quotient.order} strips"
    return Border(
        quotient,
        values.sign_table(corner, "border.corner", w, w, "the corner is square"),
        values.sign_table(keys["top"], "border.top", w, strips, why),
        values.sign_table(keys["left"], "border.left", strips, w, why),
    )
