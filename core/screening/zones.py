"""Each zone's values, from the scenario and its soil table."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

import numpy as np

from ..errors import InputError, Problems, listing
from ..files.paths import Source
from .ground import Cells, Ground, missing_keys
from .scenario import Given
from .settings import SETTINGS, ZONE_KEYS
from .soil_table import read_soil_table

_NUMBERS = (*ZONE_KEYS, "catchment_m")
_UNUSED = (
    ("antecedent_mm_day", "water_table_m is given", lambda zone: "water_table_m" in zone),
    ("max_suction_kpa", "there is no water_table_m", lambda zone: "water_table_m" not in zone),
    ("bedrock_ks_m_s", "the base is not bedrock", lambda zone: zone["base"] != "bedrock"),
    ("air_entry_ratio", "the conductivity is plain vgm", lambda zone: zone["conductivity"] == "vgm"),
)


def varying_keys(given: Given) -> list[str]:
    """The keys that a raster or the depth rule sets cell by cell."""
    return [
        key
        for key, value in given.values.items()
        if SETTINGS[key].kind == "ground" and isinstance(value, Source | dict)
    ]


def read_ground(given: Given, warnings: list[str]) -> Ground:
    """A key in the scenario wins over the table. Without a table there is one zone, with no name."""
    rows: dict[str, dict[str, Any]] = {"": {}}
    place = ""
    if "table" in given.values or "table" in given.faulty:
        problems = Problems()
        with problems.collect("table"):
            table = read_soil_table(given.require("table"))
            rows, place = table.zones, table.name
            warnings += table.warnings
        problems.raise_any()
        if not place:
            raise InputError
        if len(rows) > 1:
            given.require("zones", f"{place} has {len(rows)} zones, so a raster or polygons must say where they lie.")
        if overridden := [key for key in ZONE_KEYS if key in given.values and any(key in row for row in rows.values())]:
            warnings.append(f"The scenario's {listing(overridden)} wins over the values in {place}.")
    elif "zones" in given.values:
        given.require("table", "The zones need a table of their soils.")

    varying = varying_keys(given)
    defaults = {key: SETTINGS[key].default for key in ZONE_KEYS if SETTINGS[key].default is not None}
    stated = {key: given.values[key] for key in _NUMBERS if key in given.values}
    zones = {name: defaults | row | stated for name, row in rows.items()}
    _check_complete(given, zones, place)
    for key, reason, unused in _UNUSED:
        if key in given.values and all(map(unused, zones.values())):
            warnings.append(f"{key} is not used, because {reason}.")
    if any(
        zone["conductivity"] == "vgm" and isinstance(zone.get("n"), float) and zone["n"] < 1.5
        for zone in zones.values()
    ):
        warnings.append('With n below 1.5, plain VGM conductivity overstates safety. "modified_vgm" avoids that.')
    constants = {
        name: {key: value for key, value in zone.items() if key not in varying} for name, zone in zones.items()
    }
    ground = Ground(constants, given.get("shallowest_slip_m"))
    if given.faulty & set(_NUMBERS):  # what is missing for that reason would only cause false alarms
        return ground
    # A raster's values are checked when it is read; here they stand as ones that can cause no fault.
    harmless = {"water_table_m": 1.0, "antecedent_mm_day": 1.0, "bedrock_ks_m_s": 1.0}
    ground.check(Cells(np.arange(len(zones)), {key: np.full(len(zones), harmless.get(key, np.nan)) for key in varying}))
    return ground


def _check_complete(given: Given, zones: dict[str, dict[str, Any]], table: str) -> None:
    lacking: dict[tuple[str, str], list[str]] = defaultdict(list)
    for name, zone in zones.items():
        for fault in missing_keys(zone.keys() | given.faulty).items():
            lacking[fault].append(name)
    found = {
        (f"{table}, zone {listing(names)}" if table and _in_table(key, names, zones) else given.place(key))
        + f": {key} is missing. {why}": key
        for (key, why), names in lacking.items()
    }
    if found:
        raise InputError(*found, keys=found)


def _in_table(key: str, names: list[str], zones: Collection[str]) -> bool:
    return SETTINGS[key].section == "soil" or len(names) < len(zones)
