"""`certify report`: the proof or the refutation, written for people."""

from argparse import Namespace

from certify import checker
from certify.cli import results, sources
from certify.cli.streams import Output
from certify.errors import Fault
from certify.export import report, summary


def run(call: Namespace, output: Output) -> int:
    certificates, claims, statements = sources.certificates(call, single=False)
    try:
        statements = statements or [checker.verify(certificate).statement for certificate in certificates]
    except checker.Rejected as error:
        raise Fault(f"the checker rejects the prover's certificate: {error}") from None
    write = report.html if output.suffix in (".html", ".htm") else report.markdown
    document = write(certificates, statements).encode()
    return results.finish(call, output, certificates, [document], summary.of(certificates, claims))
