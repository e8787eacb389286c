"""Interpolating between the corners of cells' simplices."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..scenario.ground import Cells
from . import filling
from .lattice import Lattice

_VALUES_AT_ONCE = 60_000  # so that they stay in the processor's cache


@dataclass(frozen=True)
class Corners:
    """By (corner, cell): the places of vertices in a table, and their weights."""

    places: Ints
    weights: Floats

    @staticmethod
    def halfway(before: Ints, after: Ints) -> "Corners":
        return Corners(np.array([before, after]), np.full((2, len(before)), 0.5, np.float32))

    def __len__(self) -> int:
        return self.places.shape[1]

    def take(self, chosen: Ints) -> "Corners":
        return Corners(self.places.take(chosen, axis=1), self.weights.take(chosen, axis=1))

    def among_used(self, count: int) -> tuple[Ints, "Corners"]:
        """Which of so many vertices are used, and the corners as places among those."""
        used = np.bincount(self.places.ravel(), minlength=count) > 0
        return np.flatnonzero(used), Corners((np.cumsum(used) - 1).take(self.places), self.weights)

    def nearest(self) -> Ints:
        nearest, heaviest = self.places[0], self.weights[0]
        for place, weight in zip(self.places[1:], self.weights[1:], strict=True):
            nearest = nearest + (weight > heaviest) * (place - nearest)
            heaviest = np.maximum(weight, heaviest)
        return nearest

    def least(self, values: Floats) -> Floats:
        return values.take(self.places).min(0)

    def means(self, table: Floats) -> Floats:
        """From (vertex, value) to (value, cell)."""
        found = np.empty((table.shape[1], len(self)), np.float32)
        for part, means in self._means_in_parts(table):
            found[:, part] = means
        return found

    def rows(self, table: Floats, brimful: Floats) -> Floats:
        """From (vertex, term, row) to (row, cell). There is one term, or those of `filling`."""
        if table.shape[1] == 1:
            return self.means(table[:, 0])
        found = np.empty((table.shape[2], len(self)), np.float32)
        for part, means in self._means_in_parts(table.reshape(len(table), -1)):
            terms = np.ascontiguousarray(means).reshape(*table.shape[1:], -1)
            np.add(filling.excess_between(terms), brimful[part], out=found[:, part])
        return found

    def _means_in_parts(self, table: Floats) -> Iterator[tuple[slice, Floats]]:
        step = max(_VALUES_AT_ONCE // table.shape[1], 1)
        for start in range(0, len(self), step):
            part = slice(start, start + step)
            yield part, np.einsum("kc,kcv->cv", self.weights[:, part], table.take(self.places[:, part], axis=0)).T


def corners_of(lattice: Lattice, vertices: Ints, cells: Cells) -> Corners:
    """Of reduced cells, among the sorted keys `vertices`."""
    keys, weights = lattice.simplices(cells)
    return Corners(lattice.finder(vertices)(np.array(keys)), np.array(weights))
