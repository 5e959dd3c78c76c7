"""What each command does, but for `check`: read, prove, write the result, say the summary."""

import tomllib
from argparse import Namespace
from collections.abc import Iterable
from importlib.resources import files
from typing import Any

from certify import api
from certify.claims import values
from certify.claims.family import KEYS, read_notes, suggestion
from certify.claims.types import Claim, Json
from certify.errors import Fault, InputError, placed
from certify.export import summary
from certify.progress import track
from certify.proving.certificate import layout
from certify.proving.prime_list import prove_prime_list
from certify.readers.rows import Options
from certify.readers.source import EXAMPLES, claims_of, contents, name_of
from certify.streams import Output, say


def run(call: Namespace, output: Output) -> int:
    if call.command == "paper":
        certificates = paper()
        return _finish(call, output, certificates, _json(certificates), summary.table(certificates))
    options = Options(None if call.group is None else values.group(call.group, "--group"), call.reading)
    if call.command == "inequivalent":
        return _compare(call, output, options)
    if call.command == "prove":
        claims = claims_of(call.sources[0], options)
        certificates = _prove(call, claims)
        return _finish(call, output, certificates, _json(certificates), summary.of(certificates, claims))
    return _export(call, output, options)


def paper() -> list[Json]:
    """Certificates for both examples, for their inequivalence, and for the list of open orders."""
    first, second = map(api.load, EXAMPLES)
    listed = tomllib.loads((files("certify.claims") / "open_orders.toml").read_text("utf-8"))
    primes = prove_prime_list(listed["integers"], listed["bound"], listed["small"], read_notes(listed))
    return [api.prove(first), api.prove(second), api.inequivalent(first, second), primes]


def _prove(call: Namespace, claims: list[Claim]) -> list[Json]:
    _warn(call.sources[0], claims)
    several = track(claims, "Proving", unit="claim") if claims[1:] else claims
    with placed(name_of(call.sources[0])):
        return [api.prove(claim, order=call.order) for claim in several]


def _compare(call: Namespace, output: Output, options: Options) -> int:
    if call.sources == ["-", "-"]:
        raise InputError("only one of the two sources can be standard input")
    claims = []
    for source in call.sources:
        claims += _one(source, claims_of(source, options), call.command)
        _warn(source, claims[-1:])
    certificates = [api.inequivalent(*claims)]
    return _finish(call, output, certificates, _json(certificates), summary.of(certificates, claims))


def _export(call: Namespace, output: Output, options: Options) -> int:
    from certify import checker
    from certify.export import coq, matrix

    source = call.sources[0]
    if call.command == "matrix":
        matrix.require_format(output.suffix)
    try:
        found = contents(source, options)
        found = found if call.command == "report" else _one(source, found, call.command)
        claims = [item for item in found if isinstance(item, Claim)]
        if not claims and (call.order is not None or options != Options()):
            raise InputError(
                f"{name_of(source)}: a certificate's claim is fixed; drop --order, --group and --as"
            )
        statements = [] if claims else [checker.verify(certificate).statement for certificate in found]
    except checker.Rejected as error:
        say(f"REJECTED: {name_of(source)}: {error}")
        return 3
    certificates = _prove(call, claims) if claims else found
    lines = summary.of(certificates, claims)

    if call.command == "report":
        from certify.export import report

        try:
            statements = statements or [checker.verify(certificate).statement for certificate in certificates]
        except checker.Rejected as error:
            raise Fault(f"the checker rejects the prover's certificate: {error}") from None
        write = report.html if output.suffix in (".html", ".htm") else report.markdown
        return _finish(call, output, certificates, [write(certificates, statements).encode()], lines)
    if certificates[0]["verdict"] == "refuted":
        say(*([] if call.quiet else lines), "warning: nothing is written, since the claim is refuted")
        return 1
    with placed(name_of(source)):
        if call.command == "coq":
            return _finish(call, output, certificates, [coq.coq_source(certificates[0]).encode()], lines)
        proved = matrix.proved_matrix(certificates[0])
    return _finish(call, output, certificates, matrix.encode(proved, output.suffix), lines)


def _one(source: str, found: list[Any], command: str) -> list[Any]:
    if len(found) > 1:
        raise InputError(f"{name_of(source)}: it holds {len(found)} objects, but {command} takes one")
    return found


def _warn(source: str, claims: list[Claim]) -> None:
    keys = dict.fromkeys(key for claim in claims for key in claim.unchecked)
    if keys:
        named = [key[:60] + suggestion(key, KEYS) for key in list(keys)[:50]] + ["..."] * (len(keys) > 50)
        say(f"warning: {name_of(source)}: unknown keys, not checked: {', '.join(named)}")


def _json(certificates: list[Json]) -> Iterable[bytes]:
    return map(str.encode, layout(certificates if certificates[1:] else certificates[0]))


def _finish(
    call: Namespace, output: Output, certificates: list[Json], result: Iterable[bytes], lines: list[str]
) -> int:
    output.write(result)
    if not call.quiet:
        say(*lines)
    return int(any(certificate["verdict"] == "refuted" for certificate in certificates))
