"""The places along a line on the map, and what the scenario has there."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.grid import Window
from ...files.paths import Source
from ...files.vector.features import load_features
from ...message import Message
from ...scenario.ground import Cells
from ...site.cells import TileInputs
from ...site.site import Site
from .fall_line import fall_line

LineLike = str | os.PathLike[str] | Sequence[Sequence[float]]
_MOST_STATIONS, _LONGEST_M = 400, 5000


@dataclass(frozen=True)
class Stations:
    """Points along a line, about a cell apart, with the height of the ground and the scenario's inputs at each."""

    distance: Floats
    at: Floats  # rows and columns
    ground: Floats
    cells: Cells


def stations_of(site: Site, line: LineLike) -> Stations:
    """Return the stations along a line. A single point stands for the line down the slope through it."""
    dem, vertices = site.dem, _vertices(line, site.dem.grid.crs)
    at = np.transpose(dem.grid.to_cells(*vertices.T))
    if (off := ((at < 0) | (at > dem.grid.whole.shape)).any(1)).any():
        raise InputError(
            Message(
                "The line is off the DEM at {vertices:.8g}, {other_vertices:.8g}. {dem} spans {span}.",
                vertices=vertices[off][0, 0],
                other_vertices=vertices[off][0, 1],
                dem=dem.name,
                span=dem.grid.span(),
            )
            + (" It has no CRS: set [terrain] crs." if not dem.grid.crs else "")
        )
    row = min(int(at[:, 0].mean()), dem.grid.height - 1)
    cell_m = np.array([dem.spacing.down[row], dem.spacing.across[row]])
    if len(at) == 1:
        at = fall_line(site, at[0], cell_m)
    along = np.append(0, np.cumsum(np.hypot(*(np.diff(at, axis=0) * cell_m).T)))
    if not 2 * cell_m.min() <= along[-1] <= _LONGEST_M:
        raise InputError(
            "The line is {along:,.0f} m long; it must be from two cells to {longest_m:,} m.",
            along=along[-1],
            longest_m=_LONGEST_M,
        )
    distance = np.linspace(0, along[-1], min(round(along[-1] / cell_m.min()), _MOST_STATIONS) + 1)
    at = np.column_stack([np.interp(distance, along, axis) for axis in at.T])
    at = np.minimum(at, np.subtract(dem.grid.whole.shape, 1e-6))
    cells = _read(site, at, distance)
    return Stations(distance.round(3), at, _heights(site, at).round(3), cells)


def _vertices(line: LineLike, crs: str) -> Floats:
    if isinstance(line, str | os.PathLike) and not re.fullmatch(r"[-+\d.,;eE\s]+", os.fspath(line)):
        features = load_features(Source.parse(line), crs)
        shapes = [part for shape in features.shapes for part in getattr(shape, "geoms", [shape])]
        if len(shapes) != 1 or shapes[0].geom_type not in ("LineString", "Point"):
            raise InputError("{features} must hold just one line, or one point.", features=features.name)
        return np.array(shapes[0].coords)[:, :2]
    try:
        pairs = (
            [pair.split(",") for pair in re.split(r"[;\s]+", re.sub(r",\s+", ",", line.strip()))]
            if isinstance(line, str)
            else line
        )
        points = np.array(pairs, float)
    except ValueError:
        points = np.zeros(0)
    if points.ndim != 2 or points.shape[1] != 2 or not len(points) or not np.isfinite(points).all():
        raise InputError(
            'The line must be a file, or two or more points in the DEM\'s CRS, as "500100,3300200 500300,3300150". '
            "One point gives the line down the slope through it."
        )
    return points


def _read(site: Site, at: Floats, distance: Floats) -> Cells:
    windows = [Window(int(row), int(column), 1, 1) for row, column in at]
    tiles = [site.rain.lay_over(site.reader.read(window), window) for window in windows]
    tile = TileInputs(tiles[0].keys, np.hstack([each.stack for each in tiles]), _saved_water(tiles))
    site.reader.conclude(site.warnings, False)
    if not tile.usable.all():
        raise InputError(
            "At {distance:,.0f} m the line is off the DEM's data: the cell lacks an input, or is outside the study "
            "area.",
            distance=distance[tile.usable.argmin()],
        )
    return tile.cells(np.arange(len(distance)))


def _saved_water(tiles: list[TileInputs]) -> Floats | None:
    """Return the stations' water from a saved state, if any.

    Flat ground has none, and takes its nearest neighbour's.
    """
    saved = {i: each.water for i, each in enumerate(tiles) if each.water is not None and np.isfinite(each.water).any()}
    if not saved:
        return None
    return np.concatenate([saved[min(saved, key=lambda i: abs(i - own))] for own in range(len(tiles))], axis=2)


def _heights(site: Site, cells_at: Floats) -> Floats:
    """Interpolate the DEM bilinearly at those places. A missing neighbour is extrapolated in a straight line."""
    found = []
    for (row, column), offset in zip(cells_at.astype(np.int64), cells_at % 1 - 0.5, strict=True):
        block = site.dem.with_rim(Window(int(row), int(column), 1, 1)).astype(float)
        block = np.nan_to_num(np.where(np.isnan(block), 2 * block[1, 1] - block[::-1, ::-1], block), nan=block[1, 1])
        down, across = (np.maximum(1 - abs(np.arange(-1, 2) - share), 0) for share in offset)
        found.append(down @ block @ across)
    return np.array(found)
