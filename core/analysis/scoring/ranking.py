"""The map that is scored: one of a result's, or any raster."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools
from ...errors import InputError, listing
from ...files.align import Aligned
from ...files.grid import Grid, Window
from ...files.paths import Pathlike, Source
from ...files.rasters import Raster
from ...result.result import Result, ResultLike, is_result, result_of
from ...site.cells import Status
from ...site.dem import Dem
from ..result_terrain import Reader, slope_of
from ..storms.comparison_maps import FAILS_DRY, NONE_FAILS

# The maps to rank by, the best first: each one's title, and whether its lower values are worse.
_MAPS = {
    "susceptibility": ("Learned susceptibility", False),
    "probability": ("Probability of failure", False),
    "yearly_probability": ("Yearly probability", False),
    "fs_min": ("Least FS", True),
    "critical_rain": ("Critical rain", True),
    "mildest_storm": ("Mildest storm that fails it", True),
    "priority": ("Priority", False),
    "hazard": ("Hazard class", False),
}
_NEVER_MM = 1e9


@dataclass(frozen=True)
class Ranking:
    """A map to score, as readers of windows.

    `danger` is higher on worse ground, and NaN where there is no result. `wanted` is the study area.
    """

    name: str
    title: str
    grid: Grid
    danger: Reader
    slope_deg: Reader
    wanted: Callable[[Window], Bools]
    result: Result | None


def open_ranking(
    stack: ExitStack, source: ResultLike, map_name: Pathlike | None, dem: Pathlike | None, lower_is_worse: bool
) -> Ranking:
    """Open the map that `score` is asked to score. The arguments are those of `score`."""
    if not isinstance(source, Result) and (path := Source.parse(source).path).is_file():
        if not is_result(path.parent):
            return _of_raster(stack, Source.parse(source), dem, lower_is_worse)
        source, map_name = path.parent, path.stem if path.stem in _MAPS else source
    result = result_of(source, "run", "probability", "learn", "threshold", "compare")
    own = [name for name in _MAPS if result.has(name)]
    name = own[0] if map_name is None else os.fspath(map_name)
    grid = _open(stack, result, own[0]).grid
    if name.removesuffix(".tif") in own:
        name = name.removesuffix(".tif")
        (title, lower_is_worse), values = _MAPS[name], _own_map(stack, result, name)
    elif Source.parse(name).path.exists():
        raster = stack.enter_context(Raster(Source.parse(name), grid.crs))
        title, values = raster.source.name, Aligned(raster, grid, classes=True).read
    else:
        raise InputError(
            "{name} is no file, and no map to rank by. {folder} has {own}.",
            name=name,
            folder=result.folder.name,
            own=listing(own),
        )
    status = _open(stack, result, "status") if result.has("status") else None

    def wanted(window: Window) -> Bools:
        return np.ones(window.shape, bool) if status is None else status.read(window) != Status.OUTSIDE

    return Ranking(name, title, grid, _signed(values, lower_is_worse), slope_of(stack, result, dem), wanted, result)


def _of_raster(stack: ExitStack, source: Source, dem: Pathlike | None, lower_is_worse: bool) -> Ranking:
    if dem is None:
        raise InputError("{source} is compared with slope, so it needs a DEM. Give one with --dem.", source=source.name)
    raster = stack.enter_context(Raster(source))
    terrain = Dem(stack.enter_context(Raster(Source.parse(dem), raster.grid.crs)), None, [], [], ask=False)
    values = _signed(Aligned(raster, terrain.grid, classes=True).read, lower_is_worse)
    return Ranking(
        source.name,
        source.name,
        terrain.grid,
        values,
        lambda window: terrain.read(window)[1],
        lambda window: np.ones(window.shape, bool),
        None,
    )


def _open(stack: ExitStack, result: Result, name: str) -> Raster:
    return stack.enter_context(Raster(Source(result.path(name))))


def _own_map(stack: ExitStack, result: Result, name: str) -> Reader:
    """Return a reader of a result's map. A code or a blank for ground that never fails becomes the safest value."""
    raster = _open(stack, result, name)
    if name == "critical_rain":
        outcome = _open(stack, result, "critical_outcome")
        return lambda window: np.nan_to_num(raster.read(window), nan=_NEVER_MM) + 0 * outcome.read(window)
    if name == "mildest_storm":
        order = np.arange(256.0)
        order[[FAILS_DRY, NONE_FAILS, 255]] = 0, 255, np.nan
        return lambda window: order[np.nan_to_num(raster.read(window), nan=255).astype(np.int64)]
    return raster.read


def _signed(values: Reader, lower_is_worse: bool) -> Reader:
    return (lambda window: -values(window)) if lower_is_worse else values
