"""A valid certificate as the exports see it: steps by name, objects rebuilt, findings in words."""

from collections.abc import Mapping
from functools import cached_property
from math import prod
from typing import Any

from certify.algebra import arrays
from certify.algebra.design import Design
from certify.algebra.packed import SignMatrix
from certify.claims.family import read_family
from certify.claims.types import FamilyClaim, Json
from certify.text import counted

_WITNESSES = {
    "sizes": "The blocks have the sizes {actual}, not {stated}.",
    "order": "The order is {actual}, not {stated}.",
    "lambda": "The difference {difference} occurs {count} times, not {expected}.",
    "divisibility": "No Hadamard matrix has the order {order}, which is not 1, 2 or a multiple of 4.",
    "orthogonality": "Rows {rows[0]} and {rows[1]} (counted from 0) have the product {product}, not 0.",
    "skew": "H is not skew: H[{position[0]}][{position[1]}] = {entries[0]}"
    " and H[{position[1]}][{position[0]}] = {entries[1]}.",
    "symmetric": "H is not symmetric: H[{position[0]}][{position[1]}] = {entries[0]}"
    " and H[{position[1]}][{position[0]}] = {entries[1]}.",
    "inequivalent": "They are equivalent. Multiply all blocks of the first family by {multiplier}.",
    "prime": "{integer} is not a prime.",
    "residue": "{integer} is not congruent to 3 modulo 4.",
    "small": "The integers whose orders are under the bound are {actual}, not {stated}.",
}


def _bare(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _bare(item) for key, item in value.items() if key != "notes"}
    return (
        list(map(_bare, value)) if isinstance(value, list) and value and isinstance(value[0], dict) else value
    )


class View:
    def __init__(self, certificate: Mapping[str, Any]) -> None:
        notes = certificate.get("notes")
        self._notes: Json = notes if isinstance(notes, dict) else {}
        self.kind: str = certificate["kind"]
        self.proved: bool = certificate["verdict"] == "proved"
        self.claim: Json = _bare(certificate["claim"])
        self.steps: dict[str, Json] = {step["rule"]: _bare(step) for step in certificate["steps"]}
        self.witnesses: dict[str, Json] = {w["part"]: w for w in self.steps["conclusion"]["witnesses"]}
        self.sha256: str | None = certificate.get("matrix_sha256")

    def notes(self, key: str) -> list[str]:
        """Notes are anyone's text, and of any shape. Only strings are passed on."""
        value = self._notes.get(key)
        return [text for text in (value if isinstance(value, list) else [value]) if isinstance(text, str)][:5]

    @property
    def order(self) -> int | None:
        """The order of the matrix that the claim is about, whatever it states."""
        claim = self.claim
        if self.kind == "matrix":
            return len(claim["rows"])
        if claim.get("array", "none") == "none":
            return None
        return self.width + len(claim["array"]) * int(prod(claim["group"]))

    @property
    def width(self) -> int:
        return len(self.claim["border"]["corner"]) if "border" in self.claim else 0

    @property
    def array_name(self) -> str | None:
        return arrays.name(self.claim["array"])

    @cached_property
    def family(self) -> FamilyClaim:
        return read_family(self.claim)

    @cached_property
    def matrix(self) -> SignMatrix:
        if self.kind == "matrix":
            return SignMatrix.of_bytes([bytes.fromhex(row) for row in self.claim["rows"]])
        return SignMatrix.of_strips(self.design.strips())

    @property
    def design(self) -> Design:
        if self.family.design is None:
            raise ValueError("the claim is about no matrix")
        return self.family.design

    @property
    def assertion(self) -> str:
        """What is claimed, as a clause."""
        claim = self.claim
        if self.kind == "inequivalence":
            return "the two families are inequivalent"
        if self.kind == "prime_list":
            count = counted(len(claim["integers"]), "listed integer")
            return f"the {count} are primes congruent to 3 modulo 4"
        if self.order is None:
            return "the blocks are a difference family" + f" with lambda = {claim.get('lambda')}" * (
                "lambda" in claim
            )
        kind = " ".join(
            [*claim.get("properties", []), f"Hadamard matrix of order {claim.get('order', self.order)}"]
        )
        return f"the blocks give a {kind}" if self.kind == "family" else f"this is a {kind}"

    @property
    def objections(self) -> list[str]:
        """The witnesses against the claim."""
        sentences = [_WITNESSES[part].format(**witness) for part, witness in self.witnesses.items()]
        for k, move in enumerate(self.witnesses.get("inequivalent", {}).get("moves", [])):
            steps = (
                ["negate it"] * move["negate"]
                + [f"add {move['shift']}"]
                + ["complement it"] * move["complement"]
            )
            sentences.append(
                f"Take block {k}, {', '.join(steps)}: this gives block {move['to']} of the second."
            )
        return sentences

    @property
    def nearness(self) -> list[str]:
        """How near a miss it is."""
        sentences = []
        if witness := self.witnesses.get("lambda"):
            totals = [
                [total - witness["expected"], times] for total, times in self.steps["differences"]["totals"]
            ]
            sentences.append(_misses(totals, "non-zero differences have the wrong count", "off by {:+}"))
        if "orthogonality" in self.witnesses and "matrix" in self.steps:
            products = self.steps["matrix"]["products"]
            sentences.append(_misses(products, "pairs of rows are not orthogonal", "with the product {}"))
        return sentences


def _misses(tally: list[list[int]], what: str, form: str) -> str:
    wrong = [(value, times) for value, times in tally if value]
    each = [f"{times:,} {form.format(value)}" for value, times in wrong]
    if len(wrong) > 6:
        each = [f"from {wrong[0][0]:+} to {wrong[-1][0]:+} away from the right value"]
    return f"{sum(t for _, t in wrong):,} of {sum(t for _, t in tally):,} {what}: {', '.join(each)}."
