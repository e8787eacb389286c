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
    """Map the factor of safety (FS) through a storm. Unlike `screen`, this fills in no missing input.

    Parameters
    ----------
    scenario : Scenario or path
        A scenario, or its file.
    out : path
        The folder to write the result into.
    exact : bool, default False
        Solve every cell's own column. By default most cells are interpolated between shared columns, and the result
        is checked against a sample of exact ones.
    engine : {"auto", "numba", "numpy"}, default "auto"
        The solver's kernels. "auto" takes numba if it works, and else NumPy.
    workers : int, optional
        The number of threads or processes. By default there is one for each core, as far as memory allows.
    scheduler : str, optional
        The address of a Dask scheduler, whose workers then solve the tiles. All of them must be able to reach `out`.
    resume : bool, default False
        Continue an interrupted run in `out`.
    rain : path, pandas.Series or Rain, optional
        A gauge's record or a rain grid, in place of the scenario's rain.
    event : int, optional
        The number of the one storm to run from a long record. It sets the scenario's key `event`.
    start_from : path, optional
        The state.tif of an earlier run, whose soil water is the start. It sets the key `state`.
    save_state : bool, default False
        Save the soil water at the end of the rain record as state.tif.
    progress : callable, optional
        Called often with the share that is done, from 0 to 1, and the stage's name. An exception that it raises
        stops the run.

    Returns
    -------
    Result
        The maps and their record. Cells that could not be solved have no value, and `unsolved_cells` counts them.

    Raises
    ------
    InputError
        If an input is at fault.

    Notes
    -----
    The water in each cell follows Richards' equation in a soil column. FS is the least over depth of the infinite
    slope with the suction stress of Lu, Godt and Wu.

    Examples
    --------
    >>> result = rainslope.run("scenario.toml", "storm_run")
    >>> result.has("fs_min"), result.unsolved_cells
    (True, 0)
    >>> result.read("fs_min").shape
    (60, 60)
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
    """Write the soil water at the end of the rain record, if it is to be saved, and copy any starting state."""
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
