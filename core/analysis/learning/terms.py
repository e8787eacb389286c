"""The predictors of a learned model: the physical result, the terrain, and the user's own layers."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.align import Aligned
from ...files.grid import Grid
from ...files.paths import Pathlike, Source
from ...files.rasters import Raster, is_raster
from ...files.vector.reading import read_polygons
from ...message import Message
from ...result.map_files import read_map
from ...result.result import Result
from ...site.dem import Dem
from ...terrain.curvature import smoothed

_MOST_CLASSES = 40
_WIDEST_SIGMA = 12  # cells: a wider mean is taken on a coarser grid


@dataclass(frozen=True)
class Term:
    """One predictor. `values` cover the grid, with NaN for none. With `classes`, they are indices into that list."""

    title: str
    values: Floats
    classes: tuple[str, ...] = ()
    cyclic: bool = False  # from 0 to 360


def physical_term(result: Result, grid: Grid) -> Term:
    """Return the result's probability, or else its least FS, as a predictor in which higher is worse."""
    if result.has("probability"):
        chance = np.clip(read_map(result, "probability", grid), 1e-9, 1 - 1e-4)
        return Term("Physical probability (log odds)", np.log(chance / (1 - chance)))
    return Term("Least FS (minus its logarithm)", -np.log(np.maximum(read_map(result, "fs_min", grid), 0.01)))


def terrain_terms(dem: Dem, slope_deg: Floats) -> Iterator[Term]:
    whole = dem.grid.whole
    heights = dem.with_rim(whole)[1:-1, 1:-1]
    yield Term("Slope (°)", slope_deg)
    for scale_m in (20, 60):
        yield Term(Message("Mean slope within {scale_m} m (°)", scale_m=scale_m), _mean_within(slope_deg, scale_m, dem))
    curvature = dem.curvature(whole, 5).astype(np.float32)
    yield Term("Curvature over 10 m (1/m; hollows > 0)", curvature)
    yield Term("Curvature over 30 m (1/m)", _mean_within(curvature, 15, dem))
    yield Term("Specific catchment (log₁₀ m)", np.log10(dem.drainage(lambda share: None)[0]))
    yield Term("Height above the 200 m mean (m)", heights - _mean_within(heights, 100, dem))
    yield Term("Height (m)", heights)
    if min(whole.shape) > 1:
        yield Term("Aspect (° from north)", _aspect_deg(_mean_within(heights, 10, dem), dem), cyclic=True)


def layer_terms(stack: ExitStack, layers: Sequence[Pathlike], dem: Dem) -> Iterator[Term]:
    """Yield a predictor for each of the user's layers. Polygons, and rasters of a few whole numbers, give classes."""
    grid = dem.grid
    for source in map(Source.parse, layers):
        source.require()
        if is_raster(source):
            raster = stack.enter_context(Raster(source, grid.crs))
            values = Aligned(raster, grid, classes=True).read(grid.whole)
            codes = np.unique(values[np.isfinite(values)])
            names = tuple(f"{code:.15g}" for code in codes[: _MOST_CLASSES + 1])
            if len(codes) > _MOST_CLASSES or (codes % 1).any():
                yield Term(source.name, Aligned(raster, grid).read(grid.whole))
                continue
            values = np.where(np.isnan(values), np.nan, np.searchsorted(codes, values))
        else:
            polygons = read_polygons(source, grid, "", grid.crs)
            labels, names = polygons.burn(grid), tuple(polygons.names)
            values = np.where(labels < 0, np.nan, labels)
            if len(names) > 10 * _MOST_CLASSES:
                raise InputError(
                    "{source} has {count:,} classes, too many to learn from. Merge them first.",
                    source=source.name,
                    count=len(names),
                )
        if not np.isfinite(values).any():
            raise InputError("{source} has no values over the DEM. Check its place and CRS.", source=source.name)
        yield Term(source.name, values.astype(np.float32), names)


def _mean_within(values: Floats, scale_m: float, dem: Dem) -> Floats:
    """Return the values smoothed by a Gaussian whose standard deviation is `scale_m`."""
    from scipy.ndimage import map_coordinates

    down, across = (scale_m / float(each.mean()) for each in (dem.spacing.down, dem.spacing.across))
    step = int(min(down, across) / _WIDEST_SIGMA) + 1
    if step == 1:
        return smoothed(values, (down, across))
    coarse = smoothed(smoothed(values, (step / 2, step / 2))[::step, ::step], (down / step, across / step))
    return map_coordinates(coarse, np.indices(values.shape, np.float32) / step, order=1, mode="nearest")


def _aspect_deg(heights: Floats, dem: Dem) -> Floats:
    """Return the compass direction in which the ground falls."""
    by_row, by_column = np.gradient(heights)
    _, x_column, x_row, _, y_column, y_row = dem.grid.transform
    rise_column = by_column / (dem.spacing.across.mean() * np.hypot(x_column, y_column))
    rise_row = by_row / (dem.spacing.down.mean() * np.hypot(x_row, y_row))
    east, north = rise_column * x_column + rise_row * x_row, rise_column * y_column + rise_row * y_row
    return (np.degrees(np.arctan2(-east, -north)) % 360).astype(np.float32)
