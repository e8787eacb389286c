"""When the solver stops to look at stability, and which of those stops become maps."""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..limits import MOST_COLUMN_TIMES, MOST_MAPS, MOST_STORM_HOURS
from ..rain.series import HOUR_S, Rain, edges_s, fallen_mm
from ..rain.spread import Record
from ..rain.storm import Storm
from .forcing import Forcing


@dataclass(frozen=True)
class Schedule:
    storm: Storm
    forcing: Forcing
    mapped: Ints  # the stops that are saved; the first is the start and the last the end

    @property
    def rain(self) -> Rain:
        return self.storm.rain

    @property
    def map_times_h(self) -> list[float]:
        return self.forcing.times_h[self.mapped].tolist()


def make_schedule(storm: Storm, every_h: float) -> Schedule:
    """Stops fall on every hour, at every change of rain, and at every map."""
    if (count := _output_count(storm, every_h)) > MOST_MAPS:
        problem = (
            f"A map every {every_h:g} h for {storm.rain.duration_h:,.0f} h makes {count:,} maps; the limit is "
            f"{MOST_MAPS:,}. Raise [output] every_h, or cut the rain with start and end."
        )
        raise InputError(problem, keys={problem: "every_h"})
    return _schedule(storm, every_h)


def column_schedule(storm: Storm, every_h: float) -> Schedule:
    """The same for one column, whose outputs are far smaller than maps."""
    if (count := _output_count(storm, every_h)) > MOST_COLUMN_TIMES:
        problem = (
            f"A profile every {every_h:g} h makes {count:,} of them; the limit is {MOST_COLUMN_TIMES:,}. "
            "Raise [output] every_h, or cut the rain with start and end."
        )
        raise InputError(problem, keys={problem: "every_h"})
    return _schedule(storm, every_h)


def _output_count(storm: Storm, every_h: float) -> int:
    end = int(edges_s(storm.rain)[-1])
    if end > MOST_STORM_HOURS * HOUR_S:
        problem = (
            f"The rain lasts {end / HOUR_S:,.0f} h; the limit is {MOST_STORM_HOURS:,} h. Cut it with [rain] start and "
            "end."
        )
        raise InputError(problem, keys={problem: "end"})
    return -(-end // round(every_h * HOUR_S)) + 1


def _schedule(storm: Storm, every_h: float) -> Schedule:
    end, every = int(edges_s(storm.rain)[-1]), round(every_h * HOUR_S)
    maps = np.append(np.arange(0, end, every), end)
    stops, forcing = _forcing(storm.record, storm.gauges, np.append(maps, np.arange(0, end, HOUR_S)))
    if storm.warm_up:
        forcing = replace(forcing, warm_up=_forcing(storm.warm_up, storm.gauges, maps[:1])[1])
    return Schedule(storm, forcing, np.searchsorted(stops, maps))


def _forcing(record: Record, gauges: Floats | None, wanted_s: Ints) -> tuple[Ints, Forcing]:
    edges = edges_s(record.rain)
    rates = (record.rain.rain_mm[None] if record.by_source is None else record.by_source) / np.diff(edges)
    changes = edges[1:-1][~np.isclose(rates[:, 1:], rates[:, :-1], rtol=1e-9, atol=0).all(0)]
    if record.demand:  # it need not be followed more closely than by the hour
        changes = np.append(changes, edges[1:][np.diff(edges // HOUR_S) > 0])
    stops = np.unique(np.concatenate([wanted_s, changes, edges[-1:]]))
    fallen = np.maximum(np.diff(fallen_mm(record.rain, stops), prepend=0), 0)
    demand = record.demand and record.demand.between(edges, np.append(0, stops))
    if record.by_source is None:
        return stops, Forcing(stops / HOUR_S, fallen, demand=demand)
    by_source = rates[:, np.maximum(np.searchsorted(edges, stops) - 1, 0)] * np.diff(stops, prepend=0)
    return stops, Forcing(stops / HOUR_S, fallen, by_source, gauges, demand=demand)
