"""The ten places with which a report opens."""

from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

import numpy as np

from ..analysis.exposure.exposure import Exposure
from ..analysis.runout.sources import hotspots_of
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.pictures import short
from ..files.rasters import Raster
from ..result.classes import fails
from ..result.map_files import grid_of, row_areas_m2
from ..result.result import Result
from .marks import Mark

_MOST = 10
_LINE_LETTERS = 130  # that fit under the map of the print layout


@dataclass(frozen=True)
class FirstPlaces:
    """`rows` are a table with its header, or none. `marks` are for the maps, and `lines` for the print layout."""

    summary: str
    rows: list[list[str]]
    marks: list[Mark]
    lines: list[str]


def first_places(run: Result, exposed: Exposure | None) -> FirstPlaces:
    """The most exposed features; or else a screening's hotspots, or a run's largest patches of failing ground."""
    grid = grid_of(run.path("hazard"))
    spots = _hotspots(run) or _failing_patches(run, grid)
    threatened = [row for row in exposed.rows if row["reach"] or row["failing_m2"]][:_MOST] if exposed else []
    named = {row["hotspot"] for row in threatened}
    marks = [
        Mark(str(rank), spot["x"], spot["y"]) for rank, spot in enumerate(spots, 1) if rank <= _MOST or rank in named
    ]
    summary = f"{exposed.notes[0]} " if exposed else ""
    if threatened:
        listed = [Mark(letter, row["x"], row["y"]) for letter, row in zip(ascii_uppercase, threatened, strict=False)]
        header, texts = "Feature", [(_feature_name(row), _feature_reason(row)) for row in threatened]
        summary, marks = summary + "These are the most exposed, with their letters on the maps.", listed + marks
    elif spots:
        kind = "hotspots" if run.about.hotspots else "patches of failing ground"
        listed, header = marks, "Area"
        texts = [(f"{spot['area_m2']:,.0f} m²", spot["why"]) for spot in spots[:_MOST]]
        summary += f"These are the worst {kind}, with their numbers on the maps."
    else:
        return FirstPlaces(
            summary + "No place stands out in this storm. That does not make the ground safe.", [], [], []
        )
    digits = _digits(grid)
    rows = [
        [mark.label, name, f"{mark.x:.{digits}f}, {mark.y:.{digits}f}".replace(" ", "\xa0"), why]
        for mark, (name, why) in zip(listed, texts, strict=True)
    ]
    lines = [
        short(f"{label}. {short(name)} at {place}: {why}".replace("\xa0", " "), _LINE_LETTERS)
        for label, name, place, why in rows
    ]
    return FirstPlaces(summary, [["", header, "x, y", "Why"], *rows], marks, ["Where to look first", *lines])


def _digits(grid: Grid) -> int:
    """Decimals that tell cells apart, in metres or in degrees."""
    return max(int(np.ceil(1 - np.log10(np.hypot(grid.transform[1], grid.transform[4])) - 1e-9)), 0)


def _feature_name(row: dict[str, Any]) -> str:
    return str(row["name"]) + ("" if row["from_m"] is None else f", {row['from_m']:,.0f} to {row['to_m']:,.0f} m")


def _feature_reason(row: dict[str, Any]) -> str:
    return str(row["why"]) + ("" if row["reach"] else f" {row['failing_m2']:,.0f} m² fail close to it.")


def _hotspots(run: Result) -> list[dict[str, Any]]:
    fields = hotspots_of(run).fields
    return [dict(zip(fields, values, strict=True)) for values in zip(*fields.values(), strict=True)]


def _failing_patches(run: Result, grid: Grid) -> list[dict[str, Any]]:
    """The largest first, each at its cell of least FS."""
    from scipy import ndimage

    failing = np.zeros(grid.whole.shape, bool)
    with Raster(Source(run.path("hazard"))) as hazard:
        for window in grid.tiles(1024):
            failing[window.slices] = fails(hazard.read(window))
    labels = ndimage.label(failing, np.ones((3, 3)))[0]
    area = np.bincount(labels[failing], row_areas_m2(grid)[failing.nonzero()[0]], 1)[1:]
    boxes, found = ndimage.find_objects(labels), []
    with Raster(Source(run.path("fs_min"))) as fs_min, Raster(Source(run.path("failure_time"))) as failure_time:
        for index in np.argsort(-area, kind="stable")[:_MOST]:
            rows, columns = boxes[index]
            window = Window(rows.start, columns.start, rows.stop - rows.start, columns.stop - columns.start)
            inside = labels[window.slices] == index + 1
            fs, hours = fs_min.read(window)[inside], np.fmin.reduce(failure_time.read(window)[inside])
            x, y = grid.part(window).to_map(*np.argwhere(inside)[fs.argmin()] + 0.5)
            when = f"after {hours:.3g} h" if hours > 0 else "even before the rain"
            why = f"It first fails {when}, and FS falls to {np.floor(100 * fs.min()) / 100:.2f}."
            found.append({"area_m2": area[index], "x": x, "y": y, "why": why})
    return found
