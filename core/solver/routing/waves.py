"""Solving a hillside wave by wave. What a wave sheds between two stops, the next gets evenly in the same time.

Only the water goes by waves. Starts, stability and refinement go by whole batches, as they do without routing.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Batch, Halt, Part
from ...column.columns import Columns
from ...column.exchange import LAYERS
from ...column.forcing import Forcing, Stops
from ...column.water_budget import WaterBudget
from ..exact import ColumnModel, ExactSolution, PendingRefinement, Running, column_groups
from .hillside import Hillside


class WaveSolution(ExactSolution):
    """The `ExactSolution` of a hillside's cells that have soil, with water routed between them."""

    def __init__(self, model: ColumnModel, hillside: Hillside, halt: Halt, keep_water: bool) -> None:
        self._hillside, self._soils = hillside, np.flatnonzero(hillside.has_soil)
        super().__init__(model, hillside.cells.take(self._soils), halt, keep_water=keep_water)
        self._shed, self._rain_place = _Shed(hillside), hillside.cells.rain_place
        self._batches: dict[int, Batch] = {}  # these three by group
        self._parts: dict[int, list[Part]] = defaultdict(list)
        self._arriving: dict[int, list[Floats]] = defaultdict(list)
        self._done: Iterator[int] = iter(())  # the groups, as they get through the span
        self._pending_arriving: list[Floats] = []
        self.arrivals: list[Floats] = []  # at the hillside's last cell, by span from the warm-up's first

    def blocks(self) -> Iterator[Floats]:
        if self._model.forcing.warm_up:
            warm_up = self._model.forcing.warm_up.for_routing()
            for span in warm_up.spans():
                for group in self._downhill(warm_up, span):
                    self._batch(group).join(self._parts.pop(group))
                    del self._arriving[group]
        try:
            yield from super().blocks()
        finally:
            self._done = iter(())  # it refers to this object, which would otherwise outlive its tile

    @cached_property
    def _groups(self) -> list[tuple[Columns, int, Ints, Ints]]:
        """The column groups, in the order in which the waves finish them."""
        return sorted(column_groups(self._model, self._cells, in_order=True), key=lambda group: group[2][-1])

    @cached_property
    def _pieces(self) -> list[list[tuple[int, Ints]]]:
        """For each wave, the groups that hold some of its cells, each with the columns of those cells."""
        ends = [wave.stop for wave in self._hillside.waves]
        pieces: list[list[tuple[int, Ints]]] = [[] for _ in ends]
        for group, (_, _, cells, _) in enumerate(self._groups):
            waves, firsts = np.unique(np.searchsorted(ends, self._soils[cells], "right"), return_index=True)
            for wave, columns in zip(waves, np.split(np.arange(len(cells)), firsts[1:]), strict=True):
                pieces[wave].append((group, columns))
        return pieces

    def _batch(self, group: int) -> Batch:
        if group not in self._batches:
            self._batches[group] = Batch(*self._groups[group][:2], self._model.engine, self._halt)
        return self._batches[group]

    def _downhill(self, forcing: Forcing, span: slice) -> Iterator[int]:
        """Take the waves through a span, and yield each group once all of its parts have gone through."""
        hours, has_soil = forcing.hours(span).astype(np.float32)[:, None], self._hillside.has_soil
        self._shed.clear(len(hours))
        for number, wave in enumerate(self._hillside.waves):
            depths = self._shed.arriving(number)
            rates = depths / hours
            stops = self._stops_with(forcing, span, wave, rates)
            if len(bare := np.flatnonzero(~has_soil[wave])):  # rock sheds over its surface all that it gets
                runoff = depths[bare].sum(2) + stops.rates[bare, :, 1] * hours[:, 0]
                depths[bare] = runoff[..., None] * (np.arange(LAYERS + 1) == LAYERS)
            done = []
            for group, columns in self._pieces[number]:
                cells = self._groups[group][2]
                own = self._soils[cells[columns]] - wave.start
                twin, arriving = self._batch(group).twin(columns), rates[own]
                its_stops = Stops(stops.rates[own], stops.root_depth_m, arriving)
                states, budget, depths[own] = twin.go_below(its_stops, with_start=span.start == 0)
                self._parts[group].append(Part(twin, states, budget))
                self._arriving[group].append(arriving)
                done += [group] if columns[-1] == len(cells) - 1 else []
            self._shed.store(number, depths)
            if wave.stop == len(has_soil):
                self.arrivals.append(rates[-1])
            yield from done

    def _stops_with(self, forcing: Forcing, span: slice, cells: Ints | slice, arriving: Floats) -> Stops:
        """Return a span's stops for some cells of the hillside, with the water `arriving` at them."""
        stops = forcing.stops(span, None if self._rain_place is None else self._rain_place[:, cells])
        rates = np.broadcast_to(stops.rates, (len(arriving), *stops.rates.shape[1:]))
        return Stops(rates, stops.root_depth_m, arriving)

    def _advance(self, part: Running, span: slice, block: Floats) -> list[PendingRefinement]:
        if part.cells is self._groups[0][2]:
            self._done, self._pending_arriving = self._downhill(self._model.forcing, span), []
        self._group = next(self._done)
        pending = super()._advance(part, span, block)
        arriving = np.concatenate(self._arriving.pop(self._group))
        self._pending_arriving += [arriving[np.searchsorted(part.cells, each.cells)] for each in pending]
        if span.stop == len(self._model.forcing.times_h):
            del self._batches[self._group]
        return pending

    def _run(self, batch: Batch, span: slice) -> tuple[Floats, WaterBudget]:
        return batch.run(self._model.forcing, span, self._parts.pop(self._group))

    def _stops(self, chosen: Ints, span: slice) -> Stops:
        return self._stops_with(self._model.forcing, span, self._soils[chosen], np.concatenate(self._pending_arriving))


class _Shed:
    """The water that cells have shed in one span. A cell holds a row only until its last receiver is solved."""

    def __init__(self, hillside: Hillside) -> None:
        from scipy.sparse import csr_matrix

        shares, waves = hillside.shares, hillside.waves
        last, row = np.full((2, len(hillside.cells)), -1)
        for number, wave in enumerate(waves):
            last[shares.indices[shares.indptr[wave.start] : shares.indptr[wave.stop]]] = number
        by_last = np.argsort(last, kind="stable")
        expiring = np.split(by_last, np.searchsorted(last[by_last], np.arange(len(waves))))[1:]
        free, self._size = np.zeros(0, np.int64), 1
        for wave, done in zip(waves, expiring, strict=True):
            giving = wave.start + np.flatnonzero(last[wave] >= 0)
            added = max(len(giving) - len(free) - len(done), 0)
            free = np.concatenate([free, row[done], self._size + np.arange(added)])
            row[giving], free, self._size = free[: len(giving)], free[len(giving) :], self._size + added
        row = np.maximum(row, 0)  # cells without a receiver write to row 0, which is never read
        by_row = csr_matrix((shares.data, row[shares.indices], shares.indptr), (len(row), self._size))
        self._shares, self._rows = [by_row[wave] for wave in waves], [row[wave] for wave in waves]

    def clear(self, stops: int) -> None:
        self._depths = np.zeros((self._size, stops * (LAYERS + 1)), np.float32)

    def arriving(self, wave: int) -> Floats:
        """Return the depths of water that reach a wave, by (cell, stop, layer)."""
        found: Floats = self._shares[wave] @ self._depths
        return found.reshape(len(found), -1, LAYERS + 1)

    def store(self, wave: int, depths: Floats) -> None:
        self._depths[self._rows[wave]] = depths.reshape(len(depths), -1)
