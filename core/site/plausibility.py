"""Inputs that are allowed, but more often a mistake, and one that makes slopes look safe."""

from collections.abc import Mapping

import numpy as np

from ..arrays import Floats
from ..message import Message
from ..scenario.scenario import CheckedScenario
from ..terrain.depth import DepthByCurvature, depth_rule

_COARSE_M = 15
_GENTLE_DEG, _DEEP_SOIL_M, _DEEP_WATER_M = 5, 20, 40


def implausible_inputs(checked: CheckedScenario, ranges: Mapping[str, tuple[float, float]], cell_m: float) -> list[str]:
    """Warnings about slopes, depths and cell sizes that are probably mistakes.

    `ranges` holds the least and greatest value of each map, and under "dem" those of the DEM's own slope.
    """
    stated = {key: (value, value) for key, value in checked.values.items() if isinstance(value, float)}
    known, found = stated | dict(ranges), list[str]()
    steepest = known.get("dem", (0, 90))[1]
    if "slope_deg" in stated and steepest > stated["slope_deg"][0] + _GENTLE_DEG:
        found.append(
            Message(
                "slope_deg gives every cell {slope_deg:g}°, although the DEM has slopes of up to {steepest:.0f}°. "
                "Leave it out to use the DEM's.",
                slope_deg=stated["slope_deg"][0],
                steepest=steepest,
            )
        )
    elif "slope_deg" not in checked.values and 0 < steepest < _GENTLE_DEG:
        found.append(
            Message(
                "No slope is steeper than {steepest:.2g}°. Check the DEM's CRS and elevation_unit.", steepest=steepest
            )
        )
    if (deepest := known.get("soil_depth_m", (0, 0))[1]) > _DEEP_SOIL_M:
        found.append(
            Message(
                "soil_depth_m reaches {deepest:g} m, which is very deep for a shallow slide. Is it in cm?",
                deepest=deepest,
            )
        )
    if (deepest := known.get("water_table_m", (0, 0))[1]) > _DEEP_WATER_M:
        found.append(
            Message(
                "water_table_m reaches {deepest:.0f} m. It is a depth below the ground, not an elevation: if it is "
                "one, the soil starts far too dry.",
                deepest=deepest,
            )
        )
    if isinstance(depth_rule(checked.values.get("soil_depth_m")), DepthByCurvature) and cell_m > _COARSE_M:
        found.append(
            Message(
                "Cells of {cell_m:.0f} m are too coarse to show most hollows, so the soil depth follows only the "
                "larger ones, and small steep slopes are missed. A DEM of 10 m or finer is better.",
                cell_m=cell_m,
            )
        )
    return found


class WaterTableCheck:
    """Whether a water table was given as heights, and not as depths below the ground. It sums over a site's cells."""

    def __init__(self) -> None:
        self._sums = np.zeros(6)
        self._heights_m = np.inf, -np.inf

    def add(self, values: Floats, heights_m: Floats) -> None:
        known = np.isfinite(values)
        value, height = values[known].astype(float), heights_m[known].astype(float)
        self._sums += [len(value), value.sum(), height.sum(), value @ value, height @ height, value @ height]
        self._heights_m = float(height.min(initial=self._heights_m[0])), float(height.max(initial=self._heights_m[1]))

    def problem(self, raster: str | None) -> str:
        """A message if the water table looks like heights, or else an empty string.

        `raster` is the name of its file, or None if it is one number.
        """
        count, *sums = self._sums
        value, height, value_squared, height_squared, product = np.array(sums) / max(count, 1)
        if raster is None:
            if not max(_DEEP_WATER_M, self._heights_m[0] - _DEEP_WATER_M) < value <= self._heights_m[1]:
                return ""
            return Message(
                "water_table_m is {value:g} m, which lies among the DEM's heights. It must be a depth below the "
                "ground. If it is one, give max_suction_kpa too, since the soil would start far too dry.",
                value=value,
            )
        variances = np.maximum([value_squared - value**2, height_squared - height**2], 1e-9)
        covariance = product - value * height
        rises_with_ground = covariance > 0.8 * np.sqrt(variances.prod()) and covariance > 0.3 * variances[1] > 0.3
        is_level = variances[0] < 1 and value > _DEEP_WATER_M
        is_near_ground = any(
            abs(value - height / unit) < _DEEP_WATER_M + np.sqrt(variances[1]) / unit for unit in (1, 0.3048)
        )
        if not (is_near_ground and (rises_with_ground or is_level or value > _DEEP_WATER_M + height / 2)):
            return ""
        return Message(
            "{raster} follows the DEM's heights, but water_table_m is a depth below the ground. Subtract it from the "
            "DEM. If it does hold depths, limit them to 20 m, which changes little.",
            raster=raster,
        )
