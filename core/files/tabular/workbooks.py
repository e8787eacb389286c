"""The sheets of an .xlsx workbook as text, through openpyxl or, where QGIS lacks that, GDAL."""

import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time, timedelta
from importlib.util import find_spec
from itertools import islice
from typing import TypeVar

from ...errors import InputError, listing
from ...limits import MOST_TABLE_BYTES, MOST_TABLE_CELLS, MOST_TABLE_COLUMNS, MOST_TABLE_ROWS
from ..paths import Source

T = TypeVar("T")
_ORDINARY_WIDTH = 64
_Sheets = Iterator[tuple[str, Iterable[Sequence[object]]]]


def read_sheets(source: Source) -> dict[str, list[list[str]]]:
    """Every sheet, or the one that `source` names."""
    names, sheets = [], {}
    try:
        with zipfile.ZipFile(source.path) as archive:
            source.check_size(sum(entry.file_size for entry in archive.infolist()), MOST_TABLE_BYTES)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            for name, rows in _by_openpyxl(source) if find_spec("openpyxl") else _by_gdal(source):
                names.append(name)
                if source.layer in ("", name):
                    sheets[name] = _as_text(_used_cells(source, rows))
    except (InputError, MemoryError):
        raise
    except ImportError as error:
        raise InputError(
            "Reading {source} needs openpyxl. Install it, or save the sheet as CSV.", source=source.name
        ) from error
    except Exception as error:  # a damaged workbook can raise nearly anything
        raise InputError(
            "{source} is not a readable .xlsx workbook ({error}). Save it as .xlsx or CSV.",
            source=source.name,
            error=error,
        ) from error
    if not sheets:
        raise InputError(
            "{path} has no sheet {layer}. Its sheets are: {names}.",
            path=source.path.name,
            layer=source.layer,
            names=listing(names),
        )
    return sheets


def _by_openpyxl(source: Source) -> _Sheets:
    import openpyxl

    with source.path.open("rb") as file:
        for sheet in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()  # some programs write wrong ones, which would cut the table short
            yield sheet.title, sheet.iter_rows(values_only=True)


def _by_gdal(source: Source) -> _Sheets:
    from osgeo import gdal

    options = {"OGR_XLSX_HEADERS": "DISABLE", "OGR_XLSX_FIELD_TYPES": "STRING"}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        book = gdal.OpenEx(str(source.path), gdal.OF_VECTOR, ["XLSX"])
        for sheet in map(book.GetLayer, range(book.GetLayerCount())):
            yield sheet.GetName(), ([row.GetField(i) for i in range(row.GetFieldCount())] for row in sheet)
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _used_cells(source: Source, rows: Iterable[Sequence[object]]) -> list[Sequence[object]]:
    """The rows without their empty ends. A cell that only has a style can make every row thousands of cells long."""
    found, cells = [], 0
    for row in islice(rows, MOST_TABLE_ROWS):
        found.append(without_empty_end(row[:MOST_TABLE_COLUMNS], None))
        if (cells := cells + len(found[-1])) > MOST_TABLE_CELLS:
            raise InputError(
                "{source} spans over {most:,} cells. Delete the columns and rows that are not needed.",
                source=source.name,
                most=MOST_TABLE_CELLS,
            )
    return found


def without_empty_end(row: Sequence[T], empty: T) -> Sequence[T]:
    """Cut most of the empty cells from the end of a very long row.

    A row of ordinary width stays as it is, so that it still matches its header.
    """
    width, filled = _ORDINARY_WIDTH, len(row) - row.count(empty)
    while width < len(row) and width - row[:width].count(empty) < filled:
        width *= 2
    return row[:width]


def _as_text(rows: list[Sequence[object]]) -> list[list[str]]:
    timed = {i for row in rows for i, cell in enumerate(row) if isinstance(cell, datetime) and cell.time() != time()}
    return [[_text(cell, i in timed) for i, cell in enumerate(row)] for row in rows]


def _text(cell: object, timed: bool) -> str:
    """A cell as text.

    A date keeps its time of day only if `timed`. Spreadsheets keep times as fractions, so they are rounded.
    """
    if isinstance(cell, datetime):
        if cell.year <= 1900:  # 24:00 in a column of times
            return f"{24 + cell.hour}:{cell:%M:%S}"
        return (cell + timedelta(seconds=0.5)).strftime("%Y-%m-%d %H:%M:%S" if timed else "%Y-%m-%d")
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second, microseconds=cell.microsecond)
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else str(cell)
