"""A column of a weather file other than its rain: potential evaporation, or temperature."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...files.paths import Source
from ...files.tabular.tables import Table
from ...message import Message, placed
from ..period import Calendar
from ..providers.open_meteo import open_meteo
from ..providers.open_meteo_json import read_table_or_json
from ..records import vocabulary as words
from ..records.columns import one_station, rain_column
from ..records.layout import find_layout
from ..records.marks import covered_spans, day_spans
from ..records.timeline import read_timeline, timed_rows
from ..records.values import is_missing
from ..stamps import DAY_S
from .keys import MOST_MM_DAY

_CODES_BEYOND = -90, 990  # such as -99 and 9999, for a missing value
_HOTTEST_C, _KELVIN = 57, 273.15


@dataclass(frozen=True)
class WeatherColumn:
    """One column of a weather file.

    Each value, which may be NaN, holds from its start to its end. Those are seconds, as `calendar` counts them.
    """

    title: str
    label: str
    calendar: Calendar
    starts: Ints
    ends: Ints
    values: Floats

    def as_evaporation_mm(self) -> Floats:
        """The values as mm of evaporation in each interval. Dew counts as none."""
        if words.RAIN.search(self.label) and not re.search("evap|pet|eto|et0", self.label):
            raise InputError("{title} is named as rain. Choose the column of potential evaporation.", title=self.title)
        if np.nansum(self.values) < 0:
            raise InputError("{title} is mostly negative. Give evaporation as a positive depth.", title=self.title)
        unit, seconds = words.unit_in(self.label) or words.Unit(1), self.ends - self.starts
        depth = np.maximum(self.values, 0) * unit.mm * (seconds / unit.per_s if unit.per_s else 1)
        day = np.unique((self.ends - 1) // DAY_S, return_inverse=True)[1]
        daily = np.bincount(day, np.nan_to_num(depth)) / np.maximum(np.bincount(day, seconds) / DAY_S, 1)
        if daily.max() > MOST_MM_DAY:
            raise InputError(
                "{title}, read in {unit}, gives {daily:,.0f} mm in a day, which no climate evaporates. If it is a "
                "rate or in another unit, name that in its header, as in pet (mm/day).",
                title=self.title,
                unit=unit,
                daily=daily.max(),
            )
        return depth

    def as_celsius(self) -> Floats:
        if np.nanmin(self.values) > 200:
            return self.values - _KELVIN
        if re.search(r"fahrenheit|(?<![a-z])(deg|°|º)? ?f(?![a-z])", self.label):
            return (self.values - 32) / 1.8
        if (most := np.nanmax(self.values)) > _HOTTEST_C:
            raise InputError(
                "{title} reaches {most:g}, which is no air temperature in °C. If it is °F, name that.",
                title=self.title,
                most=most,
            )
        return self.values


def read_weather(source: Source, column: str, rain_keys: Mapping[str, Any]) -> WeatherColumn:
    """Read one column of a weather file.

    If it is the rain's own file, `rain_keys` are those of [rain], which say how to read its times.
    """
    return read_table_or_json(source, lambda table: _column(table, column, rain_keys))


def _column(table: Table, wanted: str, keys: Mapping[str, Any]) -> WeatherColumn:
    station = keys.get("station")
    layout, _ = one_station(open_meteo(table, station, wanted) or find_layout(table), station)
    table = layout.table
    line = read_timeline(layout, keys.get("date_order"))
    try:
        column = rain_column(layout, set(line.columns), wanted) or 0
    except InputError as error:  # as plain text, since its answers would go to the rain's column
        raise InputError("{problem}", problem=error) from None
    layout, seconds = timed_rows(layout, line, column)
    title = Message("{table}: column {title}", table=table.name, title=layout.title(column))
    numbers = table.numbers(column, layout.rows)
    for row, cell, number in zip(layout.rows, layout.cells(column), numbers, strict=True):
        if number is None and not is_missing(cell):
            raise InputError(
                placed(table.place(row), Message('"{cell}" is not a number. Leave a missing value blank.', cell=cell))
            )
    seconds, first = np.unique(seconds, return_index=True)
    values = np.array(numbers, float)[first]
    values[(values < _CODES_BEYOND[0]) | (values > _CODES_BEYOND[1])] = np.nan
    if np.isnan(values).all():
        raise InputError("{title} holds no values.", title=title)
    if line.daily:
        spans = day_spans(seconds - DAY_S, keys.get("day_ends_h"), [])
    else:
        spans = covered_spans(seconds, keys.get("time_marks") or line.marks or "end", int(not line.dated) * seconds[0])
    return WeatherColumn(title, layout.labels[column], Calendar(table.name, line.dated, line.offset_s), *spans, values)
