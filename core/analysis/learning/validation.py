"""Choosing how freely a model may bend, and scoring it on blocks that it has not seen."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..scoring.tally import auc_of
from .additive import AdditiveModel

FOLDS = 5
_STRENGTHS = (300.0, 30.0, 3.0, 0.5)  # of the penalty. Of those that score alike, the first is taken.
_WORTH_IT = 0.002  # of AUC


@dataclass(frozen=True)
class Folds:
    """The folds of the sampled places, with the landslides and stable places that each place stands for.

    `scored` lists the folds that have both.
    """

    slides: Floats
    stable: Floats
    fold: Ints

    @property
    def scored(self) -> list[int]:
        return [
            each
            for each in range(FOLDS)
            if self.slides[self.fold == each].any() and self.stable[self.fold == each].any()
        ]

    def aucs(self, danger: Floats) -> list[float]:
        parts = (self.fold == each for each in self.scored)
        return [auc_of(danger[part], self.slides[part], self.stable[part]) for part in parts]

    def mean_auc(self, danger: Floats) -> float:
        """Return the mean of the folds' AUCs, weighted by their landslides."""
        return float(
            np.average(self.aucs(danger), weights=[self.slides[self.fold == each].sum() for each in self.scored])
        )

    def only(self, kept: Bools) -> "Folds":
        return Folds(self.slides * kept, self.stable * kept, self.fold)


def best_fit(model: AdditiveModel, folds: Folds) -> Floats:
    """Return the coefficients under the penalty that does best on held-out folds."""
    best, best_auc = _STRENGTHS[0], 0.0
    for strength in _STRENGTHS:

        def fit(seen: Folds, strength: float = strength) -> Floats:
            return model.fit(seen.slides, seen.stable, strength)

        auc = folds.mean_auc(held_out(model, folds, fit))
        if auc > best_auc + _WORTH_IT:
            best, best_auc = strength, auc
    return model.fit(folds.slides, folds.stable, best)


def held_out(model: AdditiveModel, folds: Folds, fit: Callable[[Folds], Floats]) -> Floats:
    """Return each place's log odds, from a fit that did not see its fold."""
    found = np.zeros(len(folds.fold))
    for each in folds.scored:
        own = folds.fold == each
        found[own] = model.at_sample(fit(folds.only(~own)))[own]
    return found
