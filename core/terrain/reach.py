"""A quick outer bound on where debris from some ground can go, found on coarse blocks."""

import numpy as np

from ..arrays import Bools, Floats
from .pits import NEIGHBOURS
from .spacing import Spacing

FLOW_DEG = 11.0  # the angle of reach of debris flows: Flow-R's, known at second hand
_BLOCK_M = 30
_RISE_M = 4  # from one block to the next, as over a bank
_SHORTCUT = 0.9  # a way through the blocks is longer than the straight one


class _Blocks:
    """A DEM in square blocks, with a rim that nothing passes."""

    def __init__(self, heights: Floats, spacing: Spacing, reach_deg: float) -> None:
        across_m, down_m = float(spacing.across.min()), float(spacing.down.min())
        self._shape, self._side = heights.shape, max(int(_BLOCK_M / max(across_m, down_m)), 1)
        self.floor = self.merged(heights, np.fmin, np.inf)
        steps = np.array(NEIGHBOURS)
        lengths = self._side * np.hypot(steps[:, 0] * down_m, steps[:, 1] * across_m)
        losses = (_SHORTCUT * np.tan(np.radians(reach_deg)) * lengths).astype(np.float32)
        self.ways = list(zip(steps @ [self.floor.shape[1], 1], losses, strict=True))  # each offset, and its loss

    def merged(self, values: Floats, merge: np.ufunc, rim: float) -> Floats:
        for axis in (0, 1):
            values = merge.reduceat(values, np.arange(0, values.shape[axis], self._side), axis)
        return np.pad(values, 1, constant_values=rim)

    def cells(self, blocks: Bools) -> Bools:
        return blocks[1:-1, 1:-1].repeat(self._side, 0).repeat(self._side, 1)[: self._shape[0], : self._shape[1]]


def within_reach(heights: Floats, sources: Bools, spacing: Spacing, reach_deg: float) -> Bools:
    """Return the cells that debris from the `sources` might reach.

    Debris starts at the highest source in a block. It passes to any neighbouring block that is not much higher, while
    its energy line is above that block's lowest point. It crosses holes.
    """
    blocks = _Blocks(heights, spacing, reach_deg)
    energy = blocks.merged(np.where(sources & np.isfinite(heights), heights, -np.inf), np.fmax, -np.inf)
    line, ground, lowest = energy.ravel(), blocks.floor.ravel(), np.fmin.reduce(blocks.floor, axis=None)
    front = np.flatnonzero(line > -np.inf)
    while len(front):
        reached = []
        for offset, loss in blocks.ways:
            there, left = front + offset, line[front] - loss
            passes = (left > line[there]) & (left > np.fmax(ground[there], lowest) - loss)
            passes &= ~(ground[there] > ground[front] + _RISE_M)
            line[there[passes]] = left[passes]
            reached.append(there[passes])
        front = np.unique(np.concatenate(reached))
    return sources | blocks.cells(energy > -np.inf)


def can_reach(heights: Floats, targets: Bools, spacing: Spacing, reach_deg: float) -> Bools:
    """Return the cells from which debris might reach the `targets`, by the rules of `within_reach`.

    From the targets upward, each block gets the least height that an energy line must have there.
    """
    blocks = _Blocks(heights, spacing, reach_deg)
    top, lowest = blocks.merged(heights, np.fmax, -np.inf), np.fmin.reduce(blocks.floor, axis=None)
    needed = blocks.merged(np.where(targets, np.fmax(heights, lowest), np.inf), np.fmin, np.inf)
    line, ground, highest = needed.ravel(), blocks.floor.ravel(), np.fmax.reduce(top, axis=None)
    front = np.flatnonzero(line < np.inf)
    while len(front):
        reached = []
        for offset, loss in blocks.ways:
            there = front + offset
            wanted = np.fmax(line[front] + loss, ground[there])
            passes = (wanted < line[there]) & (wanted < highest + loss) & ~(ground[front] > ground[there] + _RISE_M)
            line[there[passes]] = wanted[passes]
            reached.append(there[passes])
        front = np.unique(np.concatenate(reached))
    return targets | blocks.cells(top + blocks.ways[0][1] > needed)
