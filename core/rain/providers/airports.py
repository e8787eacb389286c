"""US airports. Each report gives the rain since the last routine one, which comes a few minutes before the hour."""

import re
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...files.tabular.tables import Table
from ..records.layout import Layout, layout_under
from ..records.values import has_hundredths

_SUMMARIES = ("SOD", "SOM", "FM-12")  # days, months and synoptic reports, which repeat the hours' rain
_RAINING = re.compile(r"(?<!\S)\+?(?:TS|SH)?RA(?:[A-Z]{2})?(?!\S)")  # moderate or heavy, in a report's weather
_ABROAD = re.compile(r"(?!K|P[AFGHOP]|T[IJ]|NSTU)[A-Z]{4}")  # an ICAO code outside the USA and its territories


def iowa_mesonet(table: Table) -> Layout | None:
    if not (layout := layout_under(table, r"valid.*", "p01[im]")):
        return None
    inches = layout.matching("p01i")
    return layout.known_as(
        "ASOS airport reports",
        inches or layout.matching("p01m"),
        units=("in" if inches else "mm",),
        since_routine_report=True,
        check=_check_has_amounts,
    )


def _check_has_amounts(layout: Layout, rain: int) -> None:
    """Refuse a record of zeros from outside the USA, where the reports give no amount and the Mesonet writes 0."""
    if any(layout.table.numbers(rain, layout.rows)):
        return
    weather = (cell for column in layout.matching("wxcodes|metar") for cell in layout.cells(column))
    stations = (cell for column in layout.matching("station") for cell in layout.sample(column))
    if any(map(_RAINING.search, weather)) or any(map(_ABROAD.fullmatch, stations)):
        raise InputError(
            "{table} holds no rain amounts: column {title} is never above 0, as at airports outside the USA, whose "
            "reports give none. Use a gauge of the national weather service, or a rain grid.",
            table=layout.table.name,
            title=layout.title(rain),
        )


def iowa_mesonet_hours(table: Table) -> Layout | None:
    """Hours that the Mesonet has worked out itself, each named for the hour in which the rain fell."""
    if not (layout := layout_under(table, "network", "valid", "precip_in")):
        return None
    name = "the Iowa Environmental Mesonet's hourly precipitation"
    return layout.known_as(name, layout.matching("precip_in"), cumulative=False, time_marks="start", traces=(0.0001,))


def local_climatological_data(table: Table) -> Layout | None:
    if not (layout := layout_under(table, "date", "report_?type", "hourlyprecip(itation)?")):
        return None
    kinds = layout.cells(layout.matching("report_?type")[0])
    layout = replace(layout, rows=[row for row, kind in zip(layout.rows, kinds, strict=True) if kind not in _SUMMARIES])
    rain = layout.matching("hourlyprecip(itation)?")
    return layout.known_as(
        "NOAA Local Climatological Data", rain, units=_units(layout, rain[0]), since_routine_report=True
    )


def _units(layout: Layout, rain: int) -> tuple[str, ...]:
    """The units that Local Climatological Data may be in, judged by both the layout and the values.

    The first version has hundredths of an inch. The second has tenths of a mm, and names and places its stations, as
    the first one's yearly files also do.
    """
    wet = np.array([value for value in layout.table.numbers(rain, layout.rows) if value])
    placed = bool(layout.matching("latitude") and layout.matching("name"))
    lettered = any(cell[:2].isalpha() for column in layout.matching("station") for cell in layout.sample(column))
    if has_hundredths(wet):
        return ("mm", "in") if placed and (lettered or wet.max() > 5) else ("in",)
    if placed and (lettered or len(wet) >= 6):
        return ("mm",)
    return ("mm", "in") if len(wet) else ("in",)
