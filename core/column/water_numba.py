"""The tuned Richards kernel: WIDTH columns side by side in SIMD lanes, each refilled as it finishes.

numba compiles it anew for each use of `roots` and `arriving`, so columns without them pay nothing.
"""

from typing import Any

import numpy as np

from ..arrays import Array, Floats, Ints
from ..compiled.inline import inline
from ..compiled.kernel import Kernel
from ..compiled.lanes import (
    WIDTH,
    Block,
    Values,
    bits,
    block,
    broadcast,
    first_lane,
    in_lane,
    least,
    load_lane,
    most,
    rows_from,
    where,
    work_rows,
)
from . import scheme as s
from .mesh import Mesh
from .tables_numba import look_up, table_row

for _function in (
    s.face_flux, s.base_flux, s.step_inflow, s.excess_residual, s.rounding_noise, s.shed, s.judge, s.step_tolerance,
    s.plan, s.eliminate, s.update_bounds, s.highest_wetness, s.root_uptake, s.surface_loss, s.count_losses,
    s.totals_at_rest,
):  # fmt: skip
    inline(_function)

# The work block holds the column, then its nodes, then the soil of one node or of each.
# A node has the fields that a column keeps, then these.
_DEPTH, _VOLUME, _CLOSENESS, _CONTACT = range(s.NODE_FIELDS, s.NODE_FIELDS + 4)
_X, _ROW, _SE, _K, _PSI, _DSE, _DK, _DPSI = range(_CONTACT + 1, _CONTACT + 9)
_OLD_SE, _NEW_RESIDUAL, _INFLOW, _ABOVE, _BELOW, _STRIDE = range(_DPSI + 1, _DPSI + 7)
_FLUX = _INFLOW  # through the face under the node, until the inflow takes its place
_FOLLOW, _SHIFT = _ABOVE, _BELOW
_FIRST = s.COLUMN_ROWS
# After the soil come these for each node, which only roots and routing use.
_ROOTS, _ARRIVING, _SHEDDING, _LAST_SHEDDING, _SHED, _EXTRA_STRIDE = range(6)


def advance(
    tables: Floats, soils: Floats, mesh: Mesh, columns: Floats, nodes: Floats, stops: Floats, steady: bool, halt: Array,
    roots: Floats | None = None, arriving: Floats | None = None, lead: int = 0, until_draining: bool = False,
) -> tuple[Floats, Floats, Floats]:  # fmt: skip
    """See `water_numpy.advance`."""
    count, rows = columns.shape[1], _FIRST + (_STRIDE + s.SOIL_FIELDS + _EXTRA_STRIDE) * mesh.size
    states = np.zeros((count, lead + stops.shape[1], mesh.size), np.float32)
    totals = np.zeros((s.REPORTED, lead + stops.shape[1], count), np.float32)
    leaving = np.zeros((count, stops.shape[1], 0 if arriving is None else mesh.size), np.float32)
    work = work_rows(rows)
    geometry = np.array([mesh.depth, mesh.volume, mesh.closeness, mesh.contact])
    places, found = np.zeros((2, WIDTH), np.int64), (states, totals, leaving)
    given = tables, soils, geometry, columns, nodes, stops, roots, arriving, steady, until_draining, halt
    _advance(*given, work, places, *found)
    return found


@inline
def _at(w: Block, layout: Any, i: int) -> tuple[Block, Block]:
    """A node's rows, and its soil's."""
    size, soil_stride = layout
    return rows_from(w, _FIRST + i * _STRIDE), rows_from(w, _FIRST + size * _STRIDE + i * soil_stride)


@inline
def _extra_row(size: int, i: int) -> int:
    """Where a node's rows for roots and routing begin."""
    return _FIRST + size * (_STRIDE + s.SOIL_FIELDS) + i * _EXTRA_STRIDE


@inline
def _curves(tables: Floats, layout: Any, w: Block) -> None:
    """Look up Se, K, the pressure head and their slopes at every node."""
    for i in range(layout[0]):
        node, soil = _at(w, layout, i)
        node[_ROW] = table_row(soil[s.TABLE], node[_X])
    for i in range(layout[0]):
        node, soil = _at(w, layout, i)
        ks, head = soil[s.KS], soil[s.HEAD]
        se, kr, pressure, dse, dkr, dpressure = look_up(tables, rows_from(node, _ROW), node[_X])
        node[_SE], node[_K], node[_PSI] = se, ks * kr, head * pressure
        node[_DSE], node[_DK], node[_DPSI] = dse, ks * dkr, head * dpressure


@inline
def _beside_face(node: Block) -> tuple[Values, Values, Values, Values]:
    return node[_K], node[_PSI], node[_DK], node[_DPSI]


@inline
def _faces(layout: Any, w: Block) -> None:
    """The flux under every node, and its derivatives."""
    for i in range(layout[0] - 1):
        node, lower = _at(w, layout, i)[0], _at(w, layout, i + 1)[0]
        gradient = w[s.GRADIENT] * node[_CLOSENESS]
        found = s.face_flux(_beside_face(node), _beside_face(lower), gradient, node[_CONTACT])
        node[_FLUX], node[_ABOVE], node[_BELOW] = found
    base = _at(w, layout, layout[0] - 1)[0]
    base[_FLUX], base[_ABOVE] = s.base_flux(w, base[_K], base[_DK])
    base[_BELOW] = broadcast(0.0)


@inline
def _evaluate(layout: Any, w: Block, steady: bool, roots: Any, arriving: Any) -> tuple[Values, Values]:
    """Compute the residuals at the present iterate. Returns the masks (accepted, rejected)."""
    size = layout[0]
    dt = w[s.DT]
    lag = w[s.LAG]
    zero = broadcast(0.0)
    air = residuals = drained = flux = change = drift = q_in = last_face = runoff = noise = q_out = zero
    excess, evaporation, transpiration = broadcast(-1.0), zero, zero
    for i in range(size):
        node, soil = _at(w, layout, i)
        x, se, k, q_out, above, below = node[_X], node[_SE], node[_K], node[_FLUX], node[_ABOVE], node[_BELOW]
        store, lateral = soil[s.STORAGE] * node[_VOLUME], soil[s.DRAINAGE] * node[_VOLUME] * k
        if i == size - 1:
            q_out = where(w[s.HELD] > 0.0, q_in - lateral, q_out)
        inflow = q_in - lateral - q_out
        residual = (
            store * (se - node[_OLD_SE]) + node[s.RESIDUAL] - dt * s.step_inflow(inflow, node[s.LAST_INFLOW], lag)
        )
        extra = rows_from(w, _extra_row(size, i))
        if roots is not None:
            uptake = s.root_uptake(w, extra[_ROOTS], node[_PSI], node[_DPSI])[0]
            residual, transpiration = residual + dt * uptake, transpiration + uptake
            if i == 0:
                evaporation = s.surface_loss(w, node[_PSI], node[_DPSI])[0]
                residual = residual + dt * evaporation
        if arriving is not None:
            residual, extra[_SHEDDING] = residual - dt * extra[_ARRIVING], lateral
        rounding = s.rounding_noise(x, (above + below) + last_face, dt)
        if i == 0:
            residual = residual - dt * w[s.RAIN]
            runoff = s.shed(soil, x, residual)
            residual = residual + runoff
            noise = where(runoff > 0.0, rounding, 0.0)
        if i >= size - 2:
            noise = noise + w[s.HELD] * rounding
        excess = most(excess, s.excess_residual(residual, store, x, se, k, rounding, dt))
        residuals, air, drained = residuals + residual, air + store * (1.0 - se), drained + lateral
        drift = drift + (inflow - node[s.LAST_INFLOW])
        change = most(change, abs(drift))
        flux = most(flux, abs(q_out))
        node[_NEW_RESIDUAL], node[_INFLOW] = residual, inflow
        q_in, last_face = q_out, above + below
    outflow = s.step_inflow(drained + q_out, w[s.LAST_OUTFLOW], lag)
    flows = runoff, outflow, most(flux, drained), change, air
    accepted, rejected = s.judge(w, excess, residuals, noise, flows, size, steady)
    if roots is not None:
        s.count_losses(w, accepted, evaporation, transpiration)
    if arriving is not None:
        for i in range(size):
            extra = rows_from(w, _extra_row(size, i))
            shedding = s.step_inflow(extra[_SHEDDING], extra[_LAST_SHEDDING], lag)
            extra[_LAST_SHEDDING] = where(accepted, shedding, extra[_LAST_SHEDDING])
            extra[_SHED] = extra[_SHED] + where(accepted, dt * shedding, 0.0)
    return accepted, rejected


@inline
def _update(layout: Any, w: Block, verdict: Any, old_lag: Values, steady: bool, roots: Any, arriving: Any) -> None:
    """Keep the accepted steps, and make one Newton update."""
    accepted, rejected, begins = verdict
    size, dt, lag = layout[0], w[s.DT], w[s.LAG]
    weight = dt * (1.0 - lag)
    capacity = shortfall = broadcast(0.0)
    for i in range(size - 1, -1, -1):
        node, soil = _at(w, layout, i)
        se, inflow, last_inflow = node[_SE], node[_INFLOW], node[s.LAST_INFLOW]
        last_inflow = where(accepted, s.step_inflow(inflow, last_inflow, old_lag), last_inflow)
        residual = node[s.RESIDUAL] if steady else where(accepted, node[_NEW_RESIDUAL], node[s.RESIDUAL])
        old_se = where(begins, se, node[_OLD_SE])
        node[s.LAST_INFLOW], node[s.RESIDUAL], node[_OLD_SE] = last_inflow, residual, old_se
        node[s.WETNESS] = where(accepted, node[_X], node[s.WETNESS])
        store, sink = soil[s.STORAGE] * node[_VOLUME], soil[s.DRAINAGE] * node[_VOLUME]
        own = store * node[_DSE] + weight * (sink * node[_DK]) + 1e-30
        wanting = dt * s.step_inflow(inflow, last_inflow, lag) - (store * (se - old_se) + residual)
        extra = rows_from(w, _extra_row(size, i))
        if roots is not None:
            uptake, slope = s.root_uptake(w, extra[_ROOTS], node[_PSI], node[_DPSI])
            own, wanting = own + dt * slope, wanting - dt * uptake
            if i == 0:
                evaporation, slope = s.surface_loss(w, node[_PSI], node[_DPSI])
                own, wanting = own + dt * slope, wanting - dt * evaporation
        if arriving is not None:
            wanting = wanting + dt * extra[_ARRIVING]
        if i == size - 1:
            capacity, shortfall = own + (weight * node[_ABOVE] + 1e20 * w[s.HELD]), wanting
        else:
            follow, shift, capacity, shortfall = s.eliminate(
                capacity, shortfall, weight * node[_ABOVE], weight * node[_BELOW]
            )
            node[_FOLLOW], node[_SHIFT] = follow, shift
            capacity, shortfall = own + capacity, wanting + shortfall
    change = (shortfall + dt * w[s.RAIN]) / capacity
    for i in range(size):
        node, soil = _at(w, layout, i)
        x = node[_X]
        driest, wettest = s.update_bounds(x, s.highest_wetness(soil, node[_DEPTH]))
        moved = least(most(x + change, driest), wettest)
        if i == size - 1:
            moved = where(w[s.HELD] > 0.0, x, moved)
        node[_X] = where(rejected, node[s.WETNESS], moved)
        change = node[_FOLLOW] * (moved - x) + node[_SHIFT]


@inline
def _aim(work: Floats, lane: int, stops: Floats, arriving: Any, index: int, stop: int) -> None:
    own = index if len(stops) > 1 else 0
    for row in range(stops.shape[2]):
        work[s.LEFT + row, lane] = stops[own, stop, row]
    if arriving is not None:
        for i in range(arriving.shape[2]):
            first = _extra_row(arriving.shape[2], i)
            work[first + _ARRIVING, lane], work[first + _SHED, lane] = arriving[index, stop, i], 0
    work[s.SWEEPS, lane] = 0


@inline
def _load(work: Floats, lane: int, soils: Floats, columns: Floats, nodes: Floats, index: int) -> None:
    for row in range(s.LEFT):
        work[row, lane] = columns[row, index]
    load_lane(work, lane, _FIRST, _STRIDE, nodes, index)
    load_lane(work, lane, _FIRST + nodes.shape[1] * _STRIDE, s.SOIL_FIELDS, soils, index)
    for i in range(nodes.shape[1]):
        work[_FIRST + i * _STRIDE + _X, lane] = nodes[s.WETNESS, i, index]
    work[s.ITERATION, lane], work[s.DT, lane] = 0, 1


@inline
def _unload(work: Floats, lane: int, columns: Floats, nodes: Floats, index: int) -> None:
    for row in range(s.LEFT):
        columns[row, index] = work[row, lane]
    for i in range(nodes.shape[1]):
        for field in range(s.NODE_FIELDS):
            nodes[field, i, index] = work[_FIRST + i * _STRIDE + field, lane]


@inline
def _report(work: Floats, lane: int, states: Floats, totals: Floats, index: int, place: int) -> None:
    """Copy a lane's wetness and totals to the output, and reset the totals."""
    for i in range(states.shape[2]):
        states[index, place, i] = in_lane(rows_from(block(work), _FIRST + i * _STRIDE + _X), lane)
    for total in range(s.REPORTED):
        totals[total, place, index] = work[s.INFILTRATION + total, lane]
        work[s.INFILTRATION + total, lane] = 0


@inline
def _rest(stops: Floats, states: Floats, totals: Floats, index: int, reached: int, outflow: float) -> int:
    """Skip the stops, short of the last, through which a column stays at rest. Returns the stop that it reaches."""
    own, lead = min(index, len(stops) - 1), states.shape[1] - stops.shape[1]
    for stop in range(reached + 1, stops.shape[1] - 1):
        hours, rain = stops[own, stop, 0], stops[own, stop, 1]
        if hours == 0 or rain <= outflow:
            break
        for i in range(states.shape[2]):
            states[index, lead + stop, i] = states[index, lead + reached, i]
        for row, total in enumerate(s.totals_at_rest(hours, rain, outflow)):
            totals[row, lead + stop, index] = total
        reached = stop
    return reached


@inline
def _is_no_wetter(states: Floats, index: int, stop: int) -> bool:
    """Return whether no node is wetter than it was at the stop before."""
    wetter = False
    for i in range(states.shape[2]):
        wetter |= states[index, stop, i] > states[index, stop - 1, i]
    return not wetter


@Kernel
def _advance(
    tables: Floats, soils: Floats, geometry: Floats, columns: Floats, nodes: Floats, stops: Floats, roots: Any,
    arriving: Any, steady: bool, until_draining: bool, halt: Array, work: Floats, places: Ints, states: Floats,
    totals: Floats, leaving: Floats,
) -> None:  # fmt: skip
    w = block(work)
    count = columns.shape[1]
    size, lead = nodes.shape[1], states.shape[1] - stops.shape[1]
    layout = size, s.SOIL_FIELDS if soils.shape[1] > 1 else 0
    waiting, busy, free = 0, 0, (1 << WIDTH) - 1
    for lane in range(WIDTH):
        load_lane(work, lane, _FIRST + _DEPTH, _STRIDE, geometry, 0)
    while count and halt[0] == 0:
        fresh = free
        while free:
            lane, free = first_lane(free), free & free - 1
            if busy >> lane & 1:
                _unload(work, lane, columns, nodes, places[0, lane])
            while waiting < count and columns[s.FAILED, waiting] > 0:
                waiting += 1
            busy = busy | 1 << lane if waiting < count else busy & ~(1 << lane)
            index = min(waiting, count - 1)  # a spare lane idles on real numbers, which are never slow
            _load(work, lane, soils, columns, nodes, index)
            if geometry.shape[2] > 1:
                load_lane(work, lane, _FIRST + _DEPTH, _STRIDE, geometry, index)
            for i in range(size):
                if roots is not None:
                    work[_extra_row(size, i) + _ROOTS, lane] = roots[i, index]
                if arriving is not None:
                    work[_extra_row(size, i) + _LAST_SHEDDING, lane] = 0
            _aim(work, lane, stops, arriving, index, 0)
            places[0, lane], places[1, lane] = index, 0
            waiting += 1
        if not busy:
            return

        _curves(tables, layout, w)
        _faces(layout, w)
        accepted, rejected = _evaluate(layout, w, steady, roots, arriving)
        fresh &= busy if lead else 0
        while fresh:
            lane, fresh = first_lane(fresh), fresh & fresh - 1
            _report(work, lane, states, totals, places[0, lane], 0)
        arrived = bits(accepted & (w[s.LEFT] <= 0.0)) & busy
        while arrived:
            lane, arrived = first_lane(arrived), arrived & arrived - 1
            index, stop = places[0, lane], places[1, lane]
            _report(work, lane, states, totals, index, lead + stop)
            if arriving is not None:
                for i in range(size):
                    leaving[index, stop, i] = in_lane(rows_from(w, _extra_row(size, i) + _SHED), lane)
            if roots is None and arriving is None and work[s.UNREST, lane] <= 0:
                stop = _rest(stops, states, totals, index, stop, work[s.LAST_OUTFLOW, lane])
            places[1, lane] = work[s.REACHED, lane] = stop + 1
            ends = stop + 1 == stops.shape[1] or stops[min(index, len(stops) - 1), stop + 1, 0] == 0
            if until_draining and stop > 0 and work[s.RAIN, lane] == 0:
                ends = ends or _is_no_wetter(states, index, lead + stop)
            if ends:
                free |= 1 << lane
            else:
                _aim(work, lane, stops, arriving, index, stop + 1)
        old_lag = w[s.LAG]
        begins = s.plan(w, accepted, rejected, size, steady)
        _update(layout, w, (accepted, rejected, begins), old_lag, steady, roots, arriving)
        free |= bits(w[s.FAILED] > 0.0) & busy
