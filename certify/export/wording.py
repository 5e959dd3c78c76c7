"""What a certificate claims and finds, in sentences. The summary and the report share them."""

from certify.claims.types import Json
from certify.export.view import View
from certify.text import counted

_ENTRIES = (
    "{name}[{position[0]}][{position[1]}] = {entries[0]}"
    " and {name}[{position[1]}][{position[0]}] = {entries[1]}."
)
_WITNESSES = {
    "sizes": "The blocks have the sizes {actual}, not {stated}.",
    "order": "The order is {actual}, not {stated}.",
    "lambda": "The difference {difference} occurs {count} times, not {expected}.",
    "symmetry": "Block {block} (counted from 0) lacks its stated symmetry: its sequence has {entries[0]}"
    " at {element}, and {entries[1]} at the negative of that.",
    "aperiodic": "At the shift {shift}, the aperiodic autocorrelations add up to {sum}, not 0.",
    "divisibility": "No Hadamard matrix has the order {order}, which is not 1, 2 or a multiple of 4.",
    "orthogonality": "Rows {rows[0]} and {rows[1]} (counted from 0) have the product {product}, not 0.",
    "normalised": "H is not normalised: H[{position[0]}][{position[1]}] = -1.",
    "regular": "H is not regular: rows {rows[0]} and {rows[1]} have the sums {sums[0]} and {sums[1]}.",
    "skew": "{name} is not skew: " + _ENTRIES,
    "symmetric": "{name} is not symmetric: " + _ENTRIES,
    "balance": "Column {column} (counted from 0) is not balanced: its sum is {sum}, not 0.",
    "weight": "Rows {rows[0]} and {rows[1]} (counted from 0) have {weights[0]} and {weights[1]} non-zero"
    " entries, but all rows must have the same positive number.",
    "inequivalent": "They are equivalent. Multiply all blocks of the first family by {multiplier}.",
    "prime": "{integer} is not a prime.",
    "residue": "{integer} is not congruent to 3 modulo 4.",
    "small": "The integers whose orders are under the bound are {actual}, not {stated}.",
}
_COLUMNS = "Columns {columns[0]} and {columns[1]} (counted from 0) have the product {product}, not 0."
_EQUIVALENT = {
    "family_classes": "Families {objects[0]} and {objects[1]} (counted from 0) are equivalent."
    " Multiply all blocks of the first of them by {multiplier}.",
    "matrix_classes": "Matrices {objects[0]} and {objects[1]} (counted from 0) are equivalent."
    " The certificate holds the signed permutations of the rows and of the columns.",
}
_LISTED_MISSES = 6  # With more wrong values than this, their range says more than their list.


def witness_sentence(witness: Json, kind: str = "matrix") -> str:
    """Why one part of a claim is false.

    >>> witness_sentence({"part": "order", "stated": 8, "actual": 4})
    'The order is 4, not 8.'
    """
    sentence = _COLUMNS if "columns" in witness else _EQUIVALENT.get(kind, _WITNESSES[witness["part"]])
    return sentence.format(name="W" if kind == "orthogonal" else "H", **witness)


def assertion(view: View) -> str:
    """What is claimed, as a clause."""
    claim = view.claim
    if view.kind == "inequivalence":
        return "the two families are inequivalent"
    if view.kind in ("family_classes", "matrix_classes"):
        nouns = "families" if view.kind == "family_classes" else "matrices"
        if view.objects == 2:
            return f"the two {nouns} are inequivalent"
        return f"the {view.objects:,} {nouns} are pairwise inequivalent"
    if view.kind == "prime_list":
        return f"the {counted(len(claim['integers']), 'listed integer')} are primes congruent to 3 modulo 4"
    if view.kind == "family":
        return _family_assertion(view)
    subject = "the Kronecker product" if view.kind == "product" else "this"
    return f"{subject} is a {noun(view)}"


def noun(view: View) -> str:
    """The one matrix or table of a claim, such as "skew Hadamard matrix of order 8"."""
    claim = view.claim
    if view.kind != "orthogonal":
        return " ".join(
            [*view.matrix_properties, f"Hadamard matrix of order {claim.get('order', view.order)}"]
        )
    order = claim.get("order", len(claim["rows"]))
    if claim["type"] == "design":
        size = f"{counted(order, 'run')} and {counted(len(claim['rows'][0]), 'factor')}"
        return f"balanced, orthogonal two-level design of {size}"
    weight = f" and weight {view.weight}" if view.proved else ""
    return " ".join([*view.properties, f"weighing matrix of order {order}{weight}"])


def _family_assertion(view: View) -> str:
    claim, besides = view.claim, []
    if "symmetry" in claim:
        besides.append(f"have the symmetry {claim['symmetry']}")
    if "aperiodic" in view.properties:
        besides.append("have aperiodic autocorrelations that sum to 0")
    if view.order is not None:
        main = f"give a {noun(view)}"
    elif "lambda" in claim:
        main = f"are a difference family with lambda = {claim['lambda']}"
    else:
        main = "are a difference family"
    return "the blocks " + ", and ".join([main, *besides])


def objections(view: View) -> list[str]:
    """The witnesses against the claim."""
    sentences = [witness_sentence(witness, view.kind) for witness in view.witnesses.values()]
    for k, move in enumerate(view.witnesses.get("inequivalent", {}).get("moves", [])):
        steps = [f"add {move['shift']}"]
        if move["negate"]:
            steps.insert(0, "negate it")
        if move["complement"]:
            steps.append("complement it")
        sentences.append(f"Take block {k}, {', '.join(steps)}: this gives block {move['to']} of the second.")
    return sentences


def nearness(view: View) -> list[str]:
    """How near a miss it is."""
    sentences = []
    if witness := view.witnesses.get("lambda"):
        totals = [
            [total - witness["expected"], times] for total, times in view.steps["differences"]["totals"]
        ]
        sentences.append(_misses(totals, "non-zero differences have the wrong count", "off by {:+}"))
    step = view.steps.get("matrix") or view.steps.get("vectors")
    if step and (witness := view.witnesses.get("orthogonality")):
        lines = "columns" if "columns" in witness else "rows"
        sentences.append(
            _misses(step["products"], f"pairs of {lines} are not orthogonal", "with the product {}")
        )
    return sentences


def _misses(tally: list[list[int]], what: str, form: str) -> str:
    wrong = [(value, times) for value, times in tally if value]
    each = [f"{times:,} {form.format(value)}" for value, times in wrong]
    if len(wrong) > _LISTED_MISSES:
        each = [f"from {wrong[0][0]:+} to {wrong[-1][0]:+} away from the right value"]
    return f"{sum(t for _, t in wrong):,} of {sum(t for _, t in tally):,} {what}: {', '.join(each)}."
