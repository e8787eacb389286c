"""Finding a form's problems as it is filled in. This runs on a thread, and touches no layer of the project."""

import os
import re
import threading
from contextlib import ExitStack
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ....core.column.schedule import make_schedule
from ....core.errors import InputError, Problems
from ....core.files.disk import scratch_folder
from ....core.files.paths import Source
from ....core.rain.events import DRY_GAP_H, Event, find_events
from ....core.rain.keys import GAUGE_KEYS, RAIN_KEYS
from ....core.rain.series import Rain
from ....core.rain.storm import Storm, make_storm
from ....core.scenario.assumptions import holds_several_storms, with_typical_ground
from ....core.scenario.class_tables import read_cover
from ....core.scenario.scenario import CheckedScenario
from ....core.scenario.zones import read_ground
from ....core.site.layers import AlignedLayers
from ....core.site.rain import dried, evaporation_key, open_rain, rain_keys
from .draft import TABLE_FILES

NAME = "scenario.toml"
_OF_THE_RECORD, _MOST_EVENTS = ("file", "start", "end", *GAUGE_KEYS), 50
ANY_FILE = __file__  # stands for a layer, whose cells are read only by a check or a run
_READING = threading.Lock()  # a review that is no longer wanted runs on, and GDAL's CRS objects are for one thread


@dataclass(frozen=True)
class Review:
    problems: dict[str, str]  # each with its key
    rain: Rain | None
    events: list[Event]  # of the whole record
    assumed: tuple[str, ...] = ()  # the keys of the ground that get a typical value
    takes_wettest: bool = False  # of the events, since none is chosen


def review(document: dict[str, Any], tables: dict[str, str], ranks: bool) -> Review:
    """`ranks` says that the run will be a screening even if nothing is assumed."""
    rain, events, takes_wettest = None, [], False
    with scratch_folder() as folder:
        for key, text in tables.items():
            Path(folder, TABLE_FILES[key]).write_text(text, encoding="utf-8")
            document.setdefault("soil", {})[key] = TABLE_FILES[key]
        try:
            checked = CheckedScenario(document, Path(folder), NAME)
        except InputError as error:
            return Review(dict.fromkeys(error.problems, ""), None, [])
        problems = checked.problems()
        with problems.collect("dem"):
            checked.require("dem")
        typical = with_typical_ground(checked)
        by_zone = (key for values in typical.assumed.get("zone", {}).values() for key in values)
        assumed = tuple(key for key in dict.fromkeys((*typical.assumed_keys, *by_zone)) if key not in RAIN_KEYS)
        with problems.collect():
            read_ground(typical, [])
        with problems.collect("cover"):
            read_cover(checked, [])
        with problems.collect("file"):
            keys = rain_keys(checked)
            if not keys.keys() & {"gauges", "grid"}:  # those need the DEM, and are left to `review_in_space`
                files = (value for value in map(checked.values.get, keys) if isinstance(value, Source))
                modified = tuple(os.path.getmtime(file.path) for file in files)
                if "file" in keys:
                    record = _storm(modified, **{key: keys[key] for key in _OF_THE_RECORD if key in keys}).rain
                    events = find_events(record, dry_gap_h=keys.get("dry_gap_h", DRY_GAP_H))[:_MOST_EVENTS]
                storm = _storm(modified, **keys)
                rain = storm.rain
                if (
                    "temperature_column" not in checked.values or "latitude_deg" in checked.values
                ):  # or it needs the DEM
                    with problems.collect(evaporation_key(checked)):
                        dried(storm, checked, None)
                screens = ranks or bool(assumed)
                takes_wettest = screens and bool(events) and holds_several_storms(checked, rain.duration_h)
                if not screens or ("every_h" in checked.values and not takes_wettest):  # else a screening chooses it
                    make_schedule(storm, checked.get("every_h"))
    return Review(problems.found, rain, events, assumed, takes_wettest)


def review_in_space(document: dict[str, Any]) -> Review:
    """The rain of gauges or a grid over the DEM. `document` has just [rain], and what [terrain] says of the DEM.

    Its problems do not stop a run, which may have another Python, and reads the layers as the project shows them.
    """
    checked = CheckedScenario(document, Path(), NAME)
    problems, rain, events = Problems(), None, []
    with _READING, ExitStack() as stack, problems.collect():
        layers = AlignedLayers(checked, stack, Problems(), [], [])
        found = open_rain(checked, layers)
        rain = found.schedule.rain
        if found.sources:
            record = found.sources.read(checked.get("start"), checked.get("end"), False).rain
            events = find_events(record, dry_gap_h=checked.get("dry_gap_h") or DRY_GAP_H)[:_MOST_EVENTS]
    return Review(problems.found, rain, events)


@lru_cache(maxsize=3)
def _storm(modified: tuple[float, ...], **keys: Any) -> Storm:
    return make_storm(keys)


def without_place(problem: str) -> str:
    """Beside its field, a problem need not say where in a scenario file it would be."""
    return re.sub(rf"^{re.escape(NAME)}, \[\w+\](?: \w+)?: ", "", problem)
