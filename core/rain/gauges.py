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
    """Read a rain gauge's record, working out its layout, units and dates from the file.

    The keyword arguments are keys of a scenario's [rain]. Most files need none of them.

    Parameters
    ----------
    file : path, pandas.Series or Rain
        A text file, which may be zipped; a workbook; Open-Meteo's JSON; or a Series of mm, indexed by time.
    column : str, optional
        The name or number of the rain's column.
    station : str, optional
        The station to read, if the file holds several.
    units : str, optional
        The unit, such as "mm", "in", "mm/h" or "0.1 mm". It overrides the header.
    cumulative : bool, optional
        Whether the values are a running total. By default this is worked out.
    tip_mm : float, optional
        The rain of one tip in mm, for a gauge that logs its tips.
    date_order : {"dmy", "mdy", "ymd"}, optional
        The order of dates such as 01/02/2024, which can be read in two ways.
    time_marks : {"start", "middle", "end"}, optional
        The part of its interval that a value's time marks. By default the end, unless the layout is a known one.
    day_ends_h : float, optional
        The hour at which daily rain is read: 9 for 09:00 on its date, 31 for 07:00 on the next. By default 24.
    start, end : datetime, date, str or float, optional
        The period to take, as dates and times or as hours. A date alone as `end` includes that day. By default the
        whole record is taken.

    Returns
    -------
    Rain
        The rain in mm. Gaps in the record are marked, and are not filled.

    Raises
    ------
    InputError
        If the file is ambiguous. The message names the argument that settles it.

    Examples
    --------
    >>> rain = rainslope.read_rain("rain.csv")
    >>> rain.start.isoformat(), rain.duration_h, round(rain.total_mm)
    ('2024-07-15T00:00:00', 36.0, 250)
    """
    options = Options(column, station, units, cumulative, tip_mm, date_order, time_marks, day_ends_h)
    return open_gauge(file, **vars(options)).rain(start, end, fill_gaps=False)


def open_gauge(file: str | os.PathLike[str], **keys: Any) -> Reading:
    """Open a gauge's whole record, from which any period can be taken.

    The keys are those of `read_rain`, except `start` and `end`.
    """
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
    """Find the layout of a table.

    A known layout applies only to its rain, and not to another column that the user asks for.
    """
    column = options.column
    if reply := open_meteo(table, options.station, column):  # the options choose among its tables
        return reply
    layout = recognise(table) or unfolded(table)
    if layout and (column is None or columns_named(layout, list(layout.known.columns), column)):
        return layout
    return find_layout(table)
