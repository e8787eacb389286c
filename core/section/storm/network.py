"""The mesh as nodes that store water and links that pass it, with each soil's curves.

A node on a contact has one pressure, and a *part* in each soil that it touches. A link lies in one soil.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...column.tables import CELLS, CONDUCTIVITY, PRESSURE, ROWS, SATURATION, tabulate
from ...soil.curves import WATER_KN_M3
from ..file.parts import Part
from ..file.soils import unit_curves
from ..mesh.mesh import Mesh

_APART = 100.0  # between the keys of two tables


@dataclass(frozen=True)
class Reading:
    """The curves at some pressure heads. The slopes are by head, in 1/m. `wetness` is the place in the table, which is
    0 at saturation and negative below, and `stride` the change of head for each step of that."""

    saturation: Floats
    conductivity: Floats
    saturation_slope: Floats
    conductivity_slope: Floats
    wetness: Floats
    stride: Floats


class Soils:
    """The columns' tables of the layers' curves. Layers with the same curves are one soil."""

    def __init__(self, layers: list[Part]) -> None:
        kinds = [(unit_curves(each.values), each.values["air_entry_kpa"]) for each in layers]
        shapes = {curves: index for index, curves in enumerate(dict.fromkeys(curves for curves, _ in kinds))}
        soils = {kind: index for index, kind in enumerate(sorted(dict.fromkeys(kinds), key=lambda kind: kind[1]))}
        self.of_layer = np.array([soils[kind] for kind in kinds])  # the coarsest soil is the first
        self._table = np.array([shapes[curves] for curves, _ in soils])
        self._entry_m = np.array([air_entry for _, air_entry in soils]) / WATER_KN_M3
        tables = np.array([tabulate(curves) for curves in shapes], float)
        self._saturated = tables[:, CELLS, PRESSURE]
        self._keys = self._key(np.arange(len(tables))[:, None], tables[..., PRESSURE]).ravel()
        self._se, self._kr, self._pressure = (
            tables[..., each].ravel() for each in (SATURATION, CONDUCTIVITY, PRESSURE)
        )

    def _key(self, table: Ints, pressure: Floats) -> Floats:
        """Return a sort key that rises through all the tables, so that one search finds a row in any of them."""
        return _APART * table - np.log(np.maximum(self._saturated[table] - pressure, 1e-20))

    def _row(self, table: Ints, pressure: Floats) -> Ints:
        found = np.searchsorted(self._keys, self._key(table, pressure), "right") - 1
        return np.clip(found, table * ROWS, table * ROWS + CELLS)

    def saturation(self, layer: Ints, head: Floats) -> Floats:
        soil = self.of_layer.take(layer, mode="clip")
        pressure = head / self._entry_m[soil]
        row = self._row(self._table[soil], pressure)
        low, se = self._pressure[row], self._se[row]
        share = np.maximum(pressure - low, 0) / np.maximum(self._pressure[row + 1] - low, 1e-30)
        return se + share * (self._se[row + 1] - se)

    def read(self, soil: Ints, head: Floats) -> Reading:
        table, entry = self._table[soil], self._entry_m[soil]
        pressure, first = head / entry, table * ROWS
        row = self._row(table, pressure)
        low = self._pressure[row]
        step = np.maximum(self._pressure[row + 1] - low, 1e-30)
        within, stride = (pressure - low) / step, step * entry
        se, kr = self._se[row], self._kr[row]
        se_step, kr_step = self._se[row + 1] - se, self._kr[row + 1] - kr
        share = np.maximum(within, 0)
        wetness = row - first - CELLS + within
        return Reading(se + share * se_step, kr + share * kr_step, se_step / stride, kr_step / stride, wetness, stride)

    def head(self, soil: Ints, wetness: Floats) -> Floats:
        cell = np.clip(np.floor(wetness), -CELLS, 0)
        row = self._table[soil] * ROWS + CELLS + cell.astype(np.intp)
        low = self._pressure[row]
        return (low + (wetness - cell) * (self._pressure[row + 1] - low)) * self._entry_m[soil]


class VolumeNetwork:
    """The finite volumes of a mesh, and the links between them.

    The first parts are the nodes' own, each in its coarsest soil. Link i runs down from part `upper[i]`.
    """

    def __init__(self, layers: list[Part], mesh: Mesh) -> None:
        self.soils, self.size = Soils(layers), len(mesh.nodes)
        z, layer = mesh.nodes[:, 1], np.repeat(mesh.layer, 3)
        kinds = self.soils.of_layer.max() + 1
        keys, part = np.unique(mesh.ends * kinds + self.soils.of_layer[layer, None], return_inverse=True)
        order = np.argsort(np.diff(keys // kinds, prepend=-1) == 0, kind="stable")
        self.node, self.soil = np.divmod(keys[order], kinds)
        part = np.argsort(order)[part].reshape(-1, 2)

        # Each node stores the water of the ground that is nearest to it, in the space where the soil is isotropic.
        by_side, along = mesh.conductances(layers), np.diff(mesh.nodes[mesh.ends], axis=1)[:, 0]
        inverse = np.linalg.inv([each.conductivity() for each in layers])[layer]
        area = by_side * np.einsum("si,sij,sj->s", along, inverse, along) / 4
        pores = np.array([each.values["theta_s"] - each.values.get("theta_r", 0) for each in layers])[layer]
        nearest, third = (
            np.bincount(part.ravel(), np.repeat(each * pores, 2)) for each in (area, np.repeat(mesh.areas, 3) / 6)
        )
        self.pores = np.maximum(nearest, 0.01 * third)  # by part, in m²

        fall = z[mesh.ends[:, 0]] - z[mesh.ends[:, 1]]
        part = np.where(((fall < 0) | (fall == 0) & (part[:, 0] > part[:, 1]))[:, None], part[:, ::-1], part)
        links, link = np.unique(part @ np.array([len(keys), 1]), return_inverse=True)
        conductance = np.bincount(link, by_side)
        scale = np.bincount(link, np.array([each.mean_k for each in layers])[layer])
        real = conductance > 1e-7 * scale  # a rectangle's diagonal passes nothing
        self.conductance = conductance[real]
        self.upper, self.lower = np.divmod(links[real], len(keys))
        self.a, self.b = self.node[self.upper], self.node[self.lower]
        self.fall = z[self.a] - z[self.b]

    def by_node(self, by_part: Floats) -> Floats:
        return np.bincount(self.node, by_part, self.size).astype(float)

    def gathered(self, at_upper: Floats, at_lower: Floats) -> Floats:
        """The sums over the links, by node."""
        return (np.bincount(self.a, at_upper, self.size) + np.bincount(self.b, at_lower, self.size)).astype(float)
