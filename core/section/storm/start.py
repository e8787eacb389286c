"""The pressure heads from which a storm starts."""

import numpy as np

from ...arrays import Floats, Ints
from ...column.tables import CELLS
from ...errors import InputError
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..mesh.boundary import Boundary
from ..mesh.ground import Strata
from ..mesh.mesh import Mesh
from ..slips.water import drawn_pressure
from .network import VolumeNetwork


def stated_start(section: Description, ground: Strata, mesh: Mesh) -> Floats | None:
    """Return the starting pressure head that the file gives each node, or None for a start from the steady state."""
    x, z = mesh.nodes.T
    inward = x + 1e-6 * np.sign(
        np.bincount(mesh.triangles.ravel(), np.repeat(x[mesh.triangles].mean(1), 3) - x[mesh.triangles].ravel())
    )
    depth = np.maximum(ground.top(inward) - z, 0)  # a node on an upright step counts from its own side
    if section.profiles:
        head = section.profiles.at(x, depth) / WATER_KN_M3
    elif section.of("piezometric"):
        head = drawn_pressure(section, inward, z, node_layers(mesh)) / WATER_KN_M3
        if np.isnan(head).any():
            layer = section.of("layer")[node_layers(mesh)[np.isnan(head)][0]]
            raise InputError(
                "In {section}, no [[piezometric]] line gives the start of {label}. Add one.",
                section=section.name,
                label=layer.label,
            )
    elif "water_table_m" in section.water:  # it flows along the slope, as in the map's columns
        table = section.water["water_table_m"]
        left, right = (np.clip(x + side * max(table, 1), *ground.x[[0, -1]]) for side in (-1, 1))
        head = (depth - table) / (1 + ((ground.top(right) - ground.top(left)) / (right - left)) ** 2)
    else:
        return None
    return np.maximum(head, -section.water.get("max_suction_kpa", np.inf) / WATER_KN_M3)


def node_layers(mesh: Mesh) -> Ints:
    """Return each node's layer. A node on a contact takes the later of the layers."""
    layers = np.zeros(len(mesh.nodes), np.intp)
    np.maximum.at(layers, mesh.triangles, mesh.layer[:, None])
    return layers


def steady_guess(section: Description, network: VolumeNetwork, mesh: Mesh, boundary: Boundary) -> Floats:
    """Return the pressure heads from which the steady state is sought.

    The soil is just wet enough to pass the rain on downward, and at least as wet as at rest with the lowest head.
    """
    z, soil = mesh.nodes[:, 1], network.soil[: network.size]
    rate = boundary.rain.sum() / max(boundary.storm.sum(), 1e-9)
    wanted = rate / np.array([each.mean_k for each in section.of("layer")])[node_layers(mesh)]
    low, high = np.full(len(z), -0.9 * CELLS), np.zeros(len(z))
    for _ in range(12):
        middle = (low + high) / 2
        wetter = network.soils.read(soil, network.soils.head(soil, middle)).conductivity < wanted
        low, high = np.where(wetter, middle, low), np.where(wetter, high, middle)
    level = np.fmin.reduce(boundary.head, initial=np.inf)
    level = level if np.isfinite(level) else z[boundary.open].min()
    return np.maximum(
        network.soils.head(soil, low), level - z if np.isfinite(boundary.head).any() or not rate else -np.inf
    )
