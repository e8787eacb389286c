"""A run, from a scenario to a folder of maps."""

import json
import os
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Any

from ..column.engine import ENGINES, likely_engine
from ..errors import InputError
from ..files.backend import backend
from ..hazard.classes import BEFORE_RAIN, CLASSES
from ..version import VERSION
from . import job as jobs
from .check import disk_bytes
from .exact import Model
from .executors import Cluster, Executor, Threads, dask_client
from .job import Job, open_job
from .machine import cores, free_bytes, size_text
from .maps import Maps
from .result import RECORD, Result, new_record, open_result
from .scenario import ScenarioLike
from .sharing import plan_sharing
from .single import unsolved_advice
from .survey import survey
from .tiles import Plan, solve_tile
from .workspace import Workspace, result_path, workspace

Progress = Callable[[float, str], None]


def run(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    *,
    exact: bool = False,
    engine: str = "auto",
    workers: int | None = None,
    scheduler: str | None = None,
    resume: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Map the factor of safety through the storm, into the folder `out`.

    `exact` solves every cell where the default shares columns. `engine` is "auto", "numba" or "numpy".
    `workers` is the number of threads, by default one per core (two with NumPy), and `scheduler` the address of
    a Dask scheduler. `resume` continues an interrupted run. `progress` is called often, with the share done and
    the stage; an exception that it raises stops the run.

    Raises InputError if the input is at fault. Cells that could not be solved are counted in the result.
    """
    if engine not in ENGINES:
        raise InputError(f"The engine is {engine}; it must be auto, numba or numpy.")
    if workers is not None and not 1 <= workers <= 1024:
        raise InputError(f"workers is {workers}; it must be 1 to 1024.")
    stages, target = _Stages(progress), result_path(out)
    # NumPy needs thousands of columns at a time, and a shared tile leaves it few. It gains little from more threads.
    by_numpy = likely_engine(engine) == "numpy"
    tile_cells = jobs.TILE_CELLS * (3 if by_numpy and not exact else 1)
    threads = workers or (min(cores(), 2) if by_numpy else cores())
    with ExitStack() as stack:
        with stages.stage("opening", "Reading the inputs", 0.01):
            job = stack.enter_context(open_job(scenario))
            space = stack.enter_context(workspace(target))
            _check_room(job, space, resume)
            checksums = job.checksums()
            space.begin(_fingerprint(job, checksums, exact, tile_cells), resume)
        with stages.stage("terrain", "Preparing the terrain", 0.05 if exact else 0.25) as report:
            surveyed = survey(job, space.scratch, tile_cells, report)
        with stages.stage("engine", "Starting the solver", stages.done + 0.01) as report:
            executor: Executor = (
                Cluster(stack.enter_context(dask_client(scheduler)), engine, space.scratch, stages.repeat)
                if scheduler
                else Threads(threads, engine)
            )
        space.keep = True
        model = Model(job.ground, job.schedule.forcing, engine, job.given.get("nodes"))
        vertices, sharing = None, {"used": False, "reason": "An exact run was asked for."}
        if not exact:
            with stages.stage("sharing", "Solving shared columns", 0.55) as report:
                vertices, sharing = plan_sharing(model, surveyed, executor, report)
        with stages.stage("tiles", "Mapping", 0.98) as report:
            plan, dem = Plan(model, job.schedule.mapped, surveyed.tiles, vertices), job.site.dem
            reused = sum(plan.tiles.file("maps", window).exists() for window in surveyed.windows)
            maps = Maps(stack, space.staging, dem.grid, job.schedule, surveyed.tiles, threads)
            tasks = [
                partial(solve_tile, plan, window, dem.cell_area_m2[window.slices[0]]) for window in surveyed.windows
            ]
            with closing(executor.run(tasks, [load + 100 for load in surveyed.loads], report)) as finished:  # type: ignore[type-var]
                for _, window in zip(finished, surveyed.windows, strict=True):
                    maps.add(window)
        with stages.stage("saving", "Saving", 1):
            maps.finish()
        how = {
            "engine": executor.engine,
            "workers": executor.workers,
            "exact": exact,
            "sharing": sharing,
            "resumed_tiles": reused,
        }
        record = _record(job, maps, checksums, how) | {"timings_s": stages.timings()}
        record["files"] = sorted([RECORD, *(path.name for path in space.staging.iterdir())])
        (space.staging / RECORD).write_text(
            json.dumps(record, indent=1, ensure_ascii=False), "utf-8", "backslashreplace"
        )
        space.publish()
    return open_result(target)


class _Stages:
    """Turns each stage's own share into the run's, and times the stages."""

    def __init__(self, progress: Progress | None) -> None:
        self._progress, self._began = progress or (lambda share, text: None), time.perf_counter()
        self._seconds: dict[str, float] = {}
        self.done, self._text = 0.0, ""

    @contextmanager
    def stage(self, name: str, text: str, end: float) -> Iterator[Callable[[float], None]]:
        began, start, self._text = time.perf_counter(), self.done, text

        def report(share: float) -> None:
            self.done = max(self.done, start + (end - start) * min(share, 1))
            self.repeat()

        report(0)
        yield report
        report(1)
        self._seconds[name] = round(time.perf_counter() - began, 3)

    def repeat(self) -> None:
        self._progress(self.done, self._text)

    def timings(self) -> dict[str, float]:
        return self._seconds | {"total": round(time.perf_counter() - self._began, 3)}


def _check_room(job: Job, space: Workspace, resume: bool) -> None:
    held = sum(entry.stat().st_size for entry in os.scandir(space.scratch)) if space.scratch.exists() else 0
    needed, free = sum(disk_bytes(job)), free_bytes(space.folder) + held
    if needed > free:
        space.keep = bool(held) and resume
        raise InputError(
            f"The run needs up to {size_text(needed)} at {space.out}, and only {size_text(free)} is free. "
            "Free some space, choose another disk, or save fewer maps with [output] every_h."
        )


def _fingerprint(job: Job, checksums: dict[str, str], exact: bool, tile_cells: int) -> dict[str, Any]:
    """All that the tiles depend on."""
    settings = {key: str(value) for key, value in job.given.values.items()}
    return {**checksums, **settings, "--exact": exact, "the release": VERSION, "the engine's tile size": tile_cells}


def _record(job: Job, maps: Maps, checksums: dict[str, str], how: dict[str, Any]) -> dict[str, Any]:
    counts, rain, areas = job.reader.counts, job.schedule.rain, maps.class_areas_m2()
    unsolved, warnings = int(maps.total("unsolved")), list(job.warnings)
    if unsolved:
        warnings.append(
            f"{unsolved:,} cells could not be solved, and have no result; status.tif flags them. "
            f"{unsolved_advice(job.ground)}"
        )
    if (share := areas[CLASSES[BEFORE_RAIN - 1].key] / (sum(areas.values()) or 1)) > 0.05:
        warnings.append(
            f"{share:.0%} of the ground has FS below 1 before the rain. Doubt the strength, the soil depth or the "
            "starting water."
        )
    return new_record() | {
        "version": VERSION,
        "created": datetime.now(UTC).isoformat(timespec="seconds"),
        "warnings": warnings,
        "notes": job.notes,
        "scenario": job.given.document(defaults=True),
        "zones": job.ground.zones,
        "inputs": checksums,
        "input_bands": ["zone", *job.reader.keys],
        **how,
        "raster_backend": backend().NAME,
        "cells": {
            "total": job.site.dem.grid.cells,
            "with_result": counts["usable"] - unsolved,
            "outside_area": job.site.dem.grid.cells - counts["wanted"],
            "input_missing": counts["wanted"] - counts["usable"],
            "missing_by_layer": {key: count for key, count in job.reader.missing.items() if count},
            "untested": counts["untested"],
            "unsolved": unsolved,
            "solved_individually": int(maps.total("exact")),
        },
        "class_area_m2": areas,
        "water_balance": maps.water_balance(),
        "times_h": job.schedule.map_times_h,
        "rain": {
            "start": rain.start and rain.start.isoformat(),
            "times_h": rain.times_h.tolist(),
            "rain_mm": rain.rain_mm.tolist(),
        },
    }
