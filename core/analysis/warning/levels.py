"""The limits between warning levels, and the level that an index has. Every number here is assumed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...message import Message
from ...rain.series import HOUR_S
from .table import IndexTable

HOLD_S = 6 * HOUR_S  # a level holds so long after the index has fallen below it
YEAR_DAYS = 365.25
FEWEST_YEARS = 3
DAYS_A_YEAR = np.array([16, 4, 1])  # on which a steep district reaches at least each level
_STEEP_INDEX = 0.3  # of a steep district whose soil is saturated
_TAIL_DAYS = 10  # so many of the worst days give the index's growth beyond the record
# Shares of the way from dry to saturated ground: the limits of a short record, and the highest that any limit may be.
_STATED_SHARES, _HIGHEST_SHARES = np.array([0.08, 0.15, 0.28]), np.array([0.7, 0.85, 0.95])
# A limit is never below both that index and that area of expected failure.
_LEAST_INDEX, _LEAST_M2 = np.array([1e-4, 3e-4, 1e-3]), np.array([100, 300, 1000])


@dataclass(frozen=True)
class LevelLimits:
    """`index` is by (district, level from 1): what the index must exceed. `note` says where the limits come from."""

    index: Floats
    note: str
    is_from_record: bool = False

    def levels(self, index: Floats) -> Ints:
        """Of an index by (..., district)."""
        return (index[..., None] > self.index).sum(-1)


def checked_limits(values: Sequence[float]) -> Floats:
    if len(values) != 3 or not 0 < values[0] < values[1] < values[2] < 1:
        raise InputError("The limits of the levels must be three rising probabilities, such as 0.01,0.02,0.04.")
    return np.array(values, float)


def limits_of(table: IndexTable, by_day: Floats, given: Floats | None) -> LevelLimits:
    """`by_day` is the highest index of each day that the gauge recorded, by (day, district).

    A district that is less likely to fail when saturated is warned less often, by the square root of that likelihood.
    """
    if given is not None:
        return LevelLimits(np.tile(given, (len(table.area_m2), 1)), "The limits of the levels were given.")
    wettest = table.index_when_saturated[:, None].astype(float)
    driest = table.index(np.full((1, len(table.columns)), np.inf, np.float32)).T
    steepness, years = np.sqrt(np.clip(wettest / _STEEP_INDEX, 1e-6, 1)), len(by_day) / YEAR_DAYS
    if years >= FEWEST_YEARS:
        wanted = steepness * DAYS_A_YEAR * years
        index = np.array([_exceeded_on(days, own) for days, own in zip(wanted, by_day.T, strict=True)])
        text = (
            "The limits come from the record's {years:.1f} years. A steep district reaches levels 1, 2 and 3 on about "
            "16, 4 and 1 days a year, and a gentler one on fewer."
        )
    else:
        index = driest + (wettest - driest) * _STATED_SHARES / steepness**0.25
        text = (
            "The record of {years:.1f} years is too short to set the limits, which takes three. They are assumed, and "
            "say nothing of how rare this rain is here."
        )
    index = np.minimum(index, driest + (wettest - driest) * _HIGHEST_SHARES)
    least = np.minimum(_LEAST_INDEX, _LEAST_M2 / np.maximum(table.area_m2, 1)[:, None])
    return LevelLimits(
        np.maximum(index, driest + least),
        Message(text, code="" if years >= FEWEST_YEARS else "short_record", years=years),
        years >= FEWEST_YEARS,
    )


def _exceeded_on(days: Floats, by_day: Floats) -> Floats:
    """The index that so many of the days exceed. For less than one day, an exponential tail leads beyond the record."""
    worst = np.sort(by_day)[::-1].astype(float)
    growth = worst[:_TAIL_DAYS].mean() - worst[_TAIL_DAYS]
    return np.where(days >= 1, worst[days.astype(np.int64)], worst[1] - growth * np.log(days))


def level_if_steep(index: float, by_day: Floats) -> int:
    """The level that a steep district would have at an index that is as rare as this one is among `by_day`."""
    return int(((by_day >= index).mean() * YEAR_DAYS < DAYS_A_YEAR).sum())
