"""Where a column's nodes lie, and how many it needs."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..arrays import Array, Floats, Ints

SIZES = np.array([16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200, 256])
FEWEST_IN_HORIZON = 3

# Spacing is finest at the top, where ponding makes the steepest gradients, and finer again at the bottom.
_PLACES = np.linspace(0, 1, 2001)
_MIDDLES = (_PLACES[1:] + _PLACES[:-1]) / 2
_GRADED = np.append(0, np.cumsum((_MIDDLES + 0.02) / (_MIDDLES + 0.4) * (1 - 0.4 * _MIDDLES**4)))
_GRADED /= _GRADED[-1]
_CONTACT_GAP = 0.02  # of the smaller spacing beside it


@dataclass(frozen=True, eq=False)
class Mesh:
    """Nodes from the surface to the base, by (node, column). Lengths are shares of the soil depth.

    Where all columns have one horizon they share one mesh, and each array has a single column.
    """

    depth: Floats
    top: Floats  # where the node's volume begins
    volume: Floats
    closeness: Floats  # 1 / the distance to the next node
    contact: Floats  # infinite where the next node is in another horizon, and else 0
    horizon: Ints

    @property
    def size(self) -> int:
        return len(self.depth)

    def take(self, chosen: Array) -> "Mesh":
        return (
            self if self.depth.shape[1] == 1 else Mesh(*(values.take(chosen, axis=1) for values in vars(self).values()))
        )

    def at_nodes(self, values: Array) -> Array:
        """Expand values by (..., horizon, column) to (..., node, column). A single horizon is left to broadcast."""
        if values.shape[-2] == 1:
            return np.ascontiguousarray(values)
        return np.ascontiguousarray(values[..., self.horizon, np.arange(values.shape[-1])])


def _mesh(depth: Floats, horizon: Ints) -> Mesh:
    spacing = np.diff(depth, axis=0, append=depth[-1:])
    above = np.roll(spacing, 1, axis=0)
    closeness = 1 / np.where(spacing > 0, spacing, 1)
    contact = np.where(np.diff(horizon, axis=0, append=horizon[-1:]), np.inf, 0)
    lengths = {
        "depth": depth,
        "top": depth - above / 2,
        "volume": (above + spacing) / 2,
        "closeness": closeness,
        "contact": contact,
    }
    return Mesh(**{name: values.astype(np.float32, order="C") for name, values in lengths.items()}, horizon=horizon)


@cache
def mesh(size: int) -> Mesh:
    return _mesh(np.interp(np.linspace(0, 1, size), _PLACES, _GRADED)[:, None], np.zeros((size, 1), np.intp))


def layered_mesh(size: int, bottoms: Floats, wanted: Floats) -> Mesh:
    """Mesh each horizon like a column of its own, with nodes in proportion to `wanted`.

    A contact has a node on either side, almost touching. Pressure is then continuous across it, while water content and
    strength are each horizon's own.
    """
    fewest = FEWEST_IN_HORIZON * (wanted > 0)
    ends = np.cumsum(fewest, 0) + np.round(np.cumsum(wanted, 0) / wanted.sum(0) * (size - fewest.sum(0))).astype(
        np.int64
    )
    node = np.arange(size)[:, None]
    each = np.arange(bottoms.shape[1])
    horizon = (node[:, None] >= ends).sum(1)
    count, thickness = (np.diff(values, axis=0, prepend=0)[horizon, each] for values in (ends, bottoms))
    place = 1 - (ends[horizon, each] - 1 - node) / (count - 1)
    depth = bottoms[horizon, each] - thickness * (1 - np.interp(place, _PLACES, _GRADED))
    spacing = np.diff(depth, axis=0)
    half_gap = _CONTACT_GAP / 2 * np.minimum(spacing[:-2], spacing[2:]) * (horizon[1:-2] != horizon[2:-1])
    depth[1:-2] -= half_gap
    depth[2:-1] += half_gap
    depth[0] = 0
    return _mesh(depth, horizon)


def wanted_nodes(thickness_m: Floats, front_m: Floats) -> Floats:
    """Return the node count that resolves a front about `front_m` thick. benchmarks/accuracy.py measures the result."""
    return (thickness_m > 0) * (11 + 5 * thickness_m / front_m)


def size_for(wanted: Floats) -> Ints:
    return SIZES[np.minimum(np.searchsorted(SIZES, wanted), len(SIZES) - 1)]
