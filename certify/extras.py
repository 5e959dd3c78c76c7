"""The heavy libraries that only the extra `full` installs."""

from importlib import import_module
from typing import Any

from certify.errors import InputError


def optional(module: str, purpose: str) -> Any:
    """Import a library, or say that `purpose` needs it and how to install it."""
    try:
        return import_module(module)
    except ImportError:
        package = module.partition(".")[0]
        raise InputError(
            f"{purpose} needs {package}, which is part of the extra full. In a clone, install that with:"
            f' python -m pip install ".[full]"; or install this one library: python -m pip install {package}'
        ) from None
