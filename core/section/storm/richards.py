"""Richards' equation in a section.

    d(theta)/dt = div(Kr K grad h)        h = z + psi

Finite volumes around the mesh's nodes, in the mixed form, with backward Euler steps and Newton's method. As in the
columns, Newton moves along the soil's table, and what it leaves unbalanced is carried as a residual into the next step.
Heads are in metres, times in seconds, and water in m³ for each metre of the section's thickness.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...column.scheme import UPWIND_SLOPE
from ...column.tables import CELLS
from ..mesh.boundary import Boundary
from .linear import Equations
from .network import Reading, VolumeNetwork

_ELASTIC = 3e-6  # of the pores, for each metre of head: it only keeps sealed, saturated ground solvable
_TOLERANCE, _BALANCE = 0.01, 2e-4
_MOST_ITERATIONS, _LARGEST_UPDATE, _JUST_DRY = 25, 40.0, 1e-3
_LATE_S = 200.0  # a step may misplace the water of so many seconds
_FIRST_STEP_S, _CLOSING_S, _SHORTEST_STEP_S, _STEADY_STEP_S = 60.0, 30.0, 1e-3, 1e11
_MOST_WORK, _MOST_STEADY_WORK = 4000, 6000  # iterations between two stops, and toward a steady state


class Unsolved(Exception):
    """Newton's method did not converge, however short the step."""


@dataclass
class Totals:
    """The volumes of water since the start.

    `outflow` is the net flow out through heads and leaks, and `seepage` the flow out into the air.
    """

    rain: float = 0
    runoff: float = 0
    seepage: float = 0
    outflow: float = 0
    stored: float = 0

    @property
    def error(self) -> float:
        return self.rain - self.runoff - self.seepage - self.outflow - self.stored


@dataclass(frozen=True)
class _State:
    """The water and the flows at one set of heads. Arrays are by node, unless they are marked otherwise."""

    head: Floats  # of pressure
    curves: Reading  # by part
    water: Floats
    capacity: Floats
    leaving: Floats  # through links and leaks
    leak: Floats
    leak_slope: Floats
    from_upper: Floats  # by link: how its flow rises with the upper head
    from_lower: Floats  # and falls with the lower
    passing: Floats  # the sum of all flows, whichever their direction


class Richards:
    """The water of a section, stepped through time.

    `inflow` is the rate at which water entered each node from outside during the last step.
    """

    def __init__(self, network: VolumeNetwork, boundary: Boundary, z: Floats, head: Floats) -> None:
        self._network, self._boundary = network, boundary
        self._equations = Equations(network.size, network.a, network.b)
        self._fixed = np.isfinite(boundary.head)
        self._open = boundary.open & ~self._fixed
        self._pores = network.by_node(network.pores)
        self._own_soil = network.soil[: network.size]
        self._highest = np.where(self._open, 0, max(np.fmax(boundary.head, z + head).max(), z.max()) + 1 - z)
        self._state = self._evaluate(np.where(self._fixed, boundary.head - z, np.minimum(head, self._highest)))
        self.inflow = np.where(self._fixed, self._state.leaving, 0)
        self.steps = self.iterations = 0
        self.begin()

    def begin(self) -> None:
        """Count the totals from now."""
        self.totals = Totals()
        self._exact_water = self._state.water  # what each node would hold if Newton's method were exact
        self._first_water = self._state.water.sum()
        self._rain: Floats = np.zeros(self._network.size)
        self._rate = self._trend = self._rain  # of the water and of the wetness, in the last step
        self._wanted_s = _FIRST_STEP_S
        self._turnover = 0.0  # all that has entered, or else left

    @property
    def head(self) -> Floats:
        return self._state.head

    @property
    def balance_error(self) -> float:
        """The error of the water balance, as a share of all the water that has entered or left.

        A small floor keeps rounding from counting in ground at rest.
        """
        return abs(self.totals.error) / (self._turnover + 1e-6 * self._pores.sum())

    def settle(self, rain: Floats, report: Callable[[float], None]) -> None:
        """Go to the steady state under that rain, by ever longer steps."""
        step_s, start = 3600.0, self.iterations
        while True:
            report(max(np.log(step_s / 3600) / np.log(_STEADY_STEP_S / 3600), 0))
            before = self.iterations
            self._exact_water = self._state.water
            if not self._step(step_s, rain, np.inf):
                step_s /= 4
            elif step_s >= _STEADY_STEP_S:
                break
            else:
                step_s *= 4 if self.iterations - before <= 8 else 1.5
            if step_s < _SHORTEST_STEP_S or self.iterations - start > _MOST_STEADY_WORK:
                raise Unsolved
        self.begin()

    def advance(self, seconds: float, rain: Floats, tick: Callable[[], None]) -> None:
        """Step through `seconds` of constant rain, given as a rate by node. `tick` is called at every step."""
        left, start = seconds, self.iterations
        if (jump := abs(rain - self._rain).sum()) > 0:
            flow = max(abs(self._rate).sum(), rain.sum(), self._rain.sum())
            self._wanted_s = min(self._wanted_s, _LATE_S * flow / jump)
        self._rain = rain
        # When ground fills up, its pressure at a step's end follows the step's mean flow. So the last step is short.
        closing_s = min(_CLOSING_S, seconds / 10)
        while left > 0:
            tick()
            closing = left < 1.001 * closing_s
            span = left if closing else left - closing_s
            step_s = span / max(np.ceil(span / self._wanted_s - 0.1), 1)
            before, old = self.iterations, self._state
            if self._step(step_s, rain, _BALANCE, self._predicted(step_s)):
                left -= step_s
                if not closing or self._wanted_s < closing_s:
                    self._adapt(old, step_s, self.iterations - before)
            else:
                self._wanted_s, self._trend = step_s / 4, 0 * self._trend
            if self._wanted_s < _SHORTEST_STEP_S or self.iterations - start > _MOST_WORK:
                raise Unsolved

    def _adapt(self, old: _State, step_s: float, iterations: int) -> None:
        """Choose the next step by how much the rates of storing changed in this one."""
        rate = (self._state.water - old.water) / step_s
        flow = max(abs(rate).sum(), abs(self.inflow).sum() / 2) + 1e-11 * self._pores.sum()
        error = step_s * abs(rate - self._rate).sum() / (_LATE_S * flow)
        longest = step_s if iterations > _MOST_ITERATIONS / 2 else max(2 * step_s, self._wanted_s)
        self._wanted_s, self._rate = min(step_s / np.sqrt(max(error, 1e-6)), longest), rate
        now, before = (np.minimum(each.curves.wetness[: len(rate)], 0) for each in (self._state, old))
        self._trend = (now - before) / step_s

    def _predicted(self, step_s: float) -> _State:
        """Return the first guess for a step, in which unsaturated soil goes on wetting or drying as it did."""
        wetness = self._state.curves.wetness[: self._network.size]
        guess = np.clip(wetness + np.clip(step_s * self._trend, -10, 10), -CELLS, np.maximum(wetness / 4, wetness))
        moved = (wetness < 0) & ~self._fixed
        return self._evaluate(np.where(moved, self._network.soils.head(self._own_soil, guess), self.head))

    def _step(self, step_s: float, rain: Floats, balance: float, state: _State | None = None) -> bool:
        """Try one step, and return whether it converged.

        `balance` is the largest total residual, as a share of all the water that has moved.
        """
        state = state or self._state
        for iteration in range(_MOST_ITERATIONS + 1):
            surplus = self._exact_water + step_s * (rain - state.leaving) - state.water
            held = self._fixed | (self._open & (state.head >= 0) & (surplus > 0))
            residual = np.where(held, 0, surplus)
            if iteration and self._is_balanced(
                state, residual, step_s, step_s * (rain - state.leak) - surplus * held, balance
            ):
                self._accept(state, step_s, rain, surplus * held, residual)
                return True
            self.iterations += 1
            change = self._newton(state, residual / step_s, held, step_s)
            if not np.isfinite(change).all():
                break
            state = self._evaluate(np.where(held, state.head, self._moved(state, change)))
        return False

    def _is_balanced(self, state: _State, residual: Floats, step_s: float, exchange: Floats, balance: float) -> bool:
        """Return whether the residuals are small enough to accept the step.

        A node's residual may be a small share of its air space or its water, or of its flow once it is saturated.
        """
        share = np.clip(state.water / self._pores, 0, 1)
        noise = 1e-13 * step_s * self._network.gathered(state.from_upper, state.from_lower) * (1 + abs(state.head))
        room = self._pores * (np.minimum(1 - share, share) + 1e-6)
        allowed = _TOLERANCE * np.minimum(
            room + 0.2 * step_s * state.passing, self._pores + 0.01 * step_s * state.passing
        )
        moved = self._turnover + abs(exchange).sum() / 2 + 1e-6 * self._pores.sum()
        return bool((abs(residual) <= allowed + noise).all() and abs(residual.sum()) <= balance * moved + noise.sum())

    def _accept(self, state: _State, step_s: float, rain: Floats, shed: Floats, residual: Floats) -> None:
        totals, seeping = self.totals, np.where(self._fixed, 0, shed)
        runoff = np.minimum(seeping, step_s * rain).sum()
        totals.rain += step_s * rain.sum()
        totals.runoff += runoff
        totals.seepage += seeping.sum() - runoff
        totals.outflow += shed[self._fixed].sum() + step_s * state.leak.sum()
        totals.stored = state.water.sum() - self._first_water
        self.inflow = rain - shed / step_s - state.leak
        self._turnover += step_s * max(np.maximum(sign * self.inflow, 0).sum() for sign in (1, -1))
        self._state, self._exact_water = state, state.water + residual
        self.steps += 1

    def _evaluate(self, head: Floats) -> _State:
        """Return the water, the flows and their derivatives at those heads.

        Between two nodes K is a mean of theirs, or the upper node's where a mean would oscillate. Both rules are those
        of the columns' `face_flux`.
        """
        net, boundary = self._network, self._boundary
        curves = net.soils.read(net.soil, head[net.node])
        k1, k2 = curves.conductivity[net.upper], curves.conductivity[net.lower]
        push = head[net.a] - head[net.b]
        ratio = np.sqrt(k2 / k1)
        mean = (k1 * (1 + 4 * ratio) + k2) / 6
        mean_drive, upwind_drive = net.fall + push, net.fall + UPWIND_SLOPE * push
        upwind = (k1 * upwind_drive - mean * mean_drive) * push > 0
        flow = net.conductance * np.where(upwind, k1 * upwind_drive, mean * mean_drive).astype(float)
        direct: Floats = np.where(upwind, UPWIND_SLOPE * k1, mean)
        slope1, slope2 = curves.conductivity_slope[net.upper], curves.conductivity_slope[net.lower]
        from_upper: Floats = direct + slope1 * np.where(upwind, upwind_drive, mean_drive * (1 + 2 * ratio) / 6)
        from_lower: Floats = direct - slope2 * np.where(upwind, 0, mean_drive * (1 + 2 / ratio) / 6)
        free = boundary.leak_free * curves.conductivity[: net.size]
        leak = np.minimum(free, boundary.leak_most)
        wet = head > 0
        return _State(
            head,
            curves,
            net.by_node(net.pores * curves.saturation) + _ELASTIC * self._pores * head * wet,
            net.by_node(net.pores * curves.saturation_slope)
            + _ELASTIC * self._pores * (curves.wetness[: net.size] >= 0),
            net.gathered(flow, -flow) + leak,
            leak,
            boundary.leak_free * curves.conductivity_slope[: net.size] * (free < boundary.leak_most),
            np.multiply(net.conductance, np.maximum(from_upper, direct / 16)),
            np.multiply(net.conductance, np.maximum(from_lower, direct / 16)),
            net.gathered(abs(flow), abs(flow)) + leak,
        )

    def _newton(self, state: _State, shortfall: Floats, held: Bools, step_s: float) -> Floats:
        net = self._network
        diagonal = state.capacity / step_s + state.leak_slope + net.gathered(state.from_upper, state.from_lower)
        both_free = ~(held[net.a] | held[net.b])
        return self._equations.solve(diagonal, -state.from_lower * both_free, -state.from_upper * both_free, shortfall)

    def _moved(self, state: _State, change: Floats) -> Floats:
        """Return the heads after a Newton update along each node's table.

        Saturated soil that drains stops just past saturation.
        """
        size = self._network.size
        wetness = state.curves.wetness[:size]
        wanted = wetness + change / state.curves.stride[:size]
        dry = wetness < 0
        lowest = np.where(dry, np.maximum(wetness - _LARGEST_UPDATE, -CELLS), -_JUST_DRY)
        wanted = np.clip(wanted, lowest, np.where(dry, wetness + _LARGEST_UPDATE, np.inf))
        return np.minimum(self._network.soils.head(self._own_soil, wanted), self._highest)
