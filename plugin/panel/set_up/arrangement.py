"""Where each key stands in the form, and when it is shown."""

from collections.abc import Callable, Mapping
from typing import Any

from ....core.rain.evaporation.keys import EVAPORATION_SOURCES
from ....core.rain.keys import GAUGE_KEYS
from ....core.scenario.keys import COVER_KEYS, SETTINGS
from ...translation import tr

FIRST_SCREEN = "first"
_NAMED = {
    FIRST_SCREEN: ("dem",),
    "kind": ("preset", "family", "void_ratio"),
    "depth": ("soil_depth_m",),
    "measured": ("ks_m_s", "cohesion_kpa", "friction_deg"),
    "zones": ("zones", "zone_field", "table"),
    "vegetation": ("vegetation", "cover", "cover_field", "cover_table", "cover_legend", *COVER_KEYS, "change"),
    "rain": ("scale", "dry_tail_h"),
}

Values = Mapping[str, Any]


def soil_steps() -> dict[str, str]:
    """The titles of the soil's steps, from what most users know to what few do."""
    return {
        "kind": tr("1. What soil is it?"),
        "depth": tr("2. How deep is it?"),
        "measured": tr("3. What was measured?"),
        "zones": tr("4. Does it differ from place to place?"),
        "vegetation": tr("5. What grows on it?"),
        "water": tr("6. How wet was it before?"),
        "soil": tr("Advanced"),
    }


def other_settings() -> dict[str, str]:
    return {"terrain": tr("Terrain"), "rain": tr("Rain"), "evaporation": tr("Evaporation"), "output": tr("Output")}


def place_of(key: str) -> str:
    """Where a key stands in the form: FIRST_SCREEN, a step of the soil, or one of the other settings."""
    setting = SETTINGS[key]
    for place, keys in _NAMED.items():
        if key in keys:
            return place
    if setting.section == "rain" and not setting.advanced:
        return FIRST_SCREEN
    return "output" if setting.section == "solver" else setting.section


def _has(*keys: str) -> Callable[[Values], bool]:
    return lambda values: any(key in values for key in keys)


def _is(key: str, *choices: str) -> Callable[[Values], bool]:
    return lambda values: values.get(key, SETTINGS[key].default) in choices


def _in_a_zone_or(applies: Callable[[Values], bool]) -> Callable[[Values], bool]:
    """Widen a condition to any form with zones or a table, which may choose the model that the key belongs to."""
    return lambda values: "zones" in values or "table" in values or applies(values)


_has_record, _has_idf = _has("file", "gauges", "grid"), _has("idf", "idf_formula")
_dries = _has(*EVAPORATION_SOURCES)
_CONDITIONS: dict[str, Callable[[Values], bool]] = {
    **dict.fromkeys(("start", "end", "event", "warm_up_days", "dry_gap_h", *GAUGE_KEYS), _has_record),
    "column": lambda draft: _has_record(draft) or _is("shape", "curve")(draft),
    "units": _has("file", "gauges", "grid", "idf"),
    "depth_mm": lambda values: not _has_idf(values),
    "idf": lambda values: not values.keys() & {"depth_mm", "idf_formula"},
    "idf_formula": lambda values: not values.keys() & {"depth_mm", "idf"},
    "return_period_y": _has_idf,
    "peak_at": lambda values: (
        _is("shape", "triangular", "alternating_block")(values) or ("shape" not in values and _has_idf(values))
    ),
    "curve": _is("shape", "curve"),
    "cover_legend": _has("cover"),
    "vegetation": lambda values: "cover" not in values,
    "n": _in_a_zone_or(_is("retention", "van_genuchten")),
    "pore_size_index": _in_a_zone_or(_is("retention", "brooks_corey")),
    **dict.fromkeys(("fx_b", "fx_c", "fx_residual_kpa"), _in_a_zone_or(_is("retention", "fredlund_xing"))),
    "conductivity_exponent": _in_a_zone_or(_is("conductivity", "power")),
    "air_entry_ratio": _in_a_zone_or(_is("conductivity", "modified_vgm")),
    **dict.fromkeys(EVAPORATION_SOURCES, lambda values: not _dries(values)),
    **dict.fromkeys(("evaporation_factor", "surface_share", "uptake_depth_m", "during_rain"), _dries),
    "surface_column": _has("evaporation_column"),
    "evaporation_file": _has("evaporation_column", "temperature_column"),
    "latitude_deg": _has("temperature_column"),
    "channel_ha": lambda values: values.get("routing") is not False,
    "bedrock_ks_m_s": _in_a_zone_or(_is("base", "bedrock")),
}
CONDITIONAL_KEYS = tuple(_CONDITIONS)


def applies(key: str, values: Values) -> bool:
    """Whether a key's field is shown. One that has a value always is, so that nothing acts unseen."""
    return key in values or key not in _CONDITIONS or _CONDITIONS[key](values)
