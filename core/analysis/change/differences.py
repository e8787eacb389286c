"""Which inputs differ between two results, and which cells none of them touches."""

import json
from contextlib import ExitStack, suppress
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError
from ...files.grid import Grid
from ...files.paths import Source
from ...message import Message
from ...rain.series import HOUR_S, span_text
from ...result.assumed import value_text
from ...result.map_files import read_map
from ...result.record import Record
from ...result.result import Result
from ...scenario.ground import RUN_ON, STRENGTH_KEYS
from ...scenario.keys import SETTINGS, ZONE_KEYS
from ...terrain.flow import FlowPaths
from ..result_terrain import dem_of

ASSUMED = "assumed"  # the message code of a value that is marked as assumed
# Whatever these keys do shows in the cells' own values.
_OF_CELLS = {
    *(key for key, setting in SETTINGS.items() if setting.kind == "ground"),
    *("cover", "cover_field", "cover_legend", "vegetation", "change", "area", "every_h", "save_state"),
}


def differences(before: Result, after: Result) -> list[dict[str, str]]:
    """Return a row for each input that differs: its name, and its values before and after. Files differ by content."""
    was, now = (_inputs(side.about) for side in (before, after))
    absent = (None, "none")
    found = []
    for name in was | now:
        (first, first_text), (second, second_text) = was.get(name, absent), now.get(name, absent)
        if first != second:
            second_text = Message("{name}, edited", name=second_text) if first_text == second_text else second_text
            found.append({"input": name, "before": first_text, "after": second_text})
    return found


def _inputs(record: Record) -> dict[str, tuple[Any, str]]:
    """Return each input by name, as a value to compare and a text to show."""
    listed = record.scenario.get("assumed", {})
    found: dict[str, tuple[Any, str]] = {}

    def add(name: str, value: Any, text: str, is_assumed: bool) -> None:
        found[name] = value, Message("{value} (assumed)", code=ASSUMED, value=text) if is_assumed else text

    for key, setting in SETTINGS.items():
        value = record.setting(key)
        if isinstance(value, str) and setting.kind in ("file", "ground"):
            source = Source.parse(value)
            parts = sorted(
                digest
                for name, digest in record.inputs.items()
                if Source.parse(name).path.with_suffix("") == source.path.with_suffix("")
            )
            add(key, (parts or value, source.layer), source.name, False)
        elif value is not None:
            add(key, value, value_text(key, value), key in listed and listed[key] == value)
    for zone, values in record.zones.items():
        for key, value in values.items():
            if key == "horizons" or (zone and key in ZONE_KEYS and value != record.setting(key)):
                text = json.dumps(value) if key == "horizons" else value_text(key, value)
                add(f"{zone}/{key}".lstrip("/"), value, text, key in record.assumed.get(zone, ()))
    for section in ("uncertainty", "family", "units"):
        for key, value in record.scenario.get(section, {}).items():
            add(f"{section}.{key}", value, json.dumps(value), key in listed.get(section, ()))
    for name, entry in {"The storm": record.rain, "The rain before it": record.rain.get("warm_up")}.items():
        if entry:  # the dry tail is as long as each side needs, and is no input
            wet = [(hours, depth) for hours, depth in zip(entry["times_h"], entry["rain_mm"], strict=True) if depth]
            span = span_text(HOUR_S * max((hours for hours, _ in wet), default=0))
            add(name, wet, Message("{total:.0f} mm in {span}", total=sum(entry["rain_mm"]), span=span), False)
    return found


def untouched(before: Result, after: Result, grid: Grid) -> Bools:
    """Return the cells whose inputs are the same on both sides, and that get no water from a changed cell."""
    none = np.zeros(grid.whole.shape, bool)
    names = {row["input"] for row in differences(before, after)} - {"uncertainty.root_cohesion_kpa"}
    spreads = [side.about.scenario.get("uncertainty", {}).get("root_cohesion_kpa") for side in (before, after)]
    if (
        names - _OF_CELLS
        or (all(spreads) and spreads[0] != spreads[1])
        or not (before.has("inputs") and after.has("inputs"))
    ):
        return none
    weaker, wetter = none.copy(), none.copy()
    for key in {*before.about.input_bands, *after.about.input_bands, *(names & set(ZONE_KEYS))} - {RUN_ON}:
        was, now = (_values(side, key, grid) for side in (before, after))
        differs = ~np.isclose(was, now, rtol=1e-6, atol=0, equal_nan=True)
        if key in STRENGTH_KEYS:
            weaker |= differs
        else:
            wetter |= differs
    if wetter.any() and (before.about.overflow or after.about.overflow or after.about.setting("routing")):
        with suppress(InputError), ExitStack() as stack:
            shares = dem_of(stack, after).drainage(lambda share: None, 1e4 * after.about.setting("channel_ha"), 2)[1:]
            FlowPaths(shares, ~none).downslope(wetter.ravel())
            return ~(weaker | wetter)
        return none
    return ~(weaker | wetter)


def _values(side: Result, key: str, grid: Grid) -> Floats:
    record = side.about
    if key in record.input_bands:
        return read_map(side, "inputs", grid, record.input_bands.index(key) + 1)
    zone = read_map(side, "inputs", grid)
    by_zone = [values.get(key, np.nan if key != "seismic_kh" else 0) for values in record.zones.values()]
    return np.array([np.nan, *by_zone], np.float32)[np.nan_to_num(zone).astype(np.int64)]
