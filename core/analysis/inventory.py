"""Mapped landslides and stable ground, laid over a grid."""

import re
from contextlib import ExitStack
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError, listing
from ..files.align import Aligned
from ..files.grid import Grid, Window
from ..files.paths import Pathlike, Source
from ..files.rasters import Raster, is_raster
from ..files.text import fold
from ..files.vector.features import Features, load_catalogue, window_of
from ..files.vector.reading import Polygons, is_table, is_zipped_vector, read_polygons
from ..message import Message
from .inventory_codes import landslide_features, raster_codes

_MOST_PARTS = 3  # of one landslide; a feature with more holds several


class Inventory:
    """Mapped landslides, from points, polygons or a raster.

    If the file has no stable features of its own, all other ground in the mapped area counts as stable.
    """

    def __init__(
        self, stack: ExitStack, file: Pathlike, grid: Grid, field: str | None, mapped_area: Pathlike | None
    ) -> None:
        source, self._grid = Source.parse(file), grid
        self.name = source.name
        self.notes = list[str]()
        self.warnings = list[str]()
        self.off_grid = 0  # landslides
        self._raster: Aligned | None = None
        self._area: Aligned | Polygons | None = None
        source.require()
        if _is_raster(source):
            self._raster = Aligned(stack.enter_context(Raster(source)), grid, classes=True)
            self._read_raster(self._raster, field)
        else:
            self._read_features(load_catalogue(source, grid), field)
        if mapped_area is not None:
            area = Source.parse(mapped_area)
            self._area = (
                Aligned(stack.enter_context(Raster(area)), grid, classes=True)
                if _is_raster(area)
                else read_polygons(area, grid, None)
            )

    def read(self, window: Window) -> tuple[Floats, Floats, Bools]:
        """Return maps of how many landslides and stable places each cell stands for, and of whether it was mapped."""
        mapped = np.ones(window.shape, bool)
        part = self._grid.part(window)
        if self._area:
            mapped = (
                self._area.burn(part) >= 0
                if isinstance(self._area, Polygons)
                else np.nan_to_num(self._area.read(window)) != 0
            )
        if self._raster:
            values = self._raster.read(window)
            mapped &= np.isfinite(values) | (not self._has_stable_cells)
            counts = np.array([np.zeros(window.shape), self._codes.slid(values)])
        else:
            counts = np.zeros((2, *window.shape))
            kind, row, column = self._points - [[0], [window.row], [window.column]]
            inside = (row >= 0) & (row < window.height) & (column >= 0) & (column < window.width)
            np.add.at(counts, (kind[inside], row[inside], column[inside]), 1)
            for count, polygons in zip(counts, self._polygons, strict=True):
                np.maximum(count, polygons.burn(part) >= 0, out=count)
        return counts[1] * mapped, (counts[0] if self.has_stable else counts[1] == 0) * mapped, mapped

    def count(self, slid: Floats) -> int:
        """Count the landslides in a whole map from `read`. For polygons and rasters, each connected patch is one."""
        from scipy import ndimage

        if self._raster or self._polygons[1].shapes:
            return int(ndimage.label(slid > 0, np.ones((3, 3)))[1])
        return int(slid.sum())

    def _read_raster(self, raster: Aligned, field: str | None) -> None:
        self._codes = raster_codes(self.name, map(raster.read, self._grid.tiles(1024)), field)
        self.has_stable = self._has_stable_cells = False
        found = 0
        for values in map(raster.read, self._grid.tiles(1024)):
            slid = self._codes.slid(values)
            self._has_stable_cells |= bool((np.isfinite(values) & ~slid).any())
            found += int(slid.sum())
        if not found:
            raise InputError(
                "{name} has no landslide over the DEM: it is empty, or lies elsewhere. Check its values, place and "
                "CRS.",
                name=self.name,
            )
        if self._codes.slides:
            text = "{name}: {found:,} cells are {codes}, and are landslides; {rest}."
            rest = "other codes are stable, and nodata was not mapped" if self._has_stable_cells else "nodata is stable"
            codes = listing(f"{code:.15g}" for code in self._codes.slides)
            self.notes.append(Message(text, name=self.name, found=found, codes=codes, rest=rest))
            return
        rest = "0 is stable, and nodata was not mapped" if self._has_stable_cells else "nodata is stable"
        self.notes.append(
            Message(
                "{name}: {found:,} cells are not 0, and are landslides; {rest}.", name=self.name, found=found, rest=rest
            )
        )

    def _read_features(self, features: Features, field: str | None) -> None:
        whole, features = features, _one_by_one(features, self._grid)
        features.require_overlap(self._grid)
        self.warnings += features.warnings
        kinds = dict(zip(whole.numbers, landslide_features(whole, field, self.notes, self.warnings), strict=True))
        slid = np.array([kinds[number] for number in features.numbers])
        if not slid.any():
            raise InputError("{name} has no landslides: all its features are marked as stable.", name=self.name)
        self.has_stable = not slid.all()
        near = np.array([window_of(shape, self._grid) is not None for shape in features.shapes])
        self.off_grid = int((slid & ~near).sum())
        self._lay_out([(int(slid[i]), part) for i in np.flatnonzero(near) for part in _parts(features.shapes[i])])
        stable = (
            Message("{slid:,} stable places", slid=(~slid & near).sum())
            if self.has_stable
            else "all other ground counts as stable"
        )
        off = (
            Message(" Another {off_grid:,} landslides lie off the DEM.", off_grid=self.off_grid)
            if self.off_grid
            else ""
        )
        self.notes.append(
            Message(
                "{name}: {slid:,} landslides, and {stable}.{off}",
                name=self.name,
                slid=(slid & near).sum(),
                stable=stable,
                off=off,
            )
        )
        if features.shapeless:
            self.warnings.append(
                Message(
                    "Features of {name} that have no place, and are left out: {shapeless:,}.",
                    name=self.name,
                    shapeless=features.shapeless,
                )
            )
        self._warn_of_rough_places(features, slid & near)

    def _lay_out(self, parts: list[tuple[int, Any]]) -> None:
        """Sort single shapes into polygons and points on the grid. Each has 1 for a landslide, or 0 if stable."""
        if any(part.geom_type not in ("Point", "Polygon") for _, part in parts):
            raise InputError("{name} has lines. Give points or polygons, or buffer the lines first.", name=self.name)
        self._polygons = [
            _burnable([part for its, part in parts if its == kind and part.geom_type == "Polygon"]) for kind in (0, 1)
        ]
        x, y = self._grid.to_map(np.array([0, 1, 0]), np.array([0, 0, 1]))
        cell = abs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]))
        small = [
            (kind, *part.centroid.coords[0][:2]) for kind, part in parts if part.area < cell
        ]  # a shape smaller than a cell may miss every cell's centre, so it counts as a point
        kinds, east, north = np.reshape(small, (-1, 3)).T
        self._points = np.clip(np.floor([kinds, *self._grid.to_cells(east, north)]), -1, 2**40).astype(np.int64)

    def _warn_of_rough_places(self, features: Features, used: Bools) -> None:
        """Warn of landslides with a rough location. Catalogues drawn from the news state its accuracy, as in `5km`."""
        stated = np.array(features.texts(features.field(None, "location_accuracy", "loc_accu", "location_a")))[used]
        if rough := [text for text in stated if re.search(r"\d ?km|unknown", fold(text))]:
            self.warnings.append(
                Message(
                    "{name} places {count:,} of its {used:,} landslides on the DEM only roughly ({rough}), so their "
                    "cells say little. Keep the exact ones.",
                    name=self.name,
                    count=len(rough),
                    used=used.sum(),
                    rough=listing(dict.fromkeys(rough), 4),
                )
            )


def _is_raster(source: Source) -> bool:
    return not is_table(source) and not is_zipped_vector(source) and is_raster(source)


def _one_by_one(features: Features, grid: Grid) -> Features:
    """Split the features that hold several dissolved landslides into a feature for each part."""
    parts = [_parts(shape) for shape in features.shapes]
    is_dissolved = sum(map(len, parts)) > 2 * len(parts)
    shapes, owners = list[Any](), list[int]()
    for index, (shape, own) in enumerate(zip(features.shapes, parts, strict=True)):
        on_grid = {window_of(part, grid) is not None for part in own} if len(own) > 1 else set()
        is_several = is_dissolved or len(on_grid) == 2 or (len(own) > _MOST_PARTS and True in on_grid)
        shapes += own if is_several else [shape]
        owners += [index] * (len(shapes) - len(owners))
    fields = {name: [values[i] for i in owners] for name, values in features.fields.items()}
    return replace(features, shapes=shapes, fields=fields, numbers=[features.numbers[i] for i in owners])


def _parts(shape: Any) -> list[Any]:
    if hasattr(shape, "geoms"):
        return [part for each in shape.geoms for part in _parts(each)]
    return [] if shape.is_empty else [shape]


def _burnable(shapes: list[Any]) -> Polygons:
    bounds = np.reshape([shape.bounds for shape in shapes], (-1, 4))
    return Polygons(shapes, np.zeros(len(shapes), np.int64), [""], bounds, False)
