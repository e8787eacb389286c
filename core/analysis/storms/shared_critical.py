"""Critical rain from a lattice of columns that the cells share.

The depth itself falls to 0 where ground fails without rain, and leaps to infinity where it stands even when saturated.
Both edges follow from resistances, which are smooth. Between them, a cell's depth is the resistance that it can lose
times the *unit rain*: the rain that it takes to lose one unit of resistance. The unit rain is what is searched at the
vertices and interpolated, as a logarithm. A vertex just beyond an edge has the unit rain at the edge.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import dropwhile
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...column.batch import Halt
from ...progress import StageProgress, part_of
from ...rain.series import HOUR_S, world_record_mm
from ...scenario.ground import STRENGTH_KEYS, Cells
from ...solver.exact import ColumnModel
from ...solver.executors import Executor, Task
from ...solver.reduction import reduce_cells
from ...solver.shared.vertices import (
    WORTH_SHARING,
    Measured,
    Vertices,
    even_parts,
    first_to_agree,
    vertex_error_estimate,
)
from ...solver.tiles import TiledSite
from .critical import saturated_resistance, search_durations, settle_guesses
from .rain_search import Started, ladder

_RUNG_RATIO = 1.022  # finer than in a cell's own search, so that the rungs do not show in the error estimate
_RECORDS = 2  # vertices are searched beyond the greatest rain, so that cells near it have corners on both sides
_SEARCHED_FS = 0.7, 1.35  # a vertex is left out if it starts below the first, or is above the second when filled
_LEAST_LOSS, _ABOVE_FILLED = 0.01, 0.003  # as shares of the resistance
_MOST_ERROR_ESTIMATE = 0.07  # in the logarithm of the unit rain, across two steps of the lattice
_GAP_SHARE, _GAP_SHARE_IF_PONDING = 0.15, 0.6  # the share of the gap to the lowest corner that counts as error
_FS_MARGIN = 0.001
_BELOW_FILLED = 0.01  # how far FS may dip while a column fills
_MOST_UNIT_RAIN = 30  # as a logarithm; it stands for a rain that is never enough
# The rows of the table: the resistance without rain, once rain has filled the column, and under a water table at the
# surface. Then comes the unit rain of each duration.
_START, _FILLED, _SATURATED, _UNIT_RAIN = range(4)
_FEWEST_VERTICES = 400  # with fewer, a finer lattice costs no more
_WITHIN, _SHARE_WITHIN = 0.05, 0.99
_FINENESS = (1.0, 1.7, 3.0)  # of each lattice that is tried
_CHECKED_CELLS, _CHUNK_VERTICES = 300, 12_000


@dataclass(frozen=True)
class SharedCritical:
    """The solved lattice. The file "table" of its vertices has each row's values, and then their error estimates."""

    vertices: Vertices
    durations_h: Sequence[float]

    def critical_rain(self, model: ColumnModel, cells: Cells, halt: Halt) -> tuple[Floats, int]:
        """Return the depths, as `critical.critical_rain` does, and how many of them needed a search of their own."""
        if not len(cells):
            return np.zeros((len(self.durations_h), 0)), 0
        depth, needs_search = self.estimate(model, cells)
        settle_guesses(model, cells, self.durations_h, depth, needs_search, halt)
        return depth, int(needs_search.sum())

    def estimate(self, model: ColumnModel, cells: Cells) -> tuple[Floats, Bools]:
        """Return the interpolated depths by (duration, cell), and which of them are only guesses that need a search."""
        vertices = self.vertices
        corners = vertices.corners(reduce_cells(model.ground, cells), model.engine)
        table = vertices.load("table").reshape(-1, vertices.count)
        values, errors = corners.means(np.ascontiguousarray(table.T)).reshape(2, -1, len(cells))
        low, high = ((values + side * errors)[:_UNIT_RAIN] * cells.shear for side in (-1, 1))
        unit_rain = values[_UNIT_RAIN:]
        lowest = np.array([corners.least(row) for row in table[_UNIT_RAIN : len(values)]])
        loss = np.maximum(values[_START] - 1 / cells.shear, 1e-5)
        # Keeping near the lowest corner gives a better guess beside a leap.
        depth = np.exp(np.fmin(np.minimum(unit_rain, lowest + 0.5), _MOST_UNIT_RAIN)) * loss
        hours = np.array(self.durations_h)[:, None]
        record = world_record_mm(hours)
        ponding = depth > 1000 * HOUR_S * hours * model.ground.top.curves(cells)["ks_m_s"]

        dry = high[_START] < 1
        stands = (low[_SATURATED] > 1 + _FS_MARGIN) | (np.minimum(low[_FILLED], low[_START]) > 1 + _BELOW_FILLED)
        out_of_reach = (np.exp(lowest) * loss > 1.2 * record) & (low[_START] > 1 + 5 * _LEAST_LOSS)
        error = errors[_UNIT_RAIN:] + np.where(ponding, _GAP_SHARE_IF_PONDING, _GAP_SHARE) * (unit_rain - lowest)
        error += errors[_START] / (3 * loss)
        between = (low[_START] > 1) & (high[_FILLED] < 1)
        trusted = between & (error < _MOST_ERROR_ESTIMATE) & (depth < 0.9 * record)
        never = stands | out_of_reach
        return np.where(dry, 0, np.where(never, np.inf, depth)), ~(trusted | dry | never)


def share_critical(
    model: ColumnModel, tiles: TiledSite, executor: Executor, durations_h: Sequence[float], progress: StageProgress
) -> tuple[SharedCritical | None, dict[str, Any]]:
    """Return a lattice that agrees with a sample of cells, or None to search every cell; and the record's "sharing"."""
    sample = tiles.sample.take(np.s_[:_CHECKED_CELLS])
    (may_fail,) = executor.run([partial(_share_that_may_fail, model, tiles.sample)], [1], lambda share: progress(0))
    most = min(WORTH_SHARING * tiles.solvable - _CHECKED_CELLS, may_fail * tiles.solvable)

    @cache
    def vertices_of(fineness: float) -> Vertices | None:
        def along(key: str) -> float:
            return fineness * (3 if key in ("cos2", *STRENGTH_KEYS) else 0.9)

        return tiles.vertices(f"lattice-{fineness:g}", along, most)

    def attempt(fineness: float, report: StageProgress) -> tuple[SharedCritical, Measured, bool] | None:
        if (vertices := vertices_of(fineness)) is None:
            return None
        chunks = even_parts(vertices.count, _CHUNK_VERTICES, executor.workers)
        tasks: list[Task] = [partial(_search_chunk, model, vertices, durations_h, chunk) for chunk in chunks]
        _save_table(vertices, np.hstack(list(executor.run(tasks, list(map(len, chunks)), part_of(report, 0, 0.9)))))
        shared = SharedCritical(vertices, durations_h)
        (within,) = executor.run([partial(_check, model, shared, sample)], [1], part_of(report, 0.9, 1))
        measured = {"columns": vertices.count, "sample_cells": len(sample), "within_5_percent": within}
        return shared, measured, within >= _SHARE_WITHIN

    def is_small(fineness: float) -> bool:
        vertices = vertices_of(fineness)
        return vertices is not None and vertices.count < _FEWEST_VERTICES

    return first_to_agree([*dropwhile(is_small, _FINENESS[:-1]), _FINENESS[-1]], attempt, progress)


def _share_that_may_fail(model: ColumnModel, cells: Cells, halt: Halt) -> float:
    """Return the share of the cells that fail when saturated. Only those would be searched without sharing."""
    saturated = saturated_resistance(model, reduce_cells(model.ground, cells), halt) * cells.shear
    return np.count_nonzero(saturated < 1 + _FS_MARGIN) / max(len(cells), 1)


def _search_chunk(
    model: ColumnModel, vertices: Vertices, durations_h: Sequence[float], chunk: range, halt: Halt
) -> Floats:
    """Solve a chunk of the vertices, and return the table's values by (row, vertex)."""
    cells = vertices.cells(chunk)
    started = Started.of(model, cells, halt)
    failing = 1 / cells.shear  # the resistance at which FS is 1
    without_rain, filled = started.without_rain, started.saturated
    least_loss = np.clip((without_rain - filled) / 2, 1e-4 * without_rain, _LEAST_LOSS * without_rain)
    target = np.minimum(np.maximum(failing, filled * (1 + _ABOVE_FILLED)), without_rain - least_loss)
    chosen = np.flatnonzero((without_rain > _SEARCHED_FS[0] * failing) & (filled < _SEARCHED_FS[1] * failing))
    ladders = [ladder(hours, _RUNG_RATIO, _RECORDS) for hours in durations_h]
    depth = search_durations(model, started.take(chosen), target[chosen], ladders, halt)
    unit_rain = np.full((len(durations_h), len(cells)), np.nan)
    unit_rain[:, chosen] = np.minimum(
        np.log(np.maximum(depth, 0.01) / (without_rain - target)[chosen]), _MOST_UNIT_RAIN
    )
    return np.vstack([without_rain, filled, saturated_resistance(model, cells, halt), unit_rain])


def _save_table(vertices: Vertices, values: Floats) -> None:
    lines = list(vertices.lattice.lines(vertices.keys()))
    halfway = [(values[:, before] + values[:, after]) / 2 for before, _, after in lines]
    errors = [
        vertex_error_estimate(row, lines, [each[index] for each in halfway])[0] for index, row in enumerate(values)
    ]
    vertices.save("table", np.array([values, errors]))


def _check(model: ColumnModel, shared: SharedCritical, cells: Cells, halt: Halt) -> float:
    """Return the share of the cells' depths that sharing gets right."""
    depth, needs_search = shared.estimate(model, cells)
    exact = depth.copy()
    settle_guesses(model, cells, shared.durations_h, exact, ~needs_search, halt)
    return round(float(np.isclose(depth, exact, rtol=_WITHIN, atol=0, equal_nan=True).mean()), 5)
