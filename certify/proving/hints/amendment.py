"""A change that might make a refuted claim true."""

from dataclasses import dataclass

from certify.claims.types import Blocks, FamilyClaim, MatrixClaim
from certify.proving import analysis, borders
from certify.proving.analysis import Values
from certify.proving.matrix import prove_matrix


@dataclass(frozen=True)
class Amendment:
    words: str  # the subject of "… would make the claim true"
    claim: FamilyClaim | MatrixClaim

    def is_true(self, blocks: Blocks, values: Values) -> bool:
        """The prover's decision. `values` are those of `blocks`, and serve again if these are unchanged."""
        if isinstance(self.claim, MatrixClaim):
            return bool(prove_matrix(self.claim)["verdict"] == "proved")
        if self.claim.blocks is not blocks:
            values = Values(self.claim.blocks)
        return not any(analysis.decide(borders.complete(self.claim, values), values).values())
