"""Following the debris over a DEM, a part at a time, and saying what was found."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...arrays import Bools, Floats
from ...files.grid import Window
from ...machine import check_memory
from ...message import Message
from ...progress import StageProgress, part_of
from ...result.map_files import row_areas_m2
from ...result.record import Record
from ...site.dem import Dem
from ...site.study_area import grown_until_held
from ...terrain.reach import can_reach
from .debris import carry
from .envelope import FLOW, SLIDE, SLIDE_DEG, SOURCE, envelope, outside, unassessed_release
from .sources import Origin, small_patches
from .stored import CAUTION, RunoutFiles

WHOLE_CELLS, TILE_CELLS = 3_000_000, 1024  # a larger DEM is traced in tiles, each with the ground that can reach it
_BYTES_PER_CELL = 170
_RUN_UP_CELLS = 12


def trace(
    dem: Dem, origin: Origin, reach_deg: float, min_source_m2: float, follows_edges: bool, folder: Path,
    progress: StageProgress,
) -> Record:  # fmt: skip
    """Write the maps into `folder`, and return the entries for run.json."""
    grid, tally = dem.grid, defaultdict[str, float](float)
    tiles = [grid.whole] if grid.cells <= WHOLE_CELLS else list(grid.tiles(TILE_CELLS))
    with RunoutFiles(folder, grid, reach_deg, origin.ranked) as files:
        for index, tile in enumerate(tiles):
            place = tile.moved(grid.place)
            window = place.union(origin.above or place) if len(tiles) == 1 else _with_all_above(dem, place, reach_deg)
            report = part_of(progress, index / len(tiles), (index + 1) / len(tiles))
            for name, values in _maps(
                dem.part(window), place, origin, reach_deg, min_source_m2, follows_edges, tally, report
            ):
                files.put(name, tile, values)
        layers = files.finish()
    notes, warnings = _described(tally, reach_deg, min_source_m2, bool(grid.cut_from))
    return Record(
        notes=[*origin.notes, *notes],
        warnings=[*origin.warnings, *warnings],
        reach_deg=reach_deg,
        min_source_m2=min_source_m2,
        ranked=origin.ranked,
        source_m2=round(tally["source"], 1),
        reached_m2=round(tally["source"] + tally["slide"] + tally["flow"], 1),
        unknown_m2=round(tally["unknown"], 1),
        layers=layers,
    )


def _with_all_above(dem: Dem, place: Window, reach_deg: float) -> Window:
    whole = dem.part(dem.grid.uncut.whole)

    def above(window: Window) -> Bools:
        part, targets = whole.part(window), np.zeros(window.shape, bool)
        targets[place.within(window)] = True
        return can_reach(part.surface(part.grid.whole)[1:-1, 1:-1], targets, part.spacing, reach_deg)

    found = grown_until_held(whole, place, above, most_share=1)
    return (found[0] if found else place).grown(*[_RUN_UP_CELLS] * 4).overlap(whole.grid.whole) or place


def _maps(
    dem: Dem, place: Window, origin: Origin, reach_deg: float, min_source_m2: float, follows_edges: bool,
    tally: dict[str, float], progress: StageProgress,
) -> Iterator[tuple[str, Floats]]:  # fmt: skip
    """Yield the name and values of each map over one `place` in this part of the DEM, and add its areas to `tally`."""
    check_memory(dem.grid.cells * _BYTES_PER_CELL, "The runout", "Clip the DEM, or use larger cells.")
    own, heights = place.within(dem.grid.place), dem.with_rim(dem.grid.whole)[1:-1, 1:-1]
    row_m2 = row_areas_m2(dem.grid)[own[0]]

    def count(name: str, cells: Bools) -> None:
        tally[name] += float(cells.sum(1) @ row_m2)

    sources = origin.read(dem.grid)
    if min_source_m2:
        count("small", (small := small_patches(sources, dem.grid, min_source_m2))[own])
        sources = sources.without(small)
    count("in holes", (in_holes := np.isnan(heights) & (sources.priority > 0))[own])
    sources = sources.without(in_holes)
    maps = envelope(dem, heights, sources, reach_deg, follows_edges, part_of(progress, 0, 0.65))
    reach = maps["reach"][own].copy()
    while maps:
        name, values = maps.popitem()
        yield name, values[own]
    for name, code in (("source", SOURCE), ("slide", SLIDE), ("flow", FLOW)):
        count(name, reach == code)
    count("unknown", np.isnan(reach) & np.isfinite(heights[own]))
    count("over holes", (reach > 0) & np.isnan(heights[own]))
    beyond = outside(heights)
    count(
        "at the edge", (reach > 0) & (beyond[:-2, 1:-1] | beyond[2:, 1:-1] | beyond[1:-1, :-2] | beyond[1:-1, 2:])[own]
    )

    debris = carry(dem, sources.release, part_of(progress, 0.65, 0.85))
    amount = np.where(reach > 0, debris.amount_m2[own], reach)  # the envelope is its outer limit
    source = np.where(amount > 0, debris.source[own], -1)
    hotspot = sources.hotspot.take(source)
    rows, columns = np.divmod(source, dem.grid.width)
    yield "debris", amount
    yield "debris_row", np.where(source < 0, np.nan, rows + dem.grid.place.row)
    yield "debris_column", np.where(source < 0, np.nan, columns + dem.grid.place.column)
    yield "debris_hotspot", np.where((source < 0) | (hotspot == 0), np.nan, hotspot)
    yield "debris_donors", np.where(source < 0, np.nan, debris.donors[own])
    del debris
    guessed = unassessed_release(dem, heights, sources.release, follows_edges)
    yield (
        "debris_unassessed",
        (carry(dem, guessed, part_of(progress, 0.85, 1)).amount_m2 if guessed.any() else guessed)[own],
    )


def _described(
    area_m2: dict[str, float], reach_deg: float, min_source_m2: float, is_cut: bool
) -> tuple[list[str], list[str]]:
    below_m2 = area_m2["slide"] + area_m2["flow"]
    text = Message(
        "From {start_m2:,.2f} ha it can reach {below_m2:,.2f} ha more, at {reach_deg:g}°.",
        start_m2=area_m2["source"] / 1e4,
        below_m2=below_m2 / 1e4,
        reach_deg=reach_deg,
    )
    if reach_deg < SLIDE_DEG:
        text += Message(
            " Of that, {area_m2:,.2f} ha are within the {slide_deg:g}° of an open-slope slide.",
            area_m2=area_m2["slide"] / 1e4,
            slide_deg=SLIDE_DEG,
        )
    edge = Message("the part of the DEM that was read") if is_cut else Message("the DEM")
    notes = {
        text: area_m2["source"],
        "There is no such ground, so there is no runout.": not area_m2["source"],
        Message(
            "On {area:,.2f} ha the reach is unknown: they lie below ground without a result, or below an edge of the "
            "DEM that rises.",
            area=area_m2["unknown"] / 1e4,
        ): area_m2["unknown"],
        Message("Debris reaches the edge of {edge}, and may go on beyond it.", edge=edge): area_m2["at the edge"],
        CAUTION: True,
    }
    warnings = {
        Message(
            "Sources in patches under {least_m2:g} m² are left out: {area:,.0f} m². They can still slide.",
            least_m2=min_source_m2,
            area=area_m2["small"],
        ): area_m2["small"],
        Message("Sources where the DEM has no height are left out: {area:,.0f} m².", area=area_m2["in holes"]): area_m2[
            "in holes"
        ],
        "Debris crosses holes in the DEM. It is taken to go straight on there.": area_m2["over holes"],
        Message(
            "No debris leaves its source: the DEM has no other ground at {reach_deg:g}° or more below one. Check the "
            "DEM's heights and their unit, and where the sources lie.",
            reach_deg=reach_deg,
        ): area_m2["source"] and not below_m2,
    }
    return [text for text, holds in notes.items() if holds], [text for text, holds in warnings.items() if holds]
