"""How a command that ends in certificates writes its result, says its summary and chooses its exit code."""

from argparse import Namespace
from collections.abc import Iterable

from certify.claims.types import Json
from certify.cli.streams import Output, say
from certify.proving.certificate import layout


def as_json(certificates: list[Json]) -> Iterable[bytes]:
    """One certificate as an object, and several as an array."""
    return map(str.encode, layout(certificates if len(certificates) > 1 else certificates[0]))


def finish(
    call: Namespace, output: Output, certificates: list[Json], result: Iterable[bytes], summary: list[str]
) -> int:
    output.write(result)
    if not call.quiet:
        say(*summary)
    refuted = any(certificate["verdict"] == "refuted" for certificate in certificates)
    return 1 if refuted else 0


def withhold(call: Namespace, summary: list[str]) -> int:
    """End a command whose result would vouch for a claim that is false."""
    if not call.quiet:
        say(*summary)
    say("warning: nothing is written, since the claim is refuted")
    return 1
