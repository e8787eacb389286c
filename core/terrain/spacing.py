"""The true size of a grid's cells on the ground."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..files.backend import backend
from ..files.grid import Grid

_EQUATOR_M = 6378137.0
_ECCENTRICITY2 = 0.00669437999014
_NOMINAL = 0.01  # a projection that distorts less than this keeps its nominal cell size, as in any GIS


@dataclass(frozen=True)
class Spacing:
    """Metres between columns and between rows, for each row."""

    across: Floats
    down: Floats
    corrected: bool = False

    def rows(self, part: slice) -> tuple[Floats, Floats]:
        """Both spacings, shaped to divide a block of those rows."""
        return self.across[part, None].astype(np.float32), self.down[part, None].astype(np.float32)


def ground_spacing(grid: Grid, name: str) -> Spacing:
    """Return the cells' size in true metres, also for degrees, feet and distorting projections such as Web Mercator."""
    if grid.cut_from:
        whole, own = ground_spacing(grid.uncut, name), grid.place.slices[0]
        return Spacing(whole.across[own], whole.down[own], whole.corrected)
    _, xc, xr, _, yc, yr = grid.transform
    across, down = np.hypot(xc, yc), np.hypot(xr, yr)
    west, south, east, north = grid.bounds
    in_degrees = west >= -360 and east <= 360 and south >= -90.5 and north <= 90.5
    if abs(xc * xr + yc * yr) > 1e-3 * across * down:
        raise InputError("{name} has skewed cells. Reproject it to a regular grid.", name=name)
    if not grid.crs:
        if grid.transform == (0, 1, 0, 0, 0, 1):
            raise InputError("{name} is not georeferenced, so the size of its cells is unknown.", name=name)
        if in_degrees and across < 0.05:
            raise InputError(
                '{name} has no CRS and seems to be in degrees. Set [terrain] crs, such as "EPSG:4326".', name=name
            )
        return Spacing(np.full(grid.height, across), np.full(grid.height, down))

    facts = backend().crs_facts(grid.crs)
    nominal = Spacing(np.full(grid.height, across * facts.unit), np.full(grid.height, down * facts.unit))
    if facts.geographic and not in_degrees:
        raise InputError(
            "{name} has a CRS in degrees, but lies at {west:.0f}, {north:.0f}. Assign it its true CRS.",
            name=name,
            west=west,
            north=north,
        )
    if not facts.geographic and in_degrees and across < 0.005:
        raise InputError(
            "{name} has a projected CRS, but its coordinates are degrees. Assign it its true CRS.", name=name
        )
    if not facts.on_earth:
        return nominal
    rows = np.unique(np.linspace(0.5, grid.height - 0.5, 513))
    x, y = grid.to_map(rows + np.array([[0], [0], [-0.5], [0.5]]), grid.width / 2 + np.array([[-0.5], [0.5], [0], [0]]))
    if facts.geographic:
        place = np.array([x, y]) * facts.unit
    else:
        place = np.reshape(
            backend().transform(grid.crs, backend().crs_wkt("EPSG:4326"), x.ravel(), y.ravel()), (2, 4, -1)
        )
    if not np.isfinite(place).all():
        return nominal
    every_row = np.arange(grid.height) + 0.5
    across_m, down_m = (np.interp(every_row, rows, _distance(place[:, i], place[:, i + 1])) for i in (0, 2))
    distortion = max(abs(across_m / nominal.across - 1).max(), abs(down_m / nominal.down - 1).max())
    return Spacing(across_m, down_m, True) if distortion > _NOMINAL else nominal


def _distance(first: Floats, second: Floats) -> Floats:
    """Metres between nearby (longitude, latitude) points on the WGS 84 ellipsoid."""
    east, north = np.radians((second - first + 180) % 360 - 180)
    latitude = np.radians(first[1] + second[1]) / 2
    flattening = 1 - _ECCENTRICITY2 * np.sin(latitude) ** 2
    return (
        _EQUATOR_M / np.sqrt(flattening) * np.hypot(east * np.cos(latitude), north * (1 - _ECCENTRICITY2) / flattening)
    )
