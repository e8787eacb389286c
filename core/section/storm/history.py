"""The weakest slip at each stop of a storm."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...column.history import FsHistory
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..slips.search import QUICK, THOROUGH, Effort, Search, safety, weakest
from ..slips.slices import Slicer, Slices, joined
from ..slips.slip import Slip, given_slip
from ..slips.water import Sampler, Water
from .flow import StormFlow

_MOST_SURVEYS = 150
_CHANGE = 0.01  # of the trial slips' least FS, after which the search is made again
_MOST_RETURNS = 4
_NEAR = 1.1  # in a long storm, a polished slip is tried only where FS is within this factor of its least, or of 1


class StormWater:
    """The solved water, as slices need it."""

    def __init__(self, section: Description, flow: StormFlow, sampler: Sampler) -> None:
        self.sampler, self._flow = sampler, flow
        weights = [each.unit_weights for each in section.of("layer")]
        self._wettest = np.diff(weights)[:, 0][sampler.layer]

    def at(self, stop: int) -> Water:
        """Return the water at one stop. Se jumps at a contact, so each slice's base takes it from its own soil."""
        soils, head = self._flow.soils, self.sampler.read(self._flow.heads[stop])
        weight = self._wettest * soils.saturation(self.sampler.layer, head) if self._wettest.any() else None
        sampled = self.sampler.water(WATER_KN_M3 * head, weight)

        def water(slices: Slices) -> tuple[Floats, Floats | float]:
            pressure, above = sampled(slices)
            return pressure * soils.saturation(slices.layer, pressure / WATER_KN_M3), above

        return water


@dataclass(frozen=True)
class History:
    """The weakest slip at each stop.

    `along` is the least FS of the slips that pass under each place, by (stop, place).
    """

    times_h: Floats
    slips: list[Slip | None]
    along: Floats

    @property
    def fs(self) -> Floats:
        return np.array([each.fs if each else np.nan for each in self.slips])

    @property
    def worst(self) -> int | None:
        return int(np.nanargmin(self.fs)) if any(self.slips) else None

    @property
    def failure_h(self) -> float | None:
        history = FsHistory(1)
        for time_h, fs in zip(self.times_h, self.fs, strict=True):
            history.add(time_h, np.nan_to_num([fs], nan=1e3))
        return None if np.isnan(history.failure_h[0]) else round(float(history.failure_h[0]), 3)


def history_of(
    name: str, slicer: Slicer, flow: StormFlow, water: StormWater, places: Floats, report: Callable[[float], None]
) -> History:
    count = len(flow.heads)
    history = History(flow.times_h, [None] * count, np.full((count, len(places)), np.nan))
    if slicer.options.is_given:
        slices = given_slip(slicer, name)
        for stop in range(count):
            report(stop / count)
            history.slips[stop] = weakest(slices, water.at(stop), slicer.options.method, 0)
    elif count:
        searches = _Searches(history, slicer, water, places, report)
        searches.follow(_surveyed(flow))
        searches.polish()
    return history


class _Searches:
    """The searches that fill in a `History`. Every slip that is found at one stop is tried at the others."""

    def __init__(
        self, history: History, slicer: Slicer, water: StormWater, places: Floats, report: Callable[[float], None]
    ) -> None:
        self._history, self._water, self._places, self._report = history, water, places, report
        self._search, self._method = Search(slicer), slicer.options.method

    def follow(self, surveyed: list[int]) -> None:
        """Try the trial slips at those stops, and search quickly whenever their least FS has moved."""
        history, count = self._history, len(self._history.slips)
        found, searched_at, along = list[Slices](), np.inf, []
        for stop in surveyed:
            self._report(0.75 * stop / count)
            ends, fs = self._search.survey(self._water.at(stop))
            along.append(_least_under(self._places, ends, fs))
            least = np.fmin.reduce(fs, initial=np.inf)
            if np.isfinite(least) and abs(searched_at / least - 1) > _CHANGE:
                found, searched_at = found + self._look(stop, QUICK), least
        for place, series in enumerate(np.transpose(along)):
            between = np.interp(history.times_h, history.times_h[surveyed], series)
            history.along[:, place] = np.fmin(history.along[:, place], between)
        self._try(found, np.arange(count), lambda share: self._report(0.75 + 0.1 * share))

    def polish(self) -> None:
        """Search in full at the start, at the worst stop and just before the failure; and again if those stops move."""
        history, done = self._history, set[int]()
        for _ in range(_MOST_RETURNS):
            fs = history.fs
            stops = {0, history.worst or 0, *np.maximum(np.flatnonzero(fs < 1)[:1] - 1, 0).tolist()} - done
            done |= stops
            found = [each for stop in sorted(stops) for each in self._look(stop, THOROUGH)]
            weak = ~(fs > _NEAR * np.fmin.reduce(np.maximum(fs, 1))) | (len(fs) <= _MOST_SURVEYS)
            self._try(found, np.flatnonzero(weak), lambda share: self._report(0.9))

    def _look(self, stop: int, effort: Effort) -> list[Slices]:
        """Search at one stop, and note the weakest slip.

        Returns its slices in a list, which is empty without a slip.
        """
        slip = min(self._search.run(self._water.at(stop), effort), key=lambda each: each.fs, default=None)
        if slip is None:
            return []
        self._offer(stop, slip.slices, np.array([slip.fs]), np.array([slip.tilt]))
        return [slip.slices]

    def _try(self, found: list[Slices], stops: Ints, report: Callable[[float], None]) -> None:
        if found:
            pool = joined(found)
            for done, stop in enumerate(stops.tolist()):
                report(done / len(stops))
                self._offer(stop, pool, *safety(pool, self._water.at(stop), self._method))

    def _offer(self, stop: int, slices: Slices, fs: Floats, tilt: Floats) -> None:
        history = self._history
        slip, known = Slip.weakest_of(slices, fs, tilt), history.slips[stop]
        if slip and (known is None or slip.fs < known.fs):
            history.slips[stop] = slip
        history.along[stop] = np.fmin(history.along[stop], _least_under(self._places, slices.x[:, [0, -1]], fs))


def _surveyed(flow: StormFlow) -> list[int]:
    """The stops at which all the trial slips are tried. In a long storm, the wettest of every few."""
    count = len(flow.heads)
    stops = np.union1d(flow.schedule.mapped[flow.schedule.mapped < count], np.flatnonzero(flow.times_h % 1 == 0))
    stored = np.array([each.stored for each in flow.totals])
    groups = np.array_split(stops, min(len(stops), _MOST_SURVEYS))
    return sorted({int(each[stored[each].argmax()]) for each in groups} | {0})


def _least_under(places: Floats, ends: Floats, fs: Floats) -> Floats:
    under = (ends[:, :1] <= places + 1e-6) & (ends[:, 1:] >= places - 1e-6)
    return np.fmin.reduce(np.where(under, fs[:, None], np.nan), initial=np.nan)
