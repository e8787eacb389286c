"""The slips with which a search begins: short and long, shallow and deep, all over the section."""

import numpy as np

from ...arrays import Floats
from .shapes import Extent, Lines

_PLACES, _MOST_BENDS = 22, 12
_LENGTHS, _MOST_OF_A_LENGTH = 7, 50
_ARC_DEPTHS = (0.08, 0.2, 0.35, 0.55, 0.78, 1)
_SLAB_DEPTHS, _MOST_SLABS = 5, 3000
_HEAD_DEG, _TOE_DEG = 55, -15  # the dips at which a slab leaves the ground, unless that is steep
PIECES = 8


def _with_all_ends(extent: Extent, kinds: list[tuple[int, float]]) -> Floats:
    pairs = _pairs_of_ends(extent)
    return np.hstack([np.repeat(pairs, len(kinds), axis=0), np.tile(kinds, (len(pairs), 1))])


def _pairs_of_ends(extent: Extent) -> Floats:
    """Return the pairs of ends for trial slips, as distances along the surface.

    They are every pair among some evenly spaced points and the sharpest bends, and then shorter pairs wherever the
    ground is steep.
    """
    ground, first, last = extent.ground, extent.first, extent.last
    turn = abs(np.diff(np.arctan2(*np.diff(ground.surface, axis=0).T)))
    bends = ground.along[1:-1][np.argsort(-turn)[: min((turn > 0.1).sum(), _MOST_BENDS)]]
    marks = np.unique(np.append(np.linspace(first, last, _PLACES), bends[(bends > first) & (bends < last)]))
    pairs = [marks[np.transpose(np.triu_indices(len(marks), 1))]]
    longest = 3 * (last - first) / _PLACES
    for length in np.geomspace(min(8 * extent.shallowest_m, longest), longest, _LENGTHS):
        starts = np.append(np.arange(first, last - length, max(length / 3, (last - first) / 2000)), bends - length)
        starts = np.clip(np.append(starts, bends), first, last - length)
        pair = np.column_stack([starts, starts + length])
        # One from each stretch, so that a weak soil on gentler ground has its turn.
        fall = abs(np.diff(ground.on_surface(pair)[1]))[:, 0]
        stretch = ((starts - first) / (last - first) * _MOST_OF_A_LENGTH).astype(np.int64)
        order = np.lexsort((-fall, stretch))
        pairs.append(pair[order[np.unique(stretch[order], return_index=True)[1]]])
    return np.vstack(pairs)


def trial_circles(extent: Extent) -> Floats:
    return _with_all_ends(extent, [(0, each) for each in _ARC_DEPTHS] + [(i, 1) for i in range(1, len(extent.floors))])


def trial_slabs(extent: Extent, lines: Lines) -> Floats:
    """Slips that follow each floor, or keep one depth, with a ramp at either end."""
    deep = 2 * extent.ground.thickest_m
    depths = np.geomspace(1.02 * extent.shallowest_m, max(min(deep / 4, 4), extent.shallowest_m), _SLAB_DEPTHS)
    kinds = [(number, deep) for number in range(len(extent.floors))] + [(0, depth) for depth in depths]
    ends, number, depth = np.hsplit(_with_all_ends(extent, kinds), [2, 3])
    ends_x, ends_z = extent.ends(ends)
    run = np.diff(ends_x)
    slope = abs(np.diff(ends_z)) / run
    head = np.maximum(np.tan(np.radians(_HEAD_DEG)) - slope, 0.6)
    toe = slope - np.tan(np.arctan(slope) / 2 + np.radians(2 * _TOE_DEG) * (1 - np.minimum(slope, 1)))
    thickness = ends_z - extent.floor(number, ends_x, depth)
    ramps = thickness / np.where(np.diff(ends_z) > 0, np.hstack([toe, head]), np.hstack([head, toe]))
    ramps = np.maximum(ramps, 0.002 * run)
    fits = ramps.sum(1) < 0.95 * run[:, 0]
    inner = ends_x + ramps * (1, -1)
    x = inner[:, :1] + np.diff(inner) * np.linspace(0, 1, PIECES - 3)
    z = extent.floor(number, x, depth)
    x, z = (
        np.hstack([end[:, :1], (end[:, :1] + mid[:, :1]) / 2, mid, (end[:, 1:] + mid[:, -1:]) / 2, end[:, 1:]])
        for end, mid in ((ends_x, x), (ends_z, z))
    )
    rows = lines.rows(ends, number, depth, x, z)[fits]
    return rows[np.random.default_rng(0).permutation(len(rows))[:_MOST_SLABS]]
