"""What the numbers of a laboratory sheet show by themselves: where a curve ends, and whether two curves differ."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np

from ..arrays import Floats, Ints

_WATER_TOLERANCE = 0.04  # of the wettest value
_CONDUCTIVITY_TOLERANCE = 0.5  # in powers of ten
_LEAST_TURN = 0.2  # of all the suctions: a shorter step back is noise, or a row out of order
_MOST_PAIRED = 30  # of more curves, only neighbours are compared


@dataclass(frozen=True)
class Measured:
    """Values against the rank of their suction, which needs no unit. Methods take the rows of a curve."""

    rank: Floats  # NaN where a row lacks either number
    values: Floats
    tolerance: float  # curves that lie closer than this are one

    @classmethod
    def of(cls, suction: Floats, values: Floats, logarithmic: bool) -> "Measured":
        known, rank = np.isfinite(suction + values), np.full(len(suction), np.nan)
        is_pressure = not (suction[known] > 0).any()  # a pF may be negative too, but not all of them
        rank[known] = np.unique(-suction[known] if is_pressure else suction[known], return_inverse=True)[1]
        if logarithmic:
            return cls(rank, np.log10(values) if (values[known] > 0).all() else values, _CONDUCTIVITY_TOLERANCE)
        return cls(rank, values, _WATER_TOLERANCE * abs(values[known]).max(initial=0))

    def known(self, rows: Ints) -> Ints:
        return rows[np.isfinite(self.rank[rows])]

    def suctions(self, rows: Ints) -> int:
        return len(np.unique(self.rank[self.known(rows)]))

    def dries(self, rows: Ints) -> bool:
        """Whether the suction rises from row to row."""
        first, last = self.rank[self.known(rows)[[0, -1]]]
        return bool(last > first)

    def gaps(self, first: Ints, second: Ints) -> Floats:
        """How far the first curve lies above the second, at the suctions within the range of both."""
        curves = [rows[np.argsort(self.rank[rows])] for rows in map(self.known, (first, second))]
        ranks = [self.rank[rows] for rows in curves]
        shared = np.union1d(*ranks)
        shared = shared[(shared >= max(rank[0] for rank in ranks)) & (shared <= min(rank[-1] for rank in ranks))]
        upper, lower = (np.interp(shared, self.rank[rows], self.values[rows]) for rows in curves)
        return np.asarray(upper - lower)

    def overlap(self, curves: list[Ints]) -> bool:
        return next(self._overlaps(curves), None) is not None

    def differ(self, curves: list[Ints]) -> bool:
        return any(np.sqrt(np.mean(gaps**2)) > self.tolerance for gaps in self._overlaps(curves))

    def _overlaps(self, curves: list[Ints]) -> Iterator[Floats]:
        pairs = combinations(curves, 2) if len(curves) <= _MOST_PAIRED else pairwise(curves)
        return (gaps for pair in pairs if len(gaps := self.gaps(*pair)) >= 3)


def legs(measured: Measured, rows: Ints) -> list[Ints]:
    """Cut the rows into legs, wherever the suction starts again or turns back. Rows in no order stay together."""
    known = measured.known(rows)
    if len(known) < 6:
        return [rows]
    rank = np.unique(measured.rank[known], return_inverse=True)[1]
    starts = [0]
    for turn, next_turn in pairwise([*_turns(rank), len(rank) - 1]):
        if turn < starts[-1] + 2:  # it is the first row of its curve
            continue
        starts.append(turn + _start_after_turn(rank[turn : next_turn + 1]))
    sizes = np.diff([*starts, len(rank)])
    if sizes[sizes >= 4].sum() < 0.8 * len(rank):
        return [rows]
    cuts = [known[start] for start, size in zip(starts, sizes, strict=True) if size >= 3][1:]
    return np.split(rows, np.searchsorted(rows, cuts))


def _start_after_turn(rank: Ints) -> int:
    """Where the next curve begins on the way back: after a jump if it starts again, or else at once, as a branch."""
    steps = abs(np.diff(rank))
    is_jump = len(set(rank)) < 4 or steps.max() > 0.8 * np.ptp(rank)
    return int(steps.argmax()) + 1 if is_jump else 1


def _turns(rank: Ints) -> list[int]:
    """Where the suction is at an extreme, from which it then goes far back."""
    least = max(_LEAST_TURN * np.ptp(rank), 2)
    turns, extreme, direction = [], 0, 0
    for index, value in enumerate(rank):
        step = value - rank[extreme]
        if step * direction > 0:
            extreme = index
        elif abs(step) >= least:
            turns += [extreme] if direction else []
            extreme, direction = index, np.sign(step)
    return turns
