"""The scenario's soil at each station, in the keys of a section's layers."""

from typing import Any

import numpy as np

from ...arrays import Bools
from ...column.columns import Columns
from ...message import Message
from ...scenario.ground import Cells, GroundModel
from ...scenario.keys import COVER_KEYS, ZONE_DEFAULTS
from ...soil.curves import WATER_KN_M3
from ...soil.models import MODEL_KEYS
from ...solver.reduction import strength_of
from ..file.keys import SETTINGS

Soils = list[list[dict[str, Any]]]  # by horizon and station
_NUMBERS = (
    "cohesion_kpa", "friction_deg", "unit_weight_kn_m3", "specific_gravity", "air_entry_ratio", "pore_connectivity",
    "conductivity_exponent",
)  # fmt: skip


def _conducting(ground: GroundModel, cells: Cells, columns: Columns) -> Soils:
    """Return the soils with only their names and conductivities. ks is normal to the slope."""
    zones, found = list(ground.zones), []
    for number, (horizon, by_station) in enumerate(zip(ground.horizons, columns.ks_m_s, strict=True), 1):
        row = []
        for zone, ks, ratio in zip(cells.zone, by_station, horizon.value(cells, "anisotropy"), strict=True):
            names = [Message("zone {zones}", zones=zones[zone])] * any(zones) + [
                Message("horizon {number}", number=number)
            ] * (len(ground.horizons) > 1)
            kz = float(f"{ks:.3g}")
            row.append({"name": ", ".join(names) or "soil", "kx_m_s": float(f"{kz * ratio:.3g}"), "kz_m_s": kz})
        found.append(row)
    return found


def seepage_soils(ground: GroundModel, cells: Cells, columns: Columns) -> Soils:
    strength = strength_of(ground, cells)
    weights = WATER_KN_M3 * (strength.specific_gravity * (1 - columns.theta_s) + columns.theta_s)
    weights = np.clip(np.where(np.isnan(strength.unit_weight_kn_m3), weights, strength.unit_weight_kn_m3), 10, 30)
    return [
        [soil | {"unit_weight_kn_m3": round(weight, 1)} for soil, weight in zip(row, own, strict=True)]
        for row, own in zip(_conducting(ground, cells, columns), weights.tolist(), strict=True)
    ]


def storm_soils(ground: GroundModel, cells: Cells, columns: Columns, is_bare: Bools) -> Soils:
    """Return the soils with their hydraulic curves and strength too. Values that are the default are left out."""
    found = _conducting(ground, cells, columns)
    for horizon, row in zip(ground.horizons, found, strict=True):
        curves = horizon.curves(cells)
        numbers = {key: horizon.value(cells, key) for key in _NUMBERS}
        numbers |= {key: ground.top.value(cells, key) for key in COVER_KEYS}
        for station, zone in enumerate(cells.zone):
            soil: dict[str, Any] = {key: horizon.zones[zone][key] for key in ("retention", "conductivity")}
            own = {key: curves[key] for key in MODEL_KEYS[soil["retention"]]} | numbers
            soil |= {key: float(f"{each[station]:.5g}") for key, each in own.items() if np.isfinite(each[station])}
            if is_bare[station]:  # the skin of soil that joins its neighbours must not slip
                soil["cohesion_kpa"] = SETTINGS["cohesion_kpa"].high
            row[station] |= {key: value for key, value in soil.items() if value != ZONE_DEFAULTS.get(key)}
    return found
