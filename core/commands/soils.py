"""The flags of the soil commands. Each command's are described once, for the Processing algorithms too."""

from dataclasses import replace

from ..scenario.keys import SETTINGS
from ..setting import Setting

_FILE = Setting("soil", "file", "file", "Laboratory sheet", "Text or .xlsx.")
_DENSITY = [SETTINGS[key] for key in ("void_ratio", "porosity", "dry_density_g_cm3", "specific_gravity")]
_SHEET = [
    Setting("soil", "suction_unit", "text", "Suction unit", "kPa, cm, pF or another. By default, the header's."),
    Setting(
        "soil",
        "water",
        "choice",
        "Water content",
        "What the water column holds. By default, what its header says.",
        choices=("volumetric", "gravimetric", "saturation"),
    ),
]

# For each command: what it does, the options that it needs, and those that it may be given.
SOIL_COMMANDS: dict[str, tuple[str, list[Setting], list[Setting]]] = {
    "estimate": (
        "Estimate the retention curve from a void ratio, as JSON.",
        [replace(SETTINGS["family"], kind="text", choices=())],
        _DENSITY,
    ),
    "presets": ("List the published soils, with their sources and what they do not give, as JSON.", [], []),
    "fit": (
        "Fit the retention models to a laboratory sheet, and rank them, as JSON.",
        [_FILE],
        [
            Setting("soil", "model", "text", "Model", "vg, bc, fx or gardner. By default, the best."),
            Setting(
                "soil",
                "sample",
                "text",
                "Sample",
                "Which sample of a sheet that has several: its name, its number, or all for replicates.",
            ),
            Setting(
                "soil",
                "branch",
                "choice",
                "Branch",
                "Which branch of a sheet that has both.",
                choices=("drying", "wetting"),
            ),
            *_SHEET,
            *_DENSITY,
            Setting(
                "soil",
                "conductivity",
                "file",
                "Conductivity sheet",
                "Conductivity against suction, to fit ks and the pore connectivity.",
            ),
            Setting(
                "soil",
                "conductivity_unit",
                "text",
                "Conductivity unit",
                "m/s, cm/s, cm/day or another. By default, the header's.",
            ),
            Setting("soil", "into", "file", "Soil table to change", "A CSV soil table to put the result in."),
            Setting("soil", "zone", "text", "Zone", "The zone of that table."),
            Setting("soil", "horizon", "integer", "Horizon", "Which of the zone's rows, if it has several."),
        ],
    ),
    "family": (
        "Derive a family's relations from your own samples, as lines for a scenario.",
        [_FILE, Setting("soil", "name", "text", "Family name", "What scenarios will call it.")],
        _SHEET,
    ),
    "permeameter": (
        "Reduce permeameter readings to conductivity against suction, as CSV.",
        [
            _FILE,
            Setting("soil", "area_cm2", "number", "Sample area", "The sample's cross-section.", "cm²"),
            Setting("soil", "length_cm", "number", "Sample length", "The distance between the filters.", "cm"),
            Setting(
                "soil",
                "filter_thickness_cm",
                "text",
                "Filter thickness",
                "One value, or the inlet's and the outlet's with a semicolon between.",
                "cm",
            ),
            Setting("soil", "filter_k_cm_s", "text", "Filter conductivity", "One value or two.", "cm/s"),
            Setting("soil", "filter_air_entry_kpa", "text", "Filter air entry", "One value or two.", "kPa"),
        ],
        [],
    ),
    "filter": (
        "Suggest a permeameter filter for a range of suction, as JSON.",
        [
            Setting(
                "soil",
                "largest_suction_kpa",
                "number",
                "Largest suction",
                "The top of the range to be measured.",
                "kPa",
            )
        ],
        [],
    ),
}
