"""The cells from which debris starts."""

from contextlib import ExitStack
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...files.features import Features, load_features
from ...files.grid import Grid
from ...files.paths import Source
from ...message import Message
from ...result.classes import fails
from ...result.map_files import read_map, row_areas_m2
from ...result.priority import PRIORITIES
from ...result.result import Result
from ..inventory import Inventory, Pathlike

_HIGH = PRIORITIES[1]


@dataclass(frozen=True)
class Sources:
    """`priority` is a map that is above 0 on the sources. `hotspot` has their hotspots' ranks, or 0."""

    priority: Ints
    hotspot: Ints
    failure_h: Floats
    ranked: bool  # whether the priorities are a screening's, or all 1
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def result_sources(run: Result, grid: Grid) -> Sources:
    """The ground that fails and, in a screening, the ground of high priority."""
    hazard = read_map(run, "hazard", grid)
    priority = fails(hazard).astype(np.uint8)
    note, warnings = "Debris starts from the ground that fails.", list[str]()
    if run.has("priority"):
        codes = np.nan_to_num(read_map(run, "priority", grid)).astype(np.uint8)
        priority = np.where((priority > 0) | (codes >= _HIGH.code), np.maximum(codes, 1), 0)
        note = Message("Debris starts from the ground that fails, and from {label}.", label=_HIGH.label.lower())
    cells = run.about.cells
    if lacking := cells.input_missing + cells.unsolved + cells.outside_area:
        warnings.append(
            Message(
                "Up to {lacking:,} cells have no result or lie outside the study area, and no debris starts from "
                "them. Ground below them is not known to be out of reach.",
                lacking=lacking,
            )
        )
    hotspot = hotspot_ranks(run, grid)
    return Sources(priority, hotspot, read_map(run, "failure_time", grid), run.has("priority"), [note], warnings)


def hotspot_ranks(run: Result, grid: Grid) -> Ints:
    """A map of each hotspot's rank, and 0 between them. A hotspot is the patch of high priority around its point."""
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
    """A screening's, the worst first."""
    if not run.about.hotspots:
        return Features("hotspots", [], {}, [])
    spots = load_features(Source(run.folder / "hotspots.gpkg", "hotspots"), "")
    if spots.fields.get("rank") != list(range(1, (run.about.hotspots or 0) + 1)):
        raise _changed(run)
    return spots


def _changed(run: Result) -> InputError:
    return InputError("{folder} has been changed. Screen the site again.", folder=run.folder / "hotspots.gpkg")


def own_sources(file: Pathlike, grid: Grid, source_field: str | None) -> Sources:
    """Points, polygons or a raster, read as an inventory of landslides is."""
    with ExitStack() as stack:
        given = Inventory(stack, file, grid, source_field, None)
        priority = (given.read(grid.whole)[0] > 0).astype(np.uint8)
    warnings = list(given.warnings)
    if given.off_grid:
        warnings.append(
            Message(
                "Sources of {given} that lie off the DEM, and are left out: {off_grid:,}.",
                given=given.name,
                off_grid=given.off_grid,
            )
        )
    no_hotspot, no_time = np.zeros(priority.shape, np.int32), np.full(priority.shape, np.nan, np.float32)
    return Sources(
        priority, no_hotspot, no_time, False, [Message("Debris starts from {given}.", given=given.name)], warnings
    )


def without_small(sources: Sources, grid: Grid, least_m2: float) -> Sources:
    """Cells that touch at a corner are one patch."""
    from scipy import ndimage

    patches = ndimage.label(sources.priority, np.ones((3, 3)))[0]
    area = np.bincount(patches.ravel(), np.repeat(row_areas_m2(grid), grid.width))
    small = area < least_m2 * (1 - 1e-9)
    small[0] = False
    text = Message(
        "Sources in patches under {least_m2:g} m² are left out: {area:,.0f} m². They can still slide.",
        least_m2=least_m2,
        area=area[small].sum(),
    )
    return _without(sources, small[patches], text)


def on_known_ground(sources: Sources, heights: Floats) -> Sources:
    in_holes = np.isnan(heights) & (sources.priority > 0)
    return _without(
        sources,
        in_holes,
        Message("Source cells where the DEM has no height are left out: {in_holes:,}.", in_holes=in_holes.sum()),
    )


def _without(sources: Sources, dropped: Bools, warning: str) -> Sources:
    if not dropped.any():
        return sources
    return replace(sources, priority=sources.priority * ~dropped, warnings=[*sources.warnings, warning])
