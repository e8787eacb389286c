"""Overflow that runs on: what full cells shed goes downhill in one pass, and fills the room of the cells below.

It stands in for routing at nearly no cost. A table of a few columns tells how much each cell sheds, or has room for.
The water that then reaches a cell is one more of its inputs, so columns are still solved by themselves, and shared.
"""

import numpy as np

from ...arrays import Floats
from ...column.forcing import Forcing
from ...scenario.ground import GroundModel
from ..shared.filling import fade
from .hillside import Hillside

# Run-on is rounded to one of these depths, so that cells can share columns.
_DEPTHS_MM = np.array([0, 12, 25, 50, 100, 200, 400, 800], np.float32)
_LIMITS_MM = np.append(np.float32(6), np.sqrt(_DEPTHS_MM[1:-1] * _DEPTHS_MM[2:]))
_MARGIN, _MARGIN_MM = 1.5, 20  # a filling column drains faster, and its room is only interpolated


def arriving_mm(ground: GroundModel, hillside: Hillside, spare_mm: Floats, rock_mm: Floats) -> Floats:
    """Return the depth of overflow that reaches the wanted cells, by (cell, case).

    `spare_mm` is as in `Response`, for the cells with soil. The others shed all their rain, which is `rock_mm`.
    """
    shed = np.empty((len(hillside.cells), spare_mm.shape[1]), np.float32)
    shed[hillside.has_soil] = -spare_mm
    shed[~hillside.has_soil] = rock_mm
    arriving = np.zeros_like(shed)
    if (shed > 0).any():
        for wave, shares in hillside.inflows:
            arriving[wave] = shares @ shed
            np.maximum(shed[wave] + arriving[wave], 0, out=shed[wave])
    drains = ground.top.value(hillside.cells, "lateral_drainage").take(hillside.wanted).astype(np.float32)
    return arriving.take(hillside.wanted, axis=0) * drains[:, None]


def on_rock_mm(forcing: Forcing, hillside: Hillside) -> Floats:
    return forcing.total_mm(hillside.cells.take(~hillside.has_soil).rain_place)[:, None]


def enough_mm(room_mm: Floats) -> Floats:
    """The run-on that surely fills that room. Any more would only pass over the cell."""
    return np.maximum(_MARGIN * room_mm + _MARGIN_MM, 0)


def run_on_mm(arriving: Floats, room_mm: Floats) -> Floats:
    """Return the run-on to solve a cell with: what arrives, rounded to `_DEPTHS_MM` and capped once it is enough."""
    enough = np.minimum(np.searchsorted(_DEPTHS_MM, enough_mm(room_mm)), len(_DEPTHS_MM) - 1)
    return _DEPTHS_MM[np.minimum(np.searchsorted(_LIMITS_MM, arriving), enough)]


def flooded_share(arriving: Floats, room_mm: Floats) -> Floats:
    """Return how far the run-on takes a column from its own state (0) toward its state under `enough_mm` (1).

    Most of the change comes just before saturation, as in `filling`.
    """
    share = np.zeros_like(arriving)
    matters = (arriving > _LIMITS_MM[0]) & (room_mm > -_MARGIN_MM / _MARGIN)
    share[matters] = 1 - fade(1 - arriving[matters] / np.maximum(room_mm[matters], np.float32(1)))
    return share
