"""Design storms. Each is a cumulative curve read at the ends of its steps, so that its total is exact."""

import math
import os
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError, listing
from ...files.paths import Source
from ...message import Message
from ..amounts import Intervals
from ..keys import RAIN_SETTINGS
from ..period import Calendar
from ..records.patterns import read_pattern
from ..series import HOUR_S, Rain, most_within, span_text, world_record_mm
from .idf import DepthByDuration, from_formula, from_table

# Assumed. An alternating block storm holds the depth of every shorter duration, so it is as bad as the worst of them.
WORST_DURATION_H = 72.0
_STEPS_MIN = (60, 30, 15, 10, 5, 1)
_FEWEST_STEPS, _MOST_STEPS = 12, 100_000


def design_storm(
    *,
    duration_h: float | None = None,
    depth_mm: float | None = None,
    shape: str | None = None,
    peak_at: float = 0.5,
    curve: str | os.PathLike[str] | None = None,
    idf: str | os.PathLike[str] | None = None,
    idf_formula: str | None = None,
    return_period_y: float | None = None,
    units: str | None = None,
    step_min: float | None = None,
    column: str | None = None,
) -> Rain:
    """Make a design storm from a total depth, or from an intensity-duration-frequency (IDF) relation.

    Give `duration_h` and exactly one of `depth_mm`, `idf` and `idf_formula`. The arguments are keys of a scenario's
    [rain]. The alternating block method puts the wettest step at the peak and the others by turns after and before it,
    so that the storm holds the relation's depth for every shorter duration too.

    Parameters
    ----------
    duration_h : float
        The length of the storm, in hours.
    depth_mm : float, optional
        The total rain, in mm.
    shape : {"uniform", "triangular", "curve", "alternating_block"}, optional
        By default "curve" with a `curve`, "alternating_block" with an IDF relation, and otherwise "uniform".
    peak_at : float, default 0.5
        When a triangular or alternating block storm peaks, as a share of its length.
    curve : path, optional
        A table of time and cumulative rain. Both are stretched to the storm.
    idf : path, optional
        A table with a row for each duration and a column of rain for each return period.
    idf_formula : str, optional
        The intensity in mm/h from `t_min` or `t_h` and `T`, such as "900 * T^0.2 / (t_min + 12)^0.7".
    return_period_y : float, optional
        The return period in years, at which the IDF relation is read. With `depth_mm` it is only a label.
    units : str, optional
        The unit of the `idf` table, such as "mm" or "mm/h". By default it comes from the header.
    step_min : float, optional
        The time step in minutes. By default it is an hour, or less in a short storm.
    column : str, optional
        The pattern to use, if `curve` has several.

    Returns
    -------
    Rain
        The storm, without dates.

    Examples
    --------
    >>> storm = rainslope.design_storm(duration_h=24, depth_mm=300, shape="triangular")
    >>> len(storm.rain_mm), round(storm.total_mm), round(float(storm.rain_mm.max()), 1)
    (24, 300, 24.0)
    """
    numbers = {"duration_h": duration_h, "depth_mm": depth_mm, "peak_at": peak_at, "step_min": step_min}
    for key, value in (numbers | {"return_period_y": return_period_y}).items():
        if value is not None:
            RAIN_SETTINGS[key].check(value, "The storm")
    if sum(given is not None for given in (depth_mm, idf, idf_formula)) != 1:
        raise InputError("A design storm needs exactly one of depth_mm, idf and idf_formula.")
    if units and idf is None:
        raise InputError(
            "In a design storm, units is only for an idf table. Give depth_mm in mm, or a formula in mm/h."
        )
    if column is not None and curve is None:
        raise InputError("In a design storm, column only chooses among the patterns of a curve. Leave it out.")
    if duration_h is None:
        raise InputError(
            problem := Message("The storm: duration_h is missing. Give its length.", code="missing"),
            keys={problem: "duration_h"},
        )
    relation = from_formula(idf_formula, return_period_y) if idf_formula is not None else None
    relation = relation if idf is None else from_table(Source.parse(idf), return_period_y, units)
    size = relation or depth_mm or 0
    return shaped_storm(size, duration_h, shape, peak_at, curve, step_min, return_period_y, column or "")


def shaped_storm(
    size: DepthByDuration | float, duration_h: float, shape: str | None = None, peak_at: float = 0.5,
    curve: str | os.PathLike[str] | None = None, step_min: float | None = None, return_period_y: float | None = None,
    column: str | None = None,
) -> Rain:  # fmt: skip
    """Build a design storm from `size`, which is the depth in mm or the IDF relation that gives it.

    `column` chooses among the patterns of `curve`. It is None where that key belongs to a rain record.
    """
    relation, depth_mm = (size, 0.0) if isinstance(size, DepthByDuration) else (None, size)
    shape = _shape(shape, curve is not None, relation is not None)
    edges = _edges(duration_h, step_min, relation.shortest_h if relation and shape == "alternating_block" else 0)
    share = edges / edges[-1]
    if relation:
        by_duration = _by_duration(relation, edges[1:] if shape == "alternating_block" else edges[-1:])
        depth_mm = float(by_duration[-1])
        return_period_y = relation.return_period_y
    notes = list(relation.notes if relation else ())
    if shape == "alternating_block":
        depths = _alternate(np.diff(by_duration, prepend=0), peak_at)
    elif curve is not None:
        times, fallen, pattern = read_pattern(curve, column, can_choose=column is not None)
        depths = np.diff(np.interp(share, times, fallen)) * depth_mm
        notes += [Message("Pattern: {pattern}.", pattern=pattern)] if pattern else []
    else:
        depths = np.diff(_triangle(share, peak_at) if shape == "triangular" else share) * depth_mm
    note = Message(
        "Design storm: {shape}, in steps of {duration}", shape=shape.replace("_", " "), duration=span_text(edges[1])
    )
    note += (
        Message(", return period {return_period_y:g} years.", return_period_y=return_period_y)
        if return_period_y
        else "."
    )
    notes.append(note)
    rain = Calendar("The storm", False).rain(Intervals(edges, depths, np.zeros(len(depths), bool)), notes, [])
    check_possible(rain)
    return replace(rain, notes=rain.notes[:-1], return_period_y=return_period_y)


def check_possible(rain: Rain) -> None:
    for hours in np.geomspace(rain.times_h[0], rain.duration_h, 4):
        if (depth := most_within(rain, hours)) > 1.2 * world_record_mm(hours):
            raise InputError(
                "The storm has {depth:,.0f} mm in {duration}, more than has ever been measured. Check its depth, "
                "duration, units and scale.",
                depth=depth,
                duration=span_text(hours * HOUR_S),
            )


def _shape(shape: str | None, has_curve: bool, has_relation: bool) -> str:
    shape = shape or ("curve" if has_curve else "alternating_block" if has_relation else "uniform")
    if shape not in RAIN_SETTINGS["shape"].choices:
        raise InputError(
            "shape is {shape}; it must be one of {choices}.",
            shape=shape,
            choices=listing(RAIN_SETTINGS["shape"].choices),
        )
    if (shape == "curve") != has_curve:
        raise InputError('shape = "curve" and the file curve go together. Give both, or neither.')
    if shape == "alternating_block" and not has_relation:
        raise InputError("An alternating block storm needs idf or idf_formula, in place of depth_mm.")
    return shape


def _edges(duration_h: float, step_min: float | None, shortest_h: float) -> Ints:
    """Equal steps, as near to `step_min` as divides the storm, and none shorter than a table's first duration."""
    minutes = 60 * duration_h
    if step_min and step_min < 60 * shortest_h - 1e-6:
        raise InputError(
            "step_min is {step_min:g}, but the table begins at {duration}.",
            step_min=step_min,
            duration=span_text(shortest_h * HOUR_S),
        )
    step_min = step_min or next((step for step in _STEPS_MIN if minutes >= _FEWEST_STEPS * step), 1)
    count = min(round(minutes / step_min), math.floor(duration_h / shortest_h + 1e-9) if shortest_h else _MOST_STEPS)
    return np.linspace(0, duration_h * HOUR_S, min(max(count, 1), _MOST_STEPS) + 1).round().astype(np.int64)


def _by_duration(relation: DepthByDuration, seconds: Ints) -> Floats:
    hours = seconds / HOUR_S
    if not relation.shortest_h - 1e-3 <= hours[-1] <= relation.longest_h + 1e-3:
        raise InputError(
            "duration_h is {hours:g}, but {relation} covers only {duration} to {other_duration}.",
            hours=hours[-1],
            relation=relation.name,
            duration=span_text(relation.shortest_h * HOUR_S),
            other_duration=span_text(relation.longest_h * HOUR_S),
        )
    depths = relation.depth_mm(hours)
    if not (sound := np.isfinite(depths) & (depths > 0) & (np.diff(np.nan_to_num(depths), prepend=0) > -1e-9)).all():
        raise InputError(
            "At {duration}, {relation} gives no rain, or less than for a shorter time. Check it, or shorten the storm.",
            duration=span_text(seconds[sound.argmin()]),
            relation=relation.name,
        )
    return np.maximum.accumulate(depths)


def _alternate(blocks: Floats, peak_at: float) -> Floats:
    """Order the blocks with the largest at the peak, and the others by turns after and before it."""
    places = np.arange(len(blocks)) - max(math.ceil(peak_at * len(blocks) - 1e-9) - 1, 0)
    storm = np.empty(len(blocks))
    storm[np.argsort(abs(places - 0.25))] = np.sort(blocks)[::-1]
    return storm


def _triangle(share: Floats, peak_at: float) -> Floats:
    rising = share**2 / max(peak_at, 1e-300)
    falling = 1 - (1 - share) ** 2 / max(1 - peak_at, 1e-300)
    return np.where(share <= peak_at, rising, falling)
