"""The keys `base`, `turyn` and `t_sequences`: four sequences that stand for four blocks."""

import re
from typing import Any

import numpy as np

from certify.algebra.sequences import base_of_turyn, blocks_of_base, blocks_of_t_sequences
from certify.algebra.signs import Signs, first
from certify.claims import values
from certify.claims.blocks import require_size
from certify.claims.printed.rows import rows
from certify.claims.printed.tokens import without_layout
from certify.errors import InputError
from certify.text import counted, listed

APERIODIC = ("base", "turyn")  # Their own identity is the property `aperiodic` of their blocks.
FORMS = (*APERIODIC, "t_sequences")
_HEX = re.compile(r"\s*(?:0[xX])?([0-9a-fA-F][0-9a-fA-F\s]*)[.,;]?\s*")


def blocks(value: Any, form: str, sentences: list[str]) -> Signs:
    """The four blocks that the value of this key stands for. What was done is added to `sentences`."""
    if form == "t_sequences":
        found = _t_sequences(value)
        sentences.append(
            f"T-sequences of length {found.shape[1]:,} stand for the blocks"
            " T1+T2+T3+T4, -T1+T2+T3-T4, -T1-T2+T3+T4, -T1+T2-T3+T4."
        )
        return blocks_of_t_sequences(found)
    base = base_of_turyn(_turyn(value, sentences)) if form == "turyn" else _base(value)
    sentences.append(
        f"Base sequences A, B, C, D of lengths {_lengths(base)} stand for the blocks (A, C), (A, -C),"
        " (B, D), (B, -D); the property aperiodic is their own identity."
    )
    return blocks_of_base(base)


def turyn_of_hex(digits: str) -> list[Signs]:
    """X, Y, Z, W from the code of Best, Đoković, Kharaghani and Ramp (J. Combin. Des. 21, 2013).

    Digit i has the bits of x_i, y_i, z_i, w_i from the top, 1 for −1, and the last has those of x, y, z.
    The length n is even, so an odd number of digits leaves out a last digit 1.

    >>> [a.tolist() for a in turyn_of_hex("0")]
    [[1, 1], [1, 1], [1, -1], [1]]
    """
    numbers = np.array([int(digit, 16) for digit in digits + ("1" if len(digits) % 2 else "")], np.int8)
    if numbers[-1] > 0b111:
        raise InputError(
            f"turyn: the last of {len(digits):,} digits is {digits[-1]}, but it has only the three bits"
            " of x, y and z; is a digit lost?"
        )
    numbers[-1] <<= 1
    x, y, z, w = ((1 - 2 * (numbers >> bit & 1)).astype(np.int8) for bit in (3, 2, 1, 0))
    return [x, y, z, w[:-1]]


def _turyn(value: Any, sentences: list[str]) -> list[Signs]:
    if isinstance(value, int):
        raise InputError("turyn must be in quotes, or the hex digits lose their leading zeros")
    if isinstance(value, str) and (code := _HEX.fullmatch(without_layout(value))):
        digits = "".join(code[1].split())
        require_size(4, 3 * len(digits) - 1)
        found = turyn_of_hex(digits)
        last = ", and a last digit 1 that is left out," if len(digits) % 2 else ""
        sentences.append(f"The code of {counted(len(digits), 'hex digit')}{last} gives X, Y, Z, W.")
    elif isinstance(value, str) and not set(value) & set("+-−"):
        stray = re.search(r"[^0-9a-fA-F\s]|$", without_layout(value))
        place = stray.start() if stray else 0
        raise InputError(f"turyn: character {place + 1} is {value[place : place + 1]!r}, not a hex digit")
    else:
        found = _four(value, "turyn")
    x, y, z, w = map(len, found)
    if not x == y == z == w + 1:
        raise InputError(f"turyn has the lengths {_lengths(found)}, but X, Y, Z, W must have n, n, n, n - 1")
    sentences.append(
        f"Turyn-type sequences X, Y, Z, W of lengths {_lengths(found)} stand for the base sequences"
        " (Z, W), (Z, -W), X, Y."
    )
    return found


def _base(value: Any) -> list[Signs]:
    found = _four(value, "base")
    a, b, c, d = map(len, found)
    if a != b or c != d or a + c == 0:
        raise InputError(f"base has the lengths {_lengths(found)}, but A, B, C, D must have m, m, n, n")
    return found


def _four(value: Any, key: str) -> list[Signs]:
    return [values.signs(row, f"{key}[{k}]") for k, row in enumerate(_four_rows(value, key))]


def _four_rows(value: Any, key: str) -> list[Any]:
    found = rows(value, key)
    if len(found) != 4:
        raise InputError(f"{key} must have four sequences, but has {len(found):,}")
    return found


def _t_sequences(value: Any) -> Signs:
    found = [_ternary(row, f"t_sequences[{k}]") for k, row in enumerate(_four_rows(value, "t_sequences"))]
    if len(set(map(len, found))) != 1 or len(found[0]) == 0:
        raise InputError(f"t_sequences has the lengths {_lengths(found)}, but they must be equal, and not 0")
    table = np.array(found)
    cover = np.count_nonzero(table, axis=0)
    if (i := first(cover != 1)) is not None:
        raise InputError(
            f"t_sequences: at position {i} (counted from 0), {cover[i]} of the rows are not 0;"
            " exactly one must be"
        )
    return table


def _ternary(row: Any, place: str) -> Signs:
    """A string that `rows` has spelled in +, - and 0, or a list of ±1 and 0."""
    if isinstance(row, str):
        return np.array(["-0+".index(c) - 1 for c in row], np.int8)
    entries = values.integers(row, place)
    for i, x in enumerate(entries):
        if abs(x) > 1:
            raise InputError(f"{place}[{i}] is {x}, not 1, -1 or 0")
    return np.array(entries, np.int8)


def _lengths(sequences: list[Signs]) -> str:
    return listed([len(sequence) for sequence in sequences])
