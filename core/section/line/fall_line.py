"""The line straight down the slope through a point, from the ridge to the foot."""

import numpy as np
from scipy import ndimage

from ...arrays import Floats
from ...errors import InputError
from ...files.grid import Window
from ...site.site import Site

_REACH_M, _REACH_CELLS = 150, 8  # up and down, whichever is more
_SMOOTHING_M, _GENTLEST_DEG, _SHARPEST_TURN_DEG = 5, 4, 50


def fall_line(site: Site, start: Floats, cell_m: Floats) -> Floats:
    """Return the line's points as rows and columns, from the top.

    It ends where the ground levels out, turns away or has no data.
    """
    reach_m = max(_REACH_M, _REACH_CELLS * cell_m.max())
    first = np.maximum(start - reach_m / cell_m - 3, 0).astype(np.int64)
    last = np.minimum(start + reach_m / cell_m + 4, site.dem.grid.whole.shape).astype(np.int64)
    window = Window(*first.tolist(), *(last - first).tolist())
    heights = site.dem.with_rim(window).astype(float)
    usable = site.rain.lay_over(site.reader.read(window), window).usable.reshape(window.shape)
    width = np.maximum(_SMOOTHING_M / cell_m, 0.6)
    rises = []
    for rise in np.gradient(heights, *cell_m):
        known = np.isfinite(rise)
        total, weight = (ndimage.gaussian_filter(each, width) for each in (np.where(known, rise, 0), 1.0 * known))
        rises.append((total / np.maximum(weight, 1e-9))[1:-1, 1:-1])

    def uphill(at: Floats) -> Floats | None:
        """Return the uphill direction as a unit vector, or None where the ground is level or has no data."""
        if (at < 0).any() or (at >= window.shape).any() or not usable[tuple(at.astype(np.int64))]:
            return None
        rise = np.array(
            [ndimage.map_coordinates(each, at[:, None] - 0.5, order=1, mode="nearest")[0] for each in rises]
        )
        return rise / np.hypot(*rise) if np.hypot(*rise) > np.tan(np.radians(_GENTLEST_DEG)) else None

    if (own := uphill(start - first)) is None:
        raise InputError("The ground at that point is level, or has no data, so no line leads down from it. Draw one.")
    step_m, halves = max(cell_m.min() / 2, 1), []
    for sign in (1, -1):
        points, direction = [start - first], own
        for _ in range(round(reach_m / step_m)):
            ahead = points[-1] + sign * step_m * direction / cell_m
            if (turned := uphill(ahead)) is None or turned @ own < np.cos(np.radians(_SHARPEST_TURN_DEG)):
                break
            points, direction = [*points, ahead], turned
        halves.append(points)
    return first + np.array(halves[0][::-1] + halves[1][1:])
