"""How hollow the ground is, at a scale in metres."""

import math

import numpy as np

from ..arrays import Floats

_REACH = 3  # of the smoothing, in standard deviations
_FULLY_HOLLOW = 0.55  # assumed: the curvature, times its length, at which hollowness reaches 0.76


def smoothing_cells(scale_m: float, cell_m: float) -> float:
    """The standard deviation, in cells, of the Gaussian that brings a DEM to the scale.

    A curvature from cells of size h is already smoothed by about h / 2, and variances add.
    """
    return math.sqrt(max(scale_m**2 - cell_m**2 / 4, 0)) / cell_m


def rim_cells(sigma: float) -> int:
    """How far beyond a cell its curvature looks."""
    return 1 + math.ceil(_REACH * sigma)


def curvature(heights: Floats, across_m: Floats, down_m: Floats, sigmas: tuple[float, float]) -> Floats:
    """The Laplacian d2z/dx2 + d2z/dy2 in 1/m, positive in hollows, smoothed by `sigmas` cells down and across.

    The result lacks the outermost cells of `heights`. A difference that needs a missing height is left out of the
    smoothing, so a plane has no curvature even beside a hole or an edge.
    """
    z = heights.astype(float)
    middle = z[1:-1, 1:-1]
    down = (z[2:, 1:-1] - 2 * middle + z[:-2, 1:-1]) / down_m**2
    across = (z[1:-1, 2:] - 2 * middle + z[1:-1, :-2]) / across_m**2
    return np.nan_to_num(smoothed(down, sigmas)) + np.nan_to_num(smoothed(across, sigmas))


def smoothed(values: Floats, sigmas: tuple[float, float]) -> Floats:
    """The Gaussian mean of those values that are not NaN."""
    if not any(sigmas):
        return values
    from scipy.ndimage import gaussian_filter

    known = np.isfinite(values)
    total, weight = (
        gaussian_filter(each, sigmas, mode="constant", truncate=_REACH)
        for each in (np.where(known, values, 0), known.astype(values.dtype))
    )
    return total / np.where(weight > 0, weight, np.nan)


def hollowness(laplacian: Floats, scale_m: float, cell_m: Floats) -> Floats:
    """Return the *hollowness*, which runs from -1 on a sharp nose to 1 in a deep hollow.

    It is tanh(L l / 0.55), with the length l = max(2 scale, cell).

    The same hills show less curvature L on a coarser DEM, roughly as 1 / l, so L l hardly depends on the DEM.
    """
    return np.tanh(laplacian * np.maximum(2 * scale_m, cell_m) / _FULLY_HOLLOW)
