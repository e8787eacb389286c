"""Mapped landslides and stable ground, laid over a grid."""

import os
import re
from contextlib import ExitStack
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError, listing
from ..files.align import Aligned
from ..files.features import Features, load_catalogue, window_of
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.rasters import Raster, is_raster
from ..files.text import fold, name_key
from ..files.vectors import Polygons, is_table, is_zipped_vector, read_polygons
from ..message import Message

Pathlike = str | os.PathLike[str]
_NO_FIELD = "none"
_FIELDS = (
    "landslide", "is_landslide", "is_landsli", "slide", "lsl", "lslpts", "failed", "failure", "presence", "stable",
)  # fmt: skip
_WORDS = dict.fromkeys(("1", "true", "yes", "y", "t"), True) | dict.fromkeys(("0", "false", "no", "n", "f"), False)
_STATES = {"landslide": True, "slide": True, "unstable": True, "failed": True, "stable": False}
_DENIAL = re.compile(r"\b(no|non|not|none|absen\w+|e?stable|false)(\b|_)|^no[nt]?(land)?slide|^-\d|^0$")


class Inventory:
    """Without stable features of its own, all other ground in the mapped area counts as stable."""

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
            self._read_raster(self._raster)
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
        """How many landslides and stable places each cell stands for, and whether it was mapped."""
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
            mapped &= np.isfinite(values) | (not self._has_zeros)
            counts = np.array([np.zeros(window.shape), np.nan_to_num(values) != 0])
        else:
            counts = np.zeros((2, *window.shape))
            kind, row, column = self._points - [[0], [window.row], [window.column]]
            inside = (row >= 0) & (row < window.height) & (column >= 0) & (column < window.width)
            np.add.at(counts, (kind[inside], row[inside], column[inside]), 1)
            for count, polygons in zip(counts, self._polygons, strict=True):
                np.maximum(count, polygons.burn(part) >= 0, out=count)
        return counts[1] * mapped, (counts[0] if self.has_stable else counts[1] == 0) * mapped, mapped

    def count(self, slid: Floats) -> int:
        """How many landslides a whole map from `read` stands for. Of outlines and rasters, each patch is one."""
        from scipy import ndimage

        if self._raster or self._polygons[1].shapes:
            return int(ndimage.label(slid > 0, np.ones((3, 3)))[1])
        return int(slid.sum())

    def _read_raster(self, raster: Aligned) -> None:
        self.has_stable = self._has_zeros = False
        found = 0
        for values in map(raster.read, self._grid.tiles(1024)):
            self._has_zeros |= bool((values == 0).any())
            found += int(np.count_nonzero(np.nan_to_num(values)))
        if not found:
            raise InputError(
                "{name} has no landslide over the DEM: it is empty, or lies elsewhere. Check its values, place and "
                "CRS.",
                name=self.name,
            )
        rest = "0 is stable, and nodata was not mapped" if self._has_zeros else "nodata is stable"
        self.notes.append(
            Message(
                "{name}: {found:,} cells are not 0, and are landslides; {rest}.", name=self.name, found=found, rest=rest
            )
        )

    def _read_features(self, features: Features, field: str | None) -> None:
        features.require_overlap(self._grid)
        self.warnings += features.warnings
        slid = self._kinds(features, field)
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
        self._doubt_places(features, slid & near)

    def _lay_out(self, parts: list[tuple[int, Any]]) -> None:
        """`parts` are single shapes, each after 1 for a landslide or 0 for a stable place."""
        if any(part.geom_type not in ("Point", "Polygon") for _, part in parts):
            raise InputError("{name} has lines. Give points or polygons, or buffer the lines first.", name=self.name)
        self._polygons = [
            _burnable([part for its, part in parts if its == kind and part.geom_type == "Polygon"]) for kind in (0, 1)
        ]
        x, y = self._grid.to_map(np.array([0, 1, 0]), np.array([0, 0, 1]))
        cell = abs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]))
        small = [
            (kind, *part.centroid.coords[0][:2]) for kind, part in parts if part.area < cell
        ]  # it may miss every centre
        kinds, east, north = np.reshape(small, (-1, 3)).T
        self._points = np.clip(np.floor([kinds, *self._grid.to_cells(east, north)]), -1, 2**40).astype(np.int64)

    def _doubt_places(self, features: Features, used: Bools) -> None:
        """Catalogues that are drawn from the news say how far off a point may be, as in `5km`."""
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

    def _kinds(self, features: Features, wanted: str | None) -> Bools:
        """Whether each feature is a landslide."""
        if wanted and name_key(wanted) == _NO_FIELD and not features.field(None, _NO_FIELD):
            return np.ones(len(features.shapes), bool)
        field = features.field(wanted) if wanted else self._usual_field(features)
        if field is None:
            if binary := [name for name in features.fields if set(_flags(features, name)) == {True, False}]:
                self.warnings.append(
                    Message(
                        "Every feature of {name} is taken as a landslide. If {binary} marks the stable ones, name it "
                        "as the landslide field.",
                        name=self.name,
                        binary=binary[0],
                    )
                )
            return np.ones(len(features.shapes), bool)
        flags = _flags(features, field)
        if None in flags:
            unknown = [text.strip() for text, flag in zip(features.texts(field), flags, strict=True) if flag is None]
            raise InputError(
                "In {name}, the field {field} must be 1 or 0, true or false, or yes or no. It has {unknown}. If "
                "every feature is a landslide, give {no_field} as the landslide field.",
                name=self.name,
                field=field,
                unknown=listing(dict.fromkeys(text or "a blank" for text in unknown), 4),
                no_field=_NO_FIELD,
            )
        return np.array(flags)

    def _usual_field(self, features: Features) -> str | None:
        """The first field with the name of a flag, unless its values show it to be something else."""
        for field in filter(None, (features.field(None, name) for name in _FIELDS)):
            flags = _flags(features, field)
            if None in flags and _names_landslides(features.texts(field)):
                self.notes.append(
                    Message(
                        "In {name}, the field {field} names or describes landslides, and is no flag.",
                        name=self.name,
                        field=field,
                    )
                )
                continue
            twin = features.field(None, f"{field}_2", f"{field[:8]}_2")
            if twin and None not in (others := _flags(features, twin)) and others != flags:
                raise InputError(
                    "{name} has two fields called {field}, and they disagree. Give {field} as the landslide field "
                    "for the first, or {twin} for the second.",
                    name=self.name,
                    field=field,
                    twin=twin,
                )
            return field
        return None


def _is_raster(source: Source) -> bool:
    return not is_table(source) and not is_zipped_vector(source) and is_raster(source)


def _flags(features: Features, field: str) -> list[bool | None]:
    """Whether the field calls each feature a landslide, or None where it says neither."""
    meaning = {word: flag != (name_key(field) == "stable") for word, flag in _WORDS.items()} | _STATES
    return [meaning.get(name_key(text)) for text in features.texts(field)]


def _names_landslides(texts: list[str]) -> bool:
    """Whether these are identifiers or types. Two values may be a code for yes and no, and so may any with a no."""
    words = [fold(text) for text in texts if text.strip()]
    numbered = len(set(words)) == len(texts) and all(re.match(r"\w.*\d|\d", word) for word in words)
    if numbered and (len(words) > 2 or "0" not in words):
        return True
    return len(set(words)) > 2 and not any(_DENIAL.search(word) or word in ("n", "f") for word in words)


def _parts(shape: Any) -> list[Any]:
    if hasattr(shape, "geoms"):
        return [part for each in shape.geoms for part in _parts(each)]
    return [] if shape.is_empty else [shape]


def _burnable(shapes: list[Any]) -> Polygons:
    bounds = np.reshape([shape.bounds for shape in shapes], (-1, 4))
    return Polygons(shapes, np.zeros(len(shapes), int), [""], bounds, False)
