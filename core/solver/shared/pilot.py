"""The *pilot*: a few coarse columns that go through the storm ahead of a run.

They tell how much overflow reaches each cell, and for how long after the rain any water is still sinking.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...files.grid import Window
from ...files.saving import whole_file
from ...scenario.ground import RUN_ON, STRENGTH_KEYS, Cells
from ...site.cells import FEEDS, Status, TileInputs
from ...terrain.flow import SHARE_KEYS
from ..executors import Executor
from ..response import CoarseModel, Response
from ..routing.overflow import arriving_mm, on_rock_mm, run_on_mm
from ..tiles import TiledSite, TileFiles
from .vertices import Vertices

# The pilot's fineness, where a run's lattice has 1. Strength has no bearing on the water.
_FINENESS = {"cos2": 0.3, "soil_depth_m": 0.25, "lateral_m_s": 0.15, **dict.fromkeys(STRENGTH_KEYS, 1e-3)}
_FINENESS_OF_OTHERS = 0.3
_SPARE, _ROOM = range(2)  # the columns of the table
_STOPS_TO_SPARE = 2


def piloted(tiles: TiledSite, executor: Executor) -> tuple[TiledSite, int]:
    """Run the pilot.

    Returns the tiles with any run-on among their inputs, and the stop where an open dry tail may end.
    """
    site = tiles.site
    schedule = site.rain.schedule
    overflows = tiles.files.has_flow and not site.scenario.get("routing")
    last_stop = len(schedule.forcing.times_h) - 1
    if not (overflows or (schedule.is_open and not site.scenario.get("routing"))):
        return tiles, last_stop
    model = CoarseModel(site.ground, schedule.forcing, tiles.options.engine)
    with tiles.options.stages.stage(
        "overflow", "Following the overflow", 0.08 if tiles.options.exact else 0.3
    ) as report:
        if table := pilot_vertices(tiles):
            (sinking,) = executor.run(
                [partial(_solve_table, model, table, schedule.storm_end)], [1], lambda _: report(0)
            )
            last_stop = min(last_stop, sinking + _STOPS_TO_SPARE)
        if not overflows:
            return tiles, last_stop
        tasks = [partial(_follow_tile, model, table, tiles.files, window) for window in tiles.windows]
        is_fed = any(list(executor.run(tasks, [load + 100 for load in tiles.loads], report)))
        keys = (*(key for key in tiles.files.keys if key not in SHARE_KEYS), *[RUN_ON] * is_fed)
        inputs = (_with_run_on(tiles.files, window, keys) for window in tiles.windows)
        return tiles.restored("fed", keys, inputs), last_stop


def run_on_at(tiles: TiledSite, cell: Window) -> Floats:
    """Return the run-on in mm that `piloted` would give one cell."""
    site, halt = tiles.site, Halt()
    model = CoarseModel(site.ground, site.rain.schedule.forcing, tiles.options.engine)
    if table := pilot_vertices(tiles):
        _solve_table(model, table, site.rain.schedule.storm_end, halt)
    return _run_on(model, table, tiles.files, cell, halt)


def pilot_vertices(tiles: TiledSite) -> Vertices | None:
    """Return the pilot's vertices, or None if each cell has its own saved water or there are too few cells."""
    return (
        None
        if tiles.site.state
        else tiles.vertices("lattice-pilot", _fineness, max(tiles.usable, tiles.soils), feeding=True)
    )


def _fineness(key: str) -> float:
    return _FINENESS.get(key, _FINENESS_OF_OTHERS)


def _solve_table(model: CoarseModel, table: Vertices, storm_end: int, halt: Halt) -> int:
    """Solve the pilot's columns and save their room.

    Returns the last stop at which any column that has not been saturated still changes. A column that only drains
    counts as unchanged.
    """
    ends = np.arange(storm_end, len(model.forcing.times_h))
    response = Response(model, table.cells(), halt, ends, storm_end)
    table.save("room", _room(response))
    changes = np.flatnonzero(np.diff(response.series[1:, response.room_mm > 0], axis=0).any(1))
    return int(ends[-1] if response.failed.any() else storm_end + 2 + changes.max(initial=0))


def _room(response: Response) -> Floats:
    """Return `spare_mm` and `room_mm` in a row for each cell.

    An unsolved column keeps no water from the cells below.
    """
    return np.column_stack([np.where(response.failed, 0, response.spare_mm), response.room_mm])


def _follow_tile(model: CoarseModel, table: Vertices | None, files: TileFiles, window: Window, halt: Halt) -> bool:
    """Write each cell's run-on, and say whether any has some."""
    target = files.file("run-on", window)
    if not target.exists():
        with whole_file(target) as file:
            file.write(_run_on(model, table, files, window, halt).data)
    return bool(np.fromfile(target, np.float32).any())


def _run_on(model: CoarseModel, table: Vertices | None, files: TileFiles, window: Window, halt: Halt) -> Floats:
    chosen, _ = files.mosaic(window).solvable(model.ground)
    depths = np.zeros(window.height * window.width, np.float32)
    if len(chosen) and model.forcing.rain_mm.any():
        hillside = files.hillside(model.ground, window, chosen)
        found = _room_of(model, table, hillside.soils(model.ground), halt)
        arriving = arriving_mm(model.ground, hillside, found[_SPARE, :, None], on_rock_mm(model.forcing, hillside))
        depths[chosen] = run_on_mm(arriving[:, 0], found[_ROOM, hillside.wanted_soils])
    return depths


def _room_of(model: CoarseModel, table: Vertices | None, cells: Cells, halt: Halt) -> Floats:
    """Return `spare_mm` and `room_mm` of reduced cells as two rows, interpolated in the `table` if there is one."""
    if table:
        return table.corners(cells, model.engine).means(table.load("room"))
    return _room(Response(replace(model, forcing=model.forcing.until_the_rain_ends()), cells, halt)).T


def _with_run_on(files: TileFiles, window: Window, keys: tuple[str, ...]) -> TileInputs:
    """Return a tile's inputs with its run-on added. The ground above the study area is no longer needed."""
    tile = files.inputs(window)
    rows = dict(zip(tile.keys, tile.stack[2:], strict=True))
    rows[RUN_ON] = np.fromfile(files.file("run-on", window), np.float32)
    status = np.where(tile.stack[0] >= FEEDS, np.float32(Status.OUTSIDE), tile.stack[0])
    return TileInputs(keys, np.array([status, tile.stack[1], *(rows[key] for key in keys)]), tile.water)
