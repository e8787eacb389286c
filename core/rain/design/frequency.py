"""How rare a depth of rain is, from the yearly maxima of a record.

Each duration's maxima get a Gumbel distribution, by moments. With their mean m and standard deviation s,

    depth(T) = m + K s        K = -(sqrt(6) / pi) (0.5772 + ln ln[T / (T - 1)])

and over n years its standard error is s sqrt((1 + 1.1396 K + 1.1 K^2) / n).
"""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, listing
from ...files.pictures import LINE_COLOURS, figure, plain_log_axis
from ...files.tabular.tables import csv_text
from ...message import Message
from ..series import HOUR_S, Rain, edges_s, most_within, span_text
from ..stamps import DAY_S
from .idf import DepthByDuration

FEWEST_YEARS = 10
RARITY = "rarity"  # the code of a note
USUAL_PERIODS_Y = (2.0, 10.0, 25.0, 50.0, 100.0)
_FARTHEST = 10  # the longest return period, in lengths of the record
_DURATIONS_H = (1 / 6, 0.5, 1, 2, 3, 6, 12, 24, 48, 72, 120, 168)
# The share by which the wettest 24 hours exceed the wettest day. For a duration of n steps, an nth of it is assumed.
_FIXED_STEP = 0.13
_MOST_MISSING = 0.1  # assumed: the share of a usual year's rain that a year's gaps may hide
_LEAST_RAIN = 0.1  # assumed: with less than this share of the median year's rain, the gauge was broken
_LONG_BLANK_S = 31 * DAY_S  # in a record that leaves its dry hours blank, only a longer blank is a gap
_SCALE_PER_SD, _Z_95 = math.sqrt(6) / math.pi, 1.96  # Gumbel's scale over its standard deviation


@dataclass(frozen=True)
class Frequency:
    """Gumbel distributions fitted to the yearly maxima of a rain record, as `rain_frequency` returns them.

    Attributes
    ----------
    durations_h : ndarray
        The durations that were fitted, in hours.
    years : list of int
        The calendar years that were used.
    maxima_mm : ndarray
        The yearly maxima in mm, with shape (duration, year), corrected for the record's fixed steps. They are NaN in a
        year whose steps are longer than the duration.
    notes : tuple of str
        How the fit was made, and which years were left out.

    Examples
    --------
    >>> frequency = rainslope.rain_frequency(rainslope.read_rain("record.csv"))
    >>> low, high = frequency.interval_mm(50)
    >>> bool(low[0] < frequency.depth_mm(50)[0] < high[0])
    True
    """

    durations_h: Floats
    years: list[int]
    maxima_mm: Floats
    notes: tuple[str, ...]

    def depth_mm(self, return_period_y: float) -> Floats:
        """The depth of that return period for each duration. It never falls as the duration grows."""
        self._check(return_period_y)
        mean, sd = self._moments
        return np.maximum.accumulate(np.maximum(mean + _factor(return_period_y) * sd, 0.1 * mean))

    def interval_mm(self, return_period_y: float) -> tuple[Floats, Floats]:
        """The lower and upper ends of the depth's 95 % confidence interval, for each duration."""
        depth, factor = self.depth_mm(return_period_y), _factor(return_period_y)
        count = np.isfinite(self.maxima_mm).sum(1)
        error = self._moments[1] * np.sqrt((1 + 1.1396 * factor + 1.1 * factor**2) / count)
        return np.maximum(depth - _Z_95 * error, 0), depth + _Z_95 * error

    def relation(self, return_period_y: float) -> DepthByDuration:
        depths, hours = np.log(self.depth_mm(return_period_y)), self.durations_h

        def depth_mm(wanted: Floats) -> Floats:
            return np.exp(np.interp(np.log(wanted), np.log(hours), depths))

        return DepthByDuration("the record", depth_mm, return_period_y, float(hours[0]), float(hours[-1]), self.notes)

    def rarity(self, storm: Rain) -> Message:
        """A note that gives the return period of the rarest part of one of the record's storms."""
        step_s = np.median(np.diff(edges_s(storm)))
        measured = np.array([most_within(storm, hours) for hours in self.durations_h])
        mean, sd = self._moments
        factors = (measured * _correction(self.durations_h, step_s) - mean) / np.maximum(sd, 1e-9)
        rarest, longest = int(factors.argmax()), _FARTHEST * len(self.years)
        years = -1 / math.expm1(-math.exp(-np.clip(factors[rarest] / _SCALE_PER_SD + np.euler_gamma, -10, 20)))
        often = Message("about once in {years:g} years", years=float(f"{years:.2g}"))
        if not 1.5 <= years <= longest:
            often = Message("less than once in {years} years" if years > longest else "in most years", years=longest)
        return Message(
            "The storm's rarest part is its {depth:.0f} mm in {duration}. By the record's {count} years, that comes "
            "{often}.",
            code=RARITY,
            depth=measured[rarest],
            duration=span_text(HOUR_S * self.durations_h[rarest]),
            count=len(self.years),
            often=often,
        )

    def to_csv(self, return_periods_y: Sequence[float] = USUAL_PERIODS_Y) -> str:
        """CSV text with the depths and the ends of their 95 % intervals. It reads back as an IDF table."""
        columns = {f"{years:g} years (mm)": self.depth_mm(years) for years in return_periods_y}
        for years in return_periods_y:
            low, high = self.interval_mm(years)
            columns |= {f"{years:g} years, lower (mm)": low, f"{years:g} years, upper (mm)": high}
        rows = np.column_stack([self.durations_h.round(4), *(each.round(1) for each in columns.values())])
        return csv_text(["duration_h", *columns], rows.tolist())

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Save a picture of the maxima, the fit and its interval, for up to four durations."""
        shown = np.flatnonzero(np.isin(self.durations_h, (1, 6, 24, 72)))
        periods = np.geomspace(1.05, min(_FARTHEST * len(self.years), 200), 50)
        depths, lows, highs = np.transpose([[self.depth_mm(t), *self.interval_mm(t)] for t in periods], (1, 2, 0))
        with figure(7.5, 4.6, path) as drawn:
            axes = drawn.subplots()
            for index, colour in zip(shown[::-1] if len(shown) else [0], LINE_COLOURS, strict=False):
                maxima = -np.sort(-self.maxima_mm[index][np.isfinite(self.maxima_mm[index])])
                ranks = np.arange(1, len(maxima) + 1)
                axes.plot((len(maxima) + 0.12) / (ranks - 0.44), maxima, "o", color=colour, markersize=4)  # Gringorten
                axes.plot(periods, depths[index], color=colour, label=span_text(HOUR_S * self.durations_h[index]))
                axes.fill_between(periods, lows[index], highs[index], color=colour, alpha=0.13, linewidth=0)
            title = f"The maxima of {len(self.years)} years, with Gumbel's fit and its 95 % interval"
            axes.set(xscale="log", xlabel="Return period (years)", ylabel="Rain (mm)", title=title, ylim=(0, None))
            plain_log_axis(axes.xaxis)
            axes.legend(title="Rain in")
            axes.grid(alpha=0.3)

    @property
    def _moments(self) -> tuple[Floats, Floats]:
        return np.nanmean(self.maxima_mm, 1), np.nanstd(self.maxima_mm, 1, ddof=1)

    def _check(self, return_period_y: float) -> None:
        if not 1 < return_period_y <= _FARTHEST * len(self.years):
            raise InputError(
                "The return period is {period:g} years. It must be above 1, and a record of {count} years tells "
                "nothing beyond {longest:,}. For a longer one, give an IDF table.",
                period=return_period_y,
                count=len(self.years),
                longest=_FARTHEST * len(self.years),
            )


def rain_frequency(record: Rain) -> Frequency:
    """Fit return periods to a long rain record, for each duration from the record's own step to a week.

    Each duration's yearly maxima get a Gumbel distribution, by the method of moments. Calendar years whose gaps would
    hold over a tenth of a usual year's rain are left out, unless one has the record's wettest day.

    Parameters
    ----------
    record : Rain
        A record of ten years or more, as `read_rain` returns it.

    Returns
    -------
    Frequency
        The fit, which gives the depth of rain for a return period.

    Raises
    ------
    InputError
        If fewer than ten usable years are left.

    Examples
    --------
    >>> frequency = rainslope.rain_frequency(rainslope.read_rain("record.csv"))
    >>> float(frequency.durations_h[0]), round(float(frequency.depth_mm(50)[0]))
    (24.0, 183)
    """
    edges, (names, year_edges) = edges_s(record), _years(record)
    fallen = np.append(0, np.cumsum(record.rain_mm))
    wet = np.flatnonzero(record.rain_mm > 0)
    by_year = np.split(wet, np.searchsorted(edges[wet], year_edges[1:-1]))
    steps_s = np.array([np.median(edges[own + 1] - edges[own]) if len(own) else np.inf for own in by_year])
    maxima = np.array([_yearly_most(edges, fallen, wet, round(HOUR_S * hours), year_edges) for hours in _DURATIONS_H])

    totals = np.diff(np.interp(year_edges, edges, fallen))
    kept = _missing_share(record, year_edges) <= _MOST_MISSING
    if kept.any():
        kept &= totals > _LEAST_RAIN * np.median(totals[kept])
        wettest_day = maxima[_DURATIONS_H.index(24)]
        kept |= wettest_day > wettest_day[kept].max(initial=0)
    durations_h = np.array(_DURATIONS_H)[:, None]
    resolved = steps_s <= 1.01 * HOUR_S * durations_h
    maxima = np.where(resolved, maxima * _correction(durations_h, np.minimum(steps_s, 1e9)), np.nan)[:, kept]
    fitted = np.isfinite(maxima).sum(1) >= FEWEST_YEARS
    left_out = [name for name, is_kept, total in zip(names, kept, totals, strict=True) if not is_kept and total]
    if not fitted.any():
        problem = Message(
            "Return periods need {fewest} whole years of rain, and the record has {count}.",
            fewest=FEWEST_YEARS,
            count=int(np.isfinite(maxima[-1]).sum()),
        )
        raise InputError(problem + _left_out(left_out) + Message(" Give a longer record, or an IDF table."))
    years = [name for name, is_kept in zip(names, kept, strict=True) if is_kept]
    shortest_h = float(durations_h[fitted][0, 0])
    note = Message("Return periods are Gumbel's, fitted to the maxima of {count} years.", count=len(years))
    notes = [note + _left_out(left_out)]
    if shortest_h >= 24:
        notes.append(
            Message(
                "The wettest 24 hours are taken to hold {more:.0%} more than the wettest day. A daily record says "
                "nothing of shorter bursts, which can fail more ground.",
                more=_FIXED_STEP,
            )
        )
    return Frequency(durations_h[fitted, 0], years, maxima[fitted], tuple(notes))


def _left_out(years: list[int]) -> str:
    return Message(" Left out for their gaps: {years}.", years=listing(map(str, years), 12)) if years else ""


def _factor(return_period_y: float) -> float:
    return -_SCALE_PER_SD * (np.euler_gamma + math.log(-math.log1p(-1 / return_period_y)))


def _correction(durations_h: Floats, step_s: Floats | float) -> Floats:
    return 1 + _FIXED_STEP * np.minimum(step_s / (HOUR_S * durations_h), 1)


def _years(record: Rain) -> tuple[list[int], Ints]:
    """The calendar years that a record touches, and their edges in seconds from its start.

    A record without dates is taken to begin with year 1.
    """
    start = (record.start or datetime(2001, 1, 1)).replace(tzinfo=None)
    count = int(record.duration_h / 8760) + 3
    begins = np.array([(datetime(start.year + i, 1, 1) - start).total_seconds() for i in range(count)], np.int64)
    begins = begins[: np.searchsorted(begins, edges_s(record)[-1]) + 1]
    return [(start.year if record.start else 1) + i for i in range(len(begins) - 1)], begins


def _yearly_most(edges: Ints, fallen: Floats, wet: Ints, span_s: int, year_edges: Ints) -> Floats:
    """Each year's greatest depth within `span_s`.

    A span belongs to the year of its middle. The wettest span begins or ends where a wet interval does.
    """
    starts = np.sort(np.concatenate([edges[wet], edges[wet + 1] - span_s]))
    depths = np.interp(starts + span_s, edges, fallen) - np.interp(starts, edges, fallen)
    by_year = np.split(depths, np.searchsorted(starts + span_s // 2, year_edges[1:-1]))
    return np.array([own.max(initial=0) for own in by_year])


def _missing_share(record: Rain, year_edges: Ints) -> Floats:
    """For each year: the share of a usual year's rain that falls in the seasons of its gaps."""
    edges, known = edges_s(record), ~_gaps(record)
    months = year_edges[:-1, None] + np.diff(year_edges)[:, None] * np.linspace(0, 1, 13)

    def by_month(values: Floats) -> Floats:
        return np.diff(np.interp(months, edges, np.append(0, np.cumsum(values * known))))

    covered = by_month(np.diff(edges)) / np.diff(months)
    usual = by_month(record.rain_mm).sum(0) / np.maximum(covered.sum(0), 1e-9)
    usual = np.where(covered.sum(0) > 0.5, usual, usual.max()) + 1e-9
    return (1 - covered) @ usual / usual.sum()


def _gaps(record: Rain) -> Bools:
    if record.gaps is None:
        return np.zeros(len(record.rain_mm), bool)
    lengths = np.diff(edges_s(record))
    if lengths[record.gaps].sum() <= lengths[~record.gaps & (record.rain_mm == 0)].sum():
        return record.gaps
    runs = np.cumsum(~record.gaps)
    return record.gaps & (np.bincount(runs, lengths * record.gaps)[runs] > _LONG_BLANK_S)
