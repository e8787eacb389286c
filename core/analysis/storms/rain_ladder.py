"""Thresholds on assumed ground: the probability of failure under uniform rains of rising depth.

At the typical values, much real ground never fails in any rain. So the probability is mapped for a ladder of depths,
and a threshold is read between its rungs.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...files.backend import Band
from ...files.grid import Window
from ...files.paths import Source
from ...files.rasters import Raster
from ...message import Message
from ...rain.series import HOUR_S, span_text, world_record_mm
from ...result.map_files import MapFiles
from ...site.site import Site
from ...solver.executors import Executor
from ...solver.tiles import TiledSite
from ..chance.probability import probability_rows

LADDER = "probability_by_rain"
_DEPTHS_MM = (30.0, 70.0, 140.0, 250.0, 450.0, 900.0)
_LONG_H = 48  # beyond this duration, the rungs grow as the greatest rains do


@dataclass(frozen=True)
class Ladder:
    """The uniform rains for which the probability is mapped. Each depth is a *rung*.

    The first band of the map is the probability in ordinary weather. Then, for each start, come the probability without
    rain and that on every rung of every duration.
    """

    durations_h: Sequence[float]
    starts: int = 1

    @property
    def rungs_mm(self) -> list[list[float]]:
        """The depths of the rungs, for each duration."""
        found = []
        for hours in self.durations_h:
            greatest = float(world_record_mm(hours))
            depths = [round(depth * max(greatest / float(world_record_mm(_LONG_H)), 1)) for depth in _DEPTHS_MM]
            found.append([float(depth) for depth in depths if depth < greatest] or [round(greatest)])
        return found

    @property
    def storms(self) -> list[tuple[float, float]]:
        """The duration and the depth of the rain in each band of one start."""
        pairs = zip(self.durations_h, self.rungs_mm, strict=True)
        return [(1.0, 0.0), *((hours, depth) for hours, depths in pairs for depth in depths)]

    def depths_mm(self, bands: Floats, limit: float, start: int = 0) -> Floats:
        """Return the rain at which values by (band, ...) reach the limit, or infinity, by (duration, ...)."""
        own = bands[1 + start * len(self.storms) :]
        edges = 1 + np.cumsum([0, *map(len, self.rungs_mm)])
        return np.array(
            [
                _crossing(np.array([0, *depths]), np.concatenate([own[:1], own[first:last]]), limit)
                for depths, first, last in zip(self.rungs_mm, edges, edges[1:], strict=False)
            ]
        )


def _crossing(rungs_mm: Floats, values: Floats, limit: float) -> Floats:
    """Interpolate the depth at which the values reach the limit.

    Between two rungs a probability is nearly a power of the depth. Below the first it is taken as linear.
    """
    values = np.maximum.accumulate(np.maximum(values, 1e-3 * limit))
    reached = values >= limit
    upper = np.maximum(reached.argmax(0), 1)
    low, high = (np.take_along_axis(values, (upper - back)[None], 0)[0] for back in (1, 0))
    with np.errstate(all="ignore"):
        by_power = rungs_mm[upper - 1] * (rungs_mm[upper] / rungs_mm[upper - 1]) ** (
            np.log(limit / low) / np.log(high / low)
        )
        depth = np.where(upper == 1, rungs_mm[1] * (limit - low) / (high - low), by_power)
    return np.select([np.isnan(values[-1]), reached[0], ~reached[-1]], [np.nan, 0, np.inf], depth)


def climb(ladder: Ladder, starts: Sequence[Site], tiles: TiledSite, executor: Executor, folder: Path) -> None:
    """Write the ladder's map. Each of `starts` is the site with the rain that comes before."""
    stages, storms = tiles.options.stages, [(site, *storm) for site in starts for storm in ladder.storms]
    bands = [Band("Probability in ordinary weather", "1")] + [
        Band(
            Message("Probability after {depth:g} mm in {span}", depth=depth, span=span_text(HOUR_S * hours))
            + ", from ordinary weather" * (site is not starts[0]),
            "1",
            (("duration_h", f"{hours:.10g}"), ("depth_mm", f"{depth:g}")),
        )
        for site, hours, depth in storms
    ]
    with MapFiles(folder, tiles.site.dem.grid, tiles.options.threads) as files:
        files.open(LADDER, bands)
        for band, (site, hours, depth) in enumerate(storms, 2):
            with stages.part(0.05 + 0.9 * (band - 1) / len(storms), "Trying rains of rising depth"):
                rained = tiles.under_rain(site.under_uniform_rain(depth, hours))
                for window, in_storm, ordinary in probability_rows(rained, executor):
                    files.put(LADDER, window, in_storm, band)
                    if band == 2:
                        files.put(LADDER, window, ordinary)
        files.finish({})


def ladder_tiles(folder: Path, windows: Sequence[Window]) -> Iterator[Floats]:
    """Yield the ladder's map for each window, by (band, row, column)."""
    with Raster(Source(folder / f"{LADDER}.tif")) as raster:
        for window in windows:
            yield np.array([raster.read(window, band + 1) for band in range(raster.bands)])
