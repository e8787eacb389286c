"""Ranges and deviations in a soil table: the value that they give, and its spread."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..files.tabular.tables import Table, looks_numeric
from ..message import Message, placed
from ..setting import Setting
from .headers import CV, MAX, MIN, SD, VALUE

Statistics = dict[str, float]  # of one key in one row: any of VALUE, MIN, MAX, SD and CV

_NUMBER = r"((?:\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:[eE][+\-−]?\d{1,3})?)\s*°?"
_FORMS = {
    (MIN, MAX): re.compile(rf"{_NUMBER}\s*(?:[-–—−~～〜…]|to|\.\.\.?)\s*{_NUMBER}"),
    (VALUE, SD): re.compile(rf"{_NUMBER}\s*(?:±|\+/?[-−])\s*{_NUMBER}"),
    (VALUE, CV): re.compile(rf"{_NUMBER}\s*(?:±|\+/?[-−])\s*{_NUMBER}%"),
}
_DEPTHS = ("soil_depth_m", "thickness_m", "root_depth_m")


def read_cells(table: Table, column: int, rows: Sequence[int], statistic: str) -> list[Statistics]:
    """Each cell's number as that statistic, or what `28-32` or `30 ± 2` says. Other text gives nothing."""
    pairs = {row: pair for row, cell in zip(rows, table.column(column, rows), strict=True) if (pair := _pair(cell))}
    found = [{} if number is None else {statistic: number} for number in table.numbers(column, rows)]
    if not pairs or statistic != VALUE:
        return found
    # The two numbers stand as columns before the others, and so are read with the table's decimal mark.
    split = replace(
        table, rows=[[*pairs.get(i, {"a": "", "b": ""}).values(), *row] for i, row in enumerate(table.rows)]
    )
    for row, entry, *numbers in zip(rows, found, split.numbers(0, rows), split.numbers(1, rows), strict=True):
        known = [number for number in numbers if number is not None]
        if row in pairs and len(known) == 2:
            entry |= dict(zip(pairs[row], known, strict=True))
            if CV in entry:
                entry[CV] /= 100
    return found


def _pair(cell: str) -> dict[str, str]:
    for statistics, form in _FORMS.items() if len(cell) < 60 and not looks_numeric(cell) else ():
        if found := form.fullmatch(cell):
            return dict(zip(statistics, found.groups(), strict=True))
    return {}


def middle(key: str, low: float, high: float) -> float:
    """The midpoint of a range. For conductivities it is the geometric mean."""
    return float(f"{math.sqrt(low * high) if _by_logarithm(key, low) else (low + high) / 2:.12g}")


def _by_logarithm(key: str, low: float) -> bool:
    return key.endswith("ks_m_s") and low > 0


def completed(setting: Setting, stated: Statistics, place: str) -> Statistics:
    """Check a key's statistics, and add the middle of their range as the value if there is none."""
    key = setting.key
    if min(stated.get(SD, 0), stated.get(CV, 0)) < 0:
        raise InputError(placed(place, Message("the deviation of {key} is below 0. Correct it.", key=key)))
    if stated.get(CV, 0) > (most := 4 if key == "ks_m_s" else 1):
        raise InputError(
            placed(
                place,
                Message(
                    "the cv of {key} is {stated:g}; it must be 0 to {most}. For 30 %, write 0.3.",
                    key=key,
                    stated=stated[CV],
                    most=most,
                ),
            )
        )
    if stated.get(SD, 0) > setting.high / 2:
        raise InputError(
            placed(
                place,
                Message(
                    "the sd of {key} is {stated:g}; it must be 0 to {high:g}.",
                    key=key,
                    stated=stated[SD],
                    high=setting.high / 2,
                ),
            )
        )
    if MIN not in stated and MAX not in stated:
        return stated
    if not stated.keys() >= {MIN, MAX}:
        raise InputError(
            placed(place, Message("the range of {key} has only one end. Give both, which may be the same.", key=key))
        )
    low, high = stated[MIN], stated[MAX]
    if low > high:
        raise InputError(
            placed(
                place,
                Message(
                    "{key} runs from {low:g} down to {high:g}. Write both in full, the lower first.",
                    key=key,
                    low=low,
                    high=high,
                ),
            )
        )
    for end in (low, high):
        setting.check(end, place)
    if key in _DEPTHS and low == 0 < high and VALUE not in stated:
        raise InputError(
            placed(
                place,
                Message(
                    "{key} is 0 to {high:g}, which may be a layer's top and bottom, or a range. Give one number.",
                    key=key,
                    high=high,
                ),
            )
        )
    return {VALUE: middle(key, low, high)} | stated


def is_outside(stated: Statistics) -> bool:
    """Whether the value lies outside its own range, as it may after a fit."""
    return MIN in stated and not stated[MIN] <= stated[VALUE] <= stated[MAX]


def spread_of(key: str, stated: Statistics) -> Mapping[str, Any]:
    """The spread that the statistics give, as [uncertainty] writes it, or an empty one. A deviation wins over a range.

    A range also has `median`: how far along it the value lies. Half of the samples fall on either side of that.
    """
    for size in (SD, CV):
        if size in stated:
            return {size: stated[size], "distribution": "lognormal" if key == "ks_m_s" else "normal"}
    if MIN not in stated:
        return {}
    low, high, value = stated[MIN], stated[MAX], stated[VALUE]
    if _by_logarithm(key, low):
        moved = value / middle(key, low, high) if is_outside(stated) else 1
        median = _share(math.log(low * moved), math.log(high * moved), math.log(value))
        return {"low": low * moved, "high": high * moved, "median": median, "distribution": "loguniform"}
    moved = value - middle(key, low, high) if is_outside(stated) else 0
    return {"low": low + moved, "high": high + moved, "median": _share(low + moved, high + moved, value)}


def _share(low: float, high: float, value: float) -> float:
    return round((value - low) / (high - low), 6) if high > low else 0.5
