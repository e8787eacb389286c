"""A section's triangles. Side k of a triangle runs anticlockwise from its corner k, and is numbered 3 t + k."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import Delaunay, KDTree

from ..arrays import Floats, Ints
from ..errors import InputError
from .description import Description, Part, point_text
from .nodes import graded, inner_nodes, line_nodes
from .outline import Outline, components, cross, inside, outline_of


@dataclass(frozen=True)
class Mesh:
    """A wall has its own nodes on either face."""

    nodes: Floats
    triangles: Ints
    layer: Ints  # of each triangle
    twin: Ints  # of each side: the side that it is joined to, or -1 on a boundary or a wall
    sides: Mapping[Part, Ints]  # those along each part
    warnings: list[str]

    @cached_property
    def ends(self) -> Ints:
        """The two nodes of each side."""
        return _ends(self.triangles)

    @cached_property
    def normals(self) -> Floats:
        """Of each side: outward, and as long as the side."""
        along = np.diff(self.nodes[self.ends], axis=1)[:, 0]
        return np.column_stack([along[:, 1], -along[:, 0]])

    @cached_property
    def areas(self) -> Floats:
        return cross(self.normals[::3], self.normals[1::3]) / 2

    @cached_property
    def _centres(self) -> Any:
        return KDTree(self.nodes[self.triangles].mean(1))

    def locate(self, points: Floats) -> tuple[Ints, Floats]:
        """Each point's triangle and its weights on the corners, which are NaN outside the ground."""
        near = self._centres.query(points, min(20, len(self.triangles)))[1].reshape(len(points), -1)
        offsets = self.nodes[self.triangles[near]] - points[:, None, None]
        weights = cross(np.roll(offsets, -1, 2), np.roll(offsets, -2, 2)) / (2 * self.areas[near, None])
        best = np.arange(len(points)), weights.min(2).argmax(1)
        return near[best], np.where(weights[best].min(1, keepdims=True) > -1e-6, weights[best], np.nan)

    def sample(self, values: Floats, points: Floats) -> Floats:
        triangle, weights = self.locate(points)
        return (values[self.triangles[triangle]] * weights).sum(1)


def _ends(triangles: Ints) -> Ints:
    return np.column_stack([triangles.ravel(), np.roll(triangles, -1, 1).ravel()])


def mesh_of(section: Description) -> Mesh:
    """It is laid out in the space where the mean conductivity is isotropic, and is Delaunay there."""
    layers = section.of("layer")
    areas, corners = np.array([abs(each.area) for each in layers]), np.vstack([each.points for each in layers])
    outline = outline_of(
        section.parts, min(0.01, 1e-3 * np.ptp(corners, axis=0).min(), 0.02 * areas.sum() / np.ptp(corners[:, 0]))
    )
    values, axes = np.linalg.eigh(np.average([each.conductivity(np.log) for each in layers], 0, areas))
    stretch, origin = axes @ np.diag(np.exp((values.mean() - values) / 2)) @ axes.T, corners.min(0)
    vertices, spacing = (outline.vertices - origin) @ stretch, float(np.sqrt(areas.sum() / section.unknowns))
    rings = {part: vertices[chain] for part, chain in zip(section.parts, outline.chains, strict=True) if part.closed}
    used = _in_or_on_ground(section, outline, vertices, rings)
    size = graded(spacing, vertices[_corners(section, outline)])
    nodes, pieces, parent = line_nodes(vertices, outline.segments[used], size)
    nodes = np.vstack([nodes, inner_nodes([rings[each] for each in layers], nodes, pieces, size, spacing)])
    frame = nodes.mean(0) + 2 * np.ptp(nodes, axis=0).max() * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
    nodes = np.vstack([nodes, frame])
    triangles = Delaunay(nodes).simplices.astype(np.int64)
    twin, piece = _joins(triangles, pieces)
    true_nodes = nodes @ np.linalg.inv(stretch) + origin
    if lost := sorted(set(range(len(pieces))) - set(piece.tolist())):
        raise InputError(
            f"{section.name} has details too fine to mesh near {point_text(true_nodes[pieces[lost[0], 0]])}."
        )
    layer, warnings = _classify(section, rings, nodes, true_nodes, triangles, np.where(piece < 0, twin, -1))
    triangles, layer = triangles[layer >= 0], layer[layer >= 0]
    if not len(triangles):
        raise InputError(f"In {section.name}, the structures leave no ground.")
    twin, piece = _joins(triangles, pieces)
    segment = np.where(piece < 0, -1, used[parent[piece]])
    along = np.flatnonzero(segment >= 0)
    sides = {part: along[np.isin(segment[along], own)] for part, own in zip(section.parts, outline.owned, strict=True)}
    for wall in section.of("wall", "structure"):
        twin[sides[wall]] = -1
    # Corners are one node only if water can pass from one to the other around it.
    joined = np.flatnonzero(twin >= 0)
    label = components(
        triangles.size, np.column_stack([joined, twin[joined] - twin[joined] % 3 + (twin[joined] + 1) % 3])
    )
    places = true_nodes[triangles.ravel()[np.unique(label, return_index=True)[1]]]
    return Mesh(places.round(10), label.reshape(-1, 3).astype(np.int64), layer, twin, sides, warnings)


def _in_or_on_ground(section: Description, outline: Outline, vertices: Floats, rings: dict[Part, Floats]) -> Ints:
    """The segments that matter to the mesh."""
    middles = vertices[outline.segments].mean(1)
    order, used = np.argsort(middles[:, 0]), np.zeros(len(middles), bool)
    for part, own in zip(section.parts, outline.owned, strict=True):
        if part.kind == "layer":
            used[own] = True
            used[order] |= inside(rings[part], middles[order])
    return np.flatnonzero(used)


def _corners(section: Description, outline: Outline) -> Ints:
    """The vertices where the gradient can be infinite."""
    found = []
    for part, chain in zip(section.parts, outline.chains, strict=True):
        ring = chain[:-1] if part.closed else chain
        before, after = (outline.vertices[np.roll(ring, shift)] - outline.vertices[ring] for shift in (1, -1))
        turn = np.arctan2(-cross(before, after), -(before * after).sum(1)) * (np.sign(part.area) if part.closed else 1)
        sharp = turn < -0.5 if part.kind == "layer" else abs(turn) > 0.5
        if part.kind == "structure":
            sharp[:] = True
        elif not part.closed:
            sharp[[0, -1]] = True
        found.append(ring[sharp])
    return np.unique(np.concatenate(found))


def _joins(triangles: Ints, pieces: Ints) -> tuple[Ints, Ints]:
    """For each side, its twin and the piece of line that it is; -1 for none."""
    keys, lines = (np.sort(pairs).astype(np.int64) @ np.array([1 << 32, 1]) for pairs in (_ends(triangles), pieces))
    order, twin = np.argsort(keys), np.full(len(keys), -1)
    same = np.flatnonzero(np.diff(keys[order]) == 0)
    twin[order[same]], twin[order[same + 1]] = order[same + 1], order[same]
    by_key = np.argsort(lines)
    piece = by_key[np.minimum(np.searchsorted(lines, keys, sorter=by_key), len(lines) - 1)]
    return twin, np.where(lines[piece] == keys, piece, -1)


def _classify(
    section: Description, rings: dict[Part, Floats], nodes: Floats, true_nodes: Floats, triangles: Ints, twin: Ints
) -> tuple[Ints, list[str]]:
    """Each triangle's layer, or -1. One triangle answers for all that no line parts from it."""
    joined = np.flatnonzero(twin >= 0)
    region = components(len(triangles), np.column_stack([joined, twin[joined]]) // 3)
    by_size = np.argsort(-abs(cross(*np.diff(nodes[triangles], axis=1).transpose(1, 0, 2))))
    largest = by_size[np.unique(region[by_size], return_index=True)[1]]
    largest = largest[np.argsort(nodes[triangles[largest], 0].mean(1))]
    centres, places = (each[triangles[largest]].mean(1) for each in (nodes, true_nodes))
    owner, layers = np.full(len(largest), -1), section.of("layer")
    for index, layer in enumerate(layers):
        if (both := (own := inside(rings[layer], centres)) & (owner >= 0)).any():
            raise InputError(
                f"In {section.name}, {layers[owner[both][0]].label} and {layer.label} overlap near "
                f"{point_text(places[both][0])}. Let them share their boundary."
            )
        owner[own] = index
    hollow = (owner < 0) & (region[largest] != region[triangles.max(1).argmax()])
    for structure in (part for part in section.of("structure") if part.closed):
        built = inside(rings[structure], centres)
        owner[built], hollow[built] = -1, False
    by_region = np.empty(len(largest), int)
    by_region[region[largest]] = owner
    warning = "The layers enclose a hollow near {}. Unless a head is on them, its sides are sealed."
    return by_region[region], [warning.format(point_text(place)) for place in places[hollow][:3]]
