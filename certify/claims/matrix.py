"""A matrix's claim, from rows of signs in memory."""

from typing import Any

import numpy as np

from certify import limits
from certify.algebra.packed import SignMatrix
from certify.claims import values
from certify.claims.types import MatrixClaim
from certify.errors import InputError


def read_matrix(data: Any) -> MatrixClaim:
    data = data.to_numpy() if hasattr(data, "to_numpy") else data  # A data frame iterates over its labels.
    native = type(data) is np.ndarray and data.ndim == 2
    rows = data if native else values.items(data, "the matrix")
    order = len(rows)
    if order == 0:
        raise InputError("the matrix has no rows")
    limits.require("the order of the matrix", order, limits.MATRIX_ORDER)

    def strip(r: int) -> Any:
        signs = values.signs(rows[r], f"matrix[{r}]")
        if len(signs) != order:
            raise InputError(
                f"matrix[{r}] has {len(signs)} entries, but there are {order} rows: it is not square"
            )
        return signs[None]

    return MatrixClaim(matrix=SignMatrix.of_strips(map(strip, range(order))))
