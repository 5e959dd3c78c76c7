"""From a claim as a certificate holds it back to the objects that it describes."""

from typing import Any

from certify.algebra.design import Design
from certify.algebra.packed import SignMatrix
from certify.claims.family import read_family
from certify.claims.types import FamilyClaim, Json
from certify.errors import Fault


def without_notes(value: Any) -> Any:
    """A part of a certificate, less its notes at every depth."""
    if isinstance(value, dict):
        return {key: without_notes(item) for key, item in value.items() if key != "notes"}
    holds_objects = isinstance(value, list) and value and isinstance(value[0], dict)
    return [without_notes(item) for item in value] if holds_objects else value


def design_of(claim: Json) -> Design:
    """The blocks, array and border of a family's claim that has an array."""
    family = read_family(without_notes(claim))
    if not isinstance(family, FamilyClaim) or family.design is None:
        raise Fault("the claim has no array")
    return family.design


def matrix_of_rows(rows: list[str]) -> SignMatrix:
    """The matrix whose rows a certificate writes in hex."""
    return SignMatrix.of_bytes([bytes.fromhex(row) for row in rows])


def matrix_of(kind: str, claim: Json) -> SignMatrix:
    """The matrix of a claim of kind `family`, `matrix` or `product`."""
    if kind == "matrix":
        return matrix_of_rows(claim["rows"])
    if kind == "product":
        first, second = (matrix_of(factor["kind"], factor["claim"]) for factor in claim["factors"])
        return first.kronecker(second)
    return SignMatrix.of_strips(design_of(claim).strips())
