"""A run, from a scenario to a folder of maps."""

import os
import shutil

from ..errors import InputError
from ..files.in_memory import takes_tables
from ..message import Message
from ..progress import Progress, Stages
from ..rain.series import Rain, stamp
from ..result.folder import result_folder
from ..result.record import CellCounts, Record
from ..result.result import Result, open_result, write_record
from ..result.stored_rain import store_storm
from ..scenario.ground import RUN_ON
from ..scenario.scenario import ScenarioLike
from ..scenario.stated import stated_scenario
from ..site.cells import passes_water
from ..site.prepare import prepare
from ..site.state import COLUMNS, START, STATE, write_state
from .options import RunOptions
from .run_maps import RunMaps, map_storm, run_disk_bytes
from .shared.columns import COLUMNS_AT_END
from .tiles import cut_into_tiles


@takes_tables()
def run(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    *,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    rain: str | os.PathLike[str] | Rain | None = None,
    event: int | None = None,
    start_from: str | os.PathLike[str] | None = None,
    save_state: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Map the factor of safety through the storm, into the folder `out`.

    `exact` solves every cell where the default shares columns. `engine` is "auto", "numba" or "numpy".
    `workers` is the number of threads or processes, by default one per core, and `scheduler` the address of
    a Dask scheduler. `resume` continues an interrupted run. `rain` is a gauge's file or a grid, in place of the
    scenario's rain. `event`, `start_from` and `save_state` set its keys event, state and save_state. `progress` is
    called often, with the share done and the stage; an exception that it raises stops the run.

    Raises InputError if the input is at fault. Cells that could not be solved are counted in the result.
    """
    keys = {"rain": rain, "event": event, "state": start_from, "save_state": save_state or None}
    stated = stated_scenario(scenario, keys)
    if stated.is_dem:
        raise InputError("run fills in nothing, so it needs a scenario. To map a DEM on typical ground, use screen.")
    options = RunOptions(
        exact, engine, workers, scheduler, resume, with_water=stated.saves_or_loads_water, can_route=True,
        stages=Stages(progress),
    )  # fmt: skip
    with result_folder(out) as folder, prepare(stated, assumes="nothing") as site:
        tiles = cut_into_tiles(site, folder, options, sum(run_disk_bytes(site))).under_rain()
        with options.executor(tiles.files.folder) as executor:
            folder.keep = True  # from here on, an interrupted run is worth resuming
            write_result(map_storm(tiles, executor, folder.draft))
    return open_result(folder.path)


def write_result(maps: RunMaps) -> None:
    """Put beside the maps all else that a run's result holds."""
    write_states(maps)
    write_record(maps.folder, "run", run_record(maps))


def run_record(maps: RunMaps) -> Record:
    plan, site = maps.plan, maps.plan.tiles.site
    schedule = maps.schedule
    record = plan.record(int(maps.total("unsolved")))
    return record | Record(
        warnings=[*record.warnings, *_dry_failure_warnings(maps), *_tail_warnings(maps)],
        notes=[*site.notes, *schedule.rain.notes],
        input_bands=["zone", *plan.tiles.files.keys],
        exact=plan.tiles.options.exact,
        overflow=passes_water(site.scenario, site.ground) and not site.scenario.get("routing"),
        sharing=plan.sharing,
        resumed_tiles=maps.resumed_tiles,
        cells=record.cells | CellCounts(solved_individually=int(maps.total("exact"))),
        class_area_m2=maps.class_areas_m2(),
        water_balance=maps.water_balance(),
        times_h=schedule.map_times_h,
        rain=store_storm(schedule.storm, maps.folder),
    )


def write_states(maps: RunMaps) -> None:
    """The soil water where the record ends, if it is to be saved, and a copy of any that the run began with."""
    tiles, site = maps.plan.tiles, maps.plan.tiles.site
    with tiles.options.stages.stage("saving", "Saving", 1) as report:
        if site.scenario.get("save_state"):
            # Columns with run-on stand for the cells of this storm only.
            if maps.plan.solver.shared and RUN_ON not in tiles.files.keys:
                shutil.copyfile(tiles.files.folder / COLUMNS_AT_END, maps.folder / COLUMNS)
            parts = [(window, tiles.files.file("state", window)) for window in tiles.windows]
            start = maps.schedule.rain.start
            time = stamp(start, maps.schedule.record_end_h) if start else None
            write_state(maps.folder / STATE, site.dem.grid, time, parts, report)
        if site.state:
            shutil.copyfile(site.state.path, maps.folder / START)


def _tail_warnings(maps: RunMaps) -> list[str]:
    text = "In {count:,.0f} cells near failure, FS is still falling a week after the rain. status.tif flags them."
    return [Message(text, count=count)] if (count := maps.total("still_falling")) else []


def _dry_failure_warnings(maps: RunMaps) -> list[str]:
    areas = maps.class_areas_m2()
    share = areas["fails_before_rain"] / (sum(areas.values()) or 1)
    if share <= 0.05:
        return []
    advice = "Doubt the strength, the soil depth or the starting water. If the heights are in feet, set elevation_unit."
    if maps.plan.tiles.site.scenario.get("seismic_kh"):
        advice = "That includes what the earthquake fails by itself."
    elif maps.plan.tiles.site.state:
        advice = "That includes what was failing when the state was saved."
    return [Message("{share:.0%} of the ground has FS below 1 before the rain. {advice}", share=share, advice=advice)]
