"""Maps of critical rainfall, and the warning thresholds that follow from them."""

import math
import os
import shutil
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...column.batch import Halt
from ...column.schedule import DRY_STOPS_H
from ...errors import InputError, listing
from ...files.backend import Band
from ...files.features import Features, load_features
from ...files.grid import Grid, Window
from ...files.paths import Source
from ...message import Message
from ...progress import Progress, Stages
from ...rain.gauges import read_rain
from ...rain.series import Rain, span_text
from ...result.classes import CLASSES, TOO_STEEP
from ...result.folder import result_folder
from ...result.map_files import STATUS_BAND, MapFiles, class_tags, grid_of
from ...result.record import Record, layer
from ...result.result import Result, ResultLike, is_result, open_result, result_of, write_record
from ...result.stored_rain import rain_entry, stored_rain
from ...result.styles import STATUS, dark_to_light, paletted, steps
from ...scenario.scenario import Scenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...solver.executors import Executor
from ...solver.options import RunOptions
from ...solver.pilot import pilot_vertices
from ...solver.plan import ColumnPlan, TileSolver, TileTask, plan_unshared
from ...solver.reduction import reduce_cells
from ...solver.tiles import TiledSite, cut_into_tiles
from .critical import Outcome, critical_rain, fails_in_ordinary_weather, outcome_of
from .overflow_rain import OverflowRain
from .shared_critical import SharedCritical, share_critical
from .threshold_curves import CURVE_FILES, write_curves

_LONGEST_H, _MOST_DURATIONS = 2000, 24
_STEPS_MM = (25, 50, 75, 100, 150, 200, 300, 500)
_OUTCOMES = (
    (Outcome.NEVER, "#dcebf2", "Stands the greatest rain ever measured"),
    (Outcome.IN_RAIN, "#f59440", "Fails in enough rain"),
    (Outcome.DRY, "#35104f", "Fails in ordinary weather (doubt the inputs)"),
    (Outcome.TOO_STEEP, CLASSES[TOO_STEEP - 1].colour, CLASSES[TOO_STEEP - 1].label),
)


def threshold(
    source: ScenarioLike | ResultLike,
    out: str | os.PathLike[str],
    *,
    durations_h: Sequence[float] | None = None,
    share_percent: float = 1,
    areas: str | os.PathLike[str] | None = None,
    name_field: str | None = None,
    storm: Rain | str | os.PathLike[str] | None = None,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Map the depth of uniform rain that brings each cell to failure, for each duration (by default 1, 6 and 24 h).

    It also gives the intensity at which `share_percent` of the ground fails: of all of it, or of each polygon in
    `areas`. `storm` is drawn over those curves, by default the scenario's own rain. If `source` is an earlier result
    of this function, its maps are kept and only the curves are new. `exact` searches every cell where the default
    shares columns. `source` may also be a DEM or a screening, with `keys` as for `screen`.
    """
    if not 0 < share_percent <= 100:
        raise InputError(
            "share_percent is {share_percent:g}; it must be above 0, and at most 100.", share_percent=share_percent
        )
    drawn = storm if storm is None or isinstance(storm, Rain) else read_rain(storm)
    source = source.folder if isinstance(source, Result) else source
    if not isinstance(source, Scenario) and is_result(Path(source)) and open_result(source).kind != "run":
        earlier = result_of(source, "threshold")
        if keys:
            raise InputError(
                "{folder} keeps its maps. For other {names}, give the scenario.",
                folder=earlier.folder,
                names=listing(keys),
            )
        if durations_h is not None and _checked(durations_h) != earlier.about.durations_h:
            raise InputError(
                "{folder} has the durations {durations_h}. For others, give the scenario.",
                folder=earlier.folder,
                durations_h=listing(earlier.about.durations_h),
            )
        polygons = _polygons(areas, name_field, grid_of(earlier.path("critical_rain")))
        with result_folder(out) as folder:
            folder.begin()
            for name in set(earlier.about.files) - set(CURVE_FILES):
                shutil.copyfile(earlier.folder / name, folder.draft / name)
            _finish(folder.draft, earlier.about, polygons, name_field, share_percent, drawn)
        return open_result(folder.path)

    durations = _checked((1, 6, 24) if durations_h is None else durations_h)
    checked = stated_scenario(source, keys).changed({}, without=["save_state"])
    has_rain = checked.has_rain
    options = RunOptions(exact, engine, workers, many_passes=True, stages=Stages(progress))
    with result_folder(out) as folder, prepare(checked if has_rain else checked.without_rain()) as site:
        polygons = _polygons(areas, name_field, site.dem.grid)
        disk_bytes = 4 * site.dem.grid.cells * (3 * len(durations) + 3 + len(site.reader.keys))
        tiles = cut_into_tiles(site, folder, options, disk_bytes)
        if site.rain.schedule.storm.warm_up:  # the only rain of the scenario's that the cells go through
            tiles = tiles.under_rain()
        with options.executor(tiles.files.folder) as executor:
            plan, shared = _plan(tiles, executor, durations)
            record = _map(
                plan, partial(_search_tile, durations, shared, _overflow(plan, durations)), folder.draft, durations
            )
        if has_rain:
            record.rain = rain_entry(site.rain.schedule.rain)
        _finish(folder.draft, record, polygons, name_field, share_percent, drawn)
    return open_result(folder.path)


def _checked(durations_h: Sequence[float]) -> list[float]:
    if not 1 <= len(set(durations_h)) == len(durations_h) <= _MOST_DURATIONS:
        raise InputError(
            "durations_h must hold 1 to {most_durations} different durations.", most_durations=_MOST_DURATIONS
        )
    if wild := [hours for hours in durations_h if not 1 / 60 - 1e-4 <= hours <= _LONGEST_H]:
        raise InputError(
            "durations_h has {wild:g}; each must be from a minute to {longest_h:,} h.",
            wild=wild[0],
            longest_h=_LONGEST_H,
        )
    return [float(hours) for hours in durations_h]


def _polygons(areas: str | os.PathLike[str] | None, name_field: str | None, grid: Grid) -> Features | None:
    if areas is None:
        return None
    features = load_features(Source.parse(areas), grid.crs)
    features.field(name_field)
    if not features.shapes or not all(shape.area for shape in features.shapes):
        raise InputError("{features} must hold polygons, and only those.", features=features.name)
    features.require_overlap(grid)
    return features


def _plan(tiles: TiledSite, executor: Executor, durations_h: list[float]) -> tuple[ColumnPlan, SharedCritical | None]:
    plan = plan_unshared(tiles, executor)
    if tiles.options.exact or tiles.site.state:
        return plan, None
    with tiles.options.stages.stage("sharing", "Searching shared columns", 0.6) as report:
        shared, sharing = share_critical(plan.solver.model, tiles, plan.executor, durations_h, report)
    return replace(plan, sharing=sharing), shared


def _overflow(plan: ColumnPlan, durations_h: list[float]) -> OverflowRain | None:
    tiles = plan.tiles
    if not (tiles.files.has_flow and tiles.solvable):
        return None
    with tiles.options.stages.stage("overflow", "Following the overflow") as report:
        unsolved = OverflowRain(durations_h, pilot_vertices(tiles) or reduce_cells(tiles.site.ground, tiles.sample))
        solved: list[OverflowRain] = list(plan.executor.run([partial(unsolved.solved, plan.solver.model)], [1], report))
    return solved[0]


def _search_tile(
    durations_h: list[float], shared: SharedCritical | None, overflow: OverflowRain | None, solver: TileSolver,
    window: Window, halt: Halt,
) -> None:  # fmt: skip
    """Writes the depths by (duration, cell); a row that is 1 where the cell fails in ordinary weather too; and then
    how many depths were searched for the cell itself."""
    tile = solver.files.inputs(window)
    chosen, cells = tile.solvable(solver.model.ground)
    depths = np.tile(np.where(tile.usable, np.inf, np.nan), (len(durations_h), 1))
    if shared:
        depths[:, chosen], searched = shared.critical_rain(solver.model, cells, halt)
    else:
        depths[:, chosen], searched = (
            critical_rain(solver.model, cells, durations_h, halt),
            len(durations_h) * len(cells),
        )
    if overflow and len(chosen):
        hillside = solver.files.hillside(solver.model.ground, window, chosen)
        depths[:, chosen] = overflow.lowered(solver.model, hillside, depths[:, chosen], halt)
    at_once, ordinary = (depths[:, chosen] == 0).any(0), np.zeros(len(tile.usable))
    ordinary[chosen[at_once]] = fails_in_ordinary_weather(solver.model, cells.take(at_once), halt)
    np.append([*depths, ordinary], searched).astype(np.float32).tofile(solver.files.file("maps", window))


def _map(plan: ColumnPlan, search: TileTask, folder: Path, durations_h: list[float]) -> Record:
    tiles, unsolved, searched = plan.tiles, 0, 0
    names = [span_text(3600 * hours) for hours in durations_h]
    bands = [(name, (("duration_h", f"{hours:.10g}"),)) for name, hours in zip(names, durations_h, strict=True)]
    with MapFiles(folder, tiles.site.dem.grid, tiles.options.threads) as files:
        files.open("critical_rain", [Band(f"Critical rain in {name}", "mm", tags) for name, tags in bands])
        outcome_bands = [Band(f"Outcome in {name}", "", tags + class_tags(_OUTCOMES)) for name, tags in bands]
        files.open("critical_outcome", outcome_bands, byte_nodata=0)
        files.open("status", [STATUS_BAND], byte_nodata=255)
        for window in plan.solved_tiles(search, "Searching for the critical rain"):
            found = np.fromfile(tiles.files.file("maps", window), np.float32)
            rows, searched = found[:-1].reshape(len(names) + 1, -1), searched + int(found[-1])
            tile, depths = tiles.files.inputs(window), rows[:-1]
            outcomes = outcome_of(depths, rows[-1] > 0, tile.too_steep)
            for band, (depth, outcome) in enumerate(zip(depths, outcomes, strict=True), 1):
                files.put("critical_rain", window, np.where(np.isinf(depth), np.nan, depth), band)
                files.put("critical_outcome", window, outcome, band)
            has_result = (outcomes != Outcome.NO_RESULT).all(0)
            files.write("status", window, tile.status_with(has_result))
            unsolved += int((tile.usable & ~has_result).sum())
        files.finish({"critical_rain": _style(), "critical_outcome": paletted(_OUTCOMES), "status": paletted(STATUS)})
    layers = [
        layer("critical_rain", Message("Critical rain in {name}", name=name), band)
        for band, name in enumerate(names, 1)
    ]
    layers += [
        layer("critical_outcome", Message("Outcome in {name}", name=name), band) for band, name in enumerate(names, 1)
    ]
    record = plan.record(unsolved)
    return record | Record(
        map_warnings=record.warnings,
        sharing=plan.sharing | {"depths_searched": searched},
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


def _finish(
    folder: Path,
    record: Record,
    polygons: Features | None,
    name_field: str | None,
    share: float,
    storm: Rain | None,
) -> None:
    storm = storm or (stored_rain(record.rain) if record.rain else None)
    curves = write_curves(folder, list(record.durations_h), polygons, name_field, share, storm)
    write_record(folder, "threshold", record | curves | Record(warnings=[*record.map_warnings, *curves.warnings]))
