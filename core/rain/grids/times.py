"""The time of each band: from a CF axis, from GRIB, from the band's description or from the file's name."""

import re
from calendar import monthrange
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from ...errors import InputError
from ...files.rasters import Raster
from ..records import vocabulary as words
from ..series import HOUR_S
from ..stamps import DAY_S, clock, day_number
from .grib import interval_of

Tags = Mapping[str, str]  # with keys in lower case

_STAMP = re.compile(
    r"(?<!\d)((?:1[89]|2[01])\d\d)[-/._]?(\d\d)[-/._]?(\d\d)"
    r"(?:[ T_.-]?(\d\d)(?::?(\d\d))?(?::?(\d\d))?(?!\d|km|deg|min))? ?(Z|UTC|[+-]\d\d:\d\d)?"
)
_IMERG_NAME = re.compile(r"(\d{8})-S(\d{6})-E(\d{6})")
_IMERG_LENGTH = re.compile(r"\.(\d+)(min|hr|day)\.")
_SINCE = re.compile(
    r"\s*(\w+) since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ T]+(\d\d?(?::\d\d?){0,2})(?:\.\d*)?)? ?(\S*)\s*", re.IGNORECASE
)
_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")
_UNIX_S = date(1970, 1, 1).toordinal() * DAY_S


@dataclass(frozen=True)
class BandTime:
    """The time of one band, in seconds as `Calendar` counts them. `given_by` is "axis", "description" or "name"."""

    second: int
    given_by: str
    offset_s: int | None = None  # of the time zone
    dated: bool = True
    whole_day: bool = False  # a date alone, and `second` is the end of its calendar day
    start: int | None = None  # if the file gives both ends; `second` is then the later one


def band_times(raster: Raster, tags: Sequence[Tags]) -> list[BandTime | None]:
    try:
        return _on_axis(raster, tags) or [_described(each) for each in tags]
    except (ValueError, OverflowError, KeyError):
        return [None] * len(tags)


def time_in_name(name: str) -> BandTime | None:
    if (match := _IMERG_NAME.search(name)) and (day := day_number(match[1], "ymd")):
        first, last = (day * DAY_S + (clock(match[part]) or (0, 0))[0] for part in (2, 3))
        if re.search(r"^3B-MO|\.1month\.", name):
            when = date.fromordinal(day)
            first = when.replace(day=1).toordinal() * DAY_S
            last = first + monthrange(when.year, when.month)[1] * DAY_S - 1
        elif length := _IMERG_LENGTH.search(name):  # a longer sum is named for its last half hour
            first = last + 1 - (words.span_in(length[1] + length[2], counted=True) or 0)
        return BandTime(last + 1, "name", 0, start=first)
    times = [time for match in _STAMP.finditer(name) if (time := _stamped(match, "name"))]
    if len(set(times)) > 1 and times[-1].whole_day:
        raise InputError(
            "{name} has several dates in its name. Name each file for the one day that it holds.", name=name
        )
    return times[-1] if times else None


def _on_axis(raster: Raster, tags: Sequence[Tags]) -> list[BandTime | None]:
    axes = [key.removeprefix("netcdf_dim_") for key in tags[0] if key.startswith("netcdf_dim_")]
    for axis in axes:
        # Within a group, as in IMERG, the attributes are listed under the axis's whole path.
        own = {
            key.rpartition("#")[2]: text
            for key, text in tags[0].items()
            if re.fullmatch(rf"(.*/)?{re.escape(axis)}#.*", key)
        }
        if not (since := _SINCE.fullmatch(own.get("units", ""))):
            continue
        origin = _origin(raster.source.name, since, own.get("calendar", "standard").lower())
        unit_s = words.span_in(since[1].lower()) or np.nan
        offset = (clock(f"00:00{since[6]}") or (0, 0))[1] or 0  # CF times are in UTC unless they say otherwise
        values = [float(each[f"netcdf_dim_{axis}"]) for each in tags]
        times = {value: BandTime(origin + round(value * unit_s), "axis", offset) for value in values}
        bounds = raster.beside(own["bounds"]) if "bounds" in own else None
        if bounds is not None and bounds.shape == (len(times), 2) and (np.ptp(bounds, axis=1) > 0).all():
            for value, pair in zip(list(times), np.sort(bounds) * unit_s, strict=True):
                grain = 60 if pair[1] - pair[0] > 590 else 1  # a day may be said to end at 23:59:59
                first, last = (grain * round((origin + second) / grain) for second in pair)
                times[value] = replace(times[value], second=last, start=first)
        return [times[value] for value in values]
    return []


def _origin(name: str, since: re.Match[str], calendar: str) -> int:
    year, month, day = map(int, since.group(2, 3, 4))
    # IMERG calls its calendar Julian, which counts the days as ours does from 1901 to 2099.
    if calendar not in _CALENDARS and not (calendar == "julian" and year > 1900):
        raise InputError(
            "{name} has a model's calendar, {calendar}. Convert it to real dates.", name=name, calendar=calendar
        )
    ordinal = date(year, month, day).toordinal()
    if year < 1582 and calendar != "proleptic_gregorian":  # that far back, the standard calendar is the Julian one
        ordinal += year // 100 - year // 400 - 2
    return ordinal * DAY_S + sum(int(part) * 60 ** (2 - i) for i, part in enumerate((since[5] or "0").split(":")))


def _described(tags: Tags) -> BandTime | None:
    if (interval := interval_of(tags)) and interval.end > interval.start and (interval.unit or not interval.is_mean):
        return BandTime(_UNIX_S + interval.end, "axis", 0, start=_UNIX_S + interval.start)
    if "grib_valid_time" in tags:
        return BandTime(_UNIX_S + int(tags["grib_valid_time"].split()[0]), "axis", 0)
    for text in (tags.get("time", ""), tags.get("datetime", ""), tags["description"]):
        if (match := _STAMP.search(text)) and (time := _stamped(match, "description")):
            return time
    return BandTime(round(float(tags["time_h"]) * HOUR_S), "description", dated=False) if "time_h" in tags else None


def _stamped(match: re.Match[str], given_by: str) -> BandTime | None:
    day = day_number("-".join(match.group(1, 2, 3)), "ymd")
    time = clock(f"{match[4] or 24}:{match[5] or '00'}:{match[6] or '00'}{match[7] or ''}")
    return BandTime(day * DAY_S + time[0], given_by, time[1], whole_day=not match[4]) if day and time else None
