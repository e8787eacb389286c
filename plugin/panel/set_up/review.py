"""Finding a form's problems as it is filled in. This runs on a thread, and touches no layer of the project."""

import os
import threading
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ....core.column.schedule import make_schedule
from ....core.errors import InputError, Problems
from ....core.files.disk import scratch_folder
from ....core.rain.antecedent import WARM_UP_DAYS
from ....core.rain.events import DRY_GAP_H, Event, find_events
from ....core.rain.keys import READING_KEYS
from ....core.rain.series import Rain
from ....core.rain.storm import Reader, gauge_reader
from ....core.scenario.class_tables import read_cover
from ....core.scenario.ground import Cells, GroundModel
from ....core.scenario.keys import SETTINGS
from ....core.scenario.scenario import CheckedScenario
from ....core.scenario.stated import stated_scenario
from ....core.scenario.zones import read_ground, varying_keys
from ....core.site.layers import AlignedLayers
from ....core.site.prepare import with_assumed_ground
from ....core.site.rain import dried, evaporation_key, open_rain, rain_keys, storm_of
from .draft import TABLE_FILES

NAME = "scenario.toml"
_MOST_EVENTS = 50
ANY_FILE = __file__  # stands for a layer, whose cells are read only by a check or a run
_READING = threading.Lock()  # a review that is no longer wanted runs on, and GDAL's CRS objects are for one thread


@dataclass(frozen=True)
class Review:
    problems: dict[str, str]  # each with its key
    rain: Rain | None
    events: list[Event]  # of the whole record
    assumed: tuple[str, ...] = ()  # the keys of the ground that get a typical value
    used: dict[str, Any] = field(default_factory=dict)  # what the run takes for keys that the form leaves empty
    spell: Rain | None = None  # that a screening takes out of a long record, which is then the `rain`


def review(document: dict[str, Any], tables: dict[str, str], ranks: bool) -> Review:
    """Find a form's problems, its rain and its assumed values.

    `ranks` says that the run will be a screening even if nothing is assumed.
    """
    rain, spell, events = None, None, []
    with scratch_folder() as folder:
        for key, text in tables.items():
            Path(folder, TABLE_FILES[key]).write_text(text, encoding="utf-8")
            document.setdefault("soil", {})[key] = TABLE_FILES[key]
        try:
            checked = stated_scenario(CheckedScenario(document, Path(folder), NAME))
            checked.is_screening = False  # the form has its own switch for that
        except InputError as error:
            return Review(dict.fromkeys(error.problems, ""), None, [])
        problems = checked.problems()
        with problems.collect("dem"):
            checked.require("dem")
        checked = with_assumed_ground(checked, "screening" if ranks else "ground")
        by_zone = (key for values in checked.assumed.get("zone", {}).values() for key in values)
        assumed = tuple(dict.fromkeys((*checked.assumed_keys, *by_zone)))
        used = {key: checked.values[key] for key in checked.assumed_keys}
        with problems.collect():
            used |= _derived(read_ground(checked, []), checked)
        with problems.collect("cover"):
            # A map without a table or a legend is given its legend by the run, which reads its codes.
            if checked.values.keys() & {"cover_table", "cover_legend"} or "cover" not in checked.values:
                read_cover(checked, [])
        with problems.collect("file"):
            keys = rain_keys(checked)
            if not keys.keys() & {"gauges", "grid"}:  # those need the DEM, and are left to `review_in_space`
                read = None
                if "file" in keys:
                    modified = os.path.getmtime(checked.values["file"].path)
                    read = _gauge(modified, **{key: keys[key] for key in READING_KEYS if key in keys})
                    events = _events(read, checked)
                storm, chosen = storm_of(checked, read)
                used |= _of_the_rain(checked, chosen)
                rain, spell = _rain_and_spell(storm.rain, read, chosen)
                # Without a latitude, evaporation from temperature needs the DEM.
                if "temperature_column" not in checked.values or "latitude_deg" in checked.values:
                    with problems.collect(evaporation_key(checked)):
                        dried(storm, checked.assuming(chosen), None)
                make_schedule(storm, chosen.get("every_h", checked.get("every_h")))
    return Review(problems.found, rain, events, assumed, used, spell)


def _derived(ground: GroundModel, checked: CheckedScenario) -> dict[str, Any]:
    """What the only zone of a site gets from its preset, its void ratio or the defaults."""
    if len(ground.zones) > 1 or len(ground.horizons) > 1:
        return {}
    cells = Cells(np.zeros(1, np.intp), {key: np.full(1, np.nan) for key in varying_keys(checked)})
    curves = {key: float(f"{values[0]:.4g}") for key, values in ground.top.curves(cells).items() if values[0] >= 0}
    return {key: value for key, value in (ground.top.zones[0] | curves).items() if key in SETTINGS}


def _of_the_rain(checked: CheckedScenario, chosen: dict[str, Any]) -> dict[str, Any]:
    is_cut = (checked.values | chosen).keys() & {"event", "start"} and "state" not in checked.values
    return chosen | {"warm_up_days": float(WARM_UP_DAYS if is_cut else 0), "dry_gap_h": DRY_GAP_H}


def _rain_and_spell(storm: Rain, read: Reader | None, chosen: dict[str, Any]) -> tuple[Rain, Rain | None]:
    """The rain to chart, and any spell that a screening takes from it.

    The chart shows all of a long record, so that another part can be chosen.
    """
    return (read(None, None, False).rain, storm) if read and "start" in chosen else (storm, None)


def _events(read: Reader, checked: CheckedScenario) -> list[Event]:
    record = read(checked.get("start"), checked.get("end"), False).rain
    return find_events(record, dry_gap_h=checked.get("dry_gap_h") or DRY_GAP_H)[:_MOST_EVENTS]


def review_in_space(document: dict[str, Any], ranks: bool) -> Review:
    """The rain of gauges or a grid over the DEM. `document` has just [rain], and what [terrain] says of the DEM.

    Its problems do not stop a run, which may have another Python, and reads the layers as the project shows them.
    """
    checked = CheckedScenario(document, Path(), NAME)
    checked.is_screening = ranks
    problems, rain, spell, events, used = Problems(), None, None, [], {}
    with _READING, ExitStack() as stack, problems.collect():
        layers = AlignedLayers(checked, stack, Problems(), [], [])
        found = open_rain(checked, layers)
        used = _of_the_rain(checked, found.assumed)
        rain, spell = _rain_and_spell(found.schedule.rain, found.sources.read if found.sources else None, found.assumed)
        events = _events(found.sources.read, checked) if found.sources else []
    return Review(problems.found, rain, events, used=used, spell=spell)


@lru_cache(maxsize=2)
def _gauge(modified: float, **keys: Any) -> Reader:
    return gauge_reader(keys)
