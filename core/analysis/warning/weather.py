"""The rain that has fallen and that is to come, on one clock, with the reasons not to trust it.

Every span of time here is assumed.
"""

from dataclasses import dataclass, replace
from datetime import UTC, datetime

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, about
from ...message import Message, code_of
from ...rain.amounts import Intervals, usual_step
from ...rain.design.storms import check_possible, design_storm
from ...rain.gaps import filled_gaps, leaves_dry_hours_blank
from ...rain.period import GAPS
from ...rain.series import HOUR_S, Rain, regrouped, span_text
from ...rain.stamps import DAY_S
from ...rain.storm import Reader
from .clock import WarningClock, clock_for
from .forecast import Member

_LATE_READING_S = 6 * HOUR_S  # beyond the gauge's own step
_GAPS_MATTER_S, _FILLED_MM = 7 * DAY_S, 2  # a gap so recent, that gets so much rain from its sides
_LAST_DAYS_S, _LONGEST_GAP_S = 3 * DAY_S, DAY_S  # in any weather
_OLDEST_FORECAST_S, _LATEST_FORECAST_S, _SHORTEST_FORECAST_S = 36 * HOUR_S, 3 * HOUR_S, 12 * HOUR_S
_HORIZON_S, _DRY_TAIL_S = 5 * DAY_S, DAY_S
_LONGEST_SILENCE_S = 30 * DAY_S  # that the columns go through, after a gauge's last reading


@dataclass(frozen=True)
class Weather:
    """`past` is the gauge's record up to its last reading. From then on, `ahead_mm` is the rain between `edges_s`, by
    (member, district or 1, interval). It is known until `end_s`. Each of `faults` rules out an all-clear."""

    clock: WarningClock
    now_s: int
    past: Intervals
    edges_s: Ints
    ahead_mm: Floats
    end_s: int
    has_forecast: bool
    faults: list[str]
    notes: list[str]
    warnings: list[str]

    def recent_mm(self, seconds: int) -> float:
        """What the gauge recorded in so long a time before now."""
        return float(regrouped(self.past.depth, self.past.edges, np.array([self.now_s - seconds, self.now_s]))[0])


def weather_of(read: Reader, members: list[Member], forecast_mm: float | None, now: datetime | None) -> Weather:
    """`read` gives any period of the gauge's record. Nothing that it recorded after `now` is used."""
    whole = read(None, None, False).rain
    if whole.start is None:
        raise about("file", Message("The gauge's record has no dates, and a warning needs them."))
    clock = clock_for(whole.start, now, members[0].rain.start if members else None)
    now_s = clock.seconds(now or datetime.now(UTC)) // 60 * 60
    gauge, step_s = _until_the_last_reading(read, whole, clock, now_s)
    past = clock.intervals(gauge)
    if leaves_dry_hours_blank(past):
        past = replace(past, unknown=np.zeros_like(past.unknown))
    notes, warnings = [clock.note], [text for text in gauge.warnings if code_of(text) != GAPS]
    if now is None and clock.intervals(whole).edges[-1] > now_s + step_s:
        warnings.append("The gauge has readings from after the present time, which are left out. Check its clock.")
    if forecast_mm is not None:
        members = [_tomorrow(forecast_mm, step_s)]
    forecasts = [replace(clock.intervals(each.rain, now_s), depth=each.by_district) for each in members]
    end_s = min(max((int(each.edges[-1]) for each in forecasts), default=now_s), now_s + _HORIZON_S)
    edges_s = _edges_ahead(int(past.edges[-1]), now_s, max(end_s, now_s + DAY_S) + _DRY_TAIL_S)
    ahead = [_ahead(past, each, edges_s, now_s, end_s) for each in forecasts] or [
        _ahead(past, None, edges_s, now_s, end_s)
    ]
    faults = [*_gauge_faults(past, step_s, now_s, clock)]
    faults += list(dict.fromkeys(text for each in forecasts for text in _forecast_faults(each, now_s, clock)))[:1]
    notes.append(Message("The gauge's last reading is of {time}.", time=clock.text(past.edges[-1])))
    warnings += dict.fromkeys(text for each in members for text in each.rain.warnings)
    if not members:
        warnings.append("No forecast was given, so the levels are those of the ground as it is now.")
    elif max(each.edges[-1] for each in forecasts) > end_s:
        notes.append("Only the first five days of the forecast are used.")
    ahead_mm = np.array(np.broadcast_arrays(*ahead))
    return Weather(clock, now_s, past, edges_s, ahead_mm, max(end_s, now_s), bool(members), faults, notes, warnings)


def _until_the_last_reading(read: Reader, whole: Rain, clock: WarningClock, now_s: int) -> tuple[Rain, int]:
    """Also the gauge's step."""
    record = clock.intervals(whole)
    is_read = (record.edges[1:] <= now_s) & (~record.unknown | leaves_dry_hours_blank(record))
    if not is_read.any():
        text = "The gauge has no reading up to {now}. Its record begins at {start}."
        raise about("file", Message(text, now=clock.text(now_s), start=clock.text(record.edges[0])))
    last = int(np.flatnonzero(is_read)[-1]) + 1
    step_s = usual_step(record.edges[max(last - 30, 0) : last + 1])
    if last == len(is_read):
        return whole, step_s
    end = clock.moment(record.edges[last])
    return read(None, end if whole.start and whole.start.tzinfo else end.replace(tzinfo=None), False).rain, step_s


def _tomorrow(depth_mm: float, gauge_step_s: int) -> Member:
    """The next 24 hours. Beside a daily record the rain is even, as that record's is."""
    if not 0 <= depth_mm < np.inf:
        raise InputError("forecast_mm is {depth_mm:g}; it must be 0 or more.", depth_mm=depth_mm)
    rain = Rain(np.array([24.0]), np.array([float(depth_mm)]))
    check_possible(rain)
    if gauge_step_s < DAY_S and depth_mm:
        rain = design_storm(depth_mm=depth_mm, duration_h=24)
    return Member(rain, rain.rain_mm[None])


def _edges_ahead(last_reading_s: int, now_s: int, end_s: int) -> Ints:
    """Whole hours and now itself, but only midnights for the time before yesterday."""
    first = max(last_reading_s, now_s - _LONGEST_SILENCE_S)
    hours = np.arange(first // HOUR_S + 1, -(-end_s // HOUR_S) + 1, dtype=np.int64) * HOUR_S
    return np.union1d([first, now_s], hours[(hours > now_s - 2 * DAY_S) | (hours % DAY_S == 0)])


def _ahead(past: Intervals, forecast: Intervals | None, edges_s: Ints, now_s: int, end_s: int) -> Floats:
    """By (district or 1, interval). Between the gauge and the forecast, the rain on either side carries on."""
    depth: Floats = np.zeros((1, len(edges_s) - 1))
    begins_s = now_s
    if forecast and forecast.edges[-1] > edges_s[0]:
        depth = regrouped(forecast.depth, forecast.edges, np.minimum(edges_s, end_s))
        begins_s = min(int(forecast.edges[0]), end_s)
    if edges_s[0] != past.edges[-1]:
        return depth
    before = past.cut(max(past.edges[-1] - DAY_S, past.edges[0]), past.edges[-1])
    count = len(before.depth)
    joined = Intervals(
        np.append(before.edges[:-1], edges_s),
        np.hstack([np.tile(before.depth, (len(depth), 1)), depth]),
        np.append(np.zeros(count, bool), edges_s[1:] <= begins_s),
    )
    return filled_gaps(joined).depth[:, count:]


def _gauge_faults(past: Intervals, step_s: int, now_s: int, clock: WarningClock) -> list[str]:
    age_s, ends_s = now_s - int(past.edges[-1]), past.edges[1:]
    in_rain = past.unknown & (past.depth > 0) & (ends_s > now_s - _GAPS_MATTER_S)
    lacking_s = _span_s(past, past.unknown, now_s - _LAST_DAYS_S, now_s)
    faults = {
        Message("The gauge's last reading is {age} old.", age=span_text(age_s)): age_s > step_s + _LATE_READING_S,
        Message(
            "The gauge has a gap in heavy rain at {time}.", time=clock.text(past.edges[in_rain.argmax()])
        ): past.depth[in_rain].sum() >= _FILLED_MM,
        Message("The gauge lacks {span} of the last three days.", span=span_text(lacking_s)): lacking_s
        > _LONGEST_GAP_S,
        "The record is under two days long, so how wet the ground is cannot be told.": np.ptp(past.edges) < 2 * DAY_S,
    }
    return [text for text, holds in faults.items() if holds]


def _forecast_faults(forecast: Intervals, now_s: int, clock: WarningClock) -> list[str]:
    first, last = (int(each) for each in forecast.edges[[0, -1]])
    faults = {
        Message("The forecast is old or short: it ends at {time}.", time=clock.text(last)): last
        < now_s + _SHORTEST_FORECAST_S,
        Message("The forecast is old: it began at {time}.", time=clock.text(first)): first < now_s - _OLDEST_FORECAST_S,
        Message("The forecast begins only at {time}.", time=clock.text(first)): first > now_s + _LATEST_FORECAST_S,
        "The forecast has gaps in the next two days.": _span_s(forecast, forecast.unknown, now_s, now_s + 2 * DAY_S)
        > _LATEST_FORECAST_S,
    }
    return [text for text, holds in faults.items() if holds]


def _span_s(rain: Intervals, chosen: Bools, since_s: int, until_s: int) -> int:
    """How much of a period the chosen intervals take."""
    return int(np.diff(np.clip(rain.edges, since_s, until_s))[chosen].sum())
