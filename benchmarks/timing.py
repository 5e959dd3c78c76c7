"""Times commands as whole processes, and prints the rows of a Markdown table. Linux or macOS."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

HERE = Path(__file__).resolve().parent


class Command(NamedTuple):
    words: list[str]
    code: int = 0  # the exit code that it must give


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(command: Command) -> Cost:
    environment = os.environ | {"PYTHONPATH": str(HERE.parent), "PYTHONDONTWRITEBYTECODE": ""}
    start = time.perf_counter()
    process = subprocess.Popen(command.words, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if (code := os.waitstatus_to_exitcode(status)) != command.code:
        sys.exit(f"exit code {code} from: {' '.join(command.words)}")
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


def certify(words: str, *paths: str | Path, code: int = 0) -> Command:
    return Command([sys.executable, "-m", "certify", "-q", *words.split(), *map(str, paths)], code)


def prepare(*names: str) -> None:
    """In a process of its own, since a child's peak memory starts from its parent's."""
    subprocess.run([sys.executable, HERE / "inputs.py", *names], check=True)
