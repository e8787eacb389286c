"""Sharing columns: the lattice's vertices are solved, and each cell interpolates between them.

Each vertex gets an error estimate, from how badly its neighbours predict its least resistance. A cell is solved itself
if its error estimate is large, or if it would be drawn as standing although it fails with the water of its wettest
corner.
"""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Halt
from ...column.columns import joined_water
from ...scenario.ground import Cells
from ..exact import ColumnModel, ExactSolution
from ..reduction import reduce_cells
from .agreement import trusted
from .columns import ERROR_ESTIMATE, LEAST, SATURATED, SLIP, UNJUDGED, WATER, SharedColumns
from .saved_columns import SavedColumns

# The margins by which a cell must stand with the water of its wettest corner: a share of its error estimate, a fixed
# margin in FS, and a further one where an axis has no error estimate.
_ERROR_MARGIN, _FS_MARGIN, _UNJUDGED_MARGIN = 0.75, 0.001, 0.004
# This share of the gap to the wettest corner is added to the error estimate; all of it where an axis has no estimate.
_WETTEST_CORNER_SHARE = 0.3
_FAILING_MARGIN = 0.1  # the share of its error estimate by which a cell must fail to be drawn as failing


class SharedSolution:
    """A `Solution` that is interpolated between shared columns, for cells that can slip."""

    def __init__(self, model: ColumnModel, columns: SharedColumns, cells: Cells, halt: Halt) -> None:
        self._model, self._columns, self._halt = model, columns, halt
        shear, cells = cells.shear, reduce_cells(model.ground, cells)
        self._corners = columns.vertices.corners(cells, model.engine)
        facts = columns.facts()
        means = self._corners.means(facts)
        self._saturated, least, error_estimate = means[SATURATED].copy(), means[LEAST], means[ERROR_ESTIMATE]
        wettest = self._saturated + self._corners.least(facts[:, LEAST] - facts[:, SATURATED])
        margin = _FS_MARGIN + _UNJUDGED_MARGIN * means[UNJUDGED]
        may_fail = np.flatnonzero((wettest - _ERROR_MARGIN * error_estimate) * shear < 1 + margin)
        may_fail = may_fail[
            (self._least_of(may_fail) + _FAILING_MARGIN * error_estimate[may_fail]) * shear[may_fail] >= 1
        ]
        error_estimate = error_estimate + np.maximum(means[UNJUDGED], _WETTEST_CORNER_SHARE) * (least - wettest)
        is_trusted = trusted(least, error_estimate, shear, columns.fineness)
        is_trusted[may_fail] = False
        self.own = np.flatnonzero(~is_trusted)  # the cells that are solved themselves
        self._solution = ExactSolution(model, cells.take(self.own), halt, keep_water=columns.saving)
        self.exact = len(self.own)
        self.failed = np.zeros(len(cells), bool)
        self.water_m: Floats = means[WATER:].copy()
        self.slip_m = facts[:, SLIP].take(self._corners.nearest())

    @property
    def water(self) -> Floats | None:
        own_water = self._solution.water
        if own_water is None:
            return None
        others = np.delete(np.arange(len(self._corners)), self.own)
        between = SavedColumns.open(self._columns.end_file).water_between(self._corners.take(others))
        return joined_water([(others, between), (self.own, own_water)], len(self._corners))

    def interpolated(self) -> Iterator[Floats]:
        """Yield the resistance at each stop as `rows` does, but without solving any cell itself."""
        for table in self._columns.tables(self._model, self._halt):
            yield from self._corners.rows(table, self._saturated)

    def rows(self) -> Iterator[Floats]:
        own, solution = self.own, self._solution
        for exact_row, row in zip(solution.rows(), self.interpolated(), strict=True):
            row[own] = exact_row
            yield row
        self.failed[own], self.slip_m[own], self.water_m[:, own] = solution.failed, solution.slip_m, solution.water_m

    def _least_of(self, chosen: Ints) -> Floats:
        corners, saturated = self._corners.take(chosen), self._saturated[chosen]
        return reduce(
            np.minimum,
            (corners.rows(table, saturated).min(0) for table in self._columns.tables(self._model, self._halt)),
        )
