"""The choice between the two kernels."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from . import scheme, stability, tables, water_numpy
from .mesh import mesh

ENGINES = ("auto", "numba", "numpy")


@dataclass(frozen=True)
class Kernels:
    name: str
    advance: Callable[..., tuple[Floats, Floats, Floats]]
    least_resistance: Callable[..., tuple[Floats, Floats]]


_NUMPY = Kernels("numpy", water_numpy.advance, stability.least_resistance)


@cache
def kernels(engine: str) -> Kernels:
    """The kernels of "numpy" or "numba". "auto" takes numba if it imports and compiles."""
    if engine not in ENGINES:
        raise InputError("The engine is {engine}; it must be auto, numba or numpy.", engine=engine)
    if engine == "numpy":
        return _NUMPY
    try:
        return _compiled()
    except Exception as error:  # a numba that does not suit this NumPy or this processor can raise anything
        if engine == "auto":
            return _NUMPY
        cause = str(error).strip().partition("\n")[0]
        raise InputError(
            "The numba engine cannot start ({cause}). Install numba, or use the numpy engine.",
            code="no_numba",
            cause=cause,
        ) from error


def likely_engine(engine: str) -> str:
    """What `kernels` will most likely choose, without waiting for numba to load."""
    return engine if engine != "auto" else "numba" if find_spec("numba") else "numpy"


def _compiled() -> Kernels:
    """Run both kernels on no columns, which compiles them or loads them from the cache."""
    from . import stability_numba, water_numba

    def none(*shape: int) -> Floats:
        return np.zeros(shape, np.float32)

    table, nodes = none(tables.ROWS, 4), mesh(8)
    state = none(scheme.LEFT, 0), none(scheme.NODE_FIELDS, nodes.size, 0), none(1, 1, 3)
    soil, halt = none(scheme.SOIL_FIELDS, 1, 0), np.zeros(1, np.int64)
    states = water_numba.advance(table, soil, nodes, *state, False, halt)[0]
    cases = stability.Cases(
        np.zeros(0, np.intp), none(stability.CASE_ROWS, 0), none(stability.SOIL_FIELDS, 1, 0), nodes
    )
    stability_numba.least_resistance(table, states, cases)
    return Kernels("numba", water_numba.advance, stability_numba.least_resistance)
