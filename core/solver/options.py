"""How a site is solved: by which kernel, on how many threads or machines, and who hears of the progress."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from ..column.engine import ENGINES, likely_engine
from ..errors import InputError
from ..files.grid import Grid
from ..machine import cores, memory_bytes
from ..progress import Stages
from .executors import Cluster, Executor, Threads

TILE_CELLS = 256  # along a side
_ROUTED_TILE_BYTES = 2_000_000_000  # of the machine's, for each thread; a tile takes less than half of it


@dataclass(frozen=True)
class RunOptions:
    """See `run`. Only `exact` has any effect on the result."""

    exact: bool = False
    engine: str = "auto"
    workers: int | None = None
    scheduler: str | None = None
    resume: bool = False
    many_passes: bool = False  # over each tile, most of them with few columns
    with_water: bool = False  # each cell's is saved or loaded, which takes much memory
    can_route: bool = False  # the work passes water from cell to cell, if its scenario asks for that
    tile_side: int | None = None  # in place of the one that follows from the rest
    stages: Stages = field(default_factory=Stages)

    def __post_init__(self) -> None:
        if self.engine not in ENGINES:
            raise InputError("The engine is {engine}; it must be auto, numba or numpy.", engine=self.engine)
        if self.workers is not None and not 1 <= self.workers <= 1024:
            raise InputError("workers is {workers}; it must be 1 to 1024.", workers=self.workers)

    @property
    def tile_cells(self) -> int:
        """NumPy needs thousands of columns at a time, and a shared tile leaves it few, so its tiles are larger."""
        if self.tile_side:
            return self.tile_side
        if likely_engine(self.engine) != "numpy":
            return TILE_CELLS
        if self.many_passes:
            return 2 * TILE_CELLS
        if self.exact:
            return TILE_CELLS
        return 3 * TILE_CELLS // (2 if self.with_water else 1)

    @property
    def threads(self) -> int:
        """NumPy gains little from more than two."""
        if self.workers:
            return self.workers
        if likely_engine(self.engine) != "numpy":
            return cores()
        return 1 if self.many_passes else min(cores(), 2)

    def for_grid(self, grid: Grid) -> "RunOptions":
        """NumPy pays for each tile, and its threads wait on each other. So a site just over a tile's size is one."""
        is_whole = likely_engine(self.engine) == "numpy" and grid.cells <= 1.5 * self.tile_cells**2
        return replace(self, tile_side=max(grid.height, grid.width)) if is_whole and not self.exact else self

    def routing(self, layered: bool) -> "RunOptions":
        """A routed tile also solves the ground above it, a wave at a time, so it is as large as memory allows. NumPy
        pays for each wave however few its cells, and has one large tile at a time."""
        side = (
            TILE_CELLS * (3 if likely_engine(self.engine) == "numpy" else 2) // (2 if layered or self.with_water else 1)
        )
        routed = replace(self, tile_side=side, many_passes=True)
        room = max(memory_bytes() // _ROUTED_TILE_BYTES, 1) if memory_bytes() else 2
        return replace(routed, workers=self.workers or min(routed.threads, room))

    def executor(self, scratch: Path) -> Executor:
        """Every worker must be able to reach `scratch`."""
        with self.stages.stage("engine", "Starting the solver"):
            if self.scheduler:
                return Cluster(self.scheduler, self.engine, scratch, self.stages.repeat)
            return Threads(self.threads, self.engine)
