"""An envelope as the maps of a result."""

from contextlib import suppress
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...files.backend import Band
from ...files.paths import places_after_a_move
from ...message import Message
from ...result.map_files import MapFiles, class_tags, grid_of, read_map
from ...result.priority import PRIORITY_LEGEND
from ...result.record import MapLayer, layer
from ...result.result import RECORD, Result, open_result
from ...result.styles import TIME_COLOURS, paletted, ramp
from .envelope import Envelope

_SOURCE_BANDS = ("source_row", "source_column", "source_priority", "hotspot", "travel_deg")
_PLACES = {"priority": ("runout", 1), "reach": ("runout_reach", 1), "time_h": ("runout_time", 1)} | {
    name: ("runout_source", band) for band, name in enumerate(_SOURCE_BANDS, 1)
}
MAP_NAMES = tuple(dict.fromkeys(file for file, _ in _PLACES.values()))


def write_envelope(folder: Path, found: Envelope) -> list[MapLayer]:
    """Returns the layers to show. Ground out of reach has no colour, so the map beneath shows through."""
    legend = [(1, found.legend[1][1], "Debris can reach")]
    if found.ranked:
        legend = [
            (code, colour, Message("From: {label}", label=label.lower()))
            for code, colour, label in PRIORITY_LEGEND
            if code
        ]
    latest_h = float(np.fmax.reduce(found.maps["time_h"], axis=None))
    with MapFiles(folder, found.grid) as files:
        files.open("runout", [Band("Highest priority of the sources that reach", "", class_tags(legend))], 255)
        files.open("runout_reach", [Band("What can reach", "", class_tags(found.legend))], 255)
        files.open("runout_time", [Band("Earliest failure of the sources that reach", "h")])
        files.open("runout_source", [Band(name) for name in _SOURCE_BANDS])
        for name, (file, band) in _PLACES.items():
            files.put(file, found.grid.whole, found.maps[name], band)
        times = ramp(TIME_COLOURS, latest_h if latest_h > 0 else 1, "h")
        files.finish({"runout": paletted(legend), "runout_reach": paletted(found.legend), "runout_time": times})
    layers = [layer("runout_reach", "Runout")]
    if found.ranked:
        layers.append(layer("runout", "Runout, by the priority of its source"))
    if latest_h >= 0:
        layers.append(layer("runout_time", "Earliest failure that can reach"))
    return layers


def read_envelope(result: Result) -> Envelope:
    record, grid = result.about, grid_of(result.path("runout"))
    maps = {name: read_map(result, file, grid, band) for name, (file, band) in _PLACES.items()}
    return Envelope(grid, record.reach_deg, record.ranked, maps, list(record.notes), result.warnings)


def run_behind(result: Result) -> Result | None:
    """The run whose ground a runout started from, if there was one."""
    if not (origin := result.about.run):
        return None
    record = Path(origin["folder"], RECORD)
    for place in (record, *places_after_a_move(record, result.folder)):
        with suppress(InputError):
            run = open_result(place.parent)
            if run.kind == "run" and run.about.created == origin["created"]:
                return run
    raise InputError(
        "{folder}, from which {other_folder} was made, has been moved or run again. Map the runout again, or give "
        "the run itself.",
        folder=origin["folder"],
        other_folder=result.folder.name,
    )
