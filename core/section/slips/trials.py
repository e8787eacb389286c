"""The slips with which a search begins: short and long, shallow and deep, all over the section."""

import numpy as np

from ...arrays import Floats
from ..mesh.ground import Ground
from .shapes import Extent, Lines

_PLACES, _MOST_BENDS = 22, 12
_LENGTHS, _MOST_OF_A_LENGTH = 7, 50
_ARC_DEPTHS = (0.08, 0.2, 0.35, 0.55, 0.78, 1)
_SLAB_DEPTHS, _MOST_SLABS = 5, 3000
_HEAD_DEG, _TOE_DEG = 55, -15  # the dips at which a slab leaves the ground, unless that is steep
PIECES = 8


def _pairs_of_ends(ground: Ground, extent: Extent, places: int) -> Floats:
    """Any two of some even places and the sharpest bends, and then ever shorter pairs wherever the ground is steep."""
    first, last = extent.first, extent.last
    turn = abs(np.diff(np.arctan2(*np.diff(ground.surface, axis=0).T)))
    bends = ground.along[1:-1][np.argsort(-turn)[: min((turn > 0.1).sum(), _MOST_BENDS)]]
    marks = np.unique(np.append(np.linspace(first, last, places), bends[(bends > first) & (bends < last)]))
    pairs = [marks[np.transpose(np.triu_indices(len(marks), 1))]]
    longest = 3 * (last - first) / places
    for length in np.geomspace(min(8 * extent.shallowest_m, longest), longest, _LENGTHS):
        starts = np.append(np.arange(first, last - length, max(length / 3, (last - first) / 2000)), bends - length)
        starts = np.clip(np.append(starts, bends), first, last - length)
        pair = np.column_stack([starts, starts + length])
        # One from each stretch, so that a weak soil on gentler ground has its turn.
        fall = abs(np.diff(ground.on_surface(pair)[1]))[:, 0]
        stretch = ((starts - first) / (last - first) * _MOST_OF_A_LENGTH).astype(int)
        order = np.lexsort((-fall, stretch))
        pairs.append(pair[order[np.unique(stretch[order], return_index=True)[1]]])
    return np.vstack(pairs)


def trial_circles(ground: Ground, extent: Extent) -> Floats:
    pairs = _pairs_of_ends(ground, extent, _PLACES)
    return np.column_stack([np.repeat(pairs, len(_ARC_DEPTHS), axis=0), np.tile(_ARC_DEPTHS, len(pairs))])


def trial_slabs(ground: Ground, extent: Extent, lines: Lines) -> Floats:
    """Slips that follow each floor, or keep one depth, with a ramp at either end."""
    deep = 2 * ground.thickest_m
    depths = np.geomspace(1.02 * extent.shallowest_m, max(min(deep / 4, 4), extent.shallowest_m), _SLAB_DEPTHS)
    kinds = np.array([(number, deep) for number in range(len(lines.floors))] + [(0, depth) for depth in depths])
    pairs = _pairs_of_ends(ground, extent, _PLACES)
    ends, kinds = np.repeat(pairs, len(kinds), axis=0), np.tile(kinds, (len(pairs), 1))
    number, depth = kinds[:, :1].astype(np.intp), kinds[:, 1:]
    ends_x, ends_z = extent.ends(ground, ends)
    run = np.diff(ends_x)
    slope = abs(np.diff(ends_z)) / run
    head = np.maximum(np.tan(np.radians(_HEAD_DEG)) - slope, 0.6)
    toe = slope - np.tan(np.arctan(slope) / 2 + np.radians(2 * _TOE_DEG) * (1 - np.minimum(slope, 1)))
    thickness = ends_z - lines.floor(number, depth, ends_x)
    ramps = thickness / np.where(np.diff(ends_z) > 0, np.hstack([toe, head]), np.hstack([head, toe]))
    ramps = np.maximum(ramps, 0.002 * run)
    fits = ramps.sum(1) < 0.95 * run[:, 0]
    inner = ends_x + ramps * (1, -1)
    x = inner[:, :1] + np.diff(inner) * np.linspace(0, 1, PIECES - 3)
    z = lines.floor(number, depth, x)
    x, z = (
        np.hstack([end[:, :1], (end[:, :1] + mid[:, :1]) / 2, mid, (end[:, 1:] + mid[:, -1:]) / 2, end[:, 1:]])
        for end, mid in ((ends_x, x), (ends_z, z))
    )
    rows = lines.rows(ends, number, depth, x, z)[fits]
    return rows[np.random.default_rng(0).permutation(len(rows))[:_MOST_SLABS]]
