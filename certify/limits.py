"""The limits and thresholds of docs/certificate.md. The checker states them again, on its own."""

from certify.errors import InputError

GROUP_ORDER = 2**22
GROUP_FACTORS = 22
GENERATORS = 64
BLOCKS = 4096
SIGNS = 2**24  # in all the blocks of a family
ARRAY_SIZE = 64
BORDER_SIZE = 256
WORK = 2**28
MATRIX_ORDER = 32_768
INTEGER = 2**53 - 1

COMPARED_ORDER = 10_000
COMPARED_BLOCKS = 64
COMPARED_SIGNS = 40_000

# These decide which steps a certificate holds, so they are part of the format.
DENSE_ORDER = 4096
GRAM_ORDER = 700
TABLE_SIZE = 65_536


def require(what: str, value: int, limit: int) -> None:
    if value > limit:
        raise InputError(f"{what} is {value:,}, past the limit of {limit:,}")
