"""A quick outer bound on where debris from some ground can go, found on coarse blocks."""

import numpy as np

from ..arrays import Bools, Floats
from .pits import NEIGHBOURS
from .spacing import Spacing

FLOW_DEG = 11.0  # the angle of reach of debris flows: Flow-R's, known at second hand (docs/runout.md)
_BLOCK_M = 30
_RISE_M = 4  # from one block to the next, as over a bank
_SHORTCUT = 0.9  # a way through the blocks is longer than the straight one


def within_reach(heights: Floats, sources: Bools, spacing: Spacing, reach_deg: float) -> Bools:
    """Debris starts at the top of a block, and passes to any that is not much higher while its energy line is above
    that block's lowest point. It crosses holes."""
    across_m, down_m = float(spacing.across.min()), float(spacing.down.min())
    side = max(int(_BLOCK_M / max(across_m, down_m)), 1)

    def by_block(values: Floats, merge: np.ufunc, rim: float) -> Floats:
        for axis in (0, 1):
            values = merge.reduceat(values, np.arange(0, values.shape[axis], side), axis)
        return np.pad(values, 1, constant_values=rim)

    floor = by_block(heights, np.fmin, np.inf)
    energy = by_block(np.where(sources & np.isfinite(heights), heights, -np.inf), np.fmax, -np.inf)
    steps = np.array(NEIGHBOURS)
    losses = _SHORTCUT * np.tan(np.radians(reach_deg)) * side * np.hypot(steps[:, 0] * down_m, steps[:, 1] * across_m)
    offsets, lowest = steps @ [floor.shape[1], 1], np.fmin.reduce(floor, axis=None)
    line, ground = energy.ravel(), floor.ravel()
    front = np.flatnonzero(line > -np.inf)
    while len(front):
        reached = []
        for offset, loss in zip(offsets, losses.astype(np.float32), strict=True):
            there, left = front + offset, line[front] - loss
            passes = (left > line[there]) & (left > np.fmax(ground[there], lowest) - loss)
            passes &= ~(ground[there] > ground[front] + _RISE_M)
            line[there[passes]] = left[passes]
            reached.append(there[passes])
        front = np.unique(np.concatenate(reached))
    blocks = energy[1:-1, 1:-1] > -np.inf
    return sources | blocks.repeat(side, 0).repeat(side, 1)[: heights.shape[0], : heights.shape[1]]
