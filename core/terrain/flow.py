"""Where each cell's water goes, in a form that can be stored among its inputs."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from .pits import NEIGHBOURS

# The shares of the eight neighbours, four to a number; and how far the water advances in crossing the cell.
SHARE_KEYS, LENGTH_KEY = ("flow_shares_1", "flow_shares_2"), "flow_length_m"
FLOW_KEYS = (*SHARE_KEYS, LENGTH_KEY)
_BITS = 6  # of a share, so that four fit a float32 exactly
_SHIFTS = (_BITS * np.arange(4))[:, None]
_WHOLE = (1 << _BITS) - 1


def packed(shares: Floats) -> Ints:
    """Pack the shares by (neighbour, cell) into two numbers for each cell."""
    return (np.rint(shares * _WHOLE).astype(np.int32).reshape(2, 4, -1) << _SHIFTS).sum(1)


class FlowPaths:
    """The flow links between the cells of a window. Cells are numbered row by row."""

    def __init__(self, numbers: Sequence[Floats], passing: Bools) -> None:
        """`numbers` are the two maps of packed shares. Only `passing` cells take or give water."""
        self._width = passing.shape[1]
        self._parts = np.zeros((8, passing.shape[0] + 2, self._width + 2), np.uint8)  # by neighbour, with a rim
        for parts, values in zip(np.split(self._parts, 2), numbers, strict=True):
            four = np.where(passing, values, 0).astype(np.int32)
            for part, shift in zip(parts, _SHIFTS.ravel().tolist(), strict=True):
                part[1:-1, 1:-1] = four >> shift & _WHOLE
        self._whole = self._parts.sum(0, np.uint8)[1:-1, 1:-1].ravel()
        self.steps = np.array(NEIGHBOURS) @ [self._width, 1]
        self._behind = self._parts[0].size * np.arange(8, dtype=np.int64) - np.array(NEIGHBOURS) @ [self._width + 2, 1]

    def donors(self, cells: Ints) -> tuple[Ints, Ints, Floats]:
        """Return, for every link into `cells`, its receiver's index in `cells`, its donor cell and its share."""
        within_rim = cells + 2 * (cells // self._width) + self._width + 3
        parts = self._parts.take(within_rim[:, None] + self._behind).ravel()
        ways = np.flatnonzero(parts > 0)
        donors = cells.take(ways >> 3) - self.steps.take(ways & 7)
        return ways >> 3, donors, parts.take(ways).astype(np.float32) / self._whole.take(donors)

    def donor_counts(self) -> Array:
        """Return how many neighbours drain into each cell."""
        rows, columns = (size - 2 for size in self._parts.shape[1:])
        counts = np.zeros((rows, columns), np.uint8)
        for parts, (row, column) in zip(self._parts, NEIGHBOURS, strict=True):
            counts += parts[1 - row : 1 - row + rows, 1 - column : 1 - column + columns] > 0
        return counts.ravel()

    def receivers(self, cells: Ints) -> tuple[Ints, Ints, Floats]:
        """Return, for every link out of `cells`, its donor's index in `cells`, the neighbour's number and its share."""
        within_rim = cells + 2 * (cells // self._width) + self._width + 3
        parts = self._parts.reshape(8, -1).take(within_rim, axis=1)
        neighbours, places = parts.nonzero()
        return places, neighbours, parts[neighbours, places] / self._whole.take(cells.take(places)).astype(np.float32)

    def downslope(self, marked: Array) -> None:
        """Mark, in place, all cells that the water of a marked one reaches. Links out of the window are ignored."""
        ring = np.flatnonzero(marked)
        while len(ring):
            places, neighbours, _ = self.receivers(ring)
            found = ring.take(places) + self.steps.take(neighbours)
            found = found[(found >= 0) & (found < len(marked))]
            ring = np.unique(found[~marked[found]])
            marked[ring] = True

    def upslope(self, marked: Array) -> None:
        """Mark, in place, all cells whose water reaches one that is marked. `marked` is flat."""
        ring = np.flatnonzero(marked)
        while len(ring):
            found = [self.donors(part)[1] for part in np.array_split(ring, 1 + len(ring) // 100_000)]
            ring = np.unique(np.concatenate([each[~marked[each]] for each in found]))
            marked[ring] = True
