"""A result as a page to hand on, with an animation and print layouts beside it."""

from collections.abc import Sequence
from pathlib import Path

from ...analysis.exposure.assets import FeatureFiles
from ...analysis.zoning.zones import ZoneOptions
from ...errors import InputError, KeptElsewhere
from ...files.in_memory import takes_tables
from ...files.ownership import check_replaceable, sealed
from ...files.paths import Pathlike
from ...files.pictures import NO_MATPLOTLIB, can_draw
from ...files.saving import drafting
from ...files.vector.writing import Layer, write_layer
from ...progress import Progress, Stages
from ...result.related import comparison_of, has_return_periods
from ...result.result import REPORT, Result, ResultLike, report_files, result_of, target_file
from ...translation import check_language, translated

_TITLE = "Landslide screening"


@takes_tables()
def report(
    result: ResultLike,
    out: Pathlike | None = None,
    *,
    title: str = _TITLE,
    features: FeatureFiles | None = None,
    name_field: str | None = None,
    inventory: Pathlike | None = None,
    landslide_field: str | None = None,
    mapped_area: Pathlike | None = None,
    tolerance_m: float = 0,
    zone_limits: Sequence[float] | None = None,
    min_area_m2: float = 0,
    comparison: ResultLike | None = None,
    language: str = "en",
    progress: Progress | None = None,
) -> Path:
    """Write a result's report, as one self-contained HTML file.

    The first page has the zoning. Then come the ten places to look at first: the most exposed features, and the
    hotspots. A .gif of the storm, print layouts for QGIS in A4 and A3, and a GeoPackage of their layers go beside the
    file.

    Parameters
    ----------
    result : Result or path
        A run, a screening, or a comparison of return periods.
    out : path, optional
        The file to write, by default report.html in the result's folder.
    title : str, default "Landslide screening"
        The title of the report.
    features, name_field : optional
        The buildings, roads and districts, and the field that names them, as for `exposure`.
    inventory, landslide_field, mapped_area, tolerance_m : optional
        Landslides to score the map against, as for `score`. They also set the zones' limits, as in `export`.
    zone_limits, min_area_m2 : optional
        The options of the zoning, as for `export`.
    comparison : Result or path, optional
        A comparison whose return periods are added. By default it is one of the same ground that lies beside the
        result.
    language : {"en", "ko"}, default "en"
        The language of the report.
    progress : callable, optional
        As for `run`.

    Returns
    -------
    Path
        The HTML file.

    Examples
    --------
    >>> rainslope.report("screening", "hillside.html", title="North hillside").name
    'hillside.html'
    """
    from ..overview import draw_animation
    from ..zone_polygons import USUAL_AREA_M2
    from .material import gather
    from .page import page
    from .places import places_of
    from .print_layers import print_layers
    from .print_layout import PAGES, crs_name, layout_template

    found, stages = result_of(result, "run", "compare"), Stages(progress)
    comparison = _comparison(found, comparison)
    path = target_file(found.folder / REPORT if out is None else out, (".html", ".htm"), found)
    check_replaceable(path)
    _check_options(features, name_field, min_area_m2, language)
    options = ZoneOptions(zone_limits, inventory, landslide_field, mapped_area)
    min_area_m2 = min_area_m2 or USUAL_AREA_M2
    material = gather(found, features or None, name_field, options, min_area_m2, tolerance_m, comparison, stages)
    places, files = places_of(material), report_files(path)
    title, crs = translated(title, language) if title == _TITLE else title, crs_name(material.view, language)
    layers = print_layers(material, places)
    try:
        with drafting(path) as draft:
            with stages.stage("page", "Writing the report", 0.7):
                draft.write_bytes(sealed(page(material, places, title, crs, language)))
                for size in PAGES:
                    layout = layout_template(material, places, title, size, language)
                    draft.with_name(files[size].name).write_bytes(sealed(layout))
            with stages.stage("animation", "Drawing the animation", 0.95):
                if found.has("fs"):
                    draw_animation(found, draft.with_name(files["animation"].name), title)
    except KeptElsewhere:
        _write_layers(files["layers"], layers)
        raise
    _write_layers(files["layers"], layers)
    return path


def _write_layers(path: Path, layers: list[Layer]) -> None:
    """Write into the GeoPackage itself, and not a draft, since QGIS may have it open.

    So it comes last: a report that fails must leave the earlier layouts with the layers that they describe.
    """
    for layer in layers:
        write_layer(path, layer)


def _comparison(result: Result, given: ResultLike | None) -> Result | None:
    if given is None and result.kind != "compare":
        return comparison_of(result, (file.parent for file in result.folder.parent.glob("*/comparison.csv")))
    found = result_of(result if given is None else given, "compare", "run")
    if found.kind != "compare" or not has_return_periods(found):
        raise InputError(
            "{folder} does not compare return periods. Report one of the results within it, or compare with "
            "--return-periods-y.",
            folder=found.folder.name,
        )
    return found


def _check_options(features: FeatureFiles | None, name_field: str | None, min_area_m2: float, language: str) -> None:
    if not can_draw():
        raise InputError(NO_MATPLOTLIB)
    if name_field and not features:
        raise InputError(
            "name_field is {name_field}, but there are no features. Give them with --features.", name_field=name_field
        )
    if not 0 <= min_area_m2 < 1e15:
        raise InputError("min_area_m2 is {min_area_m2:g}; it must be 0 or more.", min_area_m2=min_area_m2)
    check_language(language)
