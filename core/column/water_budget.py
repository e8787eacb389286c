"""The water that columns took in, shed and still lack, stop by stop."""

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from .water_numpy import total

_NO_AIR_M = 1e-7
_LAST_DROP = 0.02  # of a stop's infiltration
_LAST_AIR = 0.005  # of the infiltration of all stops


class WaterBudget(NamedTuple):
    """The terms of the water balance, in metres by (stop, column). All but `air` are totals since the stop before."""

    infiltration: Floats
    runoff: Floats
    outflow: Floats  # through the base and downslope
    evaporation: Floats
    transpiration: Floats
    air: Floats  # what the column lacks to be full
    turned_away: Floats  # the runoff that the surface could have let in, had there been room
    inflow: Floats  # from upslope, through the soil
    run_on: Floats  # and over it

    def take(self, chosen: Ints) -> "WaterBudget":
        return WaterBudget(*(term.take(chosen, axis=1) for term in self))

    def is_full(self) -> Bools:
        return self.air <= _NO_AIR_M

    def ponded(self) -> Bools:
        """Return which columns shed much rain as runoff before they were saturated."""
        return total(self.runoff * ~self.is_full()) > 0.1 * total(self.infiltration)

    def settled(self) -> Bools:
        """Return where a column has been saturated for a while, so that its pressures can rise no further."""
        return (self.air <= 0) & (self.turned_away > 0.25 * self.infiltration)

    def about_to_settle(self) -> Bools:
        """Return where a column that never settles is almost saturated, so that its pressures may be jumping."""
        return (self.air < _LAST_DROP * self.infiltration) & ~self.settled().any(0)

    def nearly_fills(self) -> Bools:
        """Return which columns never settle, but come so close that a small error in their water decides it."""
        return (self.air.min(0) < _LAST_AIR * total(self.infiltration)) & ~self.settled().any(0)

    def room(self, before: Floats) -> Floats:
        """Return the *room*: a column's air or, once it is saturated, minus all that it has turned away since.

        Resistance jumps when a column fills, but the room passes smoothly through 0. `before` is the room at the stop
        before.
        """
        full = self.is_full()
        room = self.air.copy()
        for stop, row in enumerate(room):
            np.copyto(row, np.minimum(before, 0) - self.turned_away[stop], where=full[stop])
            before = row
        return room
