"""The index through a gauge's whole record, and what is kept of it between mornings.

The record is solved in blocks. Each has a checksum of all the rain up to its end, and some keep the columns' exact
state. A later run goes on from the last such block whose rain is unchanged, so it gives what a run from scratch would.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...arrays import Array, Floats, Ints
from ...progress import StageProgress
from ...rain.amounts import Intervals, usual_step
from ...rain.series import HOUR_S, regrouped
from ...rain.stamps import DAY_S
from .columns import TableColumns
from .levels import HOLD_S

_BLOCK_S = 60 * DAY_S
_RECENT_BLOCKS, _BLOCKS_BETWEEN_STATES = 3, 12  # which of the blocks keep a state


@dataclass(frozen=True)
class IndexHistory:
    """`index` is by (time, district), at `times_s`. `solved_from_s` is where this run had to begin."""

    times_s: Ints
    index: Floats
    solved_from_s: int

    def by_day(self) -> tuple[Ints, Floats]:
        """The number of each calendar day, and its highest index by (day, district). A value holds for HOLD_S, so one
        late in the evening counts for the next day too."""
        first, last = (self.times_s[0] - 1) // DAY_S, (self.times_s[-1] - 1) // DAY_S
        highest = np.zeros((last - first + 2, self.index.shape[1]), np.float32)
        for shift_s in (-1, HOLD_S - 1):
            np.maximum.at(highest, (self.times_s + shift_s) // DAY_S - first, self.index)
        return np.arange(first, last + 1), highest[:-1]


def replay(
    columns: TableColumns, rain: Intervals, kept: Mapping[str, Array], progress: StageProgress
) -> tuple[IndexHistory, dict[str, Array]]:
    """Take the columns to the end of the record. `kept` is what an earlier call returned beside its history."""
    edges_s = _stops(rain)
    depth_mm = regrouped(rain.depth, rain.edges, edges_s).round(6)
    starts = np.flatnonzero(np.diff((edges_s[:-1] - edges_s[0] // DAY_S * DAY_S) // _BLOCK_S, prepend=-1))
    blocks = list(pairwise([*starts.tolist(), len(depth_mm)]))
    checksum, names = hashlib.sha256(), []
    for first, end in blocks:
        checksum.update(edges_s[first : end + 1].tobytes() + depth_mm[first:end].tobytes())
        names.append(f"state {checksum.hexdigest()[:32]}")
    done = max((count for count, name in enumerate(names, 1) if name in kept), default=0)
    states = {name: kept[name] for name in names if name in kept}
    parts = [kept["index"][: blocks[done - 1][1]]] if done else []
    if done:
        columns.restore(states[names[done - 1]])
    wanted = {*names[-_RECENT_BLOCKS:], *names[_BLOCKS_BETWEEN_STATES - 1 :: _BLOCKS_BETWEEN_STATES]}
    for number, (first, end) in enumerate(blocks[done:], done):
        progress((number - done) / (len(blocks) - done))
        parts.append(columns.advance(edges_s[first : end + 1], depth_mm[first:end]))
        if names[number] in wanted:
            states[names[number]] = columns.snapshot()
    history = IndexHistory(edges_s[1:], np.vstack(parts), int(edges_s[blocks[done - 1][1] if done else 0]))
    return history, {name: state for name, state in states.items() if name in wanted} | {"index": history.index}


def _stops(rain: Intervals) -> Ints:
    """Every midnight, and each reading in rain or soon after it. Readings that come oftener are gathered into hours."""
    first, last = rain.edges[[0, -1]]
    edges = rain.edges
    if usual_step(edges) < HOUR_S:
        edges = np.union1d([first, last], np.arange(-(-first // HOUR_S) * HOUR_S, last, HOUR_S, dtype=np.int64))
    is_wet = regrouped(rain.depth, rain.edges, edges) > 1e-6
    last_rain_s = np.maximum.accumulate(np.where(is_wet, edges[1:], first - DAY_S))
    is_kept = (edges[1:] - last_rain_s <= HOLD_S // 2) | np.append(is_wet[1:], True)
    midnights = np.arange(first // DAY_S + 1, last // DAY_S + 1, dtype=np.int64) * DAY_S
    return np.union1d(np.append(first, edges[1:][is_kept]), midnights)
