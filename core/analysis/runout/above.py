"""The ground above a study area. It has no result, yet its debris comes down into the area."""

import copy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...column.schedule import make_schedule
from ...errors import InputError
from ...files.backend import Band
from ...files.disk import scratch_folder
from ...files.grid import Grid, Window
from ...files.paths import Source
from ...files.rasters import GeoTiff, Raster
from ...limits import MOST_STORM_HOURS
from ...progress import Stages
from ...result.classes import fails
from ...result.map_files import read_map
from ...result.result import Result, result_files
from ...result.stored_rain import stored_storm
from ...scenario.keys import SCENARIO, SETTINGS
from ...scenario.scenario import CheckedScenario
from ...scenario.stated import stated_scenario
from ...site.cells import Status
from ...site.dem import Dem
from ...site.prepare import prepare
from ...site.site import Site
from ...site.study_area import box_of, grown_until_held
from ...solver.options import RunOptions
from ...solver.run_maps import map_storm
from ...solver.tiles import site_tiles
from ...terrain.flow import SHARE_KEYS, FlowPaths
from ...terrain.reach import can_reach
from ..chance.probability import probability_rows

_FLOOR_DEG = 12  # assumed: debris crosses gentler ground whichever way that drains
_MARGIN_M = 30


@dataclass(frozen=True)
class Above:
    """The ground above a study area, as maps of a window of the uncut DEM. They are NaN where they add nothing."""

    window: Window
    release: Floats
    failure_h: Floats


def ground_above(run: Result, dem: Dem, reach_deg: float) -> tuple[Window, Bools] | None:
    """Find the cells outside the run's study area from which debris can enter it.

    Returns their window of the uncut DEM and their mask in it, or None if there are none.
    """
    whole = dem.part(dem.grid.uncut.whole)

    def in_area(window: Window) -> Bools:
        status = read_map(run, "status", whole.grid.cut(window))
        return np.isfinite(status) & (np.nan_to_num(status).astype(np.uint8) & int(Status.OUTSIDE) == 0)

    def above(window: Window) -> Bools:
        from scipy import ndimage

        part, area = whole.part(window), in_area(window)
        heights, slope = part.read(part.grid.whole)
        possible = can_reach(heights, area, part.spacing, reach_deg)
        floor = ndimage.binary_propagation(area, mask=area | (possible & ~(slope > _FLOOR_DEG)))
        marked = ndimage.binary_dilation(floor, np.ones((3, 3)), max(round(_MARGIN_M / part.cell_m), 1))
        FlowPaths(part.drainage(lambda share: None, np.inf, len(SHARE_KEYS))[1:], np.ones_like(area)).upslope(
            marked.ravel()
        )
        last[:] = window, marked & possible & np.isfinite(heights)
        return marked & possible

    last: list[Any] = []
    area = box_of(in_area(dem.grid.place))
    if area is None or not grown_until_held(whole, area.moved(dem.grid.place), above, most_share=1):
        return None
    window, marked = last
    marked &= ~in_area(window)
    box = box_of(marked)
    return (box.moved(window), marked[box.slices]) if box else None


def solve_above(run: Result, grid: Grid, window: Window, cells: Bools, stages: Stages) -> Above:
    """Solve those cells under the run's own storm. Raises InputError if its inputs are gone or have changed."""
    part = grid.uncut.cut(window)
    release, failure_h = np.full((2, *window.shape), np.nan, np.float32)
    options = RunOptions(can_route=not run.has("probability"), stages=stages)
    with scratch_folder() as scratch:
        with GeoTiff(scratch / "above.tif", part, [Band("Above the area")], "uint8", 0) as file:
            file.write(part.whole, cells)
        checked = _scenario_of(run).changed({"area": scratch / "above.tif", "every_h": MOST_STORM_HOURS})
        if run.has("probability") and checked.get("routing"):
            checked = checked.changed({}, without=["routing"])
        own_rain = not run.about.rain.get("varies")
        with prepare(checked.without_rain() if own_rain else checked, sampled=run.has("probability")) as site:
            _check_unchanged(run, site, scratch)
            tiles = site_tiles(_under_stored_storm(run, site) if own_rain else site, scratch, options).under_rain()
            with options.executor(scratch) as executor:
                if run.has("probability"):
                    for tile, chance, _ in probability_rows(tiles, executor):
                        if common := (place := tile.moved(site.dem.grid.place)).overlap(window):
                            release[common.within(window)] = chance[common.within(place)]
                else:
                    map_storm(tiles, executor, scratch)
                    hazard, failure_h = (_read(scratch / f"{name}.tif", part) for name in ("hazard", "failure_time"))
                    release = np.where(np.isnan(hazard), hazard, fails(hazard))
    return Above(window, release, failure_h)


def _read(path: Path, grid: Grid) -> Floats:
    with Raster(Source(path)) as raster:
        return raster.cut_like(grid).read(grid.whole)


def _scenario_of(run: Result) -> CheckedScenario:
    """Return the run's scenario, with its files where they lie now."""
    if run.about.stated:
        document: dict[str, Any] = copy.deepcopy(dict(run.about.stated))
        for setting in SETTINGS.values():
            section = document.get(setting.section, {})
            if setting.kind in ("file", "ground") and isinstance(section.get(setting.name), str):
                source = Source.parse(section[setting.name])
                section[setting.name] = Source(run.input_file(source.path), source.layer)
        checked = stated_scenario(CheckedScenario(document, Path(), run.folder.name))
    elif SCENARIO in result_files(run.folder):
        checked = stated_scenario(run.folder)
    else:
        raise InputError("{folder} does not keep its scenario. Run it again.", folder=run.folder.name)
    return checked.changed({}, without=["save_state"])


def _check_unchanged(run: Result, site: Site, scratch: Path) -> None:
    known = set(run.about.inputs.values())
    for name, digest in site.checksums().items():
        if digest not in known and not Path(name).is_relative_to(scratch) and Path(name) not in site.dem.raster.files:
            raise InputError(
                "{file} has changed since {folder} was made.", file=Path(name).name, folder=run.folder.name
            )


def _under_stored_storm(run: Result, site: Site) -> Site:
    storm = stored_storm(run.about.rain, run.folder)
    if not run.has("hazard"):  # only a run stores the dry tail that it found
        storm = replace(storm, dry_tail_h=None)
    return replace(site, rain=replace(site.rain, schedule=make_schedule(storm, MOST_STORM_HOURS)))
