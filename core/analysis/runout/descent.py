"""Following debris down a DEM to an angle of reach, in one pass of array operations.

Debris passes from cell to cell while its energy line is above the ground:

    z_source - L tan(reach) > z        heights and the path's horizontal length L in metres (Flow-R, Flow-Py)

Each parcel has a heading of its own, which is not one of the grid's. Its steps are summed along and across that
heading, and it may stray from it by `DIVERGENCE_DEG`. So on a plane of any aspect L is the straight distance, and the
envelope is the same wedge. The way straight downhill is always open too.

Parcels move in the order of their energy lines, the highest first. So one that comes later to a cell has less energy,
and is dropped unless it is more urgent, fails earlier, or enters heading another way than those before it.

For speed, all is in float32, and arrays are indexed with `take`.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Bools, Floats, Ints
from ...progress import StageProgress
from ...terrain.pits import NEIGHBOURS, beside, strips
from ...terrain.spacing import Spacing

DIVERGENCE_DEG = 25  # assumed. Above 22.5, so that on a plane the steepest of the eight neighbours lies within it.
MOST_CLIMB_M = 12  # Flow-Py's greatest energy height for soil slides and debris flows, which is v²/2g at 15 m/s
NONE = np.iinfo(np.int32).max
_START_ROOM, _MOST_ROOM = 0.5, 3  # in cells, to either side
_CREST = 1.05  # a neighbour this much steeper than the cell's own gradient lies over a crest
_SECTORS = 8
_WIDENING = float(np.tan(np.radians(DIVERGENCE_DEG)))
_STEPS = np.array(NEIGHBOURS)
_BITS = (1 << np.arange(8)).astype(np.uint8)


class Terrain:
    """The DEM as flat arrays with a rim, which is a wall. Heights are NaN in holes, which debris crosses unhindered."""

    def __init__(self, heights: Floats, spacing: Spacing) -> None:
        surface = np.pad(heights.astype(np.float32), 1, constant_values=np.nan)
        self.shape = surface.shape
        self.lowest = float(np.fmin.reduce(surface, axis=None))
        self.across, self.down = (np.pad(metres, 1, "edge") for metres in (spacing.across, spacing.down))
        self.cell_m = float(np.sqrt(np.mean(spacing.across * spacing.down)))
        self.shortest_m = float(min(spacing.across.min(), spacing.down.min()))
        fall, downhill = np.zeros(self.shape, np.complex64), np.zeros(self.shape, np.uint8)
        for rows in strips(surface):
            beside(fall, rows)[:], beside(downhill, rows)[:] = self._fall_lines(surface, rows)
        surface[[0, -1]] = surface[:, [0, -1]] = np.inf
        self.heights, self.fall, self.downhill = surface.ravel(), fall.ravel(), downhill.ravel()
        self.offsets = _STEPS @ [self.shape[1], 1]
        self.east, self.south = (
            (_STEPS[:, axis, None] * metres).astype(np.float32) for axis, metres in ((1, self.across), (0, self.down))
        )  # metres, by neighbour and row

    def _fall_lines(self, surface: Floats, rows: slice) -> tuple[Array, Array]:
        """Return the downhill gradient, as across + i down, and a bit for each neighbour straight downhill."""
        across, down = (metres[rows, None].astype(np.float32) for metres in (self.across, self.down))
        drops = {
            step: (beside(surface, rows) - beside(surface, rows, *step)) / np.hypot(step[0] * down, step[1] * across)
            for step in NEIGHBOURS
        }
        fall = _mean_known(drops[0, 1], -drops[0, -1]) + 1j * _mean_known(drops[1, 0], -drops[-1, 0])
        steep = np.maximum(np.minimum(np.fmax.reduce(list(drops.values())), _CREST * abs(fall)), 1e-6)
        return fall, np.sum([(drops[step] >= steep) * bit for step, bit in zip(NEIGHBOURS, _BITS, strict=True)], axis=0)


def _mean_known(first: Floats, second: Floats) -> Floats:
    return np.nan_to_num(np.fmin(first, second) + np.fmax(first, second)) / 2


class Reached(NamedTuple):
    """Maps of which sources reach each cell.

    `source` is the index of the most urgent one, or -1, and `travel_deg` is the dip of the line from it. `earliest` is
    the least turn to fail among all that reach the cell, or `NONE`.
    """

    source: Ints
    travel_deg: Floats
    earliest: Ints


class _Path(NamedTuple):
    """Views of the columns of a table with a row for each parcel. Rows are copied several times as fast as columns."""

    line: Floats  # the height of the energy line
    length: Floats
    along: Floats  # the steps so far, summed along the heading
    aside: Floats  # and across it
    east: Floats  # from the source
    south: Floats
    to_east: Floats  # the heading with which it enters its cell
    to_south: Floats
    left: Floats  # how far it may yet step to that side
    right: Floats
    floor: Floats  # the lowest ground on its path
    step_m: Floats  # the length of the last step


class _Parcels(NamedTuple):
    cell: Ints
    source: Ints
    order: Floats  # the energy line; of two that tie, the one with more room is a little higher
    sector: Ints  # the eighth of the circle that it heads into
    paths: Floats

    def only(self, chosen: Ints) -> "_Parcels":
        return _Parcels._make([values.take(chosen, axis=0) for values in self])

    def joined(self, *others: "_Parcels") -> "_Parcels":
        return _Parcels(*map(np.concatenate, zip(self, *others, strict=True)))


def descend(
    ground: Terrain,
    rows: Ints,
    columns: Ints,
    urgency: Ints,
    turn: Ints,
    reach_deg: float,
    progress: StageProgress = lambda share: None,
) -> Reached:
    """Follow debris down from the sources at those cells, and return what it reaches.

    `urgency` and `turn` rank the sources from 0, which is the most urgent and the first to fail.
    """
    flow = _Arrivals(ground, (rows + 1) * ground.shape[1] + columns + 1, urgency, turn, reach_deg)
    waiting = flow.at_rest()
    depths = -waiting.order.astype(float)
    later = offspring = waiting.only(np.arange(0))
    started, level = 0, np.inf
    batch_m = 0.7 * ground.shortest_m * flow.friction  # about the least that a step onward costs
    while True:
        orders = (later.order, offspring.order, waiting.order[started : started + 1])
        highest = float(np.concatenate(orders).max(initial=-np.inf))
        if highest == -np.inf:
            return flow.reached()
        level = min(level, highest) - batch_m
        due = int(depths.searchsorted(-level, "right"))
        moving = later.joined(offspring, _Parcels._make([values[started:due] for values in waiting]))
        now = moving.order >= level
        later, started = moving.only((~now & (moving.order > -np.inf)).nonzero()[0]), due
        offspring = flow.step(flow.settle(moving, now.nonzero()[0]))
        progress(started / len(depths))


class _Arrivals:
    """The record of which debris has come to each cell so far, and the rules by which its parcels move on."""

    def __init__(self, ground: Terrain, starts: Ints, urgency: Ints, turn: Ints, reach_deg: float) -> None:
        self._ground, self._starts = ground, starts
        self._urgency, self._turn = urgency.astype(np.int32), turn.astype(np.int32)
        self._tops = ground.heights[starts]
        self.friction = float(np.tan(np.radians(reach_deg)))
        cells = len(ground.heights)
        self._source = np.full(cells, -1, np.int32)
        self._length = np.zeros(cells, np.float32)
        self._earliest = np.full(cells, NONE, np.int32)
        self._most_urgent = np.full(cells, NONE, np.int32)
        self._headed = np.zeros(_SECTORS * cells, bool)  # by cell and sector
        self._last = np.empty(cells, np.int32)  # scratch for `_last_in`

    def at_rest(self) -> _Parcels:
        """Return a parcel on each source, the highest first."""
        source = np.argsort(-self._tops, kind="stable")
        cell, top = self._starts[source], self._tops[source]
        paths = np.zeros((len(source), len(_Path._fields)), np.float32)
        path, fall = _Path(*paths.T), self._ground.fall[cell]
        path.line[:] = path.floor[:] = top
        path.left[:] = path.right[:] = _START_ROOM * self._ground.cell_m
        path.step_m[:] = 1  # with no speed yet, any step turns it straight downhill
        return _Parcels(cell, source, top, _sector(fall.real, fall.imag), paths)

    def reached(self) -> Reached:
        cells = np.flatnonzero(self._length > 0)
        travel_deg = np.full(len(self._length), np.nan, np.float32)
        fall = self._tops[self._source[cells]] - self._ground.heights[cells]
        travel_deg[cells] = np.degrees(np.arctan2(fall, self._length[cells]))
        maps = (self._source, travel_deg, self._earliest)
        return Reached._make(values.reshape(self._ground.shape)[1:-1, 1:-1] for values in maps)

    def settle(self, parcels: _Parcels, due: Ints) -> _Parcels:
        """Enter the parcels that are due in the maps, and return the ones that bring their cell something new."""
        due = due.take(_rising(parcels.order.take(due)))  # so the last in a cell is its highest
        cell, source = parcels.cell.take(due), parcels.source.take(due)
        new = self._heads_anew(cell, parcels.sector.take(due))
        for early in self._lowering(self._earliest, cell, self._turn.take(source)):
            new[early] = True
        for urgent in self._lowering(self._most_urgent, cell, self._urgency.take(source)):
            new[urgent] = True
            at = cell.take(urgent)
            self._source[at], self._length[at] = source.take(urgent), _Path(*parcels.paths.T).length[due.take(urgent)]
        return parcels.only(due.take(new.nonzero()[0]))

    def _last_in(self, cell: Ints) -> Ints:
        """Return, for each entry of the list, the index of the last entry that has the same cell."""
        self._last[cell] = np.arange(len(cell), dtype=np.int32)  # of repeated assignments, the last holds
        return self._last.take(cell)

    def _lowering(self, least: Ints, cell: Ints, values: Ints) -> Iterator[Ints]:
        """Yield the entries whose values are below `least`, and below those of all later entries for their cell.

        `least` is lowered to those values, in place.
        """
        places = (values < least.take(cell)).nonzero()[0]
        while len(places):
            at, own = cell.take(places), values.take(places)
            last = self._last_in(at)
            best = own.take(last)
            least[at] = best
            yield places.take((last == np.arange(len(last), dtype=np.int32)).nonzero()[0])
            places = places.take((own < best).nonzero()[0])

    def _heads_anew(self, cell: Ints, sector: Ints) -> Bools:
        """Return which parcels are last in the list, and the first ever, to head into their sector of their cell."""
        slot = _SECTORS * cell + sector
        places = (~self._headed.take(slot)).nonzero()[0]
        self._headed[slot.take(places)] = True
        slot = _SECTORS * self._last_in(cell.take(places)).astype(np.intp) + sector.take(places)
        last = np.empty(_SECTORS * len(places), np.int32)
        last[slot] = places
        anew = np.zeros(len(cell), bool)
        anew[last.take(slot)] = True
        return anew

    def step(self, parcels: _Parcels) -> _Parcels:
        """Return each parcel's offspring in the neighbouring cells. Those that cannot get there have the order -inf."""
        ground, path = self._ground, _Path(*parcels.paths.T)
        to_east, to_south = self._turned(parcels.cell, path)
        path.to_east[:], path.to_south[:] = to_east, to_south
        row = parcels.cell // ground.shape[1]
        east, south = ground.east.take(row, axis=1), ground.south.take(row, axis=1)
        along, aside = east * to_east + south * to_south, south * to_east - east * to_south
        widening = _WIDENING * along
        ahead = (along > 0) & (widening + aside >= -path.left) & (widening - aside >= -path.right)
        ways = (ahead | (ground.downhill.take(parcels.cell) & _BITS[:, None] > 0)).ravel().nonzero()[0]

        # Whether they may bring something new can be told before their paths are worked out.
        way = ways // max(len(row), 1)
        parent = ways - way * len(row)
        cell = parcels.cell.take(parent) + ground.offsets.take(way)
        sector = _sector(to_east, to_south).take(parent)
        new = self._urgency.take(parcels.source).take(parent) < self._most_urgent.take(cell)
        new |= self._turn.take(parcels.source).take(parent) < self._earliest.take(cell)
        new |= ~self._headed.take(_SECTORS * cell + sector)
        kept = new.nonzero()[0]
        ways, parent, cell, sector = (values.take(kept) for values in (ways, parent, cell, sector))
        source, paths = parcels.source.take(parent), parcels.paths.take(parent, axis=0)
        steps = (values.take(ways) for values in (east, south, along, aside))
        order = self._advance(_Path(*paths.T), self._tops.take(source), ground.heights.take(cell), *steps)
        return _Parcels(cell, source, order, sector, paths)

    def _turned(self, cell: Ints, path: _Path) -> tuple[Floats, Floats]:
        """Return each parcel's new heading, as a unit vector.

        Gravity bends a sliding block's path by g s / v² = s / 2h radians a metre.

        s is the gradient across the path, and h = v²/2g the energy line's height above the ground, in metres.
        """
        ground = self._ground
        inertia = 2 * np.minimum(path.line - np.fmax(ground.heights.take(cell), ground.lowest), MOST_CLIMB_M)
        fall = ground.fall.take(cell)
        east, south = (
            inertia * path.to_east + path.step_m * fall.real,
            inertia * path.to_south + path.step_m * fall.imag,
        )
        size = np.maximum(_norm(east, south), 1e-12)
        return east / size, south / size

    def _advance(
        self, path: _Path, top: Floats, height: Floats, east: Floats, south: Floats, along: Floats, aside: Floats
    ) -> Floats:
        """Lengthen the paths by those steps, in place, and return their orders."""
        cell_m, step_m, widening = self._ground.cell_m, _norm(east, south), _WIDENING * along
        left = np.minimum(np.maximum(path.left + widening + aside, 0), _MOST_ROOM * cell_m)
        right = np.minimum(np.maximum(path.right + widening - aside, 0), _MOST_ROOM * cell_m)

        back = (along <= 0).nonzero()[0]  # debris that falls back against its heading sets out anew
        along[back], aside[back] = step_m[back], 0
        left[back] = right[back] = _START_ROOM * cell_m
        path.to_east[back], path.to_south[back] = east[back] / step_m[back], south[back] / step_m[back]

        along, aside, east, south = path.along + along, path.aside + aside, path.east + east, path.south + south
        length = np.sqrt(np.maximum(along * along + aside * aside, east * east + south * south))
        line, floor = top - self.friction * length, np.fmin(path.floor, height)
        path.along[:], path.aside[:], path.east[:], path.south[:] = along, aside, east, south
        path.left[:], path.right[:], path.floor[:] = left, right, floor
        path.line[:], path.length[:], path.step_m[:] = line, length, step_m
        order = line + 0.02 * self.friction * np.minimum(left, right)
        order[(line <= np.fmax(height, self._ground.lowest)) | (height > floor + MOST_CLIMB_M)] = -np.inf
        return order


def _norm(east: Floats, south: Floats) -> Floats:
    return np.sqrt(east * east + south * south)  # np.hypot takes ten times as long


def _sector(east: Floats, south: Floats) -> Ints:
    return _BITS[2] * (east > 0) + _BITS[1] * (south > 0) + (abs(east) > abs(south))


def _rising(values: Floats) -> Ints:
    """Return the indices that sort the values. They are rounded to 16 bits, which NumPy sorts in linear time."""
    above = values - values.min(initial=np.inf)
    return (above * (65_000 / (above.max(initial=0) + 1e-3))).astype(np.uint16).argsort(kind="stable")
