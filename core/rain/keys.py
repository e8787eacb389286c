"""The keys of a scenario's [rain], and which of them go together."""

from collections.abc import Collection

from ..limits import MOST_STORM_HOURS
from ..setting import Setting, by_key

RAIN_SETTINGS = by_key(
    Setting(
        "rain", "gauges", "file", "Gauges",
        "Points, or a table with x and y or lon and lat. Each gauge has its own file, or a station or column of the "
        "rain file.", layer="vector",
    ),
    Setting(
        "rain", "spread", "choice", "Between gauges", "By default, inverse distance squared weighs the gauges.",
        choices=("inverse_distance", "nearest"),
    ),
    Setting(
        "rain", "grid", "file", "Rain grid",
        "A GeoTIFF, NetCDF or GRIB file with a band for each time; or a folder, zip or pattern of dated files.",
    ),
    Setting("rain", "file", "file", "Rain file", "A gauge's record, as text or .xlsx, or Open-Meteo's JSON."),
    Setting("rain", "start", "moment", "Start", "Where the storm begins in the record: a date and time, or hours."),
    Setting("rain", "end", "moment", "End", "Where it ends. A date alone includes that day."),
    Setting(
        "rain", "event", "integer", "Event", "Which of the record's storms to run: 1 is the wettest.", "", 1, 1e5,
    ),
    Setting("rain", "duration_h", "number", "Duration", "The length of a design storm.", "h", 1 / 60 - 1e-4, 8766),
    Setting("rain", "depth_mm", "number", "Total rain", "All the rain of a design storm.", "mm", 0, 40_000),
    Setting(
        "rain", "idf", "file", "IDF table",
        "Gives the depth: a row for each duration, and a column of rain for each return period.",
    ),
    Setting(
        "rain", "idf_formula", "text", "IDF formula",
        "Gives the depth: the intensity in mm/h from t_min or t_h and T, such as 900 * T^0.2 / (t_min + 12)^0.7.",
    ),
    Setting(
        "rain", "return_period_y", "number", "Return period",
        "Chooses from the IDF table or formula. With a long record and a duration, it gives the design storm of that "
        "record. For other rain it is only a label.", "years", 0.01, 1e6,
    ),
    Setting(
        "rain", "shape", "choice", "Shape",
        "How a design storm is spread in time. By default uniform, or with an IDF relation alternating block.",
        choices=("uniform", "triangular", "curve", "alternating_block"),
    ),
    Setting(
        "rain", "peak_at", "number", "Peak at",
        "When a triangular or alternating block storm peaks, as a share of its length. By default 0.5.", "", 0, 1,
    ),
    Setting(
        "rain", "curve", "file", "Cumulative curve",
        "Two columns, the time and the rain fallen by then. Both are stretched to the storm.",
    ),
    Setting("rain", "scale", "number", "Scale", "Multiplies the storm: 1.2 adds 20 %.", "", 0, 10, 1.0),
    Setting(
        "rain", "dry_tail_h", "number", "Dry tail",
        "Dry weather after the storm, in which late failures show. By default it lasts until no FS near failure is "
        "falling, and at most a week.",
        "h", 0, MOST_STORM_HOURS,
    ),
    Setting(
        "rain", "warm_up_days", "number", "Warm-up",
        "The record's rain for so long before the storm wets the soil, and is not mapped. By default 28 for an "
        "event or a start.", "days", 0, 3660, advanced=True,
    ),
    Setting(
        "rain", "dry_gap_h", "number", "Dry gap", "The dry spell that separates two events. By default 12.",
        "h", 0.01, 1000, advanced=True,
    ),
    Setting(
        "rain", "step_min", "number", "Step", "Of a design storm. By default an hour, or less in a short storm.",
        "min", 1, 1440, advanced=True,
    ),
    Setting(
        "rain", "grid_step_min", "number", "Grid step", "The time that each band covers, if the grid gives no times.",
        "min", 0.1, 44_640, advanced=True,
    ),
    Setting(
        "rain", "column", "text", "Column", "The name or number of the rain's column, or a curve's pattern.",
        advanced=True,
    ),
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
        "rain", "time_marks", "choice", "Times mark the",
        "Which part of its interval a value's time marks. By default the end, unless the layout is known.",
        choices=("start", "middle", "end"), advanced=True,
    ),
    Setting(
        "rain", "day_ends_h", "number", "Day ends at",
        "For daily rain: 9 if it is read at 09:00 on its date, 31 if at 07:00 on the next. By default 24.",
        "h", 0, 48, advanced=True,
    ),
)  # fmt: skip

RAIN_KEYS = tuple(RAIN_SETTINGS)
GAUGE_KEYS = ("column", "station", "units", "cumulative", "tip_mm", "date_order", "time_marks", "day_ends_h")
DESIGN_KEYS = (
    "duration_h", "depth_mm", "idf", "idf_formula", "return_period_y", "shape", "peak_at", "curve", "units", "step_min",
    "column",
)  # fmt: skip
READING_KEYS = ("gauges", "spread", "grid", "grid_step_min", "file", *GAUGE_KEYS)  # which record, and how to read it
_OF_ANY_STORM = ("scale", "dry_tail_h")
_OF_A_RECORD = ("start", "end", "event", "warm_up_days", "dry_gap_h", "return_period_y", *_OF_ANY_STORM)
# Where rain can come from, with the keys that go with each.
RAIN_SOURCES = {
    "gauges": ("gauges", "spread", "file", *GAUGE_KEYS, *_OF_A_RECORD),
    "grid": ("grid", "grid_step_min", "units", "cumulative", "time_marks", "day_ends_h", *_OF_A_RECORD),
    "file": ("file", *GAUGE_KEYS, *_OF_A_RECORD),
    "design": (*DESIGN_KEYS, *_OF_ANY_STORM),
}


RECORD_KEYS = frozenset({"file", "gauges", "grid"})
SHAPE_KEYS = ("duration_h", "shape", "peak_at", "curve", "step_min")
PICKING_KEYS = frozenset({"event", "start", "end"})  # they cut one storm out of a record


def is_fitted(keys: Collection[str]) -> bool:
    """Whether the keys ask for a design storm whose depth comes from the yearly maxima of a record."""
    return not RECORD_KEYS.isdisjoint(keys) and "return_period_y" in keys and "duration_h" in keys


def rain_source(keys: Collection[str]) -> str:
    """Which of RAIN_SOURCES some keys ask for."""
    designed = any(key in keys and key not in RAIN_SOURCES["file"] for key in DESIGN_KEYS)
    return next((name for name in RAIN_SOURCES if name in keys), "design" if designed else "file")
