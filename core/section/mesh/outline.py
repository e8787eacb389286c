"""A section's lines as one graph, in which they meet only at vertices."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix, csgraph
from scipy.spatial import KDTree

from ...arrays import Bools, Floats, Ints
from ..file.parts import Part


@dataclass(frozen=True)
class Outline:
    """The planar graph of a section's lines.

    `chains` has each part's vertices in order, and `owned` the indices of its segments in `segments`.
    """

    vertices: Floats
    segments: Ints
    chains: list[Ints]
    owned: list[Ints]


def snapping(layers: list[Part]) -> float:
    """The tolerance of `outline_of`: a centimetre, or less in a small or thin section."""
    extent = np.ptp(np.vstack([each.points for each in layers]), axis=0)
    return min(0.01, 1e-3 * float(extent.min()), 0.02 * sum(abs(each.area) for each in layers) / float(extent[0]))


def outline_of(parts: list[Part], tolerance: float) -> Outline:
    """Return the graph of the parts' lines.

    Points within `tolerance` of each other or of a line are joined to it, so rounded coordinates leave no gaps.
    """
    given = np.vstack([part.points for part in parts])
    ends = np.cumsum([len(part.points) for part in parts])
    starts = np.delete(np.arange(len(given)), ends - 1)
    points = np.vstack([given, _crossings(given[starts], given[starts + 1], tolerance)])
    first, which = np.unique(
        components(len(points), KDTree(points).query_pairs(tolerance, output_type="ndarray")),
        return_index=True,
        return_inverse=True,
    )[1:]
    vertices, chains = points[first], []
    for corners in np.split(which[: len(given)], ends[:-1]):
        between = (_on_the_way(vertices, a, b, tolerance) for a, b in pairwise(corners) if a != b)
        chains.append(np.concatenate([corners[:1], *between]))
    pairs = np.sort(np.vstack([np.column_stack([chain[:-1], chain[1:]]) for chain in chains]))
    segments, place = np.unique(pairs, axis=0, return_inverse=True)
    return Outline(
        vertices, segments, chains, np.split(place.ravel(), np.cumsum([len(chain) - 1 for chain in chains])[:-1])
    )


def components(count: int, pairs: Ints) -> Ints:
    """A label for each of `count` things, the same for those that the pairs link."""
    links = coo_matrix((np.ones(len(pairs), bool), tuple(pairs.T)), (count, count))
    return csgraph.connected_components(links, directed=False)[1]


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _crossings(starts: Floats, ends: Floats, tolerance: float) -> Floats:
    """Where two segments cross, unless they only run along each other."""
    found, along = [np.zeros((0, 2))], ends - starts
    lengths = np.maximum(np.hypot(*along.T), 1e-300)
    low = np.minimum(starts, ends)
    high = np.maximum(starts, ends)
    for i in range(len(starts)):
        near = np.flatnonzero((low[:i, 0] <= high[i, 0]) & (high[:i, 0] >= low[i, 0]))
        theirs = np.array([cross(along[i], each[near] - starts[i]) / lengths[i] for each in (starts, ends)])
        mine = np.array([cross(along[near], each[i] - starts[near]) / lengths[near] for each in (starts, ends)])
        hit = np.all([(sides.min(0) < 0) & (sides.max(0) > 0) for sides in (theirs, mine)], axis=0)
        hit &= np.maximum(abs(theirs).min(0), abs(mine).min(0)) > tolerance
        found.append(starts[i] + along[i] * (mine[0, hit] / (mine[0, hit] - mine[1, hit]))[:, None])
    return np.vstack(found)


def _on_the_way(vertices: Floats, first: int, last: int, tolerance: float) -> Ints:
    """The vertices along a segment, after its first."""
    along, offsets = vertices[last] - vertices[first], vertices - vertices[first]
    share = offsets @ along / (along @ along)
    near = np.flatnonzero((abs(cross(along, offsets)) <= tolerance * np.hypot(*along)) & (share > 0) & (share < 1))
    near = near[near != last]
    return np.append(near[np.argsort(share[near])], last)


def inside(ring: Floats, points: Floats) -> Bools:
    """Return which points lie in a closed ring, by the even-odd rule. `points` must be sorted by x."""
    found = np.zeros(len(points), bool)
    places = np.searchsorted(points[:, 0], ring[:, 0])
    for a, b, first, last in zip(ring, ring[1:], places, places[1:], strict=False):
        if first != last:
            span = slice(min(first, last), max(first, last))
            found[span] ^= points[span, 1] < a[1] + (points[span, 0] - a[0]) * (b[1] - a[1]) / (b[0] - a[0])
    return found
