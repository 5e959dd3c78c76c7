"""Writes the benchmark's inputs into the current folder: `python inputs.py NAME...`."""

import json
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

# Each order is a product of orders of Paley matrices, p + 1.
PRIMES = {4000: (19, 199), 16000: (3, 19, 199), 32768: (7, 31, 127)}


def legendre(p: int) -> NDArray[np.int8]:
    sequence = np.ones(p, np.int8)
    sequence[np.arange(1, p) ** 2 % p] = -1
    return sequence


def paley(p: int) -> NDArray[np.int8]:
    h = np.ones((p + 1, p + 1), np.int8)
    h[0, 0] = -1
    h[1:, 1:] = [np.roll(legendre(p), g) for g in range(p)]
    return h


def write_matrix(path: Path) -> None:
    h = np.ones((1, 1), np.int8)
    for p in PRIMES[int(path.stem)]:
        h = np.kron(h, paley(p)).astype(np.int8)
    with path.open("wb") as file:
        for row in h:
            file.write(row.tobytes().replace(b"\x01", b"1,").replace(b"\xff", b"-1,")[:-1] + b"\n")


def write_family(path: Path) -> None:
    if path.stem == "legendre":
        sequences = np.array([legendre(1_000_003)] * 2)
    else:
        # With one block alone multiplied, every invariant agrees, so all 630 units must be tried.
        sequences = np.random.default_rng(0).choice(np.array([-1, 1], np.int8), (4, 631))
        if path.stem == "second":
            sequences[3] = sequences[3, 2 * np.arange(631) % 631]
    path.write_text(json.dumps({"sequences": ["".join(np.where(a > 0, "+", "-")) for a in sequences]}))


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:]):
        (write_matrix if path.suffix == ".csv" else write_family)(path)
