"""Extensions GF(qᵏ) of GF(q). They are too large to tabulate, so their elements are FLINT's."""

from collections.abc import Iterator
from typing import Any

from certify.algebra.fields import prime_power, primitive_polynomial
from certify.progress import track


def primitive_element(q: int, k: int) -> Any:
    """A generator of the non-zero elements of GF(qᵏ), the same on every machine.

    >>> g = primitive_element(3, 2)
    >>> [exponent for exponent in range(1, 17) if (g**exponent).is_one()]
    [8, 16]
    """
    import flint  # slow to import

    power = prime_power(q)
    if power is None:
        raise ValueError(f"{q} is no power of a prime")
    p, degree = power
    modulus = flint.fmpz_mod_poly_ctx(p)(list(primitive_polynomial(p, degree * k)))
    return flint.fq_default_ctx(modulus=modulus, fq_type="FQ_NMOD").gen()


def traces(first: Any, ratio: Any, count: int, q: int, k: int) -> Iterator[Any]:
    """The traces from GF(qᵏ) to GF(q) of first, first·ratio, first·ratio², …: `count` of them.

    The trace of y is the sum of its conjugates y, y^q, …, y^(q^(k − 1)).
    """
    conjugates = [first ** (q**i) for i in range(k)]
    ratios = [ratio ** (q**i) for i in range(k)]
    for _ in track(range(count), "Taking traces", unit="trace"):
        yield sum(conjugates[1:], conjugates[0])
        conjugates = [y * step for y, step in zip(conjugates, ratios, strict=True)]
