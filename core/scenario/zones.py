"""Each zone's values, from the scenario and its table."""

from collections import defaultdict
from typing import Any

import numpy as np

from ..errors import InputError, Problems, listing
from ..files.paths import Source
from ..message import Message, placed
from ..soil.presets import PRESETS
from ..soil.texture import TEXTURES
from ..soil.typical import USCS, class_name
from ..soil.void_ratio import BY_SYMBOL, family_name
from .class_tables import class_table
from .ground import DENSITY_KEYS, Cells, GroundModel, all_families, missing_keys, overlaid
from .keys import HORIZON_KEYS, SETTINGS, THICKNESS, ZONE_DEFAULTS, ZONE_KEYS
from .scenario import CheckedScenario, missing
from .soil_table import SoilTable

Rows = list[dict[str, Any]]
_NUMBERS = (*ZONE_KEYS, "catchment_m")
_UNUSED = (
    ("antecedent_mm_day", "water_table_m is given", lambda zone: "water_table_m" in zone),
    ("max_suction_kpa", "there is no water_table_m", lambda zone: "water_table_m" not in zone),
    ("bedrock_ks_m_s", "the base is not bedrock", lambda zone: zone["base"] != "bedrock"),
    ("air_entry_ratio", "the conductivity is plain vgm", lambda zone: zone["conductivity"] == "vgm"),
    ("conductivity_exponent", "the conductivity is not power", lambda zone: zone["conductivity"] != "power"),
    ("n", "the retention model is not van_genuchten", lambda zone: zone["retention"] != "van_genuchten"),
    ("pore_size_index", "the retention model is not brooks_corey", lambda zone: zone["retention"] != "brooks_corey"),
    ("fx_b", "the retention model is not fredlund_xing", lambda zone: zone["retention"] != "fredlund_xing"),
)


def varying_keys(checked: CheckedScenario) -> list[str]:
    """The keys that a raster or the depth rule sets cell by cell."""
    return [
        key
        for key, value in checked.values.items()
        if SETTINGS[key].kind == "ground" and isinstance(value, Source | dict)
    ]


def zone_table(checked: CheckedScenario, warnings: list[str]) -> SoilTable:
    """Each zone's horizons as they are stated. Without zones, neither the table nor its one zone has a name."""
    table = class_table(checked, "zones", warnings)
    if table and checked.horizons:
        raise InputError(
            "{checked} has both [[soil.horizon]] and a table. Give the horizons as rows of {table}.",
            checked=checked.name,
            table=table.name,
        )
    if not checked.values.keys() & {"sand", "clay"}:
        return table or SoilTable("", {"": checked.horizons or [{}]})
    if "zones" in checked.values or checked.horizons:
        raise InputError(
            "In {checked}, sand and clay give the zones. Leave out zones and horizons, or those two.",
            checked=checked.name,
        )
    for key in ("sand", "clay"):
        checked.require(key, "A texture class needs both sand and clay.")
    table = table or SoilTable("The texture classes", {name: [{}] for name in TEXTURES})
    table.zones = zones = {class_name(name): rows for name, rows in table.zones.items()}
    table.spreads = {class_name(name): rows for name, rows in table.spreads.items()}
    if not checked.values.keys() & {"preset", "family"}:
        for name in zones.keys() & set(TEXTURES):
            zones[name] = [overlaid({"preset": name}, row) for row in zones[name]]
    return table


def read_ground(checked: CheckedScenario, warnings: list[str]) -> GroundModel:
    """Gather and check every zone's values.

    A key in the scenario wins over the table, and that over what [assumed] has for the zone.
    """
    source = zone_table(checked, warnings)
    table = source.name
    stated = {key: checked.values[key] for key in _NUMBERS if key in checked.values}
    problems = Problems()
    zones, assumed = {}, {}
    for name, rows in source.zones.items():
        fallback = _unstated(checked.assumed.get("zone", {}).get(name, {}), rows, stated)
        derived = checked.assumed.get("as_derived", {}).get(name, {})
        assumed[name] = [*checked.assumed_keys, *(key for key in fallback if key in derived)]
        if "cover_legend" in checked.values and not checked.values.keys() & {"cover_table", "root_cohesion_kpa"}:
            assumed[name].append("root_cohesion_kpa")
        with problems.collect("table" if table else "family"):
            zones[name] = _zone(
                rows,
                stated,
                fallback,
                checked,
                Message("{table}, zone {name}", table=table, name=name) if table else checked.name,
            )
    problems.raise_any()
    soils = {name: [overlaid(zone, own) for own in zone.get("horizons", [{}])] for name, zone in zones.items()}
    _check_complete(checked, soils, table)
    _advise(checked, [soil for horizons in soils.values() for soil in horizons], warnings)

    varying = varying_keys(checked)
    constants = {
        name: {key: value for key, value in zone.items() if key not in varying} for name, zone in zones.items()
    }
    shallowest = checked.get("shallowest_slip_m")
    ground = GroundModel(constants, shallowest, checked.families, assumed, source.spreads, tuple(source.notes))
    if not checked.faulty & set(_NUMBERS):  # what is missing for that reason would only cause false alarms
        # A raster's values are checked when it is read; here they stand as ones that can cause no fault.
        harmless = {"water_table_m": 1.0, "antecedent_mm_day": 1.0, "bedrock_ks_m_s": 1.0}
        ground.check(
            Cells(np.arange(len(zones)), {key: np.full(len(zones), harmless.get(key, np.nan)) for key in varying})
        )
    return ground


def _unstated(assumed: dict[str, Any], rows: Rows, stated: dict[str, Any]) -> dict[str, Any]:
    """Those of a zone's assumed values that some horizon has no other value for."""

    def is_needed(key: str, row: dict[str, Any]) -> bool:
        own = {name: value for name, value in (stated | row).items() if not (name == "family" and is_label(value))}
        return key not in own and key in overlaid(assumed, own)

    return {key: value for key, value in assumed.items() if any(is_needed(key, row) for row in rows)}


def is_label(family: str) -> bool:
    """Whether `family` is a USCS symbol that no family was measured on. Such a soil takes its curve from a preset."""
    return class_name(family) in USCS and family.lower() not in BY_SYMBOL


def _zone(
    rows: Rows, stated: dict[str, Any], assumed: dict[str, Any], checked: CheckedScenario, place: str
) -> dict[str, Any]:
    """The values of a whole column, with those of its horizons under "horizons" if it has several."""
    rows, stated = [dict(row) for row in rows], dict(stated)
    for values, where in [(stated, checked.name), *((row, place) for row in rows)]:
        if is_label(values.get("family", "")) and "preset" in (*values, *stated, *assumed):
            del values["family"]
        for rivals in (DENSITY_KEYS, ("family", "preset")):
            if len(both := [key for key in rivals if key in values]) > 1:
                raise InputError(
                    "{where} gives both {both} and {other_both}. Keep one of them.",
                    where=where,
                    both=both[0],
                    other_both=both[1],
                )
        if "family" in values:
            try:
                values["family"] = family_name(values["family"], all_families(checked.families))
            except InputError as error:
                raise InputError(placed(where, error)) from None
    thicknesses = [row.get(THICKNESS.key, 0) for row in rows]
    if not all(thicknesses[:-1]):
        raise InputError(placed(place, "every horizon but the last needs its thickness_m."))
    zone: dict[str, Any] = {"soil_depth_m": sum(thicknesses)} if thicknesses[-1] else {}
    for key in (key for key in ZONE_KEYS if key not in HORIZON_KEYS):
        if len(given_values := {row.pop(key) for row in rows if key in row}) > 1:
            raise InputError(
                placed(place, Message("{key} belongs to the whole column, but differs between its horizons.", key=key))
            )
        if given_values:
            zone |= {key: given_values.pop()}
    zone = ZONE_DEFAULTS | overlaid(assumed, zone | stated)
    for row in rows:
        merged = overlaid(zone, row)
        weights = PRESETS[merged["preset"]].values if "preset" in merged else {}
        row |= {
            key: weights[key]
            for key in ("unit_weight_kn_m3", "specific_gravity")
            if key in weights and key not in {*stated, *row}
        }
    if len(rows) > 1:
        return zone | {"horizons": rows}
    return overlaid(zone, {key: value for key, value in rows[0].items() if key != THICKNESS.key})


def _check_complete(checked: CheckedScenario, soils: dict[str, Rows], table: str) -> None:
    lacking: dict[tuple[str, str], list[str]] = defaultdict(list)
    families = all_families(checked.families)
    for name, horizons in soils.items():
        for number, soil in enumerate(horizons, 1):
            for key, why in missing_keys(soil, families, checked.faulty).items():
                own = len(horizons) > 1 and key in HORIZON_KEYS
                lacking[key, why].append(
                    Message("{name} horizon {number}", name=name, number=number).strip() if own else name
                )
    found: dict[str, str] = {}
    for (key, why), names in lacking.items():
        where = listing(dict.fromkeys(names))
        in_table = table and (SETTINGS[key].section == "soil" or len(set(names)) < len(soils))
        if in_table:
            place: str = Message("{table}, zone {where}", table=table, where=where)
        elif "horizon" in where:
            place = f"{checked.name}, {where}"
        else:
            place = checked.place(key)
        found[placed(place, missing(key, why))] = key
    if found:
        raise InputError(*found, keys=found)


def _advise(checked: CheckedScenario, soils: Rows, warnings: list[str]) -> None:
    for key, reason, unused in _UNUSED:
        if key in checked.values and all(map(unused, soils)):
            warnings.append(Message("{key} is not used, because {reason}.", key=key, reason=reason))
    if unused_units := [key for key in checked.units if key not in varying_keys(checked)]:
        warnings.append(
            Message(
                "[units] is not used for {unused_units}, because it holds only for rasters.",
                unused_units=listing(unused_units),
            )
        )
    plain = [
        soil for soil in soils if soil["retention"] == "van_genuchten" and soil["conductivity"] in ("vgm", "mualem")
    ]
    shapes = [soil.get("n", PRESETS[soil["preset"]].values["n"] if "preset" in soil else None) for soil in plain]
    if any(isinstance(n, float) and n < 1.5 for n in shapes):
        warnings.append('With n below 1.5, plain VGM conductivity overstates safety. "modified_vgm" avoids that.')
    if any(soil["retention"] == "fredlund_xing" for soil in soils):
        warnings.append(
            "Fredlund and Xing's curve has no residual water, so all the water in a dry soil counts toward its suction "
            "stress. That gives a higher FS in dry soil than the other models do."
        )
