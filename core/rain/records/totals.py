"""Running totals: how they show, and the rain that they hold. Time is the last axis, and depths are in mm."""

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...message import Message
from ..amounts import Intervals, absent_rows
from ..series import HOUR_S
from ..stamps import DAY_S

# A reset is the first second of the day that counts toward the new total.
AFTER_MIDNIGHT = 1  # the value stamped 00:00 closes the day before
_RESETS = [hour * HOUR_S + second for hour in range(24) for second in (1, 0)]
_NOISE_MM = 0.01  # of rounding and packing


def falls(totals: Floats) -> Bools:
    """For each step, whether any of the series falls."""
    return _anywhere(np.diff(totals) < -_NOISE_MM)


def keeps_rain(totals: Floats) -> Bools:
    """For each step, whether some series held rain before it and none falls."""
    return _anywhere(totals[..., :-1] > _NOISE_MM) & ~falls(totals)


def new_days(seconds: Ints, reset: int) -> Bools:
    """For each step, whether it passes the daily reset."""
    return np.diff((seconds - reset) // DAY_S) > 0


def daily_reset(seconds: Ints, totals: Floats) -> int | None:
    """The time of day at which the values start again from zero, if they do so every day and fall at no other time."""
    fell, kept = falls(totals), keeps_rain(totals)
    for reset in _RESETS if fell.any() else ():
        passed = new_days(seconds, reset)
        if (fell & ~passed).any() or (kept & ~passed).sum() < 3:
            continue
        # A reset does not show if more rain falls in the step after it than in all the day before.
        hidden = passed & kept
        most = np.nan_to_num(np.diff(totals)[..., ~passed]).max()
        if hidden.sum() <= fell.sum() and not (totals[..., :-1][..., hidden] > most).any():
            return reset
    return None


def looks_like_total(totals: Floats) -> bool:
    """Whether the values seldom fall, as a running total does only when it is reset.

    In depths per interval a fall is as common as a rise.
    """
    fell = falls(totals)
    rises = _rises(totals).sum()
    return not fell.any() or bool(rises >= max(4, 2 * fell.sum()) and (keeps_rain(totals).sum() >= 4 * fell.sum()))


def may_be_total(seconds: Ints, totals: Floats, least_rises: int) -> bool:
    """Whether values that are not named as a running total look so much like one that the user must be asked."""
    fell, kept = falls(totals), keeps_rain(totals)
    rose = _rises(totals)
    if not fell.any():
        return bool(rose.sum() >= least_rises)
    # A storm too may build up and stop, but not time after time, and not with pauses at the same value.
    if rose.sum() < 4 or kept.sum() < 12 or (fell.sum() < 2 and (kept & ~rose).sum() < 2):
        return False
    summed = np.nansum(np.atleast_2d(totals), 0)
    steep = (summed[1:] < 0.5 * summed[:-1])[fell].mean() >= 0.7
    return daily_reset(seconds, totals) is not None or bool(steep and looks_like_total(totals))


def may_run_from_midnight(seconds: Ints, totals: Floats) -> bool:
    """Whether nothing speaks against a total since 00:00, and it would matter."""
    within_day = ~new_days(seconds, AFTER_MIDNIGHT)
    return bool((keeps_rain(totals) & within_day).any() and not (falls(totals) & within_day).any())


def increments(totals: Floats, restarts: Bools) -> Floats:
    """The rain in each step of running totals, which start from zero where `restarts` is set.

    The first step gets none unless it is a restart.
    """
    change = np.diff(totals, prepend=totals[..., :1])
    return np.where(restarts, totals, np.maximum(change, 0))


def from_totals(edges: Ints, totals: Floats, from_zero: bool) -> tuple[Intervals, list[str]]:
    """Difference a gauge's running total, which may be reset. Rain across missing values is distributed over them."""
    known = np.isfinite(totals)
    unknown = np.logical_or.reduceat(~known | absent_rows(edges), np.append(0, np.flatnonzero(known)[:-1] + 1))
    edges = np.append(edges[0], edges[1:][known])
    totals = totals[known]
    if (reset := daily_reset(edges[1:], totals)) is not None:
        restarts = new_days(edges, reset)
        depth = increments(totals, restarts)
        notes: list[str] = [
            Message("The total starts again from zero every day at {reset:02}:00.", reset=reset // HOUR_S)
        ]
    else:
        depth, notes = _between_emptyings(totals, from_zero)
    if depth[0] < totals[0]:
        notes.append(
            Message(
                "The total stands at {totals:g} mm in the first row; that is taken as its starting point, not as rain.",
                totals=totals[0],
            )
        )
    return Intervals(edges, depth.round(9), unknown), notes


def _between_emptyings(totals: Floats, from_zero: bool) -> tuple[Floats, list[str]]:
    before = np.append(0, totals[:-1])
    if not from_zero and totals[0] > np.diff(totals).max(initial=0):
        before[0] = totals[0]
    reset = totals < before
    wobble = reset & (totals > 0.9 * before)  # a weighing gauge drifts; it has not been emptied
    reset &= ~wobble
    depth = np.where(reset, totals, totals - before)
    if wobble.any():
        depth = np.diff(np.maximum.accumulate(np.cumsum(depth)), prepend=0)
    return depth, [Message("The total starts again from zero {reset} times.", reset=reset.sum())] if reset.any() else []


def _rises(totals: Floats) -> Bools:
    return _anywhere(np.diff(totals) > _NOISE_MM) & ~falls(totals)


def _anywhere(marks: Bools) -> Bools:
    return np.asarray(np.atleast_2d(marks).any(0))
