"""Descriptions of soil columns and of their strength, one array entry each."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from ..arrays import Array, Floats
from ..soil.curves import Curves, ModifiedVanGenuchten, VanGenuchten


@dataclass(frozen=True)
class _Arrays:
    def take(self, chosen: Array | slice) -> Self:
        return type(self)(*(getattr(self, field.name)[chosen] for field in fields(self)))


@dataclass(frozen=True)
class Columns(_Arrays):
    """All that the water in a column depends on, but the rain."""

    cos2: Floats  # cos^2 of the slope
    depth_m: Floats
    drainage_per_m: Floats  # D, of the lateral drainage
    theta_s: Floats
    theta_r: Floats
    air_entry_kpa: Floats
    n: Floats
    air_entry_ratio: Floats  # 0 for plain VGM
    pore_connectivity: Floats
    ks_m_s: Floats
    base_ks_m_s: Floats  # 0 for a sealed base, infinite for a free one, NaN for one that keeps its pressure
    antecedent_mm_day: Floats
    water_table_m: Floats  # NaN to start from the steady state under the antecedent rain
    max_suction_kpa: Floats

    def __len__(self) -> int:
        return len(self.depth_m)


@dataclass(frozen=True)
class Strength(_Arrays):
    """What stability depends on besides the column and its water."""

    cohesion_kpa: Floats
    tan_friction: Floats
    unit_weight_kn_m3: Floats  # NaN to follow from the specific gravity and the water content
    specific_gravity: Floats
    root_cohesion_kpa: Floats
    root_depth_m: Floats
    surcharge_kpa: Floats
    shallowest_slip_m: Floats


def curves(air_entry_kpa: float, n: float, air_entry_ratio: float, pore_connectivity: float) -> Curves:
    plain = VanGenuchten(air_entry_kpa, n, pore_connectivity)
    return ModifiedVanGenuchten(plain, air_entry_ratio) if air_entry_ratio else plain


def distinct(*keys: Array) -> tuple[Array, Array]:
    """The first entry of each distinct combination of keys, and which combination each entry is."""
    varying = [key for key in keys if key.min() != key.max()] or [keys[0]]
    order = np.lexsort(varying[::-1])
    new = np.zeros(len(order), bool)
    new[0] = True
    for key in varying:
        ordered = key[order]
        new[1:] |= ordered[1:] != ordered[:-1]
    which = np.empty(len(order), np.intp)
    which[order] = np.cumsum(new) - 1
    return order[new], which
