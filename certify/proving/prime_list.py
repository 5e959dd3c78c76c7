"""The paper's statement about the integers that it leaves open."""

from collections.abc import Mapping
from typing import Any

from certify.claims.types import Json
from certify.proving.certificate import Parts, assemble, comparison


def prove_prime_list(integers: list[int], bound: int, small: list[int], notes: Mapping[str, Any]) -> Json:
    """Each integer is a prime that is 3 modulo 4, and exactly those in `small` have 4n < bound."""
    from sympy import factorint  # slow to import

    factors = [sorted(map(int, factorint(n, multiple=True))) for n in integers]
    composite = (n for n, primes in zip(integers, factors, strict=True) if primes != [n])
    parts: Parts = {
        "prime": next(({"integer": n} for n in composite), None),
        "residue": next(({"integer": n} for n in integers if n % 4 != 3), None),
        "small": comparison(small, [n for n in integers if 4 * n < bound]),
    }
    step = {
        "rule": "factors",
        "factors": factors,
        "residues": [n % 4 for n in integers],
        "orders": [4 * n for n in integers],
    }
    return assemble(
        "prime_list", {"integers": integers, "bound": bound, "small": small}, [step], parts, notes
    )
