"""Rounding off the steps between the patches of a map, always at the cost of the milder one.

The corners of the cells along the borders are moved, each by under half a cell. Neighbours share their corners, so no
gap or overlap can open. Within those bounds the borders bend as little as they can.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats, Ints

MOST_SHIFT = 0.45  # of a cell, along each axis
_ROUNDS, _STIFFNESS, _TENSION = 40, 0.4, 0.03


@dataclass(frozen=True)
class Smoothing:
    """The shifts of the cells' corners on the borders between patches.

    `corners` are their sorted flat indices, in rows of `across` corners. `shifts` are in cells, by (corner, axis).
    """

    corners: Ints
    shifts: Floats
    across: int

    def moved(self, rows: Ints, columns: Ints) -> tuple[Floats, Floats]:
        wanted = rows.astype(np.int64) * self.across + columns
        places = np.searchsorted(self.corners, wanted)
        shifts = self.shifts[np.where(self.corners[places] == wanted, places, -1)]
        return rows + shifts[:, 0].astype(float), columns + shifts[:, 1].astype(float)


def smoothing_of(labels: Ints, ranks: Array) -> Smoothing:
    """Work out the smoothing of the patches with those labels. A higher rank is worse. The map's rim stays in place."""
    across = labels.shape[1] + 1
    # For each side of a cell that is on a border: its two corners, the way that they may move, and its importance.
    ends, pushes, weights = [], [], []
    for axis, (before, after) in enumerate(((np.s_[:-1, :], np.s_[1:, :]), (np.s_[:, :-1], np.s_[:, 1:]))):
        cells = rows, columns = np.nonzero(labels[before] != labels[after])
        first = (rows + 1 - axis).astype(np.int64) * across + columns + axis
        ends.append(np.array([first, first + (across if axis else 1)]))
        one, other = ranks[before][cells].astype(np.int8), ranks[after][cells].astype(np.int8)
        pushes.append(np.sign(one - other))
        weights.append(np.maximum(one, other) * (one != other))
    corners, sides = np.unique(np.hstack(ends), return_inverse=True)
    sides = sides.reshape(2, -1)
    high = np.full((len(corners), 2), MOST_SHIFT, np.float32)
    low = -high
    for axis, (own, push) in enumerate(zip(np.split(sides, [len(pushes[0])], axis=1), pushes, strict=True)):
        low[own[:, push > 0], axis] = high[own[:, push < 0], axis] = 0
    is_free = np.bincount(sides.ravel(), minlength=len(corners)) > 1  # those on the rim are not
    low[~is_free] = high[~is_free] = 0
    order = np.lexsort([-np.tile(np.hstack(weights), 2), sides.ravel()])  # a junction follows the worst patch's border
    firsts = np.searchsorted(sides.ravel()[order], np.arange(len(corners)))
    others = sides[::-1].ravel()[order]
    one, other = (
        np.where(is_free, others.take(firsts + step, mode="clip"), np.arange(len(corners))) for step in (0, 1)
    )

    def bend(values: Floats) -> Floats:
        return (values.take(one, 0) + values.take(other, 0)) / 2 - values

    stepped = bend(np.column_stack(np.divmod(corners, across)).astype(float)).astype(np.float32)
    shifts = np.zeros_like(stepped)
    for _ in range(_ROUNDS):
        bent = stepped + bend(shifts)
        shifts = np.clip(shifts + np.float32(_TENSION) * bent - np.float32(_STIFFNESS) * bend(bent), low, high)
    # The last entry stands for every corner that is on no border.
    return Smoothing(
        np.append(corners, np.iinfo(np.int64).max), np.vstack([shifts, np.zeros((1, 2), np.float32)]), across
    )
