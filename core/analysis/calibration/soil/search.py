"""The search for a soil: a wide sample, then Levenberg and Marquardt's method from its best few.

On NumPy a hundred columns cost little more than one, so the search takes few rounds, each of many soils. The unknowns
are shares of their ranges. The loss is

    20 Σ ln(1.02 - NSE)  +  Σ ((share - the scenario's share) / 0.3)²

over the sensors and the unknowns. The logarithm keeps a sensor that no soil can follow from spoiling the others, and
the second sum leaves what no sensor sees as the scenario has it.
"""

from dataclasses import dataclass

import numpy as np

from ....arrays import Floats
from ....errors import InputError
from ....progress import StageProgress
from .population import Population

_INDEPENDENT_READINGS = 20  # what one sensor's record is taken to be worth
_NOISE = 0.02  # of a sensor's variance, which no soil is expected to explain
_PRIOR_SHARE = 0.3
_SAMPLES, _STARTS, _ROUNDS = 255, 5, 14
_NUDGE = 0.02  # the step of the finite differences, far above the solver's own noise
_LONGEST_STEP = 0.25
_SETTLED = 0.02  # a fall of the loss that is not worth another round


@dataclass
class _Descent:
    """The best point of one start, with the loss's quadratic model there."""

    shares: Floats
    loss: float = np.inf
    gradient: Floats | None = None
    curvature: Floats | None = None
    damping: float = 1.0

    def proposal(self) -> tuple[Floats, float]:
        """Return the next point to try, and the expected fall of the loss. An unknown that presses on a bound stays."""
        if self.gradient is None or self.curvature is None:
            return self.shares, np.inf
        free = ~((self.shares <= 0) & (self.gradient > 0) | (self.shares >= 1) & (self.gradient < 0))
        damped = self.curvature + self.damping * 10 * np.eye(len(free)) / _PRIOR_SHARE**2
        step = np.zeros(len(free))
        step[free] = -np.linalg.solve(damped[np.ix_(free, free)], self.gradient[free])
        step *= _LONGEST_STEP / max(abs(step).max(), _LONGEST_STEP)
        return np.clip(self.shares + step, 0, 1), float(-2 * self.gradient @ step - step @ self.curvature @ step)


class Search:
    def __init__(self, population: Population) -> None:
        self._population = population
        self._prior = np.array([each.start_share for each in population.unknowns])
        sensors = population.sensors
        self._counts = np.array([len(sensor.values) for sensor in sensors])
        self._measured = np.concatenate([sensor.values for sensor in sensors])
        self._scale = np.repeat([sensor.values.std() for sensor in sensors] * np.sqrt(self._counts), self._counts)
        self.felt = np.zeros(len(self._prior), bool)  # whether any sensor has responded to each unknown

    def best(self, seed: int, report: StageProgress) -> Floats:
        def within(number: int) -> StageProgress:
            return lambda share: report((number + share) / (_ROUNDS + 1))

        descents = self._starts(seed, within(0))
        for number in range(1, _ROUNDS + 1):
            if not (going := [each for each in descents if each.proposal()[1] > _SETTLED]):
                break
            self._advance(going, within(number))
        return min(descents, key=lambda each: each.loss).shares

    def _starts(self, seed: int, report: StageProgress) -> list[_Descent]:
        """Return the starting points: the best among the scenario's own soil and a Latin hypercube sample."""
        layers = np.tile(np.arange(_SAMPLES) + 0.5, (len(self._prior), 1))
        shares = np.vstack([self._prior, np.random.default_rng(seed).permuted(layers, axis=1).T / _SAMPLES])
        misses = self._misses(shares, report)
        losses = np.array([self._loss(own, its_misses) for own, its_misses in zip(shares, misses, strict=True)])
        if np.isinf(losses).all():
            raise InputError("No soil within the bounds could be solved. Check them, and the scenario's soil.")
        return [_Descent(shares[index]) for index in np.argsort(losses)[:_STARTS] if np.isfinite(losses[index])]

    def _advance(self, descents: list[_Descent], report: StageProgress) -> None:
        """Try each descent's proposal. The derivatives that it needs if that is better are solved in the same batch."""
        points = np.array([each.proposal()[0] for each in descents])
        nudges = np.where(points > 0.5, -_NUDGE, _NUDGE)
        count = points.shape[1]
        shares = points[:, None] + np.eye(count + 1, count, -1) * nudges[:, None]
        misses = self._misses(shares.reshape(-1, count), report).reshape(len(points), count + 1, -1)
        for descent, point, nudge, own in zip(descents, points, nudges, misses, strict=True):
            loss = self._loss(point, own[0])
            if loss >= descent.loss:
                descent.damping = 5 * descent.damping + 0.1
                continue
            slopes = (own[1:] - own[0]) / nudge[:, None]
            self.felt |= (slopes != 0).any(1)
            slopes = np.nan_to_num(slopes)
            weighted = slopes * np.repeat(_INDEPENDENT_READINGS / self._unexplained(own[0]), self._counts)
            descent.shares, descent.loss, descent.damping = point, loss, descent.damping / 3
            descent.gradient = weighted @ own[0] + (point - self._prior) / _PRIOR_SHARE**2
            descent.curvature = weighted @ slopes.T + np.eye(count) / _PRIOR_SHARE**2

    def _misses(self, shares: Floats, report: StageProgress) -> Floats:
        """Return the model less the readings, scaled so that each sensor's squares sum to 1 - NSE."""
        return (self._population.readings(shares, report) - self._measured) / self._scale

    def _unexplained(self, misses: Floats) -> Floats:
        return np.add.reduceat(misses**2, np.cumsum(self._counts) - self._counts) + _NOISE

    def _loss(self, shares: Floats, misses: Floats) -> float:
        misfit = _INDEPENDENT_READINGS * np.log(self._unexplained(misses)).sum()
        return np.inf if np.isnan(misfit) else float(misfit + (((shares - self._prior) / _PRIOR_SHARE) ** 2).sum())
