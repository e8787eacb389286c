"""The table of a map of classes, from its file or from the polygons' own fields; and the land cover's values."""

from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError, Problems, about, listing
from ..message import Message
from ..soil.cover import LEGENDS, ROOTS_KPA
from .ground import overlaid
from .keys import CLASS_MAPS, COVER_KEYS, ZONE_DEFAULTS, ZONE_KEYS
from .polygon_table import read_polygon_table
from .scenario import CheckedScenario
from .soil_table import SoilTable, Spreads, read_soil_table


@dataclass(frozen=True)
class LandCover:
    """The land cover's table. `values` has, for each class, a value for every key that any class has."""

    values: dict[str, dict[str, float]] = field(default_factory=dict)
    spreads: dict[str, Spreads] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def own_table(checked: CheckedScenario, layer: str) -> SoilTable | None:
    """The values in the fields of the polygons `layer`, if it has any."""
    return read_polygon_table(
        checked.values[layer], layer.removesuffix("s"), checked.values.get(CLASS_MAPS[layer][0], "")
    )


def label_field(checked: CheckedScenario, layer: str) -> str:
    """The field that names the classes of polygons, or nothing if it is to be found by its own name."""
    field_key, table_key = CLASS_MAPS[layer]
    has_table = table_key in checked.values or (layer == "cover" and "cover_legend" in checked.values)
    if field_key in checked.values or has_table:
        return checked.values.get(field_key, "")
    table = own_table(checked, layer)
    return table.label_field if table else ""


def class_table(checked: CheckedScenario, layer: str, warnings: list[str]) -> SoilTable | None:
    """The table of "zones" or of "cover", less the keys that the scenario states."""
    key, problems, table = CLASS_MAPS[layer][1], Problems(), None
    is_named = key in checked.values.keys() | checked.faulty
    if not is_named and layer not in checked.values:
        return None
    with problems.collect(key):
        table = None if is_named else own_table(checked, layer)
        why = Message(
            "It says what each class of {layer} means, unless polygons hold the values in their own fields.",
            layer=layer,
        )
        table = table or read_soil_table(checked.require(key, why), layer.removesuffix("s"))
    problems.raise_any()
    if table is None:
        raise InputError
    warnings += table.warnings
    if layer == "cover" or (len(table.zones) > 1 and "sand" not in checked.values):
        checked.require(
            layer, Message("A raster or polygons must say where the rows of {table} lie.", table=table.name)
        )
    stated = {key: None for key in ZONE_KEYS if key in checked.values}
    beaten = {
        key
        for rows in table.zones.values()
        for row in rows
        for key in row
        if key in stated or key not in overlaid(row, stated)
    }
    if beaten:
        warnings.append(
            Message(
                "The scenario's {zone_keys} wins over the values in {table}.",
                zone_keys=listing(key for key in ZONE_KEYS if key in beaten),
                table=table.name,
            )
        )
    table.zones, table.spreads = _without(table.zones, beaten), _without(table.spreads, beaten)
    return table


def _without(zones: dict[str, list[dict[str, Any]]], keys: set[str]) -> dict[str, list[dict[str, Any]]]:
    return {name: [{key: row[key] for key in row if key not in keys} for row in rows] for name, rows in zones.items()}


def read_cover(checked: CheckedScenario, warnings: list[str]) -> LandCover:
    if "cover_legend" in checked.values and "cover_table" not in checked.values.keys() | checked.faulty:
        checked.require("cover", "cover_legend says what its codes mean.")
        legend = LEGENDS[checked.values["cover_legend"]]
        if "root_cohesion_kpa" in checked.values:
            warnings.append("The scenario's root_cohesion_kpa wins over the typical values of the land cover.")
            return LandCover({code: {} for code in legend})
        return LandCover({code: {"root_cohesion_kpa": ROOTS_KPA[kind]} for code, kind in legend.items()})
    table = class_table(checked, "cover", warnings)
    if table is None:
        return LandCover()
    keys = {key for rows in table.zones.values() for key in rows[0]}
    if others := keys - set(COVER_KEYS):
        problem = Message(
            "{table} may give only {cover_keys}; it has {others}.",
            table=table.name,
            cover_keys=listing(COVER_KEYS),
            others=listing(sorted(others)),
        )
        raise about("cover_table", problem)
    blank = {key: ZONE_DEFAULTS[key] for key in COVER_KEYS if key in keys}
    values = {name: blank | rows[0] for name, rows in table.zones.items()}
    return LandCover(values, {name: rows[0] for name, rows in table.spreads.items()}, table.notes)
