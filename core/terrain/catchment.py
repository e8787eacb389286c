"""Specific catchment area: upslope area per width of contour.

Pits are filled first. Each cell then shares its water among all lower neighbours in proportion to
drop / distance^2, which is slope times contour length as in Quinn's multiple flow direction. On a flat, water
goes to the neighbours that are nearer its outlet.
"""

from collections.abc import Callable

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from .flow import packed
from .pits import NEIGHBOURS, STRIP_CELLS, beside, fill, strips
from .spacing import Spacing

BYTES_PER_CELL = 20
_STEPS = np.array(NEIGHBOURS)
_BITS = (1 << np.arange(8)).astype(np.uint8)[:, None]
_HOLE, _ONE = np.float32(-1e30), np.uint8(1)


def drainage(
    surface: Floats, spacing: Spacing, progress: Callable[[float], None] = lambda share: None, channel_m2: float = 0,
    flow_maps: int = 0,
) -> list[Floats]:  # fmt: skip
    """Return the specific catchment in metres, and then the first `flow_maps` of the maps in `flow.FLOW_KEYS`.

    The catchment is at least one cell long.

    `surface` is the DEM with a rim of NaN, and is overwritten. A cell that drains `channel_m2` or more has no shares:
    its water leaves.
    """
    flow = np.zeros((flow_maps, *surface.shape), np.float32)
    _mark_holes(surface)
    fill(surface)
    progress(0.3)
    receivers = _receivers(surface)
    _drain_flats(surface, receivers)
    across, down = (np.pad(metres, 1, "edge").astype(np.float32) for metres in (spacing.across, spacing.down))
    area = _accumulate(surface, receivers, across, down, lambda share: progress(0.4 + 0.6 * share))
    for rows in strips(surface):
        _over_contour(surface, receivers, area, rows, across[rows, None], down[rows, None], flow, channel_m2)
    return [area[1:-1, 1:-1], *flow[:, 1:-1, 1:-1]]


def _mark_holes(surface: Floats) -> None:
    """Mark empty cells, in place: those that touch the edge as the outside, and enclosed ones as pits.

    Water therefore crosses an enclosed hole.
    """
    empty = np.isnan(surface)
    surface[empty] = -np.inf
    if empty[1:-1, 1:-1].any():
        from scipy.ndimage import label

        surface[label(empty, np.ones((3, 3)))[0] > 1] = _HOLE


def _receivers(surface: Floats) -> Array:
    """Return a byte for each cell, with a bit set for each lower neighbour within the DEM."""
    receivers = np.zeros(surface.shape, np.uint8)
    for rows in strips(surface):
        for bit, step in zip(_BITS, NEIGHBOURS, strict=True):
            neighbour = beside(surface, rows, *step)
            beside(receivers, rows)[:] |= ((neighbour < beside(surface, rows)) & (neighbour > -np.inf)) * bit
    return receivers


def _offsets(surface: Array) -> Ints:
    return (_STEPS @ [surface.shape[1], 1])[:, None]


def _drain_flats(surface: Floats, receivers: Array) -> None:
    """Give level cells receivers, ring by ring from the cells that have a way down or out."""
    stuck = np.zeros(surface.shape, bool)
    for rows in strips(surface):
        lowest = np.minimum.reduce([beside(surface, rows, *step) for step in NEIGHBOURS])
        beside(stuck, rows)[:] = (lowest >= beside(surface, rows)) & (beside(surface, rows) > -np.inf)
    height = surface.ravel()
    bits = receivers.ravel()
    waiting = stuck.ravel()
    offsets = _offsets(surface)
    ring: Ints = np.flatnonzero(waiting)
    while len(ring):
        for start in range(0, len(ring), STRIP_CELLS):
            cells = ring[start : start + STRIP_CELLS]
            around = cells + offsets
            bits[cells] = ((~waiting[around] & (height[around] == height[cells])) * _BITS).sum(0)
        ring = ring[bits[ring] > 0]
        waiting[ring] = False
        ring = _distinct(np.concatenate([(ring + offset)[waiting[ring + offset]] for offset in offsets]))


def _distinct(cells: Ints) -> Ints:
    cells.sort()
    new = np.empty(len(cells), bool)
    new[:1], new[1:] = True, cells[1:] != cells[:-1]
    return cells[new]


def _closeness(across: Floats, down: Floats) -> Floats:
    """1 / distance^2, by (neighbour, row)."""
    steps = _STEPS.T.astype(np.float32)
    return 1 / ((steps[0, :, None] * down) ** 2 + (steps[1, :, None] * across) ** 2)


def _shares(drop: Floats, closeness: Floats, flows: Bools) -> Floats:
    """Return each neighbour's share of a cell's water, by (neighbour, ...). `drop` is overwritten."""
    weight = drop.clip(1e-9, 1e9, out=drop)
    weight *= closeness
    weight *= flows
    weight /= np.maximum(weight.sum(0), 1e-30)
    return weight


def _accumulate(
    surface: Floats, receivers: Array, across: Floats, down: Floats, progress: Callable[[float], None]
) -> Floats:
    """The upslope area in m², passed on in waves: a cell is ready when all that drain to it are done."""
    donors = np.zeros(surface.shape, np.uint8)
    for rows in strips(surface):
        for bit, step in zip(_BITS, NEIGHBOURS, strict=True):
            beside(donors, rows, *step)[:] += (beside(receivers, rows) & bit) > 0
    result = np.repeat((across * down)[:, None], surface.shape[1], axis=1)
    height, bits, waiting, area = surface.ravel(), receivers.ravel(), donors.ravel(), result.ravel()
    offsets, closeness = _offsets(surface), _closeness(across, down)
    ready: Ints = np.flatnonzero((waiting == 0) & (height > -np.inf))
    done = 0
    while len(ready):
        reached = []
        for start in range(0, len(ready), STRIP_CELLS // 8):
            cells = ready[start : start + STRIP_CELLS // 8]
            around, flows = cells + offsets, (bits.take(cells) & _BITS) > 0
            drop = height.take(cells) - height.take(around)
            passed = _shares(drop, closeness.take(cells // surface.shape[1], axis=1), flows)
            passed *= area.take(cells)
            edges = flows.ravel().nonzero()[0]
            targets = around.take(edges)
            np.add.at(area, targets, passed.take(edges))
            np.subtract.at(waiting, targets, _ONE)
            reached.append(targets[waiting.take(targets) == 0])
        done += len(ready)
        progress(done / surface.size)
        ready = _distinct(np.concatenate(reached))
    return result


def _over_contour(
    surface: Floats, receivers: Array, area: Floats, rows: slice, run: Floats, rise: Floats, flow: Floats,
    channel_m2: float,
) -> None:  # fmt: skip
    """Divide the area of some rows by the contour's width, in place, and fill in their `flow`.

    The width is the cell's area over the distance that its water advances, which is exact on a plane of any aspect and
    for oblong cells. The floor is for crests, where flows cancel.
    """
    bits, upslope = beside(receivers, rows), beside(area, rows)
    with np.errstate(invalid="ignore"):
        drop = beside(surface, rows) - np.array([beside(surface, rows, *step) for step in NEIGHBOURS])
    share = _shares(drop, _closeness(run[:, 0], rise[:, 0])[..., None], (bits & _BITS[:, None]) > 0)
    south, east = share[5:].sum(0) - share[:3].sum(0), share[[2, 4, 7]].sum(0) - share[[0, 3, 5]].sum(0)
    size, least = np.sqrt(rise * run), 0.85 * np.minimum(rise, run)
    advance = np.where(bits, np.fmax(np.hypot(south * rise, east * run), least), size)
    if len(flow):
        numbers = packed(np.nan_to_num(share) * (upslope < channel_m2)).reshape(2, *advance.shape)
        flow[:, rows, 1:-1] = (*numbers, advance)[: len(flow)]
    upslope[:] = np.maximum(upslope / (rise * run) * advance, size)
