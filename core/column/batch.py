"""Columns that share a mesh, taken from their start through the rain."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from ..errors import Cancelled
from ..soil.curves import WATER_KN_M3
from . import scheme as s
from . import stability, tables
from .columns import Columns, Strength, curves, distinct
from .engine import kernels
from .mesh import mesh, node_count

STOPS_AT_A_TIME = 64
_RETRY_SCALES = (0.5, 1.5, 0.2, 0.8, 0.05)
_HOUR_S = 3600
_BALANCE_SHARE = 3e-4
_BALANCE_FLOOR_M = 2e-7


@dataclass(frozen=True)
class Forcing:
    """The rain, as the depth that falls before each stop. Stop 0 is the start, at hour 0."""

    times_h: Floats
    rain_mm: Floats

    def spans(self) -> list[slice]:
        """Runs of stops, short enough that memory does not grow with the storm's length."""
        count = len(self.times_h)
        return [slice(start, min(start + STOPS_AT_A_TIME, count)) for start in range(0, count, STOPS_AT_A_TIME)]

    @cached_property
    def stops(self) -> Floats:
        """What the kernels take for each stop after the start."""
        hours = np.diff(self.times_h)
        balance = np.full(len(hours), np.inf)
        balance[-1] = max(_BALANCE_SHARE * self.rain_mm.sum() / 1000, _BALANCE_FLOOR_M)
        return np.column_stack([hours, self.rain_mm[1:] / 1000 / hours, balance]).astype(np.float32)


class Halt:
    """A flag that the kernels read while they work, so that another thread can stop them, and the share of
    the work that is done, for that thread to read."""

    def __init__(self) -> None:
        self.flag = np.zeros(1, np.int64)
        self.share = 0.0

    def set(self) -> None:
        self.flag[0] = 1

    def check(self) -> None:
        if self.flag[0]:
            raise Cancelled


def mesh_sizes(columns: Columns) -> Ints:
    """The number of nodes that each column gets by default."""
    sharpness = columns.n**2 / (2 * (columns.n - 1))  # K falls abruptly at a small n, and Se at a large one
    return node_count(columns.depth_m, columns.air_entry_kpa / WATER_KN_M3 / columns.cos2 / sharpness)


class Batch:
    """Columns on one mesh. `run` gives their states, which `resistance` and `profiles` interpret."""

    def __init__(self, columns: Columns, size: int, engine: str, halt: Halt) -> None:
        self.columns, self.mesh, self._kernels, self._halt = columns, mesh(size), kernels(engine), halt
        shape = (columns.n, columns.air_entry_ratio, columns.pore_connectivity)
        first, which = distinct(*shape)
        self._tables = np.concatenate([tables.tabulate(curves(1.0, *(float(v[i]) for v in shape))) for i in first])
        self._first_row = which * tables.ROWS
        self._state = self._describe()
        self._nodes = np.zeros((s.NODE_FIELDS, size, len(columns)), np.float32)
        self._start()

    @property
    def failed(self) -> Bools:
        return self._state[s.FAILED] > 0

    def run(self, forcing: Forcing, span: slice) -> tuple[Floats, Floats]:
        """Go through the next of `forcing.spans()`. Returns the wetness by (column, stop, node), and the metres of infiltration,
        runoff and outflow since the stop before, by (column, stop)."""
        start = self._nodes[s.WETNESS].T[:, None].copy()
        states, totals = self._advance(
            self._state, self._nodes, self._first_row, forcing.stops[max(span.start - 1, 0) : span.stop - 1]
        )
        if span.start == 0:
            states = np.concatenate([start, states], axis=1)
            totals = np.concatenate([np.zeros_like(totals[:, :1]), totals], axis=1)
        return states, totals

    def stored_m(self) -> Floats:
        """The drainable water that each column holds now."""
        se = tables.look_up(self._tables, self._first_row, self._nodes[s.WETNESS])[0]
        by_node = np.ascontiguousarray(se.T) * self.mesh.volume.astype(float)
        return self._state[s.STORAGE] * by_node.sum(1)  # type: ignore[no-any-return]

    def cases(self, owner: Ints, strength: Strength) -> Floats:
        """The rows that `stability` takes, for strengths applied to the columns `owner`."""
        column = self.columns.take(owner)
        depth, fixed = column.depth_m, np.isfinite(strength.unit_weight_kn_m3)
        dry = WATER_KN_M3 * (strength.specific_gravity * (1 - column.theta_s) + column.theta_r)
        shallowest, roots = np.minimum(strength.shallowest_slip_m / depth, 1), strength.root_depth_m / depth
        roots = np.where(roots > 1 - 1e-6, 2, roots)
        rows = np.empty((stability.CASE_ROWS, len(owner)), np.float32)
        rows[stability.AIR_ENTRY] = column.air_entry_kpa
        rows[stability.COS2] = column.cos2
        rows[stability.FULL_PRESSURE] = WATER_KN_M3 * depth * column.cos2
        rows[stability.SURCHARGE] = strength.surcharge_kpa
        rows[stability.DRY_WEIGHT] = depth * np.where(fixed, strength.unit_weight_kn_m3, dry)
        rows[stability.WATER_WEIGHT] = depth * np.where(fixed, 0, WATER_KN_M3 * (column.theta_s - column.theta_r))
        rows[stability.COHESION] = strength.cohesion_kpa
        rows[stability.TAN_FRICTION] = strength.tan_friction
        rows[stability.ROOT_COHESION] = strength.root_cohesion_kpa
        rows[stability.ROOT_DEPTH] = roots
        rows[stability.SHALLOWEST] = shallowest
        rows[stability.ROOT_TIP] = np.clip(roots, shallowest, 1)
        return rows

    def resistance(self, states: Floats, owner: Ints, cases: Floats) -> tuple[Floats, Floats]:
        """The least resistance, and its share of the soil depth, by (stop, case)."""
        return self._kernels.least_resistance(self._tables, self._first_row, self.mesh, states, owner, cases)

    def profiles(self, states: Floats, index: int, case: Floats) -> tuple[Floats, Floats, Floats]:
        """Pore pressure in kPa, water content and resistance of one column, by (stop, node).

        `case` is that column's entry of `cases`. Resistance is given above the shallowest slip as well.
        """
        column, depth = self.columns.take(np.s_[index : index + 1]), self.mesh.depth
        se, _, pressure = tables.look_up(self._tables, self._first_row[index], states[index])[:3]
        wet = np.cumsum(se * self.mesh.volume, axis=1) - se * (self.mesh.top + self.mesh.volume - depth)
        anywhere = case.copy()
        anywhere[stability.SHALLOWEST] = 0
        return (
            np.minimum(column.air_entry_kpa * pressure, case[stability.FULL_PRESSURE] * depth),
            column.theta_r + (column.theta_s - column.theta_r) * se,
            stability.resistance(anywhere, depth, wet, se, pressure),
        )

    def _advance(
        self, state: Floats, nodes: Floats, rows: Ints, stops: Floats, steady: bool = False
    ) -> tuple[Floats, Floats]:
        """Run the kernel. Newton's method can cycle where the soil sits exactly at saturation; such a column
        is tried again with other steps."""
        advance = partial(
            self._kernels.advance, self._tables, mesh=self.mesh, stops=stops, steady=steady, halt=self._halt.flag
        )
        before = state.copy(), nodes.copy()
        states, totals = advance(rows, columns=state, nodes=nodes)
        for scale in _RETRY_SCALES:
            stuck = np.flatnonzero(state[s.FAILED] > before[0][s.FAILED])
            if not len(stuck):
                break
            again, its_nodes = (array.take(stuck, axis=-1) for array in before)
            again[[s.TOLERANCE, s.WANTED_DT]] *= np.float32(scale)
            states[stuck], totals[stuck] = advance(rows[stuck], columns=again, nodes=its_nodes)
            again[s.TOLERANCE] = before[0][s.TOLERANCE, stuck]
            state[:, stuck], nodes[:, :, stuck] = again, its_nodes
        self._halt.check()
        return states, totals

    def _wetness(self, head_m: Floats) -> Floats:
        pressure = head_m * WATER_KN_M3 / self.columns.air_entry_kpa
        return tables.wetness(self._tables, self._first_row, tables.PRESSURE, pressure)

    def _describe(self) -> Floats:
        column = self.columns
        state = np.zeros((s.LEFT, len(column)), np.float32)
        held = np.isnan(column.base_ks_m_s)
        ponded, full = self._wetness(np.stack([0 * column.depth_m, column.depth_m * column.cos2]))
        state[s.KS] = column.ks_m_s * _HOUR_S
        state[s.HEAD] = column.air_entry_kpa / WATER_KN_M3
        state[s.STORAGE] = column.depth_m * (column.theta_s - column.theta_r)
        state[s.GRADIENT] = 1 / (column.depth_m * column.cos2)
        state[s.DRAINAGE] = column.depth_m * column.drainage_per_m
        state[s.BASE_KS] = np.where(held, 0, column.base_ks_m_s * _HOUR_S)
        state[s.HELD] = held
        state[s.PONDED_X], state[s.FULL_X] = ponded, full - ponded
        state[s.TOLERANCE] = np.minimum(mesh_sizes(column) / self.mesh.size, 1) ** 2
        state[s.RAIN_SCALE] = 1
        state[s.WANTED_DT] = 0.01
        return state

    def _start(self) -> None:
        column, steady = self.columns, np.isnan(self.columns.water_table_m)
        if not steady.all():
            head = (self.mesh.depth[:, None] * column.depth_m - np.nan_to_num(column.water_table_m)) * column.cos2
            self._nodes[s.WETNESS] = self._wetness(np.maximum(head, -column.max_suction_kpa / WATER_KN_M3))
        if steady.any():
            self._settle(np.flatnonzero(steady))

    def _settle(self, chosen: Array) -> None:
        """The steady state under the antecedent rain, by ever longer steps from a guess on the wet side."""
        state, rows = self._state.take(chosen, axis=1), self._first_row[chosen]
        rain = self.columns.antecedent_mm_day[chosen] / 1000 / 24
        state[s.RAIN_SCALE], state[s.WANTED_DT] = rain, 1e6
        lateral, held = state[s.KS] * state[s.DRAINAGE], state[s.HELD] > 0
        outlet = lateral + np.where(held | (state[s.BASE_KS] > rain), state[s.KS], 0)
        even = tables.wetness(self._tables, rows, tables.CONDUCTIVITY, rain / np.maximum(outlet, rain))
        nodes = np.zeros((s.NODE_FIELDS, self.mesh.size, len(chosen)), np.float32)
        nodes[s.WETNESS] = even
        nodes[s.WETNESS, -1] = np.where(held, state[s.PONDED_X], even)
        self._advance(state, nodes, rows, np.array([[1, 1, 0]], np.float32), steady=True)
        self._nodes[s.WETNESS][:, chosen] = nodes[s.WETNESS]
        for row in (s.FAILED, s.LAST_RAIN, s.LAST_INTAKE):
            self._state[row, chosen] = state[row]
        self._state[s.WANTED_DT, chosen] = 0.25
