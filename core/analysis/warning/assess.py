"""From a site, its gauge and a forecast to all that a warning says."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...progress import Stages
from ...rain.series import regrouped
from ...rain.stamps import DAY_S
from ...scenario.scenario import CheckedScenario
from ...site.site import Site
from ...solver.options import RunOptions
from ...solver.tiles import site_tiles
from ..exposure.assets import FeatureFiles, sources_of
from .columns import TableColumns
from .districts import Districts
from .history import IndexHistory, replay
from .kept import Kept, files_key, ground_key
from .levels import LevelLimits, limits_of
from .outlook import Outlook, outlook_of
from .places import places_to_watch
from .skill import SPIN_UP_DAYS, WarningSkill, skill_of
from .table import IndexTable, index_sampling, index_table
from .weather import Weather


@dataclass(frozen=True)
class Request:
    """`ground` is the scenario as it was stated, under the storm that ranks the places."""

    ground: CheckedScenario
    districts: Districts
    weather: Weather
    features: FeatureFiles | None
    given_limits: Floats | None
    landslide_days: Ints | None
    engine: str


@dataclass(frozen=True)
class Assessment:
    """`by_day` is the highest index of each of `days`, by (day, district). `is_recorded` marks the days of which the
    gauge has at least half. `places` are as from `places_to_watch`."""

    districts: Districts
    weather: Weather
    area_m2: Floats
    history: IndexHistory
    days: Ints
    by_day: Floats
    is_recorded: Bools
    limits: LevelLimits
    outlook: Outlook
    places: list[dict[str, Any]]
    skill: WarningSkill | None


def assess(site: Site, request: Request, kept: Kept, scratch: Path, stages: Stages) -> Assessment:
    districts, weather, engine = request.districts, request.weather, request.engine
    key, sampling = ground_key(site, districts, engine), index_sampling(site, engine)
    if arrays := kept.get("table", key):
        table = IndexTable.from_arrays(arrays)
    else:
        with stages.part(0.2):
            tiles = site_tiles(site, scratch / "index", RunOptions(engine=engine, stages=stages))
        with stages.stage("table", "Solving the response table", 0.1) as report:
            table = index_table(sampling, tiles, districts, report)
    kept.put("table", key, table.to_arrays())
    with stages.stage("places", "Finding the places to watch", 0.2):
        places = _places(request, kept, key, scratch)
    with stages.stage("record", "Going through the record", 0.85) as report:
        columns = TableColumns(sampling.model, table)
        history, states = replay(columns, weather.past, kept.get("history", key), report)
    kept.put("history", key, states)
    days, by_day = history.by_day()
    past = weather.past
    known_s = regrouped(np.diff(past.edges) * ~past.unknown, past.edges, np.append(days, days[-1] + 1) * DAY_S)
    is_recorded = known_s >= DAY_S / 2
    limits = limits_of(table, by_day[is_recorded], request.given_limits)
    with stages.stage("forecast", "Trying the forecast", 0.97) as report:
        outlook = outlook_of(columns, history, weather, limits, report)
    skill = None
    if request.landslide_days is not None:
        is_judged = is_recorded & (days >= days[0] + SPIN_UP_DAYS)
        whole, highest = by_day @ table.area_m2, limits.levels(by_day).max(1)
        skill = skill_of(request.landslide_days, days, is_judged, whole, highest, past)
    return Assessment(
        districts, weather, table.area_m2, history, days, by_day, is_recorded, limits, outlook, places, skill
    )


def _places(request: Request, kept: Kept, key: str, scratch: Path) -> list[dict[str, Any]]:
    key += files_key(sources_of(request.features)) if request.features else ""
    if not (arrays := kept.get("places", key)):
        found = places_to_watch(request.ground, request.districts, request.features, scratch, request.engine)
        arrays = {"json": np.array(json.dumps(found))}
    kept.put("places", key, arrays)
    places: list[dict[str, Any]] = json.loads(str(arrays["json"]))
    return places
