"""A grid's bands in order, each with the stretch of time that it covers."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...arrays import Bools, Ints
from ...errors import InputError, ask
from ...message import Message
from ..period import Calendar
from ..records.marks import covered_spans, day_spans, settled_marks
from ..stamps import DAY_S
from .stack import Band, Stack
from .times import BandTime


class Steps:
    """The time steps of a rain grid.

    `seconds` are the times as the file gives them. `bands` has the bands of each time: two, where ERA5 has a final and
    a provisional version. `own_starts` is None unless the file gives both ends of its intervals.
    """

    def __init__(self, stack: Stack, options: Mapping[str, Any]) -> None:
        self._name, self._options, self._product = stack.name, options, stack.product
        self._step_s = round(60 * options.get("grid_step_min", 0))
        times = self._times(stack)
        self._first = times[0]
        self.calendar = Calendar(stack.name, self._first.dated, self._first.offset_s)
        by_second: dict[int, list[Band]] = {}
        starts = {}
        for band, time in zip(stack.bands, times, strict=True):
            shift = (self._first.offset_s or 0) - (time.offset_s or 0)
            by_second.setdefault(time.second + shift, []).append(band)
            starts[time.second + shift] = None if time.start is None else time.start + shift
        self.seconds = np.array(sorted(by_second), np.int64)
        self.bands = [by_second[second] for second in self.seconds]
        self.own_starts = None if None in starts.values() else np.array([starts[end] for end in self.seconds])
        most = len(stack.tags.get("netcdf_dim_expver_values", "").split(","))
        if twice := [second for second, bands in by_second.items() if len(bands) > most]:
            raise InputError(
                "{stack} has several bands for {time}. Keep one run, level or ensemble member.",
                stack=stack.name,
                time=self.calendar.text(twice[0]),
            )

    @property
    def whole_days(self) -> bool:
        return self._first.whole_day

    def restarts(self) -> Bools | None:
        """Mark the steps at which a running total starts again, or return None if the intervals show no such total.
        Intervals that share their start are running totals since then.
        """
        starts, ends = self.own_starts, self.seconds
        if starts is None or (starts[1:] >= ends[:-1]).all():
            return None
        anew = np.diff(starts) != 0
        if (overlap := anew & (starts[1:] < ends[:-1])).any():
            raise InputError(
                "The intervals of {name} overlap at {time}, so they repeat each other's rain. Keep bands that follow "
                "each other.",
                name=self._name,
                time=self.calendar.text(ends[overlap.argmax()]),
            )
        return np.append(True, anew)

    def spans(self, running: bool, notes: list[str], warnings: list[str]) -> tuple[Ints, Ints]:
        """The starts and ends. A running total's times are always ends."""
        seconds, hour = self.seconds, self._options.get("day_ends_h")
        if self.own_starts is not None:
            notes.append("The file gives the start and end of each band.")
            return np.maximum(self.own_starts, np.append(self.own_starts[0], seconds[:-1])), seconds
        if self.whole_days or (hour is not None and self.calendar.dated and not (seconds % DAY_S).any()):
            return day_spans(seconds - DAY_S * self.whole_days, hour, notes)
        marks = "end" if running else self._marks(warnings)
        from_zero = not self.calendar.dated and seconds[0] > 0 and marks == "end"
        if len(seconds) == 1 and not (self._step_s or from_zero):
            raise ask(
                Message(
                    "{name} has one band, which does not say how long its rain lasted. Set grid_step_min.",
                    name=self._name,
                ),
                "grid_step_min",
                [30, 60, 180, 1440],
            )
        notes.append(Message("Each time marks the {marks} of its interval.", marks=marks))
        starts, ends = covered_spans(seconds, marks, self._step_s)
        if from_zero:
            starts[0] = 0
        origin = 0 if self.calendar.dated else starts[0]
        return starts - origin, ends - origin

    def _marks(self, warnings: list[str]) -> str:
        """A product's convention holds for its own files, and not for descriptions that someone wrote."""
        given_by = self._first.given_by
        marks = self._options.get("time_marks") or (self._product.time_marks if given_by != "description" else None)
        if not self.calendar.dated:
            return marks or "end"
        settled = settled_marks(self._name, self.seconds, marks, noon_too=given_by == "axis")
        if given_by == "name" and not marks:
            warnings.append(
                Message(
                    "The names in {name} are taken to give the ends of their intervals. If not, set time_marks.",
                    name=self._name,
                )
            )
        return settled

    def _times(self, stack: Stack) -> list[BandTime]:
        times = [band.time for band in stack.bands if band.time]
        kinds = {(time.dated, time.whole_day, time.offset_s is None) for time in times}
        if len(times) == len(stack.bands) and len(kinds) == 1:
            return times
        if len({band.source for band in stack.bands}) > 1:
            odd = next((band for band in stack.bands if not band.time), stack.bands[-1]).source
            raise InputError(
                "{odd} gives no time like those of the other files in {name}. Name each as rain_2022-08-08.tif or "
                "rain_20220808T2100.tif, or choose the files with a pattern such as rain_*.tif.",
                odd=odd.name,
                name=self._name,
            )
        if not self._step_s:
            raise ask(
                Message(
                    "{name} does not give a time for every band. Set grid_step_min, the minutes that each covers, or "
                    "put times such as 2022-08-08T21:00 in the bands' descriptions.",
                    name=self._name,
                ),
                "grid_step_min",
                [5, 10, 15, 30, 60, 180, 1440],
            )
        return [
            BandTime(number * self._step_s, "description", dated=False) for number in range(1, len(stack.bands) + 1)
        ]
