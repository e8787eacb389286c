"""The choice between the two kernels."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from ..arrays import Floats
from . import stability, water_numpy

ENGINES = ("auto", "numba", "numpy")


@dataclass(frozen=True)
class Kernels:
    advance: Callable[..., tuple[Floats, Floats]]
    least_resistance: Callable[..., tuple[Floats, Floats]]
    batch_nodes: int  # how many nodes, over all columns, to solve at a time


@cache
def kernels(engine: str) -> Kernels:
    """The kernels of "numpy" or "numba". Importing numba takes a while, and may fail."""
    if engine == "numpy":
        return Kernels(water_numpy.advance, stability.least_resistance, 60_000)
    from . import stability_numba, water_numba

    return Kernels(water_numba.advance, stability_numba.least_resistance, 60_000)
