"""Solving one tile, into a file of its maps and sums."""

from dataclasses import replace
from typing import BinaryIO

import numpy as np

from ..arrays import Array, Floats, Ints
from ..column.batch import Halt
from ..column.history import FsHistory
from ..column.stability import FS_CAP
from ..files.grid import Window
from ..files.rasters import NODATA
from ..files.saving import whole_file
from ..result.classes import BEFORE_RAIN, CLASSES, IN_STORM, LIMITS, TOO_STEEP, classify
from ..site.cells import Status
from ..site.state import state_rows, terrain_of
from .dry_tail import FallingFs
from .exact import WATER_TERMS, Solution
from .plan import TileSolver
from .routing.hillside import passing

# A tile's file holds a row of cells for each map of FS, then one for each of these, then its sums.
SINGLE_MAPS = ("fs_min", "failure_time", "slip_depth", "hazard", "status")
AREA_COLUMNS = len(CLASSES) + 1  # each class, then the area failing at that time
TOTALS = ("unsolved", "exact", "solved_m2", *WATER_TERMS, "worst_imbalance", "last_falling_stop", "still_falling")

_KEPT_BITS = np.int32(-1 << 11)  # FS is rounded down to 12 bits (0.02 %), which halves the files


def map_tile(
    mapped: Ints, storm_end: int, row_area_m2: Floats, save_state: bool, solver: TileSolver, window: Window, halt: Halt
) -> None:
    """Solve one tile and write its file "maps", unless an interrupted run has already finished it.

    `mapped` are the stops that become maps. Those after `storm_end` belong to an open dry tail.
    """
    target = solver.files.file("maps", window)
    if target.exists():
        return
    area_cm2 = np.round(row_area_m2[window.slices[0]] * 1e4).astype(np.int64)  # whole numbers add up in any order
    with whole_file(target) as file:
        writer = _TileWriter(solver, window, np.repeat(area_cm2, window.width), file)
        # A column is known to be unsolved only after its first maps are written, so those are written again.
        while not writer.write(set(mapped.tolist()), FallingFs(storm_end), save_state, halt):
            file.seek(0)


class _TileWriter:
    def __init__(self, solver: TileSolver, window: Window, area_cm2: Ints, file: BinaryIO) -> None:
        self._solver, self._window, self._area_cm2, self._file = solver, window, area_cm2, file
        self._tile = solver.files.inputs(window)
        self._chosen, self._cells = self._tile.solvable(solver.model.ground)
        self._has_result = self._tile.usable

    def write(self, mapped: set[int], falling: FallingFs, save_state: bool, halt: Halt) -> bool:
        """Solve the tile and write its maps. Returns False if some cells failed, which the next call leaves out."""
        model, cells = self._solver.model, self._cells
        self._lay_out()
        solution, kept = self._solve(save_state, halt)
        history, areas = self._write_fs(solution, mapped, falling)
        if solution.failed.any():
            self._has_result[self._chosen[solution.failed]] = False
            self._chosen = self._chosen[~solution.failed]
            self._cells = cells.take(~solution.failed)
            return False
        if (water := solution.water) is not None:
            terrain = terrain_of(model.ground, replace(self._tile, water=None).cells(kept))
            rows = state_rows(len(self._area_cm2), kept, terrain, water)
            with whole_file(self._solver.files.file("state", self._window)) as saved:
                saved.write(rows.data)
        self._put(history.least, FS_CAP)
        self._put(np.nan_to_num(history.failure_h, nan=NODATA), NODATA)
        self._put(np.minimum(solution.slip_m, model.ground.top.value(cells, "soil_depth_m")), NODATA)
        hazard = np.where(self._has_result, 1, NODATA).astype(np.float32)
        hazard[self._chosen] = classify(history.least, history.first)
        hazard[self._tile.too_steep & self._has_result & (hazard < IN_STORM)] = TOO_STEEP
        status = self._tile.status_with(self._has_result)
        status[self._chosen[falling.still_falling]] |= np.uint8(Status.STILL_FALLING)
        self._file.write(hazard.data)
        self._file.write(status.astype(np.float32).data)
        self._file.write(np.array(areas, np.int64).data)
        self._file.write(self._totals(solution, falling).data)
        return True

    def _lay_out(self) -> None:
        """Prepare the row that `_put` fills. Nearly all cells are chosen, so a mask is faster than indices."""
        self._row = np.full(len(self._area_cm2), NODATA, np.float32)
        self._is_chosen = np.zeros(len(self._row), bool)
        self._is_chosen[self._chosen] = True
        self._cannot_slip = np.flatnonzero(self._has_result & ~self._is_chosen)

    def _solve(self, save_state: bool, halt: Halt) -> tuple[Solution, Ints]:
        """Return the solution, and the cells whose water is saved.

        With routing, those include level ground and the ground above the study area.
        """
        solver = self._solver
        kept = np.flatnonzero(passing(solver.model.ground, self._tile)) if solver.is_routed else self._chosen
        if solver.is_routed and len(kept if save_state else self._chosen):
            return solver.route(self._window, self._chosen, kept if save_state else None, halt), kept
        return solver.solve(self._cells, halt, save_state), self._chosen

    def _write_fs(self, solution: Solution, mapped: set[int], falling: FallingFs) -> tuple[FsHistory, list[list[int]]]:
        """Write the maps of FS. Returns the history of FS and, for each map, the areas of AREA_COLUMNS."""
        history = FsHistory(len(self._cells))
        solved = _Areas(self._area_cm2[self._chosen])
        total_area = int(self._area_cm2[self._has_result].sum())
        too_steep = np.flatnonzero(self._tile.too_steep[self._chosen])
        steep, steep_area = (
            _Areas(self._area_cm2[self._chosen[too_steep]]),
            int(self._area_cm2[self._tile.too_steep & self._has_result].sum()),
        )
        areas: list[list[int]] = []
        for stop, resistance in enumerate(solution.rows()):
            fs = np.minimum(resistance * self._cells.shear, np.float32(FS_CAP))
            fs.view(np.int32)[:] &= _KEPT_BITS
            history.add(float(self._solver.model.forcing.times_h[stop]), fs)
            falling.add(stop, history.least)
            if stop in mapped:
                self._put(fs, FS_CAP)
                at_least_class = [total_area, *(solved.under(history.least, limit) for limit in LIMITS)]
                steep_at_least = [steep_area, *(steep.under(history.least[too_steep], limit) for limit in LIMITS)]
                standing = np.diff(steep_at_least) - np.diff(at_least_class)
                before_rain = areas[0][BEFORE_RAIN - 1] if areas else at_least_class[-1]
                in_storm, steep_standing = at_least_class[-1] - before_rain, steep_area - steep_at_least[-1]
                areas.append([*standing, in_storm, before_rain, steep_standing, solved.under(fs, 1)])
        return history, areas

    def _put(self, values: Array, elsewhere: float) -> None:
        """Write a map of the solved cells' values. `elsewhere` is for the cells that cannot slip."""
        if len(values) < len(self._area_cm2):
            self._row[self._is_chosen], self._row[self._cannot_slip] = values, elsewhere
            values = self._row
        self._file.write(values.astype(np.float32, copy=False).data)

    def _totals(self, solution: Solution, falling: FallingFs) -> Floats:
        """Return the tile's sums, in the order of TOTALS."""
        infiltration, _, outflow, evaporation, stored = solution.water_m
        area_m2 = self._area_cm2[self._chosen] / 1e4
        volumes = (solution.water_m * area_m2).sum(1)
        worst_imbalance = abs(infiltration - outflow - evaporation - stored).max(initial=0)
        unsolved = (self._tile.usable & ~self._has_result).sum()
        return np.array(
            [
                unsolved,
                solution.exact,
                area_m2.sum(),
                *volumes,
                worst_imbalance,
                falling.last_stop,
                falling.still_falling.sum(),
            ],
            float,
        )


class _Areas:
    def __init__(self, area: Ints) -> None:
        self._area = area
        self._each = int(area[0]) if len(area) and area.min() == area.max() else 0

    def under(self, values: Floats, limit: float) -> int:
        below = values < np.float32(limit)
        return self._each * int(np.count_nonzero(below)) if self._each else int(self._area @ below)
