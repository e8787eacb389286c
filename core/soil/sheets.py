"""Laboratory sheets: water content and conductivity against suction."""

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError, listing
from ..files.sheets import Sheet
from ..files.text import fold

SUCTION = r"suction|pf\b|head|^h\b|psi\b|ψ|matric|potential|tension|pressure"
SUCTION += "|saugspannung|succion|succao|흡인력|흡수력|サクション"
WATER = r"theta|θ|water|moisture|saturation|^s[re]?\b|^w\b|vwc|gravimetric|wassergehalt|함수|포화도|含水|飽和度"
CONDUCTIVITY = r"^(?:log ?(?:10)?\W*)?k\b|conductivity|permeability|투수|透水"


@dataclass(frozen=True)
class Points:
    suction_kpa: Floats
    values: Floats


def _points(sheet: Sheet, suction: Floats, values: Floats) -> Points:
    known = np.isfinite(suction + values)
    if (suction[known] < 0).any() and (suction[known] > 0).any():
        raise InputError(
            "{sheet} has both positive and negative suctions. Leave out those of positive pore pressure.",
            sheet=sheet.name,
        )
    if abs(suction[known]).max(initial=0) > 1.1e6:
        raise InputError(
            "{sheet} has a suction of {suction:.3g} kPa, which is drier than an oven. Check its unit.",
            sheet=sheet.name,
            suction=abs(suction[known]).max(),
        )
    order = np.argsort(abs(suction[known]), kind="stable")
    return Points(abs(suction[known])[order], values[known][order])


def _pair(sheet: Sheet, pattern: str, what: str) -> tuple[int, int]:
    """The columns of suction and of something against it. Two columns without known names are in that order."""
    other = sheet.find(
        pattern, tuple(i for i, name in enumerate(sheet.names) if re.search("suction|potential|head", fold(name)))
    )
    suction = sheet.find(SUCTION, (other,))
    if sum(any(sheet.table.column(i, sheet.rows)) for i in range(len(sheet.names))) == 2 and (suction, other) in (
        (None, None),
        (0, None),
        (None, 1),
    ):
        return 0, 1
    if suction is None or other is None:
        raise InputError(
            "{sheet} needs a column of suction and one of {what}. Its columns are: {names}.",
            sheet=sheet.name,
            what=what,
            names=listing(sheet.names) or "unnamed",
        )
    return suction, other


def retention_points(
    sheet: Sheet,
    suction_unit: str | None,
    water: str | None,
    void_ratio: Floats | float | None,
    specific_gravity: float,
) -> Points:
    """Volumetric water content against suction. `water` is "volumetric", "gravimetric" or "saturation"."""
    suction, column = _pair(sheet, WATER, "water content")
    label = fold(sheet.names[column]).replace("_", " ")
    values = sheet.numbers(column)
    hints = {
        "volumetric": "vol\\b|volum|theta|θ|vwc|체적|体積",
        "saturation": r"saturation|^s[re]?\b|포화도|飽和度",
        "gravimetric": r"gravim|mass|weight|^w\b|g/g|중량|含水比",
    }
    kind = water or next(
        (kind for kind, pattern in hints.items() if re.search(pattern, label)),
        None if re.search(WATER, label) else "volumetric",
    )
    if kind not in hints:
        raise InputError(
            "{sheet}: {label} may be by volume or by mass. Set --water to volumetric, gravimetric or saturation.",
            sheet=sheet.name,
            label=label,
        )
    if "%" in label or np.nanmax(values, initial=0) > (3 if kind == "gravimetric" else 1.2):
        values = values / 100
    if kind != "volumetric":
        if void_ratio is None:
            raise InputError(
                "{sheet}: {kind} water content needs the soil's density. Give --void-ratio, --porosity or "
                "--dry-density.",
                sheet=sheet.name,
                kind=kind,
            )
        values = values * (void_ratio if kind == "saturation" else specific_gravity) / (1 + void_ratio)
    if np.any((values < 0) | (values > 0.95)):
        worst = values[np.nanargmax(abs(values - 0.5))]
        raise InputError(
            "{sheet}: read as {kind}, a water content comes to {worst:.3g} m³/m³. Check --water and the density.",
            sheet=sheet.name,
            kind=kind,
            worst=worst,
        )
    return _points(sheet, sheet.converted(suction, "kPa", suction_unit, "--suction-unit"), values)


def conductivity_points(sheet: Sheet, suction_unit: str | None, conductivity_unit: str | None) -> Points:
    suction, column = _pair(sheet, CONDUCTIVITY, "conductivity")
    values = sheet.converted(column, "m/s", conductivity_unit, "--conductivity-unit")
    if np.any((values <= 0) | (values > 1)):
        raise InputError(
            "{sheet}: every conductivity must be above 0 and below 1 m/s. Check its unit.", sheet=sheet.name
        )
    return _points(
        sheet, sheet.converted(suction, "kPa", sheet.unit(suction, "kPa") or suction_unit, "--suction-unit"), values
    )
