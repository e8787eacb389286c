"""Checking that shared columns give the same least FS as exact ones."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from ...arrays import Bools, Floats
from ...column.stability import FS_CAP

SAMPLE_CELLS = 1500  # that are solved both ways
# Stricter than the 99 % and 99.5 % that are promised, since a sample can be lucky.
_WITHIN, _SHARE_WITHIN, _SHARE_AGREEING = 0.02, 0.996, 0.998
_ERROR_ALLOWED = 0.1


def least_fs(rows: Iterator[Floats], shear: Floats) -> Floats:
    """Return each cell's least FS, from its resistance at each stop."""
    return np.minimum(reduce(np.minimum, rows) * shear, FS_CAP)


def trusted(least: Floats, error_estimate: Floats, shear: Floats, fineness: float) -> Bools:
    """Return which cells need no column of their own, judged by their least resistance and its error estimate."""
    error_estimate = error_estimate * np.float32(max(fineness, 1))
    return (error_estimate < _ERROR_ALLOWED * least) | ((least - 2 * error_estimate) * shear > FS_CAP)


def fs_errors(shared: Floats, exact: Floats) -> tuple[dict[str, float], bool]:
    """Compare shared with exact FS. Returns the statistics for run.json, and whether the agreement is good enough."""
    error = abs(shared - exact) / np.maximum(exact, 0.01)
    count = max(len(exact), 1)
    found = {
        "within_2_percent": round(int((error <= _WITHIN).sum()) / count, 5),
        "agree_on_failure": round(int(((shared < 1) == (exact < 1)).sum()) / count, 5),
        "mean_error": round(float(error.sum()) / count, 6),
        "largest_error": round(float(error.max(initial=0)), 6),
    }
    return found, found["within_2_percent"] >= _SHARE_WITHIN and found["agree_on_failure"] >= _SHARE_AGREEING
