"""The probability of each of a tile's cells: from the response table, or from columns of its own.

For every water, overflow goes downhill by itself. The room that it fills in a cell says how far the cell has come from
its own state toward the flooded one.
"""

from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...files.grid import Window
from ...files.saving import whole_file
from ...scenario.ground import Cells
from ...solver.corners import Corners
from ...solver.reduction import reduce_cells
from ...solver.routing.hillside import Hillside
from ...solver.routing.overflow import arriving_mm, flooded_share, on_rock_mm
from ...solver.tiles import TileFiles
from ...solver.vertices import even_parts
from .sampling import ROOM, SPARE, Sampling, Summary
from .table import COLUMNS_AT_ONCE, ResponseTable

_VALUES_AT_ONCE = 4_000_000  # cells times waters
_STEEPEST_STEP = 0.15  # if the probability differs by more among a cell's corners, it is worked out for the cell


def sample_tile(sampling: Sampling, table: ResponseTable | None, files: TileFiles, window: Window, halt: Halt) -> None:
    """Write the `Summary` of the cells that can slip. A tile that an interrupted run finished is left as it is."""
    target = files.file("chance", window)
    chosen, cells = files.inputs(window).solvable(sampling.ground)
    if target.exists() or not len(chosen):
        return
    hillside = files.hillside(sampling.ground, window, chosen) if sampling.floods else None
    cells = reduce_cells(sampling.ground, cells)
    sums = _from_table(table, cells, hillside, halt) if table else _from_own_columns(sampling, cells, hillside, halt)
    with whole_file(target) as file:
        for values in sampling.summary(sums):
            np.save(file, values.astype(np.float32, copy=False))


def read_summary(files: TileFiles, window: Window) -> Summary:
    with files.file("chance", window).open("rb") as file:
        return Summary._make(np.load(file) for _ in Summary._fields)


def _from_own_columns(sampling: Sampling, cells: Cells, hillside: Hillside | None, halt: Halt) -> Floats:
    solved = hillside.soils(sampling.ground) if hillside else cells
    own = hillside.wanted_soils if hillside else np.arange(len(cells))
    sums: Any = 0
    for waters in even_parts(sampling.waters, max(COLUMNS_AT_ONCE // len(solved), 1)):
        responses = sampling.responses(solved, waters, halt.inner())
        shares = _flooded(sampling, hillside, responses[..., SPARE].T, responses[:, own, ROOM].T) if hillside else None
        for index, water in enumerate(waters):
            chances, flooding = sampling.chances(water, responses[index, own], cells.values["cos2"])
            if shares is not None:
                chances[:, : sampling.changing_rows] += shares[:, index, None] * flooding
            sums = sums + chances
        halt.share = waters.stop / sampling.waters
    return np.asarray(sums)


def _from_table(table: ResponseTable, cells: Cells, hillside: Hillside | None, halt: Halt) -> Floats:
    sampling, points = table.sampling, table.points
    sums: Any = 0
    steep = np.arange(len(cells))
    if points:
        corners, by_point = points.corners(cells, "numpy"), points.load("sums")
        at_corners = sampling.summary(by_point).probability.take(corners.places)
        steep = np.flatnonzero(np.ptp(at_corners, axis=0) > _STEEPEST_STEP)
        corners.weights[:, steep] = 0
        sums = corners.matrix(points.count) @ by_point
    steep_cells = cells.take(steep)
    steep_weights = table.weights(steep_cells)
    of_steep: Any = 0
    if hillside:
        weights = table.weights(hillside.soils(sampling.ground))
        own_weights = weights[hillside.wanted_soils]
    changing = np.s_[:, : sampling.changing_rows]
    for waters in even_parts(sampling.waters, max(_VALUES_AT_ONCE // len(hillside.cells if hillside else cells), 1)):
        if hillside:
            spare, room = np.transpose([table.responses(water)[:, [SPARE, ROOM]] for water in waters])
            shares = _flooded(sampling, hillside, weights @ spare, own_weights @ room)
            if points:
                flooding = np.concatenate([points.load(f"flooding-{water}") for water in waters])
                sums[changing] += _among_waters(corners, shares, points.count) @ flooding
        for index, water in enumerate(waters) if len(steep) else ():
            halt.check()
            chances, flooding = table.chances_between(water, steep_cells, steep_weights)
            if hillside:
                chances[changing] += shares[steep, index, None] * flooding
            of_steep = of_steep + chances
        halt.check()
        halt.share = waters.stop / sampling.waters
    if not points:
        return np.asarray(of_steep)
    sums[steep] = of_steep
    return np.asarray(sums)


def _flooded(sampling: Sampling, hillside: Hillside, spare_mm: Floats, room_mm: Floats) -> Floats:
    """By (cell, water). `spare_mm` is of all the hillside's soil, and `room_mm` of the wanted cells."""
    rock_mm = on_rock_mm(sampling.model.forcing, hillside)
    return flooded_share(arriving_mm(sampling.ground, hillside, spare_mm, rock_mm), room_mm)


def _among_waters(corners: Corners, shares: Floats, count: int) -> Any:
    """A sparse matrix by (cell, point of a water) of the corners' weights times the `shares`. There are `count` points
    for each water."""
    from scipy.sparse import csr_matrix

    cell, water = shares.nonzero()
    weights = np.ascontiguousarray(corners.weights.T).take(cell, axis=0) * shares[cell, water, None]
    places = np.ascontiguousarray(corners.places.T).take(cell, axis=0)
    places += (count * water[:, None]).astype(np.int32)
    starts = len(corners.places) * np.append(0, np.cumsum(np.count_nonzero(shares, axis=1)))
    return csr_matrix((weights.ravel(), places.ravel(), starts), (len(shares), count * shares.shape[1]))
