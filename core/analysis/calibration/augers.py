"""Fitting the rule for soil depth to depths that were measured."""

import os
import re
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, listing
from ...files.grid import Window
from ...files.paths import Source
from ...files.saving import writing
from ...files.text import fold, json_text
from ...files.units import factor
from ...files.vector.features import Features, load_places
from ...message import Message
from ...scenario.scenario import ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.dem import Dem
from ...site.layers import AlignedLayers
from ...terrain.depth import DepthByCurvature
from .parameters import new_scenario_path, save_fitted_scenario

_SCALES_M = (5.0, 2.5, 10.0, 20.0)  # scales of the curvature; of those that fit alike, the first is taken
_FEWEST = 8
_THINNEST_M, _DEEPEST_M = 0.05, 20
_DEPTH_FIELD = re.compile(r"(?:soil[ _]?)?(?:depth|thickness)(.*)")
_DEPTH = re.compile(r"'?([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?) ?([^\W\d]*)\.?")  # a number, and perhaps its unit
_NO_DEPTH = re.compile(r"|[-–—]|#?n/?a|nan|null|none")
_THOUSANDS = re.compile(r"[1-9]\d?[.,]\d{3}")


@dataclass(frozen=True)
class DepthFit:
    r"""A rule for the soil depth, as `fit_depth` fitted it to measured depths.

    Attributes
    ----------
    scenario : str
        The path of the scenario that was written.
    soil_depth_m : dict or float
        The fitted rule, with "nose", "hollow" and "scale_m" in metres. It is one depth for all the ground if the
        measured depths do not follow the curvature.
    holes : int
        The number of depths that were fitted.
    held_out_error_m, even_error_m : float
        The mean absolute error when each hole is predicted from the others: by the rule, and by one depth for all.
    cv : float
        The coefficient of variation that is left. It becomes the scenario's spread of the depth.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"{500720 + 25 * i},3300750,{1 + i % 3 / 4}" for i in range(10)]
    >>> _ = Path("holes.csv").write_text("\n".join(["x,y,depth_m", *rows]))
    >>> fit = rainslope.fit_depth("dem.tif", "depth-fit.toml", "holes.csv")
    >>> fit.holes, fit.held_out_error_m <= fit.even_error_m
    (10, True)
    """

    scenario: str
    soil_depth_m: dict[str, float] | float
    holes: int
    held_out_error_m: float
    even_error_m: float
    cv: float
    notes: list[str]
    warnings: list[str]

    def to_json(self) -> str:
        return json_text(asdict(self))


def fit_depth(
    source: ScenarioLike,
    out: str | os.PathLike[str],
    holes: str | os.PathLike[str],
    *,
    depth_field: str | None = None,
    **keys: Any,
) -> DepthFit:
    r"""Fit a rule for the soil depth to measured depths, and write a scenario with that rule.

    The logarithm of the depth is regressed on the terrain's curvature, at the scale that best predicts each hole from
    the others.

    Parameters
    ----------
    source : path or Scenario
        A scenario, a DEM or a screening's folder.
    out : path
        The .toml file to write.
    holes : path
        Points, or a table with x and y, with a field such as depth_m. At least 8 must lie on the DEM.
    depth_field : str, optional
        The field of the depths, if its name does not show it. They are in metres, unless it or they name another unit.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    DepthFit
        The rule and its errors.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"{500720 + 25 * i},3300750,{1 + i % 3 / 4}" for i in range(10)]
    >>> _ = Path("holes.csv").write_text("\n".join(["x,y,depth_m", *rows]))
    >>> fit = rainslope.fit_depth("dem.tif", "with-depth.toml", "holes.csv")
    >>> Path(fit.scenario).name, fit.holes
    ('with-depth.toml', 10)
    """
    checked = stated_scenario(source, keys)
    target, problems = new_scenario_path(out, checked), checked.problems()
    with ExitStack() as stack:
        layers = AlignedLayers(checked, stack, problems, [], [])
        problems.raise_any()
        features = load_places(Source.parse(holes), layers.dem.grid)
        cells, depths = _on_the_dem(features, _depths_m(features, depth_field), layers.dem)
        hollowness = {
            scale: np.array([layers.dem.hollowness(cell, scale)[0, 0] for cell in cells]) for scale in _SCALES_M
        }
    log_depths = np.log(np.maximum(depths, _THINNEST_M))
    even = _LeastSquares(np.ones((len(depths), 1)), log_depths)
    fits = {
        scale: _LeastSquares(np.column_stack([np.ones(len(depths)), own]), log_depths)
        for scale, own in hollowness.items()
    }
    scale = min(fits, key=lambda scale: round(fits[scale].held_out_sd, 3))
    fit, warnings = fits[scale], list(features.warnings)
    middle, half = fit.coefficients
    nose, hollow = (round(float(np.clip(np.exp(middle + side * half), _THINNEST_M, _DEEPEST_M)), 2) for side in (-1, 1))
    rule: dict[str, float] | float = asdict(DepthByCurvature(nose, hollow, scale))
    if hollow <= nose or fit.held_out_sd >= even.held_out_sd:
        fit, rule = even, round(float(depths.mean()), 2)
        warnings.append(
            Message(
                "These depths are no greater in hollows than on noses, so all the soil is made {rule:g} m deep.",
                rule=rule,
            )
        )
    if lost := len(features.shapes) + features.shapeless - len(depths):
        warnings.append(
            Message("Holes without a depth or a place, or off the DEM, which are left out: {lost:,}.", lost=lost)
        )
    cv = round(min(float(np.sqrt(np.expm1(fit.held_out_sd**2))), 4), 2)
    error, even_error = (round(float(abs(np.exp(each.held_out) - depths).mean()), 3) for each in (fit, even))
    fitted = checked.changed({"soil_depth_m": rule})
    fitted.uncertainty = checked.uncertainty | {"soil_depth_m": {"cv": cv, "distribution": "lognormal"}}
    with writing(target):
        save_fitted_scenario(fitted, target, f"The soil depth is fitted to {len(depths)} holes.")
    notes: list[str] = [
        Message(
            "A hole that is left out is predicted within {error:g} m on average; by one depth for all, "
            "{even_error:g} m.",
            error=error,
            even_error=even_error,
        )
    ]
    if isinstance(rule, dict):
        notes.insert(
            0,
            Message(
                "The soil is {nose:g} m deep on noses and {hollow:g} m in hollows, at a scale of {scale:g} m.",
                nose=nose,
                hollow=hollow,
                scale=scale,
            ),
        )
    return DepthFit(str(target), rule, len(depths), error, even_error, cv, notes, warnings)


class _LeastSquares:
    """A least-squares fit with its leave-one-out predictions.

    `held_out` has each value as the others predict it: y - r / (1 - h), for the residual r and the leverage h.
    """

    def __init__(self, design: Floats, values: Floats) -> None:
        inverse = np.linalg.pinv(design)
        self.coefficients = inverse @ values
        leverage = np.minimum((design * inverse.T).sum(1), 0.999)
        misses = (values - design @ self.coefficients) / (1 - leverage)
        self.held_out = values - misses
        self.held_out_sd = float(np.sqrt((misses**2).mean()))


def _depths_m(features: Features, wanted: str | None) -> Floats:
    """Return each hole's depth, or NaN where it has none. A unit beside the value wins over that of the field."""
    field = _depth_field(features, wanted)
    field_unit = re.split(r"[\s_(\[]+", fold(field).rstrip(")] "))[-1]
    depths = np.full(len(features.shapes), np.nan)
    for index, (hole, text) in enumerate(zip(features.labels(), features.texts(field), strict=True)):
        if _NO_DEPTH.fullmatch(plain := fold(text).replace("−", "-")):
            continue
        said = Message(
            'In {features}, {field} of hole {hole} is "{text}"',
            features=features.name,
            field=field,
            hole=hole,
            text=text,
        )
        found = _DEPTH.fullmatch(plain)
        metres = found and (factor(found[2], "m") if found[2] else factor(field_unit, "m") or 1)
        if not found or not metres:
            raise InputError("{said}. Write one number, such as 1.2 or 120 cm, or leave it blank.", said=said)
        # No hole is measured to a thousandth of a millimetre, so there the mark separates thousands.
        mark = "" if metres <= 1e-3 and _THOUSANDS.fullmatch(found[1]) else "."
        depths[index] = float(re.sub("[.,]", mark, found[1])) * metres
        if not 0 <= depths[index] <= _DEEPEST_M:
            raise InputError(
                "{said}; it must be 0 to {deepest_m} m. If it is in cm, name the field depth_cm.",
                said=said,
                deepest_m=_DEEPEST_M,
            )
    if np.isnan(depths).all():
        raise InputError(
            "In {features}, {field} is empty. Fill it in, or name another field with --depth-field.",
            features=features.name,
            field=field,
        )
    return depths


def _depth_field(features: Features, wanted: str | None) -> str:
    if not features.shapes:
        raise InputError("{features} holds no holes.", features=features.name)
    if not features.fields:
        raise InputError("{features} has places but no depths. Add a field such as depth_m.", features=features.name)
    named = [name for name in features.fields if _DEPTH_FIELD.fullmatch(fold(name))]
    field = features.field(wanted) or (named[0] if len(named) == 1 else None)
    if field is None:
        raise InputError(
            "Say which field of {features} is the depth, with --depth-field. It has {fields}.",
            features=features.name,
            fields=listing(features.fields),
        )
    return field


def _on_the_dem(features: Features, depths: Floats, dem: Dem) -> tuple[list[Window], Floats]:
    if (measured := int(np.isfinite(depths).sum())) < _FEWEST:
        raise InputError(
            "A fit needs at least {fewest} depths, and {features} has {measured}.",
            fewest=_FEWEST,
            features=features.name,
            measured=measured,
        )
    cells, kept = [], []
    for shape, depth in zip(features.shapes, depths, strict=True):
        row, column = dem.grid.to_cells(*shape.centroid.coords[0][:2])
        if np.isfinite(depth) and 0 <= row < dem.grid.height and 0 <= column < dem.grid.width:
            cell = Window(int(row), int(column), 1, 1)
            if np.isfinite(dem.with_rim(cell)[1, 1]):
                cells.append(cell)
                kept.append(depth)
    if len(kept) < _FEWEST:
        raise InputError(
            "{features} has {count} depths on {dem}, and a fit needs at least {fewest}. Check their place and CRS.",
            features=features.name,
            count=len(kept),
            dem=dem.name,
            fewest=_FEWEST,
        )
    return cells, np.array(kept)
