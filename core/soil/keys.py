"""The keys of a scenario's [soil]."""

from ..setting import Setting, by_key
from .cover import LEGENDS, ROOTS_KPA
from .presets import PRESETS

SOIL_SETTINGS = by_key(
    Setting("soil", "zones", "file", "Zones", "A raster or polygons that say which soil lies where.", layer="areas"),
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
    Setting(
        "soil", "vegetation", "choice", "Vegetation",
        "What grows on the whole site, in place of a map. It gives a typical root cohesion.", choices=tuple(ROOTS_KPA),
    ),
    Setting("soil", "cover", "file", "Land cover", "A raster or polygons of vegetation classes.", layer="areas"),
    Setting("soil", "cover_field", "text", "Cover field", "The polygons' field that names the class."),
    Setting(
        "soil", "cover_table", "file", "Cover table",
        "A row for each class, with a column cover and any of root_cohesion_kpa, root_depth_m and surcharge_kpa.",
    ),
    Setting(
        "soil", "cover_legend", "choice", "Cover legend",
        "In place of a cover table: whose codes the land cover has. Each class gets a typical root cohesion.",
        choices=tuple(LEGENDS),
    ),
    Setting(
        "soil", "change", "file", "Change to the ground",
        "Polygons within which their own fields win: cover, such as bare for a felling, or any number of the soil, "
        "such as surcharge_kpa.", advanced=True, layer="vector",
    ),
    Setting(
        "soil", "sand", "file", "Sand", "A raster, in percent or g/kg. With clay, it makes each texture class a zone.",
        advanced=True, layer="raster",
    ),
    Setting("soil", "clay", "file", "Clay", "A raster in the same unit as the sand.", advanced=True, layer="raster"),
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
        "soil", "root_depth_m", "ground", "Root depth", "How deep roots hold. The default is assumed.",
        "m", 0, 20, 2.0, advanced=True, aliases="root_depth",
    ),
    Setting(
        "soil", "seismic_kh", "ground", "Earthquake kh",
        "A steady level force down the slope, as a share of the weight, that stands for an earthquake. It leaves the "
        "pore pressures as they are.", "", 0, 1, 0.0, advanced=True, aliases="kh k_h seismic_coefficient",
    ),
    Setting(
        "soil", "surcharge_kpa", "ground", "Surcharge", "Load on the surface, such as trees.",
        "kPa", 0, 500, 0.0, advanced=True, aliases="surcharge",
    ),
)  # fmt: skip
