"""Filling the gaps of a record from the rain on either side.

Gauges and radars fail most often at the height of a storm, so a gap that is taken as dry makes slopes look safe. The
rate on each side carries on into the gap, and fades as it goes. Across a short gap in the rain, that is a straight line
from one side to the other. A gap in dry weather or in drizzle stays dry.
"""

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .amounts import Intervals, usual_step
from .series import HOUR_S

# All assumed.
HEAVY_MM_H = 2.0  # lighter rain does not carry on; for daily rain it is 48 mm
_SIDE_H = 3  # a side's rate is the greater of its nearest interval's and the mean of so many hours
_REACH_H, _REACH_STEPS = 12, 2  # how far the rain carries if it falls on both sides
_LONE_REACH_H = 3  # and if the other side is dry; at least one step
_MANY_GAPS = 5


def filled_gaps(intervals: Intervals) -> Intervals:
    """Fill the gaps from the rain on either side.

    The gaps stay marked as unknown. `unknown` may have a row for each source, as `depth` does.
    """
    depth = np.array(intervals.depth, float, ndmin=2)
    unknown = np.broadcast_to(intervals.unknown, depth.shape)
    for source in np.flatnonzero(unknown.any(1) & ~unknown.all(1)):
        _fill(intervals.edges, depth[source], unknown[source])
    return replace(intervals, depth=depth.reshape(intervals.depth.shape))


def leaves_dry_hours_blank(record: Intervals) -> bool:
    """Whether a record's blanks stand for dry hours, as with some services.

    Such a record has many gaps, which take more of the time than its zeros do.
    """
    lengths, unknown = np.diff(record.edges), record.unknown
    gaps = np.count_nonzero(np.diff(unknown, prepend=False, append=False)) // 2
    return bool(gaps >= _MANY_GAPS and lengths[unknown].sum() > lengths[~unknown & (record.depth == 0)].sum())


def _fill(edges: Ints, depth: Floats, unknown: Bools) -> None:
    hours, step_h = edges / HOUR_S, usual_step(edges) / HOUR_S
    firsts, afters = np.flatnonzero(np.diff(unknown, prepend=False, append=False)).reshape(-1, 2).T
    lengths = np.diff(hours)
    if leaves_dry_hours_blank(Intervals(edges, depth, unknown)):
        return
    begins, ends = hours[firsts], hours[afters]
    fallen, rates = np.append(0, np.cumsum(depth)), np.pad(depth / lengths, 1)

    def mean_rate(since: Floats) -> Floats:
        return (np.interp(since + _SIDE_H, hours, fallen) - np.interp(since, hours, fallen)) / _SIDE_H

    before = np.maximum(rates[firsts], mean_rate(begins - _SIDE_H))
    after = np.maximum(rates[afters + 1], mean_rate(ends))
    for gap in np.flatnonzero(np.maximum(before, after) >= HEAVY_MM_H):
        own = slice(firsts[gap], afters[gap])
        on_both_sides = min(before[gap], after[gap]) > 0
        if depth[own].any() and not on_both_sides:
            continue
        reach = max(_REACH_H, _REACH_STEPS * step_h) if on_both_sides else max(_LONE_REACH_H, step_h)
        reach = min(reach, ends[gap] - begins[gap])
        own_edges = hours[firsts[gap] : afters[gap] + 1]
        carried = before[gap] * _faded(own_edges - begins[gap], reach) - after[gap] * _faded(
            ends[gap] - own_edges, reach
        )
        depth[own] = np.maximum(depth[own], np.diff(carried).round(6))


def _faded(hours: Floats, reach_h: float) -> Floats:
    """The integral of a rate that falls evenly from 1 to 0 within the reach."""
    within = np.minimum(hours, reach_h)
    return within - within**2 / (2 * reach_h)
