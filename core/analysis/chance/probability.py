"""Maps of the probability of failure."""

import math
import os
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...column.batch import Halt
from ...column.schedule import Schedule
from ...errors import InputError
from ...files.grid import Window
from ...files.in_memory import takes_tables
from ...message import Message
from ...progress import Progress, Stages
from ...result.folder import result_folder
from ...result.map_files import MapFiles
from ...result.priority import WET_CASE
from ...result.record import CellCounts, Record, layer
from ...result.result import SERIES, Result, open_result, write_record
from ...result.stored_rain import rain_entry
from ...scenario.ground import DENSITY_KEYS, Cells
from ...scenario.scenario import ScenarioLike
from ...scenario.stated import stated_scenario
from ...scenario.uncertainty import UNCERTAIN_KEYS, checked_option
from ...site.cells import passes_water
from ...site.prepare import prepare
from ...site.site import Site
from ...solver.exact import ColumnModel
from ...solver.executors import Executor
from ...solver.options import RunOptions
from ...solver.plan import ColumnPlan, TileSolver, plan_unshared
from ...solver.run import run_record, write_states
from ...solver.run_maps import map_storm
from ...solver.tiles import TiledSite, cut_into_tiles
from .cells import read_summary, sample_tile
from .maps import ProbabilityMaps
from .sampling import Sampling
from .site_spreads import spreads_of
from .spreads import SampledGround, draw_scores
from .table import ResponseTable, response_table

_DEFAULTS = {"samples": 256, "seed": 0, "correlation": 0.0, "model_error": 0.0, "stood_before_rain": False}
_BESIDE_A_RUN = (
    "expected_failing_m2", "probability_times_h", "expected_by_time_m2", "storm_effect", "discarded_share",
    "sampling_error", "importance", "samples",
)  # fmt: skip
_MUCH_DISCARDED = 0.25
_MOST_BANDS, _WATCHED_H = 25, 12  # the series has at most so many bands, and goes on for so long after an open storm


@takes_tables()
def probability(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    *,
    samples: int | None = None,
    seed: int | None = None,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Map the probability that FS falls below 1, before or in the storm, given the spreads of the inputs.

    The inputs are sampled from a scrambled Sobol sequence (quasi-Monte Carlo). Assumed ground for which no spread is
    stated gets the typical ones.

    Parameters
    ----------
    scenario : path or Scenario
        A scenario, a DEM or a screening's folder.
    out : path
        The folder of the result.
    samples, seed : int, optional
        The number of samples, which is a power of two, and their seed. They win over those of [uncertainty].
    exact, engine, workers, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    Result
        Its maps include "probability", "probability_error" and "main_input". Its record has "sampling_error",
        "expected_failing_m2" and "importance", which is each input's share of the variance of FS where failure is
        uncertain.

    Examples
    --------
    >>> result = rainslope.probability("scenario.toml", "chance", samples=64)
    >>> result.read("probability").shape
    (60, 60)
    >>> sorted(result.about.importance)
    ['cohesion_kpa', 'friction_deg']
    """
    checked = stated_scenario(scenario, keys).changed({"save_state": False})
    for key, value in (("samples", samples), ("seed", seed)):
        if value is not None:
            checked.uncertainty = checked.uncertainty | {key: checked_option(key, value, "The probability")}
    options = RunOptions(exact, engine, workers, with_water=checked.saves_or_loads_water, stages=Stages(progress))
    with result_folder(out) as folder, prepare(checked, sampled=True) as site:
        folder.spare_source(scenario)
        sampling = sampling_of(site, engine)
        tiles = cut_into_tiles(site, folder, options, probability_disk_bytes(site)).under_rain()
        with options.executor(tiles.files.folder) as executor:
            record = map_probability(tiles, executor, sampling, folder.draft)
        write_record(folder.draft, "probability", record | Record(rain=rain_entry(site.rain.schedule.rain)))
    return open_result(folder.path)


def probability_disk_bytes(site: Site) -> int:
    cells, samples = site.dem.grid.cells, (_DEFAULTS | site.scenario.uncertainty)["samples"]
    return int(4 * cells * (2 * _MOST_BANDS + 32 + len(site.reader.keys)) + 400 * samples * min(cells, 10_000))


def sampling_of(site: Site, engine: str, through_time: bool = True) -> Sampling:
    ground, name = site.ground, site.scenario.name
    section: dict[str, Any] = _DEFAULTS | site.scenario.uncertainty
    if not (spreads := spreads_of(site)):
        raise InputError(
            "{name} gives no spread. Add a section [uncertainty], with cohesion_kpa = {{ sd = 1.5 }} or the like, or "
            "give ranges in the soil table.",
            name=name,
        )
    stated = {*site.reader.keys, *(key for horizon in ground.horizons for zone in horizon.zones for key in zone)}
    if "void_ratio" in spreads and not stated & set(DENSITY_KEYS):
        raise InputError("{name} has a spread of void_ratio, but no soil is given by its void ratio.", name=name)
    sampled = SampledGround(ground.zones, ground.shallowest_slip_m, ground.families, ground.assumed, spreads=spreads)
    return Sampling(
        replace(ColumnModel.of(site, engine), ground=sampled),
        sampled,
        draw_scores(list(spreads), section["samples"], section["seed"], section["correlation"]),
        _bands(site.rain.schedule) if through_time else np.array([site.rain.schedule.storm_end]),
        section["model_error"],
        section["stood_before_rain"],
        floods=passes_water(site.scenario, ground),
    )


def _bands(schedule: Schedule) -> Ints:
    """Return the stops at which the probability is mapped: an evenly spaced subset of those at which FS is."""
    stops = schedule.mapped
    if schedule.is_open:
        stops = stops[: 1 + np.searchsorted(schedule.map_times_h, schedule.rain.duration_h + _WATCHED_H)]
    return np.union1d(stops[:: math.ceil((len(stops) - 1) / (_MOST_BANDS - 1))], stops[-1:])


def map_fs_and_probability(
    tiles: TiledSite, executor: Executor, sampling: Sampling | None, folder: Path, map_depth: bool = False
) -> Record:
    """Write a run's maps into `folder`, and with a `sampling` the probability's too. Return their record."""
    stages = tiles.options.stages
    with stages.part(0.6 if sampling else 1):
        maps = map_storm(tiles, executor, folder, map_depth)
        write_states(maps)
        run = run_record(maps)
    if sampling is None:
        return run
    with stages.part(1):
        chance = map_probability(tiles, executor, sampling, folder, with_status=False)
    return (
        run
        | chance.only(*_BESIDE_A_RUN)
        | Record(
            probability_sharing=chance.sharing,
            cells=run.cells | CellCounts(unsolved=max(run.cells.unsolved, chance.cells.unsolved)),
            warnings=list(dict.fromkeys([*run.warnings, *chance.warnings])),
            notes=[*run.notes, *[WET_CASE] * _may_leak_more(sampling)],
            layers=[layer("probability", "Probability of failure"), layer(SERIES, "Probability through the storm")],
        )
    )


def _may_leak_more(sampling: Sampling) -> bool:
    is_sealed = not any(zone["bedrock_ks_m_s"] for zone in sampling.ground.zones.values())
    return is_sealed and "bedrock_ks_m_s" in sampling.ground.spreads


def sampled_tiles(
    tiles: TiledSite, executor: Executor, sampling: Sampling
) -> tuple[ColumnPlan, Sampling, Iterator[Window]]:
    """Return the plan, the sampling as it is used, and an iterator of the tiles that `read_summary` can read."""
    plan, table = plan_unshared(tiles, executor), None
    is_one_of_many = len(sampling.bands) == 1 and sampling.draw_count > 1 and not tiles.options.exact
    sampling = replace(sampling, has_rock=tiles.has_rock, kept_starts=tiles.files.folder if is_one_of_many else None)
    if tiles.site.state and not tiles.options.exact:
        sampling = sampling.coarsened()
    if not tiles.site.state and (sampling.floods or not tiles.options.exact):
        with tiles.options.stages.stage("table", "Solving the response table", 0.6) as report:
            table, sharing = response_table(sampling, tiles, executor, report)
        if tiles.options.exact:  # as in a run, the overflow is the same either way
            table = table and replace(table, sampling=sampling, only_for_overflow=True)
        else:
            plan = replace(plan, sharing=sharing)
    return plan, sampling, plan.solved_tiles(partial(_sample_tile, sampling, table), "Sampling")


def probability_rows(tiles: TiledSite, executor: Executor) -> Iterator[tuple[Window, Floats, Floats]]:
    """Yield each tile's window, and its probability in the storm and in ordinary weather, without writing maps.

    Cells without a result have NaN.
    """
    sampling = sampling_of(tiles.site, tiles.options.engine, through_time=False)
    for window in sampled_tiles(tiles, executor, sampling)[2]:
        tile = tiles.files.inputs(window)
        chosen, _ = tile.solvable(sampling.ground)
        in_storm, ordinary = np.tile(np.where(tile.usable, np.float32(0), np.float32(np.nan)), (2, 1))
        if len(chosen):
            found = read_summary(tiles.files, window)
            in_storm[chosen] = found.probability
            ordinary[chosen] = 0 if sampling.stood_before_rain else found.in_ordinary_weather
        yield window, in_storm.reshape(window.shape), ordinary.reshape(window.shape)
    tiles.files.clear()


def map_probability(
    tiles: TiledSite, executor: Executor, sampling: Sampling, folder: Path, with_status: bool = True
) -> Record:
    """Write the maps into `folder`, and return the entries for run.json."""
    plan, sampling, windows = sampled_tiles(tiles, executor, sampling)
    with MapFiles(folder, tiles.site.dem.grid, tiles.options.threads) as files:
        maps = ProbabilityMaps(tiles, sampling, files, with_status)
        for window in windows:
            maps.add(window)
        maps.finish(folder)
    options: dict[str, Any] = {key: tiles.site.scenario.uncertainty.get(key, value) for key, value in _DEFAULTS.items()}
    record = plan.record(maps.unsolved) | maps.record() | Record(**options)
    warnings = [*record.warnings, *_advice(sampling, tiles.sample, options)]
    if record.discarded_share > _MUCH_DISCARDED:
        warnings.append(
            Message(
                "{discarded_share:.0%} of the samples could not stand in ordinary weather, and do not count. The "
                "ground must be stronger, thinner or drier than these values, so doubt the probabilities.",
                discarded_share=record.discarded_share,
            )
        )
    return record | Record(warnings=warnings, water_reused=sampling.draw_count == 1, sharing=plan.sharing)


def _sample_tile(
    sampling: Sampling, table: ResponseTable | None, solver: TileSolver, window: Window, halt: Halt
) -> None:
    sample_tile(sampling, table, solver.files, window, halt)


def _advice(sampling: Sampling, cells: Cells, options: dict[str, Any]) -> list[str]:
    ground, warnings = sampling.ground, list[str]()
    by_key = sampling.scores[:, 0].T if sampling.draw_count > 1 else sampling.scores[0].T
    for (key, spread), scores in zip(ground.spreads.items(), by_key, strict=True) if len(cells) else ():
        mean = ground.top.curves(cells)[key] if key == "ks_m_s" else ground.top.value(cells, key)
        drawn = [draw(mean, cells.zone, scores[:256, None]) for draw in (spread.unlimited, spread.draw)]
        if (limited := np.mean(abs(drawn[0] - drawn[1]) > 0)) > 0.05:
            warnings.append(
                Message(
                    "{limited:.0%} of the samples of {key} leave its physical range, and are set to its end. A "
                    "lognormal spread stays above zero.",
                    limited=limited,
                    key=key,
                )
            )
    if options["correlation"] and not ground.spreads.keys() >= set(UNCERTAIN_KEYS[:2]):
        warnings.append("correlation is not used, because cohesion and friction do not both have a spread.")
    return warnings
