"""Filling a DEM's pits, in array operations.

Cells are grouped into basins by descent. Each basin must fill at least to its lowest pass, and is merged with
the basin beyond it; that repeats until all have joined the outside. This is Boruvka's algorithm, so it takes
about log2(pits) rounds, and it gives exactly the levels of a priority flood.
"""

from collections.abc import Iterator

import numpy as np

from ..arrays import Array, Floats, Ints

NEIGHBOURS = ((-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1))
STRIP_CELLS = 1 << 16  # temporaries of this size stay in the processor's cache


def strips(surface: Array) -> Iterator[slice]:
    """Runs of the inner rows of an array with a rim."""
    height = len(surface)
    step = max(1, STRIP_CELLS // surface.shape[1])
    return (slice(row, min(row + step, height - 1)) for row in range(1, height - 1, step))


def beside(surface: Array, rows: slice, down: int = 0, across: int = 0) -> Array:
    """A view of the inner cells of those rows, or of one of their neighbours."""
    return surface[rows.start + down : rows.stop + down, 1 + across : surface.shape[1] - 1 + across]


def index_type(surface: Array) -> type:
    return np.int32 if surface.size < 2**31 else np.int64


def fill(surface: Floats) -> None:
    """Raise every pit to its spill level, in place. The outside, which includes a rim of one cell, is -inf."""
    basin, count = _basins(surface)
    first, second, height = _passes(surface, basin, count)
    level = np.full(count, -np.inf, np.float32)
    group = np.arange(count)
    while len(height):
        lowest = np.full(count, len(height))
        rank = np.arange(len(height))
        for ends in (first, second):
            np.minimum.at(lowest, ends, rank)
        rising = np.flatnonzero(lowest[1:] < len(height)) + 1
        passes = lowest[rising]
        spill = np.full(count, -np.inf, np.float32)
        parent = np.arange(count)
        spill[rising], parent[rising] = height[passes], first[passes] + second[passes] - rising
        mutual = rising[(parent[parent[rising]] == rising) & (rising < parent[rising])]
        parent[mutual] = mutual
        _find_roots(parent)
        level, group = np.maximum(level, spill[group]), parent[group]
        first, second = parent[first], parent[second]
        apart = first != second
        first, second, height = first[apart], second[apart], height[apart]
    for rows in strips(surface):
        np.maximum(surface[rows], level[basin[rows]], out=surface[rows])


def _find_roots(parent: Ints) -> None:
    """Point each entry at the root of its tree, in place."""
    parts = [parent[start : start + STRIP_CELLS] for start in range(0, len(parent), STRIP_CELLS)]
    while parts:
        parts = [part for part in parts if _climbs(parent, part)]


def _climbs(parent: Ints, part: Ints) -> bool:
    """Point some entries at their parents' parents, and say whether any has moved."""
    above = parent.take(part)
    moved, part[:] = not np.array_equal(above, part), above
    return moved


def _basins(surface: Floats) -> tuple[Ints, int]:
    """Number the basins; 0 drains to the outside. Level ground points to earlier cells, so flats stay few."""
    parent: Ints = np.zeros(surface.shape, index_type(surface))
    width, roots = surface.shape[1], [np.zeros(1, np.int64)]
    for rows in strips(surface):
        own = np.arange(rows.start, rows.stop, dtype=np.int64)[:, None] * width + np.arange(1, width - 1)
        lowest = beside(surface, rows).copy()
        step = np.zeros(own.shape, np.int32)
        for down, across in NEIGHBOURS[::-1]:
            neighbour = beside(surface, rows, down, across)
            offset = down * width + across
            step += (neighbour <= lowest if offset < 0 else neighbour < lowest) * (offset - step)
            np.minimum(lowest, neighbour, out=lowest)
        inland = lowest > -np.inf
        beside(parent, rows)[:] = (own + step) * inland
        roots.append(own[inland & (step == 0)])
    flat, pits = parent.ravel(), np.concatenate(roots)
    _find_roots(flat)
    number = np.zeros_like(flat)
    number[pits] = np.arange(len(pits))
    for rows in strips(surface):
        parent[rows] = number.take(parent[rows])
    return parent, len(pits)


def _passes(surface: Floats, basin: Ints, count: int) -> tuple[Ints, Ints, Floats]:
    """Pairs of touching basins with the height of a pass between them, lowest first."""
    found = []
    for rows in strips(surface):
        pairs, heights = [], []
        for step in NEIGHBOURS[4:]:
            here, there = beside(basin, rows), beside(basin, rows, *step)
            border = np.nonzero(here != there)
            here, there = here[border].astype(np.int64), there[border]
            pairs.append(np.minimum(here, there) * count + np.maximum(here, there))
            heights.append(np.maximum(beside(surface, rows)[border], beside(surface, rows, *step)[border]))
        pair, height = np.concatenate(pairs), np.concatenate(heights)
        order = np.argsort(pair)
        starts = np.flatnonzero(np.diff(pair[order], prepend=-1))
        found.append((pair[order[starts]], np.minimum.reduceat(height[order], starts)))
    pair, height = (np.concatenate(part) for part in zip(*found, strict=True))
    order = np.argsort(height)
    return pair[order] // count, pair[order] % count, height[order]
