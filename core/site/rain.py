"""A scenario's rain: opened, and laid over the cells."""

import copy
import math
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from ..column.schedule import Schedule, column_schedule, make_schedule
from ..errors import InputError, Problems
from ..files.backend import backend
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..message import Message
from ..rain.antecedent import WARM_UP_DAYS, before_big_storms, leading_up_to
from ..rain.design.frequency import FEWEST_YEARS
from ..rain.design.storms import WORST_DURATION_H
from ..rain.evaporation.keys import EVAPORATION_KEYS, EVAPORATION_SOURCES
from ..rain.evaporation.potential import with_evaporation
from ..rain.grids.grid import RainGrid
from ..rain.keys import GAUGE_KEYS, PICKING_KEYS, RAIN_KEYS, READING_KEYS, RECORD_KEYS, is_fitted
from ..rain.network import GaugeNetwork
from ..rain.series import HOUR_S, Rain, span_text
from ..rain.spatial import Record, Sources
from ..rain.spells import LONGEST_STORM_H
from ..rain.storm import Reader, Storm, check_keys, gauge_reader, make_storm, spell_keys
from ..scenario.assumptions import steady_start_mm_day
from ..scenario.ground import SOIL_KEYS
from ..scenario.scenario import CheckedScenario
from .cells import Status, TileInputs
from .layers import AlignedLayers
from .state import State

_WORST_SPELL = "Of this long record, the spell that is worst for slopes is taken. For another, give start and end."
_DAILY_RAIN = (
    "Each day's rain is taken to fall evenly. Bursts within a day can fail more ground, and the hours of failure are "
    "only rough."
)
_MOST_MAPS = 120  # of a screening, unless every_h is stated


@dataclass(frozen=True)
class SiteRain:
    schedule: Schedule
    sources: Sources | None
    files: list[Path]
    assumed: dict[str, Any]  # the keys that a screening chose: the storm of a long record, and the time between maps
    records: "Records"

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
        """Warn if the rain covers only `covered` of the `cells`, and raise InputError if it covers none."""
        if covered == cells or self.sources is None:
            return []
        if not covered:
            problem = Message(
                "{sources} has no values over the cells to be mapped. Check its place and CRS.",
                sources=self.sources.name,
            )
            raise InputError(problem, keys={problem: "grid"})
        return [
            Message(
                "{sources} has no value in {cells:,} of {other_cells:,} cells. They get no result.",
                sources=self.sources.name,
                cells=cells - covered,
                other_cells=cells,
            )
        ]


class Records:
    """Opens the records of a site's storms. Each is read once, however many storms come from it."""

    def __init__(self, layers: AlignedLayers | None) -> None:
        self._layers = layers
        self._opened: dict[str, tuple[Sources | None, Reader | None]] = {}

    def open(self, checked: CheckedScenario) -> tuple[Sources | None, Reader | None]:
        """The sources of rain that varies in space, and what reads any period. A design storm has neither."""
        keys = {key: value for key, value in rain_keys(checked).items() if key in READING_KEYS}
        if (name := repr(sorted(keys.items()))) not in self._opened:
            sources = _sources(checked, keys, self._layers) if keys.keys() & {"gauges", "grid"} else None
            self._opened[name] = sources, gauge_reader(keys) if "file" in keys and not sources else None
        sources, read = self._opened[name]
        sources = copy.copy(sources)
        return sources, sources.read if sources else read

    def long_record(self, checked: CheckedScenario) -> Record | None:
        """The whole of the scenario's record, if it is long enough to hold several storms."""
        only_reading = checked.changed({}, without=set(RAIN_KEYS) - set(READING_KEYS))
        read = self.open(only_reading)[1] if checked.values.keys() & RECORD_KEYS else None
        whole = read and read(None, None, False)
        return whole if whole and whole.rain.duration_h > LONGEST_STORM_H else None


def rain_keys(checked: CheckedScenario) -> dict[str, Any]:
    """The scenario's keys of [rain], checked and in the form that `make_storm` takes."""
    if checked.faulty & set(RAIN_KEYS):
        raise InputError
    keys = {key: value for key, value in checked.values.items() if key in RAIN_KEYS}
    if check_keys(keys) == "file":
        checked.require("file", "Give a gauge's record, or else gauges, grid, or a design storm's duration_h.")
    return {key: str(value) if isinstance(value, Source) else value for key, value in keys.items()}


def open_rain(
    checked: CheckedScenario,
    layers: AlignedLayers | None,
    state: State | None = None,
    *,
    one_column: bool = False,
    records: Records | None = None,
    before: Rain | None = None,
) -> SiteRain:
    """Open a scenario's rain, and schedule its maps.

    With a `state`, the rain must go on from when that was saved. `before` is as for `storm_of`.
    """
    problems, rain, records = Problems(), None, records or Records(layers)
    with problems.collect(next((key for key in ("gauges", "grid", "idf", "curve") if key in checked.values), "file")):
        sources, read = records.open(checked)
        storm, assumed = storm_of(checked, read, state.time if state else None, before)
        if sources and storm.record.by_source is not None:
            storm = replace(storm, gauges=sources.gauges)
        with problems.collect(evaporation_key(checked)):
            storm = dried(
                storm, checked.assuming(assumed), layers.dem.grid if layers and hasattr(layers, "dem") else None
            )
        every_h = assumed.get("every_h", checked.get("every_h"))
        schedule = (column_schedule if one_column else make_schedule)(storm, every_h)
        files = [file.path for key in (*RAIN_KEYS, "evaporation_file") if isinstance(file := checked.get(key), Source)]
        rain = SiteRain(schedule, sources, files + (sources.files if sources else []), assumed, records)
    problems.raise_any()
    if rain is None:  # for a fault that has been reported already
        raise InputError
    if state:
        state.check_time((storm.warm_up or storm.record).rain)
    return rain


def storm_of(
    checked: CheckedScenario, read: Reader | None, since: datetime | None = None, before: Rain | None = None
) -> tuple[Storm, dict[str, Any]]:
    """The scenario's storm out of its record, and the keys that were assumed for it.

    A screening takes the worst spell of a long record. A run that saves or loads a state must skip no rain. `before`
    is the rain that wets the ground before a design storm. One that is fitted to a record gets that from the record.
    """
    keys, assumed, notes = rain_keys(checked), dict[str, Any](), list[str]()
    if checked.is_screening and read and not (checked.saves_or_loads_water or keys.keys() & PICKING_KEYS):
        assumed = {} if is_fitted(keys) else spell_keys(read(None, None, False).rain, keys)
        if assumed and "return_period_y" in keys:
            assumed = {"duration_h": WORST_DURATION_H}
        elif assumed:
            notes.append(_WORST_SPELL)
    if read and "state" in checked.values:  # it stands for the rain before
        keys = {"warm_up_days": 0} | keys
    storm = make_storm(keys := keys | assumed, read, since)
    if read and is_fitted(keys):
        before = before_big_storms(read(None, None, False).rain, keys.get("warm_up_days", WARM_UP_DAYS))
    if before and (steady_mm_day := steady_start_mm_day(checked)) is not None:
        storm = replace(storm, warm_up=Record(leading_up_to(storm.rain, before, steady_mm_day)))
        notes += before.notes
    elif before:
        notes.append("The ground starts as the scenario states.")
    # A grid is read only for the period that is asked for.
    if checked.is_screening and read and not is_fitted(keys) and (assumed or "grid" not in keys):
        notes += _rarity(read, storm.rain) if keys.keys() & PICKING_KEYS else []
    if (
        checked.is_screening
        and read
        and not is_fitted(keys)
        and np.median(np.diff(storm.rain.times_h, prepend=0)) == 24
    ):
        notes.append(_DAILY_RAIN)
    if storm.warm_up and checked.assumed.keys() & {"zone", *SOIL_KEYS}:
        storm = replace(storm, warms_up_by_day=True)
    if notes:
        storm = replace(
            storm, record=replace(storm.record, rain=replace(storm.rain, notes=(*storm.rain.notes, *notes)))
        )
    if checked.is_screening and "every_h" not in checked.values and storm.rain.duration_h > _MOST_MAPS:
        assumed["every_h"] = float(math.ceil(storm.rain.duration_h / _MOST_MAPS))
    return storm, assumed


def _rarity(read: Reader, storm: Rain) -> list[str]:
    """What the whole record says of a storm that was cut out of it."""
    try:
        whole = read(None, None, False)
    except InputError:  # the fault lies outside the storm
        return []
    if whole.rain.duration_h <= LONGEST_STORM_H:
        return []
    try:
        return [whole.frequency.rarity(storm)]
    except InputError:
        text = "How rare the storm is cannot be told from {span} of record: that takes {fewest} whole years."
        return [Message(text, span=span_text(whole.rain.duration_h * HOUR_S), fewest=FEWEST_YEARS)]


def evaporation_key(checked: CheckedScenario) -> str:
    """The key under which a fault of the evaporation is reported."""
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
        raise InputError(
            "{checked} has rain that varies in space. Give a dem, and choose a cell with --at X,Y.",
            checked=checked.name,
        )
    if not hasattr(layers, "dem"):
        raise InputError
    grid, spacing = layers.dem.grid, layers.dem.spacing
    if "grid" in keys:
        return RainGrid(checked.values["grid"], grid, keys)
    options = {key: keys[key] for key in ("file", *GAUGE_KEYS) if key in keys}
    cell_m = float(spacing.across.mean()), float(spacing.down.mean())
    return GaugeNetwork(checked.values["gauges"], grid, cell_m, keys.get("spread") == "nearest", options, layers.crs)
