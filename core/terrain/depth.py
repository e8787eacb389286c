"""Soil depth from the terrain: by slope, or by curvature."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class DepthBySlope:
    """A soil depth in metres that is `gentle` up to `from_deg`, `steep` from `to_deg`, and linear in between."""

    gentle: float
    steep: float
    from_deg: float
    to_deg: float

    def depth_m(self, slope_deg: Floats) -> Floats:
        return np.interp(slope_deg, [self.from_deg, self.to_deg], [self.gentle, self.steep]).astype(np.float32)


@dataclass(frozen=True)
class DepthByCurvature:
    """A soil depth in metres that tends to `nose` on convex ground and to `hollow` on concave ground.

    Curvature is taken at `scale_m`.
    """

    nose: float
    hollow: float
    scale_m: float = 5.0

    def depth_m(self, hollowness: Floats) -> Floats:
        """Z = nose (hollow / nose)^((1 + H) / 2), for a hollowness H from -1 to 1. A plane has the geometric mean."""
        return (self.nose * (self.hollow / self.nose) ** ((1 + hollowness) / 2)).astype(np.float32)

    def hollowness(self, depth_m: Floats) -> Floats:
        """The inverse of `depth_m`."""
        return 2 * np.log(depth_m / self.nose) / np.log(self.hollow / self.nose) - 1


def depth_rule(value: object) -> DepthBySlope | DepthByCurvature | None:
    """The rule that a checked value of soil_depth_m states, if it states one."""
    if not isinstance(value, Mapping):
        return None
    return DepthByCurvature(**value) if "nose" in value else DepthBySlope(**value)
