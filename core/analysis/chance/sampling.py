"""Solving cells for every sample of the uncertain inputs, and what their probability of failure then is."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import ClassVar

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.stability import FS_CAP
from ...scenario.assumptions import ordinary_start
from ...scenario.ground import Cells
from ...solver.exact import WATER_TERMS, ColumnModel, ExactSolution, ordinary_resistance
from ..slip_planes import FREE_KEYS, SlipPlanes, free_values
from .spreads import SampledGround

# The rows of a summary. After them comes each uncertain input's share of the variance of FS.
PROBABILITY, ERROR, FAILS_BEFORE, FIRST_INPUT = range(4)
_BLOCKS = 8  # of the Sobol sequence, each evenly spread by itself; their scatter gives the error
_COLUMNS_AT_ONCE = 40_000
_MOST_UNSOLVED = 0.02  # of a cell's samples

Sample = tuple[Floats, Floats | None]  # the least resistance; and that in ordinary weather, if it is needed


@dataclass(frozen=True)
class SampledModel(ColumnModel):
    """`scores` are by (sample, uncertain input), and the last two fields are the keys of [uncertainty]."""

    ROWS_ARE_STOPS: ClassVar[bool] = False
    REFINES: ClassVar[bool] = False  # it would change a probability by far less than the sampling does

    ground: SampledGround
    scores: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    model_error: float = 0
    stood_before_rain: bool = False

    @property
    def reuses_water(self) -> bool:
        return self.ground.spreads.keys() <= set(FREE_KEYS)

    @property
    def rows_are_samples(self) -> bool:
        """Samples of strength are cheap, so each is shared as a run's stops are. Else the rows are a summary."""
        return self.reuses_water and not (self.model_error or self.stood_before_rain)

    @property
    def row_count(self) -> int:
        return len(self.scores) if self.rows_are_samples else FIRST_INPUT + len(self.ground.spreads)

    def solve(self, cells: Cells, halt: Halt, keep_water: bool = False) -> "SampledSolution":
        return SampledSolution(self, cells, halt)

    def summary(self, samples: Iterable[Sample], shear: Floats) -> Floats:
        """By (row, cell). The probability is the sum of the chances to fail over the sum of those to have stood."""
        centred = self.scores - self.scores.mean(0)
        weights = np.linalg.pinv(centred / centred.std(0)).astype(np.float32)  # a linear regression of FS on the scores
        size = len(self.scores) // _BLOCKS
        failing, standing = np.zeros((2, _BLOCKS, len(shear)))
        slopes = np.zeros((len(weights), len(shear)), np.float32)
        for index, (least, first) in enumerate(samples):
            fs = np.minimum(least * shear, np.float32(FS_CAP))
            fails, stood = self._chances(fs, None if first is None else np.minimum(first * shear, np.float32(FS_CAP)))
            failing[index // size] += fails / size
            standing[index // size] += stood / size
            slopes += weights[:, index, None] * fs
        stood = standing.mean(0)
        divisor = np.maximum(stood, 1e-300)
        probability = np.where(stood > 0, failing.mean(0) / divisor, 1)  # where no sample stands, nothing is safe
        error = ((failing - probability * standing) / divisor).std(0, ddof=1) / math.sqrt(_BLOCKS)
        shares = slopes**2 / np.maximum((slopes**2).sum(0), 1e-30)
        return np.vstack([probability, error, 1 - stood, shares]).astype(np.float32)

    def _chances(self, least: Floats, first: Floats | None) -> tuple[Floats, Floats | float]:
        """That a sample fails, and that it stood in ordinary weather.

        The true FS is the computed one times exp(sigma z), with sigma the model's error and z standard normal. So the
        ground stands at a computed FS with the chance Phi(ln FS / sigma).
        """
        from scipy.special import ndtr

        if not self.model_error:
            stood = True if first is None else first >= 1
            return ((least < 1) & stood).astype(float), 1.0 * stood
        at_least = np.log(np.maximum(least, 1e-6), dtype=float) / self.model_error
        if first is None:
            return ndtr(-at_least), 1.0
        at_first = np.log(np.maximum(first, 1e-6), dtype=float) / self.model_error
        side = np.where(at_first > 0, -1, 1)  # the difference is taken in the nearer tail, where it keeps its digits
        return np.maximum(side * (ndtr(side * at_first) - ndtr(side * at_least)), 0), ndtr(at_first)


class SampledSolution:
    """A `Solution` of reduced cells. A sample that cannot be solved counts as failing in the storm, and a cell with
    more than a few of those has no result."""

    def __init__(self, model: SampledModel, cells: Cells, halt: Halt) -> None:
        self._model, self._cells, self._halt = model, cells, halt
        self.exact, self.water = len(cells), None
        self.failed = np.zeros(len(cells), bool)
        self.slip_m: Floats = np.zeros(len(cells), np.float32)
        self.water_m: Floats = np.zeros((len(WATER_TERMS), len(cells)))

    def rows(self) -> Iterator[Floats]:
        samples = self._strengths() if self._model.reuses_water else self._waters()
        if self._model.rows_are_samples:
            return (least for least, _ in samples)
        cos2 = self._cells.values["cos2"].astype(float)
        shear = 1 / np.sqrt(np.maximum(cos2 * (1 - cos2), 1e-12))
        return iter(self._model.summary(samples, shear.astype(np.float32)))

    def _strengths(self) -> Iterator[Sample]:
        model, cells, spreads = self._model, self._cells, self._model.ground.spreads
        planes = SlipPlanes(model, cells, self._halt)
        means = dict(zip(FREE_KEYS, free_values(model.ground, cells), strict=True))
        ordinary = (
            SlipPlanes(model.at_rest(), ordinary_start(model.ground, cells), self._halt.inner())
            if model.stood_before_rain
            else None
        )
        self.failed = planes.failed
        for done, scores in enumerate(model.scores):
            self._halt.check()
            self._halt.share = 0.5 + 0.5 * done / len(model.scores)
            drawn = {key: spreads[key].draw(means[key], cells.zone, z) for key, z in zip(spreads, scores, strict=True)}
            strength = list((means | drawn).values())
            first = ordinary.resistance(strength) if ordinary else None
            yield planes.resistance(strength), first

    def _waters(self) -> Iterator[Sample]:
        model, cells = self._model, self._cells
        unsolved = np.zeros(len(cells))
        step = max(_COLUMNS_AT_ONCE // max(len(cells), 1), 1)
        for start in range(0, len(model.scores), step):
            scores = model.scores[start : start + step]
            sampled = model.ground.sampled(cells, scores)
            solution = ExactSolution(model, sampled, self._halt.inner())
            least = reduce(np.minimum, solution.rows()).copy()
            first = ordinary_resistance(model, sampled, self._halt) if model.stood_before_rain else least.copy()
            least[solution.failed], first[solution.failed] = 0, FS_CAP
            unsolved += solution.failed.reshape(len(scores), len(cells)).sum(0)
            self.failed = unsolved > _MOST_UNSOLVED * len(model.scores)
            self._halt.share = (start + len(scores)) / len(model.scores)
            for its_least, its_first in zip(
                *(each.reshape(len(scores), len(cells)) for each in (least, first)), strict=True
            ):
                yield its_least, its_first if model.stood_before_rain else None
