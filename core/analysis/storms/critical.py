"""Critical rain: the depth of uniform rain that brings a cell to failure, searched for each cell by itself.

A depth is in mm. It is 0 where a cell fails without rain, infinite where it never does, and NaN without a result.
"""

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...column.batch import Batch, Halt
from ...column.forcing import Forcing
from ...scenario.assumptions import ordinary_start
from ...scenario.ground import Cells
from ...solver.exact import ColumnModel, column_groups
from ...solver.reduction import reduce_cells, strength_of
from ...solver.shared.lattice import water_space
from .rain_search import RainSearch, Started, ladder

_RUNG_RATIO = 1.045
_FEW = 5000  # up to so many cells are too few to guide each other's search


class Outcome(IntEnum):
    NO_RESULT = 0
    NEVER = 1
    IN_RAIN = 2
    DRY = 3  # it fails in ordinary weather, so the inputs are wrong there
    TOO_STEEP = 4


def outcome_of(depth_mm: Floats, fails_ordinarily: Bools, too_steep: Bools) -> Ints:
    """Return each cell's `Outcome`. Ground that only the wet start fails counts as failing in 0 mm of rain."""
    never = np.isinf(depth_mm)
    cases = [np.isnan(depth_mm), never & too_steep, never, (depth_mm == 0) & fails_ordinarily]
    return np.select(cases, [Outcome.NO_RESULT, Outcome.TOO_STEEP, Outcome.NEVER, Outcome.DRY], Outcome.IN_RAIN)


def fails_in_ordinary_weather(model: ColumnModel, cells: Cells, halt: Halt) -> Bools:
    """Return which cells fail without any storm, either at once or as they drain."""
    ordinary = ordinary_start(model.ground, reduce_cells(model.ground, cells))
    return Started.of(model.at_rest(), ordinary, halt).without_rain * cells.static_shear < 1


def critical_rain(model: ColumnModel, cells: Cells, durations_h: Sequence[float], halt: Halt) -> Floats:
    """Return the critical rain in mm, by (duration, cell)."""
    depth = np.full((len(durations_h), len(cells)), np.inf, np.float32)
    reduced = reduce_cells(model.ground, cells)
    saturated = saturated_resistance(model, reduced, halt) * cells.shear
    chosen = np.flatnonzero(saturated < 1.001)  # no rain does worse than fill the soil
    started = Started.of(model, reduced.take(chosen), halt)
    ladders = [ladder(hours, _RUNG_RATIO) for hours in durations_h]
    depth[:, chosen] = search_durations(model, started, 1 / cells.shear[chosen], ladders, halt)
    return depth


def search_durations(
    model: ColumnModel, started: Started, target: Floats, ladders: Sequence[Forcing], halt: Halt
) -> Floats:
    """Return the depths that bring cells to their `target` resistance, by (duration, cell).

    The longest rain is searched first, and guides the next.
    """
    depth = np.tile(np.where(np.isnan(started.without_rain), np.nan, 0), (len(ladders), 1))
    standing = np.flatnonzero(started.without_rain >= target)
    if not len(standing):
        return depth
    started, target, found = started.take(standing), target[standing], None
    space = _space(started, target)
    for index in np.argsort([-rungs.times_h[-1] for rungs in ladders]):
        search = RainSearch(replace(model, forcing=ladders[index]), started, target, halt)
        found = search.from_neighbours(space) if found is None or len(found) > _FEW else search.from_guesses(found)
        depth[index, standing], space[:, -1] = found, _as_distance(found)
        halt.share += 1 / len(ladders)
    return depth


def _space(started: Started, target: Floats) -> Floats:
    """Return coordinates by (cell, axis), in which near cells need much the same rain.

    The last axis is left at 0, for the depth that was found at another duration.
    """
    needed = (started.without_rain - target) / np.maximum(started.without_rain - started.saturated, 1e-3 * target)
    return np.column_stack([water_space(started.cells), 100 * needed, np.zeros(len(target))])


def _as_distance(depth_mm: Floats) -> Floats:
    return 10 * np.log1p(np.fmin(depth_mm, 1e4))


def settle_guesses(
    model: ColumnModel, cells: Cells, durations_h: Sequence[float], depth: Floats, needs_search: Bools, halt: Halt
) -> None:
    """Replace the guesses in `depth` by a search, in place, where `needs_search`. Both are by (duration, cell)."""
    chosen = np.flatnonzero(needs_search.any(0))
    started = Started.of(model, reduce_cells(model.ground, cells.take(chosen)), halt)
    target = 1 / cells.shear[chosen]
    misjudged = np.ones(len(chosen))  # the factor by which each cell's last guess was off
    for index in np.argsort(durations_h)[::-1]:
        row, wanted = depth[index], needs_search[index, chosen]
        own = np.flatnonzero(wanted & (started.without_rain >= target))
        rained = replace(model, forcing=ladder(durations_h[index], _RUNG_RATIO))
        standing, guess = started.take(own), row[chosen[own]]
        search = RainSearch(rained, standing, target[own], halt)
        corrected = guess * misjudged[own]
        if len(own) > _FEW:
            found = search.from_neighbours(_space(standing, target[own]), corrected)
        else:
            found = search.from_guesses(corrected)
        with np.errstate(all="ignore"):
            factor = found / guess
        misjudged[own] = np.where((factor > 0) & np.isfinite(found), factor, 1)
        row[chosen[wanted]] = np.where(np.isnan(started.without_rain[wanted]), np.nan, 0)
        row[chosen[own]] = found
        halt.share += 1 / len(durations_h)


def saturated_resistance(model: ColumnModel, cells: Cells, halt: Halt) -> Floats:
    """Return each cell's resistance under a water table at the surface."""
    found = np.empty(len(cells), np.float32)
    for columns, size, own, owner in column_groups(model, replace(cells, water=None)):
        batch = Batch(replace(columns, water_table_m=np.zeros(len(columns))), size, model.engine, halt)
        found[own] = batch.resistance(batch.now(), batch.cases(owner, strength_of(model.ground, cells.take(own))))[0]
    return found
