"""Each district's level from now on, and how much more rain would bring the next."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...progress import StageProgress
from ...rain.series import regrouped
from ...rain.stamps import DAY_S
from .columns import TableColumns
from .history import IndexHistory
from .levels import HOLD_S, LevelLimits
from .weather import Weather

# Both assumed. An ensemble warns at the level that has the first chance, and at 1 if level 2 has the second.
LIKELY_ENOUGH, WORTH_WATCHING = 0.3, 0.1
EXTRA_MM = np.array([0, 15, 40, 90, 180, 400])


@dataclass(frozen=True)
class Outlook:
    """The last axis of each array is the district's.

    `levels` and `index` are by the intervals between `edges_s`, which begin now. `chances` is the share of the members
    whose highest level is 0, 1, 2 and 3. `since_reading_mm` is the rain that is taken to have fallen since the gauge's
    last reading. `forecast_mm` is the rain of the member that sets the level, and `more_mm` what would
    bring the next level if it came on top of that within a day: infinite if no rain that was tried does.
    """

    edges_s: Ints
    levels: Ints
    index: Floats
    index_now: Floats
    level_now: Ints
    chances: Floats
    since_reading_mm: Floats
    forecast_mm: Floats
    more_mm: Floats


def outlook_of(
    columns: TableColumns, history: IndexHistory, weather: Weather, limits: LevelLimits, progress: StageProgress
) -> Outlook:
    """The columns stand at the gauge's last reading."""
    edges_s, ahead_mm, count = weather.edges_s, weather.ahead_mm, len(limits.index)
    now = int(np.searchsorted(edges_s, weather.now_s))
    wetter_mm = _wetter_rains(weather, now)
    rains, which = np.unique(np.vstack([*ahead_mm, wetter_mm]).round(3), axis=0, return_inverse=True)
    solved = []
    for each in columns.try_rains(edges_s, rains):
        solved.append(np.vstack([history.index[-1], each]))
        progress(len(solved) / len(rains))
    of_members, of_wetter = np.split(which.ravel(), [-len(wetter_mm)])
    districts, by_rain = np.arange(count), np.array(solved)
    index = by_rain[of_members.reshape(len(ahead_mm), -1), :, districts].swapaxes(1, 2)  # by (member, edge, district)
    held = _held(index, edges_s, history)[:, now:]
    levels, peaks = limits.levels(held), held.max(1)
    order = np.argsort(-peaks, axis=0, kind="stable")
    lead, watched = (order[math.ceil(share * len(order) - 1e-9) - 1] for share in (LIKELY_ENOUGH, WORTH_WATCHING))
    at_edges = np.maximum(levels[lead, :, districts], levels[watched, :, districts] >= 2).T
    wetter = by_rain[of_wetter, now:].max(1)
    wetter += peaks[lead, districts] - wetter[0]
    totals_mm = np.broadcast_to(ahead_mm[..., now:].sum(-1), peaks.shape)
    return Outlook(
        edges_s[now:],
        np.maximum(at_edges[:-1], at_edges[1:]),
        index[lead, now + 1 :, districts].T,
        index[lead, now, districts],
        at_edges[0],
        np.array([(levels.max(1) == level).mean(0) for level in range(4)]),
        np.broadcast_to(ahead_mm[..., :now].sum(-1), peaks.shape)[lead, districts],
        totals_mm[np.where(levels[lead, :, districts].max(1) < at_edges.max(0), watched, lead), districts],
        np.array(list(map(_more_mm, wetter.T, limits.index, at_edges.max(0)))),
    )


def _wetter_rains(weather: Weather, now: int) -> Floats:
    """The forecast, with each of EXTRA_MM spread over its wettest 24 hours."""
    by_member, edges_s = weather.ahead_mm.mean(1), weather.edges_s
    rain = by_member[np.argsort(-by_member.sum(1))[math.ceil(LIKELY_ENOUGH * len(by_member) - 1e-9) - 1]]
    fallen = np.append(0, np.cumsum(rain))
    start_s = edges_s[now + (np.interp(edges_s + DAY_S, edges_s, fallen) - fallen)[now:].round(6).argmax()]
    return rain + EXTRA_MM[:, None] * regrouped(np.ones(1), np.array([start_s, start_s + DAY_S]), edges_s)


def _held(index: Floats, edges_s: Ints, history: IndexHistory) -> Floats:
    """The highest index of the last HOLD_S, by (member, edge, district)."""
    held = np.empty_like(index)
    for edge, time_s in enumerate(edges_s):
        recorded = history.index[np.searchsorted(history.times_s, time_s - HOLD_S) :].max(0, initial=0)
        held[:, edge] = np.maximum(index[:, np.searchsorted(edges_s, time_s - HOLD_S) : edge + 1].max(1), recorded)
    return held


def _more_mm(peaks: Floats, limits: Floats, level: int) -> float:
    """`peaks` is the highest index under each of EXTRA_MM."""
    if level == len(limits) or peaks.max() <= limits[level]:
        return math.inf
    return float(np.interp(limits[level], np.maximum.accumulate(peaks), EXTRA_MM))
