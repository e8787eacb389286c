"""The weakest slip at each stop of a storm."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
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
_MOST_RETURNS = 4  # to the worst stop and to that before the failure, each of which a search can move


class StormWater:
    """The solved water, as slices need it."""

    def __init__(self, section: Description, flow: StormFlow, sampler: Sampler) -> None:
        self.sampler, self._flow = sampler, flow
        weights = [each.unit_weights for each in section.of("layer")]
        self._wettest = np.diff(weights)[:, 0][sampler.layer]

    def at(self, stop: int) -> Water:
        """Se jumps at a contact, so each base takes it from its own soil."""
        soils, head = self._flow.soils, self.sampler.read(self._flow.heads[stop])
        weight = self._wettest * soils.saturation(self.sampler.layer, head) if self._wettest.any() else None
        sampled = self.sampler.water(WATER_KN_M3 * head, weight)

        def water(slices: Slices) -> tuple[Floats, Floats | float]:
            pressure, above = sampled(slices)
            return pressure * soils.saturation(slices.layer, pressure / WATER_KN_M3), above

        return water


@dataclass(frozen=True)
class History:
    """By stop. `along` is by (stop, place): the least FS of the slips that pass under each place."""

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
    """Every slip that a search finds at one stop is tried at all the others."""
    count, method = len(flow.heads), slicer.options.method
    history = History(flow.times_h, [None] * count, np.full((count, len(places)), np.nan))
    if slicer.options.is_given:
        slices = given_slip(slicer, name)
        for stop in range(count):
            report(stop / count)
            history.slips[stop] = weakest(slices, water.at(stop), method, 0)
        return history

    search = Search(slicer)

    def offer(stop: int, slip: Slip | None) -> None:
        known = history.slips[stop]
        if slip and (known is None or slip.fs < known.fs):
            history.slips[stop] = slip
            own = _least_under(places, slip.slices.x[:, [0, -1]], np.array([slip.fs]))
            history.along[stop] = np.fmin(history.along[stop], own)

    def look(stop: int, effort: Effort) -> list[Slices]:
        found = search.run(water.at(stop), effort)
        for slip in found:
            offer(stop, slip)
        return [min(found, key=lambda each: each.fs).slices] if found else []

    def try_everywhere(found: list[Slices], tick: Callable[[int], None]) -> None:
        if not found:
            return
        pool = joined(found)
        for stop in range(count):
            tick(stop)
            fs, tilt = safety(pool, water.at(stop), method)
            offer(stop, Slip.weakest_of(pool, fs, tilt))
            history.along[stop] = np.fmin(history.along[stop], _least_under(places, pool.x[:, [0, -1]], fs))

    found, searched_at = list[Slices](), np.inf
    for stop in _surveyed(flow):
        report(0.75 * stop / count)
        ends, fs = search.survey(water.at(stop))
        history.along[stop] = _least_under(places, ends, fs)
        least = np.fmin.reduce(fs, initial=np.inf)
        if np.isfinite(least) and abs(searched_at / least - 1) > _CHANGE:
            found, searched_at = found + look(stop, QUICK), least
    try_everywhere(found, lambda stop: report(0.75 + 0.1 * stop / count))
    done = set[int]()
    for _ in range(_MOST_RETURNS):
        failing = np.flatnonzero(history.fs < 1)[:1]
        if not (stops := {0, history.worst or 0, *np.maximum(failing - 1, 0).tolist()} - done if count else set()):
            break
        done |= stops
        try_everywhere([each for stop in sorted(stops) for each in look(stop, THOROUGH)], lambda stop: report(0.9))
    return history


def _surveyed(flow: StormFlow) -> list[int]:
    """The stops at which all the trial slips are tried. In a long storm, the wettest of every few."""
    count = len(flow.heads)
    stops = np.union1d(flow.schedule.mapped[flow.schedule.mapped < count], np.flatnonzero(flow.times_h % 1 == 0))
    stored = np.array([each.stored for each in flow.totals])
    groups = np.array_split(stops, min(len(stops), _MOST_SURVEYS)) if count else []
    return sorted({int(each[stored[each].argmax()]) for each in groups} | ({0} if count else set()))


def _least_under(places: Floats, ends: Floats, fs: Floats) -> Floats:
    under = (ends[:, :1] <= places + 1e-6) & (ends[:, 1:] >= places - 1e-6)
    return np.fmin.reduce(np.where(under, fs[:, None], np.nan), initial=np.nan)
