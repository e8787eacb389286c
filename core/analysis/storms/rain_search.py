"""Searching for the depth of uniform rain that brings columns down to a given resistance.

Rain is tried on a ladder of depths. An answer lies between a rung that the column was seen to stand and the next, which
it was seen to fail. Guesses only save trials.
"""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Halt
from ...column.columns import Columns
from ...column.engine import kernels
from ...column.forcing import Forcing
from ...column.schedule import DRY_STOPS_H, make_schedule
from ...limits import MOST_STORM_HOURS
from ...rain.series import HOUR_S, Rain, world_record_mm
from ...rain.spatial import POSITION, SOURCE, Record
from ...rain.storm import Storm
from ...scenario.ground import Cells
from ...solver.exact import ColumnModel, ExactSolution

_SIZES = np.array([25, 50, 100, 256])
_WORTH_A_PASS = {"numba": 300, "numpy": 1100}  # a pass has a fixed cost of about so many trials
_ROUNDS = (64, 8, 1)  # without guesses, every 64th column is searched, then every 8th, then all, guided by those before


@dataclass(frozen=True)
class Started:
    """Reduced cells with their water at the start, and their resistances without rain and once rain fills them."""

    cells: Cells
    without_rain: Floats  # the least in a week without rain; NaN if it could not be solved
    saturated: Floats

    @staticmethod
    def of(model: ColumnModel, cells: Cells, halt: Halt) -> "Started":
        an_instant = Forcing(np.array([0, 1 / HOUR_S]), np.zeros(2), warm_up=model.forcing.warm_up)
        solution = ExactSolution(
            replace(model, forcing=an_instant), cells, halt.inner(), keep_water=True, follow_filling=True
        )
        without_rain, _ = solution.rows()
        values = {key: array for key, array in cells.values.items() if key not in (SOURCE, *POSITION)}
        started = Cells(cells.zone, values, solution.water)
        # Sand loses suction stress as it dries. Trials end once they drain, and none gets drier than this.
        no_rain = Forcing(np.append(0.0, DRY_STOPS_H), np.zeros(len(DRY_STOPS_H) + 1))
        left_alone = ExactSolution(_FewMeshes(model.ground, no_rain, model.engine, model.nodes), started, halt.inner())
        _, *later = left_alone.rows()
        without_rain = reduce(np.minimum, later, without_rain)
        without_rain[solution.failed | left_alone.failed] = np.nan
        return Started(started, without_rain, solution.saturated)

    def take(self, chosen: Ints) -> "Started":
        return Started(self.cells.take(chosen), self.without_rain[chosen], self.saturated[chosen])


def ladder(duration_h: float, ratio: float, records: float = 1, least_mm: float = 0.5) -> Forcing:
    """Return a forcing whose sources of rain are the rungs of a ladder, each `ratio` times as deep as the last.

    The first rung has no rain, and the top one `records` times the greatest rain ever measured in that time.
    """
    top = records * world_record_mm(duration_h)
    depths = np.append(0, top / ratio ** np.arange(int(np.log(top / least_mm) / np.log(ratio)), -1, -1))
    rain = Rain(np.array([duration_h]), np.ones(1))
    schedule = make_schedule(Storm(Record(rain, depths[:, None]), dry_tail_h=None), MOST_STORM_HOURS)
    return replace(schedule.forcing, until_draining=True, record_end=None)


class _FewMeshes(ColumnModel):
    """A column model with few sizes of mesh. A search makes many small passes, and on NumPy each size adds to each."""

    def sizes(self, columns: Columns) -> Ints:
        sizes = super().sizes(columns)
        return sizes if self.nodes else _SIZES[np.searchsorted(_SIZES, sizes)]


class RainSearch:
    """A search that brackets each cell's critical rain between a rung that it stands and one that it fails.

    The `model` has a `ladder` for its rain. A cell fails below its `target` resistance.
    """

    def __init__(self, model: ColumnModel, started: Started, target: Floats, halt: Halt) -> None:
        cells = started.cells
        self._model = _FewMeshes(model.ground, model.forcing, model.engine, model.nodes)
        self._cells, self._target, self._halt = cells, target, halt
        self._stands_saturated = started.saturated >= target
        self._depths = model.forcing.source_totals_mm
        self._standing = np.full(len(cells), -1)
        self._failing = np.full(len(cells), len(self._depths))
        self._fs_standing, self._fs_failing = np.zeros((2, len(cells)))

    def from_guesses(self, guess_mm: Floats) -> Floats:
        """Search from guesses, and return the depths: infinite if no rain is enough, and NaN if a trial is unsolved."""
        self._close_in(np.arange(len(guess_mm)), np.searchsorted(self._depths, guess_mm))
        return self._answer()

    def from_neighbours(self, space: Floats, guess_mm: Floats | None = None) -> Floats:
        """Search as `from_guesses` does, with guesses from solved cells that are near in `space`."""
        from scipy.spatial import KDTree

        order = np.random.default_rng(0).permutation(len(space))
        ends = [min(max(len(order) // every, 200), len(order)) for every in _ROUNDS]
        first = order[: ends[0]]
        self._close_in(first, None if guess_mm is None else np.searchsorted(self._depths, guess_mm[first]))
        for known, end in pairwise(ends):
            if end > known:
                nearest = KDTree(space[order[:known]]).query(space[order[known:end]], 3)[1]
                self._close_in(order[known:end], np.sort(self._failing[order[nearest]])[:, 1])
        return self._answer()

    def _answer(self) -> Floats:
        low, high = (self._depths.take(rung, mode="clip") for rung in (self._standing, self._failing))
        share = (self._fs_standing - 1) / np.maximum(self._fs_standing - self._fs_failing, 1e-9)
        depth = np.where(self._failing == 0, 0, np.maximum(low + share * (high - low), 0.01))
        depth[self._failing == len(self._depths)] = np.inf
        return np.where(np.isnan(self._fs_failing), np.nan, depth)

    def _close_in(self, chosen: Ints, guess: Ints | None) -> None:
        """Narrow the brackets to one rung: by ever longer strides from the guess, and then by bisection.

        A pass costs time however few cells are left, so the last cells try several rungs at once.
        """
        stride = 1 if guess is not None else len(self._depths)
        while len(chosen):
            ways = min(max(_WORTH_A_PASS[kernels(self._model.engine).name] // len(chosen), 1), 12)
            low, high, way = self._standing[chosen], self._failing[chosen], np.arange(ways)[:, None]
            if guess is not None:
                rungs = guess + way - ways // 2
                guess = None
            else:
                even = low + (high - low) * (way + 1) // (ways + 1)
                strides = np.cumsum(stride * 2**way, axis=0)
                rungs = np.where(high == len(self._depths), np.minimum(low + strides, even), even)
                rungs = np.where(low < 0, np.maximum(high - strides, even), rungs)
                stride = min(stride * 2**ways, len(self._depths))
            # No rain does worse than fill the soil. A lesser rain could only seem to, by the error of the last step.
            rungs = np.where(self._stands_saturated[chosen] & (high == len(self._depths)), high, rungs)
            own, tried = np.unique([np.tile(chosen, ways), np.clip(rungs, low + 1, high - 1).ravel()], axis=1)
            self._note(own, tried, self._least_fs(own, tried))
            chosen = chosen[self._failing[chosen] - self._standing[chosen] > 1]

    def _least_fs(self, chosen: Ints, rungs: Ints) -> Floats:
        """Return the least resistance under each rung's rain, over the target, or NaN if it cannot be solved."""
        cells = self._cells.take(chosen)
        cells = replace(cells, values={**cells.values, SOURCE: rungs.astype(np.float32)})
        solution = ExactSolution(self._model, cells, self._halt.inner(), limit=self._target[chosen])
        least = reduce(np.minimum, (block[0].min(0) for block in solution.blocks()))
        return np.where(solution.failed, np.nan, least / self._target[chosen])

    def _note(self, cells: Ints, rungs: Ints, fs: Floats) -> None:
        fails = ~(fs >= 1)
        np.minimum.at(self._failing, cells[fails], rungs[fails])
        below = rungs < self._failing[cells]
        np.maximum.at(self._standing, cells[below], rungs[below])
        for rung, its_fs in ((self._failing, self._fs_failing), (self._standing, self._fs_standing)):
            its_fs[cells[rungs == rung[cells]]] = fs[rungs == rung[cells]]
