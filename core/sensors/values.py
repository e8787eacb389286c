"""Converting a sensor's numbers to RainSlope's units and signs. An ambiguous unit or sign is an input error."""

import re

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..message import Message
from ..soil.curves import OVEN_DRY_KPA, WATER_KN_M3
from .headers import Header

_CODE = re.compile(r"-?(?:9{2,}(?:\.9+)?|[67]999|8888|3276[78]|65535)")
_MOST_IMPOSSIBLE = 0.02  # of the readings, which are then taken for a logger's glitches
_ARTESIAN_KPA = 3  # by how much a pressure may pass that under a water table at the surface
_DEEPEST_WELL_M = 50
_EXAMPLES = {"pressure_kpa": "pressure_40cm_kPa", "water_table_m": "water_table_m"}


def converted(values: Floats, header: Header, depth_m: float, place: str, warnings: list[str]) -> Floats:
    """Return the readings in RainSlope's unit and sign, with NaN for missing and impossible ones."""
    values = _without_codes(values)
    known = values[np.isfinite(values)]
    if not len(known):
        return values
    if header.kind == "water_content":
        values = values * _content_scale(known, header, place, warnings)
        low, high, advice = 0.0, 1.0, "A water content is 0 to 1 m3/m3, or 0 to 100 %."
    elif not header.unit:
        raise InputError(
            "{place} does not give its unit. Name it as in {examples}.",
            place=place,
            examples=_EXAMPLES[header.quantity],
        )
    elif header.kind == "water_table":
        values = values * (header.scale or 1)
        low, high = -0.1, _DEEPEST_WELL_M
        advice = "Give the water table as a positive depth below the ground."
    else:
        values = _pressure_kpa(values, header, place)
        low, high = -OVEN_DRY_KPA, WATER_KN_M3 * depth_m + _ARTESIAN_KPA
        advice = Message(
            "At {depth_m:g} m a pressure stays under {high:.0f} kPa. If these are suctions, name the column "
            "suction. If they are absolute, take off the air's pressure.",
            depth_m=depth_m,
            high=high,
        )
    impossible = (values < low) | (values > high)
    if (count := int(impossible.sum())) > max(_MOST_IMPOSSIBLE * len(known), len(known) >= 10):
        raise InputError(
            "{place} has {count:,} of {other_count:,} readings that cannot be. {advice}",
            place=place,
            count=count,
            other_count=len(known),
            advice=advice,
        )
    if count:
        warnings.append(
            Message("{place} has readings that cannot be, which are left out: {count:,}.", place=place, count=count)
        )
    return np.where(impossible, np.nan, values)


def _without_codes(values: Floats) -> Floats:
    """Replace codes for a missing value, such as -999, by NaN.

    Such a number is kept if other readings lie close to it, unless it makes up over a tenth of the readings.
    """
    distinct = np.unique(values[np.isfinite(values)])
    looks_coded = np.array([bool(_CODE.fullmatch(f"{value:.10g}")) for value in distinct], bool)
    plain = distinct[~looks_coded]
    codes = [
        code
        for code in distinct[looks_coded]
        if not (abs(plain - code) < 0.1 * abs(code)).any() or (values == code).mean() > 0.1
    ]
    return np.where(np.isin(values, codes), np.nan, values)


def _content_scale(known: Floats, header: Header, place: str, warnings: list[str]) -> float:
    if header.scale is None and np.median(known) > 1:
        warnings.append(Message("{place} names no unit, and is taken as percent by volume.", place=place))
        return 0.01
    if header.scale and header.scale < 1 and known.max() <= 1:
        raise InputError("{place} is named as percent, but never passes 1. If it is in m3/m3, name that.", place=place)
    return header.scale or 1


def _pressure_kpa(values: Floats, header: Header, place: str) -> Floats:
    if header.unit == "pf":
        return -WATER_KN_M3 / 100 * 10 ** np.minimum(values, 9)
    middle = np.nanmedian(values)
    if header.kind == "suction" and middle < 0:
        raise InputError(
            "{place} is named as suction, but is mostly negative. If dry soil reads negative, name it pressure.",
            place=place,
        )
    if header.kind == "potential" and middle > 0:
        raise InputError(
            "{place} is mostly positive, so its sign is in doubt. Name it suction if dry soil reads positive, or "
            "else pressure.",
            place=place,
        )
    return values * (header.scale or 1) * (-1 if header.kind == "suction" else 1)
