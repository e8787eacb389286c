"""Tables with the days, the hours or the months across, laid out again with one value to a row."""

import calendar
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from ...errors import InputError
from ...files.tabular.tables import Table, looks_numeric
from ...files.text import fold
from ...message import Message
from ..stamps import month_in, split_stamp
from . import vocabulary as words
from .layout import HEADER_WITHIN, Conventions, Layout, text_of

_NUMBERED = re.compile(r"(\D*?)[ _]?(\d{1,2})(?:[:.]?00(?::00)?)?(?:[-–~]\d\d?(?::00)?)? ?(\D{0,8})")
_YEAR = re.compile(r"(?<![\d.,])(?:1[89]|20)\d\d(?!\d|[.,]\d)")
_HOURS = (list(range(24)), list(range(1, 25)), [*range(1, 24), 0])

_Cell = tuple[int, list[str]]  # the table's row, and the cells that it gives to one new row


def unfolded(table: Table) -> Layout | None:
    """Lay a matrix of rain out with one value to a row, or return None if the table is no such matrix."""
    for header, row in enumerate(table.rows[:HEADER_WITHIN]):
        if split_stamp(row[0]) and not month_in(row[0]) and len(row) < 12:
            continue
        for columns, numbers, word in _numbered_runs(row) if len(row) > 24 else ():
            if numbers in _HOURS:
                return _hours_across(table, header, columns, numbers, word)
            if numbers == list(range(1, 32)):
                return days_across(table, header, columns, word)
        if _months(row) and any(_day(below, _day_column(row)) for below in table.rows[header + 1 : header + 4]):
            return _months_across(table, header)
    return None


def days_across(table: Table, header: int, columns: list[int], word: str) -> Layout:
    """Unfold a matrix with a row for each month and a column for each day."""
    names = table.rows[header]
    kept = _describing(names, columns[0])
    rows = [row for row in range(header + 1, len(table.rows)) if _holds_values(table, row, header, columns)]
    cells: list[_Cell] = []
    for row, (year, month) in zip(rows, _row_months(table, header, rows, columns[0]), strict=True):
        own = table.rows[row]
        if table.separator == " " and len(own) < columns[0] + calendar.monthrange(year, month)[1] and row != rows[-1]:
            raise _unaligned(table, row)
        for day, value in enumerate(_values(own, columns), 1):
            cells.append((row, [*(own[column] for column in kept), f"{year}-{month:02}-{day:02}", value]))
    return _long(table, header, [*(names[column] for column in kept), "date", word], cells, "a row for each month")


def _hours_across(table: Table, header: int, columns: list[int], hours: list[int], word: str) -> Layout:
    """Unfold a matrix with a row for each day.

    Hours from 0 are named for their start, and hours from 1 for their end.
    """
    names = table.rows[header]
    dating = [
        column
        for column in range(columns[0])
        if words.part_named(fold(names[column])) in ("year", "month", "day", "ordinal")
        or any(map(split_stamp, table.column(column, range(header + 1, min(header + 5, len(table.rows))))))
    ]
    kept = sorted({*dating, *_describing(names, columns[0])})
    cells: list[_Cell] = []
    for row in range(header + 1, len(table.rows)):
        own = table.rows[row]
        if _holds_values(table, row, header, columns) and not words.TOTAL.search(fold(own[0])):
            values = _values(own, columns)
            while values and not values[-1] and table.separator == " ":  # the day is not over yet
                values.pop()
            for hour, value in enumerate(values, hours[0]):
                cells.append((row, [*(own[column] for column in kept), f"{hour:02}:00", value]))
    layout = _long(table, header, [*(names[column] for column in kept), "hour", word], cells, "a row for each day")
    return replace(layout, known=replace(layout.known, time_marks="end" if hours[0] else "start"))


def _months_across(table: Table, first: int) -> Layout:
    """Unfold a matrix with days down and months across.

    Years may stand side by side or below each other, each under its own header.
    """
    cells: list[_Cell] = []
    header, titled = first, _year_above(table, range(first + 1))
    months = _months(table.rows[first])
    for row in range(first + 1, len(table.rows)):
        own, names = table.rows[row], table.rows[header]
        if (day := _day(own, _day_column(names))) is None:
            if _months(own):
                header, months = row, _months(own)
            if len(list(filter(looks_numeric, own))) < 3 or header == row:  # and so no row of sums
                titled = _year_above(table, [row]) or titled
            continue
        if table.separator == " " and len(own) <= max(months):
            raise _unaligned(table, row)
        beside = next((int(cell) for cell in own[: min(months)] if _YEAR.fullmatch(cell)), None)
        numbers = [month for _, month in months.values()]
        of_all = (beside or titled) if numbers == sorted(numbers) else None  # a water year lies in two
        for column, (year, month) in months.items():
            if not (year := year or of_all):
                raise InputError(
                    "{place} names months but no year for each. Head them as Jan 2022.", place=table.place(header)
                )
            cells.append((row, [f"{year}-{month:02}-{day:02}", own[column] if column < len(own) else ""]))
    return _long(table, first, ["date", ""], sorted(cells, key=lambda cell: cell[1][0]), "days down and months across")


def _long(table: Table, header: int, names: list[str], cells: list[_Cell], shape: str) -> Layout:
    if not cells:
        raise InputError("{table} has no rows of numbers below its header.", table=table.name)
    preamble = text_of(table.rows[: header + 1])
    names[-1] = names[-1] or ("tips" if re.search(r"\btips?\b", preamble) else "value")
    long = Table(table.name, [new for _, new in cells], [table.lines[row] for row, _ in cells], table.separator)
    known = Conventions(Message("a matrix with {shape}", shape=shape), (len(names) - 1,), cumulative=False)
    return Layout(long, names, list(range(len(cells))), preamble, known)


def _numbered_runs(row: list[str]) -> Iterator[tuple[list[int], list[int], str]]:
    """Names that differ only in a number, as Chuva01 to Chuva31 do: their columns, numbers and word. Flags may stand
    between or after them."""
    runs: dict[str, dict[int, int]] = {}
    for column, cell in enumerate(row):
        if match := _NUMBERED.fullmatch(fold(cell)):
            runs.setdefault(f"{match[1]} {match[3]}".strip(" _"), {}).setdefault(int(match[2]), column)
    for word, columns in runs.items():
        yield list(columns.values()), list(columns), "" if len(word) < 2 or words.part_named(word) else word


def _values(row: list[str], columns: list[int]) -> list[str]:
    return [row[column] for column in columns if column < len(row)]


def _describing(names: list[str], before: int) -> list[int]:
    """The columns that say whose values a row holds, and of what."""
    patterns = (words.STATION, words.QUANTITY, words.UNIT)
    return [column for column in range(before) if any(pattern.search(fold(names[column])) for pattern in patterns)]


def _holds_values(table: Table, row: int, header: int, columns: list[int]) -> bool:
    own = table.rows[row]
    dated = any(re.search(r"\d", cell) or month_in(cell) for cell in own[: columns[0]])
    return dated and len(own) > columns[0] and own != table.rows[header] and not own[0].startswith("#")


def _row_months(table: Table, header: int, rows: list[int], before: int) -> list[tuple[int, int]]:
    """Each row's year and month, from a column of dates or of months.

    A year may have a column of its own, or stand above the table.
    """
    parts = [words.part_named(fold(name)) for name in table.rows[header][:before]]
    describing = _describing(table.rows[header], before)  # a station may be called Marilia, or Junin
    dating = [parts.index("month")] if "month" in parts else [at for at in range(before) if at not in describing]
    year = _year_above(table, range(header + 1))
    found = []
    for row in rows:
        own = table.rows[row][:before]
        if "year" in parts and _YEAR.match(text := own[parts.index("year")]):
            year = int(text[:4])
        month = next(filter(None, map(month_in, (own[column] for column in dating))), None)
        if "month" in parts and re.fullmatch(r"0?[1-9]|1[0-2]", text := own[parts.index("month")]):
            month = None, int(text)
        if not month or not (own_year := month[0] or year):
            raise InputError("{place} does not name its month and year. Give them as 2022-08.", place=table.place(row))
        found.append((own_year, month[1]))
    return found


def _months(row: list[str]) -> dict[int, tuple[int | None, int]]:
    """The year and month of each column, if the row is a header of months that follow each other."""
    if len(row) < 3 or (looks_numeric(row[0]) and not _YEAR.fullmatch(row[0])):
        return {}
    months = {column: month for column, cell in enumerate(row) if column and (month := month_in(cell))}
    twelve = [str(month) for month in range(1, 13)]
    if words.part_named(fold(row[0])) == "day" and [cell.lstrip("0") for cell in row[1:13]] == twelve:
        months = {month: (None, month) for month in range(1, 13)}
    numbers = [month for _, month in months.values()]
    following = sum(later == earlier % 12 + 1 for earlier, later in pairwise(numbers))
    return months if 2 * following >= len(numbers) > 1 else {}


def _day_column(names: list[str]) -> int:
    return next((column for column, name in enumerate(names[:3]) if words.part_named(fold(name)) == "day"), 0)


def _day(row: list[str], column: int) -> int | None:
    match = re.fullmatch(r"(\d\d?)(?:st|nd|rd|th|\.0?|일|日)?", row[column]) if column < len(row) else None
    return int(match[1]) if match and 1 <= int(match[1]) <= 31 else None


def _year_above(table: Table, rows: Iterable[int]) -> int | None:
    """The year in the last of these rows that names just one."""
    years = [set(_YEAR.findall(" ".join(table.rows[row]))) for row in rows]
    return next((int(min(found)) for found in reversed(years) if len(found) == 1), None)


def _unaligned(table: Table, row: int) -> InputError:
    return InputError(
        "{place} lacks values, and its spaces do not show which. Save the table with commas or tabs.",
        place=table.place(row),
    )
