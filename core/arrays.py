"""Names for the array types that the engine passes around, and grouping of equal entries."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Array = NDArray[Any]


def distinct(*keys: Array) -> tuple[Array, Array]:
    """Return the index of one entry for each distinct combination of keys, and which combination each entry has.

    Entries are grouped by a hash, which is several times faster than sorting by each key. If two hashes ever clash, a
    combination is listed twice.
    """
    varying = [key for key in keys if key.min() != key.max()]
    hashes = np.zeros(len(keys[0]), np.uint64)
    for key in varying:
        hashes ^= key.astype(float).view(np.uint64)
        hashes ^= hashes >> np.uint64(29)
        hashes *= np.uint64(0x9E3779B97F4A7C15)
    order = np.argsort(hashes)
    new = np.zeros(len(order), bool)
    new[0] = True
    for key in varying:
        ordered = key[order]
        new[1:] |= ordered[1:] != ordered[:-1]
    which = np.empty(len(order), np.intp)
    which[order] = np.cumsum(new) - 1
    return order[new], which
