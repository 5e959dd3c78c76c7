"""`certify coq`: a proof for Coq."""

from argparse import Namespace

from certify.cli import results, sources
from certify.cli.streams import Output
from certify.errors import placed
from certify.export import coq, summary
from certify.readers.source import name_of


def run(call: Namespace, output: Output) -> int:
    certificates, claims, _ = sources.certificates(call, single=True)
    lines = summary.of(certificates, claims)
    if certificates[0]["verdict"] == "refuted":
        return results.withhold(call, lines)
    with placed(name_of(call.sources[0])):
        source = coq.coq_source(certificates[0])
    return results.finish(call, output, certificates, [source.encode()], lines)
