"""The paths by which debris comes to one place."""

import heapq

import numpy as np

from ...files.grid import Window
from ...terrain.pits import NEIGHBOURS
from .stored import Runout

Point = tuple[float, float]
_AROUND_CELLS, _MOST_STEPS = 400, 1200
_LEAST_M2 = 1
_FAINT = 0.03  # of the debris at the place: a path ends where it carries less


def paths_to(runout: Runout, x: float, y: float) -> list[tuple[Point, Point]]:
    """Return the steps from cell to cell that bring debris to a point, in the DEM's CRS, the heaviest first."""
    grid = runout.grid
    row, column = (int(np.floor(each)) for each in grid.to_cells(x, y))
    window = Window(row, column, 1, 1).grown(*[_AROUND_CELLS] * 4).overlap(grid.whole)
    if window is None or not grid.whole.overlap(Window(row, column, 1, 1)):
        return []
    amount, donors = (np.pad(np.nan_to_num(runout.read(name, window)), 1) for name in ("debris", "debris_donors"))
    place = row - window.row + 1, column - window.column + 1
    near = [(place[0] + down, place[1] + across) for down, across in ((0, 0), *NEIGHBOURS)]
    start = max(near, key=lambda cell: amount[cell])  # the point lies beside the feature's most threatened cell
    if amount[start] < _LEAST_M2:
        return []
    waiting, seen, steps = [(-amount[start], start)], {start}, list[tuple[Point, Point]]()

    def centre(cell: tuple[int, int]) -> Point:
        return grid.to_map(cell[0] + window.row - 0.5, cell[1] + window.column - 0.5)

    while waiting and len(steps) < _MOST_STEPS:
        cell = heapq.heappop(waiting)[1]
        for bit, (down, across) in enumerate(NEIGHBOURS):
            donor = cell[0] + down, cell[1] + across
            if int(donors[cell]) >> bit & 1 and amount[donor] > _FAINT * amount[start]:
                steps.append((centre(donor), centre(cell)))
                if donor not in seen:
                    seen.add(donor)
                    heapq.heappush(waiting, (-amount[donor], donor))
    return [*steps, (centre(start), (x, y))]
