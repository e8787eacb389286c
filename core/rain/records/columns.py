"""Finding the rain and the stations among a gauge file's columns."""

import re
from dataclasses import replace

from ...errors import InputError, ask, listing, suggestion
from ...files.tabular.tables import looks_numeric
from ...files.text import fold, name_key
from ...message import Message
from . import vocabulary as words
from .layout import Layout, is_value

_MOST_ANSWERS = 200


def only_rain(layout: Layout) -> Layout:
    """The rows of rain, where a column names the quantity of each row."""
    for column, label in enumerate(layout.labels):
        if not words.QUANTITY.search(label):
            continue
        cells = layout.cells(column)
        names = sorted({cell for cell in set(cells) if cell and cell != layout.names[column]})
        rain = [name for name in names if words.RAIN.search(fold(name)) and not words.NOT_RAIN.search(fold(name))]
        if len(names) == 1 and not rain and words.OTHER_QUANTITY.search(fold(names[0])):
            raise InputError(
                "{table} holds {names}, which is not rain. Fetch the precipitation instead.",
                table=layout.table.name,
                names=names[0],
            )
        if len(names) > 1 and len(rain) != 1:
            raise InputError(
                "{table} holds the quantities {names}. Keep only the rain's rows.",
                table=layout.table.name,
                names=listing(names),
            )
        if rain:
            rows = [row for row, cell in zip(layout.rows, cells, strict=True) if cell in rain or len(names) == 1]
            return replace(layout, rows=rows, quantity=fold(rain[0]))
    return layout


def one_station(layout: Layout, station: str | None) -> tuple[Layout, str]:
    """The rows of one station, and its name."""
    columns = {
        column: layout.cells(column)
        for column, label in enumerate(layout.labels)
        if words.STATION.search(label)
        and not words.RAIN.search(label)
        and not re.search("press|elev|alt|mm|[气氣気][压壓圧]|기압", label)
    }
    dated = (
        [
            any(map(looks_numeric, layout.table.rows[row])) and sum(map(is_value, layout.table.rows[row])) > 1
            for row in layout.rows
        ]
        if columns
        else []
    )
    found = {
        column: dict.fromkeys(
            cell for cell, real in zip(cells, dated, strict=True) if cell and real and fold(cell) != "total"
        )
        for column, cells in columns.items()
    }
    found = {
        column: names for column, names in found.items() if 0 < len(names) <= max(1, len(layout.rows) // 2) or station
    }
    known = listing(dict.fromkeys(name for names in found.values() for name in names), 12)
    if station is None:
        if several := [list(names) for names in found.values() if len(set(map(name_key, names))) > 1]:
            raise ask(
                Message(
                    "{table} holds several stations: {known}. Choose one with the station setting.",
                    table=layout.table.name,
                    known=known,
                ),
                "station",
                several[0][:_MOST_ANSWERS],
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
        Message("{table} has no station {station}. ", table=layout.table.name, station=station)
        + (Message("It holds {known}.", known=known) if known else "It names none.")
    )


def columns_named(layout: Layout, columns: list[int], wanted: str) -> list[int]:
    """The columns that `wanted` picks by their name, their number, or a part of their name."""
    key = name_key(fold(wanted))
    exact = [column for column in columns if name_key(fold(layout.names[column])) == key]
    exact = exact or [column for column in columns if name_key(fold(layout.names[column]).partition("(")[0]) == key]
    numbered = [column for column in columns if str(column + 1) == key]
    if exact or numbered or key in map(name_key, map(fold, layout.names)):
        return exact or numbered
    return [column for column in columns if key and key in name_key(fold(layout.names[column]))]


def rain_column(layout: Layout, taken: set[int], wanted: str | None) -> int | None:
    """The column of rain; None if the file holds times alone, as a log of tips may."""
    name, labels = layout.table.name, layout.labels
    free = [column for column in range(len(layout.names)) if column not in taken]
    if layout.known.name and not (free := list(layout.known.columns)):
        raise InputError(
            "{name} has the layout of {known}, but no rain. Fetch the precipitation instead.",
            name=name,
            known=layout.known.name,
        )
    if wanted is not None:
        matching = columns_named(layout, free, wanted)
        if len(matching) > 1:
            matching = [column for column in matching if not words.NOT_RAIN.search(labels[column])]
        if len(matching) == 1:
            return matching[0]
        raise ask(
            Message(
                "{name} has no single column {wanted}. Its columns are {title}.",
                name=name,
                wanted=wanted,
                title=listing(map(layout.title, free), 40),
            )
            + suggestion(wanted, layout.names),
            "column",
            map(layout.setting_for, free),
        )
    free = [column for column in free if not words.STATION.search(labels[column]) or words.RAIN.search(labels[column])]
    filled = [column for column in free if layout.sample(column)]
    candidates = list(layout.known.columns) or _likely_rain(layout, free, filled)
    if len(candidates) == 1:
        return candidates[0]
    if not filled:
        return None
    fault = "has several columns that may be the rain" if candidates else "has no column that is clearly the rain"
    raise ask(
        Message(
            "{name} {fault}: {title}. Choose one with the column setting.",
            name=name,
            fault=fault,
            title=listing(map(layout.title, candidates or filled), 40),
        ),
        "column",
        map(layout.setting_for, candidates or filled),
    )


def _likely_rain(layout: Layout, free: list[int], filled: list[int]) -> list[int]:
    labels = layout.labels
    likely = [column for column in free if not words.NOT_RAIN.search(labels[column]) and _holds_numbers(layout, column)]
    unnamed = [column for column in free if not words.OTHER_QUANTITY.search(labels[column])]
    candidates = (
        [column for column in likely if labels[column] == "rain_mm"]
        or [column for column in likely if words.RAIN.search(labels[column])]
        or [column for column in likely if words.TIPS.search(labels[column])]
        or [column for column in likely if words.MAYBE_RAIN.search(labels[column]) and column in unnamed]
        or [column for column in filled if len(filled) == 1 and column in unnamed]
    )
    for lesser in (
        words.INTENSITY.search,
        words.CUMULATIVE.search,
        lambda label: (words.unit_in(label) or words.Unit(1)).per_s,
    ):
        candidates = [column for column in candidates if not lesser(labels[column])] or candidates
    candidates = [column for column in candidates if any(layout.cells(column))] or candidates
    if candidates and not any(_clearly_rain(layout, column) for column in candidates):
        # A unit alone does not make a column the rain, while the name of another cannot be read.
        unread = [column for column in filled if _is_unreadable(layout, column) and _holds_numbers(layout, column)]
        return sorted({*candidates, *unread})
    return candidates


def _clearly_rain(layout: Layout, column: int) -> bool:
    """Whether a column's name surely says rain. Among garbled letters, a short word such as rr may come by chance."""
    found = [match[0] for match in words.RAIN.finditer(layout.labels[column])]
    return any(layout.names[column].isascii() or len(word) > 3 or not word.isascii() for word in found)


def _is_unreadable(layout: Layout, column: int) -> bool:
    """Whether a column's name is in an unknown language, or garbled by a wrong encoding."""
    label = layout.labels[column]
    is_foreign = not layout.names[column].partition("(")[0].isascii() or "??" in label
    return "\ufffd" in label.partition("(")[0] or (
        is_foreign and not (words.OTHER_QUANTITY.search(label) or words.NOT_RAIN.search(label))
    )


def _holds_numbers(layout: Layout, column: int) -> bool:
    sample = layout.sample(column)
    return not sample or any(re.search(r"\d", cell) for cell in sample)
