"""`backend.Backend` on rasterio."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import rasterio
from rasterio._err import CPLE_BaseError
from rasterio.crs import CRS
from rasterio.enums import MaskFlags
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError

from ..arrays import Array, Bools, Floats, Ints
from .backend import Band, CrsFacts, opening_options
from .grid import Grid, Window

NAME = "rasterio"
_CACHE_BYTES = 64 << 20  # GDAL would otherwise fill 5 % of the machine's memory


@contextmanager
def _guard() -> Iterator[None]:
    try:
        with rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES):
            yield
    except (RasterioError, CPLE_BaseError, CRSError) as error:
        raise OSError(str(error.__cause__ or error)) from error


def _open(*arguments: Any, **keywords: Any) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        return rasterio.open(*arguments, **keywords)


def _window(window: Window) -> tuple[tuple[int, int], ...]:
    return tuple((part.start, part.stop) for part in window.slices)


class _Reader(rasterio.io.DatasetReader):
    """rasterio lists a file's bands anew for each that it reads, which takes minutes for some years of hours."""

    @cached_property
    def indexes(self) -> tuple[int, ...]:
        return tuple(range(1, self.count + 1))


class _Dataset:
    def __init__(self, source: Any) -> None:
        self._source = source
        self.grid = Grid(source.height, source.width, source.transform.to_gdal(), source.crs.wkt if source.crs else "")
        self.count, self.files = source.count, source.files
        self.subdatasets = [name for key, name in source.tags(ns="SUBDATASETS").items() if key.endswith("_NAME")]

    def describe(self, band: int) -> tuple[float | None, float, float, str]:
        return self._facts[band - 1]

    def tags(self, band: int) -> dict[str, str]:
        return {**self._file_tags, **self._source.tags(band), "DESCRIPTION": self._descriptions[band - 1] or ""}

    def colours(self, band: int) -> dict[int, tuple[int, ...]]:
        try:
            return {value: colour[:3] for value, colour in self._source.colormap(band).items()}
        except ValueError:
            return {}

    def read(self, window: Window, band: int) -> Array:
        with _guard():
            return self._source.read(band, window=_window(window))

    def read_bands(self, window: Window, bands: Sequence[int]) -> Sequence[Array]:
        with _guard():
            return self._source.read(list(bands), window=_window(window))

    def mask(self, window: Window, band: int) -> Bools | None:
        if MaskFlags.per_dataset not in self._mask_flags[band - 1]:
            return None
        with _guard():
            return self._source.read_masks(band, window=_window(window)) > 0

    def write(self, window: Window, first_band: int, values: Array) -> None:
        with _guard():
            self._source.write(values, list(range(first_band, first_band + len(values))), window=_window(window))

    def tiff_tag(self, band: int, name: str) -> str | None:
        return self._source.get_tag_item(name, "TIFF", band)

    def close(self) -> None:
        with _guard():
            self._source.close()

    # rasterio gathers each of these for all bands at once, which is slow to repeat for a year of hours.

    @cached_property
    def _facts(self) -> list[tuple[float | None, float, float, str]]:
        source = self._source
        units = [unit or "" for unit in source.units]
        return list(zip(source.nodatavals, source.scales, source.offsets, units, strict=True))

    @cached_property
    def _file_tags(self) -> dict[str, str]:
        return self._source.tags()

    @cached_property
    def _descriptions(self) -> Sequence[str | None]:
        return self._source.descriptions

    @cached_property
    def _mask_flags(self) -> Sequence[Sequence[MaskFlags]]:
        return self._source.mask_flag_enums


def open_dataset(name: str, as_stored: bool = False) -> _Dataset:
    with _guard(), rasterio.Env(**opening_options(as_stored)):
        source = _open(name)
        source.__class__ = _Reader
        return _Dataset(source)


def create(
    name: str, grid: Grid, bands: Sequence[Band], dtype: str, nodata: float, options: dict[str, str]
) -> _Dataset:
    with _guard():
        place = {"crs": grid.crs or None, "transform": rasterio.Affine.from_gdal(*grid.transform)}
        target = _open(
            name, "w", "GTiff", grid.width, grid.height, len(bands), dtype=dtype, nodata=nodata, **place, **options
        )
        target.descriptions = [band.description for band in bands]
        target.units = [band.unit for band in bands]
        for number, band in enumerate(bands, 1):
            target.update_tags(number, **dict(band.tags))
        return _Dataset(target)


@lru_cache(maxsize=32)
def _crs(text: str) -> Any:
    with rasterio.Env():
        return CRS.from_user_input(text)


def crs_wkt(text: str) -> str:
    return str(_crs(text).wkt)


def crs_facts(wkt: str) -> CrsFacts:
    crs = _crs(wkt)
    unit = crs.units_factor[1]
    return CrsFacts(
        crs.is_geographic, np.degrees(unit) if crs.is_geographic else unit, crs.is_geographic or crs.is_projected
    )


def same_crs(first: str, second: str) -> bool:
    return bool(_crs(first) == _crs(second))


def transform(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    from rasterio import warp

    try:
        with _guard():
            east, north = warp.transform(_crs(source), _crs(target), x, y)
    except OSError:
        return np.full(len(x), np.nan), np.full(len(x), np.nan)
    return np.array(east), np.array(north)


def rasterize(shapes: Sequence[tuple[Any, int]], grid: Grid, touching: bool = False) -> Ints:
    from rasterio import features

    with _guard():
        place = rasterio.Affine.from_gdal(*grid.transform)
        return features.rasterize(
            shapes, (grid.height, grid.width), transform=place, all_touched=touching, dtype="int32"
        )


def polygonize(labels: Ints, grid: Grid) -> list[tuple[Any, int]]:
    from rasterio import features
    from shapely.geometry import shape

    with _guard():
        place = rasterio.Affine.from_gdal(*grid.transform)
        found = features.shapes(labels.astype(np.int32), labels > 0, transform=place)
        return [(shape(outline), int(label)) for outline, label in found]


def copy(source: str, target: str, driver: str, options: dict[str, str]) -> None:
    from rasterio import shutil

    with _guard():
        shutil.copy(source, target, driver=driver, **options)
