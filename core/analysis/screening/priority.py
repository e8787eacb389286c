"""Ranking the ground by its probability of failure."""

from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...files.backend import Band
from ...files.paths import Source
from ...files.rasters import Raster
from ...result.classes import IN_STORM
from ...result.map_files import MapFiles, class_tags, row_areas_m2
from ...result.priority import PRIORITIES, PRIORITY_LEGEND
from ...result.record import PriorityArea
from ...result.styles import paletted

_EFFECTS = (0.2, 0.6)  # assumed: the storm effects at which ground begins to be ranked, and at which the full share is
_ALWAYS_RANKED = 0.25  # assumed: a probability that deserves a look in any weather
_DROPPED_BITS = 10  # probabilities are tallied by their leading bits, so that memory does not grow with the site


def map_priority(folder: Path, storm_effect: float) -> list[PriorityArea]:
    """Write priority.tif from the folder's probability.tif. Returns each class's area and least probability.

    Ground that fails at the typical values, or is too steep for soil, has a rank whatever its probability.
    """
    with (
        Raster(Source(folder / "probability.tif")) as chance,
        Raster(Source(folder / "hazard.tif")) as hazard,
        MapFiles(folder, chance.grid) as files,
    ):
        windows, row_m2 = list(chance.grid.tiles(1024)), row_areas_m2(chance.grid)
        area = np.zeros(_step(1.0) + 1)
        for window in windows:
            values = chance.read(window)
            known = np.isfinite(values)
            area += np.bincount(_step(values[known]), row_m2[window.row + known.nonzero()[0]], len(area))
        codes, class_m2, least = (
            _codes(area, ranked_share(storm_effect)),
            np.zeros(len(PRIORITIES)),
            np.ones(len(PRIORITIES)),
        )
        files.open("priority", [Band("Priority", "", class_tags(PRIORITY_LEGEND))], byte_nodata=255)
        for window in windows:
            values = chance.read(window)
            known = np.isfinite(values)
            priority = np.maximum(codes[_step(np.nan_to_num(values))], hazard.read(window) >= IN_STORM)
            files.put("priority", window, np.where(known, priority, np.nan))
            class_m2 += np.bincount(priority[known], row_m2[window.row + known.nonzero()[0]], len(class_m2))
            least = np.minimum(least, [values[known & (priority == code)].min(initial=1) for code in range(len(least))])
        files.finish({"priority": paletted(PRIORITY_LEGEND)})
    return [
        PriorityArea(
            code=each.code,
            area_m2=round(float(class_m2[each.code]), 1),
            least_probability=float(f"{least[each.code]:.3g}") if class_m2[each.code] else 0.0,
        )
        for each in PRIORITIES
    ]


def ranked_share(storm_effect: float) -> float:
    """Return the largest share of the ground that is ranked. A drizzle changes little, so it ranks almost none."""
    return PRIORITIES[-2].worst_share * float(np.interp(storm_effect, _EFFECTS, (0, 1))) ** 2


def _step(probability: Floats | float) -> Any:
    """Return the bin of a probability: its leading bits, which resolve small values as well as large ones."""
    return np.asarray(abs(probability), np.float32).view(np.int32) >> _DROPPED_BITS


def _codes(area: Floats, most_share: float) -> Ints:
    """Return the priority class of each bin of probability. Ground that ties across a limit takes the higher class."""
    worse_share = 1 - np.cumsum(area) / (area.sum() or 1)
    codes, steps = np.zeros(len(area), np.uint8), np.arange(len(area))
    has_rank = (worse_share < most_share - 1e-9) | (steps >= _step(_ALWAYS_RANKED))
    for each in PRIORITIES[::-1]:
        codes[has_rank & (worse_share < each.worst_share - 1e-9) & (steps >= _step(each.least_probability))] = each.code
    return codes
