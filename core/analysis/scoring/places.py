"""A map, its slope and an inventory, read side by side."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Floats, Ints
from ...errors import InputError
from ...files.grid import Grid, Window
from ...result.map_files import row_areas_m2
from ...terrain.spacing import ground_spacing
from ..inventory import Inventory
from .ranking import Ranking

_MOST_CELLS_AWAY = 30
_SLOPE_BITS = np.int32(-1 << 11)  # slopes that differ only by rounding count as equal


@dataclass(frozen=True)
class Places:
    """The mapped cells that have a result. `values` has two rows: the map's danger, and the slope."""

    rows: Ints
    columns: Ints
    values: Floats
    slides: Floats
    stable: Floats
    area_m2: Floats

    def take(self, chosen: Array) -> "Places":
        return Places(*(values[..., chosen] for values in vars(self).values()))

    @staticmethod
    def joined(parts: list["Places"]) -> "Places":
        return Places(
            *(np.concatenate(each, -1) for each in zip(*(vars(part).values() for part in parts), strict=True))
        )


class PlaceReader:
    """Reads the map, the slope and the inventory together, tile by tile.

    After a pass over `tiles`, `lost` counts the landslides and stable places without a result, and `outside` the
    landslides that are not in the study area.
    """

    def __init__(self, ranking: Ranking, known: Inventory, tolerance_m: float) -> None:
        self._ranking, self._known = ranking, known
        self._disc = _disc(ranking.grid, tolerance_m)
        self._row_m2 = row_areas_m2(ranking.grid)
        self.lost: Floats = np.zeros(2)
        self.outside = 0.0

    def tiles(self) -> Iterator[Places]:
        self.lost, self.outside = np.zeros(2), 0.0
        return map(self._read, self._ranking.grid.tiles(1024))

    def _read(self, window: Window) -> Places:
        ranking, wide = self._ranking, self._widened(window)
        inner = window._replace(row=window.row - wide.row, column=window.column - wide.column).slices
        slides, stable, mapped = self._known.read(wide)
        if not self._known.has_stable:  # ground so near a landslide may be the landslide
            stable = stable * (self._most_near(slides) == 0)
        danger, slope = ranking.danger(wide), ranking.slope_deg(wide).astype(np.float32)
        slope.view(np.int32)[...] &= _SLOPE_BITS
        wanted = ranking.wanted(wide)
        solved = np.isfinite(danger) & np.isfinite(slope) & wanted
        self.lost += [(each * (wanted & ~solved))[inner].sum() for each in (slides, stable)]
        self.outside += float((slides * ~wanted)[inner].sum())
        values = np.array([self._most_near(np.where(solved, each, -np.inf))[inner] for each in (danger, slope)], float)
        rows, columns = chosen = np.nonzero((solved & mapped)[inner])
        return Places(
            rows + window.row,
            columns + window.column,
            values[:, rows, columns],
            slides[inner][chosen].astype(float),
            stable[inner][chosen].astype(float),
            self._row_m2[rows + window.row],
        )

    def _widened(self, window: Window) -> Window:
        grid, (down, across) = self._ranking.grid, np.array(self._disc.shape) // 2
        top, left = max(window.row - int(down), 0), max(window.column - int(across), 0)
        bottom = min(window.row + window.height + int(down), grid.height)
        right = min(window.column + window.width + int(across), grid.width)
        return Window(top, left, bottom - top, right - left)

    def _most_near(self, values: Floats) -> Floats:
        if self._disc.size == 1:
            return values
        from scipy import ndimage

        return ndimage.maximum_filter(values, footprint=self._disc, mode="nearest")


def _disc(grid: Grid, tolerance_m: float) -> Array:
    spacing = ground_spacing(grid, "The result")
    steps = float(spacing.down.mean()), float(spacing.across.mean())
    if not 0 <= tolerance_m <= (most := _MOST_CELLS_AWAY * min(steps)):
        raise InputError(
            "tolerance_m is {tolerance_m:g}; on this grid it must be 0 to {most:.4g} m.",
            tolerance_m=tolerance_m,
            most=most,
        )
    radius = 1.0001 * tolerance_m
    rows, columns = (np.arange(-int(radius / step), int(radius / step) + 1) * step for step in steps)
    return np.hypot(rows[:, None], columns) <= radius
