"""The cells of which a user's blocks are unions: elements, orbits or cyclotomic classes; and their names."""

from dataclasses import dataclass

import numpy as np

from certify.algebra.signs import Integers
from certify.claims.blocks import ListedBlocks
from certify.claims.cyclotomy import ClassBlocks


@dataclass(frozen=True, eq=False)
class Cells:
    """A partition of the group. One misprint puts a cell into a block, takes one out, or does both."""

    blocks: ListedBlocks
    numbers: Integers  # for each element, the number of its cell
    representatives: Integers

    @classmethod
    def of(cls, blocks: ListedBlocks) -> "Cells":
        n = blocks.group.order
        if isinstance(blocks, ClassBlocks):  # The last cell is {0}.
            numbers = np.full(n, len(blocks.classes))
            numbers[blocks.classes] = np.arange(len(blocks.classes))[:, None]
            return cls(blocks, numbers, np.append(blocks.classes[:, 0], 0))
        if blocks.cosets:
            return cls(blocks, blocks.cosets.index, blocks.cosets.representatives)
        return cls(blocks, np.arange(n), np.arange(n))

    def __len__(self) -> int:
        return len(self.representatives)

    @property
    def are_signs(self) -> bool:
        """Whether the user wrote a sign for each cell, so that no misprint exchanges two."""
        blocks = self.blocks
        return "sequences" in blocks.written and not blocks.cosets and not isinstance(blocks, ClassBlocks)

    def describe(self, k: int, changed: list[int]) -> str | None:
        """The change of these cells in block k, in the user's own terms, if there are terms for it."""
        place = self.blocks.places[k]
        if self.are_signs:
            return f"Changing the sign at position {changed[0]} (counted from 0) of {place}"
        names = [self._name(k, cell) for cell in changed]
        if None in names:
            return None
        if len(names) == 2:
            return f"Changing {names[0]} to {names[1]} in {place}"
        if self.blocks.sequences[k, self.representatives[changed[0]]] < 0:
            return f"Dropping {names[0]} from {place}"
        return f"Adding {names[0]} to {place}"

    def _name(self, k: int, cell: int) -> str | None:
        blocks = self.blocks
        if isinstance(blocks, ClassBlocks):
            indices = np.flatnonzero(blocks.named == cell).tolist()
            own = [index for index in indices if index in blocks.index_sets[k]]
            return f"index {(own or indices)[0]}" if indices else None
        if blocks.cosets is None:
            return f"element {blocks.group.element(cell)}"
        if "index_sets" in blocks.written:
            return f"index {cell}" if cell < len(blocks.cosets.named) else None
        listed = blocks.written["orbits"][k] if "orbits" in blocks.written else []
        representative = next((x for x in listed if self.numbers[x] == cell), self.representatives[cell])
        return f"the orbit of {representative}"
