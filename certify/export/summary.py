"""The few lines on standard error that say what a run found."""

from collections.abc import Iterator
from itertools import islice

from certify.algebra.group import Group
from certify.claims.types import Claim, Json
from certify.export.view import View
from certify.text import counted, listed

_SHOWN = 5
_INVARIANTS = {
    "shape": "They differ in their length or their number of blocks.",
    "row_sums": "The sizes of their blocks' row sums differ.",
    "autocorrelations": "The multisets of their blocks' autocorrelation values differ.",
}


def of(certificates: list[Json], claims: list[Claim]) -> list[str]:
    """`claims` are those of the certificates, if these were made now."""
    if len(certificates) == 1:
        return [
            *dict.fromkeys(text for claim in claims for text in claim.remarks),
            *_lines(View(certificates[0])),
        ]
    refuted = [i for i, certificate in enumerate(certificates) if certificate["verdict"] == "refuted"]
    lines = []
    for i in range(len(certificates)) if len(certificates) <= _SHOWN else refuted[:_SHOWN] or [0]:
        lines += [f"Object {i + 1}:", *of(certificates[i : i + 1], claims[i : i + 1])]
    numbers = f" (numbers {listed([i + 1 for i in refuted])})" * bool(refuted)
    proved = len(certificates) - len(refuted)
    return [*lines, f"Of {len(certificates)} objects: {proved} proved, {len(refuted)} refuted{numbers}."]


def table(certificates: list[Json]) -> list[str]:
    rows = [("Statement", "Verdict")]
    for number, view in enumerate(map(View, certificates), 1):
        rows += [(text, "proved" if holds else "refuted") for text, holds in _statements(view, number)]
    width = max(len(text) for text, _ in rows)
    return [f"{text:{width}}  {verdict}" for text, verdict in rows]


def _statements(view: View, number: int) -> Iterator[tuple[str, bool]]:
    claim, false = view.claim, view.witnesses.keys()
    if view.kind == "family":
        sds = f"sets of sizes {listed(claim['sizes'])} are an SDS with lambda = {claim['lambda']}"
        yield f"Example {number}: {sds}", false.isdisjoint(["sizes", "lambda"])
        yield f"Example {number}: {view.assertion}", view.proved
    elif view.kind == "inequivalence":
        yield view.assertion.capitalize(), view.proved
    else:
        yield view.assertion.capitalize(), false.isdisjoint(["prime", "residue"])
        yield (
            f"Of these, exactly {listed(claim['small'])} give orders under {claim['bound']}",
            "small" not in false,
        )


def _lines(view: View) -> list[str]:
    head = f"PROVED: {view.assertion}." if view.proved else f"REFUTED: it is false that {view.assertion}."
    details = [*_details(view), *islice(view.objections, 20), *view.nearness]
    details += [f"Hint: {hint}" for hint in view.notes("hints") if not view.proved]
    details += [f"SHA-256 of the matrix: {view.sha256}"] if view.sha256 else []
    return [head, *(f"  {line}" for line in details)]


def _details(view: View) -> Iterator[str]:
    if view.kind == "family":
        sizes, group = view.steps["blocks"]["sizes"], Group(tuple(view.claim["group"]))
        facts = [
            f"{counted(len(sizes), 'block')} in {group}, of size{'s' * (len(sizes) > 1)} {listed(sizes)}"
        ]
        if "lambda" in view.steps["conclusion"]["holds"] and (view.order or "lambda" not in view.claim):
            facts.append(f"lambda = {view.steps['differences']['lambda']}")
        if view.order:
            facts.append(f"array {view.array_name or 'as spelled out'}")
        facts += [f"border of width {view.width}"] if view.width else []
        yield "; ".join(facts) + "."
        yield from view.notes("border")
    if view.kind == "inequivalence":
        last = list(view.steps)[-2]
        if view.proved:
            yield _INVARIANTS.get(last) or f"None of the {view.steps[last]['multipliers']} multipliers works."
        yield "This is about the families, and says nothing about the equivalence of their matrices."
    elif view.proved:
        yield f"Steps: {', '.join(list(view.steps)[:-1])}."
