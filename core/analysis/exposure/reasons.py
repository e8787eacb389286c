"""Why an item has its rank, in words. Each reason begins with the item's own figure."""

import math
from typing import Any

from ...message import Message, joined
from ...result.priority import percent_text
from ..runout.envelope import NO_DEBRIS, SOURCE
from .threats import SURE_DEBRIS_M2

Row = dict[str, Any]
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
_STRUCTURES = {
    "tunnel": " It is a tunnel, so look at its portals.",
    "bridge": " It is a bridge, so debris may pass under it.",
}
_NEAR_M = 15
_NOTICED = 0.01  # a smaller probability of the ground beneath is not mentioned


def reason(row: Row, east_m: float, north_m: float, is_on_dem: bool) -> str:
    """Explain an item's rank. `east_m` and `north_m` lead from the item to the source of its debris."""
    structure = _STRUCTURES.get(row["structure"], "")
    if row["reach"] is None:
        why = "Not assessed: debris may come from ground that has no result, or from beyond the DEM."
        return (why if is_on_dem else "Not assessed: it lies off the DEM, or partly so.") + structure
    if row["reach"] == NO_DEBRIS:
        return "No debris from the mapped sources reaches it." + structure
    chance, debris_m2 = row["probability"] or 0, row["debris_m2"] or 0
    place = _place(row["hotspot"], east_m, north_m)
    from_above = Message(
        "{amount:,.0f} m² of debris are expected, most likely from {place}.", amount=_rounded(debris_m2), place=place
    )
    if debris_m2 < 1:
        from_above = Message(
            "A slide {distance:,.0f} m away could reach it, but almost no debris is expected.",
            distance=_rounded(math.hypot(east_m, north_m)),
        )
    parts = [from_above] if debris_m2 >= 1 or row["reach"] != SOURCE else []
    if chance >= _NOTICED or row["reach"] == SOURCE:
        beneath = Message(
            "{percent} is the probability that the ground beneath or right beside it fails.",
            percent=percent_text(chance),
        )
        beneath = beneath if 0 < chance < 1 else Message("The ground beneath or right beside it fails.")
        parts.insert(0 if chance >= debris_m2 / SURE_DEBRIS_M2 else len(parts), beneath)
    if row["level"] is None:
        parts.append(
            Message("Not fully assessed: more may come from ground that has no result, or from beyond the DEM.")
        )
    if row["reach_h"]:
        parts.append(Message("Ground that can reach it fails after {reach_h:.3g} h.", reach_h=row["reach_h"]))
    elif row["reach_h"] == 0:
        parts.append(Message("Ground that can reach it fails even before the rain."))
    return joined(" ", parts) + structure if structure else joined(" ", parts)


def _place(hotspot: int | None, east_m: float, north_m: float) -> Message:
    source = Message("hotspot {hotspot}", hotspot=hotspot) if hotspot else "the slope"
    if math.hypot(east_m, north_m) < _NEAR_M:
        return Message("{source} right beside it", source=source)
    direction = _COMPASS[round(math.degrees(math.atan2(east_m, north_m)) / 45) % len(_COMPASS)]
    text = "{source}, {distance:,.0f} m to the {direction}"
    return Message(text, source=source, distance=_rounded(math.hypot(east_m, north_m)), direction=direction)


def _rounded(value: float) -> float:
    return float(f"{value:.3g}")
