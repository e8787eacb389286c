"""Laboratory sheets: water content and conductivity against suction."""

import os
import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError, ask, listing
from ..files.paths import Source
from ..files.tabular.sheets import Sheet, sheet_of
from ..files.tabular.tables import Table, read_table
from ..message import Message
from .ags import refuse_ags
from .columns import CONDUCTIVITY, WATER, column_pairs, is_bare, label_of
from .samples import ALL, Curve, curves_in, pooled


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


def read_curves(file: str | os.PathLike[str]) -> list[Curve]:
    """The retention curves of a file, or of the one sheet of a workbook that has any."""

    def interpret(table: Table) -> list[Curve]:
        refuse_ags(table)
        return retention_curves(sheet_of(table))

    return read_table(Source.parse(file), interpret)


def retention_curves(sheet: Sheet) -> list[Curve]:
    return curves_in(sheet, column_pairs(sheet, WATER, "water content"))


def retention_points(
    curve: Curve,
    suction_unit: str | None,
    water: str | None,
    void_ratio: Floats | float | None,
    specific_gravity: float,
) -> Points:
    """Volumetric water content against suction. `water` is "volumetric", "gravimetric" or "saturation"."""
    sheet, suction, column = curve.sheet, curve.suction, curve.column
    label = label_of(sheet, column)
    values = sheet.numbers(column)
    hints = {
        "volumetric": "vol\\b|volum|theta|θ|vwc|체적|体積",
        "saturation": r"saturation|^s[re]?\b|포화도|飽和度",
        "gravimetric": r"gravim|mass|weight|^w\b|g/g|중량|含水比",
    }
    kind = water or next(
        (kind for kind, pattern in hints.items() if re.search(pattern, label)),
        "volumetric" if is_bare(sheet) and not re.search(WATER, label) else None,
    )
    if kind not in hints:
        text = Message(
            "{sheet}: {label} may be by volume or by mass. Set --water to volumetric, gravimetric or saturation.",
            sheet=sheet.name,
            label=label,
        )
        raise ask(text, "water", hints)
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


def conductivity_curve(sheet: Sheet, retention: Curve) -> Curve:
    """The conductivities that go with a retention curve. A sheet of several samples must use the same names."""
    pairs = column_pairs(sheet, CONDUCTIVITY, "conductivity")
    if sheet is retention.sheet and len(pairs) == 1:
        return Curve(sheet, *pairs[0])
    curves = curves_in(sheet, pairs, logarithmic=True)
    own = [
        curve
        for curve in curves
        if retention.sample == ALL or curve.sample in (retention.sample, "")
        if not retention.branch or curve.branch in (retention.branch, "")
    ]
    if len({(curve.column, curve.branch) for curve in own}) != 1:
        raise InputError(
            "{sheet} has conductivities of {curves}. Keep those of the sample and the branch that are fitted.",
            sheet=sheet.name,
            curves=listing(f"{curve.sample} {curve.branch}".strip() for curve in curves),
        )
    return pooled(own)


def conductivity_points(curve: Curve, suction_unit: str | None, conductivity_unit: str | None) -> Points:
    sheet, suction, column = curve.sheet, curve.suction, curve.column
    values = sheet.converted(column, "m/s", conductivity_unit, "--conductivity-unit")
    if np.any((values <= 0) | (values > 1)):
        raise InputError(
            "{sheet}: every conductivity must be above 0 and below 1 m/s. Check its unit.", sheet=sheet.name
        )
    return _points(
        sheet, sheet.converted(suction, "kPa", sheet.unit(suction, "kPa") or suction_unit, "--suction-unit"), values
    )
