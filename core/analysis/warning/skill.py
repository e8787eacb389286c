"""How well the levels would have told the days with landslides, beside two indices that need only the rain."""

import os
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError, listing
from ...files.paths import Source
from ...files.tabular.tables import Table, read_table
from ...files.text import fold
from ...message import Message
from ...rain.amounts import Intervals
from ...rain.records.layout import find_layout
from ...rain.records.timeline import read_timeline, timed_rows
from ...rain.series import HOUR_S, regrouped
from ...rain.soil_water_index import STEP_S, soil_water_index
from ...rain.stamps import DAY_S
from ..scoring.tally import auc_of
from .levels import YEAR_DAYS

SPIN_UP_DAYS = 60  # at the start of a record, whose index still depends on the assumed start
_OURS, _THREE_DAYS, _JAPANS = "RainSlope", "Rain in three days", "Soil Water Index"
_COUNTS = ("landslides", "landslide", "slides", "count", "number", "n")
_RESAMPLINGS, _BLOCK_DAYS = 400, 30
_DAY_OF_1970 = date(1970, 1, 1).toordinal()


@dataclass(frozen=True)
class WarningSkill:
    """`rows` has one for each index and level. The other indices get as many warning days as ours has."""

    rows: list[dict[str, Any]]
    auc: dict[str, float]
    landslide_days: int
    notes: list[str]


def read_landslide_days(file: str | os.PathLike[str], date_order: str | None) -> Ints:
    """The days since 1970 of a table with a column of dates. A row whose count of landslides is 0 is left out."""

    def days(table: Table) -> Ints:
        layout = find_layout(table)
        line = read_timeline(layout, date_order)
        if not line.dated:
            raise InputError("{table} needs a column of dates, such as 2022-08-08.", table=table.name)
        layout, seconds = timed_rows(layout, line, None)
        counted = next((i for i, name in enumerate(layout.names) if fold(name) in _COUNTS), None)
        happened = [count != 0 for count in layout.table.numbers(counted, layout.rows)] if counted is not None else ...
        return np.unique((seconds // DAY_S - line.daily - _DAY_OF_1970)[happened])

    return read_table(Source.parse(file), days)


def skill_of(
    landslide_days: Ints, days: Ints, is_judged: Bools, index: Floats, levels: Ints, rain: Intervals
) -> WarningSkill:
    """`index` is the whole site's on each of `days`, and `levels` the highest of any district."""
    slid = np.isin(days, landslide_days)[is_judged]
    if slid.all() or not slid.any():
        raise InputError(
            "None of the landslide dates falls within the record after its first {days} days, or no other day does.",
            days=SPIN_UP_DAYS,
        )
    edges_s = np.append(days, days[-1] + 1) * DAY_S
    three_days = np.convolve(regrouped(rain.depth, rain.edges, edges_s), np.ones(3))[: len(days)].round(6)
    steps_s = np.arange(edges_s[0], edges_s[-1] + 1, STEP_S, dtype=np.int64)
    japans = soil_water_index(regrouped(rain.depth, rain.edges, steps_s)).reshape(-1, 24 * HOUR_S // STEP_S).max(1)
    indices = {name: each[is_judged] for name, each in ((_OURS, index), (_THREE_DAYS, three_days), (_JAPANS, japans))}
    rows = []
    for level in (1, 2, 3):
        ours = levels[is_judged] >= level
        for name, values in indices.items():
            warned = ours if name == _OURS else np.isin(np.arange(len(ours)), np.argsort(-values)[: ours.sum()])
            rows.append(
                {
                    "level": level,
                    "index": name,
                    "hits": int((warned & slid).sum()),
                    "misses": int((~warned & slid).sum()),
                    "false_alarms": int((warned & ~slid).sum()),
                    "warning_days_a_year": round(float(warned.mean()) * YEAR_DAYS, 1),
                }
            )
    auc = {name: round(auc_of(values, 1.0 * slid, 1.0 * ~slid), 3) for name, values in indices.items()}
    return WarningSkill(rows, auc, int(slid.sum()), _notes(indices, auc, slid, len(landslide_days)))


def _notes(indices: dict[str, Floats], auc: dict[str, float], slid: Bools, given: int) -> list[str]:
    rival = max((_THREE_DAYS, _JAPANS), key=auc.__getitem__)
    low, high = _gain_interval(indices[_OURS], indices[rival], slid)
    verdict = "The index is no better than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}."
    if low > 0:
        verdict = "The index is better than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}."
    elif high < 0:
        verdict = "The index is worse than the rain alone here: {gain:+.3f} of AUC, from {low:+.3f} to {high:+.3f}."
    scores = listing(Message("{name} {auc:.3f}", name=Message(name), auc=value) for name, value in auc.items())
    notes: list[str] = [
        Message(
            "The AUC for {count:,} days with landslides among {days:,}: {scores}.",
            count=slid.sum(),
            days=len(slid),
            scores=scores,
        ),
        Message(verdict, gain=auc[_OURS] - auc[rival], low=low, high=high),
    ]
    if left := given - int(slid.sum()):
        text = "Landslide dates that lie outside the record, in a gap or in its first {days} days: {count:,}."
        notes.append(Message(text, days=SPIN_UP_DAYS, count=left))
    return notes


def _gain_interval(ours: Floats, rival: Floats, slid: Bools) -> Floats:
    """The 95 % interval of the difference in AUC. Whole months are drawn, since a storm's days go together."""
    block, random, gains = np.arange(len(slid)) // _BLOCK_DAYS, np.random.default_rng(0), []
    for _ in range(_RESAMPLINGS):
        weight = random.multinomial(block[-1] + 1, np.full(block[-1] + 1, 1 / (block[-1] + 1)))[block].astype(float)
        if (with_slides := weight * slid).any() and (without := weight * ~slid).any():
            gains.append(auc_of(ours, with_slides, without) - auc_of(rival, with_slides, without))
    return np.percentile(gains, [2.5, 97.5])
