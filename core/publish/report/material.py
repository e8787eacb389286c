"""All that a report is made from, worked out once."""

from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ...analysis.exposure.assets import Assets, FeatureFiles
from ...analysis.exposure.exposure import Exposure, ranked
from ...analysis.inventory import Inventory
from ...analysis.runout.runout import runout_if_possible
from ...analysis.runout.stored import Runout
from ...analysis.scoring.score import Score, score
from ...analysis.zoning.zones import ZoneOptions, Zoning, storms_of, zoning_of
from ...arrays import Floats
from ...files.grid import Grid
from ...files.vector.writing import Layer
from ...progress import Stages
from ...result.map_files import grid_of, read_failing
from ...result.result import Result
from ...site.study_area import box_of
from ..zone_polygons import generalised_zoning, zone_layer

_MARGIN = 0.05  # of the assessed ground's size, that maps show around it


@dataclass(frozen=True)
class Material:
    """The results, zones, features and scores that a report shows.

    `storm` is the result itself, or a comparison's rarest storm. `view` is the part of the DEM that maps show, and
    `slides` are the x and y of mapped landslides.
    """

    result: Result
    storm: Result
    view: Grid
    zoning: Zoning
    zones: Layer
    runout: Runout | None
    assets: Assets | None
    exposed: Exposure | None
    slides: Floats
    scored: Score | None
    comparison: Result | None
    warnings: list[str]


def gather(
    result: Result, features: FeatureFiles | None, name_field: str | None, options: ZoneOptions, min_area_m2: float,
    tolerance_m: float, comparison: Result | None, stages: Stages,
) -> Material:  # fmt: skip
    storm = storms_of(result)[-1][1] if result.kind == "compare" else result
    grid, scored = grid_of(storm.path("status")), None
    assets = None if features is None else Assets(features, grid, name_field)
    if options.inventory is not None:
        scored = score(
            storm, options.inventory, landslide_field=options.landslide_field, mapped_area=options.mapped_area,
            tolerance_m=tolerance_m,
        )  # fmt: skip
    with stages.stage("runout", "Following the debris", 0.2) as followed:
        runout, lacking = runout_if_possible(storm, followed)
    with stages.stage("zoning", "Drawing the zones", 0.35) as zoned:
        zoning = generalised_zoning(zoning_of(result, options, zoned), min_area_m2)
        zones = zone_layer(zoning, "zoning", min_area_m2)
    with stages.stage("features", "Searching around the features", 0.4) as searched:
        exposed = ranked(assets, storm, runout, searched)[0] if assets else None
    of_the_parts = (text for each in (zoning, exposed, scored) if each for text in each.warnings)
    warnings = list(dict.fromkeys([*result.warnings, *lacking, *of_the_parts]))
    view, slides = _view(storm, grid), _slides(options, grid)
    return Material(result, storm, view, zoning, zones, runout, assets, exposed, slides, scored, comparison, warnings)


def _view(storm: Result, grid: Grid) -> Grid:
    box = box_of(np.isfinite(read_failing(storm, grid))) or grid.whole
    box = box.grown(*[int(_MARGIN * max(box.shape)) + 2] * 4).overlap(grid.whole) or box
    return grid.cut(box.moved(grid.place))


def _slides(options: ZoneOptions, grid: Grid) -> Floats:
    """Return x and y of the centroid of each patch of mapped landslides."""
    from scipy import ndimage

    if options.inventory is None:
        return np.zeros((2, 0))
    with ExitStack() as stack:
        slid = Inventory(stack, options.inventory, grid, options.landslide_field, None).read(grid.whole)[0] > 0
    cells = slid.nonzero()
    patch = ndimage.label(slid, np.ones((3, 3)))[0][cells] - 1
    return np.array(grid.to_map(*(np.bincount(patch, each + 0.5) / np.bincount(patch) for each in cells)))
