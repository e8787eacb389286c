"""Maps of soil as their providers give them: sand and clay, bulk density, and rasters in other units."""

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..files.align import Aligned
from ..files.grid import Grid, Window
from ..files.rasters import Raster
from ..message import Message
from ..soil.texture import TEXTURES, texture_class

_OVERVIEW_CELLS = 300  # along a side


def overview(raster: Raster, grid: Grid) -> Floats:
    """An even sample of the raster's values over the grid, with NaN where it has none."""
    step = -(-max(grid.height, grid.width) // _OVERVIEW_CELLS)
    x, xc, xr, y, yc, yr = grid.transform
    down, across = (cells / max(cells // step, 1) for cells in grid.whole.shape)
    transform = (x, across * xc, down * xr, y, across * yc, down * yr)
    coarse = Grid(max(grid.height // step, 1), max(grid.width // step, 1), transform, grid.crs)
    return Aligned(raster, coarse, classes=True).read(coarse.whole)


class TextureMap:
    """Each cell's texture class, as an index into `names`.

    SoilGrids leaves towns, rock and water blank or 0; they get the site's median.
    """

    names = TEXTURES

    def __init__(self, sand: Raster, clay: Raster, grid: Grid, notes: list[str], warnings: list[str]) -> None:
        self._layers = [Aligned(raster, grid, classes=True) for raster in (sand, clay)]
        self._name = Message("{source} and {other_source}", source=sand.source.name, other_source=clay.source.name)
        both = np.array([overview(raster, grid) for raster in (sand, clay)])
        known = both.sum(0) > 0
        if not known.any() and grid.crs and not (sand.grid.crs and clay.grid.crs):
            raise InputError(
                "{name} have no CRS, and miss the DEM in its own. Assign theirs in a GIS: that of SoilGrids is "
                "Interrupted Goode Homolosine, ESRI:54052.",
                name=self._name,
            )
        if not known.any():
            raise InputError("{name} have no values over the DEM. Check their place and CRS.", name=self._name)
        usual = float(np.median(both.sum(0)[known]))
        self._percent, unit = (
            (100.0, "shares of 1") if usual <= 1 else (1.0, "percent") if usual <= 100 else (0.1, "g/kg")
        )
        self._median = np.median(both[:, known], axis=1)
        sand_median, clay_median = self._percent * self._median
        if both[:, known].max(axis=1).min() * self._percent <= 1:
            raise InputError(
                "{name} seem to be in different units. Give both in percent, or both in g/kg.", name=self._name
            )
        notes.append(
            Message(
                "{name} are in {unit}; the medians are {sand_median:.0f} % and {clay_median:.0f} %.",
                name=self._name,
                unit=unit,
                sand_median=sand_median,
                clay_median=clay_median,
            )
        )
        if not known.all():
            warnings.append(
                Message(
                    "{name} leave {known:.0%} of the DEM blank. It gets their medians.",
                    name=self._name,
                    known=1 - known.mean(),
                )
            )

    def read(self, window: Window) -> Floats:
        both = np.array([layer.read(window) for layer in self._layers])
        sand, clay = self._percent * np.where(both.sum(0) > 0, both, self._median[:, None, None])
        if (wild := (sand + clay > 102) | (np.minimum(sand, clay) < 0)).any():
            raise InputError(
                "{name} give a cell {sand:.0f} % sand and {clay:.0f} % clay. Check their units.",
                name=self._name,
                sand=sand[wild][0],
                clay=clay[wild][0],
            )
        return texture_class(sand, clay).astype(float)


class Converted:
    """A raster's values times `factor`, plus `offset`. With `blank`, that stands where it has none or 0."""

    def __init__(self, layer: Aligned, factor: float, offset: float = 0, blank: float | None = None) -> None:
        self._layer, self._factor, self._offset, self._blank = layer, factor, offset, blank

    def read(self, window: Window) -> Floats:
        values = self._layer.read(window)
        if self._blank is not None:
            values = np.where(values > 0, values, self._blank)
        return (values * self._factor + self._offset).astype(np.float32)


def bulk_density(raster: Raster, grid: Grid, notes: list[str]) -> Converted | None:
    """Convert a raster of dry density in cg/cm³, as SoilGrids has it, or in kg/m³; or return None.

    The median tells the unit, since no soil's density is plausible in two of them, or in one of them and in g/cm³.
    """
    values = overview(raster, grid)
    median = float(np.median(values[values > 0])) if (values > 0).any() else 0
    for unit, factor in (("cg/cm³", 0.01), ("kg/m³", 0.001)):
        if 0.3 <= median * factor <= 2.6:
            notes.append(
                Message(
                    "{source} is in {unit}. Its blanks get its median, {median:.2f} g/cm³.",
                    source=raster.source.name,
                    unit=unit,
                    median=median * factor,
                )
            )
            return Converted(Aligned(raster, grid, classes=True), factor, blank=median)
    return None
