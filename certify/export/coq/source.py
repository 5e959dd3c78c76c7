"""The Coq file for one matrix."""

from collections.abc import Iterator

from certify.claims.types import Json
from certify.errors import InputError
from certify.export.coq import parts, syntax
from certify.export.coq.instances import instance
from certify.export.coq.statements import MIRROR_SIGNS

HOW_TO_CHECK = (
    "To check the proof, run coqc on this file: it must succeed, and print 'Closed under the global context'."
)


def coq_source(certificate: Json, *, theory_folder: str | None = None) -> str:
    """A Coq file, in ASCII, which proves that the certificate's matrix is a Hadamard matrix.

    It also proves `skew` and `symmetric` where the claim states them. The file stands alone, unless it
    is to load the theory from `theory_folder`.

    The caller checks the certificate first: for a false claim the result is a file that Coq rejects.
    Raises InputError if the claim is refuted, is not about one Hadamard matrix, or is too large.
    """
    if certificate.get("verdict") == "refuted":
        raise InputError("no Coq proof: the claim is refuted")
    claim = certificate["claim"]
    properties = [name for name in MIRROR_SIGNS if name in claim.get("properties", [])]
    proof = instance(certificate, properties)
    order = proof.order
    paragraphs = [
        syntax.comment(
            f"A Hadamard matrix of order {order}, written by certify. The theory comes first, and starts "
            f"with the definition of 'Hadamard'. The data and the theorems are at the end. {HOW_TO_CHECK}"
        ),
        parts.theory(proof.parts, theory_folder),
        f"(** * The matrix of order {order} *)",
        *syntax.noted(certificate.get("notes")),
        *proof.paragraphs,
        *_left_to_the_certificate(certificate),
        f"Corollary Hadamard_{order}_exists : exists M : matrix, Hadamard {order} M.\n"
        "Proof. exists H. exact H_is_Hadamard. Qed.",
        *(f"Print Assumptions H_is_{name}." for name in properties),
        "(* The corollary rests on H_is_Hadamard, so this lists the assumptions of both. *)\n"
        f"Print Assumptions Hadamard_{order}_exists.",
    ]
    return "\n\n".join(paragraphs) + "\n"


def _left_to_the_certificate(certificate: Json) -> Iterator[str]:
    """A comment that names each assertion of the claim that no theorem states, if there is any."""
    claim = certificate["claim"]
    others = [key for key in ("sizes", "lambda", "symmetry") if key in claim]
    others += [name for name in claim.get("properties", []) if name not in MIRROR_SIGNS]
    if "generators" in claim and "subgroup" in claim:
        others.append("generators of the subgroup")
    if ("generators" in claim or "subgroup" in claim) and ("blocks" in claim or "sequences" in claim):
        others.append("multipliers of the blocks")
    if "factors" in claim:
        others.append("whatever else the factors' claims state")
    if others:
        yield syntax.comment(
            f"The claim's other assertions ({', '.join(others)}) are left to the certificate."
        )
