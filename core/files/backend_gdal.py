"""`backend.Backend` on osgeo.gdal. It changes no global setting, since it also runs inside QGIS."""

import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ..arrays import Array, Bools, Floats, Ints
from .backend import Band, CrsFacts, opening_options
from .grid import Grid, Window

NAME = "gdal"

# Buffers carry the cells, because osgeo.gdal_array breaks whenever NumPy is upgraded under it.
_TYPES = {"uint8": "Byte", "int8": "Int8", "uint16": "UInt16", "int16": "Int16", "uint32": "UInt32", "int32": "Int32"}
_TYPES |= {"float32": "Float32", "float64": "Float64"}
_DTYPES = {name: dtype for dtype, name in _TYPES.items()}

warnings.filterwarnings("ignore", "Neither .*UseExceptions", FutureWarning)
if "qgis" not in sys.modules and "GDAL_CACHEMAX" not in os.environ:
    gdal.SetCacheMax(64 << 20)  # it would otherwise fill 5 % of the machine's memory


@contextmanager
def _guard() -> Iterator[None]:
    """Raise GDAL's errors as OSError, whether or not someone has switched its exceptions on."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        gdal.PopErrorHandler()


def _need(result: Any) -> Any:
    if result is None:
        raise OSError(gdal.GetLastErrorMsg() or "GDAL cannot read it")
    gdal.ErrorReset()
    return result


def _read(band: Any, window: Window) -> Array:
    dtype = _DTYPES.get(gdal.GetDataTypeName(band.DataType), "float64")
    kind = gdal.GetDataTypeByName(_TYPES[dtype])
    with _guard():
        data = _need(band.ReadRaster(window.column, window.row, window.width, window.height, buf_type=kind))
    return np.frombuffer(data, dtype).reshape(window.shape)


class _Dataset:
    def __init__(self, source: Any) -> None:
        self._source = source
        self.grid = Grid(source.RasterYSize, source.RasterXSize, source.GetGeoTransform(), source.GetProjection())
        self.count = source.RasterCount
        self.files = source.GetFileList() or []
        self.subdatasets = [name for name, _ in source.GetSubDatasets()]

    def describe(self, band: int) -> tuple[float | None, float, float, str]:
        layer = self._source.GetRasterBand(band)
        return layer.GetNoDataValue(), layer.GetScale() or 1.0, layer.GetOffset() or 0.0, layer.GetUnitType() or ""

    def tags(self, band: int) -> dict[str, str]:
        layer = self._source.GetRasterBand(band)
        return {**self._source.GetMetadata(), **layer.GetMetadata(), "DESCRIPTION": layer.GetDescription()}

    def colours(self, band: int) -> dict[int, tuple[int, ...]]:
        palette = self._source.GetRasterBand(band).GetColorTable()
        return {value: palette.GetColorEntry(value)[:3] for value in range(palette.GetCount())} if palette else {}

    def read(self, window: Window, band: int) -> Array:
        return _read(self._source.GetRasterBand(band), window)

    def read_bands(self, window: Window, bands: Sequence[int]) -> Sequence[Array]:
        return [self.read(window, band) for band in bands]

    def mask(self, window: Window, band: int) -> Bools | None:
        layer = self._source.GetRasterBand(band)
        return _read(layer.GetMaskBand(), window) > 0 if layer.GetMaskFlags() & gdal.GMF_PER_DATASET else None

    def write(self, window: Window, first_band: int, values: Array) -> None:
        with _guard():
            for band, its in enumerate(values, first_band):
                layer = self._source.GetRasterBand(band)
                layer.WriteRaster(window.column, window.row, window.width, window.height, its.tobytes())

    def tiff_tag(self, band: int, name: str) -> str | None:
        return self._source.GetRasterBand(band).GetMetadataItem(name, "TIFF")

    def close(self) -> None:
        source, self._source = self._source, None
        if source is not None:
            with _guard():
                source.FlushCache()
                del source


def open_dataset(name: str, as_stored: bool = False) -> _Dataset:
    options = opening_options(as_stored)
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        with _guard():
            return _need(_Dataset(_need(gdal.Open(name))))
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def create(
    name: str, grid: Grid, bands: Sequence[Band], dtype: str, nodata: float, options: dict[str, str]
) -> _Dataset:
    with _guard():
        kind = gdal.GetDataTypeByName(_TYPES[dtype])
        listed = [f"{key}={value}" for key, value in options.items()]
        target = _need(gdal.GetDriverByName("GTiff").Create(name, grid.width, grid.height, len(bands), kind, listed))
        target.SetGeoTransform(grid.transform)
        target.SetProjection(grid.crs)
        for number, band in enumerate(bands, 1):
            layer = target.GetRasterBand(number)
            layer.SetNoDataValue(nodata)
            layer.SetDescription(band.description)
            layer.SetUnitType(band.unit)
            layer.SetMetadata(dict(band.tags))
        return _Dataset(target)


@lru_cache(maxsize=32)
def _crs(text: str) -> Any:
    crs = osr.SpatialReference()
    try:
        with _guard():
            if crs.SetFromUserInput(text):
                raise ValueError(text)
    except OSError as error:
        raise ValueError(text) from error
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def crs_wkt(text: str) -> str:
    return str(_crs(text).ExportToWkt())


def crs_facts(wkt: str) -> CrsFacts:
    crs = _crs(wkt)
    geographic = bool(crs.IsGeographic())
    unit = np.degrees(crs.GetAngularUnits()) if geographic else crs.GetLinearUnits()
    return CrsFacts(geographic, unit, geographic or bool(crs.IsProjected()))


def same_crs(first: str, second: str) -> bool:
    return bool(_crs(first).IsSame(_crs(second)))


@lru_cache(maxsize=32)
def _transformation(source: str, target: str) -> Any:
    return _need(osr.CreateCoordinateTransformation(_crs(source), _crs(target)))


def transform(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    try:
        with _guard():
            points = np.array(_need(_transformation(source, target).TransformPoints(np.column_stack([x, y]).tolist())))
    except OSError:
        points = np.full((len(x), 2), np.nan)
    return points[:, 0], points[:, 1]


def _scratch(grid: Grid) -> tuple[Any, Any, Any]:
    """In memory: a raster of integers, and a vector file with its layer, which has the field "value"."""
    raster = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Int32)
    raster.SetGeoTransform(grid.transform)
    source = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory").CreateDataSource("")
    layer = source.CreateLayer("shapes")
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
    return raster, source, layer


def rasterize(shapes: Sequence[tuple[Any, int]], grid: Grid, touching: bool = False) -> Ints:
    with _guard():
        raster, _source, layer = _scratch(grid)
        for shape, value in shapes:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
            feature.SetField("value", value)
            layer.CreateFeature(feature)
        gdal.RasterizeLayer(raster, [1], layer, options=["ATTRIBUTE=value", f"ALL_TOUCHED={str(touching).upper()}"])
    return _read(raster.GetRasterBand(1), grid.whole)


def polygonize(labels: Ints, grid: Grid) -> list[tuple[Any, int]]:
    from shapely import wkb

    with _guard():
        raster, _source, layer = _scratch(grid)
        band = raster.GetRasterBand(1)
        band.WriteRaster(0, 0, grid.width, grid.height, labels.astype(np.int32).tobytes())
        band.SetNoDataValue(0)
        gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
        return [(wkb.loads(bytes(each.GetGeometryRef().ExportToWkb())), each.GetField(0)) for each in layer]


def copy(source: str, target: str, driver: str, options: dict[str, str]) -> None:
    with _guard():
        listed = [f"{key}={value}" for key, value in options.items()]
        _need(gdal.GetDriverByName(driver).CreateCopy(target, _need(gdal.Open(source)), options=listed)).FlushCache()
