"""M·Mᵀ for an array M, whatever its blocks are.

The blocks and their transposes commute, so they are the variables of a polynomial ring. With
R·X = X′·R and R² = I, every product of words is p + q·R for two such polynomials.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeAlias

from certify.algebra.arrays import LETTERS, Array, Word

Monomial: TypeAlias = tuple[str, str]  # two factors such as A or B', in ASCII order
Polynomial: TypeAlias = tuple[tuple[Monomial, int], ...]


@dataclass(frozen=True)
class Entry:
    """plain + reflected·R."""

    plain: Polynomial
    reflected: Polynomial = ()

    def __str__(self) -> str:
        terms = [(x + y, c) for (x, y), c in self.plain] + [(x + y + "R", c) for (x, y), c in self.reflected]
        signed = (f"{'+' if c > 0 else '-'}{abs(c) if abs(c) > 1 else ''}{text}" for text, c in sorted(terms))
        return " ".join(signed) or "0"


@lru_cache(maxsize=16)
def times_transpose(array: Array) -> list[list[Entry]]:
    import flint  # slow to import, and only arrays need it

    blocks = 1 + max(word.block for row in array for word in row)
    names = [letter + prime for letter in LETTERS[:blocks] for prime in ("", "'")]
    polynomials = flint.fmpz_mpoly_ctx.get(names, "lex")
    variables, zero = polynomials.gens(), polynomials.constant(0)

    def parts(word: Word, primed: bool) -> tuple[Any, Any]:
        """(p, q) with word = p + q·R; or (p′, q′)."""
        x = word.sign * variables[2 * word.block + (word.transposed != primed)]
        return (zero, x) if word.reflected else (x, zero)

    def product(first: Word, second: Word) -> tuple[Any, Any]:
        """(p + qR)(r + sR)ᵀ = (p + qR)(r′ + sR) = (pr′ + qs′) + (ps + qr)R."""
        (p, q), (r, s), (r_, s_) = parts(first, False), parts(second, False), parts(second, True)
        return p * r_ + q * s_, p * s + q * r

    def terms(polynomial: Any) -> Polynomial:
        found = []
        for exponents, coefficient in polynomial.terms():
            x, y = (name for name, power in zip(names, exponents, strict=True) for _ in range(power))
            found.append(((x, y), int(coefficient)))
        return tuple(sorted(found))

    words = {word for row in array for word in row}
    products = {(first, second): product(first, second) for first in words for second in words}

    def entry(upper: tuple[Word, ...], lower: tuple[Word, ...]) -> Entry:
        plain, reflected = zip(*(products[pair] for pair in zip(upper, lower, strict=True)), strict=True)
        return Entry(terms(sum(plain, zero)), terms(sum(reflected, zero)))

    return [[entry(upper, lower) for lower in array] for upper in array]
