"""How columns respond to a storm. Their water is solved once, and any strength can then be tried on it."""

from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np

from ..arrays import Floats, Ints
from ..column.batch import Batch, Halt, mesh_sizes
from ..column.columns import Columns, joined_water
from ..column.forcing import Forcing
from ..column.planes import Planes
from ..column.water_budget import WaterBudget
from ..column.water_numpy import total
from ..rain.series import HOUR_S
from ..scenario.ground import RUN_ON, Cells, GroundModel
from .exact import ColumnModel, column_groups
from .reduction import strength_of

FREE_KEYS = ("cohesion_kpa", "friction_deg", "root_cohesion_kpa")  # those that may change afterwards
Moment = Literal["start", "worst", "saturated"]
_FEW_SIZES = np.array([20, 64, 128])
_COARSE_TOLERANCE = 8
_OVERFLOWS_MM = 0.1
_LEAST_SHARE = 0.02  # of the run-on, which must have arrived for a column's room to count


class CoarseModel(ColumnModel):
    """A cheaper model for the columns of a lookup table: fewer nodes, few mesh sizes, and longer steps."""

    def sizes(self, columns: Columns) -> Ints:
        return _FEW_SIZES.take(np.searchsorted(_FEW_SIZES, 0.15 * mesh_sizes(columns)), mode="clip")

    def start(self, columns: Columns, size: int, halt: Halt) -> Batch:
        return Batch(columns, size, self.engine, halt, self.forcing.warm_up, _COARSE_TOLERANCE)


class Response:
    """The response of reduced cells to a storm, from which their resistance follows for any strength.

    The last axis of each array is the cell's.

    `series` has the least resistance, at the cells' own strength, up to each of the stops `ends` and since the one
    before. `room_mm` is the run-on that would fill a column, or minus what it turns away if it is full without any.
    `spare_mm` is the run-on that it would keep from the cells below, or minus its own overflow.

    After the stop `watched_until`, a column that only drains is left as it is, since it can get no worse.
    """

    def __init__(
        self, model: ColumnModel, cells: Cells, halt: Halt, ends: Ints | None = None, watched_until: int = 0,
        keep_start: bool = False, with_saturated: bool = False,
    ) -> None:  # fmt: skip
        self._model, self._cells, self._halt, self._watched_until = model, cells, halt, watched_until
        self._ends = np.zeros(0, np.int64) if ends is None else ends
        self.failed = np.zeros(len(cells), bool)
        self.series = np.full((len(self._ends), len(cells)), np.inf, np.float32)
        self.least = np.empty(len(cells), np.float32)
        self.room_mm, self.spare_mm = np.zeros((2, len(cells)), np.float32)
        self._groups: list[tuple[Ints, dict[Moment, Planes]]] = []
        self._starts: list[tuple[Ints, Floats]] = []
        for columns, size, own, owner in column_groups(model, cells):
            batch = model.start(columns, size, halt)
            if keep_start:
                self._starts.append((own, batch.water()[..., owner]))
            self._go_through(batch, own, owner, with_saturated)
            halt.share += 0.5 * len(own) / len(cells)

    def resistance(self, values: list[Floats], moment: Moment = "worst") -> Floats:
        """Return each cell's resistance with the strengths `values`, which are as from `free_values`.

        By default it is the least in the storm.
        """
        cohesion, friction_deg, roots = values
        strength = [each.astype(np.float32) for each in (cohesion, np.tan(np.radians(friction_deg)), roots)]
        found = np.empty(len(self.failed), np.float32)
        for own, planes in self._groups:
            found[own] = planes[moment].least(*(each.take(own, -1) for each in strength))
        return found

    def started(self) -> Cells:
        """The cells with their water at hour 0, if that was kept."""
        return replace(self._cells, water=joined_water(self._starts, len(self._cells)))

    def under_run_on(self, chosen: Ints, run_on_mm: Floats) -> "Response":
        """Return the response of the chosen cells with that run-on, solved from the start that was kept."""
        model = replace(self._model, forcing=replace(self._model.forcing, warm_up=None))
        cells = self.started().take(chosen)
        cells = replace(cells, values={**cells.values, RUN_ON: run_on_mm})
        return Response(model, cells, self._halt.inner(), self._ends, self._watched_until)

    def _go_through(self, batch: Batch, own: Ints, owner: Ints, with_saturated: bool) -> None:
        forcing = self._model.forcing
        cases = batch.cases(owner, strength_of(self._model.ground, self._cells.take(own)))
        worst = batch.planes(batch.now(), cases)[0]
        by_moment: dict[Moment, Planes] = {"start": worst}
        if with_saturated:
            by_moment["saturated"] = batch.planes(batch.saturated().now(), cases)[0]
        filling = _Filling(forcing, batch.columns)
        series = self.series[:, own]
        last_watched = max(self._watched_until, int(np.flatnonzero(forcing.rain_mm).max(initial=1)))
        edges = {last_watched + 1, len(forcing.times_h), *(span.start for span in forcing.spans())}
        draining = replace(forcing, until_draining=True)
        for span in (slice(*pair) for pair in pairwise(sorted(edges))):
            states, budget = batch.run(draining if span.start > last_watched else forcing, span)
            planes, by_stop = batch.planes(states, cases)
            worst = worst.or_worse(planes)
            filling.add(span, budget)
            for band, resistance in zip(
                self._ends.searchsorted(np.arange(span.start, span.stop)), by_stop, strict=True
            ):
                if band < len(series):
                    np.minimum(series[band], resistance, out=series[band])
        self._groups.append((own, by_moment | {"worst": worst}))
        self.failed[own], self.series[:, own], self.least[own] = batch.failed[owner], series, worst.resistance.min(0)
        self.room_mm[own], self.spare_mm[own] = filling.room_mm[owner], filling.spare_mm[owner]


def water_at_the_start(model: ColumnModel, cells: Cells, halt: Halt) -> Floats | None:
    """`Columns.water` of reduced cells after the warm-up, or None if any cannot be solved."""
    parts = []
    for columns, size, own, owner in column_groups(model, cells):
        if (batch := model.start(columns, size, halt)).failed.any():
            return None
        parts.append((own, batch.water()[..., owner]))
    return joined_water(parts, len(cells))


class _Filling:
    """Follows how near some columns come to overflowing, span by span.

    What a column sheds through its soil reaches the next one too. Lateral drainage allows for that only in a steady
    state, so the seepage counts against the spare room for as far as the column is still storing its rain.
    """

    def __init__(self, forcing: Forcing, columns: Columns) -> None:
        self._forcing, self._places = forcing, columns.rain_place
        self._arrived, self._overflow, self._turned_away, self._seepage = np.zeros((4, len(columns)))
        self._base_m_h = HOUR_S * np.nan_to_num(columns.base_ks_m_s, nan=np.inf)
        self._fills_at = np.full(len(columns), 1e4)

    def add(self, span: slice, budget: WaterBudget) -> None:
        shares = self._forcing.run_on_mm(span, self._places, np.ones(len(self._arrived))).T
        arrived = self._arrived + shares.cumsum(0)
        counts = (shares > 0) & (arrived > _LEAST_SHARE)
        fills_at = np.where(counts, 1000 * budget.air / np.maximum(arrived, _LEAST_SHARE), np.inf)
        self._arrived, self._fills_at = arrived[-1], np.minimum(self._fills_at, fills_at.min(0))
        hours = np.diff(self._forcing.times_h, prepend=-1e-9)[span, None]
        seepage = np.maximum(budget.outflow - hours * self._base_m_h, 0)
        stored_share = np.maximum(1 - budget.outflow / np.maximum(budget.infiltration + budget.runoff, 1e-9), 0)
        self._seepage += 1000 * total(seepage * stored_share, float)
        self._overflow += 1000 * total(budget.runoff, float)
        self._turned_away += 1000 * total(budget.runoff * budget.is_full(), float)

    @property
    def room_mm(self) -> Floats:
        return self._fills_at - self._turned_away

    @property
    def spare_mm(self) -> Floats:
        return np.where(self._overflow > _OVERFLOWS_MM, -self._overflow, self._fills_at) - self._seepage


def free_values(ground: GroundModel, cells: Cells) -> list[Floats]:
    """Return the cells' values of FREE_KEYS. Cohesion and friction are by (horizon, cell)."""
    by_horizon = [np.array([soil.value(cells, key) for soil in ground.horizons]) for key in FREE_KEYS[:2]]
    return [*by_horizon, ground.top.value(cells, FREE_KEYS[2])]
