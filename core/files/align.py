"""A raster's values at the cells of another grid.

GDAL's warper is not used: it would blend undeclared hole codes into their neighbours, and its approximate
transformer gives results that depend on the window, and so on the tile size.
"""

import numpy as np

from ..arrays import Floats
from .backend import backend
from .grid import Grid, Window
from .rasters import Raster

_KNOT_CELLS = 16  # positions are reprojected this far apart, and interpolated in between
_MOST_READ = 4_000_000


class Aligned:
    """A raster read on another grid, by nearest neighbour for classes and bilinearly for quantities.

    A cell whose centre falls on nodata is nodata.
    """

    def __init__(self, raster: Raster, grid: Grid, classes: bool = False) -> None:
        self.raster, self._grid, self._classes = raster, grid, classes
        self._dtype = np.float64 if classes else np.float32  # class codes may have more than seven digits
        own = raster.grid
        self.reprojected = differ(own.crs, grid.crs)
        corners = np.array([[0, grid.height, 0], [0, 0, grid.width]])
        offsets = np.array(own.to_cells(*grid.to_map(*corners))) - corners
        self._shift = np.round(offsets[:, 0])
        self.resampled = self.reprojected or bool(abs(offsets - self._shift[:, None]).max() > 1e-3)

    def read(self, window: Window, band: int = 1) -> Floats:
        if not self.resampled:
            top = int(self._shift[0]) + window.row
            left = int(self._shift[1]) + window.column
            return self.raster.read(window._replace(row=top, column=left), band, self._dtype)
        row, column = positions(self.raster.grid, self._grid, window)
        own = self.raster.grid
        inside = (row >= 0) & (row < own.height) & (column >= 0) & (column < own.width)
        values: Floats = np.full(window.shape, np.nan, self._dtype)
        if inside.any():
            values[inside] = self._sample(row[inside], column[inside], band)
        return values

    def _sample(self, row: Floats, column: Floats, band: int) -> Floats:
        top, left = int(row.min()) - 1, int(column.min()) - 1
        window = Window(top, left, int(row.max()) + 2 - top, int(column.max()) + 2 - left)
        if window.height * window.width > _MOST_READ:  # a much finer raster
            half = len(row) // 2
            return np.concatenate(
                [self._sample(row[part], column[part], band) for part in (np.s_[:half], np.s_[half:])]
            )
        values = self.raster.read(window, band, self._dtype)
        nearest = values[row.astype(np.int64) - top, column.astype(np.int64) - left]
        if self._classes:
            return nearest
        down, above = np.modf(row + 0.5)
        across, before = np.modf(column + 0.5)
        change, weights = np.zeros(len(row)), np.zeros(len(row))
        for i, row_weight in ((-1, 1 - down), (0, down)):
            for j, column_weight in ((-1, 1 - across), (0, across)):
                difference = values[above.astype(np.int64) + (i - top), before.astype(np.int64) + (j - left)] - nearest
                weight = row_weight * column_weight * np.isfinite(difference)
                change += weight * np.nan_to_num(difference)
                weights += weight
        return nearest + change / np.maximum(weights, 0.1)


def differ(first: str, second: str) -> bool:
    """Whether two CRSs are known to be different."""
    return bool(first and second) and not backend().same_crs(first, second)


def positions(own: Grid, grid: Grid, window: Window) -> tuple[Floats, Floats]:
    """Where the centres of a window of `grid` lie in `own`, as its rows and columns."""
    rows, columns = (np.arange(part.start, part.stop) for part in window.slices)
    if not differ(own.crs, grid.crs):
        return own.to_cells(*grid.to_map(rows[:, None] + 0.5, columns + 0.5))
    knots = [np.arange(part[0] // _KNOT_CELLS, part[-1] // _KNOT_CELLS + 2) * _KNOT_CELLS for part in (rows, columns)]
    x, y = grid.to_map(knots[0][:, None] + 0.5, knots[1] + 0.5)
    moved = backend().transform(grid.crs, own.crs, x.ravel(), y.ravel())
    with np.errstate(invalid="ignore"):
        found = np.reshape(own.to_cells(*moved), (2, *x.shape))
        for axis, cells in ((1, rows[:, None]), (2, columns)):
            knot = cells.ravel() // _KNOT_CELLS - cells.flat[0] // _KNOT_CELLS
            share = cells % _KNOT_CELLS / _KNOT_CELLS
            found = found.take(knot, axis) * (1 - share) + found.take(knot + 1, axis) * share
    return found[0], found[1]
