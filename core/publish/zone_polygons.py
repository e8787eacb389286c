"""A zoning as smooth polygons that cover the map."""

from dataclasses import replace

import numpy as np

from ..analysis.zoning.zones import HIGH, LOW, MEDIUM, NOT_ASSESSED, ZONES, Zoning
from ..arrays import Array
from ..files.vector.writing import Layer
from ..message import Message
from ..result.map_files import row_areas_m2
from ..result.styles import categorised
from .generalising import generalised, small_patches
from .outlines import outlines
from .polygons import Patches
from .smoothing import smoothing_of

USUAL_AREA_M2 = 400.0  # assumed: a smaller zone cannot be seen on a plan
_RANKS = np.array([2, 1, 3, 4], np.uint8)  # by zone: ground that was not assessed is worse than low
_ZONES = np.array([0, LOW, NOT_ASSESSED, MEDIUM, HIGH], np.uint8)  # by rank
_SHRINK = 0.5  # a little more than smoothing can move a border
_FEWEST_CELLS_OF_A_CAUSE = 6
_COUNTS = 0.2  # a cause is named if it holds for so much of the polygon's ground that has one
_OPACITY = 0.7


def generalised_zoning(zoning: Zoning, min_area_m2: float) -> Zoning:
    """Return the zoning without its patches under `min_area_m2`.

    Ground that was not assessed, and is too small to be drawn as that, becomes medium. A minimum area above the usual
    one starts from the usual map, so that its map is nowhere milder.
    """
    ranks, unassessed, grid = _RANKS[zoning.zone], _RANKS[NOT_ASSESSED], zoning.grid
    for area_m2 in sorted({min(USUAL_AREA_M2, min_area_m2), min_area_m2}):
        labels, lacking = small_patches(ranks == unassessed, ranks > unassessed, grid, area_m2, _SHRINK)
        ranks[(lacking > 0)[labels]] = _RANKS[MEDIUM]
        ranks = generalised(ranks, grid, area_m2, zoning.threat, _SHRINK, unassessed)
    text = "Patches under {area:,g} m² are drawn in a worse zone or enlarged, and never in a milder one."
    lost = "The mapped area is too small for zones of {area:,g} m², so none is drawn. Set a smaller min_area_m2."
    warnings = [
        *zoning.warnings,
        *[Message(lost, area=min_area_m2)] * bool((ranks == unassessed).all() and zoning.zone.any()),
    ]
    return replace(
        zoning, zone=_ZONES[ranks], notes=[*zoning.notes, Message(text, area=min_area_m2)], warnings=warnings
    )


def zone_layer(zoning: Zoning, name: str, min_area_m2: float) -> Layer:
    """Trace a generalised zoning as smooth polygons. Ground that only debris reaches has polygons of its own."""
    ranks, grid = _RANKS[zoning.zone], zoning.grid
    patches = Patches(2 * ranks + _only_reached(zoning, ranks, min_area_m2), grid)
    traced = list(outlines(patches.labels, grid, smoothing_of(patches.labels, ranks)))
    places = np.concatenate([numbers for numbers, _ in traced]) - 1
    shapes = [shape for _, own in traced for shape in own]
    zones = patches.least(zoning.zone).astype(np.int32)[places]
    either = _COUNTS * patches.area_m2(zoning.starts | zoning.reached)
    starts, reached = ((patches.area_m2(cells) >= either)[places] for cells in (zoning.starts, zoning.reached))
    causes = np.select([zones < MEDIUM, starts & reached, starts], ["", "both", "source"], "debris")
    cell = abs(grid.transform[1] * grid.transform[5] - grid.transform[2] * grid.transform[4])
    cell_m2 = patches.area_m2() / np.bincount(patches.labels.ravel())[1:]
    titles = {code: label for code, _, label in ZONES}
    fields = {
        "zone": zones,
        "label": np.array([titles[zone] for zone in zones.tolist()], object),
        "cause": np.array([cause or None for cause in causes.tolist()], object),
        "area_m2": (np.array([shape.area for shape in shapes]) / cell * cell_m2[places]).round(1),
    }
    return Layer(name, shapes, fields, grid.crs, categorised(ZONES, "fill", "zone", _OPACITY), ZONES, "zone")


def zone_areas_m2(layer: Layer) -> dict[int, float]:
    return {code: float(layer.fields["area_m2"][layer.fields["zone"] == code].sum()) for code, _, _ in ZONES}


def _only_reached(zoning: Zoning, ranks: Array, min_area_m2: float) -> Array:
    """Return a mask of the medium and high ground that is so only because of debris, without small patches or holes."""
    found = zoning.reached & ~zoning.starts & (zoning.zone >= MEDIUM)
    least_m2 = max(min_area_m2, _FEWEST_CELLS_OF_A_CAUSE * float(row_areas_m2(zoning.grid).max()))
    for rank in _RANKS[[MEDIUM, HIGH]]:
        for kind in (True, False):
            own = (ranks == rank) & (found == kind)
            labels, lacking = small_patches(own, (ranks >= rank) & ~own, zoning.grid, least_m2, _SHRINK)
            found[(lacking > 0)[labels]] = not kind
    return found.astype(np.uint8)
