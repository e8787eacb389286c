"""Laboratory sheets: columns of numbers, found by their headers or their order."""

import os
import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError, listing
from ..files.paths import Source
from ..files.tables import Table, looks_numeric, read_table
from ..files.text import fold
from ..files.units import factor

SUCTION = r"suction|pf\b|head|^h\b|psi\b|ψ|matric|potential|tension|pressure"
SUCTION += "|saugspannung|succion|succao|흡인력|흡수력|サクション"
WATER = r"theta|θ|water|moisture|saturation|^s[re]?\b|^w\b|vwc|gravimetric|wassergehalt|함수|포화도|含水|飽和度"
CONDUCTIVITY = r"^(?:log ?(?:10)?\W*)?k\b|conductivity|permeability|투수|透水"
VOID = "void"  # a row with this word in a cell is left out


@dataclass(frozen=True)
class Sheet:
    """The rows of numbers in a table, under the names above them."""

    table: Table
    names: list[str]
    rows: list[int]

    @property
    def name(self) -> str:
        return self.table.name

    def find(self, pattern: str, besides: tuple[int | None, ...] = ()) -> int | None:
        found = [
            i
            for i, name in enumerate(self.names)
            if i not in besides and re.search(pattern, fold(name).replace("_", " "))
        ]
        if len(found) > 1:
            raise InputError(
                f"{self.name}: the columns {listing(self.names[i] for i in found)} seem to hold the same thing. "
                "Keep one."
            )
        return found[0] if found else None

    def numbers(self, column: int) -> Floats:
        """NaN for a blank."""
        values, cells = self.table.numbers(column, self.rows), self.table.column(column, self.rows)
        for row, value, cell in zip(self.rows, values, cells, strict=True):
            if value is None and fold(cell) not in ("", "-", "na", "n/a", "nan"):
                raise InputError(f'{self.table.place(row)}: "{cell}" is not a number.')
        return np.array([np.nan if value is None else value for value in values])

    def unit(self, column: int, kind: str) -> str | None:
        """The longest run of words at the end of a column's name that spells a unit of that kind."""
        words = re.split(r"[\s_(\[,]+", fold(self.names[column]))
        endings = (" ".join(words[first:]).strip(" )]") for first in range(len(words)))
        return next(
            (ending for ending in endings if ending and (factor(ending, kind) or (ending, kind) == ("pf", "kPa"))), None
        )

    def converted(self, column: int, kind: str, stated: str | None, flag: str) -> Floats:
        """In the unit `kind`, from the unit that is stated or else the header's."""
        own, values = self.unit(column, kind), self.numbers(column)
        unit = stated or own
        if stated and own and factor(stated, kind) != factor(own, kind):
            raise InputError(
                f"{self.name}: column {self.names[column]} is in {own}, but {flag} says {stated}. Leave that out, or "
                "correct the header."
            )
        if re.match(r"log ?(10)?(?![a-z])", fold(self.names[column])):
            values = 10 ** np.minimum(values, 12)
        if unit and (fold(unit), kind) == ("pf", "kPa"):
            return 0.0981 * 10 ** np.minimum(values, 12)
        if not unit or not (scale := factor(unit, kind)):
            examples = {"kPa": "kPa, cm or pF", "m/s": "m/s, cm/s or cm/day"}[kind]
            fault = f"{unit} is not a unit known for" if unit else "no unit is given for"
            raise InputError(
                f"{self.name}: {fault} column {self.names[column] or column + 1}. Set {flag}, such as {examples}."
            )
        return values * scale


def read_sheet(file: str | os.PathLike[str]) -> Sheet:
    return read_table(Source.parse(file), _sheet)


def _sheet(table: Table) -> Sheet:
    numeric = [
        i for i, row in enumerate(table.rows) if sum(map(looks_numeric, row)) >= 2 and not row[0].startswith("#")
    ]
    if not numeric:
        raise InputError(f"{table.name} has no rows with two or more numbers.")
    first = numeric[0]
    width = max(len(table.rows[i]) for i in numeric)
    above = [
        i
        for i in range(max(first - 2, 0), first)
        if sum(map(bool, table.rows[i])) >= 2 and abs(len(table.rows[i]) - width) <= 1
    ]
    above = [
        i
        for i in above
        if len(table.rows[i]) == len(table.rows[above[-1]]) and (table.separator != " " or table.rows[i][0] != "#")
    ]
    names = [" ".join(table.column(column, above)).lstrip("# ").strip() for column in range(width)]
    rows = [
        i
        for i in range(first, len(table.rows))
        if any(map(looks_numeric, table.rows[i])) and not table.rows[i][0].startswith("#")
    ]
    if above:
        table.check_width(above[-1], rows)
    return Sheet(table, names, [i for i in rows if not any(fold(cell).startswith(VOID) for cell in table.rows[i])])


@dataclass(frozen=True)
class Points:
    suction_kpa: Floats
    values: Floats


def _points(sheet: Sheet, suction: Floats, values: Floats) -> Points:
    known = np.isfinite(suction + values)
    if (suction[known] < 0).any() and (suction[known] > 0).any():
        raise InputError(
            f"{sheet.name} has both positive and negative suctions. Leave out those of positive pore pressure."
        )
    if abs(suction[known]).max(initial=0) > 1.1e6:
        raise InputError(
            f"{sheet.name} has a suction of {abs(suction[known]).max():.3g} kPa, which is drier than an oven. "
            "Check its unit."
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
            f"{sheet.name} needs a column of suction and one of {what}. Its columns are: "
            f"{listing(sheet.names) or 'unnamed'}."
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
    label, values = fold(sheet.names[column]).replace("_", " "), sheet.numbers(column)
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
            f"{sheet.name}: {label} may be by volume or by mass. Set --water to volumetric, gravimetric or saturation."
        )
    if "%" in label or np.nanmax(values, initial=0) > (3 if kind == "gravimetric" else 1.2):
        values = values / 100
    if kind != "volumetric":
        if void_ratio is None:
            raise InputError(
                f"{sheet.name}: {kind} water content needs the soil's density. Give --void-ratio, --porosity or "
                "--dry-density."
            )
        values = values * (void_ratio if kind == "saturation" else specific_gravity) / (1 + void_ratio)
    if np.any((values < 0) | (values > 0.95)):
        worst = values[np.nanargmax(abs(values - 0.5))]
        raise InputError(
            f"{sheet.name}: read as {kind}, a water content comes to {worst:.3g} m³/m³. Check --water and the density."
        )
    return _points(sheet, sheet.converted(suction, "kPa", suction_unit, "--suction-unit"), values)


def conductivity_points(sheet: Sheet, suction_unit: str | None, conductivity_unit: str | None) -> Points:
    suction, column = _pair(sheet, CONDUCTIVITY, "conductivity")
    values = sheet.converted(column, "m/s", conductivity_unit, "--conductivity-unit")
    if np.any((values <= 0) | (values > 1)):
        raise InputError(f"{sheet.name}: every conductivity must be above 0 and below 1 m/s. Check its unit.")
    return _points(
        sheet, sheet.converted(suction, "kPa", sheet.unit(suction, "kPa") or suction_unit, "--suction-unit"), values
    )
