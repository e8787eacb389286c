"""The response table: the water of a few columns, which all cells share.

Its columns are the vertices of a coarse lattice, once for each water. Resistance is smooth, so it is interpolated
between them. The probability is not, so it is worked out on a second lattice that is much finer, at no cost in water.
"""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...column.batch import Halt
from ...progress import StageProgress, part_of
from ...scenario.ground import STRENGTH_KEYS, Cells
from ...solver.executors import Executor
from ...solver.reduction import reduce_cells
from ...solver.shared.corners import Corners
from ...solver.shared.vertices import WORTH_SHARING, Measured, Vertices, even_parts, first_to_agree, vertex_doubt
from ...solver.tiles import TiledSite
from .sampling import DOUBT, Sampling, Summary

COLUMNS_AT_ONCE = 40_000
# Beside a run's lattice. The probability rises within a few degrees of slope, but the spreads blur the other inputs.
_COARSE = {"cos2": 0.25, "soil_depth_m": 0.125, "lateral_m_s": 0.1, **dict.fromkeys(STRENGTH_KEYS, 0.5)}
_COARSE_OTHERS = 0.3
_FINE = {"cos2": 5, "soil_depth_m": 0.3, "lateral_m_s": 0.2, **dict.fromkeys(STRENGTH_KEYS, 2)}
_LEVELS, _LEVELS_OF_ONE_WATER = (1.0, 1.7, 3.0), (5.0, 8.0, 14.0)
_CHECKED_COLUMNS, _FEWEST_CHECKED = 768, 24  # cells are checked for every water
_MOST_FINE_POINTS = 4_000_000  # for all waters together
_ALLOWED, _ALLOWED_ON_TYPICAL_GROUND = 0.02, 0.05  # the error of a probability
_MOST_DOUBT = 0.01  # on typical ground the doubt is a mean over many waters, and exceeds the error by itself
_SHARE_WITHIN = 0.99
_JUDGED_CELLS = 500
_UNJUDGED = 0.05  # the doubt of a column that no neighbours predict
_COST_OF_FINER = 4  # times the columns


@dataclass(frozen=True)
class ResponseTable:
    """`columns` has each water's responses, and `points` the chances that follow. Without `points`, which would be too
    many, each cell's are worked out from its own responses."""

    sampling: Sampling
    columns: Vertices
    points: Vertices | None
    only_for_overflow: bool = False  # every cell is then solved itself

    def responses(self, water: int) -> Floats:
        """By (column, row)."""
        return self.columns.load(water)

    def chances_between(self, water: int, cells: Cells, weights: Any) -> tuple[Floats, Floats]:
        """Of reduced cells, with their sparse `weights` among the columns."""
        return self.sampling.chances(water, self.sampling.between(self.responses(water), weights), cells)

    def sums_between(self, cells: Cells) -> Floats:
        """Over all waters, without run-on."""
        weights = self.weights(cells)
        return np.asarray(sum(self.chances_between(water, cells, weights)[0] for water in range(self.sampling.waters)))

    def is_doubted(self, summary: Summary) -> Bools:
        """Which cells must be solved themselves."""
        most = _ALLOWED_ON_TYPICAL_GROUND if self.sampling.ground.is_typical else _MOST_DOUBT
        return ~(summary.doubt <= most) | self.only_for_overflow

    @property
    def allowed_error(self) -> float:
        return _ALLOWED_ON_TYPICAL_GROUND if self.sampling.ground.is_typical else _ALLOWED

    def weights(self, cells: Cells) -> Any:
        return self.columns.corners(cells, "numpy").matrix(self.columns.count)


def coarse_fineness(key: str) -> float:
    """Of the columns' lattice along an input, as a share of a run's."""
    return _COARSE.get(key, _COARSE_OTHERS)


def fine_fineness(key: str) -> float:
    """The same for the points at which the probability is worked out."""
    return _FINE.get(key, coarse_fineness(key))


def response_table(
    sampling: Sampling, tiles: TiledSite, executor: Executor, progress: StageProgress
) -> tuple[ResponseTable | None, dict[str, Any]]:
    """A table that agrees with a sample of cells, or None to solve every cell; and the record's entry "sharing"."""
    levels = _LEVELS if sampling.waters > 1 else _LEVELS_OF_ONE_WATER
    return first_to_agree(levels, partial(_attempt, sampling.coarsened(), tiles, executor), progress)


def _attempt(
    sampling: Sampling, tiles: TiledSite, executor: Executor, fineness: float, progress: StageProgress
) -> tuple[ResponseTable, Measured, bool] | None:
    def coarse(key: str) -> float:
        return fineness * coarse_fineness(key)

    def fine(key: str) -> float:
        return max(coarse(key), fine_fineness(key))

    checked = reduce_cells(sampling.ground, _steep_cells(tiles.sample, sampling.waters))
    most_points = min(tiles.solvable, _MOST_FINE_POINTS / sampling.waters)
    points = tiles.vertices(f"table-{fineness:g}-fine", fine, most_points, feeding=True)
    also = [points.cells()] if points else []
    most = WORTH_SHARING * (tiles.soils if sampling.floods else tiles.solvable) - len(checked)
    if not (columns := tiles.vertices(f"table-{fineness:g}", coarse, most, feeding=True, also=also)):
        return None
    table = ResponseTable(sampling, columns, points)
    at_once = max(COLUMNS_AT_ONCE // (columns.count + len(checked)), 1)
    parts = even_parts(sampling.waters, at_once, executor.workers)
    tasks = [partial(_solve_waters, table, checked, waters) for waters in parts]
    list(executor.run(tasks, list(map(len, parts)), part_of(progress, 0.05, 0.95)))
    sample = reduce_cells(sampling.ground, tiles.sample)
    ((errors, doubted),) = executor.run([partial(_sum_up, table, checked, sample)], [1], part_of(progress, 0.95, 1))
    measured = {
        "columns": columns.count * sampling.waters,
        "sample_cells": len(errors),
        **{f"within_{limit}": round(int((errors <= limit).sum()) / max(len(errors), 1), 5) for limit in (0.02, 0.05)},
        "mean_error": round(float(errors.sum()) / max(len(errors), 1), 6),
        "largest_error": round(float(errors.max(initial=0)), 6),
    }
    finer_is_cheaper = (
        fineness not in (_LEVELS[-1], _LEVELS_OF_ONE_WATER[-1])
        and _COST_OF_FINER * columns.count < most
        and doubted * tiles.solvable > _COST_OF_FINER * columns.count
    )
    return table, measured, measured[f"within_{table.allowed_error}"] >= _SHARE_WITHIN and not finer_is_cheaper


def _steep_cells(sample: Cells, waters: int) -> Cells:
    """Some from all over the steeper half of a sample, where the probability is in doubt."""
    steeper = np.argsort(sample.values["slope_deg"], kind="stable")[len(sample) // 2 :]
    count = min(max(_CHECKED_COLUMNS // waters, _FEWEST_CHECKED), len(steeper))
    return sample.take(steeper[((np.arange(count) + 0.5) * len(steeper) / max(count, 1)).astype(int)])


def _solve_waters(table: ResponseTable, checked: Cells, waters: range, halt: Halt) -> None:
    """The `checked` cells are solved along with the columns, since NumPy pays for every pass."""
    columns, points = table.columns, table.points
    if all(columns.file(f"checked-{water}").exists() for water in waters):
        return
    solved = table.sampling.responses(columns.cells().joined(checked), waters, halt)
    cells = points and points.cells()
    weights = cells and table.weights(cells)
    lines = list(columns.lattice.lines(columns.keys()))
    halfway = [Corners.halfway(before, after).matrix(columns.count) for before, _, after in lines]
    for water, responses in zip(waters, solved, strict=True):
        halt.check()
        own = responses[: columns.count]
        least = table.sampling.mean_least(own)
        predicted = [table.sampling.mean_least(table.sampling.between(own, each)) for each in halfway]
        own[:, DOUBT] = np.nan_to_num(vertex_doubt(least, lines, predicted)[0], nan=_UNJUDGED)
        columns.save(water, own)
        if points and cells:
            chances, flooding = table.chances_between(water, cells, weights)
            points.save(water, chances)
            points.save(f"flooding-{water}", flooding)
        columns.save(f"checked-{water}", responses[columns.count :])


def _sum_up(table: ResponseTable, checked: Cells, sample: Cells, halt: Halt) -> tuple[Floats, float]:
    """Sum the points' chances over the waters. Returns the table's error at each of the cells that were checked, and
    the share of the `sample` that it leaves to be solved themselves."""
    sampling, waters = table.sampling, range(table.sampling.waters)
    if points := table.points:
        points.save("sums", sums := np.asarray(sum(map(points.load, waters))))
        sums[:, : sampling.changing_rows] += sum(points.load(f"flooding-{water}") for water in waters)
        points.save("flooded", sums)
    shared = sampling.summary(table.sums_between(checked))
    own = (sampling.chances(water, table.columns.load(f"checked-{water}"), checked)[0] for water in waters)
    errors = abs(shared.probability - sampling.summary(np.asarray(sum(own))).probability) * ~table.is_doubted(shared)
    doubted = table.is_doubted(sampling.summary(table.sums_between(sample.take(np.s_[:_JUDGED_CELLS]))))
    return errors[np.isfinite(errors)], float(doubted.mean())
