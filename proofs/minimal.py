"""Hadamard matrices of order 764 exist: python -I minimal.py example1.json

Builds the matrix from a certificate's claim, and multiplies every two rows. It uses none of the steps.
"""

import hashlib
import itertools
import json
import sys

with open(sys.argv[1], "rb") as file:
    certificate = json.load(file)
claim = certificate["claim"]
[n] = claim["group"]

# The cosets of the subgroup in Z_n are numbered so that each listed one is followed by its negative.
representatives = dict(enumerate(sign * x for x in claim["cosets"] for sign in (1, -1)))
blocks = {}
for letter, indices in zip("ABCD", claim["index_sets"], strict=True):
    blocks[letter] = {representatives[i] * u % n for i in indices for u in claim["subgroup"]}


def entry(word, g, h):
    """Entry (g, h) of a word such as -D'R. D has -1 where h - g is in its block, and D' is its transpose."""
    if word.endswith("R"):
        h = claim["reflection"] - h  # R reverses the columns.
    difference = g - h if "'" in word else h - g
    sign = -1 if difference % n in blocks[word.strip("-'R")] else 1
    return -sign if word.startswith("-") else sign


rows = []
for words in claim["array"]:
    for g in range(n):
        rows.append([entry(word, g, h) for word in words.split() for h in range(n)])
order = claim["order"]
if len(rows) != order or any(len(row) != order for row in rows):
    sys.exit(f"The matrix is not of order {order}.")

# Two rows are orthogonal when they differ in exactly half of the places.
lines = ["".join("+" if sign == 1 else "-" for sign in row) for row in rows]
bits = [int(line.replace("+", "0").replace("-", "1"), 2) for line in lines]
for r, s in itertools.combinations(range(order), 2):
    if 2 * (bits[r] ^ bits[s]).bit_count() != order:
        sys.exit(f"Rows {r} and {s} are not orthogonal.")

digest = hashlib.sha256("".join(line + "\n" for line in lines).encode()).hexdigest()
if digest != certificate["matrix_sha256"]:
    sys.exit(f"The certificate names another matrix than this one, whose SHA-256 is {digest}.")
print(f"H is a Hadamard matrix of order {order}.\nSHA-256 of H: {digest}")
