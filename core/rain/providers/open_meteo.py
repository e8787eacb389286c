"""Open-Meteo's replies. As CSV, a table of places is followed by one for each step: current, 15 minutes, hours, days.

A value is the sum over the step before its time. Times have no zone, but each place states its offset from UTC.
"""

import re
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np

from ...errors import InputError, ask, listing
from ...files.tabular.tables import Table, looks_numeric
from ...files.text import fold, name_key
from ...message import Message
from ..amounts import usual_step
from ..records.columns import columns_named
from ..records.layout import Layout
from ..records.timeline import read_timeline
from ..series import span_text
from ..stamps import DAY_S

PLACE_ID, OFFSET = "location_id", "utc_offset_seconds"
_NAME = "Open-Meteo"
_TIME = r"time\.?"
_ENDING = r"(?!_probability|_hours|_type)(_\w+)?( ?[(\[].*)?"  # a sum, a member or a model; and the unit
_PRECIPITATION, _RAIN, _SHOWERS = (word + _ENDING for word in ("precipitation", "rain", "showers"))
_OWN_HEADER = r"(precipitation|rain)(_sum)? \((mm|inch)\)"


@dataclass(frozen=True)
class _Series:
    """One of the tables under a header of times, for one place."""

    layout: Layout
    step_s: int  # 0 for the one row of current weather
    length_s: int


def open_meteo(table: Table, station: str | None, column: str | None) -> Layout | None:
    """The finest series of rain that covers the whole period, for one place."""
    parts = _parts(table)
    places = [part for part in parts if part.matching(OFFSET)]
    timed = [part for part in parts if part.matching(_TIME) and part.rows]
    if not timed or not (places or (len(timed) > 1 and all(part.matching(_OWN_HEADER) for part in timed))):
        return None
    place, offset_s = _one_place(table, places, station)
    own = [_of_place(part, place, offset_s or 0, column) for part in timed]
    rainy = [part for part in own if _rain_columns(part, column) and part.rows]
    if not rainy:
        return own[0].known_as(_NAME, ())
    series = _joined([_series(part) for part in rainy])
    if not places and len(series) == 1:  # pieces of one record, which anyone may have written
        return None
    if not (usable := [each for each in series if each.step_s]):
        raise InputError("{table} holds the rain of one moment only. Fetch hourly=precipitation.", table=table.name)
    usable = [each for each in usable if column and _named(each.layout, column)] or usable
    longest = max(each.length_s for each in usable)
    best = min((each for each in usable if each.length_s >= 0.9 * longest), key=lambda each: each.step_s)
    if sum(each.step_s == best.step_s for each in usable) > 1:
        raise InputError("{table} joins replies with different columns. Keep one in the file.", table=table.name)
    text = "Of its {count} tables of rain, the one in steps of {step} is read."
    notes = (Message(text, count=len(series), step=span_text(best.step_s)),) if len(series) > 1 else ()
    columns = _rain_columns(best.layout, column)
    return best.layout.known_as(
        _NAME, columns, cumulative=False, time_marks="end", offset_s=offset_s, missing=(), notes=notes,
        warnings=_warnings(best.layout, columns, adds_showers=column is None),
    )  # fmt: skip


def _parts(table: Table) -> list[Layout]:
    """The file cut at each header of places or of times."""
    heads = [
        i
        for i, row in enumerate(table.rows)
        if not row[0][:1].isdigit() and {"time", OFFSET} & {fold(cell).strip(".").replace(" ", "_") for cell in row[:6]}
    ]
    return [
        Layout(table, table.rows[head], list(range(head + 1, end)))
        for head, end in zip(heads, [*heads[1:], len(table.rows)], strict=False)
    ]


def _one_place(table: Table, parts: list[Layout], station: str | None) -> tuple[str | None, int | None]:
    """The chosen place's number, if the places are numbered, and its offset from UTC."""
    places: dict[str | None, set[tuple[str, str, int]]] = {}
    for part in parts:
        for row, offset in zip(part.rows, table.numbers(part.matching(OFFSET)[0], part.rows), strict=True):
            cells = dict(zip((label.replace(" ", "_") for label in part.labels), table.rows[row], strict=False))
            if offset is not None and abs(offset) < DAY_S and offset % 60 == 0:
                facts = cells.get("latitude", ""), cells.get("longitude", ""), int(offset)
                places.setdefault(name_key(cells[PLACE_ID]) if PLACE_ID in cells else None, set()).add(facts)
    if any(len(facts) > 1 for facts in places.values()):
        raise InputError("{table} joins replies for different places or time zones. Keep one.", table=table.name)
    where = {place: min(facts) for place, facts in places.items()}
    wanted = None if station is None else name_key(station)
    if len(where) > 1 and wanted not in where:
        raise ask(
            Message(
                "{table} holds several places: {places}. Choose one by its number with the station setting.",
                table=table.name,
                places=listing((f"{place} ({lat}, {lon})" for place, (lat, lon, _) in where.items()), 12),
            ),
            "station",
            map(str, where),
        )
    place = wanted if len(where) > 1 else next(iter(where), None)
    return place, where[place][2] if where else None


def _of_place(part: Layout, place: str | None, offset_s: int, column: str | None) -> Layout:
    """Keep the rows of one place.

    Other quantities are blanked, since some, such as the sunrise, look like the rows' times.
    """
    table, ids, time = part.table, part.matching(PLACE_ID), part.matching(_TIME)[0]
    table.check_width(part.rows[0] - 1, part.rows)
    rows = [row for row in part.rows if not (place and ids) or name_key(table.column(ids[0], [row])[0]) == place]
    kept = {*ids, time, *_rain_columns(part, column), *part.matching(_SHOWERS)}
    cells = [[cell if i in kept else "" for i, cell in enumerate(table.rows[row])] for row in rows]
    form = "%Y-%m-%d" if part.matching(r"\w+_sum\b.*|\w+_sum_.*") else "%Y-%m-%dT%H:%M"
    for row in cells:
        if re.fullmatch(r"-?\d{1,10}", row[time] if time < len(row) else "") and int(row[time]) % 900 == 0:
            row[time] = (datetime(1970, 1, 1) + timedelta(seconds=int(row[time]) + offset_s)).strftime(form)
    own = Table(table.name, cells, [table.lines[row] for row in rows], table.separator)
    return Layout(own, part.names, list(range(len(rows))))


def _series(layout: Layout) -> _Series:
    line = read_timeline(layout, "ymd" if re.match(r"\d{4}", layout.cells(layout.matching(_TIME)[0])[0]) else "dmy")
    seconds = np.unique(np.array([second for second in line.seconds if second is not None], np.int64))
    step_s = DAY_S if line.daily else usual_step(seconds)
    return _Series(layout, step_s, len(seconds) * step_s)


def _joined(series: list[_Series]) -> list[_Series]:
    """Join series of the same step and columns. Replies for several periods may have been pasted into one file."""
    by_kind: dict[tuple[object, ...], _Series] = {}
    for each in series:
        kind = (each.step_s, *each.layout.names)
        if earlier := by_kind.get(kind):
            first, second = earlier.layout.table, each.layout.table
            table = replace(first, rows=first.rows + second.rows, lines=first.lines + second.lines)
            layout = Layout(table, each.layout.names, list(range(len(table.rows))))
            by_kind[kind] = _Series(layout, each.step_s, earlier.length_s + each.length_s)
        else:
            by_kind[kind] = each
    return list(by_kind.values())


def _named(layout: Layout, column: str) -> tuple[int, ...]:
    others = [i for i in range(len(layout.names)) if i not in layout.matching(f"{_TIME}|{PLACE_ID}")]
    return tuple(columns_named(layout, others, column))


def _rain_columns(layout: Layout, column: str | None) -> tuple[int, ...]:
    """The columns of rain. An ensemble has one for each member, and a comparison one for each model."""
    return (_named(layout, column) if column else ()) or layout.matching(_PRECIPITATION) or layout.matching(_RAIN)


def _warnings(layout: Layout, columns: tuple[int, ...], adds_showers: bool) -> tuple[str, ...]:
    showers = [i for i in layout.matching(_SHOWERS) if any(map(looks_numeric, layout.cells(i)))]
    if not set(columns) <= set(layout.matching(_RAIN)) or (showers and adds_showers):
        return ()
    text = (
        "{table}: in Open-Meteo's forecasts, though not in its archive, rain leaves out the showers. Use its "
        "precipitation, which has both."
    )
    return (Message(text, table=layout.table.name),)
