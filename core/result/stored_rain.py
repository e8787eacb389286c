"""A result's own copy of its rain, from which any cell can be solved again."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..rain.demand import Demand
from ..rain.series import Rain
from ..rain.spatial import Record
from ..rain.storm import Storm

_FIELD = "rain_field.npz"


def store_storm(storm: Storm, folder: Path) -> dict[str, Any]:
    """Return a storm's entry for run.json. Rain that varies in space is also saved as a file in `folder`."""
    entry = _record_entry(storm.record) | {
        "return_period_y": storm.rain.return_period_y,
        "varies": bool(storm.place_keys),
    }
    if storm.place_keys:
        arrays = {"storm": storm.record.by_source, "warm_up": storm.warm_up and storm.warm_up.by_source}
        known: dict[str, Any] = {
            name: each for name, each in (arrays | {"gauges": storm.gauges}).items() if each is not None
        }
        np.savez_compressed(folder / _FIELD, **known)
    if storm.warm_up:
        entry["warm_up"] = _record_entry(storm.warm_up) | {"by_day": storm.warms_up_by_day}
    return entry


def stored_storm(entry: Mapping[str, Any], folder: Path) -> Storm:
    arrays: dict[str, Any] = {}
    if entry.get("varies"):
        try:
            with np.load(folder / _FIELD) as file:
                arrays = dict(file)
        except (OSError, ValueError, BadZipFile) as error:
            raise InputError("{folder} is missing or has been changed.", folder=folder / _FIELD) from error
    warm_up = _record(entry["warm_up"], arrays.get("warm_up")) if "warm_up" in entry else None
    by_day = entry.get("warm_up", {}).get("by_day", False)
    return Storm(_record(entry, arrays.get("storm")), warm_up, arrays.get("gauges"), warms_up_by_day=by_day)


def stored_rain(entry: Mapping[str, Any]) -> Rain:
    start = datetime.fromisoformat(entry["start"]) if entry["start"] else None
    return Rain(
        np.array(entry["times_h"]), np.array(entry["rain_mm"]), start, return_period_y=entry.get("return_period_y")
    )


def rain_entry(rain: Rain) -> dict[str, Any]:
    start = rain.start and rain.start.isoformat()
    return {"start": start, "times_h": rain.times_h.tolist(), "rain_mm": rain.rain_mm.tolist()}


def _record_entry(record: Record) -> dict[str, Any]:
    demand = record.demand and vars(record.demand) | {"depth_mm": record.demand.depth_mm.tolist()}
    return rain_entry(record.rain) | ({"evaporation": demand} if demand else {})


def _record(entry: Mapping[str, Any], by_source: Floats | None) -> Record:
    stored = entry.get("evaporation")
    demand = Demand(**stored | {"depth_mm": np.array(stored["depth_mm"])}) if stored else None
    return Record(stored_rain(entry), by_source, demand)
