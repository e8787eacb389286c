"""How long a run must go on after the rain. Water that is still sinking can fail a slope days later."""

import numpy as np

from ..arrays import Bools, Floats
from ..result.classes import LIMITS

_NOTICED = np.float32(0.998)  # a fall counts from 0.2 % on, or once it changes the cell's class


class FallingFs:
    """Follows the FS of some cells through the dry stops. Only ground near failure counts: that below the safest class.

    `last_stop` is the last at which any of that ground reached a new low.
    """

    def __init__(self, rain_end: int) -> None:
        self.last_stop = self._rain_end = rain_end
        self._bar: Floats = np.zeros(0)
        self._fell: Bools = np.zeros(0, bool)

    def add(self, stop: int, least: Floats) -> None:
        """Take in the next stop. `least` is each cell's least FS up to that stop."""
        if stop == self._rain_end:
            self._bar, self._fell = _bar_under(least), np.zeros(len(least), bool)
        elif stop > self._rain_end:
            self._fell = least < self._bar
            if self._fell.any():
                self.last_stop = stop
                self._bar[self._fell] = _bar_under(least[self._fell])

    @property
    def still_falling(self) -> Bools:
        """The cells that reached a new low at the latest stop."""
        return self._fell


def _bar_under(least: Floats) -> Floats:
    bar = np.minimum(least * _NOTICED, np.float32(max(LIMITS)))
    for limit in LIMITS:
        bar[(least >= limit) & (bar < limit)] = limit
    return bar
