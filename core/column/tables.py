"""A soil's curves as a table in the solver's unknown, the wetness x.

x is 0 at saturation and -CELLS in the driest soil. It measures distance along the curves of Se, Kr and
ln p together, so each of them is smooth in x and Newton's method behaves alike in clay and in sand. Above
0 the pressure rises linearly and the soil stays saturated. Pressure is in units of the air-entry value, so
soils that differ only in that, in ks or in porosity share a table.
"""

from functools import lru_cache

import numpy as np

from ..arrays import Floats, Ints
from ..soil.curves import Curves

CELLS = 512
ROWS = CELLS + 2  # the last interval is the saturated one, and is extrapolated
SATURATION, CONDUCTIVITY, PRESSURE = range(3)  # a fourth column pads two rows to one vector load

_SAMPLES = np.concatenate([[0], np.geomspace(1e-12, 1e-3, 100, endpoint=False), np.geomspace(1e-3, 1e6, 900)])


@lru_cache(maxsize=4096)
def tabulate(curves: Curves) -> Floats:
    """The table of curves whose air-entry value is 1, driest row first."""
    suction = curves.saturated_kpa + _SAMPLES
    conductivity = np.minimum.accumulate(curves.relative_conductivity(suction))
    distance = (
        4 * (1 - curves.saturation(suction))
        + 2 * (1 - conductivity)
        + 4 * (1 - conductivity**0.125)
        + 0.6 * np.log1p(_SAMPLES / 0.1)
    )
    distance[0] = 0
    even = np.linspace(distance[-1], 0, CELLS + 1)
    suction = curves.saturated_kpa + np.interp(even, distance, _SAMPLES)

    table = np.zeros((ROWS, 4), np.float32)
    floor = np.arange(CELLS + 1) / CELLS  # keeps both curves rising, and clear of subnormal numbers
    table[:-1, SATURATION] = np.clip(curves.saturation(suction), 1e-9 * floor, 1 - 1e-3 * (1 - floor))
    table[:-1, CONDUCTIVITY] = np.maximum(
        np.minimum.accumulate(curves.relative_conductivity(suction[::-1]))[::-1], 1e-16 * (1 + floor)
    )
    table[0, CONDUCTIVITY] = 1e-16
    table[:-1, PRESSURE] = -suction
    table[-2:, :PRESSURE] = 1
    table[-1, PRESSURE] = -suction[-1] + max(suction[-2] - suction[-1], 2e-3)
    return table


def look_up(tables: Floats, first_row: Ints, x: Floats) -> tuple[Floats, ...]:
    """Se, Kr and pressure at x, then their slopes. `tables` is stacked, and `first_row` selects in it."""
    cell = np.floor(x.clip(-CELLS, 0))
    row = cell.astype(np.int32)
    row += (first_row + CELLS).astype(np.int32)
    # "wrap" is the fastest mode of `take`, but would all but hang on the wild row of a NaN.
    row = row.clip(0, len(tables) - 2, out=row).astype(np.intp)
    within = x - cell
    values, slopes = [], []
    for column in tables.T[:3]:
        values.append(column.take(row, mode="wrap"))
        slopes.append(column[1:].take(row, mode="wrap"))
        slopes[-1] -= values[-1]
        values[-1] += slopes[-1] * within
    return (*values, *slopes)


def wetness(tables: Floats, first_row: Ints, column: int, value: Floats) -> Floats:
    """The x at which a table's column has `value`: the inverse of `look_up`. The last axes are `first_row`'s."""
    curves, width, value = tables.ravel()[column:], tables.shape[1], value.astype(np.float32)
    place = np.broadcast_to(width * first_row, value.shape).copy()
    for power in reversed(range(CELLS.bit_length() - 1)):  # bisection
        step = width << power
        place += (curves[step:].take(place, mode="clip") <= value) * step
    if column == PRESSURE:  # it alone goes on rising in saturated soil
        place += (curves[width:].take(place) <= value) * width
    low, high = curves.take(place), curves[width:].take(place)
    within = np.clip((value - low) / np.maximum(high - low, 1e-30), 0, np.inf if column == PRESSURE else 1)
    within[value == high] = 1  # a curve may end level
    return (place // width - (first_row + CELLS)).astype(np.float32) + within
