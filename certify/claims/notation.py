"""From the notation of papers to blocks that a certificate can hold.

Nothing here is trusted. The checker sees only what the notation became, and the sentences show that.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from certify.algebra.group import Group
from certify.claims import complementary, cyclotomy, derived, halves, values
from certify.claims.blocks import ListedBlocks, form_of, read_blocks, require_invariant
from certify.claims.printed.keys import SET_FORMS, unpasted
from certify.claims.printed.rows import rows
from certify.claims.types import Blocks
from certify.errors import InputError
from certify.text import counted, listed


@dataclass(frozen=True)
class Expanded:
    """The blocks, and what the notation asserts of them."""

    blocks: Blocks
    sizes: Any = None  # as stated, and not yet known to be integers
    symmetry: str | None = None
    properties: Sequence[str] = ()
    sentences: list[str] = field(default_factory=list)


def expanded(given: Mapping[str, Any], group: Group | None, places: Sequence[str] = ()) -> Expanded:
    """The steps are in this order: pasted strings, the listed blocks, halves, and derived blocks."""
    form = form_of(given)
    keys = unpasted(given, group)
    sentences = list(_pasted(given, keys))
    symmetry = _symmetry(keys["symmetry"]) if "symmetry" in keys else None
    by_halves = values.flag(keys.get("halves", False), "halves")
    if by_halves and symmetry is None:
        raise InputError('halves needs symmetry, to say how each block is completed: "ksss", for instance')
    cyclotomy.require_consistent(keys, form)
    if form in complementary.FORMS:
        if by_halves or "derived" in keys:
            raise InputError(f"{form} gives all four blocks, so it goes with neither halves nor derived")
        return _complementary(keys, form, group, symmetry, sentences)

    keys[form] = rows(keys[form], form) if form == "sequences" else values.items(keys[form], form)
    if not keys[form]:
        raise InputError(f"{form} is empty; a claim needs at least one block")
    if form == "sequences" and isinstance(given[form], str):
        sentences.append(_read_as(form, keys[form], "row", "signs"))
    sources = derived.sources(keys["derived"], len(keys[form])) if "derived" in keys else None
    _require_letters(symmetry, len(sources or keys[form]))
    letters = derived.listed_letters(sources, symmetry) if sources and symmetry and by_halves else symmetry
    if by_halves and letters and form == "sequences":
        keys[form] = halves.whole_rows(keys[form], letters, group, sentences)
    listed = (
        cyclotomy.read_classes(keys, sentences) if "classes" in keys else read_blocks(keys, group, places)
    )
    blocks: Blocks = listed
    if by_halves and letters:
        if form == "sequences":
            blocks = halves.MirroredRows(listed.group, listed.sequences, listed.cosets, listed.written)
        else:
            blocks = halves.whole_sets(listed, letters, sentences)
    require_invariant(blocks, listed.places)
    if sources:
        blocks = derived.derive(blocks, sources, sentences, in_field="field" in keys)
    return Expanded(blocks, keys.get("sizes"), symmetry, (), sentences)


def _complementary(
    keys: dict[str, Any], form: str, group: Group | None, symmetry: str | None, sentences: list[str]
) -> Expanded:
    sequences = complementary.blocks(keys.pop(form), form, sentences)
    length = sequences.shape[1]
    if group and group.order != length:
        raise InputError(f"{form} gives blocks of length {length:,}, but the group is {group}")
    _require_letters(symmetry, len(sequences))
    places = [f"block {k} of {form}" for k in range(len(sequences))]
    blocks = _plain(read_blocks(keys | {"sequences": list(sequences)}, group))
    require_invariant(blocks, places)
    properties = ["aperiodic"] if form in complementary.APERIODIC else []
    return Expanded(blocks, keys.get("sizes"), symmetry, properties, sentences)


def _plain(blocks: ListedBlocks) -> Blocks:
    """The same blocks, now that the user's places no longer point into them."""
    return Blocks(blocks.group, blocks.sequences, blocks.cosets, blocks.written)


def _pasted(given: Mapping[str, Any], keys: Mapping[str, Any]) -> list[str]:
    sentences = []
    if isinstance(given.get("cosets"), str) and isinstance(keys["cosets"], list):
        sentences.append(f"The pasted cosets are those of {listed(list(map(_first, keys['cosets'])))}.")
    for form in SET_FORMS:
        if isinstance(given.get(form), str):
            sentences.append(_read_as(form, keys[form], "set", "members"))
    return sentences


def _read_as(form: str, lists: list[Any], noun: str, members: str) -> str:
    lengths = listed(list(map(len, lists)))
    return f"The pasted {form} are read as {counted(len(lists), noun)}, with {lengths} {members}."


def _first(coset: Any) -> Any:
    return coset[0] if isinstance(coset, list) and coset else coset


def _symmetry(value: Any) -> str:
    """Papers write the letters as (kss*), and a list of them does too."""
    pieces = values.items(value, "symmetry") if values.is_list(value) else [value]
    if all(isinstance(piece, str) for piece in pieces):
        letters = "".join(c for c in "".join(pieces).replace("∗", "*") if c not in "(), ")
        if not letters.strip("sk*"):
            return letters
    raise InputError(f"symmetry is {values.shown(value)}, but must have s, k or * for each block")


def _require_letters(symmetry: str | None, count: int) -> None:
    if symmetry is not None and len(symmetry) != count:
        raise InputError(
            f"symmetry has {counted(len(symmetry), 'letter')}, but the claim has {counted(count, 'block')}"
        )
