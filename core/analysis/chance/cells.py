"""The probability of each of a tile's cells: from the response table, or from columns of its own.

For every water, overflow goes downhill by itself. The room that it fills in a cell says how far the cell has come from
its own state toward the flooded one.
"""

from itertools import islice
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...files.grid import Window
from ...files.saving import whole_file
from ...scenario.ground import Cells
from ...solver.reduction import reduce_cells
from ...solver.routing.hillside import Hillside
from ...solver.routing.overflow import arriving_mm, flooded_share, on_rock_mm
from ...solver.shared.corners import Corners
from ...solver.shared.vertices import even_parts
from ...solver.tiles import TileFiles
from .sampling import ROOM, SPARE, Sampling, Summary
from .table import COLUMNS_AT_ONCE, ResponseTable

_VALUES_AT_ONCE = 4_000_000  # cells times waters
_STEEPEST_STEP = 3  # times the error that is allowed: by so much the probability may differ among a cell's corners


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
    sums = np.zeros((len(cells), sampling.sum_rows), np.float32)
    for waters in even_parts(sampling.waters, max(COLUMNS_AT_ONCE // len(solved), 1)):
        responses = sampling.responses(solved, waters, halt.inner())
        shares = _flooded(sampling, hillside, responses[..., SPARE].T, responses[:, own, ROOM].T) if hillside else None
        sums += _summed(sampling, cells, waters, responses[:, own], shares)
        halt.share = waters.stop / sampling.waters
    return sums


def _from_table(table: ResponseTable, cells: Cells, hillside: Hillside | None, halt: Halt) -> Floats:
    """Most cells lie between the table's points. Where the probability changes fast, a cell's is worked out from its
    responses between the columns; and where those are in doubt, it is solved itself."""
    sampling, points = table.sampling, None if table.only_for_overflow else table.points
    sums = np.zeros((len(cells), sampling.sum_rows), np.float32)
    steep = np.arange(len(cells))
    if points:
        corners, by_point = points.corners(cells, "numpy"), points.load("sums")
        at_points = sampling.summary(by_point)
        states = at_points.probability, sampling.summary(points.load("flooded")).probability
        steps = np.max([np.ptp(each.take(corners.places), axis=0) for each in states], axis=0)
        is_steep = steps > _STEEPEST_STEP * table.allowed_error
        steep = np.flatnonzero(is_steep | table.is_doubted(at_points).take(corners.places).any(0))
        corners.weights[:, steep] = 0
        sums = corners.matrix(points.count) @ by_point
    if not table.only_for_overflow:
        sums[steep] = table.sums_between(cells.take(steep))
    is_doubted = table.is_doubted(sampling.summary(sums[steep]))
    steep, doubted = steep[~is_doubted], steep[is_doubted]
    sums[doubted] = 0
    if hillside:
        weights = table.weights(hillside.soils(sampling.ground))
        own_weights, steep_weights = weights[hillside.wanted_soils], table.weights(steep_cells := cells.take(steep))
    own_responses = (  # for as many waters at once as can be, since NumPy pays for every pass
        responses
        for waters in even_parts(sampling.waters, max(COLUMNS_AT_ONCE // max(len(doubted), 1), 1))
        for responses in sampling.responses(cells.take(doubted), waters, halt.inner())
    )
    at_once = min(
        _VALUES_AT_ONCE // len(hillside.cells if hillside else cells), COLUMNS_AT_ONCE // max(len(doubted), 1)
    )
    for waters in even_parts(sampling.waters, max(at_once, 1)):
        halt.check()
        shares, changing = None, slice(sampling.changing_rows)
        if hillside:
            spare, room = np.transpose([table.responses(water)[:, [SPARE, ROOM]] for water in waters])
            shares = _flooded(sampling, hillside, weights @ spare, own_weights @ room)
            if points:
                flooding = np.concatenate([points.load(f"flooding-{water}") for water in waters])
                sums[:, changing] += _among_waters(corners, shares, points.count) @ flooding
            for share, water in zip(shares[steep].T, waters, strict=True):
                if len(fed := np.flatnonzero(share)):
                    flooding = table.chances_between(water, steep_cells.take(fed), steep_weights[fed])[1]
                    sums[steep[fed], changing] += share[fed, None] * flooding
        if len(doubted):
            responses = np.array(list(islice(own_responses, len(waters))))
            its_shares = None if shares is None else shares[doubted]
            sums[doubted] += _summed(sampling, cells.take(doubted), waters, responses, its_shares)
        halt.share = waters.stop / sampling.waters
    return sums


def _summed(sampling: Sampling, cells: Cells, waters: range, responses: Floats, shares: Floats | None) -> Floats:
    """The chances of cells that have those responses, and are flooded by those `shares`."""
    sums = np.zeros((len(cells), sampling.sum_rows), np.float32)
    for index, water in enumerate(waters):
        chances, flooding = sampling.chances(water, responses[index], cells)
        sums += chances
        if shares is not None:
            sums[:, : sampling.changing_rows] += shares[:, index, None] * flooding
    return sums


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
