"""A scenario's rain: opened, and laid over the cells."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..column.schedule import Schedule, make_schedule
from ..errors import InputError, Problems
from ..files.backend import backend
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..rain.evaporation.keys import EVAPORATION_KEYS, EVAPORATION_SOURCES
from ..rain.evaporation.potential import with_evaporation
from ..rain.grids.grid import RainGrid
from ..rain.keys import GAUGE_KEYS, RAIN_KEYS
from ..rain.network import Network
from ..rain.spread import Sources
from ..rain.storm import Storm, check_keys, make_storm
from ..scenario.scenario import CheckedScenario
from .cells import Status, TileInputs
from .layers import AlignedLayers
from .state import State


@dataclass(frozen=True)
class SiteRain:
    schedule: Schedule
    sources: Sources | None
    files: list[Path]

    def lay_over(self, tile: TileInputs, window: Window) -> TileInputs:
        """The tile with each cell's place in the rain. A cell that the rain does not cover lacks an input."""
        if self.sources is None:
            return tile
        places = self.sources.places(window)
        keys = self.schedule.storm.place_keys
        stack = np.vstack([tile.stack, places[: len(keys)]], dtype=np.float32)
        stack[0, tile.usable & np.isnan(places[0])] = Status.MISSING
        stack[0, ~tile.usable & tile.has_inputs & np.isnan(places[0])] = Status.OUTSIDE
        return TileInputs((*tile.keys, *keys), stack, tile.water)

    def check_cover(self, covered: int, cells: int) -> list[str]:
        """The warnings about a grid that covers only so many of the cells."""
        if covered == cells or self.sources is None:
            return []
        if not covered:
            problem = f"{self.sources.name} has no values over the cells to be mapped. Check its place and CRS."
            raise InputError(problem, keys={problem: "grid"})
        return [f"{self.sources.name} has no value in {cells - covered:,} of {cells:,} cells. They get no result."]


def rain_keys(checked: CheckedScenario) -> dict[str, Any]:
    """The argument of `make_storm`."""
    if checked.faulty & set(RAIN_KEYS):
        raise InputError
    keys = {key: value for key, value in checked.values.items() if key in RAIN_KEYS}
    if check_keys(keys) == "file":
        checked.require("file", "Give a gauge's record, or else gauges, grid, or a design storm's duration_h.")
    return {key: str(value) if isinstance(value, Source) else value for key, value in keys.items()}


def open_rain(checked: CheckedScenario, layers: AlignedLayers | None, state: State | None = None) -> SiteRain:
    """With a `state`, the rain must go on from when that was saved."""
    problems, rain = Problems(), None
    with problems.collect(next((key for key in ("gauges", "grid", "idf", "curve") if key in checked.values), "file")):
        keys = rain_keys(checked)
        sources = _sources(checked, keys, layers) if keys.keys() & {"gauges", "grid"} else None
        storm = make_storm(keys, sources, state.time if state else None)
        with problems.collect(evaporation_key(checked)):
            storm = dried(storm, checked, layers.dem.grid if layers and hasattr(layers, "dem") else None)
        schedule = make_schedule(storm, checked.get("every_h"))
        files = [file.path for key in (*keys, "evaporation_file") if isinstance(file := checked.get(key), Source)]
        rain = SiteRain(schedule, sources, files + (sources.files if sources else []))
    problems.raise_any()
    if rain is None:  # for a fault that has been reported already
        raise InputError
    if state:
        state.check_time((storm.warm_up or storm.record).rain)
    return rain


def evaporation_key(checked: CheckedScenario) -> str:
    """The one that a fault of the evaporation belongs to."""
    return next((key for key in EVAPORATION_SOURCES if key in checked.values), "evaporation_column")


def dried(storm: Storm, checked: CheckedScenario, grid: Grid | None) -> Storm:
    """The storm with the scenario's evaporation, if it has any. `grid` is the DEM's."""
    if not checked.dries or checked.faulty & set(EVAPORATION_KEYS):
        return storm
    keys = dict(checked.values)
    if "temperature_column" in keys and grid and grid.crs and backend().crs_facts(grid.crs).on_earth:
        middle = grid.to_map(np.array([grid.height / 2]), np.array([grid.width / 2]))
        latitude = float(backend().transform(grid.crs, backend().crs_wkt("EPSG:4326"), *middle)[1][0])
        keys = ({"latitude_deg": latitude} if np.isfinite(latitude) else {}) | keys
    return with_evaporation(storm, keys)


def _sources(checked: CheckedScenario, keys: dict[str, Any], layers: AlignedLayers | None) -> Sources:
    if layers is None:
        raise InputError(f"{checked.name} has rain that varies in space. Give a dem, and choose a cell with --at X,Y.")
    if not hasattr(layers, "dem"):
        raise InputError
    grid, spacing = layers.dem.grid, layers.dem.spacing
    if "grid" in keys:
        return RainGrid(checked.values["grid"], grid, keys)
    options = {key: keys[key] for key in ("file", *GAUGE_KEYS) if key in keys}
    cell_m = float(spacing.across.mean()), float(spacing.down.mean())
    return Network(checked.values["gauges"], grid, cell_m, keys.get("spread") == "nearest", options, layers.crs)
