"""The one clock that a gauge, a forecast and a bulletin share."""

from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

import numpy as np

from ...errors import InputError
from ...message import Message
from ...rain.amounts import Intervals
from ...rain.series import Rain, edges_s

_EPOCH = datetime(1970, 1, 1)


@dataclass(frozen=True)
class WarningClock:
    """Times are seconds since 1970 by this clock's own dates and hours, so a day begins at each multiple of 86,400.

    `is_stated` says whether the gauge or the user named the `zone`. `note` tells the reader which it is.
    """

    zone: timezone
    is_stated: bool
    note: str

    def seconds(self, moment: datetime) -> int:
        own = moment.astimezone(self.zone).replace(tzinfo=None) if moment.tzinfo else moment
        return round((own - _EPOCH).total_seconds())

    def moment(self, seconds: int) -> datetime:
        return (_EPOCH + timedelta(seconds=int(seconds))).replace(tzinfo=self.zone)

    def iso(self, seconds: int) -> str:
        """It has a zone only if the gauge or the user gave one."""
        return self.moment(seconds).isoformat(timespec="minutes")[: None if self.is_stated else 16]

    def text(self, seconds: int) -> str:
        return self.iso(seconds)[:16].replace("T", " ")

    def intervals(self, rain: Rain, undated_start_s: int = 0) -> Intervals:
        start_s = self.seconds(rain.start) if rain.start else undated_start_s
        unknown = np.zeros(len(rain.rain_mm), bool) if rain.gaps is None else rain.gaps
        return Intervals(start_s + edges_s(rain), rain.rain_mm, unknown)


def parse_now(now: str | datetime | None) -> datetime | None:
    try:
        return datetime.fromisoformat(now.strip()) if isinstance(now, str) else now
    except ValueError:
        raise InputError('now is {now}; write it as "2024-07-15 07:00" or 2024-07-15T07:00+09:00.', now=now) from None


def clock_for(gauge_start: datetime, now: datetime | None, forecast_start: datetime | None) -> WarningClock:
    """The gauge's time zone. Without one it takes that of `now`, or a forecast's that is not UTC, or the computer's."""
    forecast_offset = (forecast_start and forecast_start.utcoffset()) or None
    candidates = (
        (gauge_start.utcoffset(), "Times are in {zone}, as the gauge's file states."),
        (now and now.utcoffset(), "Times are on the gauge's clock, which is taken as {zone} from the time given."),
        (forecast_offset, "Times are on the gauge's clock, which is taken as {zone} from the forecast."),
        (
            max(now or datetime.now(), datetime(1971, 1, 1)).astimezone().utcoffset()
            if not (now and now.tzinfo)
            else None,
            "Times are on the gauge's clock. It names no time zone, and is taken as this computer's, {zone}.",
        ),
    )
    place, offset, text = next((place, *each) for place, each in enumerate(candidates) if each[0] is not None)
    zone = timezone(offset or timedelta())
    return WarningClock(zone, place < 2, Message(text, zone=str(zone)))
