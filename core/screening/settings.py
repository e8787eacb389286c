"""Every key of a scenario, described once. Validation, the forms and the reference page all read this."""

import math
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..limits import MOST_STORM_HOURS
from ..soil.presets import PRESETS

Kind = Literal["ground", "number", "integer", "flag", "choice", "name", "text", "file", "moment"]

# What a value in the wrong unit would be multiplied by, for each unit that a key has.
_MISTAKES = {
    "kPa": ((1e-3, "Is it in Pa?"),),
    "m": ((1e-2, "Is it in cm?"), (1e-3, "Is it in mm?")),
    "m/s": ((1 / 3.6e6, "Is it in mm/h or cm/day?"),),
    "°": ((180 / math.pi, "Is it in radians, or a tangent?"),),
    "kN/m³": ((1e-3, "Is it in N/m³ or kg/m³?"), (9.81, "Is it in g/cm³?")),
    "g/cm³": ((1e-3, "Is it in kg/m³?"), (1 / 9.81, "Is it in kN/m³?")),
    "m³/m³": ((1e-2, "Is it in percent?"),),
}


@dataclass(frozen=True)
class Setting:
    """A key. The kind "ground" is a number or a raster's path, and a "name" is a choice that users can add to."""

    section: str
    key: str
    kind: Kind
    label: str
    help: str
    unit: str = ""
    low: float = 0
    high: float = math.inf
    default: float | str | bool | None = None
    choices: tuple[str, ...] = ()
    advanced: bool = False
    aliases: str = ""  # what a soil table's header may call it

    @property
    def range(self) -> str:
        return f"{self.low:g} to {self.high:,.10g}"

    def check(self, value: float, place: str) -> None:
        """Raise the input error for a number out of range. `place` says where it was given."""
        if not self.low <= value <= self.high:
            raise InputError(f"{place}: {self.key} is {value:g}; {self.complaint(value)}")

    def complaint(self, value: float) -> str:
        hints = (hint for factor, hint in _MISTAKES.get(self.unit, ()) if self.low <= value * factor <= self.high)
        return f"it must be {self.range}{' ' * (self.unit not in ('', '°'))}{self.unit}. {next(hints, '')}".strip()


_ALL = (
    Setting("terrain", "dem", "file", "DEM", "Ground heights. It sets the grid of the results."),
    Setting(
        "terrain", "soil_depth_m", "ground", "Soil depth",
        "Vertical depth to the base of the soil. For horizons it defaults to their sum.",
        "m", 0, 100, aliases="depth soil_depth zmax",
    ),
    Setting(
        "terrain", "area", "file", "Study area", "Polygons, or a raster that is not zero, where results are wanted.",
    ),
    Setting(
        "terrain", "crs", "text", "CRS", "The coordinate system of files that carry none, such as EPSG:5186.",
        advanced=True,
    ),
    Setting(
        "terrain", "elevation_unit", "choice", "Height unit",
        "The unit of the DEM's heights. By default, what the file says, or else the unit of its CRS.",
        choices=("m", "ft", "cm", "dm"), advanced=True,
    ),
    Setting(
        "terrain", "slope_deg", "ground", "Slope", "Replaces the slope derived from the DEM.",
        "°", 0, 90, advanced=True,
    ),
    Setting(
        "terrain", "catchment_m", "ground", "Specific catchment",
        "Upslope area per width of contour. Replaces that derived from the DEM.", "m", 0.01, 1e12, advanced=True,
    ),
    Setting("soil", "zones", "file", "Zones", "A raster or polygons that say which soil lies where."),
    Setting("soil", "zone_field", "text", "Zone field", "The polygons' field that names the zone."),
    Setting("soil", "table", "file", "Soil table", "A row for each zone, with a column zone and any soil keys."),
    Setting(
        "soil", "preset", "choice", "Preset", "A published soil's curve and ks. It gives no strength.",
        choices=tuple(PRESETS), aliases="texture texture_class",
    ),
    Setting(
        "soil", "family", "name", "Soil family",
        "Estimates the retention curve from the void ratio: granite (SC, weathered), sandy (SM), cohesive (MH, CL, "
        "ML), one of those USCS symbols, or a family of your own.",
        choices=("granite", "sandy", "cohesive"), aliases="soil_family uscs",
    ),
    Setting(
        "soil", "void_ratio", "ground", "Void ratio", "Volume of pores over volume of solids.",
        "", 0.1, 5, aliases="e e0",
    ),
    Setting(
        "soil", "ks_m_s", "ground", "Conductivity ks", "Saturated hydraulic conductivity.",
        "m/s", 1e-12, 0.1, aliases="ks ksat k_sat kf saturated_conductivity hydraulic_conductivity permeability",
    ),
    Setting(
        "soil", "cohesion_kpa", "ground", "Cohesion", "Effective cohesion c'.",
        "kPa", 0, 200, aliases="c cohesion effective_cohesion",
    ),
    Setting(
        "soil", "friction_deg", "ground", "Friction angle", "Effective angle of friction.",
        "°", 3, 70, aliases="phi φ ϕ friction friction_angle",
    ),
    Setting("soil", "cover", "file", "Land cover", "A raster or polygons of vegetation classes."),
    Setting("soil", "cover_field", "text", "Cover field", "The polygons' field that names the class."),
    Setting(
        "soil", "cover_table", "file", "Cover table",
        "A row for each class, with a column cover and any of root_cohesion_kpa, root_depth_m and surcharge_kpa.",
    ),
    Setting(
        "soil", "porosity", "ground", "Porosity", "Gives the void ratio, n / (1 - n).",
        "m³/m³", 0.1, 0.83, advanced=True,
    ),
    Setting(
        "soil", "dry_density_g_cm3", "ground", "Dry density", "Gives the void ratio, from the specific gravity.",
        "g/cm³", 0.3, 2.6, advanced=True, aliases="dry_density dry_bulk_density dry_unit_weight ρd γd",
    ),
    Setting(
        "soil", "retention", "choice", "Retention model", "The form of the retention curve.",
        default="van_genuchten", choices=("van_genuchten", "brooks_corey", "fredlund_xing", "gardner"), advanced=True,
    ),
    Setting(
        "soil", "theta_s", "ground", "Saturated θs", "Water content at saturation. By default e / (1 + e).",
        "m³/m³", 0.05, 0.95, advanced=True, aliases="θs theta_sat",
    ),
    Setting(
        "soil", "theta_r", "ground", "Residual θr", "Residual water content.",
        "m³/m³", 0, 0.6, advanced=True, aliases="θr theta_res",
    ),
    Setting(
        "soil", "air_entry_kpa", "ground", "Air entry",
        "van Genuchten's or Gardner's 1/α, Brooks and Corey's air entry, or Fredlund and Xing's a.",
        "kPa", 0.05, 1000, advanced=True, aliases="air_entry pb aev",
    ),
    Setting("soil", "n", "ground", "Shape n", "van Genuchten's n.", "", 1.01, 20, advanced=True, aliases="vg_n n_vg"),
    Setting(
        "soil", "pore_size_index", "ground", "Pore-size index λ", "Brooks and Corey's λ.",
        "", 0.02, 20, advanced=True, aliases="λ lambda",
    ),
    Setting(
        "soil", "fx_b", "ground", "Fredlund-Xing b", "The steepness of Fredlund and Xing's curve.",
        "", 0.2, 40, advanced=True,
    ),
    Setting("soil", "fx_c", "ground", "Fredlund-Xing c", "The shape of its dry end.", "", 0.01, 20, advanced=True),
    Setting(
        "soil", "fx_residual_kpa", "ground", "Fredlund-Xing hr", "Its suction at residual water content.",
        "kPa", 1, 1e6, advanced=True,
    ),
    Setting(
        "soil", "ks_void_ratio", "ground", "Void ratio of ks",
        "The void ratio at which ks was measured. If given, ks scales as e³/(1 + e).", "", 0.1, 5, advanced=True,
    ),
    Setting(
        "soil", "anisotropy", "ground", "Anisotropy", "Slope-parallel over normal conductivity, for lateral drainage.",
        "", 0.01, 1000, 1.0, advanced=True,
    ),
    Setting(
        "soil", "conductivity", "choice", "Conductivity model",
        "Modified or plain van Genuchten-Mualem, Mualem's integral, or a power of Se. Plain VGM overstates safety "
        "when n < 1.5. With another retention model, the default is that model's own.",
        default="modified_vgm", choices=("modified_vgm", "vgm", "mualem", "power"), advanced=True,
    ),
    Setting(
        "soil", "conductivity_exponent", "ground", "Power of Se",
        "For the power law: 3 after Irmay, 3.5 after Averjanov, 4 after Corey.", "", 1, 30, 3.5, advanced=True,
    ),
    Setting(
        "soil", "air_entry_ratio", "ground", "Air-entry ratio",
        "Where modified VGM leaves the van Genuchten curve, as a share of the air entry.",
        "", 0.02, 1, 0.02, advanced=True,
    ),
    Setting(
        "soil", "pore_connectivity", "ground", "Pore connectivity",
        "Mualem's l. Oh, Park and Kim advise -2.5 for Korean weathered soils.",
        "", -20, 20, 0.5, advanced=True, aliases="l",
    ),
    Setting(
        "soil", "unit_weight_kn_m3", "ground", "Unit weight",
        "A fixed unit weight. By default the soil grows heavier as it wets.",
        "kN/m³", 5, 30, advanced=True, aliases="gamma γ unit_weight uws",
    ),
    Setting(
        "soil", "specific_gravity", "ground", "Specific gravity", "Of the solids. Used without a unit weight.",
        "", 1.2, 5, 2.65, advanced=True, aliases="gs",
    ),
    Setting(
        "soil", "root_cohesion_kpa", "ground", "Root cohesion", "Added to the cohesion down to the root depth.",
        "kPa", 0, 200, 0.0, advanced=True, aliases="cr c_root root_cohesion",
    ),
    Setting(
        "soil", "root_depth_m", "ground", "Root depth", "How deep roots hold. By default, through the whole soil.",
        "m", 0, 20, advanced=True, aliases="root_depth",
    ),
    Setting(
        "soil", "surcharge_kpa", "ground", "Surcharge", "Load on the surface, such as trees.",
        "kPa", 0, 500, 0.0, advanced=True, aliases="surcharge",
    ),
    Setting(
        "water", "base", "choice", "Base",
        "What lies under the soil: bedrock, on which water perches; free drainage; or a water table that keeps its "
        "level.", default="bedrock", choices=("bedrock", "free", "water_table"),
    ),
    Setting(
        "water", "antecedent_mm_day", "ground", "Rain before",
        "The run starts from the steady state under this rain, unless a water table is given.", "mm/day", 0, 500, 2.0,
    ),
    Setting(
        "water", "water_table_m", "ground", "Water table",
        "Depth of the water table at the start. It may lie below the soil.",
        "m", 0, 1000, aliases="water_table depthwt groundwater groundwater_depth water_table_depth",
    ),
    Setting(
        "water", "lateral_drainage", "flag", "Lateral drainage",
        "Each cell sheds water downslope, so ridges drain and hollows stay wet.", default=True, advanced=True,
    ),
    Setting(
        "water", "max_suction_kpa", "ground", "Largest suction", "Limits the suction above the starting water table.",
        "kPa", 0, 1e5, advanced=True, aliases="max_suction",
    ),
    Setting(
        "water", "bedrock_ks_m_s", "ground", "Bedrock ks", "The most that bedrock lets through. At 0 it is sealed.",
        "m/s", 0, 0.1, 0.0, advanced=True, aliases="bedrock_ks",
    ),
    Setting("rain", "file", "file", "Rain file", "A gauge's record, as text or .xlsx."),
    Setting("rain", "start", "moment", "Start", "Where the storm begins in the record: a date and time, or hours."),
    Setting("rain", "end", "moment", "End", "Where it ends. A date alone includes that day."),
    Setting("rain", "column", "text", "Column", "The name or number of the rain's column.", advanced=True),
    Setting("rain", "station", "text", "Station", "Which station, if the file holds several.", advanced=True),
    Setting(
        "rain", "units", "text", "Units", "Such as mm, in, mm/h, in/h, m/s or 0.1 mm. It wins over the header.",
        advanced=True,
    ),
    Setting(
        "rain", "cumulative", "flag", "Running total",
        "Whether the values are a running total. By default this is worked out.", advanced=True,
    ),
    Setting(
        "rain", "tip_mm", "number", "Size of a tip", "For a gauge that logs its tips.", "mm", 0.001, 10, advanced=True,
    ),
    Setting(
        "rain", "date_order", "choice", "Date order", "For dates such as 01/02/2024 that can be read two ways.",
        choices=("dmy", "mdy", "ymd"), advanced=True,
    ),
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
        "solver", "nodes", "integer", "Nodes", "Nodes in each column. By default 16 to 256, chosen by depth and soil.",
        "", 5, 2001, advanced=True,
    ),
)  # fmt: skip

SETTINGS = {setting.key: setting for setting in _ALL}
SECTIONS = tuple(dict.fromkeys(setting.section for setting in _ALL))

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

# The keys that describe a column, and so may differ between zones; and those that may differ between horizons.
ZONE_KEYS = (
    "soil_depth_m",
    *(each.key for each in _ALL if each.section in ("soil", "water") and each.kind not in ("file", "text")),
)
HORIZON_KEYS = tuple(key for key in ZONE_KEYS if SETTINGS[key].section == "soil" and key not in COVER_KEYS)
TABLE_SETTINGS = {key: SETTINGS[key] for key in ZONE_KEYS} | {THICKNESS.key: THICKNESS}
DEPTH_RULE = {
    "gentle": SETTINGS["soil_depth_m"],
    "steep": SETTINGS["soil_depth_m"],
    "from_deg": SETTINGS["slope_deg"],
    "to_deg": SETTINGS["slope_deg"],
}
