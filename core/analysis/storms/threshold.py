"""Maps of critical rainfall, and the warning thresholds that follow from them."""

import os
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...column.batch import Halt
from ...errors import InputError, listing
from ...files.grid import Window
from ...files.in_memory import takes_tables
from ...files.vector.features import Features, load_areas
from ...message import Message
from ...progress import Progress, Stages
from ...rain.gauges import read_rain
from ...rain.series import HOUR_S, Rain, span_text
from ...result.folder import result_folder
from ...result.map_files import grid_of
from ...result.priority import LIKELY
from ...result.record import Record
from ...result.result import Result, ResultLike, is_result, open_result, result_of, write_record
from ...result.stored_rain import rain_entry, stored_rain
from ...scenario.scenario import CheckedScenario, Scenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...solver.executors import Executor
from ...solver.options import RunOptions
from ...solver.plan import ColumnPlan, TileSolver, plan_unshared
from ...solver.reduction import reduce_cells
from ...solver.shared.pilot import pilot_vertices
from ...solver.tiles import TiledSite, cut_into_tiles
from ..chance.probability import probability_disk_bytes
from .critical import critical_rain, fails_in_ordinary_weather
from .critical_maps import CriticalTile, map_critical
from .overflow_rain import OverflowRain
from .rain_ladder import Ladder, climb, ladder_tiles
from .shared_critical import SharedCritical, share_critical
from .start import start_of
from .threshold_curves import CURVE_FILES, write_curves

_LONGEST_H, _MOST_DURATIONS = 2000, 24


@takes_tables()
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
    """Map the depth of uniform rain that brings each cell to failure, and derive rainfall thresholds from it.

    A threshold is the intensity at which a share of an area fails, for each duration, with a power law I = alpha
    D^-beta fitted to it. On assumed ground, the share is that which is expected to fail by the probability.

    The ground starts as wet as before the big storms of a long record. Without one, assumed ground starts wet, and the
    curves also have "ordinary_start_mm".

    Parameters
    ----------
    source : path, Scenario or Result
        A scenario, a DEM or a screening. Given an earlier result of this function, its maps are kept and only the
        curves are new.
    out : path
        The folder of the result.
    durations_h : list of float, optional
        The durations of the rain in hours, by default 1, 6 and 24.
    share_percent : float, default 1
        The percentage of the ground that fails at the threshold.
    areas : path or GeoDataFrame, optional
        Polygons, each of which gets a threshold. By default the site has one.
    name_field : str, optional
        The field that names the areas.
    storm : path, Series or Rain, optional
        A storm to draw over the curves, by default the scenario's own rain.
    exact : bool, default False
        Search every cell, where the default shares columns.
    engine, workers, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    Result
        Its map "critical_rain" is in mm, with a band for each duration. The record's "curves" are the thresholds.

    Examples
    --------
    >>> result = rainslope.threshold("scenario.toml", "thresholds", durations_h=[24])
    >>> result.has("critical_rain"), [curve["name"] for curve in result.about.curves]
    (True, ['All'])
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
        polygons = None if areas is None else load_areas(areas, name_field, grid_of(earlier.path("critical_rain")))
        with result_folder(out) as folder:
            folder.begin()
            for name in set(earlier.about.files) - set(CURVE_FILES):
                shutil.copyfile(earlier.folder / name, folder.draft / name)
            _finish(folder.draft, earlier.about, polygons, name_field, share_percent, drawn)
        return open_result(folder.path)

    durations = _checked((1, 6, 24) if durations_h is None else durations_h)
    checked = stated_scenario(source, keys).changed({}, without=["save_state"])
    options = RunOptions(exact, engine, workers, many_passes=True, stages=Stages(progress))
    with result_folder(out) as folder, prepare(checked.without_rain(), sampled=True) as ground:
        folder.spare_source(source)
        polygons = None if areas is None else load_areas(areas, name_field, ground.dem.grid)
        starts, own_rain, start_note = _starts(ground, checked)
        site = starts[0]
        # From a saved state no columns are shared, and a probability for each rung would take hours.
        ladder = Ladder(durations, len(starts)) if site.ground.is_typical and not site.state else None
        rows = 3 * len(durations) + 3 + len(site.reader.keys) + (len(ladder.storms) * len(starts) if ladder else 0)
        disk_bytes = 4 * site.dem.grid.cells * rows + (probability_disk_bytes(site) if ladder else 0)
        options = replace(options, many_passes=False, reuses_tiles=True) if ladder else options
        with options.stages.part(0.25 if ladder else 1):
            tiles = cut_into_tiles(site, folder, options, disk_bytes)
        with options.executor(tiles.files.folder) as executor:
            record = (
                _by_probability(ladder, starts, tiles, executor, folder.draft)
                if ladder
                else _by_fs(tiles, executor, durations, folder.draft)
            )
        record.notes = [*record.notes, start_note]
        if own_rain:
            record.rain = rain_entry(own_rain)
        _finish(folder.draft, record, polygons, name_field, share_percent, drawn)
    return open_result(folder.path)


def _starts(ground: Site, checked: CheckedScenario) -> tuple[list[Site], Rain | None, str]:
    """Return the site at each start, the scenario's own storm, and a sentence on the start.

    The first start follows the rain that wets the ground. If that rain is only assumed, a second is in ordinary
    weather.
    """
    record = None if checked.values.keys() & {"event", "start", "state"} else ground.rain.records.long_record(checked)
    own = None
    if checked.has_rain:  # of a long record only one spell is drawn
        own = replace(ground, scenario=ground.scenario.as_screening()) if record else ground
        own = own.with_rain_of(checked)
    rain = own.rain.schedule.rain if own else None
    warm_up = own.rain.schedule.storm.warm_up if own else None
    if own and warm_up and not record:
        text = "The ground starts as it was before the scenario's storm: after {total:.0f} mm in {span}."
        span = span_text(HOUR_S * warm_up.rain.duration_h)
        return [own], rain, Message(text, total=warm_up.rain.total_mm, span=span)
    start = start_of(ground, record, checked.values.get("warm_up_days"))
    dry = checked.without_rain()
    wet = ground.with_rain_of(dry, start.before) if checked.get("warm_up_days") != 0 else ground
    if own:  # its files are inputs all the same
        wet = replace(wet, rain=replace(wet.rain, files=own.rain.files))
    if not (start.before and wet.rain.schedule.storm.warm_up):
        return [wet], rain, "The ground starts as the scenario states."
    return [wet, *[ground] * (start.is_assumed and ground.ground.is_typical)], rain, start.before.notes[0]


def _by_fs(tiles: TiledSite, executor: Executor, durations_h: list[float], folder: Path) -> Record:
    if tiles.site.rain.schedule.storm.warm_up:  # the only rain of the scenario's that the cells go through
        tiles = tiles.under_rain()
    plan, shared = _plan(tiles, executor, durations_h)
    search = partial(_search_tile, durations_h, shared, _overflow(plan, durations_h))
    searched = 0

    def found() -> Iterator[CriticalTile]:
        nonlocal searched
        for window in plan.solved_tiles(search, "Searching for the critical rain"):
            values = np.fromfile(tiles.files.file("maps", window), np.float32)
            rows, searched = values[:-1].reshape(len(durations_h) + 1, -1), searched + int(values[-1])
            yield window, rows[:-1], rows[-1] > 0

    record = map_critical(plan, found(), folder, durations_h, by_probability=False)
    return record | Record(sharing=plan.sharing | {"depths_searched": searched})


def _by_probability(ladder: Ladder, starts: list[Site], tiles: TiledSite, executor: Executor, folder: Path) -> Record:
    climb(ladder, starts, tiles, executor, folder)
    found = (
        (window, ladder.depths_mm(bands, LIKELY).reshape(len(ladder.durations_h), -1), bands[0].ravel() >= LIKELY)
        for window, bands in zip(tiles.windows, ladder_tiles(folder, tiles.windows), strict=True)
    )
    record = map_critical(plan_unshared(tiles, executor), found, folder, list(ladder.durations_h), by_probability=True)
    note = Message(
        "The soil is assumed, so a threshold is the rain at which the chosen share of the ground is expected to fail, "
        "by the probability. The map has the rain at which a cell's probability reaches {likely:.0%}.",
        likely=LIKELY,
    )
    return record | Record(notes=[*record.notes, note], starts=ladder.starts)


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
    """Search one tile, and write its file.

    That holds the depths by (duration, cell), a row that is 1 where the cell fails in ordinary weather too, and the
    number of depths that needed a search of their own.
    """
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


def _finish(
    folder: Path,
    record: Record,
    polygons: Features | None,
    name_field: str | None,
    share: float,
    storm: Rain | None,
) -> None:
    storm = storm or (stored_rain(record.rain) if record.rain else None)
    ladder = Ladder(record.durations_h, record.starts) if record.starts else None
    curves = write_curves(folder, list(record.durations_h), ladder, polygons, name_field, share, storm)
    warnings = [*record.map_warnings, *(polygons.warnings if polygons else ()), *curves.warnings]
    write_record(folder, "threshold", record | curves | Record(warnings=warnings))
