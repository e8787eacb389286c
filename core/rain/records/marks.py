"""Which stretch of time a value covers, given the one time that marks it."""

from calendar import monthrange
from datetime import date

import numpy as np

from ...arrays import Ints
from ...errors import ask
from ...message import Message
from ..amounts import absent_rows, usual_step
from ..series import HOUR_S, span_text
from ..stamps import DAY_S
from .vocabulary import stated_unit

MARKS = ("start", "middle", "end")


def settled_marks(name: str, seconds: Ints, marks: str | None, noon_too: bool = False) -> str:
    """The part of their intervals that the times mark: `marks` if given, or else "end".

    Whole days stamped at midnight are ambiguous, so the user is asked.
    """
    times = set((seconds % DAY_S).tolist())
    if marks or usual_step(seconds) < DAY_S:
        return marks or "end"
    if times == {0}:
        raise ask(
            Message(
                "{name} has whole days stamped at midnight, which may start or end the day. Set time_marks to start "
                "if the rain fell on the date shown, or to end if it fell before.",
                name=name,
            ),
            "time_marks",
            ["start", "end"],
        )
    if noon_too and times == {DAY_S // 2}:
        raise ask(
            Message(
                "{name} has whole days stamped at noon, which may be the middle or the end of the day. Set "
                "time_marks to middle or end.",
                name=name,
            ),
            "time_marks",
            ["middle", "end"],
        )
    return "end"


def covered_spans(seconds: Ints, marks: str, step: int = 0) -> tuple[Ints, Ints]:
    """The starts and ends for times in order. Time that absent values would have covered lies between them.

    `marks` is one of MARKS, and `step` the length of a lone value.
    """
    before = after = np.array([step])
    if len(seconds) > 1:
        steps = np.where(absent_rows(seconds), usual_step(seconds), np.diff(seconds))
        before, after = np.append(steps[0], steps), np.append(steps, steps[-1])
    if marks == "middle":
        return seconds - (before + 1) // 2, seconds + after // 2
    return (seconds, seconds + after) if marks == "start" else (seconds - before, seconds)


def day_spans(midnights: Ints, ends_h: float | None, notes: list[str]) -> tuple[Ints, Ints]:
    """The starts and ends for dates without times, each given by the midnight that begins it."""
    ends = midnights + round((24 if ends_h is None else ends_h) * HOUR_S)
    steps = np.diff(midnights)
    if len(steps) > 1 and steps.min() > 3 * DAY_S:
        dates = [date.fromordinal(int(midnight) // DAY_S) for midnight in midnights]
        if all(day.day == 1 for day in dates):
            notes.append("The dates are all the first of a month, so each covers its month.")
            return midnights, midnights + DAY_S * np.array([monthrange(day.year, day.month)[1] for day in dates])
        if np.ptp(steps) <= 3 * DAY_S:  # weeks, or thirds of a month
            notes.append("The dates lie evenly apart, so each covers the days since the one before.")
            return covered_spans(ends, "end")
    notes.append(_day_note(ends_h))
    return ends - DAY_S, ends


def _day_note(ends_h: float | None) -> str:
    if ends_h is None:
        return "The dates have no times, so each covers its calendar day. If days end at another hour, set day_ends_h."
    days, minutes = divmod(round(60 * ends_h), 1440)
    return Message(
        "Each day ends at {minutes:02}:{other_minutes:02} on {words}its date.",
        minutes=minutes // 60,
        other_minutes=minutes % 60,
        words="the day after " if days else "",
    )


def one_hour_of_each_step(name: str, step: int, units: str | None) -> list[str]:
    """Warn or ask if ERA5's steps are longer than an hour.

    Each value holds one hour of rain, even if only some hours were fetched.
    """
    if step <= HOUR_S:
        return []
    fact = Message(
        "{name} has a value every {duration}, but in ERA5 each holds the rain of only one hour.",
        name=name,
        duration=span_text(step),
    )
    if units is None:
        raise ask(
            Message(
                "{fact} Fetch every hour. Or set units to m/h to let that hour stand for its whole step, or to m if "
                "each value is the sum over its step.",
                fact=fact,
            ),
            "units",
            ["m/h", "m"],
        )
    if stated_unit(units).per_s:
        return [Message("{fact} It stands for the whole step, so bursts are missed or drawn out.", fact=fact)]
    return [Message("{fact} Unless these are sums over the step, most of the rain is missing.", fact=fact)]
