"""Times certify beside the peers that are installed, as whole processes. Linux or macOS."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
NUMPY = """
import numpy as np
H = np.loadtxt("4000.csv", delimiter=",")
assert (abs(H) == 1).all() and (H @ H.T == len(H) * np.eye(len(H))).all()
"""
SAGE = """
import sage.all__sagemath_modules
from sage.combinat.matrices.hadamard_matrix import hadamard_matrix, is_hadamard_matrix
"""
SAGE_BUILD = SAGE + "assert hadamard_matrix(764).nrows() == 764"
SAGE_CHECK = f"""{SAGE}
from sage.matrix.constructor import matrix
assert is_hadamard_matrix(matrix([list(map(int, line.split(","))) for line in open("4000.csv")]))
"""

Command = list[str]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(command: Command) -> Cost:
    environment = os.environ | {"PYTHONPATH": str(HERE.parent), "PYTHONDONTWRITEBYTECODE": ""}
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if code := os.waitstatus_to_exitcode(status):
        sys.exit(f"exit code {code} from: {' '.join(command)}")
    return Cost(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 10**6)


def compare(runs: int, jobs: dict[str, Command], peers: dict[str, Command] | None = None) -> None:
    """The commands take turns, so that a busy moment falls on all of them."""
    peers = peers or {}
    commands = jobs | peers
    rounds = [{name: cost(command) for name, command in commands.items()} for _ in range(runs)]
    seconds = {name: median(each[name].seconds for each in rounds) for name in commands}
    for name in commands:
        memory = max(each[name].megabytes for each in rounds)
        ratios = [f"{seconds[peer] / seconds[name]:.1f} x {peer.split(',')[0]}" for peer in peers]
        speed = ", ".join(ratios) if name in jobs else ""
        print(f"| {name} | {seconds[name]:.2f} s | {memory:.0f} MB | {speed} |", flush=True)


def certify(words: str) -> Command:
    return [sys.executable, "-m", "certify", "-q", *words.split()]


def prepare(*names: str) -> None:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    subprocess.run([sys.executable, HERE / "inputs.py", *names], check=True)


def measure(runs: int, sage: str | None, large: bool) -> None:
    print("| Job | Time | Memory | Speed beside the peers |\n|---|--:|--:|---|")
    compare(
        3 * runs,
        {"Prove example1": certify("example1 -o 764.json"), "Check it": certify("check 764.json")},
        {"SageMath, `hadamard_matrix(764)`": [sage, "-c", SAGE_BUILD]} if sage else {},
    )
    prepare("4000.csv", "legendre.json", "first.json", "second.json")
    compare(
        runs,
        {"Prove a CSV of order 4,000": certify("4000.csv -o 4000.json")},
        {"NumPy, `loadtxt` and `H @ H.T`": [sys.executable, "-c", NUMPY]}
        | ({"SageMath, `is_hadamard_matrix`": [sage, "-c", SAGE_CHECK]} if sage else {}),
    )
    jobs = {
        "Check the certificate of order 4,000": certify("check 4000.json"),
        "Prove a Legendre pair of length 1,000,003": certify("legendre.json -o pair.json"),
        "Check that": certify("check pair.json"),
        "Inequivalence at length 631, by exhaustion": certify("inequivalent first.json second.json"),
    }
    if shutil.which("coqc"):
        cost(certify("coq example1 -o H.v"))
        jobs["`coqc` on the proof of example1"] = ["coqc", "H.v"]
    compare(runs, jobs)
    for order in (16_000, 32_768) if large else ():
        prepare(f"{order}.csv")
        compare(1, {f"Prove a CSV of order {order:,}": certify(f"{order}.csv")})
        os.remove(f"{order}.csv")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="runs of each job; the median counts")
    parser.add_argument("--sage", default=sys.executable, metavar="PYTHON", help="a Python with SageMath")
    parser.add_argument("--large", action="store_true", help="add orders 16,000 and 32,768 (2.7 GB of disk)")
    call = parser.parse_args()
    sage = shutil.which(call.sage)
    if sage and not subprocess.run([sage, "-c", SAGE], capture_output=True).returncode:
        sage = os.path.abspath(sage)
    else:
        print(f"{call.sage} has no SageMath, so that peer is left out; see --sage.", file=sys.stderr)
        sage = None
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        measure(max(1, call.runs), sage, call.large)


if __name__ == "__main__":
    main()
