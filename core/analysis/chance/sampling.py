"""The probability of failure of soil columns, by quasi-Monte Carlo sampling.

A *draw* is one sample of the hydraulic inputs: all those that the soil water depends on. A *strength* is one sample of
cohesion, friction and root cohesion. Only a draw needs Richards' equation solved, so many strengths are tried on each.
Its columns are solved once without run-on and, where overflow runs on, once more *flooded*: with enough run-on to fill
them. Their *responses* are the storage and the resistances that come out. A *band* is one time of the mapped series.
"""

import hashlib
import math
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Halt
from ...column.stability import FS_CAP
from ...files.saving import whole_file
from ...scenario.assumptions import ordinary_start
from ...scenario.ground import Cells
from ...solver.exact import ColumnModel
from ...solver.response import FREE_KEYS, CoarseModel, Response, free_values, water_at_the_start
from ...solver.routing.overflow import enough_mm
from ...solver.shared import filling
from .spreads import SampledGround

SPARE, ROOM, ERROR_ESTIMATE, _UNSOLVED, _RESISTANCES = range(5)  # the first rows of a draw's responses
# The part of an error estimate that applies to a cell, since an estimate spans two steps of a lattice.
_SHARE_OF_ESTIMATE = 0.4
_BLOCKS = 8  # parts of the Sobol sequence, each evenly distributed by itself; their scatter gives the sampling error
_PAIRS_FOR_ERROR_ESTIMATE = 256
_PAIRS_THROUGH_TIME = 64  # pairs of a draw and a strength, enough for the shape of the probability through time
_MOST_UNSOLVED = 0.02  # of a cell's samples


class Summary(NamedTuple):
    """What the sampling found for some cells. The last axis of each array is the cell's."""

    probability: Floats  # NaN if too many samples could not be solved
    error: Floats  # the standard error of the sampling
    error_estimate: Floats  # the error in the probability that interpolating the responses may cause
    series: Floats  # by (band, cell)
    in_ordinary_weather: Floats  # the probability of failure without this storm or its start
    discarded: Floats  # the share of the samples that do not count
    variance_shares: Floats  # by (input, cell)


@dataclass(frozen=True)
class Sampling:
    """The samples of a site's uncertain inputs, and the steps from them to a probability.

    `scores` are standard normal, by (draw, strength, input). `bands` are the stops at which the bands of the series
    end. `model_error` and `stood_before_rain` are the keys of [uncertainty].
    """

    model: ColumnModel
    ground: SampledGround
    scores: Floats
    bands: Ints
    model_error: float
    stood_before_rain: bool
    floods: bool  # whether overflow runs on
    kept_starts: Path | None = None  # a folder for the water at the start, if several storms have the same warm-up
    has_rock: bool = True  # whether any ground may have no soil, and so shed all its rain

    @property
    def draw_count(self) -> int:
        return len(self.scores)

    @property
    def changing_rows(self) -> int:
        """The number of leading rows of `chances` that run-on can change."""
        return _BLOCKS + len(self.bands)

    @property
    def sum_rows(self) -> int:
        return int(self._row_edges[-1]) + self.scores.shape[2]

    @property
    def _row_edges(self) -> Ints:
        """The rows at which `summary` splits `chances` into its parts."""
        return np.cumsum([_BLOCKS, len(self.bands), _BLOCKS, 1, 1, 1])

    def coarsened(self) -> "Sampling":
        """Return the sampling with coarse columns and a daily warm-up, if it has several draws.

        That changes the probability by less than the sampling error.
        """
        if self.draw_count == 1:
            return self
        forcing = self.model.forcing
        by_day = replace(forcing, warm_up=forcing.warm_up and forcing.warm_up.by_day())
        return replace(self, model=CoarseModel(self.ground, by_day, self.model.engine))

    def responses(self, cells: Cells, draws: range, halt: Halt) -> Floats:
        """Solve reduced cells for some draws, and return their responses by (draw, cell, row).

        Every row is smooth enough to be interpolated between columns. SPARE and ROOM are those of `Response`, and
        ERROR_ESTIMATE is left at 0 for a table to fill in. Then come a row that is 1 if the column is unsolved, and
        each strength's resistance in ordinary weather and at saturation. Last, without run-on and again flooded, come
        each strength's least resistance, and how far the resistance is above its least in each band. A column that
        cannot be solved counts as failing.
        """
        model, (drawn, strengths) = self.model, self.drawn_cells(cells, draws)
        # The last band goes on to the end, for water that arrives late.
        ends, watched = np.append(self.bands[:-1], len(model.forcing.times_h)), int(self.bands[-1])
        response = Response(
            *self._warmed_up(drawn, halt), halt, ends, watched, keep_start=self.floods, with_saturated=True
        )
        ordinary = Response(model.at_rest(), ordinary_start(self.ground, drawn), halt.inner())
        unsolved = response.failed | ordinary.failed
        states = [_in_the_storm(response, strengths)]
        if self.floods:
            overflows = (response.spare_mm.reshape(len(draws), -1) < 0).any(1) | self.has_rock
            chosen = np.flatnonzero(np.repeat(overflows, len(cells)) & (enough_mm(response.room_mm) > 0) & ~unsolved)
            flooded = response.under_run_on(chosen, enough_mm(response.room_mm[chosen]))
            states.append(states[0].copy())
            states[1][:, chosen] = _in_the_storm(flooded, [[each[..., chosen] for each in own] for own in strengths])
            unsolved[chosen] |= flooded.failed
        stood = [np.where(unsolved, FS_CAP, ordinary.resistance(own, "start")) for own in strengths]
        saturated = [response.resistance(own, "saturated") for own in strengths]
        first = [response.spare_mm, response.room_mm, 0 * unsolved, unsolved]
        rows = np.vstack([*first, *stood, *saturated, *states], dtype=np.float32)
        rows[:_UNSOLVED, unsolved], rows[_RESISTANCES + len(stood) :, unsolved] = 0, 0
        return rows.T.reshape(len(draws), len(cells), -1)

    def drawn_cells(self, cells: Cells, draws: range) -> tuple[Cells, list[list[Floats]]]:
        """Return the cells repeated for each of those draws, and their strengths in the form of `free_values`."""
        scores = self.scores[draws.start : draws.stop]
        drawn = self.ground.sampled(cells, scores[:, 0])
        means = dict(zip(FREE_KEYS, free_values(self.ground, drawn), strict=True))
        return drawn, [self._strength(drawn, means, np.repeat(its, len(cells), 0)) for its in scores.swapaxes(0, 1)]

    def _warmed_up(self, cells: Cells, halt: Halt) -> tuple[ColumnModel, Cells]:
        """Return the model and the cells to solve. A warm-up that was solved for an earlier storm is used again."""
        model, warm_up = self.model, self.model.forcing.warm_up
        if self.kept_starts is None or warm_up is None or warm_up.demand or cells.water is not None:
            return model, cells
        digest = hashlib.sha256()
        for values in (cells.zone, *cells.values.values(), warm_up.times_h, warm_up.rain_mm):
            digest.update(values.tobytes())
        path = self.kept_starts / f"start-{digest.hexdigest()[:32]}"
        if not path.exists():
            if (water := water_at_the_start(model, cells, halt.inner())) is None:
                return model, cells
            with whole_file(path) as file:
                np.save(file, water)
        return replace(model, forcing=replace(model.forcing, warm_up=None)), replace(cells, water=np.load(path))

    def between(self, responses: Floats, weights: Any) -> Floats:
        """Interpolate one draw's responses, with sparse `weights` by (cell, column).

        The least resistance falls ever faster as a column fills. So its excess over the resistance at saturation is
        interpolated as a function of the storage that is left, as in a run (see `filling`).
        """
        _, saturated, states = self._resistances(responses)
        excess = (states[0][0] - saturated).mean(1)
        terms = weights @ filling.terms(excess, responses[:, ROOM], 0 * excess).T
        found: Floats = weights @ responses
        with np.errstate(invalid="ignore", divide="ignore"):
            factor = np.nan_to_num(filling.excess_between(*terms.T) / terms[:, 0], nan=1)[:, None]
        _, saturated, states = self._resistances(found)
        for least, above_least in states:
            change = (factor - 1) * (least - saturated)
            least += change
            above_least *= np.maximum(1 - change.mean(1) / np.maximum(above_least.max(1), 1e-6), 0)[:, None]
        return found

    def mean_least(self, responses: Floats) -> Floats:
        """Return each cell's least resistance without run-on, averaged over the strengths."""
        least: Floats = self._resistances(responses)[2][0][0].mean(1)
        return least

    def chances(self, draw: int, responses: Floats, cells: Cells) -> tuple[Floats, Floats]:
        """Return what one draw adds to the sums that `summary` takes, and what flooding adds to their `changing_rows`.

        Both are by (cell, row), as are the draw's `responses`.
        """
        shear = cells.shear[:, None]
        ordinary = self._resistances(responses)[0] * cells.static_shear[:, None]
        states = self._resistances(responses * shear)[2]
        states = states[:1] if all(map(np.array_equal, states[0], states[-1])) else states
        least, error = states[0][0], _SHARE_OF_ESTIMATE * responses[:, ERROR_ESTIMATE, None] * shear
        few = least[:, : math.ceil(_PAIRS_FOR_ERROR_ESTIMATE / self.draw_count)]
        stood = ordinary if self.stood_before_rain else None
        changing = [self._through_time(draw, *state, stood) for state in states]
        fails_ordinarily = self.fails(ordinary)
        standing = self._stands(ordinary) if self.stood_before_rain else np.ones_like(ordinary)
        others = [
            self._by_block(draw, standing),
            fails_ordinarily.mean(1, keepdims=True) / self.draw_count,
            responses[:, _UNSOLVED, None] / self.draw_count,
            (self.fails(few - error) - self.fails(few + error)).mean(1, keepdims=True) / (2 * self.draw_count),
            np.einsum("cs,is->ci", np.minimum(least, FS_CAP), self._regression[:, draw]),
        ]
        return np.hstack([changing[0], *others], dtype=np.float32), (changing[-1] - changing[0]).astype(np.float32)

    def summary(self, sums: Floats) -> Summary:
        """Turn the sum of every draw's `chances` into a `Summary`.

        The probability is the chance to fail, divided by the chance to have stood before the rain if that is required.
        """
        parts = np.split(sums.T.copy(), self._row_edges)
        failing, series, standing, (ordinary,), (unsolved,), (error_estimate,), slopes = parts
        stood = standing.mean(0)
        divisor = np.maximum(stood, np.float32(1e-30))
        probability = np.where(stood > 0, (failing.mean(0) / divisor).clip(0, 1), 1)  # if none stands, none is safe
        error = ((failing - probability * standing) / divisor).std(0, ddof=1) / math.sqrt(_BLOCKS)
        series = np.where(stood > 0, (series / divisor).clip(0, probability), 1)
        shares = slopes**2 / np.maximum((slopes**2).sum(0), 1e-30)
        probability[unsolved > _MOST_UNSOLVED] = np.nan
        return Summary(probability, error, error_estimate / divisor, series, ordinary, np.maximum(1 - stood, 0), shares)

    def _resistances(self, responses: Floats) -> tuple[Floats, Floats, list[tuple[Floats, Floats]]]:
        """Split the responses into views: the resistances in ordinary weather, those at saturation, and the states.

        A state, without run-on or flooded, is a pair: the least resistances, and how far above them each band is.
        """
        count = self.scores.shape[1]
        ordinary, saturated, rest = np.split(responses[:, _RESISTANCES:], [count, 2 * count], axis=1)
        states = np.split(rest, 1 + self.floods, axis=1)
        return ordinary, saturated, [(state[:, :count], state[:, count:]) for state in states]

    def _strength(self, cells: Cells, means: dict[str, Floats], scores: Floats) -> list[Floats]:
        """Return the strength at the `scores`, which are by (cell, input), in the form of `free_values`."""
        by_key = zip(self.ground.spreads.items(), scores.T, strict=True)
        drawn = {key: spread.draw(means[key], cells.zone, its) for (key, spread), its in by_key if key in means}
        return list((means | drawn).values())

    @cached_property
    def _regression(self) -> Floats:
        """The weights by (input, draw, strength) that give the slopes of a linear regression of FS on the scores."""
        scores = self.scores.reshape(-1, self.scores.shape[2])
        weights = np.linalg.pinv((scores - scores.mean(0)) / scores.std(0))
        return weights.reshape(-1, *self.scores.shape[:2]).astype(np.float32)

    def _by_block(self, draw: int, chances: Floats) -> Floats:
        """Return what one draw's chances, by (cell, strength), add to the mean of each block of the Sobol sequence."""
        size = self.draw_count * chances.shape[1] // _BLOCKS
        if self.draw_count == 1:
            return chances.reshape(len(chances), _BLOCKS, size).mean(2)
        blocks = np.zeros((len(chances), _BLOCKS), np.float32)
        blocks[:, draw * _BLOCKS // self.draw_count] = chances.sum(1) / size
        return blocks

    def _through_time(self, draw: int, least_fs: Floats, above_least: Floats, stood: Floats | None) -> Floats:
        """Return the chance to fail, by block and then by band.

        A band's chance is a share of that at the worst moment, and the share is estimated from a few strengths.
        """
        fails = self.fails(least_fs, stood)
        few = np.s_[:, : math.ceil(_PAIRS_THROUGH_TIME / self.draw_count)]
        at_worst = fails[few].sum(1, keepdims=True)
        by_band = self.fails(
            least_fs[few][..., None] + above_least[:, None], None if stood is None else stood[few][..., None]
        )
        shares = np.where(at_worst > 0, by_band.sum(1) / np.maximum(at_worst, np.float32(1e-37)), above_least <= 1e-4)
        return np.hstack([self._by_block(draw, fails), shares * fails.mean(1, keepdims=True) / self.draw_count])

    def fails(self, fs: Floats, ordinary_fs: Floats | None = None) -> Floats:
        """Return the chance that ground with a computed FS fails and, given `ordinary_fs`, stood in ordinary weather.

        The true FS is the computed one times exp(sigma z), with sigma the model's error and z standard normal.
        """
        if ordinary_fs is None:
            return self._beyond(fs, -1)
        # The difference is taken in the nearer tail, where it keeps its digits.
        side = np.where(ordinary_fs >= 1, -1, 1).astype(np.float32)
        return np.maximum(side * (self._beyond(ordinary_fs, side) - self._beyond(fs, side)), 0)

    def _stands(self, fs: Floats) -> Floats:
        return self._beyond(fs, 1)

    def _beyond(self, fs: Floats, side: Floats | int) -> Floats:
        """Return the chance that the true FS is at least 1 or, where `side` is -1, that it is below 1."""
        from scipy.special import ndtr

        if not self.model_error:
            return ((fs >= 1) == (side > 0)).astype(np.float32)
        chance: Floats = ndtr(np.log(fs.clip(1e-6, FS_CAP)) * (side / np.float32(self.model_error)))
        return chance.astype(np.float32, copy=False)


def _in_the_storm(response: Response, strengths: list[list[Floats]]) -> Floats:
    return np.vstack([*map(response.resistance, strengths), response.series - response.least])
