"""From cells to the columns that the solver takes."""

from typing import Any

import numpy as np

from ..arrays import Floats, Ints, distinct
from ..column.columns import Columns, Strength
from ..scenario.ground import DENSITY_KEYS, NO_SOIL_M, RUN_ON, STEEPEST_DEG, Cells, GroundModel, Horizon
from ..soil.curves import OVEN_DRY_KPA, Curves
from ..soil.models import CONDUCTIVITIES, CURVE_KEYS, MODEL_KEYS, curves_of
from ..terrain.flow import FLOW_KEYS

START_DRAINAGE = "start_drainage"  # a value of routed cells, as `Columns` has it
# Curves that vary by cell share a table when their shapes differ by less than this, in ln(n - 1) and the like.
_SHAPE_STEP = 0.004
_THINNEST = 2e-3  # of the depth: a horizon that the base cuts thinner than this is left out


def reduce_cells(ground: GroundModel, cells: Cells) -> Cells:
    """Replace the terrain by what the water depends on: cos2, and lateral_m_s = D depth ks.

    D = r sin(beta) cos(beta) / A, in 1/m, is the coefficient of lateral drainage, with r the anisotropy and A the
    specific catchment in metres. lateral_m_s is the most that the column can shed downslope. Whether it fills up
    depends mainly on how that compares with the rain, so no other input needs such fine steps in the lattice.
    """
    top = ground.top
    slope = np.radians(np.minimum(cells.values["slope_deg"], STEEPEST_DEG))
    used = ("slope_deg", "catchment_m", *FLOW_KEYS, *(["anisotropy"] if len(ground.horizons) == 1 else []))
    values = {key: array for key, array in cells.values.items() if key not in used}
    values["cos2"] = np.cos(slope) ** 2
    if any(zone["lateral_drainage"] for zone in ground.zones.values()):
        drainage = top.value(cells, "anisotropy") * np.sin(2 * slope) / (2 * top.value(cells, "catchment_m"))
        values["lateral_m_s"] = drainage * _transmissivity(top, cells)
    return Cells(cells.zone, values, cells.water)


def _transmissivity(top: Horizon, cells: Cells) -> Floats:
    """Return the soil depth times ks. It serves only as a scale, so 1e-5 m/s stands in where ks is not stated."""
    return np.maximum(top.value(cells, "soil_depth_m"), NO_SOIL_M) * np.nan_to_num(top.value(cells, "ks_m_s"), nan=1e-5)


def columns_of(ground: GroundModel, cells: Cells) -> Columns:
    """Return the soil column of each reduced cell."""
    top, horizons = ground.top, ground.horizons
    depth = top.value(cells, "soil_depth_m")
    curves = [soil.curves(cells) for soil in horizons]
    thickness_m = [horizon.value(cells, "thickness_m", np.inf) for horizon in horizons]
    bottom = np.cumsum(thickness_m, axis=0) / np.maximum(depth, NO_SOIL_M)
    count = np.array([len(zone.get("horizons", "1")) for zone in ground.zones.values()]).take(cells.zone)
    bottom[(bottom > 1 - _THINNEST) | (np.arange(1, len(horizons) + 1)[:, None] >= count)] = 1
    drainage = top.value(cells, "lateral_m_s", 0) * top.value(cells, "lateral_drainage") / _transmissivity(top, cells)
    shapes: dict[Curves, int] = {}
    shape = np.array([_shapes(soil, cells, values, shapes) for soil, values in zip(horizons, curves, strict=True)])
    base = np.where(top.is_(cells, "base", "free"), np.inf, top.value(cells, "bedrock_ks_m_s"))
    return Columns(
        cos2=top.value(cells, "cos2"),
        depth_m=depth,
        base_ks_m_s=np.where(top.is_(cells, "base", "water_table"), np.nan, base),
        antecedent_mm_day=top.value(cells, "antecedent_mm_day"),
        water_table_m=top.value(cells, "water_table_m"),
        max_suction_kpa=top.value(cells, "max_suction_kpa", np.inf),
        bottom=bottom,
        drainage_per_m=np.array(
            [
                drainage,
                *(drainage * soil.value(cells, "anisotropy") / top.value(cells, "anisotropy") for soil in horizons[1:]),
            ]
        ),
        **{
            key: np.array([values[key] for values in curves])
            for key in ("theta_s", "theta_r", "air_entry_kpa", "ks_m_s")
        },
        shape=shape,
        shapes=tuple(shapes),
        rain_place=cells.rain_place,
        run_on_mm=cells.values.get(RUN_ON),
        water=cells.water,
        start_drainage=cells.values.get(START_DRAINAGE),
    )


def _shapes(soil: Horizon, cells: Cells, curves: dict[str, Floats], shapes: dict[Curves, int]) -> Ints:
    """Each cell's place in `shapes`, which grows by the curves that are new, scaled to an air-entry value of 1."""
    varies = cells.values.keys()
    numbers: dict[str, Floats] = {key: curves[key] for key in ("n", "pore_size_index", "fx_b", "fx_c") if key in curves}
    if "fx_b" in curves:
        numbers |= {
            "fx_residual_kpa": curves["fx_residual_kpa"] / curves["air_entry_kpa"],
            "dry_kpa": OVEN_DRY_KPA / curves["air_entry_kpa"],
        }
    if varies & {*CURVE_KEYS[2:], *DENSITY_KEYS, "specific_gravity"}:
        for key, values in numbers.items():
            offset = float(key == "n")
            step = _SHAPE_STEP * (25 if key.endswith("kpa") else 2 if key.startswith("fx") else 1)
            numbers[key] = offset + np.exp(_rounded(np.log(values - offset), step))
    for key, step in (("air_entry_ratio", 0.002), ("pore_connectivity", 0.02), ("conductivity_exponent", 0.02)):
        numbers[key] = _rounded(soil.value(cells, key), step) if key in varies else soil.value(cells, key)
    kinds = [(zone["retention"], zone["conductivity"]) for zone in soil.zones]
    kind = np.array(
        [list(MODEL_KEYS).index(model) * len(CONDUCTIVITIES) + CONDUCTIVITIES.index(law) for model, law in kinds]
    )
    first, which = distinct(kind.take(cells.zone), *map(np.nan_to_num, numbers.values()))
    places = []
    for cell in first:
        named: dict[str, Any] = {key: float(values[cell]) for key, values in numbers.items()}
        named["retention"], named["conductivity"] = kinds[cells.zone[cell]]
        places.append(
            shapes.setdefault(curves_of(named | {"air_entry_kpa": 1.0}, named.get("dry_kpa", 0)), len(shapes))
        )
    return np.take(places, which)


def _rounded(values: Floats, step: float) -> Floats:
    return np.round(values / step) * step


def strength_of(ground: GroundModel, cells: Cells) -> Strength:
    def by_horizon(key: str) -> Floats:
        return np.array([soil.value(cells, key) for soil in ground.horizons])

    return Strength(
        cohesion_kpa=by_horizon("cohesion_kpa"),
        tan_friction=np.tan(np.radians(by_horizon("friction_deg"))),
        unit_weight_kn_m3=by_horizon("unit_weight_kn_m3"),
        specific_gravity=by_horizon("specific_gravity"),
        root_cohesion_kpa=ground.top.value(cells, "root_cohesion_kpa"),
        root_depth_m=ground.top.value(cells, "root_depth_m", np.inf),
        surcharge_kpa=ground.top.value(cells, "surcharge_kpa"),
        shallowest_slip_m=np.full(len(cells), ground.shallowest_slip_m),
        seismic_kh=cells.values.get("seismic_kh", 0),
    )
