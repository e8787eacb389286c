"""NOAA's GHCN-Daily. Rain is in 0.1 mm. MDPR is the total over DAPR days of a gauge that was not read on each."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...errors import InputError
from ...files.tabular.tables import Table
from ...message import Message
from ..records.layout import Layout

_STATION = r"[A-Z]{2}[A-Z0-9_-]{9}"
_MONTH = re.compile(rf"({_STATION})(\d{{4}})(\d\d)([A-Z][A-Z0-9*]{{3}})(?=[ \d-]{{4}}\d)")
_FIRST_DAY_AT, _DAY_WIDTH = 21, 8  # five places for the value, then the flags of measurement, quality and source
_ELEMENTS = ("PRCP", "MDPR", "DAPR")


class _Value(NamedTuple):
    line: int
    station: str
    day: str
    element: str
    value: str
    failed_check: bool


def fixed_width(table: Table) -> Layout | None:
    """Recognise a .dly file, which has a line for each month and element."""
    return _layout(table, _days_of_months(table)) if _MONTH.match(table.text.lstrip()) else None


def by_station(table: Table) -> Layout | None:
    """Recognise the CSV files by station or by year, which have a row for each day and element."""
    rows = [(line, row) for line, row in zip(table.lines[:2], table.rows[:2], strict=True) if len(row) == 8]
    if not any(re.fullmatch(rf"{_STATION} \d{{8}} [A-Z][A-Z0-9*]{{3}}", " ".join(row[:3])) for _, row in rows):
        return None
    numbered = zip(table.lines, table.rows, strict=True)
    return _layout(
        table, (_Value(line, row[0], row[1], row[2], row[3], bool(row[5])) for line, row in numbered if len(row) > 5)
    )


def _days_of_months(table: Table) -> Iterator[_Value]:
    for number, line in enumerate(table.text.split("\n"), 1):
        if not (match := _MONTH.match(line)):
            if line.strip():
                raise InputError(
                    "{table}, row {number} is not a line of GHCN-Daily. Fetch the file again.",
                    table=table.name,
                    number=number,
                )
            continue
        station, year, month, element = match.groups()
        for day in range(31) if element in _ELEMENTS else ():
            cell = line[_FIRST_DAY_AT + day * _DAY_WIDTH :][:_DAY_WIDTH]
            if (value := cell[:5].strip()) not in ("", "-9999"):
                yield _Value(number, station, f"{year}{month}{day + 1:02}", element, value, bool(cell[6:7].strip()))


def _layout(table: Table, values: Iterable[_Value]) -> Layout:
    found = {(each.station, each.day, each.element): each for each in values if each.element in _ELEMENTS}
    rain = [
        each
        for each in found.values()
        if each.element == "MDPR" or (each.element == "PRCP" and (each.station, each.day, "MDPR") not in found)
    ]
    if not rain:
        raise InputError(
            "{table} has the layout of GHCN-Daily, but no rain (PRCP). Choose another station.", table=table.name
        )
    rows = []
    for each in rain:
        days = found.get((each.station, each.day, "DAPR"))
        rows.append([each.station, each.day, "" if each.failed_check else each.value, days.value if days else ""])
    failed = sum(each.failed_check for each in rain)
    long = Table(table.name, rows, [each.line for each in rain], ",")
    return Layout(long, ["station", "date", "PRCP", "DAPR"], list(range(len(rows)))).known_as(
        "GHCN-Daily",
        (2,),
        units=("0.1 mm",),
        cumulative=False,
        missing=(),
        days=3,
        notes=(Message("Values that failed NOAA's checks, and count as gaps: {failed}.", failed=failed),)
        if failed
        else (),
    )
