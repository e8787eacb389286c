"""Critical rain where overflow runs on: a cell fails once its rain and its run-on add up to its own critical depth."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.forcing import Forcing
from ...rain.series import HOUR_S
from ...rain.spatial import POSITION, SOURCE
from ...scenario.ground import Cells
from ...solver.exact import ColumnModel
from ...solver.response import CoarseModel, Response
from ...solver.routing.hillside import Hillside
from ...solver.routing.overflow import arriving_mm
from ...solver.shared.corners import Corners
from ...solver.shared.lattice import water_space
from ...solver.shared.vertices import Vertices
from .rain_search import ladder

# The ladder of rains that are solved; the spare storage is nearly linear between its rungs.
_RUNG_RATIO, _LEAST_MM = 1.6, 8
_WETNESS_STEP = 0.1  # in the inverse sinh of kPa, like a step of a lattice
_STEPS = 4  # overflow is followed downhill for so many rains from one rung to the next


@dataclass(frozen=True)
class OverflowRain:
    """The effect of run-on on the critical rain.

    The storage that columns have to spare is solved for a ladder of rains. The `columns` are the pilot's or, if it has
    none, a sample of the reduced cells.
    """

    durations_h: list[float]
    columns: Vertices | Cells
    spare_mm: Sequence[Floats] = ()  # for each duration, by (column, rung)

    def solved(self, model: ColumnModel, halt: Halt) -> "OverflowRain":
        cells = self.columns.cells() if isinstance(self.columns, Vertices) else self.columns
        return replace(self, spare_mm=self._spare_mm(model, cells, halt))

    def lowered(self, model: ColumnModel, hillside: Hillside, own_mm: Floats, halt: Halt) -> Floats:
        """Return the wanted cells' critical depths with run-on, from those without it. Both are by (duration, cell)."""
        soils, columns = hillside.soils(model.ground), self.columns
        corners = columns.corners(soils, "numpy") if isinstance(columns, Vertices) else _most_alike(columns, soils)
        weights = corners.matrix(len(self.spare_mm[0]))
        spares = (weights @ each for each in self.spare_mm)
        found = own_mm.copy()
        for hours, spare_mm, depth in zip(self.durations_h, spares, found, strict=True):
            rungs, own = _rungs(hours).source_totals_mm, depth.copy()
            last_rain, last_water = 0.0, np.zeros(len(own))
            for rung in range(1, len(rungs)):
                halt.check()
                if not (np.isfinite(own) & (depth > last_rain)).any():
                    break
                shares = np.arange(1, _STEPS + 1, dtype=np.float32) / _STEPS
                rains = rungs[rung - 1] + shares * (rungs[rung] - rungs[rung - 1])
                between = spare_mm[:, rung - 1, None] * (1 - shares) + spare_mm[:, rung, None] * shares
                for rain, run_on in zip(rains, arriving_mm(model.ground, hillside, between, rains).T, strict=True):
                    water = np.maximum(rain + run_on, last_water)
                    falls = np.flatnonzero((last_water < own) & (own <= water) & (run_on > 0))
                    share = (own - last_water)[falls] / (water - last_water)[falls]
                    depth[falls] = np.minimum(own[falls], last_rain + share * (rain - last_rain))
                    last_rain, last_water = rain, water
        return found

    def _spare_mm(self, model: ColumnModel, cells: Cells, halt: Halt) -> list[Floats]:
        """Return the storage that the cells have to spare, for each duration, by (cell, rung)."""
        an_instant = Forcing(np.array([0, 1 / HOUR_S]), np.zeros(2), warm_up=model.forcing.warm_up)
        coarse = CoarseModel(model.ground, an_instant, model.engine)
        started = Response(coarse, cells, halt.inner(), keep_start=True).started()
        values = {key: array for key, array in started.values.items() if key not in (SOURCE, *POSITION)}
        found = []
        for hours in self.durations_h:
            rungs = _rungs(hours)
            count = len(rungs.source_totals_mm)
            each = replace(started, values=values).take(np.repeat(np.arange(len(cells)), count - 1))
            each = replace(each, values={**each.values, SOURCE: np.tile(np.arange(1.0, count), len(cells))})
            response = Response(replace(coarse, forcing=rungs), each, halt.inner())
            spare_mm = np.where(response.failed, 0, response.spare_mm).reshape(len(cells), -1)
            without_rain = np.maximum(spare_mm[:, :1] + rungs.source_totals_mm[1], 0)
            found.append(np.hstack([without_rain, spare_mm], dtype=np.float32))
        return found


def _rungs(duration_h: float) -> Forcing:
    return ladder(duration_h, _RUNG_RATIO, least_mm=_LEAST_MM).until_the_rain_ends()


def _most_alike(sample: Cells, cells: Cells) -> Corners:
    """Match each reduced cell with the one of the sample that is nearest in its soil and in its saved water."""
    from scipy.spatial import KDTree

    def space(some: Cells) -> Floats:
        if some.water is None:
            return water_space(some)
        wetness = np.nan_to_num(np.arcsinh(np.fmax.reduce(some.water[1], axis=0)))
        return np.column_stack([water_space(some), wetness / _WETNESS_STEP])

    return Corners(KDTree(space(sample)).query(space(cells))[1][None], np.ones((1, len(cells)), np.float32))
