"""The US Geological Survey's tab-separated RDB files. Parameter 00045 is rain in inches."""

import re

from ...files.tabular.tables import Table
from ..records.layout import Layout, layout_under

_RAIN = r"\w+_00045(_00006)?"  # a daily value adds the code of the statistic, which for a sum is 00006
_KEPT = ("site_no", "datetime", "tz_cd")
_NAME = "the USGS National Water Information System"


def water_information_system(table: Table) -> Layout | None:
    """Recognise an RDB file, in which each site has its own header and under it a row of widths.

    A word, such as Eqp, says why a value is missing.
    """
    if not (layout := layout_under(table, "agency_cd", "site_no", "datetime")):
        return None
    header = [name.lower() for name in layout.names]
    rain_names: list[str] = []
    rows, lines = [], []
    for row in layout.rows:
        cells = table.rows[row]
        if cells[0].lower() == "agency_cd":
            header = [name.lower() for name in cells]
        elif not re.fullmatch(r"\d+s", cells[0]) and (own := [name for name in header if re.fullmatch(_RAIN, name)]):
            rain_names += own[len(rain_names) :]
            by_name = dict(zip(header, cells, strict=False))
            values = (by_name.get(name, "") for name in own)
            rows.append([*(by_name.get(name, "") for name in _KEPT), *("" if v.isalpha() else v for v in values)])
            lines.append(table.lines[row])
    if not rows:
        return layout.known_as(_NAME, ())
    long = Layout(Table(table.name, rows, lines, table.separator), [*_KEPT, *rain_names], list(range(len(rows))))
    return long.known_as(_NAME, long.matching(_RAIN), units=("in",))
