"""Where the nodes of a section's mesh lie: evenly, but ever closer toward corners and tips.

Each soil is meshed in the space where it is isotropic. There, no node lies in the circle whose diameter is a piece of
a line. So the Delaunay triangles follow every line, and no two nodes are linked by a negative conductance, which the
search for a water table could not stand.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from .outline import inside

_MOST_LINE_NODES = 400_000


@dataclass(frozen=True)
class Space:
    """The stretched plane in which the layers with one anisotropy are isotropic.

    `stretch` maps points into it, and keeps areas. `segments` are the lines in and around those layers.
    """

    stretch: Floats
    layers: list[int]
    segments: Ints
    spacing: float
    corners: Floats
    refinement: float  # how much finer the spacing is at a corner
    growth: float  # of the spacing, with the distance from a corner

    @cached_property
    def _tree(self) -> Any:
        return KDTree(self.corners @ self.stretch)

    def size(self, points: Floats) -> Floats:
        """Return the node spacing that is wanted at those points."""
        distance = self._tree.query(points, distance_upper_bound=self.spacing / self.growth)[0]
        return np.minimum(self.spacing, self.spacing / self.refinement + self.growth * distance)


@dataclass(frozen=True)
class Pieces:
    """The outline's segments, cut into pieces between pairs of nodes. The first nodes are the outline's vertices."""

    nodes: Floats
    pairs: Ints
    parent: Ints  # the segment
    vertices: int

    @property
    def lengths(self) -> Floats:
        return np.hypot(*np.diff(self.nodes[self.pairs], axis=1)[:, 0].T)

    def take(self, chosen: Bools) -> "Pieces":
        return replace(self, pairs=self.pairs[chosen], parent=self.parent[chosen])

    def cut(self, piece: Ints, share: Floats, apart: float) -> "Pieces":
        """Cut those pieces at those shares of their length, except within `apart` of another node on the piece."""
        order = np.lexsort((share, piece))
        piece, share = piece[order], share[order]
        gap = np.where(np.diff(piece, prepend=-1) == 0, np.diff(share, prepend=0), share)
        kept = np.minimum(gap, 1 - share) * self.lengths[piece] > apart
        piece, share = piece[kept], share[kept]
        a, b = self.nodes[self.pairs[piece].T]
        new = len(self.nodes) + np.arange(len(piece))
        first, last = np.diff(piece, prepend=-1) != 0, np.diff(piece, append=-1) != 0
        pairs = np.vstack([self.pairs, np.column_stack([new, np.where(last, self.pairs[piece, 1], new + 1)])])
        pairs[piece[first], 1] = new[first]
        nodes = np.vstack([self.nodes, a + share[:, None] * (b - a)])
        return Pieces(nodes, pairs, np.append(self.parent, self.parent[piece]), self.vertices)


def line_nodes(lines: Pieces, spaces: list[Space]) -> Pieces:
    """Cut the lines until each piece is short enough, and has no other node in the circle that it spans."""
    while len(lines.nodes) < _MOST_LINE_NODES:
        share = np.zeros(len(lines.pairs))
        for space in spaces:
            if len(own := np.flatnonzero(np.isin(lines.parent, space.segments, kind="table"))):
                cuts = _cuts(lines.nodes, lines.pairs[own], lines.vertices, space)
                share[own] = np.where(share[own], share[own], cuts)
        if not len(split := np.flatnonzero(share)):
            return lines
        lines = lines.cut(split, share[split], 0)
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


def inner_nodes(rings: list[Floats], nodes: Floats, pieces: Ints, space: Space, skin: Floats) -> Floats:
    """Return the nodes within the rings and clear of the lines: those of `skin`, and elsewhere a quadtree's centres.

    All coordinates are in the stretched space.
    """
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

    def clear(points: Floats, share: float) -> Floats:
        near = KDTree(points).query_ball_point((a + b) / 2, share * np.hypot(*(b - a).T))
        return np.delete(points, [index for indices in near for index in indices], axis=0)

    skin = skin[np.argsort(skin[:, 0])]
    skin = clear(skin[_within(rings, skin)], 0.500001)
    return np.vstack([skin, clear(points[KDTree(skin).query(points)[0] > 0.75 * size(points)], 0.55)])


def _within(rings: list[Floats], points: Floats) -> Bools:
    found = np.zeros(len(points), bool)
    for ring in rings:
        span = slice(*np.searchsorted(points[:, 0], [ring[:, 0].min(), ring[:, 0].max()]))
        found[span] |= inside(ring, points[span])
    return found
