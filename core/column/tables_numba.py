"""`tables.look_up` for lanes, in two steps. Kernels take each for all nodes in turn, so that look-ups overlap."""

from ..arrays import Floats
from ..compiled.inline import inline
from ..compiled.lanes import Block, Values, as_index, eight_from, floor, least, most
from .tables import CELLS


@inline
def _cell(x: Values) -> Values:
    """Return the table's interval that holds x, clamped so that not even a NaN reads outside the table."""
    return most(least(floor(x), 0.0), -float(CELLS))


@inline
def table_row(first_row: Values, x: Values) -> Values:
    return as_index(4.0 * (_cell(x) + float(CELLS) + first_row))


@inline
def look_up(tables: Floats, rows: Block, x: Values) -> tuple[Values, ...]:
    """Return Se, Kr and pressure at x, then their slopes. The block `rows` begins with the `table_row` of x."""
    se, kr, pressure, _, next_se, next_kr, next_pressure, _ = eight_from(tables, rows, 0)
    dse, dkr, dpressure, within = next_se - se, next_kr - kr, next_pressure - pressure, x - _cell(x)
    return se + dse * within, kr + dkr * within, pressure + dpressure * within, dse, dkr, dpressure
