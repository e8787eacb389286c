"""Depths in intervals, from values at their times."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from .series import world_record_mm

TIP_BIN_S = 600


@dataclass(frozen=True)
class Intervals:
    """Rain in consecutive intervals, whose `edges` are in seconds.

    `depth[..., i]` mm fall between `edges[i]` and `edges[i + 1]`. `unknown` marks where the gauge says nothing.
    """

    edges: Ints
    depth: Floats
    unknown: Bools

    def cut(self, start: int, end: int) -> "Intervals":
        first = np.searchsorted(self.edges, start, "right") - 1
        last = np.searchsorted(self.edges, end)
        whole = self.edges[first : last + 1]
        edges = np.clip(whole, start, end)
        depth = self.depth[..., first:last] * (np.diff(edges) / np.diff(whole))
        return Intervals(edges, depth, self.unknown[..., first:last])


def usual_step(seconds: Ints) -> int:
    steps, counts = np.unique(np.diff(seconds), return_counts=True)
    return int(steps[counts.argmax()]) if len(steps) else 0


def absent_rows(edges: Ints) -> Bools:
    """Intervals that are long because rows are missing, and not because the logger's step is uneven."""
    steps, usual = np.diff(edges), usual_step(edges)
    regular = (steps == usual).sum() >= max(2, len(steps) / 2) or (
        (steps == usual).sum() >= 3 and not (steps % usual).any()
    )
    if len(steps) < 3 or not regular:
        return np.zeros(len(steps), bool)
    middle = (steps[:-2] == steps[1:-1]) & (steps[1:-1] == steps[2:])
    new_step = np.convolve(middle, np.ones(3)) > 0  # three alike in a row
    return (steps > 1.5 * usual) & ~new_step


def from_depths(edges: Ints, values: Floats, per_s: int | None, fills_interval: bool) -> Intervals:
    """Make intervals from depths, or from intensities per `per_s` seconds.

    After absent rows a value covers one usual step, unless `fills_interval` makes it cover the whole interval.
    """
    absent, unknown = absent_rows(edges), np.isnan(values)
    if fills_interval:
        unknown |= absent
    else:
        gaps = np.flatnonzero(absent)
        edges = np.insert(edges, gaps + 1, edges[gaps + 1] - usual_step(edges))
        values = np.insert(values, gaps, 0)
        unknown = np.insert(unknown, gaps, True)
    return Intervals(edges, np.nan_to_num(values) * (np.diff(edges) / per_s if per_s else 1), unknown)


def from_spans(starts: Ints, ends: Ints, values: Floats, per_s: int | None) -> Intervals:
    """As `from_depths`, for values with their own starts and ends, in order. The time between them is a gap."""
    edges = np.unique(np.concatenate([starts, ends]))
    depth = np.full((*values.shape[:-1], len(edges) - 1), np.nan)
    depth[..., np.searchsorted(edges, starts)] = values * ((ends - starts) / per_s if per_s else 1)
    return Intervals(edges, np.nan_to_num(depth), np.isnan(depth))


def from_tips(seconds: Ints, tips: Floats) -> Intervals:
    """Tips at any moment, gathered into bins. The time between bins is dry."""
    ends = -(-seconds // TIP_BIN_S) * TIP_BIN_S
    edges = np.unique(np.concatenate([ends - TIP_BIN_S, ends]))
    depth = np.bincount(np.searchsorted(edges, ends) - 1, tips, len(edges) - 1).astype(float)
    return Intervals(edges, depth, np.zeros(len(depth), bool))


def beyond_records(intervals: Intervals) -> Bools:
    """Which intervals have more rain than has ever been measured: a fifth over the envelope of world records."""
    return intervals.depth > 1.2 * world_record_mm(np.diff(intervals.edges) / 3600)
