"""The inputs of cells that pass water on: with the way that it takes, and with the ground above the study area."""

from collections.abc import Callable

import numpy as np

from ..arrays import Bools, Floats
from ..files.grid import Window
from ..message import Message
from ..scenario.ground import GroundModel
from ..scenario.scenario import CheckedScenario
from ..terrain.flow import FlowPaths
from .cells import FEEDS, CellReader, Status, TileInputs
from .layers import AlignedLayers
from .state import State


class RoutedReader(CellReader):
    def __init__(
        self, checked: CheckedScenario, layers: AlignedLayers, ground: GroundModel, cover: dict[str, dict[str, float]],
        state: State | None,
    ) -> None:  # fmt: skip
        super().__init__(checked, layers, ground, cover, state)
        # A state has the water of the ground above the area only if all water is routed.
        self._above = _AboveTheArea(checked, layers, ground, cover, state if checked.get("routing") else None)

    def derive_catchment(self, progress: Callable[[float], None]) -> None:
        if self._derived:
            return
        dem = self._layers.dem
        maps = dem.drainage(progress, 1e4 * self._checked.get("channel_ha"), len(self._flow_keys))
        self._derived |= dict(zip(("catchment_m", *self._flow_keys), maps, strict=True))
        if "area" in self._layers.by_key:
            area = np.zeros(dem.grid.whole.shape, bool)
            for window in dem.grid.tiles(2048):
                area[window.slices] = self._wanted(window)
            feeding = area.copy()
            FlowPaths(maps[1:3], np.ones_like(area)).upslope(feeding.ravel())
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
                    "water is left out, so the ground below them can be wetter than shown.",
                    lacking=lacking,
                    wanted=counts["wanted"],
                )
            )


class _AboveTheArea(CellReader):
    """Reads the cells that drain into the study area. It keeps its own counts, and its cells' faults stop nothing."""

    _cells: Bools | None = None

    def confine(self, cells: Bools, derived: dict[str, Floats]) -> None:
        self._cells, self._derived = cells, derived

    def reaches(self, window: Window) -> bool:
        return bool(self._wanted(window).any())

    def _wanted(self, window: Window) -> Bools:
        return np.zeros(window.shape, bool) if self._cells is None else self._cells[window.slices]
