"""The response table: the solved responses of a few columns, which all cells share.

Its columns are the vertices of a coarse lattice, solved once for each draw of the hydraulic inputs (see `sampling`).
Resistance is smooth, so it is interpolated between them. The probability is not, so it is worked out at the *points* of
a second, much finer lattice, which needs no further solutions.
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
from ...solver.shared.vertices import (
    WORTH_SHARING,
    Measured,
    Vertices,
    even_parts,
    first_to_agree,
    vertex_error_estimate,
)
from ...solver.tiles import TiledSite
from .sampling import ERROR_ESTIMATE, Sampling, Summary

COLUMNS_AT_ONCE = 40_000
# The fineness along each input, relative to a run's lattice. The probability rises within a few degrees of slope, but
# the spreads blur the other inputs.
_COARSE = {"cos2": 0.25, "soil_depth_m": 0.125, "lateral_m_s": 0.1, **dict.fromkeys(STRENGTH_KEYS, 0.5)}
_COARSE_OTHERS = 0.3
_FINE = {"cos2": 5, "soil_depth_m": 0.3, "lateral_m_s": 0.2, **dict.fromkeys(STRENGTH_KEYS, 2)}
_LEVELS, _LEVELS_OF_ONE_DRAW = (1.0, 1.7, 3.0), (5.0, 8.0, 14.0)
_CHECKED_COLUMNS, _FEWEST_CHECKED = 768, 24  # each checked cell takes one column for every draw
_MOST_FINE_POINTS = 4_000_000  # for all draws together
_ALLOWED, _ALLOWED_ON_TYPICAL_GROUND = 0.02, 0.05  # the error of a probability
# On typical ground the estimate is a mean over many draws and overstates the error, so it is allowed more.
_MOST_ERROR_ESTIMATE = 0.01
_SHARE_WITHIN = 0.99
_JUDGED_CELLS = 500
_UNJUDGED = 0.05  # the error estimate of a column that no neighbours predict
_COST_OF_FINER = 4  # times the columns


@dataclass(frozen=True)
class ResponseTable:
    """The responses of each draw at the `columns`, and the chances that follow from them at the `points`.

    `points` is None if they would be too many. Each cell's chances then come from its own interpolated responses.
    """

    sampling: Sampling
    columns: Vertices
    points: Vertices | None
    only_for_overflow: bool = False  # if so, every cell is solved exactly, and the table only gives its run-on

    def responses(self, draw: int) -> Floats:
        """Return one draw's responses, by (column, row)."""
        return self.columns.load(draw)

    def chances_between(self, draw: int, cells: Cells, weights: Any) -> tuple[Floats, Floats]:
        """Return one draw's `Sampling.chances` for reduced cells, given their sparse `weights` among the columns."""
        return self.sampling.chances(draw, self.sampling.between(self.responses(draw), weights), cells)

    def sums_between(self, cells: Cells) -> Floats:
        """Return the chances of reduced cells without run-on, summed over all draws."""
        weights = self.weights(cells)
        return np.asarray(
            sum(self.chances_between(draw, cells, weights)[0] for draw in range(self.sampling.draw_count))
        )

    def needs_exact_solve(self, summary: Summary) -> Bools:
        """Return which cells cannot be taken from the table, usually because their error estimate is too large."""
        most = _ALLOWED_ON_TYPICAL_GROUND if self.sampling.ground.is_typical else _MOST_ERROR_ESTIMATE
        return ~(summary.error_estimate <= most) | self.only_for_overflow

    @property
    def allowed_error(self) -> float:
        return _ALLOWED_ON_TYPICAL_GROUND if self.sampling.ground.is_typical else _ALLOWED

    def weights(self, cells: Cells) -> Any:
        return self.columns.corners(cells, "numpy").matrix(self.columns.count)


def coarse_fineness(key: str) -> float:
    """Return the fineness of the columns' lattice along an input, as a share of a run's."""
    return _COARSE.get(key, _COARSE_OTHERS)


def fine_fineness(key: str) -> float:
    """Return the fineness, along an input, of the points at which the probability is worked out."""
    return _FINE.get(key, coarse_fineness(key))


def response_table(
    sampling: Sampling, tiles: TiledSite, executor: Executor, progress: StageProgress
) -> tuple[ResponseTable | None, dict[str, Any]]:
    """Return a table that agrees with a sample of cells, or None to solve every cell; and the record's "sharing"."""
    levels = _LEVELS if sampling.draw_count > 1 else _LEVELS_OF_ONE_DRAW
    return first_to_agree(levels, partial(_attempt, sampling.coarsened(), tiles, executor), progress)


def _attempt(
    sampling: Sampling, tiles: TiledSite, executor: Executor, fineness: float, progress: StageProgress
) -> tuple[ResponseTable, Measured, bool] | None:
    def coarse(key: str) -> float:
        return fineness * coarse_fineness(key)

    def fine(key: str) -> float:
        return max(coarse(key), fine_fineness(key))

    checked = reduce_cells(sampling.ground, _steep_cells(tiles.sample, sampling.draw_count))
    most_points = min(tiles.solvable, _MOST_FINE_POINTS / sampling.draw_count)
    points = tiles.vertices(f"table-{fineness:g}-fine", fine, most_points, feeding=True)
    also = [points.cells()] if points else []
    most = WORTH_SHARING * (tiles.soils if sampling.floods else tiles.solvable) - len(checked)
    if not (columns := tiles.vertices(f"table-{fineness:g}", coarse, most, feeding=True, also=also)):
        return None
    table = ResponseTable(sampling, columns, points)
    at_once = max(COLUMNS_AT_ONCE // (columns.count + len(checked)), 1)
    parts = even_parts(sampling.draw_count, at_once, executor.workers)
    tasks = [partial(_solve_draws, table, checked, draws) for draws in parts]
    list(executor.run(tasks, list(map(len, parts)), part_of(progress, 0.05, 0.95)))
    sample = reduce_cells(sampling.ground, tiles.sample)
    ((errors, exact_share),) = executor.run([partial(_sum_up, table, checked, sample)], [1], part_of(progress, 0.95, 1))
    measured = {
        "columns": columns.count * sampling.draw_count,
        "sample_cells": len(errors),
        **{f"within_{limit}": round(int((errors <= limit).sum()) / max(len(errors), 1), 5) for limit in (0.02, 0.05)},
        "mean_error": round(float(errors.sum()) / max(len(errors), 1), 6),
        "largest_error": round(float(errors.max(initial=0)), 6),
    }
    finer_is_cheaper = (
        fineness not in (_LEVELS[-1], _LEVELS_OF_ONE_DRAW[-1])
        and _COST_OF_FINER * columns.count < most
        and exact_share * tiles.solvable > _COST_OF_FINER * columns.count
    )
    return table, measured, measured[f"within_{table.allowed_error}"] >= _SHARE_WITHIN and not finer_is_cheaper


def _steep_cells(sample: Cells, draw_count: int) -> Cells:
    """Pick cells evenly from the steeper half of a sample, where failure is uncertain."""
    steeper = np.argsort(sample.values["slope_deg"], kind="stable")[len(sample) // 2 :]
    count = min(max(_CHECKED_COLUMNS // draw_count, _FEWEST_CHECKED), len(steeper))
    return sample.take(steeper[((np.arange(count) + 0.5) * len(steeper) / max(count, 1)).astype(np.int64)])


def _solve_draws(table: ResponseTable, checked: Cells, draws: range, halt: Halt) -> None:
    """Solve and save the table for some draws. The `checked` cells join the same batch, since every pass costs time."""
    columns, points = table.columns, table.points
    if all(columns.file(f"checked-{draw}").exists() for draw in draws):
        return
    solved = table.sampling.responses(columns.cells().joined(checked), draws, halt)
    cells = points and points.cells()
    weights = cells and table.weights(cells)
    lines = list(columns.lattice.lines(columns.keys()))
    halfway = [Corners.halfway(before, after).matrix(columns.count) for before, _, after in lines]
    for draw, responses in zip(draws, solved, strict=True):
        halt.check()
        own = responses[: columns.count]
        least = table.sampling.mean_least(own)
        predicted = [table.sampling.mean_least(table.sampling.between(own, each)) for each in halfway]
        own[:, ERROR_ESTIMATE] = np.nan_to_num(vertex_error_estimate(least, lines, predicted)[0], nan=_UNJUDGED)
        columns.save(draw, own)
        if points and cells:
            chances, flooding = table.chances_between(draw, cells, weights)
            points.save(draw, chances)
            points.save(f"flooding-{draw}", flooding)
        columns.save(f"checked-{draw}", responses[columns.count :])


def _sum_up(table: ResponseTable, checked: Cells, sample: Cells, halt: Halt) -> tuple[Floats, float]:
    """Sum the points' chances over the draws, and judge the table.

    Returns its error at each of the `checked` cells, and the share of the `sample` that needs an exact solve.
    """
    sampling, draws = table.sampling, range(table.sampling.draw_count)
    if points := table.points:
        points.save("sums", sums := np.asarray(sum(map(points.load, draws))))
        sums[:, : sampling.changing_rows] += sum(points.load(f"flooding-{draw}") for draw in draws)
        points.save("flooded", sums)
    shared = sampling.summary(table.sums_between(checked))
    own = (sampling.chances(draw, table.columns.load(f"checked-{draw}"), checked)[0] for draw in draws)
    errors = abs(shared.probability - sampling.summary(np.asarray(sum(own))).probability) * ~table.needs_exact_solve(
        shared
    )
    exact = table.needs_exact_solve(sampling.summary(table.sums_between(sample.take(np.s_[:_JUDGED_CELLS]))))
    return errors[np.isfinite(errors)], int(exact.sum()) / max(len(exact), 1)
