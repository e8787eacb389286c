"""The options that hold a column against sensors in the ground."""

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
    SETTINGS["date_order"], section="", key="sensor_dates", label="Order of the sensors' dates",
    help="For sensors whose dates, such as 01/02/2024, can be read both ways.", advanced=True,
)  # fmt: skip
