"""One misprint in a block: a cell too many, a cell too few, or one cell in the place of another.

A true claim has a *residual* that is flat: the blocks' autocorrelations, weighted as in the array's first
row, with the border's share. Changing a cell moves the residual at each shift by an amount that is quick to
compute, so a few shifts rule out nearly all changes.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from certify.algebra.signs import Integers, Signs
from certify.claims.blocks import ListedBlocks
from certify.claims.types import FamilyClaim
from certify.proving.analysis import Values
from certify.proving.hints.amendment import Amendment
from certify.proving.hints.cells import Cells

_MOST_EXCHANGES = 2**21  # With more, only single cells are tried.
_MOST_SHIFTS = 32


def misprints(given: FamilyClaim, claim: FamilyClaim, values: Values) -> Iterator[Amendment]:
    """There are none in blocks that notation has made, since the user wrote no such blocks."""
    blocks = claim.blocks
    if not isinstance(blocks, ListedBlocks):
        return
    cells = Cells.of(blocks)
    weights, residual = _residual(claim, values)
    shifts = {d: blocks.group.sums([d])[0] for d in _telling_shifts(residual)}
    inside = blocks.sequences[:, cells.representatives] < 0
    exchanges = int(np.count_nonzero(inside, axis=1) @ np.count_nonzero(~inside, axis=1))
    with_exchanges = exchanges <= _MOST_EXCHANGES and not cells.are_signs

    for k, sequence in enumerate(blocks.sequences):
        first, second = _changes(inside[k], with_exchanges)
        # A matrix needs the level 0. A difference family may have any, so its first shift sets the level.
        level: Integers | None = np.zeros(len(first), np.int64) if claim.design else None
        for d, shifted in shifts.items():
            after = residual[d] + weights[k] * _autocorrelation_change(
                sequence, shifted, cells, first, second
            )
            flat = after == (after if level is None else level)
            first, second, level = first[flat], second[flat], after[flat]
            if not len(first):
                break
        for pair in zip(first.tolist(), second.tolist(), strict=True):
            changed = [cell for cell in pair if cell < len(cells)]
            if words := cells.describe(k, changed):
                sequences = blocks.sequences.copy()
                sequences[k, np.isin(cells.numbers, changed)] *= -1
                yield Amendment(words, _with_sequences(given, sequences))


def _residual(claim: FamilyClaim, values: Values) -> tuple[Integers, Integers]:
    """The weight of each block, and the residual at each shift."""
    count, design = len(claim.blocks.sequences), claim.design
    if design is None:
        return np.ones(count, np.int64), values.autocorrelations.sum(axis=0)
    weights = np.bincount([word.block for word in design.array[0]], minlength=count)
    left = design.border.left.astype(np.int64)
    return weights, weights @ values.autocorrelations + (left @ left[0])[design.fibres]


def _telling_shifts(residual: Integers) -> list[int]:
    """Non-zero shifts from the whole range of the residual, its two extremes first."""
    ranked = 1 + np.argsort(residual[1:], kind="stable")
    spread = np.arange(_MOST_SHIFTS) * len(ranked) // _MOST_SHIFTS
    ends = np.column_stack([ranked[spread], ranked[::-1][spread]]).ravel() if len(ranked) else ranked
    return list(dict.fromkeys(ends.tolist()))[:_MOST_SHIFTS]


def _changes(inside: NDArray[np.bool_], with_exchanges: bool) -> tuple[Integers, Integers]:
    """Pairs of cells to change, as two lists. For a single cell, the second is one past the last."""
    count = len(inside)
    first, second = np.arange(count), np.full(count, count)
    if not with_exchanges:
        return first, second
    dropped, added = np.flatnonzero(inside), np.flatnonzero(~inside)
    return np.append(first, np.repeat(dropped, len(added))), np.append(second, np.tile(added, len(dropped)))


def _autocorrelation_change(
    a: Signs, shifted: Integers, cells: Cells, first: Integers, second: Integers
) -> Integers:
    """The change of Σ a(g)·a(g + d) when two cells change their signs; `shifted` lists each g + d.

    A term changes its sign if just one of g and g + d lies in those cells.
    """
    base = len(cells) + 1
    crossing = cells.numbers != cells.numbers[shifted]
    starts, ends = cells.numbers[crossing], cells.numbers[shifted][crossing]
    terms = (a * a[shifted])[crossing].astype(np.int64)
    touching = np.zeros(base, np.int64)
    np.add.at(touching, starts, terms)
    np.add.at(touching, ends, terms)

    # The terms between the two cells touch both, and keep their signs. Sorted by pair, each pair's are a run.
    pairs = np.minimum(starts, ends) * base + np.maximum(starts, ends)
    order = np.argsort(pairs)
    pairs, running = pairs[order], np.concatenate([[0], np.cumsum(terms[order])])
    wanted = np.minimum(first, second) * base + np.maximum(first, second)
    between = running[np.searchsorted(pairs, wanted, "right")] - running[np.searchsorted(pairs, wanted)]
    return np.asarray(4 * between - 2 * (touching[first] + touching[second]))


def _with_sequences(claim: FamilyClaim, sequences: Signs) -> FamilyClaim:
    design = replace(claim.design, sequences=sequences) if claim.design else None
    return replace(claim, blocks=replace(claim.blocks, sequences=sequences), design=design)
