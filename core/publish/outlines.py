"""The outlines of labelled patches, traced strip by strip, so that only the unfinished ones are in memory.

An outline is known by its corners. Sorted along the rows of the grid, a patch's corners pair up into its level edges,
and sorted along the columns into its upright ones. GDAL's own tracing holds every polygon until the last is done.
"""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any

import numpy as np
import shapely.geometry
from scipy.sparse import csgraph, csr_matrix

from ..arrays import Floats, Ints
from ..files.grid import Grid
from .smoothing import Smoothing

MOST_POLYGONS = 10_000  # at a time
# The rows that describe a corner. Its two edges lead south or north, and east or west. The outline leaves it along the
# level edge or along the upright one.
_LABEL, _ROW, _COLUMN, _SOUTH, _EAST, _LEAVES_LEVEL = range(6)


def outlines(labels: Ints, grid: Grid, smoothing: Smoothing | None = None) -> Iterator[tuple[Ints, list[Any]]]:
    """Yield batches of labels with their shapely polygons. The cells of each label above 0 must join by their sides."""
    waiting = np.zeros((6, 0), np.int32)
    for rows in grid.strips():
        last = rows.stop == grid.height
        rim = ((int(rows.start == 0), int(last)), (1, 1))
        cells = np.pad(labels[max(rows.start - 1, 0) : rows.stop], rim)
        corners = np.hstack([waiting, *_corners(cells, rows.start)])
        goes_on = np.isin(corners[_LABEL], cells[-1])
        waiting = corners[:, goes_on]
        if not goes_on.all():
            yield from _polygons(corners[:, ~goes_on], grid, smoothing)


def _corners(cells: Ints, top: int) -> Iterator[Ints]:
    """Yield the corners of the patches in a strip, as the rows from _LABEL to _LEAVES_LEVEL.

    Two cells of a patch that touch only at a corner count as joined there, so no ring touches itself.
    """
    halves = (slice(None, -1), slice(1, None))
    for south, east in product((0, 1), repeat=2):
        own, beside, above, across = (
            cells[halves[south ^ down], halves[east ^ right]] for down, right in product((0, 1), repeat=2)
        )
        convex = (own != beside) & (own != above) & (own != across)
        concave = (beside == above) & (own != beside)
        for found, label, inward in ((convex, own, 0), (concave, beside, 1)):
            rows, columns = np.nonzero(found & (label > 0))
            facts = label[rows, columns], rows + top, columns, south, east, south ^ east ^ inward
            yield np.array(np.broadcast_arrays(*facts), np.int32)


def _polygons(corners: Ints, grid: Grid, smoothing: Smoothing | None) -> Iterator[tuple[Ints, list[Any]]]:
    corners = corners[:, np.lexsort(corners[[_EAST, _COLUMN, _ROW, _LABEL]])]
    places = np.arange(corners.shape[1])
    by_column, upright = np.lexsort(corners[[_SOUTH, _ROW, _COLUMN, _LABEL]]), np.empty_like(places)
    upright[by_column] = by_column[places ^ 1]
    following = np.where(corners[_LEAVES_LEVEL], places ^ 1, upright)
    order, starts = _cycles(following)
    # A patch's first corner is its top left one, so its first ring is the outer one.
    labels, first_rings = np.unique(corners[_LABEL, order[starts]], return_index=True)
    cells = corners[[_ROW, _COLUMN]][:, order]
    if smoothing:
        cells, firsts = _cell_by_cell(cells, corners[[_ROW, _COLUMN]][:, following[order]])
        starts = firsts[starts]
    points = np.column_stack(grid.to_map(*(smoothing.moved(*cells) if smoothing else cells)))
    starts, first_rings = np.append(starts, len(points)), np.append(first_rings, len(starts))
    for first in range(0, len(labels), MOST_POLYGONS):
        polygons = first_rings[first : first + MOST_POLYGONS + 1]
        rings = starts[polygons[0] : polygons[-1] + 1]
        shapes = _shapes(points[rings[0] : rings[-1]], rings - rings[0], polygons - polygons[0])
        yield labels[first : first + MOST_POLYGONS], shapes


def _cell_by_cell(begins: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """Return every cell's corner along some edges, by (axis, corner), and the index at which each edge begins."""
    lengths = abs(ends - begins).sum(0)
    firsts = np.cumsum(lengths) - lengths
    edge = np.repeat(np.arange(len(lengths)), lengths)
    return begins[:, edge] + np.sign(ends - begins)[:, edge] * (np.arange(len(edge)) - firsts[edge]), firsts


def _cycles(following: Ints) -> tuple[Ints, Ints]:
    """Return a permutation's members, cycle by cycle and each from its least member, and where the cycles start."""

    def graph(targets: Ints) -> Any:
        return csr_matrix((np.ones(size), targets, np.arange(size + 1)), (size, size))

    size = len(following)
    cycle = csgraph.connected_components(graph(following), connection="strong")[1]
    heads = np.sort(np.unique(cycle, return_index=True)[1])
    chained = np.arange(size)
    chained[heads] = np.roll(heads, -1)  # each cycle leads on to the next, so one walk passes through all
    order = csgraph.breadth_first_order(graph(chained[following]), 0, return_predecessors=False)
    return order, np.flatnonzero(np.isin(order, heads))


def _shapes(points: Floats, ring_starts: Ints, polygon_starts: Ints) -> list[Any]:
    def owners(starts: Ints) -> Ints:
        return np.repeat(np.arange(len(starts) - 1), np.diff(starts))

    if hasattr(shapely, "linearrings"):  # from shapely 2
        rings = shapely.linearrings(points, indices=owners(ring_starts))
        return list(shapely.polygons(rings, indices=owners(polygon_starts)))
    rings = np.split(points, ring_starts[1:-1])
    return [shapely.geometry.Polygon(rings[first], rings[first + 1 : end]) for first, end in pairwise(polygon_starts)]
