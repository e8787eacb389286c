"""The terrain under a finished result."""

import os
from collections.abc import Callable
from contextlib import ExitStack

from ..arrays import Floats
from ..errors import InputError
from ..files.align import Aligned
from ..files.grid import Window
from ..files.paths import Source
from ..files.rasters import Raster
from ..result.map_files import grid_of
from ..result.result import Result
from ..site.dem import Dem
from ..site.dem_file import DemRaster

Reader = Callable[[Window], Floats]


def dem_of(
    stack: ExitStack, result: Result, moved_to: str | os.PathLike[str] | None = None, uncut: bool = False
) -> Dem:
    """Open the DEM that a result was made from, for as long as `stack`. It is cut like the result, unless `uncut`."""
    source = result.dem if moved_to is None else Source.parse(moved_to)
    grid = grid_of(result.folder / next(name for name in result.about.files if name.endswith(".tif")))
    if not source.exists():
        raise InputError(
            "{path}, the DEM of {folder}, is missing. Put it back, or give it with --dem where a command has that.",
            path=source.path,
            folder=result.folder.name,
        )
    grid = grid.uncut if uncut else grid
    dem = Dem(
        stack.enter_context(DemRaster(source, grid.crs, result.about.setting)).cut_like(grid),
        result.about.setting("elevation_unit"),
        [],
        [],
        ask=False,
    )
    if dem.grid.whole != grid.whole or Aligned(dem.raster, grid).resampled:
        raise InputError(
            "{source} is not on the grid of {folder}. Give its own DEM with --dem.",
            source=source.name,
            folder=result.folder.name,
        )
    return dem


def slope_of(stack: ExitStack, result: Result, moved_to: str | os.PathLike[str] | None = None) -> Reader:
    """Return a reader of the slope in degrees, as the result used it."""
    if result.has("inputs"):
        inputs = stack.enter_context(Raster(Source(result.path("inputs"))))
        return lambda window: inputs.read(window, 2)
    dem, stated = dem_of(stack, result, moved_to), result.about.setting("slope_deg")
    if isinstance(stated, str):
        slope = Source.parse(stated)
        raster = Raster(Source(result.input_file(slope.path), slope.layer), dem.grid.crs)
        return Aligned(stack.enter_context(raster), dem.grid).read
    return lambda window: dem.read(window)[1]
