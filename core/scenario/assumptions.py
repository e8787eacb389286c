"""Filling in what a scenario leaves out with typical ground. Whatever the user states wins.

A screening's scenario lists the assumed values among the others, and records them under [assumed]. When it is read
again they are taken out, unless they have been edited, and derived anew.
"""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ..errors import InputError
from ..rain.spatial import POSITION, SOURCE
from ..soil.cover import ROOTS_KPA
from ..soil.presets import PRESETS
from ..soil.typical import TYPICAL_SOILS, UNKNOWN_COVER_KPA, UNKNOWN_DEPTH, UNKNOWN_SOIL, TypicalSoil, class_name
from ..soil.void_ratio import BY_SYMBOL
from ..terrain.depth import DepthByCurvature
from .ground import RUN_ON, SOIL_KEYS, Cells, GroundModel, all_families, missing_keys, overlaid
from .keys import HORIZON_KEYS, THICKNESS, ZONE_DEFAULTS, ZONE_KEYS
from .scenario import CheckedScenario
from .zones import Rows, is_label, zone_table

# All assumed. They leave hollows wetter than ridges at the start, but not so full that the storm adds nothing.
_ANTECEDENT_MM_DAY = 1.0
_MAX_CATCHMENT_M = 500.0
_USUAL_MM_DAY = ZONE_DEFAULTS["antecedent_mm_day"]


def stated_values(values: Mapping[str, Any], assumed: Mapping[str, Any]) -> dict[str, Any]:
    """The values of a screening that are the user's: all that differ from what its [assumed] records."""
    stated = _edited(values, assumed)
    # Release 0.2 kept one word for the land cover only as the root cohesion that it gave.
    roots = assumed.get("root_cohesion_kpa", UNKNOWN_COVER_KPA)
    if roots != UNKNOWN_COVER_KPA and not values.keys() & {"vegetation", "cover"}:
        stated |= next(({"vegetation": kind} for kind, kpa in ROOTS_KPA.items() if kpa == roots), {})
    return stated


def _edited(values: Mapping[str, Any], assumed: Any) -> dict[str, Any]:
    return {
        key: value for key, value in values.items() if not isinstance(assumed, Mapping) or assumed.get(key) != value
    }


def without_assumed(checked: CheckedScenario) -> CheckedScenario:
    """What the user stated. Of the values under [assumed.zone.NAME], that is those which have been edited."""
    if not checked.assumed:
        return checked
    stated = checked.changed({})
    stated.values = stated_values(checked.values, checked.assumed)
    stated.uncertainty = _edited(checked.uncertainty, checked.assumed.get("uncertainty", {}))
    stated.assumed = {}
    if by_zone := checked.assumed.get("zone"):
        derived = checked.assumed.get("as_derived")
        if derived is None:  # release 0.2 kept no second copy
            derived = with_typical_ground(with_vegetation(stated)).assumed.get("as_derived", {})
        edited = {name: _edited(values, derived.get(name, {})) for name, values in by_zone.items()}
        stated.assumed = {"zone": {name: values for name, values in edited.items() if values}, "as_derived": {}}
    return stated


def with_vegetation(checked: CheckedScenario) -> CheckedScenario:
    """Add the root cohesion that is typical of the stated vegetation, unless a number or a map is given."""
    if "vegetation" not in checked.values or checked.values.keys() & {"root_cohesion_kpa", "cover"}:
        return checked
    return checked.assuming({"root_cohesion_kpa": ROOTS_KPA[checked.values["vegetation"]]})


def with_typical_ground(checked: CheckedScenario) -> CheckedScenario:
    """The stated scenario with all that a run needs of the ground. One that lacks nothing comes back as it is."""
    try:
        table = zone_table(checked, [])
    except InputError:  # it is reported when the site is opened
        return checked
    stated = {key: value for key, value in checked.values.items() if key in ZONE_KEYS}
    edited = checked.assumed.get("zone", {})
    typical = {name: _typical_zone(name, rows, stated, checked) for name, rows in table.zones.items()}
    if not any(typical.values()):
        return checked
    shared: dict[str, Any] = {"max_catchment_m": _MAX_CATCHMENT_M}
    if all("soil_depth_m" in values for values in typical.values()):
        shared["soil_depth_m"] = UNKNOWN_DEPTH
        for values in typical.values():
            del values["soil_depth_m"]
    if not table.name:
        shared |= typical[""]
    filled = checked.assuming(
        {key: value for key, value in shared.items() if key not in {*checked.values, *checked.faulty}}
    )
    if table.name:
        by_zone = {name: values | edited.get(name, {}) for name, values in typical.items()}
        filled.assumed["zone"] = {name: values for name, values in by_zone.items() if values}
        filled.assumed["as_derived"] = {name: values for name, values in typical.items() if values}
    return filled


def stating(stated: CheckedScenario, keys: Collection[str]) -> CheckedScenario:
    """Add the typical values of `keys` as if the user had stated them, for an analysis that is about to replace them.

    What is typical of the other keys can depend on whether these are stated, and must be the same afterwards.
    """
    typical = with_typical_ground(with_vegetation(stated))
    found = stated.changed({key: typical.values[key] for key in typical.assumed_keys if key in keys})
    if by_zone := typical.assumed.get("zone"):
        edited = stated.assumed.get("zone", {})
        own = {
            name: {key: value for key, value in values.items() if key in keys or key in edited.get(name, {})}
            for name, values in by_zone.items()
        }
        found.assumed = {"zone": own, "as_derived": {}}
    return found


def _typical_zone(name: str, rows: Rows, stated: dict[str, Any], checked: CheckedScenario) -> dict[str, Any]:
    """The values that one zone lacks. A layered zone is typical of its lowest horizon, where slips mostly are."""
    whole_column = {key: value for row in rows for key, value in row.items() if key not in HORIZON_KEYS}
    edited = checked.assumed.get("zone", {}).get(name, {})
    horizons = [overlaid(edited, overlaid(whole_column | stated, row)) for row in rows]
    if THICKNESS.key in rows[-1]:  # the depth is their sum
        horizons = [{"soil_depth_m": 0} | horizon for horizon in horizons]
    soil = _class_of(horizons[-1], name)
    found: dict[str, Any] = {}
    for horizon in horizons:
        found |= _typical_horizon(horizon, soil, checked)
    if not found:
        return {}
    last = horizons[-1]
    if "cohesion_kpa" in found and "root_cohesion_kpa" not in last and "cover" not in checked.values:
        found["root_cohesion_kpa"] = UNKNOWN_COVER_KPA  # a stated cohesion may have the roots in it already
    if not last.keys() & {"antecedent_mm_day", "water_table_m"} and "state" not in checked.values:
        found["antecedent_mm_day"] = typical_antecedent_mm_day(last | found)
    return found


def _class_of(horizon: dict[str, Any], zone_name: str) -> TypicalSoil:
    """The typical soil that a horizon's family or USCS symbol, its preset, or the name of its zone points to."""
    names = (class_name(name) for name in (horizon.get("family", ""), horizon.get("preset", ""), zone_name))
    return next((TYPICAL_SOILS[name] for name in names if name in TYPICAL_SOILS), UNKNOWN_SOIL)


def _typical_horizon(horizon: dict[str, Any], soil: TypicalSoil, checked: CheckedScenario) -> dict[str, Any]:
    families = all_families(checked.families)
    own = ZONE_DEFAULTS | horizon
    if is_label(family := own.pop("family", "")):
        family = ""
    elif family:
        own["family"] = family = BY_SYMBOL.get(family.lower(), family)
    lacking = set(missing_keys(own, families, checked.faulty))
    found: dict[str, Any] = {}
    if "void_ratio" in lacking and family in families:
        found["void_ratio"] = round(sum(families[family].tested) / 2, 2)
    elif lacking & {"family", "theta_s", "theta_r", "air_entry_kpa", "n"} and not family and "preset" not in own:
        found["preset"] = soil.preset
    # A texture's own ks is that of a small sample. It is kept only for a user who has given the whole strength too.
    only_a_texture = own.get("preset") in TYPICAL_SOILS and lacking & {"cohesion_kpa", "friction_deg"}
    if "ks_m_s" in lacking or (only_a_texture and "ks_m_s" not in own):
        found["ks_m_s"] = soil.ks_m_s
    plane_depth = float(DepthByCurvature(**UNKNOWN_DEPTH).depth_m(np.zeros(1))[0])
    values = {"cohesion_kpa": soil.cohesion_kpa, "friction_deg": soil.friction_deg, "soil_depth_m": plane_depth}
    return found | {key: float(value) for key, value in values.items() if key in lacking}


def typical_antecedent_mm_day(horizon: Mapping[str, Any]) -> float:
    """The assumed steady rain before the storm.

    It is less for a soil of low conductivity, which drains less and would otherwise be saturated before the storm
    began.
    """
    ks = horizon.get("ks_m_s", PRESETS[horizon["preset"]].values["ks_m_s"] if "preset" in horizon else None)
    if not isinstance(ks, float):
        return _ANTECEDENT_MM_DAY
    return float(f"{_ANTECEDENT_MM_DAY * min(ks / UNKNOWN_SOIL.ks_m_s, 1):.1g}")


def ordinary_start(ground: GroundModel, cells: Cells) -> Cells:
    """The same cells in ordinary weather, however wet the scenario's own start is, and without an earthquake.

    That is the steady state under the default antecedent rain, or under the typical one where the soil is assumed. A
    column that has no way out for water has no steady state, and gets a water table at its base.
    """
    rain_mm_day = [
        typical_antecedent_mm_day(zone) if SOIL_KEYS & set(ground.assumed.get(name, ())) else _USUAL_MM_DAY
        for name, zone in ground.zones.items()
    ]
    start = {
        "antecedent_mm_day": np.take(rain_mm_day, cells.zone),
        "water_table_m": np.where(ground.is_closed(cells), ground.top.value(cells, "soil_depth_m"), np.nan),
    }
    of_the_event = (SOURCE, *POSITION, RUN_ON, "seismic_kh")
    return Cells(cells.zone, {key: values for key, values in cells.values.items() if key not in of_the_event} | start)


def steady_start_mm_day(checked: CheckedScenario) -> float | None:
    """The steady rain that the ground starts from. None if the user has stated the start in another way, or has asked
    for no warm-up: rain before the storm could then leave it drier than was stated."""
    rows = [row for rows in zone_table(checked, []).zones.values() for row in rows]
    in_zones = any(row.keys() & {"water_table_m", "antecedent_mm_day"} for row in rows)
    if in_zones or checked.values.keys() & {"water_table_m", "state"} or checked.get("warm_up_days") == 0:
        return None
    steady = checked.get("antecedent_mm_day")
    return steady if isinstance(steady, float) else None
