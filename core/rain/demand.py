"""The water that the air would take from the ground, if the soil could give it."""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Demand:
    """`depth_mm` has a row for the surface and one for the roots, each by interval."""

    depth_mm: Floats
    root_depth_m: float

    def between(self, own_edges_s: Ints, edges_s: Ints) -> "Demand":
        """The same, in other intervals."""
        taken = [np.interp(edges_s, own_edges_s, np.append(0, np.cumsum(row))) for row in self.depth_mm]
        return replace(self, depth_mm=np.maximum(np.diff(taken), 0))
