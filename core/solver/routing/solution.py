"""What a solved hillside gives a tile's maps, and one cell's own column."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.forcing import Forcing, Stops
from ..exact import WATER_TERMS, ColumnModel
from .hillside import Hillside
from .waves import WaveSolution


class RoutedSolution:
    """A `Solution` of the first `count` of a hillside's wanted cells. `water` is kept for the remaining ones.

    A cell that gets water from one that could not be solved has no result either.
    """

    def __init__(self, model: ColumnModel, hillside: Hillside, count: int, halt: Halt, keep_water: bool) -> None:
        self._hillside, self.waves = hillside, WaveSolution(model, hillside, halt, keep_water)
        self._mapped, self._kept = np.split(hillside.wanted, [count])
        self.exact, self.failed = count, np.zeros(count, bool)
        self.slip_m: Floats = np.zeros(count, np.float32)
        self.water_m: Floats = np.zeros((len(WATER_TERMS), count))
        self.water: Floats | None = None

    def rows(self) -> Iterator[Floats]:
        has_soil, waves = self._hillside.has_soil, self.waves
        among_soils = np.cumsum(has_soil) - 1
        mapped = among_soils[self._mapped]
        yield from (row.take(mapped) for row in waves.rows())
        failed = np.zeros(len(has_soil), bool)
        failed[has_soil] = waves.failed
        failed = self._hillside.below(failed)
        self.failed, self.slip_m, self.water_m = failed[self._mapped], waves.slip_m[mapped], waves.water_m[:, mapped]
        if waves.water is not None:
            known = (has_soil & ~failed)[self._kept]
            self.water = np.full((*waves.water.shape[:2], len(known)), np.nan, np.float32)
            self.water[..., known] = waves.water[..., among_soils[self._kept[known]]]


@dataclass(frozen=True)
class FedForcing(Forcing):
    """The weather of one column, with the water that reaches it from upslope.

    `arriving` has the rates by (stop, layer), without stop 0.
    """

    arriving: Floats | None = None

    def stops(self, span: slice, places: Floats | None, run_on_mm: Floats | None = None) -> Stops:
        arriving = None if self.arriving is None else self.arriving[None, max(span.start - 1, 0) : span.stop - 1]
        return replace(super().stops(span, places), arriving=arriving)


def fed_forcing(model: ColumnModel, hillside: Hillside, halt: Halt) -> FedForcing | None:
    """Solve the hillside above one cell and return that cell's forcing, or None if the hillside cannot be solved."""
    solution, forcing = RoutedSolution(model, hillside, 1, halt, False), model.forcing
    for _ in solution.rows():
        halt.check()
    if solution.failed[0]:
        return None
    before, during = np.split(np.concatenate(solution.waves.arrivals), [1 - len(forcing.times_h)])

    def fed(own: Forcing, arriving: Floats, warm_up: Forcing | None) -> FedForcing:
        return FedForcing(own.times_h, own.rain_mm, own.by_source, own.gauges, warm_up, own.demand, arriving=arriving)

    return fed(forcing, during, forcing.warm_up and fed(forcing.warm_up.for_routing(), before, None))
