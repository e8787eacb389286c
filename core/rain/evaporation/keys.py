"""The keys of a scenario's [evaporation]. Those that other sections have too are spelled shorter in the file."""

from ...setting import Setting, by_key

MOST_MM_DAY = 25

EVAPORATION_SETTINGS = by_key(
    Setting(
        "evaporation", "evaporation_column", "text", "Evaporation column",
        "The column that holds the potential evaporation, in mm for each row unless its name has a unit.",
        spelling="column",
    ),
    Setting(
        "evaporation", "potential_mm_day", "numbers", "Potential evaporation",
        "In place of a column: one value, or twelve from January on.", "mm/day", 0, MOST_MM_DAY,
    ),
    Setting(
        "evaporation", "temperature_column", "text", "Temperature column",
        "In place of either: the column of mean air temperature, for Oudin's formula.",
    ),
    Setting(
        "evaporation", "evaporation_file", "file", "Weather file", "Holds that column. By default the rain file.",
        spelling="file",
    ),
    Setting(
        "evaporation", "latitude_deg", "number", "Latitude", "For the temperature. By default the DEM's.", "°", -90, 90,
    ),
    Setting(
        "evaporation", "evaporation_factor", "number", "Crop factor",
        "Multiplies the potential. More evaporation makes slopes look safer.", "", 0, 2, 0.8, spelling="factor",
    ),
    Setting(
        "evaporation", "surface_share", "number", "Surface share",
        "The share that is asked of the surface. Roots are asked for the rest.", "", 0, 1, 0.1,
    ),
    Setting(
        "evaporation", "surface_column", "text", "Surface column",
        "In place of that share: the column that holds the surface's part of the potential.", advanced=True,
    ),
    Setting(
        "evaporation", "uptake_depth_m", "number", "Depth of uptake", "How deep roots draw water.", "m", 0.02, 20, 0.5,
    ),
    Setting(
        "evaporation", "during_rain", "flag", "Also during rain", "Keeps evaporation up while rain falls.",
        default=False,
    ),
)  # fmt: skip

EVAPORATION_KEYS = tuple(EVAPORATION_SETTINGS)
EVAPORATION_SOURCES = ("evaporation_column", "potential_mm_day", "temperature_column")
