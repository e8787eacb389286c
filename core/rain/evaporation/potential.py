"""Potential evaporation through time, from a column of it, from monthly means or from temperature."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError, about, listing
from ...files.paths import Source
from ...message import Message
from ..demand import Demand
from ..period import Calendar, calendar_of
from ..series import HOUR_S, Rain, edges_s, span_text
from ..spatial import Record
from ..stamps import DAY_S
from ..storm import Storm
from .keys import EVAPORATION_SETTINGS, EVAPORATION_SOURCES
from .weather import WeatherColumn, read_weather

_LIGHT_RAIN_MM_H = 1  # assumed: how a record's rain is taken to fall within a longer interval
_UNIX_DAY = date(1970, 1, 1).toordinal()


@dataclass(frozen=True)
class Potential:
    """Potential evaporation from one source.

    `depth_mm`, which may be NaN, evaporates between each start and end. Those are seconds, as `calendar` counts them.
    """

    origin: str
    calendar: Calendar
    starts: Ints
    ends: Ints
    depth_mm: Floats

    def within(self, edges_s: Ints) -> tuple[Floats, float]:
        """The depth between each two edges, and for how many seconds none is known."""
        times = np.column_stack([self.starts, self.ends]).ravel()

        def gathered(amounts: Floats) -> Floats:
            sums = np.cumsum(amounts)
            return np.diff(np.interp(edges_s, times, np.column_stack([sums - amounts, sums]).ravel()))

        known = gathered(np.isfinite(self.depth_mm) * (self.ends - self.starts)).sum()
        return np.maximum(gathered(np.nan_to_num(self.depth_mm)), 0), float(edges_s[-1] - edges_s[0] - known)


def with_evaporation(storm: Storm, keys: Mapping[str, Any]) -> Storm:
    """Add the evaporative demand to a storm and its warm-up.

    `keys` are a scenario's, with its latitude if that is known.
    """
    rain, records = storm.rain, [each for each in (storm.warm_up, storm.record) if each]
    if rain.start is None and "event" in keys and "potential_mm_day" not in keys:
        raise InputError("Evaporation from a file needs rain with dates, or start and end in place of event.")
    calendar = calendar_of("The rain", rain.start)
    begins = calendar.seconds("start", rain.start.replace(microsecond=0) if rain.start else keys.get("start", 0))
    edges = [begins + edges_s(each.rain) - (each is storm.warm_up) * edges_s(each.rain)[-1] for each in records]
    potential = _potential(keys, calendar, int(edges[0][0]), int(edges[-1][-1]))
    if potential.calendar.dated != calendar.dated:
        raise InputError(
            "Only one of {calendar} and the rain has dates, so they cannot be lined up.",
            calendar=potential.calendar.name,
        )
    zones = potential.calendar.offset_s, calendar.offset_s
    shift = 0 if zones[0] is None or zones[1] is None else zones[0] - zones[1]
    depths, unknown = zip(*(potential.within(each + shift) for each in edges), strict=True)
    if "surface_column" in keys:
        surface = _of_the_surface(keys)
        bare = [surface.within(each + shift)[0] for each in edges]
    else:
        bare = [_stated(keys, "surface_share") * depth for depth in depths]
    parts = zip(records, depths, bare, strict=True)
    dried = [replace(record, demand=_demand(record, whole, surface, keys)) for record, whole, surface in parts]
    return replace(
        storm,
        record=replace(dried[-1], rain=_described(rain, potential, dried, sum(unknown), edges[-1][-1] - edges[0][0])),
        warm_up=dried[0] if storm.warm_up else None,
    )


def oudin_mm_day(celsius: Floats, day_of_year: Floats, latitude_deg: float) -> Floats:
    """Oudin's potential evaporation, Ra (T + 5) / 100.

    Ra is the depth that the sun would evaporate at the top of the atmosphere.
    """
    season, latitude = 2 * np.pi * day_of_year / 365, np.radians(latitude_deg)
    declination = 0.409 * np.sin(season - 1.39)
    sunset = np.arccos(np.clip(-np.tan(latitude) * np.tan(declination), -1, 1))
    daylight = sunset * np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.sin(sunset)
    megajoules_m2 = 37.6 * (1 + 0.033 * np.cos(season)) * daylight
    return megajoules_m2 / 2.45 * np.maximum(celsius + 5, 0) / 100


def _potential(keys: Mapping[str, Any], calendar: Calendar, first_s: int, last_s: int) -> Potential:
    sources = [key for key in EVAPORATION_SOURCES if key in keys]
    if len(sources) != 1:
        names = listing(EVAPORATION_SETTINGS[key].name for key in EVAPORATION_SOURCES)
        raise InputError(
            "[evaporation] needs just one of {names}; it has {count}.", names=names, count=len(sources) or "none"
        )
    if "potential_mm_day" in keys:
        return _by_month(np.atleast_1d(keys["potential_mm_day"]), calendar, first_s, last_s)
    column = _read(keys, sources[0])
    spans = column.calendar, column.starts, column.ends
    if "evaporation_column" in keys:
        return Potential(column.title, *spans, column.as_evaporation_mm())
    if not column.calendar.dated:
        raise InputError(
            "Evaporation from temperature needs dates, and {calendar} has none.", calendar=column.calendar.name
        )
    if "latitude_deg" not in keys:
        problem = "Evaporation from temperature needs [evaporation] latitude_deg, or a DEM with a CRS."
        raise about("latitude_deg", problem)
    days = _dates((column.starts + column.ends) // 2)
    day_of_year = (days - days.astype("datetime64[Y]")).astype(np.int64) + 1
    rate = oudin_mm_day(column.as_celsius(), day_of_year, keys["latitude_deg"])
    origin = Message(
        "{title}, by Oudin's formula at {latitude_deg:.1f}°,", title=column.title, latitude_deg=keys["latitude_deg"]
    )
    return Potential(origin, *spans, rate * (column.ends - column.starts) / DAY_S)


def _read(keys: Mapping[str, Any], key: str) -> WeatherColumn:
    file: Source | None = keys.get("evaporation_file", keys.get("file"))
    if file is None:
        raise InputError("[evaporation] needs a file for its column, since the rain has none.")
    return read_weather(file, keys[key], keys if file == keys.get("file") else {})


def _of_the_surface(keys: Mapping[str, Any]) -> Potential:
    if "evaporation_column" not in keys or "surface_share" in keys:
        raise InputError("[evaporation] surface_column goes with column, and in place of surface_share.")
    column = _read(keys, "surface_column")
    return Potential(column.title, column.calendar, column.starts, column.ends, column.as_evaporation_mm())


def _stated(keys: Mapping[str, Any], key: str) -> Any:
    return keys.get(key, EVAPORATION_SETTINGS[key].default)


def _by_month(mm_day: Floats, calendar: Calendar, first_s: int, last_s: int) -> Potential:
    if len(mm_day) not in (1, 12):
        raise InputError("potential_mm_day has {count} values; give one, or one for each month.", count=len(mm_day))
    if len(mm_day) > 1 and not calendar.dated:
        raise InputError("potential_mm_day by month needs rain with dates. Give one value.")
    starts = DAY_S * np.arange(first_s // DAY_S, last_s // DAY_S + 1, dtype=np.int64)
    month = _dates(starts).astype("datetime64[M]").astype(np.int64)
    return Potential("potential_mm_day", calendar, starts, starts + DAY_S, mm_day[month % len(mm_day)])


def _dates(seconds: Ints) -> Any:
    return (seconds // DAY_S - _UNIX_DAY).astype("datetime64[D]")


def _demand(record: Record, whole_mm: Floats, surface_mm: Floats, keys: Mapping[str, Any]) -> Demand:
    surface_mm = np.minimum(surface_mm, whole_mm)
    depth = _stated(keys, "evaporation_factor") * np.array([surface_mm, whole_mm - surface_mm])
    if not _stated(keys, "during_rain"):
        wettest = record.rain.rain_mm if record.by_source is None else record.by_source.max(0)
        wet_h = np.ceil(wettest.round(6) / _LIGHT_RAIN_MM_H)
        depth *= np.maximum(1 - wet_h * HOUR_S / np.diff(edges_s(record.rain)), 0)
    return Demand(depth, _stated(keys, "uptake_depth_m"))


def _described(rain: Rain, potential: Potential, records: list[Record], unknown_s: float, whole_s: int) -> Rain:
    if unknown_s > whole_s - 1:
        warning = Message(
            "{origin} has no values in the period of the rain, so nothing evaporates.", origin=potential.origin
        )
        return replace(rain, warnings=(*rain.warnings, warning))
    total = sum(each.demand.depth_mm.sum() for each in records if each.demand)
    notes = [
        Message("Evaporation: {origin} asks for {total:,.1f} mm", origin=potential.origin, total=total)
        + ", warm-up included" * (len(records) > 1)
        + "."
    ]
    if unknown_s >= 1:
        notes.append(
            Message("It has no values for {duration}, in which nothing evaporates.", duration=span_text(unknown_s))
        )
    return replace(rain, notes=(*rain.notes, *notes))
