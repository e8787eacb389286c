"""What shared columns must have in common with exact ones, and how fine a lattice that takes."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from ..arrays import Bools, Floats
from ..column.stability import FS_CAP

SAMPLE_CELLS = 1500
# Stricter than the 99 % and 99.5 % that are promised, since a sample can be lucky.
_WITHIN, _SHARE_WITHIN, _SHARE_AGREEING = 0.02, 0.996, 0.998
_DOUBT_ALLOWED = 0.1


class FsAgreement:
    """The least FS. An analysis whose solutions have other rows brings an agreement of its own."""

    FINENESS: tuple[float, ...] = (1.0, 1.6, 2.5)  # of each lattice that is tried
    CHECKED_CELLS = SAMPLE_CELLS  # that are solved both ways
    CHUNK_VERTICES = 32_768  # that one task solves
    JUDGED_ROWS: int | None = None  # the first so many decide a vertex's doubt; by default all

    def fineness_along(self, key: str) -> float:
        return 2 if key.endswith("cohesion_kpa") else 1  # which costs little, as those vertices share their water

    def digest(self, rows: Iterator[Floats], shear: Floats) -> Floats:
        """The one value of each cell that is compared."""
        return np.minimum(reduce(np.minimum, rows) * shear, FS_CAP)

    def trusted(self, least: Floats, doubt: Floats, shear: Floats, fineness: float) -> Bools:
        """The cells that need no column of their own, by the least of their judged rows and its doubt."""
        doubt = doubt * np.float32(fineness)
        return (doubt < _DOUBT_ALLOWED * least) | ((least - 2 * doubt) * shear > FS_CAP)

    def errors(self, shared: Floats, exact: Floats) -> tuple[dict[str, float], bool]:
        """The entries for run.json, and whether they pass."""
        error = abs(shared - exact) / np.maximum(exact, 0.01)
        count = max(len(exact), 1)
        found = {
            "within_2_percent": round(int((error <= _WITHIN).sum()) / count, 5),
            "agree_on_failure": round(int(((shared < 1) == (exact < 1)).sum()) / count, 5),
            "mean_error": round(float(error.sum()) / count, 6),
            "largest_error": round(float(error.max(initial=0)), 6),
        }
        return found, found["within_2_percent"] >= _SHARE_WITHIN and found["agree_on_failure"] >= _SHARE_AGREEING

    def is_cheaper_finer(self, doubted_cells: float, vertices: int) -> bool:
        """Whether to try the next lattice, although this one is accurate enough."""
        return False
