"""Where the cells of a DEM lie in a rain grid."""

import re
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.align import positions
from ...files.backend import backend
from ...files.grid import Grid, Window
from ...files.rasters import Raster
from ...message import Message

_NO_PLACE = ((0, 1, 0, 0, 0, 1), (0, 1, 0, 0, 0, -1))  # what GDAL gives in want of a transform
_NAMES = {"lon": ("lon", "longitude", "nlon"), "lat": ("lat", "latitude", "nlat")}
_LONE_CELL_DEG = 0.25  # a grid of one cell does not show its size


class Place(Protocol):
    @property
    def as_stored(self) -> bool:
        """How the raster must be opened for these rows to be its own."""

    def positions(self, dem: Grid, window: Window) -> tuple[Floats, Floats]:
        """The rows and columns in which the centres of the DEM's cells lie. They may be beyond the grid."""

    def span(self) -> str: ...


@dataclass(frozen=True)
class _Even:
    grid: Grid
    as_stored: bool = False

    def positions(self, dem: Grid, window: Window) -> tuple[Floats, Floats]:
        own = self.grid
        if not (own.crs and backend().crs_facts(own.crs).geographic):
            return positions(own, dem, window)
        longitude, latitude = _degrees(dem, window, own.crs)
        west, _, east, _ = own.bounds
        seam = (west + east) / 2 - 180  # longitudes may run from 0 to 360
        return own.to_cells(seam + (longitude - seam) % 360, latitude)

    def span(self) -> str:
        return self.grid.span(6)


class _Curved:
    """A curvilinear grid, in which each cell has its own longitude and latitude.

    Near a cell, the grid is taken as even.
    """

    as_stored = True

    def __init__(self, longitude: Floats, latitude: Floats) -> None:
        from scipy.spatial import KDTree

        self._longitude, self._latitude = longitude, latitude
        self._points = _on_sphere(longitude, latitude)
        self._steps = np.stack([np.gradient(self._points, axis=axis) for axis in (0, 1)], -1).reshape(-1, 3, 2)
        self._tree = KDTree(self._points.reshape(-1, 3))

    def positions(self, dem: Grid, window: Window) -> tuple[Floats, Floats]:
        points = np.nan_to_num(_on_sphere(*_degrees(dem, window, _wgs84()))).reshape(-1, 3)
        distance, nearest = self._tree.query(points)
        cells, index = np.unique(nearest, return_inverse=True)
        away = points - self._points.reshape(-1, 3)[nearest]
        shift = np.einsum("nij,nj->in", np.linalg.pinv(self._steps[cells])[index], away)
        found = np.array(np.unravel_index(nearest, self._longitude.shape)) + 0.5 + shift
        rows, columns = np.where(distance < 0.5, found, np.nan).reshape(2, *window.shape)
        return rows, columns

    def span(self) -> str:
        longitude, latitude = self._longitude, self._latitude
        return Message(
            "x {longitude:.6g} to {other_longitude:.6g} and y {latitude:.6g} to {other_latitude:.6g}",
            longitude=longitude.min(),
            other_longitude=longitude.max(),
            latitude=latitude.min(),
            other_latitude=latitude.max(),
        )


def place_of(raster: Raster, dem: Grid, warnings: list[str]) -> Place:
    """Locate a rain grid by its CRS, or by its longitudes and latitudes. Weather files often leave their CRS unsaid."""
    own, name = raster.grid, raster.source.name
    placed = tuple(own.transform) not in _NO_PLACE
    projected = bool(own.crs) and not backend().crs_facts(own.crs).geographic
    place = None if placed and projected else _by_coordinates(raster)
    if place is None and not placed:
        raise InputError(
            "{name} does not say where it lies: it has neither a georeference nor longitudes and latitudes. "
            "Georeference it, or fetch it with its coordinates.",
            name=name,
        )
    west, south, east, north = own.bounds
    in_degrees = not projected if own.crs else west >= -181 and east <= 361 and south >= -91 and north <= 91
    if not dem.crs and (place or (own.crs and in_degrees)):
        raise InputError("{name} is in degrees, and the DEM has no CRS to find it by. Set [terrain] crs.", name=name)
    if place:
        return place
    if dem.crs and not own.crs and in_degrees:
        return _Even(replace(own, crs=_wgs84()))
    if bool(own.crs) != bool(dem.crs):
        warnings.append(Message("Only one of {name} and the DEM has a CRS; they are taken to share it.", name=name))
    return _Even(own)


def _by_coordinates(raster: Raster) -> Place | None:
    """Locate a NetCDF variable by its own longitudes and latitudes, if it has them.

    GDAL would take the last dimension for x, even if it is the latitude.
    """
    tags, name = raster.tags(), raster.source.name
    if "NETCDF_VARNAME" not in tags:
        return None
    if re.search(r"[{,](lon|lat)", tags.get("NETCDF_DIM_EXTRA", "").lower()):
        raise InputError(
            "{name} has its time after a longitude or latitude. Save it with the time as first dimension.", name=name
        )
    longitude, latitude = _coordinate(raster, "lon"), _coordinate(raster, "lat")
    if longitude is None or latitude is None:
        return None
    shape = raster.grid.height, raster.grid.width
    if longitude.shape == latitude.shape == shape and min(shape) > 1:
        return _Curved(longitude, latitude)
    longitude, latitude = np.unwrap(longitude.ravel(), period=360), latitude.ravel()
    if sorted((len(longitude), len(latitude))) != sorted(shape):
        return None
    turned = _longitude_comes_first(raster, longitude, latitude)
    if not (_is_even(longitude) and _is_even(latitude)) and min(shape) > 1:
        x, y = np.meshgrid(longitude, latitude, indexing="ij" if turned else "xy")
        return _Curved(x, y)
    steps = [(axis[-1] - axis[0]) / max(len(axis) - 1, 1) for axis in (longitude, latitude)]
    across, down = (step or max(map(abs, steps)) or _LONE_CELL_DEG for step in steps)
    x0, y0 = longitude[0] - across / 2, latitude[0] - down / 2
    transform = (x0, 0, across, y0, down, 0) if turned else (x0, across, 0, y0, 0, down)
    return _Even(Grid(*shape, transform, _wgs84()), as_stored=True)


def _coordinate(raster: Raster, kind: str) -> Floats | None:
    tags = raster.tags()
    unit = {"lon": "degrees?_?e", "lat": "degrees?_?n"}[kind]
    by_unit = [
        key[:-6].rpartition("/")[2]
        for key, text in tags.items()
        if key.endswith("#units") and re.match(unit, text.lower())
    ]
    listed = [name for name in tags.get("coordinates", "").split() if kind in name.lower()]
    spelled = [spelling for name in _NAMES[kind] for spelling in (name, name.capitalize(), name.upper())]
    found = (raster.beside(name) for name in dict.fromkeys([*listed, *by_unit, *spelled]))
    return next((values for values in found if values is not None and abs(values).max() <= 720), None)


def _longitude_comes_first(raster: Raster, longitude: Floats, latitude: Floats) -> bool:
    grid = raster.grid
    if len(longitude) != len(latitude):
        return len(longitude) == grid.height
    if order := raster.tags().get("DimensionNames", "").lower():
        return order.find("lon") < order.find("lat")
    if tuple(grid.transform) not in _NO_PLACE:  # GDAL took x from the last dimension
        x = grid.to_map(0, 0.5)[0]
        return bool(abs(x - latitude[0]) < abs((x - longitude[0] + 180) % 360 - 180) - 1e-6)
    if _is_even(longitude) and _is_even(latitude):  # GDAL would have placed it, had the order been the usual one
        return True
    raise InputError(
        "{source} is square and uneven, so it does not show which of its sides runs east. Fetch an area that is not "
        "square.",
        source=raster.source.name,
    )


def _is_even(axis: Floats) -> bool:
    even = np.linspace(axis[0], axis[-1], len(axis))
    return bool(abs(axis - even).max() <= 0.02 * abs(axis[-1] - axis[0]) / max(len(axis) - 1, 1))


def _degrees(dem: Grid, window: Window, crs: str) -> tuple[Floats, Floats]:
    """The longitudes and latitudes of cells: their positions in a grid of whole degrees."""
    latitude, longitude = np.broadcast_arrays(*positions(Grid(1, 1, _NO_PLACE[0], crs), dem, window))
    return longitude, latitude


def _on_sphere(longitude: Floats, latitude: Floats) -> Floats:
    east, north = np.radians(longitude), np.radians(latitude)
    return np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)], -1)


def _wgs84() -> str:
    return backend().crs_wkt("EPSG:4326")
