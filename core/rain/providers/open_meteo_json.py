"""Open-Meteo's JSON, laid out as the tables of its CSV, so that one reader serves both."""

import json
import re
from collections.abc import Callable
from typing import Any, TypeVar

from ...errors import InputError
from ...files.paths import Source
from ...files.tabular.tables import Table, read_table
from ...files.text import decode
from ...limits import MOST_TABLE_BYTES
from .open_meteo import OFFSET, PLACE_ID

T = TypeVar("T")
_STEPS = ("minutely_15", "hourly", "three_hourly", "six_hourly", "daily")


def read_table_or_json(source: Source, interpret: Callable[[Table], T]) -> T:
    """As `read_table`, for a file that may also be Open-Meteo's JSON."""
    return interpret(_table(source)) if _is_json(source) else read_table(source, interpret)


def _is_json(source: Source) -> bool:
    """Whether the file begins as JSON. A reply may be saved under any name."""
    if not source.path.is_file():
        return False
    try:
        with source.path.open("rb") as file:
            return bool(re.match(rb'[\xef\xbb\xbf\xfe\xff]*\s*(\[\s*)?\{\s*"', file.read(200).replace(b"\0", b"")))
    except OSError:
        return False


def _table(source: Source) -> Table:
    """Lay a JSON reply out as a table. A list of places is numbered from 0, as in the CSV."""
    try:
        reply = json.loads(decode(source.read_bytes(MOST_TABLE_BYTES)))
    except (ValueError, RecursionError) as error:
        raise InputError("{name} is not whole JSON ({error}). Fetch it again.", name=source.name, error=error) from None
    places = reply if isinstance(reply, list) else [reply]
    if places[0].get("error") and "reason" in places[0]:
        raise InputError(
            '{name} holds no rain, but the reply "{reason}". Correct the request, and fetch it again.',
            name=source.name,
            reason=str(places[0]["reason"])[:300],
        )
    if not all(isinstance(place, dict) and _steps_of(place) for place in places):
        raise InputError(
            "{name} is JSON, but not a series from Open-Meteo. Fetch hourly=precipitation there, or save the times "
            "and the rain as CSV.",
            name=source.name,
        )
    first = 0 if len(places) > 1 else 1  # a lone place has no number
    facts = ("latitude", "longitude", OFFSET)
    rows = [[PLACE_ID, *facts]]
    rows += [[str(number), *(_cell(place.get(key, 0)) for key in facts)] for number, place in enumerate(places)]
    for number, place in enumerate(places):
        for step in _steps_of(place):
            rows += _rows(source, number, place[step], place.get(f"{step}_units"))
    return Table(source.name, [row[first:] for row in rows], list(range(1, len(rows) + 1)), "")


def _steps_of(place: dict[str, Any]) -> list[str]:
    timed = [step for step in _STEPS if isinstance(place.get(step), dict) and place[step].get("time")]
    return [step for step in timed if isinstance(place[step]["time"], list)]


def _rows(source: Source, number: int, lists: dict[str, Any], units: Any) -> list[list[str]]:
    units = units if isinstance(units, dict) else {}
    names = [name for name, values in lists.items() if name != "time" and isinstance(values, list)]
    if uneven := [name for name in names if len(lists[name]) != len(lists["time"])]:
        raise InputError(
            "{name} has {count} values of {key} for {times} times. Fetch it again.",
            name=source.name,
            count=len(lists[uneven[0]]),
            key=uneven[0],
            times=len(lists["time"]),
        )
    header = [PLACE_ID, "time", *(f"{name} ({units[name]})" if units.get(name) else name for name in names)]
    rows = zip(*(lists[name] for name in ("time", *names)), strict=True)
    return [header, *([str(number), *map(_cell, row)] for row in rows)]


def _cell(value: object) -> str:
    return "" if value is None else str(value)
