"""Writing the maps of critical rainfall."""

import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ...arrays import Bools, Floats
from ...column.schedule import DRY_STOPS_H
from ...files.backend import Band
from ...files.grid import Window
from ...message import Message
from ...rain.series import HOUR_S, span_text
from ...result.classes import CLASSES, TOO_STEEP
from ...result.map_files import STATUS_BAND, MapFiles, class_tags
from ...result.priority import LIKELY
from ...result.record import Record, layer
from ...result.styles import STATUS, dark_to_light, paletted, steps
from ...solver.plan import ColumnPlan
from .critical import Outcome, outcome_of

# The depths by (duration, cell), and which cells fail in ordinary weather.
CriticalTile = tuple[Window, Floats, Bools]
_STEPS_MM = (25, 50, 75, 100, 150, 200, 300, 500)
_OUTCOMES = (
    (Outcome.NEVER, "#dcebf2", "Stands the greatest rain ever measured"),
    (Outcome.IN_RAIN, "#f59440", "Fails in enough rain"),
    (Outcome.DRY, "#35104f", "Fails in ordinary weather (doubt the inputs)"),
    (Outcome.TOO_STEEP, CLASSES[TOO_STEEP - 1].colour, CLASSES[TOO_STEEP - 1].label),
)


def map_critical(
    plan: ColumnPlan, found: Iterable[CriticalTile], folder: Path, durations_h: list[float], by_probability: bool
) -> Record:
    tiles, unsolved = plan.tiles, 0
    names = [span_text(HOUR_S * hours) for hours in durations_h]
    bands = [(name, (("duration_h", f"{hours:.10g}"),)) for name, hours in zip(names, durations_h, strict=True)]
    legend: list[tuple[int, str, str]] = list(_OUTCOMES)
    if by_probability:
        legend[0] = *legend[0][:2], Message("Stays under {likely:.0%} in the greatest rain tried", likely=LIKELY)
    with MapFiles(folder, tiles.site.dem.grid, tiles.options.threads) as files:
        files.open("critical_rain", [Band(f"Critical rain in {name}", "mm", tags) for name, tags in bands])
        outcome_bands = [Band(f"Outcome in {name}", "", tags + class_tags(legend)) for name, tags in bands]
        files.open("critical_outcome", outcome_bands, byte_nodata=0)
        files.open("status", [STATUS_BAND], byte_nodata=255)
        for window, depths, fails_ordinarily in found:
            tile = tiles.files.inputs(window)
            outcomes = outcome_of(depths, fails_ordinarily, tile.too_steep)
            for band, (depth, outcome) in enumerate(zip(depths, outcomes, strict=True), 1):
                files.put("critical_rain", window, np.where(np.isinf(depth), np.nan, depth), band)
                files.put("critical_outcome", window, outcome, band)
            has_result = (outcomes != Outcome.NO_RESULT).all(0)
            files.write("status", window, tile.status_with(has_result))
            unsolved += int((tile.usable & ~has_result).sum())
        files.finish({"critical_rain": _style(), "critical_outcome": paletted(legend), "status": paletted(STATUS)})
    titles = {"critical_rain": "Critical rain in {name}", "critical_outcome": "Outcome in {name}"}
    layers = [
        layer(file, Message(title, name=name), band)
        for file, title in titles.items()
        for band, name in enumerate(names, 1)
    ]
    record = plan.record(unsolved)
    return record | Record(
        map_warnings=record.warnings,
        durations_h=durations_h,
        dry_hours=int(DRY_STOPS_H[-1]),
        layers=[*layers, layer("status", "Status")],
    )


def _style() -> str:
    labels = [
        "Fails without rain",
        *(Message("Up to {depth} mm", depth=depth) for depth in _STEPS_MM),
        Message("More than {steps_mm} mm", steps_mm=_STEPS_MM[-1]),
    ]
    return steps(list(zip((0, *_STEPS_MM, math.inf), dark_to_light(len(labels)), labels, strict=True)))
