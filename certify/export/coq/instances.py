"""A certificate of any kind that gives a Hadamard matrix, as an instance of the theory."""

from collections.abc import Collection

from certify.claims.types import Json
from certify.errors import InputError
from certify.export.coq import syntax
from certify.export.coq.families import family_instance
from certify.export.coq.statements import BY_COMPUTATION, Instance, mirror_theorem, require, theorem

MAX_BARE_ORDER = 4096  # Coq multiplies every two rows, which takes it minutes at this order.


def instance(certificate: Json, properties: Collection[str] = ()) -> Instance:
    """Define the certificate's matrix, and prove that it is Hadamard and has these properties."""
    kind, claim = certificate["kind"], certificate["claim"]
    if kind == "matrix":
        return _bare(claim["rows"], properties)
    if kind == "product":
        return _Product(properties).instance(claim)
    if kind != "family":
        raise InputError(f"no Coq proof: a claim of kind {kind!r} is not about one Hadamard matrix")
    if claim["array"] == "none":
        raise InputError("no Coq proof: the claim has no array, and so no Hadamard matrix")
    return family_instance(claim, properties)


def _bare(rows: list[str], properties: Collection[str]) -> Instance:
    order = len(rows)
    require("the order of a bare matrix", order, MAX_BARE_ORDER)
    paragraphs = [
        f"Definition rows : list Number.uint :={syntax.column(f'0x{row}' for row in rows)}%huint.",
        f"Definition H : matrix := of_numerals {order} rows.",
        theorem("Hadamard", order, f"refine (rows_by_test {order} rows _).", BY_COMPUTATION),
        *(mirror_theorem(name, order, "rows_mirrored_by_test", f"{{e}} {order} rows") for name in properties),
    ]
    return Instance(order, ["Rows"], paragraphs)


class _Product:
    """A Kronecker product. Each different factor, at any depth, is proved once, in a module of its own."""

    def __init__(self, properties: Collection[str]) -> None:
        self._properties = properties
        self._modules: dict[str, tuple[str, Instance]] = {}  # by the digest of the factor's claim

    def instance(self, claim: Json) -> Instance:
        whole = self._product(claim)
        factors = self._modules.values()
        parts = {*whole.parts, *(part for _, factor in factors for part in factor.parts)}
        modules = [syntax.module(name, factor.paragraphs) for name, factor in factors]
        return Instance(whole.order, parts, [*modules, *whole.paragraphs])

    def _product(self, claim: Json) -> Instance:
        (first, m), (second, n) = map(self._factor, claim["factors"])
        paragraphs = [f"Definition H : matrix := kronecker {n} {first}.H {second}.H."]
        for name in ("Hadamard", *self._properties):
            premises = f"{first}.H_is_{name} {second}.H_is_{name}"
            paragraphs.append(
                theorem(name, m * n, f"exact (kronecker_{name} {m} {n} _ _ eq_refl {premises}).")
            )
        return Instance(m * n, ["Kronecker"], paragraphs)

    def _factor(self, certificate: Json) -> tuple[str, int]:
        """The name of the factor's module, and its order."""
        digest = certificate["claim_sha256"]
        if digest not in self._modules:
            if certificate["kind"] == "product":
                factor = self._product(certificate["claim"])
            else:
                factor = instance(certificate, self._properties)
            self._modules[digest] = f"Factor{len(self._modules) + 1}", factor
        name, factor = self._modules[digest]
        return name, factor.order
