"""A proved claim as one Coq file: the theory in Hadamard.v, followed by the claim as an instance of it.

Nothing is worked out here. The data go into the file as the claim gives them, and Coq expands them.
"""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from importlib.resources import files
from typing import Any

from certify.algebra import arrays
from certify.algebra.group import Group
from certify.algebra.signs import unspell
from certify.errors import InputError

# Coq's work grows as n², and its parser recurses on the length of a list.
MAX_LENGTH = 5000

_GOETHALS_SEIDEL = arrays.NAMED["goethals-seidel"]
_COVERED = (
    f"The Coq proof covers proved claims about four blocks in a cyclic group Z_n with n <= {MAX_LENGTH}, in "
    f"the array goethals-seidel ({' / '.join(_GOETHALS_SEIDEL)}), with no border or with one of width 4 "
    "whose strips are constant on each block."
)
_WIDTH = 100


def coq_source(certificate: dict[str, Any]) -> str:
    """Return a self-contained Coq file, in ASCII, which proves that the certificate's matrix is Hadamard.

    The caller checks the certificate first: for a false claim the result is a file that Coq rejects.
    Raises InputError if the theory does not cover the claim.
    """
    if obstacle := _obstacle(certificate):
        raise InputError(f"no Coq proof: {obstacle}. {_COVERED}")
    claim = certificate["claim"]
    order = 4 * claim["group"][0] + (4 if "border" in claim else 0)
    paragraphs = [
        _comment(
            f"A Hadamard matrix of order {order}, written by certify. To see what is proved, read Part 1 "
            "and Part 3. To check the proof, run coqc on this file: it must succeed, and print "
            "'Closed under the global context'."
        ),
        files("certify.export").joinpath("Hadamard.v").read_text(encoding="ascii").rstrip(),
        f"(** * Part 3. The matrix of order {order} *)",
        *_notes(certificate.get("notes")),
        f"Definition n : Z := {claim['group'][0]}.\nDefinition rho : Z := {claim['reflection']}.",
        *_sequences(claim),
        *_theorem(claim, order),
    ]
    return "\n\n".join(paragraphs) + "\n"


def _obstacle(certificate: dict[str, Any]) -> str | None:
    """Say what puts a claim outside the theory, if anything does."""
    if certificate["kind"] != "family":
        return f"the claim is of kind {certificate['kind']!r}, not a family of blocks"
    claim = certificate["claim"]
    if len(claim["group"]) != 1:
        return f"the group is given as the product {Group(tuple(claim['group']))}"
    if claim["array"] == "none":
        return "the claim has no array, and so no matrix"
    if claim["array"] != _GOETHALS_SEIDEL:
        return "the array is " + " / ".join(claim["array"])
    if border := claim.get("border"):
        if len(border["corner"]) != 4:
            return f"the border has width {len(border['corner'])}"
        if border["quotient"] != [1]:
            return f"the border has the quotient {border['quotient']}"
    if claim["group"][0] > MAX_LENGTH:
        return f"the blocks have length {claim['group'][0]}"
    return None


def _sequences(claim: dict[str, Any]) -> Iterator[str]:
    """Define the sequences a, b, c and d from the form in which the claim gives its blocks."""
    if "sequences" in claim:
        for letter, signs in zip("abcd", claim["sequences"], strict=True):
            yield _define_list(letter, unspell(signs))
        return
    if "blocks" in claim:
        form, name, block = "blocks", "S", "S{}"
    elif "orbits" in claim:
        form, name, block = "orbits", "X", "(orbits n subgroup X{})"
        yield _subgroup(claim)
    else:
        form, name, block = "index_sets", "J", "(union_of_cosets n subgroup cosets J{})"
        yield _subgroup(claim)
        yield _define_list("cosets", claim["cosets"], "paired " if claim["paired"] else "")
    yield "\n".join(_define_list(f"{name}{k}", values) for k, values in enumerate(claim[form], 1))
    yield "\n".join(
        f"Definition {letter} : list Z := sequence n {block.format(k)}." for k, letter in enumerate("abcd", 1)
    )


def _subgroup(claim: dict[str, Any]) -> str:
    if "subgroup" in claim:
        return _define_list("subgroup", claim["subgroup"])
    return _define_list("subgroup", claim["generators"], "generated n ")


def _theorem(claim: dict[str, Any], order: int) -> Iterator[str]:
    """Define the matrix H, and prove it Hadamard by one computation."""
    matrix = "goethals_seidel n rho a b c d"
    rule = "goethals_seidel_by_test n rho a b c d"
    if "border" in claim:
        for name, key in ("corner", "corner"), ("top_strip", "top"), ("left_strip", "left"):
            rows = ";\n   ".join(_list(unspell(row)) for row in claim["border"][key])
            yield f"Definition {name} : matrix := of_rows\n  [{rows}]."
        matrix = f"bordered n corner top_strip left_strip ({matrix})"
        rule = "bordered_by_test n rho a b c d corner top_strip left_strip"
    yield f"Definition H : matrix := {matrix}."

    others = [key for key in ("sizes", "lambda") if key in claim] + claim.get("properties", [])
    if "generators" in claim and "subgroup" in claim:
        others.append("generators of the subgroup")
    if ("generators" in claim or "subgroup" in claim) and ("blocks" in claim or "sequences" in claim):
        others.append("multipliers of the blocks")
    if others:
        yield _comment(
            "The theorem covers the Hadamard property and the order. The claim's other assertions "
            f"({', '.join(others)}) are left to the certificate."
        )
    yield (
        f"Theorem H_is_Hadamard : Hadamard {order} H.\n"
        f"Proof.\n  refine ({rule} _).\n  vm_compute. reflexivity.\nQed."
    )
    yield (
        f"Corollary Hadamard_{order}_exists : exists M : matrix, Hadamard {order} M.\n"
        "Proof. exists H. exact H_is_Hadamard. Qed."
    )
    yield (
        "(* The corollary rests on the theorem, so this lists the assumptions of both. *)\n"
        f"Print Assumptions Hadamard_{order}_exists."
    )


def _list(values: Iterable[int]) -> str:
    return "[" + "; ".join(f"{value:d}" for value in values) + "]"


def _define_list(name: str, values: Iterable[int], function: str = "") -> str:
    text = f"Definition {name} : list Z := {function}{_list(values)}."
    return textwrap.fill(text, _WIDTH, subsequent_indent="  ")


def _notes(notes: object) -> Iterator[str]:
    for key in "title", "source":
        if isinstance(notes, dict) and isinstance(notes.get(key), str):
            yield _comment(f"The claim's {key}, not checked: {notes[key]}")


def _comment(text: str) -> str:
    """Make a Coq comment of any text. Coq reads nested comments and strings even inside a comment."""
    text = "".join(map(_ascii, " ".join(text.split())))
    text = text.replace('"', "'").replace("(*", "( *").replace("*)", "* )")
    lines = textwrap.wrap(text, _WIDTH - 6, break_long_words=False, break_on_hyphens=False)
    return "(* " + "\n   ".join(lines) + " *)"


def _ascii(character: str) -> str:
    """Keep printable ASCII, drop the accent of a Latin letter, and write anything else as an escape."""
    if " " <= character <= "~":
        return character
    if letter := re.match(r"LATIN (CAPITAL|SMALL) LETTER (\w) WITH", unicodedata.name(character, "")):
        return letter[2] if letter[1] == "CAPITAL" else letter[2].lower()
    return character.encode("unicode_escape").decode("ascii")
