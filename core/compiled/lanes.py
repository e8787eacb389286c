"""Arithmetic that is written once, for NumPy arrays and for SIMD lanes: WIDTH float32 values that act as one number.

LLVM does not vectorise a table look-up or a tridiagonal solve across columns by itself, and lanes say it outright.
`lanes_llvm` teaches numba these functions. Only correctly rounded operations appear, so both forms agree to the bit.
"""

from typing import Any

import numpy as np

from .inline import inline

WIDTH = 16
_LARGE = 2000
Values = Any  # a float32 array, or lanes
Block = Any  # rows of Values


def where(mask: Values, yes: Values, no: Values) -> Values:
    """Like `np.where` in float32. Large arrays use bit masks, which are several times faster."""
    yes, no = np.asarray(yes, np.float32), np.asarray(no, np.float32)
    if mask.size < _LARGE and yes.size < _LARGE:
        return np.where(mask, yes, no)
    chosen = yes.view(np.int32) ^ no.view(np.int32)
    chosen = chosen * mask
    chosen ^= no.view(np.int32)
    return chosen.view(np.float32)


def any_of(mask: Values) -> bool:
    """Return whether any lane is set. Use it only to skip work that would change no lane's result."""
    return bool(np.count_nonzero(mask))


def least(a: Values, b: Values) -> Values:
    return np.minimum(a, b)


def most(a: Values, b: Values) -> Values:
    return np.maximum(a, b)


def reciprocal(a: Values) -> Values:
    return np.reciprocal(a)


def root(a: Values) -> Values:
    return np.sqrt(a)


def ceiling(a: Values) -> Values:
    return np.ceil(a)


def work_rows(count: int) -> Any:
    """Zeros for a `block`, with no row across two of the processor's cache lines."""
    raw = np.zeros((count + 1) * WIDTH + 16, np.float32)
    return raw[-raw.ctypes.data % 64 // 4 :][: count * WIDTH].reshape(count, WIDTH)


@inline
def load_lane(work: Any, lane: int, first: int, stride: int, values: Any, index: int) -> None:
    """Copy one column of `values[field, node, column]` into a lane, with a node every `stride` rows. A single
    column of values serves all."""
    index = min(index, values.shape[2] - 1)
    for i in range(values.shape[1]):
        for field in range(values.shape[0]):
            work[first + i * stride + field, lane] = values[field, i, index]


# The rest exist only within kernels.


def floor(a: Values) -> Values:
    """The whole number at or below each lane's value."""
    raise NotImplementedError


def broadcast(value: float) -> Values:
    """A number in every lane."""
    raise NotImplementedError


def bits(mask: Values) -> int:
    """A mask as an integer, lane 0 lowest."""
    raise NotImplementedError


def first_lane(chosen: int) -> int:
    """Return the lowest lane that is set in a result of `bits`."""
    raise NotImplementedError


def in_lane(rows: Block, lane: int) -> float:
    """Return one lane of a block's first row. LLVM does not turn a loop of these into gathers, which are slower."""
    raise NotImplementedError


def block(array: Any) -> Block:
    """View a C-ordered array of shape (rows, WIDTH) so that `block[row]` reads and writes lanes."""
    raise NotImplementedError


def rows_from(rows: Block, first: int) -> Block:
    """The block that begins at a row of another."""
    raise NotImplementedError


def as_index(whole: Values) -> Values:
    """Whole numbers, as int32 in the bits of the lanes."""
    raise NotImplementedError


def eight_from(array: Any, indices: Block, skip: int) -> tuple[Values, ...]:
    """Load, for each lane, eight consecutive values of a C-ordered float32 array, starting at its index plus `skip`.

    The indices are a block's first row, since they are faster to read from memory than from a register.
    """
    raise NotImplementedError
