"""Solving every one of some cells, but identical columns only once."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints, distinct
from ..column.batch import Batch, Halt, mesh_sizes
from ..column.columns import Columns, joined_water
from ..column.forcing import Forcing, Stops
from ..column.mesh import FEWEST_IN_HORIZON
from ..column.refinement import ERROR_ALLOWED, Refinement
from ..column.stability import Cases
from ..column.water_budget import WaterBudget
from ..column.water_numpy import total
from ..rain.series import HOUR_S
from ..scenario.ground import RUN_ON, STRENGTH_KEYS, Cells, GroundModel
from ..site.site import Site
from .reduction import columns_of, strength_of

WATER_TERMS = ("infiltration", "runoff", "outflow", "evaporation", "stored")  # less what came from upslope
_BATCH_NODES = 120_000
_FEW_SIZES = np.array([32, 64, 128, 256])  # for a screening, whose columns are few: each size costs a pass


@dataclass(frozen=True)
class ColumnModel:
    """The soils, the weather and the solver's options: all that is needed to solve a cell, besides the cell."""

    ground: GroundModel
    forcing: Forcing
    engine: str
    nodes: int | None = None

    @staticmethod
    def of(site: Site, engine: str) -> "ColumnModel":
        return ColumnModel(site.ground, site.rain.schedule.forcing, engine, site.scenario.get("nodes"))

    def sizes(self, columns: Columns) -> Ints:
        """Return the number of nodes in each column."""
        if self.nodes:
            return np.full(len(columns), max(self.nodes, FEWEST_IN_HORIZON * len(columns.bottom)))
        sizes = mesh_sizes(columns)
        return _FEW_SIZES[np.searchsorted(_FEW_SIZES, sizes)] if self.ground.is_typical else sizes

    def at_rest(self) -> "ColumnModel":
        """Return the model without any weather. Its only step lasts a second."""
        return replace(self, forcing=Forcing(np.array([0, 1 / HOUR_S]), np.zeros(2)))

    def start(self, columns: Columns, size: int, halt: Halt) -> Batch:
        """Return the columns as a batch at hour 0, after any warm-up."""
        tolerance = None if self.nodes or not self.ground.is_typical else 1
        return Batch(columns, size, self.engine, halt, self.forcing.warm_up, tolerance)


class Solution(Protocol):
    """Cells on their way through the storm. The attributes hold once `rows` is exhausted."""

    failed: Bools
    slip_m: Floats  # at the least resistance; infinite at the base
    water_m: Floats  # by (term, cell), as in WATER_TERMS
    exact: int  # how many cells were solved themselves

    @property
    def water(self) -> Floats | None:
        """`Columns.water` at the end, if it was to be kept."""

    def rows(self) -> Iterator[Floats]:
        """The cells' resistance at each stop in turn."""


class ExactSolution:
    """A `Solution` in which each reduced cell is solved itself.

    With `follow_filling`, `blocks` also gives the room that is left in each column, and `saturated` is its resistance
    when it has none. With a `limit`, all that matters is whether each cell's resistance falls below it.
    """

    def __init__(
        self,
        model: ColumnModel,
        cells: Cells,
        halt: Halt,
        *,
        keep_water: bool = False,
        follow_filling: bool = False,
        limit: Floats | None = None,
    ) -> None:
        self._model, self._cells, self._halt = model, cells, halt
        self._keep_water, self._follow_filling, self._limit = keep_water, follow_filling, limit
        self.exact = len(cells)
        self.failed = np.zeros(len(cells), bool)
        self.slip_m, self.saturated = np.zeros((2, len(cells)), np.float32)
        self.water_m: Floats = np.zeros((len(WATER_TERMS), len(cells)))
        self.water: Floats | None = None
        self._least = np.full(len(cells), np.inf, np.float32)
        self._last: Floats | None = None  # the last stop of the block before, unrefined

    def rows(self) -> Iterator[Floats]:
        for block in self.blocks():
            yield from block[0]

    def blocks(self) -> Iterator[Floats]:
        """For each span of the storm, the resistance and perhaps the room, by (stop, cell)."""
        spans = self._model.forcing.spans()
        groups = self._groups
        running: dict[int, Running] = {}
        places = np.empty(len(self._cells), np.intp)  # of the cells, among those of all groups in turn
        places[np.concatenate([places[:0], *(group[2] for group in groups)])] = np.arange(len(places))
        ends: list[tuple[Ints, Floats]] = []
        for span in spans:
            block = np.empty((1 + self._follow_filling, span.stop - span.start, len(self._cells)), np.float32)
            pending: list[PendingRefinement] = []
            for number in range(len(groups)):
                part = running.pop(number, None) or self._start(number)
                first = places[part.cells[0]]
                pending += self._advance(part, span, block[..., first : first + len(part.cells)])
                if self._keep_water and span.stop == self._model.forcing.record_stops:
                    ends.append((part.cells, part.batch.water()[..., part.owner]))
                if span is spans[-1]:
                    self.failed[part.cells] = part.batch.failed[part.owner]
                else:
                    running[number] = part
                self._halt.share = (span.start + block.shape[1] * (number + 1) / len(groups)) / spans[-1].stop
            block = block.take(places, axis=2)
            self._last = block[:, -1].copy()
            if pending:
                self._refine(pending, span, block[0])
            yield block
        if self._keep_water:
            self.water = joined_water(ends, len(self._cells))

    @cached_property
    def _groups(self) -> list[tuple[Columns, int, Ints, Ints]]:
        return column_groups(self._model, self._cells)

    def _batch(self, group: int) -> Batch:
        """Return a group's columns at hour 0."""
        return self._model.start(*self._groups[group][:2], self._halt)

    def _start(self, group: int) -> "Running":
        batch, (cells, owner) = self._batch(group), self._groups[group][2:]
        cases = batch.cases(owner, strength_of(self._model.ground, self._cells.take(cells)))
        if self._follow_filling:
            full = batch.saturated()
            self.saturated[cells] = full.resistance(full.now(), cases)[0][0]
        return Running(batch, cells, owner, cases)

    def _advance(self, part: "Running", span: slice, block: Floats) -> list["PendingRefinement"]:
        """Solve one part through a span and fill in its `block`. Returns the cells that need refinement, if any."""
        batch, cells, owner, forcing = part.batch, part.cells, part.owner, self._model.forcing
        start = batch.now() if span.start else None
        states, budget = self._run(batch, span)
        resistance, share = batch.resistance(states, part.cases)
        block[0] = resistance
        if self._follow_filling:
            block[1] = self._room(part, budget)
        dried = budget.evaporation + budget.transpiration
        terms = budget.infiltration, budget.runoff - budget.run_on, budget.outflow - budget.inflow, dried
        for sums, term in zip(self.water_m[:-1], terms, strict=True):
            sums[cells] += total(term, float).take(owner)
        if span.start == 0:
            self.water_m[-1, cells] = budget.air[0, owner]
        if span.stop == len(forcing.times_h):
            self.water_m[-1, cells] -= budget.air[-1, owner]
        self._note_slip(cells, resistance, share, batch.columns.depth_m[owner])
        if self._model.nodes:
            return []
        if self._last is not None:
            resistance = np.vstack([self._last[0, cells], resistance])
        bar = np.where(batch.failed[owner], -np.inf, self._least[cells] * np.float32(1 - ERROR_ALLOWED))
        if self._limit is not None:
            bar = np.where(self._least[cells] < self._limit[cells], -np.inf, np.minimum(bar, self._limit[cells]))
        refinement = self._refinement(span)
        cases, windows = refinement.cases_to_refine(resistance, share, bar, budget, owner)
        if not len(cases):
            return []
        columns = owner[cases]
        states = states[columns] if start is None else np.hstack([start[columns], states[columns]])
        return [PendingRefinement(cells[cases], windows, refinement.water(batch.twin(columns), states, windows))]

    def _refinement(self, span: slice) -> Refinement:
        return Refinement(self._model.forcing, span, timed=self._limit is None)

    def _run(self, batch: Batch, span: slice) -> tuple[Floats, WaterBudget]:
        return batch.run(self._model.forcing, span)

    def _stops(self, chosen: Ints, span: slice) -> Stops:
        cells = self._cells.take(chosen)
        return self._model.forcing.stops(span, cells.rain_place, cells.values.get(RUN_ON))

    def _note_slip(self, cells: Ints, resistance: Floats, share: Floats, depth_m: Floats) -> None:
        worst = resistance.argmin(0), np.arange(len(cells))
        lower = resistance[worst] < self._least[cells]
        slip = np.where(share[worst] < 1, share[worst] * depth_m, np.inf)
        self._least[cells[lower]], self.slip_m[cells[lower]] = resistance[worst][lower], slip[lower]

    def _room(self, part: "Running", budget: WaterBudget) -> Floats:
        before = np.zeros(len(part.batch.columns), np.float32)
        if self._last is not None:
            before[part.owner] = self._last[1, part.cells]
        return budget.room(before)[:, part.owner]

    def _refine(self, pending: list["PendingRefinement"], span: slice, resistance: Floats) -> None:
        """Solve the pending cells of all parts again, finely, and correct `resistance` in place.

        The first solution is the one that goes on. It also gives the water balance and the slip's depth.
        """
        model, chosen = self._model, np.concatenate([part.cells for part in pending])
        places = np.split(np.arange(len(chosen)), np.cumsum([len(part.cells) for part in pending[:-1]], dtype=np.int64))
        water = joined_water([(own, part.water) for own, part in zip(places, pending, strict=True)], len(chosen))
        cells = replace(self._cells.take(chosen), water=water)
        windows = np.hstack([part.windows for part in pending])
        inputs = columns_of(model.ground, cells), strength_of(model.ground, cells), self._stops(chosen, span)
        fine = self._refinement(span).solve(*inputs, windows, model.engine, self._halt)[0, -len(resistance) :]
        resistance[:, chosen] = np.where(np.isnan(fine), resistance[:, chosen], fine)


@dataclass(frozen=True)
class PendingRefinement:
    """Cells whose least resistance needs a finer solution, each with its window of stops."""

    cells: Ints
    windows: Ints
    water: Floats  # at the start of the window


@dataclass(frozen=True)
class Running:
    """A batch on its way through the storm, with its cells, each cell's column (`owner`) and their strengths."""

    batch: Batch
    cells: Ints
    owner: Ints
    cases: Cases


def column_groups(model: ColumnModel, cells: Cells, in_order: bool = False) -> list[tuple[Columns, int, Ints, Ints]]:
    """Group the cells' distinct columns into batches with one mesh size and similar soils.

    Each group is a tuple of the columns, the mesh size, the indices of their cells, and each cell's column.

    With `in_order`, each cell has a column of its own, and they keep their order within a size.
    """
    if not len(cells):
        return []
    # With a dry density, the specific gravity sets the void ratio, and so the water.
    dense = any(soil.has(cells, "dry_density_g_cm3") for soil in model.ground.horizons)
    wet = [
        values
        for key, values in cells.values.items()
        if key not in STRENGTH_KEYS or (dense and key == "specific_gravity")
    ]
    first, which = distinct(cells.zone, *wet) if cells.water is None and not in_order else (np.arange(len(cells)),) * 2
    columns = columns_of(model.ground, cells.take(first))
    sizes = model.sizes(columns)
    within_size = first if in_order else columns.shape[0]
    order = np.argsort(sizes * (len(cells) + len(columns.shapes)) + within_size)  # which is faster than lexsort
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    owner = rank[which]
    by_column = np.argsort(owner)
    owner = owner[by_column]
    groups: list[tuple[Columns, int, Ints, Ints]] = []
    for alike in np.split(np.arange(len(order)), np.flatnonzero(np.diff(sizes[order])) + 1):
        size = int(sizes[order[alike[0]]])
        for part in np.array_split(alike, -(-len(alike) // max(_BATCH_NODES // size, 512))):
            its = slice(*np.searchsorted(owner, [part[0], part[-1] + 1]))
            groups.append((columns.take(order[part]), size, by_column[its], owner[its] - part[0]))
    return groups


def unsolved_advice(ground: GroundModel) -> str:
    if any(zone["conductivity"] in ("vgm", "mualem") for soil in ground.horizons for zone in soil.zones):
        return 'Plain VGM stalls near saturation when n is small: use conductivity = "modified_vgm".'
    return "Check the soil's values, or try another [solver] nodes."
