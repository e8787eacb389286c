"""The time of each row of a gauge file."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

from ...arrays import Ints
from ...errors import InputError
from ...files.tabular.tables import looks_numeric
from ...files.text import fold
from ...message import Message, placed
from ..stamps import DAY_S, clock, day_numbers, split_stamp, zone, zone_in
from . import vocabulary as words
from .layout import Layout
from .values import is_missing

_Stamps = list[tuple[str, str] | None]  # each row's date and time of day, as text
_EXCEL_S, _UNIX_S = (date(*day).toordinal() * DAY_S for day in ((1899, 12, 30), (1970, 1, 1)))


@dataclass
class Timeline:
    """Seconds for each row, or None where they cannot be read. Dated ones count from ordinal day 0."""

    seconds: list[int | None]
    columns: list[int]
    dated: bool = True
    offset_s: int | None = None  # of the time zone
    daily: bool = False  # the dates have no times, and `seconds` are the ends of their calendar days
    marks: str | None = None  # the start or the end, if the column's name says which
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def at_midnights(self) -> bool:
        return self.dated and not any(second % DAY_S for second in self.seconds if second)


def read_timeline(layout: Layout, date_order: str | None) -> Timeline:
    """Read each row's time from a column of dates, from columns of year, month and day, or from a count of hours."""
    columns = [
        column for column, label in enumerate(layout.labels) if not words.RAIN.search(label) or words.TIME.search(label)
    ]
    dates = [
        column
        for column in columns
        if _mostly(layout, column, split_stamp) and not words.STATION.search(layout.labels[column])
    ]
    parts = {
        part: next((column for column in columns if column not in dates and _is_part(layout, column, part)), None)
        for part in words.PARTS
    }
    if parts["hour"] is None:
        # Other clocks give the time of something else, such as the day's lowest temperature.
        beside = [c for c in columns if c not in dates and (c - 1 in dates or words.TIME.search(layout.labels[c]))]
        beside = [c for c in beside if not words.OTHER_QUANTITY.search(layout.labels[c])]
        parts["hour"] = next((c for c in beside if _mostly(layout, c, lambda cell: ":" in cell and clock(cell))), None)
    if dates:
        column = max(
            dates,
            key=lambda c: (
                len(set(layout.sample(c))) > 1,
                not words.OTHER_QUANTITY.search(layout.labels[c]) and not words.EXTREME.search(layout.labels[c]),
                bool(words.END.search(layout.labels[c])),
                _mostly(layout, c, _timed),
            ),
        )
        stamps = [split_stamp(cell) if cell else ("", "") for cell in layout.cells(column)]
        used = [column]
        if _mostly(layout, column, _timed) and (
            parts["hour"] is None or len({stamp[1] for stamp in stamps if stamp}) > 1
        ):
            return _from_stamps(layout, stamps, used + dates + _found(parts), date_order)
    elif parts["year"] is not None and (parts["ordinal"] is not None or None not in (parts["month"], parts["day"])):
        used = (
            _found(parts, "year", "ordinal") if parts["ordinal"] is not None else _found(parts, "year", "month", "day")
        )
        stamps = [_joined(cells) for cells in zip(*map(layout.cells, used), strict=True)]
        date_order = "ymd"
    else:
        return _from_numbers(layout, columns)
    if parts["hour"] is not None and _dates_need(layout, stamps, parts["hour"], used):
        stamps = _with_clocks(layout, stamps, parts["hour"], _minutes_of(layout, parts["hour"], parts["minute"]))
    return _from_stamps(layout, stamps, used + dates + _found(parts), date_order)


def timed_rows(layout: Layout, line: Timeline, rain: int | None) -> tuple[Layout, Ints]:
    """Leave out totals, legends, repeated headers and empty days that no calendar has. Any other row without a time
    is an error."""
    timed = [i for i, seconds in enumerate(line.seconds) if seconds is not None]
    for i in (i for i, seconds in enumerate(line.seconds) if seconds is None):
        row = layout.rows[i]
        text = " ".join(
            cell for column in dict.fromkeys(line.columns) for cell in layout.table.column(column, [row]) if cell
        )
        value = "" if rain is None else layout.table.column(rain, [row])[0]
        begins_as_time = bool(re.match(r"\W*\d", text))
        is_total = words.TOTAL.search(fold(" ".join(layout.table.rows[row][: rain or None])))
        outside = bool(timed) and not timed[0] < i < timed[-1]
        is_short = sum(map(bool, layout.table.rows[row])) <= 2 or layout.table.separator == " "
        is_legend = outside and is_short and re.search(r"[^\W\d]{3}|[^\0-\x7f]{2}", text) and not split_stamp(text)
        no_such_day = re.search(r"(?<!\d)(29|30|31)(?!\d)", text) and (is_missing(value) or not value.strip("0.,"))
        if rain is not None and (no_such_day or (is_legend and not looks_numeric(value))):
            continue
        if begins_as_time or (looks_numeric(value) and not is_total and not (outside and text)):
            fault = Message('cannot read the time "{text}"', text=text) if text else "the time is blank"
            raise InputError(
                placed(
                    layout.table.place(row),
                    Message("{fault}. Use a form such as 2022-08-08 21:00, or hours from the start.", fault=fault),
                )
            )
    if not timed:
        raise InputError(
            "{table} has no times that can be read. Use a form such as 2022-08-08 21:00.", table=layout.table.name
        )
    if len(timed) < len(line.seconds):
        line.notes.append(
            Message(
                "Text, totals and days of no calendar that were left out: {count}.",
                count=len(line.seconds) - len(timed),
            )
        )
    return replace(layout, rows=[layout.rows[i] for i in timed]), np.array([line.seconds[i] for i in timed], np.int64)


def _dates_need(layout: Layout, stamps: _Stamps, hour: int, dates: list[int]) -> bool:
    """Whether the column `hour` gives the dates their time of day.

    Beside dates that each come once, hours that vary are a measurement, unless they stand and are named as times.
    """
    days = [stamp[0] for stamp in stamps if stamp]
    if len(set(days)) < len(days) or len(set(layout.sample(hour))) == 1:
        return True
    label = layout.labels[hour]
    is_duration = re.match(r"(h|hr|hours)\b", label) or words.OTHER_QUANTITY.search(label)
    named = not label or (words.part_named(label) == "hour" and not is_duration)
    return named and min(abs(hour - column) for column in dates) == 1


def _minutes_of(layout: Layout, hour: int, minute: int | None) -> int | None:
    """The column of minutes, if any. A column named Min holds minutes only where it stands beside whole hours."""
    whole_hours = not any(":" in cell for cell in layout.sample(hour))
    spelled_out = minute is not None and layout.labels[minute].startswith("minut")
    return minute if whole_hours and (minute == hour + 1 or spelled_out) else None


def _found(parts: dict[str, int | None], *names: str) -> list[int]:
    return [column for name in names or parts if (column := parts[name]) is not None]


def _mostly(layout: Layout, column: int, test: Callable[[str], object]) -> bool:
    sample = layout.sample(column)
    return bool(sample) and 2 * sum(bool(test(cell)) for cell in sample) >= len(sample)


def _timed(cell: str) -> bool:
    return bool((split_stamp(cell) or ("", ""))[1])


def _is_part(layout: Layout, column: int, part: str) -> bool:
    label = layout.labels[column]
    if words.part_named(label) != part:
        return False
    if (
        part == "month"
        and label == "mm"
        and not any(words.part_named(other) == "day" for other in layout.labels[column - 1 :])
    ):
        return False
    return _mostly(
        layout,
        column,
        lambda cell: (
            re.fullmatch(r"\d{1,4}(\.0+)?", cell)
            or (part == "hour" and re.search(":|utc|[시時时h]", cell.lower()) and clock(cell))
        ),
    )


def _joined(cells: tuple[str, ...]) -> tuple[str, str] | None:
    numbers = [cell.partition(".")[0] for cell in cells]
    if not all(number.isdecimal() and len(number) <= 4 for number in numbers):
        return None if any(cells) else ("", "")
    if len(numbers) == 3:
        return split_stamp("-".join(numbers))
    year, day = map(int, numbers)
    return (
        (date.fromordinal(date(year, 1, 1).toordinal() + day - 1).isoformat(), "")
        if 1700 < year < 2400 and 0 < day < 367
        else None
    )


def _with_clocks(layout: Layout, stamps: _Stamps, hour: int, minute: int | None) -> _Stamps:
    """Add the time of day from its own columns. A blank date repeats the one above, as merged cells do."""
    clocks = [re.sub(r"^(\d+)\.0+$", r"\1", cell) for cell in layout.cells(hour)]
    if any(cell.isdecimal() and len(cell) > 2 for cell in clocks):
        clocks = [cell.zfill(4) if cell.isdecimal() else cell for cell in clocks]
    elif minute is not None:
        clocks = [
            f"{hours}:{minutes.partition('.')[0].zfill(2)}"
            for hours, minutes in zip(clocks, layout.cells(minute), strict=True)
        ]
    joined: _Stamps = []
    day = ""
    for stamp, time in zip(stamps, clocks, strict=True):
        day = (stamp[0] or day) if stamp else ""
        joined.append((day, time) if day and time else None)
    return joined


def _from_stamps(layout: Layout, stamps: _Stamps, columns: list[int], date_order: str | None) -> Timeline:
    texts = [stamp[0] for stamp in stamps if stamp and stamp[0]]
    if not texts:
        raise InputError(
            "{table}: column {title} holds no dates that can be read.",
            table=layout.table.name,
            title=layout.title(columns[0]),
        )
    days, notes = day_numbers(layout.table.name, texts, date_order)
    line = Timeline([], columns, daily=not any(stamp and stamp[1] for stamp in stamps), notes=notes)
    line.offset_s = next((offset for column in columns if (offset := zone_in(layout.labels[column])) is not None), None)
    if line.offset_s is None:
        line.offset_s = 0 if layout.known.utc else layout.known.offset_s
    hours = [column for column in columns if words.part_named(layout.labels[column]) == "hour"]
    label = " ".join(layout.labels[column] for column in (columns[0], *hours))
    line.marks = "end" if words.END.search(label) else "start" if words.START.search(label) else None
    for stamp, own_zone in zip(stamps, _zones(layout, columns), strict=True):
        day = days.get(stamp[0]) if stamp else None
        time = None if not stamp else clock(stamp[1]) if stamp[1] else (DAY_S * line.daily, None)
        if day is None or time is None:
            line.seconds.append(None)
            continue
        seconds, offset = time
        offset = own_zone if offset is None and not line.daily else offset
        if offset is not None:
            line.offset_s = offset if line.offset_s is None else line.offset_s
            seconds += line.offset_s - offset
        line.seconds.append(day * DAY_S + seconds)
    return line


def _zones(layout: Layout, taken: list[int]) -> list[int | None]:
    """Each row's offset from a column of time zones, which is added to `taken`."""
    for column, label in enumerate(layout.labels):
        if words.ZONE.search(label):
            cells = layout.cells(column)
            offsets = {cell: zone(fold(cell)) for cell in set(cells)}
            taken.append(column)
            return [offsets[cell] for cell in cells]
    return [None] * len(layout.rows)


def _from_numbers(layout: Layout, columns: list[int]) -> Timeline:
    name, labels = layout.table.name, layout.labels
    named = (
        [c for c in columns if words.TIME.search(labels[c]) or labels[c] in ("h", "hr", "min")] if any(labels) else [0]
    )
    if not named:
        raise InputError(
            "{name} has no column of times. Give dates such as 2022-08-08 21:00, or hours in a column time_h.",
            name=name,
        )
    column = max(named, key=lambda c: bool(words.END.search(labels[c])))
    if _mostly(layout, column, lambda cell: ":" in cell):
        matches = [re.fullmatch(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?", cell) for cell in layout.cells(column)]
        seconds = [match and int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0) for match in matches]
        known = [value for value in seconds if value is not None]
        if known != sorted(known):
            raise InputError(
                "{name}: the times in column {title} start again, and have no dates. Add the dates.",
                name=name,
                title=layout.title(column),
            )
        return Timeline(list(seconds), [column], dated=False)

    values = layout.table.numbers(column, layout.rows)
    known_values = [value for value in values if value is not None]
    low = min(known_values, default=0)
    high = max(known_values, default=0)
    line = Timeline([], [column])
    origin = 0
    size = words.span_in(labels[column])
    if size in (None, DAY_S) and 20_000 < low <= high < 80_000:
        origin = _EXCEL_S
        size = DAY_S
        line.daily = all(value % 1 == 0 for value in known_values)
        origin += DAY_S * line.daily
        line.offset_s = 0 if layout.known.utc else layout.known.offset_s
        line.notes.append("The times are read as a spreadsheet's day numbers.")
    elif size in (None, 1) and 3e8 < low <= high < 5e12:
        origin, line.offset_s = _UNIX_S, 0
        values = [value and value / (1000 if low > 1e11 else 1) for value in values]
        size = 1
        line.notes.append("The times are read as Unix time.")
    else:
        line.dated = False
        if size is None and words.PARTS["year"].search(labels[column]):
            raise InputError(
                "{name} has years but no whole dates. Give each row its date, and one value of rain.", name=name
            )
        if size is None and labels[column] and known_values:
            raise InputError(
                "{name}: column {title} does not give its unit. Name it time_h or time_min.",
                name=name,
                title=layout.title(column),
            )
        if size is None:
            line.warnings.append(
                Message("{name} has no header; its first column is taken as hours from the start.", name=name)
            )
    scale = size or 3600
    line.seconds = [
        None if value is None or not 0 <= value * scale < 1e10 else origin + round(value * scale) for value in values
    ]
    return line
