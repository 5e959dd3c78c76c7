"""proofs/minimal.py, which proves the paper's theorem without the checker."""

import json
import subprocess
import sys

import pytest
from support import ROOT

SCRIPT = ROOT / "proofs/minimal.py"


def example(number):
    return json.loads((ROOT / f"proofs/example{number}.json").read_bytes())


@pytest.fixture
def run(tmp_path):
    """With no installed package in sight, and with any `assert` turned off."""

    def call(certificate):
        (tmp_path / "cert.json").write_text(json.dumps(certificate))
        command = [sys.executable, "-I", "-S", "-O", SCRIPT, "cert.json"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        return done.returncode, done.stdout, done.stderr

    return call


def test_it_is_short():
    assert len(SCRIPT.read_text().splitlines()) <= 50


@pytest.mark.parametrize("number", [1, 2])
def test_it_proves_an_example_without_its_steps(run, number):
    certificate = example(number)
    out = f"H is a Hadamard matrix of order 764.\nSHA-256 of H: {certificate['matrix_sha256']}\n"
    assert run(certificate | {"steps": []}) == (0, out, "")


@pytest.mark.parametrize("block", range(4))
def test_a_changed_index_fails_on_the_row_products(run, block):
    certificate = example(1)
    indices = certificate["claim"]["index_sets"][block]
    indices[-1] = min(set(range(38)) - set(indices))
    code, out, err = run(certificate)
    assert (code, out) == (1, "") and "not orthogonal" in err


def test_another_order_or_another_digest_fails(run):
    certificate = example(1)
    code, out, err = run(certificate | {"claim": certificate["claim"] | {"order": 668}})
    assert (code, out, err) == (1, "", "The matrix is not of order 668.\n")
    code, out, err = run(certificate | {"matrix_sha256": example(2)["matrix_sha256"]})
    assert (code, out) == (1, "") and "another matrix" in err
