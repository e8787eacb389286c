"""Reading and writing rasters, on either back end."""

import os
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import replace
from itertools import product
from pathlib import Path, PurePosixPath
from types import TracebackType
from typing import Self

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError, listing
from ..limits import MOST_UNPACKED_BYTES
from .archives import is_gzip, is_zip, members, named_member, unpack
from .backend import Band, Dataset, backend
from .disk import scratch_folder
from .grid import Grid, Window
from .paths import LAYER_MARK, Source

NODATA = -9999.0
SEVERAL = "several_rasters"  # the code of a problem
BLOCK_COLUMNS, BLOCK_ROWS = 256, 32  # a block that fits the processor's cache is compressed faster

_BANDS_OF_A_SERIES = 16  # its values are rounded, so a predictor would save less space than it costs time
_PART_TAG = "rainslope_part"

Chooser = Callable[[list[str]], str | None]

_NETCDF = r"nc4?|cdf|hdf5?|(rt-)?h5"
_RASTER_NAME = re.compile(rf"\.(tiff?|asc|img|hgt|bil|flt|dem|dt[012]|jp2|sdat|rst|gri?b2?|{_NETCDF})$|hdr\.adf$", re.I)

# Codes that mark holes in files which do not declare them. None is a height or a soil property.
_HOLE_CODES = (-999, -9999, -32767, -32768, -99999, -999999, -2147483647, -2147483648)
_HOLE_CODES_BY_TYPE = {"uint16": 65535, "int16": 32767, "uint32": 4294967295, "int32": 2147483647}


class _Closing:
    def close(self) -> None:
        raise NotImplementedError

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        with suppress(*([OSError] if error else [])):
            self.close()


class Raster(_Closing):
    """A raster whose cells read as real values: scaled, and NaN where there are none.

    A map that was written for a part of a DEM opens as that part.
    """

    def __init__(self, source: Source, crs: str = "", choose: Chooser | None = None, as_stored: bool = False) -> None:
        """`crs` is the WKT to assume if the file carries none. `choose` picks among a file's variables, if the source
        names none. With `as_stored`, the rows of a NetCDF variable keep their order, whatever `grid` says."""
        source.require()
        self.source = source
        with ExitStack() as stack:
            self._file, layer = _unpacked(source, stack)
            _check_whole(source, self._file)
            self._dataset, self.variable = _open(source, self._file, layer, choose, as_stored)
            stack.callback(self._dataset.close)
            self._stack = stack.pop_all()
        self.grid = replace(self._dataset.grid, crs=self._dataset.grid.crs or crs)
        self.bands = self._dataset.count
        self.facts = self._dataset.describe(1)  # the first band's nodata, scale, offset and unit
        self.unit = self.facts[3]
        own_files = self._dataset.files if self._file == str(source.path) else []
        self.files = [Path(name) for name in own_files if os.path.isfile(name)] or [source.path]
        _, xc, xr, _, yc, yr = self.grid.transform
        if not (np.isfinite(self.grid.transform).all() and xc * yr != xr * yc):
            raise InputError("{source} has cells of no size. Georeference it again.", source=source.name)

        if part := _written_part(self.tags().get(_PART_TAG, ""), self.grid):
            self.grid = self.grid.cut(part)

    def cut_like(self, grid: Grid) -> Self:
        """Take the same part as `grid` does, if both are of one size when uncut."""
        if self.grid.uncut.whole == grid.uncut.whole:
            self.grid = self.grid.cut(grid.place)
        return self

    def read(self, window: Window, band: int = 1, dtype: type = np.float32) -> Floats:
        """Read a window of one band. The window may reach past the edges, where it is NaN."""
        window = window.moved(self.grid.place)
        top, left = max(window.row, 0), max(window.column, 0)
        bottom = min(window.row + window.height, self.grid.uncut.height)
        right = min(window.column + window.width, self.grid.uncut.width)
        inside = Window(top, left, bottom - top, right - left)
        if inside == window:
            return self._values(window, band, dtype)
        values: Floats = np.full(window.shape, np.nan, dtype)
        if inside.height > 0 and inside.width > 0:
            values[inside._replace(row=top - window.row, column=left - window.column).slices] = self._values(
                inside, band, dtype
            )
        return values

    def read_bands(self, window: Window, bands: Sequence[int]) -> list[Floats]:
        """Many bands of a window that lies inside the raster."""
        window = window.moved(self.grid.place)
        with self._reading():
            raws = self._dataset.read_bands(window, bands)
            return [self._real(raw, window, band, np.float32) for raw, band in zip(raws, bands, strict=True)]

    def require_band(self, band: int) -> None:
        if not 1 <= band <= self.bands:
            text = "{name} has the bands 1 to {bands}, and no band {band}."
            raise InputError(text, name=self.source.path.stem, bands=self.bands, band=band)

    def tags(self, band: int = 1) -> dict[str, str]:
        return self._dataset.tags(band)

    def colours(self) -> dict[int, tuple[int, ...]]:
        return self._dataset.colours(1)

    @property
    def gdal_name(self) -> str:
        """The name by which GDAL can open the raster, for as long as this object is open."""
        return self._file

    def beside(self, variable: str) -> Floats | None:
        """Another variable of the same NetCDF file as it is stored, such as the longitudes; None if there is none."""
        group = self.variable.rpartition("/")[0]
        try:
            dataset = backend().open_dataset(f'NETCDF:"{self._file}":{group and group + "/"}{variable}', as_stored=True)
            with closing(dataset):
                _, scale, offset, _ = dataset.describe(1)
                return dataset.read(dataset.grid.whole, 1).astype(float) * scale + offset
        except OSError:
            return None

    def close(self) -> None:
        self._stack.close()

    def _values(self, window: Window, band: int, dtype: type) -> Floats:
        with self._reading():
            return self._real(self._dataset.read(window, band), window, band, dtype)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise InputError(
                "{source} is damaged or incomplete: {error}", source=self.source.name, error=error
            ) from error

    def _real(self, raw: Array, window: Window, band: int, dtype: type) -> Floats:
        raw, mask = raw.real, self._dataset.mask(window, band)
        nodata, scale, offset, _ = self._dataset.describe(band)
        with np.errstate(over="ignore", invalid="ignore"):
            values: Floats = (raw if (scale, offset) == (1, 0) else raw.astype(float) * scale + offset).astype(dtype)
            hole = ~(abs(values) < 1e30)
            if nodata is not None:
                hole |= raw == (raw.dtype.type(nodata) if raw.dtype.kind == "f" else nodata)
            # Packing uses every integer but the declared one, and puts the largest value at the type's limit.
            packed = raw.dtype.kind != "f" and (scale, offset) != (1, 0) and nodata is not None
            if not (packed and offset) and (low := raw < -998).any():
                hole[low] |= np.isin(raw[low], _HOLE_CODES)
        if not packed and raw.dtype.name in _HOLE_CODES_BY_TYPE:
            hole |= raw == _HOLE_CODES_BY_TYPE[raw.dtype.name]
        values[hole if mask is None else hole | ~mask] = np.nan
        return values


def _part_tag(grid: Grid) -> str:
    """The tag that records which window has the values.

    It also records the whole grid, since a clipped or warped copy keeps the tag.
    """
    return " ".join(f"{number:.10g}" for number in (*grid.place, *grid.uncut.whole.shape, *grid.uncut.transform))


def _written_part(tag: str, grid: Grid) -> Window | None:
    found = re.match(r"(\d+) (\d+) (\d+) (\d+) ", tag)
    window = found and Window(*map(int, found.groups()))
    return window if window and window.overlap(grid.whole) == window and _part_tag(grid.cut(window)) == tag else None


def is_raster(source: Source) -> bool:
    try:
        with ExitStack() as stack:
            _open(source, *_unpacked(source, stack), None, False)[0].close()
    except InputError:
        return False
    return True


def names_rasters(source: Source) -> bool:
    """Whether a source stands for rasters and not for a table, going by its name or by the names in its zip."""
    if source.path.is_dir() or source.matches():
        return True
    names = [source.path.name.lower().removesuffix(".gz")]
    if is_zip(source) and not names[0].endswith((".xlsx", ".xlsm")):  # a workbook is a zip, and may hold pictures
        names = members(source)
        names = [name for name in names if source.layer in (name, PurePosixPath(name).name)] or names
    rasters = [name.lower() for name in names if _RASTER_NAME.search(name) or name.endswith(".vrt")]
    if len(rasters) == 1 and rasters[0].endswith(".asc"):  # loggers call their text so too
        return is_raster(source)
    return bool(rasters) or _is_grib(source.path)


def _is_grib(path: Path) -> bool:
    """Weather services serve such files without a suffix."""
    with suppress(OSError), path.open("rb") as file:
        return file.read(4) == b"GRIB"
    return False


def rasters_in(source: Source) -> list[Source]:
    """The rasters of a folder, a pattern or a zip. Any other source stands for itself."""
    if is_zip(source) and not source.layer:
        names = sorted(filter(_RASTER_NAME.search, members(source)))
        return [Source(source.path, name) for name in names] if len(names) > 1 else [source]
    paths = source.matches()
    if source.path.is_dir():
        try:
            paths = sorted(source.path.iterdir())
        except OSError as error:
            raise InputError("Cannot read {path}: {strerror}.", path=source.path, strerror=error.strerror) from error
    paths = [path for path in paths if _RASTER_NAME.search(re.sub(r"\.(gz|zip)$", "", path.name))]
    return [Source(path, source.layer) for path in paths if not path.name.startswith(".")] or [source]


def _unpacked(source: Source, stack: ExitStack) -> tuple[str, str]:
    """The name by which GDAL opens the file, and the layer that is still to be found in it."""
    member, layer = "", source.layer
    if is_zip(source):
        names = members(source)
        rasters = list(filter(_RASTER_NAME.search, names))
        if not rasters:
            return f"/vsizip/{source.path}", layer
        if len(rasters) > 1 and not layer:
            raise _name_one(source, rasters)
        if len(rasters) > 1 or _RASTER_NAME.search(layer):
            member, layer = named_member(source, rasters), ""
        else:
            member = rasters[0]
        if source.path.suffix.lower() == ".zip" and not re.search(rf"\.({_NETCDF})$", member, re.I):
            return f"/vsizip/{source.path}/{member}", layer  # there, the files beside it are found too
    elif not is_gzip(source):
        return str(source.path), layer
    # NetCDF needs a real file, and to read a .gz GDAL would leave an index beside it.
    folder = stack.enter_context(scratch_folder())
    return str(unpack(source, member, folder, MOST_UNPACKED_BYTES)), layer


def _open(source: Source, file: str, layer: str, choose: Chooser | None, as_stored: bool) -> tuple[Dataset, str]:
    """The dataset, and its name within the file if that holds several."""
    try:
        # GDAL's HDF5 driver knows neither times nor places. Its NetCDF driver reads the same files, and does.
        dataset = backend().open_dataset(
            f'NETCDF:"{file}"' if file.lower().endswith((".hdf5", ".rt-h5")) else file, as_stored
        )
        if dataset.count and not (layer and dataset.subdatasets):
            return dataset, ""
        layers = {name.rsplit(":", 1)[-1].strip('/"'): name for name in dataset.subdatasets}
        dataset.close()
        if (chosen := layer or (choose and choose(list(layers)))) in layers:
            return backend().open_dataset(layers[chosen], as_stored), layers[chosen].rsplit(":", 1)[-1]
    except OSError as error:
        raise InputError(
            "{source} is not a raster that GDAL can read ({error}).", source=source.name, error=error
        ) from error
    raise _name_one(source, list(layers))


def _check_whole(source: Source, file: str) -> None:
    """Refuse a classic NetCDF file that is cut short.

    GDAL would give zeros for what it lacks, but SciPy's reader notices.
    """
    if not os.path.isfile(file) or not os.access(file, os.R_OK):
        return
    with open(file, "rb") as stream:
        if stream.read(4) not in (b"CDF\x01", b"CDF\x02"):
            return
    from scipy.io import netcdf_file

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # about closing a file that was read only in part
        try:
            netcdf_file(file, mmap=True).close()
            return
        except (ValueError, IndexError):
            pass
    raise InputError("{source} is cut short: it holds less than its header says. Fetch it again.", source=source.name)


def _name_one(source: Source, names: list[str]) -> InputError:
    return InputError(
        '{source} holds the rasters {names}. Name one, as "{path}{layer_mark}NAME".',
        code=SEVERAL if names else "",
        source=source.name,
        names=listing(names),
        path=source.path.name,
        layer_mark=LAYER_MARK,
    )


class GeoTiff(_Closing):
    """A new tiled, compressed GeoTIFF. Closing it raises OSError unless every block reached the disk.

    A grid that is cut from a larger one is written on the larger, as a sparse file whose other blocks take no room.
    """

    def __init__(
        self,
        path: Path,
        grid: Grid,
        bands: Sequence[Band],
        dtype: str = "float32",
        nodata: float = NODATA,
        threads: int = 1,
    ) -> None:
        self._path, self._dtype, self._nodata, self._place = path, dtype, nodata, grid.place
        self._blocks: set[tuple[int, int, int]] | None = None  # of a sparse file, those that must be in it
        if grid.cut_from:
            self._blocks = set()
            bands = [replace(bands[0], tags=(*bands[0].tags, (_PART_TAG, _part_tag(grid)))), *bands[1:]]
            grid = grid.uncut
        self._block_columns = min(BLOCK_COLUMNS, -(-max(grid.height, grid.width) // 16) * 16)
        options = {"TILED": "YES", "BLOCKXSIZE": str(self._block_columns), "BLOCKYSIZE": str(BLOCK_ROWS)}
        options |= {"COMPRESS": "DEFLATE", "ZLEVEL": "1", "BIGTIFF": "IF_SAFER", "NUM_THREADS": str(threads)}
        predicts = dtype == "float32" and len(bands) < _BANDS_OF_A_SERIES
        options |= {"INTERLEAVE": "BAND", "PHOTOMETRIC": "MINISBLACK", "PREDICTOR": "3" if predicts else "1"}
        options |= {} if self._blocks is None else {"SPARSE_OK": "TRUE"}
        self._dataset = backend().create(str(path), grid, bands, dtype, nodata, options)

    def write(self, window: Window, values: Array, band: int = 1) -> None:
        """Write a window of one band. If `values` hold several bands, they go into those that follow."""
        window, values = window.moved(self._place), values.astype(self._dtype, copy=False).reshape(-1, *window.shape)
        self._dataset.write(window, band, values)
        if self._blocks is not None:
            rows, columns = (np.arange(part.start, part.stop) for part in window.slices)
            has_values, firsts = values != self._nodata, []
            for axis, blocks in ((1, rows // BLOCK_ROWS), (2, columns // self._block_columns)):
                has_values = np.logical_or.reduceat(has_values, np.flatnonzero(np.diff(blocks, prepend=-1)), axis)
                firsts.append(blocks[0])
            self._blocks.update(map(tuple, (np.argwhere(has_values) + np.array([band, *firsts])).tolist()))

    def close(self) -> None:
        self._dataset.close()
        # Neither library reports every failed write, so look at the file itself.
        with closing(backend().open_dataset(str(self._path))) as written:
            size = self._path.stat().st_size
            across, down = -(-written.grid.width // self._block_columns), -(-written.grid.height // BLOCK_ROWS)
            every_block = product(range(1, written.count + 1), range(down), range(across))
            for band, row, column in every_block if self._blocks is None else self._blocks:
                start = int(written.tiff_tag(band, f"BLOCK_OFFSET_{column}_{row}") or 0)
                length = int(written.tiff_tag(band, f"BLOCK_SIZE_{column}_{row}") or 0)
                if not length or start + length > size:
                    raise OSError("a map was not written in full; the disk may be full")
