"""The data of a report's pictures. They illustrate; nothing is decided here."""

import io
from base64 import b64encode

import numpy as np
from PIL import Image

from certify.algebra.packed import STRIP, SignMatrix
from certify.algebra.signs import Integers
from certify.claims.types import Json
from certify.export.matrix import png
from certify.export.view import View
from certify.proving.analysis import Values

_WHOLE_ORDER = 2600
_CORNER = 128
_MAP_ORDER = 8192
_MAP_CELLS = 256
_WHOLE_SHIFTS = 700
_SHIFTS = 200
_BLOCKS = 6


def matrix(view: View) -> Json | None:
    """H, or its top left corner."""
    if view.order is None:
        return None
    if view.order <= _WHOLE_ORDER:
        shown = view.matrix
    elif view.kind == "matrix":
        shown = SignMatrix.of_strips([view.matrix.rows(0, _CORNER)[:, :_CORNER]])
    else:
        shown = SignMatrix.of_strips(view.design.row(r)[None, :_CORNER] for r in range(_CORNER))
    return {"png": b64encode(b"".join(png(shown))).decode(), "order": shown.order}


def failures(view: View) -> Json | None:
    """The pairs of rows that are not orthogonal. A cell is marked if any pair in it is, so none is lost."""
    if "orthogonality" not in view.witnesses or not view.order or view.order > _MAP_ORDER:
        return None
    order, step = view.order, -(-view.order // _MAP_CELLS)
    marked = np.zeros((-(-order // step),) * 2, bool)
    for start in range(0, order, STRIP):
        later, earlier = np.nonzero(np.tril(2 * view.matrix.distances(start) != order, -1))
        marked[(start + later) // step, (start + earlier) // step] = True
    image = Image.frombytes("P", marked.shape, (marked | marked.T).tobytes())
    image.putpalette([255, 255, 255, 192, 40, 40])
    file = io.BytesIO()
    image.save(file, "PNG")
    return {"png": b64encode(file.getvalue()).decode(), "step": step}


def autocorrelations(view: View) -> Json | None:
    """Each block's curve and their sum, on one scale; for a long family, near the first wrong shift."""
    if view.kind != "family" or (n := view.family.blocks.group.order) < 2:
        return None
    blocks = view.family.blocks
    each = Values(blocks).autocorrelations
    total = each.sum(axis=0)
    target = view.steps["differences"].get("lambda")
    level = None if target is None else each.size - 4 * (sum(blocks.sizes) - target)
    wrong = [] if level is None else (1 + np.flatnonzero(total[1:] != level)).tolist()
    start, stop = 1, n
    if n > _WHOLE_SHIFTS:
        start = max(1, min(n - _SHIFTS, wrong[0] - _SHIFTS // 2)) if wrong else 1
        stop = start + _SHIFTS
    curves: list[Integers] = [*each[:_BLOCKS, start:stop], total[start:stop]]
    return {
        "curves": [curve.tolist() for curve in curves],
        "start": start,
        "stop": stop,
        "reach": max(1, *(int(abs(curve).max()) for curve in curves)),
        "level": level,
        "wrong": [(d - start, int(total[d])) for d in wrong if start <= d < stop],
        "whole": stop - start == n - 1,
    }
