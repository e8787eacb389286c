"""The ground that debris can reach, with the source that answers for each cell."""

from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Bools, Floats, Ints
from ...errors import InputError
from ...files.grid import Grid
from ...files.paths import sha256
from ...machine import check_memory
from ...message import Message
from ...progress import Stages
from ...result.map_files import row_areas_m2
from ...result.result import Result
from ...site.dem import Dem
from ...terrain.reach import FLOW_DEG
from ..result_terrain import dem_of
from .sources import Sources, on_known_ground, result_sources
from .spreading import NONE, Ground, Reached, spread

SLIDE_DEG = 22.0  # Flow-Py's setting for soil slides
SOURCE, SLIDE, FLOW, NO_DEBRIS = 3, 2, 1, 0
CAUTION = (
    "The runout is an empirical envelope of where debris could go, with no volume or depth. A real slide covers a "
    "small part of it, and a large or very wet one can go beyond it."
)
_BYTES_PER_CELL = 120


@dataclass(frozen=True)
class Envelope:
    """Maps that are NaN where they have nothing to say.

    `priority` is the highest, and `time_h` the earliest failure, among all sources that reach a cell. `reach` is
    SOURCE, SLIDE or FLOW. Both it and `priority` are 0 where no debris comes. The other maps describe the source that
    answers for the cell: the most urgent that reaches it as a slide, or else as a flow.
    """

    grid: Grid
    reach_deg: float
    ranked: bool  # whether the priorities are a screening's, or all 1
    maps: dict[str, Floats]
    notes: list[str]
    warnings: list[str]

    @property
    def legend(self) -> list[tuple[int, str, str]]:
        """Of the map "reach"."""
        slide = "an open-slope slide" if self.reach_deg <= SLIDE_DEG else "debris"
        flow = "a channelled flow" if self.reach_deg == FLOW_DEG else "a longer flow"
        entries = [
            (SOURCE, "#7a1230", "Where slides may start"),
            (
                SLIDE,
                "#e8833a",
                Message(
                    "Within reach of {slide} ({reach_deg:g}°)", slide=slide, reach_deg=max(self.reach_deg, SLIDE_DEG)
                ),
            ),
            (
                FLOW,
                "#8fb8de",
                Message("Within reach of {flow} only ({reach_deg:g}°)", flow=flow, reach_deg=self.reach_deg),
            ),
        ]
        return entries if self.reach_deg < SLIDE_DEG else entries[:2]

    def area_m2(self, *reaches: int) -> float:
        return float(np.isin(self.maps["reach"], reaches).sum(axis=1) @ row_areas_m2(self.grid))


def check_room(grid: Grid) -> None:
    check_memory(grid.cells * _BYTES_PER_CELL, "The runout", "Clip the DEM, or use larger cells.")


def envelope_of(run: Result, stages: Stages | None = None) -> Envelope:
    """A run's or a screening's, at the default settings."""
    with ExitStack() as stack:
        try:
            dem = dem_of(stack, run)
        except InputError as error:
            path = run.dem.path
            raise InputError(
                "The runout needs the DEM of {folder}, and {path} is missing or has changed. Put it back, or name it "
                "with rainslope runout --dem.",
                folder=run.folder.name,
                path=path,
            ) from error
        check_room(dem.grid)
        found = trace(dem, result_sources(run, dem.grid), FLOW_DEG, stages or Stages())
        found.warnings.extend(dem_doubts(run, dem))
        return found


def envelope_if_possible(run: Result, stages: Stages | None = None) -> tuple[Envelope | None, list[str]]:
    """Or else the warning, for work that is of use without it. A result may have travelled without its DEM."""
    try:
        return envelope_of(run, stages), []
    except InputError as error:
        return None, [
            Message("Runout is left out, so ground below a failing slope is not known to be safe. {error}", error=error)
        ]


def dem_doubts(run: Result, dem: Dem) -> list[str]:
    path = dem.raster.source.path
    digest = run.about.inputs.get(path.as_posix())
    if digest and sha256(path) != digest:
        text = "{dem} has changed since {folder} was made. The runout follows it as it is now."
        return [Message(text, dem=dem.name, folder=run.folder.name)]
    return []


def trace(dem: Dem, sources: Sources, reach_deg: float, stages: Stages) -> Envelope:
    heights = dem.with_rim(dem.grid.whole)[1:-1, 1:-1]
    sources, ground = on_known_ground(sources, heights), Ground(heights, dem.spacing)
    rows, columns = cells = sources.priority.nonzero()
    priority, hotspot = sources.priority[cells].astype(np.int64), sources.hotspot[cells]
    urgency = np.unique(np.where(hotspot > 0, hotspot, NONE) - priority * 2**32, return_inverse=True)[1]
    times_h, turn = np.unique(np.nan_to_num(sources.failure_h[cells], nan=np.inf), return_inverse=True)
    with stages.stage("flows", "Following the debris", 0.8) as report:
        slides = flows = spread(ground, rows, columns, urgency, turn, reach_deg, report)
    if reach_deg < SLIDE_DEG:
        # Times are most of a pass's work, and the flows have brought them wherever a slide can go.
        with stages.stage("slides", "Following the debris", 1) as report:
            slides = spread(ground, rows, columns, urgency, 0 * turn, SLIDE_DEG, report)
        slides = slides._replace(earliest=np.append(turn, NONE)[slides.source])

    maps = _maps(slides, flows, priority, times_h)
    maps["reach"][cells] = SOURCE
    source = np.where(slides.source >= 0, slides.source, flows.source)
    own = {
        "source_row": rows + dem.grid.place.row,
        "source_column": columns + dem.grid.place.column,
        "source_priority": priority,
    }
    own["hotspot"] = np.where(hotspot > 0, hotspot, np.nan)
    maps |= {name: _looked_up(values, source) for name, values in own.items()}
    outside = _outside(heights)
    unknown = outside[1:-1, 1:-1] | (np.isnan(heights) & (source < 0))
    for values in maps.values():
        values[unknown] = np.nan
    found = Envelope(dem.grid, reach_deg, sources.ranked, maps, list(sources.notes), list(sources.warnings))
    _describe(found, heights, outside)
    return found


def _maps(slides: Reached, flows: Reached, priority: Ints, times_h: Floats) -> dict[str, Floats]:
    by_slide = slides.source >= 0
    earliest = np.minimum(slides.earliest, flows.earliest)
    return {
        "priority": np.nan_to_num(np.fmax(_looked_up(priority, slides.source), _looked_up(priority, flows.source))),
        "time_h": _looked_up(np.where(np.isinf(times_h), np.nan, times_h), np.where(earliest == NONE, -1, earliest)),
        "reach": np.where(by_slide, SLIDE, FLOW * (flows.source >= 0)).astype(np.float32),
        "travel_deg": np.where(by_slide, slides.travel_deg, flows.travel_deg),
    }


def _looked_up(values: Array, places: Ints) -> Floats:
    """NaN at the place -1."""
    return np.append(values, np.nan).astype(np.float32)[places]


def _outside(heights: Floats) -> Bools:
    """A rim around the DEM, and the empty cells that join it."""
    from scipy import ndimage

    empty = np.pad(np.isnan(heights), 1, constant_values=True)
    return ndimage.label(empty, np.ones((3, 3)))[0] == 1


def _describe(found: Envelope, heights: Floats, outside: Bools) -> None:
    reach, start_m2, below_m2 = found.maps["reach"], found.area_m2(SOURCE), found.area_m2(SLIDE, FLOW)
    text = Message(
        "From {start_m2:,.2f} ha it can reach {below_m2:,.2f} ha more, at {reach_deg:g}°.",
        start_m2=start_m2 / 1e4,
        below_m2=below_m2 / 1e4,
        reach_deg=found.reach_deg,
    )
    if found.reach_deg < SLIDE_DEG:
        text += Message(
            " Of that, {area_m2:,.2f} ha are within the {slide_deg:g}° of an open-slope slide.",
            area_m2=found.area_m2(SLIDE) / 1e4,
            slide_deg=SLIDE_DEG,
        )
    found.notes.append(text if start_m2 else "There is no such ground, so there is no runout.")
    at_edge = outside[:-2, 1:-1] | outside[2:, 1:-1] | outside[1:-1, :-2] | outside[1:-1, 2:]
    if (reach[at_edge] > 0).any():
        edge = "the part of the DEM that was read" if found.grid.cut_from else "the DEM"
        found.notes.append(Message("Debris reaches the edge of {edge}, and may go on beyond it.", edge=edge))
    if (reach[np.isnan(heights)] > 0).any():
        found.warnings.append("Debris crosses holes in the DEM. It is taken to go straight on there.")
    if start_m2 and not below_m2:
        found.warnings.append(
            Message(
                "No debris leaves its source: the DEM has no other ground at {reach_deg:g}° or more below one. Check "
                "the DEM's heights and their unit, and where the sources lie.",
                reach_deg=found.reach_deg,
            )
        )
    found.notes.append(CAUTION)
