"""NumPy's .npy and .npz files. Only headers and plain values are read: nothing is ever unpickled."""

import io
import warnings
import zipfile
from math import prod
from typing import IO, Any

import numpy as np
from numpy.lib import format as npy

from certify import limits
from certify.claims.types import Claim
from certify.errors import InputError, placed
from certify.readers.members import array_claims, member_claims
from certify.readers.options import Options
from certify.readers.stream import whole

_CHUNK = 2**20


def npy_claims(stream: IO[bytes], options: Options) -> list[Claim]:
    array = _array(stream, limits.ENTRIES)
    if array is None:
        raise InputError(
            "the array holds records or pickled objects, which are never loaded; save it as integers"
        )
    if stream.read(1):
        raise InputError("more bytes follow the array; save several arrays with numpy.savez")
    return list(array_claims(array, "array", options))


def npz_claims(stream: IO[bytes], options: Options) -> list[Claim]:
    members: dict[str, Any] = {}
    room = limits.ENTRIES
    packed = io.BytesIO()
    packed.writelines(whole(stream, limits.ARCHIVE_BYTES, "the archive"))
    try:
        with zipfile.ZipFile(packed) as archive:
            names = archive.namelist()
            limits.require("the number of arrays", len(names), limits.CLAIMS)
            if not all(name.endswith(".npy") for name in names):
                raise InputError(
                    "this is a spreadsheet or a ZIP archive, not an .npz file; save it as CSV, or unpack it"
                )
            for name in names:
                if name[:-4] in members:
                    raise InputError(f"the archive holds {name} twice")
                with placed(name), archive.open(name) as member:
                    members[name[:-4]] = array = _array(member, room)
                    room -= array.size if isinstance(array, np.ndarray) else 2**10
                    if array is not None and member.read(1):  # This also has the checksum verified.
                        raise InputError("more bytes follow the array")
    except InputError:
        raise
    except (zipfile.BadZipFile, NotImplementedError, RuntimeError, ValueError, OverflowError) as error:
        raise InputError(f"the archive is damaged or cut off ({error})") from None
    if len(members) == 1 and (name := next(iter(members))) != "sequences" and members[name] is not None:
        return list(array_claims(members[name], name, options))
    return member_claims(members, options)


def _array(stream: IO[bytes], room: int) -> Any:
    """The array, or None if it holds neither numbers nor text."""
    try:
        with warnings.catch_warnings(action="ignore"):
            old = npy.read_magic(stream) == (1, 0)
            shape, fortran, dtype = (npy.read_array_header_1_0 if old else npy.read_array_header_2_0)(stream)
    except Exception:  # NumPy parses the header as Python text, and lets that parser's errors through.
        raise InputError("the .npy header is damaged or cut off") from None
    if dtype.kind not in "biufcU" or not dtype.itemsize:
        return None
    if len(shape) > 3 or not all(type(m) is int and 0 <= m <= limits.ENTRIES for m in shape):
        raise InputError(f"the shape {shape} is no sequence, matrix or list of matrices")
    size = prod(shape)
    if len(shape) > 1:
        limits.require("the order of the matrix", min(shape[-2:]), limits.MATRIX_ORDER)
    limits.require("the number of entries", size, room)
    if dtype.kind == "U":
        limits.require("the number of bytes of text", size * dtype.itemsize, min(room, limits.TEXT_BYTES))

    # Entries are narrowed to a byte for as long as that changes none, so that a large matrix fits.
    flat = np.empty(size, dtype if dtype.kind == "U" else np.int8)
    for start in range(0, size, _CHUNK):
        wanted = min(_CHUNK, size - start) * dtype.itemsize
        data = stream.read(wanted)
        if len(data) < wanted:
            raise InputError(
                f"the array is cut off after {start + len(data) // dtype.itemsize} of {size} entries"
            )
        chunk = np.frombuffer(data, dtype)
        if flat.dtype != dtype:
            with np.errstate(invalid="ignore"):
                narrow = chunk.real.astype(np.int8)
                changed = narrow != chunk
            if not changed.any():
                chunk = narrow
            elif size <= limits.SIGNS:
                flat = flat.astype(dtype)
            else:
                index = np.unravel_index(start + int(changed.argmax()), shape, "F" if fortran else "C")
                raise InputError(f"the entry {list(map(int, index))} is {chunk[changed][0]}, not 1 or -1")
        flat[start : start + _CHUNK] = chunk
    array = flat.reshape(shape, order="F" if fortran else "C")
    if dtype.kind == "U" and (flat.view(dtype.byteorder.replace("|", "=") + "u4") > 0x10FFFF).any():
        raise InputError("the array's text is damaged")
    return array.tolist() if dtype.kind == "U" or not shape else array
