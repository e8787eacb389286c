"""How much a run shares: a sample of cells is solved both ways, and the lattice is refined until they agree."""

from functools import partial
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...progress import StageProgress, part_of
from ...scenario.ground import Cells
from ..exact import ColumnModel
from ..executors import Executor
from ..reduction import reduce_cells
from ..tiles import TiledSite
from .agreement import SAMPLE_CELLS, fs_errors, least_fs
from .columns import SharedColumns, join_chunks, sample_fs, solve_chunk
from .interpolation import SharedSolution
from .saved_columns import SavedColumns
from .vertices import WORTH_SHARING, Measured, Vertices, even_parts, first_to_agree, unshared

_FINENESS = (1.0, 1.6, 2.5)  # of each lattice that is tried
# Typical ground responds smoothly, so a coarser one comes first. It leaves more cells to be solved themselves.
_COARSE, _MOST_CELLS_FOR_COARSE = 0.5, 2_000_000
_CHUNK_VERTICES = 32_768  # that one task solves, at most


def share_columns(
    model: ColumnModel, tiles: TiledSite, executor: Executor, progress: StageProgress
) -> tuple[SharedColumns | None, dict[str, Any]]:
    """Solve ever finer lattices until one agrees with the sample.

    Returns its columns, or None if every cell must be solved itself; and the entry "sharing" of run.json.
    """
    state = tiles.site.state
    saved = SavedColumns.beside(state) if state else None
    if state and not saved:
        return None, unshared("The state has no shared columns beside it.")
    if saved:
        vertices = vertices_to_share(tiles, saved.fineness)
        if vertices and not saved.fits(vertices.lattice, vertices.keys()):
            return None, unshared("The state's shared columns are for other inputs.")
    attempt = partial(_attempt, model, tiles, executor, saved)
    coarse = [_COARSE] * (model.ground.is_typical and tiles.solvable <= _MOST_CELLS_FOR_COARSE)
    return first_to_agree([saved.fineness] if saved else [*coarse, *_FINENESS], attempt, progress)


def vertices_to_share(tiles: TiledSite, fineness: float) -> Vertices | None:
    """Return the vertices that the site needs at that fineness, or None if sharing would save too little."""

    def along(key: str) -> float:
        return fineness * (2 if key.endswith("cohesion_kpa") else 1)  # those vertices share their water

    return tiles.vertices(f"lattice-{fineness:g}", along, WORTH_SHARING * tiles.solvable - SAMPLE_CELLS)


def _attempt(
    model: ColumnModel, tiles: TiledSite, executor: Executor, saved: SavedColumns | None, fineness: float,
    progress: StageProgress,
) -> tuple[SharedColumns, Measured, bool] | None:  # fmt: skip
    if (vertices := vertices_to_share(tiles, fineness)) is None:
        return None
    if saved:
        saved.save(vertices.file("start"))
    chunks = even_parts(vertices.count, _CHUNK_VERTICES, executor.workers)
    columns = SharedColumns(vertices, fineness, chunks, bool(saved), bool(tiles.site.scenario.get("save_state")))
    # The sample is solved only once, and along with the first chunk.
    sample = None if columns.sample_file.exists() else reduce_cells(model.ground, tiles.sample)
    tasks = [partial(solve_chunk, model, columns, chunk, sample if chunk.start == 0 else None) for chunk in chunks]
    list(executor.run(tasks, list(map(len, chunks)), part_of(progress, 0.1, 0.95)))
    check = partial(_join_and_try, model, columns, tiles.sample)
    ((shared, exact),) = executor.run([check], [1], part_of(progress, 0.95, 1))
    both = np.isfinite(shared) & np.isfinite(exact)
    errors, agrees = fs_errors(shared[both].astype(float), exact[both].astype(float))
    return columns, {"columns": vertices.count, "sample_cells": int(both.sum()), **errors}, agrees


def _join_and_try(model: ColumnModel, columns: SharedColumns, cells: Cells, halt: Halt) -> tuple[Floats, Floats]:
    """Join the solved chunks, and return the sample's least FS from sharing and from its own columns."""
    join_chunks(model, columns, halt)
    exact = sample_fs(model, columns, cells)
    solution = SharedSolution(model, columns, cells, halt)
    found = least_fs(solution.interpolated(), cells.shear)
    found[solution.own] = exact[solution.own]
    return found, exact
