"""Screening a site: a run at typical values, the probability around it, and where to look first."""

import os
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...column.engine import likely_engine
from ...progress import Progress, Stages
from ...result.assumed import assumed_notes
from ...result.folder import result_folder
from ...result.result import SCENARIO, Result, layer, open_result, write_record
from ...scenario.scenario import ScenarioLike
from ...site.site import Site, open_site
from ...solver.options import RunOptions
from ...solver.plan import plan_columns
from ...solver.run import run_record, write_states
from ...solver.run_maps import run_disk_bytes, solve_tiles
from ...solver.tiles import cut_into_tiles
from ..chance.probability import map_probability, probability_disk_bytes, sampled_model
from .filling import filled_in, scenario_text, stated_scenario
from .hotspots import write_hotspots
from .priority import map_priority

_OF_THE_PROBABILITY = ("expected_failing_m2", "discarded_share", "sampling_error", "importance", "samples")
_NO_GEOPANDAS = "Hotspots need geopandas: install python3-geopandas, or run: pip install geopandas"
_NOT_ROUTED = (
    "The maps of FS have routed water, but the probability and the priority cannot. Look at the least FS too: ground "
    "can fail there that has no rank."
)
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
    """Rank the ground of a DEM, or of a scenario, for a storm. Whatever is not given is typical, and marked as assumed.

    `rain` is a gauge's file or a grid. `soil` names a texture, a USCS class or a family. `cover` is a map with the
    codes of ESA WorldCover, CORINE or NLCD, or one word such as "forest". `keys` are any of a scenario's, such as
    `depth_mm` and `duration_h`, `crs` or `area`.

    The result is a run's, with the maps "probability", "priority" and "soil_depth", hotspots.gpkg and scenario.toml.
    """
    stages = Stages(progress)
    with stages.stage("opening", "Reading the inputs"):
        checked = filled_in(stated_scenario(source, {"rain": rain, "soil": soil, "cover": cover} | keys))
    if workers is None and likely_engine(engine) == "numpy":
        workers = 1  # a second thread only contends with the first over the lattice, where the time goes
    options = RunOptions(exact or checked.saves_or_loads_water, engine, workers, can_route=True, stages=stages)
    with result_folder(out) as folder, open_site(checked) as site:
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
        (folder.draft / SCENARIO).write_text(scenario_text(checked, folder.path), "utf-8")
        write_record(folder.draft, "run", record | {"timings_s": stages.timings()})
    return open_result(folder.path)


def _joined(run: dict[str, Any], chance: dict[str, Any]) -> dict[str, Any]:
    record = run | {key: chance[key] for key in _OF_THE_PROBABILITY}
    record["probability_sharing"] = chance["sharing"]
    record["cells"] = run["cells"] | {"unsolved": max(each["cells"]["unsolved"] for each in (run, chance))}
    record["warnings"] = list(dict.fromkeys(run["warnings"] + chance["warnings"]))
    if run["scenario"]["water"]["routing"]:
        record["warnings"].append(_NOT_ROUTED)
    record["notes"] = run["notes"] + assumed_notes(record)
    return record


def _ranked(folder: Path, site: Site, record: dict[str, Any]) -> dict[str, Any]:
    record["priority"] = map_priority(folder)
    record["layers"] = [
        layer("priority", "Priority"),
        layer("probability", "Probability of failure"),
        layer("soil_depth", "Soil depth"),
    ]
    if find_spec("geopandas"):
        record["hotspots"] = write_hotspots(folder, site, record["input_bands"])
    else:
        record["warnings"].append(_NO_GEOPANDAS)
    return record
