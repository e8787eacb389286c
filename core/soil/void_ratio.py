"""Retention curves from void ratio, after Song (2004) and Lim and Song (2007).

The papers give each Fredlund-Xing parameter as A ln e + B. The solver needs van Genuchten parameters, so
theta_r >= 0, p_b and n are fitted to that curve by least squares in theta, with theta_s = e / (1 + e) fixed.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats
from .curves import fredlund_xing

FIT_SUCTIONS_KPA = np.logspace(-1, 2, 81)
_KNOTS = 129
_FIT_ITERATIONS = 14


@dataclass(frozen=True)
class Family:
    """The (A, B) pairs for a, b, c and h_r, and the void ratios that they were measured on."""

    description: str
    tested: tuple[float, float]
    relations: tuple[tuple[float, float], ...]

    def is_untested(self, void_ratio: ArrayLike) -> Bools:
        ratio = np.asarray(void_ratio)
        rounding = 1e-6  # a limit stored in a float32 raster is still within the range
        return (ratio < self.tested[0] - rounding) | (ratio > self.tested[1] + rounding)

    def relative_water_content(self, void_ratio: Floats, suction_kpa: Floats) -> Floats:
        a, b, c, residual = (slope * np.log(void_ratio) + intercept for slope, intercept in self.relations)
        return fredlund_xing(suction_kpa, a, b, c, residual)


FAMILIES = {
    "cohesive": Family(
        "MH, CL, ML", (0.485, 1.456), ((8.720, 15.941), (0.696, 3.543), (0.259, 0.483), (-2421.9, 1751.8))
    ),
    "sandy": Family("SM", (0.753, 1.504), ((4.448, 9.055), (0.432, 4.724), (0.523, 0.786), (-760.85, 666.23))),
    "granite": Family(
        "SC, weathered granite", (0.696, 1.08), ((34.69, 26.98), (0.67, 1.43), (5.38, 3.20), (-2364.80, 1239.00))
    ),
}


def retention(family: Family, void_ratio: ArrayLike) -> dict[str, Floats]:
    """theta_s, theta_r, air_entry_kpa, n and the fit's rmse for each void ratio.

    Outside the tested range the relations go negative, so the shape is that of the nearest tested void
    ratio while theta_s follows the real one. Fits are interpolated between closely spaced void ratios.
    """
    ratio = np.asarray(void_ratio, float)
    knots, fits = _fits(family)
    residual, air_entry, n, rmse = (np.interp(ratio, knots, values) for values in fits)
    theta_s = ratio / (1 + ratio)
    return {
        "theta_s": theta_s,
        "theta_r": residual * theta_s,
        "air_entry_kpa": air_entry,
        "n": n,
        "rmse": rmse * theta_s,
    }


def kozeny_carman(void_ratio: Floats, measured_at: Floats) -> Floats:
    """The factor on a conductivity that was measured at another void ratio: ks grows as e^3 / (1 + e)."""
    return (void_ratio / measured_at) ** 3 * (1 + measured_at) / (1 + void_ratio)


@cache
def _fits(family: Family) -> tuple[Floats, tuple[Floats, ...]]:
    """Gauss-Newton in ln p_b and ln(n - 1), on all knots at once.

    Importing scipy.optimize alone would take a tenth of a regional run; the tests hold this equal to it.
    """
    knots = np.geomspace(*family.tested, _KNOTS)
    target = family.relative_water_content(knots[:, None], FIT_SUCTIONS_KPA)

    def misfit(guess: Floats) -> tuple[Floats, Floats]:
        air_entry, n = np.exp(guess[:, :1]), 1 + np.exp(guess[:, 1:])
        dryness = 1 - (1 + (FIT_SUCTIONS_KPA / air_entry) ** n) ** (1 / n - 1)
        drainable = np.minimum((dryness * (1 - target)).sum(1) / (dryness**2).sum(1), 1)  # linear, so closed form
        return 1 - drainable[:, None] * dryness - target, 1 - drainable

    halfway = np.abs(target - (1 + target[:, -1:]) / 2).argmin(1)
    guess = np.column_stack([np.log(0.7 * FIT_SUCTIONS_KPA[halfway]), np.zeros(_KNOTS)])
    for iteration in range(_FIT_ITERATIONS):
        error = misfit(guess)[0]
        jacobian = np.stack([(misfit(guess + nudge)[0] - error) / 1e-6 for nudge in 1e-6 * np.eye(2)], axis=1)
        step = np.linalg.solve(jacobian @ jacobian.transpose(0, 2, 1), jacobian @ error[:, :, None])
        reach = 0.5 * 0.8**iteration  # shrinks, or the steps could cycle across the bound on theta_r
        guess -= np.clip(step[:, :, 0], -reach, reach)
    error, residual = misfit(guess)
    return knots, (residual, np.exp(guess[:, 0]), 1 + np.exp(guess[:, 1]), np.sqrt((error**2).mean(1)))
