"""Whether an inventory and a DEM seem to be offset from each other."""

import numpy as np

from ...arrays import Floats
from ...files.grid import Window
from ...message import Message
from ...terrain.spacing import ground_spacing
from .places import Places
from .ranking import Ranking

SLOPES_DEG = np.linspace(0, 90, 901)  # the edges of a tally of slopes
_REACH = 2  # cells
_MUCH = 0.05  # of AUC
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")


def offset_warnings(ranking: Ranking, slides: Places, ground_by_slope: Floats) -> list[str]:
    """Warn if moving the landslides by a cell or two would put them on much steeper ground.

    Landslides start on steep ground, so slope scores best where the two layers line up.

    Slides in narrow hollows have steeper ground on every side. Only a rise that the opposite move lacks is an offset.
    """
    gentler = np.append(0, np.cumsum(ground_by_slope)) / ground_by_slope.sum()
    slopes = _slopes_around(ranking, slides)
    slopes = np.where(np.isnan(slopes), slopes[_REACH, _REACH], slopes)
    ranks = np.interp(slopes, SLOPES_DEG, gentler)
    rises = ranks - ranks[_REACH, _REACH]
    mean = np.average(rises, axis=2, weights=slides.slides)
    row, column = np.unravel_index(mean.argmax(), mean.shape)
    error = rises[row, column].std() / np.sqrt(len(slides.rows))
    rise, opposite = mean[row, column], mean[::-1, ::-1][row, column]
    if rise < max(_MUCH, 3 * error) or opposite > rise / 3:
        return []
    grid, down, across = ranking.grid, int(row) - _REACH, int(column) - _REACH
    spacing = ground_spacing(grid, "The result")
    metres = np.hypot(down * spacing.down.mean(), across * spacing.across.mean())
    east, north = np.subtract(grid.to_map(down, across), grid.to_map(0, 0))
    direction = _COMPASS[round(np.arctan2(east, north) / (np.pi / 4)) % 8]
    return [
        Message(
            "Moving the landslides {metres:.3g} m to the {direction} raises slope's AUC by {rise:.2f}. The inventory "
            "and the DEM may be offset, so check their datums. Until they line up, these scores say little.",
            metres=metres,
            direction=direction,
            rise=rise,
        )
    ]


def _slopes_around(ranking: Ranking, slides: Places) -> Floats:
    """Return the slopes around the landslides, by (offset in rows, offset in columns, landslide), or NaN for none."""
    grid, steps = ranking.grid, np.arange(2 * _REACH + 1)
    found = np.empty((len(steps), len(steps), len(slides.rows)))
    for tile in grid.tiles(1024):
        rows, columns = slides.rows - tile.row, slides.columns - tile.column
        own = (rows >= 0) & (rows < tile.height) & (columns >= 0) & (columns < tile.width)
        if own.any():
            top, left = max(tile.row - _REACH, 0), max(tile.column - _REACH, 0)
            bottom, right = np.minimum(
                [tile.row + tile.height + _REACH, tile.column + tile.width + _REACH], grid.whole.shape
            )
            slope = ranking.slope_deg(Window(top, left, int(bottom) - top, int(right) - left))
            padded = np.pad(slope, _REACH, constant_values=np.nan)
            found[..., own] = padded[
                steps[:, None, None] + slides.rows[own] - top, steps[:, None] + slides.columns[own] - left
            ]
    return found
