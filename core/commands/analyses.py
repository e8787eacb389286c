"""The commands that answer a question about storms, maps or sections. Each is described once, for the command line,
the Processing algorithms and the panel."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..rain.keys import DESIGN_KEYS, GAUGE_KEYS
from ..scenario.keys import SETTINGS
from ..translation import LANGUAGES
from .command import EXACT, OF_A_DEM, OF_A_GAUGE, RAIN, RESUMABLE, SOLVER, SOURCE, STORM, Command, keys, option
from .flags import flags_for
from .sensors import AT, DATE_ORDER, HOLD_OUT, SENSORS, SOIL_BOUNDS

_SCENARIO = replace(SOURCE, help="The scenario.")
_NAME_FIELD = option("name_field", "text", "Name field", "The field that names each feature.")
_RESULT = option("result", "file", "Result folder", "The folder that a run wrote.")
_INVENTORY = (
    option(
        "inventory",
        "file",
        "Inventory",
        "Mapped landslides: points, polygons, a raster, or a table with x and y.",
        layer="any",
    ),
    option(
        "landslide_field",
        "text",
        "Landslide field",
        "The field that is 1 for landslides and 0 for stable places. By default one called landslide, or the like. "
        "Give none if every feature is a landslide. For other codes, give those of the landslides: 2,3 for a raster, "
        "or FIELD=2,3.",
    ),
    option(
        "mapped_area", "file", "Mapped area", "Where landslides were looked for. By default everywhere.", layer="areas"
    ),
)
_TOLERANCE = option(
    "tolerance_m", "number", "Tolerance", "Every place takes the worst value within this distance.", "m", default=0.0
)
_BLOCK = option(
    "block_m",
    "number",
    "Block size",
    "The side of the squares that are held out. By default, a part of the inventory's width.",
    "m",
)
_SEED = option("seed", "integer", "Seed", "Another whole number gives other samples.", advanced=True)

_SCENARIO_OR_DEM = option(
    "source",
    "file",
    "DEM or scenario file",
    "A DEM or its tiles, a screening's folder, or a scenario that may leave out any of the ground.",
)
_MOVED_DEM = option(
    "dem",
    "file",
    "DEM",
    "For a raster of your own, or a result whose DEM has been moved.",
    advanced=True,
    layer="raster",
)
_FEATURES = option("features", "file", "Buildings or roads", "Points, lines or polygons.", layer="vector", repeats=True)
_MORE_FEATURES = (
    option(
        "features_2", "file", "More of them", "A second layer, such as the roads.", layer="vector", same_as="features"
    ),
    option(
        "features_3",
        "file",
        "Districts",
        "Polygons, for which the others are summed.",
        layer="vector",
        same_as="features",
    ),
)
_AT_RISK = (replace(_FEATURES, help="Those at risk are counted."), _MORE_FEATURES[0])
CHANGE = option(
    "change",
    "file",
    "Polygons of the change",
    "Their fields are keys of the ground, such as cover = bare for a felling, or surcharge_kpa for a load.",
    layer="vector",
)
AGAINST = option("against", "file", "Earlier result", "The folder, or the run.json, of the side that is before.")
_MIN_AREA = option(
    "min_area_m2",
    "number",
    "Smallest polygon",
    "Smaller patches join a worse class, or are enlarged. By default 400 for the zoning.",
    "m²",
)
_ZONING = (
    replace(_INVENTORY[0], help="Mapped landslides. The zones are then set to hold 75 and 90 % of them."),
    *(replace(each, advanced=True) for each in _INVENTORY[1:]),
    option(
        "zone_limits",
        "numbers",
        "Limits of the zones",
        "The probabilities from which ground is medium and high. By default an assumed 0.05, 0.4 for one storm.",
        advanced=True,
    ),
)
_LANGUAGE = option("language", "choice", "Language", "Of the page. By default English.", choices=LANGUAGES)
ANALYSES = {
    "screen": Command(
        "Screen a site",
        "Rank the ground for a storm, from as little as a DEM and the rain. What you do not give is typical, and is "
        "marked as assumed.",
        _SCENARIO_OR_DEM,
        (
            RAIN,
            *keys("depth_mm", "duration_h", "return_period_y", "area"),
            option(
                "soil",
                "text",
                "Soil",
                "A texture such as sandy_loam, a USCS class such as SM, or a family such as granite.",
            ),
            replace(
                SETTINGS["cover"],
                help="A map such as ESA WorldCover, CORINE, NLCD or MapBiomas, or a word such as forest.",
            ),
            *keys("cover_legend"),
            *OF_A_DEM,
            *keys("sand", "clay", "seismic_kh"),
            option(
                "bulk_density", "file", "Bulk density", "A raster of dry bulk density.", advanced=True, layer="raster"
            ),
            *(replace(setting, advanced=True) for setting in keys("start", "end", "event", *GAUGE_KEYS)),
            EXACT,
            *SOLVER,
            *RESUMABLE,
        ),
        "folder",
        in_form=("soil", "bulk_density"),
    ),
    "storm": Command(
        "Make a storm",
        "Make a design storm, or take one out of a record, as plain rain CSV. Or list a long record's return periods.",
        None,
        (
            *keys(*DESIGN_KEYS, "scale", "dry_tail_h", "file", "event", "start", "end", "dry_gap_h", *GAUGE_KEYS),
            option(
                "return_periods_y",
                "numbers",
                "Table of return periods",
                "In place of a storm, the record's depths for these, such as 2, 10, 100, with their intervals.",
                "years",
            ),
        ),
        "table",
        plots=True,
    ),
    "events": Command(
        "List a record's storms",
        "List the storms in a gauge's record, the wettest first, with their depth, duration, peak and the rain before.",
        SETTINGS["file"],
        (
            option("least_mm", "number", "Least depth", "Smaller storms are left out.", "mm", default=10.0),
            replace(SETTINGS["dry_gap_h"], advanced=False),
            *keys("start", "end", *GAUGE_KEYS),
        ),
        "table",
    ),
    "compare": Command(
        "Compare storms",
        "Say how much worse rarer storms are, and how likely failure is in a year. A long record is all that it needs.",
        SOURCE,
        (
            option("storms", "files", "Other storms", "Rain files, or TOML files with a [rain] section."),
            option(
                "return_periods_y",
                "numbers",
                "Return periods",
                "Of the long record, or of the IDF table or formula. By default 2, 10, 25, 50, 100.",
                "years",
            ),
            option("events", "numbers", "Events", "Of the scenario's record, such as 1, 2, 3 for the three wettest."),
            option("scales", "numbers", "Scales", "Repeats every storm at each factor, such as 1, 1.2."),
            option("warming_c", "number", "Warming", "Repeats every storm with 7 % more rain for each degree.", "°C"),
            *_AT_RISK,
            *_INVENTORY,
            option("inventory_years", "number", "Years covered", "By the inventory, to scale the yearly map.", "years"),
            *keys("idf", "area"),
            *STORM,
            EXACT,
            *SOLVER,
        ),
        "folder",
    ),
    "compare_change": Command(
        "Fell, burn, plant or load an area",
        "Map what a change to the ground within some polygons does to the probability of failure.",
        SOURCE,
        (CHANGE, *_AT_RISK, *STORM, EXACT, *SOLVER),
        "folder",
        command="compare",
    ),
    "compare_against": Command(
        "Set two results side by side",
        "Map the change in the probability since an earlier result, and list every input that differs.",
        SOURCE,
        (AGAINST, *_AT_RISK, *STORM, EXACT, *SOLVER),
        "folder",
        command="compare",
    ),
    "warn": Command(
        "Give each district a warning level",
        "From the gauge's record and a forecast, give each district a level from 0 to 3, and write a bulletin.",
        SOURCE,
        (
            replace(RAIN, help="The gauge's whole record, up to now. Three years or more set the limits."),
            option("forecast_mm", "number", "Rain in the next 24 hours", "In place of a forecast's file.", "mm"),
            option(
                "forecast",
                "file",
                "Forecast",
                "A table or a grid. Several files, or numbered columns, are the members of an ensemble.",
                repeats=True,
            ),
            option(
                "areas",
                "file",
                "Districts",
                "Polygons that each get a level. By default the site is one.",
                layer="vector",
            ),
            _NAME_FIELD,
            replace(_FEATURES, help="Those to watch are listed."),
            option("now", "text", "Now", "The time to warn for, such as 2024-07-15 07:00. By default the present."),
            option(
                "landslide_dates",
                "file",
                "Dates of landslides",
                "A table of dates. The levels of the whole record are scored against them.",
                advanced=True,
            ),
            option(
                "level_limits",
                "numbers",
                "Limits of the levels",
                "The mean probabilities above which levels 1, 2 and 3 begin. By default they come from the record.",
                advanced=True,
            ),
            option("forecast_units", "text", "Units of the forecast", "If its file states none.", advanced=True),
            option(
                "forecast_column",
                "text",
                "Column of the forecast",
                "If it has several, and is no ensemble.",
                advanced=True,
            ),
            option(
                "earlier",
                "file",
                "Earlier warning",
                "Its folder, to go on from. By default the one that is replaced.",
                advanced=True,
            ),
            _LANGUAGE,
            *keys("area"),
            *OF_A_DEM,
            *OF_A_GAUGE,
            SOLVER[0],
        ),
        "folder",
    ),
    "threshold": Command(
        "Map the critical rainfall",
        "Map the uniform rain that brings each cell to failure, and derive warning thresholds from it.",
        replace(
            SOURCE, help="A scenario, a DEM or a screening; or an earlier result of this command, to keep its maps."
        ),
        (
            option(
                "durations_h",
                "numbers",
                "Durations",
                "How long the rain lasts. Failures in the week after it count.",
                "h",
                default="1, 6, 24",
            ),
            option(
                "share_percent",
                "number",
                "Share that fails",
                "The threshold is the rain at which so much of the ground fails.",
                "%",
                default=1.0,
            ),
            option(
                "areas",
                "file",
                "Areas",
                "Polygons that each get a threshold. By default there is one for all.",
                layer="vector",
            ),
            _NAME_FIELD,
            option(
                "storm",
                "file",
                "Storm to draw",
                "A rain file to draw over the thresholds. By default, the scenario's rain.",
            ),
            *keys("area"),
            *STORM,
            EXACT,
            *SOLVER,
        ),
        "folder",
    ),
    "probability": Command(
        "Map the probability of failure",
        "Map the probability of failure, from the spreads of the uncertain inputs.",
        replace(SOURCE, help="A scenario with a section [uncertainty], a DEM or a screening."),
        (
            option("samples", "integer", "Samples", "A power of two. By default the scenario's, or 256."),
            _SEED,
            *keys("area"),
            *STORM,
            EXACT,
            *SOLVER,
        ),
        "folder",
    ),
    "score": Command(
        "Score against landslides",
        "Score a map against mapped landslides, and say whether it beats slope alone.",
        replace(_RESULT, help="A result's folder; or a raster of your own, with its DEM."),
        (
            *_INVENTORY,
            _TOLERANCE,
            option(
                "map_name",
                "text",
                "Map",
                "Such as priority or fs_min, or the path of a raster of your own. By default, the result's best.",
            ),
            option(
                "lower_is_worse",
                "flag",
                "Lower is worse",
                "For a raster of your own, such as one of FS.",
                default=False,
            ),
            _MOVED_DEM,
        ),
        "table",
        ("json",),
        ("inventory",),
        plots=True,
    ),
    "learn": Command(
        "Learn from landslides",
        "Fit a statistical map to mapped landslides, on top of the physical one, and score it on held-out ground.",
        _RESULT,
        (
            *_INVENTORY,
            option(
                "layers",
                "files",
                "More layers",
                "Rasters, or polygons of classes, such as geology or distance to roads.",
            ),
            _BLOCK,
            _SEED,
            replace(_MOVED_DEM, help="If the result's DEM has been moved."),
        ),
        "folder",
        required=("inventory",),
    ),
    "depth": Command(
        "Fit the soil depth to auger holes",
        "Fit the rule for soil depth to measured depths, and write a new scenario.",
        _SCENARIO_OR_DEM,
        (
            option(
                "holes", "file", "Holes", "Points, or a table with x and y, with the depth of the soil.", layer="vector"
            ),
            option("depth_field", "text", "Depth field", "By default one called depth_m, depth_cm, or the like."),
            *OF_A_DEM,
        ),
        "file",
        ("toml",),
        ("holes", "out"),
    ),
    "calibrate": Command(
        "Calibrate to landslides",
        "Fit parameters to mapped landslides, score them on held-out ground, and write a new scenario.",
        SOURCE,
        (
            *_INVENTORY,
            option(
                "bounds",
                "text",
                "Bounds",
                "The parameters and their ranges, such as cohesion_kpa=1:12, friction_deg=28:40. For one zone, write "
                "ZONE/cohesion_kpa=1:12, and for a depth rule soil_depth_m.hollow=1:3.",
            ),
            _BLOCK,
            _SEED,
            *STORM,
            *SOLVER,
        ),
        "file",
        ("toml",),
        ("inventory", "bounds", "out"),
    ),
    "sensors": Command(
        "Compare with sensors",
        "Solve one column, and score and plot it against measured water contents, pressures or a water table.",
        _SCENARIO,
        (SENSORS, AT, DATE_ORDER, SOLVER[0]),
        "table",
        required=("sensors",),
        plots=True,
        command="column",
    ),
    "calibrate_sensors": Command(
        "Fit the soil to sensors",
        "Fit the soil to sensors, score it on a period that was not fitted, and write a new scenario.",
        _SCENARIO,
        (SENSORS, AT, SOIL_BOUNDS, HOLD_OUT, DATE_ORDER, _SEED, SOLVER[0]),
        "file",
        ("toml",),
        ("sensors", "out"),
        plots=True,
        command="calibrate",
    ),
    "runout": Command(
        "Map the runout",
        "Map how much debris is expected to pass, from ground that may fail or from your own sources, and its outer "
        "limit.",
        option("source", "file", "Result folder or DEM", "The folder that a run wrote; or with sources, a DEM."),
        (
            option(
                "reach_deg",
                "number",
                "Angle of reach",
                "By default 11, for channelled flows. Open-slope slides have 22.",
                "°",
            ),
            option("sources", "file", "Sources", "Your own: points, polygons or a raster.", layer="any"),
            option("source_field", "text", "Source field", "Is 1 on the sources that count.", advanced=True),
            option(
                "min_source_m2",
                "number",
                "Smallest source",
                "Smaller patches, such as lone cells, are left out.",
                "m²",
                default=0.0,
            ),
            option(
                "source_probability",
                "number",
                "Least probability of a source",
                "The outer limit starts from ground with this probability of failure.",
                default=0.05,
                advanced=True,
            ),
            replace(_MOVED_DEM, help="If the result's DEM has been moved."),
            option("crs", "text", "CRS", "Of a DEM that names none, such as EPSG:25833.", advanced=True),
            *OF_A_DEM[1:],
        ),
        "folder",
    ),
    "exposure": Command(
        "Rank what is exposed",
        "Rank buildings and roads by the debris that is expected and by the ground beneath, and sum them by district.",
        _RESULT,
        (
            _FEATURES,
            _NAME_FIELD,
            *_MORE_FEATURES,
            option("sum_field", "text", "Field to sum", "For districts. By default one called residents, or the like."),
            option("distance_m", "number", "Distance", "How far around to look for failing ground.", "m", default=50.0),
        ),
        "table",
        ("csv", "gpkg", "geojson"),
        ("features",),
    ),
    "export": Command(
        "Export",
        "Write the zoning and the other maps as polygons, a Cloud-Optimised GeoTIFF (.tif) or NetCDF (.nc).",
        replace(_RESULT, help="A run, a screening, a learned map or a comparison."),
        (
            option(
                "map_name",
                "text",
                "Map",
                "One of zoning, hazard, priority, hotspots and runout; for a GeoTIFF any map, such as fs_min.",
            ),
            _MIN_AREA,
            *_ZONING,
            option(
                "layer_name",
                "text",
                "Layer name",
                "Of the polygons, in a GeoPackage or KML.",
                default="hazard",
                advanced=True,
            ),
        ),
        "file",
        ("gpkg", "geojson", "kml", "shp", "tif", "nc"),
        ("out",),
    ),
    "report": Command(
        "Write a report",
        "Write a report that opens with the zoning, with an animation and print layouts for QGIS beside it.",
        replace(_RESULT, help="A run, a screening, or a comparison of return periods."),
        (
            option("title", "text", "Title", "Of the report.", default="Landslide screening"),
            replace(_FEATURES, help="They are drawn, and the most exposed are listed."),
            _NAME_FIELD,
            *_MORE_FEATURES,
            *_ZONING,
            replace(_MIN_AREA, advanced=True),
            replace(_TOLERANCE, advanced=True),
            option(
                "comparison",
                "file",
                "Comparison",
                "The folder of a comparison of return periods. By default, one of the same ground beside the result.",
                advanced=True,
            ),
            _LANGUAGE,
        ),
        "file",
        ("html",),
    ),
    "import": Command(
        "Import a TRIGRS project",
        "Turn a project of USGS TRIGRS 2.0 or 2.1 into a scenario, and say what has no counterpart.",
        option("project", "file", "TRIGRS's input", "The project's tr_in.txt."),
        (),
        "file",
        ("toml",),
        ("out",),
    ),
    "section": Command(
        "Section: seepage and slips",
        "Solve seepage in a vertical section, steady or through a storm, and find its weakest slip.",
        option(
            "source",
            "file",
            "Section or scenario file",
            "A section's file; or with a line, a scenario, a DEM or a screening.",
        ),
        (
            option(
                "line",
                "file",
                "Line",
                "Where to cut the scenario: a file with one line, or points as X,Y X,Y. "
                "One point gives the line down the slope through it.",
                layer="vector",
            ),
            option(
                "storm",
                "flag",
                "Storm and slips",
                "Put the scenario's storm on the line, and find the weakest slip at each time. Otherwise the "
                "seepage is steady.",
                default=False,
            ),
            option(
                "rain_mm_day",
                "number",
                "Steady rain",
                "On the line. By default the scenario's rain before the storm.",
                "mm/day",
            ),
            *STORM,
        ),
        "folder",
    ),
}


def command_line(name: str, subject: Any, values: Mapping[str, Any], out: Any, plot: Any = None) -> list[str]:
    """The arguments for an analysis. `values` are by the options' keys."""
    flags = [flag for setting in ANALYSES[name].options for flag in flags_for(setting, values.get(setting.key))]
    files = [f"--{flag}={path}" for flag, path in (("out", out), ("plot", plot)) if path]
    return [ANALYSES[name].command or name, *([str(subject)] if subject else []), *flags, *files]


def layer_name_of(name: str, values: Mapping[str, Any]) -> str:
    """The name of the layer that an analysis writes into a GeoPackage, which QGIS shows if the file has it."""
    if name != "export":
        return name
    own = str(values.get("layer_name") or "hazard")
    named = str(values.get("map_name") or "")
    return (named or "zoning") if own == "hazard" else own
