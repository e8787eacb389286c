"""Sheets of numbers, whose columns are found by their headers."""

import os
import re
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask, listing
from ...message import Message, placed
from ..paths import Source
from ..text import fold
from ..units import factor
from .tables import BLANKS, Table, is_comment, looks_numeric, read_table

VOID = "void"  # a row with this word in a cell is left out
_USUAL_UNITS = {"kPa": ("kPa", "hPa", "cm", "m", "pF", "bar", "MPa"), "m/s": ("m/s", "cm/s", "cm/h", "cm/day")}


@dataclass(frozen=True)
class Sheet:
    """The rows of numbers in a table, under the names above them."""

    table: Table
    names: list[str]
    rows: list[int]

    @property
    def name(self) -> str:
        return self.table.name

    def find(self, pattern: str, besides: tuple[int | None, ...] = ()) -> int | None:
        found = [
            i
            for i, name in enumerate(self.names)
            if i not in besides and re.search(pattern, fold(name).replace("_", " "))
        ]
        if len(found) > 1:
            raise InputError(
                "{name}: the columns {found} seem to hold the same thing. Keep one.",
                name=self.name,
                found=listing(self.names[i] for i in found),
            )
        return found[0] if found else None

    def numbers(self, column: int) -> Floats:
        """A column's numbers, with NaN for a blank."""
        values = self.table.numbers(column, self.rows)
        cells = self.table.column(column, self.rows)
        for row, value, cell in zip(self.rows, values, cells, strict=True):
            if value is None and fold(cell) not in BLANKS:
                raise InputError(placed(self.table.place(row), Message('"{cell}" is not a number.', cell=cell)))
        return np.array([np.nan if value is None else value for value in values])

    def unit(self, column: int, kind: str) -> str | None:
        """The longest run of words at the end of a column's name that spells a unit of that kind."""
        words = re.split(r"[\s_(\[,]+", fold(self.names[column]))
        endings = (" ".join(words[first:]).strip(" )]") for first in range(len(words)))
        return next(
            (ending for ending in endings if ending and (factor(ending, kind) or (ending, kind) == ("pf", "kPa"))), None
        )

    def converted(self, column: int, kind: str, stated: str | None, flag: str) -> Floats:
        """A column's numbers in the unit `kind`, converted from the `stated` unit or else the header's."""
        own, values = self.unit(column, kind), self.numbers(column)
        unit = stated or own
        if stated and own and factor(stated, kind) != factor(own, kind):
            raise InputError(
                "{name}: column {names} is in {own}, but {flag} says {stated}. Leave that out, or correct the header.",
                name=self.name,
                names=self.names[column],
                own=own,
                flag=flag,
                stated=stated,
            )
        if re.match(r"log ?(10)?(?![a-z])", fold(self.names[column])):
            values = 10 ** np.minimum(values, 12)
        if unit and (fold(unit), kind) == ("pf", "kPa"):
            return 0.0981 * 10 ** np.minimum(values, 12)
        if not unit or not (scale := factor(unit, kind)):
            examples = {"kPa": "kPa, cm or pF", "m/s": "m/s, cm/s or cm/day"}[kind]
            fault = Message("{unit} is not a unit known for", unit=unit) if unit else "no unit is given for"
            text = Message(
                "{name}: {fault} column {names}. Set {flag}, such as {examples}.",
                name=self.name,
                fault=fault,
                names=self.names[column] or column + 1,
                flag=flag,
                examples=examples,
            )
            raise ask(text, flag[2:].replace("-", "_"), _USUAL_UNITS[kind]) if flag[:2] == "--" else InputError(text)
        return values * scale


def read_sheet(file: str | os.PathLike[str]) -> Sheet:
    return read_table(Source.parse(file), sheet_of)


def sheet_of(table: Table) -> Sheet:
    numeric = [i for i, row in enumerate(table.rows) if sum(map(looks_numeric, row)) >= 2 and not is_comment(row)]
    if not numeric:
        raise InputError("{table} has no rows with two or more numbers.", table=table.name)
    first = numeric[0]
    if first > 1 and len(table.rows[first - 2]) == len(table.rows[first - 1]) and not is_comment(table.rows[first - 1]):
        first -= any(map(looks_numeric, table.rows[first - 1]))  # a first row with a bad cell is no row of units
    width = max(len(table.rows[i]) for i in numeric)
    above = _header_rows(table, first, width)
    names = [" ".join(table.column(column, above)).lstrip("# ").strip() for column in range(width)]
    rows = [
        i
        for i in range(first, len(table.rows))
        if any(map(looks_numeric, table.rows[i])) and not is_comment(table.rows[i])
    ]
    if above:
        table.check_width(above[-1], rows)
    return Sheet(table, names, [i for i in rows if not any(fold(cell).startswith(VOID) for cell in table.rows[i])])


def _header_rows(table: Table, first: int, width: int) -> list[int]:
    """Up to two rows above the first row of numbers. They need not reach over notes or parameters beside those."""
    row = table.rows[first]
    second_number = max([i for i, cell in enumerate(row) if looks_numeric(cell)][:2], default=0)
    block = next((i for i in range(second_number, len(row)) if not row[i]), len(row))
    has_margin = block < width and table.separator != " "
    above = [
        i
        for i in range(max(first - 2, 0), first)
        if sum(map(bool, table.rows[i])) >= 2
        and (abs(len(table.rows[i]) - width) <= 1 or (has_margin and len(table.rows[i]) >= block))
    ]
    return [
        i
        for i in above
        if (has_margin or len(table.rows[i]) == len(table.rows[above[-1]]))
        and (table.separator != " " or table.rows[i][0] != "#")
    ]
