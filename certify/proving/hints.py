"""Hints for a refuted family: the one misprint that would explain it. They decide nothing.

Cheap filters leave a few candidates, and the prover's own decision confirms each. The search is
bounded by counts, never by the clock, so that a certificate is the same on every machine.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import TypeAlias

import numpy as np

from certify.algebra.design import Design
from certify.algebra.signs import Integers, Signs
from certify.claims.types import FamilyClaim
from certify.proving import analysis, borders
from certify.proving.analysis import Values
from certify.proving.certificate import Parts

_SIGNS = 2**17  # No search in a family with more signs.
_PAIRS = 2**21  # The most exchanges of one index for another.
_SHIFTS = 32  # The most differences to filter by.
_TRIALS = 8  # The most candidates of each sort to decide in full.
_ARRAY_SIZE = 4  # The largest array in which to look for a wrong sign.
_HINTS = 3

Change: TypeAlias = tuple[str, FamilyClaim]


def hints(given: FamilyClaim, claim: FamilyClaim, values: Values, parts: Parts) -> list[str]:
    """`claim` is `given` with any border that the prover found."""
    found = []
    if claim.blocks.sequences.size <= _SIGNS:
        changes = islice(_block_changes(given, claim, values), _TRIALS)
        found = [text for text, changed in changes if _true(changed, Values(changed.blocks))]
        if not found and claim.design and (witness := parts["orthogonality"]):
            rows = witness["rows"]
            border = _border_changes(given, claim.design, rows) if given is claim else iter(())
            array = () if parts.get("lambda") else _array_changes(given, claim.design, rows)
            changes = islice(chain(islice(border, _TRIALS), array), 2 * _TRIALS)
            found = [text for text, changed in changes if _true(changed, values)]
    sentences = [f"{text} would make the claim true." for text in found[:_HINTS]]
    return sentences or list(_other_claims(claim, values, parts))


def _true(claim: FamilyClaim, values: Values) -> bool:
    return not any(analysis.decide(borders.complete(claim, values), values).values())


def _other_claims(claim: FamilyClaim, values: Values, parts: Parts) -> Iterator[str]:
    if parts.get("sizes") and sorted(claim.sizes or ()) == sorted(claim.blocks.sizes):
        yield "The stated sizes are right, but in another order than the blocks."
    totals = values.counts.sum(axis=0)[1:]
    if claim.design and parts["orthogonality"] and len(totals) and totals.min() == totals.max():
        t = len(claim.design.sequences)
        bare = not claim.design.border.width and t == len(claim.design.array)
        if bare and t in (1, 2, 4) and values.autocorrelations[:, 1].sum() == -t:
            yield f"The autocorrelations sum to -{t}: with a border, the order would be {claim.size + t}."
        if any(1 < size < len(totals) for size in claim.blocks.sizes):  # Otherwise that is trivial.
            yield f'The blocks are a difference family with lambda = {totals[0]}; array = "none" claims that.'


def _block_changes(given: FamilyClaim, claim: FamilyClaim, values: Values) -> Iterator[Change]:
    """Flips of one unit of a block (an orbit, or an element), and exchanges of two."""
    blocks, design = claim.blocks, claim.design
    n = blocks.group.order
    by_orbits = blocks.cosets is not None
    unit = blocks.cosets.index if blocks.cosets else np.arange(n)
    members = blocks.cosets.representatives if blocks.cosets else np.arange(n)

    # A true claim has weighted autocorrelations that, with the border's share, are flat off 0.
    weights = np.ones(len(blocks.sequences), np.int64)
    residual = np.zeros(n, np.int64)
    if design:
        weights = np.bincount([word.block for word in design.array[0]], minlength=len(weights))
        left = design.border.left.astype(np.int64)
        residual += (left @ left[0])[design.fibres]
    residual += weights @ values.autocorrelations
    shifts = _telling_shifts(residual)
    moves = [blocks.group.sums([d])[0] for d in shifts]

    pairs = sum(int((a[members] < 0).sum()) * int((a[members] > 0).sum()) for a in blocks.sequences)
    exchange = pairs <= _PAIRS and (by_orbits or "sequences" not in blocks.written)
    for k, a in enumerate(blocks.sequences):
        i, j = _candidates(a[members], exchange)
        level: Integers = np.zeros(len(i), np.int64)
        for number, (d, moved) in enumerate(zip(shifts, moves, strict=True)):
            after = residual[d] + weights[k] * _effect(a, moved, unit, i, j)
            level = after if number == 0 and not design else level
            keep = after == level
            i, j, level = i[keep], j[keep], level[keep]
            if not len(i):
                break
        for units in zip(i.tolist(), j.tolist(), strict=True):
            flipped = [u for u in units if u < len(members)]
            sequences = blocks.sequences.copy()
            sequences[k, np.isin(unit, flipped)] *= -1
            if text := _describe(claim, k, flipped, members):
                yield text, _with_sequences(given, sequences)


def _telling_shifts(residual: Integers) -> list[int]:
    """Non-zero shifts from the whole range of the residual, its two extremes first."""
    ranked = 1 + np.argsort(residual[1:], kind="stable")
    spread = np.arange(_SHIFTS) * len(ranked) // _SHIFTS
    ends = np.column_stack([ranked[spread], ranked[::-1][spread]]).ravel() if len(ranked) else ranked
    return list(dict.fromkeys(ends.tolist()))[:_SHIFTS]


def _candidates(signs: Signs, exchange: bool) -> tuple[Integers, Integers]:
    """Pairs of units to flip. One past the last unit stands for none."""
    m = len(signs)
    inside, outside = (np.flatnonzero(signs * side > 0) if exchange else np.arange(0) for side in (-1, 1))
    i = np.concatenate([np.arange(m), np.repeat(inside, len(outside))])
    return i, np.concatenate([np.full(m, m), np.tile(outside, len(inside))])


def _effect(a: Signs, moved: Integers, unit: Integers, i: Integers, j: Integers) -> Integers:
    """The change of Σ a(g)·a(g + d) when units i and j flip: a term turns if just one end does."""
    m = int(unit.max()) + 2
    crossing = unit != unit[moved]
    starts, ends, terms = unit[crossing], unit[moved][crossing], (a * a[moved])[crossing].astype(np.int64)
    alone = np.zeros(m, np.int64)
    np.add.at(alone, starts, terms)
    np.add.at(alone, ends, terms)
    # The terms between i and j are in both their sums, and do not turn.
    keys = np.minimum(starts, ends) * m + np.maximum(starts, ends)
    order = np.argsort(keys)
    running = np.concatenate([[0], np.cumsum(terms[order])])
    wanted = np.minimum(i, j) * m + np.maximum(i, j)
    both = (
        running[np.searchsorted(keys[order], wanted, "right")] - running[np.searchsorted(keys[order], wanted)]
    )
    return np.asarray(4 * both - 2 * (alone[i] + alone[j]))


def _describe(claim: FamilyClaim, k: int, flipped: list[int], members: Integers) -> str | None:
    """The change in the claim's own terms, if it has terms for it."""
    blocks = claim.blocks
    written, cosets = blocks.written, blocks.cosets
    if "index_sets" in written and cosets:
        if max(flipped) >= len(cosets.named):
            return None
        place, names = f"index_sets[{k}]", [f"index {u}" for u in flipped]
    elif "sequences" in written and not cosets:
        return f"Changing the sign at position {flipped[0]} (counted from 0) of sequences[{k}]"
    elif cosets:
        form = next(form for form in ("orbits", "blocks", "sequences") if form in written)
        own = {int(cosets.index[x]): x for x in written["orbits"][k]} if form == "orbits" else {}
        place, names = f"{form}[{k}]", [f"the orbit of {own.get(u, members[u])}" for u in flipped]
    else:
        place, names = f"blocks[{k}]", [f"element {blocks.group.element(u)}" for u in flipped]
    if len(flipped) == 2:
        return f"Changing {names[0]} to {names[1]} in {place}"
    inside = blocks.sequences[k, members[flipped[0]]] < 0
    return f"Dropping {names[0]} from {place}" if inside else f"Adding {names[0]} to {place}"


def _with_sequences(claim: FamilyClaim, sequences: Signs) -> FamilyClaim:
    design = replace(claim.design, sequences=sequences) if claim.design else None
    return replace(claim, blocks=replace(claim.blocks, sequences=sequences), design=design)


def _border_changes(claim: FamilyClaim, design: Design, rows: list[int]) -> Iterator[Change]:
    """A wrong sign spoils every product of its row, so it lies in one of the witness's rows."""
    border, w = design.border, design.border.width
    if not w:
        return
    products = analysis.border_products(design)
    wrong = products["top_body"]
    folded = np.vstack(list(design.folded().strips()))
    for r in rows:
        if r < w:
            # Flipping an entry takes twice its term off each product of its row with the body.
            terms = {"corner": border.corner[r] * border.left, "top": border.top[r] * folded}
            index, errors = r, wrong[r]
        else:
            i, g = divmod(r - w, design.group.order)
            index = i * border.quotient.order + int(design.fibres[g])
            terms, errors = {"left": border.left[index] * border.corner}, wrong[:, index]
        for part, table in terms.items():
            for column in np.flatnonzero((2 * table == errors[:, None]).all(axis=0)).tolist():
                signs = getattr(border, part).copy()
                signs[index, column] *= -1
                changed = replace(design, border=replace(border, **{part: signs}))
                text = f"Changing the sign at position {column} (counted from 0) of border.{part}[{index}]"
                yield text, replace(claim, design=changed)


def _array_changes(given: FamilyClaim, design: Design, rows: list[int]) -> Iterator[Change]:
    if given.design is None or len(design.array) > _ARRAY_SIZE:
        return
    w, n = design.border.width, design.group.order
    for i in sorted({(r - w) // n for r in rows if r >= w}):
        for j, word in enumerate(design.array[i]):
            array = [list(row) for row in design.array]
            array[i][j] = replace(word, sign=-word.sign)
            changed = replace(given.design, array=tuple(map(tuple, array)))
            yield (
                f"Changing {word} to {array[i][j]} as word {j} of array[{i}]",
                replace(given, design=changed),
            )
