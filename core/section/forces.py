"""What the water does: heave where it leaves the ground, and uplift under structures."""

from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..soil.curves import WATER_KN_M3
from .boundary import Boundary
from .description import Description, Part
from .flow import Flow
from .mesh import Mesh

_DEPTHS, _MOST_PLACES = 120, 100
_EXIT_KEYS = ("exit_gradient", "exit_point", "heave_safety", "heave_point", "deep_heave_safety", "deep_heave_point")


def exit_depth(section: Description, mesh: Mesh) -> float:
    """At a corner the gradient itself is infinite, so it is taken over some depth."""
    return section.exit_depth_m or float(f"{min(0.5, 0.05 * mesh.areas.sum() / np.ptp(mesh.nodes[:, 0])):.1g}")


def exit_facts(section: Description, mesh: Mesh, boundary: Boundary, flow: Flow, ground_only: bool) -> dict[str, Any]:
    """`ground_only` leaves out the upright ends, where those are only cuts through the ground."""
    depth, sides = exit_depth(section, mesh), boundary.exits
    outward = mesh.normals[sides] / np.hypot(*mesh.normals[sides].T)[:, None]
    leaving = (flow.inflow[mesh.ends[sides]].sum(1) < 0) & flow.wet[mesh.ends[sides]].all(1)
    ground = (outward[:, 1] > 0.1) & (mesh.twin[sides] < 0)
    sides, outward, ground = (each[leaving & (ground | (not ground_only))] for each in (sides, outward, ground))
    found: dict[str, Any] = {"exit_depth_m": depth} | dict.fromkeys(_EXIT_KEYS)
    if not len(sides):
        return found
    places, heads = mesh.nodes[mesh.ends[sides]].mean(1), flow.head[mesh.ends[sides]].mean(1)
    gradients = np.nan_to_num((mesh.sample(flow.head, places - depth * outward) - heads) / depth)
    found |= {
        "exit_gradient": max(float(gradients.max()), 0),
        "exit_point": places[gradients.argmax()].round(3).tolist(),
    }
    upward = np.flatnonzero(ground)[np.argsort(-gradients[ground])]
    upward = np.append(upward[:_MOST_PLACES], upward[_MOST_PLACES :: 1 + len(upward) // _MOST_PLACES])
    if len(upward):
        ratios = _heave(section, mesh, flow, places[upward], heads[upward], depth)
        for name, safety in (("heave", ratios[:, 0]), ("deep_heave", ratios.min(1))):
            if np.isfinite(safety).any():
                found[f"{name}_safety"] = float(safety.min())
                found[f"{name}_point"] = places[upward[safety.argmin()]].round(3).tolist()
    return found


def _heave(section: Description, mesh: Mesh, flow: Flow, places: Floats, heads: Floats, depth: float) -> Floats:
    """By (place, depth under it): the soil's buoyant weight over the excess pressure that lifts it. At the first depth
    that is the critical gradient over the exit gradient. The others find a tight layer, or a pile's tip."""
    depths = np.geomspace(depth, max(float(np.ptp(mesh.nodes[:, 1])), depth), _DEPTHS)
    steps, buoyant = (
        np.diff(depths, prepend=0),
        np.array([each.unit_weight - WATER_KN_M3 for each in section.of("layer")]),
    )

    def below(by: Floats) -> Floats:
        return (places[:, None] - by[:, None] * np.array([0, 1])).reshape(-1, 2)

    weight = np.cumsum(buoyant[mesh.layer[mesh.locate(below(depths - steps / 2))[0]]].reshape(-1, _DEPTHS) * steps, 1)
    excess = WATER_KN_M3 * (mesh.sample(flow.head, below(depths)).reshape(-1, _DEPTHS) - heads[:, None])
    lifting = (excess > 1e-6) & ~np.logical_or.accumulate(np.isnan(excess), 1)
    return np.divide(weight, excess, np.full(weight.shape, np.inf), where=lifting)


def uplift(mesh: Mesh, flow: Flow, structure: Part) -> tuple[dict[str, Any], Floats]:
    """The upward force of the pore pressure on a structure, and rows of x, z, head and pressure along its base."""
    sides: Ints = mesh.sides[structure]
    nodes = mesh.ends[sides[mesh.normals[sides, 1] > 1e-9]]
    x, pressure = mesh.nodes[nodes, 0], WATER_KN_M3 * (flow.head - mesh.nodes[:, 1])
    force, at = resultant(x, np.maximum(pressure[nodes], 0))
    order = nodes[np.argsort(x.mean(1)), ::-1].ravel()
    order = order[np.diff(order, prepend=-1) != 0]
    facts = {
        "name": structure.name,
        "uplift_kn_per_m": force,
        "at_x_m": at,
        "base_width_m": float(abs(np.diff(x)).sum()),
    }
    return facts, np.column_stack([mesh.nodes[order], flow.head[order], pressure[order]])


def resultant(x: Floats, pressure: Floats) -> tuple[float, float | None]:
    """Of a pressure that is linear on each piece, and where it acts. Both are by (piece, end)."""
    width = abs(x[:, 1] - x[:, 0])
    force = float(width @ pressure.mean(1))
    moment = float(width @ ((x * pressure).sum(1) + x.sum(1) * pressure.sum(1))) / 6
    return force, moment / force if force else None
