"""Readings that overlap or span others: an airport's special reports, and a gauge that was not read every day."""

import numpy as np

from ...arrays import Floats, Ints
from ..series import HOUR_S
from ..stamps import DAY_S

_LOOK_AHEAD_S = 30 * DAY_S
_MOST_DAYS = 366


def repeats_within_hours(seconds: Ints, values: Floats) -> bool:
    """Whether the values build up through each hour, and fall only after the same minute of it."""
    known = np.isfinite(values)
    minutes, values = _minutes(seconds[known])[:-1], values[known]
    fell = np.diff(values) < 0
    if fell.sum() < 2 or np.diff(seconds[known][1:][fell]).min() > 3 * HOUR_S:  # or a total that is reset less often
        return False
    routine = minutes == np.bincount(minutes[fell]).argmax()
    wet_between = ~routine & (values[:-1] > 0) & (np.diff(seconds[known]) < HOUR_S)
    return bool(routine[fell].mean() >= 0.9 and wet_between.sum() >= 4 and fell[wet_between].mean() <= 0.1)


def routine_hours(seconds: Ints, values: Floats) -> tuple[Ints, Floats]:
    """One value for each hour, from reports of the rain since the last routine one. An hour whose routine report is
    missing gets the most that the others had reached."""
    ends = seconds + (60 * _routine_minutes(seconds, values) - seconds) % HOUR_S
    hours, hour_of = np.unique(ends, return_inverse=True)
    depths = np.full(len(hours), np.nan)
    np.fmax.at(depths, hour_of, values)
    routine = (ends == seconds) & np.isfinite(values)
    depths[hour_of[routine]] = values[routine]
    return hours, depths


def _routine_minutes(seconds: Ints, values: Floats) -> Ints:
    """The minute of the routine report that applies to each report.

    A station keeps its minute for years, but may change it.
    """
    minutes = _minutes(seconds)
    routine = np.zeros(len(seconds), np.int64)
    firsts = np.flatnonzero(np.diff(seconds // DAY_S, prepend=-1))
    minute = None
    for first, last in zip(firsts, [*firsts[1:], len(seconds)], strict=True):
        counts = np.bincount(minutes[first:last], minlength=60)
        if minute is None or (counts.max() >= 6 and 2 * counts[minute] < counts.max()):
            ahead = slice(first, np.searchsorted(seconds, seconds[first] + _LOOK_AHEAD_S))
            today = np.flatnonzero(counts if counts.max() >= 6 else np.ones(60))
            minute = _routine_minute(minutes[ahead], values[ahead], today)
        routine[first:last] = minute
    return routine


def _routine_minute(minutes: Ints, values: Floats, possible: Ints) -> int:
    """Of the minutes that most hours have, the one after which the value falls. It is rarely a round one."""
    counts = np.bincount(minutes, minlength=60)
    known = np.isfinite(values)
    falls = np.bincount(minutes[known][:-1][np.diff(values[known]) < 0], minlength=60)
    usual = possible[counts[possible] >= 0.7 * counts[possible].max()]
    return int(max(usual, key=lambda minute: (falls[minute], minute % 5 != 0, minute)))


def _minutes(seconds: Ints) -> Ints:
    return seconds // 60 % 60


def over_their_days(seconds: Ints, values: Floats, days: Floats) -> tuple[Ints, Floats]:
    """Share a reading that covers several days evenly among those of them that have no rain of their own."""
    by_day = dict(zip(seconds.tolist(), values.tolist(), strict=True))
    for row in np.flatnonzero((days > 1) & (days <= _MOST_DAYS) & np.isfinite(values)):
        end = int(seconds[row])
        before = (end - back * DAY_S for back in range(1, int(days[row])))
        covered = [end, *(day for day in before if not by_day.get(day, 0) > 0)]
        by_day.update(dict.fromkeys(covered, values[row] / len(covered)))
    ends = sorted(by_day)
    return np.array(ends, np.int64), np.array([by_day[end] for end in ends])
