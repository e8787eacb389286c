"""The cells from which debris starts."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, ask
from ...files.grid import Grid, Window
from ...files.paths import Pathlike, Source
from ...files.vector.features import Features, load_features
from ...message import Message
from ...progress import Stages
from ...result.classes import fails
from ...result.map_files import read_failing, read_map, row_areas_m2
from ...result.priority import PRIORITIES, percent_text
from ...result.result import Result
from ...site.dem import Dem
from ..inventory import Inventory
from .above import ground_above, solve_above

_HIGH = PRIORITIES[1]
ABOVE_UNSOLVED = "above_unsolved"  # the code of a warning
SOURCE_PROBABILITY = 0.05  # assumed. It is fixed, so that more rain never takes a source away.


@dataclass(frozen=True)
class Sources:
    """The sources of debris, as maps of one window.

    `release` is the probability of failure, and NaN without a result. `priority` is above 0 on the sources, and
    `hotspot` has their hotspots' ranks, or 0.
    """

    release: Floats
    priority: Ints
    hotspot: Ints
    failure_h: Floats

    def without(self, dropped: Bools) -> "Sources":
        return replace(self, release=np.where(dropped, 0, self.release), priority=self.priority * ~dropped)


@dataclass(frozen=True)
class Origin:
    """Where debris starts. `read` gives the sources of any part of the uncut DEM."""

    read: Callable[[Grid], Sources]
    ranked: bool  # whether the priorities are a screening's, or all 1
    notes: list[str]
    warnings: list[str]
    above: Window | None = None  # the ground above a study area


def result_origin(run: Result, dem: Dem, reach_deg: float, least: float, stages: Stages) -> Origin:
    """Take as sources the ground that fails or whose probability reaches `least`, also above any study area."""
    notes, warnings = ["Debris starts from the ground that fails."], list[str]()
    if run.has("probability") or run.kind == "learn":
        text = "Debris starts from the ground that fails, or whose probability is {least} or more."
        notes = [Message(text, least=percent_text(least))]
    above = None
    found = ground_above(run, dem, reach_deg) if run.about.cells.outside_area else None
    if found:
        try:
            above = solve_above(run, dem.grid, *found, stages)
            area = float(found[1].sum() * dem.cell_m**2) / 1e4
            notes.append(Message("That includes the {area:,.1f} ha above the study area, solved for this.", area=area))
        except InputError as error:
            text = "The ground above the study area could not be solved, so the reach below it is unknown. {error}"
            warnings.append(Message(text, code=ABOVE_UNSOLVED, error=error))
    hotspots = hotspot_ranks(run, dem.grid).astype(np.int16) if run.has("priority") else None

    def read(grid: Grid) -> Sources:
        release = read_failing(run, grid)
        failure_h = read_map(run, "failure_time", grid) if run.has("failure_time") else release * np.nan
        failing = fails(read_map(run, "hazard", grid)) if run.has("hazard") else False
        if above and (common := above.window.overlap(grid.place)):
            for values, others in ((failure_h, above.failure_h), (release, above.release)):
                own = values[common.within(grid.place)]
                own[:] = np.where(np.isnan(own), others[common.within(above.window)], own)
        priority, hotspot = (
            (failing | (release >= least)).astype(np.uint8),
            np.zeros(release.shape, np.int16),
        )
        if hotspots is not None and (common := dem.grid.place.overlap(grid.place)):
            priority *= np.fmax(read_map(run, "priority", grid), 1).astype(np.uint8)
            hotspot[common.within(grid.place)] = hotspots[common.within(dem.grid.place)]
        return Sources(release, priority, hotspot, failure_h)

    return Origin(read, run.has("priority"), notes, warnings, found[0] if found else None)


def hotspot_ranks(run: Result, grid: Grid) -> Ints:
    """Return a map of each hotspot's rank, and 0 between them. A hotspot is the high-priority patch at its point."""
    from scipy import ndimage

    if not run.about.hotspots:
        return np.zeros(grid.whole.shape, np.int32)
    spots = hotspots_of(run).fields
    patches, count = ndimage.label(read_map(run, "priority", grid) >= _HIGH.code, np.ones((3, 3)))
    rows, columns = grid.to_cells(np.array(spots["x"], float), np.array(spots["y"], float))
    on_grid = (rows >= 0) & (rows < grid.height) & (columns >= 0) & (columns < grid.width)
    own = patches[rows[on_grid].astype(np.intp), columns[on_grid].astype(np.intp)]
    if np.count_nonzero(np.unique(own)) < len(rows):  # label 0 is all the ground between the patches
        raise _changed(run)
    ranks = np.zeros(count + 1, np.int32)
    ranks[own] = spots["rank"]
    return ranks.take(patches)


def hotspots_of(run: Result) -> Features:
    """Load a screening's hotspots, the worst first."""
    if not run.about.hotspots:
        return Features("hotspots", [], {}, [])
    spots = load_features(Source(run.folder / "hotspots.gpkg", "hotspots"), "")
    if spots.fields.get("rank") != list(range(1, (run.about.hotspots or 0) + 1)):
        raise _changed(run)
    return spots


def _changed(run: Result) -> InputError:
    return InputError("{folder} has been changed. Screen the site again.", folder=run.folder / "hotspots.gpkg")


def own_origin(stack: ExitStack, file: Pathlike, grid: Grid, source_field: str | None) -> Origin:
    """Take as sources the user's points, polygons or raster, read as an inventory is. Each is sure to fail."""
    try:
        given = Inventory(stack, file, grid.uncut, source_field, None)
    except InputError as error:
        if not (asked := error.questions):
            raise
        raise ask(
            asked[0] + Message(" For sources, that setting is source_field."), "source_field", asked[0].answers
        ) from None
    warnings = list(given.warnings)
    if given.off_grid:
        text = "Sources of {given} that lie off the DEM, and are left out: {off_grid:,}."
        warnings.append(Message(text, given=given.name, off_grid=given.off_grid))

    def read(part: Grid) -> Sources:
        marked = given.read(part.place)[0] > 0
        no_hotspot, no_time = np.zeros(marked.shape, np.int16), np.full(marked.shape, np.nan, np.float32)
        return Sources(marked.astype(np.float32), marked.astype(np.uint8), no_hotspot, no_time)

    return Origin(read, False, [Message("Debris starts from {given}.", given=given.name)], warnings)


def small_patches(sources: Sources, grid: Grid, least_m2: float) -> Bools:
    """Return a mask of the patches of sources under `least_m2`. Cells that touch at a corner are joined."""
    from scipy import ndimage

    patches = ndimage.label(sources.priority, np.ones((3, 3)))[0]
    area = np.bincount(patches.ravel(), np.repeat(row_areas_m2(grid), grid.width))
    small = area < least_m2 * (1 - 1e-9)
    small[0] = False
    return small[patches]
