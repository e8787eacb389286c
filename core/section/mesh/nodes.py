"""Where the nodes of a section's mesh lie: evenly, but ever closer toward corners and tips.

Each soil is meshed in the space where it is isotropic. There, no node lies in the circle whose diameter is a piece of
a line. So the Delaunay triangles follow every line, and no two nodes are linked by a negative conductance, which the
search for a water table could not stand.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from .outline import inside

_GROWTH = 0.2  # of the spacing, with the distance from a corner
_MOST_LINE_NODES = 400_000


@dataclass(frozen=True)
class Space:
    """Of the layers with one anisotropy. `stretch` takes points there, and keeps areas. `segments` are the lines in
    and around those layers."""

    stretch: Floats
    layers: list[int]
    segments: Ints
    spacing: float
    corners: Floats

    @cached_property
    def _tree(self) -> Any:
        return KDTree(self.corners @ self.stretch)

    def size(self, points: Floats) -> Floats:
        """The spacing wanted there. Many corners are refined less, since each costs about a thousand nodes."""
        finest = self.spacing / np.clip(3000 / max(len(self.corners), 1), 2, 100)
        return np.minimum(
            self.spacing, finest + _GROWTH * self._tree.query(points, distance_upper_bound=self.spacing / _GROWTH)[0]
        )


def line_nodes(vertices: Floats, segments: Ints, spaces: list[Space]) -> tuple[Floats, Ints, Ints]:
    """The nodes, the pieces between them, and each piece's segment."""
    nodes = vertices
    pieces = segments
    parent = np.arange(len(segments))
    while len(nodes) < _MOST_LINE_NODES:
        share = np.zeros(len(pieces))
        for space in spaces:
            own = np.flatnonzero(np.isin(parent, space.segments, kind="table"))
            share[own] = np.where(share[own], share[own], _cuts(nodes, pieces[own], len(vertices), space))
        if not len(split := np.flatnonzero(share)):
            return nodes, pieces, parent
        a, b = nodes[pieces[split].T]
        new = len(nodes) + np.arange(len(split))
        nodes = np.vstack([nodes, a + share[split, None] * (b - a)])
        pieces = np.vstack([pieces, np.column_stack([new, pieces[split, 1]])])
        parent = np.append(parent, parent[split])
        pieces[split, 1] = new
    raise InputError("The section has a sliver too thin to mesh. Thicken it, or let its lines share their points.")


def _cuts(nodes: Floats, pieces: Ints, vertices: int, space: Space) -> Floats:
    """How far along each piece is to be cut, or 0."""
    a, b = nodes[pieces.T] @ space.stretch
    middle = (a + b) / 2
    length = np.hypot(*(b - a).T)
    tree = KDTree(nodes[np.unique(pieces)] @ space.stretch)
    crowded = (tree.query_ball_point(middle, 0.500001 * length, return_length=True) > 2) & (
        length > 1e-3 * space.spacing
    )
    # At a vertex all lines are cut at the same distances, or two at a sharp angle would crowd each other forever.
    at_vertex = pieces < vertices
    shell = 2 ** np.round(np.log2(length / 2)) / length
    share = np.where(at_vertex[:, 0] == at_vertex[:, 1], 0.5, np.where(at_vertex[:, 0], shell, 1 - shell))
    return share * (crowded | (length > 1.2 * space.size(middle)))


def inner_nodes(rings: list[Floats], nodes: Floats, pieces: Ints, space: Space) -> Floats:
    """The centres of a quadtree's cells, within the rings and clear of the lines. All are in that space."""
    size, spacing = space.size, space.spacing
    low = nodes.min(0)
    extent = np.ptp(nodes, axis=0).max()
    tree = KDTree(nodes)
    side = spacing * 2.0 ** max(np.ceil(np.log2(extent / spacing)), 0)
    centres, found = low[None] + side / 2, []
    while len(centres):
        centres = centres[np.argsort(centres[:, 0], kind="stable")]
        within, wanted = _within(rings, centres), size(centres)
        gap = tree.query(centres, distance_upper_bound=side + spacing)[0]
        fine = (side <= 1.3 * wanted) & (side < 1.01 * spacing)
        found.append(centres[fine & within & (gap > 0.55 * wanted)])
        side /= 2
        corners = side / 2 * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
        centres = (centres[~fine & (within | np.isfinite(gap)), None] + corners).reshape(-1, 2)
    points, (a, b) = np.vstack(found), nodes[pieces.T]
    near = KDTree(points).query_ball_point((a + b) / 2, 0.55 * np.hypot(*(b - a).T))
    return np.delete(points, [index for indices in near for index in indices], axis=0)


def _within(rings: list[Floats], points: Floats) -> Bools:
    found = np.zeros(len(points), bool)
    for ring in rings:
        span = slice(*np.searchsorted(points[:, 0], [ring[:, 0].min(), ring[:, 0].max()]))
        found[span] |= inside(ring, points[span])
    return found
