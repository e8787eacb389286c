"""All the keys of a scenario. Validation, the forms and the reference page read them here."""

from typing import Any

from ..column.keys import WATER_SETTINGS
from ..limits import MOST_STORM_HOURS
from ..rain.evaporation.keys import EVAPORATION_SETTINGS
from ..rain.keys import RAIN_SETTINGS
from ..setting import Setting, by_key
from ..soil.keys import SOIL_SETTINGS
from ..terrain.keys import TERRAIN_SETTINGS

SCENARIO = "scenario.toml"  # in a screening's folder
_RUN_SETTINGS = by_key(
    Setting(
        "output", "every_h", "number", "Map every",
        "Time between saved maps. The least FS is looked for at least hourly all the same.",
        "h", 1 / 60 - 1e-4, MOST_STORM_HOURS, 1.0,
    ),
    Setting(
        "output", "shallowest_slip_m", "number", "Shallowest slip", "Slips are looked for from this depth down.",
        "m", 0.01, 100, 0.2, advanced=True,
    ),
    Setting(
        "output", "save_state", "flag", "Save the soil water",
        "Writes state.tif where the record ends, from which the next run can continue.",
        default=False, advanced=True,
    ),
    Setting(
        "solver", "nodes", "integer", "Nodes", "Nodes in each column. By default 16 to 256, chosen by depth and soil.",
        "", 5, 2001, advanced=True,
    ),
)  # fmt: skip

SETTINGS = TERRAIN_SETTINGS | SOIL_SETTINGS | WATER_SETTINGS | RAIN_SETTINGS | EVAPORATION_SETTINGS | _RUN_SETTINGS
SECTIONS = tuple(dict.fromkeys(setting.section for setting in SETTINGS.values()))
_SPELLED = {(setting.section, setting.name): key for key, setting in SETTINGS.items()}


def key_in(section: str, name: str) -> str:
    """The key that a scenario file means by that name there."""
    return _SPELLED.get((section, name), name)


THICKNESS = Setting(
    "soil",
    "thickness_m",
    "number",
    "Thickness",
    "Of a horizon. The last reaches to the soil depth.",
    "m",
    0.02,
    100,
    aliases="thickness",
)
MOST_HORIZONS = 4

COVER_KEYS = ("root_cohesion_kpa", "root_depth_m", "surcharge_kpa")
# Each map of classes, with the keys of its field and its table.
CLASS_MAPS = {"zones": ("zone_field", "table"), "cover": ("cover_field", "cover_table")}

_SITE_WIDE = ("vegetation", "cover_legend", "routing", "channel_ha", "seismic_kh")
# The keys that describe a column, and so may differ between zones; and those that may differ between horizons.
ZONE_KEYS = (
    "soil_depth_m",
    *(
        each.key
        for each in SETTINGS.values()
        if each.section in ("soil", "water") and each.kind not in ("file", "text") and each.key not in _SITE_WIDE
    ),
)
ZONE_DEFAULTS: dict[str, Any] = {key: SETTINGS[key].default for key in ZONE_KEYS if SETTINGS[key].default is not None}
HORIZON_KEYS = tuple(key for key in ZONE_KEYS if SETTINGS[key].section == "soil" and key not in COVER_KEYS)
TABLE_SETTINGS = {key: SETTINGS[key] for key in ZONE_KEYS} | {THICKNESS.key: THICKNESS}
