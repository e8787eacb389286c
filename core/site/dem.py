"""The DEM of a scenario, in true metres."""

import copy
import re
from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..errors import InputError, about, question
from ..files.backend import backend
from ..files.grid import Window
from ..files.rasters import Raster
from ..limits import MOST_CELLS
from ..machine import check_memory
from ..message import Message
from ..terrain.catchment import BYTES_PER_CELL
from ..terrain.curvature import curvature, hollowness, rim_cells, smoothing_cells
from ..terrain.slope import slope_deg
from ..terrain.spacing import ground_spacing
from .kept_terrain import kept_drainage

_METRES = {"m": 1.0, "ft": 0.3048, "cm": 0.01, "dm": 0.1}
_SPELLINGS = {"foot": "ft", "feet": "ft", "ft": "ft", "centimet": "cm", "decimet": "dm", "met": "m"}
_HEIGHTS_M = (-12_000, 9_000)


class Dem:
    def __init__(
        self, raster: Raster, unit: str | None, notes: list[str], warnings: list[str], ask: bool = True
    ) -> None:
        """Without `ask`, heights whose unit nothing gives are taken in the unit of the CRS."""
        self.raster, self.grid, self.name = raster, raster.grid, raster.source.name
        grid = self.grid
        if grid.cells > MOST_CELLS:
            raise InputError(
                "{name} has {width:,} x {height:,} cells; the limit is {most_cells:,}. Clip it, or use larger cells.",
                name=self.name,
                width=grid.width,
                height=grid.height,
                most_cells=MOST_CELLS,
            )
        self.spacing = ground_spacing(grid, self.name)
        self._drained = grid.place  # the window of the whole DEM over which the catchment is derived
        stated = _METRES[unit] if unit else self._own_unit(ask)
        self.has_unit, self.metres = stated is not None, stated or 1.0  # for each unit of its heights
        across, down = (f"{metres[len(metres) // 2]:.4g}" for metres in (self.spacing.across, self.spacing.down))
        size = across if across == down else f"{across} x {down}"
        notes.append(
            Message(
                "{name}: {width:,} x {height:,} cells of {size} m",
                name=self.name,
                width=grid.width,
                height=grid.height,
                size=size,
            )
            + (" on the ground" if self.spacing.corrected else "")
            + "."
        )
        if not grid.crs:
            warnings.append(
                Message("{name} has no CRS, so its units are taken as metres. Set [terrain] crs.", name=self.name)
            )

    def cut(self, window: Window, drained: Window) -> None:
        """Work on only that window from now on. `drained` holds it, and all that adds to its catchment."""
        self.raster.grid = self.grid = self.grid.cut(window)
        self.spacing, self._drained = ground_spacing(self.grid, self.name), drained

    def part(self, window: Window) -> "Dem":
        """Any window of the uncut DEM, as a DEM of its own. It shares the open file."""
        other = copy.copy(self)
        other.grid = self.grid.uncut.cut(window)
        other.raster = copy.copy(self.raster).cut_like(other.grid)
        other.spacing, other._drained = ground_spacing(other.grid, self.name), window
        return other

    @property
    def cell_area_m2(self) -> Floats:
        """The area of a cell in each row."""
        return self.spacing.across * self.spacing.down

    @property
    def cell_m(self) -> float:
        """The side of a square with the mean area of a cell."""
        return float(np.sqrt(self.cell_area_m2.mean()))

    def read(self, window: Window) -> tuple[Floats, Floats]:
        """The heights in m and the slopes in degrees of a window."""
        heights = self.with_rim(window)
        return heights[1:-1, 1:-1], slope_deg(heights, *self.spacing.rows(window.slices[0]))

    def curvature(self, window: Window, scale_m: float) -> Floats:
        """The curvature in 1/m, positive in hollows. It depends only on the heights within three times the scale."""
        middle = self.grid.height // 2
        down, across = (
            smoothing_cells(scale_m, float(each[middle])) for each in (self.spacing.down, self.spacing.across)
        )
        rim = rim_cells(max(down, across))
        wide = Window(window.row - rim, window.column - rim, window.height + 2 * rim, window.width + 2 * rim)
        rows = np.clip(np.arange(wide.row + 1, wide.row + wide.height - 1), 0, self.grid.height - 1)
        found = curvature(
            self._heights(wide), self.spacing.across[rows, None], self.spacing.down[rows, None], (down, across)
        )
        return found[rim - 1 :, rim - 1 :][: window.height, : window.width]

    def hollowness(self, window: Window, scale_m: float) -> Floats:
        """The curvature as an index, from -1 on a nose to 1 in a hollow."""
        cell_m = np.sqrt(self.cell_area_m2[window.slices[0], None])
        return hollowness(self.curvature(window, scale_m), scale_m, cell_m)

    def with_rim(self, window: Window) -> Floats:
        """The heights of a window and of one cell all around it."""
        return self._heights(Window(window.row - 1, window.column - 1, window.height + 2, window.width + 2))

    def drainage(self, progress: Callable[[float], None], channel_m2: float = 0, flow_maps: int = 0) -> list[Floats]:
        """The catchment and flow maps of `terrain.catchment.drainage`, cut to this DEM's window."""
        drained, place = self._drained, self.grid.place
        needed = drained.height * drained.width * (BYTES_PER_CELL + 4 * flow_maps)
        advice = "Clip the DEM, or give [terrain] area."
        check_memory(needed, Message("The catchment area of {name}", name=self.name), advice)
        spacing = ground_spacing(self.grid.cut(drained), self.name)
        surface = self.surface(drained._replace(row=drained.row - place.row, column=drained.column - place.column))
        return [
            each[place.within(drained)] for each in kept_drainage(surface, spacing, progress, channel_m2, flow_maps)
        ]

    def surface(self, window: Window) -> Floats:
        """The heights of a window, within a rim of NaN."""
        surface = np.full((window.height + 2, window.width + 2), np.nan, np.float32)
        for part in window.tiles(2048):
            surface[1:-1, 1:-1][part.within(window)] = self._heights(part)
        return surface

    def _heights(self, window: Window) -> Floats:
        heights = self.raster.read(window) * np.float32(self.metres)
        wild = (heights < _HEIGHTS_M[0]) | (heights > _HEIGHTS_M[1])
        if wild.any():
            raise InputError(
                "{name} has a height of {heights:g} m. If that marks a hole, declare it as the file's nodata; if the "
                "heights are not in metres, set [terrain] elevation_unit.",
                name=self.name,
                heights=heights[wild][0],
            )
        return heights

    def _own_unit(self, ask: bool) -> float | None:
        vertical = re.search(r'VERT(?:_?CS|CRS)\[.*?UNIT\["[^"]*",\s*([\d.]+)', self.grid.crs, re.DOTALL)
        stated = self.raster.unit.lower()
        unit = stated if stated in _METRES else next((unit for part, unit in _SPELLINGS.items() if part in stated), "")
        if unit and not (vertical and unit == "m"):  # some formats report metres for any band
            return _METRES[unit]
        if vertical:
            return float(vertical[1])
        facts = backend().crs_facts(self.grid.crs) if self.grid.crs else None
        if not facts or facts.geographic or abs(facts.unit - _METRES["ft"]) > 1e-3:
            return None
        if not ask:
            return facts.unit
        text = Message(
            "The CRS of {name} is in feet, and nothing says whether its heights are too. Set elevation_unit to "
            "ft or m.",
            name=self.name,
        )
        raise about("elevation_unit", question(text, "elevation_unit", ["ft", "m"]))
