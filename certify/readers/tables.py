"""What a table of signs claims: a matrix, or sequences."""

from collections import Counter
from dataclasses import replace
from itertools import combinations
from math import isqrt

from certify import limits
from certify.algebra import arrays
from certify.algebra.packed import SignMatrix
from certify.claims.family import read_family
from certify.claims.types import Claim, MatrixClaim
from certify.errors import InputError, placed
from certify.readers.rows import ALPHABETS, SPELLINGS, Options, Row


class ShapeError(InputError):
    """A table has the wrong number of rows."""


def table_claims(rows: list[Row], options: Options) -> list[Claim]:
    require_rectangle(rows)
    alphabet = _alphabet(rows)
    count, width, runs = len(rows), rows[0].width, rows[0].runs
    by_lines = runs in (2, 4) and all(row.runs == runs and not row.name for row in rows)
    reading = options.reading
    if reading is None and options.group and (by_lines or count in arrays.DEFAULT or count != width):
        reading = "sequences"
    if reading is None:
        reading = "matrix" if _is_matrix(rows, by_lines) else "sequences"

    spelled = " and ".join(SPELLINGS[symbol] for symbol in alphabet) + " (0 for -1)" * ("0" in alphabet)
    if reading == "matrix":
        if options.group:
            raise InputError(f"{_span(rows)}: this is a matrix of order {count}, but --group is for blocks")
        if count != width and isqrt(width) ** 2 == width and (count == 1 or _flat(rows)):
            return [_matrix(_cut(row, isqrt(width)), spelled, doubt=False) for row in rows]
        return [_matrix(rows, spelled, doubt=options.reading is None and (by_lines or count in (2, 4)))]
    if by_lines:
        limits.require("the number of claims", count, limits.CLAIMS)
        return [_family(_cut(row, runs), spelled, options) for row in rows]
    return [_family(_in_order(rows), spelled, options)]


def require_rectangle(rows: list[Row]) -> None:
    widths = Counter(row.width for row in rows)
    usual = max(widths, key=lambda width: (widths[width], width == len(rows)))
    for row in rows:
        if row.width != usual:
            model = next(row for row in rows if row.width == usual)
            cut = "; is the file cut off?" * (row is rows[-1] and row.width < usual)
            raise row.error(row.end, f"this row has {row.width} entries, but {model.place} has {usual}{cut}")


def lettered(rows: list[Row]) -> bool:
    """Whether each row is named by one letter, as in A= to D=."""
    return all(len(row.name) == 1 and row.name.isalpha() for row in rows)


def orthogonal(rows: list[Row]) -> bool:
    return all(2 * (a.bits ^ b.bits).bit_count() == a.width for a, b in combinations(rows, 2))


def two_readings(rows: list[Row], matrix: str, sequences: str) -> InputError:
    return ShapeError(
        f"{_span(rows)}: this is either {matrix} or {sequences}; say which with --as matrix or --as sequences"
    )


def _span(rows: list[Row]) -> str:
    return rows[0].place if rows[0].place == rows[-1].place else f"{rows[0].place} to {rows[-1].place}"


def _alphabet(rows: list[Row]) -> str:
    counts = Counter(symbol for row in rows for symbol in row.symbols)
    best = max(ALPHABETS, key=lambda alphabet: sum(counts[symbol] for symbol in alphabet))
    for row in rows:
        for stray in sorted(row.symbols - set(best)):
            usual = " and ".join(SPELLINGS[symbol] for symbol in best)
            column = row.start if stray in "+1" else row.first_minus
            raise row.error(column, f"{SPELLINGS[stray]} stands in a table of {usual}")
    return best


def _is_matrix(rows: list[Row], by_lines: bool) -> bool:
    """Whether the table is a matrix or sequences. It is an error if it may be both, or is neither."""
    count, width, runs = len(rows), rows[0].width, rows[0].runs
    sequences = f"{runs} sequences on each line" if by_lines else f"{count} sequence(s) of length {width}"
    if count != width and width > 4 and _flat(rows):
        raise two_readings(rows, f"a matrix of order {isqrt(width)} on one line", sequences)
    if lettered(rows) and (count > 1 or rows[0].name in "Aa"):
        if count in arrays.DEFAULT:
            return False
        if count != width or count == 3:
            raise ShapeError(
                f"{_span(rows)}: there are {count} sequences, not 1, 2 or 4; is the file cut off? To claim"
                " just that they are a difference family, pass --as sequences"
            )
    if count == width:
        if by_lines and not orthogonal(rows[:8]):
            raise two_readings(rows, f"a matrix of order {width}", sequences)
        return True
    if not by_lines and (count not in arrays.DEFAULT or rows[0].name in list("ABCD")):
        raise _not_square(rows)
    if by_lines:
        doubtful = 1 < count < width and orthogonal(rows[:8])
    elif count == 1:  # A lone row is a sequence only if it has the length and the sum of a core.
        doubtful = width % 4 != 3 or width == 3 or abs(width - 2 * rows[0].bits.bit_count()) != 1
    else:
        doubtful = width <= 4 or (width % 4 == 0 and orthogonal(rows))
    if doubtful:
        matrix = f"a matrix of order {width} with {count} rows, which is not square (is the file cut off?),"
        raise two_readings(rows, matrix, sequences)
    return False


def _flat(rows: list[Row]) -> bool:
    """Whether each row could be a whole matrix: it is alone, or is as many strings as each has signs."""
    side = isqrt(rows[0].width)
    alone = len(rows) == rows[0].runs == 1
    return side**2 == rows[0].width and (alone or all(row.runs == side > 2 for row in rows))


def _not_square(rows: list[Row]) -> InputError:
    count, width = len(rows), rows[0].width
    cause = f"the table has {count} rows of {width} entries ({_span(rows)}), so it is not square"
    if count > width:
        return ShapeError(str(rows[width].error(rows[width].start, cause)))
    return ShapeError(str(rows[-1].error(rows[-1].end, f"{cause}; is the file cut off?")))


def _cut(row: Row, pieces: int) -> list[Row]:
    width = row.width // pieces
    shifts = range(row.width - width, -1, -width)
    return [replace(row, bits=row.bits >> shift & ((1 << width) - 1), width=width) for shift in shifts]


def _in_order(rows: list[Row]) -> list[Row]:
    names = sorted(row.name.upper() for row in rows)
    if not lettered(rows) or not set(names) <= set("ABCD"):
        return rows
    if names != list("ABCD")[: len(names)]:
        raise InputError(f"{_span(rows)}: the sequences are named {', '.join(names)}; one is missing")
    return sorted(rows, key=lambda row: row.name.upper())


def _matrix(rows: list[Row], spelled: str, doubt: bool) -> Claim:
    order = rows[0].width
    if len(rows) != order:
        raise _not_square(rows)
    limits.require("the order of the matrix", order, limits.MATRIX_ORDER)
    matrix = SignMatrix.of_bytes([(row.bits << -order % 8).to_bytes((order + 7) // 8) for row in rows])
    remark = f"Read as a matrix of {order} x {order} entries, {spelled}, from {_span(rows)}."
    remark += " If these are sequences, pass --as sequences." * doubt
    return MatrixClaim(matrix=matrix, zero_one="0" in spelled, remarks=(remark,))


def _family(rows: list[Row], spelled: str, options: Options) -> Claim:
    with placed(_span(rows)):
        limits.require("the number of signs", len(rows) * rows[0].width, limits.SIGNS)
        claim = read_family({"sequences": [row.signs for row in rows]}, options.group)
    remark = f"Read as {len(rows)} sequence(s) of {spelled}, of length {rows[0].width}, from {_span(rows)}."
    return replace(claim, remarks=(remark, *claim.remarks))
