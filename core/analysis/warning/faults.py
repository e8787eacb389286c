"""When the rain is not known well enough for an all-clear. Every limit here is assumed."""

import numpy as np

from ...arrays import Bools
from ...message import Message
from ...rain.amounts import Intervals
from ...rain.gaps import HEAVY_MM_H
from ...rain.series import HOUR_S, regrouped, span_text
from ...rain.stamps import DAY_S
from .clock import WarningClock

NOTICED_MM = 10
_LATE_READING_S = 6 * HOUR_S  # beyond the gauge's own step
_OVERDUE_S = HOUR_S  # the same, if the last reading was of heavy rain
_GAPS_MATTER_S, _FILLED_MM, _LONG_GAP_S = 7 * DAY_S, 2, 6 * HOUR_S
_MOST_LACKING_S = {DAY_S: DAY_S // 2, 3 * DAY_S: DAY_S, 14 * DAY_S: 4 * DAY_S}  # of the last day, three days and so on
_OLDEST_FORECAST_S, _LATEST_FORECAST_S, _SHORTEST_FORECAST_S = 36 * HOUR_S, 3 * HOUR_S, 12 * HOUR_S


def gauge_faults(past: Intervals, step_s: int, now_s: int, clock: WarningClock) -> list[str]:
    """`past` is the record up to its last reading, with its gaps filled."""
    faults: list[str] = []
    last_s = int(past.edges[-1])
    age_s, last_span_s = now_s - last_s, max(step_s, HOUR_S)
    if age_s > step_s + _LATE_READING_S:
        faults.append(Message("The gauge's last reading is {age} old.", age=span_text(age_s)))
    elif (
        age_s > step_s + _OVERDUE_S
        and fallen_mm(past, last_s - last_span_s, last_s) >= HEAVY_MM_H * last_span_s / HOUR_S
    ):
        faults.append(Message("The gauge fell silent in heavy rain at {time}.", time=clock.text(last_s)))
    if (gap_s := _gap_in_rain(past, now_s)) is not None:
        faults.append(Message("The gauge has a gap in heavy rain at {time}.", time=clock.text(gap_s)))
    for span_s, most_s in _MOST_LACKING_S.items():
        if (lacking := lacking_s(past, now_s - span_s, now_s)) > most_s:
            text = "The gauge lacks {lacking} of the last {span}."
            faults.append(Message(text, lacking=span_text(lacking), span=span_text(span_s)))
            break
    if last_s - past.edges[0] < 2 * DAY_S:
        faults.append("The record is under two days long, so how wet the ground is cannot be told.")
    return faults


def forecast_fault(forecast: Intervals, now_s: int, clock: WarningClock) -> str | None:
    first_s, last_s = int(forecast.edges[0]), known_until_s(forecast)
    if last_s < now_s + _SHORTEST_FORECAST_S:
        return Message("The forecast is old or short: it ends at {time}.", time=clock.text(last_s))
    if first_s < now_s - _OLDEST_FORECAST_S:
        return Message("The forecast is old: it began at {time}.", time=clock.text(first_s))
    if first_s > now_s + _LATEST_FORECAST_S:
        return Message("The forecast begins only at {time}.", time=clock.text(first_s))
    if lacking_s(forecast, now_s, min(now_s + 2 * DAY_S, last_s)) > _LATEST_FORECAST_S:
        return "The forecast has gaps in the next two days."
    return None


def known_until_s(rain: Intervals) -> int:
    """The end of the last interval that has a value."""
    return int(rain.edges[np.flatnonzero(~rain.unknown).max(initial=-1) + 1])


def lacking_s(rain: Intervals, since_s: int, until_s: int) -> int:
    """How much of a period lies in gaps."""
    return int(np.diff(np.clip(rain.edges, since_s, until_s))[rain.unknown].sum())


def fallen_mm(rain: Intervals, since_s: int, until_s: int) -> float:
    return float(regrouped(rain.depth, rain.edges, np.array([since_s, until_s], np.int64))[0])


def _gap_in_rain(past: Intervals, now_s: int) -> int | None:
    """The start of a recent gap that the rain on its sides carries into, or of a long one next to a wet day."""
    is_recent: Bools = past.unknown & (past.edges[1:] > now_s - _GAPS_MATTER_S)
    for first, end in np.flatnonzero(np.diff(is_recent, prepend=False, append=False)).reshape(-1, 2):
        start_s, end_s = int(past.edges[first]), int(past.edges[end])
        beside_mm = max(fallen_mm(past, start_s - DAY_S, start_s), fallen_mm(past, end_s, end_s + DAY_S))
        if past.depth[first:end].sum() >= _FILLED_MM or (
            end_s - start_s >= _LONG_GAP_S and beside_mm >= 2 * NOTICED_MM
        ):
            return start_s
    return None
