"""Where a raster's cells lie."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..message import Message

STRIP_ROWS = 256  # as high as the blocks of a result's files


class Window(NamedTuple):
    """A rectangle of cells."""

    row: int
    column: int
    height: int
    width: int

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.row, self.row + self.height), slice(self.column, self.column + self.width)

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    def overlap(self, other: "Window") -> "Window | None":
        row, column = max(self.row, other.row), max(self.column, other.column)
        bottom, right = (min(a.stop, b.stop) for a, b in zip(self.slices, other.slices, strict=True))
        return Window(row, column, bottom - row, right - column) if bottom > row and right > column else None

    def moved(self, origin: "Window") -> "Window":
        """This window, which is counted from the corner of `origin`, in the coordinates that `origin` itself has."""
        return self._replace(row=self.row + origin.row, column=self.column + origin.column)

    def grown(self, top: int, bottom: int, left: int, right: int) -> "Window":
        return Window(self.row - top, self.column - left, self.height + top + bottom, self.width + left + right)

    def union(self, other: "Window") -> "Window":
        row, column = min(self.row, other.row), min(self.column, other.column)
        bottom, right = (max(a.stop, b.stop) for a, b in zip(self.slices, other.slices, strict=True))
        return Window(row, column, bottom - row, right - column)

    def within(self, outer: "Window") -> tuple[slice, slice]:
        """The slices that pick this window from an array that has the cells of `outer`."""
        return self._replace(row=self.row - outer.row, column=self.column - outer.column).slices

    def tiles(self, size: int) -> Iterator["Window"]:
        bottom, right = self.row + self.height, self.column + self.width
        for row in range(self.row, bottom, size):
            for column in range(self.column, right, size):
                yield Window(row, column, min(size, bottom - row), min(size, right - column))


@dataclass(frozen=True)
class Grid:
    """The size and position of a raster. `transform` is GDAL's geotransform, and `crs` is WKT or empty.

    Sometimes only a part of a large DEM is worked on. `cut_from` then has the DEM's grid and the part's window.
    """

    height: int
    width: int
    transform: tuple[float, ...]
    crs: str = ""
    cut_from: "tuple[Grid, Window] | None" = None

    @property
    def uncut(self) -> "Grid":
        return self.cut_from[0] if self.cut_from else self

    @property
    def place(self) -> Window:
        """The window that this grid takes up within `uncut`."""
        return self.cut_from[1] if self.cut_from else self.whole

    @property
    def cells(self) -> int:
        return self.height * self.width

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.height, self.width)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        x, y = zip(*(self.to_map(row, column) for row in (0, self.height) for column in (0, self.width)), strict=True)
        return min(x), min(y), max(x), max(y)

    def span(self, digits: int = 8) -> str:
        """The bounds, for a message."""
        west, south, east, north = (f"{edge:.{digits}g}" for edge in self.bounds)
        return Message("x {west} to {east} and y {south} to {north}", west=west, east=east, south=south, north=north)

    def to_map(self, row: Any, column: Any) -> tuple[Any, Any]:
        """x and y of a position counted in cells from the first corner."""
        x, xc, xr, y, yc, yr = self.transform
        return x + xc * column + xr * row, y + yc * column + yr * row

    def to_cells(self, x: Any, y: Any) -> tuple[Any, Any]:
        """The inverse of `to_map`."""
        x0, xc, xr, y0, yc, yr = self.transform
        determinant = xc * yr - xr * yc
        return (xc * (y - y0) - yc * (x - x0)) / determinant, (yr * (x - x0) - xr * (y - y0)) / determinant

    def around(self, west: float, south: float, east: float, north: float) -> Window | None:
        """The cells that such a box touches."""
        rows, columns = zip(*(self.to_cells(x, y) for x in (west, east) for y in (south, north)), strict=True)
        top, left = math.floor(min(rows)), math.floor(min(columns))
        return Window(top, left, math.ceil(max(rows)) - top, math.ceil(max(columns)) - left).overlap(self.whole)

    def part(self, window: Window) -> "Grid":
        x, y = self.to_map(window.row, window.column)
        return Grid(window.height, window.width, (x, *self.transform[1:3], y, *self.transform[4:]), self.crs)

    def cut(self, window: Window) -> "Grid":
        """The grid of a window of `uncut`. It remembers the whole, on which its maps are still written."""
        whole = self.uncut
        return whole if window == whole.whole else replace(whole.part(window), cut_from=(whole, window))

    def tiles(self, size: int) -> Iterator[Window]:
        return self.whole.tiles(size)

    def strips(self) -> list[slice]:
        """The rows, as slices of at most STRIP_ROWS."""
        return [slice(top, min(top + STRIP_ROWS, self.height)) for top in range(0, self.height, STRIP_ROWS)]
