"""The scenario's soil at each station, in the keys of a section's layers."""

from typing import Any

import numpy as np

from ...arrays import Bools
from ...column.columns import Columns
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


def seepage_soils(ground: GroundModel, cells: Cells, columns: Columns) -> Soils:
    strength = strength_of(ground, cells)
    weights = WATER_KN_M3 * (strength.specific_gravity * (1 - columns.theta_s) + columns.theta_s)
    weights = np.clip(np.where(np.isnan(strength.unit_weight_kn_m3), weights, strength.unit_weight_kn_m3), 10, 30)
    return [[{"unit_weight_kn_m3": round(weight, 1)} for weight in row] for row in weights.tolist()]


def storm_soils(ground: GroundModel, cells: Cells, is_bare: Bools) -> Soils:
    """With curves and strength. Values that are the default are left out."""
    found = []
    for horizon in ground.horizons:
        curves = horizon.curves(cells)
        numbers = {key: horizon.value(cells, key) for key in _NUMBERS}
        numbers |= {key: ground.top.value(cells, key) for key in COVER_KEYS}
        row = []
        for station, zone in enumerate(cells.zone):
            soil: dict[str, Any] = {key: horizon.zones[zone][key] for key in ("retention", "conductivity")}
            own = {key: curves[key] for key in MODEL_KEYS[soil["retention"]]} | numbers
            soil |= {key: float(f"{each[station]:.5g}") for key, each in own.items() if np.isfinite(each[station])}
            if is_bare[station]:  # the skin of soil that joins its neighbours must not slip
                soil["cohesion_kpa"] = SETTINGS["cohesion_kpa"].high
            row.append({key: value for key, value in soil.items() if value != ZONE_DEFAULTS.get(key)})
        found.append(row)
    return found
