"""A DEM as it was downloaded: one raster or many tiles, perhaps with 0 for nodata, and perhaps to be coarsened."""

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError, about
from ..files.disk import scratch_folder
from ..files.fortran.text_raster import CheckedRaster
from ..files.grid import Grid, Window
from ..files.mosaic import mosaic_text, open_tiles, tiles_in
from ..files.paths import Source
from ..files.rasters import SEVERAL
from ..message import Message, code_of
from ..terrain.spacing import ground_spacing

_BLOCK_CELLS = 1024  # of the file's own along a side, that are coarsened at once
_FOREIGN = {
    (".shp", ".gpkg", ".geojson", ".json", ".kml", ".kmz", ".dxf", ".dwg", ".gdb", ".gml", ".fgb", ".tab"): (
        "{name} holds lines, points or polygons, such as contours, and a DEM must be a raster. Make one from it first, "
        "as with TIN interpolation in QGIS."
    ),
    (".las", ".laz", ".e57"): "{name} is a point cloud. Make a raster of its ground points first.",
    (".xyz", ".csv", ".txt", ".pts", ".xlsx"): (
        "{name} is a table, and no DEM that GDAL can read. If it holds points of a grid, sort them by y and then by x, "
        "or convert it to GeoTIFF. {error}"
    ),
    (".xml",): "{name} is XML, as Japan's national DEM is. Convert it to GeoTIFF first.",
}


class DemRaster(CheckedRaster):
    """A DEM's file or tiles as one raster, coarsened if the scenario asks for that.

    `setting` gives the value of a scenario's key, or None. `own_grid` is the file's, before any coarsening.
    """

    def __init__(self, source: Source, crs: str = "", setting: Callable[[str], Any] = lambda key: None) -> None:
        with ExitStack() as stack:
            file, tiles = source, open_tiles(tiles_in(source), crs, stack)
            if tiles:
                file = Source(stack.enter_context(scratch_folder()) / "tiles.vrt")
                file.path.write_text(mosaic_text(tiles), "utf-8")
            self._open_file(file, crs)
            self._stack.push(stack.pop_all())
        self.source, self.tile_count = source, len(tiles)
        self.files = [path for tile in tiles for path in tile.files] or self.files
        self.grid = self.own_grid = self.grid.uncut
        self._zero_is_nodata, self._steps = bool(setting("zero_is_nodata")), (1.0, 1.0)
        self._blocks: dict[Window, Floats] = {}
        try:
            if cell_size_m := setting("cell_size_m"):
                self._coarsen(cell_size_m)
        except InputError:
            self.close()
            raise

    @property
    def is_coarsened(self) -> bool:
        return self._steps != (1, 1)

    def own_values(self, window: Window) -> Floats:
        """Read a window of `own_grid`, without coarsening."""
        values = super()._values(window, 1, np.float32)
        return np.where(values == 0, np.float32(np.nan), values) if self._zero_is_nodata else values

    def own_window(self) -> Window:
        """The window of `own_grid` that `grid` covers."""
        edges = [self._edges(part, step) for part, step in zip(self.grid.place.slices, self._steps, strict=True)]
        (top, bottom), (left, right) = ((int(each[0]), int(np.ceil(each[-1] - 1e-6))) for each in edges)
        return Window(top, left, bottom - top, right - left)

    def _open_file(self, file: Source, crs: str) -> None:
        try:
            super().__init__(file, crs)
        except InputError as error:
            text = next((text for endings, text in _FOREIGN.items() if file.path.suffix.lower() in endings), None)
            if text is None or not file.path.exists() or code_of(error.problems[0]) == SEVERAL:
                raise
            raise InputError(text, name=file.name, error=error) from error

    def _coarsen(self, cell_size_m: float) -> None:
        own, spacing = self.own_grid, ground_spacing(self.own_grid, self.source.name)
        sizes_m = [float(each[len(each) // 2]) for each in (spacing.down, spacing.across)]
        if cell_size_m < 0.98 * min(sizes_m):
            text = "cell_size_m is {wanted:g} m, but {name} has cells of {own:.4g} m. Finer cells would add nothing."
            raise about("cell_size_m", Message(text, wanted=cell_size_m, name=self.source.name, own=min(sizes_m)))
        steps = [max(cell_size_m / size, 1) for size in sizes_m]
        down, across = (float(round(each)) if abs(each - round(each)) < 0.02 else each for each in steps)
        self._steps = down, across
        height, width = int(own.height / down + 1e-6), int(own.width / across + 1e-6)
        if min(height, width) < 2:
            text = "cell_size_m is {wanted:g} m, which leaves {name} fewer than two cells each way."
            raise about("cell_size_m", Message(text, wanted=cell_size_m, name=self.source.name))
        x, xc, xr, y, yc, yr = own.transform
        self.grid = Grid(height, width, (x, xc * across, xr * down, y, yc * across, yr * down), own.crs)

    def _values(self, window: Window, band: int, dtype: type) -> Floats:
        if not self.is_coarsened:
            return self.own_values(window).astype(dtype, copy=False)
        values: Floats = np.empty(window.shape, dtype)
        for block in self.grid.uncut.tiles(max(int(_BLOCK_CELLS / max(self._steps)), 16)):
            if common := block.overlap(window):
                if block not in self._blocks:
                    self._blocks[block] = self._means(block)
                values[common.within(window)] = self._blocks[block][common.within(block)]
        return values

    def _means(self, block: Window) -> Floats:
        """The mean height over each coarse cell of a block. It is NaN where under half of the cell has heights."""
        edges = [self._edges(part, step) for part, step in zip(block.slices, self._steps, strict=True)]
        top, left = (int(each[0]) for each in edges)
        shape = (int(np.ceil(each[-1] - 1e-6)) - int(each[0]) for each in edges)
        heights = self.own_values(Window(top, left, *shape))
        known = np.isfinite(heights)
        rows, columns = (
            np.diff(np.clip(own[:, None] - int(own[0]) - np.arange(count), 0, 1), axis=0) / step
            for own, count, step in zip(edges, heights.shape, self._steps, strict=True)
        )
        total, share = (rows @ each @ columns.T for each in (np.where(known, heights, 0), known))
        return np.where(share >= 0.5, total / np.maximum(share, 0.5), np.nan).astype(np.float32)

    @staticmethod
    def _edges(cells: slice, step: float) -> Floats:
        return np.arange(cells.start, cells.stop + 1) * step
