"""The warnings about a solved section."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...message import Message
from ..file.description import Description
from ..file.parts import point_text
from ..mesh.mesh import Mesh
from .flow import SteadyFlow

LEAST_SAFETY = {"heave": 3, "deep_heave": 1.5, "blowout": 1.2}
_CONTRAST = 5


def seepage_warnings(section: Description, mesh: Mesh, flow: SteadyFlow, facts: dict[str, Any]) -> Iterator[str]:
    yield from drawing_warnings(section, mesh)
    if not section.free_surface and (suction := mesh.nodes[:, 1] - flow.head).max() > 0.01:
        yield (
            Message(
                "The pore pressure is negative near {point_text}, but all the ground is taken as saturated. For a "
                "water table, set free_surface = true, or add a [[seepage]] line.",
                point_text=point_text(mesh.nodes[suction.argmax()]),
            )
        )
    yield from safety_warnings(facts)


def safety_warnings(facts: dict[str, Any]) -> Iterator[str]:
    for name, least in LEAST_SAFETY.items():
        if (safety := facts.get(f"{name}_safety") or np.inf) < least:
            place = point_text(facts[f"{name}_point"])
            yield Message(
                "The safety against {name} is only {safety:.2f}, near {place}.",
                name=name.replace("_", " "),
                safety=safety,
                place=place,
            )


def drawing_warnings(section: Description, mesh: Mesh) -> Iterator[str]:
    yield from mesh.warnings
    yield from _loose_lines(section, mesh)
    yield from _tips_on_contacts(section, mesh)
    for point in section.probes:
        if np.isnan(mesh.locate(point[None])[1]).any():
            yield Message("The point {point_text} is outside the ground.", point_text=point_text(point))


def _loose_lines(section: Description, mesh: Mesh) -> Iterator[str]:
    for part in section.meshed:
        if not part.closed and part.kind != "wall":
            sides = mesh.sides[part]
            length = np.hypot(*np.diff(part.points, axis=0).T).sum()
            loose = length - np.hypot(*mesh.normals[sides].T) @ np.where(mesh.twin[sides] < 0, 1, 0.5)
            if loose > 0.03 + 1e-3 * length:
                yield (
                    Message(
                        "{loose:.3g} m of {label} do not touch the ground, and have no effect. Any ground under them "
                        "is sealed. Let the line follow the ground.",
                        loose=loose,
                        label=part.label,
                    )
                )


def _tips_on_contacts(section: Description, mesh: Mesh) -> Iterator[str]:
    conductivity = np.array([layer.mean_k for layer in section.of("layer")])
    for wall in section.of("wall"):
        nodes = np.setdiff1d(
            mesh.ends[mesh.sides[wall]], mesh.ends[np.setdiff1d(np.flatnonzero(mesh.twin < 0), mesh.sides[wall])]
        )
        for end in wall.points[[0, -1]] if len(nodes) else ():
            gaps = np.hypot(*(mesh.nodes[nodes] - end).T)
            around = conductivity[mesh.layer[(mesh.triangles == nodes[gaps.argmin()]).any(1)]]
            if gaps.min() <= 0.01 and around.max() > _CONTRAST * around.min():
                yield (
                    Message(
                        "The tip of {label} is on a contact at {point_text}, and water passes through that point by "
                        "an amount that depends on the mesh. Key it in, or leave a gap.",
                        label=wall.label,
                        point_text=point_text(end),
                    )
                )
