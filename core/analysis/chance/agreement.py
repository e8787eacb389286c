"""How probabilities are shared between cells."""

from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats
from ...column.stability import FS_CAP
from ...scenario.ground import STRENGTH_KEYS
from ...solver.agreement import FsAgreement

# Beside a run's lattice. The probability rises within a few degrees of slope, but the spreads blur the other inputs.
_FINENESS = {"cos2": 2.0, "soil_depth_m": 0.25, "lateral_m_s": 0.12, **dict.fromkeys(STRENGTH_KEYS, 2.0)}
_FINENESS_OF_OTHERS = 0.3
_DOUBT_ALLOWED = 0.15  # the error across two steps; across one it is about a quarter of that
_DOUBT_IN_A_SAMPLE, _MARGIN_FLOOR = 0.04, 3e-4


def _errors(shared: Floats, exact: Floats, within: float) -> dict[str, float]:
    error, count = abs(shared - exact), max(len(exact), 1)
    return {
        f"within_{within}": round(int((error <= within).sum()) / count, 5),
        "mean_error": round(float(error.sum()) / count, 6),
        "largest_error": round(float(error.max(initial=0)), 6),
    }


class SampleAgreement(FsAgreement):
    """For rows that are samples: each is interpolated on a lattice like a run's."""

    def fineness_along(self, key: str) -> float:
        return 1.4 if key == "cos2" else 1

    def trusted(self, least: Floats, doubt: Floats, shear: Floats, fineness: float) -> Bools:
        least = least * shear
        doubt = doubt * shear * np.float32(fineness)
        # Doubt is the error across two steps. A small one comes from smooth curvature, and is a quarter across one.
        margin = doubt * np.minimum(0.25 + doubt / np.float32(_DOUBT_IN_A_SAMPLE), 1) + _MARGIN_FLOOR
        return ((doubt < _DOUBT_IN_A_SAMPLE * least) & (margin < abs(least - 1))) | (least - 2 * doubt > FS_CAP)

    def digest(self, rows: Iterator[Floats], shear: Floats) -> Floats:
        return np.mean([row * shear < 1 for row in rows], axis=0)

    def errors(self, shared: Floats, exact: Floats) -> tuple[dict[str, float], bool]:
        found = _errors(shared, exact, 0.02)
        return found, found["within_0.02"] >= 0.99


class SummaryAgreement(FsAgreement):
    """For rows that are a summary. A probability is smooth, so a coarse lattice will do, where a vertex is dear."""

    FINENESS = (1.0, 1.7, 3.0)
    CHECKED_CELLS = 150
    CHUNK_VERTICES = 600
    JUDGED_ROWS = 1

    def fineness_along(self, key: str) -> float:
        return _FINENESS.get(key, _FINENESS_OF_OTHERS)

    def digest(self, rows: Iterator[Floats], shear: Floats) -> Floats:
        return next(rows).copy()

    def trusted(self, least: Floats, doubt: Floats, shear: Floats, fineness: float) -> Bools:
        return doubt < _DOUBT_ALLOWED

    def errors(self, shared: Floats, exact: Floats) -> tuple[dict[str, float], bool]:
        found = _errors(shared, exact, 0.02) | _errors(shared, exact, 0.05)
        return found, found["within_0.05"] >= 0.98 and found["mean_error"] <= 0.01

    def is_cheaper_finer(self, doubted_cells: float, vertices: int) -> bool:
        return doubted_cells > 5 * vertices
