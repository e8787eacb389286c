"""Rain through time."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from ..arrays import Floats, Ints
from ..files.tables import csv_text

HOUR_S = 3600


@dataclass(frozen=True)
class Rain:
    """`rain_mm[i]` falls evenly in the interval that ends `times_h[i]` hours after the start.

    `start` is None for a storm without dates. `notes` say what was understood from the file, and `warnings`
    what the user should look at, such as gaps.
    """

    times_h: Floats
    rain_mm: Floats
    start: datetime | None = None
    notes: tuple[str, ...] = field(default=(), compare=False)
    warnings: tuple[str, ...] = field(default=(), compare=False)

    @property
    def total_mm(self) -> float:
        return float(self.rain_mm.sum())

    @property
    def duration_h(self) -> float:
        return float(self.times_h[-1])

    def to_csv(self) -> str:
        """The plain format, which reads back as the same rain."""
        rows = list(zip(self.times_h.tolist(), self.rain_mm.round(9).tolist(), strict=True))
        if self.start is None:
            return csv_text(["time_h", "rain_mm"], rows)
        steps = np.diff(edges_s(self))
        if len(steps) < 2 or steps[0] != steps[1]:  # the first interval needs a row to begin at
            rows.insert(0, (0.0, 0.0))
        return csv_text(["time", "rain_mm"], ((stamp(self.start, hours), depth) for hours, depth in rows))


def edges_s(rain: Rain) -> Ints:
    """The whole seconds at which intervals begin and end."""
    return np.append(0, np.round(rain.times_h * HOUR_S)).astype(np.int64)


def fallen_mm(rain: Rain, seconds: Ints) -> Floats:
    """The rain since the start."""
    return np.interp(seconds, edges_s(rain), np.append(0, np.cumsum(rain.rain_mm)))


def stamp(start: datetime, hours: float) -> str:
    moment = start + timedelta(seconds=round(hours * HOUR_S))
    return moment.isoformat(timespec="seconds" if moment.second else "minutes")


def span_text(seconds: float) -> str:
    """A duration in the unit that suits it."""
    units = (("days", 86400, 4), ("h", HOUR_S, 1), ("min", 60, 1))
    unit, size = next(((name, size) for name, size, least in units if seconds >= least * size), ("s", 1))
    return f"{round(seconds / size, 1):g} {unit}"
