"""The water that columns took in, shed and still lack, stop by stop."""

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats

_NO_AIR_M = 1e-7


class WaterBudget(NamedTuple):
    """Metres by (stop, column). The first three are totals since the stop before."""

    infiltration: Floats
    runoff: Floats
    outflow: Floats
    air: Floats  # what the column lacks to be full

    def settled(self) -> Bools:
        """Where a column has been full for a while, so that its pressures can rise no further."""
        return (self.air <= 0) & (self.runoff > 0.25 * self.infiltration)

    def room(self, before: Floats, soakable: Floats) -> Floats:
        """The air, or for a full column minus all that it has turned away since it filled.

        Resistance jumps when a column fills, but the room passes smoothly through 0. `before` is the room at the stop
        before. Rain beyond the `soakable` depth would have run off in any case, and does not count.
        """
        turned_away = np.clip(soakable - self.infiltration, 0, self.runoff)
        full = (self.air <= _NO_AIR_M) & (self.runoff > 0)
        room = self.air.copy()
        for stop, row in enumerate(room):
            np.copyto(row, np.minimum(before, 0) - turned_away[stop], where=full[stop])
            before = row
        return room
