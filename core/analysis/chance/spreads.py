"""Uncertain inputs: the samples, and the ground that each sample makes.

A sample is a standard normal score for each input. It moves every cell's value in the same way, which is all that
each cell's own probability needs. A value that leaves its physical range is set to the nearest end, not drawn again:
a cohesion that would be negative counts as none.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...scenario.ground import Cells, GroundModel, Horizon
from ...scenario.keys import SETTINGS
from ...scenario.uncertainty import DISTRIBUTIONS, UNCERTAIN_KEYS, distribution_of
from ...site.spreads import Cases
from ...solver.response import FREE_KEYS
from .sobol import sobol

SCORE = "score of "  # begins the name under which cells carry a sample's score
_THINNEST_M = 0.05
_LEAST_PAIRS = 512  # pairs of a hydraulic draw and a strength, where both are uncertain
_KINDS = (*DISTRIBUTIONS, "loguniform")  # the last is for a table's range of ks
_LOGNORMAL, _UNIFORM, _LOGUNIFORM = map(_KINDS.index, ("lognormal", "uniform", "loguniform"))


@dataclass(frozen=True)
class Spread:
    """The uncertainty distribution of one input.

    The arrays are by (case, zone), and `low` is NaN where the spread lies around the cell's own value.

    A zone has several cases where its horizons, or the classes of land cover, have spreads of their own. Cells that
    are shared know neither, so each takes the case whose `value` is nearest to its own.
    """

    key: str
    value: Floats
    kind: Ints
    sd: Floats
    cv: Floats
    low: Floats
    high: Floats
    median: Floats  # as a share of the way from low to high
    listed: tuple[tuple[float, ...], ...]  # for each case and zone in turn, its equally likely values, if it has any

    @classmethod
    def of(cls, key: str, zones: list[Cases]) -> "Spread":
        count = max(map(len, zones))
        cases = [[own[min(index, len(own) - 1)] for own in zones] for index in range(count)]
        values = np.array([[value for value, _ in row] for row in cases])
        kinds = np.array([[_KINDS.index(distribution_of(spread)) for _, spread in row] for row in cases])
        sizes = {
            size: np.array([[spread.get(size, unset) for _, spread in row] for row in cases], float)
            for size, unset in {"sd": 0, "cv": 0, "low": np.nan, "high": np.nan, "median": 0.5}.items()
        }
        listed = tuple(tuple(sorted(spread.get("values", ()))) for row in cases for _, spread in row)
        return cls(key, values, kinds, **sizes, listed=listed)

    def unlimited(self, mean: Floats, zone: Ints, score: Any) -> Floats:
        """Return the value at the normal score z, in the input's own unit, whether or not that is physically possible.

        Normal: mean + sd z. Lognormal: mean exp(s z - s^2 / 2), with s^2 = ln(1 + sd^2 / mean^2).
        Uniform: low + Phi(z) (high - low), where the ends are by default mean -+ sqrt(3) sd.
        Loguniform: low (high / low)^Phi(z). In both, a median off the middle stretches each half of Phi. Of listed
        values, Phi(z) picks one.
        """
        from scipy.special import ndtr

        at = self._places(mean, zone)
        sd = self.sd.take(at) + self.cv.take(at) * mean
        found = mean + sd * score
        if (self.kind == _LOGNORMAL).any():
            variance = np.log1p((sd / np.maximum(mean, 1e-30)) ** 2)
            found = np.where(
                self.kind.take(at) == _LOGNORMAL, mean * np.exp(np.sqrt(variance) * score - variance / 2), found
            )
        if np.isin(self.kind, (_UNIFORM, _LOGUNIFORM)).any():
            share, kind, low, high = ndtr(score), self.kind.take(at), self.low.take(at), self.high.take(at)
            share = share + (self.median.take(at) - 0.5) * (1 - abs(2 * share - 1))
            even = np.where(np.isnan(low), mean + np.sqrt(3) * sd * (2 * share - 1), low + share * (high - low))
            found = np.where(kind == _UNIFORM, even, found)
            if (self.kind == _LOGUNIFORM).any():
                found = np.where(kind == _LOGUNIFORM, low * (high / low) ** share, found)
        for values in set(filter(None, self.listed)):
            has_them = np.array([each == values for each in self.listed]).take(at)
            picked = np.take(values, (len(values) * ndtr(score)).astype(np.int64), mode="clip")
            found = np.where(has_them, picked, found)
        return found

    def draw(self, mean: Floats, zone: Ints, score: Any) -> Floats:
        setting = SETTINGS[self.key]
        lowest = np.minimum(mean, _THINNEST_M) if self.key == "soil_depth_m" else setting.low
        return np.clip(self.unlimited(mean, zone, score), lowest, setting.high)

    def _places(self, mean: Floats, zone: Ints) -> Ints:
        """Return the index of each cell's case in the flattened arrays."""
        at = zone
        for case in range(1, len(self.value)):
            other = zone + case * self.value.shape[1]
            at = np.where(abs(self.value.take(other) - mean) < abs(self.value.take(at) - mean), other, at)
        return at


def draw_scores(keys: list[str], samples: int, seed: int, correlation: float) -> Floats:
    """Return standard normal scores by (draw, strength, key). A draw is one sample of the hydraulic inputs.

    If any of those is uncertain, each sample is a draw, and when the samples are few each is tried with several
    strengths. Otherwise there is one draw, and each sample is a strength. Cohesion and friction are joined by a
    Gaussian copula.
    """
    from scipy.special import ndtri

    count = sum(key in FREE_KEYS for key in keys)  # those come first
    draw_count = samples if count < len(keys) else 1
    strengths = max(_LEAST_PAIRS // draw_count, 1) if count and draw_count > 1 else samples // draw_count
    # The hydraulic draws do not depend on which strengths have a spread, so that two scenarios can be compared.
    dimensions = [*range(count), *range(len(FREE_KEYS), len(FREE_KEYS) + len(keys) - count)]
    scores: Floats = ndtri(sobol(draw_count * strengths, dimensions[-1] + 1, seed)[:, dimensions])
    # The first points of the sequence are evenly distributed by themselves.
    scores[:, count:] = np.repeat(scores[:draw_count, count:], strengths, axis=0)
    if keys[:2] == list(UNCERTAIN_KEYS[:2]):
        scores[:, 1] = correlation * scores[:, 0] + np.sqrt(1 - correlation**2) * scores[:, 1]
    return scores.reshape(draw_count, strengths, len(keys))


class _SampledHorizon(Horizon):
    """A horizon whose void ratio, ks and bedrock ks are sampled around their final values, whatever gave those."""

    spreads: Mapping[str, Spread]

    def void_ratio(self, cells: Cells) -> Floats:
        return self._moved(cells, "void_ratio", super().void_ratio(cells))

    def curves(self, cells: Cells) -> dict[str, Floats]:
        found = super().curves(cells)
        found["theta_s"] = np.maximum(found["theta_s"], found["theta_r"] + 0.01)
        return found | {"ks_m_s": self._moved(cells, "ks_m_s", found["ks_m_s"])}

    def value(self, cells: Cells, key: str, unset: float = np.nan) -> Floats:
        found = super().value(cells, key, unset)
        return self._moved(cells, key, found) if key == "bedrock_ks_m_s" else found

    def _moved(self, cells: Cells, key: str, mean: Floats) -> Floats:
        return (
            self.spreads[key].draw(mean, cells.zone, cells.values[SCORE + key]) if SCORE + key in cells.values else mean
        )


@dataclass(frozen=True)
class SampledGround(GroundModel):
    """A ground model whose cells may carry the normal scores of a sample."""

    spreads: Mapping[str, Spread] = field(default_factory=dict)

    @cached_property
    def horizons(self) -> list[Horizon]:
        soils = self.soils(_SampledHorizon)
        for soil in soils:
            soil.spreads = self.spreads
        return list(soils)

    def sampled(self, cells: Cells, scores: Floats) -> Cells:
        """Repeat reduced cells for each row of `scores`, with that row's hydraulic inputs. Their strength stays."""
        cells = cells.take(np.tile(np.arange(len(cells)), len(scores)))
        values = dict(cells.values)
        for key, its in zip(self.spreads, scores.T, strict=True):
            if key not in FREE_KEYS:
                values[SCORE + key] = np.repeat(its, len(cells) // len(scores))
        if "soil_depth_m" in self.spreads:
            mean = self.top.value(cells, "soil_depth_m")
            values["soil_depth_m"] = self.spreads["soil_depth_m"].draw(mean, cells.zone, values[SCORE + "soil_depth_m"])
            if "lateral_m_s" in values:
                values["lateral_m_s"] = values["lateral_m_s"] * values["soil_depth_m"] / mean
        return Cells(cells.zone, values, cells.water)
