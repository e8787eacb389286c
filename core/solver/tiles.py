"""Cutting a site into tiles: every cell's inputs are read, checked and stored, and a sample is drawn."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..files.disk import remove
from ..files.grid import Grid, Window
from ..files.saving import whole_file
from ..progress import StageProgress
from ..result.folder import ResultFolder
from ..result.record import CellCounts
from ..scenario.ground import NO_SOIL_M, Cells, GroundModel
from ..site.cells import TileInputs
from ..site.site import Site
from ..terrain.flow import SHARE_KEYS
from ..version import VERSION
from .options import RunOptions
from .reduction import reduce_cells
from .routing.hillside import Hillside, hillside_of
from .shared.agreement import SAMPLE_CELLS
from .shared.lattice import Extent
from .shared.vertices import Vertices, vertices_for

_CANNOT_ROUTE = (
    "This analysis solves each cell by itself, and cannot route all water between them. Leave [water] routing out "
    "for it: the overflow of full cells then still runs on."
)


@dataclass(frozen=True)
class TileFiles:
    """Where the tiles' files are, and what their inputs are called."""

    folder: Path
    keys: tuple[str, ...]
    windows: tuple[Window, ...]
    keeps_hillsides: bool  # whether hillsides are saved, for work that needs them again
    name: str = "inputs"

    @property
    def has_flow(self) -> bool:
        """Whether the cells' inputs include their flow directions."""
        return SHARE_KEYS[0] in self.keys

    @property
    def whole(self) -> Window:
        last = self.windows[-1]
        return Window(0, 0, last.row + last.height, last.column + last.width)

    def hillside(self, ground: GroundModel, window: Window, solvable: Ints) -> Hillside:
        """Return the hillside above the cells of a window that need solving."""
        kept = self.file(f"hillside-{self.name}", window)
        if kept.exists():
            return Hillside.open(kept, self.keys)
        hillside = hillside_of(ground, self.mosaic, self.whole, window, solvable)
        if self.keeps_hillsides and hillside.cells.water is None:
            hillside.save(kept)
        return hillside

    def file(self, kind: str, window: Window) -> Path:
        return self.folder / f"{kind}-{window.row}-{window.column}"

    def inputs(self, window: Window) -> TileInputs:
        count = window.height * window.width
        saved = self.file("water", window)
        water = np.fromfile(saved, np.float32).reshape(2, -1, count) if saved.exists() else None
        return TileInputs(self.keys, np.fromfile(self.file(self.name, window), np.float32).reshape(-1, count), water)

    def mosaic(self, window: Window) -> TileInputs:
        """The inputs of any window."""
        joined: dict[str, Floats] = {}
        for tile in self.windows:
            if common := tile.overlap(window):
                inputs = self.inputs(tile)
                for name, values in (("stack", inputs.stack), ("water", inputs.water)):
                    if values is not None:
                        rows = values.shape[:-1]
                        if name not in joined:
                            joined[name] = np.empty((*rows, *window.shape), np.float32)
                        part = values.reshape(*rows, *tile.shape)[(..., *common.within(tile))]
                        joined[name][(..., *common.within(window))] = part
        return TileInputs(self.keys, **{name: each.reshape(*each.shape[:-2], -1) for name, each in joined.items()})

    def store(self, window: Window, tile: TileInputs) -> None:
        for kind, values in ((self.name, tile.stack), ("water", tile.water)):
            if values is not None:
                with whole_file(self.file(kind, window)) as file:
                    file.write(values.data)

    def clear(self, *kinds: str) -> None:
        """Remove the files of those kinds, or else all that was solved from the inputs."""
        for kind in kinds or ("maps", "state", "lattice", "run-on", "chance", "table", "hillside-rained"):
            for path in self.folder.glob(f"{kind}-*"):
                remove(path)


@dataclass(frozen=True)
class TiledSite:
    """A site whose cells lie in `files`, ready to be solved."""

    site: Site
    options: RunOptions
    files: TileFiles
    loads: list[int]  # how many of each tile's cells need solving
    extents: dict[str, Extent]  # of the reduced cells that need solving
    feeding_extents: dict[str, Extent]  # of those and of all other soil whose water can reach them
    sample: Cells  # the same cells whatever the tile size
    usable: int  # how many cells have every input
    soils: int  # how many cells have soil whose water can reach those that need solving, or are among them
    has_rock: bool  # whether any ground without soil sheds its rain on other cells
    warnings: list[str]

    @property
    def windows(self) -> tuple[Window, ...]:
        return self.files.windows

    @property
    def solvable(self) -> int:
        return sum(self.loads)

    def vertices(
        self,
        name: str,
        fineness: Callable[[str], float],
        most: float,
        feeding: bool = False,
        also: Sequence[Cells] = (),
    ) -> Vertices | None:
        """Return the vertices that the cells to be solved need, as `vertices_for` does.

        With `feeding`, all soil that drains to those cells is covered too. `also` holds further reduced cells to cover.
        """
        ground, feeding = self.site.ground, feeding and self.files.has_flow

        def tiles_cells() -> Iterator[Cells]:
            yield from also
            for window in self.windows:
                self.options.stages.repeat()
                tile = self.files.inputs(window)
                yield reduce_cells(ground, _soils(ground, tile) if feeding else tile.solvable(ground)[1])

        extents = self.feeding_extents if feeding else self.extents
        return vertices_for(tiles_cells(), len(ground.zones), extents, fineness, self.files.folder / name, most)

    def restored(self, name: str, keys: tuple[str, ...], inputs: Iterable[TileInputs]) -> "TiledSite":
        """Store other `inputs` for each tile in turn, in files of that name, and return the site with those."""
        files = replace(self.files, keys=keys, name=name)
        tiles = _stored(self.site, self.options, files, inputs, lambda share: self.options.stages.repeat())
        return replace(tiles, warnings=self.warnings)

    def under_rain(self, site: Site | None = None) -> "TiledSite":
        """Return the same cells, each with its place in the rain of `site`, or by default in this site's own rain."""
        site = site or self.site
        rain, tiles = site.rain, replace(self, site=site)
        if rain.sources is not None:
            inputs = (rain.lay_over(self.files.inputs(window), window) for window in self.windows)
            tiles = tiles.restored("rained", (*self.files.keys, *rain.schedule.storm.place_keys), inputs)
        uncovered = rain.check_cover(tiles.usable, self.usable)
        return replace(tiles, warnings=[*self.warnings, *rain.schedule.rain.warnings, *uncovered])

    def cell_counts(self, unsolved: int) -> CellCounts:
        counts, total = self.site.reader.counts, self.site.dem.grid.uncut.cells
        missing = {**self.site.reader.missing, "rain": counts["usable"] - self.usable}
        return CellCounts(
            total=total,
            with_result=self.usable - unsolved,
            outside_area=total - counts["wanted"],
            input_missing=counts["wanted"] - self.usable,
            missing_by_layer={key: count for key, count in missing.items() if count},
            untested=counts["untested"],
            unsolved=unsolved,
        )


def cut_into_tiles(site: Site, folder: ResultFolder, options: RunOptions, disk_bytes: int) -> TiledSite:
    """Claim the folder, for work that takes up to `disk_bytes`, and read the ground into its working files."""
    fingerprint = _fingerprint(site, _suited(options, site))
    with options.stages.stage("opening", "Reading the inputs", 0.01):
        state = site.state and site.state.path  # the new result gets a copy of it
        folder.spare_inputs(path for path in map(Path, site.checksums()) if path != state)
        folder.begin(fingerprint, options.resume, disk_bytes)
    return site_tiles(site, folder.scratch, options)


def site_tiles(site: Site, scratch: Path, options: RunOptions) -> TiledSite:
    scratch.mkdir(exist_ok=True)
    with options.stages.stage("terrain", "Preparing the terrain", 0.05 if options.exact else 0.2) as report:
        return read_tiles(site, scratch, _suited(options, site), report)


def _suited(options: RunOptions, site: Site) -> RunOptions:
    if not site.scenario.get("routing"):
        return options.for_grid(site.dem.grid)
    if not options.can_route:
        raise InputError(_CANNOT_ROUTE, keys={_CANNOT_ROUTE: "routing"})
    return options.routing(len(site.ground.horizons) > 1)


def read_tiles(site: Site, scratch: Path, options: RunOptions, report: StageProgress) -> TiledSite:
    reader = site.reader
    files = TileFiles(scratch, reader.keys, tuple(site.dem.grid.tiles(options.tile_cells)), options.reuses_tiles)
    begun = 0.7 if reader.derives_catchment or files.has_flow else 0
    reader.derive_catchment(lambda share: report(begun * share))
    inputs = map(reader.read, files.windows)
    tiles = _stored(site, options, files, inputs, lambda share: report(begun + (1 - begun) * share))
    reader.release()
    reader.conclude(site.warnings)
    return replace(tiles, warnings=list(site.warnings))


def _fingerprint(site: Site, options: RunOptions) -> dict[str, Any]:
    """Return all that the tiles depend on, which must be unchanged for a run to resume."""
    scenario = site.scenario
    return {
        **site.checksums(),
        **{key: str(value) for key, value in scenario.values.items()},
        "horizons": str(scenario.horizons),
        "assumed": str(scenario.assumed),
        "uncertainty": str(scenario.uncertainty),
        "families": str(scenario.families),
        "units": str(scenario.units),
        "--exact": options.exact,
        "the release": VERSION,
        "the engine's tile size": options.tile_cells,
    }


def _stored(
    site: Site, options: RunOptions, files: TileFiles, inputs: Iterable[TileInputs], report: StageProgress
) -> TiledSite:
    """Write each tile's inputs to its file, and gather the counts, the extents and the sample on the way."""
    windows = files.windows
    extents: dict[str, Extent] = defaultdict(Extent)
    feeding_extents: dict[str, Extent] = defaultdict(Extent)
    sample = _Sample(files.keys)
    loads: list[int] = []
    usable, soil_count, has_rock = 0, 0, False
    for window, tile in zip(windows, inputs, strict=True):
        report(len(loads) / len(windows))
        files.store(window, tile)
        chosen, cells = tile.solvable(site.ground)
        loads.append(len(chosen))
        usable += int(np.count_nonzero(tile.usable))
        _widen(extents, site.ground, cells)
        if files.has_flow:
            _widen(feeding_extents, site.ground, soils := _soils(site.ground, tile))
            soil_count += len(soils)
            has_rock |= len(soils) < int(np.count_nonzero(tile.has_inputs))
        sample.offer(tile, chosen, cell_lots(window, site.dem.grid)[chosen])
    return TiledSite(
        site,
        options,
        files,
        loads,
        dict(extents),
        dict(feeding_extents),
        sample.cells(),
        usable,
        max(soil_count, sum(loads)),
        has_rock,
        [],
    )


def _soils(ground: GroundModel, tile: TileInputs) -> Cells:
    """The cells that have soil and every input, level ones and those above the study area included."""
    cells = replace(tile, water=None).cells(np.flatnonzero(tile.has_inputs))
    has_soil = ground.top.value(cells, "soil_depth_m") >= NO_SOIL_M
    return cells if has_soil.all() else cells.take(has_soil)


def _widen(extents: dict[str, Extent], ground: GroundModel, cells: Cells) -> None:
    for key, values in reduce_cells(ground, cells).values.items() if len(cells) else ():
        extents[key] = extents[key].including(values)


class _Sample:
    """A random sample of cells: those with the lowest `cell_lots` of all that have been offered."""

    def __init__(self, keys: tuple[str, ...]) -> None:
        self._keys = keys
        self._lots: Ints = np.zeros(0, np.uint64)
        self._stack: Floats = np.zeros((2 + len(keys), 0), np.float32)
        self._water: Floats | None = None

    def offer(self, tile: TileInputs, chosen: Ints, lots: Ints) -> None:
        if len(self._lots) == SAMPLE_CELLS:
            lucky = lots < self._lots[-1]
            chosen, lots = chosen[lucky], lots[lucky]
        lots = np.append(self._lots, lots)
        kept = np.argsort(lots)[:SAMPLE_CELLS]
        self._lots = lots[kept]
        self._stack = np.hstack([self._stack, tile.stack[:, chosen]])[:, kept]
        if tile.water is not None:
            earlier = [] if self._water is None else [self._water]
            self._water = np.concatenate([*earlier, tile.water[..., chosen]], axis=-1)[..., kept]

    def cells(self) -> Cells:
        return TileInputs(self._keys, self._stack, self._water).cells(np.arange(len(self._lots)))


def cell_lots(window: Window, grid: Grid) -> Ints:
    """A scrambled number for each cell, different for all. The sample is the cells with the lowest."""
    rows, columns = (np.arange(part.start, part.stop, dtype=np.uint64) for part in window.moved(grid.place).slices)
    lots = (rows[:, None] * np.uint64(grid.uncut.width) + columns + np.uint64(1)).ravel() * np.uint64(
        0x9E3779B97F4A7C15
    )
    return (lots ^ (lots >> np.uint64(31))) * np.uint64(0xBF58476D1CE4E5B9)
