"""The compiled twin of `stability.least_resistance`."""

from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..compiled.inline import inline
from ..compiled.kernel import Kernel
from ..compiled.lanes import WIDTH, Block, block, broadcast, eight_from, least, load_lane, rows_from, where, work_rows
from . import stability as s
from .tables_numba import look_up, table_row

for _function in (s.unit_weight, s.resistance, s.weaker, s.share_above):
    inline(_function)

# The work block: the case, the answer, the two planes, the nodes, and then the soil of one node or of each.
_WEAKEST, _SLIP, _PLANES = range(s.CASE_ROWS, s.CASE_ROWS + 3)
_X, _ROW, _DEPTH, _TOP, _VOLUME, _STRIDE = range(6)
_NODE_ABOVE, _SHARE, _PLANE_SOIL = range(_ROW + 1, _ROW + 4)  # a plane has these after its _X and _ROW
_PLANE_STRIDE = _PLANE_SOIL + s.SOIL_FIELDS
_FIRST = _PLANES + 2 * _PLANE_STRIDE


def least_resistance(tables: Floats, states: Floats, cases: s.Cases) -> tuple[Floats, Floats]:
    mesh = cases.mesh
    if mesh.size < 8:  # the kernel reads so many nodes at a time
        return s.least_resistance(tables, states, cases)
    result = np.empty((2, states.shape[1], len(cases.owner)), np.float32)
    work = work_rows(_FIRST + (_STRIDE + s.SOIL_FIELDS) * mesh.size)
    geometry, starts = np.array([mesh.depth, mesh.top, mesh.volume]), np.zeros((1, WIDTH), np.uint32)
    given = (np.ascontiguousarray(each) for each in (states, cases.owner, cases.rows, cases.soil, *cases.planes()))
    _scan(tables, geometry, *given, work, starts, result)
    return result[0], result[1]


@inline
def _node(w: Block, i: int) -> Block:
    return rows_from(w, _FIRST + i * _STRIDE)


@inline
def _load_wetness(w: Block, states: Floats, starts: Block, stop: int) -> None:
    """Load every node's wetness at one stop. `starts` are where the lanes' columns begin in `states`."""
    size = states.shape[2]
    for first in range(0, size, 8):
        first = min(first, size - 8)
        eight = eight_from(states, starts, stop * size + first)
        for i in range(8):
            _node(w, first + i)[_X] = eight[i]


@inline
def _weakest(tables: Floats, w: Block, size: int, soil_stride: int) -> None:
    soils = rows_from(w, _FIRST + size * _STRIDE)
    shallowest, tip = rows_from(w, _PLANES), rows_from(w, _PLANES + _PLANE_STRIDE)
    for i in range(size):
        node = _node(w, i)
        node[_ROW] = table_row(soils[i * soil_stride + s.TABLE], node[_X])
    weakest, slip = broadcast(s.NO_SLIP), broadcast(0.0)
    above = over_shallowest = over_tip = w[s.SURCHARGE]
    for i in range(size):
        node, soil = _node(w, i), rows_from(soils, i * soil_stride)
        depth, top, volume = node[_DEPTH], node[_TOP], node[_VOLUME]
        se, _, pressure, _, _, _ = look_up(tables, rows_from(node, _ROW), node[_X])
        gamma = s.unit_weight(soil, se)
        found = s.resistance(w, soil, depth, above + gamma * (depth - top), se, pressure)
        weakest, slip = s.weaker(found, depth, weakest, slip)
        above = above + gamma * volume
        over_shallowest = over_shallowest + gamma * s.share_above(w[s.SHALLOWEST], top, volume)
        over_tip = over_tip + gamma * s.share_above(w[s.ROOT_TIP], top, volume)
    for number in range(2):
        plane, depth = tip if number else shallowest, w[s.SHALLOWEST + number]
        soil = rows_from(plane, _PLANE_SOIL)
        plane[_ROW] = table_row(soil[s.TABLE], plane[_X])
        se, _, pressure, _, _, _ = look_up(tables, rows_from(plane, _ROW), plane[_X])
        found = s.resistance(w, soil, depth, over_tip if number else over_shallowest, se, pressure)
        slip = where(found < 0.99999 * weakest, depth, slip)
        weakest = least(found, weakest)
    w[_WEAKEST], w[_SLIP] = weakest, slip


@inline
def _wetness_on(plane: Block, w: Block, size: int) -> None:
    """Interpolate a plane's wetness between the node above it and the next."""
    upper = lower = broadcast(0.0)
    for i in range(size - 1):
        above = plane[_NODE_ABOVE] >= i
        upper, lower = where(above, _node(w, i)[_X], upper), where(above, _node(w, i + 1)[_X], lower)
    plane[_X] = upper + plane[_SHARE] * (lower - upper)


@Kernel
def _scan(
    tables: Floats, geometry: Floats, states: Floats, owner: Ints, cases: Floats, soils: Floats, nodes: Ints,
    shares: Floats, work: Floats, starts: Any, result: Floats,
) -> None:  # fmt: skip
    w, size = block(work), geometry.shape[1]
    first_soil = _FIRST + size * _STRIDE
    soil_stride = s.SOIL_FIELDS if soils.shape[1] > 1 else 0
    for start in range(0, len(owner), WIDTH):
        used = min(WIDTH, len(owner) - start)
        for lane in range(used):
            case = start + lane
            starts[0, lane] = owner[case] * states.shape[1] * size
            for row in range(s.CASE_ROWS):
                work[row, lane] = cases[row, case]
            if start == 0 or geometry.shape[2] > 1:
                load_lane(work, lane, _FIRST + _DEPTH, _STRIDE, geometry, case)
            load_lane(work, lane, first_soil, s.SOIL_FIELDS, soils, case)
            for number in range(2):
                plane, node = _PLANES + number * _PLANE_STRIDE, nodes[number, case]
                work[plane + _NODE_ABOVE, lane], work[plane + _SHARE, lane] = node, shares[number, case]
                for field in range(s.SOIL_FIELDS):
                    work[plane + _PLANE_SOIL + field, lane] = work[first_soil + soil_stride * node + field, lane]
        for stop in range(states.shape[1]):
            _load_wetness(w, states, block(starts), stop)
            for number in range(2):
                _wetness_on(rows_from(w, _PLANES + number * _PLANE_STRIDE), w, size)
            _weakest(tables, w, size, soil_stride)
            for lane in range(used):
                result[0, stop, start + lane] = work[_WEAKEST, lane]
                result[1, stop, start + lane] = work[_SLIP, lane]
