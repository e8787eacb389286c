"""A raster given as the specific catchment, which is as often a flow accumulation in cells or in m²."""

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..files.align import Aligned
from ..files.grid import Grid, Window
from ..files.units import factor
from ..message import Message
from ..terrain.spacing import ground_spacing
from .soil_maps import overview

_LEAST_WIDTHS = 0.65  # no cell drains less than its own area over its diagonal, which is 0.71 of its width
_SETTLE = 'Say which under [units], as catchment_m = "m", "cells", "m2" or "km2".'


class CatchmentMap:
    """A raster read as specific catchment: upslope area over the width of its own cells.

    A raster with zeros is taken to leave out each cell's own area.
    """

    def __init__(self, layer: Aligned, grid: Grid, unit: str, notes: list[str], warnings: list[str]) -> None:
        """Without a `unit`, infer it from the least value, since a cell on a ridge drains only itself."""
        self._layer, name = layer, layer.raster.source.name
        spacing = ground_spacing(layer.raster.grid, name)
        self._cell_m = float(np.sqrt((spacing.across * spacing.down).mean()))
        values = overview(layer.raster, grid)
        values = values[np.isfinite(values)]
        has_zeros = bool((values == 0).any())
        if not unit and (unit := _apparent_unit(values, self._cell_m, name, warnings)) != "m":
            warnings.append(
                Message(
                    "{name} states no unit, and its values look like {unit}. If not: {settle}",
                    name=name,
                    unit=unit,
                    settle=_SETTLE,
                )
            )
        self._is_count = bool(factor(unit, "cells"))
        area = self._cell_m**2 if self._is_count else factor(unit, "m²")
        self._factor = area / self._cell_m if area else factor(unit, "m") or 1
        self._own_m = self._cell_m if has_zeros else 0
        if self._factor != 1 or has_zeros:
            added = (
                Message(", and {cell_m:.4g} m is added for the cell itself", cell_m=self._cell_m) if has_zeros else ""
            )
            notes.append(
                Message(
                    "{name} is in {unit}. Each is {factor:.4g} m of specific catchment{added}.",
                    name=name,
                    unit=unit,
                    factor=self._factor,
                    added=added,
                )
            )

    def read(self, window: Window) -> Floats:
        values = self._layer.read(window)
        if self._is_count:  # GRASS makes a count negative where more may come from beyond the edge
            values = abs(values)
        return np.where(values == 0, self._cell_m, values * self._factor + self._own_m).astype(np.float32)


def _apparent_unit(values: Floats, cell_m: float, name: str, warnings: list[str]) -> str:
    positive = values[values > 0]
    if not len(positive):
        return "m"
    least, most = float(positive.min()), float(positive.max())
    are_whole = bool((positive % 1 == 0).all())
    too_little = least < _LEAST_WIDTHS * cell_m
    if least == most and not (values == 0).any():
        return "m"
    if (are_whole and (too_little or least == 1)) or (too_little and 0.99 < least < 1.5 and (values != 0).all()):
        return "cells"
    if too_little:
        raise InputError(
            "{name} goes down to {least:.3g}, but no cell of {cell_m:.4g} m has so small a specific catchment. It "
            "may be a count of cells or an area; a logarithm will not do. {settle}",
            name=name,
            least=least,
            cell_m=cell_m,
            settle=_SETTLE,
        )
    if cell_m > 1.5 and abs(least / cell_m**2 - 1) < 0.1 and most > 5 * least:
        return "m2"
    if least > 3 * cell_m or (are_whole and abs(positive / cell_m - np.round(positive / cell_m)).max() > 0.01):
        warnings.append(
            Message(
                "{name} is taken as metres, but may be a count of cells or an area. {settle}", name=name, settle=_SETTLE
            )
        )
    return "m"
