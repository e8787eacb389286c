"""Reading a rain gauge's file, whatever its layout."""

import os
from typing import Any

from ..errors import InputError
from ..files.in_memory import takes_tables
from ..files.paths import Source
from ..files.tabular.tables import Table
from .keys import RAIN_SETTINGS
from .period import Moment
from .providers.known import recognise
from .providers.open_meteo import open_meteo
from .providers.open_meteo_json import read_table_or_json
from .records.columns import columns_named
from .records.layout import Layout, find_layout
from .records.marks import MARKS
from .records.matrices import unfolded
from .records.reading import Options, Reading
from .series import Rain
from .stamps import DATE_ORDERS


@takes_tables()
def read_rain(
    file: str | os.PathLike[str],
    *,
    column: str | None = None,
    station: str | None = None,
    units: str | None = None,
    cumulative: bool | None = None,
    tip_mm: float | None = None,
    date_order: str | None = None,
    time_marks: str | None = None,
    day_ends_h: float | None = None,
    start: Moment | None = None,
    end: Moment | None = None,
) -> Rain:
    """Read a text file, which may be zipped, a workbook, or Open-Meteo's JSON. The arguments are keys of [rain].

    Raises InputError where the file is ambiguous, naming the argument that settles it.
    """
    options = Options(column, station, units, cumulative, tip_mm, date_order, time_marks, day_ends_h)
    return open_gauge(file, **vars(options)).rain(start, end, fill_gaps=False)


def open_gauge(file: str | os.PathLike[str], **keys: Any) -> Reading:
    """The whole record, from which any period can be taken. The keys are those of `read_rain`, but start and end."""
    options = Options(**keys)
    date_order, tip_mm, time_marks, day_ends_h = (
        options.date_order,
        options.tip_mm,
        options.time_marks,
        options.day_ends_h,
    )
    if date_order not in (None, *DATE_ORDERS):
        raise InputError("date_order is {date_order}; it must be dmy, mdy or ymd.", date_order=date_order)
    if tip_mm is not None and not 0.001 <= tip_mm <= 10:
        raise InputError(
            "tip_mm is {tip_mm:g}; gauges tip at 0.001 to 10 mm, most often at 0.2, 0.254 or 0.5.", tip_mm=tip_mm
        )
    if time_marks not in (None, *MARKS):
        raise InputError("time_marks is {time_marks}; it must be start, middle or end.", time_marks=time_marks)
    if day_ends_h is not None:
        RAIN_SETTINGS["day_ends_h"].check(day_ends_h, "The rain")
    return read_table_or_json(Source.parse(file), lambda table: Reading(_layout(table, options), options))


def _layout(table: Table, options: Options) -> Layout:
    """What is known of a layout holds for its rain, and not for another column that the user asks for."""
    column = options.column
    if reply := open_meteo(table, options.station, column):  # the options choose among its tables
        return reply
    layout = recognise(table) or unfolded(table)
    if layout and (column is None or columns_named(layout, list(layout.known.columns), column)):
        return layout
    return find_layout(table)
