"""The little that RainSlope needs from a raster library, and the choice between rasterio and osgeo.gdal."""

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, Protocol

from ..arrays import Array, Bools, Floats, Ints
from ..errors import InputError
from ..limits import MOST_BANDS
from .grid import Grid, Window


@dataclass(frozen=True)
class Band:
    """The description, unit and tags to write with a band."""

    description: str
    unit: str = ""
    tags: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class CrsFacts:
    geographic: bool
    unit: float  # metres, or degrees, per map unit
    on_earth: bool  # false for a local engineering system


class Dataset(Protocol):
    """An open raster. Bands count from 1. The library's errors arrive as OSError."""

    grid: Grid
    count: int
    files: list[str]
    subdatasets: list[str]

    def describe(self, band: int) -> tuple[float | None, float, float, str]:
        """The band's nodata value, scale, offset and unit."""

    def tags(self, band: int) -> dict[str, str]:
        """The file's metadata, then the band's, and the band's description under "DESCRIPTION"."""

    def colours(self, band: int) -> dict[int, tuple[int, ...]]:
        """The red, green and blue of each value, if the band has a palette."""

    def read(self, window: Window, band: int) -> Array: ...

    def read_bands(self, window: Window, bands: Sequence[int]) -> Sequence[Array]:
        """Read the same window from several bands."""

    def mask(self, window: Window, band: int) -> Bools | None:
        """Where cells are valid, if the file has a mask or an alpha band."""

    def write(self, window: Window, first_band: int, values: Array) -> None:
        """Write `values`, with shape (band, row, column), to the bands from `first_band` on."""

    def tiff_tag(self, band: int, name: str) -> str | None: ...

    def close(self) -> None: ...


class Backend(Protocol):
    NAME: str

    def open_dataset(self, name: str, as_stored: bool = False) -> Dataset:
        """Open a raster. GDAL turns most NetCDF variables upside down, unless `as_stored` is set."""

    def create(
        self, name: str, grid: Grid, bands: Sequence[Band], dtype: str, nodata: float, options: dict[str, str]
    ) -> Dataset:
        """Create a GeoTIFF."""

    def crs_wkt(self, text: str) -> str:
        """WKT for anything that names a CRS; ValueError if it names none."""

    def crs_facts(self, wkt: str) -> CrsFacts: ...

    def same_crs(self, first: str, second: str) -> bool: ...

    def transform(self, source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Points in another CRS, east first; not finite where there are none."""

    def rasterize(self, shapes: Sequence[tuple[Any, int]], grid: Grid, touching: bool = False) -> Ints:
        """The value of the last shapely shape over each cell's centre, or with `touching` over any of it; or 0."""

    def polygonize(self, labels: Ints, grid: Grid) -> list[tuple[Any, int]]:
        """A shapely polygon for each patch of cells that share sides and a label, but for the label 0."""

    def copy(self, source: str, target: str, driver: str, options: dict[str, str]) -> None: ...


def opening_options(as_stored: bool) -> dict[str, str]:
    """GDAL's settings for `open_dataset`. Left to itself, it drops all but 32,768 bands of a NetCDF file."""
    return {"GDAL_MAX_BAND_COUNT": str(MOST_BANDS)} | ({"GDAL_NETCDF_BOTTOMUP": "NO"} if as_stored else {})


def backend() -> Backend:
    return _load(os.environ.get("RAINSLOPE_RASTER", ""))


@cache
def _load(wanted: str) -> Backend:
    # A process that has GDAL loaded, as QGIS has, must not load rasterio's own copy beside it.
    usual = ["gdal", "rasterio"] if "osgeo.gdal" in sys.modules or "qgis" in sys.modules else ["rasterio", "gdal"]
    for name in [wanted] if wanted in usual else usual:
        try:
            return import_module(f".backend_{name}", __package__)  # type: ignore[return-value]
        except ImportError:
            continue
    raise InputError("Reading rasters needs rasterio or GDAL's Python bindings. Run: pip install rasterio")
