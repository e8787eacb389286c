"""Names for the array types that the engine passes around, and grouping of equal entries."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Array = NDArray[Any]


def distinct(*keys: Array) -> tuple[Array, Array]:
    """The first entry of each distinct combination of keys, and which combination each entry is."""
    varying = [key for key in keys if key.min() != key.max()] or [keys[0]]
    order = np.lexsort(varying[::-1])
    new = np.zeros(len(order), bool)
    new[0] = True
    for key in varying:
        ordered = key[order]
        new[1:] |= ordered[1:] != ordered[:-1]
    which = np.empty(len(order), np.intp)
    which[order] = np.cumsum(new) - 1
    return order[new], which
