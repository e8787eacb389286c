"""The lines of a flow net."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints
from ..mesh.mesh import Mesh
from .flow import SteadyFlow


@dataclass(frozen=True)
class Line:
    """A flow line, an equipotential or the water table.

    `value` is the head in m, or the flow in m³/s per metre between the line and the net's edge.
    """

    kind: str
    value: float
    points: Floats


def stream_function(mesh: Mesh, flow: SteadyFlow) -> tuple[Floats, Bools]:
    """Return the stream function at each node, and the triangles where it is valid: around a drain it jumps along a
    cut.

    The flow between two nodes is the function's step across their side, so it follows from the solver's own flows.
    """
    count = len(mesh.triangles)
    joined = np.flatnonzero(mesh.twin >= 0)
    step = flow.along[mesh.twin[joined]] - flow.along[joined]
    links = sparse.csr_matrix((np.arange(len(joined)) + 1, (joined // 3, mesh.twin[joined] // 3)), (count, count))
    parent = np.arange(count)
    body = csgraph.connected_components(links)[1]
    for root in np.unique(body, return_index=True)[1]:
        order, before = csgraph.breadth_first_order(links, root)
        parent[order[1:]] = before[order[1:]]
    centre = np.append(0, step)[np.asarray(links[parent, np.arange(count)]).ravel()]
    while (parent != parent[parent]).any():  # sums along the tree, by doubling
        centre, parent = centre + centre[parent], parent[parent]
    middle = np.repeat(centre, 3) - flow.along
    corners = middle.reshape(-1, 3) + np.roll(middle.reshape(-1, 3), 1, 1) - np.roll(middle.reshape(-1, 3), -1, 1)
    values = _means(mesh.triangles.ravel(), corners.ravel(), len(mesh.nodes))
    outer = np.flatnonzero(mesh.twin < 0)
    ends = mesh.ends[outer].ravel()
    closeness = np.repeat(1 / np.hypot(*mesh.normals[outer].T), 2)
    on_edge = _means(ends, closeness * np.repeat(middle[outer], 2), len(values)) / _means(ends, closeness, len(values))
    values = np.where(np.isnan(on_edge), values, on_edge)
    jumps = joined[abs(middle[joined] - middle[mesh.twin[joined]]) > 1e-5 * abs(flow.inflow).sum()]
    return values - middle.min(), np.asarray(~np.isin(mesh.triangles, mesh.ends[jumps]).any(1))


def _means(index: Ints, values: Floats, count: int) -> Floats:
    with np.errstate(invalid="ignore"):
        return np.bincount(index, values, count) / np.bincount(index, minlength=count)


def table_level(mesh: Mesh, flow: SteadyFlow) -> Floats:
    """Pressure head, continued below zero just above the water table, so that the table lies between the nodes."""
    z = mesh.nodes[:, 1]
    pairs = np.vstack([mesh.ends, mesh.ends[:, ::-1]])
    dry, wet = pairs[~flow.wet[pairs[:, 0]] & flow.wet[pairs[:, 1]]].T
    reach = _means(dry, np.hypot(*(mesh.nodes[dry] - mesh.nodes[wet]).T), len(z))
    above = np.minimum(_means(dry, flow.head[wet], len(z)) - z, -0.05 * reach)
    return np.where(flow.wet, np.maximum(flow.head - z, 1e-9), np.nan_to_num(above, nan=-1))


def contours(
    mesh: Mesh, values: Floats, levels: Floats, kind: str, chosen: Bools, level_of_table: Floats | None = None
) -> list[Line]:
    """Return the contours of `values` in the chosen triangles; with `level_of_table`, only below the water table."""
    from shapely.ops import linemerge

    found = list[Line]()
    ends = np.sort(mesh.ends).reshape(-1, 3, 2)[chosen]
    at_ends = values[ends]
    for level in levels:
        crossed = (at_ends[..., 0] >= level) != (at_ends[..., 1] >= level)
        (a, b), (low, high) = ends[crossed].T, at_ends[crossed].T
        share = (level - low) / (high - low)
        pieces = (mesh.nodes[a] + share[:, None] * (mesh.nodes[b] - mesh.nodes[a])).reshape(-1, 2, 2)
        kept = (pieces[:, 0] != pieces[:, 1]).any(1)
        if level_of_table is not None:
            kept &= (level_of_table[a] * (1 - share) + level_of_table[b] * share).reshape(-1, 2).mean(1) > 0
        merged: Any = linemerge(pieces[kept].tolist()) if kept.any() else None
        found += [
            Line(kind, float(level), np.array(each.coords))
            for each in getattr(merged, "geoms", ([merged] if merged is not None else []))
        ]
    return found
