"""The outer limit of where debris can go, the main source of each cell within it, and where the limit is unknown."""

import numpy as np

from ...arrays import Array, Bools, Floats, Ints
from ...progress import StageProgress, part_of
from ...site.dem import Dem
from ...terrain.pits import NEIGHBOURS
from .descent import NONE, Reached, Terrain, descend
from .sources import Sources

SLIDE_DEG = 22.0  # Flow-Py's setting for soil slides
SOURCE, SLIDE, FLOW, NO_DEBRIS = 3, 2, 1, 0
_MAY_SLIDE_DEG = 15  # assumed: ground without a result that is gentler is no source
_SLOPE_STEP_DEG, _BEYOND_M = 5, 200  # the second is assumed
_RISING_DEG = 10  # assumed: ground that rises so steeply toward the DEM's edge goes on rising beyond it


def envelope(
    dem: Dem, heights: Floats, sources: Sources, reach_deg: float, follows_edges: bool, progress: StageProgress
) -> dict[str, Floats]:
    """Return the maps of the runout's outer limit by name, with NaN where a map does not apply.

    `priority` is the highest, and `time_h` the earliest failure, among all sources that reach a cell. `reach` is
    SOURCE, SLIDE or FLOW. Both it and `priority` are 0 where no debris comes, and NaN where that is unknown: below
    ground without a result, and with `follows_edges` below an edge that rises. The other maps describe the cell's main
    source: the most urgent that reaches it as a slide, or else as a flow.
    """
    ground = Terrain(heights, dem.spacing)
    rows, columns = cells = sources.priority.nonzero()
    priority, hotspot = sources.priority[cells].astype(np.int64), sources.hotspot[cells].astype(np.int64)
    urgency = np.unique(np.where(hotspot > 0, hotspot, NONE) - priority * 2**32, return_inverse=True)[1]
    times_h, turn = np.unique(np.nan_to_num(sources.failure_h[cells], nan=np.inf), return_inverse=True)
    slides = flows = descend(ground, rows, columns, urgency, turn, reach_deg, part_of(progress, 0, 0.6))
    if reach_deg < SLIDE_DEG:
        # Times are most of a pass's work, and the flows have brought them wherever a slide can go.
        slides = descend(ground, rows, columns, urgency, 0 * turn, SLIDE_DEG, part_of(progress, 0.6, 0.9))
        slides = slides._replace(earliest=np.append(turn, NONE).astype(np.int32)[slides.source])

    maps = _maps(slides, flows, priority, times_h)
    maps["reach"][cells] = SOURCE
    source = np.where(slides.source >= 0, slides.source, flows.source)
    del slides, flows
    own = {
        "source_row": rows + dem.grid.place.row,
        "source_column": columns + dem.grid.place.column,
        "source_priority": priority,
        "hotspot": np.where(hotspot > 0, hotspot, np.nan),
    }
    maps |= {name: _looked_up(values, source) for name, values in own.items()}
    unknown = np.isnan(heights)
    lacking = np.isnan(sources.release) & ~unknown
    if lacking.any():
        unknown |= _below(ground, lacking & ~(dem.read(dem.grid.whole)[1] < _MAY_SLIDE_DEG), reach_deg, progress)
    if follows_edges:
        unknown |= _below(ground, _rising_edges(dem, heights), max(reach_deg, SLIDE_DEG), progress)
    unknown = (unknown & (source < 0)) | outside(heights)[1:-1, 1:-1]
    for values in maps.values():
        values[unknown] = np.nan
    return maps


def _maps(slides: Reached, flows: Reached, priority: Ints, times_h: Floats) -> dict[str, Floats]:
    by_slide = slides.source >= 0
    earliest = np.minimum(slides.earliest, flows.earliest)
    return {
        "priority": np.nan_to_num(np.fmax(_looked_up(priority, slides.source), _looked_up(priority, flows.source))),
        "time_h": _looked_up(np.where(np.isinf(times_h), np.nan, times_h), np.where(earliest == NONE, -1, earliest)),
        "reach": np.where(by_slide, np.float32(SLIDE), FLOW * (flows.source >= 0).astype(np.float32)),
        "travel_deg": np.where(by_slide, slides.travel_deg, flows.travel_deg),
    }


def _looked_up(values: Array, places: Ints) -> Floats:
    """Return the values at those indices, and NaN for the index -1."""
    return np.append(values, np.nan).astype(np.float32)[places]


def _below(ground: Terrain, starts: Bools, reach_deg: float, progress: StageProgress) -> Bools:
    rows, columns = starts.nonzero()
    alike = np.zeros(len(rows), np.int32)
    return descend(ground, rows, columns, alike, alike, reach_deg, lambda share: progress(0.9)).source >= 0


def unassessed_release(dem: Dem, heights: Floats, release: Floats, follows_edges: bool) -> Floats:
    """Guess what ground without a result releases: as much as known ground of the same slope.

    Each cell on a rising edge of the DEM also stands for the slope beyond it.
    """
    steps = np.nan_to_num(dem.read(dem.grid.whole)[1] / _SLOPE_STEP_DEG).astype(np.uint8)
    known = np.isfinite(release)
    sums, counts = (np.bincount(steps[known], each, 256) for each in (release[known], None))
    by_slope = np.maximum.accumulate(sums / np.maximum(counts, 1)).astype(np.float32)
    found = by_slope[steps] * (~known & np.isfinite(heights))
    if follows_edges:
        edges = _rising_edges(dem, heights)
        found[edges] += by_slope[steps[edges]] * np.float32(_BEYOND_M / dem.cell_m)
    return found


def _rising_edges(dem: Dem, heights: Floats) -> Bools:
    """Return the cells beside empty ground toward which the terrain rises."""
    around = np.pad(heights, 1, constant_values=np.nan)
    rising = np.zeros(heights.shape, bool)
    for row, column in (step for step in NEIGHBOURS if 0 in step):
        beyond, behind = (
            around[1 + side * row :, 1 + side * column :][: heights.shape[0], : heights.shape[1]] for side in (1, -1)
        )
        run_m = (dem.spacing.down if row else dem.spacing.across)[:, None]
        rising |= np.isnan(beyond) & (heights - behind > np.tan(np.radians(_RISING_DEG)) * run_m)
    return rising


def outside(heights: Floats) -> Bools:
    """Return a mask, one cell wider than the DEM on every side, of that rim and the empty cells that join it."""
    from scipy import ndimage

    empty = np.pad(np.isnan(heights), 1, constant_values=True)
    return ndimage.label(empty, np.ones((3, 3)))[0] == 1
