"""Rasters that are no true heights: a false cliff down to 0, steps, a picture, or feet taken for metres.

All the limits here are assumed. Each fault names the key that settles it, and is not looked for once that is stated.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError, about, question
from ..files.grid import Window
from ..message import Message
from ..terrain.slope import slope_deg
from .dem import Dem
from .dem_file import DemRaster

_SAMPLE_CELLS, _SAMPLES_ACROSS = 200, 3
_FAR_CELLS = 8  # heights differ several times as much over so many cells as over one, and shades or slopes do not
_SMOOTH = 4.8
_STEEP_DEG = 42  # as the median of a whole DEM
_OF_THE_USA = re.compile(r"NAD[ _]?(19)?(83|27)|North[ _]American[ _]Datum", re.IGNORECASE)
_OTHER_MAPS = re.compile(r"hill.?shade|shaded|slope|aspect", re.IGNORECASE)


def checked_heights(dem: Dem, raster: DemRaster, setting: Callable[[str], Any]) -> list[str]:
    """Raise InputError if the DEM has one of these faults, or else return a note on its heights."""
    windows = list(_samples(dem.grid.whole))
    if setting("elevation_unit") is None:
        _check_not_a_picture(dem, raster, [raster.read(window) for window in windows])
    if setting("zero_is_nodata") is None:
        _check_zeros(dem, raster)
    rimmed = [dem.with_rim(window) for window in windows]
    if setting("cell_size_m") is None or raster.is_coarsened:
        _check_steps(dem, rimmed)
    slopes = _known(
        slope_deg(each, *dem.spacing.rows(own.slices[0])) for each, own in zip(rimmed, windows, strict=True)
    )
    if not len(slopes):
        return []
    heights, (low, median, high) = _known(rimmed), np.percentile(slopes, [25, 50, 75])
    if not dem.has_unit and median >= _STEEP_DEG and high - low > 8 and _OF_THE_USA.search(dem.grid.crs):
        text = Message(
            "Taken as metres, the heights of {name} give a median slope of {median:.0f}°. They may be in feet. Set "
            "elevation_unit to ft or m.",
            name=dem.name,
            median=median,
        )
        raise about("dem", question(text, "elevation_unit", ["ft", "m"]))
    text = Message(
        "Its heights run from about {low:,.0f} to {high:,.0f} m, and its median slope is {median:.0f}°.",
        low=heights.min(),
        high=heights.max(),
        median=median,
    )
    return [text]


def _samples(whole: Window) -> Iterator[Window]:
    """Yield all of a small DEM, or squares at even spacing over a large one."""
    if whole.height * whole.width <= (_SAMPLE_CELLS * _SAMPLES_ACROSS) ** 2:
        yield whole
        return
    height, width = (min(size, _SAMPLE_CELLS) for size in whole.shape)
    for down, across in (np.array(list(np.ndindex(_SAMPLES_ACROSS, _SAMPLES_ACROSS))) + 0.5) / _SAMPLES_ACROSS:
        yield Window(int(down * (whole.height - height)), int(across * (whole.width - width)), height, width)


def _known(arrays: Any) -> Floats:
    return np.concatenate([np.zeros(0, np.float32), *(each[np.isfinite(each)] for each in arrays)])


def _both_ways(samples: list[Floats]) -> list[Floats]:
    return [each for sample in samples for each in (sample, sample.T)]


def _check_not_a_picture(dem: Dem, raster: DemRaster, samples: list[Floats]) -> None:
    values = _known(samples)
    if not len(values) or values.min() < -1 or values.max() > 360:
        return
    is_bytes = values.max() <= 255 and (raster.is_coarsened or not (values % 1).any())
    if is_bytes and raster.bands >= 3:
        raise InputError(
            "{name} is a picture in red, green and blue, and holds no heights. Choose the DEM.", name=dem.name
        )
    near, far = (_known(abs(each[lag:] - each[:-lag]) for each in _both_ways(samples)) for lag in (1, _FAR_CELLS))
    is_rough = len(far) > 1000 and far.mean() < _SMOOTH * near.mean()
    is_named = bool(_OTHER_MAPS.search(dem.name + raster.tags().get("DESCRIPTION", "")))
    looks_shaded = is_bytes and values.mean() > 90 and len(near) and near.mean() > 3
    if (is_rough and (looks_shaded or is_named)) or (is_bytes and "shade" in dem.name.lower()):
        raise InputError(
            "{name} has values from {low:.0f} to {high:.0f} that look like a hillshade or a map of slope, and not like "
            "heights. Choose the DEM. If they are heights, say so by setting elevation_unit.",
            name=dem.name,
            low=values.min(),
            high=values.max(),
        )


def _check_zeros(dem: Dem, raster: DemRaster) -> None:
    """Ask whether 0 is nodata, if the ground drops abruptly to it as at the edge of a clip.

    A real coast comes down to 0 only as steeply as the land behind it.
    """
    window, drops, behind = raster.own_window(), list[Floats](), list[Floats]()
    for tile in window.tiles(2048):
        heights = raster.own_values(tile.grown(1, 1, 1, 1).overlap(window) or tile)
        for turned in (heights, heights[::-1], heights.T, heights.T[::-1]) if (heights == 0).any() else ():
            edge = (turned[:-2] == 0) & (abs(turned[1:-1]) > 0) & (abs(turned[2:]) > 0)
            drops.append(abs(turned[1:-1][edge]))
            behind.append(abs(turned[2:][edge] - turned[1:-1][edge]))
    drop, rise = _known(drops) * dem.metres, _known(behind) * dem.metres
    cell_m = dem.cell_m * (dem.grid.uncut.cells / raster.own_grid.cells) ** 0.5
    is_cliff = (drop > 4 * rise) & (drop > max(0.5 * cell_m, 2))
    if is_cliff.sum() >= 6 and is_cliff.mean() > 0.3:
        text = Message(
            "{name} drops by about {drop:,.0f} m to ground at exactly 0, which looks like nodata, as outside a clip or "
            "in a missing tile. Set zero_is_nodata to true, or to false for a real cliff at the sea.",
            name=dem.name,
            drop=np.median(drop[is_cliff]),
        )
        raise about("dem", question(text, "zero_is_nodata", [True, False]))


def _check_steps(dem: Dem, samples: list[Floats]) -> None:
    """Refuse a terraced DEM.

    In one from contours, or with repeated cells, nearly every rise has level ground on both sides.
    """
    rises, treads = list[Floats](), list[Floats]()
    count = 0
    for heights in _both_ways(samples):
        change = abs(np.diff(heights))
        is_riser = (change[:, 1:-1] > 0) & (change[:, :-2] == 0) & (change[:, 2:] == 0)
        count += int((change[:, 1:-1] > 0).sum())
        rows, places = is_riser.nonzero()
        rises.append(change[:, 1:-1][is_riser])
        treads.append(np.diff(places)[np.diff(rows) == 0].astype(np.float32))
    rise, tread = _known(rises), _known(treads)
    if len(tread) < 100 or len(rise) < 0.7 * count or np.percentile(rise, 90) < max(0.4 * dem.cell_m, 1.5):
        return
    size = float(f"{dem.cell_m * np.median(tread):.2g}")
    text = Message(
        "{name} is in steps, as when it is gridded from contours or its cells are repeated, and each step would be a "
        "false cliff. Set cell_size_m to {size:g} or more, or interpolate it again smoothly. If the steps are real, "
        "set cell_size_m to its own {own:.3g}.",
        name=dem.name,
        size=size,
        own=dem.cell_m,
    )
    raise about("dem", question(text, "cell_size_m", [size, 2 * size, float(f"{dem.cell_m:.3g}")]))
