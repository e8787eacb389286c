"""Deciding how much to share: a sample of cells is solved both ways, and the lattice is refined until they agree."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..column.batch import Halt
from ..progress import StageProgress
from ..scenario.ground import Cells
from .agreement import FsAgreement
from .exact import ColumnModel
from .executors import Executor
from .interpolation import SharedSolution
from .lattice import Lattice, merged
from .reduction import reduce_cells
from .saved_columns import SavedColumns
from .shared_columns import SharedColumns, join_chunks, sample_digest, solve_chunk
from .tiles import TiledSite

_MOST_VERTICES = 2_000_000
_WORTH_SHARING = 0.5  # the share of the cells that sharing may solve, and still pay


def share_columns(
    model: ColumnModel, tiles: TiledSite, executor: Executor, agreement: FsAgreement, progress: StageProgress
) -> tuple[SharedColumns | None, dict[str, Any]]:
    """Solved columns that pass the check, or None to solve every cell; and the record's entry "sharing"."""
    rejected: list[dict[str, Any]] = []
    passed_before: tuple[SharedColumns, dict[str, Any]] | None = None
    checked = tiles.sample.take(np.s_[: agreement.CHECKED_CELLS])
    saved = SavedColumns.beside(tiles.site.state) if tiles.site.state else None
    if tiles.site.state and not saved:
        return None, {"used": False, "reason": "The state has no shared columns beside it.", "rejected": []}
    for level, fineness in enumerate([saved.fineness] if saved else agreement.FINENESS):
        report = partial(level_progress, progress, level)
        columns = columns_to_share(tiles, agreement, fineness, partial(report, 0, 0.1))
        if columns is None:
            return passed_before or (
                None,
                {"used": False, "reason": "Sharing would save too little.", "rejected": rejected},
            )
        if saved:
            if not saved.fits(columns.lattice, columns.keys()):
                return None, {
                    "used": False,
                    "reason": "The state's shared columns are for other inputs.",
                    "rejected": [],
                }
            saved.save(columns.file("start"))
        columns = replace(columns, continued=bool(saved), saving=bool(tiles.site.scenario.get("save_state")))
        chunks = columns.chunks
        sample = reduce_cells(model.ground, checked) if level == 0 else None  # it is solved once, with the first chunk
        tasks = [partial(solve_chunk, model, columns, chunk, sample if chunk.start == 0 else None) for chunk in chunks]
        list(executor.run(tasks, list(map(len, chunks)), partial(report, 0.1, 0.95)))
        interpolate = partial(_join_and_try, model, columns, tiles.sample)
        ((shared, exact, doubted),) = executor.run([interpolate], [1], partial(report, 0.95, 1))
        both = np.isfinite(shared) & np.isfinite(exact)
        errors, passed = agreement.errors(shared[both].astype(float), exact[both].astype(float))
        measured = {"fineness": fineness, "columns": columns.count, "sample_cells": int(both.sum()), **errors}
        if passed:
            passed_before = columns, {"used": True, **measured, "rejected": list(rejected)}
            if not agreement.is_cheaper_finer(doubted * tiles.solvable, columns.count):
                break
        rejected.append(measured)
    reason = "Even the finest lattice was not accurate enough."
    return passed_before or (None, {"used": False, "reason": reason, "rejected": rejected})


def level_progress(progress: StageProgress, level: int, begin: float, end: float, share: float) -> None:
    """For a step that runs from `begin` to `end` of one lattice's work. Each takes four fifths of what is left."""
    progress(1 - 0.2**level * (1 - 0.8 * (begin + (end - begin) * share)))


def columns_to_share(
    tiles: TiledSite, agreement: FsAgreement, fineness: float, progress: StageProgress
) -> SharedColumns | None:
    """The lattice's vertices that the cells need, not yet solved; or None if sharing would not pay."""
    ground = tiles.site.ground
    most = min(_WORTH_SHARING * tiles.solvable - agreement.CHECKED_CELLS, _MOST_VERTICES)
    by_key = {key: fineness * agreement.fineness_along(key) for key in tiles.extents}
    lattice = Lattice.over(len(ground.zones), tiles.extents, by_key) if most > 0 else None
    if lattice is None:
        return None
    keys: list[Ints] = []
    for done, window in enumerate(tiles.windows):
        progress(done / len(tiles.windows))
        _, cells = tiles.files.inputs(window).solvable(ground)
        keys.append(lattice.needed(reduce_cells(ground, cells)))
        if sum(map(len, keys)) > 2 * len(keys[0]) or window is tiles.windows[-1]:  # merge now and then, to save memory
            keys = [merged(keys)]
            if len(keys[0]) > most:
                return None
    columns = SharedColumns(lattice, tiles.files.folder, len(keys[0]), fineness, agreement)
    columns.save_keys(keys[0])
    return columns


def _join_and_try(model: ColumnModel, columns: SharedColumns, cells: Cells, halt: Halt) -> tuple[Floats, Floats, float]:
    """What sharing gives the cells that are checked, and what solving them gave; and the share of all in doubt."""
    join_chunks(model, columns, halt)
    exact = sample_digest(model, columns, cells.take(np.s_[: columns.agreement.CHECKED_CELLS]))
    solution = SharedSolution(model, columns, cells, halt)
    found = columns.agreement.digest(solution.interpolated(), cells.shear)[: len(exact)]
    own = solution.own[solution.own < len(exact)]
    found[own] = exact[own]
    return found, exact, len(solution.own) / len(cells)
