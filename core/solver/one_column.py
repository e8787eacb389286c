"""One column in detail: of a scenario without a DEM, or under a point of a site or of a result."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats
from ..column.batch import Halt
from ..column.columns import Columns
from ..column.forcing import Forcing
from ..column.history import FsHistory
from ..column.refinement import refine_whole
from ..column.schedule import Schedule, make_schedule
from ..column.stability import FS_CAP
from ..errors import InputError, listing
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.rasters import Raster
from ..files.tables import csv_text
from ..rain.series import Rain
from ..result.result import Result, open_result, result_of
from ..result.stored_rain import stored_storm
from ..scenario.ground import NO_SOIL_M, Cells, GroundModel
from ..scenario.keys import HORIZON_KEYS, SETTINGS, THICKNESS
from ..scenario.scenario import CheckedScenario, Scenario, ScenarioLike, check_scenario
from ..scenario.zones import read_ground, varying_keys
from ..site.cells import Status, TileInputs
from ..site.rain import open_rain
from ..site.site import open_site
from ..site.state import START, State
from ..terrain.depth import DepthBySlope, depth_rule
from ..terrain.flow import LENGTH_KEY
from .exact import ColumnModel, unsolved_advice
from .reduction import columns_of, reduce_cells, strength_of
from .routing.hillside import Hillside, Reader, hillside_of, passing
from .routing.solution import fed_forcing

_FURTHER_SERIES = ("inflow_mm", "run_on_mm", "evaporation_mm", "transpiration_mm")
_WORTH_COMPILING = 4_000  # nodes times stops, above which "auto" loads numba for a single column


@dataclass(frozen=True)
class Column:
    """A column through the storm. Series are by output time, and profiles by (time, depth).

    The depths of water are totals since the start. Outflow leaves through the base or downslope. With routing,
    `inflow_mm` arrives through the soil and `run_on_mm` over it. They are None without it, as the last two are without
    evaporation. If the column could not be solved, `solved` is false
    and every result is NaN.
    """

    times_h: Floats
    fs: Floats
    slip_depth_m: Floats
    infiltration_mm: Floats
    runoff_mm: Floats
    depths_m: Floats
    pressure_kpa: Floats
    water_content: Floats
    fs_profile: Floats
    fs_min: float  # also between the output times
    failure_time_h: float | None
    solved: bool
    rain: Rain
    inputs: Mapping[str, Any]  # by scenario key; a layered soil has a list under "horizons", each with its bottom_m
    warnings: tuple[str, ...]
    outflow_mm: Floats = field(default_factory=lambda: np.zeros(0))
    inflow_mm: Floats | None = None
    run_on_mm: Floats | None = None
    evaporation_mm: Floats | None = None
    transpiration_mm: Floats | None = None

    def to_csv(self, *, profile: bool = False) -> str:
        """The series, or with `profile` a row for each time and depth."""
        if profile:
            places = np.broadcast_arrays(self.times_h[:, None], self.depths_m)
            header = ["time_h", "depth_m", "pressure_kpa", "water_content", "fs"]
            table = [values.ravel() for values in (*places, self.pressure_kpa, self.water_content, self.fs_profile)]
        else:
            header = ["time_h", "fs", "slip_depth_m", "infiltration_mm", "runoff_mm"]
            table = [self.times_h, self.fs, self.slip_depth_m, self.infiltration_mm, self.runoff_mm]
            if further := [name for name in _FURTHER_SERIES if getattr(self, name) is not None]:
                header += [*further, "outflow_mm"]
                table += [getattr(self, name) for name in (*further, "outflow_mm")]
        return csv_text(header, (np.column_stack(table).round(5) + 0.0).tolist())


@dataclass(frozen=True)
class SoilColumn:
    """All that solving one column takes."""

    ground: GroundModel
    cells: Cells
    schedule: Schedule
    nodes: int | None
    warnings: tuple[str, ...] = ()
    hillside: Hillside | None = None  # with routing


def column(source: ScenarioLike | Result, at: tuple[float, float] | None = None, *, engine: str = "auto") -> Column:
    """Solve one column exactly.

    `source` is a scenario, or a result or its folder. `at` is a point (x, y) in the DEM's CRS; a scenario
    whose inputs are all numbers needs none.
    """
    if not isinstance(source, Scenario | Result) and os.path.isdir(source):
        source = open_result(source)
    if not isinstance(source, Result):
        return solve_column(_lone_column(source) if at is None else _site_column(source, at), engine, Halt())
    if at is None:
        raise InputError("A result has many columns. Choose one with --at X,Y.")
    return solve_column(result_column(source, at), engine, Halt())


def is_single_column(scenario: ScenarioLike) -> bool:
    checked = check_scenario(scenario)
    return "dem" not in checked.values.keys() | checked.faulty and isinstance(checked.values.get("slope_deg"), float)


def describe_column(scenario: ScenarioLike) -> tuple[GroundModel, list[str], list[str]]:
    cell = _lone_column(scenario)
    notes = ["A single column, for the command column; run needs a DEM.", *cell.schedule.rain.notes]
    return cell.ground, notes, list(cell.warnings)


def _lone_column(scenario: ScenarioLike) -> SoilColumn:
    checked = check_scenario(scenario)
    problems = checked.problems()
    warnings: list[str] = []
    ground = schedule = None
    with problems.collect():
        ground = read_ground(checked, warnings)
    with problems.collect():
        schedule = open_rain(checked, None).schedule
        warnings += schedule.rain.warnings
    with problems.collect():
        values = _own_values(checked, ground)
    problems.raise_any()
    if ground is None or schedule is None:
        raise InputError(f"{checked.name} is incomplete.")
    cells = Cells(np.zeros(1, np.intp), {key: np.array([value], np.float32) for key, value in values.items()})
    if ground.untested(cells)[0]:
        warnings.append(
            "The void ratio is outside the range on which its family was tested, so the curve has the shape of "
            "the nearest tested soil."
        )
    return SoilColumn(ground, cells, schedule, checked.get("nodes"), tuple(warnings))


def _own_values(checked: CheckedScenario, ground: GroundModel | None) -> dict[str, float]:
    mapped = [
        key
        for key in ("zones", "sand", "cover", "state", *varying_keys(checked))
        if isinstance(checked.values.get(key), Source)
    ]
    if mapped or ("dem" in checked.values and "slope_deg" not in checked.values):
        raise InputError(
            f"{checked.name} takes {listing(mapped or ['the slope'])} from a map. Choose a cell with --at X,Y."
        )
    if checked.get("routing"):
        raise InputError("Routing needs the cells upslope. Give a dem and --at X,Y, or set [water] routing = false.")
    values = {"slope_deg": checked.require("slope_deg", "A column needs its slope, or a dem and --at X,Y.")}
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
        raise InputError(f"The point {at[0]:.10g}, {at[1]:.10g} is off the DEM, which spans {grid.span(10)}.")
    return Window(int(row), int(column), 1, 1)


def _site_column(scenario: ScenarioLike, at: tuple[float, float]) -> SoilColumn:
    with open_site(check_scenario(scenario)) as site:
        window = _window_at(site.dem.grid, at)
        site.reader.derive_catchment(lambda share: None)
        schedule = site.rain.schedule
        ground_only = site.reader.read(window)
        tile = site.rain.lay_over(ground_only, window)
        site.reader.conclude(site.warnings, whole=False)
        if not tile.usable[0]:
            lacking = (
                ["rain"] if ground_only.usable[0] else [key for key, count in site.reader.missing.items() if count]
            )
            why = f"has no value for {listing(lacking)}" if lacking else "is outside the study area"
            raise InputError(f"The cell at that point {why}.")
        warnings = (*site.warnings, *schedule.rain.warnings)
        cell = SoilColumn(site.ground, tile.cells(np.zeros(1, int)), schedule, site.scenario.get("nodes"), warnings)
        return _routed(cell, lambda wide: site.rain.lay_over(site.reader.read(wide), wide), site.dem.grid, window)


def _routed(cell: SoilColumn, read: Reader, grid: Grid, window: Window) -> SoilColumn:
    """With its hillside, if its water is routed."""
    if LENGTH_KEY not in cell.cells.values or not passing(cell.ground, read(window))[0]:
        return cell
    return replace(cell, hillside=hillside_of(cell.ground, read, grid.whole, window, np.zeros(1, int)))


def result_column(result: Result, at: tuple[float, float]) -> SoilColumn:
    """From the inputs that the result keeps, so that the scenario's own files are not needed."""
    record = result_of(result, "run").record
    output, nodes = record["scenario"]["output"], record["scenario"].get("solver", {}).get("nodes")
    ground = GroundModel(record["zones"], output["shallowest_slip_m"], record["scenario"].get("family", {}))
    with Raster(Source(result.path("status"))) as raster:
        grid = raster.grid
        window = _window_at(grid, at)
        if int(raster.read(window)[0, 0]) & (Status.MISSING | Status.OUTSIDE):
            raise InputError(
                "The cell at that point has no result: an input is missing there, or it is outside the study area."
            )
    read = partial(_stored_inputs, result, ground)
    schedule = make_schedule(stored_storm(record["rain"], result.folder), output["every_h"])
    return _routed(SoilColumn(ground, read(window).cells(np.zeros(1, int)), schedule, nodes), read, grid, window)


def _stored_inputs(result: Result, ground: GroundModel, window: Window) -> TileInputs:
    keys = result.record["input_bands"]
    with Raster(Source(result.path("inputs"))) as raster:
        zone, *values = (raster.read(window, band + 1).ravel() for band in range(len(keys)))
    tile = TileInputs(tuple(keys[1:]), np.array([np.isnan(zone) * Status.MISSING, zone - 1, *values], np.float32))
    if START not in result.record["files"]:
        return tile
    with Raster(Source(result.folder / START)) as raster:
        known = np.flatnonzero(tile.usable)
        return replace(tile, water=State(raster, raster.grid).read(window, known, ground, tile.cells(known)))


def solve_column(cell: SoilColumn, engine: str, halt: Halt) -> Column:
    if cell.cells.water is not None and np.isnan(cell.cells.water).all():  # flat ground has no saved water
        cell = replace(cell, cells=replace(cell.cells, water=None))
    forcing = cell.schedule.forcing
    model, hillside = ColumnModel(cell.ground, forcing, engine, cell.nodes), cell.hillside
    reduced = hillside.cells.take(hillside.wanted) if hillside else reduce_cells(cell.ground, cell.cells)
    columns = columns_of(cell.ground, reduced)
    depth = float(columns.depth_m[0])
    fed = fed_forcing(model, hillside, halt) if hillside and depth >= NO_SOIL_M else forcing
    model = replace(model, forcing=fed or forcing)
    depths, series, solved = _bare_rock(forcing) if depth < NO_SOIL_M else _solve(model, cell, columns, halt)
    solved = solved and fed is not None
    series = {name: values.astype(float) * (1 if solved else np.nan) for name, values in series.items()}
    history = FsHistory(1)
    for time_h, fs in zip(forcing.times_h, series["fs"], strict=True):
        history.add(time_h, np.array([fs]))
    return Column(
        times_h=forcing.times_h[cell.schedule.mapped],
        depths_m=depths,
        **{name: values[cell.schedule.mapped] for name, values in series.items()},
        fs_min=float(history.least[0]),
        failure_time_h=None if np.isnan(history.failure_h[0]) else float(history.failure_h[0]),
        solved=solved,
        rain=cell.schedule.storm.rain_at(cell.cells.rain_place),
        inputs=_inputs(cell, depth * columns.bottom[:, 0]),
        warnings=cell.warnings
        + (() if solved else (f"The column could not be solved. {unsolved_advice(cell.ground)}",)),
    )


def _bare_rock(forcing: Forcing) -> tuple[Floats, dict[str, Floats], bool]:
    zero = np.zeros(len(forcing.times_h))
    series: dict[str, Floats] = {
        "fs": zero + FS_CAP,
        "slip_depth_m": zero + np.nan,
        "infiltration_mm": zero,
        "outflow_mm": zero,
        "runoff_mm": np.cumsum(forcing.rain_mm),
    }
    return (
        np.zeros(0),
        series | dict.fromkeys(("pressure_kpa", "water_content", "fs_profile"), np.zeros((len(zero), 0))),
        True,
    )


def _solve(
    model: ColumnModel, cell: SoilColumn, columns: Columns, halt: Halt
) -> tuple[Floats, dict[str, Floats], bool]:
    """The nodes' depths, the fields of `Column` at every stop, and whether it was solved."""
    forcing = model.forcing
    depth = float(columns.depth_m[0])
    shear = cell.cells.shear
    size = int(model.sizes(columns)[0])
    stops = sum(len(each.times_h) for each in (forcing, forcing.warm_up) if each)
    small = model.engine == "auto" and size * stops < _WORTH_COMPILING
    batch = replace(model, engine="numpy" if small else model.engine).start(columns, size, halt)
    states, budget = batch.run_whole(forcing)
    strength = strength_of(cell.ground, cell.cells)
    cases = batch.cases(np.zeros(1, np.intp), strength)
    resistance, share = found = np.array(batch.resistance(states, cases))
    if not (model.nodes or batch.failed[0]):
        refine_whole(forcing, batch, strength, states, budget, found, halt)
    pressure, water, profile = batch.profiles(states, cases)
    fs_profile = np.minimum(profile.astype(float) * shear, FS_CAP)
    fs_profile[:, 0] = FS_CAP  # nothing can slip at the very surface
    series = {"fs": np.minimum(resistance[:, 0] * shear, FS_CAP), "slip_depth_m": share[:, 0] * depth}
    series |= {"pressure_kpa": pressure, "water_content": water}
    further = ("inflow", "run_on") * bool(cell.hillside) + ("evaporation", "transpiration") * bool(forcing.demand)
    for term in ("infiltration", "runoff", "outflow", *further):
        series[f"{term}_mm"] = 1000 * np.cumsum(getattr(budget, term)[:, 0], dtype=float)
    return batch.mesh.depth[:, 0].astype(float) * depth, series | {"fs_profile": fs_profile}, not batch.failed[0]


def _inputs(cell: SoilColumn, bottoms_m: Floats) -> dict[str, Any]:
    cells, zone = cell.cells, int(cell.cells.zone[0])
    name, soils = list(cell.ground.zones)[zone], []
    for soil in cell.ground.horizons[: 1 + int((bottoms_m < bottoms_m[-1]).sum())]:
        numbers = {key: soil.value(cells, key) for key in cells.values if key in SETTINGS} | soil.curves(cells)
        soils.append({key: value for key, value in soil.zones[zone].items() if key != "horizons"})
        soils[-1] |= {key: float(values[0]) for key, values in numbers.items() if np.isfinite(values[0])}
    inputs = ({"zone": name} if name else {}) | {key: value for key, value in soils[0].items() if key != THICKNESS.key}
    if len(soils) == 1:
        return inputs
    own = [
        {key: soil[key] for key in HORIZON_KEYS if key in soil} | {"bottom_m": float(bottom)}
        for soil, bottom in zip(soils, bottoms_m, strict=False)
    ]
    return {key: value for key, value in inputs.items() if key not in HORIZON_KEYS} | {"horizons": own}
