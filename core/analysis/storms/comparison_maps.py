"""The mildest storm that fails each cell, and how FS differs between the storms."""

import math
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...files.backend import Band
from ...files.grid import Window
from ...files.paths import Source
from ...files.rasters import Raster
from ...message import Message
from ...progress import Stages
from ...result.classes import BEFORE_RAIN, CLASSES, IN_STORM, TOO_STEEP
from ...result.map_files import MapFiles, class_tags, grid_of
from ...result.priority import LIKELY
from ...result.record import MapLayer, layer
from ...result.result import Result
from ...result.styles import dark_to_light, paletted, steps
from ...site.cells import Status

NONE_FAILS, STEEP, FAILS_DRY, _NO_RESULT = 0, 253, 254, 255
_DIFFERENCES = [
    (-0.5, "#7f3b08", "Lower by 0.5 or more"),
    (-0.2, "#e08214", "Lower by 0.2 to 0.5"),
    (-0.02, "#fee0b6", "Lower by 0.02 to 0.2"),
    (0.02, "#f7f7f7", "The same"),
    (0.2, "#b2abd2", "Higher by 0.02 to 0.2"),
    (math.inf, "#542788", "Higher by 0.2 or more"),
]


def map_mildest(
    folder: Path, names: Sequence[str], results: Sequence[Result], years: Sequence[float], stages: Stages
) -> list[MapLayer]:
    """Map the mildest storm that fails each cell, and return the layers to show.

    `years` are the storms' return periods, or empty. Without maps of FS, a cell fails where its probability reaches
    LIKELY.
    """
    grid, has_fs = grid_of(results[0].path("status")), results[0].has("hazard")
    colours = dark_to_light(len(names) + 1)
    stands = "Stands them all" if has_fs else Message("Under {likely:.0%} in all", likely=LIKELY)
    entries = [
        *[(FAILS_DRY, colours[0], CLASSES[BEFORE_RAIN - 1].label)] * has_fs,
        *((number, colours[number], name) for number, name in enumerate(names, 1)),
        (STEEP, CLASSES[TOO_STEEP - 1].colour, CLASSES[TOO_STEEP - 1].label),
        (NONE_FAILS, CLASSES[0].colour, stands),
    ]
    styles = {"mildest_storm": paletted(entries)}
    titles: dict[str, str] = {"mildest_storm": "Mildest storm that fails it"}
    if not has_fs:
        titles["mildest_storm"] = Message("Mildest storm with a probability of {likely:.0%}", likely=LIKELY)
    periods = np.full(256, np.nan)
    if years:
        periods[FAILS_DRY], periods[1 : len(years) + 1] = 0, years
        labels = {
            periods[code]: (colour, Message("{years:g} years", years=periods[code]) if periods[code] else label)
            for code, colour, label in entries[:-2]
        }
        styles["return_period"] = steps([(1.0001 * value, *look) for value, look in labels.items()])
        titles["return_period"] = "Return period of failure"
    for number, name in enumerate(names[1:] if has_fs else (), 2):
        styles[f"difference_{number}"] = steps(_DIFFERENCES)
        titles[f"difference_{number}"] = Message("Least FS: {storm} less {storms}", storm=name, storms=names[0])
    with ExitStack() as stack:
        files = stack.enter_context(MapFiles(folder, grid))
        for name, title in titles.items():
            is_coded = name == "mildest_storm"
            band = Band(title, "years" * (name == "return_period"), class_tags(entries) * is_coded)
            files.open(name, [band], _NO_RESULT if is_coded else None)
        needed = ("hazard", "fs_min") if has_fs else ("probability", "status")
        maps = [[stack.enter_context(Raster(Source(each.path(name)))) for name in needed] for each in results]
        for window in grid.tiles(1024):
            stages.repeat()
            kinds = [own[0].read(window) if has_fs else _classes_by_probability(own[0], own[1], window) for own in maps]
            mildest = np.where(kinds[0] == TOO_STEEP, STEEP, NONE_FAILS)
            for number, kind in reversed(list(enumerate(kinds, 1))):
                cases = [np.isnan(kind), kind == BEFORE_RAIN, kind == IN_STORM]
                mildest = np.select(cases, [_NO_RESULT, FAILS_DRY, number], mildest)
                if has_fs and number > 1:
                    files.put(
                        f"difference_{number}", window, maps[number - 1][1].read(window) - maps[0][1].read(window)
                    )
            files.write("mildest_storm", window, mildest)
            if years:
                files.put("return_period", window, periods[mildest])
        files.finish(styles)
    return [layer(name, title) for name, title in titles.items()]


def _classes_by_probability(probability: Raster, status: Raster, window: Window) -> Floats:
    chance = probability.read(window)
    too_steep = np.nan_to_num(status.read(window)).astype(np.uint8) & int(Status.TOO_STEEP) > 0
    return np.select([np.isnan(chance), chance >= LIKELY, too_steep], [np.nan, IN_STORM, TOO_STEEP], 1)
