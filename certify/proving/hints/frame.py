"""One wrong sign in what holds the blocks: the border or the array."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from certify.algebra.design import Design
from certify.claims.types import FamilyClaim
from certify.proving import analysis
from certify.proving.hints.amendment import Amendment

_LARGEST_ARRAY = 4  # Each trial multiplies the array out symbolically.


def border_misprints(claim: FamilyClaim, design: Design, rows: list[int]) -> Iterator[Amendment]:
    """A wrong sign spoils every product of its row, so it lies in one of the witness's rows."""
    border, w = design.border, design.border.width
    if not w:
        return
    products = analysis.border_products(design)
    wrong = products["top_body"]
    folded = np.vstack(list(design.folded().strips()))
    for r in rows:
        if r < w:
            # Flipping an entry takes twice its term off each product of its row with the body.
            terms = {"corner": border.corner[r] * border.left, "top": border.top[r] * folded}
            index, errors = r, wrong[r]
        else:
            i, g = divmod(r - w, design.group.order)
            index = i * border.quotient.order + int(design.fibres[g])
            terms, errors = {"left": border.left[index] * border.corner}, wrong[:, index]
        for part, table in terms.items():
            for column in np.flatnonzero((2 * table == errors[:, None]).all(axis=0)).tolist():
                signs = getattr(border, part).copy()
                signs[index, column] *= -1
                changed = replace(design, border=replace(border, **{part: signs}))
                text = f"Changing the sign at position {column} (counted from 0) of border.{part}[{index}]"
                yield Amendment(text, replace(claim, design=changed))


def array_misprints(given: FamilyClaim, design: Design, rows: list[int]) -> Iterator[Amendment]:
    """Each word of the witness's rows, with its sign changed."""
    if given.design is None or len(design.array) > _LARGEST_ARRAY:
        return
    w, n = design.border.width, design.group.order
    for i in sorted({(r - w) // n for r in rows if r >= w}):
        for j, word in enumerate(design.array[i]):
            array = [list(row) for row in design.array]
            array[i][j] = replace(word, sign=-word.sign)
            changed = replace(given.design, array=tuple(map(tuple, array)))
            yield Amendment(
                f"Changing {word} to {array[i][j]} as word {j} of array[{i}]",
                replace(given, design=changed),
            )
