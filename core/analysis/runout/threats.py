"""What threatens one feature: the failing ground near it, and the debris that can reach it."""

from typing import Any

import numpy as np

from ...arrays import Array
from ...files.rasters import Raster
from ...message import Message
from ...result.classes import fails
from ...terrain.spacing import Spacing
from .envelope import FLOW, NO_DEBRIS, SLIDE, SOURCE, Envelope
from .footprint import Footprint

Row = dict[str, Any]
NEAR_MAPS = ("hazard", "fs_min", "failure_time")
NEAR_COLUMNS = ("class", "fs_min", "failure_h", "failing_m2", "mapped_share")
REACH_COLUMNS = ("reach", "priority", "hotspot", "reach_h", "travel_deg", "x", "y", "source_x", "source_y", "why")
_MARGIN_M = 5  # assumed: a point stands for a building, and a line for a road
_WHAT = {SOURCE: "On ground that may slide", SLIDE: "Within reach of a slide", FLOW: "Within reach of a longer flow"}


def nearby(place: Footprint, distance_m: float, maps: list[Raster], spacing: Spacing) -> Row:
    """`maps` are the `NEAR_MAPS` of a run, or none. A cell counts if any of it is near enough."""
    zone = place.zone(distance_m)
    least = np.full(3, np.nan)
    failing, lacking, known = 0.0, 0, 0
    for window, inside in place.cells(zone) if maps else ():
        kind, fs, hours = (each.read(window)[inside] for each in maps)
        area = np.broadcast_to((spacing.across * spacing.down)[window.slices[0], None], window.shape)[inside]
        least = np.fmin(least, np.fmin.reduce([-kind, fs, hours], axis=1))
        failing += float(area[fails(kind)].sum())
        known += int(np.isfinite(kind).sum())
        lacking += int(np.isnan(kind).sum())
    if not known:
        return dict.fromkeys(NEAR_COLUMNS) | {"mapped_share": 0.0}
    return {
        "class": int(-least[0]),
        "fs_min": float(np.floor(least[1] * 1e4) / 1e4),
        "failure_h": _rounded(least[2], 3),
        "failing_m2": round(failing, 1),
        "mapped_share": max(round(place.share_on_grid(zone) * known / (known + lacking), 3), 0.001),
    }


def reaching(place: Footprint, envelope: Envelope | None) -> Row:
    """`reach` and `reach_h` are the worst over the feature. The rest describes its most threatened cell."""
    row = dict.fromkeys(REACH_COLUMNS) | _place("", *place.point())
    found = list(place.cells(place.zone(_MARGIN_M))) if envelope else []
    if envelope is None or not found:
        return row | {"why": "Its runout is not known."}
    rows, columns = np.hstack([(np.argwhere(inside) + window[:2]).T for window, inside in found])
    under = {name: values[rows, columns] for name, values in envelope.maps.items()}
    reach = np.fmax.reduce(under["reach"])
    if np.isnan(reach):
        return row | {"why": "Its runout is not known."}
    if reach == NO_DEBRIS:
        return row | {"reach": NO_DEBRIS, "why": "No debris from the mapped sources reaches it."}
    keys = urgency(under["reach"], under["source_priority"], under["hotspot"], under["travel_deg"])
    index = np.lexsort(keys[::-1])[0]
    worst = {name: float(values[index]) for name, values in under.items()}
    row |= {
        "reach": int(reach),
        "priority": int(worst["source_priority"]) if envelope.ranked else None,
        "hotspot": int(worst["hotspot"]) if worst["hotspot"] > 0 else None,
        "reach_h": _rounded(np.fmin.reduce(under["time_h"]), 3),
        "travel_deg": _rounded(worst["travel_deg"], 1),
        **_place("", *place.point((rows[index], columns[index]))),
        **_place("source_", *envelope.grid.uncut.to_map(worst["source_row"] + 0.5, worst["source_column"] + 0.5)),
    }
    return row | {"why": _why(row)}


def urgency(reach: Array, priority: Array, hotspot: Array, travel_deg: Array) -> list[Array]:
    """Keys to sort cells or features by, the weightiest first and each the lower the worse. Values may be NaN."""
    reach = np.nan_to_num(reach)
    return [
        -np.minimum(reach, SLIDE),
        -np.nan_to_num(priority),
        np.nan_to_num(hotspot, nan=np.inf),
        -reach,
        -np.nan_to_num(travel_deg, nan=90),
    ]


def _why(row: Row) -> str:
    text = _WHAT[row["reach"]]
    if row["hotspot"]:
        text += Message(
            "{words} hotspot {hotspot}",
            words=", and in the way of" if row["reach"] == SOURCE else " from",
            hotspot=row["hotspot"],
        )
    if row["travel_deg"] is not None and row["reach"] != SOURCE:
        text += Message(", on a line that dips {travel_deg:.0f}°", travel_deg=row["travel_deg"])
    if row["reach_h"] is None:
        return text + "."
    return Message("{text}. Ground that can reach it fails ", text=text) + (
        Message("after {reach_h:.3g} h.", reach_h=row["reach_h"]) if row["reach_h"] else "even before the rain."
    )


def _place(prefix: str, x: float, y: float) -> Row:
    return {f"{prefix}x": float(f"{x:.12g}"), f"{prefix}y": float(f"{y:.12g}")}


def _rounded(value: float, digits: int) -> float | None:
    return round(float(value), digits) if np.isfinite(value) else None
