"""The proved matrix, and the files that hold it."""

import io
import struct
import zlib
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from certify import limits
from certify.algebra import packed
from certify.algebra.packed import SignMatrix
from certify.errors import InputError, agree
from certify.export import wording
from certify.export.view import View

_LEAST_PIXELS = 512


def proved_matrix(certificate: Mapping[str, Any]) -> SignMatrix:
    view = View(certificate)
    if not view.proved:
        raise InputError(f"the claim is refuted, so there is no matrix. {wording.objections(view)[0]}")
    if view.order is None:
        raise InputError(f"there is no matrix to export: the claim is only that {wording.assertion(view)}")
    limits.require("the order of a matrix to export", view.order, limits.MATRIX_ORDER)
    if view.sha256:
        agree("the digest of the matrix", view.sha256, view.matrix.sha256())
    return view.matrix


def _text(matrix: SignMatrix) -> Iterator[bytes]:
    return map(packed.text, matrix.strips())


def _csv(matrix: SignMatrix) -> Iterator[bytes]:
    return (text.replace(b"+", b"1,").replace(b"-", b"-1,").replace(b",\n", b"\n") for text in _text(matrix))


def _npy(matrix: SignMatrix) -> Iterator[bytes]:
    """In 32 bits, so that the reader's H @ H.T does not wrap around."""
    header = io.BytesIO()
    np.lib.format.write_array_header_1_0(
        header, {"descr": "<i4", "fortran_order": False, "shape": (matrix.order, matrix.order)}
    )
    yield header.getvalue()
    yield from (strip.astype("<i4").tobytes() for strip in matrix.strips())


def png(matrix: SignMatrix) -> Iterator[bytes]:
    """Black for −1. An entry is one pixel, or a square of them in a small matrix.

    The file is written a strip at a time. An imaging library would hold a byte for each pixel, which
    at the largest order is a gigabyte.
    """
    scale = max(1, _LEAST_PIXELS // matrix.order)
    side = scale * matrix.order
    yield b"\x89PNG\r\n\x1a\n"
    yield _chunk(b"IHDR", struct.pack(">IIBBBBB", side, side, 1, 0, 0, 0, 0))  # one bit of grey a pixel
    compressor = zlib.compressobj()
    for strip in matrix.strips():
        white = (strip > 0).repeat(scale, axis=0).repeat(scale, axis=1)
        lines = np.pad(np.packbits(white, axis=1), [(0, 0), (1, 0)])  # Each starts with 0, for no filter.
        if data := compressor.compress(lines.tobytes()):
            yield _chunk(b"IDAT", data)
    yield _chunk(b"IDAT", compressor.flush())
    yield _chunk(b"IEND", b"")


def _chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


_FORMATS: Mapping[str, Callable[[SignMatrix], Iterator[bytes]]] = {
    "": _text,
    ".txt": _text,
    ".csv": _csv,
    ".npy": _npy,
    ".png": png,
}


def require_format(suffix: str) -> None:
    if suffix not in _FORMATS:
        raise InputError(f"-o: a matrix is written as .txt, .csv, .npy or .png, not as {suffix}")


def encode(matrix: SignMatrix, suffix: str) -> Iterator[bytes]:
    return _FORMATS[suffix](matrix)
