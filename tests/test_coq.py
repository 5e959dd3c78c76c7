"""The Coq export: Coq accepts true claims and rejects altered ones, and proves the certificate's matrix."""

import hashlib
import itertools
import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

import pytest
from support import ROOT, legendre, prove

import certify
from certify.errors import InputError
from certify.export.coq import MAX_LENGTH, coq_source

PROOFS = ROOT / "proofs"
CLOSED = "Closed under the global context"
PART_3 = "(** * Part 3."

Json = dict[str, Any]


def run(tool: str, *arguments: str, folder: Path) -> subprocess.CompletedProcess[str]:
    if shutil.which(tool) is None:
        if os.environ.get("CERTIFY_REQUIRE_COQ"):
            pytest.fail(f"{tool} is not installed, and CERTIFY_REQUIRE_COQ is set")
        pytest.skip(f"{tool} is not installed (on Debian: apt-get install coq)")
    return subprocess.run([tool, *arguments], cwd=folder, capture_output=True, text=True, timeout=600)


def coqc(source: str, folder: Path, name: str = "H") -> subprocess.CompletedProcess[str]:
    (folder / f"{name}.v").write_text(source, encoding="ascii")
    return run("coqc", f"{name}.v", folder=folder)


@pytest.fixture(scope="module")
def theory(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder with the part that all files share, compiled once, since it takes most of a file's time."""
    folder = tmp_path_factory.mktemp("theory")
    result = coqc(coq_source(prove({"sequences": ["+"] * 4})).partition(PART_3)[0], folder, "Theory")
    assert result.returncode == 0, result.stderr
    return folder


def instance(source: str) -> str:
    """The same file, with an import in place of the theory."""
    head = "Require Import ZArith List Theory. Import ListNotations. Local Open Scope Z_scope.\n"
    return head + source[source.index(PART_3) :]


def print_matrix(order: int) -> str:
    """Coq text that prints each row of H as numbers of 32 bits, since printing is slower than computing."""
    return f"""
        Set Printing Depth 1000000.
        Eval vm_compute in
          let columns := map (fun k => map (Z.add (32 * k)) (range 32)) (range {(order + 31) // 32}) in
          flat_map (fun i => map (fold_right (fun j bits =>
            Z.b2z ((j <? {order}) && (H i j =? -1))%bool + 2 * bits) 0) columns) (range {order}).
    """


def printed_digest(output: str, order: int) -> str:
    numbers = re.findall(r"\d+", output.partition(CLOSED)[2])
    signs = "".join(f"{int(x):032b}"[::-1] for x in numbers).translate(str.maketrans("01", "+-"))
    step = (order + 31) // 32 * 32
    rows = "".join(signs[start : start + order] + "\n" for start in range(0, len(signs), step))
    return hashlib.sha256(rows.encode()).hexdigest()


def assert_proves_matrix(source: str, certificate: Json, folder: Path) -> None:
    order = certificate["order"]
    assert f"Theorem H_is_Hadamard : Hadamard {order} H." in source
    result = coqc(source + print_matrix(order), folder)
    assert result.returncode == 0, result.stderr
    assert result.stdout.startswith(CLOSED)
    assert printed_digest(result.stdout, order) == certificate["matrix_sha256"]


def search(n: int, total: int, parts: list[list[int]] | None = None) -> list[list[int]]:
    """Four unions of parts, as lists of indices, whose autocorrelations add up to total off 0."""
    parts = parts or [[g] for g in range(n)]
    blocks = {}
    for size in range(len(parts) + 1):
        for indices in itertools.combinations(range(len(parts)), size):
            a = [-1 if any(g in parts[i] for i in indices) else 1 for g in range(n)]
            blocks[tuple(sum(a[g] * a[g - s] for g in range(n)) for s in range(1, n))] = list(indices)
    pairs = {
        tuple(x + y for x, y in zip(p, q, strict=True)): [blocks[p], blocks[q]]
        for p, q in itertools.product(blocks, repeat=2)
    }
    return next(pairs[p] + pairs[q] for p in pairs if (q := tuple(total - x for x in p)) in pairs)


def by_orbits(n: int, total: int, subgroup: list[int]) -> list[list[int]]:
    orbits = sorted(map(list, {tuple(sorted({g * u % n for u in subgroup})) for g in range(n)}))
    return [[orbits[i][-1] for i in indices] for indices in search(n, total, orbits)]


COSETS_13 = [[1, 3, 9], [12, 10, 4], [2, 6, 5], [11, 7, 8]]
CLAIMS: dict[str, Json] = {
    "n = 1": {"sequences": ["+", "-", "+", "-"]},
    "n = 1, generators": {"group": 1, "generators": [0], "orbits": [[0], [], [], [0]]},
    "n = 1, border": {
        "sequences": ["+"] * 4,
        "border": {
            "corner": ["----", "+-+-", "+--+", "++--"],
            "top": ["++++", "-+-+", "-++-", "--++"],
            "left": ["++++", "-+-+", "-++-", "--++"],
        },
    },
    "an empty block": {"group": 3, "blocks": [[], [0], [1], [2]]},
    "blocks": {"group": 7, "blocks": search(7, 0)},
    "blocks, n even": {"group": 10, "blocks": search(10, 0)},
    "another reflection": {"group": 9, "blocks": search(9, 0), "reflection": 2},
    "paired cosets": {
        "group": 13,
        "subgroup": [1, 3, 9],
        "cosets": [1, 2],
        "paired": True,
        "index_sets": search(13, 0, COSETS_13),
    },
    "unpaired cosets, one generator": {
        "group": 13,
        "generators": [3],
        "cosets": [0, 3, 10, 6, 7],
        "paired": False,
        "index_sets": search(13, 0, [[0], *COSETS_13]),
    },
    "short orbits": {"group": 15, "subgroup": [1, 4], "orbits": by_orbits(15, 0, [1, 4])},
    "no generators": {"group": 5, "generators": [], "orbits": search(5, 0)},
    "border, n odd": {"sequences": [legendre(11)] * 4},
    "border, n even": {"group": 6, "blocks": search(6, -4)},
    "border, another reflection": {"group": 8, "blocks": search(8, -4), "reflection": 0},
    # The squares modulo 31 are a group of order 15, in which 5 has order 3 and 2 has order 5.
    "border, several generators": {
        "group": 31,
        "generators": [5, 1, 2, 4],
        "orbits": [[1], [3], [0, 1], [9]],
    },
}


@pytest.mark.parametrize("name", CLAIMS)
def test_coq_proves_the_certificates_matrix(name: str, theory: Path) -> None:
    certificate = prove(CLAIMS[name])
    assert ("border" in certificate["claim"]) == ("border" in name)
    assert_proves_matrix(instance(coq_source(certificate)), certificate, theory)


def test_coq_proves_the_matrix_of_example1(tmp_path: Path) -> None:
    certificate = certify.prove(certify.load("example1"))
    assert_proves_matrix(coq_source(certificate), certificate, tmp_path)


def test_a_bordered_file_stands_alone(tmp_path: Path) -> None:
    result = coqc(coq_source(prove(CLAIMS["border, n even"])), tmp_path)
    assert (result.returncode, result.stdout.strip()) == (0, CLOSED), result.stderr


def test_the_file_has_the_papers_data_and_assumes_nothing() -> None:
    source = coq_source(certify.prove(certify.load("example1")))
    assert "Definition subgroup : list Z := [1; 39; 184; 109; 49]." in source
    assert "Definition J1 : list Z := [1; 7; 9; 10; 11; 13; 17; 18; 25; 26; 30; 31;" in source
    assert re.search(r"other assertions\s+\(sizes,\s+lambda", source)
    assert source.endswith("Print Assumptions Hadamard_764_exists.\n")
    assert not re.search(r"\b(Axiom|Parameter|Admitted|admit|Unset)\b", source)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("J1 : list Z := [1; 7;", "J1 : list Z := [2; 7;"),
        ("[1; 39; 184; 109; 49]", "[1; 39; 184; 109; 48]"),
        ("Hadamard 764 H", "Hadamard 668 H"),
    ],
)
def test_coq_rejects_example1_with_one_number_changed(old: str, new: str, theory: Path) -> None:
    source = instance(coq_source(certify.prove(certify.load("example1"))))
    assert source.count(old) == 1
    result = coqc(source.replace(old, new), theory)
    assert result.returncode == 1
    assert re.search(r'Unable to unify "true" with "false"|expected to have type\s+"Hadamard', result.stderr)
    assert CLOSED not in result.stdout


@pytest.mark.parametrize("key", ["corner", "top", "left"])
def test_coq_rejects_a_border_with_one_sign_changed(key: str, theory: Path) -> None:
    certificate = prove(CLAIMS["border, n even"])
    rows = certificate["claim"]["border"][key]
    rows[3] = rows[3][:3] + ("+" if rows[3][3] == "-" else "-")
    result = coqc(instance(coq_source(certificate)), theory)
    assert result.returncode == 1
    assert 'Unable to unify "true" with "false"' in result.stderr


def test_free_text_stays_in_comments(theory: Path) -> None:
    texts = [
        "*) Definition escaped := 0. (*",
        'an odd " quotation mark',
        "(* never closed",
        "(*) (**) **)) ((** *\n) (\t*",
        "ends with (",
        "ends with *",
        "Đoković \x00 \x1b \ud800 \u2028 ＊） 𝔸",
        "x" * 92 + "*)" + "y" * 200,
    ]
    certificate = prove({"sequences": ["+"] * 4})
    sources = [coq_source(certificate | {"notes": {"title": text, "source": text}}) for text in texts]
    assert all(re.fullmatch(r"[ -~\n]*", source) for source in sources)
    assert "Dokovic" in sources[6]
    modules = [
        f"Module M{i}.\n{instance(source)}Fail Check escaped.\nEnd M{i}.\n"
        for i, source in enumerate(sources)
    ]
    result = coqc("".join(modules), theory)
    assert result.returncode == 0, result.stderr
    assert result.stdout.count(CLOSED) == len(texts)


@pytest.mark.parametrize("notes", [None, 7, "*)", ["*)"], {"title": ["*)"], "source": None, "other": "*)"}])
def test_notes_of_other_shapes_are_left_out(notes: Any) -> None:
    certificate = prove({"sequences": ["+"] * 4})
    assert coq_source(certificate | {"notes": notes}) == coq_source(certificate)


def refusal(certificate: Json) -> str:
    with pytest.raises(InputError, match=r"covers .* cyclic group .* goethals-seidel .* width 4") as error:
        coq_source(certificate)
    return str(error.value)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"group": 3, "blocks": [[], [0], [0], [0]], "array": "williamson"}, "the array is A B C D /"),
        ({"sequences": ["++", "+-"]}, "the array is A B /"),
        ({"group": 7, "blocks": [[1, 2, 4]], "array": "none"}, "no array"),
        ({"group": [2, 2], "blocks": [[[0, 0]]] * 4}, "Z_2 x Z_2"),
    ],
)
def test_other_arrays_and_groups_are_refused(keys: Json, reason: str) -> None:
    assert reason in refusal(prove(keys))


@pytest.mark.parametrize("kind", ["matrix", "inequivalence", "prime_list"])
def test_other_kinds_are_refused(kind: str) -> None:
    assert kind in refusal({"kind": kind, "claim": {}})


def test_other_borders_and_long_blocks_are_refused() -> None:
    claim = prove(CLAIMS["border, n even"])["claim"]
    for change, reason in [
        ({"border": claim["border"] | {"quotient": [2]}}, "quotient [2]"),
        ({"border": claim["border"] | {"corner": ["+" * 8] * 8}}, "width 8"),
        ({"group": [MAX_LENGTH + 1]}, f"length {MAX_LENGTH + 1}"),
    ]:
        assert reason in refusal({"kind": "family", "claim": claim | change})


def test_coqchk_accepts_the_shipped_proof(tmp_path: Path) -> None:
    compiled = coqc((PROOFS / "Example1.v").read_text(encoding="ascii"), tmp_path, "Example1")
    assert (compiled.returncode, compiled.stdout.strip()) == (0, CLOSED), compiled.stderr
    # With -norec, coqchk checks this file and takes the standard library as it is.
    checked = run("coqchk", "-silent", "-norec", "Example1", folder=tmp_path)
    assert checked.returncode == 0, checked.stderr
