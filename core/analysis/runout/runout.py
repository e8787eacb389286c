"""Mapping how far debris can run."""

from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...errors import InputError
from ...files.backend import backend
from ...files.in_memory import takes_tables
from ...files.mosaic import tiles_in
from ...files.paths import Pathlike, Source, sha256
from ...message import Message, code_of, joined
from ...progress import Progress, StageProgress, Stages
from ...result.folder import result_folder, result_path
from ...result.record import Record
from ...result.result import KEPT_RUNOUT, Result, ResultLike, is_result, open_result, result_of, write_record
from ...scenario.keys import SETTINGS
from ...setting import plain_value
from ...site.dem import Dem
from ...site.dem_faults import checked_heights
from ...site.dem_file import DemRaster
from ...terrain.reach import FLOW_DEG
from ..result_terrain import dem_of
from .sources import ABOVE_UNSOLVED, SOURCE_PROBABILITY, own_origin, result_origin
from .stored import Runout
from .tracing import trace

_ANGLES_DEG = (1, 60)


@takes_tables()
def runout(
    source: ResultLike,
    out: Pathlike,
    *,
    reach_deg: float | None = None,
    sources: Pathlike | None = None,
    source_field: str | None = None,
    min_source_m2: float = 0,
    source_probability: float = SOURCE_PROBABILITY,
    dem: Pathlike | None = None,
    crs: str | None = None,
    elevation_unit: str | None = None,
    cell_size_m: float | None = None,
    zero_is_nodata: bool | None = None,
    progress: Progress | None = None,
) -> Result:
    """Map how much debris is expected to pass each cell, and the outer limit of its runout.

    Debris moves on while its energy line, which falls at the angle of reach, is above the ground, as in Flow-R (Horton
    and others 2013) and Flow-Py (D'Amboise and others 2022). The method is empirical, and gives no volume or depth.

    Parameters
    ----------
    source : Result or path
        A run or a screening, whose ground slides by its probability; or a DEM, with `sources`. The ground above a study
        area is solved for this too.
    out : path
        The folder of the result.
    reach_deg : float, optional
        The outer limit's angle of reach, in degrees. The default, 11, is for channelled flows; open-slope slides have
        22.
    sources : path or GeoDataFrame, optional
        Points, polygons or a raster to start from instead.
    source_field : str, optional
        The field that is 1 on the `sources` that count.
    min_source_m2 : float, default 0
        Patches of sources under this area are left out.
    source_probability : float, default 0.05
        The probability of failure from which ground is a source for the outer limit. The default is assumed.
    dem : path, optional
        The result's DEM, if that has been moved.
    crs, elevation_unit, cell_size_m, zero_is_nodata : optional
        These keys of a scenario, for a DEM that is the `source`.
    progress : callable, optional
        As for `run`.

    Returns
    -------
    Result
        Its map "debris" is in m² of failed ground. "runout" has the highest priority among the sources that reach each
        cell, or 1 where they have none; 0 out of reach; and NaN where that is unknown. "runout_time" has their earliest
        failure, in hours.

    Examples
    --------
    >>> result = rainslope.runout("screening", "slides", reach_deg=22)
    >>> result.has("debris"), result.about.reached_m2 > result.about.source_m2
    (True, True)
    """
    reach_deg = FLOW_DEG if reach_deg is None else reach_deg
    _check_numbers(reach_deg, min_source_m2, source_probability)
    run, stages = _run_of(source, out), Stages(progress)
    if run is None and sources is None:
        raise InputError(
            "{source} is not a result, so say where debris starts with --sources. Or give a run's folder.",
            source=source,
        )
    with result_folder(out) as folder, ExitStack() as stack:
        notes, warnings, stated = list[str](), list[str](), dict[str, Any]()
        if run:
            # A run on a part of a large DEM has room only for its own debris, at the usual reach.
            terrain = dem_of(stack, run, dem, uncut=sources is not None or reach_deg < FLOW_DEG)
            warnings += _dem_warnings(run, terrain)
        else:
            given = {"elevation_unit": elevation_unit, "cell_size_m": cell_size_m, "zero_is_nodata": zero_is_nodata}
            stated = {
                key: plain_value(SETTINGS[key], value, "The runout")
                for key, value in given.items()
                if value is not None
            }
            raster = stack.enter_context(DemRaster(Source.parse(str(source)), _wkt(crs), stated.get))
            terrain = Dem(raster, stated.get("elevation_unit"), notes, warnings)
            notes += checked_heights(terrain, raster, stated.get)
        folder.spare_inputs([terrain.raster.source.path, *([Source.parse(sources).path] if sources else [])])
        folder.begin(disk_bytes=40 * terrain.grid.cells)
        with stages.part(0.4, "Solving the ground above the area"):
            origin = (
                result_origin(run, terrain, reach_deg, source_probability, stages)
                if run and sources is None
                else own_origin(stack, str(sources), terrain.grid, source_field)
            )
        with stages.stage("tracing", "Following the debris", 1) as report:
            found = trace(terrain, origin, reach_deg, min_source_m2, sources is None, folder.draft, report)
        if sources is not None and not found.source_m2:
            none_left = Message("No source of {sources} is left on the DEM.", sources=sources)
            raise InputError(joined(" ", [none_left, *found.warnings, "Check their place and size."]))
        record = Record(
            notes=[*notes, *found.notes],
            warnings=[*warnings, *found.warnings],
            scenario=_scenario(run, terrain, stated),
            inputs={path.as_posix(): sha256(path) for path in terrain.raster.files if path.is_file()},
            run={"folder": run.folder.as_posix(), "created": run.about.created} if run and sources is None else None,
            timings_s=stages.timings(),
        )
        write_record(folder.draft, "runout", found | record)
    return open_result(folder.path)


def runout_of(run: Result, progress: StageProgress = lambda share: None) -> Runout:
    """Return a result's runout at the default settings. It is derived once, and kept in the result if possible."""
    if run.kind == "runout":
        return Runout(run)
    path, dem = run.folder / KEPT_RUNOUT, run.dem.path
    with suppress(InputError):
        kept = open_result(path).about
        is_whole = ABOVE_UNSOLVED not in map(code_of, kept.warnings) and all(
            (path / name).exists() for name in kept.files
        )
        is_of_the_dem = not dem.is_file() or sha256(dem) in kept.inputs.values()
        if kept.run and kept.run["created"] == run.about.created and is_whole and is_of_the_dem:
            return Runout(open_result(path))
    if not run.dem.exists():
        raise InputError(
            "The runout needs the DEM of {folder}, and {path} is missing or has changed. Put it back, or name it with "
            "rainslope runout --dem.",
            folder=run.folder.name,
            path=dem,
        )
    with suppress(InputError):
        return Runout(runout(run, path, progress=lambda share, _: progress(share)))
    return passing_runout(run, SOURCE_PROBABILITY, progress)


def passing_runout(run: Result, source_probability: float, progress: StageProgress) -> Runout:
    """Map a runout in a temporary folder, which is deleted along with the returned object."""
    holder = TemporaryDirectory(prefix="rainslope-", ignore_cleanup_errors=True)
    out = Path(holder.name, "runout")
    found = runout(run, out, source_probability=source_probability, progress=lambda share, _: progress(share))
    return Runout(found, holder)


def runout_if_possible(run: Result, progress: StageProgress = lambda share: None) -> tuple[Runout | None, list[str]]:
    """Return a result's runout and no warning, or None and a warning, for work that is of use without it.

    A result may have been moved without its DEM.
    """
    try:
        return runout_of(run, progress), []
    except InputError as error:
        text = "Runout is left out, so ground below a failing slope is not known to be safe. {error}"
        return None, [Message(text, error=error)]


def _dem_warnings(run: Result, dem: Dem) -> list[str]:
    path = dem.raster.source.path
    digest = run.about.inputs.get(path.as_posix())
    if digest and sha256(path) != digest:
        text = "{dem} has changed since {folder} was made. The runout follows it as it is now."
        return [Message(text, dem=dem.name, folder=run.folder.name)]
    return []


def _check_numbers(reach_deg: float, min_source_m2: float, source_probability: float) -> None:
    if not 0 < source_probability <= 1:
        raise InputError(
            "source_probability is {value:g}; it must be above 0, and at most 1.", value=source_probability
        )
    low, high = _ANGLES_DEG
    if not low <= reach_deg <= high:
        raise InputError(
            "reach_deg is {reach_deg:g}; it must be {low} to {high} degrees. Channelled flows have about 11, and "
            "open-slope slides 22.",
            reach_deg=reach_deg,
            low=low,
            high=high,
        )
    if not 0 <= min_source_m2 < 1e15:
        raise InputError("min_source_m2 is {min_source_m2:g}; it must be 0 or more.", min_source_m2=min_source_m2)


def _run_of(source: ResultLike, out: Pathlike) -> Result | None:
    """Open the result to start from, or return None for a DEM. Some rasters are folders too, but they have a header."""
    if not isinstance(source, Result):
        file = Source.parse(source)
        if not is_result(file.path) and (tiles_in(file) or not file.path.is_dir() or (file.path / "hdr.adf").exists()):
            if not file.exists():
                file.require()
            return None
    run = result_of(source, "run", "probability", "learn")
    if result_path(out) == run.folder.resolve():
        raise InputError(
            "{folder} is the result to start from, so it is left alone. Choose another folder.", folder=run.folder
        )
    return run


def _wkt(crs: str | None) -> str:
    try:
        return backend().crs_wkt(f"EPSG:{crs}" if crs.isdecimal() else crs) if crs else ""
    except (ValueError, OSError):
        raise InputError(
            'crs is "{crs}", which names no coordinate system. Use a form such as EPSG:5186.', crs=crs
        ) from None


def _scenario(run: Result | None, dem: Dem, stated: dict[str, Any]) -> dict[str, Any]:
    scenario: dict[str, Any] = dict(run.about.scenario) if run else {"format": 1, "terrain": {}}
    return scenario | {"terrain": scenario["terrain"] | stated | {"dem": str(dem.raster.source)}}
