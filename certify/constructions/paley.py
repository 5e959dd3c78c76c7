"""Constructions from the squares and the higher powers of a finite field.

χ is the quadratic character of GF(q), and Q the matrix χ(h − g). Then QQ′ = qI − J and QJ = 0.
Q is symmetric if q ≡ 1 mod 4, and antisymmetric if q ≡ 3 mod 4.
"""

import numpy as np

from certify.algebra.fields import Field
from certify.algebra.signs import Signs
from certify.claims.types import FamilyClaim
from certify.constructions.extensions import primitive_element, traces
from certify.constructions.shapes import family

PALEY = "R. E. A. C. Paley, On orthogonal matrices, J. Math. Phys. 12 (1933), 311–320"
SZEKERES = "G. Szekeres, Cyclotomy and complementary difference sets, Acta Arith. 18 (1971), 349–353"
TURYN = "R. J. Turyn, An infinite class of Williamson matrices, J. Combin. Theory A 12 (1972), 319–321"


def paley_one(q: int) -> FamilyClaim:
    """Order q + 1, symmetric and normalised, for a prime power q ≡ 3 mod 4 (Paley, 1933).

    The rows of Q − I have the sum −1, and every two have the product −1. So a border of +1 completes
    them. The reflection R only reorders the columns, and makes the matrix symmetric.

    >>> from certify.constructions.shapes import shown
    >>> shown(paley_one(3))
    ['++++', '+-+-', '++--', '+--+']
    """
    field = Field.of(q)
    return family(
        field.group, [character(field, -1)], ["AR"], border={"corner": ["+"], "top": ["+"], "left": ["+"]}
    )


def paley_skew(q: int) -> FamilyClaim:
    """Order q + 1, skew, for a prime power q ≡ 3 mod 4 (Paley, 1933). It is Q + I with a border.

    >>> from certify.constructions.shapes import shown
    >>> shown(paley_skew(3))
    ['++++', '-++-', '--++', '-+-+']
    """
    field = Field.of(q)
    return family(
        field.group, [character(field, 1)], ["A"], border={"corner": ["+"], "top": ["+"], "left": ["-"]}
    )


def paley_two(q: int) -> FamilyClaim:
    """Order 2(q + 1), symmetric and normalised, for a prime power q ≡ 1 mod 4 (Paley, 1933).

    The symmetric blocks Q + I and Q − I commute, and their squares add up to 2(q + 1)I − 2J.

    >>> paley_two(5).written()["sequences"]
    ['++--+', '-+--+']
    """
    field = Field.of(q)
    border = {"corner": ["++", "+-"], "top": ["++", "-+"], "left": ["+-", "++"]}
    return family(field.group, [character(field, 1), character(field, -1)], ["A B", "B -A"], border=border)


def szekeres(q: int) -> FamilyClaim:
    """Order 2(q + 1), skew, for q = pᵗ with p ≡ 5 mod 8 and t not divisible by 4 (Szekeres, 1971).

    The blocks are those of `cyclotomic_pair`.

    >>> from certify import prove
    >>> prove(szekeres(25))["order"]
    52
    """
    field = Field.of(q)
    border = {"corner": ["++", "-+"], "top": ["++", "+-"], "left": ["--", "-+"]}
    return family(field.group, cyclotomic_pair(field), "two-circulant", border=border)


def cyclotomic_pair(field: Field) -> Signs:
    """Two skew blocks with AA′ + BB′ = 2(q + 1)I − 2J, for the q of `szekeres`.

    For odd t they are the quartic classes C₀ ∪ C₁ and C₀ ∪ C₃. For t ≡ 2 mod 4 they are the unions
    of the octic classes 0, 1, 2, 3 and 0, 1, 6, 7.

    >>> cyclotomic_pair(Field.of(5)).tolist()
    [[1, -1, -1, 1, 1], [1, -1, 1, -1, 1]]
    """
    if field.degree % 2:
        classes, chosen = field.classes(4), [[0, 1], [0, 3]]
    else:
        classes, chosen = field.classes(8), [[0, 1, 2, 3], [0, 1, 6, 7]]
    blocks = np.ones((2, field.order), np.int8)
    for block, indices in zip(blocks, chosen, strict=True):
        block[classes[indices]] = -1
    return blocks


def turyn_pair(q: int) -> tuple[Signs, Signs]:
    """Symmetric circulants of order m = (q + 1)/2 with A² + B² = qI, for a prime power q ≡ 1 mod 4.

    Let g be primitive in GF(q²), and f(e) = χ(gᵉ + g^(eq)). Then a(r) = f(4r + m) and b(r) = f(4r).
    The only zero among them is a(0) (Turyn, 1972).

    >>> [row.tolist() for row in turyn_pair(5)]
    [[0, -1, -1], [-1, 1, 1]]
    """
    m = (q + 1) // 2
    g = primitive_element(q, 2)

    def row(start: int) -> Signs:
        signs = []
        for trace in traces(g**start, g**4, m, q, 2):
            is_square = (trace ** ((q - 1) // 2)).is_one()
            signs.append(0 if trace.is_zero() else 1 if is_square else -1)
        return np.array(signs, np.int8)

    return row(m), row(0)


def turyn_williamson(q: int) -> Signs:
    """The Williamson matrices A + I, A − I, B, B of order (q + 1)/2, from `turyn_pair` (Turyn, 1972).

    >>> turyn_williamson(5).tolist()
    [[1, -1, -1], [-1, -1, -1], [-1, 1, 1], [-1, 1, 1]]
    """
    a, b = turyn_pair(q)
    blocks = np.array([a, a, b, b])
    blocks[:2, 0] = 1, -1
    return blocks


def character(field: Field, at_zero: int) -> Signs:
    """χ, with this value at 0."""
    signs = field.character.copy()
    signs[0] = at_zero
    return signs
