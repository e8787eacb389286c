"""The keys of a section's file. Those of the soil and the water are the scenario's."""

from dataclasses import replace

from ...scenario.keys import COVER_KEYS, HORIZON_KEYS
from ...scenario.keys import SETTINGS as SCENARIO_SETTINGS
from ...setting import Setting, by_key

TOP_KEYS = ("title", "free_surface", "unknowns", "drops", "exit_depth_m")
SOIL_KEYS = (*HORIZON_KEYS, *COVER_KEYS)
START_KEYS = ("antecedent_mm_day", "water_table_m")
# The keys of each table but [rain], which has all of a scenario's.
TABLE_KEYS = {
    "slip": (
        "method", "search", "circle", "line", "between", "shallowest_slip_m", "crack_depth_m", "crack_water_m",
        "seismic_kh",
    ),
    "water": (*START_KEYS, "pressures", "max_suction_kpa", "ru"),
    "output": ("every_h",),
}  # fmt: skip
# For each kind of part: the keys that it needs, and those that it may have.
PART_KEYS = {
    "layer": (("polygon",), ("kx_m_s", "kz_m_s", "dip_deg", *SOIL_KEYS, "ru")),
    "head": (("line", "head_m"), ()),
    "wall": (("line",), ()),
    "structure": ((), ("polygon", "line", "unit_weight_kn_m3")),
    "seepage": (("line",), ()),
    "recharge": (("line",), ("rain_mm_day",)),
    "leak": (("line", "ks_m_s"), ()),
    "piezometric": (("line",), ("layers",)),
    "surcharge": (("line", "surcharge_kpa"), ()),
}

_BORROWED = (*SOIL_KEYS, *START_KEYS, "max_suction_kpa", "every_h", "shallowest_slip_m", "seismic_kh")
SETTINGS = by_key(
    *(
        replace(each, kind="number") if each.kind == "ground" else each
        for each in map(SCENARIO_SETTINGS.__getitem__, _BORROWED)
    ),
    # A section may also hold rock, undrained clay and heavy loads.
    replace(SCENARIO_SETTINGS["cohesion_kpa"], kind="number", high=1500),
    replace(SCENARIO_SETTINGS["friction_deg"], kind="number", low=0),
    replace(SCENARIO_SETTINGS["surcharge_kpa"], kind="number", high=5000),
    *(Setting("", key, "text", "", "") for key in ("title", "name", "layers", "pressures")),
    Setting("", "free_surface", "flag", "", ""),
    Setting("", "unknowns", "integer", "", "", "", 100, 2e6),
    Setting("", "drops", "integer", "", "", "", 2, 100),
    Setting("", "exit_depth_m", "number", "", "", "m", 1e-3, 100),
    *(Setting("", key, "number", "", "", "m/s", 1e-14, 10) for key in ("kx_m_s", "kz_m_s", "ks_m_s")),
    Setting("", "dip_deg", "number", "", "", "°", -90, 90),
    Setting("", "head_m", "number", "", "", "m", -12_000, 12_000),
    Setting("", "rain_mm_day", "number", "", "", "mm/day", 0, 5000),
    Setting("", "ru", "number", "", "", "", 0, 1, aliases="r_u pore_pressure_ratio"),
    Setting("", "method", "choice", "", "", choices=("spencer", "bishop")),
    Setting("", "search", "choice", "", "", choices=("any", "circles")),
    *(Setting("", key, "number", "", "", "m", 0, 100) for key in ("crack_depth_m", "crack_water_m")),
)
