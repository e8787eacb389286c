"""The compiled twin of `stability.least_resistance`."""

from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import inline, kernel
from . import stability as s
from .lanes import WIDTH, block, look_up, spread
from .mesh import Mesh
from .scheme import least, where

for _function in (s.resistance, s.weaker, s.share_above):
    inline(_function)

_TABLE, _WEAKEST, _SLIP, _PLANE_X, _, _X = range(s.CASE_ROWS, s.CASE_ROWS + 6)


def least_resistance(
    tables: Floats, first_row: Ints, mesh: Mesh, states: Floats, owner: Ints, cases: Floats
) -> tuple[Floats, Floats]:
    result = np.empty((2, states.shape[1], len(owner)), np.float32)
    work = np.zeros((_X + mesh.size, WIDTH), np.float32)
    planes = s.locate(mesh, cases[s.SHALLOWEST : s.ROOT_TIP + 1])
    _scan(tables, first_row, (mesh.depth, mesh.top, mesh.volume), states, owner, cases, planes, work, result)
    return result[0], result[1]


@kernel
def _scan(
    tables: Floats, first_row: Ints, geometry: Any, states: Floats, owner: Ints, cases: Floats, planes: Any,
    work: Floats, result: Floats,
) -> None:  # fmt: skip
    w = block(work)
    depths, tops, volumes = geometry
    nodes, shares = planes
    for start in range(0, len(owner), WIDTH):
        used = min(WIDTH, len(owner) - start)
        for lane in range(used):
            for row in range(s.CASE_ROWS):
                work[row, lane] = cases[row, start + lane]
            work[_TABLE, lane] = first_row[owner[start + lane]]
        for stop in range(states.shape[1]):
            for lane in range(used):
                x = states[owner[start + lane], stop]
                for i in range(len(x)):
                    work[_X + i, lane] = x[i]
                for plane in range(2):
                    node = nodes[plane, start + lane]
                    work[_PLANE_X + plane, lane] = x[node] + shares[plane, start + lane] * (x[node + 1] - x[node])

            weakest = spread(1e30)
            slip = above = wet_shallowest = wet_tip = spread(0.0)
            for i in range(len(depths)):
                se, _, pressure, _, _, _ = look_up(tables, w[_TABLE], w[_X + i])
                found = s.resistance(w, depths[i], above + se * (depths[i] - tops[i]), se, pressure)
                weakest, slip = s.weaker(found, depths[i], weakest, slip)
                above = above + se * volumes[i]
                wet_shallowest = wet_shallowest + se * s.share_above(w[s.SHALLOWEST], tops[i], volumes[i])
                wet_tip = wet_tip + se * s.share_above(w[s.ROOT_TIP], tops[i], volumes[i])
            for plane in range(2):
                depth = w[s.SHALLOWEST + plane]
                se, _, pressure, _, _, _ = look_up(tables, w[_TABLE], w[_PLANE_X + plane])
                found = s.resistance(w, depth, wet_tip if plane else wet_shallowest, se, pressure)
                slip = where(found < 0.99999 * weakest, depth, slip)
                weakest = least(found, weakest)
            w[_WEAKEST], w[_SLIP] = weakest, slip
            for lane in range(used):
                result[0, stop, start + lane] = work[_WEAKEST, lane]
                result[1, stop, start + lane] = work[_SLIP, lane]
