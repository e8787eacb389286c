"""The compiled twin of `corners.interpolate`."""

from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...compiled.inline import inline
from ...compiled.kernel import Kernel
from ...compiled.lanes import WIDTH, Values, block, broadcast, eight_from, rows_from, work_rows
from . import filling

FEWEST_VALUES = 8  # of a vertex, since the kernel reads so many at a time

for _function in (filling.excess_between, filling.fade):
    inline(_function)


def interpolate(places: Ints, weights: Floats, table: Floats, saturated: Floats | None) -> Floats:
    found = np.empty((table.shape[1] // (1 if saturated is None else filling.TERMS), places.shape[1]), np.float32)
    work, starts = work_rows(len(places) + 1 + table.shape[1]), np.zeros((len(places), WIDTH), np.uint32)
    given = (each if each is None else np.ascontiguousarray(each) for each in (places, weights, table, saturated))
    _interpolate(*given, work, starts, found)
    return found


@inline
def _added(sums: Any, weight: Values, eight: Any) -> tuple[Values, ...]:
    return (
        sums[0] + weight * eight[0], sums[1] + weight * eight[1], sums[2] + weight * eight[2],
        sums[3] + weight * eight[3], sums[4] + weight * eight[4], sums[5] + weight * eight[5],
        sums[6] + weight * eight[6], sums[7] + weight * eight[7],
    )  # fmt: skip


@Kernel
def _interpolate(
    places: Ints, weights: Floats, table: Floats, saturated: Any, work: Floats, starts: Any, found: Floats
) -> None:
    """Fill in `found`. The work block holds each corner's weight, the saturated resistance, and then the means."""
    (corners, count), values, rows = places.shape, table.shape[1], len(found)
    w = block(work)
    means = rows_from(w, corners + 1)
    for start in range(0, count, WIDTH):
        used = min(WIDTH, count - start)
        for corner in range(corners):
            for lane in range(used):
                starts[corner, lane] = places[corner, start:][lane] * values
                work[corner, lane] = weights[corner, start:][lane]
        for first in range(0, values, 8):
            first = min(first, values - 8)
            zero = broadcast(0.0)
            sums = zero, zero, zero, zero, zero, zero, zero, zero
            for corner in range(corners):
                sums = _added(sums, w[corner], eight_from(table, rows_from(block(starts), corner), first))
            for i in range(8):
                means[first + i] = sums[i]
        if saturated is not None:
            for lane in range(used):
                work[corners, lane] = saturated[start:][lane]
            for row in range(rows):
                terms = rows_from(means, row)
                terms[0] = filling.excess_between(terms[0], terms[rows], terms[2 * rows], terms[3 * rows]) + w[corners]
        for row in range(rows):
            for lane in range(used):
                found[row, start:][lane] = work[corners + 1 + row, lane]
