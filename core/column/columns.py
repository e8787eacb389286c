"""Descriptions of soil columns and of their strength. The last axis of every array is the column's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ..arrays import Floats, Ints
from ..soil.curves import WATER_KN_M3, Curves
from .mesh import wanted_nodes


@dataclass(frozen=True)
class _Arrays:
    def take(self, chosen: Ints) -> Self:
        arrays = {name: values for name, values in vars(self).items() if isinstance(values, np.ndarray)}
        return replace(self, **{name: values.take(chosen, axis=-1) for name, values in arrays.items()})


@dataclass(frozen=True)
class Columns(_Arrays):
    """Soil columns, described by everything that their water depends on except the rain."""

    cos2: Floats  # cos^2 of the slope
    depth_m: Floats
    base_ks_m_s: Floats  # 0 for a sealed base, infinite for a free one, NaN for one that keeps its pressure
    antecedent_mm_day: Floats
    water_table_m: Floats  # NaN to start from the steady state under the antecedent rain
    max_suction_kpa: Floats

    # By (horizon, column). A horizon that a column lacks has no thickness.
    bottom: Floats  # as a share of the depth
    drainage_per_m: Floats  # D, of the lateral drainage
    theta_s: Floats
    theta_r: Floats
    air_entry_kpa: Floats
    ks_m_s: Floats
    shape: Ints  # into `shapes`

    shapes: tuple[Curves, ...]  # with an air-entry value of 1

    rain_place: Floats | None = None  # by (coordinate, column), where rain varies in space
    run_on_mm: Floats | None = None  # the overflow from upslope, in the whole storm
    # A saved start, in place of the one above: the share of the depth and the pressure in kPa, each by (node, column).
    # Columns with fewer nodes end in NaN, and one with none has the start above.
    water: Floats | None = None
    start_drainage: Floats | None = None  # the share of D that the steady start has, if not all

    def __len__(self) -> int:
        return len(self.depth_m)

    def wanted_nodes(self) -> Floats:
        """Return how many nodes each horizon needs, by (horizon, column)."""
        low, high = self.shape.min(initial=len(self.shapes)), self.shape.max(initial=0)
        front = np.array([curves.front for curves in self.shapes[low : high + 1]]).take(self.shape - low)
        thickness_m = np.diff(self.bottom, axis=0, prepend=0) * self.depth_m
        return wanted_nodes(thickness_m, front * self.air_entry_kpa / WATER_KN_M3 / self.cos2)


@dataclass(frozen=True)
class Strength(_Arrays):
    """What stability depends on besides the column and its water. The first four are by (horizon, column)."""

    cohesion_kpa: Floats
    tan_friction: Floats
    unit_weight_kn_m3: Floats  # NaN to follow from the specific gravity and the water content
    specific_gravity: Floats
    root_cohesion_kpa: Floats
    root_depth_m: Floats
    surcharge_kpa: Floats
    shallowest_slip_m: Floats
    seismic_kh: Floats | float = 0


def joined_water(parts: Sequence[tuple[Ints, Floats]], count: int) -> Floats:
    """Assemble `Columns.water` for `count` columns from parts, each a pair of column indices and their water."""
    water = np.full((2, max((own.shape[1] for _, own in parts), default=0), count), np.nan, np.float32)
    for places, own in parts:
        water[:, : own.shape[1], places] = own
    return water
