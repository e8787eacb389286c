"""The first pass over a site: its inputs are checked and stored by tile, and sharing is planned."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints
from ..files.grid import Window
from ..files.saving import whole_file
from .ground import Cells, Ground
from .inputs import TileInputs
from .job import Job
from .lattice import Extent, Lattice, merged
from .reduction import reduce_cells
from .shared import Vertices

SAMPLE_CELLS = 1500
_MOST_VERTICES = 2_000_000
_WORTH_SHARING = 0.5  # the share of the cells that sharing may solve, and still pay


@dataclass(frozen=True)
class Tiles:
    """Where the tiles' files are, and what their inputs are called."""

    folder: Path
    keys: tuple[str, ...]

    def file(self, kind: str, window: Window) -> Path:
        return self.folder / f"{kind}-{window.row}-{window.column}"

    def inputs(self, window: Window) -> TileInputs:
        return TileInputs(
            self.keys, np.fromfile(self.file("inputs", window), np.float32).reshape(2 + len(self.keys), -1)
        )


@dataclass(frozen=True)
class Survey:
    tiles: Tiles
    windows: list[Window]
    loads: list[int]  # how many of each tile's cells need solving
    extents: dict[str, Extent]  # of the reduced cells
    sample: Cells  # the same cells whatever the tile size

    @property
    def solvable(self) -> int:
        return sum(self.loads)

    def vertices(self, ground: Ground, fineness: float, progress: Callable[[float], None]) -> Vertices | None:
        """The vertices that the cells need, or None if sharing would not pay."""
        most = min(_WORTH_SHARING * self.solvable - SAMPLE_CELLS, _MOST_VERTICES)
        lattice = Lattice.over(len(ground.zones), self.extents, fineness) if most > 0 else None
        if lattice is None:
            return None
        keys: list[Ints] = []
        for done, window in enumerate(self.windows):
            progress(done / len(self.windows))
            keys.append(lattice.needed(reduce_cells(ground, self.tiles.inputs(window).solvable(ground)[1])))
            if sum(map(len, keys)) > 2 * len(keys[0]) or window is self.windows[-1]:
                keys = [merged(keys)]
                if len(keys[0]) > most:
                    return None
        vertices = Vertices(lattice, self.tiles.folder, len(keys[0]), fineness)
        vertices.save_keys(keys[0])
        return vertices


def survey(job: Job, folder: Path, tile_cells: int, progress: Callable[[float], None]) -> Survey:
    reader, ground, grid = job.reader, job.ground, job.site.dem.grid
    tiles, windows = Tiles(folder, reader.keys), list(grid.tiles(tile_cells))
    extents: dict[str, Extent] = defaultdict(Extent)
    lots: Ints = np.zeros(0, np.uint64)
    drawn: Floats = np.zeros((2 + len(reader.keys), 0), np.float32)
    loads = []
    begun = 0.7 * reader.derives_catchment
    reader.derive_catchment(lambda share: progress(begun * share))
    for done, window in enumerate(windows):
        progress(begun + (1 - begun) * done / len(windows))
        tile = reader.read(window)
        with whole_file(tiles.file("inputs", window)) as file:
            file.write(tile.stack.data)
        chosen, cells = tile.solvable(ground)
        loads.append(len(chosen))
        for key, values in reduce_cells(ground, cells).values.items() if len(chosen) else ():
            extents[key] = extents[key].including(values)
        own = _lots(window, grid.width)[chosen]
        lucky = np.flatnonzero(own < lots[-1]) if len(lots) == SAMPLE_CELLS else np.arange(len(own))
        lots, drawn = np.append(lots, own[lucky]), np.hstack([drawn, tile.stack[:, chosen[lucky]]])
        kept = np.argsort(lots)[:SAMPLE_CELLS]
        lots, drawn = lots[kept], drawn[:, kept]
    reader.release()
    reader.conclude(job.warnings)
    return Survey(tiles, windows, loads, dict(extents), TileInputs(reader.keys, drawn).cells(np.arange(len(lots))))


def _lots(window: Window, width: int) -> Ints:
    """A scrambled number for each cell, different for all. The sample is the cells with the lowest."""
    rows, columns = (np.arange(part.start, part.stop, dtype=np.uint64) for part in window.slices)
    lots = (rows[:, None] * np.uint64(width) + columns + np.uint64(1)).ravel() * np.uint64(0x9E3779B97F4A7C15)
    return (lots ^ (lots >> np.uint64(31))) * np.uint64(0xBF58476D1CE4E5B9)
