"""Quick answers for a form that is still being filled in."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..column.columns import curves
from ..errors import InputError
from ..files.paths import Source
from ..files.rasters import Raster
from .ground import Cells, Ground, missing_keys
from .scenario import plain_value
from .settings import SETTINGS, ZONE_KEYS

_MOST_LISTED = 500


@dataclass(frozen=True)
class SoilCurves:
    suction_kpa: Floats
    water_content: Floats
    conductivity_m_s: Floats  # NaN without ks
    parameters: dict[str, float]
    untested: bool


def soil_curves(values: Mapping[str, Any]) -> SoilCurves | None:
    """The curves of a soil given by scenario keys; None while those make none."""
    zone = {key: SETTINGS[key].default for key in ZONE_KEYS if SETTINGS[key].default is not None}
    for key in values.keys() & ZONE_KEYS:
        try:
            zone[key] = plain_value(SETTINGS[key], values[key], "")
        except InputError:
            zone.pop(key, None)
    if (
        missing_keys({*zone, "soil_depth_m", "ks_m_s", "cohesion_kpa", "friction_deg"})
        or not {"air_entry_ratio", "pore_connectivity"} <= zone.keys()
    ):
        return None
    ground, cells = Ground({"": zone}, 0), Cells(np.zeros(1, np.intp), {})
    soil = {key: float(array[0]) for key, array in ground.curves(cells).items()}
    ratio = 0 if zone.get("conductivity") == "vgm" else ground.value(cells, "air_entry_ratio")[0]
    shape, suction = (
        curves(soil["air_entry_kpa"], soil["n"], ratio, ground.value(cells, "pore_connectivity")[0]),
        np.logspace(-1, 3, 81),
    )
    water = soil["theta_r"] + (soil["theta_s"] - soil["theta_r"]) * shape.saturation(suction)
    return SoilCurves(
        suction, water, soil["ks_m_s"] * shape.relative_conductivity(suction), soil, bool(ground.untested(cells)[0])
    )


def raster_zones(source: Source) -> list[str]:
    """The names of the zones in a raster."""
    codes: Floats = np.zeros(0)
    with Raster(source) as raster:
        for window in raster.grid.tiles(1024):
            values = raster.read(window, dtype=np.float64)
            codes = np.union1d(codes, values[np.isfinite(values)])
            check_zone_count(source.name, len(codes))
    return [f"{code:.15g}" for code in codes]


def check_zone_count(name: str, count: int) -> None:
    if count > _MOST_LISTED:
        raise InputError(
            f"{name} has more than {_MOST_LISTED} different values. If those are its zones, give their table as a file."
        )
