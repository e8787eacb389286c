"""Critical rain from a lattice of columns that the cells share.

The depth itself falls to 0 where ground fails dry, and leaps to infinity where it stands even when saturated. Both
edges follow from resistances, which are smooth. Between them a cell's depth is the resistance that it can lose, times
the rain that this takes per unit. That *price* is what is searched at the vertices and interpolated, as a logarithm. A
vertex just beyond an edge has the price at the edge.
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
from ...solver.shared.vertices import WORTH_SHARING, Measured, Vertices, even_parts, first_to_agree, vertex_doubt
from ...solver.tiles import TiledSite
from .critical import saturated_resistance, search_durations, settle_guesses
from .rain_search import Started, ladder

_RUNG_RATIO = 1.022  # finer than a cell's, so that the rungs do not show in the doubt
_RECORDS = 2  # vertices are searched beyond the greatest rain, so that cells near it have corners on both sides
_SEARCHED_FS = 0.7, 1.35  # a vertex is left out if it starts below the first, or is above the second when saturated
_LEAST_LOSS, _ABOVE_SATURATED = 0.01, 0.003  # as shares of the resistance
_DOUBT_ALLOWED = 0.07  # in the price's logarithm, across two steps
_DOUBT_IN_SPREAD, _DOUBT_IF_PONDING = 0.15, 0.6  # of the way to the cheapest corner
_FS_MARGIN = 0.001
_BELOW_SATURATED = 0.01  # how far FS may dip while a column fills
_MOST_PRICE = 30  # its logarithm, which stands for a rain that is never enough
_START, _SATURATED, _SATURATED, _PRICE = range(4)  # the rows of the table; there is a price for each duration
_FEWEST_VERTICES = 400  # with fewer, a finer lattice costs no more
_WITHIN, _SHARE_WITHIN = 0.05, 0.99
_FINENESS = (1.0, 1.7, 3.0)  # of each lattice that is tried
_CHECKED_CELLS, _CHUNK_VERTICES = 300, 12_000


@dataclass(frozen=True)
class SharedCritical:
    """The vertices' file "table" has each row's values, and then their doubts."""

    vertices: Vertices
    durations_h: Sequence[float]

    def critical_rain(self, model: ColumnModel, cells: Cells, halt: Halt) -> tuple[Floats, int]:
        """As `critical.critical_rain` gives it, and how many of the depths were searched for the cell itself."""
        if not len(cells):
            return np.zeros((len(self.durations_h), 0)), 0
        depth, doubted = self.estimate(model, cells)
        settle_guesses(model, cells, self.durations_h, depth, doubted, halt)
        return depth, int(doubted.sum())

    def estimate(self, model: ColumnModel, cells: Cells) -> tuple[Floats, Bools]:
        """The depths by (duration, cell), and which of them are no more than guesses."""
        vertices = self.vertices
        corners = vertices.corners(reduce_cells(model.ground, cells), model.engine)
        table = vertices.load("table").reshape(-1, vertices.count)
        values, doubts = corners.means(np.ascontiguousarray(table.T)).reshape(2, -1, len(cells))
        low, high = ((values + side * doubts)[:_PRICE] * cells.shear for side in (-1, 1))
        price, cheapest = values[_PRICE:], np.array([corners.least(row) for row in table[_PRICE : len(values)]])
        loss = np.maximum(values[_START] - 1 / cells.shear, 1e-5)
        depth = np.exp(np.fmin(np.minimum(price, cheapest + 0.5), _MOST_PRICE)) * loss  # a better guess beside a leap
        hours = np.array(self.durations_h)[:, None]
        record = world_record_mm(hours)
        ponding = depth > 1000 * HOUR_S * hours * model.ground.top.curves(cells)["ks_m_s"]

        dry = high[_START] < 1
        stands = (low[_SATURATED] > 1 + _FS_MARGIN) | (np.minimum(low[_SATURATED], low[_START]) > 1 + _BELOW_SATURATED)
        out_of_reach = (np.exp(cheapest) * loss > 1.2 * record) & (low[_START] > 1 + 5 * _LEAST_LOSS)
        doubt = doubts[_PRICE:] + np.where(ponding, _DOUBT_IF_PONDING, _DOUBT_IN_SPREAD) * (price - cheapest)
        doubt += doubts[_START] / (3 * loss)
        between = (low[_START] > 1) & (high[_SATURATED] < 1)
        trusted = between & (doubt < _DOUBT_ALLOWED) & (depth < 0.9 * record)
        never = stands | out_of_reach
        return np.where(dry, 0, np.where(never, np.inf, depth)), ~(trusted | dry | never)


def share_critical(
    model: ColumnModel, tiles: TiledSite, executor: Executor, durations_h: Sequence[float], progress: StageProgress
) -> tuple[SharedCritical | None, dict[str, Any]]:
    """A lattice that agrees with a sample of cells, or None to search every cell; and the record's entry "sharing"."""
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
    """Only those would be searched without sharing."""
    saturated = saturated_resistance(model, reduce_cells(model.ground, cells), halt) * cells.shear
    return np.count_nonzero(saturated < 1 + _FS_MARGIN) / max(len(cells), 1)


def _search_chunk(
    model: ColumnModel, vertices: Vertices, durations_h: Sequence[float], chunk: range, halt: Halt
) -> Floats:
    """The table's values, by (row, vertex)."""
    cells = vertices.cells(chunk)
    started = Started.of(model, cells, halt)
    failing = 1 / cells.shear  # the resistance at which FS is 1
    without_rain, saturated = started.without_rain, started.saturated
    least_loss = np.clip((without_rain - saturated) / 2, 1e-4 * without_rain, _LEAST_LOSS * without_rain)
    target = np.minimum(np.maximum(failing, saturated * (1 + _ABOVE_SATURATED)), without_rain - least_loss)
    chosen = np.flatnonzero((without_rain > _SEARCHED_FS[0] * failing) & (saturated < _SEARCHED_FS[1] * failing))
    ladders = [ladder(hours, _RUNG_RATIO, _RECORDS) for hours in durations_h]
    depth = search_durations(model, started.take(chosen), target[chosen], ladders, halt)
    price = np.full((len(durations_h), len(cells)), np.nan)
    price[:, chosen] = np.minimum(np.log(np.maximum(depth, 0.01) / (without_rain - target)[chosen]), _MOST_PRICE)
    return np.vstack([without_rain, saturated, saturated_resistance(model, cells, halt), price])


def _save_table(vertices: Vertices, values: Floats) -> None:
    lines = list(vertices.lattice.lines(vertices.keys()))
    halfway = [(values[:, before] + values[:, after]) / 2 for before, _, after in lines]
    doubts = [vertex_doubt(row, lines, [each[index] for each in halfway])[0] for index, row in enumerate(values)]
    vertices.save("table", np.array([values, doubts]))


def _check(model: ColumnModel, shared: SharedCritical, cells: Cells, halt: Halt) -> float:
    """The share of the cells' depths that sharing gets right."""
    depth, doubted = shared.estimate(model, cells)
    exact = depth.copy()
    settle_guesses(model, cells, shared.durations_h, exact, ~doubted, halt)
    return round(float(np.isclose(depth, exact, rtol=_WITHIN, atol=0, equal_nan=True).mean()), 5)
