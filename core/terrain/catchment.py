"""Specific catchment area: upslope area per width of contour.

Pits are filled first. Each cell then shares its water among all lower neighbours in proportion to
drop / distance^2, which is slope times contour length as in Quinn's multiple flow direction. On a flat, water
goes to the neighbours that are nearer its outlet.
"""

from collections.abc import Callable

import numpy as np

from ..arrays import Array, Floats, Ints
from .flow import FLOW_KEYS, packed
from .pits import NEIGHBOURS, STRIP_CELLS, beside, fill, strips
from .spacing import Spacing

BYTES_PER_CELL = 20
_STEPS = np.array(NEIGHBOURS)
_BITS = (1 << np.arange(8)).astype(np.uint8)[:, None]
_HOLE = np.float32(-1e30)


def specific_catchment(
    surface: Floats, spacing: Spacing, progress: Callable[[float], None] = lambda share: None
) -> Floats:
    """Metres, at least one cell. `surface` is the DEM with a rim of NaN, and is overwritten."""
    return _drain(surface, spacing, progress, None, 0)


def catchment_and_flow(
    surface: Floats, spacing: Spacing, channel_m2: float, progress: Callable[[float], None]
) -> tuple[Floats, Floats]:
    """Also the maps of `flow.FLOW_KEYS`. A cell that drains `channel_m2` or more has no shares: its water leaves."""
    flow = np.zeros((len(FLOW_KEYS), *surface.shape), np.float32)
    return _drain(surface, spacing, progress, flow.reshape(len(flow), -1), channel_m2), flow[:, 1:-1, 1:-1]


def _drain(
    surface: Floats, spacing: Spacing, progress: Callable[[float], None], flow: Floats | None, channel_m2: float
) -> Floats:
    _mark_holes(surface)
    fill(surface)
    progress(0.3)
    receivers = _receivers(surface)
    _drain_flats(surface, receivers)
    across, down = (np.pad(metres, 1, "edge").astype(np.float32) for metres in (spacing.across, spacing.down))
    area = _accumulate(surface, receivers, across, down, lambda share: progress(0.4 + 0.6 * share), flow, channel_m2)
    return area[1:-1, 1:-1]


def _mark_holes(surface: Floats) -> None:
    """Empty cells that touch the edge are the outside. An enclosed hole is a pit, so water crosses it."""
    empty = np.isnan(surface)
    surface[empty] = -np.inf
    if empty[1:-1, 1:-1].any():
        from scipy.ndimage import label

        surface[label(empty, np.ones((3, 3)))[0] > 1] = _HOLE


def _receivers(surface: Floats) -> Array:
    """A bit for each lower neighbour within the DEM."""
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
    new = np.ones(len(cells), bool)
    new[1:] = cells[1:] != cells[:-1]
    return cells[new]


def _accumulate(
    surface: Floats, receivers: Array, across: Floats, down: Floats, progress: Callable[[float], None],
    flow: Floats | None, channel_m2: float,
) -> Floats:  # fmt: skip
    """Pass the area on in waves: a cell is ready when all that drain to it are done."""
    donors = np.zeros(surface.shape, np.uint8)
    for rows in strips(surface):
        for bit, step in zip(_BITS, NEIGHBOURS, strict=True):
            beside(donors, rows, *step)[:] += (beside(receivers, rows) & bit) > 0
    result = np.repeat((across * down)[:, None], surface.shape[1], axis=1)
    height = surface.ravel()
    bits = receivers.ravel()
    waiting = donors.ravel()
    area = result.ravel()
    offsets = _offsets(surface)
    steps = _STEPS.T.astype(np.float32)
    closeness = 1 / ((steps[0, :, None] * down) ** 2 + (steps[1, :, None] * across) ** 2)
    ready: Ints = np.flatnonzero((waiting == 0) & (height > -np.inf))
    done = 0
    while len(ready):
        reached = []
        for start in range(0, len(ready), STRIP_CELLS // 8):
            cells = ready[start : start + STRIP_CELLS // 8]
            row, around, flows = cells // surface.shape[1], cells + offsets, (bits[cells] & _BITS) > 0
            weight = np.clip(height[cells] - height.take(around), 1e-9, 1e9) * closeness.take(row, axis=1) * flows
            weight /= np.maximum(weight.sum(0), 1e-30)
            edges, upslope = np.flatnonzero(flows), area[cells]
            targets = around.take(edges)
            np.add.at(area, targets, (weight * upslope).take(edges))
            np.subtract.at(waiting, targets, np.uint8(1))
            reached.append(targets[waiting[targets] == 0])
            # The contour width is the cell's area over the distance that its water advances, which is
            # exact on a plane of any aspect and for oblong cells. The floor is for crests, where flows cancel.
            rise, run = down[row], across[row]
            advance = np.hypot(
                (weight[5:].sum(0) - weight[:3].sum(0)) * rise,
                (weight[[2, 4, 7]].sum(0) - weight[[0, 3, 5]].sum(0)) * run,
            )
            size = np.sqrt(rise * run)
            advance = np.where(bits[cells], np.maximum(advance, 0.85 * np.minimum(rise, run)), size)
            area[cells] = np.maximum(upslope / (rise * run) * advance, size)
            if flow is not None:
                flow[:2, cells], flow[2, cells] = packed(weight * (upslope < channel_m2)), advance
        done += len(ready)
        progress(done / surface.size)
        ready = _distinct(np.concatenate(reached))
    return result
