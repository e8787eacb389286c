"""The rain that has fallen and that is to come, on one clock, with the reasons not to trust it."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime

import numpy as np

from ...arrays import Floats, Ints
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
from .faults import NOTICED_MM, fallen_mm, forecast_fault, gauge_faults, known_until_s, lacking_s
from .forecast import Member

_HORIZON_S, _DRY_TAIL_S = 5 * DAY_S, DAY_S  # both assumed
_LONGEST_SILENCE_S = 30 * DAY_S  # that the columns go through, after a gauge's last reading


@dataclass(frozen=True)
class Weather:
    """`past` is the gauge's record up to its last reading. From then on, `ahead_mm` is the rain between `edges_s`, by
    (member, district or 1, interval). It is known until `end_s`. Each of `faults` rules out an all-clear,
    and so does it for the districts `without_forecast`."""

    clock: WarningClock
    now_s: int
    past: Intervals
    edges_s: Ints
    ahead_mm: Floats
    end_s: int
    has_forecast: bool
    without_forecast: set[int]
    faults: list[str]
    notes: list[str]
    warnings: list[str]

    def recent_mm(self, seconds: int) -> float:
        """What the gauge recorded in so long a time before now."""
        return fallen_mm(self.past, self.now_s - seconds, self.now_s)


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
    faults = gauge_faults(past, step_s, now_s, clock)
    if (early_mm := fallen_mm(clock.intervals(whole), int(past.edges[-1]), now_s + DAY_S)) >= NOTICED_MM:
        text = (
            "The gauge has {depth:.0f} mm in readings that end after {now}, which are left out. If that rain has "
            "fallen already, check the clock, or give day_ends_h for daily readings."
        )
        (warnings if now else faults).append(Message(text, depth=early_mm, now=clock.text(now_s)))
    if lacking := lacking_s(past, now_s - 28 * DAY_S, now_s):
        text = "The gauge has gaps of {span} in the last four weeks. If more rain fell in them, the levels are too low."
        warnings.append(Message(text, span=span_text(lacking)))
    if forecast_mm is not None:
        members = [_tomorrow(forecast_mm, step_s)]
    forecasts = [replace(clock.intervals(each.rain, now_s), depth=each.by_district) for each in members]
    end_s = min(max(map(known_until_s, forecasts), default=now_s), now_s + _HORIZON_S)
    edges_s = _edges_ahead(int(past.edges[-1]), now_s, max(end_s, now_s + DAY_S) + _DRY_TAIL_S)
    ahead = [_ahead(past, each, edges_s, now_s, end_s) for each in forecasts] or [
        _ahead(past, None, edges_s, now_s, end_s)
    ]
    faults += list(filter(None, (forecast_fault(each, now_s, clock) for each in forecasts)))[:1]
    notes.append(Message("The gauge's last reading is of {time}.", time=clock.text(past.edges[-1])))
    warnings += dict.fromkeys(text for each in members for text in each.rain.warnings)
    if not members:
        warnings.append("No forecast was given, so the levels are those of the ground as it is now.")
    elif max(map(known_until_s, forecasts)) > end_s:
        notes.append("Only the first five days of the forecast are used.")
    ahead_mm, missed = np.array(np.broadcast_arrays(*ahead)), {each for member in members for each in member.missed}
    return Weather(
        clock, now_s, past, edges_s, ahead_mm, max(end_s, now_s), bool(members), missed, faults, notes, warnings
    )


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
    """By (district or 1, interval). Until the forecast begins, the gauge's last rain carries on, and fades."""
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
        np.append(before.depth, np.zeros(depth.shape[1])),
        np.append(np.zeros(count, bool), edges_s[1:] <= begins_s),
    )
    return depth + filled_gaps(joined).depth[count:]
