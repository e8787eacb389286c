"""Interpolating resistance between columns of which some are filling up.

Resistance falls ever faster as a column's last air goes, and then stays at its saturated value, so a straight line
between two columns can be far too high. The room that is left passes smoothly through that moment. The room is
therefore interpolated, and the resistance in excess of the saturated value is made to fade with it:

    excess = mean(excess) fade(mean(room)) / mean(fade(room))        fade(z) = max(z, 0) ** (3/8)

Far from filling, the last factor is 1. The exponent is the one that did best on the benchmark jobs.
"""

import numpy as np

from ...arrays import Floats
from ...compiled.lanes import Values, least, most, root

TERMS = 4
_TINY = 1e-12


def terms(resistance: Floats, room: Floats, saturated: Floats) -> Floats:
    """Return the four terms that are interpolated, by (term, stop, column)."""
    excess = resistance - saturated
    return np.array([excess, excess * excess, room, fade(room)])


def excess_between(excess: Values, square: Values, room: Values, faded: Values) -> Values:
    """Return the resistance above its saturated value, from the interpolated `terms`.

    The fading raises it only as far as the corners' own excesses differ.
    """
    return excess * least((fade(room) + _TINY) / (faded + _TINY), (square + _TINY) / (excess * excess + _TINY))


def fade(room: Values) -> Values:
    fourth_root = root(root(most(room, 0.0)))
    return fourth_root * root(fourth_root)
