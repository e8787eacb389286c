"""The table's columns on their way through the rain."""

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Batch, Halt
from ...column.forcing import Forcing
from ...column.stability import Cases
from ...rain.series import HOUR_S
from ...solver.exact import ColumnModel, column_groups
from ...solver.reduction import strength_of
from ...solver.shared.vertices import even_parts
from .table import IndexTable

_TOLERANCE = 30  # of the time steps. The index is a mean over many columns, so each may be rough.
_COLUMNS_AT_ONCE = 8000


class TableColumns:
    """They start as the scenario does. Rain is given as the depths between `edges_s`, which are seconds."""

    def __init__(self, model: ColumnModel, table: IndexTable) -> None:
        self._table, self._groups = table, list[tuple[Batch, Ints, Cases]]()
        for columns, size, own, owner in column_groups(model, table.columns):
            batch = Batch(columns, size, model.engine, Halt(), tolerance=_TOLERANCE)
            self._groups.append((batch, own, batch.cases(owner, strength_of(model.ground, table.columns.take(own)))))

    def snapshot(self) -> Floats:
        return np.concatenate([batch.snapshot().ravel() for batch, _, _ in self._groups])

    def restore(self, snapshot: Floats) -> None:
        for batch, _, _ in self._groups:
            shape = batch.snapshot().shape
            own, snapshot = np.split(snapshot, [shape[0] * shape[1]])
            batch.restore(own.reshape(shape))

    def advance(self, edges_s: Ints, depth_mm: Floats) -> Floats:
        """Go through that rain. Returns the index at the end of each interval, by (interval, district)."""
        resistance = np.zeros((len(depth_mm), len(self._table.columns)), np.float32)
        for batch, own, cases in self._groups:
            resistance[:, own] = np.vstack(list(_resistances(batch, _forcing(edges_s, depth_mm[None]), cases)))[1:]
            if batch.failed.any():  # they go on from saturation, which is the safe side
                fresh = Batch(batch.columns, batch.mesh.size, batch.engine, Halt(), tolerance=_TOLERANCE)
                batch.restore(np.where(batch.failed, fresh.saturated().snapshot(), batch.snapshot()))
        return self._table.index(resistance)

    def try_rains(self, edges_s: Ints, depth_mm: Floats) -> Iterator[Floats]:
        """What `advance` would return for each row of `depth_mm`. The columns stay as they are."""
        count = len(self._table.columns)
        for part in even_parts(len(depth_mm), max(_COLUMNS_AT_ONCE // count, 1)):
            forcing = _forcing(edges_s, depth_mm[part.start : part.stop])
            resistance = np.zeros((len(edges_s), len(part), count), np.float32)
            for batch, own, cases in self._groups:
                columns, rain = len(batch.columns), np.arange(len(part))
                twins = batch.twin(np.tile(np.arange(columns), len(part)), np.repeat(rain, columns)[None].astype(float))
                repeated = cases.take(np.tile(np.arange(len(own)), len(part)))
                repeated.owner[:] += np.repeat(rain * columns, len(own))
                found = np.vstack(list(_resistances(twins, forcing, repeated)))
                resistance[..., own] = found.reshape(len(edges_s), len(part), -1)
            yield from map(self._table.index, resistance[1:].swapaxes(0, 1))


def _forcing(edges_s: Ints, depth_mm: Floats) -> Forcing:
    by_source = np.pad(depth_mm, ((0, 0), (1, 0)))
    return Forcing((edges_s - edges_s[0]) / HOUR_S, by_source[0], by_source)


def _resistances(batch: Batch, forcing: Forcing, cases: Cases) -> Iterator[Floats]:
    """By (stop, case), span by span. A column that cannot be solved counts as saturated."""
    for span in forcing.spans():
        yield batch.resistance(batch.run(forcing, span)[0], cases)[0] * ~batch.failed[cases.owner]
