"""Deriving a family's A ln e + B relations from a user's own samples."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError, listing
from ..files.tabular.sheets import Sheet, read_sheet
from ..files.toml import toml_text
from ..message import Message
from .fitting import fit_retention
from .relations import RELATIONS, checked_family
from .samples import WETTING, Curve, pooled
from .sheets import retention_curves, retention_points
from .void_ratio import FAMILIES, FREDLUND_XING_KEYS

_HEADERS = {
    "a_kpa": r"^(fx )?a\b",
    "b": r"^(fx )?b$",
    "c": r"^(fx )?c$",
    "residual_kpa": r"^h ?r\b|residual (suction|kpa)",
    "residual_percent": r"^s ?r\b|residual (saturation|percent)",
    "pore_size_index": "λ|lambda|pore size",
    "air_entry_kpa": r"air entry|^p ?b\b|aev",
}
_WEAK = 0.7


@dataclass(frozen=True)
class SoilFamily:
    """The relations between void ratio and retention curve that `derive_family` fits to a user's samples.

    Attributes
    ----------
    name : str
        The name by which a scenario's `family` refers to it.
    section : mapping
        What a scenario takes under [family.NAME]: the `tested` range of void ratios, and each parameter's [A, B] of A
        ln e + B. Suctions are in kPa.
    r2 : mapping
        The coefficient of determination of each relation.
    warnings : tuple of str
        Reasons not to trust the relations, such as too few samples.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "void_ratio,a_kpa,b,c,hr_kpa 0.6,9,2.2,0.6,90 0.8,6,2.0,0.7,70 1.0,4,1.9,0.8,60"
    >>> _ = Path("three_samples.csv").write_text("\\n".join(rows.split()))
    >>> print(rainslope.derive_family("three_samples.csv", "ridge").to_toml())
    [family.ridge]
    tested = [0.6, 1.0]
    a_kpa = ...
    """

    name: str
    section: Mapping[str, list[float]]
    r2: Mapping[str, float]
    warnings: tuple[str, ...]

    def to_toml(self) -> str:
        """The family as lines of TOML to add to a scenario."""
        lines = toml_text({"family": {self.name: 0}}).strip().split("\n")
        head = f"[family.{lines[-1].rpartition(' = ')[0]}]"
        pairs = (
            f"{key} = {pair}" + (f"  # r2 {self.r2[key]:.3f}" if key in self.r2 else "")
            for key, pair in self.section.items()
        )
        return "\n".join([head, *pairs]) + "\n"


def derive_family(
    file: str | os.PathLike[str], name: str, *, suction_unit: str | None = None, water: str | None = None
) -> SoilFamily:
    """Derive a soil family from samples of one soil at several void ratios.

    Each parameter of the retention curve is fitted as A ln e + B, where e is the void ratio, after Song (2004) and Lim
    and Song (2007).

    Parameters
    ----------
    file : path
        A sheet with a column of at least three different void ratios. It has either a row of Fredlund-Xing (a, b, c,
        hr) or Brooks-Corey (Sr, lambda, air entry) parameters for each sample, or measured points, which are fitted for
        each void ratio.
    name : str
        The new family's name, which must not be that of a built-in family.
    suction_unit : str, optional
        The unit of the measured suctions, such as "kPa", "cm" or "pF". By default it comes from the header.
    water : {"volumetric", "gravimetric", "saturation"}, optional
        What the column of measured water holds. By default it comes from the header.

    Returns
    -------
    SoilFamily
        The relations, whose `to_toml` gives the lines for a scenario.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = "void_ratio,a_kpa,b,c,hr_kpa 0.6,9,2.2,0.6,90 0.8,6,2.0,0.7,70 1.0,4,1.9,0.8,60"
    >>> _ = Path("samples.csv").write_text("\\n".join(rows.split()))
    >>> family = rainslope.derive_family("samples.csv", "colluvium")
    >>> [round(value, 1) for value in family.section["a_kpa"]]
    [-9.8, 3.9]
    """
    if not name.strip() or name in FAMILIES:
        raise InputError('A new family cannot be called "{name}". Choose another name.', name=name)
    sheet = read_sheet(file)
    if (column := sheet.find(r"^e0?$|^e0? |void|간극비|間隙比")) is None:
        raise InputError(
            "{sheet} needs a column void_ratio. Its columns are: {names}.",
            sheet=sheet.name,
            names=listing(sheet.names) or "unnamed",
        )
    ratios = sheet.numbers(column)
    if not np.all((ratios >= 0.1) & (ratios <= 5)) or len(np.unique(ratios)) < 3:
        raise InputError(
            "{sheet} needs a void ratio of 0.1 to 5 in every row, and at least three different ones.", sheet=sheet.name
        )
    warnings: list[str] = []
    if not (parameters := _stated(sheet)):
        ratios, parameters = _fitted(sheet, ratios, suction_unit, water, warnings)
    section = {"tested": [float(ratios.min()), float(ratios.max())]}
    r2 = {}
    for key, values in parameters.items():
        if not np.isfinite(values).all():
            raise InputError("{sheet} needs a value for {key} in every row.", sheet=sheet.name, key=key)
        slope, intercept = np.polyfit(np.log(ratios), values, 1)
        section[key] = [float(f"{slope:.6g}"), float(f"{intercept:.6g}")]
        r2[key] = (
            float(1 - np.var(values - slope * np.log(ratios) - intercept) / values.var()) if np.ptp(values) else 1.0
        )
    if weak := [key for key, value in r2.items() if value < _WEAK]:
        warnings.append(
            Message(
                "The void ratio explains little of {weak} (r² below {other_weak}). The samples may not be one family.",
                weak=listing(weak),
                other_weak=_WEAK,
            )
        )
    if len(ratios) < 5:
        warnings.append(Message("With {count} samples, even a high r² says little.", count=len(ratios)))
    return SoilFamily(
        name.strip(), checked_family(section, Message("The family from {sheet}", sheet=sheet.name)), r2, tuple(warnings)
    )


def _stated(sheet: Sheet) -> dict[str, Floats]:
    parameters = {}
    for keys in RELATIONS.values():
        columns = {key: column for key in keys if (column := sheet.find(_HEADERS[key])) is not None}
        for key, column in columns.items() if len(columns) == len(keys) else ():
            unit = sheet.unit(column, "kPa") if key.endswith("kpa") else None
            parameters[key] = sheet.converted(column, "kPa", unit, "") if unit else sheet.numbers(column)
    return parameters


def _fitted(
    sheet: Sheet, ratios: Floats, suction_unit: str | None, water: str | None, warnings: list[str]
) -> tuple[Floats, dict[str, Floats]]:
    """Fit Fredlund and Xing's model at each void ratio, and return the ratios and the parameters.

    h_r hardly changes the curve, so points seldom fix it. Its median therefore serves all samples.
    """
    samples, fits = np.unique(ratios), []
    for ratio in samples:
        own = _one_curve(replace(sheet, rows=np.compress(ratios == ratio, sheet.rows).tolist()), ratio, warnings)
        fits.append(
            fit_retention("fredlund_xing", retention_points(own, suction_unit, water, float(ratio), 2.65), sheet.name)
        )
        warnings += [
            Message("Void ratio {ratio:g}: {warning}", ratio=ratio, warning=warning) for warning in fits[-1].warnings
        ]
    values = np.array([[fit.values[key] for fit in fits] for key in FREDLUND_XING_KEYS])
    values[-1] = np.median(values[-1])
    return samples, dict(zip(RELATIONS["fredlund_xing"], values, strict=True))


def _one_curve(sheet: Sheet, ratio: float, warnings: list[str]) -> Curve:
    """Pool the samples of one void ratio as replicates.

    Of two branches the drying one is kept, as in the built-in families.
    """
    curves = retention_curves(sheet)
    if len(columns := {curve.column: sheet.names[curve.column] for curve in curves}) > 1:
        raise InputError(
            "{name}: the columns {found} seem to hold the same thing. Keep one.",
            name=sheet.name,
            found=listing(columns.values()),
        )
    drying = [curve for curve in curves if curve.branch != WETTING] or curves
    if len(drying) < len(curves):
        warnings.append(Message("Void ratio {ratio:g}: the wetting branch is left out.", ratio=ratio))
    return pooled(drying)
