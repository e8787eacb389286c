"""A record's own calendar: the period that is asked of it, and what is said of that period."""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone

import numpy as np

from ..arrays import Ints
from ..errors import InputError
from ..message import Message
from .amounts import Intervals
from .series import HOUR_S, Rain, span_text, stamp
from .stamps import DAY_S, clock, day_number, split_stamp

Moment = str | float | date
PERIOD = "period"  # the code of a note
PART_OF_PERIOD, GAPS = "part_of_period", "gaps"  # the codes of two warnings

_LONGEST_STORM_S = 14 * 86_400  # the yearly rate of a storm would say nothing
_YEAR_S = 365.25 * DAY_S
_LONG_S = 3 * DAY_S
_WETTEST_MM_A_YEAR = 12_000  # a shorter time may have more than its share: by the square root, 3,400 mm in a month
_DESERT_MM_A_YEAR = 100


class EmptyPeriod(InputError):
    """The record holds nothing of the period that was asked for."""


@dataclass(frozen=True)
class Calendar:
    """The way a record counts time: in seconds from ordinal day 0 in its time zone, or without dates from its start."""

    name: str
    dated: bool
    offset_s: int | None = None

    def moment(self, seconds: int) -> datetime:
        zone = None if self.offset_s is None else timezone(timedelta(seconds=self.offset_s))
        return datetime(1, 1, 1, tzinfo=zone) + timedelta(seconds=max(int(seconds) - DAY_S, 0))

    def text(self, seconds: int) -> str:
        return (
            stamp(self.moment(seconds), 0).replace("T", " ")
            if self.dated
            else Message("hour {seconds:g}", seconds=seconds / HOUR_S)
        )

    def seconds(self, key: str, given: Moment) -> int:
        """The time that a setting gives. For the key "end", a date alone includes that day."""
        text = given.isoformat() if isinstance(given, date) else str(given).strip()
        if not self.dated:
            if not re.fullmatch(r"\d{1,7}(\.\d*)?", text):
                raise InputError(
                    "{name} has no dates, so {key} must be a number of hours, not {text}.",
                    name=self.name,
                    key=key,
                    text=text,
                )
            return round(float(text) * HOUR_S)
        day_text, time_text = split_stamp(text) or ("", "")
        day = day_number(day_text, "ymd") if re.match(r"\d{4}", day_text) else None
        time = clock(time_text) if time_text else (DAY_S * (key == "end"), None)
        if day is None or time is None:
            raise InputError('{key} is {text}; write it as "2022-08-08" or "2022-08-08 21:00".', key=key, text=text)
        if time[1] is not None and self.offset_s is None:
            raise InputError(
                "{key} has a time zone, but {name} names none. Give {key} in the file's own time.",
                key=key,
                name=self.name,
            )
        return day * DAY_S + time[0] + (0 if time[1] is None else (self.offset_s or 0) - time[1])

    def period(
        self, edges: Ints, start: Moment | None, end: Moment | None, warnings: list[str] | None
    ) -> tuple[int, int]:
        """The start and end, in seconds, of the part of the record that is asked for.

        A record that covers only some of it gives a warning, or an error if `warnings` is None.
        """
        first, last = int(edges[0]), int(edges[-1])
        since = first if start is None else self.seconds("start", start)
        until = last if end is None else self.seconds("end", end)
        record = Message(
            "{name} runs from {first} to {last}", name=self.name, first=self.text(first), last=self.text(last)
        )
        asked = Message("{since} to {until}", since=self.text(since), until=self.text(until))
        if max(since, first) >= min(until, last):
            raise EmptyPeriod("{record}; start and end leave none of it ({asked}).", record=record, asked=asked)
        if since < first or until > last:
            if warnings is None:
                raise InputError(
                    "{record}, and so misses part of the period {asked}. Change start or end.",
                    record=record,
                    asked=asked,
                )
            warnings.append(
                Message(
                    "{record}, so only that part of the period asked for is used.", code=PART_OF_PERIOD, record=record
                )
            )
        return max(since, first), min(until, last)

    def rain(self, intervals: Intervals, notes: list[str], warnings: list[str]) -> Rain:
        """The intervals as rain, with its period, total, peak, yearly rate and gaps described."""
        edges = intervals.edges
        depth = intervals.depth
        steps = np.diff(intervals.edges)
        peak = int(np.argmax(depth / steps))
        gaps = self._gaps(intervals)
        years = (edges[-1] - edges[0]) / _YEAR_S
        rate = Message("Yearly rate: {yearly_mm:,.0f} mm", yearly_mm=depth.sum() / years)
        rate += "." if years > 0.9 else ", if it rained like this all year."
        warnings = [*warnings, *gaps, *self._beyond_climate(intervals)]
        notes = [
            *notes,
            Message(
                "Period: {time} to {other_time} ({duration}).",
                code=PERIOD,
                time=self.text(edges[0]),
                other_time=self.text(edges[-1]),
                duration=span_text(edges[-1] - edges[0]),
            ),
            Message(
                "Total: {depth:.1f} mm. Peak: {other_depth:g} mm in the {duration} to {time}.",
                depth=depth.sum(),
                other_depth=round(depth[peak], 2),
                duration=span_text(steps[peak]),
                time=self.text(edges[peak + 1]),
            ),
            *([rate] if years * _YEAR_S > _LONGEST_STORM_S else []),
            *(["Gaps: none found."] if not gaps else []),
        ]
        start = self.moment(edges[0]) if self.dated else None
        return Rain(
            (edges[1:] - edges[0]) / HOUR_S, depth, start, tuple(notes), tuple(warnings), gaps=intervals.unknown
        )

    def _beyond_climate(self, intervals: Intervals) -> list[str]:
        """Warn of a total that is too wet or too dry for the record's length.

        A wrong unit or an unnoticed running total can leave each interval possible, but not their sum.
        """
        seconds, total = intervals.edges[-1] - intervals.edges[0], intervals.depth.sum()
        years = seconds / _YEAR_S
        fact = Message(
            "{name} gives {total:,.0f} mm in {duration}", name=self.name, total=total, duration=span_text(seconds)
        )
        if seconds >= _LONG_S and total > _WETTEST_MM_A_YEAR * max(years, np.sqrt(years)):
            return [
                Message(
                    "{fact}, which is beyond even the wettest climates. Check units, and whether the values are a "
                    "running total (cumulative).",
                    fact=fact,
                )
            ]
        recorded_years = np.diff(intervals.edges)[~intervals.unknown].sum() / _YEAR_S
        if recorded_years > 0.9 and total < _DESERT_MM_A_YEAR * recorded_years:
            return [
                Message("{fact}, which only deserts get. Check units: the values may be in inches, cm or m.", fact=fact)
            ]
        return []

    def _gaps(self, intervals: Intervals) -> list[str]:
        edges = intervals.edges
        bounds = np.flatnonzero(np.diff(intervals.unknown, prepend=False, append=False))
        if not len(bounds):
            return []
        begins, ends = edges[bounds[::2]], edges[bounds[1::2]]
        longest = (ends - begins).argmax()
        filled_mm = intervals.depth[intervals.unknown].sum()
        treatment = "They are taken as dry"
        if filled_mm:
            treatment = Message("They get {depth:.1f} mm from the readings on either side", depth=filled_mm)
        return [
            Message(
                "{name} has gaps (blank or missing values, or absent rows): {count}, {duration} in all, the longest "
                "from {time} to {other_time}. {treatment}; if more rain fell, slopes will look safer than they "
                "are.",
                name=self.name,
                code=GAPS,
                count=len(begins),
                duration=span_text((ends - begins).sum()),
                time=self.text(begins[longest]),
                other_time=self.text(ends[longest]),
                treatment=treatment,
            )
        ]


def calendar_of(name: str, start: datetime | None) -> Calendar:
    offset = start.utcoffset() if start else None
    return Calendar(name, start is not None, None if offset is None else int(offset.total_seconds()))
