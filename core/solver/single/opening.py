"""Finding the ground and the weather of one column."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...column.schedule import Schedule, column_schedule
from ...errors import InputError, listing
from ...files.disk import scratch_folder
from ...files.grid import Grid, Window
from ...files.paths import Source
from ...files.rasters import Raster
from ...message import Message
from ...result.result import Result, is_result, open_result, result_of
from ...result.stored_rain import stored_storm
from ...scenario.ground import RUN_ON, Cells, GroundModel
from ...scenario.scenario import CheckedScenario, Scenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...scenario.zones import read_ground, varying_keys
from ...site.cells import Status, TileInputs, passes_water
from ...site.prepare import prepare, with_assumed_ground
from ...site.rain import open_rain
from ...site.site import Site
from ...site.state import START, State
from ...terrain.depth import DepthBySlope, depth_rule
from ...terrain.flow import LENGTH_KEY
from ..options import RunOptions
from ..routing.hillside import Hillside, Reader, passing, routed_hillside
from ..shared.pilot import run_on_at
from ..tiles import read_tiles


@dataclass(frozen=True)
class SoilColumn:
    """One cell with its ground and its weather, ready to be solved."""

    ground: GroundModel
    cells: Cells
    schedule: Schedule
    nodes: int | None
    warnings: tuple[str, ...] = ()
    hillside: Hillside | None = None  # with routing
    rain_is_cut: bool = False  # hour 0 is not that of the rain's file


def open_column(
    source: ScenarioLike | CheckedScenario | Result,
    at: tuple[float, float] | None,
    keys: Mapping[str, Any] | None = None,
) -> SoilColumn:
    """Gather the inputs for `column`. A result holds all that a column needs, unless `keys` change its scenario."""
    keys = {key: value for key, value in (keys or {}).items() if value is not None}
    if isinstance(source, Result) and keys:
        source = source.folder
    elif not (isinstance(source, Scenario | CheckedScenario | Result) or keys) and is_result(Path(source)):
        source = open_result(source)
    if not isinstance(source, Result):
        stated = stated_scenario(source, keys)
        return _lone_column(stated) if at is None else _site_column(stated, at)
    if at is None:
        raise InputError("A result has many columns. Choose one with --at X,Y.")
    return result_column(source, at)


def is_single_column(checked: CheckedScenario) -> bool:
    return "dem" not in checked.values.keys() | checked.faulty and isinstance(checked.values.get("slope_deg"), float)


def describe_column(stated: CheckedScenario) -> tuple[GroundModel, list[str], list[str]]:
    cell = _lone_column(stated)
    notes = ["A single column, for the command column; run needs a DEM.", *cell.schedule.rain.notes]
    return cell.ground, notes, list(cell.warnings)


def _lone_column(stated: CheckedScenario) -> SoilColumn:
    checked = with_assumed_ground(stated, "nothing")
    problems = checked.problems()
    warnings: list[str] = []
    ground = schedule = None
    with problems.collect():
        ground = read_ground(checked, warnings)
    with problems.collect():
        schedule = open_rain(checked, None, one_column=True).schedule
        warnings += schedule.rain.warnings
    with problems.collect():
        values = _own_values(checked, ground)
    problems.raise_any()
    if ground is None or schedule is None:
        raise InputError("{checked} is incomplete.", checked=checked.name)
    cells = Cells(np.zeros(1, np.intp), {key: np.array([value], np.float32) for key, value in values.items()})
    if ground.untested(cells)[0]:
        warnings.append(
            "The void ratio is outside the range on which its family was tested, so the curve has the shape of "
            "the nearest tested soil."
        )
    return SoilColumn(ground, cells, schedule, checked.get("nodes"), tuple(warnings), None, _is_cut(checked.values))


def _own_values(checked: CheckedScenario, ground: GroundModel | None) -> dict[str, float]:
    mapped = [
        key
        for key in ("zones", "sand", "cover", "change", "state", *varying_keys(checked))
        if isinstance(checked.values.get(key), Source)
    ]
    if mapped or ("dem" in checked.values and "slope_deg" not in checked.values):
        raise InputError(
            "{checked} takes {mapped} from a map. Choose a cell with --at X,Y.",
            checked=checked.name,
            mapped=listing(mapped or ["the slope"]),
        )
    if checked.get("routing"):
        raise InputError("Routing needs the cells upslope. Give a dem and --at X,Y, or set [water] routing = false.")
    values = {"slope_deg": checked.require("slope_deg", "A column needs its slope, or a dem and --at X,Y.")}
    if checked.get("seismic_kh"):
        values["seismic_kh"] = checked.get("seismic_kh")
    if ground and any(zone["lateral_drainage"] for zone in ground.zones.values()):
        checked.require(
            "catchment_m",
            "Lateral drainage needs it. Give it, choose a cell of a dem with --at, or set [water] "
            "lateral_drainage = false.",
        )
    if rule := depth_rule(checked.values.get("soil_depth_m")):  # a column by itself lies on a plane
        values["soil_depth_m"] = rule.depth_m(np.array(values["slope_deg"] if isinstance(rule, DepthBySlope) else 0.0))
    return values


def _window_at(grid: Grid, at: tuple[float, float]) -> Window:
    row, column = grid.to_cells(*at)
    if not (0 <= row < grid.height and 0 <= column < grid.width):
        if grid.cut_from and _window_at(grid.uncut, at):
            raise InputError("The cell at that point {why}.", why="is outside the study area")
        raise InputError(
            "The point {at:.10g}, {other_at:.10g} is off the DEM, which spans {span}.",
            at=at[0],
            other_at=at[1],
            span=grid.span(10),
        )
    return Window(int(row), int(column), 1, 1)


def _site_column(stated: CheckedScenario, at: tuple[float, float]) -> SoilColumn:
    with prepare(stated, assumes="nothing", one_column=True) as site:
        checked, schedule = site.scenario, site.rain.schedule
        window = _window_at(site.dem.grid, at)
        site.reader.derive_catchment(lambda share: None)
        ground_only = site.reader.read(window)
        tile = site.rain.lay_over(ground_only, window)
        site.reader.conclude(site.warnings, whole=False)
        if not tile.usable[0]:
            lacking = (
                ["rain"] if ground_only.usable[0] else [key for key, count in site.reader.missing.items() if count]
            )
            why = (
                Message("has no value for {lacking}", lacking=listing(lacking))
                if lacking
                else "is outside the study area"
            )
            raise InputError("The cell at that point {why}.", why=why)
        warnings = (*site.warnings, *schedule.rain.warnings)
        cells = _with_run_on(site, tile.cells(np.zeros(1, np.int64)), window)
        cell = SoilColumn(site.ground, cells, schedule, checked.get("nodes"), warnings, None, _is_cut(checked.values))
        return _routed(cell, lambda wide: site.rain.lay_over(site.reader.read(wide), wide), site.dem.grid, window)


def _with_run_on(site: Site, cell: Cells, window: Window) -> Cells:
    """Return the cell with the run-on that a run would give it, if any. Finding that takes the whole site."""
    if site.scenario.get("routing") or not passes_water(site.scenario, site.ground):
        return cell
    with scratch_folder() as scratch:
        run_on_mm = run_on_at(read_tiles(site, scratch, RunOptions(), lambda share: None).under_rain(), window)
    return replace(cell, values={**cell.values, RUN_ON: run_on_mm}) if run_on_mm.any() else cell


def _routed(cell: SoilColumn, read: Reader, grid: Grid, window: Window) -> SoilColumn:
    """Return the column with its hillside attached, if its water is routed."""
    if LENGTH_KEY not in cell.cells.values or not passing(cell.ground, read(window))[0]:
        return cell
    return replace(cell, hillside=routed_hillside(cell.ground, read, grid.whole, window, np.zeros(1, np.int64)))


def result_column(result: Result, at: tuple[float, float]) -> SoilColumn:
    """Return the column at a point, from the inputs that the result stores. The scenario's files are not needed."""
    record = result_of(result, "run").about
    ground = GroundModel(
        record.zones, record.setting("shallowest_slip_m"), record.scenario.get("family", {}), record.assumed
    )
    with Raster(Source(result.path("status"))) as raster:
        grid = raster.grid
        window = _window_at(grid, at)
        if int(raster.read(window)[0, 0]) & (Status.MISSING | Status.OUTSIDE):
            raise InputError(
                "The cell at that point has no result: an input is missing there, or it is outside the study area."
            )
    read = partial(_stored_inputs, result, ground)
    schedule = column_schedule(stored_storm(record.rain, result.folder), record.setting("every_h"))
    cells, is_cut = read(window).cells(np.zeros(1, np.int64)), _is_cut(record.scenario.get("rain", {}))
    return _routed(SoilColumn(ground, cells, schedule, record.setting("nodes"), rain_is_cut=is_cut), read, grid, window)


def _stored_inputs(result: Result, ground: GroundModel, window: Window) -> TileInputs:
    keys = result.about.input_bands
    with Raster(Source(result.path("inputs"))) as raster:
        grid = raster.grid
        zone, *values = (raster.read(window, band + 1).ravel() for band in range(len(keys)))
    tile = TileInputs(tuple(keys[1:]), np.array([np.isnan(zone) * Status.MISSING, zone - 1, *values], np.float32))
    if START not in result.about.files:
        return tile
    with Raster(Source(result.folder / START)) as raster:
        known = np.flatnonzero(tile.usable)
        return replace(tile, water=State(raster, grid).read(window, known, ground, tile.cells(known)))


def _is_cut(rain_keys: Mapping[str, Any]) -> bool:
    return bool(rain_keys.get("start") or rain_keys.get("event"))
