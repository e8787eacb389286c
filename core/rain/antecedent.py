"""The rain that wets the ground before a storm that has no past of its own."""

from dataclasses import replace

import numpy as np

from ..message import Message
from .series import HOUR_S, Rain, edges_s, fallen_mm
from .stamps import DAY_S

WARM_UP_DAYS = 28
WET_MM_DAY = 9.0  # assumed: docs/reference/storms.md has the records that it lies among
_FEWEST_STORMS = 3
_APART_S = 14 * DAY_S  # wet days that are nearer to each other are of one storm


def before_big_storms(record: Rain, days: float = WARM_UP_DAYS) -> Rain | None:
    """Day by day, the mean rain before the record's wettest 24 hours. As many storms count as the record has years,
    and at least three. None if no storm has a week of record before it."""
    edges, count = edges_s(record), max(round(record.duration_h / 8766), _FEWEST_STORMS)
    starts = edges[:-1][(record.rain_mm > 0) & (edges[:-1] >= 7 * DAY_S)]
    depths = fallen_mm(record, starts + DAY_S) - fallen_mm(record, starts)
    chosen: list[int] = []
    weights: list[float] = []
    while len(chosen) < count and depths.max(initial=0) > 0:
        chosen.append(int(starts[depths.argmax()]))
        weights.append(float(depths.max()))
        depths[abs(starts - chosen[-1]) < _APART_S] = 0
    if not chosen:
        return None
    day_edges = np.array(chosen)[:, None] - DAY_S * np.arange(max(round(days), 1), -1, -1, dtype=np.int64)
    # Rain in a gap, or before the record begins, is unknown and not nil.
    is_known = np.ones(len(record.rain_mm)) if record.gaps is None or record.gaps.mean() > 0.5 else ~record.gaps
    known = np.diff(np.interp(day_edges, edges, np.append(0, np.cumsum(np.diff(edges) * is_known)))) / DAY_S
    fallen, known = np.array(weights) @ np.diff(fallen_mm(record, day_edges)), np.array(weights) @ known
    daily = np.where(known > 0.1 * known.max(), fallen / np.maximum(known, 1e-9), fallen.sum() / known.sum())
    note = Message(
        "The ground starts as wet as it was before the record's {count} biggest storms: after {total:.0f} mm in {days} "
        "days, {recent:.0f} mm of them in the last three.",
        count=len(chosen),
        total=daily.sum(),
        days=len(daily),
        recent=daily[-3:].sum(),
    )
    return Rain(np.arange(1, len(daily) + 1) * (DAY_S / HOUR_S), daily, notes=(note,))


def wet_month() -> Rain:
    note = Message(
        "No record says how wet the ground is before a big storm. So it starts wet, after an assumed {total:.0f} mm in "
        "{days} days, and the figures from ordinary weather stand beside.",
        total=WET_MM_DAY * WARM_UP_DAYS,
        days=WARM_UP_DAYS,
    )
    return Rain(24.0 * np.arange(1, WARM_UP_DAYS + 1), np.full(WARM_UP_DAYS, WET_MM_DAY), notes=(note,))


def leading_up_to(storm: Rain, before: Rain, steady_mm_day: float) -> Rain:
    """The daily rain `before` a storm, raised so that no day is drier than the steady start.

    A storm that opens more gently than that rain ended would let the ground drain before its wettest 24 hours, so the
    last day makes up for it.
    """
    daily, starts = np.maximum(before.rain_mm, steady_mm_day), edges_s(storm)[:-1]
    lead_s = starts[(fallen_mm(storm, starts + DAY_S) - fallen_mm(storm, starts)).round(6).argmax()]
    daily[-1] += max(daily[-3:].mean() * lead_s / DAY_S - float(fallen_mm(storm, lead_s)), 0)
    return replace(before, rain_mm=daily)
