"""Fitting retention and conductivity models to measured points."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.optimize import least_squares
from scipy.special import stdtrit

from ..arrays import Floats
from ..errors import InputError, listing
from ..files.tabular.sheets import read_sheet
from ..message import Message
from .columns import CONDUCTIVITY, matching
from .estimate import one_void_ratio
from .keys import SOIL_SETTINGS
from .models import MODEL_KEYS, SHORT_NAMES, curves_of, lowest_connectivity
from .samples import DRYING, WETTING, Curve, chosen_curve
from .sheets import Points, conductivity_curve, conductivity_points, read_curves, retention_points

_LINEAR = ("theta_s", "theta_r")  # the other parameters are fitted as logarithms
_LEAST_R2 = 0.9


@dataclass(frozen=True)
class SoilFit:
    """One retention model fitted to a laboratory sheet, as `fit_soil` returns it.

    Attributes
    ----------
    model : str
        The model's name, such as "van_genuchten".
    values : mapping
        The fitted parameters, under the keys and in the units of a scenario.
    intervals : mapping
        Each parameter's 95 % confidence interval, or None where the points do not give one.
    rmse : float
        The root mean square error in water content, in m³/m³.
    r2 : float
        The coefficient of determination.
    aicc : float
        Akaike's information criterion, corrected for small samples. Lower is better.
    warnings : tuple of str
        Reasons not to trust the fit, such as too few points.
    retention_points, conductivity_points : Points
        The measurements, as `suction_kpa` and `values` in m³/m³ or m/s. The second is None without conductivities.
    conductivity_rmse : float or None
        The root mean square error in conductivity, in powers of ten.
    sample, branch : str
        The curve that was fitted, if the sheet has several.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "suction_kpa,theta 0.1,0.45 1,0.44 3,0.39 5,0.33 10,0.23 30,0.12 100,0.07 500,0.05"
    >>> _ = Path("one_curve.csv").write_text("\\n".join(rows.split()))
    >>> (fit,) = rainslope.fit_soil("one_curve.csv", model="vg")
    >>> low, high = fit.intervals["n"]
    >>> fit.model, low < fit.values["n"] < high
    ('van_genuchten', True)
    """

    values: Mapping[str, Any]
    intervals: Mapping[str, tuple[float, float] | None]
    rmse: float
    r2: float
    aicc: float
    warnings: tuple[str, ...]
    retention_points: Points
    conductivity_points: Points | None = None
    conductivity_rmse: float | None = None
    sample: str = ""
    branch: str = ""

    @property
    def model(self) -> str:
        return str(self.values["retention"])


def fit_soil(
    file: str | os.PathLike[str],
    *,
    model: str | None = None,
    suction_unit: str | None = None,
    water: str | None = None,
    void_ratio: float | None = None,
    porosity: float | None = None,
    dry_density_g_cm3: float | None = None,
    specific_gravity: float = 2.65,
    conductivity: str | os.PathLike[str] | None = None,
    conductivity_unit: str | None = None,
    sample: str | int | None = None,
    branch: str | None = None,
) -> list[SoilFit]:
    """Fit retention models to a laboratory sheet of water content against suction, and rank them.

    The models are van Genuchten's, Brooks and Corey's, Fredlund and Xing's, and Gardner's. Each is fitted by least
    squares in water content, and they are ranked by the corrected Akaike criterion. Measured conductivities also give
    `ks_m_s` and the pore connectivity.

    Parameters
    ----------
    file : path
        The sheet, as text or .xlsx.
    model : {"vg", "bc", "fx", "gardner"}, optional
        The one model to fit. By default all are fitted.
    suction_unit : str, optional
        The unit of suction, such as "kPa", "cm" or "pF". By default it comes from the header.
    water : {"volumetric", "gravimetric", "saturation"}, optional
        What the water column holds. By default it comes from the header.
    void_ratio, porosity, dry_density_g_cm3 : float, optional
        The sample's density, as one of these three. Gravimetric water and saturation need it.
    specific_gravity : float, default 2.65
        The specific gravity of the grains.
    conductivity : path, optional
        A sheet of conductivity against suction, if that is not in `file`.
    conductivity_unit : str, optional
        The unit of conductivity, such as "m/s" or "cm/day". By default it comes from the header.
    sample : str or int, optional
        The sample to fit in a sheet that has several: its name, its number, or "all" for replicates.
    branch : {"drying", "wetting"}, optional
        The branch to fit in a sheet that has both.

    Returns
    -------
    list of SoilFit
        One fit for each model, the best first.

    Raises
    ------
    InputError
        If the sheet is ambiguous, as when it needs `sample` or `branch`. The error's `questions` have the choices.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "suction_kpa,theta 0.1,0.45 1,0.44 3,0.39 5,0.33 10,0.23 30,0.12 100,0.07 500,0.05"
    >>> _ = Path("retention.csv").write_text("\\n".join(rows.split()))
    >>> best = rainslope.fit_soil("retention.csv")[0]
    >>> best.model, round(best.values["theta_s"], 2), round(best.values["air_entry_kpa"])
    ('van_genuchten', 0.45, 5)
    """
    models = list(MODEL_KEYS) if model is None else [model_name(model)]
    SOIL_SETTINGS["specific_gravity"].check(specific_gravity, "The sample")
    if branch not in (None, DRYING, WETTING):
        raise InputError("The branch is {branch}; it must be drying or wetting.", branch=branch)
    curve = chosen_curve(read_curves(file), None if sample is None else str(sample), branch)
    ratio = one_void_ratio(void_ratio, porosity, dry_density_g_cm3, specific_gravity)
    points = retention_points(curve, suction_unit, water, ratio, specific_gravity)
    fits = sorted(
        (fit_retention(name, points, curve.sheet.name) for name in models),
        key=lambda fit: (fit.aicc, len(fit.values), fit.rmse),
    )
    # A model that was asked for may just not suit the soil, so the points must defeat van Genuchten's too.
    is_scattered = fits[0].r2 < _LEAST_R2 and fit_retention("van_genuchten", points, curve.sheet.name).r2 < _LEAST_R2
    fits = [_of_curve(fit, curve, branch, ratio, is_scattered) for fit in fits]
    if conductivity is None and not matching(curve.sheet, CONDUCTIVITY):
        return fits
    measured = conductivity_curve(curve.sheet if conductivity is None else read_sheet(conductivity), curve)
    flow = conductivity_points(measured, suction_unit, conductivity_unit)
    return [_with_conductivity(fit, flow) for fit in fits] if len(flow.values) else fits


def _of_curve(fit: SoilFit, curve: Curve, branch: str | None, void_ratio: float | None, is_scattered: bool) -> SoilFit:
    """Add the curve's name to a fit, and warn of any sign that it is not the curve that was meant."""
    warnings = list(fit.warnings)
    if branch and not curve.branch:
        text = "{name} shows no separate branches here, so all the points are fitted. Check that they are of {branch}."
        warnings.append(Message(text, name=curve.sheet.name, branch=branch))
    if is_scattered:
        text = "No curve fits the points well: R² is {r2:.2f}. Are they of several soils, or of both branches?"
        warnings.append(Message(text, r2=fit.r2))
    if void_ratio and fit.values["theta_s"] > (porosity := void_ratio / (1 + void_ratio)) + 0.02:
        text = "theta_s is {theta_s:.3f}, above the porosity of {porosity:.3f}. Check the density and the model."
        warnings.append(Message(text, theta_s=fit.values["theta_s"], porosity=porosity))
    return replace(fit, warnings=tuple(warnings), sample=curve.sample, branch=curve.branch)


def model_name(text: str) -> str:
    name = SHORT_NAMES.get(text.lower(), text.lower().replace("-", "_"))
    if name not in MODEL_KEYS:
        raise InputError(
            "The model is {text}; it must be one of {value}.", text=text, value=listing([*SHORT_NAMES, *MODEL_KEYS])
        )
    return name


def midpoint_estimate(suction_kpa: float, slope: float) -> tuple[float, float]:
    """van Genuchten's air entry and n, from the suction halfway down the curve and |dSe / d log10 p| there."""
    m = 1 - math.exp(-0.8 * slope) if slope <= 1 else 1 - 0.5755 / slope + 0.1 / slope**2 + 0.025 / slope**3
    return suction_kpa / (2 ** (1 / m) - 1) ** (1 - m), 1 / (1 - m)


def _first_guess(points: Points) -> dict[str, float]:
    wet = float(points.values.max())
    dry = float(points.values.min())
    falling = np.minimum.accumulate(np.maximum(points.values, np.maximum.accumulate(points.values[::-1])[::-1]))
    logarithm = np.log10(np.maximum(points.suction_kpa, 1e-3))
    early, middle, late = np.interp(
        [dry + (wet - dry) * share for share in (0.65, 0.5, 0.35)], falling[::-1], logarithm[::-1]
    )
    air_entry, n = midpoint_estimate(10**middle, float(np.clip(0.3 / max(late - early, 1e-3), 0.1, 10)))
    shape = {"n": n, "pore_size_index": n - 1, "fx_b": n, "fx_c": 1.0, "fx_residual_kpa": max(100 * air_entry, 100)}
    return {"theta_s": wet, "theta_r": dry / 2, "air_entry_kpa": air_entry, **shape}


def water_content(values: Mapping[str, Any], suction_kpa: Floats) -> Floats:
    residual = values.get("theta_r", 0)
    return residual + (values["theta_s"] - residual) * curves_of(values).saturation(suction_kpa)


def fit_retention(model: str, points: Points, name: str) -> SoilFit:
    """Fit one model by least squares in water content, within the ranges that a scenario allows."""
    keys, count = MODEL_KEYS[model], len(points.values)
    if len(np.unique(points.suction_kpa)) < 2:
        raise InputError(
            "{name} needs water contents at two suctions at the very least; a sound fit needs eight or more.", name=name
        )
    if np.ptp(points.values) == 0 or np.polyfit(np.arange(count), points.values, 1)[0] > 0:
        raise InputError(
            "{name}: the water content does not fall as the suction rises. Are the columns the other way round?",
            name=name,
        )
    logged = np.array([key not in _LINEAR for key in keys])

    def inner(values: Any) -> Floats:
        return np.where(logged, np.log(np.maximum(values, 1e-300)), values)

    def outer(unknowns: Floats) -> Floats:
        return np.where(logged, np.exp(np.minimum(unknowns, 50)), unknowns)

    def misfit(unknowns: Floats) -> Floats:
        return (
            water_content({"retention": model, **dict(zip(keys, outer(unknowns), strict=True))}, points.suction_kpa)
            - points.values
        )

    limits = np.array([(SOIL_SETTINGS[key].low, SOIL_SETTINGS[key].high) for key in keys]).T
    (low, high), guess = map(inner, limits), _first_guess(points)
    # Brooks and Corey's corner makes a local minimum between every two points, so several air entries are tried.
    starts = [
        guess | {"air_entry_kpa": guess["air_entry_kpa"] * scale} for scale in (1, 0.93, 0.85, 0.7, 0.4, 0.1, 1.5, 5)
    ]
    trials = (
        least_squares(
            misfit,
            np.clip(inner([start[key] for key in keys]), low + 1e-6, high - 1e-6),
            bounds=(low, high),
            xtol=1e-12,
            ftol=1e-12,
            gtol=1e-12,
            max_nfev=300,
        )
        for start in starts
    )
    best = min(trials, key=lambda trial: trial.cost)
    values = dict(zip(keys, np.clip(outer(best.x).round(10), *limits).tolist(), strict=True))
    reach = _half_widths(best.jac, best.fun)
    squares = float((best.fun**2).sum())
    ends = np.clip([outer(best.x - reach), outer(best.x + reach)], *limits).T
    intervals = {
        key: (float(pair[0]), float(pair[1])) if np.isfinite(width) else None
        for key, pair, width in zip(keys, ends, reach, strict=True)
    }
    free = len(keys) + 1  # with the variance
    aicc = (
        count * math.log(max(squares, 1e-30) / count) + 2 * free * count / (count - free - 1)
        if count > free + 1
        else math.inf
    )
    fit = SoilFit(
        {"retention": model, **values},
        intervals,
        math.sqrt(squares / count),
        1 - squares / float(count * points.values.var()),
        aicc,
        (),
        points,
    )
    return replace(fit, warnings=tuple(_fit_warnings(fit, dict(zip(keys, reach, strict=True)))))


def _half_widths(jacobian: Floats, errors: Floats) -> Floats:
    """The half-widths of the parameters' 95 % intervals, from the model linearised at the fit."""
    spare = len(errors) - jacobian.shape[1]
    if spare < 1:
        return np.full(jacobian.shape[1], np.inf)
    _, sizes, directions = np.linalg.svd(jacobian, full_matrices=False)
    variance = ((directions / np.maximum(sizes, 1e-12)[:, None]) ** 2).sum(0) * max((errors**2).sum() / spare, 1e-16)
    return stdtrit(spare, 0.975) * np.sqrt(variance)


def _fit_warnings(fit: SoilFit, reach: dict[str, float]) -> list[str]:
    points, warnings = fit.retention_points, list[str]()
    count, wettest, driest = (
        len(np.unique(points.suction_kpa)),
        *curves_of(fit.values).saturation(points.suction_kpa[[0, -1]]),
    )
    if count < len(reach) + 3:
        warnings.append(
            Message(
                "{count} suctions are too few to trust a fit of {other_count} parameters. Measure at least {count_3}.",
                count=count,
                other_count=len(reach),
                count_3=len(reach) + 3,
            )
        )
    elif loose := [
        key
        for key, width in reach.items()
        if width > (0.1 if key in _LINEAR else math.log(3)) and key != "fx_residual_kpa"
    ]:
        warnings.append(
            Message(
                "The points do not pin down {loose}: very different values fit about as well.", loose=listing(loose)
            )
        )
    if driest > 0.5:
        warnings.append(
            Message(
                "The driest point is still {driest:.0%} saturated, so the dry end of the curve is a guess.",
                driest=driest,
            )
        )
    if wettest < 0.9:
        warnings.append(
            Message(
                "The wettest point is only {wettest:.0%} saturated, so theta_s and the air entry are guesses. "
                "Failure depends on that end.",
                wettest=wettest,
            )
        )
    return warnings


def _with_conductivity(fit: SoilFit, points: Points) -> SoilFit:
    """Add ks and the pore connectivity l to a fit, from measured conductivities.

    ln K = ln ks + l ln Se + ln Kr(l = 0) is linear in both unknowns. Gardner's model has no l.
    """
    curves = curves_of({**fit.values, "pore_connectivity": 0})
    values = fit.values
    log_se, log_kr = (
        np.log(np.maximum(curve(points.suction_kpa), 1e-300))
        for curve in (curves.saturation, curves.relative_conductivity)
    )
    target = np.log(points.values) - log_kr
    ones = np.ones(len(log_se))
    connectivity, warnings, design = 0.5 * (fit.model != "gardner"), list[str](), ones[:, None]
    if fit.model != "gardner" and len(target) > 2 and np.ptp(log_se) > 0.02:
        design = np.column_stack([ones, log_se])
        best = float(np.linalg.lstsq(design, target, rcond=None)[0][1])
        lowest = (
            -1
            if fit.model == "fredlund_xing"
            else lowest_connectivity(values.get("n") or 1 + values["pore_size_index"])
        )
        connectivity = float(
            np.clip(best, max(lowest, SOIL_SETTINGS["pore_connectivity"].low), SOIL_SETTINGS["pore_connectivity"].high)
        )
        if best != connectivity:
            warnings.append(
                Message(
                    "The best pore_connectivity, {best:.3g}, is not physical for this curve, so it is held at "
                    "{connectivity:.3g}.",
                    best=best,
                    connectivity=connectivity,
                )
            )
    elif fit.model != "gardner":
        warnings.append(
            "The conductivities are too few or too close together to give the pore connectivity, so it stays 0.5."
        )
    log_ks = float(np.mean(target - connectivity * log_se))
    errors = target - connectivity * log_se - log_ks
    reach = _half_widths(design, errors)
    limits = (SOIL_SETTINGS["ks_m_s"].low, SOIL_SETTINGS["ks_m_s"].high)
    ks, low, high = np.exp(np.clip(log_ks + np.array([0, -reach[0], reach[0]]), *np.log(limits))).tolist()
    found = {"ks_m_s": float(np.clip(ks, *limits))}
    intervals = {"ks_m_s": (low, high) if np.isfinite(reach[0]) else None}
    if len(reach) > 1:
        found["pore_connectivity"], intervals["pore_connectivity"] = (
            connectivity,
            (connectivity - reach[1], connectivity + reach[1]),
        )
    if log_kr.max() < math.log(0.1):
        warnings.append("No conductivity was measured near saturation, so ks is an extrapolation.")
    return replace(
        fit,
        values={**values, **found},
        intervals={**fit.intervals, **intervals},
        warnings=(*fit.warnings, *warnings),
        conductivity_points=points,
        conductivity_rmse=float(np.sqrt(np.mean(errors**2)) / math.log(10)),
    )
