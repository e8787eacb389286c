"""A result's maps as pictures over a hillshade, and its storm as a chart."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.pictures import RAIN_COLOUR
from ..files.rasters import Raster
from ..result.classes import CLASSES, IN_STORM, classify
from ..result.map_files import grid_of
from ..result.result import Result
from ..site.dem_file import DemRaster
from ..terrain.spacing import ground_spacing

NO_RESULT_COLOUR = "#d3d9e2"
_HAZARD_COLOURS = tuple(kind.colour for kind in CLASSES)


class Relief:
    """Draws a result's maps over shaded relief, on the result's grid or on another part of its DEM.

    A picture has at most `most` pixels a side. Where cells are merged the worst shows, so that no failure is lost.
    """

    def __init__(self, result: Result, most: int = 1200, grid: Grid | None = None) -> None:
        self._result = result
        self.grid = grid = grid or grid_of(result.path("status"))
        spacing = ground_spacing(grid, "The result")
        self.step = -(-max(grid.height, grid.width) // most)
        self._cell_m = self.step * float(spacing.across.mean()), self.step * float(spacing.down.mean())
        self.height, self.width = (-(-cells // self.step) for cells in grid.whole.shape)
        self.size_m = self.width * self._cell_m[0], self.height * self._cell_m[1]
        shade = np.full((self.height, self.width), 0.75)
        with suppress(InputError), DemRaster(result.dem, grid.crs, result.about.setting) as dem:
            is_the_same = dem.grid.whole == grid.uncut.whole
            if is_the_same and min(self.height, self.width) > 1:
                down, across = np.gradient(self.reduced(dem.cut_like(grid).read, np.fmax), *self._cell_m[::-1])
                lit = (0.77 + 0.45 * (across + down)) / np.sqrt(1 + across**2 + down**2)  # from the north-west
                shade = np.clip(np.nan_to_num(lit, nan=0.75), 0, 1)
        self.light = np.minimum(0.6 + 0.5 * shade, 1)[..., None]

    def worst(self, name: str, result: Result | None = None) -> Floats:
        """Return a map at the picture's size, with the highest value among the cells of each pixel."""
        with Raster(Source((result or self._result).path(name))) as raster:
            return self.reduced(raster.cut_like(self.grid).read, np.fmax)

    def hazard(self) -> Floats:
        return self.coloured(self.worst("hazard"))

    def position(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Return where points of the DEM's CRS lie in the picture, in metres from its lower left corner."""
        row, column = (cells / self.step for cells in self.grid.to_cells(x, y))
        east = self.width - column if self.grid.transform[1] < 0 else column
        north = row if self.grid.transform[5] > 0 else self.height - row
        return east * self._cell_m[0], north * self._cell_m[1]

    def moment(self, index: int) -> Floats:
        with Raster(Source(self._result.path("fs"))) as raster:
            fs = self.reduced(lambda window: raster.read(window, index + 1), np.fmin)
        return self.coloured(np.where(np.isnan(fs), np.nan, classify(fs, np.ones_like(fs))))

    def draw(self, axes: Any, picture: Floats, title: str = "") -> Any:
        axes.set_title(title)
        axes.axis("off")
        sharp = "nearest" if max(picture.shape) < 700 else "antialiased"
        return axes.imshow(picture, extent=(0, self.size_m[0], 0, self.size_m[1]), interpolation=sharp)

    def draw_scale(self, axes: Any, with_north: bool = True) -> None:
        """Draw a scale bar, and an arrow to grid north."""
        from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

        length = float(f"{self.size_m[0] / 5:.0e}")
        label = f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"
        bar = AnchoredSizeBar(axes.transData, length, label, "lower left", 0.4, 0.5, size_vertical=length / 40)
        bar.patch.set(alpha=0.85, edgecolor="none")
        axes.add_artist(bar)
        if with_north and not (self.grid.transform[2] or self.grid.transform[4]):
            box = {"fc": "white", "ec": "none", "alpha": 0.85, "pad": 3}
            axes.annotate(
                "▲\nN", (1, 1), (-8, -8), "axes fraction", "offset points", ha="right", va="top", ma="center", bbox=box
            )

    def reduced(self, read: Callable[[Window], Floats], merge: np.ufunc) -> Floats:
        """Read a map at the picture's size, with north up. `merge` combines the cells of each pixel."""
        step, grid = self.step, self.grid
        found = np.empty((-(-grid.height // step), -(-grid.width // step)), np.float32)
        for window in grid.tiles(step * max(1024 // step, 1)):
            values = read(window)
            for axis in (0, 1) if step > 1 else ():
                values = merge.reduceat(values, np.arange(0, values.shape[axis], step), axis)
            top, left = window.row // step, window.column // step
            found[top : top + len(values), left : left + values.shape[1]] = values
        return found[:: -1 if grid.transform[5] > 0 else 1, :: -1 if grid.transform[1] < 0 else 1]

    def coloured(self, classes: Array, palette: Sequence[str] = _HAZARD_COLOURS) -> Floats:
        """Return the shaded RGB picture of `classes`, which count from 1."""
        colours = np.array([list(bytes.fromhex(colour[1:])) for colour in (NO_RESULT_COLOUR, *palette)])
        light = np.where(np.isnan(classes)[..., None], 0.5 + self.light / 2, self.light)
        return colours[np.nan_to_num(classes).astype(np.int64)] / 255 * light


def draw_storm(axes: Any, summary: dict[str, list[float]], tr: Callable[[str], str] = str) -> Any:
    """Plot rain and failing area against time, and return the axes of the area. `tr` translates the labels."""
    times = np.array(summary["time_h"])
    colour = CLASSES[IN_STORM - 1].colour
    axes.stairs(summary["rain_mm"][1:] / np.diff(times), times, fill=True, color=RAIN_COLOUR)
    axes.set(xlabel=tr("Hours from the start"), ylabel=tr("Rain (mm/h)"), xlim=(0, times[-1]))
    axes.set_ylim(bottom=0)
    area = axes.twinx()
    area.plot(times, np.array(summary["failing_m2"]) / 1e4, color=colour, linewidth=2, clip_on=False)
    area.set_ylabel(tr("Failing area (ha)"), color=colour)
    area.set_ylim(0, 1.05 * max(summary["failing_m2"]) / 1e4 or 1)
    return area


def legend_patches(classes: int = len(CLASSES)) -> list[Any]:
    from matplotlib.patches import Patch

    return [Patch(fc=kind.colour, ec="0.5", label=kind.label.replace(" (", "\n(")) for kind in CLASSES[:classes]]
