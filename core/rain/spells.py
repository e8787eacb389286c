"""The spell of a long record that is worst for slopes.

Soil gathers rain and drains again, so the spell is found with a leaky bucket: rain counts for half after every three
days. A day of 170 mm then beats weeks of drizzle, and two storms that follow each other closely count together.
"""

import numpy as np

from ..arrays import Floats
from .events import DRY_GAP_H
from .series import HOUR_S, Rain, edges_s, fallen_mm

# All assumed.
LONGEST_STORM_H = 14 * 24  # rain that lasts longer is a record, with several storms in it
_HALF_LIFE_H = 72
_HIGH_SHARE = 0.4  # of the bucket's highest level. The spell lasts for as long as the bucket holds more.
_LEAST_SHARE = 0.1  # a storm of less does not lengthen the spell


def worst_spell(rain: Rain, dry_gap_h: float = DRY_GAP_H) -> tuple[int, int] | None:
    """The start and end of the record's worst spell, in seconds from its start; or None if it never rains.

    The spell is made of whole storms, unless they last over two weeks. The rain before it is left to the warm-up.
    """
    edges, wet = edges_s(rain), np.flatnonzero(rain.rain_mm > 0)
    if not len(wet):
        return None
    level = _bucket_mm(rain)
    peak = int(level.argmax())
    low = np.flatnonzero(level < _HIGH_SHARE * level[peak])
    rises, falls = HOUR_S * low[low < peak].max(initial=0), HOUR_S * low[low > peak].min(initial=len(level))

    breaks = np.flatnonzero(edges[wet[1:]] - edges[wet[:-1] + 1] >= dry_gap_h * HOUR_S)
    starts, ends = edges[wet[np.append(0, breaks + 1)]], edges[wet[np.append(breaks, -1)] + 1]
    depths = fallen_mm(rain, ends) - fallen_mm(rain, starts)
    latest = np.searchsorted(starts, peak * HOUR_S) - 1  # the storm that brings the peak
    counts = (ends > rises) & (starts < falls) & (depths >= _LEAST_SHARE * level[peak])
    counts[latest] = True
    # Of a spell that is too long, the days around its peak are kept, and most of them lie before it.
    last_end = min(
        int(ends[counts].max()),
        max((peak + LONGEST_STORM_H // 3) * HOUR_S, int(starts[counts].min()) + LONGEST_STORM_H * HOUR_S),
    )
    end = int(edges.take(np.searchsorted(edges, last_end), mode="clip"))
    start = max(int(starts[counts].min()), end - LONGEST_STORM_H * HOUR_S)
    return int(edges[np.searchsorted(edges, start, "right") - 1]), end


def _bucket_mm(rain: Rain) -> Floats:
    """The leaky bucket's level at every whole hour from the start. Rain is forgotten after ten half-lives."""
    hours = np.arange(int(np.ceil(rain.duration_h)) + 1, dtype=np.int64)
    hourly = np.diff(fallen_mm(rain, hours * HOUR_S), prepend=0)
    return np.convolve(hourly, 0.5 ** (np.arange(10 * _HALF_LIFE_H) / _HALF_LIFE_H))[: len(hours)]
