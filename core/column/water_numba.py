"""The tuned Richards kernel: WIDTH columns side by side in SIMD lanes, each refilled as it finishes."""

from typing import Any

import numpy as np

from ..arrays import Array, Floats, Ints
from ..compiled import inline, kernel
from . import scheme as s
from .lanes import WIDTH, bits, block, look_up, spread
from .mesh import Mesh
from .scheme import Block, Values, least, most, where

for _function in (
    s.face_flux, s.base_flux, s.step_inflow, s.excess_debt, s.rounding_noise, s.shed, s.judge, s.step_tolerance,
    s.plan, s.eliminate, s.update_bounds, s.highest_wetness,
):  # fmt: skip
    inline(_function)

# Each node's rows in the work block. They follow the fields that a column keeps.
_X, _SE, _OLD_SE, _NEW_DEBT, _INFLOW, _CAPACITY, _LOSS, _ABOVE, _BELOW, _STRIDE = range(
    s.NODE_FIELDS, s.NODE_FIELDS + 10
)
_FOLLOW, _SHIFT = _ABOVE, _BELOW
_TABLE = s.COLUMN_ROWS
_FIRST = _TABLE + 1


def advance(
    tables: Floats,
    first_row: Ints,
    mesh: Mesh,
    columns: Floats,
    nodes: Floats,
    stops: Floats,
    steady: bool,
    halt: Array,
) -> tuple[Floats, Floats]:
    """See `water_numpy.advance`."""
    count, rows = columns.shape[1], _FIRST + _STRIDE * mesh.size
    states = np.zeros((count, len(stops), mesh.size), np.float32)
    totals = np.zeros((count, len(stops), 3), np.float32)
    raw = np.zeros((rows + 1) * WIDTH + 16, np.float32)
    work = raw[-raw.ctypes.data % 64 // 4 :][: rows * WIDTH].reshape(rows, WIDTH)
    places = np.zeros((2, WIDTH), np.int64)
    geometry = (mesh.depth, mesh.volume, mesh.closeness)
    _advance(tables, first_row, geometry, columns, nodes, stops, steady, halt, work, places, states, totals)
    return states, totals


@inline
def _node(tables: Floats, w: Block, at: int) -> tuple[Values, Values, Values]:
    se, kr, pressure, dse, dkr, dpressure = look_up(tables, w[_TABLE], w[at + _X])
    return se, dse, (w[s.KS] * kr, w[s.HEAD] * pressure, w[s.KS] * dkr, w[s.HEAD] * dpressure)


@inline
def _evaluate(tables: Floats, geometry: Any, w: Block, steady: bool) -> tuple[Values, Values]:
    """Fluxes and debts at the present iterate, and the verdict on the step."""
    _, volume, closeness = geometry
    size, dt, lag, zero = len(volume), w[s.DT], w[s.LAG], spread(0.0)
    air = debts = drained = flux = change = drift = q_in = below = runoff = noise = q_out = zero
    excess = spread(-1.0)
    se, dse, node = _node(tables, w, _FIRST)
    for i in range(size):
        at = _FIRST + i * _STRIDE
        this_se, this_dse, this = se, dse, node
        if i < size - 1:
            se, dse, node = _node(tables, w, at + _STRIDE)
            q_out, above, next_below = s.face_flux(this, node, w[s.GRADIENT] * closeness[i])
        else:
            q_out, above = s.base_flux(w, this[0], this[2])
            q_out, next_below = where(w[s.HELD] > 0.0, q_in - w[s.DRAINAGE] * volume[i] * this[0], q_out), zero
        store, sink, x = w[s.STORAGE] * volume[i], w[s.DRAINAGE] * volume[i], w[at + _X]
        lateral = sink * this[0]
        inflow = q_in - lateral - q_out
        debt = store * (this_se - w[at + _OLD_SE]) + w[at + s.DEBT]
        debt = debt - dt * s.step_inflow(inflow, w[at + s.LAST_INFLOW], lag)
        rounding = s.rounding_noise(x, above + below, dt)
        if i == 0:
            debt = debt - dt * w[s.RAIN]
            runoff = s.shed(w, x, debt)
            debt = debt + runoff
            noise = where(runoff > 0.0, rounding, 0.0)
        if i >= size - 2:
            noise = noise + w[s.HELD] * rounding
        excess = most(excess, s.excess_debt(debt, store, x, this_se, this[0], rounding, dt))
        debts, air = debts + debt, air + store * (1.0 - this_se)
        drained = drained + lateral
        drift = drift + (inflow - w[at + s.LAST_INFLOW])
        change, flux = most(change, abs(drift)), most(flux, abs(q_out))
        w[at + _SE], w[at + _NEW_DEBT], w[at + _INFLOW] = this_se, debt, inflow
        w[at + _CAPACITY], w[at + _LOSS] = store * this_dse, sink * this[2]
        w[at + _ABOVE], w[at + _BELOW] = above, next_below
        q_in, below = q_out, next_below
    outflow = s.step_inflow(drained + q_out, w[s.LAST_OUTFLOW], lag)
    return s.judge(w, excess, debts, noise, (runoff, outflow, most(flux, drained), change, air), size, steady)


@inline
def _update(geometry: Any, w: Block, verdict: Any, old_lag: Values, steady: bool) -> None:
    """Keep the accepted steps, and make one Newton update."""
    depth, volume, _ = geometry
    accepted, rejected, begins = verdict
    size, dt, lag = len(volume), w[s.DT], w[s.LAG]
    weight = dt * (1.0 - lag)
    capacity = shortfall = spread(0.0)
    for i in range(size - 1, -1, -1):
        at = _FIRST + i * _STRIDE
        se, inflow = w[at + _SE], w[at + _INFLOW]
        last_inflow = w[at + s.LAST_INFLOW]
        last_inflow = where(accepted, s.step_inflow(inflow, last_inflow, old_lag), last_inflow)
        debt = w[at + s.DEBT] if steady else where(accepted, w[at + _NEW_DEBT], w[at + s.DEBT])
        old_se = where(begins, se, w[at + _OLD_SE])
        w[at + s.LAST_INFLOW], w[at + s.DEBT], w[at + _OLD_SE] = last_inflow, debt, old_se
        w[at + s.WETNESS] = where(accepted, w[at + _X], w[at + s.WETNESS])
        own = w[at + _CAPACITY] + weight * w[at + _LOSS] + 1e-30
        wanting = dt * s.step_inflow(inflow, last_inflow, lag) - (w[s.STORAGE] * volume[i] * (se - old_se) + debt)
        if i == size - 1:
            capacity, shortfall = own + (weight * w[at + _ABOVE] + 1e20 * w[s.HELD]), wanting
        else:
            follow, shift, capacity, shortfall = s.eliminate(
                capacity, shortfall, weight * w[at + _ABOVE], weight * w[at + _BELOW]
            )
            w[at + _FOLLOW], w[at + _SHIFT] = follow, shift
            capacity, shortfall = own + capacity, wanting + shortfall
    change = (shortfall + dt * w[s.RAIN]) / capacity
    for i in range(size):
        at = _FIRST + i * _STRIDE
        x = w[at + _X]
        driest, wettest = s.update_bounds(x, s.highest_wetness(w, depth[i]))
        moved = least(most(x + change, driest), wettest)
        if i == size - 1:
            moved = where(w[s.HELD] > 0.0, x, moved)
        w[at + _X] = where(rejected, w[at + s.WETNESS], moved)
        change = w[at + _FOLLOW] * (moved - x) + w[at + _SHIFT]


@inline
def _aim(work: Floats, lane: int, stops: Floats, stop: int) -> None:
    work[s.LEFT, lane] = stops[stop, 0]
    work[s.RAIN, lane] = stops[stop, 1] * work[s.RAIN_SCALE, lane]
    work[s.BALANCE, lane] = stops[stop, 2]
    work[s.SWEEPS, lane] = 0


@inline
def _exchange(work: Floats, lane: int, columns: Floats, nodes: Floats, index: int, load: bool) -> None:
    """Copy a column into a lane, or back."""
    for row in range(s.LEFT):
        if load:
            work[row, lane] = columns[row, index]
        else:
            columns[row, index] = work[row, lane]
    for i in range(nodes.shape[1]):
        at = _FIRST + i * _STRIDE
        for field in range(s.NODE_FIELDS):
            if load:
                work[at + field, lane] = nodes[field, i, index]
            else:
                nodes[field, i, index] = work[at + field, lane]
        work[at + _X, lane] = work[at + s.WETNESS, lane]


@kernel
def _advance(
    tables: Floats, first_row: Ints, geometry: Any, columns: Floats, nodes: Floats, stops: Floats, steady: bool,
    halt: Array, work: Floats, places: Ints, states: Floats, totals: Floats,
) -> None:  # fmt: skip
    w = block(work)
    count, size = columns.shape[1], nodes.shape[1]
    waiting, busy, free = 0, 0, (1 << WIDTH) - 1
    while halt[0] == 0:
        for lane in range(WIDTH if free else 0):
            if not free >> lane & 1:
                continue
            if busy >> lane & 1:
                _exchange(work, lane, columns, nodes, places[0, lane], False)
            while waiting < count and columns[s.FAILED, waiting] > 0:
                waiting += 1
            busy = busy | 1 << lane if waiting < count else busy & ~(1 << lane)
            index = min(waiting, count - 1)  # a spare lane idles on real numbers, which are never slow
            _exchange(work, lane, columns, nodes, index, True)
            _aim(work, lane, stops, 0)
            work[_TABLE, lane], work[s.ITERATION, lane], work[s.DT, lane] = first_row[index], 0, 1
            places[0, lane], places[1, lane] = index, 0
            waiting += 1
        if not busy:
            return

        accepted, rejected = _evaluate(tables, geometry, w, steady)
        arrived, free = bits(accepted & (w[s.LEFT] <= 0.0)) & busy, 0
        for lane in range(WIDTH if arrived else 0):
            if not arrived >> lane & 1:
                continue
            index, stop = places[0, lane], places[1, lane]
            for i in range(size):
                states[index, stop, i] = work[_FIRST + i * _STRIDE + _X, lane]
            for total in range(3):
                totals[index, stop, total] = work[s.INFILTRATION + total, lane]
                work[s.INFILTRATION + total, lane] = 0
            places[1, lane] = stop + 1
            if stop + 1 < len(stops):
                _aim(work, lane, stops, stop + 1)
            else:
                free |= 1 << lane
        old_lag = w[s.LAG]
        begins = s.plan(w, accepted, rejected, size, steady)
        _update(geometry, w, (accepted, rejected, begins), old_lag, steady)
        free |= bits(w[s.FAILED] > 0.0) & busy
