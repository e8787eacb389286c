"""Rain through time."""

import math
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..files.tabular.tables import csv_text
from ..limits import MOST_STORM_HOURS
from ..message import Message

HOUR_S = 3600
RETURN_PERIOD = "return_period_y"  # as a comment above the plain format names it


@dataclass(frozen=True)
class Rain:
    """A storm or a rain record, as depths that fall evenly within consecutive intervals.

    `read_rain` and `design_storm` return one.

    Attributes
    ----------
    times_h : ndarray
        The end of each interval, in hours after the start.
    rain_mm : ndarray
        The rain in each interval, in mm.
    start : datetime or None
        When the first interval begins, or None for a storm without dates.
    notes : tuple of str
        What was understood from the file.
    warnings : tuple of str
        What the user should look at, such as gaps.
    return_period_y : float or None
        The storm's return period in years, if it has one.
    gaps : ndarray of bool or None
        The intervals of which the record says nothing.
    gaps_in_rain : ndarray of bool or None
        Those of the gaps that a run would fill.
    total_mm, duration_h : float
        The total rain in mm, and the length in hours.

    Examples
    --------
    >>> import numpy as np
    >>> rain = rainslope.Rain(times_h=np.array([1.0, 2.0]), rain_mm=np.array([10.0, 30.0]))
    >>> wetter = rain.scaled(1.2).with_dry_tail(6)
    >>> round(wetter.total_mm), wetter.duration_h
    (48, 8.0)
    """

    times_h: Floats
    rain_mm: Floats
    start: datetime | None = None
    notes: tuple[str, ...] = field(default=(), compare=False)
    warnings: tuple[str, ...] = field(default=(), compare=False)
    return_period_y: float | None = None
    gaps: Bools | None = field(default=None, compare=False, repr=False)
    gaps_in_rain: Bools | None = field(default=None, compare=False, repr=False)

    @property
    def total_mm(self) -> float:
        return float(self.rain_mm.sum())

    @property
    def duration_h(self) -> float:
        return float(self.times_h[-1])

    def scaled(self, factor: float) -> "Rain":
        """A copy with every depth multiplied by `factor`, such as 1.2 for a climate allowance of 20 %."""
        if not 0 <= factor <= 10:
            raise InputError("scale is {factor:g}; it must be 0 to 10. For 20 % more rain, give 1.2.", factor=factor)
        note = Message(
            "Scaled by {factor:g}, to {other_factor:.1f} mm.", factor=factor, other_factor=factor * self.total_mm
        )
        return self if factor == 1 else replace(self, rain_mm=self.rain_mm * factor, notes=(*self.notes, note))

    def with_dry_tail(self, hours: float) -> "Rain":
        """The same rain and then dry weather, in which late failures show."""
        if not 0 <= hours <= MOST_STORM_HOURS:
            raise InputError(
                "dry_tail_h is {hours:g}; it must be 0 to {most_storm_hours:,}.",
                hours=hours,
                most_storm_hours=MOST_STORM_HOURS,
            )
        edges, tail = edges_s(self), round(hours * HOUR_S)
        if not tail:
            return self
        step = max(int(np.median(np.diff(edges))), math.ceil(tail / 10_000))  # or it would read back as a gap
        added = edges[-1] + np.append(np.arange(step, tail, step), tail)
        return replace(
            self,
            times_h=np.append(self.times_h, added / HOUR_S),
            rain_mm=np.pad(self.rain_mm, (0, len(added))),
            gaps=None if self.gaps is None else np.pad(self.gaps, (0, len(added))),
            gaps_in_rain=None if self.gaps_in_rain is None else np.pad(self.gaps_in_rain, (0, len(added))),
            notes=(*self.notes, Message("Then {duration} without rain.", duration=span_text(tail))),
        )

    def to_csv(self) -> str:
        """CSV text in the plain format, which reads back as the same rain.

        A gap in the rain gets no rows, and so stays a gap.
        """
        comment = f"# {RETURN_PERIOD} = {self.return_period_y:g}\n" if self.return_period_y else ""
        kept = np.ones(len(self.times_h), bool) if self.gaps_in_rain is None else ~self.gaps_in_rain
        kept[[0, -1]] = True
        rows = list(zip(self.times_h[kept].tolist(), self.rain_mm[kept].round(9).tolist(), strict=True))
        if self.start is None:
            return comment + csv_text(["time_h", "rain_mm"], rows)
        steps = np.diff(edges_s(self)[np.append(True, kept)])
        if len(steps) < 2 or steps[0] != steps[1]:  # the first interval needs a row to begin at
            rows.insert(0, (0.0, 0.0))
        return comment + csv_text(["time", "rain_mm"], ((stamp(self.start, hours), depth) for hours, depth in rows))


def edges_s(rain: Rain) -> Ints:
    """The whole seconds at which intervals begin and end."""
    return np.append(0, np.round(rain.times_h * HOUR_S)).astype(np.int64)


def fallen_mm(rain: Rain, seconds: Ints) -> Floats:
    """The cumulative rain from the start to each of `seconds`."""
    return np.interp(seconds, edges_s(rain), np.append(0, np.cumsum(rain.rain_mm)))


def regrouped(depths: Floats, own_edges: Floats | Ints, edges: Floats | Ints) -> Floats:
    """Redistribute depths with shape (..., interval) from the intervals of `own_edges` to those of `edges`."""
    totals = np.insert(depths.cumsum(-1), 0, 0, axis=-1)
    return np.maximum(np.diff(np.apply_along_axis(lambda row: np.interp(edges, own_edges, row), -1, totals)), 0)


def most_within(rain: Rain, hours: float) -> float:
    """The greatest depth in any span of that length. Such a span begins or ends where an interval does."""
    edges, span = edges_s(rain), round(hours * HOUR_S)
    starts = np.concatenate([edges, edges - span])
    return float((fallen_mm(rain, starts + span) - fallen_mm(rain, starts)).max())


def world_record_mm(hours: Any) -> Any:
    """The envelope of the greatest rains ever measured."""
    return 422 * np.maximum(hours, 1 / 60) ** 0.475


def stamp(start: datetime, hours: float) -> str:
    moment = start + timedelta(seconds=round(hours * HOUR_S))
    return moment.isoformat(timespec="seconds" if moment.second else "minutes")


def span_text(seconds: float) -> str:
    """A duration in the unit that suits it."""
    units = (("days", 86400, 4), ("h", HOUR_S, 1), ("min", 60, 1))
    unit, size = next(((name, size) for name, size, least in units if seconds >= least * size), ("s", 1))
    return Message("{count:g} {unit}", count=round(seconds / size, 1), unit=unit)
