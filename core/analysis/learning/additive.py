"""An additive logistic model: the log odds of a landslide are a sum of a piecewise linear function of each term."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from .terms import Term

_QUANTILES = np.array([0.01, 0.15, 0.38, 0.62, 0.85, 0.99])
_COMPASS = np.arange(0.0, 360, 60)
# Both assumed: the first fit's penalty, and the Wald statistic from which a term is freed of it.
_MILD, _CLEAR_EVIDENCE = 3.0, 40
_STABLE_WEIGHT = 10  # with less, the few stable places on the worst ground would count for too little
_BENDING = 2.0  # the penalty on a line's bends, over that on its size


@dataclass(frozen=True)
class Line:
    """The piecewise linear effect of one term. It is level beyond the knots, and 0 where the term has no value."""

    knots: Floats
    has_classes: bool
    cyclic: bool

    @classmethod
    def over(cls, term: Term, sample: Floats) -> "Line":
        if term.classes:
            return cls(np.arange(float(len(term.classes))), True, False)
        known = sample[np.isfinite(sample)]
        knots = _COMPASS if term.cyclic else np.unique(np.quantile(known, _QUANTILES)) if len(known) else np.zeros(1)
        return cls(knots, False, term.cyclic)

    def effect(self, values: Floats, at_knots: Floats) -> Floats:
        return np.nan_to_num(np.interp(values, self.knots, at_knots, period=360 if self.cyclic else None))

    def basis(self, values: Floats) -> Floats:
        """Return the basis functions at those values, by (place, knot)."""
        return np.column_stack([self.effect(values, one) for one in np.eye(len(self.knots))])

    def bending(self) -> Floats:
        """Return the matrix P, such that the penalty on the bends of the effects b at the knots is b' P b / 2."""
        if self.has_classes or self.cyclic or len(self.knots) < 3:
            return np.zeros((len(self.knots),) * 2)
        gaps = np.diff(self.knots)[:, None]
        slopes = np.diff(np.eye(len(self.knots)), axis=0) / gaps
        bends = np.diff(slopes, axis=0) * 2 * gaps[1:] * gaps[:-1] / (gaps[1:] + gaps[:-1])
        return _BENDING * bends.T @ bends


class AdditiveModel:
    """The model over a sample of places. `values` are by (term, place), and the first term is the physical one.

    That term also enters as a straight line with next to no penalty. So the stronger the penalty, the nearer the model
    keeps to the physical ranking.
    """

    def __init__(self, terms: list[Term], values: Floats) -> None:
        from scipy.linalg import block_diag

        self.lines = [Line.over(term, own) for term, own in zip(terms, values, strict=True)]
        self._physical_mean, self._physical_sd = float(values[0].mean()), float(values[0].std()) or 1.0
        bases = [line.basis(own) for line, own in zip(self.lines, values, strict=True)]
        self._design = np.column_stack([np.ones(values.shape[1]), self._standard(values[0]), *bases])
        self._bending = block_diag(np.zeros((2, 2)), *(line.bending() for line in self.lines))
        self._term = np.repeat(np.arange(1 + len(terms)), [2, *(len(line.knots) for line in self.lines)])

    def fit(self, slides: Floats, stable: Floats, strength: float) -> Floats:
        """Return the coefficients with the greatest penalised likelihood.

        A penalty that silences the useless terms would also shrink a strong one. So the penalty on each term's size is
        relaxed as far as a first fit, under a mild penalty, shows that the term matters.
        """
        found, curvature = self._newton(slides, stable, self._penalty(_MILD, 0), np.zeros(len(self._term)))
        # The Wald statistic of each term, which for one that does not matter is about its number of knots at most.
        covariance, evidence = np.linalg.inv(curvature), np.zeros(len(self._term))
        for own in (np.flatnonzero(self._term == term) for term in range(1, self._term[-1] + 1)):
            evidence[own] = found[own] @ np.linalg.solve(covariance[np.ix_(own, own)], found[own])
        return self._newton(slides, stable, self._penalty(strength, evidence), found)[0]

    def _penalty(self, strength: float, evidence: Floats | float) -> Floats:
        sizes = (self._term > 0) / (1 + (evidence / _CLEAR_EVIDENCE) ** 4)
        return strength * (np.diag(sizes) + self._bending) + 0.01 * np.eye(len(sizes))

    def _newton(self, slides: Floats, stable: Floats, penalty: Floats, start: Floats) -> tuple[Floats, Floats]:
        """Return the coefficients under a penalty, by Newton's method, and the curvature of the likelihood there.

        Stable places are weighted so that their total is a fixed multiple of the landslides'.
        """
        from scipy.special import expit

        used = (slides + stable) > 0
        design, slides = self._design[used], slides[used]
        weights = slides + stable[used] * _STABLE_WEIGHT * slides.sum() / stable.sum()
        found = start.copy()
        for _ in range(50):
            chance = expit(design @ found)
            curvature = (design.T * (weights * chance * (1 - chance))) @ design + penalty
            step = np.linalg.solve(curvature, design.T @ (slides - weights * chance) - penalty @ found)
            found += step / max(abs(step).max() / 2, 1)
            if abs(step).max() < 1e-3:
                break
        return found, curvature

    def at_sample(self, coefficients: Floats) -> Floats:
        """Return the log odds of the sampled places, up to a constant."""
        return self._design @ coefficients

    def effect(self, index: int, values: Floats, coefficients: Floats) -> Floats:
        """Return what one term adds to the log odds."""
        start = 2 + sum(len(line.knots) for line in self.lines[:index])
        line = self.lines[index]
        found = line.effect(values, coefficients[start : start + len(line.knots)])
        return found if index else found + coefficients[1] * self._standard(values)

    def _standard(self, physical: Floats) -> Floats:
        return (physical - self._physical_mean) / self._physical_sd
