"""Solving again, on a finer mesh and with shorter steps, the hours that decide a column's least resistance.

The solver times a wetting front to within minutes. That matters only where resistance is falling fast at a stop, and
that stop may decide the least. benchmarks/accuracy.py measures what is left.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from .batch import Batch, Halt, mesh_sizes
from .columns import Columns, Strength
from .engine import kernels
from .forcing import Forcing, Stops
from .water_budget import WaterBudget

_SIZES = np.array([64, 128, 256])  # few, because each size costs NumPy a pass, however few columns have it
_MORE_NODES = 1.6
_TOLERANCE = 0.1  # of the error that a step may have on the default mesh
_UNTIMED_TOLERANCE = 0.02  # where rain ponds, a small error in what soaks in is a large one in the critical depth
_MORE_RAIN = 1.0002  # what the finer mesh may still misplace, so that a column on the brink of filling is drawn full
_SLIP_JUMP = 0.25  # of the depth
_TIMING_ERROR_H = 0.25
ERROR_ALLOWED = 0.0125  # in the least resistance
_WINDOW_H = 4
_BATCH_NODES = 200_000
_SHORT_RAIN_H = 4.5  # in a longer one, the last step holds too little of it to matter


@dataclass(frozen=True)
class Refinement:
    """The refinement of one span of the rain. Its stops are counted from the one before the span, or from hour 0."""

    forcing: Forcing
    span: slice
    timed: bool = True  # false if only the depth of rain is asked for, which a front's timing hardly changes

    def cases_to_refine(
        self, resistance: Floats, slip: Floats, bar: Floats, budget: WaterBudget, owner: Ints
    ) -> tuple[Ints, Ints]:
        """Return the cases in which a small error in timing could hide a resistance below `bar`, and their windows.

        A *window* is the pair of stops between which a case is solved again.

        `resistance` and the `slip`'s share of the depth are by (stop, case), and a case has the `budget` of its
        `owner`. Errors add up where the rain ponds, and in the last air of a column that nearly fills. There the window
        is the whole span.
        """
        lowest = self._lowest(resistance, slip, budget, owner)
        cases = np.flatnonzero(lowest.min(0) < bar)
        resistance, budget, count = resistance[:, cases], budget.take(owner[cases]), len(lowest)
        # Whenever a column fills, it ends up with the same pressures, and can have none higher.
        saturated = np.where(budget.settled()[-count:], resistance[1:], np.inf).min(0)
        ponded = budget.ponded()
        is_open = ponded | (resistance.min(0) < saturated * np.float32(1 - ERROR_ALLOWED))
        is_whole = ponded | (self.timed & budget.nearly_fills())
        short = max(int(np.ceil(_WINDOW_H / self.forcing.hours(self.span).mean())), 2)
        cases = cases[is_open]
        lengths = np.where(is_whole[is_open], count, min(short, count))
        last = np.clip(lowest[:, cases].argmin(0) + 2, lengths, count)
        first = last - lengths
        if not self.timed:  # no stop matters after the last one that needs refinement
            needs_refinement = lowest[:, cases] < bar[cases]
            last = np.minimum(last, count - needs_refinement[::-1].argmax(0))
        return cases, np.array([first, last])

    def water(self, batch: Batch, states: Floats, windows: Ints) -> Floats:
        """Return the water of a batch's columns at the start of their windows, from `states` by (column, stop, node).

        At the scenario's own start it is NaN, since the finer mesh finds that start more exactly.
        """
        water = batch.water(states[np.arange(len(states)), windows[0]])
        if self.span.start == 0 and not self.forcing.warm_up and batch.columns.water is None:
            water[..., windows[0] == 0] = np.nan
        return water

    def _lowest(self, resistance: Floats, slip: Floats, budget: WaterBudget, owner: Ints) -> Floats:
        """Return the resistance at each stop less an error estimate, taken from its fall and any rise after."""
        hours = self.forcing.hours(self.span)
        error = resistance[:-1] - resistance[1:]
        error[:-1] -= np.minimum(error[1:], 0)
        share = (_TIMING_ERROR_H / np.maximum(hours, _TIMING_ERROR_H)).astype(np.float32)[:, None]
        leaping, settled = budget.about_to_settle()[-len(hours) :], budget.settled()[-len(hours) :]
        if not self.timed:
            share = share * budget.ponded()
            leaping = leaping & (self.forcing.times_h[self.forcing.rain_mm > 0].max(initial=0) < _SHORT_RAIN_H)
        share = (np.maximum(share, leaping) * ~settled).take(owner, axis=1)
        if self.timed:  # a shallower plane that takes over has fallen by more than shows
            overtaken = np.diff(slip, axis=0, prepend=slip[:1]) < -_SLIP_JUMP
            share[overtaken[-len(hours) :]] = 1
        error *= share
        return np.subtract(resistance[1:], error, out=error)

    def solve(
        self, columns: Columns, strength: Strength, stops: Stops, windows: Ints, engine: str, halt: Halt
    ) -> Floats:
        """Solve the windows finely, and return the resistance and the slip's share of the depth, by (stop, column).

        The columns must hold the water at the start of their windows. Both results are NaN outside the window, and for
        a column that cannot be solved.
        """
        found = np.full((2, 1 + stops.rates.shape[1], len(columns)), np.nan, np.float32)
        tolerance = _TOLERANCE if self.timed else _UNTIMED_TOLERANCE
        sizes = _SIZES[np.minimum(np.searchsorted(_SIZES, _MORE_NODES * mesh_sizes(columns)), len(_SIZES) - 1)]
        first, lengths = windows[0], windows[1] - windows[0]
        for size, own in _batches(sizes, lengths, engine):
            step = np.arange(lengths[own].max())
            passed, within = np.minimum(first[own, None] + step, stops.rates.shape[1] - 1), step < lengths[own, None]
            its_stops = stops.take(own, passed)
            its_stops.rates[~within, 0] = 0  # a column with a shorter window ends there
            its_stops.rates[..., 1] *= np.float32(_MORE_RAIN)
            batch = Batch(columns.take(own), size, engine, halt, tolerance=tolerance)
            states, _ = batch.go_through(its_stops)
            solved = np.array(batch.resistance(states, batch.cases(np.arange(len(own)), strength.take(own))))
            column, stop = np.nonzero(within & ~batch.failed[:, None])
            found[:, passed[column, stop] + 1, own[column]] = solved[:, stop, column]
        return found


def _batches(sizes: Ints, lengths: Ints, engine: str) -> Iterator[tuple[int, Ints]]:
    """Yield the mesh size and the columns of each batch. Only NumPy gains by mixing windows of different lengths."""
    if kernels(engine).name == "numpy":
        lengths = np.zeros_like(lengths)
    for size, length in sorted({*zip(sizes.tolist(), lengths.tolist(), strict=True)}):
        alike = np.flatnonzero((sizes == size) & (lengths == length))
        yield from ((size, own) for own in np.array_split(alike, -(-len(alike) * size // _BATCH_NODES)))


def refine_whole(
    forcing: Forcing, batch: Batch, strength: Strength, states: Floats, budget: WaterBudget, found: Floats, halt: Halt
) -> None:
    """Refine in place the resistance and slip depth `found` after `batch.run_whole`, with one strength a column."""
    each = np.arange(len(batch.columns))
    coarse, slip = found.copy()
    for span in forcing.spans():
        refinement, before = Refinement(forcing, span), max(span.start - 1, 0)
        its_budget = WaterBudget(*(term[span] for term in budget))
        bar = coarse[: span.stop].min(0) * np.float32(1 - ERROR_ALLOWED)
        cases, windows = refinement.cases_to_refine(coarse[before : span.stop], slip[span], bar, its_budget, each)
        if len(cases):
            water = refinement.water(batch.twin(cases), states[cases, before : span.stop], windows)
            columns = replace(batch.columns.take(cases), water=water)
            stops = forcing.stops(span, columns.rain_place, columns.run_on_mm)
            fine = refinement.solve(columns, strength.take(cases), stops, windows, batch.engine, halt)
            its = np.s_[:, before : span.stop, cases]
            found[its] = np.where(np.isnan(fine), found[its], fine)
