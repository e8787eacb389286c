"""What a sensor would read in a column. Profiles are by (time, node), and are interpolated linearly."""

import numpy as np

from ..arrays import Floats
from .sensor import Sensor

SAME_DEPTH_M = 1e-4
_SATURATED_KPA = 0.01  # a ponded surface has a pressure of 0, and no water table


def at_depth(nodes_m: Floats, profiles: Floats, depth_m: float) -> Floats:
    place = float(np.interp(depth_m, nodes_m, np.arange(len(nodes_m))))
    upper = min(int(place), len(nodes_m) - 2)
    return profiles[:, upper] + (place - upper) * (profiles[:, upper + 1] - profiles[:, upper])


def water_table_m(nodes_m: Floats, pressure_kpa: Floats) -> Floats:
    """Return the depth of the top of the deepest saturated zone. Without one it is the base, as in a dry well."""
    node, time = np.arange(len(nodes_m)), np.arange(len(pressure_kpa))
    deepest = np.where(pressure_kpa > _SATURATED_KPA, node, -1).max(1)
    above = np.where((pressure_kpa <= 0) & (node < deepest[:, None]), node, 0).max(1)
    upper, lower = pressure_kpa[time, above], pressure_kpa[time, above + 1]
    share = np.clip(-upper / np.maximum(lower - upper, 1e-9), 0, 1)
    level = np.where(deepest < 0, nodes_m[-1], nodes_m[above] + share * np.diff(nodes_m)[above])
    return np.where(np.isnan(upper), np.nan, level)


def series_of(sensor: Sensor, nodes_m: Floats, pressure_kpa: Floats, water_content: Floats) -> Floats:
    """Return what the sensor would read at each time of the profiles."""
    if sensor.depth_m is None:
        return water_table_m(nodes_m, pressure_kpa)
    return at_depth(nodes_m, pressure_kpa if sensor.quantity == "pressure_kpa" else water_content, sensor.depth_m)
