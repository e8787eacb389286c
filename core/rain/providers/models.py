"""Series for one place, cut from a reanalysis or a satellite product."""

import re
from urllib.parse import unquote

import numpy as np

from ...files.tabular.tables import Table
from ..records.layout import Layout, layout_under
from ..records.values import has_hundredths
from ..records.vocabulary import unit_in

_SATELLITE = r"(mean_)?(gpm_3imerg|trmm_3b4)\w*precip\w*"


def era5(table: Table) -> Layout | None:
    """Recognise ERA5, which has each hour's rain, and ERA5-Land, which has the total since 00 UTC.

    ERA5-Land's time-series product has each hour's rain too.
    """
    name = "tp|total_precipitation"
    if not (layout := layout_under(table, "(valid_)?time|date(time)?|system:time_start", name)):
        return None
    rain = layout.matching(name)
    values = np.array([value for value in table.numbers(rain[0], layout.rows) if value and value > 0])
    # Anyone may write "Total precipitation", in mm or inches. Metres are below 1, and need more than two decimals.
    if values.max(initial=0) >= 1 or not (layout.matching("tp") or has_hundredths(10 * values)):
        return None
    return layout.known_as("ERA5 or ERA5-Land", rain, units=("m",), utc=True, from_ecmwf=True)


def giovanni(table: Table) -> Layout | None:
    """Recognise IMERG and TRMM from Giovanni, which offers other units and then names them above the table."""
    if not (layout := layout_under(table, "time", _SATELLITE)):
        return None
    rain = layout.matching(_SATELLITE)
    product = layout.names[rain[0]].lower()
    units: tuple[str, ...] = ("mm/h", "mm/day", "mm")
    if stated := re.search(r"(mm|inch) ?/ ?(hr|hour|day|month)", unquote(layout.preamble)):
        units = (stated[1] if stated[2] == "month" else stated[0],)
    elif re.search("imergd|daily", product):
        units = ("mm/day",)
    elif re.search("imerghh|3b42", product):
        units = ("mm/h",)
    return layout.known_as(
        "NASA Giovanni", rain, units=units, cumulative=False, time_marks="start", utc=True, missing=()
    )


def nasa_power(table: Table) -> Layout | None:
    """Recognise NASA POWER.

    The legend gives the unit, which for hours is mm/hour in some files and mm/day in others.
    """
    if not (layout := layout_under(table, "year", "mo|mm|doy", "prectot(corr)?")):
        return None
    stated = re.search(r"prectot[^(]*\(([^)]*)\)", layout.preamble)
    units: tuple[str, ...] = ("mm/h", "mm/day") if layout.matching("hr") else ("mm/day",)
    if stated:
        units = (stated[1],) if unit_in(stated[1]) else (*units, "in/day")
    rain = layout.matching("prectot(corr)?")
    return layout.known_as("NASA POWER", rain, units=units, time_marks="start", missing=())
