"""The command line's entry, and its exit codes. Each command is a module here, imported when it is called."""

import gc
import os
import signal
import sys
from argparse import Namespace
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from certify.cli import arguments
from certify.cli.streams import Output, say
from certify.errors import InputError, NoAnswer


def run() -> NoReturn:
    # Importing the libraries is most of a small proof's time. No product here uses BLAS's threads,
    # and the collector would only walk the libraries' own objects, again and again.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(500_000)
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that -o cleans up
    code = main(sys.argv[1:])
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Left open, it would fail again as Python exits, noisily and with another code.
            with suppress(OSError):
                stream.close()
    gc.freeze()
    sys.exit(code)


def main(words: list[str]) -> int:
    try:
        call = arguments.parse(words)
        output = Output(call.output, [*call.sources, *call.library])
        return _command(call, output)
    except InputError as error:
        say(f"error: {error}")
        return 2
    except NoAnswer as error:
        say(f"NO ANSWER: {error}")
        return 4
    except BrokenPipeError:
        return 141
    except KeyboardInterrupt:
        return 130
    except MemoryError:
        say("error: the memory ran out, so there is no verdict; run this where more memory is free")
        return 70
    except Exception as error:  # Left alone, Python would exit with 1, which means "refuted".
        import traceback

        origin = traceback.extract_tb(error.__traceback__)[-1]
        say(
            f"error: a fault of the program, and so no verdict: {type(error).__name__}: {error}",
            f"  at {os.path.basename(origin.filename)}, line {origin.lineno}",
        )
        return 70


def _command(call: Namespace, output: Output) -> int:
    command = import_module(f"certify.cli.{arguments.COMMANDS[call.command].module}")
    if call.command not in arguments.TAKE_CERTIFICATES:
        return int(command.run(call, output))
    from certify.checker import Rejected, Unsupported

    try:
        return int(command.run(call, output))
    except Unsupported as error:
        raise InputError(str(error)) from None
    except Rejected as error:
        if not call.sources:
            raise
        source = "standard input" if call.sources[0] == "-" else call.sources[0]
        say(f"REJECTED: {source}: {error}")
        return 3
