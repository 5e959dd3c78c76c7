"""`certify check`: the independent checker. It loads none of the prover's libraries."""

from argparse import Namespace

from certify import checker
from certify.cli.streams import Output


def run(call: Namespace, output: Output) -> int:
    code, statements = checker.audit(call.sources)
    if statements:
        output.write([statements.encode()])
    return code
