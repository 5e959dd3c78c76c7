"""A SOURCE: a built-in name, a file or standard input. Its bytes decide which reader takes it."""

import os
from importlib.resources import as_file, files
from itertools import islice
from typing import Any

from certify import limits
from certify.claims.family import suggestion
from certify.claims.types import Claim
from certify.errors import InputError, placed
from certify.readers import documents, stream
from certify.readers.options import Options
from certify.readers.text import text_claims

EXAMPLES = ("example1", "example2")


def name_of(source: str | os.PathLike[str]) -> str:
    return "standard input" if source == "-" else os.fspath(source)


def contents(source: str | os.PathLike[str], options: Options) -> list[Any]:
    """At least one object: each a `Claim`, or else a certificate that is not yet checked."""
    with placed(name_of(source)):
        if source in EXAMPLES:
            with as_file(files("certify.claims") / f"{source}.toml") as path:
                return _read(str(path), options)
        if source != "-" and not os.path.lexists(source):
            raise InputError(f"there is no such file{suggestion(os.fspath(source), _neighbours(source))}")
        found = _read(None if source == "-" else os.fspath(source), options)
        limits.require("the number of claims", len(found), limits.CLAIMS)
        if not found:
            raise InputError("there are no data in it")
        return found


def claims_of(source: str | os.PathLike[str], options: Options) -> list[Claim]:
    found = contents(source, options)
    if not all(isinstance(item, Claim) for item in found):
        raise InputError(
            f"{name_of(source)}: this is a certificate, not a claim; `certify check` verifies it"
        )
    return found


def _read(path: str | None, options: Options) -> list[Any]:
    with stream.opened(path) as (head, data):
        if head.startswith((b"\x93NUMPY", b"PK\x03\x04", b"PK\x05\x06")):
            from certify.readers import arrays  # zipfile is slow to import

            return (arrays.npz_claims if head.startswith(b"PK") else arrays.npy_claims)(data, options)
        start, text = stream.decoded(head, data)
        if language := documents.language(start, path or ""):
            return documents.document(start, text, language, options)
        return list(islice(text_claims(text, options), limits.CLAIMS + 1))


def _neighbours(source: str | os.PathLike[str]) -> list[str]:
    folder = os.path.dirname(source)
    try:
        return [*EXAMPLES, *(os.path.join(folder, name) for name in sorted(os.listdir(folder or "."))[:2000])]
    except (OSError, ValueError):
        return list(EXAMPLES)
