"""Finding the header, the rain and the stations in a gauge file."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

from ..errors import InputError, listing, suggestion
from ..files.tables import Table, looks_numeric
from ..files.text import fold, name_key
from . import vocabulary as words
from .stamps import split_stamp

_HEADER_WITHIN = 300


@dataclass(frozen=True)
class Layout:
    """A table's columns by name, and which of its rows hold data."""

    table: Table
    names: list[str]  # as written, with any unit row
    rows: list[int]
    preamble: str = ""

    @cached_property
    def labels(self) -> list[str]:
        """The names as `vocabulary` reads them."""
        return [fold(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name)) for name in self.names]

    def cells(self, column: int) -> list[str]:
        return self.table.column(column, self.rows)

    def sample(self, column: int) -> list[str]:
        """Some of a column's cells that are not blank."""
        return [cell for cell in self.table.column(column, self.rows[:: max(1, len(self.rows) // 200)]) if cell]

    def title(self, column: int) -> str:
        name = self.names[column]
        return (
            f'"{name}"' if name and self.names.count(name) == 1 else f"{column + 1}" + (f' ("{name}")' if name else "")
        )


def _is_value(cell: str) -> bool:
    return looks_numeric(cell) or split_stamp(cell) is not None or bool(re.fullmatch(r"\d+:\d\d(:\d\d)?", cell))


def _is_text(row: list[str]) -> bool:
    if any(map(_is_value, row[:2])) or 2 * sum(map(_is_value, row)) >= len(row):
        return False
    stamps = [cell for cell in row if split_stamp(cell)]
    return not (stamps and any(looks_numeric(cell) for cell in row if cell not in stamps))


def find_layout(table: Table) -> Layout:
    """The header is the last row that names both the time and the rain, or else the text just above the data."""
    top = table.rows[:_HEADER_WITHIN]
    texts = [i for i, row in enumerate(top) if _is_text(row)]
    data = set(range(len(top))) - set(texts)
    if not data:
        raise InputError(f"{table.name} has no rows of numbers. It needs a column of times and a column of rain.")
    width = len(table.rows[max(data)]) if len(table.rows) <= _HEADER_WITHIN else len(table.rows[len(table.rows) // 2])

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
    if header is not None:
        header = top.index(top[header])  # it may be repeated further down
        dated = [i for i in data if i < header and len(top[i]) == width and any(map(split_stamp, top[i][:3]))]
        if len(dated) > 2 and all(any(map(looks_numeric, top[i])) for i in dated):
            raise InputError(f"{table.place(header)} begins a second table. Keep one table in the file.")
    first = min(i for i in data if header is None or i > header)
    rows = [i for i in range(first, len(table.rows)) if not table.rows[i][0].startswith("#")]
    if not rows:
        raise InputError(f"{table.name} has no rows of numbers. It needs a column of times and a column of rain.")
    preamble = fold(" ".join(cell for row in top[: first if header is None else header] for cell in row))
    if header is None:
        return Layout(table, [""] * max(len(table.rows[i]) for i in rows[:100]), rows, preamble)

    names = [" ".join(" ".join(table.column(j, range(header, first))).split()) for j in range(len(top[header]))]
    names[0] = names[0].lstrip("# ")
    if table.separator == " ":
        names = _spaced_names(names, len(top[first]))
    elif header and len(top[header - 1]) == len(names) > len(set(names)):  # stations side by side, named above
        names = [f"{above} {name}".strip() for above, name in zip(top[header - 1], names, strict=True)]
    table.check_width(header, rows)
    return Layout(table, names, rows, preamble)


def _is_unit_row(row: list[str]) -> bool:
    """A logger's units can look like names, as TS and RN do."""
    return any(words.unit_in(label) and not words.RAIN.search(label) and len(label) < 8 for label in map(fold, row))


def _text_above_data(table: Table, texts: list[int], width: int) -> int | None:
    """The first of the full rows of text that lie directly above the longest run of data."""
    ends = [*texts[1:], min(len(table.rows), _HEADER_WITHIN)]
    row = max(zip(texts, ends, strict=True), key=lambda pair: pair[1] - pair[0])[0]
    if len(table.rows[row]) < min(width, 2):
        return None
    above = table.rows[row - 1] if row - 1 in texts else []
    return row - 1 if len(above) == len(table.rows[row]) > 1 and all(above) else row


def _spaced_names(names: list[str], width: int) -> list[str]:
    """Where spaces separate, a date and its time are one cell, but may have a name each."""
    names = names[1:] if not names[0] else names
    timed = [i for i in range(len(names) - 1) if all(words.TIME.search(fold(name)) for name in names[i : i + 2])]
    if len(names) == width + 1 and timed:
        return [*names[: timed[0]], " ".join(names[timed[0] : timed[0] + 2]), *names[timed[0] + 2 :]]
    return names


def only_rain(layout: Layout) -> Layout:
    """The rows of rain, where a column names the quantity of each row."""
    for column, label in enumerate(layout.labels):
        if words.QUANTITY.search(label):
            cells = layout.cells(column)
            names = {cell for cell in set(cells) if cell and cell != layout.names[column]}
            rain = {name for name in names if words.RAIN.search(fold(name)) and not words.NOT_RAIN.search(fold(name))}
            if len(names) > 1 and len(rain) != 1:
                raise InputError(
                    f"{layout.table.name} holds the quantities {listing(sorted(names))}. Keep only the rain's rows."
                )
            if len(names) > 1:
                return replace(layout, rows=[row for row, cell in zip(layout.rows, cells, strict=True) if cell in rain])
    return layout


def one_station(layout: Layout, station: str | None) -> tuple[Layout, str]:
    """The rows of one station, and its name."""
    columns = {
        column: layout.cells(column)
        for column, label in enumerate(layout.labels)
        if words.STATION.search(label) and not words.RAIN.search(label) and not re.search("press|elev|alt|mm", label)
    }
    dated = (
        [
            any(map(looks_numeric, layout.table.rows[row])) and sum(map(_is_value, layout.table.rows[row])) > 1
            for row in layout.rows
        ]
        if columns
        else []
    )
    found = {
        column: dict.fromkeys(cell for cell, real in zip(cells, dated, strict=True) if cell and real)
        for column, cells in columns.items()
    }
    found = {
        column: names for column, names in found.items() if 0 < len(names) <= max(1, len(layout.rows) // 2) or station
    }
    known = listing(dict.fromkeys(name for names in found.values() for name in names), 12)
    if station is None:
        if any(len(set(map(name_key, names))) > 1 for names in found.values()):
            raise InputError(
                f"{layout.table.name} holds several stations: {known}. Choose one with the station setting."
            )
        return layout, " ".join(next(iter(names)) for names in found.values())
    for column, names in found.items():
        if matching := {name for name in names if name_key(name) == name_key(station)}:
            return replace(
                layout, rows=[row for row, cell in zip(layout.rows, columns[column], strict=True) if cell in matching]
            ), station
    side_by_side = [
        name if name_key(station) in name_key(name) or not words.RAIN.search(fold(name)) else "(another station)"
        for name in layout.names
    ]
    if any(name_key(station) in name_key(name) for name in layout.names):
        return replace(layout, names=side_by_side), station
    raise InputError(
        f"{layout.table.name} has no station {station}. " + (f"It holds {known}." if known else "It names none.")
    )


def rain_column(layout: Layout, taken: set[int], wanted: str | None) -> int | None:
    """The column of rain; None if the file holds times alone, as a log of tips may."""
    free = [column for column in range(len(layout.names)) if column not in taken]
    if wanted is not None:
        key = name_key(fold(wanted))
        exact = [column for column in free if name_key(fold(layout.names[column])) == key]
        numbered = [column for column in free if str(column + 1) == key]
        matching = (
            exact or numbered or [column for column in free if key and key in name_key(fold(layout.names[column]))]
        )
        if len(matching) > 1:
            matching = [column for column in matching if not words.NOT_RAIN.search(layout.labels[column])]
        if len(matching) == 1:
            return matching[0]
        raise InputError(
            f"{layout.table.name} has no single column {wanted}. Its columns are "
            f"{listing(map(layout.title, free), 40)}." + suggestion(wanted, layout.names)
        )
    labels = layout.labels
    free = [column for column in free if not words.STATION.search(labels[column]) or words.RAIN.search(labels[column])]
    likely = [column for column in free if not words.NOT_RAIN.search(labels[column]) and _holds_numbers(layout, column)]
    filled = [column for column in free if layout.sample(column)]
    candidates = (
        [column for column in likely if labels[column] == "rain_mm"]
        or [column for column in likely if words.RAIN.search(labels[column])]
        or [column for column in likely if words.TIPS.search(labels[column])]
        or [
            column
            for column in likely
            if words.MAYBE_RAIN.search(labels[column]) and not re.search("evap|et|verd", labels[column])
        ]
        or [
            column
            for column in filled
            if len(filled) == 1 and not re.search("temp|wind|level|flow|°|%", labels[column])
        ]
    )
    for lesser in (
        words.INTENSITY.search,
        words.CUMULATIVE.search,
        lambda label: (words.unit_in(label) or words.Unit(1)).per_s,
    ):
        candidates = [column for column in candidates if not lesser(labels[column])] or candidates
    if len(candidates) == 1:
        return candidates[0]
    if not filled:
        return None
    fault = "has several columns that may be the rain" if candidates else "has no column that is clearly the rain"
    raise InputError(
        f"{layout.table.name} {fault}: {listing(map(layout.title, candidates or filled), 40)}. Choose one with "
        "the column setting."
    )


def _holds_numbers(layout: Layout, column: int) -> bool:
    sample = layout.sample(column)
    return not sample or any(re.search(r"\d", cell) for cell in sample)
