"""A result's GeoTIFFs, each with its style."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Self

import numpy as np

from ..arrays import Array, Floats
from ..files.backend import Band
from ..files.disk import move_or_copy
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.rasters import NODATA, GeoTiff, Raster
from ..rain.series import stamp
from ..terrain.spacing import ground_spacing
from .classes import fails
from .result import DRAFT, SERIES, Result

STATUS_BAND = Band("Flags: 1 input missing, 2 outside a tested range, 4 not solved, 8 outside the area")


def class_tags(legend: Iterable[tuple[int, str, str]]) -> tuple[tuple[str, str], ...]:
    """A band's tags that name its classes. Each entry of `legend` is a value, a colour and a label."""
    return tuple((f"class_{code}", label) for code, _, label in legend)


def time_tags(start: datetime | None, hours: float) -> tuple[tuple[str, str], ...]:
    """A band's tags that give its time."""
    return (("time_h", f"{hours:.10g}"), *([("time", stamp(start, hours))] if start else []))


class MapFiles:
    """A context whose files have other names until `finish`, so that an interrupted run leaves nothing like a map."""

    def __init__(self, folder: Path, grid: Grid, threads: int = 1) -> None:
        self._folder, self._grid, self._threads = folder, grid, threads
        self._stack = ExitStack()
        self._files: dict[str, tuple[GeoTiff, float]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: Any) -> None:
        self._stack.__exit__(*error)

    def open(self, name: str, bands: Sequence[Band], byte_nodata: int | None = None) -> None:
        """Create a map of floats, or of bytes if `byte_nodata` is given."""
        dtype, nodata = ("float32", NODATA) if byte_nodata is None else ("uint8", byte_nodata)
        file = GeoTiff(self._folder / (name + DRAFT), self._grid, bands, dtype, nodata, self._threads)
        self._files[name] = self._stack.enter_context(file), nodata

    def write(self, name: str, window: Window, values: Array, band: int = 1) -> None:
        """Write values whose blanks already hold the file's nodata."""
        self._files[name][0].write(window, values, band)

    def put(self, name: str, window: Window, values: Array, band: int = 1) -> None:
        """Write values whose blanks are not finite."""
        self.write(name, window, np.where(np.isfinite(values), values, self._files[name][1]), band)

    def finish(self, styles: Mapping[str, str]) -> None:
        self._stack.close()
        for name, style in styles.items():
            (self._folder / f"{name}.qml").write_text(style, encoding="utf-8")
        for name in self._files:
            move_or_copy(self._folder / (name + DRAFT), self._folder / f"{name}.tif")
            if (sidecar := self._folder / f"{name}{DRAFT}.aux.xml").exists():  # a CRS that GeoTIFF cannot hold
                move_or_copy(sidecar, self._folder / f"{name}.tif.aux.xml")


@dataclass(frozen=True)
class MapRows:
    """A band of a map's file, read by slices of its rows."""

    path: Path
    band: int = 1

    def __getitem__(self, rows: slice) -> Floats:
        with Raster(Source(self.path)) as raster:
            return raster.read(Window(rows.start, 0, rows.stop - rows.start, raster.grid.width), self.band)


def grid_of(path: Path) -> Grid:
    with Raster(Source(path)) as raster:
        return raster.grid


def row_areas_m2(grid: Grid) -> Floats:
    """The true area of a cell in each row."""
    spacing = ground_spacing(grid, "The result")
    return spacing.across * spacing.down


def read_map(result: Result, name: str, grid: Grid, band: int = 1) -> Floats:
    """Read a result's map over all of `grid`, which is the result's own or another part of its DEM."""
    with Raster(Source(result.path(name))) as raster:
        return raster.cut_like(grid).read(grid.whole, band)


def series_at(result: Result, at: tuple[float, float]) -> list[float]:
    """The probability of the cell under a point, at each of the record's `probability_times_h`."""
    with Raster(Source(result.path(SERIES))) as raster:
        row, column = map(math.floor, raster.grid.to_cells(*at))
        return [float(raster.read(Window(row, column, 1, 1), band + 1)[0, 0]) for band in range(raster.bands)]


def read_failing(result: Result, grid: Grid, window: Window | None = None) -> Floats:
    """Each cell's probability of failure, or its learned one. A run without gives 1 where FS falls below 1, else 0."""
    name = next((name for name in ("probability", "susceptibility") if result.has(name)), "hazard")
    with Raster(Source(result.path(name))) as raster:
        values = raster.cut_like(grid).read(window or grid.whole)
    return np.where(np.isnan(values), values, fails(values)) if name == "hazard" else values
