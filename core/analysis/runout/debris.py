"""How much debris is expected to pass each cell.

Every cell releases its area times its probability of failure. From the ridges down, each shares what it holds among its
lower neighbours, as it does its water. On a step of length s that falls by d, debris gains the energy height

    d - s tan(alpha)

and it stops once that is used up. The angle of reach alpha is uncertain, so equal parts travel at several, and they are
flatter in a channel, whose water keeps debris moving. Each part is held at a few energy heights, between which it is
split. So the amount is linear in what is released: more of that never leaves less anywhere.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats, Ints
from ...progress import StageProgress
from ...site.dem import Dem
from ...terrain.catchment import drainage
from ...terrain.flow import SHARE_KEYS, FlowPaths
from ...terrain.pits import NEIGHBOURS
from ...terrain.reach import FLOW_DEG
from ...terrain.slope import slope_deg

# All assumed. Each set of angles begins at that of the envelope, which is the outer limit.
_OPEN_DEG, _CHANNEL_DEG = (22, 27, 32), (11, 15, 19)
_CHANNEL_M2 = (5e3, 5e4)  # between these drainage areas, an open slope turns into a channel
_ENERGIES_M = np.array([0, 3, 10, 35, 120], np.float32)
# Beside its path, debris thins by a factor e over the first distance or the second rise, and ends at the third.
_SPILL_M, _SPILL_RISE_M, _FARTHEST_SPILL_M = 20, 2, 30
_APRON_M, _APRON_LENGTH_M = 6, 150  # its height, and the distance over which that falls by e
_STRIP_M = 10
_LEAST_M2 = 1e-3
_BRANCH = 0.3  # of a cell's debris: a neighbour that brings so much is on a path to it
_STEPS = np.array(NEIGHBOURS)
_CELLS_AT_ONCE = 50_000


class Debris(NamedTuple):
    """Maps of the expected debris, and of where it comes from.

    `source` is the flat index of the likeliest source on the path that brings the most debris, or -1. `donors` has a
    bit for each neighbour that brings much of it.
    """

    amount_m2: Floats
    source: Ints
    donors: Array


def carry(dem: Dem, release: Floats, progress: StageProgress) -> Debris:
    """Route the expected debris down the DEM. `release` is each cell's probability of failure."""
    surface = dem.surface(dem.grid.whole)
    heights = surface[1:-1, 1:-1].copy()
    surface[1:-1, 1:-1] += _apron_m(dem, surface)
    catchment_m, *shares = drainage(surface, dem.spacing, lambda share: progress(0), np.inf, len(SHARE_KEYS))
    low, high = np.log(_CHANNEL_M2)
    channel = np.clip((np.log(catchment_m * np.float32(dem.cell_m)) - low) / (high - low), 0, 1).astype(np.float32)
    flow = FlowPaths(shares, np.ones(release.shape, bool))
    del surface, catchment_m, shares
    moving = _Moving(dem, flow, heights, np.nan_to_num(release), channel)
    for done in moving.waves():
        progress(done / release.size)
    shape = release.shape
    found = Debris(moving.amount_m2.reshape(shape), moving.source.reshape(shape), moving.donors.reshape(shape))
    del moving
    return _spilled(_through_a_strip(found, dem), heights, dem)


def _apron_m(dem: Dem, surface: Floats) -> Floats:
    """Return the height to add to the DEM for a low fan at the foot of all steep ground.

    On gentle ground, debris keeps going away from the slope that it came down, where water would turn aside. Routing it
    over such a fan has that effect.
    """
    from scipy.ndimage import distance_transform_edt

    gentle = ~(slope_deg(surface, *dem.spacing.rows(slice(None))) > FLOW_DEG)
    cell_m = float(dem.spacing.down.mean()), float(dem.spacing.across.mean())
    distance_m = distance_transform_edt(gentle, cell_m) if not gentle.all() else np.zeros(gentle.shape)
    return (_APRON_M * np.expm1(-distance_m / _APRON_LENGTH_M)).astype(np.float32)


class _Moving:
    """The debris while it is being routed from cell to cell. The maps are held as flat arrays."""

    def __init__(self, dem: Dem, flow: FlowPaths, heights: Floats, release: Floats, channel: Floats) -> None:
        self._flow, self._width, count = flow, heights.shape[1], heights.size
        self._heights, self._release, self._channel = heights.ravel(), release.ravel(), channel.ravel()
        self._row_m2 = dem.cell_area_m2.astype(np.float32)
        # By (neighbour, row).
        self._lengths = np.hypot(_STEPS[:, :1] * dem.spacing.down, _STEPS[:, 1:] * dem.spacing.across)
        self._leaving = np.zeros((count, len(_OPEN_DEG) * len(_ENERGIES_M)), np.float32)
        self._leaving_m2, self._likeliest, self.amount_m2 = np.zeros((3, count), np.float32)
        self.source, self.donors = np.full(count, -1, np.int32), np.zeros(count, np.uint8)
        self._neighbour_at = np.zeros(2 * self._width + 3, np.uint8)
        self._neighbour_at[flow.steps] = np.arange(len(_STEPS))

    def waves(self) -> Iterator[int]:
        """Pass the debris on in waves, each of the cells whose donors are all done. Yield how many cells are done."""
        waiting = self._flow.donor_counts()
        ready, done = np.flatnonzero(waiting == 0), 0
        while len(ready):
            following = []
            for cells in np.array_split(ready, 1 + len(ready) // _CELLS_AT_ONCE):
                places, neighbours, shares = self._flow.receivers(cells)
                below = cells.take(places) + self._flow.steps.take(neighbours)
                self._pass_on(cells, places, neighbours, shares, below)
                reached, ways = np.unique(below, return_counts=True)
                waiting[reached] -= ways.astype(np.uint8)
                following.append(reached[waiting.take(reached) == 0])
            yield (done := done + len(ready))
            ready = np.concatenate(following)

    def _pass_on(self, cells: Ints, places: Ints, neighbours: Ints, shares: Floats, below: Ints) -> None:
        held, amount = self._gathered(cells)
        moves = np.flatnonzero(amount > _LEAST_M2)
        if not len(moves):
            return
        rows = cells // self._width
        falls = np.nan_to_num(self._heights.take(cells).take(places) - self._heights.take(below))
        fall, length = (
            np.bincount(places, shares * each, len(cells))[moves].astype(np.float32)
            for each in (falls, self._lengths[neighbours, rows.take(places)])
        )
        cells, channel = cells[moves], self._channel.take(cells[moves])[:, None]
        friction = np.tan(np.radians(_OPEN_DEG + channel * np.subtract(_CHANNEL_DEG, _OPEN_DEG)))
        leaving = _after_a_step(held[moves], (fall[:, None] - length[:, None] * friction).astype(np.float32))
        self._leaving[cells], self._leaving_m2[cells] = leaving, leaving.sum(1)
        self._likeliest[cells] *= self._leaving_m2[cells] / amount[moves]

    def _gathered(self, cells: Ints) -> tuple[Floats, Floats]:
        """Fill in the cells' maps, and return the debris that they hold: by (cell, angle and energy), and in all."""
        places, donors, shares = self._flow.donors(cells)
        brought = shares * self._leaving_m2.take(donors)
        some = np.flatnonzero(brought)
        places, donors, shares, brought = places[some], donors[some], shares[some], brought[some]
        own = self._release.take(cells)
        held = np.zeros((len(cells), self._leaving.shape[1]), np.float32)
        held[:, :: len(_ENERGIES_M)] = (own * self._row_m2.take(cells // self._width) / len(_OPEN_DEG))[:, None]
        source, likeliest = np.where(own > 0, cells, -1), own.copy()
        if len(places):
            firsts = np.flatnonzero(np.diff(places, prepend=-1))
            fed, each = places.take(firsts), np.cumsum(np.diff(places, prepend=places[0]) > 0)
            held[fed] += np.add.reduceat(shares[:, None] * self._leaving.take(donors, axis=0), firsts)
            is_main = brought == np.maximum.reduceat(brought, firsts).take(each)
            main = np.empty(len(fed), np.intp)
            main[each[is_main]] = donors[is_main]
            inherits = self._likeliest.take(main) > own.take(fed)
            source[fed[inherits]], likeliest[fed[inherits]] = (
                self.source[main[inherits]],
                self._likeliest[main[inherits]],
            )
            on_a_path = is_main | (brought >= _BRANCH * np.add.reduceat(brought, firsts).take(each))
            bits = on_a_path << self._neighbour_at[donors - cells.take(places)].astype(np.intp)
            self.donors[cells.take(fed)] = np.bitwise_or.reduceat(bits, firsts)
        self.amount_m2[cells] = amount = held.sum(1)
        self.source[cells], self._likeliest[cells] = source, likeliest
        return held, amount


def _after_a_step(held: Floats, gain_m: Floats) -> Floats:
    """Return the debris that still moves after a step, split again among the energy heights.

    `held` is by (cell, angle and energy), and `gain_m` by (cell, angle).
    """
    knots = len(_ENERGIES_M)
    energy = (gain_m[..., None] + _ENERGIES_M).reshape(held.shape)
    place = np.interp(energy, _ENERGIES_M, np.arange(knots)).clip(max=knots - 1 - 1e-6)
    lower, moving = place.astype(np.intp), held * (energy >= 0)
    upper_part = moving * (place - lower)
    lower += np.arange(held.size).reshape(held.shape) // knots * knots
    after = np.bincount(lower.ravel(), (moving - upper_part).ravel(), held.size)
    after += np.bincount(lower.ravel() + 1, upper_part.ravel(), held.size)
    return after.reshape(held.shape).astype(np.float32)


def _through_a_strip(found: Debris, dem: Dem) -> Debris:
    """On a fine DEM, give each cell the debris that passes through a strip around it.

    Less debris passes a narrower cell, yet a house is as wide on any DEM.
    """
    from scipy.ndimage import uniform_filter

    if (cells := _STRIP_M / dem.cell_m) < 1.2:
        return found
    amount = found.amount_m2
    through = np.float32(cells) * uniform_filter(amount, 2 * int(cells / 2) + 1, mode="nearest")
    return found._replace(amount_m2=np.where(amount > _LEAST_M2, np.maximum(amount, through), amount))


def _spilled(found: Debris, heights: Floats, dem: Dem) -> Debris:
    """Widen the flows beyond one cell. Ground beside a flow gets a share that falls with its height above the bed."""
    amount, source, donors = found
    across, down = float(dem.spacing.across.mean()), float(dem.spacing.down.mean())
    for _ in range(max(round(_FARTHEST_SPILL_M / dem.cell_m), 1)):
        before, its_source = amount.copy(), source.copy()
        for bit, (row, column) in enumerate(NEIGHBOURS):
            if row and column:  # in a steep channel, the bed up there is as high as the bank here
                continue
            here, there = (
                tuple(slice(max(step, 0), size + min(step, 0)) for step, size in zip(steps, amount.shape, strict=True))
                for steps in ((-row, -column), (row, column))
            )
            rise = np.fmax(heights[here] - heights[there], 0)
            spill = before[there] * np.exp(
                rise / -_SPILL_RISE_M - np.float32(np.hypot(row * down, column * across) / _SPILL_M)
            )
            more = (spill > amount[here]) & (spill > _LEAST_M2)
            amount[here][more], source[here][more] = spill[more], its_source[there][more]
            donors[here][more] |= np.uint8(1 << bit)
    return found
