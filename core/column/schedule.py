"""When the solver stops to look at stability, and which of those stops become maps."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import about
from ..limits import MOST_COLUMN_TIMES, MOST_MAPS, MOST_STORM_HOURS
from ..message import Message
from ..rain.series import HOUR_S, Rain, edges_s, fallen_mm
from ..rain.spatial import Record
from ..rain.storm import Storm
from .forcing import Forcing

# The hours after the rain at which FS is looked at, if the storm does not say when to end. Late water moves slowly.
DRY_STOPS_H = np.r_[1:7, 8:13:2, 15:25:3, 28:49:4, 60:97:12, 120:169:24].astype(np.int64)


@dataclass(frozen=True)
class Schedule:
    """A storm's stops, and which of them become maps.

    A storm that states no dry tail has an *open* schedule: its stops go on for a week after the rain, and `until` cuts
    them short once the end is known.
    """

    storm: Storm
    forcing: Forcing
    mapped: Ints  # the stops that are saved; the first is the start and the last the end

    @property
    def rain(self) -> Rain:
        return self.storm.rain

    @property
    def map_times_h(self) -> list[float]:
        return self.forcing.times_h[self.mapped].tolist()

    @property
    def is_open(self) -> bool:
        """Whether the length of the dry tail is still to be found."""
        return self.storm.dry_tail_h is None

    @property
    def record_end_h(self) -> float:
        """The hour at which the rain record ends and the dry tail begins."""
        return self.rain.duration_h - (self.storm.dry_tail_h or 0)

    @property
    def storm_end(self) -> int:
        """The stop at which the storm ends, with any dry tail that it states."""
        return int(np.searchsorted(self.forcing.times_h, self.rain.duration_h - 1e-6))

    def until(self, stop: int) -> "Schedule":
        """Return this open schedule, ended at the first map from that stop on."""
        mapped = self.mapped[: np.searchsorted(self.mapped, stop) + 1]
        times_h = self.forcing.times_h[: mapped[-1] + 1]
        tail_h = round(max(float(times_h[-1]) - self.rain.duration_h, 0), 6)
        return Schedule(self.storm.with_dry_tail(tail_h), self.forcing.at(times_h), mapped)

    def shortened(self, stop: int) -> "Schedule":
        """Like `until`, but the schedule stays open, so that `until` may end it sooner still."""
        ended = self.until(stop)
        return Schedule(self.storm, replace(ended.forcing, record_end=self.forcing.record_end), ended.mapped)


def make_schedule(storm: Storm, every_h: float) -> Schedule:
    """Return the schedule of a run, with a stop on every hour, at every change of rain, and at every map."""
    if (count := _output_count(storm, every_h)) > MOST_MAPS:
        problem = Message(
            "A map every {every_h:g} h for {duration_h:,.0f} h makes {count:,} maps; the limit is {most_maps:,}. "
            "Raise [output] every_h, or cut the rain with start and end.",
            every_h=every_h,
            duration_h=storm.rain.duration_h,
            count=count,
            most_maps=MOST_MAPS,
        )
        raise about("every_h", problem)
    return _schedule(storm, every_h)


def column_schedule(storm: Storm, every_h: float) -> Schedule:
    """Like `make_schedule`, for one column. Its outputs are far smaller than maps, so it may have more."""
    if (count := _output_count(storm, every_h)) > MOST_COLUMN_TIMES:
        problem = Message(
            "A profile every {every_h:g} h makes {count:,} of them; the limit is {most_column_times:,}. Raise "
            "[output] every_h, or cut the rain with start and end.",
            every_h=every_h,
            count=count,
            most_column_times=MOST_COLUMN_TIMES,
        )
        raise about("every_h", problem)
    return _schedule(storm, every_h)


def _output_count(storm: Storm, every_h: float) -> int:
    end = int(edges_s(storm.rain)[-1])
    if end > MOST_STORM_HOURS * HOUR_S:
        problem = Message(
            "The rain lasts {end:,.0f} h; the limit is {most_storm_hours:,} h. Cut it with [rain] start and end.",
            end=end / HOUR_S,
            most_storm_hours=MOST_STORM_HOURS,
        )
        raise about("end", problem)
    return -(-end // round(every_h * HOUR_S)) + 1


def _schedule(storm: Storm, every_h: float) -> Schedule:
    end, every = int(edges_s(storm.rain)[-1]), round(every_h * HOUR_S)
    maps = np.append(np.arange(0, end, every, dtype=np.int64), end)
    record_end = end - round((storm.dry_tail_h or 0) * HOUR_S)
    wanted, record = np.append(np.arange(0, end, HOUR_S), record_end), storm.record
    if storm.dry_tail_h is None:
        last = end + int(DRY_STOPS_H[-1]) * HOUR_S
        dry = np.minimum(_rounded_up(end, HOUR_S) + DRY_STOPS_H * HOUR_S, last)
        later = np.minimum(_rounded_up(dry, every), last)
        maps = np.union1d(maps, later[(later > _rounded_up(end, every)) | (later == last)])
        wanted, record = np.append(wanted, dry), storm.with_dry_tail(float(DRY_STOPS_H[-1])).record
    stops, forcing = _forcing(record, storm.gauges, np.append(maps, wanted), end)
    forcing = replace(forcing, record_end=int(np.searchsorted(stops, record_end)))
    if storm.warm_up:
        warm_up = _forcing(storm.warm_up, storm.gauges, maps[:1])[1]
        forcing = replace(forcing, warm_up=warm_up.by_day() if storm.warms_up_by_day else warm_up)
    return Schedule(storm, forcing, np.searchsorted(stops, maps))


def _rounded_up(seconds: Any, step: int) -> Any:
    return -(-seconds // step) * step


def _forcing(
    record: Record, gauges: Floats | None, wanted_s: Ints, demand_end_s: float = np.inf
) -> tuple[Ints, Forcing]:
    edges = edges_s(record.rain)
    rates = (record.rain.rain_mm[None] if record.by_source is None else record.by_source) / np.diff(edges)
    changes = edges[1:-1][~np.isclose(rates[:, 1:], rates[:, :-1], rtol=1e-9, atol=0).all(0)]
    if record.demand:  # it need not be followed more closely than by the hour
        changes = np.append(changes, edges[1:][(np.diff(edges // HOUR_S) > 0) & (edges[1:] <= demand_end_s)])
    stops = np.unique(np.concatenate([wanted_s, changes, edges[-1:]]))
    fallen = np.maximum(np.diff(fallen_mm(record.rain, stops), prepend=0), 0)
    demand = record.demand and record.demand.between(edges, np.append(0, stops))
    if record.by_source is None:
        return stops, Forcing(stops / HOUR_S, fallen, demand=demand)
    by_source = rates[:, np.maximum(np.searchsorted(edges, stops) - 1, 0)] * np.diff(stops, prepend=0)
    return stops, Forcing(stops / HOUR_S, fallen, by_source, gauges, demand=demand)
