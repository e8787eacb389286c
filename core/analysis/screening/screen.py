"""Screening a site: a run at typical values, the probability around it, and where to look first."""

import os
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...column.engine import likely_engine
from ...files.paths import Source
from ...files.toml import toml_text
from ...progress import Progress, Stages
from ...result.assumed import assumed_notes
from ...result.folder import result_folder
from ...result.record import CellCounts, Record, layer
from ...result.result import Result, open_result, write_record
from ...scenario.keys import SCENARIO, SETTINGS
from ...scenario.scenario import CheckedScenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...site.state import START
from ...solver.options import RunOptions
from ...solver.plan import plan_columns
from ...solver.run import run_record, write_states
from ...solver.run_maps import run_disk_bytes, solve_tiles
from ...solver.tiles import cut_into_tiles
from ..chance.probability import map_probability, probability_disk_bytes, sampled_model
from .hotspots import write_hotspots
from .priority import map_priority

_OF_THE_PROBABILITY = ("expected_failing_m2", "discarded_share", "sampling_error", "importance", "samples")
_NO_GEOPANDAS = "Hotspots need geopandas: install python3-geopandas, or run: pip install geopandas"
_NOT_ROUTED = (
    "The maps of FS have routed water, but the probability and the priority cannot. Look at the least FS too: ground "
    "can fail there that has no rank."
)
_HEADING = """\
# RainSlope filled this scenario in. Every value that is marked "assumed" is typical, and not of this site.
# Replace those that you know, and screen it again. The others are then derived anew.
"""
Pathlike = str | os.PathLike[str]


def screen(
    source: ScenarioLike,
    out: Pathlike,
    *,
    rain: Pathlike | None = None,
    soil: str | None = None,
    cover: Pathlike | None = None,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Rank the ground of a DEM, a scenario or an earlier screening for a storm. What is not given is assumed.

    `rain` is a gauge's file or a grid. `soil` names a texture, a USCS class or a family. `cover` is a map with the
    codes of ESA WorldCover, CORINE or NLCD, or one word such as "forest". `keys` are any of a scenario's, such as
    `depth_mm` and `duration_h`, `crs` or `area`.

    The result is a run's, with the maps "probability", "priority" and "soil_depth", hotspots.gpkg and scenario.toml.
    """
    stages = Stages(progress)
    stated = stated_scenario(source, {"rain": rain, "soil": soil, "cover": cover} | keys)
    if workers is None and likely_engine(engine) == "numpy":
        workers = 1  # a second thread only contends with the first over the lattice, where the time goes
    options = RunOptions(exact or stated.saves_or_loads_water, engine, workers, can_route=True, stages=stages)
    with result_folder(out) as folder, prepare(stated, assumes="screening", sampled=True) as site:
        model = sampled_model(site, engine)
        if model.forcing.warm_up and not options.exact:  # hour by hour, it would cost more than the storm
            model = replace(model, forcing=replace(model.forcing, warm_up=model.forcing.warm_up.by_day()))
        with stages.part(0.4):
            disk_bytes = sum(run_disk_bytes(site)) + probability_disk_bytes(site)
            tiles = cut_into_tiles(site, folder, options, disk_bytes).under_rain()
            maps = solve_tiles(plan_columns(tiles), folder.draft, map_depth=True)
            write_states(maps)
            record = run_record(maps)
        tiles.files.clear()
        with stages.part(0.97):
            chance = map_probability(tiles, model, folder.draft, with_status=False)
        with stages.stage("ranking", "Ranking", 1):
            record = _ranked(folder.draft, site, _joined(record, chance))
        (folder.draft / SCENARIO).write_text(scenario_text(site.scenario, folder.path), "utf-8")
        write_record(folder.draft, "run", record | Record(timings_s=stages.timings()))
    return open_result(folder.path)


def _joined(run: Record, chance: Record) -> Record:
    record = run | chance.only(*_OF_THE_PROBABILITY)
    record.probability_sharing = chance.sharing
    record.cells = run.cells | CellCounts(unsolved=max(run.cells.unsolved, chance.cells.unsolved))
    record.warnings = list(dict.fromkeys([*run.warnings, *chance.warnings, *[_NOT_ROUTED] * run.setting("routing")]))
    record.notes = [*run.notes, *assumed_notes(record)]
    return record


def _ranked(folder: Path, site: Site, record: Record) -> Record:
    record.priority = map_priority(folder)
    record.layers = [
        layer("priority", "Priority"),
        layer("probability", "Probability of failure"),
        layer("soil_depth", "Soil depth"),
    ]
    if find_spec("geopandas"):
        record.messages = write_hotspots(folder, site, record.input_bands)
        record.hotspots = len(record.messages)
    else:
        record.warnings = [*record.warnings, _NO_GEOPANDAS]
    return record


def scenario_text(checked: CheckedScenario, folder: Path) -> str:
    """The file that will lie in `folder`."""
    if "state" in checked.values:  # the screening has its own copy, and may replace the result that it came from
        checked = checked.changed({"state": Source(folder / START)})
    remarks = {f"{SETTINGS[key].section}.{key}": "assumed" for key in checked.assumed_keys}
    remarks |= {f"uncertainty.{key}": "assumed" for key in checked.assumed.get("uncertainty", {})}
    remarks["assumed"] = "Leave these: a value counts as assumed for as long as it is the same as here."
    remarks["assumed.zone"] = "assumed"
    return _HEADING + toml_text(checked.document(folder), remarks)
