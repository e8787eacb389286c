"""A runout as the maps of a result."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.backend import Band
from ...files.grid import Grid, Window
from ...files.paths import Source, places_after_a_move
from ...files.rasters import Raster
from ...message import Message
from ...result.map_files import MapFiles, class_tags, grid_of, row_areas_m2
from ...result.priority import PRIORITY_LEGEND
from ...result.record import MapLayer, layer
from ...result.result import RECORD, Result, open_result
from ...result.styles import TIME_COLOURS, TRANSPARENT, dark_to_light, paletted, ramp, steps
from ...terrain.reach import FLOW_DEG
from .envelope import FLOW, SLIDE, SLIDE_DEG, SOURCE

CAUTION = (
    "The runout is empirical, with no volume or depth. Its amounts rank places, and its envelope is an outer limit of "
    "which a real slide covers a small part. A large or very wet one can go beyond it."
)
_BANDS = {
    "debris": ("debris",),
    "debris_unassessed": ("debris_unassessed",),
    "debris_source": ("debris_row", "debris_column", "debris_hotspot", "debris_donors"),
    "runout": ("priority",),
    "runout_reach": ("reach",),
    "runout_time": ("time_h",),
    "runout_source": ("source_row", "source_column", "source_priority", "hotspot", "travel_deg"),
}
_PLACES = {name: (file, band) for file, names in _BANDS.items() for band, name in enumerate(names, 1)}
MAP_NAMES = tuple(_BANDS)
DEBRIS_STEPS_M2 = (10, 100, 300, 1000, 3000)
DEBRIS_COLOURS = dark_to_light(len(DEBRIS_STEPS_M2))[::-1]


def reach_legend(reach_deg: float) -> list[tuple[int, str, str]]:
    slide = "an open-slope slide" if reach_deg <= SLIDE_DEG else "debris"
    flow = "a channelled flow" if reach_deg == FLOW_DEG else "a longer flow"
    as_a_slide = Message("Within reach of {slide} ({reach_deg:g}°)", slide=slide, reach_deg=max(reach_deg, SLIDE_DEG))
    as_a_flow = Message("Within reach of {flow} only ({reach_deg:g}°)", flow=flow, reach_deg=reach_deg)
    entries = [
        (SOURCE, "#7a1230", "Where slides may start"),
        (SLIDE, "#e8833a", as_a_slide),
        (FLOW, "#8fb8de", as_a_flow),
    ]
    return entries if reach_deg < SLIDE_DEG else entries[:2]


def debris_legend() -> list[tuple[float, str, str]]:
    """Return the debris's legend, as upper limits, colours and labels. Ground below the first step has no colour."""
    labels = [Message("{low:,} to {high:,} m²", low=low, high=high) for low, high in pairwise(DEBRIS_STEPS_M2)]
    labels.append(Message("More than {low:,} m²", low=DEBRIS_STEPS_M2[-1]))
    return list(zip((*DEBRIS_STEPS_M2[1:], math.inf), DEBRIS_COLOURS, labels, strict=True))


class RunoutFiles:
    """A context that writes the maps. Ground out of reach has no colour, so the map beneath shows through."""

    def __init__(self, folder: Path, grid: Grid, reach_deg: float, ranked: bool) -> None:
        self._files, self._ranked, self._latest_h = MapFiles(folder, grid), ranked, np.nan
        self._reaches = reach_legend(reach_deg)
        self._priorities = [(1, self._reaches[1][1], "Debris can reach")]
        if ranked:
            self._priorities = [
                (code, colour, Message("From: {label}", label=label.lower()))
                for code, colour, label in PRIORITY_LEGEND
                if code
            ]

    def __enter__(self) -> "RunoutFiles":
        files = self._files.__enter__()
        files.open("debris", [Band("Area of failed ground whose debris is expected to pass", "m2")])
        files.open("debris_unassessed", [Band("A guess at the debris from ground that was not assessed", "m2")])
        files.open(
            "runout", [Band("Highest priority of the sources that reach", "", class_tags(self._priorities))], 255
        )
        files.open("runout_reach", [Band("What can reach", "", class_tags(self._reaches))], 255)
        files.open("runout_time", [Band("Earliest failure of the sources that reach", "h")])
        for file in ("runout_source", "debris_source"):
            files.open(file, [Band(name) for name in _BANDS[file]])
        return self

    def __exit__(self, *error: Any) -> None:
        self._files.__exit__(*error)

    def put(self, name: str, window: Window, values: Floats) -> None:
        if name == "time_h":
            self._latest_h = float(np.fmax(self._latest_h, np.fmax.reduce(values, axis=None)))
        self._files.put(_PLACES[name][0], window, values, _PLACES[name][1])

    def finish(self) -> list[MapLayer]:
        """Finish the files with their styles, and return the layers to show."""
        little = DEBRIS_STEPS_M2[0], TRANSPARENT, Message("Under {low:,} m²", low=DEBRIS_STEPS_M2[0])
        self._files.finish(
            {
                "debris": steps([little, *debris_legend()]),
                "runout": paletted(self._priorities),
                "runout_reach": paletted(self._reaches),
                "runout_time": ramp(TIME_COLOURS, self._latest_h if self._latest_h > 0 else 1, "h"),
            }
        )
        layers = [layer("debris", "Expected debris"), layer("runout_reach", "Runout")]
        if self._ranked:
            layers.append(layer("runout", "Runout, by the priority of its source"))
        if self._latest_h >= 0:
            layers.append(layer("runout_time", "Earliest failure that can reach"))
        return layers


@dataclass(frozen=True)
class Runout:
    """A stored runout, whose maps are read by the names that `envelope` and `tracing` give them."""

    result: Result
    holder: Any = None  # the temporary folder, if any, which is deleted along with this object
    part: Grid | None = None  # a part of the DEM to read in place of the runout's own grid

    @cached_property
    def grid(self) -> Grid:
        return self.part or grid_of(self.result.path("runout"))

    def on(self, grid: Grid) -> "Runout":
        return replace(self, part=grid)

    @property
    def legend(self) -> list[tuple[int, str, str]]:
        """The legend of the map "reach"."""
        return reach_legend(self.result.about.reach_deg)

    @property
    def ranked(self) -> bool:
        return self.result.about.ranked

    @property
    def notes(self) -> list[str]:
        return list(self.result.about.notes)

    @property
    def warnings(self) -> list[str]:
        return self.result.warnings

    def read(self, name: str, window: Window | None = None) -> Floats:
        """Read one of the maps. A runout written by release 0.2 has no debris, which then reads as NaN."""
        (file, band), window = _PLACES[name], window or self.grid.whole
        if not self.result.has(file):
            return np.full(window.shape, np.nan, np.float32)
        with Raster(Source(self.result.path(file))) as raster:
            return raster.cut_like(self.grid).read(window, band)

    def area_m2(self, reach: int) -> float:
        row_m2 = row_areas_m2(self.grid)
        return sum(
            float((self.read("reach", tile) == reach).sum(1) @ row_m2[tile.slices[0]]) for tile in self.grid.tiles(2048)
        )


def run_behind(result: Result) -> Result | None:
    """Open the run from which a runout was made, or return None if it had none."""
    if not (origin := result.about.run):
        return None
    record = Path(origin["folder"], RECORD)
    for place in (record, *places_after_a_move(record, result.folder)):
        with suppress(InputError):
            run = open_result(place.parent)
            if run.kind != "runout" and run.about.created == origin["created"]:
                return run
    raise InputError(
        "{folder}, from which {other_folder} was made, has been moved or run again. Map the runout again, or give "
        "the run itself.",
        folder=origin["folder"],
        other_folder=result.folder.name,
    )
