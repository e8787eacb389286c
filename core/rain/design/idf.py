"""Intensity-duration-frequency relations, from a table or a formula."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask, listing
from ...files.paths import Source
from ...files.tabular.tables import Table, read_table
from ...files.text import fold
from ...message import Message, placed
from ..records import vocabulary as words
from ..series import HOUR_S, span_text
from .formula import evaluate

_PERIOD = re.compile(r"return|recurr|year|\byr|\bari\b|^tr?\b|wiederk|jahr|retorno|\banos\b|빈도|재현|確率年|再現")
_DURATION = re.compile(r"durat|dauer|durac|duree|지속|継続|历时|延時")
_CHANCE = re.compile(r"%|aep|exceed|(?<![a-z])ey\b")
_FREQUENCY = re.compile(r"1 ?/ ?[ayj]|per year|probab")
_VARIANT = re.compile(r"bound|confiden|error|upper|lower|rcp|ssp|future|climate change")
_AGENCIES = {
    "the Bureau of Meteorology's IFD table": r"design rainfall (depth|intensity).*duration in min",
    "NIWA HIRDS": r"hirds",
    "NOAA Atlas 14": r"noaa atlas 14",
}
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_CORNERS = ("", "0", "0.0", "0,0", "0.00", "0,00")
_ROUNDING = 1.03  # how far a printed table may break its own order
_ADVICE = (
    "Give the intensity in mm/h from t_min or t_h and, with return_period_y, T. Use + - * / ^, ln, log10, sqrt and "
    "exp, as in 900 * T^0.2 / (t_min + 12)^0.7."
)


@dataclass(frozen=True)
class DepthByDuration:
    """The depth of rain against duration, for one return period.

    `depth_mm` takes hours, from `shortest_h` to `longest_h`.
    """

    name: str
    depth_mm: Callable[[Floats], Floats]
    return_period_y: float | None
    shortest_h: float = 0
    longest_h: float = np.inf
    notes: tuple[str, ...] = ()


def table_extent(source: Source, units: str | None) -> tuple[Floats, Floats]:
    """The durations in hours, and the return periods, that an IDF table covers."""
    return read_table(source, lambda table: _interpret(table, units))[:2]


def from_formula(formula: str, return_period_y: float | None) -> DepthByDuration:
    def depth_mm(hours: Floats) -> Floats:
        return hours * evaluate(formula, {"t_h": hours, "t_min": 60 * hours, "T": return_period_y}, _ADVICE)

    hours = np.array([0.5, 2, 6])
    rates = depth_mm(hours) / hours
    if ((rates[:-1] > 0) & (rates[1:] > _ROUNDING * rates[:-1])).any():
        as_intensity = f"({formula.rpartition('=')[2].strip()}) / t_h"
        text = (
            'In idf_formula "{formula}", the intensity rises as the duration grows. It must give mm/h. If it gives '
            'the depth in mm, write "{as_intensity}".'
        )
        raise ask(Message(text, formula=formula, as_intensity=as_intensity), "idf_formula", [as_intensity])
    return DepthByDuration("idf_formula", depth_mm, return_period_y)


def from_table(source: Source, return_period_y: float | None, units: str | None) -> DepthByDuration:
    """Read an IDF table at one return period.

    Depths are interpolated on logarithmic axes in duration, and along ln T. Nothing is extrapolated.
    """
    name = source.name
    hours, periods, depths, notes = read_table(source, lambda table: _interpret(table, units))
    known = listing(f"{period:g}" for period in periods)
    if return_period_y is None and len(periods) > 1:
        raise ask(
            Message("{name} has the return periods {known}. Choose one with return_period_y.", name=name, known=known),
            "return_period_y",
            [float(f"{period:.6g}") for period in periods],
        )
    period = return_period_y or float(periods[0]) or None
    if period and periods[0] and not periods[0] <= period <= periods[-1]:
        raise InputError(
            "return_period_y is {period:g}, but {name} has only {known} years.", period=period, name=name, known=known
        )
    own = (
        depths[:, 0] if len(periods) == 1 else [np.interp(np.log(period or 1), np.log(periods), row) for row in depths]
    )

    def depth_mm(wanted: Floats) -> Floats:
        return np.exp(np.interp(np.log(wanted), np.log(hours), np.log(np.maximum.accumulate(own))))

    return DepthByDuration(name, depth_mm, period, float(hours[0]), float(hours[-1]), notes)


def _interpret(table: Table, units: str | None) -> tuple[Floats, Floats, Floats, tuple[str, ...]]:
    """Read an IDF table as durations in hours, return periods, depths in mm with shape (duration, period), and notes.

    A table that names no return period gets a single 0.
    """
    rows, notes = _first_table(table)
    table.check_width(rows[0] - 1, rows)
    above = [words.label_of(cell) for row in table.rows[: rows[0]] for cell in row]
    names, chances = _header(table, rows[0])
    columns = [i for i in range(1, len(names)) if any(table.column(i, rows))]
    # A column is named by a number if it holds rain. The others say for which period or duration, some of them twice.
    keys = [i for i in (0, *columns) if not _NUMBER.search(names[i])]
    of_periods = [i for i in keys if _PERIOD.search(names[i]) or _CHANCE.search(names[i])]
    of_periods = [i for i in of_periods if i or not _DURATION.search(names[0])]
    by_row = min(of_periods, key=lambda i: bool(_CHANCE.search(names[i])), default=None)
    of_durations = [i for i in keys if i and _DURATION.search(names[i])]
    lasting = 0 if 0 not in of_periods else next(iter(of_durations), None)
    columns = [i for i in columns if i not in (*of_periods, *of_durations)]
    columns = [i for i in columns if not _VARIANT.search(names[i])] or columns  # the best estimate, beside its bounds
    found: dict[tuple[float, float], float] = {}
    for column in columns:
        for row, value in zip(rows, table.numbers(column, rows), strict=True):
            cells = [*map(words.label_of, table.rows[row]), *[""] * len(names)]
            if value is None or value <= 0:
                raise InputError(
                    placed(
                        table.place(row),
                        Message('the rain is "{cells}"; it must be a number above 0.', cells=cells[column]),
                    )
                )
            duration = (names[column], names[0]) if lasting is None else (cells[lasting], names[lasting])
            period = (cells[by_row], names[by_row]) if by_row is not None else (names[column], chances)
            key = _hours(*duration, table.place(row)), _years(*period, len(columns) > 1, table.name)
            if found.setdefault(key, value) != value:
                raise InputError(
                    "{place} repeats the duration {duration} with other rain.",
                    place=table.place(row),
                    duration=span_text(key[0] * HOUR_S),
                )
    hours, periods = (np.unique([key[axis] for key in found]) for axis in (0, 1))
    if len(hours) < 2 or len(found) < len(hours) * len(periods):
        raise InputError(
            "{table} needs two or more durations, each with rain for every return period.", table=table.name
        )
    unit = words.stated_unit(units) if units else _unit(table.name, above)
    depths = np.array([[found[duration, period] for period in periods] for duration in hours]) * unit.mm
    depths *= hours[:, None] * HOUR_S / unit.per_s if unit.per_s else 1
    _check_order(Message("{table}, read in {unit}", table=table.name, unit=unit), hours, depths)
    agency = next((name for name, pattern in _AGENCIES.items() if re.search(pattern, " ".join(above))), "")
    notes = [
        Message("{table}: rain in {unit}.", table=table.name, unit=unit),
        *([Message("Layout: {agency}.", agency=agency)] if agency else []),
        *notes,
    ]
    return hours, periods, depths, tuple(notes)


def _header(table: Table, first: int) -> tuple[list[str], str]:
    """A name for each column, and the text that calls their numbers chances, if any does.

    The durations, the return periods and their frequencies may each have a row of the header.
    """
    rows = [[*map(words.label_of, row)] for row in table.rows[max(first - 4, 0) : first]]
    width = max(i for i, cell in enumerate(table.rows[first]) if cell) + 1
    last, chances = rows[-1], next((cell for row in rows[-2:] for cell in row if re.search("aep|exceed", cell)), "")
    numbered = [row for row in rows if len(row) >= width and all(map(_NUMBER.search, row[1:width]))]
    corners = [row[0] for row in rows if row not in numbered and _names_durations(row[0])]
    of_chances = [row for row in numbered if _CHANCE.search(row[0]) or _FREQUENCY.search(row[0])]
    of_years = [row for row in numbered if row not in of_chances and (row[0] in _CORNERS or _PERIOD.search(row[0]))]
    is_split = last in (*of_years, *of_chances) or (
        last not in numbered and all(not cell or words.unit_in(cell) for cell in last[1:])
    )
    # With the return periods down the side, the last row holds durations, and has the periods' name in its corner.
    has_durations = last in numbered and any(words.span_in(cell, counted=True) for cell in last[1:])
    if not (corners and (of_years or of_chances) and is_split) or has_durations:
        return last, chances
    if of_years:
        return [corners[-1], *of_years[-1][1:]], chances if of_years[-1][0] in _CORNERS else ""
    return [corners[-1], *of_chances[-1][1:]], f"exceedance {of_chances[-1][0]}"


def _names_durations(label: str) -> bool:
    return len(label) < 30 and bool(_DURATION.search(label) or words.span_in(label)) and not _PERIOD.search(label)


def _first_table(table: Table) -> tuple[list[int], list[str]]:
    """The rows of the best estimate. Agencies put it first, and their bounds, errors and future climates below."""
    numeric = [i for i, row in enumerate(table.rows) if _NUMBER.match(row[0]) and any(map(_NUMBER.match, row[1:]))]
    if len(numeric) > 1 and table.rows[numeric[0]][0] in _CORNERS and set(table.rows[numeric[0]]) - set(_CORNERS):
        numeric = numeric[1:]  # no duration is 0, so it fills the corner of a row of return periods
    if not numeric or not numeric[0]:
        raise InputError("{table} needs a header, then a row for each duration with its rain.", table=table.name)
    begin = [i for i in numeric[1:] if i - 1 not in numeric and _heading(table, i) == _heading(table, numeric[0])]
    if not begin:
        return numeric, []
    titles = [fold(" ".join(table.rows[max(i - 2, 0)])) for i in (numeric[0], *begin)]
    if _VARIANT.search(titles[0]) or not all(map(_VARIANT.search, titles[1:])):
        raise InputError(
            "{place} begins a second table. Keep only the one that you want.", place=table.place(begin[0] - 1)
        )
    note = Message(
        "The first of its {count} tables is used. The others are bounds, errors or future climates.", count=len(titles)
    )
    return [i for i in numeric if i < begin[0]], [note]


def _heading(table: Table, row: int) -> list[str]:
    """How the header above a row begins."""
    return [fold(cell) for cell in table.rows[row - 1][:2]]


def _hours(text: str, header: str, place: str) -> float:
    number = _NUMBER.search(text)
    text = re.sub(r"(?<=\d) ?m$", " min", text)
    size = words.span_in(_NUMBER.sub(" ", text).replace("-", " ")) or words.span_in(header)
    if not number or not size:
        raise InputError(
            placed(
                place,
                Message('the duration "{text}" gives no unit. Name its column duration_min or duration_h.', text=text),
            )
        )
    if not 0 < (hours := float(number[0].replace(",", ".")) * size / HOUR_S) < 1e5:
        raise InputError(
            placed(place, Message('the duration is "{text}"; it must be above 0, and within years.', text=text))
        )
    return hours


def _years(text: str, header: str, needed: bool, name: str) -> float:
    """The return period that a cell or a header names. A yearly chance of 1 % is a return period of 100 years."""
    if match := re.search(r"\b1 ?(?:/|in) ?(\d+)", text):
        return float(match[1])
    if _CHANCE.search(text) or (_CHANCE.search(header) and not _PERIOD.search(text)):
        return round(_from_chance(text, header, name), 6)
    number = _NUMBER.search(re.sub(r"\(.*?\)|\[.*?]", "", text))
    if not (years := float(number[0].replace(",", ".")) if number else 0) and (needed or header):
        raise InputError(
            '{name}: "{text}" names no return period. Head each column with its years.', name=name, text=text
        )
    return years


def _from_chance(text: str, header: str, name: str) -> float:
    number = _NUMBER.search(text)
    value = float(number[0].replace(",", ".")) if number else 0
    if value and re.search(r"ey\b", text if _CHANCE.search(text) else header):  # exceedances in a year
        return -1 / np.expm1(-value)
    chance = value / 100 if "%" in text + header else value
    if not 0 < chance < 1 or re.search("non|unter", header):
        raise InputError(
            '{name}: "{text}" is no chance of exceedance in a year. Write it as 1 %, or give years.',
            name=name,
            text=text,
        )
    return 1 / chance


def _unit(name: str, labels: list[str]) -> words.Unit:
    """The one unit of rain that the labels name. The word "in" counts as a unit only where it cannot be English."""
    found = {words.unit_in(re.sub(r"(?<![(\[_])\bin (?!/)", "", label)) for label in labels}
    units = [unit for unit in found if unit and unit.mm < 1000]
    if len(units) != 1:
        raise ask(
            Message("{name} does not give one unit for its rain. Set units, such as mm, mm/h or in.", name=name),
            "units",
            ["mm", "mm/h", "in", "in/h"],
        )
    return units[0]


def _check_order(what: str, hours: Floats, depths: Floats) -> None:
    rates = depths / hours[:, None]
    faults = {
        "the depth falls as the duration grows": _ROUNDING * depths[1:] < depths[:-1],
        "the intensity rises as the duration grows": rates[1:] > _ROUNDING * rates[:-1],
    }
    for fault, where in faults.items():
        if where.any():
            at = span_text(HOUR_S * hours[1:][where.any(1).argmax()])
            raise InputError(
                "{what}: {fault}, at {at}. Check that row, and whether units should be mm or mm/h.",
                what=what,
                fault=fault,
                at=at,
            )
    if (_ROUNDING * depths[:, 1:] < depths[:, :-1]).any():
        raise InputError(
            "{what}: a longer return period has less rain than a shorter one. Check the columns.", what=what
        )
