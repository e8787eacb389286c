"""Mapping how far debris can run."""

from contextlib import ExitStack
from typing import Any

from ...errors import InputError
from ...files.backend import backend
from ...files.paths import Source, sha256
from ...files.rasters import Raster
from ...message import Message, joined
from ...progress import Progress, Stages
from ...result.folder import result_folder, result_path
from ...result.record import Record
from ...result.result import Result, ResultLike, open_result, result_of, write_record
from ...scenario.keys import SETTINGS
from ...setting import plain_value
from ...site.dem import Dem
from ...terrain.reach import FLOW_DEG
from ..inventory import Pathlike
from ..result_terrain import dem_of
from .envelope import FLOW, SLIDE, SOURCE, check_room, dem_doubts, trace
from .sources import own_sources, result_sources, without_small
from .stored import write_envelope

_ANGLES_DEG = (1, 60)


def runout(
    source: ResultLike,
    out: Pathlike,
    *,
    reach_deg: float | None = None,
    sources: Pathlike | None = None,
    source_field: str | None = None,
    min_source_m2: float = 0,
    dem: Pathlike | None = None,
    crs: str | None = None,
    elevation_unit: str | None = None,
    progress: Progress | None = None,
) -> Result:
    """Follow debris to an angle of reach, into the folder `out`. It is an envelope, with no volume or depth.

    `source` is a run or a screening, whose failing and high-priority ground slides; or a DEM. `sources` are points,
    polygons or a raster to start from instead, and `source_field` is 1 on those that count. Patches under
    `min_source_m2` are left out. `reach_deg` is by default 11, for channelled flows; open-slope slides have 22.
    `dem` is for a result whose DEM has been moved, and `crs` and `elevation_unit` for a DEM that names none.

    The map "runout" has the highest priority among the sources that reach each cell, or 1 where they have none, and 0
    out of reach. "runout_time" has their earliest failure.
    """
    reach_deg = FLOW_DEG if reach_deg is None else reach_deg
    _check_numbers(reach_deg, min_source_m2)
    run, stages = _run_of(source, out), Stages(progress)
    if run is None and sources is None:
        raise InputError(
            "{source} is not a result, so say where debris starts with --sources. Or give a run's folder.",
            source=source,
        )
    with result_folder(out) as folder, ExitStack() as stack:
        notes, warnings = list[str](), list[str]()
        if run:
            # A run on a part of a large DEM has room only for its own debris, at the usual reach.
            terrain = dem_of(stack, run, dem, uncut=sources is not None or reach_deg < FLOW_DEG)
            warnings += dem_doubts(run, terrain)
        else:
            raster = stack.enter_context(Raster(Source.parse(str(source)), _wkt(crs)))
            terrain = Dem(
                raster,
                elevation_unit and plain_value(SETTINGS["elevation_unit"], elevation_unit, "The runout"),
                notes,
                warnings,
            )
        grid = terrain.grid
        check_room(grid)
        origin = run if sources is None else None
        starts = result_sources(origin, grid) if origin else own_sources(str(sources), grid, source_field)
        if min_source_m2:
            starts = without_small(starts, grid, min_source_m2)
        folder.spare_inputs([terrain.raster.source.path, *([Source.parse(sources).path] if sources else [])])
        folder.begin(disk_bytes=26 * grid.cells)
        with stages.part(0.9):
            found = trace(terrain, starts, reach_deg, stages)
        if sources is not None and not found.area_m2(SOURCE):
            raise InputError(
                joined(
                    " ",
                    [
                        Message("No source of {sources} is left on the DEM.", sources=sources),
                        *found.warnings,
                        "Check their place and size.",
                    ],
                )
            )
        with stages.stage("saving", "Saving", 1):
            layers = write_envelope(folder.draft, found)
        dem_file = terrain.raster.source.path
        record = Record(
            notes=notes + found.notes,
            warnings=warnings + found.warnings,
            scenario=_scenario(run, terrain),
            inputs={dem_file.as_posix(): sha256(dem_file)} if dem_file.is_file() else {},
            run={"folder": origin.folder.as_posix(), "created": origin.about.created} if origin else None,
            reach_deg=reach_deg,
            min_source_m2=min_source_m2,
            ranked=found.ranked,
            source_m2=round(found.area_m2(SOURCE), 1),
            reached_m2=round(found.area_m2(SOURCE, SLIDE, FLOW), 1),
            layers=layers,
            timings_s=stages.timings(),
        )
        write_record(folder.draft, "runout", record)
    return open_result(folder.path)


def _check_numbers(reach_deg: float, min_source_m2: float) -> None:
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
    """Nothing for a DEM. Some rasters are folders too, but they have a header."""
    if not isinstance(source, Result):
        file = Source.parse(source)
        file.require()
        if not file.path.is_dir() or (file.path / "hdr.adf").exists():
            return None
    run = result_of(source, "run")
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


def _scenario(run: Result | None, dem: Dem) -> dict[str, Any]:
    scenario: dict[str, Any] = dict(run.about.scenario) if run else {"format": 1, "terrain": {}}
    return scenario | {"terrain": scenario["terrain"] | {"dem": str(dem.raster.source)}}
