"""The inputs of cells whose water is routed: with the way that it takes, and with the ground above the study area."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..files.grid import Window
from ..message import Message
from ..terrain.flow import FLOW_KEYS, Flow
from .cells import FEEDS, CellReader, Status, TileInputs


class RoutedReader(CellReader):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._above = _AboveTheArea(*arguments)

    def derive_catchment(self, progress: Callable[[float], None]) -> None:
        dem = self._layers.dem
        catchment, flow = dem.catchment_and_flow(1e4 * self._checked.get("channel_ha"), progress)
        self._derived |= dict(zip(("catchment_m", *FLOW_KEYS), (catchment, *flow), strict=True))
        if "area" in self._layers.by_key:
            area = np.zeros(catchment.shape, bool)
            for window in dem.grid.tiles(2048):
                area[window.slices] = self._wanted(window)
            feeding = area.copy()
            Flow(flow[:2], np.ones_like(area)).upslope(feeding.ravel())
            self._above.confine(feeding & ~area, self._derived)

    def read(self, window: Window) -> TileInputs:
        tile = super().read(window)
        if self._above.reaches(window):
            above = self._above.read(window)
            tile.stack[:, above.usable] = above.stack[:, above.usable]
            tile.stack[0, above.usable] = FEEDS + Status.OUTSIDE
        return tile

    def conclude(self, warnings: list[str], whole: bool = True) -> None:
        super().conclude(warnings, whole)
        counts = self._above.counts
        if whole and (lacking := counts["wanted"] - counts["usable"]):
            warnings.append(
                Message(
                    "{lacking:,} of the {wanted:,} cells that drain into the study area lack an input. Their storm "
                    "water is not routed, so the ground below them can be wetter than shown.",
                    lacking=lacking,
                    wanted=counts["wanted"],
                )
            )


class _AboveTheArea(CellReader):
    """It keeps its own counts, and its cells' faults stop nothing."""

    _cells: Bools | None = None

    def confine(self, cells: Bools, derived: dict[str, Floats]) -> None:
        self._cells, self._derived = cells, derived

    def reaches(self, window: Window) -> bool:
        return bool(self._wanted(window).any())

    def _wanted(self, window: Window) -> Bools:
        return np.zeros(window.shape, bool) if self._cells is None else self._cells[window.slices]
