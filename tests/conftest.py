import subprocess
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings
from support import ROOT

from certify import cli

common = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("seeded", derandomize=True, max_examples=60, **common)
settings.register_profile("thorough", derandomize=False, max_examples=3000, **common)
settings.load_profile("seeded")


class Result(NamedTuple):
    code: int
    out: bytes
    err: str


@pytest.fixture
def run(capsysbinary, tmp_path, monkeypatch):
    """The command line, in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*words):
        code = cli.main(list(map(str, words)))
        out, err = capsysbinary.readouterr()
        return Result(code, out, err.decode())

    return call


@pytest.fixture
def spawn(tmp_path, monkeypatch):
    """The command line, as a process of its own."""
    monkeypatch.setenv("PYTHONPATH", str(ROOT))

    def call(*words, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "cwd": tmp_path} | options
        done = subprocess.run([sys.executable, "-m", "certify", *map(str, words)], **options)
        return Result(done.returncode, done.stdout, (done.stderr or b"").decode(errors="replace"))

    return call
