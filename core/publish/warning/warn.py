"""A warning level for each district, from a gauge's record up to now and a forecast."""

import os
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from ...analysis.exposure.assets import FeatureFiles
from ...analysis.warning.assess import Assessment, Request, assess
from ...analysis.warning.clock import parse_now
from ...analysis.warning.districts import districts_of
from ...analysis.warning.forecast import read_forecast
from ...analysis.warning.kept import Kept
from ...analysis.warning.levels import checked_limits
from ...analysis.warning.places import STORM
from ...analysis.warning.skill import read_landslide_days
from ...analysis.warning.weather import weather_of
from ...errors import InputError, about
from ...files.in_memory import takes_tables
from ...files.paths import Pathlike, Source
from ...files.tabular.tables import csv_text
from ...files.text import json_text
from ...message import Message, code_of, joined
from ...progress import Progress, Stages
from ...rain.keys import RAIN_KEYS, READING_KEYS, RECORD_KEYS
from ...rain.series import Rain
from ...rain.stamps import DAY_S
from ...result.folder import result_folder
from ...result.levels import worst_first
from ...result.record import Record
from ...result.result import BULLETIN, Result, open_result, write_record
from ...scenario.scenario import ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...translation import check_language
from .areas import area_rows, wetness_text
from .bulletin import ADVICE, LIMITS, bulletin, cap_message, headline
from .files import write_areas, write_history

_SHORT_RECORD_S = 28 * DAY_S


@takes_tables()
def warn(
    source: ScenarioLike,
    out: Pathlike,
    *,
    rain: Pathlike | Rain | None = None,
    forecast: Pathlike | Sequence[Pathlike] | None = None,
    forecast_mm: float | None = None,
    areas: Pathlike | None = None,
    name_field: str | None = None,
    features: FeatureFiles | None = None,
    now: str | datetime | None = None,
    landslide_dates: Pathlike | None = None,
    level_limits: Sequence[float] | None = None,
    forecast_units: str | None = None,
    forecast_column: str | None = None,
    earlier: Pathlike | None = None,
    language: str = "en",
    engine: str = "auto",
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Give each district a warning level from 0 to 3, or None where the rain is not known well enough.

    The index is a district's mean probability of failure through time, from Richards' equation on a table of soil
    columns. Its limits come from the record's own history. The result is advice to whoever issues warnings.

    Parameters
    ----------
    source : path or Scenario
        A DEM, a scenario or a screening's folder. What it leaves out is typical.
    out : path
        The folder of the result. An earlier warning in it is continued, and gives the same answer as a new one.
    rain : path, Series or Rain, optional
        The gauge's dated record up to now. By default it is the scenario's.
    forecast : path, Series or a list of them, optional
        A table or a grid of rain. Several, or numbered columns, are the members of an ensemble.
    forecast_mm : float, optional
        The rain of the next 24 hours, in place of `forecast`.
    areas, name_field : optional
        The districts as a file or a GeoDataFrame, and the field that names them. By default the site is one.
    features : path, GeoDataFrame or a list of them, optional
        Buildings and roads, of which the most threatened are listed.
    now : str or datetime, optional
        The time to warn for. By default it is the present.
    landslide_dates : path, optional
        A table of dates, against which the whole record's levels are scored.
    level_limits : three floats, optional
        The mean probabilities above which levels 1, 2 and 3 begin.
    forecast_units, forecast_column : str, optional
        The forecast's unit and column, where its file leaves them open.
    earlier : path, optional
        The folder of an earlier warning to continue, if that is not `out`.
    language : {"en", "ko"}
        That of the bulletin.
    engine, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, such as `area`, or `units` for the gauge.

    Returns
    -------
    Result
        Its `record["areas"]` has each district's `name`, `level`, `from`, `until` and `reason`. The folder has
        bulletin.html, warning.json, areas.gpkg, history.csv and warning.cap.xml.

    Examples
    --------
    >>> result = rainslope.warn("dem.tif", "warning", rain="gauge.csv", forecast_mm=400, now="2024-06-20 07:00")
    >>> [(area["name"], area["level"]) for area in result.record["areas"]]
    [('The whole site', 3)]
    """
    stages, moment = Stages(progress), parse_now(now)
    check_language(language)
    if forecast and forecast_mm is not None:
        raise InputError("Give a forecast's file or its millimetres, and not both.")
    limits = None if level_limits is None else checked_limits(level_limits)
    stated = stated_scenario(source, {"rain": rain} | keys)
    if not stated.values.keys() & RECORD_KEYS:
        raise about(
            "file", Message("A warning needs the gauge's record up to now. Give it with --rain.", code="missing")
        )
    gauge = stated.changed({}, without=set(RAIN_KEYS) - set(READING_KEYS))
    ground = stated.without_rain().changed(STORM, without=["state", "save_state", "every_h", "routing"])
    files = [forecast] if isinstance(forecast, str | os.PathLike) else list(forecast or ())
    with result_folder(out) as folder, prepare(ground, assumes="screening", sampled=True) as site:
        folder.spare_source(source)
        gauge.problems().raise_any()
        read = site.rain.records.open(gauge)[1]
        if read is None:
            raise InputError
        districts = districts_of(areas, name_field, site.dem.grid)
        members = read_forecast(site, districts, files, forecast_units, forecast_column)
        weather = weather_of(read, members, forecast_mm, moment)
        slid = (
            None if landslide_dates is None else read_landslide_days(landslide_dates, stated.values.get("date_order"))
        )
        folder.spare_inputs(Source.parse(each).path for each in (areas, landslide_dates) if each)
        kept = Kept(folder.path if earlier is None else Path(earlier))
        folder.begin()
        request = Request(ground, districts, weather, features or None, limits, slid, engine)
        found = assess(site, request, kept, folder.scratch, stages)
        with stages.stage("writing", "Writing the bulletin", 1):
            kept.save(folder.draft)
            record = _write(folder.draft, site, found, language)
        about_site = Record(scenario=site.scenario.document(), inputs=site.checksums(), timings_s=stages.timings())
        write_record(folder.draft, "warn", record | about_site)
    return open_result(folder.path)


def _write(folder: Path, site: Site, found: Assessment, language: str) -> Record:
    weather, clock = found.weather, found.weather.clock
    rows = area_rows(found, "area" in site.scenario.values)
    notes, warnings = list(weather.notes), [*weather.warnings, *found.districts.warnings]
    is_short = code_of(found.limits.note) == "short_record"
    (warnings if is_short else notes).append(found.limits.note)
    if weather.past.edges[-1] - weather.past.edges[0] < _SHORT_RECORD_S:
        warnings.append("The record is under four weeks long. If it was wet before that, the levels are too low.")
    data = {
        "now": clock.iso(weather.now_s),
        "clock": str(clock.zone),
        "last_reading": clock.iso(weather.past.edges[-1]),
        "forecast_until": clock.iso(weather.end_s) if weather.has_forecast else None,
        "rain_last_3_days_mm": round(weather.recent_mm(3 * DAY_S), 1),
        "rain_last_28_days_mm": round(weather.recent_mm(28 * DAY_S), 1),
        "limits_from_record": found.limits.is_from_record,
        "areas": rows,
        "scores": found.skill and vars(found.skill),
        "notes": [ADVICE, LIMITS, *notes],
        "warnings": [*weather.faults, *warnings],
    }
    (folder / "warning.json").write_text(json_text(data), "utf-8", "replace")
    (folder / BULLETIN).write_text(bulletin(found, rows, notes, warnings, language), "utf-8", "replace")
    (folder / "warning.cap.xml").write_text(cap_message(found, rows, language), "utf-8", "replace")
    write_history(folder / "history.csv", found)
    write_areas(folder / "areas.gpkg", found, rows, [headline(rows), ADVICE, LIMITS, *notes, *warnings])
    if found.skill:
        table = csv_text(list(found.skill.rows[0]), [list(row.values()) for row in found.skill.rows])
        (folder / "scores.csv").write_text(table, "utf-8")
    return Record(
        areas=rows,
        notes=[
            *map(_district_text, worst_first(rows)),
            *(found.skill.notes if found.skill else ()),
            *notes,
            ADVICE,
            LIMITS,
        ],
        warnings=[*site.warnings, *weather.faults, *warnings],
        rain={"start": clock.iso(found.outlook.edges_s[0] // 3600 * 3600)},
        times_h=list(range(len(found.outlook.edges_s) - 1)),
        solved_from=clock.iso(found.history.solved_from_s),
    )


def _district_text(row: dict[str, Any]) -> str:
    if row["level"]:
        start, end = (row[key][:16].replace("T", " ") for key in ("from", "until"))
        text = Message(
            "{name}: level {level}, from {start} until {end}.",
            name=row["name"],
            level=row["level"],
            start=start,
            end=end,
        )
    else:
        text = Message("{name}: unknown." if row["level"] is None else "{name}: level 0.", name=row["name"])
    return joined(" ", filter(None, [text, row["reason"], wetness_text(row)]))
