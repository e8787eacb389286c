"""The soil table: a row of properties for each zone."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError, Problems, listing, suggestion
from ..files.fortran.trigrs import is_project
from ..files.paths import Source
from ..files.tabular.tables import Table, looks_numeric, read_table
from ..files.text import fold, name_key
from ..files.units import factor
from ..limits import MOST_ZONES
from ..message import Message, placed
from ..setting import plain_value
from ..soil.ags import refuse_ags
from . import fslam
from .headers import BLANKS, CV, MAX, MIN, NUMERIC, SD, VALUE, Column, Header, read_header, squeeze
from .keys import MOST_HORIZONS, TABLE_SETTINGS, THICKNESS
from .ranges import Statistics, completed, is_outside, read_cells, spread_of
from .trigrs.soils import project_soils
from .uncertainty import UNCERTAIN_KEYS

_ORDER_HEADERS = ("horizon", "layer")
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}

Spreads = dict[str, Mapping[str, Any]]  # by key, as in [uncertainty]


@dataclass
class SoilTable:
    """A table of soils or of land cover, as it was read.

    `zones` maps each zone's name, as written, to its rows of values: one for each horizon, from the top. `other` has
    the rest of each row, so that the table can be written again: the columns that are not soil keys, and ranges and
    deviations under names such as cohesion_kpa_min.
    """

    name: str
    zones: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    other: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    spreads: dict[str, list[Spreads]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    label_field: str = ""  # of polygons that hold the table: the field that names the zones


@dataclass
class _Row:
    index: int
    values: dict[str, Any] = field(default_factory=dict)
    other: dict[str, Any] = field(default_factory=dict)
    spreads: Spreads = field(default_factory=dict)
    numbers: dict[str, Statistics] = field(default_factory=lambda: defaultdict(dict))  # by key
    unreadable: set[str] = field(default_factory=set)  # keys whose fault has been reported


def read_soil_table(source: Source, label: str = "zone") -> SoilTable:
    """Read a table, or the soils of a tr_in.txt. `label` says what the rows describe: "zone" or "cover"."""
    if label == "zone" and is_project(source):
        result = SoilTable(source.name)
        for name, soil in project_soils(source, result.notes, result.warnings).items():
            result.zones[name], result.other[name], result.spreads[name] = [soil], [{}], [{}]
        return result
    return read_table(source, lambda table: soil_table_of(table, label))


def soil_table_of(table: Table, label: str) -> SoilTable:
    refuse_ags(table)
    header = read_header(table, label)
    rows = [_Row(index) for index in _rows_of_values(table, header)]
    problems, result = Problems(), SoilTable(table.name)
    if header.is_fslam:
        result.notes.append(Message("{table} is a table of FSLAM.", table=table.name))
    columns = _columns_in_use(header)
    seen: dict[tuple[str, str], str] = {}
    for index, name in enumerate(header.names):
        cells = table.column(index, (row.index for row in rows))
        is_runoff = header.is_fslam and name.upper() in fslam.CURVE_NUMBERS
        if index == header.label_column or not any(cells) or squeeze(name) in _ORDER_HEADERS:
            continue
        with problems.collect():
            if column := columns.get(index):
                if (role := (column.setting.key, column.statistic)) in seen:
                    raise InputError(
                        "{table}: the columns {seen} and {name} both give {role}.",
                        table=table.name,
                        seen=seen[role],
                        name=name,
                        role=role[0],
                    )
                seen[role] = name
                _read_column(table, index, name, column, rows, problems, result.warnings)
                continue
            if index in header.columns:
                result.warnings.append(
                    Message(
                        "{table}: the column {name} is only one end of a range, and is not used.",
                        table=table.name,
                        name=name,
                    )
                )
            elif not is_runoff:
                result.warnings += _unknown_column(table, name, cells)
            for row, cell in zip(rows, cells, strict=True):
                row.other[Message("CN {name}", name=name) if is_runoff else name] = cell
    if header.is_fslam:
        result.warnings += _clear_water(table, header, rows)
    result.notes += _range_notes(table.name, rows)
    for row in rows:
        for key in (key for key in row.numbers if key not in row.unreadable):
            with problems.collect():
                _settle(row, key, table.place(row.index), result.warnings)
    _gather(table, header, label, rows, result, problems)
    problems.raise_any()
    return result


def _rows_of_values(table: Table, header: Header) -> list[int]:
    rows = [
        i
        for i in range(header.first_row, len(table.rows))
        if not table.rows[i][0].startswith("#") and table.rows[i] != table.rows[header.row]
    ]
    if rows and sum(map(bool, last := table.rows[rows[-1]])) == 1 and not looks_numeric(last[0]):
        rows.pop()  # a footnote
    if not rows or len(rows) > MOST_ZONES:
        raise InputError(
            "{table} has {count:,} zones; it needs 1 to {most_zones:,}.",
            table=table.name,
            count=len(rows),
            most_zones=MOST_ZONES,
        )
    table.check_width(max(range(header.row, header.first_row), key=lambda i: len(table.rows[i])), rows)
    return rows


def _columns_in_use(header: Header) -> dict[int, Column]:
    """The header's columns, without any end of a range whose other end has no column."""
    roles = {(column.setting.key, column.statistic) for column in header.columns.values()}
    return {
        index: column
        for index, column in header.columns.items()
        if column.statistic not in (MIN, MAX) or roles >= {(column.setting.key, MIN), (column.setting.key, MAX)}
    }


def _read_column(
    table: Table, index: int, name: str, column: Column, rows: list[_Row], problems: Problems, warnings: list[str]
) -> None:
    setting, indices = column.setting, [row.index for row in rows]
    is_numeric = setting.kind in NUMERIC
    scale = _scale(table, name, column, warnings) if is_numeric else 1
    found = read_cells(table, index, indices, column.statistic) if is_numeric else [{} for _ in rows]
    if (setting.key, column.statistic) == ("friction_deg", CV) and any(each.get(CV, 0) * scale > 1 for each in found):
        warnings.append(
            Message(
                "{table}: the column {name} is not used, since it may be the angle at constant volume. If it is a "
                "coefficient of variation, name it phi cv (%).",
                table=table.name,
                name=name,
            )
        )
        return
    if name == "N" and _like_blows([numbers.get(VALUE, 0) for numbers in found]):
        raise InputError(
            "{table}: column N looks like SPT blow counts. Name it spt_n if so, or vg_n if it is van Genuchten's n.",
            table=table.name,
        )
    for row, cell, numbers in zip(rows, table.column(index, indices), found, strict=True):
        if fold(cell) in BLANKS:
            continue
        place = table.place(row.index)
        with problems.collect():
            if not is_numeric:
                value = _FLAGS.get(fold(cell), cell) if setting.kind == "flag" else cell
                row.values[setting.key] = plain_value(setting, value, place)
            elif not numbers:
                row.unreadable.add(setting.key)
                raise InputError(
                    placed(place, Message('{key} is "{cell}", which is not a number.', key=setting.key, cell=cell))
                )
            elif column.statistic == VALUE:  # a range typed into the cell wins over that of other columns
                row.numbers[setting.key] |= _converted(numbers, column, scale)
            else:
                row.numbers[setting.key] = _converted(numbers, column, scale) | row.numbers[setting.key]


def _converted(numbers: Statistics, column: Column, scale: float) -> Statistics:
    if column.is_inverse:
        swapped = {VALUE: VALUE, MIN: MAX, MAX: MIN}
        numbers = {swapped[name]: number and 1 / number for name, number in numbers.items() if name in swapped}
    return {
        name: number if name == CV != column.statistic else float(f"{number * scale:.12g}")
        for name, number in numbers.items()
    }


def _settle(row: _Row, key: str, place: str, warnings: list[str]) -> None:
    """Turn a key's numbers into its value and its spread."""
    stated = completed(TABLE_SETTINGS[key], row.numbers[key], place)
    if VALUE in stated:
        row.values[key] = plain_value(TABLE_SETTINGS[key], stated[VALUE], place)
    row.other |= {f"{key}_{name}": stated[name] for name in (MIN, MAX, SD, CV) if name in stated}
    if key in UNCERTAIN_KEYS and (spread := spread_of(key, stated)):
        row.spreads[key] = spread
    if is_outside(stated):
        warnings.append(
            placed(
                place,
                Message(
                    "{key} is {stated:g}, outside its range of {other_stated:g} to {stated_3:g}. The range is moved "
                    "to lie around it.",
                    key=key,
                    stated=stated[VALUE],
                    other_stated=stated[MIN],
                    stated_3=stated[MAX],
                ),
            )
        )


def _range_notes(name: str, rows: list[_Row]) -> list[str]:
    stated = [(key, numbers.keys()) for row in rows for key, numbers in row.numbers.items()]
    ranges = dict.fromkeys(key for key, names in stated if MIN in names and VALUE not in names)
    spreads = dict.fromkeys(key for key, names in stated if names - {VALUE} and key in UNCERTAIN_KEYS)
    notes: list[str] = []
    if ranges:
        by_logarithm = ", for ks the geometric mean" if "ks_m_s" in ranges else ""
        notes.append(
            Message(
                "{name} gives ranges of {ranges}. A run uses their midpoints{by_logarithm}.",
                name=name,
                ranges=listing(ranges),
                by_logarithm=by_logarithm,
            )
        )
    if spreads:
        notes.append(
            Message(
                "{name} gives the spreads of {spreads}, unless [uncertainty] states others.",
                name=name,
                spreads=listing(spreads),
            )
        )
    return notes


def _clear_water(table: Table, header: Header, rows: list[_Row]) -> list[str]:
    """Take away the root cohesion that is only FSLAM's mark for ground that cannot fail."""
    key = "root_cohesion_kpa"
    marked = [row for row in rows if max(row.numbers.get(key, {}).values(), default=0) >= fslam.NEVER_FAILS_KPA]
    for row in marked:
        row.numbers[key] = {MIN: 0, MAX: 0}
    classes = listing(table.column(header.label_column, (row.index for row in marked)))
    warning = Message(
        "{table}: {never_fails_kpa} kPa is FSLAM's mark for water, in the classes {classes}. They get no roots, "
        "so that no bank is drawn as safe for a code. To leave them out, give [terrain] area.",
        table=table.name,
        never_fails_kpa=fslam.NEVER_FAILS_KPA,
        classes=classes,
    )
    return [warning] if marked else []


def _gather(table: Table, header: Header, label: str, rows: list[_Row], result: SoilTable, problems: Problems) -> None:
    """Put the rows under their zones."""
    indices = [row.index for row in rows]
    orders = (table.numbers(i, indices) for i, name in enumerate(header.names) if squeeze(name) in _ORDER_HEADERS)
    order = dict(zip(indices, next(orders, []), strict=False))
    zones = dict(zip(indices, table.column(header.label_column, indices), strict=True))
    members: dict[str, list[_Row]] = {}
    for row in rows:
        members.setdefault(name_key(zones[row.index]), []).append(row)
    for own in members.values():
        first, last = own[0], own[-1]
        zone, place = zones[first.index], table.place(last.index)
        layered = any(THICKNESS.key in row.values for row in own)
        if not zone:
            problems.add(Message("{place} names no {label}.", place=table.place(first.index), label=label))
        elif not layered and any((row.values, row.spreads) != (first.values, first.spreads) for row in own):
            problems.add(
                placed(
                    place,
                    Message(
                        "{label} {zone} has other values in row {lines}.",
                        label=label,
                        zone=zone,
                        lines=table.lines[first.index],
                    ),
                )
                + (" For horizons, add a column thickness_m." if label == "zone" else "")
            )
        elif layered and len(own) > MOST_HORIZONS:
            problems.add(
                placed(
                    place,
                    Message(
                        "zone {zone} has {count} horizons; the limit is {most_horizons}.",
                        zone=zone,
                        count=len(own),
                        most_horizons=MOST_HORIZONS,
                    ),
                )
            )
        else:
            kept = sorted(own, key=lambda row: order.get(row.index) or 0) if layered else own[:1]
            result.zones[zone] = [row.values for row in kept]
            result.other[zone] = [row.other for row in kept]
            result.spreads[zone] = [row.spreads for row in kept]


def _like_blows(numbers: list[float]) -> bool:
    return all(number % 1 == 0 for number in numbers) and max(numbers) >= 4


def _scale(table: Table, name: str, column: Column, warnings: list[str]) -> float:
    setting, unit = column.setting, column.unit
    if column.statistic == CV:
        return 0.01 if "%" in unit else 1
    if column.is_inverse:
        if not (scale := factor(unit, "kPa")):
            raise InputError(
                "{table}: column {name} needs its unit, as in alpha (1/cm) or alpha (1/kPa).",
                table=table.name,
                name=name,
            )
        return scale
    if not unit and setting.unit in ("m/s", "mm/day"):  # any unit gives a believable value, so none is assumed
        raise InputError(
            "{table}: column {name} gives no unit. Name it {key}, or add one, as in {name} (cm/s).",
            table=table.name,
            name=name,
            key=setting.key,
        )
    if not unit and setting.unit in ("kPa", "m"):
        warnings.append(
            Message(
                "{table}: column {name} gives no unit, and is taken as {unit}.",
                table=table.name,
                name=name,
                unit=setting.unit,
            )
        )
    scale = factor(unit or setting.unit, setting.unit)
    if scale is None:
        raise InputError(
            "{table}: column {name} is in {unit}, which is not a unit known for {key}. Use {other_unit}.",
            table=table.name,
            name=name,
            unit=unit,
            key=setting.key,
            other_unit=setting.unit or "none",
        )
    return scale


def _unknown_column(table: Table, name: str, cells: list[str]) -> list[str]:
    """Refuse a column that looks like a misspelt key, and warn of any other with numbers. Descriptions are welcome."""
    if hint := suggestion("_".join(fold(name).split()), TABLE_SETTINGS, 0.8):
        raise InputError("{table}: the column {name} is not a soil key.{hint}", table=table.name, name=name, hint=hint)
    if any(re.match(r"[<>~≈+\-−]?\s*[.,]?\d", cell) for cell in cells):
        return [
            Message(
                "{table}: the column {name} is not a soil key, and is not used.",
                table=table.name,
                name=name or "without a name",
            )
        ]
    return []
