"""Screening a site: a run at typical values, the probability around it, and where to look first."""

from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...files.in_memory import takes_tables
from ...files.paths import Pathlike, Source
from ...files.toml import toml_text
from ...progress import Progress, Stages
from ...rain.series import Rain
from ...result.assumed import assumed_notes
from ...result.folder import ResultFolder, result_folder
from ...result.record import Record, layer
from ...result.result import Result, open_result, write_record
from ...scenario.keys import SCENARIO, SETTINGS
from ...scenario.scenario import CheckedScenario, ScenarioLike
from ...scenario.stated import stated_scenario
from ...site.prepare import prepare
from ...site.site import Site
from ...site.state import START
from ...solver.options import RunOptions
from ...solver.run_maps import run_disk_bytes
from ...solver.tiles import cut_into_tiles, site_tiles
from ..chance.probability import map_fs_and_probability, probability_disk_bytes, sampling_of
from .hotspots import write_hotspots
from .priority import map_priority

_NO_GEOPANDAS = "Hotspots need geopandas: install python3-geopandas, or run: pip install geopandas"
_HEADING = """\
# RainSlope filled this scenario in. Every value that is marked "assumed" is typical, and not of this site.
# Replace those that you know, and screen it again. The others are then derived anew.
"""


@takes_tables()
def screen(
    source: ScenarioLike | CheckedScenario,
    out: Pathlike,
    *,
    rain: Pathlike | Rain | None = None,
    soil: str | None = None,
    cover: Pathlike | None = None,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Rank the ground of a site for a storm, assuming typical values for whatever is not given.

    Each cell is a soil column on an infinite slope, whose water follows Richards' equation. The site is run at the
    typical values, and ranked by its probability of failure under the spreads of the inputs.

    Parameters
    ----------
    source : path or Scenario
        A scenario, a DEM or a screening's folder.
    out : path
        The folder of the result.
    rain : path, Series or Rain, optional
        A gauge's record or a grid of rain.
    soil : str, optional
        A texture, a USCS class or a soil family.
    cover : path, GeoDataFrame or str, optional
        A map with the codes of ESA WorldCover, CORINE or NLCD, or one word such as "forest".
    exact, engine, workers, scheduler, resume, progress : optional
        As for `run`.
    **keys
        Any keys of a scenario, such as `depth_mm` and `duration_h`, `crs` or `area`.

    Returns
    -------
    Result
        A run's result, with the further maps "probability", "priority" and "soil_depth". Its folder also has
        hotspots.gpkg, and scenario.toml with all that was assumed.

    Examples
    --------
    >>> result = rainslope.screen("dem.tif", "screened", depth_mm=200, duration_h=12)
    >>> result.has("priority"), result.read("probability").shape
    (True, (60, 60))
    """
    stages = Stages(progress)
    stated = stated_scenario(source, {"rain": rain, "soil": soil, "cover": cover} | keys)
    options = RunOptions(
        exact,
        engine,
        workers,
        scheduler,
        resume,
        with_water=stated.saves_or_loads_water,
        can_route=True,
        reuses_tiles=True,
        stages=stages,
    )
    with result_folder(out) as folder, prepare(stated, assumes="screening", sampled=True) as site:
        screen_site(site, folder, options)
    return open_result(folder.path)


def screen_site(site: Site, folder: ResultFolder, options: RunOptions, within: Path | None = None) -> None:
    """Write the screening into the folder's draft, or into a subfolder `within` it if the caller has begun it."""
    stages, sampling = options.stages, sampling_of(site, options.engine)
    with stages.part(0.6):
        if within:
            tiles = site_tiles(site, folder.scratch / within.name, options).under_rain()
        else:
            tiles = cut_into_tiles(site, folder, options, screening_disk_bytes(site)).under_rain()
    draft, final = (each / (within or "") for each in (folder.draft, folder.path))
    draft.mkdir(parents=True, exist_ok=True)
    with options.executor(tiles.files.folder) as executor:
        folder.keep = not within  # from here on, an interrupted screening is worth resuming
        with stages.part(0.97):
            record = map_fs_and_probability(tiles, executor, sampling, draft, map_depth=True)
    with stages.stage("ranking", "Ranking", 1):
        record = _ranked(draft, site, record)
    (draft / SCENARIO).write_text(scenario_text(site.scenario, final), "utf-8")
    write_record(draft, "run", record | Record(timings_s=stages.timings()))


def screening_disk_bytes(site: Site) -> int:
    return sum(run_disk_bytes(site)) + probability_disk_bytes(site)


def _ranked(folder: Path, site: Site, record: Record) -> Record:
    record.priority = map_priority(folder, record.storm_effect)
    record.layers = [layer("priority", "Priority"), *record.layers, layer("soil_depth", "Soil depth")]
    record.notes = [*record.notes, *assumed_notes(record)]
    if find_spec("geopandas"):
        record.messages = write_hotspots(folder, site, record.input_bands)
        record.hotspots = len(record.messages)
    else:
        record.warnings = [*record.warnings, _NO_GEOPANDAS]
    return record


def scenario_text(checked: CheckedScenario, folder: Path) -> str:
    """Return the text of the screening's scenario.toml, with its paths relative to `folder`."""
    if "state" in checked.values:  # the screening has its own copy, and may replace the result that it came from
        checked = checked.changed({"state": Source(folder / START)})
    remarks = {f"{SETTINGS[key].section}.{key}": "assumed" for key in checked.assumed_keys}
    remarks |= {f"uncertainty.{key}": "assumed" for key in checked.assumed.get("uncertainty", {})}
    remarks["assumed"] = "Leave these: a value counts as assumed for as long as it is the same as here."
    remarks["assumed.zone"] = "assumed"
    return _HEADING + toml_text(checked.document(folder), remarks)
