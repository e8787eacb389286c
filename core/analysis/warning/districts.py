"""The districts that each get a level."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...files.backend import backend
from ...files.grid import Grid, Window
from ...files.vector.features import load_areas, window_of
from ...message import Message


@dataclass(frozen=True)
class Districts:
    """`shapes` are polygons in the CRS of the DEM's `grid`. They may overlap."""

    names: list[str]
    shapes: list[Any]
    grid: Grid
    warnings: tuple[str, ...] = ()
    are_given: bool = True  # and not the DEM's own outline

    def __len__(self) -> int:
        return len(self.names)

    def cells_in(self, window: Window) -> Iterator[tuple[int, Bools]]:
        """Each district that reaches into a window, with the cells whose centres it covers, row by row."""
        for number, shape in enumerate(self.shapes):
            if (own := window_of(shape, self.grid)) and own.overlap(window):
                yield number, backend().rasterize([(shape, 1)], self.grid.part(window)).ravel() > 0

    def holding(self, x: Floats, y: Floats) -> Bools:
        """By (district, point), whether the point lies in the district."""
        from shapely.geometry import Point
        from shapely.prepared import prep

        points = [Point(*pair) for pair in zip(x, y, strict=True)]
        found = [list(map(prep(shape).intersects, points)) for shape in self.shapes]
        return np.array(found, bool).reshape(len(self), len(points))


def districts_of(areas: str | os.PathLike[str] | None, name_field: str | None, grid: Grid) -> Districts:
    """The polygons of a file, where those of one name are one district. Without a file, the whole DEM is one."""
    from shapely.geometry import Polygon
    from shapely.ops import unary_union
    from shapely.validation import make_valid

    if areas is None:
        corners = grid.to_map(np.array([0, 0, 1, 1]) * grid.height, np.array([0, 1, 1, 0]) * grid.width)
        return Districts([Message("The whole site")], [Polygon(zip(*corners, strict=True))], grid, are_given=False)
    features = load_areas(areas, name_field, grid)
    parts: dict[str, list[Any]] = {}
    for name, shape in zip(features.labels(name_field), features.shapes, strict=True):
        parts.setdefault(name, []).append(make_valid(shape).buffer(0))
    warnings = list(features.warnings)
    if features.shapeless:
        text = "{name} has districts without a shape, which get no level: {count:,}."
        warnings.append(Message(text, name=features.name, count=features.shapeless))
    return Districts(list(parts), list(map(unary_union, parts.values())), grid, tuple(warnings))
