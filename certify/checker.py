"""The checker of certify/1 certificates: python -I checker.py CERT...

This file is the whole trusted base. It needs Python 3.11 and nothing else; docs/certificate.md defines the
format. A claim has exactly one certificate, so the checker reads only the claim, works out every step for
itself, and rejects the first difference. No value is ever taken from a step.

Exit codes: 0 a valid proof, 1 a valid refutation, 2 an unreadable file or a bad call, 3 a rejected
certificate, 70 a fault of this program.
"""

from __future__ import annotations

import decimal
import json
import re
import struct
import sys
import time
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext, suppress
from functools import cache
from hashlib import sha256
from itertools import combinations_with_replacement, count
from math import gcd, lcm, prod
from operator import add, mul
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Object = dict[str, Any]  # A JSON object.
Function = list[int]  # A function G -> Z, which is an element of Z[G], by position.
Table = list[list[int]]  # A matrix, by rows.
Factor = tuple[int, bool]  # A block's index, and whether it is transposed.
Polynomial = dict[tuple[Factor, Factor], int]  # The coefficient of each monomial.
Stretch = tuple[int, int, list[int]]  # A row, a column, and the entries of that row from there on.
Parts = dict[str, "Object | None"]  # For each part of a claim, its witness if it is false.


class Rejected(Exception):
    """The certificate is not the certificate of its claim, or the claim has none."""


class Unreadable(Exception):
    """The file is missing, too large or not JSON text."""


class Verified(NamedTuple):
    """What a valid certificate establishes: a proof or a refutation, and its statement in words."""

    proved: bool
    statement: str


# ---- Reading JSON strictly


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


def show(value: Any, depth: int = 2) -> str:
    """Any value, shortened, in printable ASCII."""
    if type(value) is list:
        shown = [show(item, depth - 1) for item in value[: 6 if depth else 0]]
        return "[" + ", ".join(shown + ["..."] * (len(shown) < len(value))) + "]"
    if type(value) is str:
        return json.dumps(value[:70]) + "..." * (len(value) > 70)
    if type(value) is int and value.bit_length() > 200:
        return "a huge integer"
    return json.dumps(value) if value is None or type(value) in (int, bool, float) else "an object"


def record(value: Any, where: str, required: Iterable[str], optional: Iterable[str] = ()) -> Object:
    """An object with these keys, less its notes."""
    require(type(value) is dict, f"{where}: found {show(value)}, expected an object")
    known = {*required, *optional, "notes"}
    for key in required:
        require(key in value, f"{where}: the key {show(key)} is missing")
    for key in value:
        require(key in known, f"{where}: the key {show(key)} does not belong here")
    return {key: item for key, item in value.items() if key != "notes"}


def items(value: Any, where: str, least: int = 0, most: int = 2**30) -> list[Any]:
    if type(value) is not list:
        raise Rejected(f"{where}: found {show(value)}, expected a list")
    require(len(value) >= least, f"{where}: found {len(value)} entries, expected at least {least}")
    require(len(value) <= most, f"{where}: found {len(value)} entries, past the limit of {most}")
    return value


def integer(value: Any, where: str, least: int = 1 - 2**53, most: int = 2**53 - 1) -> int:
    if type(value) is not int or not least <= value <= most:
        raise Rejected(f"{where}: found {show(value)}, expected an integer from {least} to {most}")
    return value


def integers(value: Any, where: str, *bounds: int) -> list[int]:
    return [integer(item, where, *bounds) for item in items(value, where)]


def signs(value: Any, where: str, height: int, width: int) -> Table:
    """A list of sign strings, as a matrix of 1 and -1."""
    for i, text in enumerate(items(value, where, height, height)):
        valid = type(text) is str and len(text) == width and not text.strip("+-")
        require(valid, f"{where}[{i}]: found {show(text)}, expected {width} signs")
    return [[1 if sign == "+" else -1 for sign in text] for text in value]


def compare(found: Any, expected: Any, where: str) -> None:
    """Reject the first difference, of type or of value, outside notes."""
    if type(found) is type(expected) is dict:
        record(found, where, expected)
        for key in expected:
            compare(found[key], expected[key], f"{where}, {key}")
    elif type(found) is type(expected) is list:
        for i in range(min(len(found), len(expected))):
            compare(found[i], expected[i], f"{where}[{i}]")
        require(len(found) == len(expected), f"{where}: found {len(found)} entries, expected {len(expected)}")
    elif type(found) is not type(expected) or found != expected:
        if type(found) is type(expected) is str and (i := first_difference(found, expected) or 0) >= 70:
            found, expected, where = found[i:], expected[i:], f"{where}, from character {i}"
        raise Rejected(f"{where}: found {show(found)}, expected {show(expected)}")


class Proof:
    """A certificate's steps, which the rules consume in order, and what the rules have established."""

    def __init__(self, steps: list[Any]) -> None:
        self.steps, self.done = steps, 0
        self.parts: Parts = {}
        self.matrix: Object = {}  # `order` and `matrix_sha256`, where the claim has them.

    def step(self, rule: str, values: Object) -> None:
        where = f"step {self.done} ({rule})"
        require(self.done < len(self.steps), f"{where} is missing")
        found = self.steps[self.done]
        if type(found) is dict and "rule" in found:
            compare(found["rule"], rule, f"{where}, rule")
        compare(found, {"rule": rule, **values}, where)
        self.done += 1


def progress(work: Sequence[T], label: str) -> Iterator[T]:
    """The items of `work`. Once they have taken a second, a terminal shows how many are done."""
    terminal, due, line = sys.stderr and sys.stderr.isatty(), time.monotonic_ns() + 10**9, ""
    try:
        for done, item in enumerate(work):
            if terminal and time.monotonic_ns() > due:
                due, line = time.monotonic_ns() + 10**8, f"{label}: {done} of {len(work)}".ljust(60)
                print(line, end="\r", file=sys.stderr, flush=True)
            yield item
    finally:
        if line:
            print(" " * len(line), end="\r", file=sys.stderr, flush=True)


# ---- Arithmetic


def tally(values: Iterable[int]) -> Table:
    return sorted([value, times] for value, times in Counter(values).items())


def first_difference(x: Sequence[T], y: Sequence[T]) -> int | None:
    return None if x == y else next((i for i, v in enumerate(y[: len(x)]) if v != x[i]), min(len(x), len(y)))


def dot(x: Iterable[int], y: Iterable[int]) -> int:
    return sum(map(mul, x, y))


def sign_string(x: Iterable[int]) -> str:
    return "".join(["+" if value > 0 else "-" for value in x])


def prime_factors(n: int) -> list[int]:
    found, p = [], 2
    while p * p <= n:
        while n % p == 0:
            found.append(p)
            n //= p
        p += 1
    return [*found, n] if n > 1 else found


def orbit(x: int, units: list[int], n: int) -> set[int]:
    """The orbit of x in Z_n under the group that the units generate, in time linear in its size."""
    found = {x}
    for u in units:
        # Units commute, so u permutes the orbits of the earlier units: follow this one round its cycle.
        layer = list(found)
        while layer[0] * u % n not in found:
            layer = [y * u % n for y in layer]
            found.update(layer)
    return found


def grid(axes: Iterable[Sequence[int]]) -> list[int]:
    """Every sum of one number from each axis, in row-major order."""
    sums = [0]
    for axis in axes:
        sums = [start + offset for start in sums for offset in axis]
    return sums


# ---- The group ring

EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])


def kronecker(a: int, b: int, x: Function, y: Function) -> Function:
    """The product in Z[Z_a x Z_b] of x, y >= 0, read off the digits of one product of long numbers.

    Each coefficient has a slot of digits that no sum can overflow, and a row of b slots is followed by b
    empty ones, so that rows do not run into each other. `decimal` multiplies in time n log n.
    """
    width = len(str(max(x) * sum(y)))
    layout = ("0" * width * b).join([f"%0{width}d" * b] * a)
    slots = 2 * (2 * a * b - b) - 1
    number = EXACT.multiply(decimal.Decimal(layout % tuple(x)), decimal.Decimal(layout % tuple(y)))
    digits, z = str(number).zfill(slots * width), [0] * (a * b)
    for i in range(slots):
        z[i // (2 * b) % a * b + i % b] += int(digits[i * width : (i + 1) * width])
    return z


@cache
def characters(m: int, p: int) -> tuple[Table, Table]:
    """The Fourier matrix of Z_m modulo a prime p = 1 mod m, and its inverse."""
    roots = (pow(g, (p - 1) // m, p) for g in range(1, p))
    root = next(r for r in roots if all(pow(r, j, p) != 1 for j in range(1, m)))
    forward = [[pow(root, i * j, p) for j in range(m)] for i in range(m)]
    return forward, [[pow(m * entry, -1, p) for entry in row] for row in forward]


def transform(table: Table, x: Function, p: int) -> Iterator[Function]:
    """The m x m table times x, cut into m rows, modulo p. A row is one integer with 64 bits to an entry."""
    m, size = len(table), len(x) // len(table)
    if m * p * p >= 2**64:  # Within the limits m <= 161 and p < 2^28.
        raise OverflowError(f"the prime {p} is too large")
    rows = [int.from_bytes(array("Q", x[i : i + size]), sys.byteorder) for i in range(0, len(x), size)]
    for weights in table:
        yield [value % p for value in array("Q", dot(weights, rows).to_bytes(8 * size, sys.byteorder))]


def convolve(shape: list[int], x: Function, y: Function, p: int) -> Function:
    """The product in Z[G] modulo p. The characters of Z_m split F_p[Z_m x K] into m copies of F_p[K]."""
    if len(shape) == 2:
        return [value % p for value in kronecker(shape[0], shape[1], x, y)]
    forward, inverse = characters(shape[0], p)
    pairs = zip(transform(forward, x, p), transform(forward, y, p), strict=True)
    z = [value for u, v in pairs for value in convolve(shape[1:], u, v, p)]
    return [value for row in transform(inverse, z, p) for value in row]


class Group:
    """G = Z_n1 x ... x Z_nk. An element is its position in row-major order."""

    def __init__(self, shape: list[int]) -> None:
        self.shape, self.order = shape, prod(shape)
        self.axes = [(m, prod(shape[i + 1 :])) for i, m in enumerate(shape)]  # Each factor and its stride.

    def __str__(self) -> str:
        return " x ".join(f"Z_{m}" for m in self.shape)

    def read(self, value: Any, where: str) -> int:
        k = len(self.shape)
        pairs = zip([value] if k == 1 else items(value, where, k, k), self.axes, strict=True)
        return sum(integer(c, where, 0, m - 1) * stride for c, (m, stride) in pairs)

    def write(self, g: int) -> int | list[int]:
        return g if len(self.shape) == 1 else [g // stride % m for m, stride in self.axes]

    def minus(self, g: int, h: int) -> int:
        return sum((g // stride - h // stride) % m * stride for m, stride in self.axes)

    def shift(self, x: Function, g: int) -> Function:
        """h -> x(h - g), by a rotation along each axis."""
        for m, stride in self.axes:
            if cut := -(g // stride) % m * stride:
                source, x = x, []
                for start in range(0, self.order, m * stride):
                    x += source[start + cut : start + m * stride]
                    x += source[start : start + cut]
        return x

    def reflect(self, x: Function, g: int) -> Function:
        """h -> x(g - h). The last element is (-1, ..., -1), so x reversed is h -> x(last - h)."""
        return self.shift(x[::-1], self.minus(g, self.order - 1))

    def multiply(self, x: Function, y: Function) -> Function:
        """The product of two functions with values 0 and 1. It lies in 0..n, so a prime p > n is exact."""
        axes = sorted(axis for axis in self.axes if axis[0] > 1)  # The two largest go to `kronecker`.
        shape = [1] * (2 - len(axes)) + [m for m, _ in axes]
        exponent = lcm(*shape[:-2])  # It divides n, so each candidate is 1 modulo it.
        p = next(p for p in count(self.order + 1, exponent) if prime_factors(p) == [p])
        places, z = grid(range(0, m * stride, stride) for m, stride in axes), [0] * self.order
        values = convolve(shape, [x[g] for g in places], [y[g] for g in places], p)
        for g, value in zip(places, values, strict=True):
            z[g] = value
        return z


# ---- Families, and the matrices built from them

FORMS = ("index_sets", "orbits", "blocks", "sequences")
FAMILY_KEYS = ("generators", "subgroup", "cosets", "paired", *FORMS)


class Family:
    """The blocks that a claim describes, with their multiplier group U."""

    def __init__(self, claim: Object, where: str, max_k: int, max_n: int, max_b: int, max_bn: int) -> None:
        shape = integers(items(claim["group"], f"{where}, group", 1, max_k), f"{where}, group", 1, max_n)
        self.group = Group(shape)
        self.n = n = self.group.order
        require(n <= max_n, f"{where}, group: the order {n} is past the limit of {max_n}")
        forms = [form for form in FORMS if form in claim]
        require(len(forms) == 1, f"{where}: exactly one of {', '.join(FORMS)} is needed")
        form = forms[0]
        self.b = len(items(claim[form], f"{where}, {form}", 1, min(max_b, max_bn // n)))
        for key in ("cosets", "paired"):
            require((key in claim) == (form == "index_sets"), f"{where}: {key} and index_sets go together")

        self.generators: list[int] = []  # As the claim lists them.
        self.basis: list[int] = []  # At most log2 |U| generators of U.
        self.subgroup: set[int] = set()  # U, or empty if the claim names none.
        self.named: list[set[int]] = []  # The named cosets.
        if "generators" in claim or "subgroup" in claim:
            require(len(shape) == 1, f"{where}: multipliers need a group with one factor")
            self.read_multipliers(claim, where)
        require(self.subgroup or form in ("blocks", "sequences"), f"{where}: {form} needs multipliers")
        if form == "index_sets":
            self.read_cosets(claim, where)

        where = f"{where}, {form}"
        if form == "sequences":
            self.sequences = signs(claim[form], where, self.b, n)
        else:
            self.sequences = [self.read_block(form, v, f"{where}[{i}]") for i, v in enumerate(claim[form])]
        if form in ("blocks", "sequences"):
            for i, a in enumerate(self.sequences):
                fixed = all(a == [a[g * u % n] for g in range(n)] for u in self.basis)
                require(fixed, f"{where}[{i}]: the block is not a union of orbits of the multipliers")
        self.sizes = [a.count(-1) for a in self.sequences]
        self.products: dict[tuple[Factor, Factor], Sequence[int]] = {}

    def read_multipliers(self, claim: Object, where: str) -> None:
        def units(key: str, most: int) -> list[int]:
            place = f"{where}, {key}"
            found = integers(items(claim.get(key, []), place, 0, most), place, 0, n - 1)
            require(all(gcd(u, n) == 1 for u in found), f"{place}: not all are units modulo {n}")
            return found

        n = self.n
        self.generators, listed, self.subgroup = units("generators", 64), units("subgroup", n), {1 % n}
        for u in self.generators if "generators" in claim else listed:
            if u not in self.subgroup:  # Then the subgroup at least doubles.
                self.basis.append(u)
                self.subgroup = orbit(1, self.basis, n)
        closed = "subgroup" not in claim or sorted(listed) == sorted(self.subgroup)
        require(closed, f"{where}, subgroup: this does not list the generated group, each element once")

    def read_cosets(self, claim: Object, where: str) -> None:
        require(type(claim["paired"]) is bool, f"{where}, paired: expected true or false")
        covered: set[int] = set()
        for x in integers(claim["cosets"], f"{where}, cosets", 0, self.n - 1):
            for y in (x, -x % self.n) if claim["paired"] else (x,):
                require(y not in covered, f"{where}, cosets: the coset of {y} is named twice")
                self.named.append(orbit(y, self.basis, self.n))
                covered |= self.named[-1]

    def read_block(self, form: str, value: Any, where: str) -> Function:
        a = [1] * self.n
        for item in items(value, where):
            if form == "index_sets":
                piece = self.named[integer(item, where, 0, len(self.named) - 1)]
            else:
                piece = orbit(self.group.read(item, where), self.basis if form == "orbits" else [], self.n)
            for g in piece:
                if a[g] < 0:
                    raise Rejected(f"{where}: {show(item)} repeats what is already in the block")
                a[g] = -1
        return a

    def product(self, first: Factor, second: Factor) -> Sequence[int]:
        """The product of two blocks, or their negatives, as sets: how often each g is a sum x + y."""
        if (first, second) not in self.products:
            x, y = (
                [(1 - v) // 2 for v in (self.group.reflect(self.sequences[i], 0) if t else self.sequences[i])]
                for i, t in (first, second)
            )
            self.products[first, second] = array("i", self.group.multiply(x, y))
        return self.products[first, second]

    def counts(self) -> list[Sequence[int]]:
        """For each block, how often each d is a difference x - y."""
        return [self.product((i, False), (i, True)) for i in progress(range(self.b), "differences")]

    def totals(self) -> list[int]:
        """The sum of the blocks' counts, for each d other than 0."""
        return list(map(sum, zip(*self.counts(), strict=True)))[1:]

    def evaluate(self, polynomial: Polynomial) -> Function:
        """Its value in Z[G]. The sequence of S is 1 - 2S, and (1 - 2S)(1 - 2T) = n - 2|S| - 2|T| + 4ST."""
        z = [0] * self.n
        for (x, y), c in progress(list(polynomial.items()), "products"):
            constant = self.n - 2 * self.sizes[x[0]] - 2 * self.sizes[y[0]]
            z = [old + c * (constant + 4 * new) for old, new in zip(z, self.product(x, y), strict=True)]
        return z

    def __str__(self) -> str:
        return f"{self.b} block{'s' * (self.b > 1)} in {self.group} of sizes {self.sizes}"


class Word(NamedTuple):
    """An entry of an array: -D'R is (-1, 3, True, True)."""

    sign: int
    block: int
    transposed: bool
    reflected: bool


class Design(NamedTuple):
    """The matrix H: an array of words in some sequences, inside a border that may have width 0."""

    group: Group
    sequences: list[Function]
    words: list[list[Word]]
    rho: int
    quotient: Group
    pi: list[int]
    corner: Table
    top: Table
    left: Table

    @staticmethod
    def plain(group: Group, sequences: list[Function], words: list[list[Word]], rho: int) -> Design:
        point = Group([1] * len(group.shape))
        return Design(group, sequences, words, rho, point, [0] * group.order, [], [], [[] for _ in words])

    @property
    def order(self) -> int:
        return len(self.corner) + len(self.words) * self.group.order

    def lift(self, x: list[int]) -> list[int]:
        """Functions on the quotient, laid end to end, as functions on G."""
        return [x[start + u] for start in range(0, len(x), self.quotient.order) for u in self.pi]

    def row(self, r: int) -> list[int]:
        if r < len(self.corner):
            return self.corner[r] + self.lift(self.top[r])
        i, g = divmod(r - len(self.corner), self.group.order)
        row, mirror = list(self.left[i * self.quotient.order + self.pi[g]]), self.group.minus(self.rho, g)
        for word in self.words[i]:
            # X, X', XR and X'R have the entries x(h - g), x(g - h), x(mirror - h) and x(h - mirror).
            move = self.group.shift if word.transposed == word.reflected else self.group.reflect
            x = move(self.sequences[word.block], mirror if word.reflected else g)
            row += x if word.sign > 0 else [-value for value in x]
        return row

    def transpose(self) -> Design:
        """XR is symmetric, so only the words without R change."""
        words = [
            [w if w.reflected else w._replace(transposed=not w.transposed) for w in c] for c in self.words
        ]
        left = [[row[s] for row in self.top] for s in range(len(self.left))]
        return self._replace(words=flip(words), corner=flip(self.corner), top=flip(self.left), left=left)

    def test_elements(self) -> list[int]:
        """One element of each fibre of pi, and generators of its kernel.

        In a block, each of HH' - NI, H + H' - 2I and H - H' is F(g, h) = P(h - g) + Q(rho - g - h) +
        L(pi g, pi h). If rows 0 and k vanish, with k in the kernel, then Q has the period 2k, and so
        F(g + k, h + k) = F(g, h). Hence F vanishes if the rows of the test elements do.
        """
        axes = list(zip(self.quotient.shape, self.group.axes, strict=True))
        kernel = [q * stride for q, (m, stride) in axes if q < m]
        return sorted(grid(range(0, q * stride, stride) for q, (_, stride) in axes) + kernel)


def flip(rows: list[list[T]]) -> list[list[T]]:
    return [list(column) for column in zip(*rows, strict=True)]


def read_design(claim: Object, family: Family) -> Design:
    group, t = family.group, len(items(claim["array"], "claim, array", 1, 64))
    require(t**3 * group.order <= 2**28, "claim, array: t^3 n is past the limit of 2^28")
    words = []
    for i, text in enumerate(claim["array"]):
        row = text.split(" ", t) if type(text) is str else []
        valid = len(row) == t and all(re.fullmatch("-?[A-P]'?R?", word) for word in row)
        require(valid, f"claim, array[{i}]: found {show(text)}, expected {t} words")
        words.append([Word(-1 if "-" in w else 1, ord(w.strip("-'R")) - 65, "'" in w, "R" in w) for w in row])
    letters = {word.block for row in words for word in row}
    require(letters == set(range(family.b)), f"claim, array: the letters are not the first {family.b}")
    rho = group.read(claim["reflection"], "claim, reflection")
    design = Design.plain(group, family.sequences, words, rho)
    if "border" not in claim:
        return design

    strips = record(claim["border"], "claim, border", ("quotient", "corner", "top", "left"))
    where, k = "claim, border, quotient", len(group.shape)
    quotient = Group(integers(items(strips["quotient"], where, k, k), where, 1, group.order))
    axes = list(zip(group.shape, quotient.axes, strict=True))
    require(all(m % q == 0 for m, (q, _) in axes), f"{where}: {quotient} is not a quotient of {group}")
    w, tq = len(items(strips["corner"], "claim, border, corner", 1, 256)), t * quotient.order
    require(tq <= 256, "claim, border: tq is past the limit of 256")
    require((w + tq) * (w + t * group.order) <= 2**28, "claim, border: (w + tq) N is past the limit of 2^28")
    return design._replace(
        quotient=quotient,
        pi=grid([c % q * stride for c in range(m)] for m, (q, stride) in axes),
        corner=signs(strips["corner"], "claim, border, corner", w, w),
        top=signs(strips["top"], "claim, border, top", w, tq),
        left=signs(strips["left"], "claim, border, left", tq, w),
    )


def block_product(first: list[Word], second: list[Word]) -> tuple[Polynomial, Polynomial]:
    """P and Q such that one row of words times the transpose of another is P + QR, by RY' = YR, RR = I."""
    p: Polynomial = {}
    q: Polynomial = {}
    for x, y in zip(first, second, strict=True):
        side, transposed = (p, not y.transposed) if x.reflected == y.reflected else (q, y.transposed)
        a, b = sorted([(x.block, x.transposed), (y.block, transposed)])
        side[a, b] = side.get((a, b), 0) + x.sign * y.sign
    return {m: c for m, c in p.items() if c}, {m: c for m, c in q.items() if c}


def polynomial_text(p: Polynomial, q: Polynomial) -> str:
    terms = {
        "".join(chr(65 + block) + "'" * transposed for block, transposed in monomial) + ending: c
        for side, ending in ((p, ""), (q, "R"))
        for monomial, c in side.items()
    }
    return " ".join({1: "+", -1: "-"}.get(c, f"{c:+}") + name for name, c in sorted(terms.items())) or "0"


def pack(row: list[int]) -> int:
    """A row of signs as bits, 1 for -1, with the first entry on the left."""
    return int(struct.pack(f"{len(row)}b", *row).translate(bytes.maketrans(b"\x01\xff", b"01")), 2)


def row_products(rows: list[int], length: int) -> tuple[Object, Object | None]:
    """The tallies of the products of packed rows, and the first two rows that are not orthogonal."""
    distances: Counter[int] = Counter()  # Rows that differ in d places have the product length - 2d.
    witness = None
    for r, x in enumerate(progress(rows, "row products")):
        later = [(x ^ y).bit_count() for y in rows[r + 1 :]]
        distances.update(later)
        if witness is None and any(2 * d != length for d in distances):
            s, d = next((s, d) for s, d in enumerate(later, r + 1) if 2 * d != length)
            witness = {"rows": [r, s], "product": length - 2 * d}
    products = sorted([length - 2 * d, times] for d, times in distances.items())
    return {"diagonal": [[length, len(rows)]], "products": products}, witness


# ---- The rules


def multipliers(proof: Proof, family: Family) -> None:
    size, n = len(family.subgroup), family.n
    orders = [size] * len(family.generators)  # The order of an element divides that of the group.
    for p in prime_factors(size):  # With repeats, so each p is removed as often as it can be.
        pairs = zip(family.generators, orders, strict=True)
        orders = [e // p if pow(u, e // p, n) == 1 else e for u, e in pairs]
    proof.step("multipliers", {"factors": prime_factors(n), "generator_orders": orders, "order": size})


def tabulate(family: Family) -> tuple[Table, list[int]]:
    """All orbits of U and the proper divisors of n if the claim is tabular, and otherwise none."""
    n, orbits = family.n, list(family.named)
    if not family.subgroup or n > 65536:
        return [], []
    covered = set().union(*orbits)
    for x in range(n):
        if x not in covered:
            orbits.append(orbit(x, family.basis, n))
            covered |= orbits[-1]
    m, divisors = len(orbits), [d for d in range(1, n) if n % d == 0]
    tabular = (len(divisors) * m + family.b) * m <= 65536
    return ([sorted(c) for c in orbits], divisors) if tabular else ([], [])


def cosets(proof: Proof, family: Family, orbits: Table) -> None:
    units = {x for x in range(family.n) if gcd(x, family.n) == 1}
    counts = {"units": len(units), "covered": sum(len(coset & units) for coset in family.named)}
    proof.step("cosets", {"subgroup": sorted(family.subgroup), "orbits": orbits, **counts})


def blocks(proof: Proof, family: Family, spell: bool) -> None:
    sums = [family.n - 2 * size for size in family.sizes]
    spelled = {"sequences": [sign_string(a) for a in family.sequences]} if spell else {}
    values = {"sizes": family.sizes, "row_sums": sums, "sum_of_squares": dot(sums, sums)}
    proof.step("blocks", values | spelled)


def cyclotomy(proof: Proof, family: Family, orbits: Table, divisors: list[int]) -> None:
    index = {x: i for i, members in enumerate(orbits) for x in members}
    tables = [[[0] * len(orbits) for _ in orbits] for _ in divisors]
    for d, table in zip(divisors, tables, strict=True):
        for y, j in index.items():
            table[index[(y + d) % family.n]][j] += 1
    expansions = [[counts[c[0]] for c in orbits] for counts in family.counts()]
    index_sets = [[i for i, c in enumerate(orbits) if a[c[0]] < 0] for a in family.sequences]
    values = {"index_sets": index_sets, "divisors": divisors, "tables": tables, "expansions": expansions}
    proof.step("cyclotomy", values | {"totals": [sum(column) for column in flip(expansions)]})


def find_target(family: Family, design: Design | None) -> int | None:
    """The total that every non-zero difference must have for the claim to be true, if that is known."""
    if family.n == 1:
        return None
    if design is None:
        return min((-times, total) for total, times in tally(family.totals()))[1]
    # If the first row of the array has each block once, rows 0 and d of M have the product
    # tn - 4 (sum of the sizes - total of d). With q = 1 the border adds w to it.
    each_once = sorted(word.block for word in design.words[0]) == list(range(family.b))
    known = each_once and design.quotient.order == 1 and design.order % 4 == 0
    return sum(family.sizes) - design.order // 4 if known else None


def differences(proof: Proof, family: Family, target: int | None, dense: bool) -> None:
    stated = {} if target is None else {"lambda": target}
    counts = {"counts": [list(c) for c in family.counts()]} if dense else {}
    proof.step("differences", {"totals": tally(family.totals()), **stated, **counts})


def gram(proof: Proof, family: Family) -> None:
    """AA' + BB' + ... holds the products of the rows of (A B ...)."""
    letters = [Word(1, i, False, False) for i in range(family.b)]
    strip = Design.plain(family.group, family.sequences, [letters], 0)
    proof.step("gram", row_products([pack(strip.row(g)) for g in range(family.n)], family.b * family.n)[0])


def array_(proof: Proof, design: Design) -> None:
    table = [[polynomial_text(*block_product(x, y)) for y in design.words] for x in design.words]
    proof.step("array", {"product": table})


def border(proof: Proof, design: Design) -> tuple[Table, Table]:
    """Returns the first w rows of HH' and the border's share of the others, both over the quotient."""
    q, fibre = design.quotient.order, design.group.order // design.quotient.order
    sums = [[0] * q for _ in design.sequences]
    for a, row in zip(design.sequences, sums, strict=True):
        for u, value in zip(design.pi, a, strict=True):
            row[u] += value
    folded = Design.plain(design.quotient, sums, design.words, design.pi[design.rho])
    body = [left + folded.row(r) for r, left in enumerate(design.left)]
    head = list(zip(design.corner, design.top, strict=True))
    top_top = [[dot(c, d) + fibre * dot(x, y) for d, y in head] for c, x in head]
    top_body = [[dot(c + x, row) for row in body] for c, x in head]
    left_left = [[dot(x, y) for y in design.left] for x in design.left]
    products = {"top_top": top_top, "top_body": top_body, "left_left": left_left}
    proof.step("border", {"fibre_sums": sums, **products})
    return [x + y for x, y in zip(top_top, top_body, strict=True)], left_left


def conditions(proof: Proof, family: Family, design: Design) -> None:
    pairs, values = combinations_with_replacement(design.words, 2), []
    sides = {polynomial_text(side, {}): side for x, y in pairs for side in block_product(x, y) if side}
    for text, side in progress(list(sides.items()), "conditions"):
        z = family.evaluate(side)
        values.append({"polynomial": text, "at_zero": z[0], "elsewhere": tally(z[1:])})
    tests = [family.group.write(g) for g in design.test_elements()]
    proof.step("conditions", {"values": values, "test_elements": tests})


def matrix(proof: Proof, rows: list[int]) -> Object | None:
    """Returns the first two rows that are not orthogonal."""
    order, digest, minus = len(rows), sha256(), sum(row.bit_count() for row in rows)
    for row in rows:
        digest.update(f"{row:0{order}b}\n".encode().translate(bytes.maketrans(b"01", b"+-")))
    entries = [pair for pair in ([-1, minus], [1, order * order - minus]) if pair[1]]
    tallies, witness = row_products(rows, order)
    proof.step("matrix", {"entries": entries, **tallies, "sha256": digest.hexdigest()})
    proof.matrix["matrix_sha256"] = digest.hexdigest()
    return witness


def exhaustion(proof: Proof, first: Family, second: Family) -> Object | None:
    """Returns the first equivalence. Multiplying commutes with the moves, so it may come first."""
    n, tried, witness = first.n, 0, None
    sources = [sign_string(a) for a in first.sequences]
    cycles = [2 * sign_string(a) for a in second.sequences]
    for u in progress([u for u in range(n) if gcd(u, n) == 1], "multipliers"):
        tried, inverse = tried + 1, pow(u, -1, n)
        moves = matching(("".join([a[g * inverse % n] for g in range(n)]) for a in sources), cycles)
        if moves:
            witness = {"multiplier": u, "moves": moves}
            break
    proof.step("exhaustion", {"multipliers": tried})
    return witness


def matching(sources: Iterable[str], cycles: list[str]) -> list[Object] | None:
    """A move from each source to its own target. The moves form a group, so a greedy choice loses nothing.

    A cycle is a target's sign string twice over: S + c is the target when S occurs in it at c.
    """
    free, moves, opposite = dict(enumerate(cycles)), [], str.maketrans("+-", "-+")
    for a in sources:
        images = [
            (negate, complement, x.translate(opposite) if complement else x)
            for negate, x in ((False, a), (True, a[0] + a[:0:-1]))
            for complement in (False, True)
        ]
        fits = (
            {"to": to, "negate": negate, "complement": complement, "shift": shift}
            for to, cycle in free.items()
            for negate, complement, image in images
            if (shift := cycle.find(image)) >= 0
        )
        if (move := next(fits, None)) is None:
            return None
        del free[move["to"]]
        moves.append(move)
    return moves


def conclusion(proof: Proof) -> list[Object]:
    """Returns the witnesses. The claim is proved if there is none."""
    witnesses = [{"part": part, **witness} for part, witness in proof.parts.items() if witness is not None]
    holds = [part for part, witness in proof.parts.items() if witness is None]
    proof.step("conclusion", {"holds": holds, "witnesses": witnesses})
    require(proof.done == len(proof.steps), f"step {proof.done}: nothing may follow the conclusion")
    return witnesses


# ---- The parts of a claim. Each function returns the witness against its part, or None if the part is true.


def equality(stated: object, actual: object) -> Object | None:
    return None if stated == actual else {"stated": stated, "actual": actual}


def balance(family: Family, target: int) -> Object | None:
    for d, total in enumerate(family.totals(), 1):
        if total != target:
            return {"difference": family.group.write(d), "count": total, "expected": target}
    return None


def divisibility(order: int) -> Object | None:
    return None if order in (1, 2) or order % 4 == 0 else {"order": order}


def test_rows(family: Family, design: Design, head: Table, left_left: Table) -> Iterator[Stretch]:
    """The stretches of HH' that decide it: the rows of the border, then those of the test elements."""
    group, n, w, q, words = design.group, family.n, len(design.corner), design.quotient.order, design.words
    for r, row in enumerate(head):
        yield r, 0, row[:w] + design.lift(row[w:])
    for i, j in progress(list(combinations_with_replacement(range(len(words)), 2)), "test rows"):
        straight, reflected = map(family.evaluate, block_product(words[i], words[j]))
        # If Q is constant it has every period, and the first test element of a fibre speaks for the others.
        constant, seen = reflected.count(reflected[0]) == n, set()
        for g in design.test_elements():
            if not (constant and design.pi[g] in seen):
                seen.add(design.pi[g])
                mirror = group.minus(design.rho, g)
                body = map(add, group.shift(straight, g), group.reflect(reflected, mirror))
                edge = design.lift(left_left[i * q + design.pi[g]][j * q : (j + 1) * q])
                yield w + i * n + g, w + j * n, list(map(add, body, edge))


def orthogonality(design: Design, stretches: Iterable[Stretch]) -> Object | None:
    for r, start, entries in stretches:
        expected = [0] * len(entries)
        if 0 <= r - start < len(entries):
            expected[r - start] = design.order
        if (h := first_difference(entries, expected)) is not None:
            if entries[h] != dot(design.row(r), design.row(start + h)):
                raise ArithmeticError("the identities and the plain product of two rows disagree")
            return {"rows": [r, start + h], "product": entries[h]}
    return None


def symmetry(design: Design, skew: bool) -> Object | None:
    w, transpose, tests = len(design.corner), design.transpose(), design.test_elements()
    rows = [*range(w), *(start + g for start in range(w, design.order, design.group.order) for g in tests)]
    for r in progress(rows, "symmetry"):
        row, column = design.row(r), transpose.row(r)
        expected = [-value for value in column] if skew else column
        if skew:
            expected[r] = 1
        if (s := first_difference(row, expected)) is not None:
            return {"position": [r, s], "entries": [row[s], column[s]]}
    return None


# ---- The kinds of claim. Each checks the steps before the conclusion, and returns the claim in words.


def family_claim(proof: Proof, value: Any) -> list[str]:
    matrix_keys = ("reflection", "border", "order", "properties")
    claim = record(value, "claim", ("group", "array"), (*FAMILY_KEYS, "sizes", "lambda", *matrix_keys))
    if claim["array"] == "none":
        require(claim.keys().isdisjoint(matrix_keys), f"claim: {', '.join(matrix_keys)} need an array")
    else:
        require("reflection" in claim, "claim: an array needs a reflection")
    for key in ("lambda", "order"):
        integer(claim.get(key, 0), f"claim, {key}")
    properties = claim.get("properties", [])
    valid = "properties" not in claim or properties in (["skew"], ["symmetric"], ["skew", "symmetric"])
    require(valid, f"claim, properties: found {show(properties)}, expected skew, symmetric or both in order")
    family = Family(claim, "claim", max_k=22, max_n=2**22, max_b=4096, max_bn=2**24)
    design = None if claim["array"] == "none" else read_design(claim, family)
    order = design.order if design else family.b * family.n
    dense = order <= 4096
    if "sizes" in claim:
        proof.parts["sizes"] = equality(integers(claim["sizes"], "claim, sizes"), family.sizes)
    if "order" in claim:
        proof.parts["order"] = equality(claim["order"], order)

    orbits, divisors = tabulate(family)
    if family.subgroup:
        multipliers(proof, family)
    if orbits:
        cosets(proof, family, orbits)
    blocks(proof, family, spell="sequences" not in claim)
    if orbits:
        cyclotomy(proof, family, orbits, divisors)
    target = claim["lambda"] if "lambda" in claim else find_target(family, design)
    differences(proof, family, target, dense)
    if dense and family.n <= 700:
        gram(proof, family)
    lines = [f"The blocks have the sizes {claim['sizes']}."] if "sizes" in claim else []
    if target is not None:
        proof.parts["lambda"] = balance(family, target)
        lines.append(f"Each of the {family.n - 1} non-zero differences occurs lambda = {target} times.")
    if design is None:
        return [f"These blocks are a difference family: {family}.", *lines]

    hadamard(proof, family, design, dense)
    for name in properties:
        proof.parts[name] = symmetry(design, skew=name == "skew")
        lines.append("H is skew: H + H^T = 2I." if name == "skew" else "H is symmetric.")
    edge = f"a border of width {len(design.corner)} over {design.quotient}" if design.corner else "no border"
    return [
        f"H is a Hadamard matrix of order {claim.get('order', order)}.",
        f"H is built from {family},",
        f"in the array {' / '.join(claim['array'])},",
        f"with the reflection {claim['reflection']} and {edge}.",
        *lines,
    ]


def hadamard(proof: Proof, family: Family, design: Design, dense: bool) -> None:
    """The steps and the parts of a family's claim that HH' = NI."""
    array_(proof, design)
    t, order = len(design.words), design.order
    head, left_left = border(proof, design) if design.corner else ([], [[0] * t] * t)
    conditions(proof, family, design)
    proof.matrix["order"] = order
    proof.parts["divisibility"] = divisibility(order)
    proof.parts["orthogonality"] = witness = orthogonality(design, test_rows(family, design, head, left_left))
    if dense and (matrix(proof, [pack(design.row(r)) for r in range(order)]) is None) != (witness is None):
        raise ArithmeticError("the identities and the plain products of all rows disagree")


def matrix_claim(proof: Proof, value: Any) -> list[str]:
    claim = record(value, "claim", ("rows",), ("order",))
    order = proof.matrix["order"] = len(items(claim["rows"], "claim, rows", 1, 32768))
    rows, spare = [], -order % 8
    for r, text in enumerate(claim["rows"]):
        valid = type(text) is str and 4 * len(text) == order + spare and re.fullmatch("[0-9a-f]+", text)
        require(valid, f"claim, rows[{r}]: found {show(text)}, expected {(order + spare) // 4} hex digits")
        row, padding = divmod(int(text, 16), 2**spare)
        require(padding == 0, f"claim, rows[{r}]: a bit after the first {order} is not 0")
        rows.append(row)
    if "order" in claim:
        proof.parts["order"] = equality(integer(claim["order"], "claim, order"), order)
    proof.parts["divisibility"] = divisibility(order)
    proof.parts["orthogonality"] = matrix(proof, rows)
    return [f"H is a Hadamard matrix of order {claim.get('order', order)}.", "H is given by its rows."]


def inequivalence_claim(proof: Proof, value: Any) -> list[str]:
    def read(key: str) -> Family:
        keys = record(claim[key], f"claim, {key}", ("group",), FAMILY_KEYS)
        return Family(keys, f"claim, {key}", max_k=1, max_n=10000, max_b=64, max_bn=40000)

    def shape(family: Family) -> object:
        return [family.n, family.b]

    def row_sums(family: Family) -> object:
        return sorted(abs(sum(a)) for a in family.sequences)

    def autocorrelations(family: Family) -> object:
        return sorted(tally(family.evaluate({((i, False), (i, True)): 1})[1:]) for i in range(family.b))

    claim = record(value, "claim", ("first", "second"))
    first, second = read("first"), read("second")
    proof.parts["inequivalent"] = None
    for invariant in (shape, row_sums, autocorrelations):
        values = {"first": invariant(first), "second": invariant(second)}
        proof.step(invariant.__name__, values)
        if values["first"] != values["second"]:
            break
    else:
        proof.parts["inequivalent"] = exhaustion(proof, first, second)
    return [
        f"Two families are inequivalent. The first has {first}, the second {second}.",
        "That is: no chain of translating, negating or complementing one block, permuting the blocks and",
        "multiplying all blocks by one unit takes the first to the second. This is not about matrices.",
    ]


def prime_list_claim(proof: Proof, value: Any) -> list[str]:
    claim = record(value, "claim", ("integers", "small", "bound"))
    listed = integers(items(claim["integers"], "claim, integers", 1, 1000), "claim, integers", 1, 2**22)
    small, bound = integers(claim["small"], "claim, small"), integer(claim["bound"], "claim, bound")
    values = {"residues": [n % 4 for n in listed], "orders": [4 * n for n in listed]}
    proof.step("factors", {"factors": [prime_factors(n) for n in listed], **values})
    proof.parts["prime"] = next(({"integer": n} for n in listed if prime_factors(n) != [n]), None)
    proof.parts["residue"] = next(({"integer": n} for n in listed if n % 4 != 3), None)
    proof.parts["small"] = equality(small, [n for n in listed if 4 * n < bound])
    return [f"Each of {listed} is a prime congruent to 3 modulo 4.", f"Those with 4n < {bound} are {small}."]


KINDS = {
    "family": family_claim,
    "matrix": matrix_claim,
    "inequivalence": inequivalence_claim,
    "prime_list": prime_list_claim,
}
WITNESSES = {
    "sizes": "the blocks have the sizes {actual}, not {stated}",
    "order": "the order is {actual}, not {stated}",
    "lambda": "the difference {difference} occurs {count} times, not {expected}",
    "divisibility": "the order {order} is not 1, 2 or a multiple of 4",
    "orthogonality": "rows {rows[0]} and {rows[1]} of H have the product {product}, not 0",
    "skew": "H is not skew: at {position} it has {entries[0]}, and its transpose has {entries[1]}",
    "symmetric": "H is not symmetric: at {position} it has {entries[0]}, and its transpose has {entries[1]}",
    "inequivalent": "the multiplier {multiplier} and then the moves {moves} take the first to the second",
    "prime": "{integer} is not a prime",
    "residue": "{integer} is not congruent to 3 modulo 4",
    "small": "those below the bound are {actual}, not {stated}",
}


# ---- Certificates and files


def without_notes(value: Any) -> Any:
    """For a claim that has been read: its objects are never inside a list."""
    return {k: without_notes(v) for k, v in value.items() if k != "notes"} if type(value) is dict else value


def verify(certificate: object) -> Verified:
    """Check one certificate and say what it establishes, or raise `Rejected`."""
    if type(certificate) is dict and "format" in certificate:  # Another version may have other keys.
        compare(certificate["format"], "certify/1", "certificate, format")
    required = ("format", "kind", "verdict", "claim", "claim_sha256", "steps")
    found = record(certificate, "certificate", required, ("order", "matrix_sha256"))
    kind, claim, steps = found.pop("kind"), found.pop("claim"), found.pop("steps")
    require(type(kind) is str and kind in KINDS, f"certificate, kind: {show(kind)} is not known")
    proof = Proof(items(steps, "certificate, steps"))
    lines = KINDS[kind](proof, claim)
    witnesses = conclusion(proof)

    canonical = json.dumps(without_notes(claim), sort_keys=True, separators=(",", ":"))
    name = sha256(canonical.encode()).hexdigest()
    compare(found.pop("verdict"), "refuted" if witnesses else "proved", "certificate, verdict")
    summary = {"format": "certify/1", "claim_sha256": name, **({} if witnesses else proof.matrix)}
    compare(found, summary, "certificate")
    if witnesses:
        lines = ["REFUTED: This claim is false:", *(f"| {line}" for line in lines)]
        lines += [f"Witness: {WITNESSES[witness['part']].format(**witness)}." for witness in witnesses]
        lines.append("Only this claim is refuted. That does not show that no such matrix or family exists.")
    else:
        lines[0] = f"PROVED: {lines[0]}"
        lines += [f"SHA-256 of H: {summary['matrix_sha256']}"] if "matrix_sha256" in summary else []
    return Verified(not witnesses, "\n  ".join([*lines, f"SHA-256 of the claim: {name}"]))


def parse(data: bytes) -> Any:
    """The JSON value in a file's bytes, which may be UTF-8, UTF-16 or UTF-32."""

    def unique(pairs: list[tuple[str, Any]]) -> Object:
        for key, times in Counter(key for key, _ in pairs).items():
            require(times == 1, f"an object repeats the key {show(key)}")
        return dict(pairs)

    def constant(name: str) -> None:
        raise Rejected(f"{name} is not a JSON number")

    if len(data) > 2**30:
        raise Unreadable("the file is larger than 2^30 bytes")
    try:
        return json.loads(data, object_pairs_hook=unique, parse_constant=constant)
    except (json.JSONDecodeError, UnicodeDecodeError) as error:
        raise Unreadable(f"not JSON text: {error}") from None
    except (ValueError, RecursionError):
        raise Rejected("an integer is too long, or the nesting too deep, to be read") from None


def load(path: str) -> Any:
    if path == "-" and sys.stdin is None:
        raise Unreadable("it is closed")
    data = bytearray()
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
            while len(data) <= 2**30 and (chunk := file.read(2**20)):
                data += chunk
    except (OSError, ValueError) as error:
        raise Unreadable(getattr(error, "strerror", None) or "cannot be read") from None
    return parse(bytes(data))


def audit(paths: list[str]) -> tuple[int, str]:
    """Check files. Complaints go to standard error; returns the exit code and the statements."""
    codes, statements = [], []

    def complain(where: str, error: Exception) -> None:
        rejected = isinstance(error, Rejected)
        codes.append(3 if rejected else 2)
        print(f"{'REJECTED' if rejected else 'UNREADABLE'}: {where}: {error}", file=sys.stderr)

    for path in paths:
        name = "standard input" if path == "-" else ascii(path)[1:-1]
        try:
            value = load(path)
            require(value != [], "an empty array proves nothing")
        except (Rejected, Unreadable) as error:
            complain(name, error)
            continue
        several = type(value) is list
        for i, certificate in enumerate(value if several else [value]):
            where = f"{name}[{i}]" if several else name
            try:
                proved, statement = verify(certificate)
            except Rejected as error:
                complain(where, error)
                continue
            codes.append(0 if proved else 1)
            statements.append(statement + (f"\n  Certificate: {where}\n" if several or paths[1:] else "\n"))
    code = max(codes, default=2)
    return code, "" if code == 2 else "".join(statements)


def main(argv: list[str]) -> int:
    """Run on the arguments that follow the program's name, and return the exit code."""
    usage = "usage: python -I checker.py CERT...   (- is standard input)"
    try:
        if argv in (["-h"], ["--help"]):
            code, text = 0, usage + "\n"
        elif not argv or any(word.startswith("-") and word != "-" for word in argv):
            print(usage, file=sys.stderr)
            code, text = 2, ""
        else:
            code, text = audit(argv)
        print(text, end="", flush=True)
        return code
    except KeyboardInterrupt:
        return 130
    except Exception as error:  # Left alone, Python would exit with 1, which means "refuted".
        if isinstance(error, OSError):
            with suppress(Exception):
                sys.stdout.close()  # Otherwise Python tries the write again, noisily, as it exits.
        if isinstance(error, BrokenPipeError):
            return 141
        with suppress(Exception):
            print(f"FAULT of the checker, so nothing is verified: {error!a}", file=sys.stderr)
        return 70


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
