"""Some cells and all whose water reaches them, in the order in which they can be solved."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...files.grid import Window
from ...files.saving import whole_file
from ...scenario.ground import NO_SOIL_M, Cells, GroundModel
from ...site.cells import TileInputs
from ...terrain.flow import LENGTH_KEY, SHARE_KEYS, FlowPaths
from ..reduction import START_DRAINAGE, reduce_cells

Reader = Callable[[Window], TileInputs]
_FIRST_MARGIN = 64  # cells
_LARGEST_WAVE = 10_000  # a larger one is cut up, to save memory


@dataclass(frozen=True)
class Hillside:
    """Some cells and all that drain to them, sorted into *waves*. A wave takes water only from earlier waves."""

    cells: Cells  # reduced, if all their water is routed
    has_soil: Bools
    waves: list[slice]
    shares: Any  # a sparse matrix by (receiver, donor)
    wanted: Ints  # the places of the cells that were asked for

    def save(self, path: Path) -> None:
        """Write the hillside to a file, leaving out any saved water of its cells."""
        arrays = [self.cells.zone, self.has_soil, np.array([wave.stop for wave in self.waves]), self.wanted]
        arrays += [self.shares.data, self.shares.indices, self.shares.indptr, *self.cells.values.values()]
        with whole_file(path) as file:
            for values in arrays:
                np.save(file, values)

    @staticmethod
    def open(path: Path, keys: Sequence[str]) -> "Hillside":
        from scipy.sparse import csr_matrix

        with path.open("rb") as file:
            zone, has_soil, ends, wanted, *matrix = (np.load(file) for _ in range(7))
            cells = Cells(zone, {key: np.load(file) for key in keys})
        waves = [slice(*pair) for pair in pairwise([0, *ends.tolist()])]
        return Hillside(cells, has_soil, waves, csr_matrix(tuple(matrix), (len(cells),) * 2), wanted)

    def soils(self, ground: GroundModel) -> Cells:
        """The cells that have soil, reduced."""
        return reduce_cells(ground, self.cells if self.has_soil.all() else self.cells.take(self.has_soil))

    @cached_property
    def wanted_soils(self) -> Ints:
        """The places of the wanted cells among those that have soil."""
        return (np.cumsum(self.has_soil) - 1)[self.wanted]

    @cached_property
    def inflows(self) -> list[tuple[slice, Any]]:
        """Each wave, with its rows of `shares`."""
        return [(wave, self.shares[wave]) for wave in self.waves]

    def below(self, marked: Bools) -> Bools:
        """Return the marked cells together with all that get their water."""
        marked = marked.copy()
        for wave, shares in self.inflows if marked.any() else ():
            marked[wave] |= shares @ marked > 0
        return marked


def hillside_of(ground: GroundModel, read: Reader, whole: Window, window: Window, wanted: Ints) -> Hillside:
    """Gather the hillside above the `wanted` cells, which are indices into `window`. `whole` is the DEM's window."""
    from scipy.sparse import csr_matrix

    tile, flow, members, wanted = _gathered(ground, read, whole, window, wanted)
    place = np.zeros(tile.stack.shape[1], np.intp)
    place[members] = np.arange(len(members))
    receivers, donors, shares = flow.donors(members)
    starts = np.append(0, np.cumsum(np.bincount(receivers, minlength=len(members))))
    matrix = csr_matrix((shares, place[donors], starts), (len(members),) * 2)
    wave = _waves(matrix)
    order = np.argsort(wave, kind="stable")
    matrix = matrix[order]
    donors, members = members[matrix.indices], members[order]
    place[members] = np.arange(len(members))
    # Each row keeps the order of the neighbours, so that a cell's sums do not depend on the tile.
    matrix = csr_matrix((matrix.data, place[donors], matrix.indptr), matrix.shape)
    edges = np.union1d(np.cumsum(np.bincount(wave)), np.arange(0, len(members), _LARGEST_WAVE))
    waves = [slice(*pair) for pair in pairwise(edges.tolist())]
    cells = tile.cells(members)
    has_soil = ground.top.value(cells, "soil_depth_m") >= NO_SOIL_M
    return Hillside(cells, has_soil, waves, matrix, place[wanted])


def routed_hillside(ground: GroundModel, read: Reader, whole: Window, window: Window, wanted: Ints) -> Hillside:
    """Like `hillside_of`, with the cells reduced for routing all their water."""
    hillside = hillside_of(ground, read, whole, window, wanted)
    gathered = np.ones(len(hillside.cells), np.float32)
    for wave, shares in hillside.inflows:
        gathered[wave] += shares @ gathered
    return replace(hillside, cells=_reduced(ground, hillside.cells, gathered))


def passing(ground: GroundModel, tile: TileInputs) -> Bools:
    """Return which cells take and pass on water. If all water is routed, soil that a saved state lacks does not."""
    found = tile.has_inputs
    if tile.water is not None and LENGTH_KEY in tile.keys:
        own = np.flatnonzero(found)
        bare = ground.top.value(replace(tile, water=None).cells(own), "soil_depth_m") < NO_SOIL_M
        found[own] = bare | np.isfinite(tile.water[1, 0, own])
    return found


def _gathered(
    ground: GroundModel, read: Reader, whole: Window, window: Window, wanted: Ints
) -> tuple[TileInputs, FlowPaths, Ints, Ints]:
    """Read ever wider windows until one holds all the ground above the wanted cells.

    Returns its inputs and flow paths, and the indices in it of that ground and of the wanted cells.
    """
    margin = _FIRST_MARGIN
    while True:
        top, left = max(window.row - margin, 0), max(window.column - margin, 0)
        bottom, right = (min(part.stop + margin, size) for part, size in zip(window.slices, whole.shape, strict=True))
        wide = Window(top, left, bottom - top, right - left)
        tile = read(wide)
        numbers = [tile.stack[2 + tile.keys.index(key)].reshape(wide.shape) for key in SHARE_KEYS]
        flow = FlowPaths(numbers, passing(ground, tile).reshape(wide.shape))
        rows, columns = np.divmod(wanted, window.width)
        places = (rows + window.row - top) * wide.width + columns + window.column - left
        marked = np.zeros(wide.shape, bool)
        marked.flat[places] = True
        flow.upslope(marked.ravel())
        cut = top > 0, bottom < whole.height, left > 0, right < whole.width
        edges = marked[0], marked[-1], marked[:, 0], marked[:, -1]
        if not any(is_cut and edge.any() for is_cut, edge in zip(cut, edges, strict=True)):
            return tile, flow, np.flatnonzero(marked), places
        margin *= 2


def _waves(shares: Any) -> Ints:
    """Each cell's wave: the one after the last of its donors'."""
    by_donor = shares.tocsc()
    targets, starts = by_donor.indices, by_donor.indptr
    waiting, wave = np.diff(shares.indptr), np.zeros(shares.shape[0], np.int32)
    ready, number = np.flatnonzero(waiting == 0), 0
    one = waiting.dtype.type(1)
    while len(ready):
        wave[ready], number = number, number + 1
        lengths = starts[ready + 1] - starts[ready]
        ways = np.repeat(starts[ready + 1] - np.cumsum(lengths), lengths) + np.arange(lengths.sum())
        reached = targets.take(ways)
        np.subtract.at(waiting, reached, one)
        reached = reached[waiting.take(reached) == 0]
        turns = np.arange(len(reached), dtype=np.int32)
        wave[reached] = turns  # a cell that is listed several times keeps only one of its turns
        ready = reached[wave.take(reached) == turns]
    return wave


def _reduced(ground: GroundModel, cells: Cells, gathered: Floats) -> Cells:
    """Reduce cells for routing: each sheds over its own length all that it gathers from an area of `gathered` cells.

    Some of its catchment may not be routed, as in a channel or below a hole. It then sheds only the routed share, which
    leaves its steady state that of the whole catchment. So that state is also the start.
    """
    reduced = reduce_cells(ground, cells)
    if "lateral_m_s" not in reduced.values:
        return reduced
    catchment = ground.top.value(cells, "catchment_m")
    faster = catchment / np.maximum(catchment / gathered, cells.values[LENGTH_KEY])
    routed = {"lateral_m_s": reduced.values["lateral_m_s"] * faster, START_DRAINAGE: 1 / faster}
    return replace(reduced, values={**reduced.values, **routed})
