"""The water that acts on a slip: drawn as lines, given as r_u, or solved on the mesh."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.soils import unit_curves
from ..mesh.ground import Strata
from ..mesh.mesh import Mesh
from .slices import Slices

# By (slip, slice): the suction stress on each base, and what the water above adds to the soil's weight.
Water = Callable[[Slices], tuple[Floats, Floats | float]]
_ROWS, _FEWEST_COLUMNS, _MOST_COLUMNS = 100, 400, 2000


def drawn_pressure(section: Description, x: Floats, z: Floats, layer: Ints) -> Floats:
    """Return the hydrostatic pressure in kPa about each layer's piezometric line, or NaN where it has none."""
    pressure = np.full(x.shape, np.nan)
    for line in section.of("piezometric"):
        own = [line in section.piezometric_lines(each) for each in section.of("layer")]
        applies = np.array([*own, "layers" not in line.values]).take(layer, mode="clip")  # the last is for structures
        pressure = np.where(applies, WATER_KN_M3 * (np.interp(x, *line.points.T) - z), pressure)
    return pressure


def drawn_water(section: Description) -> Water:
    """Return the water of the piezometric lines and r_u. There is suction above a line only with max_suction_kpa."""
    layers, most = section.of("layer"), section.water.get("max_suction_kpa", 0)

    def water(slices: Slices) -> tuple[Floats, float]:
        stress = np.nan_to_num(drawn_pressure(section, slices.middle_x, slices.middle_z, slices.layer))
        stress = np.maximum(stress, -most)
        for index, layer in enumerate(layers if most else ()):
            own = (slices.layer == index) & (stress < 0)
            stress[own] *= unit_curves(layer.values).saturation(-stress[own] / layer.values["air_entry_kpa"])
        return stress, 0

    return with_ru(section, water)


def with_ru(section: Description, other: Water) -> Water:
    """Return the `other` water, except in layers that have r_u, which take their pressure from that alone."""
    ratios = np.array([each.values.get("ru", section.water.get("ru", np.nan)) for each in section.of("layer")])

    def water(slices: Slices) -> tuple[Floats, Floats | float]:
        stress, weight = other(slices)
        ratio = ratios.take(slices.layer, mode="clip")
        return np.where(np.isnan(ratio), stress, ratio * slices.soil_kpa), weight

    return other if np.isnan(ratios).all() else water


def pond_of(section: Description, ground: Strata) -> Floats | None:
    """The line up to which water stands on the ground, if it does anywhere. It follows from the heads that lie on the
    ground, and else from the piezometric lines of the layer at the surface."""
    drawn = section.of("head", "piezometric")
    x = np.unique(np.concatenate([ground.x, *(each.points[:, 0] for each in drawn)]))
    x = np.sort(np.concatenate([x - 1e-6, x + 1e-6, np.linspace(x[0], x[-1], 500)]))
    x = x[(x > ground.x[0]) & (x < ground.x[-1])]
    top = ground.top(x)
    level = np.full(len(x), np.nan)
    if not section.storm:  # in a storm, piezometric lines give only the start
        level = top + drawn_pressure(section, x, top, ground.owner[0, ground.strip(x)]) / WATER_KN_M3
    for head in section.of("head"):
        heads = np.broadcast_to(head.values["head_m"], len(head.points))
        for index in np.flatnonzero(np.diff(head.points[:, 0])):
            pair = index + np.argsort(head.points[index : index + 2, 0])
            height = np.interp(x, head.points[pair, 0], head.points[pair, 1], left=np.nan, right=np.nan)
            own = abs(height - top) < 0.011
            level[own] = np.interp(x[own], head.points[pair, 0], heads[pair])
    if not (level > top + 1e-3).any():
        return None
    bare = np.isnan(level) & (ground.owner[0, ground.strip(x)] >= ground.layers)
    level = np.fmax(_up_faces(level, top, bare), _up_faces(level[::-1], top[::-1], bare[::-1])[::-1])
    return np.column_stack([x, np.where(np.isnan(level), ground.left.min() - 1, level)])


def _up_faces(level: Floats, top: Floats, bare: Bools) -> Floats:
    """Extend the water levels up the faces of the structures that the water stands against, where no head can lie."""
    level = level.copy()
    for index in np.flatnonzero(bare[1:]) + 1:
        if level[index - 1] > top[index - 1] and top[index] > top[index - 1] - 1e-6:
            level[index] = level[index - 1]
    return level


@dataclass(frozen=True)
class Sampler:
    """Points by (row, column) that follow the ground, closest under its surface. A solution on the mesh is read there
    once, and slices then look it up without a search for their triangles."""

    ground: Strata
    x: Floats  # by column
    depth: Floats
    layer: Ints
    is_soil: Floats  # 1, or 0 in a structure or a hollow
    _corners: Ints
    _weights: Floats

    @classmethod
    def of(cls, ground: Strata, mesh: Mesh) -> "Sampler":
        width = np.ptp(ground.x)
        count = int(np.clip(6 * width / ground.thickest_m, _FEWEST_COLUMNS, _MOST_COLUMNS))
        x = ground.x[0] + width * (np.arange(count) + 0.5) / count
        top = ground.top(x)
        depth = np.clip(np.linspace(0, 1, _ROWS)[:, None] ** 2, 1e-6, 1 - 1e-6) * (top - ground.base(x))
        points = np.stack(np.broadcast_arrays(x, top - depth), axis=-1).reshape(-1, 2)
        is_soil = ground.owner_at(x, top - depth) < ground.layers
        triangle, weights = mesh.locate(points)
        if (lost := np.isnan(weights[:, 0])).any():
            nearest = np.flatnonzero(~lost)[KDTree(points[~lost]).query(points[lost])[1]]
            triangle[lost], weights[lost] = triangle[nearest], weights[nearest]
        layer = mesh.layer[triangle].reshape(depth.shape)
        return cls(ground, x, depth, layer, 1.0 * is_soil, mesh.triangles[triangle], weights)

    def read(self, by_node: Floats) -> Floats:
        return np.einsum("ij,ij->i", by_node[self._corners], self._weights).reshape(self.depth.shape)

    def water(self, pressure_kpa: Floats, weight_kn_m3: Floats | None = None) -> Water:
        """Return the water for slices, from the pressure at the points.

        `weight_kn_m3` is the weight of any water there that the soil's own unit weight leaves out.
        """
        above = None
        if weight_kn_m3 is not None:
            weight = weight_kn_m3 * self.is_soil
            above = np.zeros(weight.shape)
            above[1:] = np.cumsum(np.diff(self.depth, axis=0) * (weight[1:] + weight[:-1]) / 2, 0)
        count = len(self.x)

        def water(slices: Slices) -> tuple[Floats, Floats | float]:
            across = np.clip((slices.middle_x - self.x[0]) / (self.x[1] - self.x[0]), 0, count - 1 - 1e-9)
            down = np.minimum(np.sqrt(slices.depth_share), 1 - 1e-9) * (_ROWS - 1)
            column, row = across.astype(np.intp), down.astype(np.intp)
            across, down, first = across - column, (down * down - row * row) / (2 * row + 1), row * count + column

            def at_bases(values: Floats) -> Floats:
                left, right = (
                    values.take(first + side) * (1 - down) + values.take(first + side + count) * down for side in (0, 1)
                )
                return left + across * (right - left)

            return at_bases(pressure_kpa), 0 if above is None else at_bases(above)

        return water
