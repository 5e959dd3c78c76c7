"""The group ring Z[G]. An element is the vector of its coefficients.

Callers multiply elements of small size only: no coefficient of a product, or of a factor, exceeds
`BOUND`. Sign sequences meet this in every group within the limits.
"""

from collections.abc import Sequence
from itertools import count
from math import lcm, prod
from typing import Any

import numpy as np

from certify.algebra.group import Group
from certify.algebra.signs import Integers
from certify.errors import Fault

BOUND = 2**24
_PADDED_SIZE = 2**18  # Up to here, padding every factor costs nothing to speak of.
_SHORT_FACTOR = 200  # Within the limits, at most two factors are longer.


def involute(group: Group, x: Integers) -> Integers:
    """g ↦ x(−g), whose matrix is the transpose."""
    return x[group.sums([0], inner=-1).ravel()]


def develop(
    group: Group, x: Integers, rows: Sequence[int] | Integers, reflection: int | None = None
) -> Integers:
    """Rows of X[g][h] = x(h − g); with a reflection ρ, of (XR)[g][h] = x(ρ − g − h)."""
    if reflection is None:
        return x[group.sums(rows, outer=-1)]
    reflected = x[group.sums([reflection], inner=-1).ravel()]
    return reflected[group.sums(rows)]


def multiply(group: Group, x: Integers, y: Integers) -> Integers:
    """The product in Z[G], in time about n log n."""
    left, right = (z.astype(np.int64).reshape(group.moduli) for z in (x, y))
    if prod(2 * m - 1 for m in group.moduli) <= max(4 * group.order, _PADDED_SIZE):
        return _polynomial_product(left, right).ravel()
    return _split_product(left, right).ravel()


def autocorrelation(group: Group, x: Integers) -> Integers:
    """d ↦ Σ x(g)·x(g + d)."""
    return multiply(group, x, involute(group, x))


def _polynomial_product(x: Integers, y: Integers, p: int | None = None) -> Integers:
    """Multiply in Z[x1, …, xk]/(xi^ni − 1), or modulo p, with the variables as powers of one."""
    import flint  # slow to import, and a matrix given by its entries needs no product here

    padded = [2 * m - 1 for m in x.shape]

    def polynomial(z: Integers) -> Any:
        spaced = np.zeros([len(z), *padded[1:]], np.int64)
        spaced[tuple(map(slice, z.shape))] = z
        values = spaced.ravel().tolist()
        return flint.fmpz_poly(values) if p is None else flint.nmod_poly(values, p)

    coefficients = (polynomial(x) * polynomial(y)).coeffs()
    product: Integers = np.zeros(padded, np.int64)
    product.flat[: len(coefficients)] = np.fromiter(map(int, coefficients), np.int64, len(coefficients))
    for axis, m in enumerate(x.shape):
        product, overhang = np.split(product, [m], axis)
        product[(slice(None),) * axis + (slice(m - 1),)] += overhang
    return product


def _split_product(x: Integers, y: Integers) -> Integers:
    """Multiply where padding would double the size once for each of many factors.

    Modulo a prime p with enough roots of unity, the Fourier transform splits off the short factors,
    and leaves independent products over the long ones. As p > 2·BOUND, the residues fix the integers.
    """
    import flint

    axes = sorted(range(x.ndim), key=lambda axis: x.shape[axis])
    short = [x.shape[axis] for axis in axes if x.shape[axis] <= _SHORT_FACTOR]
    long = [x.shape[axis] for axis in axes[len(short) :]]
    exponent = lcm(*short)
    p = next(
        p for p in count((2 * BOUND // exponent + 1) * exponent + 1, exponent) if flint.fmpz(p).is_prime()
    )
    if p >= 2**31:
        raise Fault("no prime is small enough for 64-bit products")
    root = _root_of_unity(exponent, p)

    def transform(z: Integers, direction: int) -> Integers:
        for done, m in enumerate(short):
            powers = np.array([pow(root, direction * j * (exponent // m), p) for j in range(m)])
            slices = z.reshape(prod(short[:done]), m, -1)
            z = np.empty_like(slices)
            for j in range(m):
                weights = powers[j * np.arange(m) % m]
                # Split the weights so that a sum of m products stays below 2^63.
                high, low = (np.einsum("imk,m->ik", slices, part) % p for part in np.divmod(weights, 2**16))
                z[:, j] = (high * 2**16 + low) % p
        return z.reshape(-1, *long)

    left, right = (transform(z.transpose(axes).copy(), 1) for z in (x, y))
    if long:
        product = np.array([_polynomial_product(a, b, p) % p for a, b in zip(left, right, strict=True)])
    else:
        product = left * right % p
    residues = transform(product, -1) * pow(prod(short), -1, p) % p
    centred: Integers = (residues + BOUND) % p - BOUND
    return centred.reshape(short + long).transpose(np.argsort(axes))


def _root_of_unity(order: int, p: int) -> int:
    import flint

    primes = [int(prime) for prime, _ in flint.fmpz(order).factor()]
    candidates = (pow(base, (p - 1) // order, p) for base in count(2))
    return next(root for root in candidates if all(pow(root, order // prime, p) != 1 for prime in primes))
