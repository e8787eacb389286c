"""Putting a fitted soil into a soil table, and leaving the rest of the table as it is."""

import csv
import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.fortran.trigrs import is_project
from ..files.paths import Source
from ..files.saving import save_text
from ..files.tabular.tables import Table, csv_cell, read_table
from ..files.text import name_key
from ..files.units import factor
from ..soil.models import CURVE_KEYS
from ..soil.presets import PRESETS
from .headers import VALUE, read_header
from .soil_table import read_soil_table

# What a measured curve replaces.
REPLACED_KEYS = (
    *CURVE_KEYS,
    "family",
    "preset",
    "retention",
    "conductivity",
    "air_entry_ratio",
    "conductivity_exponent",
    "pore_connectivity",
)


def replaced_by(values: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
    """The changes to a soil that make it this one. None removes a key. A preset leaves all but its curve behind."""
    preset = PRESETS[before["preset"]].values if before.get("preset") in PRESETS else {}
    kept = {key: value for key, value in preset.items() if key not in REPLACED_KEYS and key not in before}
    return dict.fromkeys([*REPLACED_KEYS, *(["ks_void_ratio"] if "ks_m_s" in values else [])]) | kept | dict(values)


def put_soil(path: Path, zone: str, values: Mapping[str, Any], horizon: int | None = None) -> bool:
    """Change a zone's row, or add one and return True. The file is created if need be, and saved as UTF-8."""
    table, layers = Table(path.name, [["zone"]], [1], ","), []
    if path.exists():
        if is_project(Source(path)):
            raise InputError(
                "{path} is TRIGRS's input, and is left alone. rainslope import makes a table of it.", path=path.name
            )
        layers = next(
            (rows for name, rows in read_soil_table(Source(path)).zones.items() if name_key(name) == name_key(zone)), []
        )
        table = read_table(Source(path), lambda table: table)
    if table.separator in ("", " "):
        raise InputError(
            "{path} can be changed only if it is CSV. Save it as that, or paste the values in.", path=path.name
        )
    if (horizon is None and len(layers) > 1) or (horizon is not None and not 1 <= horizon <= max(len(layers), 1)):
        raise InputError(
            "Zone {zone} has {count} horizons in {path}. Choose one with --horizon, counting rows from the top.",
            zone=zone,
            count=max(len(layers), 1),
            path=path.name,
        )
    rows = [list(row) for row in table.rows]
    header = read_header(table)
    names, zone_column = rows[header.row], header.label_column
    own = [row for row in rows[header.first_row :] if name_key("".join(row[zone_column:][:1])) == name_key(zone)]
    if not own:
        own = [[""] * zone_column + [csv_cell(zone)]]
        rows += own
    own = own if len(layers) < 2 else [own[(horizon or 1) - 1]]
    changes = replaced_by(values, layers[(horizon or 1) - 1] if layers else {})
    for index, column in header.columns.items():
        if column.statistic != VALUE and column.setting.key in changes.keys() & REPLACED_KEYS:
            _put(own, index, "")  # the range of a curve that is no longer there
    places = {column.setting.key: index for index, column in header.columns.items() if column.statistic == VALUE}
    for key, value in changes.items():
        scale = 1.0
        if key in places:
            index, column = places[key], header.columns[places[key]]
            if isinstance(value, float):
                scale = factor(column.unit or column.setting.unit, column.setting.unit) or 1
            if value and column.is_inverse:
                value = scale**2 / value
        elif value is not None:
            index = max(len(names), len(header.names))
            _put([names], index, key)
        else:
            continue
        text = f"{value / scale:.6g}".replace(".", table.mark or ".") if isinstance(value, float) else value or ""
        _put(own, index, text)
    lines = io.StringIO()
    csv.writer(lines, delimiter=table.separator, lineterminator="\n").writerows(rows)
    try:
        save_text(path, lines.getvalue(), "utf-8-sig")
    except OSError as error:
        raise InputError(
            "Cannot write {path}: {strerror}. Is it open in another program?", path=path, strerror=error.strerror
        ) from error
    return not layers


def _put(rows: list[list[str]], index: int, text: str) -> None:
    for row in rows:
        row += [""] * (index + 1 - len(row))
        row[index] = text
