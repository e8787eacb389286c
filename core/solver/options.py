"""How a site is solved: by which kernel, on how many threads or machines, and who hears of the progress."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..column.engine import ENGINES, kernels, likely_engine
from ..errors import InputError
from ..files.grid import Grid
from ..machine import cores, memory_bytes
from ..progress import Stages
from .executors import Cluster, Executor, Threads
from .processes import Processes, can_start_processes

TILE_CELLS = 256  # along a side
_WORTH_PROCESSES = 20_000  # cells
_WORKER_BYTES = 1_500_000_000  # of the machine's, for each process
_ROUTED_TILE_BYTES = 2_000_000_000  # of the machine's, for each thread; a tile takes less than half of it


@dataclass(frozen=True)
class RunOptions:
    """The options of `run` that say how to solve, and what the work needs of its tiles.

    Only `exact` has any effect on the result.
    """

    exact: bool = False
    engine: str = "auto"
    workers: int | None = None
    scheduler: str | None = None
    resume: bool = False
    many_passes: bool = False  # the work makes many passes over each tile, most of them with few columns
    with_water: bool = False  # each cell's water is saved or loaded, which takes much memory
    can_route: bool = False  # the work passes water from cell to cell, if its scenario asks for that
    reuses_tiles: bool = False  # the work goes over the tiles more than once, as for several storms
    tile_side: int | None = None  # in place of the one that follows from the rest
    stages: Stages = field(default_factory=Stages)

    def __post_init__(self) -> None:
        if self.engine not in ENGINES:
            raise InputError("The engine is {engine}; it must be auto, numba or numpy.", engine=self.engine)
        if self.workers is not None and not 1 <= self.workers <= 1024:
            raise InputError("workers is {workers}; it must be 1 to 1024.", workers=self.workers)

    @property
    def tile_cells(self) -> int:
        """The side of a tile, in cells.

        NumPy needs thousands of columns at a time, and a shared tile leaves it few, so its tiles are larger.
        """
        if self.tile_side:
            return self.tile_side
        if likely_engine(self.engine) != "numpy":  # each pass over a tile also follows the overflow from above it
            return TILE_CELLS * (2 if self.reuses_tiles and not (self.exact or self.with_water) else 1)
        if self.many_passes:
            return 2 * TILE_CELLS
        if self.exact:
            return TILE_CELLS
        return 3 * TILE_CELLS // (2 if self.with_water else 1)

    @property
    def threads(self) -> int:
        """The number of workers: by default one for each core, as far as memory allows."""
        room = max(memory_bytes() // _WORKER_BYTES, 1) if memory_bytes() else 2
        return self.workers or (min(cores(), room) if likely_engine(self.engine) == "numpy" else cores())

    def for_grid(self, grid: Grid) -> "RunOptions":
        """Return the options adjusted to a grid's size.

        With NumPy, each tile and each process has a fixed cost. So a small site gets one of each, and on one core a
        site just over a tile's size is one tile.
        """
        if likely_engine(self.engine) != "numpy":
            return self
        if grid.cells < _WORTH_PROCESSES:
            return replace(self, workers=self.workers or 1)
        is_whole = cores() == 1 and grid.cells <= 1.5 * self.tile_cells**2
        return replace(self, tile_side=max(grid.height, grid.width)) if is_whole and not self.exact else self

    def routing(self, layered: bool) -> "RunOptions":
        """Return the options adjusted for routing.

        A routed tile also solves the ground above it, a wave at a time, so it is as large as memory allows. With NumPy
        each wave has a fixed cost however few its cells, so its tiles are larger still.
        """
        side = (
            TILE_CELLS * (3 if likely_engine(self.engine) == "numpy" else 2) // (2 if layered or self.with_water else 1)
        )
        routed = replace(self, tile_side=side, many_passes=True)
        room = max(memory_bytes() // _ROUTED_TILE_BYTES, 1) if memory_bytes() else 2
        return replace(routed, workers=self.workers or min(routed.threads, room))

    @contextmanager
    def executor(self, scratch: Path, in_process: bool = False) -> Iterator[Executor]:
        """Start the workers that these options ask for.

        Every worker must be able to reach `scratch`. `in_process` is for tasks that share their memory.
        """
        with ExitStack() as stack:
            executor: Executor
            with self.stages.stage("engine", "Starting the solver"):
                if self.scheduler:
                    executor = Cluster(self.scheduler, self.engine, scratch, self.stages.repeat)
                elif kernels(self.engine).name != "numpy":
                    executor = Threads(self.threads, self.engine)
                elif self.threads > 1 and can_start_processes() and not in_process:
                    executor = stack.enter_context(closing(Processes(self.threads, "numpy")))
                else:
                    executor = Threads(self.workers or 1, self.engine)
            yield executor
