"""The part of a large DEM that a study area needs: the area, what drains to it, and where its debris can go."""

from collections.abc import Callable

import numpy as np

from ..arrays import Bools, Floats
from ..files.grid import Window
from ..terrain.catchment import drainage
from ..terrain.flow import SHARE_KEYS, FlowPaths
from ..terrain.reach import FLOW_DEG, within_reach
from ..terrain.spacing import ground_spacing
from .dem import Dem

LARGE_CELLS = 1_000_000  # a smaller DEM is read whole
_WORTH_CUTTING = 0.5  # of the DEM
_RIVER_M2 = 1e6  # ground that drains so much is as wet as it can be, whatever lies further upstream
_FIRST_MARGIN_M, _FEWEST_CELLS = 400, 16
_RUN_UP_M = 100  # debris may climb a little way out of the ground that it falls to

InArea = Callable[[Window], Bools]


def cut_to_area(dem: Dem, in_area: InArea, near: Window) -> None:
    """Cut the DEM, if that is worth it. All of the area lies in the window `near`."""
    whole = dem.grid.whole
    boxes = (box.moved(tile) for tile in near.tiles(2048) if (box := box_of(in_area(tile))))
    area = None
    for box in boxes:
        area = area.union(box) if area else box
    if area is None:
        return

    def feeding(window: Window) -> Bools:
        spacing = ground_spacing(dem.grid.cut(window), dem.name)
        shares = drainage(dem.surface(window), spacing, channel_m2=_RIVER_M2, flow_maps=len(SHARE_KEYS))[1:]
        marked = _marked(in_area, area, window)
        FlowPaths(shares, np.ones_like(marked)).upslope(marked.ravel())
        return marked

    if not (above := grown_until_held(dem, area, feeding)):
        return
    fed, drained = above

    def reached(window: Window) -> Bools:
        heights: Floats = dem.surface(window)[1:-1, 1:-1]
        spacing = ground_spacing(dem.grid.cut(window), dem.name)
        return within_reach(heights, _marked(in_area, area, window), spacing, FLOW_DEG)

    if below := grown_until_held(dem, area, reached):
        run_up = max(round(_RUN_UP_M / dem.cell_m), 2)
        window = fed.grown(2, 2, 2, 2).union(below[0].grown(run_up, run_up, run_up, run_up)).overlap(whole) or whole
        dem.cut(window, drained.union(window))


def grown_until_held(
    dem: Dem, area: Window, mark: InArea, most_share: float = _WORTH_CUTTING
) -> tuple[Window, Window] | None:
    """The box round all that `mark` finds, and a window that is wide enough to hold that; or None if it is too wide."""
    whole = dem.grid.whole
    margins = np.full(4, max(round(_FIRST_MARGIN_M / dem.cell_m), _FEWEST_CELLS))
    while True:
        window = area.grown(*margins.tolist()).overlap(whole) or whole
        if window.height * window.width > most_share * dem.grid.cells:
            return None
        box = (box_of(mark(window)) or window).moved(window)
        # Water seems to leave at the window's edge, so what ends close to an edge may go on beyond it.
        is_cut = (_gaps(box, window) < _FEWEST_CELLS // 2) & (_gaps(window, whole) > 0)
        if not is_cut.any():
            return box, window
        margins[is_cut] *= 2


def _gaps(inner: Window, outer: Window) -> Floats:
    """The cells between the two windows on each side, in the order of `Window.grown`."""
    pairs = zip(inner.slices, outer.slices, strict=True)
    return np.array([gap for a, b in pairs for gap in (a.start - b.start, b.stop - a.stop)])


def _marked(in_area: InArea, area: Window, window: Window) -> Bools:
    marked = np.zeros(window.shape, bool)
    for tile in area.tiles(2048):
        marked[tile.within(window)] = in_area(tile)
    return marked


def box_of(marked: Bools) -> Window | None:
    rows, columns = np.flatnonzero(marked.any(1)), np.flatnonzero(marked.any(0))
    if not len(rows):
        return None
    return Window(int(rows[0]), int(columns[0]), int(np.ptp(rows)) + 1, int(np.ptp(columns)) + 1)
