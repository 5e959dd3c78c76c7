"""TOML and JSON: claim files, other people's objects, and certificates."""

import json
import re
import tomllib
from collections.abc import Iterator
from decimal import Decimal
from typing import IO, Any, Literal

from certify import limits
from certify.claims.types import Claim
from certify.claims.values import shown
from certify.errors import InputError, placed
from certify.readers.members import member_claims
from certify.readers.options import Options
from certify.readers.stream import whole

_KEY = "(?:group|generators|subgroup|cosets|index_sets|orbits|blocks|sequences)"
_JSON = re.compile(rf"""\A\s*(\[\s*)?\{{\s*("[^"]*"\s*:|\}})|["']{_KEY}["']\s*:""")
_TOML = re.compile(rf"""(?mi)(^|\r)[ \t]*(["']?({_KEY}|properties)["']?[ \t]*=|array *= *\[?\s*["']\w)""")
_CERTIFICATE = re.compile(r'"format"\s*:\s*"certify/')
_SPACE = re.compile(r"[\s\ufeff\x1a]*")


def language(start: str, name: str) -> Literal["json", "toml"] | None:
    """By the text's first characters, since a name can mislead. A JSON list of rows is read as text."""
    toml = _TOML.search(start)
    if (found := _JSON.search(start)) and (not toml or found.start() < toml.start()):
        return "json"
    return "toml" if toml or name.lower().removesuffix(".gz").endswith(".toml") else None


def document(start: str, stream: IO[str], language: str, options: Options) -> list[Any]:
    """Its claims; or its certificates, which are not yet checked."""
    certificate = language == "json" and bool(_CERTIFICATE.search(start))
    text = "".join(
        whole(stream, limits.ARCHIVE_BYTES if certificate else limits.DOCUMENT_BYTES, "the document")
    )
    if (index := text.find("\ufffd")) >= 0:
        line, column = text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index)
        raise InputError(
            f"line {line}, column {column}: a character is not UTF-8 (is it in an old code page?);"
            " save the file as UTF-8"
        )
    objects = [] if certificate or not text.strip() else _objects(text, language)
    if certificate or any(isinstance(item, dict) and "claim_sha256" in item for item in objects):
        return _certificates(text)
    limits.require("the number of claims", len(objects), limits.CLAIMS)
    claims: list[Claim] = []
    for i, item in enumerate(objects):
        with placed(f"object {i + 1}" if len(objects) > 1 else ""):
            if not isinstance(item, dict):
                raise InputError(f"{shown(item)} is no object with the keys of a claim")
            claims += member_claims(item, options)
    return claims


def _certificates(text: str) -> list[Any]:
    from certify import checker

    try:
        value = checker.parse(text.encode())
    except checker.Unreadable as error:
        raise InputError(str(error)) from None
    return value if isinstance(value, list) else [value]


def _objects(text: str, language: str) -> list[Any]:
    try:
        if language == "toml":
            return [tomllib.loads(text.replace("−", "-").rstrip("\x1a"), parse_float=Decimal)]
        return [item for value in _json(text) for item in (value if isinstance(value, list) else [value])]
    except json.JSONDecodeError as error:
        cut = "; is the file cut off?" * (error.pos >= len(text.rstrip()) or "Unterminated" in error.msg)
        raise _syntax(text, error.lineno, error.colno, "JSON", error.msg + cut) from None
    except tomllib.TOMLDecodeError as error:
        if place := re.fullmatch(r"(?s)(.*) \(at line (\d+), column (\d+)\)", str(error)):
            raise _syntax(text, int(place[2]), int(place[3]), "TOML", place[1]) from None
        raise InputError(f"not valid TOML: {error}; is the file cut off?") from None
    except InputError:
        raise
    except RecursionError:
        raise InputError("the brackets are nested too deeply") from None
    except (ValueError, ArithmeticError):
        raise InputError("a number has too many digits") from None


def _syntax(text: str, line: int, column: int, language: str, cause: str) -> InputError:
    """Quotes the text at fault, which may be invisible, as a no-break space is."""
    rest = text.split("\n", line)[line - 1][column - 1 :][:20]
    found = f" at {rest!r}" * bool(rest)
    return InputError(f"line {line}, column {column}: not valid {language}{found}: {cause}")


def _json(text: str) -> Iterator[Any]:
    """One value, or several in a row as in JSON Lines."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, value in pairs:
            if key in members:
                raise InputError(f"an object has the key {shown(key)} twice")
            members[key] = value
        return members

    decoder = json.JSONDecoder(object_pairs_hook=unique, parse_float=Decimal)
    text, end = re.sub("−(?=[0-9])", "-", text), 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        value, end = decoder.raw_decode(text, space.end())
        yield value
