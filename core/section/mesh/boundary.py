"""The boundary conditions of a section. Wherever the file gives none, no water passes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ..file.description import Description
from ..file.keys import SETTINGS
from ..file.parts import Part, point_text
from .ground import ground_of
from .mesh import Mesh
from .outline import components
from .skin import is_surface

_MM_DAY = 1e-3 / 86_400


@dataclass(frozen=True)
class Boundary:
    """The boundary conditions, by node. Flows are in m³/s for each metre of the section's thickness."""

    head: Floats  # NaN where it is not fixed
    open: Bools  # to the air: water may seep out
    rain: Floats  # steady
    leak_free: Floats  # what saturated soil would lose through the base
    leak_most: Floats  # what the rock below takes
    storm: Floats  # the width of ground on which a storm falls
    exits: Ints  # the sides with a head, or open to the air


def boundary_of(section: Description, mesh: Mesh) -> Boundary:
    count, layers = len(mesh.nodes), section.of("layer")
    head = np.full(count, np.nan)
    rain, storm, leak_free, leak_most = np.zeros((4, count))
    open_, on_base = np.zeros((2, count), bool)
    sealed = np.concatenate([np.zeros(0, np.int64), *(mesh.sides[part] for part in section.of("wall", "structure"))])
    exits: list[Ints] = [np.zeros(0, np.int64)]
    antecedent = section.water.get("antecedent_mm_day", SETTINGS["antecedent_mm_day"].default) if section.storm else 0

    def expose(sides: Ints, mm_day: Any) -> None:
        nodes, width = mesh.ends[sides], np.maximum(mesh.normals[sides, 1:], 0) / 2
        open_[nodes] = True
        np.add.at(storm, nodes, width)
        np.add.at(rain, nodes, width * mm_day * _MM_DAY)
        exits.append(sides)

    for part in section.meshed:
        if not len(mesh.sides[part]) and part.kind != "layer":
            raise InputError(
                "In {section}, {label} does not lie on or in the ground. Check its points.",
                section=section.name,
                label=part.label,
            )
    for part in section.of("head", "seepage", "recharge", "leak"):
        sides = np.setdiff1d(mesh.sides[part], sealed)
        sides = sides if part.kind in ("head", "seepage") else sides[mesh.twin[sides] < 0]
        if not len(sides):
            raise InputError(
                "In {section}, {label} is not on open ground. Put it on a layer's edge, clear of walls and structures.",
                section=section.name,
                label=part.label,
            )
        nodes, width = mesh.ends[sides], mesh.normals[sides, 1:] / 2
        if part.kind == "head":
            own = _heads(part, mesh.nodes[nodes.ravel()]).reshape(nodes.shape)
            floor = mesh.nodes[nodes, 1] if section.free_surface else -np.inf
            if (clash := abs(np.maximum(head[nodes], floor) - np.maximum(own, floor)) > 1e-3).any():
                raise InputError(
                    "In {section}, {label} meets another head at {point_text}, where the flow would be infinite. "
                    "Leave a gap, or put a wall between them.",
                    section=section.name,
                    label=part.label,
                    point_text=point_text(mesh.nodes[nodes[clash][0]]),
                )
            head[nodes] = own
            on_base[nodes[(width[:, 0] < -0.05 * np.hypot(*mesh.normals[sides].T)) & (mesh.twin[sides] < 0)]] = True
        elif part.kind == "leak":
            tensors = np.array([layer.conductivity() for layer in layers])[mesh.layer[sides // 3]]
            free = tensors[:, 1, 1:]
            if section.storm:  # water that falls through dipping soil also moves sideways
                tilt = mesh.normals[sides, :1] / np.minimum(mesh.normals[sides, 1:], -1e-12)
                free = np.maximum(free + tilt * tensors[:, 0, 1:], 0)
            np.add.at(leak_free, nodes, np.maximum(-width, 0) * free)
            np.add.at(leak_most, nodes, np.maximum(-width, 0) * np.minimum(free, part.values["ks_m_s"]))
            continue
        elif part.kind == "recharge":
            expose(sides, part.values.get("rain_mm_day", antecedent))
        else:
            open_[nodes] = True
        exits.append(sides)
    if section.storm and not section.of("recharge"):
        sides = np.setdiff1d(np.flatnonzero(mesh.twin < 0), sealed)
        expose(sides[is_surface(ground_of(section), mesh.nodes[mesh.ends[sides]])], antecedent)
    if (
        section.free_surface
    ):  # above its own level, a head's line is a seepage face; but in a storm a base keeps suction
        dry = (head < mesh.nodes[:, 1] - 1e-9) & ~(on_base & bool(section.storm))
        head[dry], open_ = np.nan, (open_ | dry) & (dry | np.isnan(head))
    body = components(count, mesh.ends)
    if (loose := ~np.isin(body, body[np.isfinite(head) | open_])).any():
        raise InputError(
            "In {section}, the ground near {point_text} is cut off from every fixed head. Close the gap between the "
            "layers, or give it a head.",
            section=section.name,
            point_text=point_text(mesh.nodes[loose].mean(0)),
        )
    free = np.isnan(head)
    return Boundary(head, open_, rain * free, leak_free, leak_most, storm * free, np.unique(np.concatenate(exits)))


def _heads(part: Part, points: Floats) -> Floats:
    """Return a line's head at those points: its one value, or linear between the values at its own points."""
    from shapely.geometry import LineString, Point

    if not isinstance(values := part.values["head_m"], list):
        return np.full(len(points), values)
    line = LineString(part.points)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(part.points, axis=0).T)))
    return np.interp([line.project(Point(point)) for point in points], along, values)
