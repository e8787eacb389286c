"""A result's maps for a notebook: drawn by matplotlib, or as an xarray Dataset."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any
from xml.etree import ElementTree  # nosec B405: it reads only a result's own styles

import numpy as np

from ..arrays import Floats
from ..files.grid import Grid
from ..files.paths import Source
from ..files.rasters import Raster

_NO_RESULT = "#d3d9e2"


def plot_map(path: Path, band: int, axes: Any) -> Any:
    """Draw one band of a map in the colours of its QGIS style, and return the Axes. Ground without a result is grey."""
    from matplotlib import pyplot
    from matplotlib.transforms import Affine2D

    with Raster(Source(path)) as raster:
        raster.require_band(band)
        grid, values = raster.grid, raster.read(raster.grid.whole, band)
    axes = axes or pyplot.subplots(layout="constrained")[1]
    x, across_x, down_x, y, across_y, down_y = grid.transform
    to_map = Affine2D.from_values(across_x, across_y, down_x, down_y, x, y) + axes.transData
    shown, look, labels = _styled(values, path.with_suffix(".qml"))
    image = axes.imshow(
        shown, extent=(0, grid.width, grid.height, 0), interpolation="nearest", transform=to_map, **look
    )
    west, south, east, north = grid.bounds
    axes.set(xlim=(west, east), ylim=(south, north), title=path.stem, facecolor=_NO_RESULT)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=4)
    bar = axes.figure.colorbar(image, ax=axes, shrink=0.8)
    if labels:
        bar.set_ticks(range(len(labels)), labels=labels)
    return axes


def _styled(values: Floats, style: Path) -> tuple[Floats, dict[str, Any], list[str]]:
    """Apply a map's QGIS style, and return the values to draw, the options of `imshow` and any classes' labels."""
    from matplotlib.colors import LinearSegmentedColormap, ListedColormap

    root = ElementTree.parse(style).getroot() if style.exists() else ElementTree.Element("qgis")  # nosec B314
    classes, steps = list(root.iter("paletteEntry")), list(root.iter("item"))
    if not (entries := classes or steps):
        return values, {}, []
    limits = np.array([float(each.attrib["value"]) for each in entries], np.float32)
    colours, labels = ([each.attrib[name] for each in entries] for name in ("color", "label"))
    if root.find(".//colorrampshader[@colorRampType='INTERPOLATED']") is not None:
        return (
            values,
            {"cmap": LinearSegmentedColormap.from_list("", colours), "vmin": limits[0], "vmax": limits[-1]},
            [],
        )
    order = np.argsort(limits)
    places = order[np.minimum(np.searchsorted(limits[order], values), len(order) - 1)]
    is_drawn = np.isin(values, limits) if classes else ~np.isnan(values)
    look = {"cmap": ListedColormap(colours), "vmin": -0.5, "vmax": len(colours) - 0.5}
    return np.where(is_drawn, places, np.nan), look, labels


def as_dataset(paths: Mapping[str, Path], series: Mapping[str, tuple[str, list[float]]]) -> Any:
    """Read maps into an xarray Dataset.

    For a map with a band for each time, `series` has the name and the values of that coordinate.
    """
    import xarray

    variables: dict[str, Any] = {}
    coordinates: dict[str, Any] = {}
    grid: Grid | None = None
    for name, path in paths.items():
        with Raster(Source(path)) as raster:
            grid = grid or raster.grid
            raster.cut_like(grid)
            bands = np.array([raster.read(grid.whole, band + 1) for band in range(raster.bands)])
        axis, steps = series.get(name, (f"{name}_band", list(range(1, len(bands) + 1))))
        if len(bands) > 1:
            variables[name], coordinates[axis] = ((axis, "y", "x"), bands), steps
        else:
            variables[name] = ("y", "x"), bands[0]
    if grid is None:
        return xarray.Dataset()
    x, y = grid.to_map(*np.indices(grid.whole.shape) + 0.5)
    is_rotated = bool(grid.transform[2] or grid.transform[4])
    coordinates |= (
        {"easting": (("y", "x"), x), "northing": (("y", "x"), y)} if is_rotated else {"x": x[0], "y": y[:, 0]}
    )
    return xarray.Dataset(variables, coordinates, {"crs": grid.crs})
