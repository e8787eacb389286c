"""Interpolating between the corners of cells' simplices."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...column.engine import kernels
from ...scenario.ground import Cells
from . import corners_numba, filling
from .lattice import Lattice

_VALUES_AT_ONCE = 60_000  # so that they stay in the processor's cache


@dataclass(frozen=True)
class Corners:
    """The vertices that cells are interpolated between: their rows in a table and their weights, by (corner, cell)."""

    places: Ints
    weights: Floats
    engine: str = "numpy"

    @staticmethod
    def halfway(before: Ints, after: Ints) -> "Corners":
        return Corners(np.array([before, after]), np.full((2, len(before)), 0.5, np.float32))

    def __len__(self) -> int:
        return self.places.shape[1]

    def take(self, chosen: Ints) -> "Corners":
        return replace(self, places=self.places.take(chosen, axis=1), weights=self.weights.take(chosen, axis=1))

    def among_used(self, count: int) -> tuple[Ints, "Corners"]:
        """Return which of `count` vertices are used, and the corners renumbered among those."""
        used = np.bincount(self.places.ravel(), minlength=count) > 0
        return np.flatnonzero(used), replace(self, places=(np.cumsum(used) - 1).take(self.places))

    def nearest(self) -> Ints:
        nearest, heaviest = self.places[0], self.weights[0]
        for place, weight in zip(self.places[1:], self.weights[1:], strict=True):
            nearest = nearest + (weight > heaviest) * (place - nearest)
            heaviest = np.maximum(weight, heaviest)
        return nearest

    def matrix(self, count: int) -> Any:
        """Return the weights as a sparse matrix by (cell, vertex), for `count` vertices."""
        from scipy.sparse import csr_matrix

        starts = len(self.places) * np.arange(len(self) + 1)
        return csr_matrix((self.weights.T.ravel(), self.places.T.ravel(), starts), (len(self), count))

    def least(self, values: Floats) -> Floats:
        return values.take(self.places).min(0)

    def means(self, table: Floats) -> Floats:
        """Interpolate a table by (vertex, value), and return it by (value, cell)."""
        return self._interpolate(table, None)

    def rows(self, table: Floats, saturated: Floats) -> Floats:
        """Return the resistance by (stop, cell), from a table of the terms of `filling` by (vertex, term, stop)."""
        return self._interpolate(table.reshape(len(table), -1), saturated)

    def _interpolate(self, table: Floats, saturated: Floats | None) -> Floats:
        compiled = kernels(self.engine).name == "numba" and table.shape[1] >= corners_numba.FEWEST_VALUES
        return (corners_numba.interpolate if compiled else interpolate)(self.places, self.weights, table, saturated)


def interpolate(places: Ints, weights: Floats, table: Floats, saturated: Floats | None) -> Floats:
    """Interpolate a table by (vertex, value), and return it by (value, cell).

    With `saturated`, the values are the terms of `filling` for some stops, and the result is the resistance at those.
    """
    found = np.empty((table.shape[1] // (1 if saturated is None else filling.TERMS), places.shape[1]), np.float32)
    step = max(_VALUES_AT_ONCE // table.shape[1], 1)
    for start in range(0, places.shape[1], step):
        part = slice(start, start + step)
        corners = table.take(places[:, part], axis=0)
        with np.errstate(invalid="ignore"):  # a slip at the base is infinitely deep
            corners *= weights[:, part, None]
        means = np.ascontiguousarray(corners.sum(0).T)
        if saturated is not None:
            means = filling.excess_between(*np.split(means, filling.TERMS)) + saturated[part]
        found[:, part] = means
    return found


def corners_of(lattice: Lattice, vertices: Ints, cells: Cells, engine: str) -> Corners:
    """Return the corners of reduced cells, as indices into the sorted keys `vertices`."""
    keys, weights = lattice.simplices(cells)
    return Corners(np.array(list(map(lattice.finder(vertices), keys)), np.int32), np.array(weights), engine)
