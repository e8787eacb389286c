"""Columns that share a mesh, taken from their start through the rain."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from ..errors import Cancelled
from ..soil.curves import WATER_KN_M3
from . import scheme as s
from . import stability, tables
from .columns import Columns, Strength
from .engine import kernels
from .exchange import Sides, root_shares
from .forcing import Forcing, Stops
from .mesh import Mesh, layered_mesh, mesh, size_for
from .planes import Planes, worst_planes
from .water_budget import WaterBudget

_RETRY_SCALES = (0.5, 1.5, 0.2, 0.8, 0.05)
_HOUR_S = 3600
_EVENED_TOLERANCE = 30  # rain that is evened out over a day need not be followed to the minute


class Halt:
    """The link between a solving thread and the thread that watches it.

    The kernels read `flag` while they work, and stop once it is set. `share` is how much of the work is done.
    """

    def __init__(self) -> None:
        self.flag = np.zeros(1, np.int64)
        self.share = 0.0

    def inner(self) -> "Halt":
        """Return a `Halt` for a part of the work, which stops with this one but counts its own share."""
        inner = Halt()
        inner.flag = self.flag
        return inner

    def set(self) -> None:
        self.flag[0] = 1

    def check(self) -> None:
        if self.flag[0]:
            raise Cancelled


def mesh_sizes(columns: Columns) -> Ints:
    """The number of nodes that each column gets by default."""
    return size_for(columns.wanted_nodes().sum(0))


def usual_tolerance(default_sizes: Ints, size: int) -> Floats:
    """Return the scale of the time error. Columns with more nodes than their default take shorter steps too."""
    return np.minimum(default_sizes / size, 1) ** 2


class Batch:
    """Columns with one number of nodes. `run` gives their states, which `resistance` and `profiles` interpret."""

    def __init__(
        self, columns: Columns, size: int, engine: str, halt: Halt, warm_up: Forcing | None = None,
        tolerance: float | Floats | None = None,
    ) -> None:  # fmt: skip
        """`tolerance` scales the error that is allowed in a step. By default it is the `usual_tolerance`."""
        self.columns, self.engine = columns, engine
        self._kernels = kernels(engine)
        self._halt = halt
        wanted = columns.wanted_nodes()
        used, which = np.unique(columns.shape, return_inverse=True)
        self.mesh = mesh(size) if len(wanted) == 1 else layered_mesh(size, columns.bottom, wanted)
        self._tables = np.concatenate([tables.tabulate(columns.shapes[shape]) for shape in used])
        self._horizon_rows = which.reshape(wanted.shape) * tables.ROWS
        self._first_row = self.mesh.at_nodes(self._horizon_rows)
        self._soil, self._state = self._describe()
        self._state[s.TOLERANCE] = usual_tolerance(size_for(wanted.sum(0)), size) if tolerance is None else tolerance
        self._nodes = np.zeros((s.NODE_FIELDS, size, len(columns)), np.float32)
        self._start()
        if warm_up:
            self._warm_up(warm_up)

    def twin(self, chosen: Ints, rain_place: Floats | None = None) -> "Batch":
        """Return a copy of the chosen columns as they are now, which can go on by itself under other rain."""
        twin = copy.copy(self)
        twin.columns = replace(self.columns.take(chosen), rain_place=rain_place)
        twin.mesh = self.mesh.take(chosen)
        for name in ("_horizon_rows", "_first_row", "_soil", "_state", "_nodes"):
            setattr(twin, name, getattr(self, name).take(chosen, axis=-1))
        return twin

    @property
    def failed(self) -> Bools:
        return self._state[s.FAILED] > 0

    def run(self, forcing: Forcing, span: slice, parts: Sequence["Part"] = ()) -> tuple[Floats, WaterBudget]:
        """Solve the next of `forcing.spans()`, or adopt the `parts` that have already solved it.

        Returns the wetness by (column, stop, node), and the water budget.
        """
        if parts:
            return self.join(parts)
        places, run_on_mm = self.columns.rain_place, self.columns.run_on_mm
        states, budget = self.go_through(forcing.stops(span, places, run_on_mm), with_start=span.start == 0)
        if run_on_mm is not None:
            budget = budget._replace(run_on=forcing.run_on_mm(span, places, run_on_mm).T / 1000)
        return states, budget

    def run_whole(self, forcing: Forcing) -> tuple[Floats, WaterBudget]:
        """Like `run`, through all the spans of the forcing."""
        states, budgets = zip(*(self.run(forcing, span) for span in forcing.spans()), strict=True)
        return np.concatenate(states, axis=1), WaterBudget(*np.concatenate(budgets, axis=1))

    def go_through(self, stops: Stops, with_start: bool = False) -> tuple[Floats, WaterBudget]:
        """Like `run`, through stops that the caller has prepared."""
        if stops.arriving is None:
            return self._go_through(stops, None, int(with_start))[:2]
        return self.go_below(stops, with_start)[:2]

    def join(self, parts: Sequence["Part"]) -> tuple[Floats, WaterBudget]:
        """Adopt the state of parts that together hold all the columns in order. Returns their wetness and budget."""
        self._state = np.concatenate([part.twin._state for part in parts], axis=-1)
        self._nodes = np.concatenate([part.twin._nodes for part in parts], axis=-1)
        terms = zip(*(part.budget for part in parts), strict=True)
        return np.concatenate([part.states for part in parts]), WaterBudget._make(map(np.hstack, terms))

    def go_below(self, stops: Stops, with_start: bool) -> tuple[Floats, WaterBudget, Floats]:
        """Like `go_through`, for columns that get water from upslope.

        Also returns the depth of water that leaves downslope, by (column, stop, layer).
        """
        sides, rates, hours = Sides(self.mesh, self._soil), stops.rates.copy(), stops.rates[..., 0]
        by_node, offered, passing = sides.admit(cast(Floats, stops.arriving))
        rates[..., 1] += offered
        self._state[s.LAST_DT] = 0  # the kernels do not keep what each node shed in the last step
        lead = int(with_start)
        states, budget, shed = self._go_through(replace(stops, rates=rates), by_node, lead)
        passed, run_on, inflow = depths = np.zeros((3, *budget.runoff.shape), np.float32)
        for depth, rate in zip(depths, (passing, offered + passing, np.einsum("csn->cs", by_node)), strict=True):
            depth[lead:] = (hours * rate).T
        budget = budget._replace(runoff=budget.runoff + passed, inflow=inflow, run_on=run_on)
        return states, budget, sides.leaving(shed, budget.runoff[lead:].T)

    def _go_through(self, stops: Stops, arriving: Floats | None, lead: int) -> tuple[Floats, WaterBudget, Floats]:
        """Solve the stops and build the budget.

        `arriving`, `lead` and the last result are as in `water_numpy.advance`.
        """
        reach = stops.root_depth_m / self.columns.depth_m
        roots = root_shares(self.mesh, reach) if np.any(stops.root_depth_m) else None
        if (held := self._state[s.HELD] > 0).any():
            for by_node in (roots, None if arriving is None else arriving.T):
                if (
                    by_node is not None
                ):  # a base that keeps its pressure has no balance, so the node above takes its share
                    by_node[-2, ..., held] += by_node[-1, ..., held]
                    by_node[-1, ..., held] = 0
        states, totals, shed = self._advance(
            self._soil, self.mesh, self._state, self._nodes, stops.rates, roots, arriving, lead=lead,
            until_draining=stops.until_draining,
        )  # fmt: skip
        last = lead - 1 + self._state[s.REACHED].astype(np.intp)
        for stop in set(last[(last < states.shape[1] - 1) & ~self.failed].tolist()):  # fill in after an early end
            states[last == stop, stop + 1 :] = states[last == stop, stop, None]
        infiltration, runoff, *others = totals
        turned_away = np.zeros_like(runoff)
        np.subtract(stops.rates[..., 0].T * self._soil[s.KS, 0], infiltration[lead:], out=turned_away[lead:])
        np.minimum(np.maximum(turned_away, 0), runoff, out=turned_away)
        nothing = np.broadcast_to(np.float32(0), runoff.shape)
        return states, WaterBudget._make([infiltration, runoff, *others, turned_away, nothing, nothing]), shed

    def saturated(self) -> "Batch":
        """Return a copy of the columns, saturated to the surface under more rain than they can take."""
        full = self.twin(np.arange(len(self.columns)))
        soil, state = full._soil, full._state
        wetness = soil[s.PONDED_X] + soil[s.FULL_X] * full.mesh.depth
        wetness[-1] = np.where(state[s.HELD] > 0, full._nodes[s.WETNESS, -1], wetness[-1])
        full._nodes[:] = 0
        full._nodes[s.WETNESS] = wetness
        state[s.LAST_DT] = 0
        stops = np.ones((len(full.columns), 1, 3), np.float32)
        stops[:, 0, 0], stops[:, 0, 1] = 0.01, 2 * (soil[s.KS] * (1 + soil[s.DRAINAGE])).max(0)
        state[s.WANTED_DT], state[s.TOLERANCE] = 1, 1e3
        full._advance(soil, full.mesh, state, full._nodes, stops)
        state[s.TOLERANCE] = self._state[s.TOLERANCE]
        return full

    def snapshot(self) -> Floats:
        """Return the columns' whole state, by (row, column). `restore` continues from it to the last digit."""
        return np.vstack([self._state, self._nodes.reshape(-1, len(self.columns))])

    def restore(self, snapshot: Floats) -> None:
        self._state[:], self._nodes[:] = snapshot[: s.LEFT], snapshot[s.LEFT :].reshape(self._nodes.shape)

    def now(self) -> Floats:
        """The present state, as `run` would give it for one stop."""
        return self._nodes[s.WETNESS].T[:, None].copy()

    def water(self, state: Floats | None = None) -> Floats:
        """The columns as they are now, or in a `state` by (column, node), in the form of `Columns.water`."""
        wetness = self._nodes[s.WETNESS] if state is None else state.T
        pressure = tables.look_up(self._tables, self._first_row, wetness)[2]
        return np.array(np.broadcast_arrays(self.mesh.depth, pressure * self.mesh.at_nodes(self.columns.air_entry_kpa)))

    def pressure_and_water(self, states: Floats) -> tuple[Floats, Floats]:
        """Pore pressure in kPa and water content, by (column, stop, node) as the `states` are."""
        column, at_nodes = self.columns, self.mesh.at_nodes
        se, _, pressure = tables.look_up(self._tables, self._first_row, states.transpose(1, 2, 0))[:3]
        water = at_nodes(column.theta_r) + at_nodes(column.theta_s - column.theta_r) * se
        return (pressure * at_nodes(column.air_entry_kpa)).transpose(2, 0, 1), water.transpose(2, 0, 1)

    def cases(self, owner: Ints, strength: Strength) -> stability.Cases:
        """Return the cases that apply each strength to its column in `owner`."""
        column = self.columns.take(owner)
        nodes = self.mesh.take(owner)
        depth = column.depth_m
        fixed = np.isfinite(strength.unit_weight_kn_m3)
        dry = WATER_KN_M3 * (strength.specific_gravity * (1 - column.theta_s) + column.theta_r)
        shallowest = np.minimum(strength.shallowest_slip_m / depth, 1)
        roots = strength.root_depth_m / depth
        roots = np.where(roots > 1 - 1e-6, 2, roots)
        rows = np.empty((stability.CASE_ROWS, len(owner)), np.float32)
        rows[stability.NORMAL_SHARE] = column.cos2 - strength.seismic_kh * np.sqrt(column.cos2 * (1 - column.cos2))
        rows[stability.FULL_PRESSURE] = WATER_KN_M3 * depth * column.cos2
        rows[stability.SURCHARGE] = strength.surcharge_kpa
        rows[stability.ROOT_COHESION] = strength.root_cohesion_kpa
        rows[stability.ROOT_DEPTH] = roots
        rows[stability.SHALLOWEST] = shallowest
        rows[stability.ROOT_TIP] = np.clip(roots, shallowest, 1)
        soil = np.empty((stability.SOIL_FIELDS, *column.shape.shape), np.float32)
        soil[stability.TABLE] = self._horizon_rows[:, owner]
        soil[stability.AIR_ENTRY] = column.air_entry_kpa
        soil[stability.DRY_WEIGHT] = depth * np.where(fixed, strength.unit_weight_kn_m3, dry)
        soil[stability.WATER_WEIGHT] = depth * np.where(fixed, 0, WATER_KN_M3 * (column.theta_s - column.theta_r))
        soil[stability.COHESION] = strength.cohesion_kpa
        soil[stability.TAN_FRICTION] = strength.tan_friction
        return stability.Cases(owner, rows, nodes.at_nodes(soil), nodes)

    def resistance(self, states: Floats, cases: stability.Cases) -> tuple[Floats, Floats]:
        """Return the least resistance, and its slip's depth as a share of the soil's, by (stop, case)."""
        return self._kernels.least_resistance(self._tables, states, cases)

    def planes(self, states: Floats, cases: stability.Cases) -> tuple[Planes, Floats]:
        return worst_planes(self._tables, states, cases)

    def profiles(self, states: Floats, cases: stability.Cases) -> list[Floats]:
        """Pore pressure in kPa, water content and resistance of a batch of one column, by (stop, node).

        Resistance is given above the shallowest slip as well.
        """
        column = self.columns
        nodes = self.mesh
        soil = cases.soil
        case = cases.rows.copy()
        case[stability.SHALLOWEST] = 0
        se, _, pressure = tables.look_up(self._tables, self._first_row, states[0].T)[:3]
        gamma = stability.unit_weight(soil, se)
        weight = np.cumsum(gamma * nodes.volume, axis=0) - gamma * (nodes.top + nodes.volume - nodes.depth)
        return [
            np.minimum(soil[stability.AIR_ENTRY] * pressure, case[stability.FULL_PRESSURE] * nodes.depth).T,
            (nodes.at_nodes(column.theta_r) + nodes.at_nodes(column.theta_s - column.theta_r) * se).T,
            stability.resistance(case, soil, nodes.depth, case[stability.SURCHARGE] + weight, se, pressure).T,
        ]

    def _advance(
        self, soil: Floats, mesh: Mesh, state: Floats, nodes: Floats, stops: Floats, roots: Floats | None = None,
        arriving: Floats | None = None, steady: bool = False, **options: int,
    ) -> tuple[Floats, Floats, Floats]:  # fmt: skip
        """Run the kernel. Newton's method can cycle where the soil sits exactly at saturation; such a column
        is tried again with other steps."""
        advance = partial(self._kernels.advance, self._tables, steady=steady, halt=self._halt.flag, **options)
        before = state.copy(), nodes.copy()
        states, totals, shed = advance(soil, mesh, state, nodes, stops, roots=roots, arriving=arriving)
        for scale in _RETRY_SCALES:
            stuck = np.flatnonzero(state[s.FAILED] > before[0][s.FAILED])
            if not len(stuck):
                break
            its_soil, again, its_nodes = (array.take(stuck, axis=-1) for array in (soil, *before))
            again[[s.TOLERANCE, s.WANTED_DT]] *= np.float32(scale**4 if steady else scale)
            states[stuck], totals[..., stuck], shed[stuck] = advance(
                its_soil, mesh.take(stuck), again, its_nodes, stops[stuck] if len(stops) > 1 else stops,
                roots=None if roots is None else roots.take(stuck, axis=1),
                arriving=None if arriving is None else arriving[stuck],
            )  # fmt: skip
            again[s.TOLERANCE] = before[0][s.TOLERANCE, stuck]
            state[:, stuck], nodes[:, :, stuck] = again, its_nodes
        self._halt.check()
        return states, totals, shed

    def _describe(self) -> tuple[Floats, Floats]:
        column = self.columns
        soil = np.empty((s.SOIL_FIELDS, *column.shape.shape), np.float32)
        full = WATER_KN_M3 * column.depth_m * column.cos2 / column.air_entry_kpa
        ponded, full = tables.wetness(self._tables, self._horizon_rows, tables.PRESSURE, np.stack([0 * full, full]))
        soil[s.TABLE] = self._horizon_rows
        soil[s.KS] = column.ks_m_s * _HOUR_S
        soil[s.HEAD] = column.air_entry_kpa / WATER_KN_M3
        soil[s.STORAGE] = column.depth_m * (column.theta_s - column.theta_r)
        soil[s.DRAINAGE] = column.depth_m * column.drainage_per_m
        soil[s.PONDED_X], soil[s.FULL_X] = ponded, full - ponded
        state = np.zeros((s.LEFT, len(column)), np.float32)
        held = np.isnan(column.base_ks_m_s)
        state[s.GRADIENT] = 1 / (column.depth_m * column.cos2)
        state[s.GRAIN] = 2e-7 * soil[s.STORAGE].max(0)
        state[s.BASE_KS] = np.where(held, 0, column.base_ks_m_s * _HOUR_S)
        state[s.HELD] = held
        state[s.WANTED_DT] = 0.01
        return self.mesh.at_nodes(soil), state

    def _start(self) -> None:
        column = self.columns
        saved = np.zeros(len(column), bool) if column.water is None else np.isfinite(column.water[0, 0])
        steady = np.isnan(column.water_table_m) & ~saved
        if not steady.all():
            head = (self.mesh.depth * column.depth_m - np.nan_to_num(column.water_table_m)) * column.cos2
            pressure = np.maximum(WATER_KN_M3 * head, -column.max_suction_kpa)
            if column.water is not None and saved.any():
                pressure = np.where(saved, _resampled(column.water, self.mesh.depth), pressure)
            pressure /= self.mesh.at_nodes(column.air_entry_kpa)
            self._nodes[s.WETNESS] = tables.wetness(self._tables, self._first_row, tables.PRESSURE, pressure)
        if steady.any():
            self._settle(np.flatnonzero(steady))

    def _warm_up(self, weather: Forcing) -> None:
        usual = self._state[s.TOLERANCE].copy()
        for span in weather.spans():
            self._state[s.TOLERANCE] = _EVENED_TOLERANCE if span.stop <= weather.evened_stops else usual
            self.go_through(weather.stops(span, self.columns.rain_place), with_start=span.start == 0)
        self._state[s.TOLERANCE] = usual

    def _settle(self, chosen: Array) -> None:
        """Find the steady state under the antecedent rain, by ever longer steps from a guess on the wet side."""
        state = self._state.take(chosen, axis=1)
        soil = self._soil.take(chosen, axis=2)
        if self.columns.start_drainage is not None:
            soil[s.DRAINAGE] *= self.columns.start_drainage[chosen]
        rain = self.columns.antecedent_mm_day[chosen] / 1000 / 24
        state[s.WANTED_DT] = 1e6
        held = state[s.HELD] > 0
        outlet = soil[s.KS] * (soil[s.DRAINAGE] + (held | (state[s.BASE_KS] > rain)))
        even = tables.wetness(
            self._tables, soil[s.TABLE].astype(np.intp), tables.CONDUCTIVITY, rain / np.maximum(outlet, rain)
        )
        if len(even) > 1:  # every horizon starts at the pressure of the wettest
            rows = soil[s.TABLE].astype(np.intp)
            head = (tables.look_up(self._tables, rows, even)[2] * soil[s.HEAD]).max(0)
            even = tables.wetness(self._tables, rows, tables.PRESSURE, head / soil[s.HEAD])
        nodes = np.zeros((s.NODE_FIELDS, self.mesh.size, len(chosen)), np.float32)
        nodes[s.WETNESS] = even
        nodes[s.WETNESS, -1] = np.where(held, soil[s.PONDED_X, -1], even[-1])
        stops = np.zeros((len(chosen), 1, 3), np.float32)
        stops[:, 0, 0], stops[:, 0, 1] = 1, rain
        self._advance(soil, self.mesh.take(chosen), state, nodes, stops, steady=True)
        settled = chosen if len(chosen) < len(self.columns) else np.s_[:]
        self._nodes[s.WETNESS][:, settled] = nodes[s.WETNESS]
        for row in (s.FAILED, s.LAST_RAIN, s.LAST_INTAKE):
            self._state[row, chosen] = state[row]
        self._state[s.WANTED_DT, chosen] = 0.25


class Part(NamedTuple):
    """Some columns of a batch that were solved ahead of it through one span, as routing needs."""

    twin: Batch
    states: Floats
    budget: WaterBudget


def _resampled(water: Floats, depth: Floats) -> Floats:
    """Interpolate saved pressures to other nodes. Laying the columns end to end lets one call do them all."""
    shift = 2.0 * np.arange(water.shape[-1])
    known = np.isfinite(water[0].T)
    return np.interp(depth.T + shift[:, None], (water[0] + shift).T[known], water[1].T[known]).T
