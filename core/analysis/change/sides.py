"""The change in the probability of failure between two *sides*: the ground before, and the ground after."""

import math
import os
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...files.backend import Band
from ...files.grid import Grid
from ...files.paths import Pathlike
from ...files.tabular.tables import csv_text
from ...message import Message
from ...result.folder import ResultFolder, result_folder, result_path
from ...result.map_files import MapFiles, grid_of, read_map, row_areas_m2
from ...result.priority import RANKS_ONLY
from ...result.record import Record, layer
from ...result.result import RECORD, Result, ResultLike, is_result, open_result, result_files, write_record
from ...result.styles import steps
from ...scenario.keys import SCENARIO
from ...scenario.scenario import CheckedScenario, Scenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.spreads import TYPICAL_SAMPLING
from ...solver.options import RunOptions
from ..exposure.at_risk import AtRisk, at_risk_text
from ..screening.screen import screen_site, screening_disk_bytes
from .differences import differences, untouched

CHANGE = "probability_change"
_NOTICED = 0.01  # a smaller change is drawn as none
_LOOKS = [
    (-0.2, "#2166ac", "Lower by 20 points or more"),
    (-0.05, "#67a9cf", "Lower by 5 to 20 points"),
    (-_NOTICED, "#d1e5f0", "Lower by 1 to 5 points"),
    (_NOTICED, "#f7f7f7", "Within 1 point"),
    (0.05, "#fddbc7", "Higher by 1 to 5 points"),
    (0.2, "#ef8a62", "Higher by 5 to 20 points"),
    (math.inf, "#b2182b", "Higher by 20 points or more"),
]
_MOST_SAID = 12
Side = Result | CheckedScenario  # one that is mapped already, or is still to be screened


def compare_sides(
    source: ScenarioLike | Result, out: str | os.PathLike[str], against: ResultLike | None, change: Pathlike | None,
    features: Pathlike | Sequence[Pathlike], keys: Mapping[str, Any], options: RunOptions,
) -> Result:  # fmt: skip
    """Map the probability after less that before, into the folder `out`.

    The side before is `against`, or else the source. The side after is the source, with any `change`.
    """
    keys = {key: value for key, value in keys.items() if value is not None}
    before: Side = _stated(source, keys) if against is None else _with_probability(against)
    sides = {"before": before, "after": _after(source, keys, change, before)}
    for side in sides.values():
        if isinstance(side, Result) and side.folder.resolve().is_relative_to(result_path(out)):
            raise InputError(
                "{folder} is one of the sides, so it is left alone. Choose another folder.", folder=side.folder
            )
    with result_folder(out) as folder, ExitStack() as stack:
        folder.spare_source(source)
        (first, second), at_risk = _mapped(sides, folder, features, options, stack)
        with options.stages.stage("comparing", "Comparing", 1):
            record = _map_change(folder.draft, first, second, at_risk, options)
        for row, (name, side) in zip(record.sides, sides.items(), strict=True):
            row["folder"] = side.folder.as_posix() if isinstance(side, Result) else f"sides/{name}"  # type: ignore[index]
        for name, rows, header in (
            ("sides.csv", record.sides, list(record.sides[0])),
            ("differences.csv", record.differences, ["input", "before", "after"]),
        ):
            (folder.draft / name).write_text(csv_text(header, (list(row.values()) for row in rows)), "utf-8-sig")
        record |= Record(table="sides.csv", timings_s=options.stages.timings())
        write_record(
            folder.draft, "compare", second.about.only("scenario", "zones", "assumed", "inputs", "cells") | record
        )
    return open_result(folder.path)


def _stated(source: ScenarioLike | Result, keys: Mapping[str, Any]) -> CheckedScenario:
    return stated_scenario(source.folder if isinstance(source, Result) else source, keys).changed({"save_state": False})


def _with_probability(source: ResultLike) -> Result:
    if not isinstance(source, Result):  # a dialogue for files can only choose one within the folder
        source = open_result(Path(source).parent if Path(source).name in (RECORD, SCENARIO) else source)
    if not source.has("probability"):
        raise InputError("{folder} has no probability to compare. Screen its scenario first.", folder=source.folder)
    return source


def _after(source: ScenarioLike | Result, keys: Mapping[str, Any], change: Pathlike | None, before: Side) -> Side:
    """Return the side after the change.

    A result is taken as it is, unless its scenario has been edited or its samples differ from the other side's.
    """
    draws = {"samples": before.about.samples, "seed": _seed(before)} if isinstance(before, Result) else {}
    is_mapped = isinstance(source, Result) or (not isinstance(source, Scenario) and is_result(Path(source)))
    if is_mapped and not isinstance(source, Scenario) and not keys and change is None:
        result = _with_probability(source)
        is_same = draws == {"samples": result.about.samples, "seed": _seed(result)}
        if SCENARIO not in result.about.files or (is_same and SCENARIO in result_files(result.folder)):
            return result
    after = _stated(source, keys)
    if change is not None and "change" in after.values:
        raise InputError("{name} has a change already. Put all the polygons in one file.", name=after.name)
    after = after.changed({"change": change})
    if draws != {"samples": TYPICAL_SAMPLING["samples"], "seed": 0} or after.uncertainty.keys() & draws.keys():
        after.uncertainty = after.uncertainty | draws
    return after


def _seed(result: Result) -> int:
    return int(result.about.seed or result.about.scenario.get("uncertainty", {}).get("seed", 0))


def _mapped(
    sides: dict[str, Side], folder: ResultFolder, features: Pathlike | Sequence[Pathlike], options: RunOptions,
    stack: ExitStack,
) -> tuple[list[Result], AtRisk | None]:  # fmt: skip
    """Screen the sides that are not results yet. Every input is opened and checked before anything is solved."""
    sites = {
        name: stack.enter_context(prepare(side, assumes="screening", sampled=True))
        for name, side in sides.items()
        if not isinstance(side, Result)
    }
    grids = [
        grid_of(side.path("probability")) if isinstance(side, Result) else sites[name].dem.grid
        for name, side in sides.items()
    ]
    _check_same_cells(grids[0].uncut, grids[1].uncut)
    at_risk = AtRisk(features, grids[1]) if features else None
    folder.spare_inputs(Path(name) for site in sites.values() for name in site.checksums())
    folder.begin(disk_bytes=sum(map(screening_disk_bytes, sites.values())))
    for number, (name, site) in enumerate(sites.items(), 1):
        with options.stages.part(0.9 * number / len(sites)):
            screen_site(site, folder, replace(options, with_water=bool(site.state)), Path("sides", name))
    results = [
        side if isinstance(side, Result) else open_result(folder.draft / "sides" / name) for name, side in sides.items()
    ]
    return results, at_risk


def _check_same_cells(first: Grid, second: Grid) -> None:
    size = abs(first.transform[1]) + abs(first.transform[2])
    if first.whole != second.whole or not np.allclose(first.transform, second.transform, rtol=0, atol=1e-3 * size):
        raise InputError("The two sides lie on different grids. Screen both on DEMs with the same cells.")


def _map_change(folder: Path, before: Result, after: Result, at_risk: AtRisk | None, options: RunOptions) -> Record:
    grid = grid_of(after.path("probability"))
    was, now = (read_map(side, "probability", grid) for side in (before, after))
    now = np.where(
        untouched(before, after, grid) & np.isfinite(was + now), was, now
    )  # the two response tables may differ a little
    change = now - was
    with MapFiles(folder, grid) as files:
        files.open(CHANGE, [Band("Change in the probability of failure: after less before", "1")])
        files.put(CHANGE, grid.whole, change)
        files.finish({CHANGE: steps(_LOOKS)})

    def summed_m2(values: Array) -> float:
        return round(float(np.where(np.isfinite(change), values, 0).sum(1) @ row_areas_m2(grid)), 1)

    rows: list[dict[str, Any]] = [
        {"name": name, "expected_m2": summed_m2(chance)} | (at_risk.totals(side, options.stages) if at_risk else {})
        for name, side, chance in (("Before", before, was), ("After", after, now))
    ]
    found = differences(before, after)
    notes: list[str] = [Message("{input}: from {before} to {after}.", **row) for row in found[:_MOST_SAID]]
    if len(found) > _MOST_SAID:
        notes.append(Message("differences.csv lists all {count} inputs that differ.", count=len(found)))
    notes += [
        *(["No input differs between the two sides."] if not found else []),
        *(
            Message("{name}: {area:,.2f} ha are expected to fail.", name=row["name"], area=row["expected_m2"] / 1e4)
            + at_risk_text(row)
            for row in rows
        ),
        Message(
            "The probability is over a point higher on {higher:,.2f} ha, and over a point lower on {lower:,.2f} ha.",
            higher=summed_m2(change > _NOTICED) / 1e4,
            lower=summed_m2(change < -_NOTICED) / 1e4,
        ),
    ]
    if changed_m2 := summed_m2(was * (change != 0)):
        text = "Where it changes at all, the expected failing area becomes {ratio:.2f} times what it was."
        notes.append(Message(text, ratio=summed_m2(now * (change != 0)) / changed_m2))
    warnings = list(dict.fromkeys([*before.warnings, *after.warnings, *(at_risk.warnings if at_risk else ())]))
    if lopsided := int((np.isnan(was) != np.isnan(now)).sum()):
        warnings.append(Message("{count:,} cells have a result on one side only, and are left out.", count=lopsided))
    if (before.about.samples, _seed(before)) != (after.about.samples, _seed(after)):
        warnings.append("The two sides have different draws, so small changes may be only those of the sampling.")
    return Record(
        notes=[*notes, *(at_risk.notes if at_risk else ()), RANKS_ONLY],
        warnings=warnings,
        sides=rows,
        differences=found,
        layers=[layer(CHANGE, "Change in the probability of failure")],
    )
