"""A rain grid over a DEM: what its values mean, and the rain of each place."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, ask
from ...files.grid import Grid, Window
from ...files.paths import Source
from ...files.text import fold
from ...limits import MOST_RAIN_VALUES
from ...message import Message
from .. import amounts
from ..amounts import Intervals
from ..gaps import filled_gaps
from ..period import Moment
from ..records import totals
from ..records import vocabulary as words
from ..records.marks import one_hour_of_each_step
from ..series import HOUR_S, span_text
from ..spatial import Record, area_mean, check_size, sample_places
from .stack import Stack
from .steps import Steps

_SAMPLE_BANDS, _ENOUGH_WET_BANDS = 500, 24
_NOISE_MM = 1e-5  # that packing leaves in dry cells


class RainGrid:
    """Rain `Sources` from rasters.

    Each cell of the DEM takes the grid's cell that it lies in, so peaks are not smoothed.
    """

    def __init__(self, source: Source, dem: Grid, options: Mapping[str, Any]) -> None:
        self._stack = stack = Stack(source, dem, by_name="grid_step_min" not in options)
        self.name, self.files = source.name, stack.files
        self.gauges: Floats | None = None
        self._dem, self._options = dem, options
        self._notes: list[str] = (
            [Message("Layout: {product}.", product=stack.product.name)] if stack.product.name else []
        )
        self._warnings = stack.warnings
        self._window = self._over_dem()
        self._whole: Floats | None = None
        self._covered: Bools = np.ones(self._window.height * self._window.width, bool)
        self._steps = Steps(stack, options)
        self._calendar = self._steps.calendar
        self._unit = self._find_unit()
        self._from_ecmwf = stack.product.from_ecmwf and stack.unit.strip("[]") == "m" and not stack.states_sums
        self._running, self._restarts = self._find_totals()
        if self._running:
            self._unit = replace(self._unit, per_s=None)
        else:
            self._check_step()
        self._starts, self._ends = self._steps.spans(self._running, self._notes, self._warnings)
        if self._running and self._steps.own_starts is None:  # a total also holds the rain of absent bands
            self._starts = np.append(self._starts[0], self._ends[:-1])

    def places(self, window: Window) -> Floats:
        over = self._window
        found = np.broadcast_arrays(*self._stack.place.positions(self._dem, window))
        row, column = (np.floor(each).ravel() for each in found)
        row, column = row - over.row, column - over.column
        inside = (row >= 0) & (row < over.height) & (column >= 0) & (column < over.width)
        index = np.where(inside, row * over.width + column, 0).astype(np.intp)
        return np.where(inside & self._covered[index], index, np.nan)[None]

    def read(self, start: Moment | None, end: Moment | None, whole: bool) -> Record:
        warnings = list(self._warnings)
        bounds = np.array([self._starts[0], self._ends[-1]])
        since, until = self._calendar.period(bounds, start, end, None if whole else warnings)
        # From the last band that starts by then to the first that ends after, so a gap at either end is held too.
        first = int(np.searchsorted(self._starts, since, "right")) - 1
        last = int(np.searchsorted(self._ends, until)) + 1
        check_size(self.name, len(self._covered), last - first)
        values = self._kept_values(first, last)
        known = np.isfinite(values)
        self._covered = np.asarray(known.any(1)) if whole else self._covered
        if not (places := sample_places(self, self._dem)).size or not known.any():
            raise InputError(
                "{name} has no values over the DEM in that period. Check its place and CRS.", name=self.name
            )
        if (holes := ~known & known.any(0) & self._covered[:, None]).any():
            warnings.append(
                Message(
                    "{name} lacks {holes:,} values over the DEM. Each gets the mean of the others at its time, or "
                    "its own rain on either side if that is more.",
                    name=self.name,
                    holes=holes.sum(),
                )
            )
        means = np.where(known.any(0), np.nansum(values, 0) / np.maximum(known.sum(0), 1), np.nan)
        spans = self._starts[first:last], self._ends[first:last]
        of_others = amounts.from_spans(*spans, np.where(known, values, means), self._unit.per_s)
        own = amounts.from_spans(*spans, values, self._unit.per_s)
        depth = np.maximum(of_others.depth, filled_gaps(own).depth)
        cut = Intervals(own.edges, depth * (depth > _NOISE_MM), of_others.unknown[0]).cut(since, until)
        self._check(replace(cut, depth=cut.depth.max(0)))
        sums = cut.depth.sum(1)[places[0].astype(np.intp)]
        note = Message(
            "{name}: {last} bands in {unit}{words}. Totals over the DEM run from {sums:.1f} to {other_sums:.1f} "
            "mm. The figures below are means.",
            name=self.name,
            last=last - first,
            unit=self._unit,
            words=", as a running total" if self._running else "",
            sums=sums.min(),
            other_sums=sums.max(),
        )
        mean = replace(cut, depth=area_mean(cut.depth, None, places))
        return Record(self._calendar.rain(mean, [note, *self._notes], warnings), cut.depth)

    def _over_dem(self) -> Window:
        """The grid's cells that the DEM's outline spans."""
        dem, own, place = self._dem, self._stack.grid, self._stack.place
        sides = [Window(row, 0, 1, dem.width) for row in (0, dem.height - 1)]
        sides += [Window(0, column, dem.height, 1) for column in (0, dem.width - 1)]
        found = np.hstack([np.reshape(np.broadcast_arrays(*place.positions(dem, side)), (2, -1)) for side in sides])
        found = np.floor(found[:, np.isfinite(found).all(0)])
        top, left = np.maximum(found.min(1, initial=np.inf), 0)
        bottom, right = np.minimum(found.max(1, initial=-np.inf) + 1, (own.height, own.width))
        if top >= bottom or left >= right:
            raise InputError(
                "{name} misses the DEM: it spans {span}. Check its place and CRS.", name=self.name, span=place.span()
            )
        check_size(self.name, int((bottom - top) * (right - left)), 2)
        return Window(int(top), int(left), int(bottom - top), int(right - left))

    def _values(self, first: int, last: int) -> Floats:
        """The values in mm, with shape (source, step).

        Packing can leave a dry cell just below 0; anything lower is a code for nodata.
        """
        by_step = self._steps.bands[first:last]
        values = self._stack.read([band for bands in by_step for band in bands], self._window)
        values = np.where(values < -0.01, np.nan, np.maximum(values, 0))
        firsts = np.cumsum([0, *map(len, by_step)])[:-1]
        return np.fmax.reduceat(values, firsts).T * self._unit.mm

    def _kept_values(self, first: int, last: int) -> Floats:
        """As `_own_values`, but a whole record's are cached, since its storm and warm-up are taken from it next."""
        if self._whole is None and first == 0 and last >= len(self._starts):
            self._whole = self._own_values(first, last)
        return self._own_values(first, last) if self._whole is None else self._whole[:, first:last]

    def _own_values(self, first: int, last: int) -> Floats:
        """As `_values`, but a running total is turned into each step's own rain."""
        if not self._running:
            return self._values(first, last)
        before = max(first - 1, 0)
        values = self._values(before, last)
        if self._restarts is None:  # a total that falls by more than rounding has started again from zero
            previous = np.pad(values, ((0, 0), (1, 0)), constant_values=np.inf)[:, :-1]
            restarts = values < 0.9 * previous - 0.01
        else:
            restarts = self._restarts[before:last]
        return totals.increments(values, restarts)[:, first - before :]

    def _find_unit(self) -> words.Unit:
        if "units" in self._options:
            return words.stated_unit(self._options["units"])
        text = fold(self._stack.unit or self._stack.product.units or "")
        text = re.sub(r"kg[ ./]*\(?m[*^ ]*-?2\)?", "mm", text.strip("[]")).replace("**", "").replace("^", "")
        if unit := words.unit_in(text):
            return unit
        if text:
            raise InputError(
                "{name} is in {text}, which is no unit of rain. If it is rain, set units.", name=self.name, text=text
            )
        raise ask(
            Message("{name} gives no unit. Set units, such as mm for the depth in each band, or mm/h.", name=self.name),
            "units",
            ["mm", "mm/h", "mm/day", "0.1 mm", "m", "in"],
        )

    def _find_totals(self) -> tuple[bool, Bools | None]:
        """Whether the values are running totals and, if it is known, in which steps they start again."""
        said = self._options.get("cumulative")
        if (restarts := self._steps.restarts()) is not None:
            return True, restarts
        if self._stack.states_sums and said is None:
            return False, None
        # ERA5's values are depths, even where `units` lets them stand for rates.
        if said is False or (said is None and self._unit.per_s and not self._from_ecmwf):
            return False, None
        seconds, sample = self._wet_sample()
        reset = totals.daily_reset(seconds, sample) if self._calendar.dated else None
        if said or (self._from_ecmwf and reset == totals.AFTER_MIDNIGHT):
            return True, None if reset is None else self._daily_restarts(reset)
        may_be_era5_land = self._from_ecmwf and totals.may_run_from_midnight(seconds, sample)
        if may_be_era5_land or totals.may_be_total(seconds, sample, least_rises=2):
            raise ask(
                Message(
                    "The rain in {name} hardly ever falls from band to band, so it may be a running total. Set "
                    "cumulative to true or false.",
                    name=self.name,
                ),
                "cumulative",
                [True, False],
            )
        return False, None

    def _check_step(self) -> None:
        summed = self._steps.own_starts is not None and "sum" in self._stack.tags.get("cell_methods", "")
        if self._from_ecmwf and not (summed or self._steps.whole_days):
            step = amounts.usual_step(self._steps.seconds)
            self._warnings += one_hour_of_each_step(self.name, step, self._options.get("units"))

    def _daily_restarts(self, reset: int) -> Bools:
        seconds = self._steps.seconds
        restarts = totals.new_days(np.append(2 * seconds[0] - seconds[1], seconds), reset)
        self._notes.append(
            Message("The total starts again from zero every day at {reset:02}:00.", reset=reset // HOUR_S)
        )
        if not restarts[0]:
            self._notes.append("The first band is taken as the total's starting point, not as rain.")
        return restarts

    def _wet_sample(self) -> tuple[Ints, Floats]:
        """The first stretch of the record with enough rain to judge by, or else its wettest: its times and values."""
        size = max(2, min(_SAMPLE_BANDS, MOST_RAIN_VALUES // len(self._covered)))
        most = -1
        for first in range(0, len(self._steps.seconds), size):
            values = self._values(first, first + size)
            if (wet := int((values > 0.1).any(0).sum())) > most:
                most, best = wet, (self._steps.seconds[first : first + size], values)
            if most >= _ENOUGH_WET_BANDS:
                break
        return best

    def _check(self, most: Intervals) -> None:
        if (beyond := amounts.beyond_records(most)).any():
            at = beyond.argmax()
            raise InputError(
                "{name}, read in {unit}, gives {depth:,.0f} mm in the {duration} to {time}, more than has ever been "
                "measured. Check units, and the file's nodata.",
                name=self.name,
                unit=self._unit,
                depth=most.depth[at],
                duration=span_text(np.diff(most.edges)[at]),
                time=self._calendar.text(most.edges[at + 1]),
            )
