"""Retention curves from void ratio, after Song (2004) and Lim and Song (2007).

The papers give each Fredlund-Xing parameter as A ln e + B. The solver needs van Genuchten parameters, so
theta_r >= 0, p_b and n are fitted to that curve by least squares in theta, with theta_s = e / (1 + e) fixed.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats
from ..errors import InputError, listing, suggestion
from .curves import fredlund_xing

FIT_SUCTIONS_KPA = np.logspace(-1, 2, 81)
_KNOTS = 129
_FIT_ITERATIONS = 14


FREDLUND_XING_KEYS = ("air_entry_kpa", "fx_b", "fx_c", "fx_residual_kpa")
Relation = tuple[float, float]


@dataclass(frozen=True)
class Family:
    """The (A, B) pairs of a family, and the void ratios that they were measured on."""

    tested: tuple[float, float]
    relations: tuple[Relation, ...]  # Fredlund-Xing's a, b, c and h_r
    brooks_corey: tuple[Relation, ...] = ()  # residual saturation in percent, lambda and air entry

    def is_untested(self, void_ratio: ArrayLike) -> Bools:
        ratio = np.asarray(void_ratio)
        rounding = 1e-6  # a limit stored in a float32 raster is still within the range
        return (ratio < self.tested[0] - rounding) | (ratio > self.tested[1] + rounding)

    def gives(self, model: str) -> bool:
        return bool(self.brooks_corey if model == "brooks_corey" else self.relations and model != "gardner")

    def parameters(self, relations: tuple[Relation, ...], void_ratio: Floats) -> list[Floats]:
        """Evaluate A ln e + B for each relation.

        Outside the tested range the relations go negative, so the nearest tested void ratio stands in.
        """
        logarithm = np.log(np.clip(void_ratio, *self.tested))
        return [slope * logarithm + intercept for slope, intercept in relations]


FAMILIES = {
    "granite": Family(
        (0.696, 1.08),
        ((34.69, 26.98), (0.67, 1.43), (5.38, 3.20), (-2364.80, 1239.00)),
        ((-9.14, 5.16), (0.67, 1.43), (34.69, 26.98)),
    ),
    "sandy": Family((0.753, 1.504), ((4.448, 9.055), (0.432, 4.724), (0.523, 0.786), (-760.85, 666.23))),
    "cohesive": Family((0.485, 1.456), ((8.720, 15.941), (0.696, 3.543), (0.259, 0.483), (-2421.9, 1751.8))),
}
BY_SYMBOL = {"sc": "granite", "sm": "sandy", "mh": "cohesive", "cl": "cohesive", "ml": "cohesive"}


def family_name(text: str, known: Collection[str] = FAMILIES) -> str:
    """A family's name, from that name or from a USCS symbol."""
    name = text if text in known else BY_SYMBOL.get(text.lower(), text.lower())
    if name in known:
        return name
    if re.fullmatch("([gs][wpmc]|[mco][lh]|pt)([-_/]..)?", name):
        raise InputError(
            "No family was measured on {text} soils; there are SC, SM, MH, CL and ML. Use a preset or a measured "
            "curve.",
            text=text.upper(),
        )
    raise InputError(
        'The family is "{text}"; it must be one of {known}, or a USCS symbol.{hint}',
        text=text,
        known=listing(known),
        hint=suggestion(name, known),
    )


def retention(family: Family, void_ratio: ArrayLike, model: str = "van_genuchten") -> dict[str, Floats]:
    """A model's parameters under their scenario keys; for van Genuchten's, also the fit's rmse.

    theta_s follows the real void ratio, even outside the tested range. Fits are interpolated between closely
    spaced void ratios.
    """
    ratio = np.asarray(void_ratio, float)
    theta_s = ratio / (1 + ratio)
    if model == "fredlund_xing":
        return {
            "theta_s": theta_s,
            **dict(zip(FREDLUND_XING_KEYS, family.parameters(family.relations, ratio), strict=True)),
        }
    if model == "brooks_corey":
        percent, index, air_entry = family.parameters(family.brooks_corey, ratio)
        return {
            "theta_s": theta_s,
            "theta_r": percent / 100 * theta_s,
            "air_entry_kpa": air_entry,
            "pore_size_index": index,
        }
    knots, fits = _fits(family)
    tested = np.clip(ratio, knots[0], knots[-1])
    steps = np.nan_to_num(np.log(tested / knots[0]) / np.log(knots[1] / knots[0]))  # which is faster than a search
    below = np.minimum(steps.astype(np.intp), len(knots) - 2)
    share = (tested - knots.take(below)) / np.diff(knots).take(below)
    residual, air_entry, n, rmse = (values.take(below) + share * np.diff(values).take(below) for values in fits)
    return {
        "theta_s": theta_s,
        "theta_r": residual * theta_s,
        "air_entry_kpa": air_entry,
        "n": n,
        "rmse": rmse * theta_s,
    }


def void_ratio_from(porosity: Any, dry_density_g_cm3: Any, specific_gravity: Any) -> Floats:
    """e = n / (1 - n) from the porosity n or, where that is NaN, e = Gs / rho_d - 1 with rho_d in g/cm^3."""
    return np.where(np.isnan(porosity), specific_gravity / dry_density_g_cm3 - 1, porosity / (1 - porosity))


def kozeny_carman(void_ratio: Floats, measured_at: Floats) -> Floats:
    """The factor on a conductivity that was measured at another void ratio: ks grows as e^3 / (1 + e)."""
    return (void_ratio / measured_at) ** 3 * (1 + measured_at) / (1 + void_ratio)


@cache
def _fits(family: Family) -> tuple[Floats, tuple[Floats, ...]]:
    """Fit van Genuchten's curve at closely spaced void ratios, the knots, and return those and the parameters.

    The method is Gauss-Newton in ln p_b and ln(n - 1), on all knots at once. Importing scipy.optimize alone would take
    a tenth of a regional run; the tests hold this equal to it.
    """
    knots = np.geomspace(*family.tested, _KNOTS)
    a, b, c, residual_kpa = family.parameters(family.relations, knots[:, None])
    target = fredlund_xing(FIT_SUCTIONS_KPA, a, b, c, residual_kpa)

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
        step = np.linalg.solve(jacobian @ jacobian.transpose(0, 2, 1) + 1e-14 * np.eye(2), jacobian @ error[:, :, None])
        reach = 0.5 * 0.8**iteration  # shrinks, or the steps could cycle across the bound on theta_r
        guess -= np.clip(step[:, :, 0], -reach, reach)
    error, residual = misfit(guess)
    return knots, (residual, np.exp(guess[:, 0]), 1 + np.exp(guess[:, 1]), np.sqrt((error**2).mean(1)))
