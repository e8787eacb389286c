"""The search for the weakest slip: over circles, and then over any shape."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ...arrays import Floats, Ints
from .equilibrium import LEAST_M_ALPHA, bishop, forces_on, nearly_plane, spencer
from .evolution import evolve
from .shapes import Extent, Lines, circles
from .slices import Slicer, Slices
from .slip import FINE_CORNERS, FINE_SLICES, Slip
from .trials import PIECES, trial_circles, trial_slabs
from .water import Water

_SLICES, _CORNERS = 24, 10  # while searching
_SAME_SLIP = 0.25  # of their length: two slips whose ends and depths differ by less count as one start
_ADMITTED = 0.98  # of the shallowest slip's depth, since finer slices measure it anew


@dataclass(frozen=True)
class Effort:
    starts: int
    rounds: int
    polishing_rounds: int


THOROUGH, QUICK = Effort(5, 60, 60), Effort(2, 25, 0)


@dataclass(frozen=True)
class Candidates:
    """Trial slips of one family: the rows of numbers that define them (see `shapes`), and their slices."""

    rows: Floats
    slices: Slices


def safety(slices: Slices, water: Water, method: str, least_m_alpha: float = LEAST_M_ALPHA) -> tuple[Floats, Floats]:
    """Return each slip's FS and Spencer's lambda.

    A circle for which Spencer's method finds no admissible forces gets Bishop's FS: to leave it out would make a steep
    slope look safer. A `least_m_alpha` of 0 also accepts slips whose forces are inadmissible.
    """
    forces = forces_on(slices, *water(slices))
    fs, tilt = np.full((2, len(slices)), np.nan)
    if method == "spencer":
        fs, tilt = spencer(slices, forces, least_m_alpha)
    if (rest := np.isnan(fs) & slices.in_ground & np.isfinite(slices.centre[:, 0])).any():
        fs[rest], tilt[rest] = bishop(slices.take(rest), forces.take(rest), least_m_alpha), np.nan
    if not least_m_alpha and (rest := np.isnan(fs) & slices.in_ground & (method == "spencer")).any():
        fs[rest], tilt[rest] = nearly_plane(forces.take(rest))
    return fs, tilt


def weakest(slices: Slices, water: Water, method: str, least_m_alpha: float = LEAST_M_ALPHA) -> Slip | None:
    return Slip.weakest_of(slices, *safety(slices, water, method, least_m_alpha))


class Search:
    """The search for a section's weakest slip.

    It keeps its trial slips and its last finds, so a search under other water costs less.
    """

    def __init__(self, slicer: Slicer) -> None:
        self._slicer, self._extent = slicer, Extent(slicer)
        self._lines = Lines(slicer, self._extent)
        self._method, self._any_shape = slicer.options.method, slicer.options.search == "any"
        self._last_lines: Floats = np.zeros((0, 2 * PIECES + 2))

    def survey(self, water: Water) -> tuple[Floats, Floats]:
        """Return the x of the trial slips' ends, and their FS. Their least FS is a little above a full search's."""
        families = [(self._trial_circles.slices, "bishop")]
        families += [(self._trial_slabs.slices, "spencer")] if self._any_shape else []
        ends = np.vstack([slices.x[:, [0, -1]] for slices, _ in families])
        return ends, np.concatenate([safety(slices, water, method)[0] for slices, method in families])

    def run(self, water: Water, effort: Effort = THOROUGH) -> list[Slip]:
        """The weakest circle, and then the weakest slip of any shape. Either is left out if none can move."""
        rows = self._search_circles(water, effort)
        found = [self._finished(self._circles, rows, water)]
        if self._any_shape:
            found.append(self._finished(self._line_slices, self._search_lines(water, effort, rows), water))
        return [each for each in found if each]

    def _circles(self, rows: Floats, slices: int = _SLICES, corners: int = _CORNERS) -> Slices:
        return self._deep_enough(circles(self._slicer, self._extent, rows, slices, corners), slices)

    def _line_slices(self, rows: Floats, slices: int = _SLICES, corners: int = _CORNERS) -> Slices:
        return self._deep_enough(self._lines.slices(rows, slices * 2 // 3, corners), slices)

    def _deep_enough(self, slices: Slices, count: int) -> Slices:
        """Rule out the slips that are too shallow.

        Where the soil is thinner than that limit, a slip must reach its base.
        """
        reach = np.maximum(slices.depth / self._extent.shallowest_m, slices.depth_share / _ADMITTED)
        slices.in_ground[(reach * (slices.width > 0)).max(1) < (_ADMITTED if count > FINE_SLICES // 2 else 1)] = False
        return slices

    @cached_property
    def _trial_circles(self) -> Candidates:
        return _possible(trial_circles(self._extent), self._circles)

    @cached_property
    def _trial_slabs(self) -> Candidates:
        return _possible(trial_slabs(self._extent, self._lines), self._line_slices)

    def _measure(self, cut: Callable[[Floats], Slices], water: Water, rows: Floats) -> Floats:
        return safety(cut(rows), water, self._method)[0]

    def _search_circles(self, water: Water, effort: Effort) -> Floats:
        trials = self._trial_circles
        rows = trials.rows[_unlike(trials.slices, safety(trials.slices, water, "bishop")[0], 2 * effort.starts)]
        measure = partial(self._measure, self._circles, water)
        # The best few are searched again, more closely and in finer slices.
        finely = partial(self._measure, partial(self._circles, slices=FINE_SLICES // 2, corners=3 * _CORNERS), water)
        for own, scale, rounds in ((measure, 0.08, effort.rounds), (finely, 0.02, effort.polishing_rounds)):
            if len(rows) and rounds:
                length = abs(np.diff(rows[:, :2]))
                sizes = scale * np.hstack([length, length, 0 * length, 2.5 * rows[:, 3:]])
                rows, fs = evolve(own, rows, sizes[:, :, None] * np.eye(4), 24, rounds * 2 // 3)
                rows = rows[np.argsort(fs)[: min(np.isfinite(fs).sum(), 4)]]
        return rows

    def _search_lines(self, water: Water, effort: Effort, circle_rows: Floats) -> Floats:
        trials, measure = self._trial_slabs, partial(self._measure, self._line_slices, water)
        slabs = trials.rows[_unlike(trials.slices, safety(trials.slices, water, "spencer")[0], effort.starts)]
        starts = np.vstack([self._as_lines(circle_rows[: 1 + effort.starts // 4]), slabs, self._last_lines])
        if not len(starts):
            return starts
        rows, fs = evolve(measure, starts, self._lines.step_sizes(starts), 36, effort.rounds)
        rows = rows[np.argsort(fs)[: np.isfinite(fs).sum()]]
        self._last_lines = rows[:1]
        if not (effort.polishing_rounds and len(rows)):
            return rows
        rows = self._lines.finer(rows[:2])
        polished, fs = evolve(measure, rows, 0.3 * self._lines.step_sizes(rows), 60, effort.polishing_rounds)
        return np.where(np.isfinite(fs)[:, None], polished, rows)

    def _as_lines(self, circle_rows: Floats) -> Floats:
        if not len(circle_rows):
            return self._last_lines[:0]
        arcs = circles(self._slicer.without_crack, self._extent, circle_rows, PIECES, 0)
        deep = np.full((len(arcs), 1), 2 * self._slicer.ground.thickest_m)
        return self._lines.rows(np.sort(circle_rows[:, :2]), circle_rows[:, 2:3], deep, arcs.x, arcs.z)

    def _finished(self, cut: Callable[[Floats, int, int], Slices], rows: Floats, water: Water) -> Slip | None:
        """Cut the slips that were found into fine slices, and return the weakest.

        A search may end at the very edge of what is admissible, so the fine slices are not checked for that again. A
        slip that they cannot balance keeps the slices with which it was found.
        """
        if not len(rows):
            return None
        fine = cut(rows, FINE_SLICES, FINE_CORNERS)
        fs, tilt = safety(fine, water, self._method, 0)
        found = [Slip.weakest_of(fine, fs, tilt)]
        if np.isnan(fs).any():
            found.append(weakest(cut(rows[np.isnan(fs)], _SLICES, _CORNERS), water, self._method))
        return min(filter(None, found), key=lambda each: each.fs, default=None)


def _possible(rows: Floats, cut: Callable[[Floats], Slices]) -> Candidates:
    slices = cut(rows)
    return Candidates(rows[slices.in_ground], slices.take(slices.in_ground))


def _unlike(slices: Slices, fs: Floats, count: int) -> Ints:
    """The weakest slips that differ from each other."""
    ends, depth = slices.x[:, [0, -1]], np.log(np.maximum(slices.depth.max(1, initial=0), 1e-9))
    left, chosen = np.where(np.isnan(fs), np.inf, fs), list[int]()
    while len(chosen) < count and np.isfinite(left).any():
        chosen.append(best := int(left.argmin()))
        alike = abs(ends - ends[best]).max(1) < _SAME_SLIP * np.ptp(ends[best])
        left[alike & (abs(depth - depth[best]) < 2 * _SAME_SLIP)] = np.inf
    return np.array(chosen, np.intp)
