"""The infinite slope with suction stress (Lu, Godt and Wu).

    sigma_s = Se u        W(Z) = surcharge + integral of gamma dZ
    FS(Z) = [c' + c_root + max(W cos^2 beta - sigma_s, 0) tan phi'] / (W sin beta cos beta)

The kernels return the *resistance* FS sin(beta) cos(beta), which stays finite on flat ground and is nearly
linear in cos^2 beta and in the strengths, so that it interpolates well between columns.
"""

import numpy as np

from ..arrays import Floats, Ints
from .mesh import Mesh
from .scheme import Block, Values, least, most, where
from .tables import look_up

FS_CAP = 10.0

# The rows that describe a case: a column with a strength. Depths are shares of the soil depth.
(
    AIR_ENTRY,
    COS2,
    FULL_PRESSURE,  # at the base, under a water table at the surface
    SURCHARGE,
    DRY_WEIGHT,  # of the whole column at Se = 0
    WATER_WEIGHT,  # what Se = 1 adds to that
    COHESION,
    TAN_FRICTION,
    ROOT_COHESION,
    ROOT_DEPTH,
    SHALLOWEST,
    ROOT_TIP,  # a second plane between nodes, just under the roots
    CASE_ROWS,
) = range(13)
PLANES = (SHALLOWEST, ROOT_TIP)
_NO_SLIP = 1e30


def resistance(case: Block, depth: Values, wet: Values, se: Values, pressure: Values) -> Values:
    """On the plane at `depth`, where `wet` is the integral of Se down to it and `pressure` is the table's."""
    weight = case[SURCHARGE] + case[DRY_WEIGHT] * depth + case[WATER_WEIGHT] * wet
    suction_stress = se * least(case[AIR_ENTRY] * pressure, case[FULL_PRESSURE] * depth)
    cohesion = case[COHESION] + where(depth < case[ROOT_DEPTH], case[ROOT_COHESION], 0.0)
    friction = most(weight * case[COS2] - suction_stress, 0.0) * case[TAN_FRICTION]
    return where(depth < case[SHALLOWEST], _NO_SLIP, (cohesion + friction) / most(weight, 1e-9))


def weaker(found: Values, depth: Values, weakest: Values, slip: Values) -> tuple[Values, Values]:
    """The lesser resistance and its depth. Of planes equal but for rounding, the one looked at last."""
    return least(found, weakest), where(found <= 1.00001 * weakest, depth, slip)


def share_above(plane: Values, top: Values, volume: Values) -> Values:
    """How much of a node's volume, which begins at `top`, lies above a plane."""
    return least(most(plane - top, 0.0), volume)


def locate(mesh: Mesh, planes: Floats) -> tuple[Ints, Floats]:
    """The node above each plane, and the plane's share of the way to the next."""
    node = np.clip(np.searchsorted(mesh.depth, planes) - 1, 0, mesh.size - 2)
    return node, ((planes - mesh.depth[node]) * mesh.closeness[node]).astype(np.float32)


def least_resistance(
    tables: Floats, first_row: Ints, mesh: Mesh, states: Floats, owner: Ints, cases: Floats
) -> tuple[Floats, Floats]:
    """The least resistance and its depth by (stop, case). Case i has the water of column `owner[i]`."""
    tables, rows = np.asfortranarray(tables), first_row[owner]
    result = np.empty((2, states.shape[1], len(owner)), np.float32)
    chunk = max(1, 40_000 // states.shape[1])  # keeps the temporaries in the processor's cache
    for start in range(0, len(owner), chunk):
        part = np.s_[start : start + chunk]
        x = np.ascontiguousarray(states[owner[part]].transpose(2, 1, 0))
        result[:, :, part] = _scan(tables, rows[part], mesh, x, cases[:, part])
    return result[0], result[1]


def _scan(tables: Floats, rows: Ints, mesh: Mesh, x: Floats, case: Floats) -> tuple[Floats, Floats]:
    zero = np.zeros(x.shape[1:], np.float32)
    weakest, slip, above, wet_at = zero + np.float32(_NO_SLIP), zero, zero, [zero, zero]
    for i in range(mesh.size):
        se, _, pressure = look_up(tables, rows, x[i])[:3]
        top, volume, depth = mesh.top[i], mesh.volume[i], mesh.depth[i]
        found = resistance(case, depth, above + se * (depth - top), se, pressure)
        weakest, slip = weaker(found, depth, weakest, slip)
        above = above + se * volume
        wet_at = [wet + se * share_above(case[plane], top, volume) for wet, plane in zip(wet_at, PLANES, strict=True)]
    each = np.arange(x.shape[2])
    for wet, plane in zip(wet_at, PLANES, strict=True):
        node, share = locate(mesh, case[plane])
        upper, lower = x[node, :, each].T, x[node + 1, :, each].T
        se, _, pressure = look_up(tables, rows, upper + share * (lower - upper))[:3]
        found = resistance(case, case[plane], wet, se, pressure)
        slip = where(found < 0.99999 * weakest, case[plane], slip)
        weakest = least(found, weakest)
    return weakest, slip


def shear_factor(slope_deg: Floats) -> Floats:
    """1 / (sin beta cos beta), by which resistance becomes FS; finite on flat ground."""
    return (2 / np.maximum(np.sin(np.radians(2 * slope_deg)), 1e-12)).astype(np.float32)
