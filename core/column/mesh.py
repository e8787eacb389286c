"""Where a column's nodes lie, and how many it needs."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..arrays import Floats, Ints

SIZES = np.array([16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200, 256])


@dataclass(frozen=True, eq=False)
class Mesh:
    """Nodes from the surface to the base. Lengths are shares of the soil depth."""

    depth: Floats
    top: Floats  # where the node's volume begins
    volume: Floats
    closeness: Floats  # 1 / the distance to the next node

    @property
    def size(self) -> int:
        return len(self.depth)


@cache
def mesh(size: int) -> Mesh:
    """A mesh that is finest at the surface, where ponding makes the steepest gradients, and finer again at the base."""
    position = (np.arange(size - 1) + 0.5) / (size - 1)
    spacing = (position + 0.02) / (position + 0.4) * (1 - 0.4 * position**4)
    spacing /= spacing.sum()
    depth = np.concatenate([[0], np.cumsum(spacing)])
    volume = (np.append(spacing, 0) + np.append(0, spacing)) / 2
    top = np.append(0, depth[:-1] + spacing / 2)
    return Mesh(*(values.astype(np.float32) for values in (depth, top, volume, 1 / spacing)))


def node_count(depth_m: Floats, front_m: Floats) -> Ints:
    """Enough nodes to resolve a wetting front about `front_m` thick. benchmarks/accuracy.py measures the result."""
    wanted = 11 + 5 * depth_m / front_m
    return SIZES[np.minimum(np.searchsorted(SIZES, wanted), len(SIZES) - 1)]
