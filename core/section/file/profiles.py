"""A table of pressures down vertical profiles, from which a storm can start."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError, listing
from ...files.paths import Source
from ...files.tabular.tables import Table, is_comment, read_table
from ...files.text import fold
from ...message import Message, placed
from ...soil.curves import WATER_KN_M3

PROFILE_COLUMNS = ("x_m", "depth_m", "pressure_kpa")
_RANGES = ((-(10**8), 10**8), (0, 12_000), (-(10**9), 100_000))


@dataclass(frozen=True)
class Profiles:
    x: Floats
    rows: list[Floats]  # for each x: depths and pressures, from the top

    def at(self, x: Floats, depth: Floats) -> Floats:
        """Return the pressure in kPa at those points.

        It is interpolated between two profiles at the same share of their depths, and is hydrostatic below them.
        """
        deepest = np.interp(x, self.x, [each[-1, 0] for each in self.rows])
        share = depth / np.maximum(deepest, 1e-9)
        place = np.interp(x, self.x, np.arange(len(self.x)))
        found = WATER_KN_M3 * np.maximum(depth - deepest, 0)
        for index, rows in enumerate(self.rows):
            near = np.flatnonzero(abs(place - index) < 1)
            found[near] += (1 - abs(place[near] - index)) * np.interp(share[near] * rows[-1, 0], *rows.T)
        return found


def read_profiles(path: Path) -> Profiles:
    return read_table(Source.parse(path), _profiles)


def _profiles(table: Table) -> Profiles:
    lines = [index for index, row in enumerate(table.rows) if not is_comment(row)]
    header = next((index for index in lines if set(PROFILE_COLUMNS) <= set(map(_name, table.rows[index]))), None)
    if header is None or header == lines[-1]:
        raise InputError(
            "{table} needs the columns {profile_columns}, and a row for each pressure.",
            table=table.name,
            profile_columns=listing(PROFILE_COLUMNS),
        )
    lines = [index for index in lines if index > header]
    table.check_width(header, lines)
    names = list(map(_name, table.rows[header]))
    columns = [table.numbers(names.index(name), lines) for name in PROFILE_COLUMNS]
    for name, values, (low, high) in zip(PROFILE_COLUMNS, columns, _RANGES, strict=True):
        for line, value in zip(lines, values, strict=True):
            if value is None or not low <= value <= high:
                cell = table.column(names.index(name), [line])[0]
                raise InputError(
                    placed(
                        table.place(line),
                        Message(
                            '{name} is "{cell}"; it must be a number from {low:,} to {high:,}.',
                            name=name,
                            cell=cell,
                            low=low,
                            high=high,
                        ),
                    )
                )
    rows = np.array(columns, float).T
    rows = rows[np.lexsort((rows[:, 1], rows[:, 0]))]
    x, first = np.unique(rows[:, 0], return_index=True)
    return Profiles(x, np.split(rows[:, 1:], first[1:]))


def _name(text: str) -> str:
    return "_".join(fold(text).replace("(", " ").replace(")", " ").split())
