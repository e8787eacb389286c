"""A lattice over the inputs that vary from cell to cell.

A cell lies in one simplex of the lattice (Kuhn's triangulation), so it takes d + 1 vertices to interpolate in d
inputs where a box would take 2^d. Each zone has its own vertices, and only those that some cell needs exist.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...arrays import Floats, Ints
from ...rain.spatial import POSITION, SOURCE
from ...scenario.ground import STRENGTH_KEYS, Cells

FEW_VALUES = 12

# The widest step along each input. With an offset, the step is in ln(value + offset).
_STEPS: dict[str, tuple[float, float | None]] = {
    "cos2": (0.1, None),
    "soil_depth_m": (0.055, 0),
    "lateral_m_s": (0.085, 1e-8),
    "void_ratio": (0.08, 0),
    "ks_void_ratio": (0.05, 0),
    "porosity": (0.02, None),
    "dry_density_g_cm3": (0.05, None),
    "anisotropy": (0.1, 0),
    "pore_size_index": (0.1, 0),
    "fx_b": (0.08, 0),
    "fx_c": (0.1, 0),
    "fx_residual_kpa": (0.4, 0),
    "conductivity_exponent": (0.08, 0),
    "ks_m_s": (0.2, 0),
    "theta_s": (0.02, None),
    "theta_r": (0.02, None),
    "air_entry_kpa": (0.12, 0),
    "n": (0.1, -1),
    "air_entry_ratio": (0.4, 0),
    "pore_connectivity": (0.4, None),
    "antecedent_mm_day": (0.2, 0),
    "water_table_m": (0.1, 0.5),
    "max_suction_kpa": (0.15, 1),
    "bedrock_ks_m_s": (0.25, 1e-9),
    "cohesion_kpa": (0.3, 5),
    "root_cohesion_kpa": (0.3, 5),
    "friction_deg": (4, None),
    "unit_weight_kn_m3": (0.1, 0),
    "specific_gravity": (0.1, 0),
    "root_depth_m": (0.1, 0.2),
    "surcharge_kpa": (0.2, 3),
    "seismic_kh": (0.05, None),
    **dict.fromkeys(POSITION, (0.05, None)),
}
_SHARE_BITS, _STRIDE_BITS = 16, 46
_DENSE_KEYS = 4_000_000


@dataclass(frozen=True)
class Extent:
    """The values that an input takes: all of them while they are few, and after that only the outermost."""

    values: tuple[float, ...] = ()
    few: bool = True

    def including(self, values: Floats) -> "Extent":
        if self.few and len(np.unique(values[:: 1 + len(values) // 200])) <= FEW_VALUES:
            merged = np.union1d(self.values, values)
            if len(merged) <= FEW_VALUES:
                return Extent(tuple(merged.tolist()))
        known = (*self.values, float(values.min()), float(values.max()))
        return Extent((min(known), max(known)), False)


@dataclass(frozen=True)
class Axis:
    """The knots along one input. If the input has few values they are the knots, and nothing is interpolated."""

    key: str
    knots: tuple[float, ...]
    even: bool

    @classmethod
    def over(cls, key: str, extent: Extent, fineness: float) -> "Axis":
        if extent.few:
            return cls(key, extent.values, False)
        if key == SOURCE:  # a number that only names a gauge or a grid's cell
            return cls(key, tuple(range(int(extent.values[0]), int(extent.values[1]) + 1)), False)
        step, offset = _STEPS[key]
        low, high = _stretch(key, np.array(extent.values))
        places = np.linspace(low, high, max(math.ceil((high - low) / step * fineness), 1) + 1)
        inner = places[1:-1] if offset is None else np.exp(places[1:-1]) - offset
        return cls(key, (extent.values[0], *inner.tolist(), extent.values[1]), True)

    def locate(self, values: Floats) -> Ints:
        """Return each value's position along the knots, as a fixed-point number."""
        if not self.even:
            return np.searchsorted(self.knots, values).astype(np.int64) << _SHARE_BITS
        low, high = _stretch(self.key, np.array([self.knots[0], self.knots[-1]]))
        last = (len(self.knots) - 1) << _SHARE_BITS
        return np.clip((_stretch(self.key, values.astype(float)) - low) * (last / (high - low)) + 0.5, 0, last).astype(
            np.int64
        )


def _stretch(key: str, values: Floats) -> Floats:
    offset = _STEPS[key][1]
    return values if offset is None else np.log(values + offset)


def water_space(cells: Cells) -> Floats:
    """Coordinates of reduced cells, by (cell, axis), in which near ones have much the same water."""
    keys = [key for key in cells.values if key in _STEPS and key not in STRENGTH_KEYS]
    return np.column_stack([1e3 * cells.zone, *(_stretch(key, cells.values[key]) / _STEPS[key][0] for key in keys)])


@dataclass(frozen=True)
class Lattice:
    """A grid over the inputs, for each zone. A vertex's key counts the zones slowest and the last axis fastest."""

    zones: int
    axes: tuple[Axis, ...]

    @classmethod
    def over(cls, zones: int, extents: Mapping[str, Extent], fineness: Mapping[str, float]) -> "Lattice | None":
        """Return the lattice that spans the extents, or None if it has too many vertices to number."""
        # Neighbouring keys then have the same mesh, and those that differ only in strength share their water.
        keys = sorted(extents, key=lambda key: (key in STRENGTH_KEYS, key != "soil_depth_m", key))
        lattice = cls(zones, tuple(Axis.over(key, extents[key], fineness[key]) for key in keys))
        return lattice if lattice.size < 1 << _STRIDE_BITS else None

    @cached_property
    def strides(self) -> list[int]:
        """The step in a vertex's key from one zone to the next, and then from one knot to the next along each axis."""
        return [math.prod(len(axis.knots) for axis in self.axes[first:]) for first in range(len(self.axes) + 1)]

    @property
    def size(self) -> int:
        return self.zones * self.strides[0]

    def simplices(self, cells: Cells) -> tuple[list[Ints], list[Floats]]:
        """The key and the weight of each corner of each cell's simplex."""
        key = cells.zone.astype(np.int64) * self.strides[0]
        moves = []
        for axis, stride in zip(self.axes, self.strides[1:], strict=True):
            position = axis.locate(cells.values[axis.key])
            key += (position >> _SHARE_BITS) * stride
            if axis.even:
                share = position & ((1 << _SHARE_BITS) - 1)
                moves.append((share << _STRIDE_BITS) + (share > 0) * stride)
        for done in range(1, len(moves)):  # sort each cell's moves, largest share first
            for i in range(done, 0, -1):
                moves[i - 1], moves[i] = np.maximum(moves[i - 1], moves[i]), np.minimum(moves[i - 1], moves[i])
        keys: list[Ints] = [key]
        shares: list[Floats] = [np.ones(len(cells), np.float32)]
        for move in moves:
            keys.append(keys[-1] + (move & ((1 << _STRIDE_BITS) - 1)))
            shares.append((move >> _STRIDE_BITS).astype(np.float32) / (1 << _SHARE_BITS))
        return keys, [*(share - following for share, following in pairwise(shares)), shares[-1]]

    def needed(self, cells: Cells) -> Ints:
        """The sorted keys of the vertices that the cells use."""
        corners = self.simplices(cells)[0]
        if self.size > _DENSE_KEYS:
            return merged(corners)
        used = np.zeros(self.size, bool)
        for keys in corners:
            used[keys] = True
        return np.flatnonzero(used)

    def finder(self, vertices: Ints) -> Callable[[Ints], Ints]:
        """A function from keys to their places among the sorted `vertices`."""
        if self.size > _DENSE_KEYS:
            return vertices.searchsorted
        places = np.empty(self.size, np.int32)
        places[vertices] = np.arange(len(vertices))
        return places.take

    def cells(self, keys: Ints) -> Cells:
        """The vertices as reduced cells."""
        pairs = zip(self.axes, self.strides[1:], strict=True)
        return Cells(
            keys // self.strides[0],
            {axis.key: np.take(axis.knots, keys // stride % len(axis.knots)) for axis, stride in pairs},
        )

    def lines(self, vertices: Ints) -> Iterator[tuple[Ints, Ints, Ints]]:
        """Yield, for each axis, the indices (before, middle, after) of every three vertices in a row."""
        for axis, stride in zip(self.axes, self.strides[1:], strict=True):
            knot = vertices // stride % len(axis.knots)
            middle = np.flatnonzero((knot > 0) & (knot < len(axis.knots) - 1) & axis.even)
            before, after = (
                np.minimum(vertices.searchsorted(vertices[middle] + step), len(vertices) - 1)
                for step in (-stride, stride)
            )
            whole = (vertices[before] == vertices[middle] - stride) & (vertices[after] == vertices[middle] + stride)
            if whole.any():
                yield before[whole], middle[whole], after[whole]


def merged(keys: list[Ints]) -> Ints:
    """The sorted union."""
    every = np.sort(np.concatenate(keys))
    return every[np.diff(every, prepend=-1) > 0]
