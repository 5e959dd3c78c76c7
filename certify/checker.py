"""The checker of certify/1 certificates: python -I checker.py CERT...

This file is the whole trusted base. It needs Python 3.11 and nothing else; docs/certificate.md defines the
format. A claim has exactly one certificate, so the checker reads only the claim, works out every step for
itself, and rejects the first difference. No value is ever taken from a step.

Exit codes: 0 a valid proof, 1 a valid refutation, 2 an unreadable file or a bad call, 3 a rejected
certificate, 70 a fault of this program.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036  An older Python would crash with exit code 1, "refuted".
    print("The checker needs Python 3.11 or later.", file=sys.stderr)
    sys.exit(2)

import decimal
import json
import re
import struct
import time
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from functools import cache, reduce
from hashlib import sha256
from itertools import chain, combinations, combinations_with_replacement, count, product
from math import comb, gcd, isqrt, lcm, prod
from operator import mul, xor
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Object = dict[str, Any]  # A JSON object.
Function = list[int]  # A function G -> Z, which is an element of Z[G], by position.
Table = list[list[int]]  # A matrix, by rows.
Polynomial = dict[tuple[str, str], int]  # The coefficient of each monomial, such as ("A", "B'").
Witness = Object | None  # What shows a part of a claim to be false; None if it is true.


# ---- Arithmetic


def tally(values: Iterable[int]) -> Table:
    return sorted([value, times] for value, times in Counter(values).items())


def dot(x: Iterable[int], y: Iterable[int]) -> int:
    return sum(map(mul, x, y))


def grid(axes: Iterable[Sequence[int]]) -> list[int]:
    """Every sum of one number from each axis, in row-major order."""
    return [sum(numbers) for numbers in product(*axes)]


def prime_factors(n: int) -> list[int]:
    p = next((p for p in range(2, isqrt(n) + 1) if n % p == 0), n)
    return [p, *prime_factors(n // p)] if n > 1 else []


def units(n: int) -> list[int]:
    return [u for u in range(n) if gcd(u, n) == 1]


def generate(generators: list[int], n: int) -> set[int]:
    """The group that some units generate modulo n. They commute, so each adds cosets of the group so far."""
    group = {1 % n}
    for u in generators:
        if u not in group:
            coset = list(group)
            while coset[0] * u % n not in group:
                coset = [x * u % n for x in coset]
                group.update(coset)
    return group


# ---- The group ring

EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])


def kronecker(a: int, b: int, x: Function, y: Function) -> Function:
    """The product in Z[Z_a x Z_b] of x, y >= 0, read off the digits of one product of long numbers.

    Each coefficient has a slot of digits that no sum can overflow, and a row of b slots is followed by b
    empty ones, so that rows do not run into each other. `decimal` multiplies in time n log n.
    """
    width, slots = len(str(max(x) * sum(y))), 2 * (2 * a * b - b) - 1
    layout = ("0" * width * b).join([f"%0{width}d" * b] * a)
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


def convolve(shape: list[int], x: Function, y: Function, p: int) -> Function:
    """The product in Z[G] modulo p. The characters of Z_m split F_p[Z_m x K] into m copies of F_p[K]."""
    if len(shape) == 2:
        return [value % p for value in kronecker(shape[0], shape[1], x, y)]
    forward, inverse = characters(shape[0], p)
    size = len(x) // shape[0]
    xs, ys = ([[dot(chi, f[k::size]) % p for k in range(size)] for chi in forward] for f in (x, y))
    copies = [convolve(shape[1:], u, v, p) for u, v in zip(xs, ys, strict=True)]
    return [dot(row, column) % p for row in inverse for column in zip(*copies, strict=True)]


class Group:
    """G = Z_n1 x ... x Z_nk. An element is its position in row-major order."""

    def __init__(self, shape: list[int]) -> None:
        self.shape, self.order, self.name = shape, prod(shape), " x ".join(f"Z_{m}" for m in shape)
        self.axes = [(m, prod(shape[i + 1 :])) for i, m in enumerate(shape)]  # Each factor and its stride.

    def read(self, value: Any, key: str) -> int:
        k = len(self.shape)
        pairs = zip([value] if k == 1 else items(value, key, k, k), self.axes, strict=True)
        return sum(integer(c, key, 0, m - 1) * stride for c, (m, stride) in pairs)

    def write(self, g: int) -> int | list[int]:
        return g if len(self.shape) == 1 else [g // stride % m for m, stride in self.axes]

    def minus(self, g: int, h: int) -> int:
        return sum((g // stride - h // stride) % m * stride for m, stride in self.axes)

    def shift(self, x: Function, g: int) -> Function:
        """h -> x(h - g), by a rotation along each axis."""
        for m, stride in self.axes:
            cut = -(g // stride) % m * stride
            if cut:
                source, x = x, []
                for start in range(0, self.order, m * stride):
                    x += source[start + cut : start + m * stride] + source[start : start + cut]
        return x

    def reflect(self, x: Function, g: int) -> Function:
        """h -> x(g - h). The last element is (-1, ..., -1), so x reversed is h -> x(last - h)."""
        return self.shift(x[::-1], self.minus(g, self.order - 1))

    def multiply(self, x: Function, y: Function) -> Function:
        """The product of two functions with values 0 and 1. It lies in 0..n, so a prime p > n is exact."""
        axes = sorted([(1, 1), *self.axes])  # The two largest factors go last, to `kronecker`.
        shape, places = [m for m, _ in axes], grid(range(0, m * stride, stride) for m, stride in axes)
        p = next(p for p in count(self.order + 1, lcm(*shape[:-2])) if prime_factors(p) == [p])
        values, z = convolve(shape, [x[g] for g in places], [y[g] for g in places], p), [0] * self.order
        for g, value in zip(places, values, strict=True):
            z[g] = value
        return z


# ---- Reading JSON strictly


class Rejected(Exception):
    """The certificate is not the certificate of its claim, or the claim has none."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


@contextmanager
def within(place: str) -> Iterator[None]:
    """Name the place in any rejection."""
    try:
        yield
    except Rejected as error:
        raise Rejected(f"{place}, {error}") from None


def show(value: Any) -> str:
    """Any value, shortened, in printable ASCII."""
    if type(value) is str:
        return json.dumps(value[:70]) + "..." * (len(value) > 70)
    if value is None or type(value) in (bool, float) or (type(value) is int and abs(value) < 10**70):
        return json.dumps(value)
    return {int: "a huge integer", list: "a list"}.get(type(value), "an object")


def expect(condition: object, value: Any, key: str, expected: str) -> None:
    if not condition:
        raise Rejected(f"{key}: found {show(value)}, expected {expected}")


def record(value: Any, key: str, required: Iterable[str], optional: Iterable[str] = ()) -> Object:
    """An object with these keys, less its notes."""
    expect(type(value) is dict, value, key, "an object")
    for name in required:
        require(name in value, f"{key}: the key {show(name)} is missing")
    for name in value:
        require(name in (*required, *optional, "notes"), f"{key}: the key {show(name)} does not belong here")
    return {name: item for name, item in value.items() if name != "notes"}


def items(value: Any, key: str, least: int = 0, most: int = 2**30) -> list[Any]:
    expect(type(value) is list, value, key, "a list")
    expect(least <= len(value) <= most, len(value), f"{key}, length", f"from {least} to the limit of {most}")
    return list(value)


def integer(value: Any, key: str, least: int = 1 - 2**53, most: int = 2**53 - 1) -> int:
    expect(type(value) is int and least <= value <= most, value, key, f"an integer from {least} to {most}")
    return int(value)


def integers(value: Any, key: str, *bounds: int) -> list[int]:
    return [integer(item, key, *bounds) for item in items(value, key)]


def signs(value: Any, key: str, height: int, width: int) -> Table:
    """A list of sign strings, as a matrix of 1 and -1."""
    for text in items(value, key, height, height):
        expect(type(text) is str and len(text) == width and not text.strip("+-"), text, key, f"{width} signs")
    return [[1 if sign == "+" else -1 for sign in text] for text in value]


def compare(found: Any, expected: Any, key: str) -> None:
    """Reject the first difference, of type or of value, outside notes. A key that is None must be absent."""
    if type(expected) is dict:
        present = [name for name in expected if expected[name] is not None]
        record(found, key, present)
        for name in present:
            compare(found[name], expected[name], f"{key}, {name}")
    elif type(found) is type(expected) is list:
        for i in range(min(len(found), len(expected))):
            compare(found[i], expected[i], f"{key}[{i}]")
        compare(len(found), len(expected), f"{key}, length")
    elif type(found) is not type(expected) or found != expected:
        if type(found) is type(expected) is str and len(expected) > 70:  # Too long to show: say where.
            compare(list(found), list(expected), key)
        raise Rejected(f"{key}: found {show(found)}, expected {show(expected)}")


# ---- Families, and the matrices built from them

FORMS = ("index_sets", "orbits", "blocks", "sequences")
FAMILY_KEYS = ("generators", "subgroup", "cosets", "paired", *FORMS)


class Family:
    """A claim's blocks, as sequences of 1 and -1, and their multiplier group U. At most `room` signs."""

    def __init__(self, claim: Object, max_k: int, max_n: int, max_b: int, max_bn: int, room: int) -> None:
        self.group = Group(integers(items(claim["group"], "group", 1, max_k), "group", 1, max_n))
        self.n = n = self.group.order
        require(n <= max_n, f"group: the order {n} is past the limit of {max_n}")
        forms = [form for form in FORMS if form in claim]
        require(len(forms) == 1, f"blocks: exactly one of {', '.join(FORMS)} is needed")
        form = forms[0]
        self.b = b = len(items(claim[form], form, 1, min(max_b, max_bn // n)))
        require(b * n <= room, f"{form}: the sequences here or in the step (blocks) lack their {b * n} signs")

        self.subgroup = self.read_multipliers(claim) if "generators" in claim or "subgroup" in claim else []
        require(self.subgroup or form in ("blocks", "sequences"), f"{form}: this needs multipliers")
        self.leader = list(range(n))  # The least element of each element's orbit. It stands for the orbit.
        for x in range(n):
            if self.leader[x] == x:
                for u in self.subgroup:
                    self.leader[x * u % n] = x
        for key in ("cosets", "paired"):
            require((key in claim) == (form == "index_sets"), f"{key}: this and index_sets go together")
        self.named = self.read_cosets(claim) if form == "index_sets" else []

        if form == "sequences":
            self.sequences = signs(claim[form], form, b, n)
        else:
            self.sequences = [self.read_block(form, block) for block in claim[form]]
        for a in self.sequences:
            require(a == [a[x] for x in self.leader], f"{form}: a block is not a union of orbits")
        self.sizes = [a.count(-1) for a in self.sequences]
        self.name = f"{b} block{'s' * (b > 1)} in {self.group.name} of sizes {self.sizes}"
        self.products: dict[tuple[str, str], Sequence[int]] = {}

    def read_multipliers(self, claim: Object) -> list[int]:
        require(len(self.group.shape) == 1, "group: multipliers need a group with one factor")
        generators = integers(items(claim.get("generators", []), "generators", 0, 64), "generators")
        listed = integers(items(claim.get("subgroup", []), "subgroup", 0, self.n), "subgroup")
        key, given = ("generators", generators) if "generators" in claim else ("subgroup", listed)
        for u in given:
            expect(0 <= u < self.n and gcd(u, self.n) == 1, u, key, f"a unit modulo {self.n}")
        subgroup = sorted(generate(given, self.n))
        require("subgroup" not in claim or sorted(listed) == subgroup, "subgroup: not the generated group")
        return subgroup

    def read_cosets(self, claim: Object) -> list[int]:
        expect(type(claim["paired"]) is bool, claim["paired"], "paired", "true or false")
        listed = integers(claim["cosets"], "cosets", 0, self.n - 1)
        named = [self.leader[y] for x in listed for y in ([x, -x % self.n] if claim["paired"] else [x])]
        require(len(set(named)) == len(named), "cosets: a coset is named twice")
        return named

    def read_block(self, form: str, value: Any) -> Function:
        """A block is listed piece by piece, and each element lies in one piece: its orbit, or itself."""
        piece = range(self.n) if form == "blocks" else self.leader
        if form == "index_sets":
            chosen = {self.named[i] for i in integers(value, form, 0, len(self.named) - 1)}
        else:
            chosen = {piece[self.group.read(g, form)] for g in items(value, form)}
        require(len(chosen) == len(value), f"{form}: a block repeats an element")
        return [-1 if x in chosen else 1 for x in piece]

    def product(self, x: str, y: str) -> Sequence[int]:
        """The product of two blocks as sets, such as A and B' = -B: how often each g is a sum from them."""
        if (x, y) not in self.products:
            first, second = ([(1 - v) // 2 for v in self.sequences[block(factor)]] for factor in (x, y))
            first = self.group.reflect(first, 0) if "'" in x else first
            second = self.group.reflect(second, 0) if "'" in y else second
            self.products[x, y] = array("i", self.group.multiply(first, second))
        return self.products[x, y]

    def counts(self) -> list[Sequence[int]]:
        """For each block S, how often each d is a difference x - y: the product SS'."""
        return [self.product(chr(65 + i), chr(65 + i) + "'") for i in progress(range(self.b), "differences")]

    def evaluate(self, polynomial: Polynomial) -> Function:
        """Its value in Z[G]. The sequence of S is 1 - 2S, and (1 - 2S)(1 - 2T) = n - 2|S| - 2|T| + 4ST."""
        z = [0] * self.n
        for (x, y), c in progress(list(polynomial.items()), "products"):
            constant = self.n - 2 * self.sizes[block(x)] - 2 * self.sizes[block(y)]
            z = [old + c * (constant + 4 * new) for old, new in zip(z, self.product(x, y), strict=True)]
        return z


def block(word: str) -> int:
    """The index of the block in a word such as -D'R."""
    return ord(word.lstrip("-")[0]) - ord("A")


def transpose(word: str) -> str:
    """XR is symmetric, and X'' = X."""
    return word if "R" in word else (word + "'").replace("''", "")


def block_product(first: list[str], second: list[str]) -> tuple[Polynomial, Polynomial]:
    """P and Q such that one row of words times the transpose of another is P + QR, by RY' = YR, RR = I."""
    p, q = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for u, v in zip(first, second, strict=True):
        x, y = u.strip("-R"), v.strip("-R")
        side, y = (p, transpose(y)) if ("R" in u) == ("R" in v) else (q, y)
        side[min(x, y), max(x, y)] += 1 if ("-" in u) == ("-" in v) else -1
    return {m: c for m, c in p.items() if c}, {m: c for m, c in q.items() if c}


def polynomial_text(p: Polynomial, q: Polynomial) -> str:
    terms = [(x + y, c) for (x, y), c in p.items()] + [(x + y + "R", c) for (x, y), c in q.items()]
    return " ".join({1: "+", -1: "-"}.get(c, f"{c:+}") + name for name, c in sorted(terms)) or "0"


class Design:
    """The matrix H: an array of words in a family's blocks, inside a border of width w, which may be 0."""

    def __init__(self, claim: Object, family: Family) -> None:
        self.family, self.group, self.n = family, family.group, family.n
        t, k = len(items(claim["array"], "array", 1, 64)), len(self.group.shape)
        require(t**3 * self.n <= 2**28, "array: t^3 n is past the limit of 2^28")
        for text in claim["array"]:
            valid = type(text) is str and re.fullmatch(" ".join(["-?[A-P]'?R?"] * t), text)
            expect(valid, text, "array", f"{t} words")
        self.words: list[list[str]] = [text.split() for text in claim["array"]]
        letters = {block(word) for row in self.words for word in row}
        require(letters == set(range(family.b)), f"array: the letters are not the first {family.b}")
        self.rho = self.group.read(claim.get("reflection"), "reflection")

        empty = {"quotient": [1] * k, "corner": [], "top": [], "left": [""] * t}
        border = record(claim.get("border", empty), "border", empty)
        self.quotient = Group(integers(items(border["quotient"], "quotient", k, k), "quotient", 1, self.n))
        axes = list(zip(self.group.axes, self.quotient.axes, strict=True))
        require(all(m % q == 0 for (m, _), (q, _) in axes), "quotient: it does not divide the group")
        self.w = w = len(items(border["corner"], "corner", 1, 256)) if "border" in claim else 0
        self.q, self.order, tq = self.quotient.order, w + t * self.n, t * self.quotient.order
        require(tq <= 256, "border: tq is past the limit of 256")
        require((w + tq) * self.order <= 2**28, "border: (w + tq) N is past the limit of 2^28")
        self.corner = signs(border["corner"], "corner", w, w)
        self.top, self.left = signs(border["top"], "top", w, tq), signs(border["left"], "left", tq, w)
        self.pi = grid([c % q * stride for c in range(m)] for (m, _), (q, stride) in axes)

        # The test elements: one in each fibre of pi, and generators of its kernel. In a block, each of
        # HH' - NI, H + H' - 2I and H - H' is F(g, h) = P(h - g) + Q(rho - g - h) + L(pi g, pi h). If rows 0
        # and k vanish, with k in the kernel, then Q has the period 2k, and so F(g + k, h + k) = F(g, h).
        # Hence F vanishes if the rows of the test elements do.
        self.section = grid(range(0, q * stride, stride) for (_, stride), (q, _) in axes)
        self.tests = sorted(self.section + [q * stride for (m, stride), (q, _) in axes if q < m])

    def indices(self, elements: list[int]) -> list[int]:
        """The rows of the border, and then the rows (i, g) for these elements g."""
        return [*range(self.w), *(start + g for start in range(self.w, self.order, self.n) for g in elements)]

    def lift(self, x: list[int]) -> list[int]:
        """Functions on the quotient, laid end to end, as functions on G."""
        return [x[start + u] for start in range(0, len(x), self.q) for u in self.pi]

    def strip(self, words: list[str], g: int) -> list[int]:
        """Row g of the matrices that the words stand for, side by side."""
        pieces, row, mirror = {}, [], self.group.minus(self.rho, g)
        for word in set(words):
            # X, X', XR and X'R have the entries x(h - g), x(g - h), x(mirror - h) and x(h - mirror).
            move = self.group.shift if ("'" in word) == ("R" in word) else self.group.reflect
            x = move(self.family.sequences[block(word)], mirror if "R" in word else g)
            pieces[word] = [-value for value in x] if "-" in word else x
        for word in words:
            row += pieces[word]
        return row

    def row(self, r: int) -> list[int]:
        if r < self.w:
            return self.corner[r] + self.lift(self.top[r])
        i, g = divmod(r - self.w, self.n)
        return self.left[i * self.q + self.pi[g]] + self.strip(self.words[i], g)

    def column(self, s: int) -> list[int]:
        if s < self.w:
            return [row[s] for row in self.corner] + self.lift([row[s] for row in self.left])
        j, g = divmod(s - self.w, self.n)
        edge = [row[j * self.q + self.pi[g]] for row in self.top]
        return edge + self.strip([transpose(row[j]) for row in self.words], g)


def sign_string(x: Iterable[int]) -> str:
    return "".join(["+" if value > 0 else "-" for value in x])


def pack(row: list[int]) -> int:
    """A row of signs as bits, 1 for -1, with the first entry on the left."""
    return int(struct.pack(f"{len(row)}b", *row).translate(bytes.maketrans(b"\x01\xff", b"01")), 2)


def row_products(rows: list[int], length: int) -> tuple[Object, Witness]:
    """The tallies of the products of packed rows, and the first two rows that are not orthogonal."""
    distances, witness = Counter[int](), None  # Rows that differ in d places have the product length - 2d.
    for r, x in enumerate(progress(rows, "row products")):
        later = [(x ^ y).bit_count() for y in rows[r + 1 :]]
        distances.update(later)
        if witness is None and any(2 * d != length for d in distances):
            s, d = next((s, d) for s, d in enumerate(later, r + 1) if 2 * d != length)
            witness = {"rows": [r, s], "product": length - 2 * d}
    products = sorted([length - 2 * d, times] for d, times in distances.items())
    return {"diagonal": [[length, len(rows)]], "products": products}, witness


# ---- The rules. Each works out the values of its step, and records the parts of the claim that it decides.

DENSE = 4096  # Up to this order a certificate has every count, and the products of all rows.


class Proof:
    """A certificate's steps, which the rules consume in order, and what the rules have established."""

    def __init__(self, steps: list[Any]) -> None:
        self.steps, self.done = steps, 0
        self.parts: dict[str, Witness] = {}
        self.matrix: Object = {}  # `order` and `matrix_sha256`, where the claim has them.

    def step(self, rule: str, **values: object) -> None:
        where = f"step {self.done} ({rule})"
        require(self.done < len(self.steps), f"{where} is missing")
        compare(self.steps[self.done], {"rule": rule, **values}, where)
        self.done += 1

    def next_rule(self) -> object:
        """The name that the certificate gives to its next step, if it has one."""
        step = self.steps[self.done] if self.done < len(self.steps) else None
        return step.get("rule") if type(step) is dict else None


def equality(stated: object, actual: object) -> Witness:
    return None if stated == actual else {"stated": stated, "actual": actual}


def divisibility(order: int) -> Witness:
    return None if order in (1, 2) or order % 4 == 0 else {"order": order}


def multipliers(proof: Proof, family: Family, generators: list[int]) -> None:
    size, n = len(family.subgroup), family.n
    divisors = [e for e in range(1, size + 1) if size % e == 0]  # An element's order divides the group's.
    orders = [next(e for e in divisors if pow(u, e, n) == 1 % n) for u in generators]
    proof.step("multipliers", factors=prime_factors(n), generator_orders=orders, order=size)


def cosets(proof: Proof, family: Family, leaders: list[int]) -> None:
    orbits = [sorted({x * u % family.n for u in family.subgroup}) for x in leaders]
    covered = sum(family.leader[u] in family.named for u in units(family.n))
    proof.step("cosets", subgroup=family.subgroup, orbits=orbits, units=len(units(family.n)), covered=covered)


def blocks(proof: Proof, family: Family, spell: bool) -> None:
    sums = [sum(a) for a in family.sequences]
    spelled = [sign_string(a) for a in family.sequences] if spell else None
    proof.step("blocks", sizes=family.sizes, row_sums=sums, sum_of_squares=dot(sums, sums), sequences=spelled)


def cyclotomy(proof: Proof, family: Family, leaders: list[int], divisors: list[int]) -> None:
    n, leader, tables = family.n, family.leader, []
    for d in divisors:
        pairs = Counter((leader[(y + d) % n], leader[y]) for y in range(n))
        tables.append([[pairs[x, y] for y in leaders] for x in leaders])
    index_sets = [[i for i, x in enumerate(leaders) if a[x] < 0] for a in family.sequences]
    expansions = [[counts[x] for x in leaders] for counts in family.counts()]
    sums = {"expansions": expansions, "totals": [sum(column) for column in zip(*expansions, strict=True)]}
    proof.step("cyclotomy", index_sets=index_sets, divisors=divisors, tables=tables, **sums)


def differences(proof: Proof, family: Family, h: Design | None, target: int | None) -> int | None:
    """Returns the target: the total that every non-zero difference must have, if that is stated or known."""
    totals = [sum(column) for column in zip(*family.counts(), strict=True)][1:]
    if target is None and family.n > 1:
        if h is None:
            target = min((-times, total) for total, times in tally(totals))[1]
        elif sorted(map(block, h.words[0])) == list(range(family.b)) and h.q == 1 and h.order % 4 == 0:
            # Rows 0 and d of M have the product tn - 4 (sum of the sizes - total of d); the border adds w.
            target = sum(family.sizes) - h.order // 4
    counts = [list(c) for c in family.counts()] if (h.order if h else family.b * family.n) <= DENSE else None
    proof.step("differences", totals=tally(totals), **{"lambda": target}, counts=counts)
    if target is not None:
        wrong = (
            {"difference": family.group.write(d), "count": total, "expected": target}
            for d, total in enumerate(totals, 1)
            if total != target
        )
        proof.parts["lambda"] = next(wrong, None)
    return target


def gram(proof: Proof, family: Family) -> None:
    """AA' + BB' + ... holds the products of the rows of (A B ...)."""
    rows = [pack([*chain(*(family.group.shift(a, g) for a in family.sequences))]) for g in range(family.n)]
    proof.step("gram", **row_products(rows, family.b * family.n)[0])


def border(proof: Proof, h: Design) -> Witness:
    """A border row is constant on fibres, so its product with row (i, g) depends only on i and pi g."""
    fibres = [Counter(zip(h.pi, a, strict=True)) for a in h.family.sequences]
    fibre_sums = [[times[u, 1] - times[u, -1] for u in range(h.q)] for times in fibres]
    indices = h.indices(h.section)
    rows = [pack(h.row(r)) for r in progress(indices, "border")]
    head = [[h.order - 2 * (x ^ y).bit_count() for y in rows] for x in rows[: h.w]]
    top_top, top_body = [row[: h.w] for row in head], [row[h.w :] for row in head]
    left_left = [[dot(x, y) for y in h.left] for x in h.left]
    proof.step("border", fibre_sums=fibre_sums, top_top=top_top, top_body=top_body, left_left=left_left)
    for r, s in product(range(h.w), range(len(indices))):
        if r != s and head[r][s] != 0:
            return {"rows": [r, indices[s]], "product": head[r][s]}
    return None


def conditions(proof: Proof, h: Design) -> None:
    pairs, values = combinations_with_replacement(h.words, 2), []
    sides = {polynomial_text(side, {}): side for x, y in pairs for side in block_product(x, y) if side}
    for text, side in progress(list(sides.items()), "conditions"):
        z = h.family.evaluate(side)
        values.append({"polynomial": text, "at_zero": z[0], "elsewhere": tally(z[1:])})
    proof.step("conditions", values=values, test_elements=[h.group.write(g) for g in h.tests])


def orthogonality(h: Design) -> Witness:
    """Below the border, block (i, j) of HH' is P + QR plus the products of the rows of `left`."""
    for i, j in progress(list(combinations_with_replacement(range(len(h.words)), 2)), "test rows"):
        p, q = map(h.family.evaluate, block_product(h.words[i], h.words[j]))
        for g in h.tests:
            straight, reflected = h.group.shift(p, g), h.group.reflect(q, h.group.minus(h.rho, g))
            edge = h.lift([dot(h.left[i * h.q + h.pi[g]], h.left[j * h.q + u]) for u in range(h.q)])
            r = h.w + i * h.n + g
            for s, (x, y, z) in enumerate(zip(straight, reflected, edge, strict=True), h.w + j * h.n):
                if x + y + z != (h.order if r == s else 0):
                    return {"rows": [r, s], "product": x + y + z}
    return None


def symmetry(h: Design, skew: bool) -> Witness:
    for r in progress(h.indices(h.tests), "symmetry"):
        for s, (x, y) in enumerate(zip(h.row(r), h.column(r), strict=True)):
            if (x + y != (2 if r == s else 0)) if skew else (x != y):
                return {"position": [r, s], "entries": [x, y]}
    return None


def matrix(proof: Proof, rows: list[int]) -> Witness:
    """Returns the first two rows that are not orthogonal."""
    order, digest, minus = len(rows), sha256(), sum(row.bit_count() for row in rows)
    for row in rows:
        digest.update(f"{row:0{order}b}\n".encode().translate(bytes.maketrans(b"01", b"+-")))
    entries = [pair for pair in ([-1, minus], [1, order * order - minus]) if pair[1]]
    tallies, witness = row_products(rows, order)
    proof.step("matrix", entries=entries, **tallies, sha256=digest.hexdigest())
    proof.matrix["matrix_sha256"] = digest.hexdigest()
    return witness


def rotations(a: Function) -> dict[bytes, int]:
    """For a block T: each T - c, packed, with the least such c."""
    n, twice, ones = len(a), pack(a + a), 2 ** len(a) - 1
    return {((twice >> (n - c)) & ones).to_bytes(n // 8 + 1): c for c in reversed(range(n))}


def matching(u: int, n: int, sources: Table, targets: list[dict[bytes, int]]) -> list[Object] | None:
    """A move from each uS to its own target. The moves form a group, so a greedy choice loses nothing."""
    free, moves = list(range(len(targets))), []
    for members in sources:
        bits, images = bytearray(b"0" * n), {}
        for g in members:
            bits[u * g % n] = ord("1")
        for negate, complement in product((False, True), repeat=2):
            x = int(bits[:1] + bits[:0:-1] if negate else bits, 2)
            images[negate, complement] = ((1 << n) - 1 - x if complement else x).to_bytes(n // 8 + 1)
        for to, ((negate, complement), image) in product(free, images.items()):
            if image in targets[to]:
                shift = targets[to][image]
                moves.append({"to": to, "negate": negate, "complement": complement, "shift": shift})
                free.remove(to)
                break
        else:
            return None
    return moves


def exhaustion(proof: Proof, first: Family, second: Family) -> Witness:
    """Returns the first equivalence. Multiplying commutes with the moves, so it may come first."""
    sources = [[g for g, sign in enumerate(a) if sign < 0] for a in first.sequences]
    targets = [rotations(a) for a in second.sequences]
    for tried, u in enumerate(progress(units(first.n), "multipliers"), 1):
        # U fixes every block, so u fails if the leader of its orbit has failed.
        moves = matching(u, first.n, sources, targets) if first.leader[u] == u else None
        if moves:
            proof.step("exhaustion", multipliers=tried)
            return {"multiplier": u, "moves": moves}
    proof.step("exhaustion", multipliers=len(units(first.n)))
    return None


def digest(value: object) -> str:
    return sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def bit_string(row: int, length: int) -> str:
    return f"{row:0{length}b}"


def matrix_digest(rows: list[int]) -> str:
    state, as_signs = sha256(), bytes.maketrans(b"01", b"+-")
    for row in rows:
        state.update(f"{bit_string(row, len(rows))}\n".encode().translate(as_signs))
    return state.hexdigest()


def transposed(rows: list[int]) -> list[int]:
    return [
        int("".join(column), 2) for column in zip(*(bit_string(row, len(rows)) for row in rows), strict=True)
    ]


def read_rows(value: Any, key: str, most: int) -> list[int]:
    order = len(items(value, key, 1, most))
    spare = -order % 8
    for r, text in enumerate(value):
        valid = type(text) is str and 4 * len(text) == order + spare and re.fullmatch("[0-9a-f]+", text)
        expect(valid and int(text, 16) % 2**spare == 0, text, f"{key}[{r}]", f"{order} bits in hex")
    return [int(text, 16) >> spare for text in value]


def rank(rows: list[int]) -> int:
    """The dimension over GF(2) of the span of the all-ones vector and the sums of row 0 and each row."""
    basis: dict[int, int] = {}  # Each vector of the basis, under the place of its leading bit.
    for x in [2 ** len(rows) - 1, *(rows[0] ^ row for row in rows)]:
        while x.bit_length() in basis:
            x ^= basis[x.bit_length()]
        if x:
            basis[x.bit_length()] = x
    return len(basis)


def size_tally(times: list[int]) -> Table:
    """The tally of sizes, if times[d] products of rows have d entries -1, for each d from 0 to the order."""
    order, sizes = len(times) - 1, Counter[int]()
    for d, how_often in enumerate(times):
        sizes[abs(order - 2 * d)] += how_often
    return sorted([size, how_often] for size, how_often in sizes.items() if how_often)


def profile(rows: list[int]) -> Table:
    """The 4-profile: the tally of the sizes of all sets of four rows a < b < c < d."""
    times = [0] * (len(rows) + 1)
    for c in progress(range(len(rows)), "4-profile, rows"):
        later_pairs = [rows[c] ^ row_d for row_d in rows[c + 1 :]]
        for row_a, row_b in combinations(rows[:c], 2):
            pair = row_a ^ row_b
            for later_pair in later_pairs:
                times[(pair ^ later_pair).bit_count()] += 1
    return size_tally(times)


def row_colours(rows: list[int]) -> list[str]:
    """A row's colour names its tallies: for each other row, that of the sets of four which hold both."""
    tallies: list[list[Table]] = [[] for _ in rows]
    for a, b in progress(list(combinations(range(len(rows)), 2)), "colours, pairs of rows"):
        pair, times = rows[a] ^ rows[b], [0] * (len(rows) + 1)
        for row_c, row_d in combinations(rows[:a] + rows[a + 1 : b] + rows[b + 1 :], 2):
            times[(pair ^ row_c ^ row_d).bit_count()] += 1
        sizes = size_tally(times)
        tallies[a].append(sizes)
        tallies[b].append(sizes)
    return sorted(digest(sorted(of_row)) for of_row in tallies)


def row_sextuples(rows: list[int]) -> list[Any]:
    """The tally, over all sets of six rows, of the sum of the squared sizes of its fours, and its size."""

    def size(chosen: tuple[int, ...]) -> int:
        return abs(len(rows) - 2 * reduce(xor, chosen).bit_count())

    square = {four: size(four) ** 2 for four in combinations(rows, 4)}
    pairs = Counter[tuple[int, int]]()
    for a in progress(range(len(rows)), "sextuples, rows"):
        sixes = ((rows[a], *five) for five in combinations(rows[a + 1 :], 5))
        pairs.update((sum([square[four] for four in combinations(six, 4)]), size(six)) for six in sixes)
    return sorted(pairs.items())


def colours(rows: list[int]) -> str:
    return digest([row_colours(rows), row_colours(transposed(rows))])


def sextuples(rows: list[int]) -> str:
    return digest([row_sextuples(rows), row_sextuples(transposed(rows))])


# Each rule, its invariant, its work at order n, the limit on that work, and the rough nanoseconds of a unit.
LADDER: list[tuple[str, Any, Any, int, int]] = [
    ("ranks", rank, lambda n: n * n, 2**40, 50),
    ("profiles", profile, lambda n: comb(n, 4), 2**37, 150),
    ("colours", colours, lambda n: 12 * comb(n, 4), 2**33, 150),
    ("sextuples", sextuples, lambda n: 2 * comb(n, 6), 2**28, 3000),
]


def still_tied(known: dict[int, str]) -> list[int]:
    times = Counter(known.values())
    return [i for i in known if times[known[i]] > 1]


def ladder(proof: Proof, matrices: list[list[int]]) -> list[str]:
    """Tell all the matrices apart by invariants. Returns the names of the rules that it took."""
    known = {i: str(len(rows)) for i, rows in enumerate(matrices)}  # The order, and each invariant so far.
    tied, taken = still_tied(known), []
    for rule, invariant, work, limit, nanoseconds in LADDER:
        if not tied:
            break
        total = sum(work(len(matrices[i])) for i in tied)
        require(total <= limit, f"step {proof.done} ({rule}): the work {total} is past the limit of {limit}")
        require(proof.next_rule() == rule, f"step {proof.done} ({rule}) is missing")
        announce(rule, total * nanoseconds)
        values = [invariant(matrices[i]) for i in progress(tied, f"{rule}, matrices")]
        proof.step(rule, objects=tied, values=values)
        known = {i: f"{known[i]} {value}" for i, value in zip(tied, values, strict=True)}
        tied = still_tied(known)
        taken.append(rule)
    require(not tied, f"step {proof.done}: no invariant tells the matrices {tied[:10]} from all the others")
    return taken


def equivalence(proof: Proof, matrices: list[list[int]]) -> Witness:
    """Apply the certificate's signed permutations. No other rule takes a value from a step."""
    with within(f"step {proof.done} (equivalence)"):
        keys = ("objects", "rows", "columns", "row_signs", "column_signs")
        given = record(proof.steps[proof.done], "values", ("rule", *keys))
        i, j = integers(items(given["objects"], "objects", 2, 2), "objects", 0, len(matrices) - 1)
        order = len(matrices[i])
        require(i < j and len(matrices[j]) == order, "objects: expected i < j, two matrices of one order")
        rows, columns = (integers(given[key], key) for key in ("rows", "columns"))
        require(sorted(rows) == list(range(order)), "rows: not a permutation")
        require(sorted(columns) == list(range(order)), "columns: not a permutation")
        row_signs, column_signs = (signs([given[key]], key, 1, order)[0] for key in keys[3:])
        for r in range(order):
            source = [1 if bit == "0" else -1 for bit in bit_string(matrices[i][rows[r]], order)]
            image = [row_signs[r] * column_signs[s] * source[columns[s]] for s in range(order)]
            require(pack(image) == matrices[j][r], f"row {r} of matrix {j} is not the image of its source")
    proof.step(**given)
    return {"objects": [i, j]}


# ---- The kinds of claim. Each checks the steps before the conclusion, and returns the claim in words.


def family_claim(proof: Proof, value: Any) -> list[str]:
    matrix_keys = ("reflection", "border", "order", "properties")
    claim = record(value, "claim", ("group", "array"), (*FAMILY_KEYS, "sizes", "lambda", *matrix_keys))
    lists = [place.get("sequences") for place in (claim, *proof.steps) if type(place) is dict]
    spelled = sum(len(a) for texts in lists if type(texts) is list for a in texts if type(a) is str)
    with within("claim"):  # A certificate spells out its signs, so a short one may not start long work.
        family = Family(claim, max_k=22, max_n=2**22, max_b=4096, max_bn=2**24, room=spelled + DENSE)
        h = None if claim["array"] == "none" else Design(claim, family)
        for key in matrix_keys:
            require(h or key not in claim, f"{key}: this needs an array")
        valid = claim.get("properties", ["skew"]) in (["skew"], ["symmetric"], ["skew", "symmetric"])
        require(valid, "properties: expected skew, symmetric or both in this order")
        target = integer(claim["lambda"], "lambda") if "lambda" in claim else None
        n, order = family.n, h.order if h else family.b * family.n
        if "sizes" in claim:
            proof.parts["sizes"] = equality(integers(claim["sizes"], "sizes"), family.sizes)
        if "order" in claim:
            proof.parts["order"] = equality(integer(claim["order"], "order"), order)

    leaders = family.named + sorted(set(family.leader) - set(family.named))
    m, divisors, dense = len(leaders), [d for d in range(1, n) if n % d == 0], order <= DENSE
    tabular = family.subgroup and n <= 65536 and (len(divisors) * m + family.b) * m <= 65536
    if family.subgroup:
        multipliers(proof, family, claim.get("generators", []))
    if tabular:
        cosets(proof, family, leaders)
    blocks(proof, family, spell="sequences" not in claim)
    if tabular:
        cyclotomy(proof, family, leaders, divisors)
    target = differences(proof, family, h, target)
    if dense and n <= 700:
        gram(proof, family)
    lines = [f"The blocks have the sizes {claim['sizes']}."] if "sizes" in claim else []
    if target is not None:
        each = "It follows that each" if "lambda" not in claim and proof.parts["lambda"] else "Each"
        lines.append(f"{each} of the {n - 1} non-zero differences occurs lambda = {target} times.")
    if h is None:
        return [f"These blocks are a difference family: {family.name}.", *lines]

    proof.step("array", product=[[polynomial_text(*block_product(x, y)) for y in h.words] for x in h.words])
    witness = border(proof, h) if h.w else None
    conditions(proof, h)
    direct = matrix(proof, [pack(h.row(r)) for r in range(order)]) if dense else None
    proof.matrix["order"] = order
    proof.parts["divisibility"] = divisibility(order)
    proof.parts["orthogonality"] = witness or orthogonality(h) or direct  # A dense H has to pass both tests.
    for name in claim.get("properties", []):
        proof.parts[name] = symmetry(h, skew=name == "skew")
        lines.append("H is skew: H + H^T = 2I." if name == "skew" else "H is symmetric.")
    edge = f"a border of width {h.w} over {h.quotient.name}" if h.w else "no border"
    return [
        f"H is a Hadamard matrix of order {claim.get('order', order)}.",
        f"H is built from {family.name},",
        f"in the array {' / '.join(claim['array'])},",
        f"with the reflection {claim['reflection']} and {edge}.",
        *lines,
    ]


def matrix_claim(proof: Proof, value: Any) -> list[str]:
    claim = record(value, "claim", ("rows",), ("order",))
    order = proof.matrix["order"] = len(items(claim["rows"], "claim, rows", 1, 32768))
    spare = -order % 8
    for r, text in enumerate(claim["rows"]):
        valid = type(text) is str and 4 * len(text) == order + spare and re.fullmatch("[0-9a-f]+", text)
        expect(valid and int(text, 16) % 2**spare == 0, text, f"claim, rows[{r}]", f"{order} bits in hex")
    if "order" in claim:
        proof.parts["order"] = equality(integer(claim["order"], "claim, order"), order)
    proof.parts["divisibility"] = divisibility(order)
    proof.parts["orthogonality"] = matrix(proof, [int(text, 16) >> spare for text in claim["rows"]])
    return [f"H is a Hadamard matrix of order {claim.get('order', order)}.", "H is given by its rows."]


def invariants(family: Family) -> Iterator[tuple[str, object]]:
    yield "shape", [family.n, family.b]
    yield "row_sums", sorted(abs(sum(a)) for a in family.sequences)
    pairs = zip(family.sizes, family.counts(), strict=True)  # As in `evaluate`, with T = S'.
    yield "autocorrelations", sorted(tally(family.n - 4 * size + 4 * c for c in cs[1:]) for size, cs in pairs)


def inequivalence_claim(proof: Proof, value: Any) -> list[str]:
    claim, families = record(value, "claim", ("first", "second")), []
    for key in ("first", "second"):
        keys = record(claim[key], f"claim, {key}", ("group",), FAMILY_KEYS)
        with within(f"claim, {key}"):
            families.append(Family(keys, max_k=1, max_n=10000, max_b=64, max_bn=40000, room=40000))
    first, second = families
    for (name, x), (_, y) in zip(invariants(first), invariants(second), strict=True):
        proof.step(name, first=x, second=y)
        if x != y:
            proof.parts["inequivalent"] = None
            break
    else:
        proof.parts["inequivalent"] = exhaustion(proof, first, second)
    return [
        f"Two families are inequivalent. The first has {first.name}, the second {second.name}.",
        "That is: no chain of translating, negating or complementing one block, permuting the blocks and",
        "multiplying all blocks by one unit takes the first to the second. This is not about matrices.",
    ]


def prime_list_claim(proof: Proof, value: Any) -> list[str]:
    claim = record(value, "claim", ("integers", "small", "bound"))
    listed = integers(items(claim["integers"], "claim, integers", 1, 1000), "claim, integers", 1, 2**22)
    small, bound = integers(claim["small"], "claim, small"), integer(claim["bound"], "claim, bound")
    factors = [prime_factors(n) for n in listed]
    proof.step("factors", factors=factors, residues=[n % 4 for n in listed], orders=[4 * n for n in listed])
    proof.parts["prime"] = next(({"integer": n} for n in listed if prime_factors(n) != [n]), None)
    proof.parts["residue"] = next(({"integer": n} for n in listed if n % 4 != 3), None)
    proof.parts["small"] = equality(small, [n for n in listed if 4 * n < bound])
    return [f"Each of {listed} is a prime congruent to 3 modulo 4.", f"Those with 4n < {bound} are {small}."]


def matrix_classes_claim(proof: Proof, value: Any) -> list[str]:
    listed = items(record(value, "claim", ("matrices",))["matrices"], "claim, matrices", 2, 65536)
    matrices = [read_rows(rows, f"claim, matrices[{i}]", 4096) for i, rows in enumerate(listed)]
    orders, digests = [len(rows) for rows in matrices], [matrix_digest(rows) for rows in matrices]
    proof.step("matrices", orders=orders, sha256=digests)
    if proof.next_rule() == "equivalence":
        proof.parts["inequivalent"] = equivalence(proof, matrices)
    else:
        ladder(proof, matrices)
        proof.parts["inequivalent"] = None
    few = zip(orders, digests, strict=True) if len(matrices) <= 8 else ()
    return [
        f"These {len(matrices)} square matrices of signs are pairwise inequivalent.",
        "That is: no permuting and negating of rows and of columns takes one to another.",
        "Transposition is not among these operations. The claim does not say that they are Hadamard matrices.",
        *(f"Matrix {i} has order {order} and SHA-256 {name}" for i, (order, name) in enumerate(few)),
    ]


KINDS = {
    "matrix_classes": matrix_classes_claim,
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
    "inequivalent": "the multiplier {multiplier} and then these moves take the first to the second",
    "prime": "{integer} is not a prime",
    "residue": "{integer} is not congruent to 3 modulo 4",
    "small": "those below the bound are {actual}, not {stated}",
}
EQUIVALENT = "the certificate's signed permutations take matrix {objects[0]} to matrix {objects[1]}"


class Verified(NamedTuple):
    """What a valid certificate establishes: a proof or a refutation, and its statement in words."""

    proved: bool
    statement: str

    def __bool__(self) -> bool:  # As a bare tuple, a refutation would pass `if verify(certificate)`.
        return self.proved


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
    expect(type(kind) is str and kind in KINDS, kind, "certificate, kind", " or ".join(KINDS))
    proof = Proof(items(steps, "certificate, steps"))
    lines = KINDS[kind](proof, claim)
    witnesses = [{"part": part, **witness} for part, witness in proof.parts.items() if witness]
    holds = [part for part, witness in proof.parts.items() if not witness]
    proof.step("conclusion", holds=holds, witnesses=witnesses)
    require(proof.done == len(proof.steps), f"step {proof.done}: nothing may follow the conclusion")

    canonical = json.dumps(without_notes(claim), sort_keys=True, separators=(",", ":"))
    name = sha256(canonical.encode()).hexdigest()
    verdict = {"verdict": "refuted"} if witnesses else {"verdict": "proved", **proof.matrix}
    compare(found, {"format": "certify/1", **verdict, "claim_sha256": name}, "certificate")
    if witnesses:
        lines = ["REFUTED: This claim is false:", *(f"| {line}" for line in lines)]
        wording = WITNESSES if kind != "matrix_classes" else {"inequivalent": EQUIVALENT}
        lines += [f"Witness: {wording[witness['part']].format(**witness)}." for witness in witnesses]
        for k, move in enumerate(witnesses[0].get("moves", [])):
            steps = "negate, " * move["negate"] + f"add {move['shift']}" + ", complement" * move["complement"]
            lines.append(f"  block {k} to block {move['to']}: {steps}")
        lines.append("Only this claim is refuted. That does not show that no such matrix or family exists.")
    else:
        lines[0] = f"PROVED: {lines[0]}"
        lines += [f"SHA-256 of H: {verdict['matrix_sha256']}"] if "matrix_sha256" in verdict else []
    return Verified(not witnesses, "\n  ".join([*lines, f"SHA-256 of the claim: {name}"]))


# ---- Files and the terminal. There is no mathematics below this line.

LARGEST_FILE = 2**30


class Unreadable(Exception):
    """The file is missing, too large or not JSON text."""


def progress(work: Sequence[T], label: str) -> Iterator[T]:
    """The items of `work`. Once they have taken a second, a terminal shows how many are done."""
    due, line = time.monotonic_ns() + 10**9, ""
    try:
        for done, item in enumerate(work):
            if time.monotonic_ns() > due and sys.stderr and sys.stderr.isatty():
                line = f"{label}: {done} of {len(work)}".ljust(60)
                print(line, end="\r", file=sys.stderr, flush=True)
            yield item
    finally:
        if line:
            print(" " * len(line), end="\r", file=sys.stderr, flush=True)


def announce(rule: str, nanoseconds: int) -> None:
    """Say that a rule will take long, if its rough time on one core is a minute or more."""
    minutes = nanoseconds // (60 * 10**9)
    if minutes:
        time_needed = "an hour or more" if minutes >= 60 else f"roughly {minutes} min"
        complain(f"Checking the step ({rule}) will take {time_needed}.\n")


def complain(text: str) -> None:
    with suppress(Exception):  # Standard error may be closed, and the exit code still has to be right.
        sys.stderr.write(text)


def parse(data: bytes) -> Any:
    """The JSON value in a file's bytes, which may be UTF-8, UTF-16 or UTF-32."""

    def unique(pairs: list[tuple[str, Any]]) -> Object:
        for key, times in Counter(key for key, _ in pairs).items():
            require(times == 1, f"an object repeats the key {show(key)}")
        return dict(pairs)

    def constant(name: str) -> None:
        raise Rejected(f"{name} is not a JSON number")

    if len(data) > LARGEST_FILE:
        raise Unreadable(f"the file is larger than {LARGEST_FILE} bytes")
    try:
        return json.loads(data, object_pairs_hook=unique, parse_constant=constant)
    except (json.JSONDecodeError, UnicodeDecodeError) as error:
        raise Unreadable(f"not JSON text: {error}") from None
    except (ValueError, RecursionError):
        raise Rejected("an integer is too long, or the nesting too deep, to be read") from None


def load(path: str) -> Any:
    data = bytearray()
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
            for chunk in iter(lambda: file.read(2**20), b""):
                data += chunk
                if len(data) > LARGEST_FILE:
                    break
    except (OSError, ValueError, AttributeError) as error:  # The last: a closed sys.stdin is None.
        raise Unreadable(getattr(error, "strerror", None) or "cannot be read") from None
    return parse(bytes(data))


def audit(paths: list[str]) -> tuple[int, str]:
    """Check each file, as far as its first fault. Returns the exit code and the statements."""
    codes, text = [], ""
    for path in paths:
        where = name = "standard input" if path == "-" else ascii(path)[1:-1]
        try:
            value = load(path)
            require(value != [], "an empty array proves nothing")
            several = type(value) is list
            for i, certificate in enumerate(value if several else [value]):
                where = f"{name}[{i}]" if several else name
                proved, statement = verify(certificate)
                codes.append(0 if proved else 1)
                text += statement + (f"\n  Certificate: {where}\n" if several or paths[1:] else "\n")
        except (Rejected, Unreadable) as error:
            codes.append(3 if isinstance(error, Rejected) else 2)
            complain(f"{type(error).__name__.upper()}: {where}: {error}\n")
    code = max(codes)
    return code, "" if code == 2 else text


def main(argv: list[str]) -> int:
    """Run on the arguments that follow the program's name, and return the exit code."""
    usage = "usage: python -I checker.py CERT...   (- is standard input)\n"
    try:
        if argv in (["-h"], ["--help"]):
            code, text = 0, usage
        elif not argv or any(word.startswith("-") and word != "-" for word in argv):
            complain(usage)
            return 2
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
        complain(f"FAULT of the checker, so nothing is verified: {error!a}\n")
        return 70


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
