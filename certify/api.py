"""The Python interface: load or build a claim, prove it, check a certificate, get the matrix."""

import json
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from certify import proving
from certify.claims import values
from certify.claims.family import read_family
from certify.claims.matrix import read_matrix
from certify.claims.properties import with_properties
from certify.claims.types import Claim
from certify.errors import InputError
from certify.proving.certificate import layout
from certify.readers.options import Options, Reading
from certify.readers.source import claims_of

if TYPE_CHECKING:
    from certify.checker import Verified


def claim(data: Mapping[str, Any] | Iterable[Any]) -> Claim:
    """A claim from the keys of a claim file; or, from rows of ±1, that they are a Hadamard matrix.

    Lists may be NumPy arrays, and integers anything with `__index__`. An unknown key is an error.

    >>> prove(claim({"group": 7, "blocks": [[1, 2, 4]]}))["order"]
    8
    >>> prove(claim([[1, 1], [1, -1]]))["verdict"]
    'proved'
    """
    if not isinstance(data, Mapping):
        return read_matrix(data)
    made = read_family(data)
    if made.unchecked:
        raise InputError(f"a claim has no key {made.unchecked[0]!r}")
    return made


def load_all(
    source: str | os.PathLike[str],
    *,
    group: int | Iterable[int] | None = None,
    reading: Reading | None = None,
) -> list[Claim]:
    """Every claim in a file, or in `example1` or `example2`.

    `group` and `reading` are the command line's `--group` and `--as`.
    """
    if reading not in (None, "matrix", "sequences"):
        raise InputError(f"reading must be 'matrix' or 'sequences', not {values.shown(reading)}")
    return claims_of(source, Options(None if group is None else values.group(group, "group"), reading))


def load(
    source: str | os.PathLike[str],
    *,
    group: int | Iterable[int] | None = None,
    reading: Reading | None = None,
) -> Claim:
    """As `load_all`, for a source that holds one claim.

    >>> prove(load("example1"))["order"]
    764
    """
    claims = load_all(source, group=group, reading=reading)
    if len(claims) != 1:
        raise InputError(f"{source} holds {len(claims)} claims; use load_all")
    return claims[0]


def prove(claim: Claim, *, order: int | None = None, properties: Iterable[str] = ()) -> dict[str, Any]:
    """The certificate that proves or refutes the claim, with the order and the properties added to it.

    >>> prove(claim({"sequences": ["++", "+-"]}), order=8)["verdict"]
    'refuted'
    """
    order = None if order is None else values.integer(order, "order")
    return proving.prove(with_properties(_claim(claim), properties), order)


def inequivalent(first: Claim, second: Claim) -> dict[str, Any]:
    """The certificate that proves or refutes "these two families over Z_n are inequivalent".

    >>> inequivalent(load("example1"), load("example2"))["verdict"]
    'proved'
    """
    from certify.proving.inequivalence import prove_inequivalence

    return prove_inequivalence(first, second)


def check(certificate: Mapping[str, Any] | str | bytes) -> "Verified":
    """Run the independent checker on one certificate, or on its JSON text.

    A valid refutation is no error: read `proved`. An invalid certificate raises `Rejected`.

    >>> check(prove(claim([[1, 1], [1, 1]]))).proved
    False
    """
    from certify import checker

    if not isinstance(certificate, str | bytes):
        return checker.verify(certificate)
    text = certificate.encode(errors="surrogatepass") if isinstance(certificate, str) else certificate
    try:
        return checker.verify(checker.parse(text))
    except checker.Unreadable as error:
        raise checker.Rejected(str(error)) from None


def matrix(source: Claim | Mapping[str, Any] | str | bytes) -> NDArray[np.int64]:
    """The Hadamard matrix of a true claim, or of a certificate, which is checked first.

    The entries are 64 bits wide, so that products of the matrix do not wrap around.

    >>> matrix(claim({"sequences": ["+", "+"]})).tolist()
    [[1, 1], [-1, 1]]
    """
    from certify.export.matrix import proved_matrix

    if isinstance(source, Claim):
        certificate: Mapping[str, Any] = prove(source)
    else:
        check(source)
        certificate = json.loads(source) if isinstance(source, str | bytes) else source
    return np.vstack(list(proved_matrix(certificate).strips()), dtype=np.int64)


def dumps(certificate: Mapping[str, Any] | list[dict[str, Any]]) -> str:
    """A certificate, or a list of them, as the command line writes it."""
    return "".join(layout(certificate))


def _claim(value: object) -> Claim:
    if not isinstance(value, Claim):
        raise InputError(f"a claim is what load, claim or construct returns, not {values.shown(value)}")
    return value
