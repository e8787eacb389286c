"""What threatens each item: the debris that comes to it, the ground beneath it, and the failing ground near it.

Every function returns columns, with an entry for each item of the assets, and NaN where it has nothing to say.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from ...arrays import Array, Floats, Ints
from ...files.grid import Window
from ...files.paths import Source
from ...files.rasters import Raster
from ...result.classes import fails
from ...result.map_files import read_failing
from ...result.priority import LIKELY
from ...result.result import Result
from ..runout.envelope import NO_DEBRIS, SLIDE
from ..runout.stored import Runout
from .assets import Assets, Pairs

Columns = dict[str, Floats]
NEAR_COLUMNS = ("class", "fs_min", "failure_h", "failing_m2", "mapped_share")
SURE_DEBRIS_M2 = 1000  # assumed: so much expected debris threatens as much as ground that is sure to fail
_MARGIN_M = 5  # assumed: a point stands for a building, and a line for a road
_OF_THE_WORST_CELL = (
    "source_priority", "hotspot", "travel_deg", "source_row", "source_column", "debris_row", "debris_column",
    "debris_hotspot",
)  # fmt: skip


def _at(pairs: Pairs, read: Callable[[Window], Floats]) -> Floats:
    window = pairs.window
    return read(window)[pairs.rows - window.row, pairs.columns - window.column]


def _merge(column: Floats, how: np.ufunc, pairs: Pairs, values: Array) -> None:
    firsts = np.flatnonzero(np.diff(pairs.items, prepend=-1))
    items = pairs.items[firsts]
    column[items] = how(column[items], how.reduceat(values, firsts))


def nearby(assets: Assets, run: Result | None, distance_m: float) -> Columns:
    """Return the worst values among a run's cells of which any part is within that distance of each item."""
    found = {name: np.full(len(assets), np.nan) for name in NEAR_COLUMNS}
    failing, known, cells = np.zeros((3, len(assets)))
    row_m2 = assets.spacing.across * assets.spacing.down

    def read(result: Result, name: str, window: Window) -> Floats:
        with Raster(Source(result.path(name))) as raster:
            return raster.cut_like(assets.grid).read(window)

    if run is None or not run.has("hazard"):
        return found | {"mapped_share": np.zeros(len(assets))}
    for pairs in assets.cells_near(distance_m):
        kind, fs, hours = (_at(pairs, partial(read, run, name)) for name in ("hazard", "fs_min", "failure_time"))
        _merge(found["class"], np.fmax, pairs, kind)
        _merge(found["fs_min"], np.fmin, pairs, fs)
        _merge(found["failure_h"], np.fmin, pairs, hours)
        _merge(failing, np.add, pairs, fails(kind) * row_m2[pairs.rows])
        _merge(known, np.add, pairs, np.isfinite(kind).astype(float))
        _merge(cells, np.add, pairs, np.ones(len(kind)))
    share = assets.share_on_grid(distance_m, known) * known / np.maximum(cells, 1)
    return found | {
        "fs_min": np.floor(found["fs_min"] * 1e4) / 1e4,
        "failure_h": found["failure_h"].round(3),
        "failing_m2": np.where(known, failing.round(1), np.nan),
        "mapped_share": np.where(known, np.maximum(share.round(3), 0.001), 0),
    }


def threats(assets: Assets, run: Result | None, runout: Runout | None) -> Columns:
    """Return the columns that describe the threat to each item, from debris and from the ground beneath it.

    `reach`, `reach_h`, `debris_m2` and `probability` are the worst over the item. `row` and `column` locate its most
    threatened cell, which the other columns describe. An `unassessed` item may or may not be at risk.
    """
    names = (
        "reach",
        "reach_h",
        "debris_m2",
        "probability",
        "guessed_m2",
        "row",
        "column",
        "worst",
        *_OF_THE_WORST_CELL,
    )
    found = {name: np.full(len(assets), np.nan) for name in names}
    unknown = (~assets.is_on_grid).astype(float)
    for pairs in assets.cells_near(_MARGIN_M):
        chance = _at(pairs, partial(read_failing, run, assets.grid)) if run else np.full(len(pairs.items), np.nan)
        _merge(found["probability"], np.fmax, pairs, chance)
        if runout is None:
            continue
        under = {
            name: _at(pairs, partial(runout.read, name)) for name in ("reach", "time_h", "debris", *_OF_THE_WORST_CELL)
        }
        _merge(found["reach"], np.fmax, pairs, under["reach"])
        _merge(found["reach_h"], np.fmin, pairs, under["time_h"])
        _merge(found["debris_m2"], np.fmax, pairs, under["debris"])
        _merge(found["guessed_m2"], np.fmax, pairs, _at(pairs, partial(runout.read, "debris_unassessed")))
        _merge(unknown, np.maximum, pairs, np.isnan(under["reach"]))
        worst = np.where(under["reach"] > 0, np.nan_to_num(under["debris"]), -1)
        keys = urgency(under["reach"], under["source_priority"], under["hotspot"], under["travel_deg"])
        order = np.lexsort([*keys[::-1], -worst, pairs.items])
        chosen = order[np.flatnonzero(np.diff(pairs.items[order], prepend=-1))]
        chosen = chosen[(worst[chosen] >= 0) & ~(worst[chosen] <= found["worst"][pairs.items[chosen]])]
        of_the_cell = under | {"row": pairs.rows, "column": pairs.columns, "worst": worst}
        for name in ("row", "column", "worst", *_OF_THE_WORST_CELL):
            found[name][pairs.items[chosen]] = of_the_cell[name][chosen]
    # Only an item that is known to be out of reach all over is cleared.
    found["reach"][(unknown > 0) & (found["reach"] == NO_DEBRIS)] = np.nan
    found["debris_m2"][np.isnan(found["reach"])] = np.nan
    threat = np.nan_to_num(found["probability"]) + np.nan_to_num(found["debris_m2"]) / SURE_DEBRIS_M2
    might_be = threat + np.nan_to_num(found["guessed_m2"]) / SURE_DEBRIS_M2 >= LIKELY
    lacks_ground = np.isnan(found["probability"]) & (run is not None)
    unassessed = np.isnan(found["reach"]) | ((found["reach"] > 0) & (threat < LIKELY) & (might_be | lacks_ground))
    return found | {"threat": np.where(np.isnan(found["reach"]), np.nan, threat), "unassessed": unassessed}


def is_at_risk(found: Columns) -> Array:
    return found["threat"] >= LIKELY


def urgency(reach: Array, priority: Array, hotspot: Array, travel_deg: Array) -> list[Array]:
    """Return the keys that sort cells or items of equal debris. The main key is first, and lower values are worse."""
    reach = np.nan_to_num(reach)
    return [
        -np.minimum(reach, SLIDE),
        -np.nan_to_num(priority),
        np.nan_to_num(hotspot, nan=np.inf),
        -reach,
        -np.nan_to_num(travel_deg, nan=90),
    ]


def ranking(found: Columns, has_debris: bool, in_tunnel: list[bool]) -> Ints:
    """Return the order of the items.

    Those that debris can reach are first, by threat and with tunnels last. Then come the unassessed, and then the rest.
    """
    group = np.select([found["reach"] > 0, np.isnan(found["reach"])], [0, 1], 2)
    keys = [group, np.array(in_tunnel), -np.nan_to_num(found["threat"]) * has_debris]
    keys += urgency(found["reach"], found["source_priority"], found["hotspot"], found["travel_deg"])
    keys += [np.nan_to_num(values) for values in (-found["failing_m2"], -found["class"], found["fs_min"])]
    return np.lexsort(keys[::-1])
