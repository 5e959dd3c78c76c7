"""`certify inequivalent`: whether objects are equivalent."""

from argparse import Namespace

from certify import api
from certify.cli import results, sources
from certify.cli.streams import Output
from certify.export import summary


def run(call: Namespace, output: Output) -> int:
    claims = []
    for source in call.sources:
        found = sources.claims(call, source)
        sources.require_one(call, source, found)
        claims += found
    certificates = [api.inequivalent(*claims)]
    lines = summary.of(certificates, claims)
    return results.finish(call, output, certificates, results.as_json(certificates), lines)
