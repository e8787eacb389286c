"""Finding the header of a gauge's file, and the rows under it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from ...errors import InputError
from ...files.tabular.tables import Table, looks_numeric
from ...files.text import fold
from ..stamps import split_stamp
from . import vocabulary as words

HEADER_WITHIN = 300
_DATE_COLUMNS = (("year", "month", "day"), ("day", "month", "year"), ("month", "day", "year"), ("year", "doy"))
_PART_RANGES = {
    "year": (1800, 2200),
    "month": (1, 12),
    "day": (1, 31),
    "doy": (1, 366),
    "hour": (0, 24),
    "minute": (0, 59),
}


@dataclass(frozen=True)
class Conventions:
    """What is known of a layout though its headers do not say it. A field named like a key of [rain] means the same."""

    name: str = ""  # empty if the layout is not a known one
    columns: tuple[int, ...] = ()  # that hold rain
    units: tuple[str, ...] = ()  # with several, the user is asked
    cumulative: bool | None = None
    date_order: str | None = None
    time_marks: str | None = None
    day_ends_h: float | None = None
    utc: bool = False
    offset_s: int | None = None  # of another time zone
    missing: tuple[float, ...] | None = None  # its own codes besides negative values; None allows all the usual ones
    traces: tuple[float, ...] = ()  # codes for too little rain to measure
    days: int | None = None  # the column that says how many days a reading covers
    since_routine_report: bool = False
    from_ecmwf: bool = False  # one hour's rain, or the total since 00 UTC: only the values tell which
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    check: Callable[["Layout", int], None] | None = None  # may refuse one station's rows, given the rain's column


@dataclass(frozen=True)
class Layout:
    """A table's columns by name, and which of its rows hold data."""

    table: Table
    names: list[str]  # as written, with any unit row
    rows: list[int]
    preamble: str = ""
    known: Conventions = field(default_factory=Conventions)
    quantity: str = ""  # as a column of quantities names these rows

    @cached_property
    def labels(self) -> list[str]:
        """The names as `vocabulary` reads them."""
        return [words.label_of(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name)) for name in self.names]

    def cells(self, column: int) -> list[str]:
        return self.table.column(column, self.rows)

    def sample(self, column: int) -> list[str]:
        """Some of a column's cells that are not blank."""
        return [cell for cell in self.table.column(column, self.rows[:: max(1, len(self.rows) // 200)]) if cell]

    def matching(self, pattern: str) -> tuple[int, ...]:
        """The columns whose whole names match: in lower case, without accents, and however their words are joined."""
        return tuple(column for column, name in enumerate(self.names) if _matches(pattern, name))

    def known_as(self, name: str, columns: tuple[int, ...], **conventions: Any) -> "Layout":
        return replace(self, known=Conventions(name, columns, **conventions))

    def setting_for(self, column: int) -> str:
        """The value of the key `column` that chooses it."""
        name = self.names[column]
        return name if name and self.names.count(name) == 1 else str(column + 1)

    def title(self, column: int) -> str:
        name = self.names[column]
        return (
            f'"{name}"' if name and self.names.count(name) == 1 else f"{column + 1}" + (f' ("{name}")' if name else "")
        )


def is_value(cell: str) -> bool:
    return looks_numeric(cell) or split_stamp(cell) is not None or bool(re.fullmatch(r"\d+:\d\d(:\d\d)?", cell))


def _is_text(row: list[str]) -> bool:
    if any(map(is_value, row[:2])) or 2 * sum(map(is_value, row)) >= len(row):
        return False
    stamps = [cell for cell in row if split_stamp(cell)]
    return not (stamps and any(looks_numeric(cell) for cell in row if cell not in stamps))


def _matches(pattern: str, name: str) -> bool:
    return any(re.fullmatch(pattern, spelling) for spelling in _spellings(name))


@lru_cache(maxsize=10_000)
def _spellings(name: str) -> set[str]:
    return {fold(name), *(re.sub("[ _]", joint, fold(name)) for joint in ("", " ", "_"))}


def text_of(rows: Iterable[list[str]]) -> str:
    return fold(" ".join(cell for row in rows for cell in row))


def layout_under(table: Table, *patterns: str) -> Layout | None:
    """The rows under the first header that has a name for each pattern, as in `Layout.matching`."""
    for header, row in enumerate(table.rows[:HEADER_WITHIN]):
        if is_value(row[0]) or len(row) < len(patterns):
            continue
        names = [row[0].lstrip("# "), *row[1:]]
        if all(any(_matches(pattern, name) for name in names) for pattern in patterns):
            rows = [i for i in range(header + 1, len(table.rows)) if not table.rows[i][0].startswith("#")]
            if not any(any(map(is_value, table.rows[i])) for i in rows):
                raise InputError("{table} has no rows of numbers below its header.", table=table.name)
            table.check_width(header, rows)
            return Layout(table, names, rows, text_of(table.rows[:header]))
    return None


def find_layout(table: Table) -> Layout:
    """Find the header and the data rows of an unknown layout.

    The header is the last row that names both the time and the rain, or else the text just above the data.
    """
    top = table.rows[:HEADER_WITHIN]
    texts = [i for i, row in enumerate(top) if _is_text(row)]
    data = set(range(len(top))) - set(texts)
    if not data:
        raise InputError(
            "{table} has no rows of numbers. It needs a column of times and a column of rain.", table=table.name
        )
    width = len(table.rows[max(data)]) if len(table.rows) <= HEADER_WITHIN else len(table.rows[len(table.rows) // 2])

    def fit(i: int) -> tuple[bool, bool, int]:
        labels = [fold(cell) for cell in top[i]]
        rain = {j for j, label in enumerate(labels) if words.RAIN.search(label) or words.TIPS.search(label)}
        times = {j for j, label in enumerate(labels) if words.TIME.search(label)}
        return bool(rain and times and len(rain | times) > 1), sum(map(bool, labels)) >= min(width, 2), i

    candidates = [i for i in texts if i < max(data)]
    header = max(candidates, key=fit, default=None)
    if header is not None and not fit(header)[0]:
        header = _text_above_data(table, candidates, width)
    elif header is not None and header - 1 in candidates and fit(header - 1)[0] and _is_unit_row(top[header]):
        header -= 1
    if header is not None and width > 3 and sum(map(bool, top[header])) < 2:  # a title, above no header
        header = None
    if header is not None:
        header = top.index(top[header])  # it may be repeated further down
        dated = [i for i in data if i < header and any(map(split_stamp, top[i][:3]))]
        if not any(fit(i)[0] for i in candidates if dated and i < dated[0]):  # they may only describe the station
            dated = [i for i in dated if len(top[i]) == width]
        if len(dated) > 2 and all(any(map(looks_numeric, top[i])) for i in dated):
            raise _second_table(table, header)
        _check_no_table_below(table, header)
    first = min(i for i in data if header is None or i > header)
    rows = [i for i in range(first, len(table.rows)) if not table.rows[i][0].startswith("#")]
    if not rows:
        raise InputError(
            "{table} has no rows of numbers. It needs a column of times and a column of rain.", table=table.name
        )
    preamble = text_of(top[: first if header is None else header])
    if header is None:
        return Layout(table, _names_by_content(table, rows), rows, preamble)

    names = [" ".join(" ".join(table.column(j, range(header, first))).split()) for j in range(len(top[header]))]
    names[0] = names[0].lstrip("# ")
    if table.separator == " ":
        names = _spaced_names(names, len(top[first]))
    elif header and len(top[header - 1]) == len(names) > len(set(names)):  # stations side by side, named above
        names = [f"{above} {name}".strip() for above, name in zip(top[header - 1], names, strict=True)]
    table.check_width(header, rows)
    return Layout(table, names, rows, preamble)


def _second_table(table: Table, header: int) -> InputError:
    return InputError("{place} begins a second table. Keep one table in the file.", place=table.place(header))


def _check_no_table_below(table: Table, header: int) -> None:
    """Refuse a second header of times and rain, whose rows would be read as more of the first table."""
    own = {text_of([row]) for row in table.rows[: header + 3]}
    for i in range(header + 3, len(table.rows) - 1):
        row = table.rows[i]
        if row[0][:1].isdigit() or row[0].startswith("#") or not words.TIME.search(fold(row[0])):
            continue
        names_rain = _is_text(row) and words.RAIN.search(text_of([row[1:]])) and text_of([row]) not in own
        if names_rain and split_stamp(table.rows[i + 1][0]):
            raise _second_table(table, i)


def _names_by_content(table: Table, rows: list[int]) -> list[str]:
    """Name the date columns of a table without a header, from their ranges.

    A column counts as the hour or the minute if it tells rows apart.
    """
    rows = [row for row in rows if is_value(table.rows[row][-1]) or is_value(table.rows[row][0])] or rows
    names = [""] * max(len(table.rows[row]) for row in rows[:100])
    columns = [table.column(column, rows) for column in range(min(len(names) - 1, 7))]

    def fits(column: int, part: str) -> bool:
        low, high = _PART_RANGES[part]
        cells = set(columns[column]) if column < len(columns) else {""}
        return all(re.fullmatch(r"\d{1,4}(\.0+)?", cell) and low <= float(cell) <= high for cell in cells)

    for first, parts in ((first, parts) for parts in _DATE_COLUMNS for first in (0, 1)):
        if all(fits(first + offset, part) for offset, part in enumerate(parts)):
            end = first + len(parts)
            names[:end] = ["station"] * first + list(parts)
            for part in ("hour", "minute"):
                repeats = len(set(zip(*columns[:end], strict=True))) < len(rows)
                constant = end == len(names) - 2 and len(set(columns[end])) == 1
                if not (fits(end, part) and (repeats or constant)):
                    break
                names[end] = part
                end += 1
            break
    return names


def _is_unit_row(row: list[str]) -> bool:
    """Whether a row holds units. A logger's units can look like names, as TS and RN do."""
    return any(words.unit_in(label) and not words.RAIN.search(label) and len(label) < 8 for label in map(fold, row))


def _text_above_data(table: Table, texts: list[int], width: int) -> int | None:
    """The first of the full rows of text that lie directly above the longest run of data."""
    ends = [*texts[1:], min(len(table.rows), HEADER_WITHIN)]
    row = max(zip(texts, ends, strict=True), key=lambda pair: pair[1] - pair[0])[0]
    if len(table.rows[row]) < min(width, 2):
        return None
    above = table.rows[row - 1] if row - 1 in texts else []
    return row - 1 if len(above) == len(table.rows[row]) > 1 and all(above) else row


def _spaced_names(names: list[str], width: int) -> list[str]:
    """Match the names to the cells of a table separated by spaces.

    There a date and its time are one cell, but may have a name each.
    """
    names = names[1:] if not names[0] else names
    timed = [i for i in range(len(names) - 1) if all(words.TIME.search(fold(name)) for name in names[i : i + 2])]
    if len(names) == width + 1 and timed:
        return [*names[: timed[0]], " ".join(names[timed[0] : timed[0] + 2]), *names[timed[0] + 2 :]]
    return names
