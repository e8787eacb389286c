"""A layer's soil, from the same keys and by the same rules as a scenario's."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...errors import InputError
from ...message import Message, placed
from ...scenario.ground import DENSITY_KEYS, Cells, Horizon, all_families, missing_keys
from ...scenario.keys import ZONE_DEFAULTS
from ...soil.curves import OVEN_DRY_KPA, Curves
from ...soil.models import CURVE_KEYS, curves_of
from ...soil.void_ratio import family_name

_OTHER_NEEDS = ("soil_depth_m", "ks_m_s", "cohesion_kpa", "friction_deg")
_LEAST_FRICTION_DEG = 1.6  # a smaller angle, but for 0, is taken for radians or a tangent


def resolved(stated: Mapping[str, Any], place: str) -> dict[str, Any]:
    """The stated values, and those that a preset or a family gives. ks_m_s and anisotropy give kx_m_s and kz_m_s."""
    values = dict(stated)
    for rivals in (DENSITY_KEYS, ("family", "preset"), ("kx_m_s", "ks_m_s"), ("kz_m_s", "anisotropy")):
        if len(both := [key for key in rivals if key in values]) > 1:
            raise InputError(
                "{place} gives both {both} and {other_both}. Keep one of them.",
                place=place,
                both=both[0],
                other_both=both[1],
            )
    if 0 < values.get("friction_deg", 0) < _LEAST_FRICTION_DEG:
        raise InputError(
            placed(
                place,
                Message(
                    "friction_deg is {friction_deg:g}. Is it in radians or a tangent? Undrained clay has 0.",
                    friction_deg=values["friction_deg"],
                ),
            )
        )
    if values.keys() & {"preset", "family", *DENSITY_KEYS, *CURVE_KEYS}:
        values = _estimates(values, place) | values
    ratio = values.get("anisotropy", 1)
    if "kx_m_s" in values and "anisotropy" in values:
        values["kz_m_s"] = values["kx_m_s"] / ratio
    elif "kx_m_s" not in values and "ks_m_s" in values:
        ks = values.pop("scaled_ks_m_s", values["ks_m_s"])
        values = {"kx_m_s": ks * ratio, "kz_m_s": ks} | values
    return values


def _estimates(values: dict[str, Any], place: str) -> dict[str, float]:
    families = all_families({})
    soil = ZONE_DEFAULTS | values
    if "family" in soil:
        try:
            soil["family"] = values["family"] = family_name(soil["family"], families)
        except InputError as error:
            raise InputError(placed(place, error)) from None
    horizon, cell = Horizon([soil], [{}], families), Cells(np.zeros(1, np.intp), {})
    for _, bad, text, facts in horizon.faults(cell):
        if bad[0]:
            raise InputError(placed(place, Message(text, **{name: each[0] for name, each in facts.items()})))
    found = {key: float(each[0]) for key, each in horizon.curves(cell).items() if np.isfinite(each[0])}
    return found | ({"scaled_ks_m_s": found["ks_m_s"]} if "ks_m_s" in found else {})


def lacking_curves(values: Mapping[str, Any]) -> str:
    """Return advice on what a layer needs for its hydraulic curves, or an empty string if it has them."""
    return next(iter(missing_keys(ZONE_DEFAULTS | dict(values), all_families({}), _OTHER_NEEDS).values()), "")


def unit_curves(values: Mapping[str, Any]) -> Curves:
    """A layer's curves, with suction in units of its air-entry value."""
    air_entry = values["air_entry_kpa"]
    scaled = {"air_entry_kpa": 1.0, "fx_residual_kpa": values.get("fx_residual_kpa", 0) / air_entry}
    return curves_of({**values, **scaled}, OVEN_DRY_KPA / air_entry)
