"""Opening a raster that may be a text grid, whose values GDAL would misread without a word."""

from functools import lru_cache
from pathlib import Path

from ...arrays import Floats
from ...machine import check_memory
from ...message import Message
from ..grid import Window
from ..paths import Source
from ..rasters import Raster
from .text_grids import TextGrid

_BYTES_PER_CELL = 12


class CheckedRaster(Raster):
    """A `Raster` that leaves a text grid to GDAL only if it holds a plain number for each cell.

    Any other text grid is read whole, by `TextGrid`.
    """

    def __init__(self, source: Source, crs: str = "") -> None:
        super().__init__(source, crs)
        self._own: Floats | None = None
        path = source.path
        try:
            if path.is_file() and (text := _unusual_text(path, path.stat().st_mtime_ns, path.stat().st_size)):
                check_memory(
                    self.grid.cells * _BYTES_PER_CELL,
                    Message("Reading {source}", source=source.name),
                    "Write plain numbers in it.",
                )
                self._own = text.read()
        except BaseException:
            self.close()
            raise

    def _values(self, window: Window, band: int, dtype: type) -> Floats:
        return super()._values(window, band, dtype) if self._own is None else self._own[window.slices].astype(dtype)


@lru_cache(maxsize=64)
def _unusual_text(path: Path, modified: int, size: int) -> TextGrid | None:
    """The file as a `TextGrid`, if it is one that GDAL would misread.

    `modified` and `size` tell the cache when the file has changed.
    """
    text = TextGrid.open(path)
    return text if text and not text.is_plain() else None
