"""The Richards kernel in NumPy, across columns. It is always available, and equals the numba kernel."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from ..compiled.lanes import where
from . import scheme as s
from .mesh import Mesh
from .tables import look_up

_ARRIVING, _LAST_SHEDDING, _SHED = range(3)


def advance(
    tables: Floats, soils: Floats, mesh: Mesh, columns: Floats, nodes: Floats, stops: Floats, steady: bool, halt: Array,
    roots: Floats | None = None, arriving: Floats | None = None, lead: int = 0, until_draining: bool = False,
) -> tuple[Floats, Floats, Floats]:  # fmt: skip
    """Take columns through `stops[column, stop]`, each the rows from LEFT to BALANCE, or with `roots` to ROOT_DEMAND.
    Columns with the same rain need only one row. A column ends early before a stop of no length; and, with
    `until_draining`, at a stop without rain that leaves no node wetter than the one before.

    `columns[row, column]` and `nodes[field, node, column]` hold the state, as `scheme` names it, and are
    updated. `soils[field, node, column]` has one node where there is one horizon. `roots[node, column]` are shares of
    the uptake, and `arriving[column, stop, node]` is the water from upslope, in m/h.

    Returns the wetness by (column, stop, node), and the rows from INFILTRATION to AIR by (row, stop, column), each
    with the start first if `lead` is 1; and, if any water is arriving, the depth that each node shed downslope, by
    (column, stop, node). Returns early, with nothing of use, once `halt[0]` is set.
    """
    count, last = columns.shape[1], stops.shape[1]
    stops = np.broadcast_to(stops, (count, *stops.shape[1:]))
    states = np.zeros((count, lead + last, mesh.size), np.float32)
    totals = np.zeros((s.REPORTED, lead + last, count), np.float32)
    leaving = np.zeros((count, last, 0 if arriving is None else mesh.size), np.float32)
    index = np.flatnonzero(columns[s.FAILED] == 0)
    w = np.zeros((s.COLUMN_ROWS, len(index)), np.float32)
    w[: s.LEFT], w[s.DT] = columns[:, index], 1
    stop, busy = np.zeros(len(index), np.intp), np.ones(len(index), bool)
    _aim(w, np.arange(len(index)), stops[index, stop])
    sweep = _Sweep(np.asfortranarray(tables), soils.take(index, axis=2), mesh.take(index), w, nodes.take(index, axis=2))
    if roots is not None:
        sweep.roots = roots.take(index, axis=1)
    if arriving is not None:
        sweep.sides = np.zeros((3, *sweep.x.shape), np.float32)
        sweep.sides[_ARRIVING] = arriving[index, 0].T

    starting = lead > 0
    while busy.any() and not halt[0]:
        w, ended = sweep.w, np.zeros(len(busy), bool)
        with np.errstate(all="ignore"):
            accepted, rejected = sweep.evaluate(steady)
            if starting:
                states[index, 0], totals[-1, 0, index], starting = sweep.x.T, w[s.AIR], False
            arrived = np.flatnonzero(accepted & (w[s.LEFT] <= 0) & busy)
            if len(arrived):
                column, now = index[arrived], stop[arrived]
                states[column, lead + now] = sweep.x[:, arrived].T
                totals[:, lead + now, column] = w[s.INFILTRATION : s.AIR + 1, arrived]
                w[s.INFILTRATION : s.AIR + 1, arrived] = 0
                if roots is None and arriving is None and len(own := np.flatnonzero(w[s.UNREST, arrived] <= 0)):
                    now[own] = _rest(stops, states, totals, column[own], now[own], w[s.LAST_OUTFLOW, arrived[own]])
                stop[arrived] = w[s.REACHED, arrived] = now + 1
                ends = (now + 1 == last) | (stops[column, np.minimum(now + 1, last - 1), 0] == 0)
                if until_draining:
                    dry = np.flatnonzero((now > 0) & (w[s.RAIN, arrived] == 0))
                    ends[dry] |= ~(sweep.x[:, arrived[dry]] > states[column[dry], lead + now[dry] - 1].T).any(0)
                ended[arrived], going = ends, arrived[~ends]
                _aim(w, going, stops[index[going], stop[going]])
                if arriving is not None and sweep.sides is not None:
                    leaving[column, now] = sweep.sides[_SHED][:, arrived].T
                    sweep.sides[_SHED][:, arrived] = 0
                    sweep.sides[_ARRIVING][:, going] = arriving[index[going], stop[going]].T
            begins = s.plan(w, accepted, rejected, mesh.size, steady)
            sweep.update(accepted, rejected, begins, steady)

        done = np.flatnonzero(busy & (ended | (w[s.FAILED] > 0)))
        if len(done):
            columns[:, index[done]], nodes[:, :, index[done]] = w[: s.LEFT, done], sweep.kept[:, :, done]
            busy[done] = False
            if np.count_nonzero(busy) < 0.9 * len(busy):
                sweep.retain(np.flatnonzero(busy))
                index, stop, busy = index[busy], stop[busy], busy[busy]
    return states, totals, leaving


def _aim(w: Floats, chosen: Ints, stops: Floats) -> None:
    w[s.LEFT : s.LEFT + stops.shape[1], chosen] = stops.T
    w[s.SWEEPS, chosen] = 0


def _rest(stops: Floats, states: Floats, totals: Floats, columns: Ints, reached: Ints, outflow: Floats) -> Ints:
    """Skip the stops, short of the last, through which columns stay at rest. Returns the stop that each reaches."""
    lead, hours, rain = states.shape[1] - stops.shape[1], stops[columns, :-1, 0], stops[columns, :-1, 1]
    behind = np.arange(hours.shape[1]) <= reached[:, None]
    resting = np.logical_and.accumulate(behind | (hours > 0) & (rain > outflow[:, None]), axis=1) & ~behind
    own, stop = resting.nonzero()
    states[columns[own], lead + stop] = states[columns[own], lead + reached[own]]
    totals[:3, lead + stop, columns[own]] = s.totals_at_rest(hours[resting], rain[resting], outflow[own])
    return reached + resting.sum(1)


def total(values: Floats, dtype: type = np.float32) -> Floats:
    """The sum down the nodes, in the compiled kernel's order. NumPy would add a lone column pairwise."""
    return values.sum(0, dtype) if values.shape[1] > 1 else np.cumsum(values, 0, dtype)[-1]


def running_sum(values: Floats) -> Floats:
    """Return the cumulative sum down the nodes. `values` may be overwritten."""
    if values.shape[1] < 200:
        return np.cumsum(values, axis=0)
    for above, row in pairwise(values):
        row += above
    return values


class _Sweep:
    """The columns still being solved. Node arrays are (node, column)."""

    def __init__(self, tables: Floats, soil: Floats, mesh: Mesh, w: Floats, kept: Floats) -> None:
        self.tables, self.soil, self.mesh, self.w, self.kept = tables, soil, mesh, w, kept
        self.x = kept[s.WETNESS].copy()
        self.old_se = np.zeros_like(self.x)
        self.roots: Floats | None = None
        self.sides: Floats | None = None  # by (_ARRIVING and the like, node, column)
        self._lay_out()

    def retain(self, chosen: Ints) -> None:
        self.soil, self.w, self.kept, self.x, self.old_se = (
            array.take(chosen, axis=-1) for array in (self.soil, self.w, self.kept, self.x, self.old_se)
        )
        self.roots, self.sides = (None if each is None else each[..., chosen] for each in (self.roots, self.sides))
        self.mesh = self.mesh.take(chosen)
        self._lay_out()

    def _lay_out(self) -> None:
        soil, mesh = self.soil, self.mesh
        self.first_row = soil[s.TABLE].astype(np.intp)
        self.store, self.sink = soil[s.STORAGE] * mesh.volume, soil[s.DRAINAGE] * mesh.volume
        self.gradient = self.w[s.GRADIENT] * mesh.closeness[:-1]
        self.highest = s.highest_wetness(soil, mesh.depth)

    def evaluate(self, steady: bool) -> tuple[Bools, Bools]:
        """Compute the fluxes and residuals at the present iterate. Returns the masks (accepted, rejected)."""
        w, x, last_inflow = self.w, self.x, self.kept[s.LAST_INFLOW]
        dt, lag = w[s.DT], w[s.LAG]
        se, k, psi, dse, dk, dpsi = look_up(self.tables, self.first_row, x)
        for values, scale in ((k, s.KS), (dk, s.KS), (psi, s.HEAD), (dpsi, s.HEAD)):
            values *= self.soil[scale]
        upper, lower = ([values[part] for values in (k, psi, dk, dpsi)] for part in (np.s_[:-1], np.s_[1:]))
        q, above, below = s.face_flux(upper, lower, self.gradient, self.mesh.contact[:-1])
        q_base, above_base = s.base_flux(w, k[-1], dk[-1])
        lateral = self.sink * k
        q_base = where(w[s.HELD] > 0, q[-1] - lateral[-1], q_base)

        inflow = -lateral
        inflow[1:] += q
        inflow[:-1] -= q
        inflow[-1] -= q_base
        mean_inflow = s.step_inflow(inflow, last_inflow, lag)
        residual = self.store * (se - self.old_se) + self.kept[s.RESIDUAL] - dt * mean_inflow
        if self.roots is not None:
            uptake = s.root_uptake(w, self.roots, psi, dpsi)[0]
            evaporation = s.surface_loss(w, psi[0], dpsi[0])[0]
            residual += dt * uptake
            residual[0] += dt * evaporation
        if self.sides is not None:
            residual -= dt * self.sides[_ARRIVING]
        residual[0] -= dt * w[s.RAIN]
        runoff = s.shed(self.soil[:, 0], x[0], residual[0])
        residual[0] += runoff
        faces = above + below
        stiffness = np.concatenate([faces, above_base[None]])
        stiffness[1:] += faces
        rounding = s.rounding_noise(x, stiffness, dt)
        noise = where(runoff > 0, rounding[0], 0.0) + w[s.HELD] * rounding[-2] + w[s.HELD] * rounding[-1]
        excess = s.excess_residual(residual, self.store, x, se, k, rounding, dt).max(0)
        drained = total(lateral)
        air = total(self.store * (1 - se))
        flux = np.maximum(np.maximum(abs(q).max(0), abs(q_base)), drained)
        change = abs(running_sum(inflow - last_inflow)).max(0)
        outflow = s.step_inflow(drained + q_base, w[s.LAST_OUTFLOW], lag)
        self.found = se, residual, inflow, mean_inflow, dse, dk, above, above_base, below, psi, dpsi
        flows = runoff, outflow, flux, change, air
        accepted, rejected = s.judge(w, excess, total(residual), noise, flows, len(x), steady)
        if self.roots is not None:
            s.count_losses(w, accepted, evaporation, total(uptake))
        if (sides := self.sides) is not None:
            shedding = s.step_inflow(lateral, sides[_LAST_SHEDDING], lag)
            sides[_LAST_SHEDDING] = where(accepted, shedding, sides[_LAST_SHEDDING])
            sides[_SHED] += where(accepted, dt * shedding, 0.0)
        return accepted, rejected

    def update(self, accepted: Bools, rejected: Bools, begins: Bools, steady: bool) -> None:
        """Keep the accepted steps, and make one Newton update."""
        w, x, kept = self.w, self.x, self.kept
        se, residual, inflow, mean_inflow, dse, dk, above, above_base, below, psi, dpsi = self.found
        dt, lag = w[s.DT], w[s.LAG]
        weight = dt * (1 - lag)
        _keep(kept[s.LAST_INFLOW], mean_inflow, accepted)
        if not steady:
            _keep(kept[s.RESIDUAL], residual, accepted)
        _keep(kept[s.WETNESS], x, accepted)
        _keep(self.old_se, se, begins)
        own = self.store * dse + weight * (self.sink * dk) + 1e-30
        wanting = dt * s.step_inflow(inflow, kept[s.LAST_INFLOW], lag) - (
            self.store * (se - self.old_se) + kept[s.RESIDUAL]
        )
        if self.roots is not None:
            uptake, slope = s.root_uptake(w, self.roots, psi, dpsi)
            own += dt * slope
            wanting -= dt * uptake
            evaporation, slope = s.surface_loss(w, psi[0], dpsi[0])
            own[0] += dt * slope
            wanting[0] -= dt * evaporation
        if self.sides is not None:
            wanting += dt * self.sides[_ARRIVING]
        above *= weight
        below *= weight

        own[-1] += weight * above_base + np.float32(1e20) * w[s.HELD]
        moved, wettest = s.update_bounds(x, self.highest)
        system = (own, wanting, above, below, x, moved, wettest, dt * w[s.RAIN])
        if x.shape[1] == 1:  # scalars are several times faster than arrays of one, and a user is waiting
            _solve(*(values[..., 0] for values in system), bounded=lambda x, low, high: min(max(low, x), high))
        else:
            _solve(*system, bounded=lambda x, low, high: np.minimum(np.fmax(x, low, out=x), high, out=x))
        moved[-1] = where(w[s.HELD] > 0, x[-1], moved[-1])
        again = np.flatnonzero(rejected)
        self.x, moved[:, again] = moved, kept[s.WETNESS][:, again]


def _keep(kept: Floats, values: Floats, chosen: Bools) -> None:
    """Copy the chosen columns of `values` into `kept`, as `where` would but in place."""
    bits = kept.view(np.int32)
    difference = bits ^ values.view(np.int32)
    difference &= -chosen.astype(np.int32)
    bits ^= difference


def _solve(*system: Floats, bounded: Callable[..., Any]) -> None:
    """Solve Newton's tridiagonal system.

    `moved` holds the driest x allowed on entry, and the new x on return. `bounded` must turn a NaN into a bound, as the
    compiled kernel does.
    """
    own, wanting, above, below, x, moved, wettest, rain = system
    capacity, shortfall, links = own[-1], wanting[-1], []
    for its_own, its_wanting, upper, lower in zip(own[-2::-1], wanting[-2::-1], above[::-1], below[::-1], strict=True):
        follow, shift, capacity, shortfall = s.eliminate(capacity, shortfall, upper, lower)
        links.append((follow, shift))
        capacity += its_own
        shortfall += its_wanting
    change = (shortfall + rain) / capacity
    for i, (old, driest, highest) in enumerate(zip(x, moved, wettest, strict=True)):
        change += old
        moved[i] = change = bounded(change, driest, highest)
        if links:
            follow, shift = links.pop()
            change -= old
            change *= follow
            change += shift
