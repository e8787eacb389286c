"""Deciding how much to share: a sample of cells is solved both ways, and the lattice is refined until they agree."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from typing import Any

import numpy as np

from ..arrays import Floats
from ..column.batch import Halt
from ..column.stability import FS_CAP
from .exact import Exact, Model
from .executors import Executor
from .ground import Cells
from .reduction import reduce_cells
from .shared import Shared, Vertices, join_chunks, solve_chunk
from .survey import Survey

FINENESS = (1.0, 1.6, 2.5)
# Stricter than the 99 % and 99.5 % that are promised, since a sample can be lucky.
_WITHIN, _SHARE_WITHIN, _SHARE_AGREEING = 0.02, 0.996, 0.998


def plan_sharing(
    model: Model, survey: Survey, executor: Executor, progress: Callable[[float], None]
) -> tuple[Vertices | None, dict[str, Any]]:
    """Solved vertices that pass the check, or None to solve every cell; and the entry for run.json."""
    attempts: list[dict[str, Any]] = []
    exact = None
    for level, fineness in enumerate(FINENESS):

        def report(begin: float, end: float, share: float, level: int = level) -> None:
            progress(1 - 0.2**level * (1 - 0.8 * (begin + (end - begin) * share)))

        vertices = survey.vertices(model.ground, fineness, partial(report, 0, 0.1))
        if vertices is None:
            return None, {"used": False, "reason": "Sharing would save too little.", "rejected": attempts}
        tasks: list[Callable[[Halt], Any]] = [partial(solve_chunk, model, vertices, chunk) for chunk in vertices.chunks]
        loads = [end - start for start, end in vertices.chunks]
        if exact is None:
            tasks, loads = [*tasks, partial(_solve_sample, model, survey.sample)], [*loads, len(survey.sample)]
        found = list(executor.run(tasks, loads, partial(report, 0.1, 0.95)))
        exact = found[-1] if exact is None else exact
        (shared,) = executor.run(
            [partial(_join_and_try, model, vertices, survey.sample, exact)], [1], partial(report, 0.95, 1)
        )
        measured = {"fineness": fineness, "columns": vertices.count, **_errors(shared, exact)}
        if measured["within_2_percent"] >= _SHARE_WITHIN and measured["agree_on_failure"] >= _SHARE_AGREEING:
            return vertices, {"used": True, **measured, "rejected": attempts}
        attempts.append(measured)
    return None, {"used": False, "reason": "Even the finest lattice was not accurate enough.", "rejected": attempts}


def _least_fs(rows: Iterator[Floats], shear: Floats) -> Floats:
    return np.minimum(reduce(np.minimum, rows) * shear, FS_CAP)


def _solve_sample(model: Model, cells: Cells, halt: Halt) -> Floats:
    solution = Exact(model, reduce_cells(model.ground, cells), halt)
    least = _least_fs(solution.rows(), cells.shear)
    return np.where(solution.failed, np.nan, least)


def _join_and_try(model: Model, vertices: Vertices, cells: Cells, exact: Floats, halt: Halt) -> Floats:
    join_chunks(model, vertices, halt)
    solution = Shared(model, vertices, cells, halt)
    least = _least_fs(solution.interpolated(), cells.shear)
    least[solution.own] = exact[solution.own]
    return least


def _errors(shared: Floats, exact: Floats) -> dict[str, float]:
    both = np.isfinite(shared) & np.isfinite(exact)
    shared, exact = shared[both].astype(float), exact[both].astype(float)
    error, count = abs(shared - exact) / np.maximum(exact, 0.01), max(len(exact), 1)
    return {
        "sample_cells": len(exact),
        "within_2_percent": round(int((error <= _WITHIN).sum()) / count, 5),
        "agree_on_failure": round(int(((shared < 1) == (exact < 1)).sum()) / count, 5),
        "mean_error": round(float(error.sum()) / count, 6),
        "largest_error": round(float(error.max(initial=0)), 6),
    }
