"""What the water does: heave where it leaves the ground, and uplift under structures."""

from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.parts import Part
from ..mesh.boundary import Boundary
from ..mesh.mesh import Mesh
from .flow import SteadyFlow

_DEPTHS, _MOST_PLACES = 120, 100
_EXIT_KEYS = ("exit_gradient", "exit_point", "heave_safety", "heave_point", "deep_heave_safety", "deep_heave_point")


def exit_depth(section: Description, mesh: Mesh) -> float:
    """Return the depth over which the exit gradient is averaged, since at a corner the gradient itself is infinite."""
    return section.exit_depth_m or float(f"{min(0.5, 0.05 * mesh.areas.sum() / np.ptp(mesh.nodes[:, 0])):.1g}")


def exit_facts(
    section: Description, mesh: Mesh, boundary: Boundary, flow: SteadyFlow, ground_only: bool
) -> dict[str, Any]:
    """Return the exit gradient and the safety against heave, each with its place, for section.json.

    `ground_only` leaves out the vertical ends, where those are only cuts through the ground.
    """
    depth, sides = exit_depth(section, mesh), boundary.exits
    outward = mesh.normals[sides] / np.hypot(*mesh.normals[sides].T)[:, None]
    leaving = (flow.inflow[mesh.ends[sides]].sum(1) < 0) & flow.wet[mesh.ends[sides]].all(1)
    ground = (outward[:, 1] > 0.1) & (mesh.twin[sides] < 0)
    sides, outward, ground = (each[leaving & (ground | (not ground_only))] for each in (sides, outward, ground))
    found: dict[str, Any] = {"exit_depth_m": depth} | dict.fromkeys(_EXIT_KEYS)
    if not len(sides):
        return found
    places = mesh.nodes[mesh.ends[sides]].mean(1)
    heads = flow.head[mesh.ends[sides]].mean(1)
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


def _heave(section: Description, mesh: Mesh, flow: SteadyFlow, places: Floats, heads: Floats, depth: float) -> Floats:
    """Return the soil's buoyant weight over the excess pressure that lifts it, by (place, depth under it).

    At the first depth that is the critical gradient over the exit gradient. The deeper ones find a layer of low
    conductivity, or a pile's tip.
    """
    weight, rise = _under(section, mesh, flow, places, depth, WATER_KN_M3)[1:]
    return _ratios(weight, WATER_KN_M3 * (rise - heads[:, None]))


def blowout_facts(section: Description, mesh: Mesh, boundary: Boundary, flow: SteadyFlow) -> dict[str, Any]:
    """The least ratio of the soil's weight to the pore pressure, under ground on which no water or structure stands.
    Water need not leave there for the ground to be lifted."""
    sides = np.flatnonzero((mesh.twin < 0) & (mesh.normals[:, 1] > 0.1 * np.hypot(*mesh.normals.T)))
    sides = sides[np.isnan(boundary.head[mesh.ends[sides]]).any(1)]
    for part in section.of("wall", "structure"):
        sides = np.setdiff1d(sides, mesh.sides[part])
    places = mesh.nodes[mesh.ends[sides]].mean(1)
    places = places[np.argsort(places[:, 0])][:: 1 + len(places) // (4 * _MOST_PLACES)]
    if len(places):
        depths, weight, heads = _under(section, mesh, flow, places, exit_depth(section, mesh), 0)
        safety = _ratios(weight, WATER_KN_M3 * (heads - places[:, 1:] + depths)).min(1)
        if np.isfinite(safety).any():
            return {"blowout_safety": float(safety.min()), "blowout_point": places[safety.argmin()].round(3).tolist()}
    return {"blowout_safety": None, "blowout_point": None}


def _under(
    section: Description, mesh: Mesh, flow: SteadyFlow, places: Floats, least_m: float, buoyancy: float
) -> tuple[Floats, Floats, Floats]:
    """Return some depths under the places, and then the weight of the soil above and the head, by (place, depth)."""
    depths = np.geomspace(least_m, max(float(np.ptp(mesh.nodes[:, 1])), least_m), _DEPTHS)
    steps = np.diff(depths, prepend=0)
    weights = np.array([each.unit_weight - buoyancy for each in section.of("layer")])
    triangles, corners = mesh.locate((places[:, None] - depths[:, None] * np.array([0, 1])).reshape(-1, 2))
    heads = (flow.head[mesh.triangles[triangles]] * corners).sum(1).reshape(-1, _DEPTHS)
    return depths, np.cumsum(weights[mesh.layer[triangles]].reshape(-1, _DEPTHS) * steps, 1), heads


def _ratios(weight: Floats, pressure: Floats) -> Floats:
    """Return weight over pressure.

    It is infinite where nothing lifts, and from where the vertical leaves the ground.
    """
    lifting = (pressure > 1e-6) & ~np.logical_or.accumulate(np.isnan(pressure), 1)
    return np.divide(weight, pressure, np.full(weight.shape, np.inf), where=lifting)


def uplift(mesh: Mesh, flow: SteadyFlow, structure: Part) -> tuple[dict[str, Any], Floats]:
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
    """Return the force of a pressure that is linear on each piece, and its x. The arguments are by (piece, end)."""
    width = abs(x[:, 1] - x[:, 0])
    force = float(width @ pressure.mean(1))
    moment = float(width @ ((x * pressure).sum(1) + x.sum(1) * pressure.sum(1))) / 6
    return force, moment / force if force else None
