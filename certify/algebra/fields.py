"""Finite fields GF(q) = F_p[x]/(f), in which x is primitive.

An element is handled by its position in the additive group: c₀ + c₁x + c₂x² + … has the position
c₀ + c₁p + c₂p² + …. So the elements of the prime field are their own positions.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import numpy as np

from certify import limits
from certify.algebra.group import Group, element_order
from certify.algebra.signs import Integers, Signs
from certify.errors import InputError


def prime_power(q: int) -> tuple[int, int] | None:
    """The prime p and the exponent k with q = pᵏ, if there are such.

    >>> prime_power(625), prime_power(12)
    ((5, 4), None)
    """
    import flint  # slow to import

    factors = flint.fmpz(q).factor() if q > 1 else []
    return (int(factors[0][0]), int(factors[0][1])) if len(factors) == 1 else None


@dataclass(frozen=True)
class Field:
    """F_p[x]/(f). Make one with `Field.of`.

    >>> field = Field.of(9)
    >>> str(field), str(field.group), field.powers.tolist()
    ('GF(9) = F_3[x]/(x^2 + 2x + 2)', 'Z_3 x Z_3', [1, 3, 4, 7, 2, 6, 8, 5])
    """

    characteristic: int
    polynomial: tuple[int, ...]  # the coefficients of f from the constant up; the last is 1

    @classmethod
    def of(cls, q: int, polynomial: Sequence[int] | None = None) -> "Field":
        """GF(q). By default f is Conway's polynomial, so the field is the same on every machine."""
        limits.require("the order of the field", q, limits.GROUP_ORDER)
        if (power := prime_power(q)) is None:
            raise InputError(f"there is no field of order {q}, which is no power of a prime")
        p, degree = power
        if polynomial is None:
            return cls(p, primitive_polynomial(p, degree))
        reduced = tuple(c % p for c in polynomial)
        if len(reduced) != degree + 1 or reduced[-1] != 1:
            raise InputError(f"GF({q}) needs a polynomial of degree {degree} whose leading coefficient is 1")
        order = _order_of_x(p, reduced)
        if order is None:
            raise InputError(f"the polynomial is not primitive: it factors modulo {p}, or is x itself")
        if order != q - 1:
            raise InputError(f"the polynomial is not primitive: x has the order {order}, not {q - 1}")
        return cls(p, reduced)

    def __str__(self) -> str:
        terms = []
        for exponent, coefficient in reversed(list(enumerate(self.polynomial))):
            power = {0: "", 1: "x"}.get(exponent, f"x^{exponent}")
            if coefficient:
                terms.append(power if power and coefficient == 1 else f"{coefficient}{power}")
        return f"GF({self.order}) = F_{self.characteristic}[x]/({' + '.join(terms)})"

    @property
    def degree(self) -> int:
        return len(self.polynomial) - 1

    @property
    def group(self) -> Group:
        """The additive group. An element's coordinates are its coefficients, the constant last."""
        return Group((self.characteristic,) * self.degree)

    @property
    def order(self) -> int:
        return self.group.order

    @cached_property
    def powers(self) -> Integers:
        """The positions of x⁰, x¹, …, x^(q − 2)."""
        powers: Integers = np.ones(1, np.int64)
        multiply = self._times_x()
        while len(powers) < self.order - 1:
            # Here `multiply` is the multiplication by x^len(powers).
            powers = np.concatenate([powers, multiply[powers]])
            multiply = multiply[multiply]
        return powers[: self.order - 1]

    @cached_property
    def character(self) -> Signs:
        """The quadratic character χ at each position: 0 at 0, 1 at the other squares, −1 elsewhere.

        >>> Field.of(7).character.tolist()
        [0, 1, 1, -1, 1, -1, -1]
        """
        character = np.zeros(self.order, np.int8)
        character[self.powers] = 1
        if self.characteristic != 2:  # In characteristic 2, every element is a square.
            character[self.powers[1::2]] = -1
        return character

    def classes(self, e: int) -> Integers:
        """The e cyclotomic classes: row i holds the positions of C_i = xⁱ⟨xᵉ⟩.

        >>> Field.of(7).classes(2).tolist()
        [[1, 2, 4], [3, 6, 5]]
        """
        if e < 1 or (self.order - 1) % e:
            raise InputError(f"the number of classes must divide {self.order - 1}, and {e} does not")
        return self.powers.reshape(-1, e).T

    def add(self, first: Integers | int, second: Integers | int) -> Integers:
        """The positions of the sums, element by element."""
        moduli = self.group.moduli
        pairs = zip(np.unravel_index(first, moduli), np.unravel_index(second, moduli), strict=True)
        return np.asarray(np.ravel_multi_index([a + b for a, b in pairs], moduli, mode="wrap"))

    def _times_x(self) -> Integers:
        """For each element, the position of x times it.

        The coefficients move up one place. The top one, c, overflows, and c·f is taken off.
        """
        p = self.characteristic
        residues = np.arange(p, dtype=np.int64)
        top = residues[:, None]
        table: Integers = np.zeros((p, 1), np.int64)
        for coefficient in reversed(self.polynomial[1:-1]):
            place = (residues - top * coefficient) % p
            table = (table[:, :, None] * p + place[:, None, :]).reshape(p, -1)
        return (table * p + -top * self.polynomial[0] % p).ravel()


def primitive_polynomial(p: int, degree: int) -> tuple[int, ...]:
    """A polynomial over F_p for which x is primitive, from the constant up. It is the same on every machine.

    It is Conway's for every field within the limit on groups: FLINT's table has them all, but for the
    prime fields, where it is x − g for the least primitive root g. For a larger field it is the first
    that serves, by its position.

    >>> primitive_polynomial(7, 1), primitive_polynomial(13, 2), primitive_polynomial(2, 23)[:6]
    ((4, 1), (2, 12, 1), (1, 0, 0, 0, 0, 1))
    """
    import flint

    candidates: Iterable[tuple[int, ...]]
    if degree == 1:
        candidates = ((p - root, 1) for root in range(1, p))
    elif p**degree <= limits.GROUP_ORDER:
        return tuple(map(int, flint.fq_default_ctx(p, degree, fq_type="FQ_NMOD").modulus().coeffs()))
    else:  # The first p positions are those of the binomials, which are never primitive.
        candidates = ((*(position // p**i % p for i in range(degree)), 1) for position in count(p))
    return next(f for f in candidates if _order_of_x(p, f) == p**degree - 1)


def _order_of_x(p: int, polynomial: tuple[int, ...]) -> int | None:
    """The multiplicative order of x in F_p[x]/(f); or None if that is no field, or x is 0 in it."""
    import flint

    modulus = flint.fmpz_mod_poly_ctx(p)(list(polynomial))
    if polynomial[0] == 0 or not modulus.is_irreducible():
        return None
    x = flint.fq_default_ctx(modulus=modulus, fq_type="FQ_NMOD").gen()
    return element_order(p ** (len(polynomial) - 1) - 1, lambda k: (x**k).is_one())
