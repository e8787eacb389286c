"""The weather that columns go through."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..arrays import Floats, Ints
from ..rain.demand import Demand
from ..rain.series import regrouped
from ..rain.spatial import rain_at

STOPS_AT_A_TIME = 64
_DAY_H, _RECENT_H = 24, 48
_RUN_ON_HALF_LIFE_H, _RUN_ON_POWER = 24, 3  # assumed
_BALANCE_SHARE = 3e-4
_BALANCE_FLOOR_M = 2e-7


@dataclass(frozen=True)
class Stops:
    """The weather of some stops, in the form that the kernels take.

    `rates[column, stop]` holds the rows of `scheme` from LEFT on. Columns with the same rain share one entry, unless
    water is `arriving` from upslope, in m/h by (column, stop, layer).
    """

    rates: Floats
    root_depth_m: float | Floats = 0  # where there is any demand; `take` needs one for all columns
    arriving: Floats | None = None
    until_draining: bool = False  # see `Forcing`

    def take(self, columns: Ints, stops: Ints) -> "Stops":
        """Return the chosen stops of the chosen columns. `stops` has a row for each column."""
        chosen = columns[:, None], stops
        rates = self.rates[chosen] if len(self.rates) > 1 else self.rates[0, stops]
        return replace(self, rates=rates, arriving=None if self.arriving is None else self.arriving[chosen])


@dataclass(frozen=True)
class Forcing:
    """The weather as the depth of rain that falls before each stop. Stop 0 is the start, at hour 0.

    Where rain varies in space, `rain_mm` is its mean, and `by_source` and `gauges` are as `rain.spatial` has them.
    `warm_up` is the weather before the start. `demand` has a depth for each stop.

    `until_draining` is for rain that never resumes, when only the wettest moments matter. If a stop without rain leaves
    no node of a column wetter than the one before, no later one can. The column then stays as it is.
    """

    times_h: Floats
    rain_mm: Floats
    by_source: Floats | None = None
    gauges: Floats | None = None
    warm_up: "Forcing | None" = None
    demand: Demand | None = None
    until_draining: bool = False
    evened_stops: int = 0  # so many of the first stops are of rain that has been evened out
    record_end: int | None = None  # the stop at which a dry tail begins. The columns' water is kept as it is there.

    @property
    def record_stops(self) -> int:
        """How many stops there are before any dry tail."""
        return len(self.times_h) if self.record_end is None else self.record_end + 1

    def spans(self) -> list[slice]:
        """Split the stops into runs, so that memory does not grow with the storm's length.

        One run ends where the rain record does.
        """
        edges = [0, *[self.evened_stops] * (self.evened_stops > 1), self.record_stops, len(self.times_h)]
        starts = [start for first, end in pairwise(edges) for start in range(first, end, STOPS_AT_A_TIME)]
        return [slice(*ends) for ends in pairwise([*starts, edges[-1]])]

    def hours(self, span: slice) -> Floats:
        """Return the length of the interval before each stop of a span. Stop 0 has none, and is left out."""
        return np.diff(self.times_h[max(span.start - 1, 0) : span.stop])

    def by_day(self) -> "Forcing":
        """The same rain, evened out over each day but the last two. Dry spells of a day or more stay dry."""
        before_end = self.times_h[-1] - self.times_h
        is_long = np.diff(self.times_h) >= _DAY_H
        kept = np.append((np.diff(before_end // _DAY_H) != 0) | is_long, True) | (before_end <= _RECENT_H)
        kept[1:] |= is_long
        kept[0] = True
        return replace(self.at(self.times_h[kept]), evened_stops=int((before_end[kept] >= _RECENT_H).sum()))

    def for_routing(self) -> "Forcing":
        """The same weather with a stop every six hours, and every hour of the last two days. Water passes from cell to
        cell only at stops."""
        end = self.times_h[-1]
        added = np.append(np.arange(0, end, 6), np.arange(max(np.ceil(end) - _RECENT_H, 0), end))
        return self.at(np.union1d(self.times_h, added))

    def until_the_rain_ends(self) -> "Forcing":
        return self.at(self.times_h[: np.flatnonzero(self.rain_mm).max(initial=1) + 1])

    def at(self, times_h: Floats) -> "Forcing":
        """The same weather with other stops, evened out between them."""

        def moved(depths: Floats) -> Floats:
            return regrouped(depths[..., 1:], self.times_h, np.append(0, times_h))

        by_source = None if self.by_source is None else moved(self.by_source)
        demand = self.demand and replace(self.demand, depth_mm=moved(self.demand.depth_mm))
        return Forcing(times_h, moved(self.rain_mm), by_source, self.gauges, self.warm_up, demand)

    def stops(self, span: slice, places: Floats | None, run_on_mm: Floats | None = None) -> Stops:
        """Return a span's weather for the kernels, at those places and with that run-on. Stop 0 is left out."""
        part = slice(max(span.start, 1), span.stop)
        hours = self.hours(span)
        depths = self._depths[:, part]
        totals = self._totals
        if self.by_source is not None and places is not None:
            depths, totals = (rain_at(each, self.gauges, places) for each in (depths, totals))
        if run_on_mm is not None:
            depths = depths + self.run_on_mm(part, places, run_on_mm)
        stops = np.empty((*depths.shape, 5 if self.demand else 3), np.float32)
        stops[..., 0], stops[..., 1], stops[..., 2] = hours, depths / 1000 / hours, np.inf
        if span.stop in (self.record_stops, len(self.times_h)):
            stops[:, -1:, 2] = np.maximum(_BALANCE_SHARE * totals / 1000, _BALANCE_FLOOR_M)
        if not self.demand:
            return Stops(stops, until_draining=self.until_draining)
        stops[..., 3:] = (self.demand.depth_mm[:, part] / 1000 / hours).T
        return Stops(stops, self.demand.root_depth_m)

    @property
    def source_totals_mm(self) -> Floats:
        return self._totals[:, 0]

    def total_mm(self, places: Floats | None) -> Floats:
        """The whole rain at those places."""
        if self.by_source is None or places is None:
            return self.source_totals_mm
        return rain_at(self._totals, self.gauges, places)[:, 0]

    def run_on_mm(self, span: slice, places: Floats | None, total_mm: Floats) -> Floats:
        """Distribute each column's total run-on over the storm, and return a span's depths by (column, stop)."""
        shares = self._run_on_shares[:, span]
        if self.by_source is not None and places is not None:
            shares = rain_at(shares, self.gauges, places)
        return total_mm[:, None] * shares

    @cached_property
    def _run_on_shares(self) -> Floats:
        """The share of the storm's run-on that arrives before each stop.

        Slopes overflow while it rains on ground that is wet already. So run-on follows the rain, weighted by a power of
        the rain that fell shortly before.
        """
        recent = self._depths.astype(float)
        for stop, kept in enumerate(0.5 ** (np.diff(self.times_h) / _RUN_ON_HALF_LIFE_H), 1):
            recent[:, stop] += kept * recent[:, stop - 1]
        weights = self._depths * recent**_RUN_ON_POWER
        return weights / np.maximum(weights.sum(1, keepdims=True), 1e-30)

    @property
    def _depths(self) -> Floats:
        return self.rain_mm[None] if self.by_source is None else self.by_source

    @cached_property
    def _totals(self) -> Floats:
        return self._depths.sum(1, keepdims=True)
