"""The water of shared columns at the end of a run, from which the next run's shared columns go on.

It is kept beside the state, which names it by its checksum. It only saves time: the state is whole without it.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import Floats, Ints
from ...column.columns import joined_water
from ...files.saving import whole_file
from ...site.state import State
from .corners import Corners
from .lattice import Lattice

_KEPT_BITS = 13  # of the interpolated water, so that the state compresses well


@dataclass(frozen=True)
class SavedColumns:
    fineness: float
    lattice: str  # as `describe` has it
    keys: Ints
    water: Floats  # as `Columns.water`

    def save(self, path: Path) -> None:
        with whole_file(path) as file:
            np.savez(file, fineness=self.fineness, lattice=self.lattice, keys=self.keys, water=self.water)

    @staticmethod
    def open(path: Path) -> "SavedColumns":
        with np.load(path) as saved:
            return SavedColumns(float(saved["fineness"]), str(saved["lattice"]), saved["keys"], saved["water"])

    @staticmethod
    def beside(state: State) -> "SavedColumns | None":
        path = state.columns_file()
        return SavedColumns.open(path) if path else None

    def fits(self, lattice: Lattice, keys: Ints) -> bool:
        return self.lattice == describe(lattice) and np.array_equal(self.keys, keys)

    def water_between(self, corners: Corners) -> Floats:
        """The water of cells, on as many nodes as their finest corner has.

        Depths and pressures are interpolated node by node. Suction spans decades, so its logarithm stands for it.
        """
        sizes = np.isfinite(self.water[0]).sum(0)
        wanted = sizes.take(corners.places).max(0, initial=0)
        water = np.array([self.water[0], np.arcsinh(self.water[1])])
        parts = []
        for size in np.unique(wanted):
            own = np.flatnonzero(wanted == size)
            used, its = corners.take(own).among_used(len(sizes))
            table = _on_nodes(water[..., used], sizes[used], size).reshape(2 * size, -1)
            means = its.means(np.ascontiguousarray(table.T)).reshape(2, size, -1)
            np.sinh(means[1], out=means[1])
            bits = means.view(np.int32)
            bits += 1 << (22 - _KEPT_BITS)
            bits &= -1 << (23 - _KEPT_BITS)
            parts.append((own, means))
        return joined_water(parts, len(corners))


def describe(lattice: Lattice) -> str:
    return repr([lattice.zones, *((axis.key, np.array(axis.knots, np.float32).tolist()) for axis in lattice.axes)])


def _on_nodes(water: Floats, sizes: Ints, size: int) -> Floats:
    """Resample columns that have `sizes` nodes, so that all have `size`."""
    place = np.linspace(0, 1, size)[:, None] * (sizes - 1)
    above, each = np.minimum(place.astype(np.int64), sizes - 2), np.arange(len(sizes))
    upper, lower = water[:, above, each], water[:, above + 1, each]
    return (upper + (place - above) * (lower - upper)).astype(np.float32)
