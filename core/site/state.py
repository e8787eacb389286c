"""The soil water at the end of a run, from which another continues.

It is a GeoTIFF on the DEM's grid. Bands 1 and 2 are the slope and the soil depth, by which the terrain is known again.
Then come two bands for each node: its depth as a share of the soil's, and its pore pressure in kPa.
"""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError, about
from ..files.align import differ
from ..files.backend import Band
from ..files.grid import Grid, Window
from ..files.paths import Source, sha256
from ..files.rasters import NODATA, GeoTiff, Raster
from ..message import Message
from ..rain.series import Rain, stamp
from ..scenario.ground import Cells, GroundModel

FORMAT = 1
STATE, START = "state.tif", "start.tif"  # in a result: what it ended with, and a copy of what it began with
COLUMNS = "state_columns.npz"  # beside a state whose cells shared columns
_FORMAT_TAG, _COLUMNS_TAG = "rainslope_state_format", "columns_sha256"
_SAME_SLOPE_DEG, _SAME_DEPTH_M = 0.01, 1e-3


def state_source(source: Source) -> Source:
    """The state's file. A result's folder stands for the state.tif in it."""
    if source.path.is_dir() and not (source.path / STATE).exists():
        raise InputError(
            "{path} has no {state}. Run it again with --save-state, or [output] save_state.",
            path=source.path,
            state=STATE,
        )
    return Source(source.path / STATE) if source.path.is_dir() else source


class State:
    def __init__(self, raster: Raster, grid: Grid) -> None:
        self.name = raster.source.name
        self.path = raster.source.path
        self._raster = raster
        tags = raster.tags()
        if _FORMAT_TAG not in tags or raster.bands < 4 or raster.bands % 2:
            raise InputError("{name} is not a state that RainSlope saved.", name=self.name)
        if tags[_FORMAT_TAG] != str(FORMAT):
            raise InputError(
                "{name} is a state of format {tags}; this release reads format {format}. Upgrade RainSlope.",
                name=self.name,
                tags=tags[_FORMAT_TAG],
                format=FORMAT,
            )
        own = raster.cut_like(grid).grid
        corners = np.transpose([(0, 0), grid.whole.shape])
        moved = abs(own.to_cells(*grid.to_map(*corners)) - corners).max()
        if own.whole != grid.whole or moved > 1e-3 or differ(own.crs, grid.crs):
            raise InputError("{name} was saved on other terrain: its grid is not the DEM's.", name=self.name)
        self.time = datetime.fromisoformat(tags["time"]) if "time" in tags else None
        self._columns_sha256 = tags.get(_COLUMNS_TAG)

    def columns_file(self) -> Path | None:
        """The file of shared columns beside the state, if it is the very one that was saved with it."""
        path = self.path.with_name(COLUMNS)
        return path if path.is_file() and sha256(path) == self._columns_sha256 else None

    def check_time(self, first: Rain) -> None:
        """Refuse rain that does not begin when the state was saved. No rain may be skipped, or fall twice."""
        if not (self.time and first.start):
            return
        if (self.time.tzinfo is None) != (first.start.tzinfo is None):
            raise InputError(
                "Only one of {name} and the rain has a time zone, so they cannot be lined up.", name=self.name
            )
        if abs(self.time - first.start) > timedelta(seconds=1):
            raise InputError(
                "{name} was saved at {stamp}, but the rain begins at {other_stamp}. Give rain that goes on from that "
                "time.",
                name=self.name,
                stamp=stamp(self.time, 0),
                other_stamp=stamp(first.start, 0),
            )

    def read(self, window: Window, chosen: Ints, ground: GroundModel, cells: Cells) -> Floats:
        """The water of a window's cells, as `Columns.water`. `cells` are those `chosen`, and must be as they were."""
        bands = np.array([self._raster.read(window, band).ravel() for band in range(1, self._raster.bands + 1)])
        for name, then, now, allowed in zip(
            ("slope", "soil depth"),
            bands[:2, chosen],
            terrain_of(ground, cells),
            (_SAME_SLOPE_DEG, _SAME_DEPTH_M),
            strict=True,
        ):
            if (other := abs(then - now) > allowed).any():
                problem = Message(
                    "{name} was saved on other terrain: a cell's {other_name} was {then:.4g}, and is now {now:.4g}.",
                    name=self.name,
                    other_name=name,
                    then=then[other][0],
                    now=now[other][0],
                )
                raise about("state", problem)
        return np.array([bands[2::2], bands[3::2]])


def terrain_of(ground: GroundModel, cells: Cells) -> Floats:
    return np.array([cells.values["slope_deg"], ground.top.value(cells, "soil_depth_m")], np.float32)


def state_rows(count: int, chosen: Ints, terrain: Floats, water: Floats) -> Floats:
    """A tile's part of the state, with shape (band, cell)."""
    rows = np.full((2 + 2 * water.shape[1], count), np.nan, np.float32)
    rows[:2, chosen], rows[2::2, chosen], rows[3::2, chosen] = terrain, *water
    return np.nan_to_num(rows, copy=False, nan=NODATA)


def write_state(
    path: Path, grid: Grid, time: str | None, parts: Sequence[tuple[Window, Path]], report: Callable[[float], None]
) -> None:
    """Join the files of `state_rows`. Any file of shared columns must be beside `path` already."""
    count = max(4, *(file.stat().st_size // (4 * window.height * window.width) for window, file in parts))
    tags = {_FORMAT_TAG: str(FORMAT)} | ({"time": time} if time else {})
    if path.with_name(COLUMNS).exists():
        tags[_COLUMNS_TAG] = sha256(path.with_name(COLUMNS))
    bands = [Band("Slope", "°", tuple(tags.items())), Band("Soil depth", "m")]
    for node in range(1, count // 2):
        bands += [Band(f"Node {node}: share of the depth", "1"), Band(f"Node {node}: pore pressure", "kPa")]
    with GeoTiff(path, grid, bands) as target:
        for done, (window, file) in enumerate(parts):
            report(done / len(parts))
            rows = np.fromfile(file, np.float32).reshape(-1, window.height * window.width)
            for band in range(count):
                target.write(window, rows[band] if band < len(rows) else np.full_like(rows[0], NODATA), band + 1)
