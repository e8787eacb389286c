"""The water that the air would take from the ground, if the soil could give it."""

from dataclasses import dataclass, replace

from ..arrays import Floats, Ints
from .series import regrouped


@dataclass(frozen=True)
class Demand:
    """Potential evaporation and root uptake. `depth_mm` has shape (2, interval): the surface, then the roots."""

    depth_mm: Floats
    root_depth_m: float

    def between(self, own_edges_s: Ints, edges_s: Ints) -> "Demand":
        """The same demand, redistributed to the intervals between `edges_s`."""
        return replace(self, depth_mm=regrouped(self.depth_mm, own_edges_s, edges_s))
