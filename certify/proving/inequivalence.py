"""Deciding whether two families over a cyclic group are equivalent."""

from collections.abc import Callable, Iterator, Mapping
from itertools import product
from math import gcd
from typing import Any

import numpy as np

from certify import limits
from certify.algebra import ring
from certify.algebra.signs import Signs, tally
from certify.claims.types import Blocks, Claim, FamilyClaim, Json
from certify.errors import InputError, agree
from certify.progress import track
from certify.proving.certificate import assemble

_INVARIANTS: Mapping[str, Callable[[Blocks], list[Any]]] = {
    "shape": lambda blocks: [blocks.group.order, len(blocks.sequences)],
    "row_sums": lambda blocks: sorted(abs(blocks.group.order - 2 * size) for size in blocks.sizes),
    "autocorrelations": lambda blocks: sorted(
        tally(ring.autocorrelation(blocks.group, a)[1:]) for a in blocks.sequences
    ),
}


def prove_inequivalence(first: Claim, second: Claim) -> Json:
    ours, theirs = _comparable(first, "first"), _comparable(second, "second")
    steps: list[Json] = []
    witness = None
    for rule, invariant in _INVARIANTS.items():
        steps.append({"rule": rule, "first": invariant(ours), "second": invariant(theirs)})
        if steps[-1]["first"] != steps[-1]["second"]:
            break
    else:
        tried, witness = _exhaust(ours.sequences, theirs.sequences)
        steps.append({"rule": "exhaustion", "multipliers": tried})
    claim = {"first": ours.written, "second": theirs.written}
    notes = {"first": dict(first.notes), "second": dict(second.notes)}
    return assemble("inequivalence", claim, steps, {"inequivalent": witness}, notes)


def _comparable(claim: Claim, which: str) -> Blocks:
    if not isinstance(claim, FamilyClaim):
        raise InputError(
            f"the {which} source is a matrix; equivalence is decided for families of blocks only"
        )
    blocks = claim.blocks
    if not blocks.group.cyclic:
        raise InputError(
            f"the {which} family is over {blocks.group}; equivalence is decided over one Z_n only"
        )
    limits.require(f"the {which} family's length", blocks.group.order, limits.COMPARED_ORDER)
    limits.require(f"the {which} family's number of blocks", len(blocks.sequences), limits.COMPARED_BLOCKS)
    limits.require(f"the {which} family's number of signs", blocks.sequences.size, limits.COMPARED_SIGNS)
    return blocks


def _exhaust(ours: Signs, theirs: Signs) -> tuple[int, Json | None]:
    """How many units were tried, and the map of the first that works."""
    n = ours.shape[1]
    units = [u for u in range(n) if gcd(u, n) == 1]
    # Read twice over, a sequence holds each of its translates: at offset c, the one to shift by c.
    targets = [np.tile(a, 2).tobytes() for a in theirs]
    for tried, unit in enumerate(track(units, "Trying multipliers", unit="unit"), 1):
        divided = np.arange(n) * pow(unit, -1, n) % n
        free = dict(enumerate(targets))
        moves = []
        for a in ours:
            move = next(_moves(a[divided], free), None)
            if move is None:
                break
            del free[move["to"]]
            moves.append(move)
        else:
            for a, move in zip(ours, moves, strict=True):
                agree(
                    "the image of a block",
                    _image(a, unit, move),
                    np.flatnonzero(theirs[move["to"]] < 0).tolist(),
                )
            return tried, {"multiplier": unit, "moves": moves}
    return len(units), None


def _moves(a: Signs, targets: Mapping[int, bytes]) -> Iterator[Json]:
    negated = np.roll(a[::-1], 1)
    forms = {
        (negate, complement): ((negated if negate else a) * (-1 if complement else 1)).tobytes()
        for negate, complement in product((False, True), repeat=2)
    }
    for to, target in targets.items():
        for (negate, complement), form in forms.items():
            if (shift := target.find(form)) >= 0:
                yield {"to": to, "negate": negate, "shift": shift, "complement": complement}


def _image(a: Signs, unit: int, move: Json) -> list[int]:
    """The move applied to the block as a set."""
    block = np.flatnonzero(a > 0 if move["complement"] else a < 0)
    return sorted((((-unit if move["negate"] else unit) * block + move["shift"]) % len(a)).tolist())
