"""The infinite slope with suction stress (Lu, Godt and Wu).

    sigma_s = Se u        W(Z) = surcharge + integral of gamma dZ
    FS(Z) = [c' + c_root + max(W cos^2 beta - sigma_s, 0) tan phi'] / (W sin beta cos beta)

The kernels return the *resistance* FS sin(beta) cos(beta), which stays finite on flat ground and is nearly
linear in cos^2 beta and in the strengths, so that it interpolates well between columns.

An earthquake is a level force kh W down the slope. It takes kh sin beta cos beta from the normal stress's cos^2 beta,
and adds kh cos^2 beta to the shear's sin beta cos beta.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, Floats, Ints
from ..compiled.lanes import Block, Values, least, most, where
from .mesh import Mesh
from .tables import look_up

FS_CAP = 10.0

# The rows that describe a case: a column with a strength. Depths are shares of the soil depth.
(
    NORMAL_SHARE,  # of the weight: cos^2 beta, less what an earthquake takes
    FULL_PRESSURE,  # at the base, under a water table at the surface
    SURCHARGE,
    ROOT_COHESION,
    ROOT_DEPTH,
    SHALLOWEST,  # a plane between nodes
    ROOT_TIP,  # a second one, just under the roots
    CASE_ROWS,
) = range(8)

# The fields of the soil at a node. Weights are those of a whole column of it: dry, and what Se = 1 adds.
TABLE, AIR_ENTRY, DRY_WEIGHT, WATER_WEIGHT, COHESION, TAN_FRICTION, SOIL_FIELDS = range(7)
NO_SLIP = 1e30


@dataclass(frozen=True)
class Cases:
    """Strengths applied to columns. Case i has the water of column `owner[i]`."""

    owner: Ints
    rows: Floats
    soil: Floats  # by (field, node, case), with one node where there is one horizon
    mesh: Mesh

    def take(self, chosen: Array) -> "Cases":
        rows, soil = self.rows.take(chosen, axis=1), self.soil.take(chosen, axis=2)
        return Cases(self.owner[chosen], rows, soil, self.mesh.take(chosen))

    def planes(self) -> tuple[Ints, Floats]:
        """Locate the two slip planes that lie between nodes.

        Returns, by (plane, case), the node above the plane and the plane's share of the way to the next node of that
        horizon.
        """
        mesh, planes = self.mesh, self.rows[SHALLOWEST : ROOT_TIP + 1]
        if mesh.depth.shape[1] == 1:
            above = np.searchsorted(mesh.depth[:, 0], planes)
            each = np.zeros(1, np.int64)
        else:
            above = (mesh.depth < planes[:, None]).sum(1)
            each = np.arange(len(self.owner))
        node = np.clip(above - 1, 0, mesh.size - 2)
        share = (planes - mesh.depth[node, each]) * mesh.closeness[node, each]
        return node, share * (mesh.horizon[node, each] == mesh.horizon[node + 1, each])


def unit_weight(soil: Block, se: Values) -> Values:
    """gamma = gamma_w [Gs (1 - theta_s) + theta], times the soil's depth, in kPa. theta is linear in Se."""
    return soil[DRY_WEIGHT] + soil[WATER_WEIGHT] * se


def resistance(case: Block, soil: Block, depth: Values, weight: Values, se: Values, pressure: Values) -> Values:
    """FS sin(beta) cos(beta) = [c' + c_root + max(W cos^2 beta - Se u, 0) tan phi'] / W, after Lu, Godt and Wu.

    On the plane at `depth`, under the `weight` W in kPa. `pressure` is the table's: u over the air-entry value.
    """
    suction_stress = se * least(soil[AIR_ENTRY] * pressure, case[FULL_PRESSURE] * depth)
    cohesion = soil[COHESION] + where(depth < case[ROOT_DEPTH], case[ROOT_COHESION], 0.0)
    friction = most(weight * case[NORMAL_SHARE] - suction_stress, 0.0) * soil[TAN_FRICTION]
    return where(depth < case[SHALLOWEST], NO_SLIP, (cohesion + friction) / most(weight, 1e-9))


def weaker(found: Values, depth: Values, weakest: Values, slip: Values) -> tuple[Values, Values]:
    """Return the lesser resistance and its depth. Of planes equal but for rounding, the later one's depth is kept."""
    return least(found, weakest), where(found <= 1.00001 * weakest, depth, slip)


def share_above(plane: Values, top: Values, volume: Values) -> Values:
    """How much of a node's volume, which begins at `top`, lies above a plane."""
    return least(most(plane - top, 0.0), volume)


def least_resistance(tables: Floats, states: Floats, cases: Cases) -> tuple[Floats, Floats]:
    """The least resistance and its depth by (stop, case)."""
    tables, count = np.asfortranarray(tables), len(cases.owner)
    result = np.empty((2, states.shape[1], count), np.float32)
    chunk = max(1, 40_000 // states.shape[1])  # keeps the temporaries in the processor's cache
    for start in range(0, count, chunk):
        part = cases.take(np.arange(start, min(start + chunk, count)))
        result[:, :, start : start + chunk] = _scan_changes(tables, states[part.owner], part)
    return result[0], result[1]


def _scan_changes(tables: Floats, states: Floats, cases: Cases) -> tuple[Floats, Floats]:
    """Like `_scan`, but skip the stops at which the wetness has not changed, if there are many.

    `states` has a column for each case.
    """
    changed = np.ones(states.shape[:2], bool)
    changed[:, 1:] = states[:, 1:, -1] != states[:, :-1, -1]
    if changed.mean() > 0.6:
        return _scan(tables, np.ascontiguousarray(states.T), cases)
    changed[:, 1:] = (states[:, 1:] != states[:, :-1]).any(2)
    resistance, slip = _scan(tables, np.ascontiguousarray(states[changed].T[:, None]), cases.take(changed.nonzero()[0]))
    places = changed.cumsum().reshape(changed.shape).T - 1
    return resistance.take(places), slip.take(places)


def _scan(tables: Floats, x: Floats, cases: Cases) -> tuple[Floats, Floats]:
    slip = np.zeros(x.shape[1:], np.float32)
    weakest = slip + np.float32(NO_SLIP)
    for index, (_, soil, depth, *stresses) in enumerate(slip_planes(tables, x, cases)):
        found = resistance(cases.rows, soil, depth, *stresses)
        if index < cases.mesh.size:
            weakest, slip = weaker(found, depth, weakest, slip)
        else:
            weakest, slip = least(found, weakest), where(found < 0.99999 * weakest, depth, slip)
    return weakest, slip


def slip_planes(tables: Floats, x: Floats, cases: Cases) -> Iterator[tuple[Any, ...]]:
    """Yield each slip plane's node, and then the last five arguments of `resistance`.

    The planes at the nodes come first, and then the two between nodes. `x` is the wetness by (node, stop, case).
    """
    case, mesh = cases.rows, cases.mesh
    soils = np.broadcast_to(cases.soil, (SOIL_FIELDS, mesh.size, x.shape[2]))
    planes, above = case[SHALLOWEST : ROOT_TIP + 1], case[SURCHARGE]
    weights = [above, above]
    for i, (top, volume, depth) in enumerate(zip(mesh.top, mesh.volume, mesh.depth, strict=True)):
        soil = soils[:, i]
        se, _, pressure = look_up(tables, soil[TABLE].astype(np.intp), x[i])[:3]
        gamma = unit_weight(soil, se)
        yield i, soil, depth, above + gamma * (depth - top), se, pressure
        above = above + gamma * volume
        weights = [
            weight + gamma * share_above(plane, top, volume) for weight, plane in zip(weights, planes, strict=True)
        ]
    each = np.arange(x.shape[2])
    for weight, plane, node, share in zip(weights, planes, *cases.planes(), strict=True):
        soil, upper, lower = soils[:, node, each], x[node, :, each].T, x[node + 1, :, each].T
        se, _, pressure = look_up(tables, soil[TABLE].astype(np.intp), upper + share * (lower - upper))[:3]
        yield node, soil, plane, weight, se, pressure


def shear_factor(slope_deg: Floats, seismic_kh: Floats | float = 0) -> Floats:
    """1 / (sin beta cos beta + kh cos^2 beta), by which resistance becomes FS; finite on flat ground."""
    doubled = np.sin(np.radians(2 * slope_deg))
    if np.any(seismic_kh):
        doubled = doubled + 2 * seismic_kh * np.cos(np.radians(slope_deg)) ** 2
    return (2 / np.maximum(doubled, 1e-12)).astype(np.float32)
