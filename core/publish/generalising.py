"""Ridding a map of its small patches, without ever moving ground to a milder class.

A small patch joins the mildest of its worse neighbours. One that has none grows into the milder ground around it.
"""

import numpy as np
from scipy import ndimage

from ..arrays import Array, Bools, Floats, Ints
from ..files.grid import Grid
from ..result.map_files import row_areas_m2

_SIDES = tuple(
    pair for here, there in ((np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1]))
    for pair in ((here, there), (there, here))
)  # fmt: skip


def generalised(
    ranks: Array, grid: Grid, min_area_m2: float, threat: Floats | None = None, shrink: float = 0, shunned: int = 0
) -> Array:
    """Return a map of ranks without its patches under `min_area_m2`.

    A higher rank is worse, and 0 is ground outside the layer, which stays so. Patches grow toward the higher `threat`.
    For `shrink`, see `small_patches`. A patch joins the rank `shunned` only if it has no other choice.
    """
    ranks, changed = ranks.copy(), bool(min_area_m2)
    present = [rank for rank in np.flatnonzero(np.bincount(ranks.ravel())).tolist() if rank]
    while changed:
        changed = False
        for index, rank in enumerate(present):
            labels, lacking_m2 = small_patches(ranks == rank, ranks > rank, grid, min_area_m2, shrink)
            target = np.zeros(len(lacking_m2), ranks.dtype)
            for worse in sorted(present[index + 1 :], key=lambda each: (each != shunned, -each)):
                target[_touching(labels, ranks == worse)] = worse
            cells = np.flatnonzero((lacking_m2 > 0)[labels])
            own = labels.take(cells)
            joins = target[own] > 0
            ranks.flat[cells[joins]] = target[own[joins]]
            grew = _grow(ranks, rank, labels, cells[~joins], lacking_m2, grid, threat)
            changed |= grew or bool(joins.any())
    return ranks


def small_patches(
    cells: Bools, encroaching: Bools, grid: Grid, min_area_m2: float, shrink: float
) -> tuple[Ints, Floats]:
    """Return the labels of the patches of `cells`, and the area by which each falls short of `min_area_m2`.

    Later smoothing may take `shrink` of a cell from a patch for each of its sides on the `encroaching` ground, so that
    much is deducted.
    """
    labels, count = ndimage.label(cells)
    area = patch_areas(labels, count, grid)
    if shrink:
        area -= shrink * row_areas_m2(grid).max() * np.bincount(_touching(labels, encroaching), minlength=count + 1)
    lacking = np.maximum(min_area_m2 * (1 - 1e-9) - area, 0)
    lacking[0] = 0
    return labels, lacking


def patch_areas(labels: Ints, count: int, grid: Grid, where: Array | None = None) -> Floats:
    """Return the area of each label from 0 to `count`, or only of its cells in `where`."""
    total, row_areas = np.zeros(count + 1), row_areas_m2(grid)
    for rows in grid.strips():
        areas = np.broadcast_to(row_areas[rows, None], labels[rows].shape) * (1 if where is None else where[rows])
        total += np.bincount(labels[rows].ravel(), areas.ravel(), count + 1)
    return total


def _touching(labels: Ints, other: Bools) -> Ints:
    """Return a patch's label once for each of its sides that borders the `other` ground."""
    return np.concatenate([labels[here][other[there] & (labels[here] > 0)] for here, there in _SIDES])


def _grow(
    ranks: Array, rank: int, labels: Ints, cells: Ints, lacking_m2: Floats, grid: Grid, threat: Floats | None
) -> bool:
    """Add to those cells' patches, in place, until each is large enough or meets another that is no milder."""
    wanted, grew = np.ceil(lacking_m2 / row_areas_m2(grid).max()).astype(np.int64), False
    while len(cells):
        rows, columns = np.divmod(cells, grid.width)
        inside = [rows > 0, rows < grid.height - 1, columns > 0, columns < grid.width - 1]
        steps = -grid.width, grid.width, -1, 1
        ring = np.concatenate([cells[ok] + step for ok, step in zip(inside, steps, strict=True)])
        owner = np.concatenate([labels.take(cells[ok]) for ok in inside])
        there = ranks.take(ring)
        wanted[owner[(there >= rank) & (labels.take(ring) != owner)]] = 0
        free = (there > 0) & (there < rank) & (wanted[owner] > 0)
        keys, sides = np.unique(owner[free].astype(np.int64) * grid.cells + ring[free], return_counts=True)
        owner, ring = np.divmod(keys, grid.cells)
        order = np.lexsort([-(ranks.take(ring).astype(float) if threat is None else threat.take(ring)), -sides, owner])
        owner, ring = owner[order], ring[order]
        offered = np.bincount(owner, minlength=len(wanted))
        taken = np.minimum(wanted, (offered + 2) // 3)
        chosen = np.arange(len(owner)) - np.searchsorted(owner, owner) < taken[owner]
        ranks.flat[ring[chosen]], labels.flat[ring[chosen]] = rank, owner[chosen]
        wanted = np.where(offered > 0, wanted - taken, 0)
        cells = np.union1d(cells, ring[chosen])
        cells, grew = cells[wanted[labels.take(cells)] > 0], grew or bool(chosen.any())
    return grew
