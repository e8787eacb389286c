"""A table of sensors: long, with a column of depths, or a logger's wide one, with the depths in its headers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError, listing
from ..files.paths import Source
from ..files.tabular.tables import Table, looks_numeric, read_table
from ..files.text import fold
from ..message import Message, joined, placed, reworded
from ..rain.period import Calendar
from ..rain.records import vocabulary as words
from ..rain.records.layout import HEADER_WITHIN, Layout, is_value
from ..rain.records.timeline import read_timeline, timed_rows
from ..rain.records.values import is_missing
from ..rain.series import HOUR_S
from ..rain.stamps import DATE_ORDERS, DAY_S
from .headers import Header, depth_scale, kind_of, read_header
from .sensor import Sensor
from .values import converted

_MOST_SENSORS = 60
_MOST_REPEATED = 0.01  # of a sensor's times, as when the clock goes back
_PROBE = re.compile(r"(sensor|probe|station|site|plot|profile)?[ _]?(id|name|no)?")
_FORM = "Name them as in VWC_20cm, suction_40cm_kPa or water_table_m; or give depth_m, water_content and pressure_kpa."


@dataclass(frozen=True)
class SensorTable:
    """The sensors that one table holds. Their times are hours on `calendar`."""

    calendar: Calendar
    sensors: list[Sensor]
    notes: list[str]
    warnings: list[str]


def read_sensors(source: Source, date_order: str | None = None) -> SensorTable:
    """Read a table of sensors. A reading with a date and no time is taken at noon."""
    if date_order not in (None, *DATE_ORDERS):
        raise InputError(
            "The order of the sensors' dates is {date_order}; it must be one of {date_orders}.",
            date_order=date_order,
            date_orders=listing(DATE_ORDERS),
        )
    return read_table(source, lambda table: _read(table, date_order))


def _read(table: Table, date_order: str | None) -> SensorTable:
    layout = _layout(table)
    try:
        line = read_timeline(layout, date_order)
    except InputError as error:  # as plain text, since its answers would go to the rain's setting
        raise InputError(reworded(str(error), lambda text: text.replace("date_order", "--sensor-dates"))) from None
    kinds = {column: kind for column, name in enumerate(layout.names) if (kind := kind_of(name))}
    if not kinds:
        raise InputError("{table} has no column of a sensor's readings. {form}", table=table.name, form=_FORM)
    layout, seconds = timed_rows(layout, line, min(kinds))
    hours = (seconds - line.daily * DAY_S // 2) / HOUR_S
    depths, probes = _depths_m(layout), _probes(layout)
    sensors, warnings = list[Sensor](), list(line.warnings)
    for column, kind in kinds.items():
        if kind == "level":
            warnings.append(
                Message(
                    "{place} is left out, since it does not count from the ground or from the sensor. Give a depth "
                    "below the ground, as water_table_m.",
                    place=_place(layout, column),
                )
            )
            continue
        header = read_header(layout.names[column], kind, _place(layout, column))
        if kind != "water_table" and header.depth_m is None and depths is None:
            warnings.append(Message("{place} is left out, since it names no depth.", place=_place(layout, column)))
            continue
        numbers = _numbers(layout, column)
        for name, depth_m, rows in _series(layout, column, header, np.isfinite(numbers), depths, probes):
            place = _place(layout, column) + (
                Message(" at {depth_m:g} m", depth_m=depth_m) if depth_m != header.depth_m else ""
            )
            values = converted(numbers[rows], header, depth_m or 0, place, warnings)
            sensor = Sensor(name, header.quantity, depth_m, hours[rows], values).only(np.isfinite(values))
            sensors += [_in_order(sensor, place)] if len(sensor.values) else []
    if not sensors:
        raise InputError(
            joined(" ", [Message("{table} has no readings that can be used.", table=table.name), *warnings, _FORM])
        )
    if len(sensors) > _MOST_SENSORS:
        raise InputError(
            "{table} holds {count:,} sensors; the limit is {most_sensors}.",
            table=table.name,
            count=len(sensors),
            most_sensors=_MOST_SENSORS,
        )
    used = {*kinds, *line.columns}
    others = [name for column, name in enumerate(layout.names) if name and column not in used]
    others = [name for name in others if not depth_scale(name, "") and not _PROBE.fullmatch(fold(name))]
    notes = [
        *line.notes,
        *([Message("Columns that are not used: {others}.", others=listing(others))] if others else []),
    ]
    return SensorTable(Calendar(table.name, line.dated, line.offset_s), sensors, notes, warnings)


def _layout(table: Table) -> Layout:
    """Find the table's header, which is the row that names the most sensors, and its rows of data.

    Rows of units below the header, as in TOA5, are joined to its names.
    """
    top = table.rows[:HEADER_WITHIN]

    def fit(row: int) -> tuple[bool, bool, int]:
        count = sum(kind_of(cell) is not None for cell in top[row])
        timed = any(words.TIME.search(fold(cell)) for cell in top[row])
        return count > 0 and sum(map(bool, top[row])) > 1, timed, count

    texts = [row for row, cells in enumerate(top) if not any(map(is_value, cells))]
    header = max(texts, key=fit, default=None)
    if header is None or not fit(header)[0]:
        raise InputError("{table} has no column of a sensor's readings. {form}", table=table.name, form=_FORM)
    rows = [row for row in range(header + 1, len(table.rows)) if not table.rows[row][0].startswith("#")]
    first = next((row for row in rows if any(map(is_value, table.rows[row]))), None)
    if first is None:
        raise InputError("{table} has no rows of numbers below its header.", table=table.name)
    heads = [header, *(row for row in rows if row < first)]
    names = [" ".join(" ".join(table.column(column, heads)).split()) for column in range(len(top[header]))]
    names[0] = names[0].lstrip("# ")
    if table.separator == " " and len(names) != max(len(table.rows[row]) for row in rows[:200]):
        raise InputError(
            "{place} has other columns than the rows below it. Part them with commas.", place=table.place(header)
        )
    table.check_width(header, rows)
    return Layout(table, names, [row for row in rows if row >= first])


def _place(layout: Layout, column: int) -> str:
    return Message("{table}: column {title}", table=layout.table.name, title=layout.title(column))


def _numbers(layout: Layout, column: int) -> Floats:
    numbers = layout.table.numbers(column, layout.rows)
    for row, cell, number in zip(layout.rows, layout.cells(column), numbers, strict=True):
        if number is None and (looks_numeric(cell) or not is_missing(cell)):
            raise InputError(
                placed(
                    layout.table.place(row),
                    Message('"{cell}" is not a number. Leave a missing value blank.', cell=cell),
                )
            )
    return np.array(numbers, float)


def _depths_m(layout: Layout) -> Floats | None:
    """Return each row's depth in a long table, or None for a wide one. A table may give all its depths as negative."""
    scales = {column: depth_scale(name, _place(layout, column)) for column, name in enumerate(layout.names)}
    columns = [column for column, scale in scales.items() if scale]
    if not columns:
        return None
    if len(columns) > 1:
        raise InputError(
            "{table} has several columns of depths: {title}.",
            table=layout.table.name,
            title=listing(map(layout.title, columns)),
        )
    depths = _numbers(layout, columns[0]) * (scales[columns[0]] or 1)
    if (depths < 0).any() and (depths > 0).any():
        raise InputError("{place} has both signs. Give each depth below the ground.", place=_place(layout, columns[0]))
    return abs(depths).round(6)


def _probes(layout: Layout) -> list[str]:
    """Each row's name for its probe, where a column tells several apart."""
    named = [layout.cells(column) for column, label in enumerate(layout.labels) if label and _PROBE.fullmatch(label)]
    named = [cells for cells in named if 1 < len(set(cells)) <= len(cells) / 2]
    return [" ".join(cells) for cells in zip(*named, strict=True)] or [""] * len(layout.rows)


def _series(
    layout: Layout, column: int, header: Header, filled: Bools, depths: Floats | None, probes: list[str]
) -> Iterator[tuple[str, float | None, Ints]]:
    """The name, depth and rows of each sensor in a column."""
    groups: dict[tuple[float | None, str], list[int]] = {}
    for row in np.flatnonzero(filled).tolist():
        depth_m = header.depth_m
        if depth_m is None and depths is not None and header.kind != "water_table":
            depth_m = float(depths[row])
            if np.isnan(depth_m):
                raise InputError("{place} has a reading, but no depth.", place=layout.table.place(layout.rows[row]))
        groups.setdefault((depth_m, probes[row]), []).append(row)
    for depth_m, probe in sorted(groups, key=lambda key: (key[0] or 0, key[1])):
        yield f"{layout.names[column]} {probe}".strip(), depth_m, np.array(groups[depth_m, probe])


def _in_order(sensor: Sensor, place: str) -> Sensor:
    """Return the sensor with its readings sorted by time. A reading that is repeated counts once."""
    times_h, values = np.unique([sensor.times_h, sensor.values], axis=1)
    if (repeated := int((np.diff(times_h) == 0).sum())) > _MOST_REPEATED * len(times_h):
        raise InputError(
            "{place} has different readings at the same time, {repeated:,} times. If they are of several probes, "
            "name each in a column sensor.",
            place=place,
            repeated=repeated,
        )
    return replace(sensor, times_h=times_h, values=values)
