"""Solving the vertices of the lattice, and estimating each one's error from how well its neighbours predict it."""

import math
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.columns import joined_water
from ...files.saving import whole_file
from ...scenario.ground import Cells
from ..exact import WATER_TERMS, ColumnModel, ExactSolution
from ..scratch import read_row
from . import filling
from .agreement import least_fs
from .corners import Corners
from .saved_columns import SavedColumns, describe
from .vertices import Vertices, even_parts, vertex_error_estimate

LEAST, ERROR_ESTIMATE, UNJUDGED, SLIP, SATURATED, WATER = range(6)  # the facts about each vertex
_FACTS = WATER + len(WATER_TERMS)
COLUMNS_AT_END = "lattice-end"
_MOST_ROWS, _MOST_VALUES = 16, 2_000_000  # of one term in a table


@dataclass(frozen=True)
class SharedColumns:
    """A run's vertices, and the files that hold their solution."""

    vertices: Vertices
    fineness: float
    chunks: list[range]  # the vertices that each task solves
    continued: bool = False  # from the `SavedColumns` in the file "start"
    saving: bool = False  # as `SavedColumns`, in the file `end_file`

    @property
    def sample_file(self) -> Path:
        return self.vertices.stem.with_name("lattice-sample")

    @property
    def end_file(self) -> Path:
        return self.vertices.stem.with_name(COLUMNS_AT_END)

    def chunk_file(self, chunk: range, kind: str = "") -> Path:
        return self.vertices.file(f"{chunk.start}-{chunk.stop}{kind}")

    def stops_by_table(self, model: ColumnModel) -> list[range]:
        return even_parts(len(model.forcing.times_h), max(min(_MOST_ROWS, _MOST_VALUES // self.vertices.count), 1))

    def facts(self) -> Floats:
        """Return the values that sum up each vertex, by (vertex, fact).

        LEAST and the names after it number the facts.
        """
        return np.fromfile(self.vertices.file("facts"), np.float32).reshape(-1, _FACTS)

    def tables(self, model: ColumnModel, halt: Halt) -> Iterator[Floats]:
        """Yield the terms of `filling` for a few stops at a time, by (vertex, term, stop)."""
        with self.vertices.file("rows").open("rb") as file:
            for stops in self.stops_by_table(model):
                halt.check()
                shape = self.vertices.count, filling.TERMS, len(stops)
                yield read_row(file, math.prod(shape)).reshape(shape)


def solve_chunk(model: ColumnModel, columns: SharedColumns, chunk: range, sample: Cells | None, halt: Halt) -> None:
    """Solve some vertices, and write their resistance and room at each stop, and then their facts.

    The reduced cells of a `sample` are solved along with them, since every pass has a fixed cost in NumPy.
    """
    if columns.chunk_file(chunk).exists():
        return
    cells = columns.vertices.cells(chunk)
    if columns.continued:
        start = SavedColumns.open(columns.vertices.file("start"))
        cells = replace(cells, water=start.water[..., chunk.start : chunk.stop])
    if sample:
        cells = cells.joined(sample)
    own, others = np.s_[: len(chunk)], np.s_[len(chunk) :]
    facts = np.zeros((_FACTS, len(cells)), np.float32)
    with (
        whole_file(columns.chunk_file(chunk)) as file,
        whole_file(columns.sample_file) if sample else nullcontext(BytesIO()) as sample_file,
    ):
        solution = ExactSolution(model, cells, halt, keep_water=columns.saving, follow_filling=True)
        for block in solution.blocks():
            file.write(block[..., own].swapaxes(0, 1).tobytes())
            sample_file.write(block[0, :, others].tobytes())
        if solution.water is not None:
            np.save(columns.chunk_file(chunk, "-water.npy"), solution.water[..., own])
        facts[SATURATED], facts[WATER:] = solution.saturated, solution.water_m
        facts[SLIP] = np.where(solution.failed, np.nan, solution.slip_m)
        file.write(facts[:, own].tobytes())
        sample_file.write(solution.failed[others].tobytes())


def sample_fs(model: ColumnModel, columns: SharedColumns, sample: Cells) -> Floats:
    """The least FS of the cells that `solve_chunk` took along; NaN for those that it could not solve."""
    with columns.sample_file.open("rb") as file:
        found = least_fs((read_row(file, len(sample)) for _ in model.forcing.times_h), sample.shear)
        return np.where(read_row(file, len(sample), np.bool_), np.nan, found)


def join_chunks(model: ColumnModel, columns: SharedColumns, halt: Halt) -> None:
    """Join the chunks into tables by (vertex, term, stop), and work out each vertex's error estimate."""

    def joined(start: int, stop: int) -> Floats:
        halt.check()
        parts = (
            np.fromfile(columns.chunk_file(own), np.float32, (stop - start) * len(own), offset=4 * start * len(own))
            for own in columns.chunks
        )
        return np.hstack([part.reshape(stop - start, -1) for part in parts])

    vertices, rows = columns.vertices, 2 * len(model.forcing.times_h)
    facts = joined(rows, rows + _FACTS)
    facts[LEAST] = np.inf
    lines = list(vertices.lattice.lines(vertices.keys()))
    predicted = [np.full(len(middle), np.inf, np.float32) for _, middle, _ in lines]
    with whole_file(vertices.file("rows")) as file:
        for stops in columns.stops_by_table(model):
            solved = joined(2 * stops.start, 2 * stops.stop)
            table = np.ascontiguousarray(filling.terms(solved[::2], solved[1::2], facts[SATURATED]).transpose(2, 0, 1))
            file.write(table.data)
            np.minimum(facts[LEAST], solved[::2].min(0), out=facts[LEAST])
            for least, (before, _, after) in zip(predicted, lines, strict=True):
                saturated = (facts[SATURATED, before] + facts[SATURATED, after]) / 2
                np.minimum(least, Corners.halfway(before, after).rows(table, saturated).min(0), out=least)
    facts[LEAST, np.isnan(facts[SLIP])] = np.nan
    facts[ERROR_ESTIMATE], judged_axes = vertex_error_estimate(facts[LEAST], lines, predicted)
    facts[UNJUDGED] = judged_axes < sum(axis.even for axis in vertices.lattice.axes)
    with whole_file(vertices.file("facts")) as file:
        file.write(facts.T.tobytes())
    if columns.saving:
        parts = [(np.array(own), np.load(columns.chunk_file(own, "-water.npy"))) for own in columns.chunks]
        water = joined_water(parts, vertices.count)
        SavedColumns(columns.fineness, describe(vertices.lattice), vertices.keys(), water).save(columns.end_file)
