"""Maps of the probability of failure."""

import math
import os
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...errors import InputError
from ...files.backend import Band
from ...files.grid import Window
from ...files.pictures import LINE_COLOURS
from ...files.tables import csv_text
from ...message import Message
from ...progress import Progress, Stages
from ...result.classes import CLASSES
from ...result.folder import result_folder
from ...result.map_files import STATUS_BAND, MapFiles, class_tags
from ...result.record import Record, layer
from ...result.result import Result, open_result, write_record
from ...result.styles import STATUS, dark_to_light, paletted, ramp, steps
from ...scenario.ground import DENSITY_KEYS, Cells
from ...scenario.keys import SETTINGS
from ...scenario.scenario import ScenarioLike
from ...scenario.stated import stated_scenario
from ...scenario.uncertainty import UNCERTAIN_KEYS, checked_option
from ...site.prepare import prepare
from ...site.site import Site
from ...solver.options import RunOptions
from ...solver.plan import TileSolver, plan_columns
from ...solver.tiles import TiledSite, cut_into_tiles
from .agreement import SampleAgreement, SummaryAgreement
from .sampling import ERROR, FAILS_BEFORE, FIRST_INPUT, PROBABILITY, SampledModel
from .site_spreads import spreads_of
from .spreads import SampledGround, draw_scores

_DEFAULTS = {"samples": 256, "seed": 0, "correlation": 0.0, "model_error": 0.0, "stood_before_rain": False}
_STEPS = (0.01, 0.1, 0.25, 0.5, 0.9)
_MAPS = {
    "probability": "Probability of failure",
    "probability_error": "Sampling error of the probability",
    "main_input": "Input that matters most",
}
_MUCH_DISCARDED = 0.25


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
    """Map the probability that FS falls below 1, before or in the storm, given the inputs' spreads.

    `scenario` may be a DEM or a screening, with `keys` as for `screen`. Assumed ground for which no spread is stated
    gets the typical ones.
    `samples` and `seed` win over those of [uncertainty]. The record has "sampling_error", "expected_failing_m2", and
    under "importance" each input's share of the variance of FS where failure is in doubt.
    """
    checked = stated_scenario(scenario, keys).changed({"save_state": False})
    for key, value in (("samples", samples), ("seed", seed)):
        if value is not None:
            checked.uncertainty = checked.uncertainty | {key: checked_option(key, value, "The probability")}
    options = RunOptions(exact or checked.saves_or_loads_water, engine, workers, stages=Stages(progress))
    with result_folder(out) as folder, prepare(checked, sampled=True) as site:
        model = sampled_model(site, engine)
        tiles = cut_into_tiles(site, folder, options, probability_disk_bytes(site)).under_rain()
        write_record(folder.draft, "probability", map_probability(tiles, model, folder.draft))
    return open_result(folder.path)


def probability_disk_bytes(site: Site) -> int:
    cells, samples = site.dem.grid.cells, (_DEFAULTS | site.scenario.uncertainty)["samples"]
    return int(4 * cells * (13 + len(site.reader.keys)) + 8 * samples * min(cells // 2, 200_000))


def sampled_model(site: Site, engine: str) -> SampledModel:
    ground, name = site.ground, site.scenario.name
    section: dict[str, Any] = _DEFAULTS | site.scenario.uncertainty
    spreads = spreads_of(site)
    stated = {*site.reader.keys, *(key for horizon in ground.horizons for zone in horizon.zones for key in zone)}
    if "void_ratio" in spreads and not stated & set(DENSITY_KEYS):
        raise InputError("{name} has a spread of void_ratio, but no soil is given by its void ratio.", name=name)
    return SampledModel(
        SampledGround(ground.zones, ground.shallowest_slip_m, ground.families, ground.assumed, spreads=spreads),
        site.rain.schedule.forcing,
        engine,
        site.scenario.get("nodes"),
        draw_scores(list(spreads), section["samples"], section["seed"], section["correlation"]),
        section["model_error"],
        section["stood_before_rain"],
    )


def map_probability(tiles: TiledSite, model: SampledModel, folder: Path, with_status: bool = True) -> Record:
    """Write the maps into `folder`, and return the entries for run.json."""
    plan = plan_columns(tiles, model, SampleAgreement() if model.rows_are_samples else SummaryAgreement())
    with MapFiles(folder, tiles.site.dem.grid, tiles.options.threads) as files:
        maps = _ProbabilityMaps(tiles, list(model.ground.spreads), files, with_status)
        for window in plan.solved_tiles(partial(_sample_tile, model), "Sampling"):
            maps.add(window)
        maps.finish(folder)
    sampling: dict[str, Any] = {
        key: tiles.site.scenario.uncertainty.get(key, default) for key, default in _DEFAULTS.items()
    }
    record = plan.record(maps.unsolved) | maps.record() | Record(**sampling)
    warnings = [*record.warnings, *_advice(model, tiles.sample, sampling)]
    if record.discarded_share > _MUCH_DISCARDED:
        warnings.append(
            Message(
                "{discarded_share:.0%} of the samples could not stand in ordinary weather, and do not count. The "
                "ground must be stronger, thinner or drier than these values, so doubt the probabilities.",
                discarded_share=record.discarded_share,
            )
        )
    return record | Record(warnings=warnings, water_reused=model.reuses_water, sharing=plan.sharing)


def _sample_tile(model: SampledModel, solver: TileSolver, window: Window, halt: Halt) -> None:
    """Writes the rows of a summary."""
    tile = solver.files.inputs(window)
    chosen, cells = tile.solvable(model.ground)
    solution = solver.solve(cells, halt)
    found = np.where(
        tile.usable, np.zeros((FIRST_INPUT + len(model.ground.spreads), 1), np.float32), np.float32(np.nan)
    )
    if model.rows_are_samples:
        found[:, chosen] = model.summary(((row, None) for row in solution.rows()), cells.shear)
    else:
        found[:, chosen] = np.clip(list(solution.rows()), 0, 1)
    found[:, chosen[solution.failed]] = np.nan
    found.tofile(solver.files.file("maps", window))


class _ProbabilityMaps:
    """The maps, and the sums over their cells. `keys` are the uncertain inputs."""

    def __init__(self, tiles: TiledSite, keys: list[str], files: MapFiles, with_status: bool) -> None:
        self._tiles, self._keys, self._files, self._with_status = tiles, keys, files, with_status
        self._codes = np.array([UNCERTAIN_KEYS.index(key) + 1 for key in keys])
        self._legend = [
            (int(code), LINE_COLOURS[code - 1], SETTINGS[key].label)
            for code, key in zip(self._codes, keys, strict=True)
        ]
        self._areas: Floats = np.zeros(len(_STEPS) + 1)
        self._importance: Floats = np.zeros(len(keys))
        self._expected_m2 = self._discarded_m2 = self._largest_error = 0.0
        self.unsolved = 0
        for name in ("probability", "probability_error"):
            files.open(name, [Band(_MAPS[name], "1")])
        files.open("main_input", [Band(_MAPS["main_input"], "", class_tags(self._legend))], byte_nodata=0)
        if with_status:
            files.open("status", [STATUS_BAND], byte_nodata=255)

    def add(self, window: Window) -> None:
        tile = self._tiles.files.inputs(window)
        found = np.fromfile(self._tiles.files.file("maps", window), np.float32).reshape(-1, len(tile.usable))
        chance, known = found[PROBABILITY], np.isfinite(found[PROBABILITY])
        in_doubt = (chance > 0) & (chance < 1)
        self._files.put("probability", window, chance)
        self._files.put("probability_error", window, found[ERROR])
        self._files.write("main_input", window, self._codes[found[FIRST_INPUT:].argmax(0)] * in_doubt)
        if self._with_status:
            self._files.write("status", window, tile.status_with(known))
        area = np.repeat(self._tiles.site.dem.cell_area_m2[window.slices[0]], window.width)[known]
        found, chance = found[:, known], chance[known]
        self._areas += np.bincount(np.searchsorted(np.array(_STEPS, np.float32), chance), area, len(self._areas))
        self._importance += found[FIRST_INPUT:] @ (area * chance * (1 - chance))
        self._expected_m2 += float(area @ chance)
        self._discarded_m2 += float(area @ found[FAILS_BEFORE])
        self._largest_error = max(self._largest_error, float(found[ERROR].max(initial=0)))
        self.unsolved += int((tile.usable & ~known).sum())

    def finish(self, folder: Path) -> None:
        labels = [Message("Up to {step:g} %", step=100 * step) for step in _STEPS] + [
            Message("More than {steps:g} %", steps=100 * _STEPS[-1])
        ]
        colours = [CLASSES[0].colour, *dark_to_light(len(_STEPS))[::-1]]
        styles = {
            "probability": steps(list(zip((*_STEPS, math.inf), colours, labels, strict=True))),
            "probability_error": ramp(colours[1:], max(self._largest_error, 0.01), ""),
            "main_input": paletted(self._legend),
        }
        if self._with_status:
            styles["status"] = paletted(STATUS)
        self._files.finish(styles)
        rows = zip((0.0, *_STEPS), (*_STEPS, 1.0), self._areas.round(1).tolist(), strict=True)
        (folder / "probability.csv").write_text(csv_text(["above", "up_to", "area_m2"], rows), "utf-8")

    def record(self) -> Record:
        order = np.argsort(-self._importance) if self._importance.any() else ()
        return Record(
            expected_failing_m2=round(self._expected_m2, 1),
            discarded_share=round(self._discarded_m2 / (float(self._areas.sum()) or 1), 4),
            sampling_error=round(self._largest_error, 4),
            importance={self._keys[i]: round(float(self._importance[i] / self._importance.sum()), 4) for i in order},
            layers=[*(layer(*pair) for pair in _MAPS.items()), layer("status", "Status")],
        )


def _advice(model: SampledModel, cells: Cells, options: dict[str, Any]) -> list[str]:
    ground, warnings = model.ground, list[str]()
    for (key, spread), scores in zip(ground.spreads.items(), model.scores.T, strict=True) if len(cells) else ():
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
