"""What holds at each node of a section's boundary. Wherever nothing is said, no water passes."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ..file.description import Description
from ..file.parts import Part, point_text
from .mesh import Mesh
from .outline import components

_MM_DAY = 1e-3 / 86_400


@dataclass(frozen=True)
class Boundary:
    """By node. Flows are in m³/s for each metre of the section's thickness."""

    head: Floats  # NaN where it is not fixed
    open: Bools  # to the air: water may seep out
    rain: Floats
    leak_free: Floats  # what saturated soil would lose through the base
    leak_most: Floats  # what the rock below takes
    exits: Ints  # the sides with a head, or open to the air


def boundary_of(section: Description, mesh: Mesh) -> Boundary:
    count, layers = len(mesh.nodes), section.of("layer")
    head = np.full(count, np.nan)
    rain, leak_free, leak_most = np.zeros((3, count))
    open_ = np.zeros(count, bool)
    sealed = np.concatenate([np.zeros(0, int), *(mesh.sides[part] for part in section.of("wall", "structure"))])
    exits = []
    for part in section.parts:
        if not len(mesh.sides[part]) and part.kind != "layer":
            raise InputError(f"In {section.name}, {part.label} does not lie on or in the ground. Check its points.")
    for part in section.of("head", "seepage", "recharge", "leak"):
        sides = np.setdiff1d(mesh.sides[part], sealed)
        sides = sides if part.kind in ("head", "seepage") else sides[mesh.twin[sides] < 0]
        if not len(sides):
            raise InputError(
                f"In {section.name}, {part.label} is not on open ground. Put it on a layer's edge, clear of walls and "
                "structures."
            )
        nodes, width = mesh.ends[sides], mesh.normals[sides, 1:] / 2
        if part.kind == "head":
            own = _heads(part, mesh.nodes[nodes.ravel()]).reshape(nodes.shape)
            floor = mesh.nodes[nodes, 1] if section.free_surface else -np.inf
            if (clash := abs(np.maximum(head[nodes], floor) - np.maximum(own, floor)) > 1e-3).any():
                raise InputError(
                    f"In {section.name}, {part.label} meets another head at {point_text(mesh.nodes[nodes[clash][0]])}, "
                    "where the flow would be infinite. Leave a gap, or put a wall between them."
                )
            head[nodes] = own
        elif part.kind == "leak":
            free = np.array([layer.conductivity()[1, 1] for layer in layers])[mesh.layer[sides // 3], None]
            np.add.at(leak_free, nodes, np.maximum(-width, 0) * free)
            np.add.at(leak_most, nodes, np.maximum(-width, 0) * np.minimum(free, part.values["ks_m_s"]))
            continue
        else:
            open_[nodes] = True
            np.add.at(rain, nodes, np.maximum(width, 0) * part.values.get("rain_mm_day", 0) * _MM_DAY)
        exits.append(sides)
    if section.free_surface:  # above its own level, a head's line is a seepage face
        dry = head < mesh.nodes[:, 1] - 1e-9
        head[dry], open_ = np.nan, (open_ | dry) & (dry | np.isnan(head))
    body = components(count, mesh.ends)
    if (loose := ~np.isin(body, body[np.isfinite(head) | open_])).any():
        raise InputError(
            f"In {section.name}, the ground near {point_text(mesh.nodes[loose].mean(0))} is cut off from every fixed "
            "head. Close the gap between the layers, or give it a head."
        )
    return Boundary(head, open_, rain * np.isnan(head), leak_free, leak_most, np.unique(np.concatenate(exits)))


def _heads(part: Part, points: Floats) -> Floats:
    """One value, or linear between the values at the line's points."""
    from shapely.geometry import LineString, Point

    if not isinstance(values := part.values["head_m"], list):
        return np.full(len(points), values)
    line = LineString(part.points)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(part.points, axis=0).T)))
    return np.interp([line.project(Point(point)) for point in points], along, values)
