"""The command line's grammar and its help."""

import argparse
import os
from difflib import get_close_matches
from typing import NoReturn

from certify import __version__
from certify.errors import InputError

_COMMANDS = {
    "prove": (
        "prove or refute a claim, and write its certificate",
        "example1 > cert.json\nclaim.toml -o cert.json\nmatrix.csv.gz --order 668\nsequences.txt --group 4x7",
    ),
    "check": ("verify certificates with the independent checker", "check cert.json"),
    "inequivalent": (
        "prove or refute that two families over Z_n are inequivalent",
        "inequivalent example1 example2",
    ),
    "paper": ("certify each checkable statement of the paper on order 764", "paper > audit.json"),
    "matrix": ("export the proved matrix as text, .csv, .npy or .png", "matrix example1 -o H.png"),
    "report": ("write the proof for people, as Markdown or .html", "report cert.json -o proof.html"),
    "coq": ("write a self-contained Coq proof", "coq example1 > H.v && coqc H.v"),
}
_WITH_VALUE = ("-o", "--output", "--order", "--group", "--as")
_OPTIONS = (*_WITH_VALUE, "--quiet", "--help", "--version")
_SOURCE = "example1, example2, a file, or - for standard input"
_EXITS = """exit codes:
  0 proved   1 refuted   2 unusable input   3 certificate rejected   70 fault of the program"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see {self.prog} --help")


def parse(words: list[str]) -> argparse.Namespace:
    parser = _parser()
    arguments, extra = parser.parse_known_args(_command_first(words))
    if extra:
        close = get_close_matches(extra[0].split("=")[0][:50], _OPTIONS, n=1, cutoff=0.7)
        hint = f" (did you mean {close[0]}?)" if close and close[0] != extra[0] else ""
        raise InputError(f"{arguments.command} does not take {extra[0]}{hint}; see certify --help")
    return arguments


def _command_first(words: list[str]) -> list[str]:
    """Options may precede the command, and `prove` may be left out."""
    for i, word in enumerate(words):
        if (word.startswith("-") and word != "-") or (i and words[i - 1] in _WITH_VALUE):
            continue
        if word in _COMMANDS:
            return [word, *words[:i], *words[i + 1 :]]
        close = get_close_matches(word.lower()[:50], [*_COMMANDS, "help"], n=1, cutoff=0.65)
        if close and "." not in word and not os.path.lexists(word):
            meant = "--help" if close == ["help"] else close[0]
            raise InputError(f"{word} is neither a command nor a file (did you mean {meant}?)")
        return ["prove", *words]
    return words


def _parser() -> _Parser:
    def examples(*names: str) -> str:
        lines = [f"  certify {line}" for name in names for line in _COMMANDS[name][1].split("\n")]
        return "\n".join(["examples:", *lines, "", _EXITS])

    parser = _Parser(
        prog="certify",
        usage="certify [COMMAND] SOURCE [options]",
        description="Prove or refute, in exact arithmetic, claims about Hadamard matrices and\n"
        f"difference families. With no COMMAND, it is prove.\nA SOURCE is {_SOURCE}.",
        epilog=examples(*_COMMANDS),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"certify {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True, title="commands")
    for name, (purpose, _) in _COMMANDS.items():
        command = commands.add_parser(
            name,
            prog=f"certify {name}",
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            epilog=examples(name),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        command.set_defaults(sources=[], order=None)
        command.add_argument("-o", "--output", metavar="FILE", help="write here, not to standard output")
        command.add_argument("-q", "--quiet", action="store_true", help="drop the summary")
        if name == "check":
            command.add_argument("sources", nargs="+", metavar="CERT", help="a file, or - for standard input")
        elif name != "paper":
            _add_sources(command, name)
    return parser


def _add_sources(command: argparse.ArgumentParser, name: str) -> None:
    kinds = _SOURCE + "; a certificate is checked first" * (name in ("matrix", "report", "coq"))
    command.add_argument("sources", nargs=2 if name == "inequivalent" else 1, metavar="SOURCE", help=kinds)
    if name != "inequivalent":
        command.add_argument("--order", type=int, metavar="N", help='add "of order N" to the claim')
    command.add_argument("--group", metavar="G", help="the group, such as 167 or 4x7, if the file names none")
    command.add_argument(
        "--as", dest="reading", choices=("matrix", "sequences"), help="what a table of signs is, if in doubt"
    )
