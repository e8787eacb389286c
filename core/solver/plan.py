"""Planning which columns are solved for a site's cells: each cell's own, or a lattice that they share."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Ints
from ..column.batch import Halt
from ..files.backend import backend
from ..files.grid import Window
from ..message import Message
from ..result.record import Record
from ..scenario.ground import Cells
from .exact import ColumnModel, ExactSolution, Solution, unsolved_advice
from .executors import Executor
from .reduction import reduce_cells
from .routing.hillside import routed_hillside
from .routing.solution import RoutedSolution
from .shared.columns import SharedColumns
from .shared.interpolation import SharedSolution
from .shared.sharing import share_columns
from .shared.vertices import unshared
from .tiles import TiledSite, TileFiles


@dataclass(frozen=True)
class TileSolver:
    """What a worker needs to solve any tile. It is small enough to send to another machine."""

    model: ColumnModel
    files: TileFiles
    shared: SharedColumns | None = None
    is_routed: bool = False

    def solve(self, cells: Cells, halt: Halt, keep_water: bool = False) -> Solution:
        """Return the solution of cells that can slip, from shared columns if there are any."""
        if self.shared:
            return SharedSolution(self.model, self.shared, cells, halt)
        return ExactSolution(self.model, reduce_cells(self.model.ground, cells), halt, keep_water=keep_water)

    def route(self, window: Window, chosen: Ints, kept: Ints | None, halt: Halt) -> Solution:
        """Return the routed solution of a tile's `chosen` cells, with the water of those that are `kept`."""
        wanted = chosen if kept is None else np.append(chosen, kept)
        hillside = routed_hillside(self.model.ground, self.files.mosaic, self.files.whole, window, wanted)
        return RoutedSolution(self.model, hillside, len(chosen), halt, kept is not None)


TileTask = Callable[[TileSolver, Window, Halt], None]  # it leaves what it found in the tile's file "maps"


@dataclass(frozen=True)
class ColumnPlan:
    """How a site's tiles are to be solved, and by which workers.

    `sharing` says, for run.json, how well shared columns agree with exact ones, or why none are shared.
    """

    tiles: TiledSite
    solver: TileSolver
    executor: Executor
    sharing: dict[str, Any]

    def solved_tiles(self, task: TileTask, text: str) -> Iterator[Window]:
        """Give every tile to the workers, and yield each in turn when it is done. `text` names the stage."""
        tiles = self.tiles
        tasks = [partial(task, self.solver, window) for window in tiles.windows]
        loads = [load + 100 for load in tiles.loads]  # an empty tile takes some time too
        with (
            tiles.options.stages.stage("tiles", text, 0.97) as report,
            closing(self.executor.run(tasks, loads, report)) as finished,
        ):
            for window, _ in zip(tiles.windows, finished, strict=True):
                yield window

    def record(self, unsolved: int) -> Record:
        """Return the entries of run.json that every kind of map has. `unsolved` counts the cells that failed."""
        site, warnings = self.tiles.site, list(self.tiles.warnings)
        if unsolved:
            warnings.append(
                Message(
                    "{unsolved:,} cells could not be solved, and have no result; status.tif flags them. ",
                    unsolved=unsolved,
                )
                + unsolved_advice(site.ground)
            )
        return Record(
            warnings=warnings,
            notes=site.notes,
            scenario=site.scenario.document(defaults=True),
            stated=site.scenario.document() if "area" in site.scenario.values else {},
            zones=site.ground.zones,
            assumed=site.ground.assumed,
            inputs=site.checksums(),
            engine=self.executor.engine,
            workers=self.executor.workers,
            raster_backend=backend().NAME,
            timings_s=self.tiles.options.stages.timings(),
            cells=self.tiles.cell_counts(unsolved),
        )


def plan_unshared(tiles: TiledSite, executor: Executor) -> ColumnPlan:
    """Return a plan in which every cell is solved itself."""
    options = tiles.options
    solver = TileSolver(ColumnModel.of(tiles.site, options.engine), tiles.files)
    reason = "An exact run was asked for." if options.exact else "Each cell has its own saved water."
    return ColumnPlan(tiles, solver, executor, unshared(reason))


def plan_columns(tiles: TiledSite, executor: Executor) -> ColumnPlan:
    """Solve the columns that a run's cells can share, unless every cell is to be solved itself."""
    plan = plan_unshared(tiles, executor)
    if tiles.site.scenario.get("routing"):
        sharing = unshared("Each cell gets its own water from upslope.")
        return replace(plan, solver=replace(plan.solver, is_routed=True), sharing=sharing)
    if tiles.options.exact:
        return plan
    with tiles.options.stages.stage("sharing", "Solving shared columns", 0.55) as report:
        shared, sharing = share_columns(plan.solver.model, tiles, executor, report)
    return replace(plan, solver=replace(plan.solver, shared=shared), sharing=sharing)
