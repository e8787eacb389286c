"""The separate storms in a long record."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, fields
from datetime import datetime, timedelta

import numpy as np

from ..files.tabular.tables import csv_text
from .keys import RAIN_SETTINGS
from .series import HOUR_S, Rain, edges_s, fallen_mm, most_within, stamp
from .stamps import DAY_S

DRY_GAP_H = 12.0


@dataclass(frozen=True)
class Event:
    """One storm of a rain record, as `find_events` returns it.

    Attributes
    ----------
    event : int
        The storm's rank by depth, where 1 is the wettest. A scenario's key `event` takes this number.
    start, end : datetime or float
        When the rain begins and ends. In a record without dates they are hours from its start.
    depth_mm : float
        The total rain, in mm.
    duration_h : float
        The length of the storm, in hours.
    peak_mm_h : float
        The most rain in one hour, in mm.
    before_7_days_mm, before_28_days_mm : float
        The antecedent rain in mm, or NaN where the record does not reach back so far.
    gaps_h : float
        The hours of the storm, and of the dry spell on either side, that the record does not cover.

    Examples
    --------
    >>> wettest = rainslope.find_events(rainslope.read_rain("gauge.csv"))[0]
    >>> wettest.event, wettest.start.date().isoformat(), wettest.duration_h
    (1, '2024-07-15', 29.0)
    """

    event: int
    start: datetime | float
    end: datetime | float
    depth_mm: float
    duration_h: float
    peak_mm_h: float
    before_7_days_mm: float
    before_28_days_mm: float
    gaps_h: float


def find_events(rain: Rain, *, dry_gap_h: float = DRY_GAP_H, least_mm: float = 10) -> list[Event]:
    """Split a rain record into storms, wherever it stays dry for long enough.

    Parameters
    ----------
    rain : Rain
        The record, as `read_rain` returns it.
    dry_gap_h : float, default 12
        The shortest dry spell that separates two storms, in hours.
    least_mm : float, default 10
        Storms with less rain than this, in mm, are left out.

    Returns
    -------
    list of Event
        The storms, the wettest first.

    Examples
    --------
    >>> events = rainslope.find_events(rainslope.read_rain("gauge.csv"), least_mm=30)
    >>> [round(event.depth_mm) for event in events]
    [250, 170, 106, 92, 64, 56, 54, 53]
    """
    RAIN_SETTINGS["dry_gap_h"].check(dry_gap_h, "The events")
    edges = edges_s(rain)
    wet = np.flatnonzero(rain.rain_mm > 0)
    gap = round(dry_gap_h * HOUR_S)
    if not len(wet):
        return []
    breaks = np.flatnonzero(edges[wet[1:]] - edges[wet[:-1] + 1] >= gap)
    firsts = wet[np.append(0, breaks + 1)]
    lasts = wet[np.append(breaks, -1)] + 1
    starts, ends = edges[firsts], edges[lasts]
    depths = np.add.reduceat(rain.rain_mm, firsts).round(6)
    before = [
        np.where(starts >= days * DAY_S, fallen_mm(rain, starts) - fallen_mm(rain, starts - days * DAY_S), np.nan)
        for days in (7, 28)
    ]
    unknown = np.append(0, np.cumsum(np.diff(edges) * (0 if rain.gaps is None else rain.gaps))) / HOUR_S
    gaps = np.interp(ends + gap, edges, unknown) - np.interp(starts - gap, edges, unknown)

    def moment(seconds: int) -> datetime | float:
        return rain.start + timedelta(seconds=int(seconds)) if rain.start else float(seconds / HOUR_S)

    events: list[Event] = []
    for i in np.argsort(-depths, kind="stable")[: np.count_nonzero(depths >= least_mm)]:
        own = Rain((edges[firsts[i] + 1 : lasts[i] + 1] - starts[i]) / HOUR_S, rain.rain_mm[firsts[i] : lasts[i]])
        facts = (depths[i], own.duration_h, most_within(own, 1), before[0][i], before[1][i], gaps[i])
        rounded = (round(float(fact), 2) for fact in facts)
        events.append(Event(len(events) + 1, moment(starts[i]), moment(ends[i]), *rounded))
    return events


def events_csv(events: Sequence[Event]) -> str:
    rows = ([stamp(cell, 0) if isinstance(cell, datetime) else cell for cell in astuple(event)] for event in events)
    return csv_text([field.name for field in fields(Event)], rows)
