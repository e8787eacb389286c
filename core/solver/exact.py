"""Solving every one of some cells, but identical columns only once."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import ClassVar, Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints, distinct
from ..column import refinement
from ..column.batch import Batch, Halt, mesh_sizes
from ..column.columns import Columns, joined_water
from ..column.forcing import Forcing
from ..column.mesh import FEWEST_IN_HORIZON
from ..column.stability import Cases
from ..column.water_budget import WaterBudget
from ..column.water_numpy import total
from ..rain.series import HOUR_S
from ..scenario.ground import STRENGTH_KEYS, Cells, GroundModel
from ..site.site import Site
from .reduction import columns_of, strength_of

WATER_TERMS = ("infiltration", "runoff", "outflow", "stored")
_BATCH_NODES = 120_000


@dataclass(frozen=True)
class ColumnModel:
    """All that solving a cell takes, but the cell."""

    ROWS_ARE_STOPS: ClassVar[bool] = True  # of a `Solution`

    ground: GroundModel
    forcing: Forcing
    engine: str
    nodes: int | None = None
    refined: bool = field(default=False, kw_only=True)  # for the columns whose first solution is in doubt

    @staticmethod
    def of(site: Site, engine: str) -> "ColumnModel":
        return ColumnModel(site.ground, site.rain.schedule.forcing, engine, site.scenario.get("nodes"))

    def sizes(self, columns: Columns) -> Ints:
        """The number of nodes in each."""
        if self.nodes:
            return np.full(len(columns), max(self.nodes, FEWEST_IN_HORIZON * len(columns.bottom)))
        return refinement.finer_sizes(mesh_sizes(columns)) if self.refined else mesh_sizes(columns)

    @property
    def refines(self) -> bool:
        return not (self.nodes or self.refined)

    @property
    def row_count(self) -> int:
        """Of a `Solution`."""
        return len(self.forcing.times_h)

    def solve(self, cells: Cells, halt: Halt) -> "Solution":
        """Of reduced cells."""
        return ExactSolution(self, cells, halt)

    def start(self, columns: Columns, size: int, halt: Halt) -> Batch:
        """The columns at hour 0."""
        tolerance = refinement.TOLERANCE_SCALE if self.refined else 1
        return Batch(columns, size, self.engine, halt, self.forcing.warm_up, tolerance)


class Solution(Protocol):
    """Cells on their way through the storm. The attributes hold once `rows` is exhausted."""

    failed: Bools
    slip_m: Floats  # at the least resistance; infinite at the base
    water_m: Floats  # by (term, cell), as in WATER_TERMS
    exact: int  # how many cells were solved themselves

    def rows(self) -> Iterator[Floats]:
        """The cells' resistance at each stop in turn."""


class ExactSolution:
    """A `Solution` of reduced cells. With `keep_water`, `water` is their `Columns.water` at the end.

    With `follow_filling`, `blocks` also gives the room that is left in each column, and `brimful` is its resistance
    when it has none.
    """

    def __init__(
        self, model: ColumnModel, cells: Cells, halt: Halt, keep_water: bool = False, follow_filling: bool = False
    ) -> None:
        self._model, self._cells, self._halt = model, cells, halt
        self._keep_water, self._follow_filling = keep_water, follow_filling
        self.exact = len(cells)
        self.failed = np.zeros(len(cells), bool)
        self.slip_m, self.brimful = np.zeros((2, len(cells)), np.float32)
        self.water_m: Floats = np.zeros((len(WATER_TERMS), len(cells)))
        self.water: Floats | None = None
        self._least = np.full(len(cells), np.inf, np.float32)
        self._last: Floats | None = None  # the last stop of the block before

    def rows(self) -> Iterator[Floats]:
        for block in self.blocks():
            yield from block[0]

    def blocks(self) -> Iterator[Floats]:
        """For each span of the storm, the resistance and perhaps the room, by (stop, cell)."""
        spans = self._model.forcing.spans()
        groups = column_groups(self._model, self._cells)
        running: dict[int, _Running] = {}
        ends: list[tuple[Ints, Floats]] = []
        for span in spans:
            block = np.empty((1 + self._follow_filling, span.stop - span.start, len(self._cells)), np.float32)
            least_before, slip_before = self._least.copy(), self.slip_m.copy()
            doubted: list[tuple[Ints, Floats]] = []
            for number, group in enumerate(groups):
                part = running.pop(number, None) or self._start(*group)
                doubted += self._advance(part, span, block)
                if span is spans[-1]:
                    self.failed[part.cells] = part.batch.failed[part.owner]
                    self.water_m[-1, part.cells] -= part.batch.air_m()[part.owner]
                    ends += [(part.cells, part.batch.water()[..., part.owner])] if self._keep_water else []
                else:
                    running[number] = part
                self._halt.share = (span.start + block.shape[1] * (number + 1) / len(groups)) / spans[-1].stop
            if doubted:
                self._refine(doubted, span, block, least_before, slip_before)
            self._last = block[:, -1].copy()
            yield block
        if self._keep_water:
            self.water = joined_water(ends, len(self._cells))

    def _start(self, columns: Columns, size: int, cells: Ints, owner: Ints) -> "_Running":
        batch = self._model.start(columns, size, self._halt)
        self.water_m[-1, cells] = batch.air_m()[owner]
        cases = batch.cases(owner, strength_of(self._model.ground, self._cells.take(cells)))
        if self._follow_filling and not self._model.refined:
            full = batch.brimful()
            self.brimful[cells] = full.resistance(full.now(), cases)[0][0]
        return _Running(batch, cells, owner, cases)

    def _advance(self, part: "_Running", span: slice, block: Floats) -> list[tuple[Ints, Floats]]:
        """Fill in the part's cells. Returns any that are in doubt, with their water before the span."""
        batch, cells, owner, forcing = part.batch, part.cells, part.owner, self._model.forcing
        start = batch.now()
        states, budget = batch.run(forcing, span)
        resistance, share = batch.resistance(states, part.cases)
        block[0][:, cells] = resistance
        if self._follow_filling:
            block[1][:, cells] = self._room(part, budget, span)
        self.water_m[:-1, cells] += np.array([total(term.astype(float)) for term in budget[:-1]])[:, owner]
        least, worst = resistance.min(0), (resistance.argmin(0), np.arange(len(cells)))
        slip = np.where(share[worst] < 1, share[worst] * batch.columns.depth_m[owner], np.inf)
        lower = least < self._least[cells]
        self._least[cells[lower]], self.slip_m[cells[lower]] = least[lower], slip[lower]
        if not self._model.refines:
            return []
        before = resistance[0] if self._last is None else self._last[0, cells]
        settled = budget.settled()[:, owner]
        doubted = refinement.may_be_too_high(resistance, before, self._least[cells], settled, forcing.hours(span))
        doubted &= ~batch.failed[owner]
        if not doubted.any():
            return []
        return [(cells[doubted], batch.twin(owner[doubted]).water(start[owner[doubted]]))]

    def _room(self, part: "_Running", budget: WaterBudget, span: slice) -> Floats:
        soakable = part.batch.columns.ks_m_s[0] * HOUR_S * self._model.forcing.hours(span)[:, None]
        before = np.zeros(len(part.batch.columns), np.float32)
        if self._last is not None:
            before[part.owner] = self._last[1, part.cells]
        return budget.room(before, soakable)[:, part.owner]

    def _refine(
        self, doubted: list[tuple[Ints, Floats]], span: slice, block: Floats, least_before: Floats, slip_before: Floats
    ) -> None:
        """Solve the span again for those cells, finely. The first solution goes on, and keeps the water balance."""
        chosen, forcing = np.concatenate([cells for cells, _ in doubted]), self._model.forcing
        cells = self._cells.take(chosen)
        if span.start or forcing.warm_up:
            places = np.split(np.arange(len(chosen)), np.cumsum([len(own) for own, _ in doubted[:-1]], dtype=int))
            starts = [(place, water) for place, (_, water) in zip(places, doubted, strict=True)]
            cells = replace(cells, water=joined_water(starts, len(chosen)))
        model = replace(self._model, forcing=forcing.during(span), refined=True)
        fine = ExactSolution(model, cells, self._halt.inner(), follow_filling=self._follow_filling)
        found = np.concatenate(list(fine.blocks()), axis=1)[:, -block.shape[1] :, ~fine.failed]
        chosen, least = chosen[~fine.failed], found[0].min(0)
        block[:, :, chosen] = found
        self.slip_m[chosen] = np.where(least < least_before[chosen], fine.slip_m[~fine.failed], slip_before[chosen])
        self._least[chosen] = np.minimum(least, least_before[chosen])


@dataclass(frozen=True)
class _Running:
    batch: Batch
    cells: Ints
    owner: Ints
    cases: Cases


def column_groups(model: ColumnModel, cells: Cells) -> list[tuple[Columns, int, Ints, Ints]]:
    """Batches with one size and like tables: the columns, that size, their cells, and each cell's column."""
    if not len(cells):
        return []
    # With a dry density, the specific gravity sets the void ratio, and so the water.
    dense = any(soil.has(cells, "dry_density_g_cm3") for soil in model.ground.horizons)
    wet = [
        values
        for key, values in cells.values.items()
        if key not in STRENGTH_KEYS or (dense and key == "specific_gravity")
    ]
    first, which = distinct(cells.zone, *wet) if cells.water is None else (np.arange(len(cells)),) * 2
    columns = columns_of(model.ground, cells.take(first))
    sizes = model.sizes(columns)
    order = np.lexsort((columns.shape[0], sizes))
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    by_column = np.argsort(rank[which])
    owner = rank[which][by_column]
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
