"""A map of classes as polygons."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from scipy import ndimage

from ..arrays import Array, Floats
from ..files.grid import Grid
from ..files.vector.writing import Layer
from ..machine import check_memory
from ..result.classes import BEFORE_RAIN, IN_STORM, LEGEND, TOO_STEEP, fails
from ..result.map_files import MapRows, grid_of
from ..result.result import Result
from ..result.styles import categorised
from .generalising import generalised, patch_areas
from .outlines import outlines

Legend = list[tuple[int, str, str]]

_BYTES_PER_CELL = 20
_MILDEST_FIRST = np.array([0, 1, 2, 3, TOO_STEEP, IN_STORM, BEFORE_RAIN], np.uint8)


class Rows(Protocol):
    """A map, in memory or in its file."""

    def __getitem__(self, rows: slice, /) -> Array: ...


class Patches:
    """The connected patches of each class above 0. Only the map of their labels is held in memory whole."""

    def __init__(self, classes: Array, grid: Grid) -> None:
        self.grid, self.labels, self.count = grid, np.zeros(classes.shape, np.int32), 0
        for code in np.unique(classes[classes > 0]):
            own, more = ndimage.label(classes == code)
            np.add(own, self.count, out=self.labels, where=own > 0)
            self.count += more

    def least(self, values: Rows) -> Any:
        return self._fold(np.fmin, values)

    def most(self, values: Rows) -> Any:
        return self._fold(np.fmax, values)

    def area_m2(self, where: Array | None = None) -> Floats:
        return patch_areas(self.labels, self.count, self.grid, where)[1:].round(3)

    def _fold(self, pick: np.ufunc, values: Rows) -> Any:
        found = np.full(self.count + 1, np.nan, np.float32)
        for rows in self.grid.strips():
            pick.at(found, self.labels[rows].ravel(), values[rows].ravel().astype(np.float32))
        return found[1:].astype(float)


@dataclass(frozen=True)
class PatchLayer:
    """A layer of patches. `fields` have a value for each, and "label" is added from "class" and the legend."""

    name: str
    patches: Patches
    fields: Mapping[str, Array]
    legend: Legend

    def parts(self) -> Iterator[Layer]:
        """Yield the layer in parts, tracing the polygons of each only when it is asked for."""
        grid, titles = self.patches.grid, {code: label for code, _, label in self.legend}
        for numbers, shapes in (
            outlines(self.patches.labels, grid) if self.patches.count else [(np.zeros(0, np.int64), [])]
        ):
            fields = {name: values[numbers - 1] for name, values in self.fields.items()}
            labels = np.array([titles[code] for code in fields["class"].tolist()], object)
            fields = {"class": fields["class"], "label": labels} | fields
            yield Layer(self.name, shapes, fields, grid.crs, categorised(self.legend), self.legend)


def classes_of(result: Result, name: str, offset: int = 0) -> tuple[Array, Grid]:
    """Read a map's codes plus `offset`, with 0 for none. First check that there is memory to trace them."""
    grid, values = grid_of(result.path(name)), MapRows(result.path(name))
    check_memory(grid.cells * _BYTES_PER_CELL, "Tracing the polygons", "Export a .tif, or run a smaller area.")
    return np.vstack([np.nan_to_num(values[rows] + offset).astype(np.uint8) for rows in grid.strips()]), grid


def hazard_polygons(result: Result, name: str, min_area_m2: float) -> PatchLayer:
    own, grid = classes_of(result, "hazard")
    ranks = generalised(np.argsort(_MILDEST_FIRST).astype(np.uint8)[own], grid, min_area_m2)
    patches = Patches(classes := _MILDEST_FIRST[ranks], grid)
    fields = {
        "class": patches.least(classes).astype(np.int32),
        "area_m2": patches.area_m2(),
        "fs_min": np.floor(patches.least(MapRows(result.path("fs_min"))) * 1e4) / 1e4,
        "failure_h": patches.least(MapRows(result.path("failure_time"))).round(3),
        "failing_m2": patches.area_m2(fails(own)),
    }
    return PatchLayer(name, patches, fields, LEGEND)
