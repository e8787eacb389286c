"""One reading of a gauge's table: its rows' times, its values, and what both mean."""

import re
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError, ask, listing
from ...message import Message
from .. import amounts
from ..amounts import Intervals
from ..gaps import filled_gaps
from ..period import Calendar, Moment
from ..series import HOUR_S, RETURN_PERIOD, Rain, span_text
from ..stamps import DAY_S
from . import reports, totals
from . import vocabulary as words
from .columns import one_station, only_rain, rain_column
from .layout import Layout
from .marks import covered_spans, day_spans, one_hour_of_each_step, settled_marks
from .summer_time import in_standard_time
from .timeline import read_timeline, timed_rows
from .values import assume_millimetres, check_is_rain, read_values, stated_unit, tip_unit, with_999

_RUNNING_TOTAL = "a running total"  # it misses no rain in a gap


@dataclass(frozen=True)
class Options:
    """The keys of [rain] that concern a gauge's file. Each wins over what the file says."""

    column: str | None = None
    station: str | None = None
    units: str | None = None
    cumulative: bool | None = None
    tip_mm: float | None = None
    date_order: str | None = None
    time_marks: str | None = None
    day_ends_h: float | None = None


class Reading:
    def __init__(self, layout: Layout, options: Options) -> None:
        self.name, self.options, self.known = layout.table.name, options, layout.known
        layout, station = one_station(only_rain(layout), options.station)
        self.line = read_timeline(layout, options.date_order or self.known.date_order)
        self.notes, self.warnings = self.line.notes, [*self.known.warnings, *self.line.warnings]
        self.calendar = Calendar(self.name, self.line.dated, self.line.offset_s)
        self.column = rain_column(layout, set(self.line.columns), options.column)
        self.label = "" if self.column is None else layout.labels[self.column]
        self.title = (
            "the times alone" if self.column is None else Message("column {title}", title=layout.title(self.column))
        )
        self.layout, self.seconds = timed_rows(layout, self.line, self.column)
        self.station = Message(", station {station}", station=station) if station else ""
        self.plain = self.label == "rain_mm" and len(layout.names) == 2
        self.counts_tips = self.column is None or bool(words.TIPS.search(self.label) and not words.unit_in(self.label))
        self.day_ends_h = self.known.day_ends_h if options.day_ends_h is None else options.day_ends_h
        self.conflicts: list[tuple[int, str]] = []
        values = np.ones(len(self.seconds)) if self.column is None else self._values(self.column)
        self.unit = self._unit(values)
        if self.column is not None and self.known.missing is None and self.unit.mm < 0.3 and self.line.daily:
            values = with_999(self.layout, self.column, values, self.unit, self.warnings)
        intervals, self.kind = self._intervals(values * self.unit.mm, self.unit)
        self._check_not_tiny(intervals)
        self.intervals = intervals
        self.filled = intervals if self.kind == _RUNNING_TOTAL else filled_gaps(intervals)

    def rain(self, start: Moment | None, end: Moment | None, fill_gaps: bool = True) -> Rain:
        """The rain from `start` to `end`.

        Only faults within that period are reported. Without `fill_gaps`, it holds only what the gauge recorded.
        """
        warnings, unit, kind = list(self.warnings), self.unit, self.kind
        period = self._period(start, end, warnings)
        recorded, filled = self.intervals.cut(*period), self.filled.cut(*period)
        self._check(recorded, unit)
        notes: list[str] = [
            Message(
                "{name}: {title}{station}, {kind} in {unit}.",
                name=self.name,
                title=self.title,
                station=self.station,
                kind=kind,
                unit=unit,
            )
        ]
        if self.known.name:
            notes.append(Message("Layout: {known}.", known=self.known.name))
        stated = re.search(rf"{RETURN_PERIOD} = (\d{{1,6}}(?:\.\d+)?)", self.layout.preamble)
        notes += [*self.known.notes, *self.notes]
        if not fill_gaps and (added_mm := filled.depth.sum() - recorded.depth.sum()):
            text = "Some gaps lie in rain. A run fills them with {depth:.1f} mm, from the readings on either side."
            notes.append(Message(text, depth=added_mm))
        rain = self.calendar.rain(filled if fill_gaps else recorded, notes, warnings)
        if not fill_gaps:
            rain = replace(rain, gaps_in_rain=(filled.depth > 0) & (recorded.depth == 0))
        return replace(rain, return_period_y=float(stated[1])) if stated else rain

    def _values(self, column: int) -> Floats:
        if self.known.check:
            self.known.check(self.layout, column)
        values = read_values(self.layout, column)
        if np.isnan(values).all():
            raise InputError("{name}: {title} holds no values.", name=self.name, title=self.title)
        if self.options.column is not None:
            return values
        if self.line.dated and not (self.known.units or self.counts_tips or self.options.cumulative):
            check_is_rain(self.layout, column, values)
        return self._with_showers(values) if re.match(r"rain\b|regen\b", self.label.replace("_", " ")) else values

    def _with_showers(self, values: Floats) -> Floats:
        for column, label in enumerate(self.layout.labels):
            if column != self.column and words.SHOWERS.search(label) and not words.NOT_RAIN.search(label):
                if words.unit_in(label) != words.unit_in(self.label):
                    raise InputError(
                        "{name}: the showers in column {title} have another unit than the rain, so they cannot be "
                        "added to it. Set column to leave them out.",
                        name=self.name,
                        title=self.layout.title(column),
                    )
                values = values + np.nan_to_num(read_values(self.layout, column))
                self.title += Message(" plus {title}", title=self.layout.title(column))
        return values

    def _unit(self, values: Floats) -> words.Unit:
        options, possible = self.options, self.known.units
        if options.units is not None:
            return words.stated_unit(options.units)
        stated = None if self.column is None else stated_unit(self.layout, self.column)
        if len(possible) == 1:
            stated = words.stated_unit(possible[0])
        if options.tip_mm is not None and (self.counts_tips or not stated):
            return words.Unit(options.tip_mm)
        if self.column is None or self.counts_tips:
            return tip_unit(self.layout)
        if words.INTENSITY.search(self.label) and not (stated and stated.per_s):
            raise ask(
                Message(
                    "{name}: {title} is an intensity, but does not say per what. Set units, such as mm/h.",
                    name=self.name,
                    title=self.title,
                ),
                "units",
                ["mm/h", "in/h", "mm/day"],
            )
        if stated:
            return stated
        if possible:
            raise ask(
                Message(
                    "{name}: {title} gives no unit. Set units to one of {possible}.",
                    name=self.name,
                    title=self.title,
                    possible=listing(possible),
                ),
                "units",
                possible,
            )
        step_s = amounts.usual_step(np.unique(self.seconds)) if self.line.dated else 0
        self.warnings += assume_millimetres(self.layout, self.column, values, step_s)
        return words.Unit(1)

    def _intervals(self, values: Floats, unit: words.Unit) -> tuple[Intervals, str]:
        """Turn the values into intervals, and say what kind of values they were.

        They are in mm, or in mm per `unit.per_s`.
        """
        order, seconds = self._in_order()
        values = values[order]
        if self.column is None or (self._is_irregular(seconds) and not unit.per_s):
            return self._tips(seconds, values), Message(
                "tips gathered into {duration} steps,", duration=span_text(amounts.TIP_BIN_S)
            )
        if self.line.dated and not unit.per_s and self._repeats_within_hours(seconds, values):
            seconds, values = reports.routine_hours(seconds, values)
            self.notes.append("Each hour's rain is that of its routine report. The reports between repeat part of it.")
            return amounts.from_depths(*self._edges(seconds, values), None, False), "depth per interval"
        seconds, values, rows = self._without_repeats(seconds, values, order)
        if not unit.per_s and self._is_cumulative(seconds, values):
            ends = self._day_spans(seconds)[1] if self._has_whole_days() else seconds
            edges, values = self._edges(ends, values)
            intervals, notes = totals.from_totals(edges, values, not self.line.dated and seconds[0] > 0)
            self.notes += notes
            return intervals, _RUNNING_TOTAL
        if self.known.days is not None:
            days = read_values(self.layout, self.known.days)[rows]
            seconds, values = reports.over_their_days(seconds, values, days)
            if (days > 1).any():
                self.notes.append(
                    Message(
                        "Readings that cover several days, and are spread over them: {value}.", value=(days > 1).sum()
                    )
                )
        self._check_step(seconds, values, unit)
        return self._depths(seconds, values, unit), "intensity" if unit.per_s else "depth per interval"

    def _in_order(self) -> tuple[Ints, Ints]:
        """The rows from the oldest on, and their times."""
        rows = np.arange(len(self.seconds))
        if self.seconds[0] > self.seconds[-1]:  # newest first: rows of the same second are reversed too
            rows = rows[::-1]
        seconds = self.seconds[rows]
        if self.line.dated and self.line.offset_s is None and not self.counts_tips:
            seconds = in_standard_time(seconds)
            if (seconds != self.seconds[rows]).any():
                self.warnings.append(
                    Message(
                        "{name} has an hour twice in a night when clocks go back. Both are kept, and the summer's "
                        "times are moved one hour back, to standard time.",
                        name=self.name,
                    )
                )
        order = np.argsort(seconds, kind="stable")
        return rows[order], seconds[order]

    def _is_irregular(self, seconds: Ints) -> bool:
        steps = np.diff(seconds)
        if not self.line.dated or len(steps) <= 3 or self.known.since_routine_report:
            return False
        return bool((steps == amounts.usual_step(seconds)).mean() < 0.5 and (seconds % 60 > 0).mean() > 0.5)

    def _tips(self, seconds: Ints, values: Floats) -> Intervals:
        seconds, values = seconds[np.isfinite(values)], values[np.isfinite(values)]
        if self.column is not None and self._is_cumulative(seconds, values):
            differences, notes = totals.from_totals(np.append(seconds[0], seconds), values, False)
            values = differences.depth
            self.notes += notes
        self.warnings.append(
            Message("{name} logs tips, so it cannot show gaps: time without a tip is taken as dry.", name=self.name)
        )
        return amounts.from_tips(seconds, values)

    def _repeats_within_hours(self, seconds: Ints, values: Floats) -> bool:
        if self.known.since_routine_report:
            return self.options.cumulative is not False
        if self.plain or self._said_cumulative() is False or not reports.repeats_within_hours(seconds, values):
            return False
        if not self._said_cumulative():
            raise self._ask_cumulative("builds up through each hour, so a report may repeat the rain of the one before")
        return True

    def _said_cumulative(self) -> bool | None:
        return self.known.cumulative if self.options.cumulative is None else self.options.cumulative

    def _is_cumulative(self, seconds: Ints, values: Floats) -> bool:
        if (said := self._said_cumulative()) is not None:
            return said
        seconds, values = seconds[np.isfinite(values)], values[np.isfinite(values)]
        reset = totals.daily_reset(seconds, values)
        like_total = reset is not None or totals.looks_like_total(values)
        if self.known.from_ecmwf:
            if reset == totals.AFTER_MIDNIGHT or not totals.may_run_from_midnight(seconds, values):
                return reset == totals.AFTER_MIDNIGHT
            raise self._ask_cumulative("never falls within a day, so it may be a running total, as in ERA5-Land")
        if words.CUMULATIVE.search(self.label):
            if like_total:
                return True
            raise self._ask_cumulative("is named as a running total, but its values often fall")
        if self.counts_tips:
            return bool(totals.looks_like_total(values) and (np.diff(values) > 0).sum() > 1)
        if not totals.may_be_total(seconds, values, least_rises=4):
            return False
        if reset is not None and totals.falls(values).sum() > 1 and words.DAY_SO_FAR.search(self.label):
            return True
        reason = "hardly ever falls, so it may be a running total"
        if not self.plain:
            raise self._ask_cumulative(reason)
        self.warnings.append(
            Message(
                "{name}: the rain {reason}. It is taken as depth per row; set cumulative to true if it is a total.",
                name=self.name,
                reason=reason,
            )
        )
        return False

    def _ask_cumulative(self, reason: str) -> InputError:
        return ask(
            Message(
                "{name}: {title} {reason}. Set cumulative to true or false (--cumulative, --no-cumulative).",
                name=self.name,
                title=self.title,
                reason=reason,
            ),
            "cumulative",
            [True, False],
        )

    def _without_repeats(self, seconds: Ints, values: Floats, order: Ints) -> tuple[Ints, Floats, Ints]:
        """Each time once, with its value and its first row."""
        firsts = np.flatnonzero(np.diff(seconds, prepend=-1))
        high = np.fmax.reduceat(values, firsts)
        low = np.fmin.reduceat(values, firsts)
        for group in np.flatnonzero(high > low)[:10_000]:
            first, second = (self.layout.table.lines[self.layout.rows[row]] for row in order[firsts[group] :][:2])
            self.conflicts.append(
                (int(seconds[firsts[group]]), Message("rows {first} and {second}", first=first, second=second))
            )
        if len(firsts) < len(seconds):
            self.notes.append(
                Message("Rows that repeat a time are counted once: {count}.", count=len(seconds) - len(firsts))
            )
        return seconds[firsts], high, order[firsts]

    def _check_step(self, seconds: Ints, values: Floats, unit: words.Unit) -> None:
        """Ask or warn if a value seems to cover more time than lies between the rows, or less."""
        step = amounts.usual_step(seconds)
        if self.known.from_ecmwf and not self.line.daily:
            self.warnings += one_hour_of_each_step(self.name, step, self.options.units)
        covers = words.span_in(self.label, counted=True)
        if not (covers and step) or unit.per_s or self.options.units is not None or self.line.daily:
            return
        depth = str(unit) if unit.mm != 25.4 else "in"
        if covers > 1.5 * step and np.isfinite(values).mean() > 0.6:
            raise ask(
                Message(
                    "{name}: {title} seems to hold sums over {duration}, but its rows are {other_duration} apart. "
                    "Choose another column, or set units to {depth} if each row has only its own rain.",
                    name=self.name,
                    title=self.title,
                    duration=span_text(covers),
                    other_duration=span_text(step),
                    depth=depth,
                ),
                "units",
                [depth],
            )
        if 1.5 * covers < step and self.line.dated:
            rate = f"{depth}/{covers // 60} min"
            raise ask(
                Message(
                    "{name}: {title} seems to hold the rain of {duration}, but its rows are {other_duration} apart. "
                    'Set units to "{rate}" to let each stand for its whole step, or to {depth} if it has all the '
                    "step's rain.",
                    name=self.name,
                    title=self.title,
                    duration=span_text(covers),
                    other_duration=span_text(step),
                    rate=rate,
                    depth=depth,
                ),
                "units",
                [rate, depth],
            )

    def _depths(self, seconds: Ints, values: Floats, unit: words.Unit) -> Intervals:
        marks = self.options.time_marks or self.known.time_marks or self.line.marks
        if self._has_whole_days():
            return amounts.from_spans(*self._day_spans(seconds), values, unit.per_s)
        in_own_words = self.label == "rain_mm" and self.layout.labels[self.line.columns[0]] == "time"
        if self.line.dated and not (self.plain or in_own_words):
            marks = settled_marks(self.name, seconds, marks)
        if marks is None or marks == "end" or len(seconds) == 1:
            fills_interval = self.plain or not self.line.dated
            return amounts.from_depths(*self._edges(seconds, values), unit.per_s, fills_interval)
        self.notes.append(Message("Each time marks the {marks} of its interval.", marks=marks))
        return amounts.from_spans(*covered_spans(seconds, marks), values, unit.per_s)

    def _has_whole_days(self) -> bool:
        return self.line.daily or (self.day_ends_h is not None and self.line.at_midnights)

    def _day_spans(self, seconds: Ints) -> tuple[Ints, Ints]:
        return day_spans(seconds - DAY_S * self.line.daily, self.day_ends_h, self.notes)

    def _edges(self, seconds: Ints, values: Floats) -> tuple[Ints, Floats]:
        """The intervals' edges and values, for times that mark their ends.

        The first interval starts at hour 0, or is as long as the second.
        """
        if not self.line.dated and seconds[0] > 0:
            return np.append(0, seconds), values
        if len(seconds) == 1 and not self.line.daily:
            raise InputError(
                "{name} has one row, which does not say how long its rain lasted. Add a row of 0 at its start.",
                name=self.name,
            )
        if not self.line.dated and not values[0] > 0:
            if np.isnan(values[1:]).all():
                raise InputError("{name}: {title} holds no values after the start.", name=self.name, title=self.title)
            return seconds, values[1:]
        if not self.line.dated:
            self.warnings.append(
                Message(
                    "{name} has rain at hour 0, so each time is taken as the start of its interval.", name=self.name
                )
            )
            return np.append(seconds, 2 * seconds[-1] - seconds[-2]), values
        step = DAY_S if self.line.daily else int(seconds[1] - seconds[0])
        if len(seconds) > 2 and not self.plain and amounts.absent_rows(seconds)[0]:
            step = amounts.usual_step(seconds)
        return np.append(seconds[0] - step, seconds), values

    def _period(self, since: Moment | None, until: Moment | None, warnings: list[str]) -> tuple[int, int]:
        start, end = self.calendar.period(self.intervals.edges, since, until, warnings)
        whole = since is None and until is None
        for seconds, rows in self.conflicts:
            if whole or start <= seconds <= end:
                raise InputError(
                    "{name}, {rows}: {seconds} appears twice with different rain. If the file holds several "
                    "stations, name their column station; if the clocks went back, add the zone to the times.",
                    name=self.name,
                    rows=rows,
                    seconds=self.calendar.text(seconds),
                )
        return start, end

    def _check(self, intervals: Intervals, unit: words.Unit) -> None:
        beyond = np.flatnonzero(amounts.beyond_records(intervals))
        if len(beyond):
            at = beyond[0]
            depth, seconds = intervals.depth[at], intervals.edges[at + 1] - intervals.edges[at]
            fault = Message(
                "{name}: {title}, read in {unit}, gives {depth:,.0f} mm in the {duration} to {time}, more than "
                "has ever been measured.",
                name=self.name,
                title=self.title,
                unit=unit,
                depth=depth,
                duration=span_text(seconds),
                time=self.calendar.text(intervals.edges[at + 1]),
            )
            if meant := "mm/h" if unit.per_s and unit != words.Unit(1, HOUR_S) else "mm" if unit.mm > 1 else "":
                raise ask(Message("{fault} Is it in {meant}? Set units.", fault=fault, meant=meant), "units", [meant])
            raise InputError("{fault} Is it a code for a missing value, a running total, or in 0.1 mm?", fault=fault)

    def _check_not_tiny(self, intervals: Intervals) -> None:
        unit = self.unit
        if 0 < intervals.depth.max() < 0.005 and self.options.units is None and not self.known.units:
            raise ask(
                Message(
                    "{name}: {title}, read in {unit}, never reaches 0.005 mm. Is it in m/s or m? Set units.",
                    name=self.name,
                    title=self.title,
                    unit=unit,
                ),
                "units",
                ["m", "m/s", "mm/s"],
            )
