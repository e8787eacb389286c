"""Writing a result's maps and summary from the tiles' files."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from ..column.schedule import Schedule
from ..files.backend import Band
from ..files.grid import Window
from ..files.rasters import NODATA
from ..files.tabular.tables import csv_text
from ..rain.series import stamp
from ..result.classes import CLASSES, LEGEND
from ..result.map_files import STATUS_BAND, MapFiles, class_tags, time_tags
from ..result.result import SUMMARY
from ..result.styles import DEPTH_COLOURS, ramp, styles
from ..scenario.ground import RUN_ON
from ..scenario.keys import SETTINGS
from ..site.cells import TileInputs
from ..site.site import Site
from ..terrain.depth import DepthByCurvature, depth_rule
from .exact import WATER_TERMS
from .executors import Executor
from .plan import ColumnPlan, plan_columns
from .scratch import read_row
from .shared.pilot import piloted
from .tile_maps import AREA_COLUMNS, SINGLE_MAPS, TOTALS, map_tile
from .tiles import TiledSite

_SINGLE_BANDS = {
    "fs_min": Band("Least factor of safety", "1"),
    "failure_time": Band("Time until FS first falls below 1", "h"),
    "slip_depth": Band("Depth of the least FS", "m"),
    "hazard": Band("Hazard class", tags=class_tags(LEGEND)),
    "status": STATUS_BAND,
}
_BYTE_NODATA = {"hazard": 0, "status": 255}
_USUAL_NODES = 40
_VALUES_AT_ONCE = 500_000  # each call of GDAL costs about as much as a small band


def run_disk_bytes(site: Site) -> tuple[int, int]:
    """Return the bytes that a run's result may take, allowing for poor compression, and those of its working files."""
    scenario = site.scenario
    states = bool(site.state) + scenario.get("save_state")
    rows = len(site.rain.schedule.mapped) + len(SINGLE_MAPS) + 2 + len(site.reader.keys)
    rows += states * 2 * (scenario.get("nodes") or _USUAL_NODES)
    raw = 4 * rows * site.dem.grid.cells
    return int(0.7 * raw) + 100_000, raw


def map_storm(tiles: TiledSite, executor: Executor, folder: Path, map_depth: bool = False) -> "RunMaps":
    """Take the tiles through their site's storm, and write the maps into `folder`.

    The soil depth gets a map of its own if it follows the curvature, or with `map_depth`.
    """
    tiles, last_stop = piloted(tiles, executor)
    site, too_short = tiles.site, tiles.files.folder / "run-on-whole-tail"
    schedule = site.rain.schedule
    if schedule.is_open and last_stop < schedule.mapped[-2] and not too_short.exists():
        shortened = replace(site, rain=replace(site.rain, schedule=schedule.shortened(last_stop)))
        plan = plan_columns(replace(tiles, site=shortened), executor)
        resumed_tiles, windows = _solved(plan)
        if (needed := _last_falling_stop(plan, windows)) < shortened.rain.schedule.mapped[-1]:
            return _write(plan, schedule.until(needed), plan.tiles.windows, folder, map_depth, resumed_tiles)
        tiles.files.clear("maps", "state", "lattice")  # some cell is slower than any of the pilot's columns
        too_short.touch()
    plan = plan_columns(tiles, executor)
    resumed_tiles, windows = _solved(plan)
    if schedule.is_open:  # only all the tiles together tell how many maps there are
        schedule, windows = schedule.until(_last_falling_stop(plan, windows)), plan.tiles.windows
    return _write(plan, schedule, windows, folder, map_depth, resumed_tiles)


def _solved(plan: ColumnPlan) -> tuple[int, Iterable[Window]]:
    """Return how many tiles an interrupted run had finished, and an iterator over the tiles as they are solved."""
    site = plan.tiles.site
    schedule = site.rain.schedule
    task = partial(
        map_tile, schedule.mapped, schedule.storm_end, site.dem.cell_area_m2, site.scenario.get("save_state")
    )
    resumed_tiles = sum(plan.tiles.files.file("maps", window).exists() for window in plan.tiles.windows)
    return resumed_tiles, plan.solved_tiles(task, "Mapping")


def _last_falling_stop(plan: ColumnPlan, windows: Iterable[Window]) -> int:
    return int(max(_totals_of(plan.tiles.files.file("maps", window))["last_falling_stop"] for window in windows))


def _write(
    plan: ColumnPlan, schedule: Schedule, windows: Iterable[Window], folder: Path, map_depth: bool, resumed_tiles: int
) -> "RunMaps":
    """Write the result's maps. Each tile is written while the workers go on with the next."""
    site = plan.tiles.site
    with MapFiles(folder, site.dem.grid, plan.tiles.options.threads) as files:
        by_curvature = isinstance(depth_rule(site.scenario.values.get("soil_depth_m")), DepthByCurvature)
        maps = RunMaps(plan, schedule, folder, files, map_depth or by_curvature)
        maps.resumed_tiles = resumed_tiles
        for window in windows:
            maps.add(window)
        with plan.tiles.options.stages.stage("saving", "Saving", 0.98):
            maps.finish()
    return maps


def _unit_of(key: str) -> str:
    return SETTINGS[key].unit if key in SETTINGS else "mm" * (key == RUN_ON)


def _totals_of(file: Path) -> dict[str, float]:
    totals = np.fromfile(file, np.float64, offset=file.stat().st_size - 8 * len(TOTALS))
    return dict(zip(TOTALS, totals.tolist(), strict=True))


class RunMaps:
    """A run's maps in `folder`, and the sums over their cells. The tiles may hold later maps than `schedule` has."""

    def __init__(self, plan: ColumnPlan, schedule: Schedule, folder: Path, files: MapFiles, map_depth: bool) -> None:
        self._map_depth = map_depth
        self.plan, self.folder, self._files = plan, folder, files
        self.schedule = schedule
        self._maps_in_tiles = len(plan.tiles.site.rain.schedule.mapped)
        self._tiles = tiles = plan.tiles.files
        self.resumed_tiles = 0
        bands = {
            "fs": [self._fs_band(hours) for hours in schedule.map_times_h],
            **{name: [band] for name, band in _SINGLE_BANDS.items()},
            "inputs": [Band("zone"), *(Band(key, _unit_of(key)) for key in tiles.keys)],
        }
        if map_depth:
            bands["soil_depth"] = [Band("Soil depth", "m")]
        for name, its in bands.items():
            self._files.open(name, its, _BYTE_NODATA.get(name))
        self._areas: Any = np.zeros((len(schedule.mapped), AREA_COLUMNS), object)  # Python's integers cannot overflow
        self._totals: list[Floats] = []
        self._deepest = self._deepest_soil = 0.1

    def add(self, window: Window) -> None:
        count = window.height * window.width
        with self._tiles.file("maps", window).open("rb") as file:
            maps, at_once = len(self.schedule.mapped), max(_VALUES_AT_ONCE // count, 1)
            for done in range(0, maps, at_once):
                self._files.write("fs", window, read_row(file, count * min(at_once, maps - done)), done + 1)
            file.seek(4 * count * self._maps_in_tiles)
            for name in SINGLE_MAPS:
                values = read_row(file, count)
                if name == "slip_depth":
                    self._deepest = max(self._deepest, float(values.max()))
                self._files.write(name, window, np.maximum(values, 0) if name in _BYTE_NODATA else values)
            areas = read_row(file, self._maps_in_tiles * AREA_COLUMNS, np.int64).reshape(-1, AREA_COLUMNS)
            self._areas += areas[:maps].astype(object)
            self._totals.append(read_row(file, len(TOTALS), np.float64))
        inputs = self._tiles.inputs(window)
        if self._map_depth:
            self._add_depth(window, inputs)
        inputs.stack[1] += 1
        self._files.write("inputs", window, np.where(inputs.has_inputs, inputs.stack[1:], np.float32(NODATA)))

    def _add_depth(self, window: Window, inputs: TileInputs) -> None:
        usable = np.flatnonzero(inputs.usable)
        depth = np.full(len(inputs.usable), np.nan)
        depth[usable] = self.plan.solver.model.ground.top.value(inputs.cells(usable), "soil_depth_m")
        self._deepest_soil = max(self._deepest_soil, float(depth[usable].max(initial=0)))
        self._files.put("soil_depth", window, depth)

    def total(self, name: str) -> float:
        values = [totals[TOTALS.index(name)] for totals in self._totals]
        return float(max(values) if name == "worst_imbalance" else math.fsum(values))

    def water_balance(self) -> dict[str, float]:
        """Mean depths over the cells that were solved. Outflow leaves through the base or downslope."""
        rain = self.schedule.rain.total_mm
        area = self.total("solved_m2") or math.inf
        means = {f"{term}_mm": 1000 * self.total(term) / area for term in WATER_TERMS}
        if self.schedule.storm.place_keys:  # the storm's own mean is over the whole DEM
            rain = means["infiltration_mm"] + means["runoff_mm"]
        error = means["infiltration_mm"] - means["outflow_mm"] - means["evaporation_mm"] - means["stored_mm"]
        balance = {
            "rain_mm": rain,
            **means,
            "error_mm": error,
            "worst_cell_error_mm": 1000 * self.total("worst_imbalance"),
        }
        return {name: round(value, 4) for name, value in balance.items()}

    def class_areas_m2(self) -> dict[str, float]:
        return {kind.key: area / 1e4 for kind, area in zip(CLASSES, self._areas[-1], strict=False)}

    def finish(self) -> None:
        (self.folder / SUMMARY).write_text(self._summary(), encoding="utf-8")
        looks = styles(self.schedule.rain.duration_h, self._deepest)
        if self._map_depth:
            looks["soil_depth"] = ramp(DEPTH_COLOURS, self._deepest_soil, "m")
        self._files.finish(looks)

    def _fs_band(self, hours: float) -> Band:
        tags = time_tags(self.schedule.rain.start, hours)
        return Band(f"FS at {hours:.4g} h" if hours < 1000 else f"FS at {hours:.6g} h", "1", tags)

    def _summary(self) -> str:
        schedule = self.schedule
        fallen = np.cumsum(schedule.forcing.rain_mm)[schedule.mapped]
        start = schedule.rain.start
        header = [
            "time_h",
            "time",
            "rain_mm",
            "cumulative_rain_mm",
            *(f"class_{kind.code}_m2" for kind in CLASSES),
            "failing_m2",
        ]
        columns = zip(
            schedule.map_times_h, np.diff(fallen, prepend=0).round(6), fallen.round(6), self._areas, strict=True
        )
        rows = (
            [hours, start and stamp(start, hours), rain, total, *(area / 1e4 for area in areas)]
            for hours, rain, total, areas in columns
        )
        return csv_text(header, rows)
