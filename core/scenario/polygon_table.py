"""The soil table that polygons hold in their own fields, among others that have nothing to do with soil."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import InputError, listing, suggestion
from ..files.paths import Source
from ..files.tabular.tables import Table
from ..files.text import fold, name_key
from ..files.vector.reading import read_features, unpacked
from ..message import Message
from .headers import Column, identify
from .keys import COVER_KEYS, TABLE_SETTINGS
from .soil_table import SoilTable, soil_table_of

_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".kml", ".kmz", ".gml", ".fgb", ".tab", ".mif", ".gdb", ".zip")
_CUT_AT = 10  # letters in the name of a shapefile's field
_MAIN_KEYS = ("cohesion_kpa", "friction_deg", "ks_m_s")


def read_polygon_table(source: Source, label: str, label_field: str) -> SoilTable | None:
    """Read the table in the polygons' fields, or return None if there is none.

    If the file cannot be read, opening it as a map will say why.
    """
    if source.path.suffix.lower() not in _SUFFIXES:
        return None
    try:
        with unpacked(source) as file:
            frame = read_features(file)
    except InputError:
        return None
    fields = {
        name: [None if null else value for value, null in zip(values.tolist(), values.isna(), strict=True)]
        for name, values in frame.items()
        if name != frame.geometry.name
    }
    return table_of_fields(source.name, fields, label, label_field)


def may_give_a_key(field: str) -> bool:
    """Whether a field's values are worth reading."""
    return bool(identify(field)) or len(field) == _CUT_AT


def table_of_fields(name: str, fields: Mapping[str, Sequence[Any]], label: str, label_field: str) -> SoilTable | None:
    """Make a soil table from polygons' fields, or return None if they hold no values.

    `fields` has each field's value for every polygon, with None for a null. `label` is "zone" or "cover".
    """
    texts = {field: list(map(_text, values)) for field, values in fields.items()}
    warnings: list[str] = []
    headers = _headers(name, {field: cells for field, cells in texts.items() if any(cells)}, label, warnings)
    if not headers:
        return None
    wanted = [name_key(label_field)] if label_field else ["zone", "cover"]
    naming = next((field for field in texts if name_key(field) in wanted), None)
    if label_field and not naming:
        raise InputError(
            "{name} has no field {label_field}. Its fields are: {texts}.",
            name=name,
            label_field=label_field,
            texts=listing(texts, 20),
        )
    naming = naming or _telling_field(texts, headers)
    if not naming:
        raise InputError(
            "The polygons of {name} hold {headers}. No field tells their {label}s apart, so add one with a name or a "
            "number for each.",
            name=name,
            headers=listing(headers),
            label=label,
        )
    found = soil_table_of(_table(name, label, texts[naming], headers, texts), label)
    found.label_field = naming
    found.notes.insert(
        0,
        Message(
            "{name} gives its own values for each {naming}, in the fields {headers}.",
            name=name,
            naming=naming,
            headers=listing(headers, 30),
        ),
    )
    found.warnings += warnings
    return found


def _text(value: Any) -> str:
    return "" if value is None else str(value).removesuffix(".0") if isinstance(value, float) else str(value).strip()


def _telling_field(texts: Mapping[str, list[str]], headers: Mapping[str, str]) -> str | None:
    """The field that best names the soils.

    Of those that never give two soils one name, it is the one with the fewest names, and if possible holds no soil
    value.
    """
    soils = list(zip(*map(texts.__getitem__, headers), strict=True))
    counts = {}
    for field, cells in texts.items():
        named = {(name_key(cell), soil) for cell, soil in zip(cells, soils, strict=True) if any(soil)}
        names = {name for name, _ in named}
        if len(names) == len(named) and "" not in names:
            counts[field] = len(names)
    return min(counts, key=lambda field: (field in headers, counts[field]), default=None)


def _headers(name: str, texts: Mapping[str, list[str]], label: str, warnings: list[str]) -> dict[str, str]:
    """The fields that give a key, each with its name in full."""
    keys = COVER_KEYS if label == "cover" else tuple(TABLE_SETTINGS)
    headers = {field: _uncut(name, field, keys) for field in texts}
    columns = {field: found for field in texts if (found := identify(headers[field])) and found.setting.key in keys}
    has_curve = any(column.setting.key == "air_entry_kpa" for column in columns.values())
    kept = {}
    for field, cells in texts.items():
        if field not in columns:
            if hint := suggestion(fold(field), keys, 0.8):
                warnings.append(
                    Message(
                        "{name}: the field {field} is not a soil key, and is not used.{hint}",
                        name=name,
                        field=field,
                        hint=hint,
                    )
                )
        elif fold(field) in ("n", "l") and not has_curve:
            warnings.append(
                Message(
                    "{name}: the field {field} is not used, since no air entry or alpha stands beside it.",
                    name=name,
                    field=field,
                )
            )
        elif _is_surely_soil(headers[field], columns[field], cells) or _can_be_read(name, headers[field], cells):
            kept[field] = headers[field]
        else:
            warnings.append(
                Message(
                    "{name}: the field {field} is not used. Its values are no {key}.",
                    name=name,
                    field=field,
                    key=columns[field].setting.key,
                )
            )
    return kept


def _uncut(name: str, field: str, keys: Sequence[str]) -> str:
    """The key or the usual name that a shapefile has cut short."""
    cut = fold(field)
    if len(cut) != _CUT_AT:
        return field
    if cut in ("cohesion_m", "friction_m"):
        raise InputError(
            "{name}: the field {field} is cut short, and may be a mean, a minimum or a maximum. Use short names, "
            "such as c_min_kpa and phi_max.",
            name=name,
            field=field,
        )
    return field if identify(field) else next((key for key in (*keys, "friction_angle") if key.startswith(cut)), field)


def _is_surely_soil(header: str, column: Column, cells: list[str]) -> bool:
    """Whether a field is surely a soil value, so that a fault in it is an error.

    A field such as `E` or `texture` may be about something else.
    """
    has_numbers = any(re.search(r"\d", cell) for cell in cells)
    is_key = fold(header) == column.setting.key and column.setting.key not in ("family", "base", "conductivity")
    return is_key or (has_numbers and (bool(column.unit) or column.setting.key in _MAIN_KEYS))


def _can_be_read(name: str, header: str, cells: list[str]) -> bool:
    distinct = [cell for cell in dict.fromkeys(cells) if cell][:1000]
    rows = [["zone", header], *([str(number), cell] for number, cell in enumerate(distinct))]
    try:
        soil_table_of(Table(name, rows, list(range(len(rows))), ""), "zone")
    except InputError:
        return False
    return True


def _table(
    name: str, label: str, classes: list[str], headers: Mapping[str, str], texts: Mapping[str, list[str]]
) -> Table:
    """A row for each class, numbered as its first polygon is."""
    first: dict[str, tuple[int, list[str]]] = {}
    for number, row in enumerate(zip(classes, *map(texts.__getitem__, headers), strict=True), 1):
        if not row[0]:
            continue
        earlier, known = first.setdefault(name_key(row[0]), (number, list(row)))
        for field, one, other in zip(headers, known[1:], row[1:], strict=True):
            if name_key(one) != name_key(other):
                raise InputError(
                    "{name}: polygons {earlier} and {number} are both of {label} {row}, but their {field} is {one} "
                    "and {other}. Make them agree, or set {label}_field to a field that tells them apart.",
                    name=name,
                    earlier=earlier,
                    number=number,
                    label=label,
                    row=row[0],
                    field=field,
                    one=one or "blank",
                    other=other or "blank",
                )
    rows = [[label, *headers.values()], *(row for _, row in first.values())]
    return Table(name, rows, [0, *(number for number, _ in first.values())], "")
