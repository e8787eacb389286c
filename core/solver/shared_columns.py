"""Solving the vertices of the lattice, and judging each by how well its neighbours predict it."""

import os
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import dataclass, replace
from io import BytesIO
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints
from ..column.batch import Halt
from ..column.columns import joined_water
from ..files.saving import whole_file
from ..scenario.ground import Cells
from . import filling
from .agreement import FsAgreement
from .corners import Corners
from .exact import WATER_TERMS, ColumnModel, ExactSolution, Solution
from .lattice import Lattice
from .saved_columns import SavedColumns, describe
from .scratch import read_row

LEAST, DOUBT, UNJUDGED, SLIP, BRIMFUL, WATER = range(6)  # the facts about each vertex
_FACTS = WATER + len(WATER_TERMS)
COLUMNS_AT_END, _SAMPLE = "lattice-end", "lattice-sample"
_MOST_ROWS, _MOST_VALUES = 16, 2_000_000  # of one term in a table


@dataclass(frozen=True)
class SharedColumns:
    """A lattice's vertices, and the files in `folder` that hold their solution. It is small enough to send."""

    lattice: Lattice
    folder: Path
    count: int
    fineness: float
    agreement: FsAgreement
    continued: bool = False  # from the `SavedColumns` in the file "start"
    saving: bool = False  # as `SavedColumns`, in the folder's file COLUMNS_AT_END

    @property
    def chunks(self) -> list[range]:
        """The vertices that each task solves."""
        return _parts(self.count, self.agreement.CHUNK_VERTICES)

    def rows_by_table(self, rows: int) -> list[range]:
        return _parts(rows, max(min(_MOST_ROWS, _MOST_VALUES // self.count), 1))

    def file(self, name: object) -> Path:
        return self.folder / f"lattice-{self.fineness:g}-{name}"

    def save_keys(self, keys: np.ndarray) -> None:
        with whole_file(self.file("keys")) as file:
            file.write(keys.astype(np.int64).data)

    def keys(self) -> np.ndarray:
        return np.fromfile(self.file("keys"), np.int64)

    def facts(self) -> Floats:
        """By (vertex, fact)."""
        return np.fromfile(self.file("facts"), np.float32).reshape(self.count, _FACTS)

    def tables(self, model: ColumnModel, halt: Halt) -> Iterator[Floats]:
        """The model's rows a few at a time, by (vertex, term, row)."""
        terms = filling.TERMS if model.ROWS_ARE_STOPS else 1
        with self.file("rows").open("rb") as file:
            for rows in self.rows_by_table(model.row_count):
                halt.check()
                yield read_row(file, self.count * terms * len(rows)).reshape(self.count, terms, len(rows))


def _parts(count: int, longest: int) -> list[range]:
    ends = np.linspace(0, count, -(-count // longest) + 1).astype(int).tolist()
    return [range(*pair) for pair in pairwise(ends)]


def solve_chunk(model: ColumnModel, vertices: SharedColumns, chunk: range, sample: Cells | None, halt: Halt) -> None:
    """Write the model's rows, each followed by the room if it follows the filling, and then the facts.

    The reduced cells of a `sample` are solved along with the vertices, since NumPy pays for every pass.
    """
    if vertices.file(chunk.start).exists():
        return
    cells = vertices.lattice.cells(vertices.keys()[chunk.start : chunk.stop])
    if vertices.continued:
        cells = replace(cells, water=SavedColumns.open(vertices.file("start")).water[..., chunk.start : chunk.stop])
    if sample:
        cells = _with(cells, sample)
    own, others = np.s_[: len(chunk)], np.s_[len(chunk) :]
    facts = np.zeros((_FACTS, len(cells)), np.float32)
    solution: Solution
    with (
        whole_file(vertices.file(chunk.start)) as file,
        whole_file(vertices.folder / _SAMPLE) if sample else nullcontext(BytesIO()) as sample_file,
    ):
        if model.ROWS_ARE_STOPS:
            solution = exact = ExactSolution(model, cells, halt, keep_water=vertices.saving, follow_filling=True)
            for block in exact.blocks():
                file.write(block[..., own].swapaxes(0, 1).tobytes())
                sample_file.write(block[0, :, others].tobytes())
            facts[BRIMFUL] = exact.brimful
            if exact.water is not None:
                np.save(vertices.file(f"water-{chunk.start}.npy"), exact.water[..., own])
        else:
            solution = model.solve(cells, halt)
            for row in solution.rows():
                file.write(row[own].tobytes())
                sample_file.write(row[others].tobytes())
        facts[SLIP], facts[WATER:] = np.where(solution.failed, np.nan, solution.slip_m), solution.water_m
        file.write(facts[:, own].tobytes())
        sample_file.write(solution.failed[others].tobytes())


def _with(cells: Cells, more: Cells) -> Cells:
    values = {key: np.append(array, more.values[key]) for key, array in cells.values.items()}
    both = Cells(np.append(cells.zone, more.zone), values)
    if cells.water is None or more.water is None:
        return both
    places = np.split(np.arange(len(both)), [len(cells)])
    return replace(both, water=joined_water([(places[0], cells.water), (places[1], more.water)], len(both)))


def sample_digest(model: ColumnModel, vertices: SharedColumns, sample: Cells) -> Floats:
    """Of the cells that `solve_chunk` took along; NaN for those that it could not solve."""
    with (vertices.folder / _SAMPLE).open("rb") as file:
        found = vertices.agreement.digest((read_row(file, len(sample)) for _ in range(model.row_count)), sample.shear)
        file.seek(-len(sample), os.SEEK_END)
        return np.where(read_row(file, len(sample), np.bool_), np.nan, found)


def join_chunks(model: ColumnModel, vertices: SharedColumns, halt: Halt) -> None:
    """Put the chunks side by side in tables by (vertex, term, row), and work out each vertex's doubt."""

    def joined(start: int, stop: int) -> Floats:
        halt.check()
        parts = (
            np.fromfile(vertices.file(own.start), np.float32, (stop - start) * len(own), offset=4 * start * len(own))
            for own in vertices.chunks
        )
        return np.hstack([part.reshape(stop - start, -1) for part in parts])

    kinds = 1 + model.ROWS_ARE_STOPS
    facts = joined(kinds * model.row_count, kinds * model.row_count + _FACTS)
    facts[LEAST] = np.inf
    lines = list(vertices.lattice.lines(vertices.keys()))
    predicted = [np.full(len(middle), np.inf, np.float32) for _, middle, _ in lines]
    with whole_file(vertices.file("rows")) as file:
        for rows in vertices.rows_by_table(model.row_count):
            solved = joined(kinds * rows.start, kinds * rows.stop)
            terms = filling.terms(solved[::2], solved[1::2], facts[BRIMFUL]) if model.ROWS_ARE_STOPS else solved[None]
            table = np.ascontiguousarray(terms.transpose(2, 0, 1))
            file.write(table.data)
            judged = slice(max((vertices.agreement.JUDGED_ROWS or rows.stop) - rows.start, 0))
            np.minimum(facts[LEAST], solved[::kinds][judged].min(0, initial=np.inf), out=facts[LEAST])
            for least, (before, _, after) in zip(predicted, lines, strict=True):
                between = Corners.halfway(before, after).rows(
                    table, (facts[BRIMFUL, before] + facts[BRIMFUL, after]) / 2
                )
                np.minimum(least, between[judged].min(0, initial=np.inf), out=least)
    facts[LEAST, np.isnan(facts[SLIP])] = np.nan
    facts[DOUBT], judged_axes = vertex_doubt(facts[LEAST], lines, predicted)
    facts[UNJUDGED] = judged_axes < sum(axis.even for axis in vertices.lattice.axes)
    with whole_file(vertices.file("facts")) as file:
        file.write(facts.T.tobytes())
    if vertices.saving:
        parts = [(np.array(own), np.load(vertices.file(f"water-{own.start}.npy"))) for own in vertices.chunks]
        water = joined_water(parts, vertices.count)
        SavedColumns(vertices.fineness, describe(vertices.lattice), vertices.keys(), water).save(
            vertices.folder / COLUMNS_AT_END
        )


def vertex_doubt(least: Floats, lines: list[tuple[Ints, Ints, Ints]], predicted: list[Floats]) -> tuple[Floats, Ints]:
    """The sum of each vertex's misfits, and along how many axes it has one. With none, nothing is trusted."""
    doubt, judged = np.zeros_like(least), np.zeros(len(least), int)
    for guess, (before, middle, after) in zip(predicted, lines, strict=True):
        misfit = np.full(len(least), np.nan, np.float32)
        misfit[middle] = abs(guess - least[middle])
        for end in (before, after):  # the last vertex of a row has the doubt of the one before it
            misfit[end] = np.where(np.isnan(misfit[end]), misfit[middle], misfit[end])
        doubt += np.nan_to_num(misfit)
        judged += np.isfinite(misfit)
    return np.where((judged == 0) & bool(lines), np.nan, doubt), judged
