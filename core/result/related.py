"""Finding the comparison that belongs to a result."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from .result import Result, open_result


def has_return_periods(result: Result) -> bool:
    return result.kind == "compare" and result.has("yearly_probability")


def comparison_of(result: Result, folders: Iterable[Path]) -> Result | None:
    """The newest of those folders that compares return periods on the same ground."""
    found = []
    for folder in folders:
        with suppress(InputError, OSError):
            if has_return_periods(other := open_result(folder)) and _ground(other) == _ground(result):
                found.append(other)
    return max(found, key=lambda each: each.about.created, default=None)


def _ground(result: Result) -> Any:
    """A description of a result's ground, for comparing it with another's. Each file is replaced by its checksum."""
    record = result.about
    values = {key: value for name in ("terrain", "soil") for key, value in record.scenario.get(name, {}).items()}
    stated = {key: record.inputs.get(str(value).partition("|")[0], value) for key, value in values.items()}
    return stated, record.zones, record.cells.with_result
