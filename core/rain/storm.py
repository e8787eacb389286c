"""A scenario's storm, from whichever source its [rain] keys name."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError, about, listing
from ..message import Message, code_of
from .antecedent import WARM_UP_DAYS
from .design.storms import check_possible, design_storm, shaped_storm
from .events import DRY_GAP_H, find_events
from .gauges import open_gauge
from .keys import DESIGN_KEYS, GAUGE_KEYS, RAIN_SOURCES, SHAPE_KEYS, is_fitted, rain_source
from .period import PART_OF_PERIOD, EmptyPeriod, Moment
from .series import HOUR_S, Rain, span_text, stamp
from .spatial import Record, place_keys, rain_at
from .spells import LONGEST_STORM_H, worst_spell

Keys = Mapping[str, Any]
Reader = Callable[[Moment | None, Moment | None, bool], Record]
_SOURCE_NAMES = {"gauges": "gauges", "grid": "a rain grid", "file": "a rain file", "design": "a design storm"}


@dataclass(frozen=True)
class Storm:
    """The rain of a run, and the warm-up before it.

    The two records have `by_source` only if the rain of either varies in space. `record` ends with `dry_tail_h` of dry
    weather. If that is None, the solver finds out how long it must go on.
    """

    record: Record
    warm_up: Record | None = None
    gauges: Floats | None = None
    warms_up_by_day: bool = field(default=False, kw_only=True)  # which is enough for assumed ground
    dry_tail_h: float | None = 0

    @property
    def rain(self) -> Rain:
        return self.record.rain

    @property
    def place_keys(self) -> tuple[str, ...]:
        """The inputs that tell a cell its rain."""
        return () if self.record.by_source is None else place_keys(self.gauges)

    def with_dry_tail(self, hours: float) -> "Storm":
        """A copy with so many dry hours at its end. The storm must have no dry tail yet."""
        record, rain = self.record, self.rain.with_dry_tail(hours)
        added = ((0, 0), (0, len(rain.rain_mm) - len(self.rain.rain_mm)))
        by_source = None if record.by_source is None else np.pad(record.by_source, added)
        demand = record.demand and replace(record.demand, depth_mm=np.pad(record.demand.depth_mm, added))
        return replace(self, record=Record(rain, by_source, demand), dry_tail_h=hours)

    def rain_at(self, place: Floats | None) -> Rain:
        """The rain at one place, whose array has shape (coordinate, 1)."""
        if self.record.by_source is None or place is None:
            return self.rain
        return replace(self.rain, rain_mm=rain_at(self.record.by_source, self.gauges, place)[0])


def check_keys(keys: Keys) -> str:
    """Check that the keys all belong to one source of rain, and return its name."""
    source = rain_source(keys)
    known = {*RAIN_SOURCES[source], *SHAPE_KEYS} - {"event"} if is_fitted(keys) else set(RAIN_SOURCES[source])
    if strays := [key for key in keys if key not in known]:
        problem = Message(
            "The rain comes from {source_names}, which has no use for {strays}. Keep one source.",
            source_names=_SOURCE_NAMES[source],
            strays=listing(strays),
        )
        raise about(strays[0], problem)
    return source


def make_storm(keys: Keys, read: Reader | None = None, since: datetime | None = None) -> Storm:
    """Make the storm that the keys of [rain] describe, with their files as text.

    `read` gives any period of their record. `since` is where a record begins unless the keys say. A storm that is cut
    out of its record gets a warm-up.
    """
    warm_up = None
    if check_keys(keys) == "design":
        record = Record(design_storm(**{key: keys[key] for key in DESIGN_KEYS if key in keys}))
    elif is_fitted(keys):
        whole = (read or gauge_reader(keys))(keys.get("start"), keys.get("end"), False)
        shape = {key: keys[key] for key in SHAPE_KEYS if key in keys}
        record = Record(shaped_storm(whole.frequency.relation(keys["return_period_y"]), **shape))
    else:
        read = read or gauge_reader(keys)
        start, end, notes = keys.get("start"), keys.get("end"), list[str]()
        days = keys.get("warm_up_days", WARM_UP_DAYS if keys.keys() & {"event", "start"} else 0)
        if "event" in keys:
            start, end, notes = _event(read(start, end, False).rain, keys)
        elif since and start is None:
            start = _continuing(read(None, None, False).rain, since)
        record = read(start, end, True)
        rain = replace(record.rain, notes=(*notes, *record.rain.notes))
        rain = replace(rain, return_period_y=keys.get("return_period_y", rain.return_period_y))
        if days:
            rain, warm_up = _warm_up(read, rain, start, days)
        record = replace(record, rain=rain)
    record = _scaled(record, keys.get("scale", 1))
    if not (record.varies or (warm_up and warm_up.varies)):
        record, warm_up = Record(record.rain), warm_up and Record(warm_up.rain)
    storm = Storm(record, warm_up, dry_tail_h=None)
    return storm.with_dry_tail(keys["dry_tail_h"]) if "dry_tail_h" in keys else storm


def gauge_reader(keys: Keys) -> Reader:
    """A function that gives any period of a gauge's record. The file is read only once."""
    gauge = open_gauge(keys["file"], **{key: keys[key] for key in GAUGE_KEYS if key in keys})
    return lru_cache(4)(lambda start, end, whole: Record(gauge.rain(start, end)))


def spell_keys(record: Rain, keys: Keys) -> dict[str, Moment]:
    """The keys start and end for the worst spell of a long record; or none if it is short, or never rains."""
    spell = worst_spell(record, keys.get("dry_gap_h", DRY_GAP_H)) if record.duration_h > LONGEST_STORM_H else None
    hours = {key: seconds / HOUR_S for key, seconds in zip(("start", "end"), spell or (), strict=False)}
    return {key: stamp(record.start, each) if record.start else round(each, 6) for key, each in hours.items()}


def _event(record: Rain, keys: Keys) -> tuple[Moment, Moment, list[str]]:
    events = find_events(record, dry_gap_h=keys.get("dry_gap_h", DRY_GAP_H), least_mm=0)
    number = keys["event"]
    if number > len(events):
        raise InputError(
            problem := Message("event is {number}, but the record has {count}.", number=number, count=len(events)),
            keys={problem: "event"},
        )
    event = events[number - 1]
    note = Message("Event {number} of {count}, counted from the wettest.", number=number, count=len(events))
    if isinstance(event.start, datetime) or isinstance(event.end, datetime):
        return event.start, event.end, [note]
    offset = float(keys.get("start", 0))  # hours count from where the record was cut
    return f"{offset + event.start:.6f}", f"{offset + event.end:.6f}", [note]


def _continuing(record: Rain, since: datetime) -> datetime | None:
    """The time `since`, if it lies within the record.

    Otherwise None, so that the record is left whole and judged later.
    """
    if record.start is None or (record.start.tzinfo is None) != (since.tzinfo is None):
        return None
    return since if record.start < since < record.start + timedelta(hours=record.duration_h) else None


def _warm_up(read: Reader, rain: Rain, start: Moment | None, days: float) -> tuple[Rain, Record | None]:
    """Read the warm-up before a storm. Return the storm with notes and warnings about it, and the warm-up itself."""
    hours = 0 if rain.start else float(str(start or 0))
    found = None
    period: tuple[Moment, Moment] = f"{max(hours - 24 * days, 0):.6f}", f"{hours:.6f}"
    if rain.start:
        period = rain.start - timedelta(days=days), rain.start
    with suppress(EmptyPeriod):
        found = read(*period, False)
    held = found.rain.duration_h if found else 0
    own = (text for text in (found.rain.warnings if found else ()) if code_of(text) != PART_OF_PERIOD)
    warnings: list[str] = [Message("In the warm-up: {text}", text=text) for text in own if text not in rain.warnings]
    if held < 24 * days - 0.01:
        warnings.append(
            Message(
                "The record holds only {held:.3g} of the {days:g} days of warm-up. If the rest was wetter than the "
                "scenario's start, slopes will look safer than they are.",
                held=held / 24,
                days=days,
            )
        )
    notes = (
        [
            Message(
                "Warm-up: {total_mm:.1f} mm in the {duration} before.",
                total_mm=found.rain.total_mm,
                duration=span_text(held * HOUR_S),
            )
        ]
        if found
        else []
    )
    return replace(rain, notes=(*rain.notes, *notes), warnings=(*rain.warnings, *warnings)), found


def _scaled(record: Record, scale: float) -> Record:
    rain = record.rain.scaled(scale)
    if scale > 1:
        check_possible(rain)
    return Record(rain, None if record.by_source is None else record.by_source * scale)
