"""Where the nodes of a section's mesh lie: evenly, but ever closer toward corners and tips.

No node lies in the circle whose diameter is a piece of a line, so the Delaunay triangles follow every line.
"""

from collections.abc import Callable

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .outline import inside

Size = Callable[[Floats], Floats]
_GROWTH = 0.2  # of the spacing, with the distance from a corner
_MOST_LINE_NODES = 400_000


def graded(spacing: float, corners: Floats) -> Size:
    """Many corners are refined less, since each costs about a thousand nodes."""
    finest, tree = spacing / np.clip(3000 / max(len(corners), 1), 2, 100), KDTree(corners)
    return lambda points: np.minimum(
        spacing, finest + _GROWTH * tree.query(points, distance_upper_bound=spacing / _GROWTH)[0]
    )


def line_nodes(vertices: Floats, segments: Ints, size: Size) -> tuple[Floats, Ints, Ints]:
    """The nodes, the pieces between them, and each piece's segment."""
    nodes, pieces, parent = vertices, segments, np.arange(len(segments))
    for _ in range(100):
        a, b = nodes[pieces[:, 0]], nodes[pieces[:, 1]]
        middle, length = (a + b) / 2, np.hypot(*(b - a).T)
        crowded = KDTree(nodes).query_ball_point(middle, 0.500001 * length, return_length=True) > 2
        split = np.flatnonzero(crowded | (length > 1.2 * size(middle)))
        if not len(split):
            return nodes, pieces, parent
        if len(nodes) > _MOST_LINE_NODES:
            break
        # At a vertex all lines are cut at the same distances, or two at a sharp angle would crowd each other forever.
        at_vertex, shell = pieces[split] < len(vertices), 2 ** np.round(np.log2(length[split] / 2)) / length[split]
        share = np.where(at_vertex[:, 0] == at_vertex[:, 1], 0.5, np.where(at_vertex[:, 0], shell, 1 - shell))
        new = len(nodes) + np.arange(len(split))
        nodes = np.vstack([nodes, a[split] + share[:, None] * (b - a)[split]])
        pieces, parent = np.vstack([pieces, np.column_stack([new, pieces[split, 1]])]), np.append(parent, parent[split])
        pieces[split, 1] = new
    raise InputError("The section has a sliver too thin to mesh. Thicken it, or let its lines share their points.")


def inner_nodes(rings: list[Floats], nodes: Floats, pieces: Ints, size: Size, spacing: float) -> Floats:
    """The centres of a quadtree's cells, within the rings and clear of the lines."""
    low, extent, tree = nodes.min(0), np.ptp(nodes, axis=0).max(), KDTree(nodes)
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
