"""Esri's and GRASS's text grids, read as TRIGRS reads them.

GDAL is not used for the values: it takes Fortran's 1.0D-6 for 1, and a word or a missing value for 0.
"""

import math
import re
from contextlib import suppress
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..grid import Grid
from ..paths import Source
from ..rasters import NODATA, Raster
from ..text import encoding_of
from .lines import leading_numbers

_HEADER_LINE = re.compile(
    r"\s*(n?cols|n?rows|[xy]ll(?:corner|center)|cellsize|dx|dy|nodata_value|null|north|south|east|west|type)[\s:,]+(.*)"
)
_MOST_HEADER_LINES = 20
_ALL_ZEROS = bytes.maketrans(b"123456789\x1a\0", b"000000000  ")
_PLAIN_NUMBER = re.compile(rb"[+-]?(?:0+[.,]?0*|[.,]0+)(?:[eE][+-]?0+)?")  # once its digits are zeros
_HOLE = re.compile(r"(?<!\S)(?:\*|null|nan)(?!\S)", re.IGNORECASE)  # GRASS's is a star
_BLOCK_LETTERS = 1 << 20


class TextGrid:
    def __init__(self, path: Path, header: dict[str, float], header_lines: int) -> None:
        self._path, self._header, self._header_lines = path, header, header_lines

    @classmethod
    def open(cls, path: Path) -> "TextGrid | None":
        """Read a text grid's header, or return None for a file of another kind."""
        with _open_text(path) as file:
            lines = file.read(2000).lower().split("\n")[:_MOST_HEADER_LINES]
        header, count = {}, 0
        for number, line in enumerate(lines, 1):
            if found := _HEADER_LINE.match(line):
                header[found[1]], count = next(iter(leading_numbers(found[2])[0]), np.nan), number
            elif line.strip():
                break
        return cls(path, header, count) if len(header) > 1 else None  # one line may name the columns of points

    @cached_property
    def grid(self) -> Grid:
        try:
            grid = _grid(self._header, self._shape, _crs(self._path))
        except KeyError as error:
            raise self._lacks(error.args[0]) from error
        _, across, _, _, _, down = grid.transform
        if not across > 0 > down:
            raise InputError(
                "{path} has cells of {across:g} by {down:g}. Correct its header.",
                path=self._path.name,
                across=across,
                down=-down,
            )
        return grid

    def is_plain(self) -> bool:
        """Whether the grid has exactly one ordinary number for each cell.

        For speed, digits are turned into zeros, and only the few distinct forms are checked.
        """
        count, forms = 0, set[bytes]()
        with _open_text(self._path) as file:
            for _ in range(self._header_lines):
                file.readline()
            while block := file.read(_BLOCK_LETTERS) + file.readline():
                words = block.encode("ascii", "replace").translate(_ALL_ZEROS).split()
                count += len(words)
                forms.update(words)
        return count == math.prod(self._shape) and all(map(_PLAIN_NUMBER.fullmatch, forms))

    def read(self) -> Floats:
        """Read all cells, with NaN where there is no value."""
        skipped = self._header_lines
        with _open_text(self._path) as file:
            rows = [self._row(line, number) for number, line in enumerate(islice(file, skipped, None), skipped + 1)]
        values, (height, width) = np.concatenate([np.zeros(0, np.float32), *rows]), self._shape
        if len(values) != height * width:
            raise InputError(
                "{path} has {count:,} values, but its header says {width:,} x {height:,}. Is it cut short, or does "
                "it have decimal commas?",
                path=self._path.name,
                count=len(values),
                width=width,
                height=height,
            )
        with np.errstate(over="ignore"):
            nodata = np.float32(self._header.get("nodata_value", self._header.get("null", NODATA)))
        values[(values == nodata) | (values == NODATA) | ~(abs(values) < 1e30)] = np.nan
        return values.reshape(height, width)

    @property
    def _shape(self) -> tuple[int, int]:
        sizes = ("rows", "cols") if "north" in self._header else ("nrows", "ncols")
        for key in sizes:
            if not np.isfinite(self._header.get(key, np.nan)):
                raise self._lacks(key)
        height, width = (max(int(self._header[key]), 1) for key in sizes)
        return height, width

    def _lacks(self, key: str) -> InputError:
        return InputError("The header of {path} has no number for {key}. Add it.", path=self._path.name, key=key)

    def _row(self, line: str, number: int) -> Floats:
        line = line.strip().rstrip("\x1a")
        with suppress(ValueError), np.errstate(over="ignore"):
            return np.array(line.split(), np.float32)
        values, has_other = leading_numbers(_HOLE.sub(str(NODATA), line))
        if has_other:
            raise InputError(
                "{path}, line {number}: value {count} is not a number. Correct it, or write the grid's NODATA_value "
                "there.",
                path=self._path.name,
                number=number,
                count=len(values) + 1,
            )
        return np.array(values, np.float32)


def _open_text(path: Path) -> TextIO:
    with path.open("rb") as file:
        encoding = encoding_of(file.read(2000))
    return path.open(encoding=encoding, errors="replace")


def _grid(header: dict[str, float], shape: tuple[int, int], crs: str) -> Grid:
    """The grid that a header describes. Raises KeyError with the name of a number that is missing."""
    known = {key: value for key, value in header.items() if np.isfinite(value)}
    height, width = shape
    if "north" in known:
        across, down = (known["east"] - known["west"]) / width, (known["north"] - known["south"]) / height
        return Grid(height, width, (known["west"], across, 0, known["north"], 0, -down), crs)
    across, down = (known["dx"], known["dy"]) if "dx" in known else (known["cellsize"], known["cellsize"])
    west = known["xllcenter"] - across / 2 if "xllcenter" in known else known["xllcorner"]
    south = known["yllcenter"] - down / 2 if "yllcenter" in known else known["yllcorner"]
    return Grid(height, width, (west, across, 0, south + height * down, 0, -down), crs)


def _crs(path: Path) -> str:
    """The CRS of a .prj beside the grid, or an empty string."""
    if any(path.with_suffix(suffix).exists() for suffix in (".prj", ".PRJ")):
        with suppress(InputError), Raster(Source(path)) as raster:
            return raster.grid.crs
    return ""
