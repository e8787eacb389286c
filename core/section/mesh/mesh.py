"""A section's triangles. Side k of a triangle runs anticlockwise from its corner k, and is numbered 3 t + k."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import Delaunay, KDTree

from ...arrays import Floats, Ints
from ...errors import InputError
from ...message import Message
from ..file.description import Description
from ..file.parts import Part, point_text
from .ground import ground_of
from .nodes import Pieces, Space, inner_nodes, line_nodes
from .outline import Outline, components, cross, inside, outline_of, snapping
from .skin import rows_of, with_skin

_UNKNOWNS, _LONGEST_WALK = 20_000, 300


@dataclass(frozen=True)
class Mesh:
    """The triangles of a section. A wall has separate nodes on its two faces, so no water crosses it."""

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
        """The outward normal of each side, as long as the side."""
        along = np.diff(self.nodes[self.ends], axis=1)[:, 0]
        return np.column_stack([along[:, 1], -along[:, 0]])

    @cached_property
    def areas(self) -> Floats:
        return cross(self.normals[::3], self.normals[1::3]) / 2

    @cached_property
    def _centres(self) -> Any:
        return KDTree(self.nodes[self.triangles].mean(1), balanced_tree=False)

    def conductances(self, layers: list[Part]) -> Floats:
        """Return each side's saturated conductance within its own triangle: minus its entry in the stiffness matrix."""
        tensors = np.array([each.conductivity() for each in layers])[self.layer]
        normals = self.normals.reshape(-1, 3, 2)
        products = np.einsum("tki,tij,tkj->tk", np.roll(normals, 1, 1), tensors, np.roll(normals, -1, 1))
        return (-products / (4 * self.areas[:, None])).ravel()

    def locate(self, points: Floats) -> tuple[Ints, Floats]:
        """Each point's triangle and its weights on the corners, which are NaN outside the ground."""
        triangles, weights = self._among_nearest(points, 2)
        if (missed := np.isnan(weights[:, 0])).any():
            triangles[missed], weights[missed] = self._among_nearest(points[missed], 20)
        # Among thin triangles the nearest centres may all miss. The search then walks toward the point.
        walking = np.flatnonzero(np.isnan(weights[:, 0]))
        at = triangles[walking]
        for _ in range(_LONGEST_WALK if len(walking) else 0):
            own = self._weights(points[walking], at[:, None])[:, 0]
            arrived = own.min(1) > -1e-6
            triangles[walking[arrived]], weights[walking[arrived]] = at[arrived], own[arrived]
            twin = self.twin[3 * at + (own.argmin(1) + 1) % 3]
            walking, at = walking[~arrived & (twin >= 0)], twin[~arrived & (twin >= 0)] // 3
            if not len(walking):
                break
        return triangles, weights

    def _weights(self, points: Floats, near: Ints) -> Floats:
        offsets = self.nodes[self.triangles[near]] - points[:, None, None]
        return cross(np.roll(offsets, -1, 2), np.roll(offsets, -2, 2)) / (2 * self.areas[near, None])

    def _among_nearest(self, points: Floats, count: int) -> tuple[Ints, Floats]:
        near = self._centres.query(points, min(count, len(self.triangles)))[1].reshape(len(points), -1)
        weights = self._weights(points, near)
        best = np.arange(len(points)), weights.min(2).argmax(1)
        return near[best], np.where(weights[best].min(1, keepdims=True) > -1e-6, weights[best], np.nan)

    def sample(self, values: Floats, points: Floats) -> Floats:
        triangle, weights = self.locate(points)
        return (values[self.triangles[triangle]] * weights).sum(1)


def _ends(triangles: Ints) -> Ints:
    return np.column_stack([triangles.ravel(), np.roll(triangles, -1, 1).ravel()])


def mesh_of(section: Description) -> Mesh:
    layers = section.of("layer")
    area = sum(abs(each.area) for each in layers)
    origin = np.vstack([each.points for each in layers]).min(0)
    outline = outline_of(section.meshed, snapping(layers))
    vertices = outline.vertices - origin
    rings = {part: vertices[chain] for part, chain in zip(section.meshed, outline.chains, strict=True) if part.closed}
    lines, skin = Pieces(vertices, outline.segments, np.arange(len(outline.segments)), len(vertices)), vertices[:0]
    if section.storm:
        ground = ground_of(section)
        rows = rows_of(section, ground)
        spaces = _spaces(section, outline, vertices, rings, rows.spacing)
        lines, skin = with_skin(section, ground, lines, origin, spaces, rows)
    else:
        spaces = _spaces(section, outline, vertices, rings, float(np.sqrt(area / (section.unknowns or _UNKNOWNS))))
    lines = line_nodes(lines, spaces)
    nodes, pieces, parent = lines.nodes, lines.pairs, lines.parent
    found = []
    for space in spaces:
        own = pieces[np.isin(parent, space.segments)]
        inner, triangles, layer = _triangulate(section, rings, space, nodes, own, skin, origin)
        nodes = np.vstack([nodes, inner])
        found.append((triangles, layer))
    triangles, layer = map(np.concatenate, zip(*found, strict=True))
    if not len(triangles):
        raise InputError("In {section}, the structures leave no ground.", section=section.name)
    twin, piece = _joins(triangles, pieces)
    segment = np.where(piece < 0, -1, parent[piece])
    along = np.flatnonzero(segment >= 0)
    sides = {part: along[np.isin(segment[along], own)] for part, own in zip(section.meshed, outline.owned, strict=True)}
    for wall in section.of("wall", "structure"):
        twin[sides[wall]] = -1
    # Corners are one node only if water can pass from one to the other around it.
    joined = np.flatnonzero(twin >= 0)
    label = components(
        triangles.size, np.column_stack([joined, twin[joined] - twin[joined] % 3 + (twin[joined] + 1) % 3])
    )
    places = origin + nodes[triangles.ravel()[np.unique(label, return_index=True)[1]]]
    return Mesh(places.round(10), label.reshape(-1, 3).astype(np.int64), layer, twin, sides, _hollows(rings, origin))


def _spaces(
    section: Description, outline: Outline, vertices: Floats, rings: Mapping[Part, Floats], spacing: float
) -> list[Space]:
    middles = vertices[outline.segments].mean(1)
    layers = section.of("layer")
    owned = dict(zip(section.meshed, outline.owned, strict=True))
    stretches = np.array([each.conductivity(lambda k: np.sqrt(np.sqrt(np.prod(k)) / k)) for each in layers])
    order = np.argsort(middles[:, 0])
    corners = vertices[_corners(section, outline)]
    # Many corners are refined less, since each costs about a thousand nodes. In a storm the surface needs them more.
    refinement = float(np.clip(3000 / max(len(corners), 1), 2, 100))
    grading = (min(refinement, 8), 0.4) if section.storm else (refinement, 0.2)
    spaces = []
    for stretch in np.unique(stretches.round(9), axis=0):
        alike = np.flatnonzero((stretches.round(9) == stretch).all((1, 2))).tolist()
        lines = [part for i in alike for part in (owned[layers[i]], order[inside(rings[layers[i]], middles[order])])]
        spaces.append(Space(stretch, alike, np.unique(np.concatenate(lines)), spacing, corners, *grading))
    return spaces


def _triangulate(
    section: Description,
    rings: Mapping[Part, Floats],
    space: Space,
    nodes: Floats,
    pieces: Ints,
    skin: Floats,
    origin: Floats,
) -> tuple[Floats, Ints, Ints]:
    """The nodes to add after `nodes`, the triangles of the space's layers, and the layer of each."""
    used, local = np.unique(pieces, return_inverse=True)
    back = np.linalg.inv(space.stretch)
    points = nodes[used] @ space.stretch
    local = local.reshape(-1, 2)
    layers = section.of("layer")
    inner = inner_nodes(
        [rings[layers[i]] @ space.stretch for i in space.layers], points, local, space, skin @ space.stretch
    )
    frame = points.mean(0) + 2 * np.ptp(points, axis=0).max() * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
    points = np.vstack([points, inner, frame])
    triangles = Delaunay(points - frame.mean(0), qhull_options="Qbb Qc Qz Q12 Q5").simplices.astype(np.int64)
    points = points @ back
    twin, piece = _joins(triangles, local)
    if len(lost := np.setdiff1d(np.arange(len(local)), piece)):
        raise InputError(
            "{section} has details too fine to mesh near {point_text}.",
            section=section.name,
            point_text=point_text(origin + points[local[lost[0], 0]]),
        )
    layer = _classify(section, rings, space, points, triangles, np.where(piece < 0, twin, -1), origin)
    numbers = np.append(used, len(nodes) + np.arange(len(inner)))
    return inner @ back, numbers[triangles[layer >= 0]], layer[layer >= 0]


def _hollows(rings: Mapping[Part, Floats], origin: Floats) -> list[str]:
    from shapely.geometry import Polygon
    from shapely.ops import unary_union

    whole = unary_union([Polygon(ring).buffer(0) for ring in rings.values() if len(ring) > 3])
    holes = [Polygon(hole) for body in getattr(whole, "geoms", [whole]) for hole in body.interiors]
    holes = [hole for hole in holes if hole.area > 1e-9]
    text = "The layers enclose a hollow near {point}. Unless a head is on them, its sides are sealed."
    return [Message(text, point=point_text(origin + hole.centroid.coords[0])) for hole in holes[:3]]


def _corners(section: Description, outline: Outline) -> Ints:
    """The vertices where the gradient can be infinite."""
    found = []
    for part, chain in zip(section.meshed, outline.chains, strict=True):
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
    section: Description,
    rings: Mapping[Part, Floats],
    space: Space,
    nodes: Floats,
    triangles: Ints,
    twin: Ints,
    origin: Floats,
) -> Ints:
    """Return each triangle's layer, or -1 if that layer is not in this space.

    Only one triangle is tested in each region that the lines enclose.
    """
    joined = np.flatnonzero(twin >= 0)
    region = components(len(triangles), np.column_stack([joined, twin[joined]]) // 3)
    by_size = np.argsort(-abs(cross(*np.diff(nodes[triangles], axis=1).transpose(1, 0, 2))))
    largest = by_size[np.unique(region[by_size], return_index=True)[1]]
    largest = largest[np.argsort(nodes[triangles[largest], 0].mean(1))]
    centres = nodes[triangles[largest]].mean(1)
    owner = np.full(len(largest), -1)
    layers = section.of("layer")
    for index in space.layers:
        owner[inside(rings[layers[index]], centres)] = index
    low, high = (end(centres[owner >= 0, 0], initial=start) for end, start in ((np.min, np.inf), (np.max, -np.inf)))
    for index, layer in enumerate(layers):
        near = rings[layer][:, 0].min() <= high and rings[layer][:, 0].max() >= low
        if near and (both := inside(rings[layer], centres) & (owner >= 0) & (owner != index)).any():
            first, second = (layers[each].label for each in sorted((index, owner[both][0])))
            raise InputError(
                "In {section}, {first} and {second} overlap near {point_text}. Let them share their boundary.",
                section=section.name,
                first=first,
                second=second,
                point_text=point_text(origin + centres[both][0]),
            )
    for structure in (part for part in section.of("structure") if part.closed):
        owner[inside(rings[structure], centres)] = -1
    return owner[np.argsort(region[largest])][region]
