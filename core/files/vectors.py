"""Polygons from any vector file, through geopandas."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError, listing, suggestion
from ..limits import MOST_VECTOR_BYTES
from .align import differ
from .backend import backend
from .grid import Grid
from .paths import LAYER_MARK, Source
from .text import encoding_of, name_key


@dataclass(frozen=True)
class Polygons:
    """Single polygons in the grid's CRS, largest first, so that a small one shows through a large one."""

    shapes: list[Any]
    labels: Ints  # into `names`
    names: list[str]
    bounds: Floats
    reprojected: bool

    def burn(self, grid: Grid, smallest_on_top: bool = True) -> Ints:
        """The label of the polygon over each cell's centre, or -1."""
        west, south, east, north = grid.bounds
        left, bottom, right, top = self.bounds.T
        near = np.flatnonzero((left <= east) & (right >= west) & (bottom <= north) & (top >= south))
        if not len(near):
            return np.full((grid.height, grid.width), -1)
        order = near if smallest_on_top else near[::-1]
        return backend().rasterize([(self.shapes[i], int(self.labels[i]) + 1) for i in order], grid) - 1


def vector_files(source: Source) -> list[Path]:
    """The file and those that belong to it."""
    if source.path.is_dir():
        return sorted(path for path in source.path.iterdir() if path.is_file())
    companions = (".dbf", ".shx", ".prj", ".cpg") if source.path.suffix.lower() == ".shp" else (".gpkg-wal",)
    paths = [source.path.with_suffix(form) for suffix in companions for form in (suffix, suffix.upper())]
    return [source.path, *(path for path in paths if path.is_file() and path.stat().st_size)]


def read_polygons(source: Source, grid: Grid, field: str | None, assumed_crs: str = "") -> Polygons:
    """Polygons labelled by `field`: by the only field if that is "", and all alike if it is None."""
    frame = read_features(source)
    frame, reprojected = in_crs(frame, source.name, grid.crs, assumed_crs)
    if field is not None:
        field = _field(source, [name for name in frame.columns if name != frame.geometry.name], field)
        frame = frame[frame[field].notna()]
    labels = [""] * len(frame) if field is None else [str(value).strip() for value in frame[field]]
    names = {name_key(label): label for label in labels}
    place = {key: index for index, key in enumerate(names)}
    parts = [
        (part, place[name_key(label)])
        for shape, label in zip(frame.geometry, labels, strict=True)
        if label or field is None
        for part in _polygons(shape)
    ]
    if not parts:
        raise InputError(f"{source.name} holds no polygons" + (f" with a value in {field}." if field else "."))
    parts.sort(key=lambda part: -part[0].area)
    shapes = [shape for shape, _ in parts]
    bounds = np.array([shape.bounds for shape in shapes])
    return Polygons(shapes, np.array([label for _, label in parts]), list(names.values()), bounds, reprojected)


def in_crs(frame: Any, name: str, crs: str, assumed_crs: str = "") -> tuple[Any, bool]:
    """The features in the DEM's CRS, and whether they had to be reprojected."""
    own_crs = frame.crs.to_wkt() if frame.crs else assumed_crs
    if not differ(own_crs, crs):
        return frame, False
    try:
        return frame.set_crs(own_crs, allow_override=True).to_crs(crs), True
    except RuntimeError as error:
        raise InputError(f"{name} cannot be brought into the DEM's CRS: {error}") from error


def read_features(source: Source) -> Any:
    """A GeoDataFrame of one layer."""
    source.require()
    files = vector_files(source)
    source.check_size(sum(path.stat().st_size for path in files), MOST_VECTOR_BYTES)
    geopandas = need_geopandas(f"Reading {source.name}")
    # A shapefile without a .cpg is in its author's code page. Latin-1 passes its bytes through unchanged.
    legacy = source.path.suffix.lower() == ".shp" and not any(path.suffix.lower() == ".cpg" for path in files)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            frame = geopandas.read_file(
                source.path, layer=_layer(source), **({"encoding": "ISO-8859-1"} if legacy else {})
            )
    except InputError:
        raise
    except Exception as error:  # fiona, pyogrio and shapely each have their own
        raise InputError(
            f"{source.name} is neither a raster nor a vector file that GDAL can read ({error})."
        ) from error
    if not isinstance(frame, geopandas.GeoDataFrame):
        raise InputError(f"{source.name} is a table without shapes.")
    return _recode(frame) if legacy else frame


def need_geopandas(purpose: str) -> Any:
    try:
        import geopandas
    except ImportError as error:
        raise InputError(
            f"{purpose} needs geopandas: install python3-geopandas, or run: pip install geopandas"
        ) from error
    return geopandas


def _layer(source: Source) -> str:
    try:
        import pyogrio

        layers = [name for name, shape in pyogrio.list_layers(source.path) if shape]
    except ImportError:
        import fiona

        layers = [name for name in fiona.listlayers(str(source.path)) if name != "layer_styles"]
    if not layers:
        raise InputError(f"{source.name} is a table without shapes.")
    if source.layer in layers or (len(layers) == 1 and not source.layer):
        return source.layer or layers[0]
    raise InputError(
        f"{source.path.name} holds the layers {listing(layers)}. Name one, as "
        f'"{source.path.name}{LAYER_MARK}{layers[0]}".'
    )


def _recode(frame: Any) -> Any:
    fields = [name for name in frame.columns if name != frame.geometry.name]
    words = {value for name in fields for value in frame[name].unique() if isinstance(value, str)} | set(fields)
    raw = {word: word.encode("latin-1", "replace") for word in words if not word.isascii()}
    encoding = encoding_of(b"\n".join(raw.values()))
    recoded = {word: data.decode(encoding, "replace") for word, data in raw.items()}
    for name in fields if recoded else []:
        frame[name] = frame[name].map(lambda value: recoded.get(value, value))
    return frame.rename(columns=recoded)


def _field(source: Source, fields: list[str], wanted: str) -> str:
    matching = [name for name in fields if name_key(name) in ([name_key(wanted)] if wanted else ["zone", "cover"])]
    if matching or (len(fields) == 1 and not wanted):
        return (matching or fields)[0]
    fault = f"has no field {wanted}" if wanted else "needs zone_field or cover_field, the field that names its classes"
    raise InputError(
        f"{source.name} {fault}. Its fields are: {listing(fields, 20) or 'none'}.{suggestion(wanted, fields)}"
    )


def _polygons(shape: Any) -> Iterator[Any]:
    """Rings that cross themselves need no repair: the scan line fills them by the even-odd rule."""
    if shape is None or shape.is_empty:
        return
    if shape.geom_type == "Polygon" and np.isfinite(shape.bounds).all():
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from _polygons(part)
