"""A feature on a grid, measured in metres along the grid's own axes."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...files.backend import backend
from ...files.grid import Grid, Window
from ...files.vector.features import window_of
from ...terrain.spacing import Spacing

LONGEST_M = 200


class Length(NamedTuple):
    """A feature, or a piece of a line between two distances from its start."""

    shape: Any
    from_m: float | None = None
    to_m: float | None = None


class Footprint:
    def __init__(self, shape: Any, grid: Grid, spacing: Spacing) -> None:
        from shapely.affinity import affine_transform
        from shapely.ops import unary_union
        from shapely.validation import make_valid

        self._grid = grid
        self.across, self.down = across, down = _cell_size(shape, grid, spacing)
        (row0, row_x, row_y), (column0, column_x, column_y) = _linear(grid)
        matrix = [across * column_x, across * column_y, down * row_x, down * row_y, across * column0, down * row0]
        self._metric = metric = affine_transform(shape, matrix)
        if not metric.is_valid:  # parts may overlap
            self._metric = unary_union([make_valid(part) for part in getattr(metric, "geoms", [metric])])
        self._local = Grid(grid.height, grid.width, (0, across, 0, 0, 0, down))

    @property
    def length_m(self) -> float:
        return float(self._metric.length)

    def zone(self, distance_m: float) -> Any:
        """Return the polygon of the ground within that distance."""
        margin = 1e-4 * min(self.across, self.down)
        return self._metric.buffer(distance_m - margin if distance_m > margin or self._metric.area else margin)

    def cells(self, zone: Any) -> Iterator[tuple[Window, Bools]]:
        """Yield each window that the zone touches, with a mask of the cells of which any part is in the zone."""
        whole = window_of(zone, self._local)
        for window in whole.tiles(512) if whole else ():
            if (inside := backend().rasterize([(zone, 1)], self._local.part(window), touching=True) > 0).any():
                yield window, inside

    def share_on_grid(self, zone: Any) -> float:
        from shapely.geometry import box

        return float(zone.intersection(box(*self._local.bounds)).area / zone.area)

    def point(self, cell: tuple[float, float] | None = None) -> tuple[float, float]:
        """Return x and y of a point on the feature: the nearest to that cell's centre, or else one near its middle."""
        from shapely.geometry import Point
        from shapely.ops import nearest_points

        if cell:
            found = nearest_points(self._metric, Point(self._local.to_map(cell[0] + 0.5, cell[1] + 0.5)))[0]
        elif self._metric.geom_type.endswith("LineString"):
            found = self._metric.interpolate(0.5, normalized=True)
        else:
            found = self._metric.representative_point()
        return self._grid.to_map(found.y / self.down, found.x / self.across)


def lengths(shape: Any, grid: Grid, spacing: Spacing) -> list[Length]:
    """Cut a line into equal pieces of at most `LONGEST_M`. Pieces off the grid stay joined, and other shapes whole."""
    from shapely.geometry import LineString

    if not shape.geom_type.endswith("LineString"):
        return [Length(shape)]
    across, down = _cell_size(shape, grid, spacing)
    found, start = [], 0.0
    for part in (part for part in getattr(shape, "geoms", [shape]) if not part.is_empty):
        points = np.array(part.coords)[:, :2]
        rows, columns = grid.to_cells(*points.T)
        along = start + np.append(0, np.hypot(down * np.diff(rows), across * np.diff(columns)).cumsum())
        cuts = np.linspace(start, along[-1], max(int(np.ceil((along[-1] - start) / LONGEST_M - 1e-9)), 1) + 1)
        row, column = np.interp(cuts, along, rows), np.interp(cuts, along, columns)
        kept = _near(row, grid.height, LONGEST_M / down) & _near(column, grid.width, LONGEST_M / across)
        kept[[0, -1]] = True
        for low, high in pairwise(cuts[kept]):
            stops = np.concatenate([[low], along[(along > low) & (along < high)], [high]])
            piece = LineString(np.column_stack([np.interp(stops, along, axis) for axis in points.T]))
            found.append(Length(piece, round(float(low), 1), round(float(high), 1)))
        start = along[-1]
    return found if start > LONGEST_M * (1 + 1e-9) else [Length(shape)]


def _near(places: Floats, size: int, margin: float) -> Bools:
    return (places > -margin) & (places < size + margin)


def _cell_size(shape: Any, grid: Grid, spacing: Spacing) -> tuple[float, float]:
    """Return the width and the height of a cell in metres, at the shape's middle."""
    west, south, east, north = shape.bounds
    row = int(np.clip(grid.to_cells((west + east) / 2, (south + north) / 2)[0], 0, grid.height - 1))
    return float(spacing.across[row]), float(spacing.down[row])


def _linear(grid: Grid) -> list[tuple[float, float, float]]:
    """Return, for the row and for the column, its value at the map's origin and its change with x and with y."""
    turned = Grid(0, 0, (0, *grid.transform[1:3], 0, *grid.transform[4:]))
    return list(zip(grid.to_cells(0, 0), turned.to_cells(1, 0), turned.to_cells(0, 1), strict=True))


class ShapeFinder:
    """Finds which of many shapes meet a polygon. The index of geopandas needs rtree, which Debian 12's QGIS lacks."""

    def __init__(self, shapes: list[Any]) -> None:
        self._shapes = shapes
        self._bounds = np.array([shape.bounds or [np.nan] * 4 for shape in shapes]).reshape(-1, 4).T

    def meeting(self, polygon: Any) -> Ints:
        from shapely.prepared import prep

        west, south, east, north = polygon.bounds or [np.nan] * 4
        left, bottom, right, top = self._bounds
        near = np.flatnonzero((left <= east) & (right >= west) & (bottom <= north) & (top >= south))
        prepared = prep(polygon)
        return near[np.array([prepared.intersects(self._shapes[item]) for item in near], bool)]
