"""Interpolating resistance between columns of which some are filling up.

Resistance falls ever faster as a column's last air goes, and then stays at its brimful value, so a straight line
between two columns can be far too high. The room that is left passes smoothly through that moment. The room is
therefore interpolated, and the resistance in excess of the brimful value is made to fade with it:

    excess = mean(excess) fade(mean(room)) / mean(fade(room))        fade(z) = max(z, 0) ** (3/8)

Far from filling, the last factor is 1. The exponent is the one that did best on the benchmark jobs.
"""

import numpy as np

from ..arrays import Floats

TERMS = 4
_TINY = np.float32(1e-12)


def terms(resistance: Floats, room: Floats, brimful: Floats) -> Floats:
    """What is interpolated, by (term, stop, column)."""
    excess = resistance - brimful
    return np.array([excess, excess * excess, room, _fade(room)])


def excess_between(means: Floats) -> Floats:
    """From the interpolated `terms`. It is raised only as far as the corners' own excesses differ."""
    excess, square, room, fade = means
    factor = (_fade(room) + _TINY) / (fade + _TINY)
    np.minimum(factor, (square + _TINY) / (excess * excess + _TINY), out=factor)
    return excess * factor


def _fade(room: Floats) -> Floats:
    fourth_root = np.sqrt(np.sqrt(np.maximum(room, 0)))
    return fourth_root * np.sqrt(fourth_root)
