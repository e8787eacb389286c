"""The vertices of a lattice that a site's cells use, and the loop that refines a lattice until it is accurate."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ...arrays import Floats, Ints
from ...files.saving import whole_file
from ...progress import StageProgress
from ...scenario.ground import Cells
from .corners import Corners, corners_of
from .lattice import Extent, Lattice, merged

MOST_VERTICES = 2_000_000
WORTH_SHARING = 0.5  # the share of the cells that sharing may solve, and still pay

T = TypeVar("T")
Measured = dict[str, Any]  # how well a lattice agrees with cells that were solved themselves, for the record


@dataclass(frozen=True)
class Vertices:
    """The vertices of a lattice that some cells use.

    Their keys, and whatever is solved for them, lie in files whose names begin with `stem`. So this object is small
    enough to send to another machine.
    """

    lattice: Lattice
    stem: Path
    count: int

    def file(self, name: object) -> Path:
        return self.stem.with_name(f"{self.stem.name}-{name}")

    def keys(self) -> Ints:
        return np.fromfile(self.file("keys"), np.int64)

    def cells(self, chosen: range | None = None) -> Cells:
        """Return the chosen vertices, by default all, as reduced cells."""
        return self.lattice.cells(self.keys()[slice(chosen.start, chosen.stop) if chosen else slice(None)])

    def corners(self, cells: Cells, engine: str) -> Corners:
        """Return the vertices and weights that interpolate each of some reduced cells."""
        return corners_of(self.lattice, self.keys(), cells, engine)

    def save(self, name: object, values: Floats) -> None:
        with whole_file(self.file(name)) as file:
            np.save(file, values.astype(np.float32))

    def load(self, name: object) -> Floats:
        values: Floats = np.load(self.file(name))
        return values


def vertices_for(
    cells: Iterable[Cells], zones: int, extents: Mapping[str, Extent], fineness: Callable[[str], float], stem: Path,
    most: float,
) -> Vertices | None:  # fmt: skip
    """Return the vertices that some reduced cells need, or None if there would be more than `most`.

    `fineness` gives the lattice's fineness along each input.
    """
    lattice = Lattice.over(zones, extents, {key: fineness(key) for key in extents}) if most > 0 else None
    if lattice is None or not extents:
        return None
    keys: Ints = np.zeros(0, np.int64)
    for part in cells:
        keys = merged([keys, lattice.needed(part)])
        if len(keys) > min(most, MOST_VERTICES):
            return None
    vertices = Vertices(lattice, stem, len(keys))
    with whole_file(vertices.file("keys")) as file:
        file.write(keys.data)
    return vertices


def first_to_agree(
    levels: Sequence[float],
    attempt: Callable[[float, StageProgress], tuple[T, Measured, bool] | None],
    progress: StageProgress,
) -> tuple[T | None, dict[str, Any]]:
    """Try ever finer lattices. Returns the first that agrees, or None if each cell must be solved itself; and the
    record's entry "sharing".

    `attempt` solves the lattice of one fineness, and says how well it agrees and whether that is enough. It returns
    None if that lattice would save too little.
    """
    rejected: list[Measured] = []
    reason = "Even the finest lattice was not accurate enough."
    for level, fineness in enumerate(levels):
        if (tried := attempt(fineness, partial(_level_progress, progress, level))) is None:
            reason = "Sharing would save too little."
            break
        solved, measured, agrees = tried
        if agrees:
            return solved, {"used": True, "fineness": fineness, **measured, "rejected": rejected}
        rejected.append({"fineness": fineness, **measured})
    return None, unshared(reason) | {"rejected": rejected}


def unshared(reason: str) -> dict[str, Any]:
    return {"used": False, "reason": reason}


def _level_progress(progress: StageProgress, level: int, share: float) -> None:
    """Each lattice takes four fifths of what is left."""
    progress(1 - 0.2**level * (1 - 0.8 * share))


def even_parts(count: int, longest: int, fewest: int = 1) -> list[range]:
    """Split `count` items into ranges of nearly equal length: none over `longest`, and `fewest` or more if they can."""
    ends = np.linspace(0, count, min(max(-(-count // longest), fewest), count) + 1).astype(np.int64).tolist()
    return [range(*pair) for pair in pairwise(ends)]


def vertex_error_estimate(
    least: Floats, lines: list[tuple[Ints, Ints, Ints]], predicted: list[Floats]
) -> tuple[Floats, Ints]:
    """Return each vertex's error estimate, and the number of axes that it comes from.

    Along each axis, the misfit is the difference between a vertex's value and the one `predicted` from its two
    neighbours. The estimate is the sum of the misfits. A vertex without any gets NaN, so that it is never trusted,
    unless the lattice has no `lines` at all.
    """
    error_estimate, judged = np.zeros_like(least), np.zeros(len(least), np.int64)
    for guess, (before, middle, after) in zip(predicted, lines, strict=True):
        misfit = np.full(len(least), np.nan, np.float32)
        misfit[middle] = abs(guess - least[middle])
        for end in (before, after):  # a vertex at the end of a row takes its neighbour's misfit
            misfit[end] = np.where(np.isnan(misfit[end]), misfit[middle], misfit[end])
        error_estimate += np.nan_to_num(misfit)
        judged += np.isfinite(misfit)
    return np.where((judged == 0) & bool(lines), np.nan, error_estimate), judged
