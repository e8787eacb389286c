"""The probability of failure of a tile's cells, from the response table or by solving each cell's own column.

Overflow is routed downhill separately for every draw of the hydraulic inputs (see `sampling`). The share of a cell's
storage that it fills says how far the cell has come from its state without run-on toward the flooded one.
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

_VALUES_AT_ONCE = 4_000_000  # cells times draws
_STEEPEST_STEP = 3  # times the allowed error: the most that the probability may differ among a cell's corners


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
    for draws in even_parts(sampling.draw_count, max(COLUMNS_AT_ONCE // len(solved), 1)):
        responses = sampling.responses(solved, draws, halt.inner())
        shares = _flooded(sampling, hillside, responses[..., SPARE].T, responses[:, own, ROOM].T) if hillside else None
        sums += _summed(sampling, cells, draws, responses[:, own], shares)
        halt.share = draws.stop / sampling.draw_count
    return sums


def _from_table(table: ResponseTable, cells: Cells, hillside: Hillside | None, halt: Halt) -> Floats:
    """Return the cells' sums of `Sampling.chances` over all draws, from the response table.

    Most cells are interpolated between the table's points. Where the probability changes fast, it is worked out from
    the cell's interpolated responses instead. Where their error estimate is too large, the cell is solved exactly.
    """
    sampling, points = table.sampling, None if table.only_for_overflow else table.points
    sums = np.zeros((len(cells), sampling.sum_rows), np.float32)
    steep = np.arange(len(cells))
    if points:
        corners, by_point = points.corners(cells, "numpy"), points.load("sums")
        at_points = sampling.summary(by_point)
        states = at_points.probability, sampling.summary(points.load("flooded")).probability
        steps = np.max([np.ptp(each.take(corners.places), axis=0) for each in states], axis=0)
        is_steep = steps > _STEEPEST_STEP * table.allowed_error
        steep = np.flatnonzero(is_steep | table.needs_exact_solve(at_points).take(corners.places).any(0))
        corners.weights[:, steep] = 0
        sums = corners.matrix(points.count) @ by_point
    if not table.only_for_overflow:
        sums[steep] = table.sums_between(cells.take(steep))
    is_exact = table.needs_exact_solve(sampling.summary(sums[steep]))
    steep, exact = steep[~is_exact], steep[is_exact]
    sums[exact] = 0
    if hillside:
        weights = table.weights(hillside.soils(sampling.ground))
        own_weights, steep_weights = weights[hillside.wanted_soils], table.weights(steep_cells := cells.take(steep))
    own_responses = (  # solved for as many draws at once as possible, since every pass costs time on NumPy
        responses
        for draws in even_parts(sampling.draw_count, max(COLUMNS_AT_ONCE // max(len(exact), 1), 1))
        for responses in sampling.responses(cells.take(exact), draws, halt.inner())
    )
    at_once = min(_VALUES_AT_ONCE // len(hillside.cells if hillside else cells), COLUMNS_AT_ONCE // max(len(exact), 1))
    for draws in even_parts(sampling.draw_count, max(at_once, 1)):
        halt.check()
        shares, changing = None, slice(sampling.changing_rows)
        if hillside:
            spare, room = np.transpose([table.responses(draw)[:, [SPARE, ROOM]] for draw in draws])
            shares = _flooded(sampling, hillside, weights @ spare, own_weights @ room)
            if points:
                flooding = np.concatenate([points.load(f"flooding-{draw}") for draw in draws])
                sums[:, changing] += _flooding_weights(corners, shares, points.count) @ flooding
            for share, draw in zip(shares[steep].T, draws, strict=True):
                if len(fed := np.flatnonzero(share)):
                    flooding = table.chances_between(draw, steep_cells.take(fed), steep_weights[fed])[1]
                    sums[steep[fed], changing] += share[fed, None] * flooding
        if len(exact):
            responses = np.array(list(islice(own_responses, len(draws))))
            its_shares = None if shares is None else shares[exact]
            sums[exact] += _summed(sampling, cells.take(exact), draws, responses, its_shares)
        halt.share = draws.stop / sampling.draw_count
    return sums


def _summed(sampling: Sampling, cells: Cells, draws: range, responses: Floats, shares: Floats | None) -> Floats:
    """Sum the chances of cells over some draws, given their responses and the `shares` by which they are flooded."""
    sums = np.zeros((len(cells), sampling.sum_rows), np.float32)
    for index, draw in enumerate(draws):
        chances, flooding = sampling.chances(draw, responses[index], cells)
        sums += chances
        if shares is not None:
            sums[:, : sampling.changing_rows] += shares[:, index, None] * flooding
    return sums


def _flooded(sampling: Sampling, hillside: Hillside, spare_mm: Floats, room_mm: Floats) -> Floats:
    """Return how far run-on floods each wanted cell, as a share, by (cell, draw).

    `spare_mm` covers all the hillside's soil, and `room_mm` only the wanted cells.
    """
    rock_mm = on_rock_mm(sampling.model.forcing, hillside)
    return flooded_share(arriving_mm(sampling.ground, hillside, spare_mm, rock_mm), room_mm)


def _flooding_weights(corners: Corners, shares: Floats, count: int) -> Any:
    """Return the corners' weights times the `shares`, as a sparse matrix by (cell, point of a draw).

    Each draw has `count` points.
    """
    from scipy.sparse import csr_matrix

    cell, draw = shares.nonzero()
    weights = np.ascontiguousarray(corners.weights.T).take(cell, axis=0) * shares[cell, draw, None]
    places = np.ascontiguousarray(corners.places.T).take(cell, axis=0)
    places += (count * draw[:, None]).astype(np.int32)
    starts = len(corners.places) * np.append(0, np.cumsum(np.count_nonzero(shares, axis=1)))
    return csr_matrix((weights.ravel(), places.ravel(), starts), (len(shares), count * shares.shape[1]))
