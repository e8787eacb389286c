"""Fitting parameters to an inventory, and scoring the fit on ground that it has not seen."""

import math
import os
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...column.batch import Halt
from ...errors import InputError
from ...files.disk import scratch_folder
from ...files.saving import writing
from ...files.text import json_text
from ...message import Message
from ...progress import Progress, Stages
from ...result.folder import result_folder
from ...scenario.assumptions import stating
from ...scenario.scenario import ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...solver.exact import ColumnModel
from ...solver.options import RunOptions
from ...solver.response import FREE_KEYS
from ...solver.shared.pilot import piloted
from ...solver.tiles import cut_into_tiles
from ..inventory import Inventory
from .cells import FOLDS, CalibrationCells, TrialSolver, gather
from .parameters import Bounds, Choice, Parameter, new_scenario_path, parameters_of, parsed_bounds, save_scenario

_DRY_PENALTY = 2  # in the loss, times the share of the ground that fails before the rain
_LEAST_HITS = 0.5  # the share of the landslides that a fit must draw as failing, if any fit can
_TOO_SAFE = 5  # the least loss of a fit that misses that share; it exceeds the loss of any fit that reaches it
_GENERATIONS = 40
# The steps across the range of a hydraulic parameter, by how many of them are fitted. For more than two there are 8.
_HYDRAULIC_STEPS = {1: 40, 2: 16}


@dataclass(frozen=True)
class Calibration:
    """The parameters that `calibrate` fitted to an inventory, and their scores on held-out ground.

    Attributes
    ----------
    scenario : str
        The path of the scenario that was written.
    values : dict
        Each parameter's value, fitted to the whole inventory, in the unit that its key names.
    held_out_auc : float
        The mean AUC over the folds of blocks, each scored by the fit that did not see it. This is the score to quote.
    auc_before, slope_auc : float
        The same mean for the scenario as it was given, and for slope alone.
    fitted_auc : float
        The AUC on the fitted data, which flatters the fit.
    held_out_hit_rate, held_out_false_alarm_rate : float
        The shares of the held-out landslides and stable places at which FS falls below 1.
    fails_before_rain : float
        The share of the mapped ground that has FS below 1 before the rain.
    fold_values : dict
        Each parameter's values, fitted without each fold in turn.
    fold_auc : list of float
        Each fold's held-out AUC.
    block_m : float
        The side of the held-out blocks, in metres.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> fit = rainslope.calibrate("scenario.toml", "calibration.toml", "landslides.gpkg", "cohesion_kpa=0:8")
    >>> 0 <= fit.values["cohesion_kpa"] <= 8, fit.held_out_auc > 0.5
    (True, True)
    """

    scenario: str
    values: dict[str, float]
    held_out_auc: float
    auc_before: float
    slope_auc: float
    fitted_auc: float
    held_out_hit_rate: float
    held_out_false_alarm_rate: float
    fails_before_rain: float
    fold_values: dict[str, list[float]]
    fold_auc: list[float]
    block_m: float
    notes: list[str]
    warnings: list[str]

    def to_json(self) -> str:
        return json_text(asdict(self))


def calibrate(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    inventory: str | os.PathLike[str],
    bounds: Bounds,
    *,
    landslide_field: str | None = None,
    mapped_area: str | os.PathLike[str] | None = None,
    block_m: float | None = None,
    seed: int = 0,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Calibration:
    """Fit parameters to an inventory of landslides, and write a scenario with them.

    Differential evolution seeks the values that best tell landslides from stable ground, by the AUC and by the hit rate
    less the false alarm rate at FS = 1. Ground that fails before the rain counts against them. The fit is scored by
    cross-validation, on spatial blocks in four folds.

    Parameters
    ----------
    scenario : path or Scenario
        A scenario, a DEM or a screening's folder.
    out : path
        The .toml file to write.
    inventory : path
        The landslides of the scenario's storm: points, polygons or a raster.
    bounds : dict or str
        The lowest and highest value of each key, or "zone/key"; or text such as "cohesion_kpa=1:12".
    landslide_field : str, optional
        The field that is 0 or false for stable places, or the landslides' codes, as in "class=2,3".
    mapped_area : path, optional
        The ground that was searched for landslides. Only that counts.
    block_m : float, optional
        The side of the held-out blocks, in metres. By default it is a fifth of the landslides' extent.
    seed : int, default 0
        The seed of the folds and of the search.
    engine, workers, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    Calibration
        The fitted values and their scores.

    Examples
    --------
    >>> fit = rainslope.calibrate("scenario.toml", "calibrated.toml", "landslides.gpkg", {"cohesion_kpa": (0, 8)})
    >>> list(fit.values)
    ['cohesion_kpa']
    """
    wanted = parsed_bounds(bounds)
    fitted_keys = {name.rpartition("/")[2].strip().partition(".")[0] for name in wanted}
    if "ks_m_s" in fitted_keys:  # the typical rain before a storm follows ks
        fitted_keys.add("antecedent_mm_day")
    stated = stating(stated_scenario(scenario, keys), fitted_keys)
    target = new_scenario_path(out, stated)
    if seed < 0:
        raise InputError("seed is {seed}; it must be 0 or more.", seed=seed)
    options = RunOptions(True, engine, workers, many_passes=True, stages=Stages(progress))
    with ExitStack() as stack:
        site = stack.enter_context(prepare(stated))
        checked = site.scenario
        parameters = parameters_of(wanted, site)
        known = Inventory(stack, inventory, site.dem.grid, landslide_field, mapped_area)
        folder = stack.enter_context(result_folder(stack.enter_context(scratch_folder()) / "work"))
        tiles = cut_into_tiles(
            site, folder, options, 8 * site.dem.grid.cells * (3 + len(site.reader.keys))
        ).under_rain()
        executor = stack.enter_context(options.executor(tiles.files.folder, in_process=True))
        tiles, _ = piloted(tiles, executor)  # every trial has the run-on of the scenario as it stands
        evidence = gather(tiles, known, block_m, seed)
        trial = TrialSolver(ColumnModel.of(site, engine), evidence.cells, checked.values.get("soil_depth_m"))
        with options.stages.stage("fitting", "Calibrating", 0.99) as report:
            list(executor.run([partial(_check_effects, trial, parameters)], [1], lambda _: report(0)))
            parts = [evidence.fold != fold for fold in (*evidence.folds, FOLDS)]  # the last holds nothing out
            tasks = [partial(_fit, trial, evidence, parameters, part, seed) for part in parts]
            choices = list(executor.run(tasks, [1] * len(tasks), report))
        found = _conclude(trial, evidence, choices, target, known.notes, tiles.warnings + known.warnings)
    with writing(target):
        heading = Message(
            "Calibrated. Held-out AUC {held_out_auc:.3f}; slope alone {slope_auc:.3f}.",
            held_out_auc=found.held_out_auc,
            slope_auc=found.slope_auc,
        )
        save_scenario(checked, choices[-1], target, heading)
    return found


def _check_effects(trial: TrialSolver, parameters: list[Parameter], halt: Halt) -> None:
    """Refuse a parameter that has no effect on FS. The search would give it any value, and the same in every fold."""
    middle = {each: each.at(0.5) for each in parameters}
    for each in parameters:
        try:
            low, high = (trial.fs(middle | {each: each.at(share)}, halt)[0] for share in (0, 1))
        except InputError:
            continue
        if np.allclose(low, high, rtol=1e-4):
            raise InputError(
                "{each} has no effect on FS in the mapped ground, so it cannot be calibrated.", each=each.name
            )


def _fit(
    trial: TrialSolver, evidence: CalibrationCells, parameters: list[Parameter], part: Bools, seed: int, halt: Halt
) -> Choice:
    """Fit the parameters to one `part` of the cells, by differential evolution.

    Hydraulic parameters move in discrete steps, so that solutions for the soil water can be used again.
    """
    from scipy.optimize import differential_evolution

    steps = _HYDRAULIC_STEPS.get(sum(each.key not in FREE_KEYS for each in parameters), 8)

    def choice(shares: Floats) -> Choice:
        pairs = zip(parameters, shares.tolist(), strict=True)
        return {
            each: each.at(share if each.key in FREE_KEYS else round(share * steps) / steps) for each, share in pairs
        }

    def loss(shares: Floats) -> float:
        halt.check()
        try:
            least, first = trial.fs(choice(shares), halt)
        except InputError:  # values that make no soil together
            return 100.0
        hits, alarms = evidence.rates(least, part)
        if hits < _LEAST_HITS:  # the mean FS at the landslides leads the search back
            return _TOO_SAFE + 10 * (_LEAST_HITS - hits) + float(np.average(least, weights=evidence.slides * part)) / 10
        return (
            _DRY_PENALTY * evidence.failing_share(first, part) - (2 * evidence.auc(least, part) - 1 + hits - alarms) / 2
        )

    def step(shares: Floats, convergence: float = 0) -> None:
        halt.share += 1 / _GENERATIONS

    size = max(8, math.ceil(24 / len(parameters)))
    options: dict[str, Any] = {
        "maxiter": _GENERATIONS,
        "popsize": size,
        "tol": 0,
        "atol": 2e-4,
        "polish": False,
        "callback": step,
    }
    return choice(differential_evolution(loss, [(0, 1)] * len(parameters), seed=seed, **options).x)


def _conclude(
    trial: TrialSolver,
    evidence: CalibrationCells,
    choices: list[Choice],
    target: Path,
    notes: list[str],
    warnings: list[str],
) -> Calibration:
    *others, best = choices
    before, _ = trial.fs({}, Halt())
    least, first = trial.fs(best, Halt())
    everywhere = evidence.fold >= 0
    if not evidence.rates(least, everywhere)[0]:
        raise InputError(
            "Within these bounds, FS is 1 or more at every landslide, so no scenario is written. Allow weaker or "
            "wetter ground, and check that the rain is the storm that caused them."
        )
    held_out = least.copy()
    folds = [evidence.fold == fold for fold in evidence.folds]
    for part, choice in zip(folds, others, strict=True):
        held_out[part] = trial.fs(choice, Halt())[0][part]

    def over_folds(values: Floats) -> float:
        weights = [evidence.slides[part].sum() for part in folds]
        return round(float(np.average([evidence.auc(values, part) for part in folds], weights=weights)), 4)

    auc, auc_before, slope_auc = map(over_folds, (held_out, before, -evidence.cells.values["slope_deg"]))
    hits, alarms = evidence.rates(held_out, np.any(folds, 0))
    dry = evidence.failing_share(first, everywhere)
    by_fold = {each.name: [choice[each] for choice in others] for each in best}
    notes = [
        *notes,
        *(
            Message(
                "{each} = {value:g}; the folds give {by_fold:g} to {other_by_fold:g}.",
                each=each.name,
                value=value,
                by_fold=min(by_fold[each.name]),
                other_by_fold=max(by_fold[each.name]),
            )
            for each, value in best.items()
        ),
    ]
    notes += [
        Message(
            "On held-out blocks of {block_m:,.0f} m the AUC is {auc:.3f}. Before it was {auc_before:.3f}, and slope "
            "alone scores {slope_auc:.3f}.",
            block_m=evidence.block_m,
            auc=auc,
            auc_before=auc_before,
            slope_auc=slope_auc,
        ),
        Message(
            "There FS is below 1 at {hits:.0%} of the landslides and {alarms:.0%} of the stable places. Before the "
            "rain, {dry:.0%} of the ground fails.",
            hits=hits,
            alarms=alarms,
            dry=dry,
        ),
    ]
    for each, value in best.items():
        if not each.at(0.02) < value < each.at(0.98):
            warnings.append(
                Message("{each} ends at a bound, so the bound sets it and not the inventory.", each=each.name)
            )
        elif min(by_fold[each.name]) < each.at(0.25) and max(by_fold[each.name]) > each.at(0.75):
            warnings.append(
                Message(
                    "{each} differs widely between the folds, so the inventory does not pin it down.", each=each.name
                )
            )
    if dry > 0.05:
        warnings.append(
            Message(
                "To fail the landslides, the fit also fails {dry:.0%} of the ground before the rain. This storm "
                "barely lowers FS, so check that it is the one that caused them.",
                dry=dry,
            )
        )
    if auc <= slope_auc:
        warnings.append("On held-out ground the model does no better than slope alone.")
    if hits < 0.5:
        warnings.append(
            Message("The fitted scenario leaves {hits:.0%} of the held-out landslides at FS 1 or more.", hits=1 - hits)
        )
    return Calibration(
        scenario=str(target),
        values={each.name: value for each, value in best.items()},
        held_out_auc=auc,
        auc_before=auc_before,
        slope_auc=slope_auc,
        fitted_auc=round(evidence.auc(least, everywhere), 4),
        held_out_hit_rate=round(hits, 4),
        held_out_false_alarm_rate=round(alarms, 4),
        fails_before_rain=round(dry, 4),
        fold_values=by_fold,
        fold_auc=[round(evidence.auc(held_out, part), 4) for part in folds],
        block_m=round(evidence.block_m, 1),
        notes=notes,
        warnings=warnings,
    )
