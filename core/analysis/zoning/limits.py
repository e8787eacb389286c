"""The limits between zones: assumed, given, or set to hold mapped landslides."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.grid import Grid
from ...message import Message
from ...result.priority import VERY_LIKELY
from ...terrain.spacing import ground_spacing
from ..blocks import deal_blocks
from ..runout.sources import SOURCE_PROBABILITY

HELD = (0.9, 0.75)  # of the landslides, from the medium zone up and in the high one
FEWEST_SLIDES = 20
_FOLDS, _BLOCKS_ACROSS = 5, 8
_LEAST = 1e-9
LEAST_HIGH = 1e-6  # assumed: a smaller probability says that the storm does not explain the landslides


class Limits(NamedTuple):
    """The probabilities from which ground is medium and high."""

    medium: float
    high: float


IN_A_STORM, IN_A_YEAR = Limits(SOURCE_PROBABILITY, VERY_LIKELY), Limits(0.01, 0.1)  # both assumed


def given_limits(values: Sequence[float]) -> Limits:
    if len(values) != 2 or not 0 < values[0] < values[1] <= 1:
        raise InputError(
            "The zones' limits must be two rising probabilities, for the medium and the high zone, such as 0.05,0.4."
        )
    return Limits(*map(float, values))


def holding(values: Floats, slides: Floats) -> Limits:
    """Return the highest limits that hold the shares HELD of the landslides. Each value stands for so many `slides`."""
    order = np.argsort(-values, kind="stable")
    held = np.cumsum(slides[order], dtype=float)
    places = np.searchsorted(held, np.array(HELD) * held[-1] * (1 - 1e-12))
    return Limits(*np.maximum(values[order[places]], _LEAST).tolist())


def held_out_note(values: Floats, slides: Floats, grid: Grid) -> str:
    """Say how such limits do on blocks that had no part in setting them. `values` and `slides` are maps."""
    rows, columns = cells = slides.nonzero()
    spacing, values, slides = ground_spacing(grid, "The result"), values[cells], slides[cells]
    metres = np.column_stack([rows * spacing.down.mean(), columns * spacing.across.mean()])
    block_m = max(float(np.ptp(metres, axis=0).max()) / _BLOCKS_ACROSS, 1)
    fold = deal_blocks(metres // block_m, slides, _FOLDS, 0)
    if len(np.unique(fold)) < _FOLDS:
        return "The landslides lie too close together to judge these limits on held-out blocks."
    held = np.zeros(2)
    for own in (fold == each for each in range(_FOLDS)):
        held += [slides[own] @ (values[own] >= limit) for limit in holding(values[~own], slides[~own])]
    return Message(
        "On held-out blocks of {block_m:,.0f} m, the high zone holds {high:.0%} of the landslides, and with the medium "
        "one {medium:.0%}.",
        block_m=block_m,
        high=held[1] / slides.sum(),
        medium=held[0] / slides.sum(),
    )
