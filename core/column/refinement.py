"""Which columns need a finer mesh and shorter steps than their soil alone asks for.

The solver times a wetting front to within minutes. That matters only where resistance is falling fast at a stop, and
that stop decides the least. benchmarks/accuracy.py measures what is left.
"""

import numpy as np

from ..arrays import Bools, Floats, Ints

TOLERANCE_SCALE = 0.25  # of a refined column's steps, beyond what its nodes bring
_SIZES = np.array([64, 128, 256])
_TIMING_ERROR_H = 0.25
_ERROR_ALLOWED = 0.0125


def finer_sizes(sizes: Ints) -> Ints:
    """There are few, because NumPy pays for each size however few columns have it."""
    return _SIZES[np.minimum(np.searchsorted(_SIZES, 1.6 * sizes), len(_SIZES) - 1)]


def may_be_too_high(resistance: Floats, before: Floats, least: Floats, settled: Bools, hours: Floats) -> Bools:
    """Whether a small error in timing could hide a resistance well below the `least` so far.

    `resistance` is by (stop, case), `before` is that of the stop before, and `hours` lead to each stop. A stop's error
    is estimated from its fall and from any rise that follows. A column that is `settled` can fall no further.
    """
    fall = np.empty_like(resistance)
    np.subtract(before, resistance[0], out=fall[0])
    np.subtract(resistance[:-1], resistance[1:], out=fall[1:])
    fall[:-1] -= np.minimum(fall[1:], 0)
    fall *= (_TIMING_ERROR_H / np.maximum(hours, _TIMING_ERROR_H)).astype(np.float32)[:, None]
    fall *= ~settled
    lowest: Floats = np.subtract(resistance, fall, out=fall).min(0)
    return lowest < least * np.float32(1 - _ERROR_ALLOWED)
