"""When the solver stops to look at stability, and which of those stops become maps."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Ints
from ..column.batch import Forcing
from ..errors import InputError
from ..limits import MOST_MAPS, MOST_STORM_HOURS
from ..rain.series import HOUR_S, Rain, edges_s, fallen_mm
from .scenario import Given
from .settings import SETTINGS


@dataclass(frozen=True)
class Schedule:
    rain: Rain
    forcing: Forcing
    mapped: Ints  # the stops that are saved; the first is the start and the last the end

    @property
    def map_times_h(self) -> list[float]:
        return self.forcing.times_h[self.mapped].tolist()


def rain_options(given: Given) -> dict[str, Any]:
    """The arguments of `read_rain`."""
    keys = {key for key, setting in SETTINGS.items() if setting.section == "rain"}
    if keys & given.faulty:
        raise InputError
    return {key: value for key, value in given.values.items() if key in keys - {"file"}}


def make_schedule(rain: Rain, every_h: float) -> Schedule:
    """Stops fall on every hour, at every change of rain, and at every map."""
    edges = edges_s(rain)
    end, every = int(edges[-1]), round(every_h * HOUR_S)
    if end > MOST_STORM_HOURS * HOUR_S:
        problem = (
            f"The rain lasts {end / HOUR_S:,.0f} h; the limit is {MOST_STORM_HOURS:,} h. Cut it with [rain] start and "
            "end."
        )
        raise InputError(problem, keys={problem: "end"})
    if (count := -(-end // every) + 1) > MOST_MAPS:
        problem = (
            f"A map every {every_h:g} h for {end / HOUR_S:,.0f} h makes {count:,} maps; the limit is {MOST_MAPS:,}. "
            "Raise [output] every_h, or cut the rain with start and end."
        )
        raise InputError(problem, keys={problem: "every_h"})
    rate = rain.rain_mm / np.diff(edges)
    changes = edges[1:-1][~np.isclose(rate[1:], rate[:-1], rtol=1e-9, atol=0)]
    maps = np.append(np.arange(0, end, every), end)
    stops = np.unique(np.concatenate([maps, changes, np.arange(0, end, HOUR_S)]))
    fallen = np.maximum(np.diff(fallen_mm(rain, stops), prepend=0), 0)
    return Schedule(rain, Forcing(stops / HOUR_S, fallen), np.searchsorted(stops, maps))
