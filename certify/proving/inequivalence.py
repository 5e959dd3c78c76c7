"""Deciding whether families over cyclic groups are equivalent."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from math import gcd
from typing import Any

import numpy as np

from certify import limits
from certify.algebra import ring
from certify.algebra.invariants import digest
from certify.algebra.signs import Signs, spell, tally
from certify.claims.types import Blocks, FamilyClaim, Json
from certify.claims.values import repeat
from certify.errors import Fault, InputError, agree
from certify.progress import track
from certify.proving.certificate import assemble

_CANONICAL_WORK = 2**24  # The format's limit on b·n² for each family of a classification.
_COMPLEMENT = str.maketrans("+-", "-+")

_INVARIANTS: Mapping[str, Callable[[Blocks], list[Any]]] = {
    "shape": lambda blocks: [blocks.group.order, len(blocks.sequences)],
    "row_sums": lambda blocks: sorted(abs(blocks.group.order - 2 * size) for size in blocks.sizes),
    "autocorrelations": lambda blocks: sorted(
        tally(ring.autocorrelation(blocks.group, a)[1:]) for a in blocks.sequences
    ),
}


def prove_inequivalence(first: FamilyClaim, second: FamilyClaim, unread: Json) -> Json:
    """`unread` holds the notes on the parts of the sources that were not checked or not read."""
    ours, theirs = _comparable(first, "the first family"), _comparable(second, "the second family")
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
    notes = {"first": dict(first.notes), "second": dict(second.notes), **unread}
    return assemble("inequivalence", claim, steps, {"inequivalent": witness}, notes)


def prove_family_classes(claims: Sequence[FamilyClaim], notes: Json) -> Json:
    """Each family is brought to a canonical form once, so no pair has to be searched."""
    families = [_classifiable(claim, f"family {i}") for i, claim in enumerate(claims)]
    digests = [digest(_canonical_form(family)) for family in track(families, "Comparing", unit="family")]
    witness = None
    if twice := repeat(int(text, 16) for text in digests):
        i, j = twice
        _, moves = _exhaust(families[i], families[j])
        if moves is None:
            raise Fault("two families have the same canonical form, but no unit takes one to the other")
        witness = {"objects": [i, j], **moves}
    claim = {"families": [spell(family) for family in families]}
    step = {"rule": "canonical_forms", "digests": digests}
    return assemble("family_classes", claim, [step], {"inequivalent": witness}, notes)


def _cyclic(claim: FamilyClaim, name: str) -> Blocks:
    blocks = claim.blocks
    if not blocks.group.cyclic:
        raise InputError(
            f"{name} is over {blocks.group}; families are compared over one Z_n only."
            " To compare their matrices, add --as matrix"
        )
    limits.require(f"{name}'s number of blocks", len(blocks.sequences), limits.COMPARED_BLOCKS)
    return blocks


def _comparable(claim: FamilyClaim, name: str) -> Blocks:
    blocks = _cyclic(claim, name)
    limits.require(f"{name}'s length", blocks.group.order, limits.COMPARED_ORDER)
    limits.require(f"{name}'s number of signs", blocks.sequences.size, limits.COMPARED_SIGNS)
    return blocks


def _classifiable(claim: FamilyClaim, name: str) -> Signs:
    sequences = _cyclic(claim, name).sequences
    b, n = sequences.shape
    limits.require(f"{name}'s number of blocks times its length squared", b * n * n, _CANONICAL_WORK)
    return sequences


def _canonical_form(sequences: Signs) -> list[str]:
    """The first, over all units, of the sorted lists of the blocks' least forms.

    >>> _canonical_form(np.int8([[1, -1, 1, -1, 1], [-1, -1, -1, -1, -1]]))
    ['+++++', '+++--']
    """
    n = sequences.shape[1]
    # Negating is a move of each block, so the units u and −u give the same list.
    units = [u for u in range(n // 2 + 1) if gcd(u, n) == 1]
    return min(sorted(map(_least_form, spell(sequences[:, np.arange(n) * u % n]))) for u in units)


def _least_form(signs: str) -> str:
    complement = signs.translate(_COMPLEMENT)
    return min(map(_least_shift, (signs, signs[::-1], complement, complement[::-1])))


def _least_shift(signs: str) -> str:
    """In ASCII + comes before -, so the least shift starts with a longest run of +."""
    n, twice = len(signs), signs * 2
    run = max(twice.split("-"), key=len)
    if not 0 < len(run) < n:
        return signs  # All its signs are the same.
    starts = (found.start() for found in re.finditer(re.escape(run), twice))
    return min(twice[start : start + n] for start in starts if start < n)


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
