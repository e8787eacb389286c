"""The options for comparing a column with sensors in the ground."""

from dataclasses import replace

from ..scenario.keys import SETTINGS
from ..setting import Setting

DEPTHS = Setting(
    "", "depths_m", "numbers", "Depths", "Gives dated series at these depths, such as 0.2, 1.", "m",
)  # fmt: skip
SENSORS = Setting(
    "", "sensors", "file", "Sensors",
    "A table of water contents, pressures or a water table through time, with headers such as VWC_20cm or "
    "suction_40cm_kPa.",
)  # fmt: skip
DATE_ORDER = replace(
    SETTINGS["date_order"], section="", key="sensor_dates",
    help="For sensors whose dates, such as 01/02/2024, can be read both ways.", advanced=True,
)  # fmt: skip
AT = Setting(
    "", "at", "text", "Point, as X,Y",
    "Where the sensors are, as X,Y in the DEM's CRS. A scenario whose ground is all numbers needs none.",
)  # fmt: skip
SOIL_BOUNDS = Setting(
    "", "bounds", "text", "Bounds",
    "What to fit, with or without a range, such as soil, factor, horizon2/ks_m_s=1e-7:1e-4. The word soil stands "
    "for the curve and ks of every horizon.", default="soil",
)  # fmt: skip
HOLD_OUT = Setting(
    "", "hold_out_from", "text", "Hold out from",
    "Readings from this date on are scored, and not fitted. By default the last third.",
)  # fmt: skip
