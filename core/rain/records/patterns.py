"""A storm's pattern: the rain fallen by each time. A file may hold several, in columns and in tables under titles."""

import os
import re
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask, listing
from ...files.paths import Source
from ...files.tabular.sheets import Sheet
from ...files.tabular.tables import Table, is_comment, looks_numeric, read_table
from ...files.text import fold
from ...message import Message, placed

_TIME_WORDS = r"^t\b|time|hour|minut|dura|zeit|dauer|tiempo|tempo|hora|시간|時"


@dataclass(frozen=True)
class _Pattern:
    name: str  # its column's, after its table's if the file has several
    sheet: Sheet
    time: int
    fallen: int


def read_pattern(file: str | os.PathLike[str], column: str | None, can_choose: bool) -> tuple[Floats, Floats, str]:
    """The shares of the time and of the rain, each from 0 to 1; and the pattern's name if it is one of several.

    `can_choose` is false where the key `column` already belongs to a rain record.
    """
    patterns = read_table(Source.parse(file), _patterns)
    if len(patterns) > 1 and not can_choose:
        raise InputError(
            "{name} holds several patterns. With a rain record, give a curve of just two columns.",
            name=patterns[0].sheet.name,
        )
    pattern = _chosen(patterns, column)
    sheet = pattern.sheet
    times, fallen = (np.append(0, sheet.numbers(each)) for each in (pattern.time, pattern.fallen))
    steps = np.diff(times)
    faults = {
        "a value is missing": np.isnan(times + fallen)[1:],
        "the time does not rise": (steps < 0) | ((steps == 0) & (np.arange(len(steps)) > 0)),
        "rain has fallen at time 0": (times == 0)[1:] & (fallen[1:] != 0),
        "the rain falls back, but the curve must be cumulative": np.diff(fallen) < 0,
    }
    for fault, where in faults.items():
        if where.any():
            raise InputError(placed(sheet.table.place(sheet.rows[where.argmax()]), Message("{fault}.", fault=fault)))
    if not fallen[-1]:
        raise InputError("{sheet} has no rain.", sheet=sheet.name)
    return times / times[-1], fallen / fallen[-1], pattern.name if len(patterns) > 1 else ""


def _chosen(patterns: list[_Pattern], column: str | None) -> _Pattern:
    """The pattern that `column` picks by its whole name, or by enough of its words, as "fourth 50%"."""
    wanted = _words(column or "")
    matching = [each for each in patterns if _words(each.name) == wanted]
    matching = matching or [each for each in patterns if set(wanted) <= set(_words(each.name))]
    if len(matching) == 1:
        return matching[0]
    names = [each.name for each in matching or patterns]
    text = (
        "{name} holds several patterns: {names}. Choose one with the column setting, by some words of its name."
        if matching
        else '{name} has no pattern "{column}". Set column to one of {names}.'
    )
    shown = listing((f'"{name}"' for name in names), 12)
    raise ask(Message(text, name=patterns[0].sheet.name, names=shown, column=column or ""), "column", names)


def _words(text: str) -> list[str]:
    return re.findall(r"\d+\.\d+|[^\W_]+", fold(text))


def _patterns(table: Table) -> list[_Pattern]:
    blocks = _blocks(table)
    patterns = []
    for number, (above, rows) in enumerate(blocks, 1):
        width = max(len(table.rows[row]) for row in rows)
        header = [row for row in above[-2:] if sum(map(bool, table.rows[row])) > 1 and len(table.rows[row]) >= width]
        if header:
            table.check_width(header[-1], rows)
        sheet = Sheet(table, [" ".join(table.column(i, header)).strip("# ") for i in range(width)], rows)
        columns = [i for i in range(width) if any(table.column(i, rows))]
        timed = [i for i in columns if re.search(_TIME_WORDS, fold(sheet.names[i]))]
        time = timed[0] if len(timed) == 1 else columns[0]
        others = [table.rows[row] for other, _ in blocks if other is not above for row in other]
        titles = [table.rows[row] for row in above if row not in header and table.rows[row] not in others]
        title = " ".join(filter(None, titles[-1])) if titles else f"table {number}"
        for column in (i for i in columns if i != time):
            name = sheet.names[column]
            name = name if name and sheet.names.count(name) == 1 else f"{name} column {column + 1}".strip()
            patterns.append(_Pattern(f"{title} / {name}" if len(blocks) > 1 else name, sheet, time, column))
    if not patterns:
        raise InputError("{table} needs two columns of numbers: the time, and the rain by then.", table=table.name)
    return patterns


def _blocks(table: Table) -> list[tuple[list[int], list[int]]]:
    """Each run of numbers, after the rows of text above it. Text does not end a run whose times go on rising."""
    blocks: list[tuple[list[int], list[int]]] = []
    above: list[int] = []
    for is_data, run in groupby(range(len(table.rows)), lambda row: looks_numeric(next(filter(None, table.rows[row])))):
        rows = list(run)
        if not is_data:
            above = rows
        elif blocks and _goes_on(table, blocks[-1][1][-1], rows[0]):
            faulty = [i for i in above if any(map(looks_numeric, table.rows[i])) and not is_comment(table.rows[i])]
            blocks[-1][1].extend([*faulty, *rows])
        else:
            blocks.append((above, rows))
    return [(above, rows) for above, rows in blocks if any(sum(map(bool, table.rows[row])) > 1 for row in rows)]


def _goes_on(table: Table, last: int, following: int) -> bool:
    before, after = table.numbers(0, [last, following])
    return before is not None and after is not None and after > before
