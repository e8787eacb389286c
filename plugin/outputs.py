"""What an analysis wrote, brought into the project."""

from bisect import bisect_right
from collections.abc import Iterable
from datetime import datetime, timedelta
from pathlib import Path

from qgis import utils
from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsSimpleLineSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..core.files.paths import LAYER_MARK
from ..core.result.result import KEPT_RUNOUT, Result, open_result, report_files
from .clock import Clock
from .layers import (
    add_hillshade,
    add_result,
    insert_group,
    map_layer_of,
    new_group,
    styled_layer,
    translate_legend,
    under_the_features,
)
from .layouts import add_report
from .sources import file_of
from .translation import tr, tr_message


def file_filter(formats: Iterable[str]) -> str:
    return ";;".join(tr("{kind} files").format(kind=suffix.upper()) + f" (*.{suffix})" for suffix in formats)


def load_output(project: QgsProject, path: Path, title: str, layer_name: str, run: Path | None) -> QgsMapLayer | None:
    """Add what an analysis wrote to the project, and return the layer that is shown, if there is one.

    `layer_name` is the layer to take from a GeoPackage, and `run` the folder that the file was made from.
    """
    suffix = path.suffix.lower()
    if path.is_dir():
        return _add_maps(project, open_result(path), title)
    for layer in project.mapLayers().values():  # QGIS's open connections would not see the new content
        if (source := file_of(layer)) and source.path in (path, *report_files(path).values()):
            layer.reload()
    if suffix in (".html", ".htm") and run:
        return add_report(project, path, title, open_result(run))
    if layer_name == "exposure" and suffix in (".gpkg", ".geojson"):
        return _add_exposure(project, path, title, run)
    if suffix in (".tif", ".tiff", ".nc"):
        layer = QgsRasterLayer(f'NETCDF:"{path}":fs' if suffix == ".nc" else str(path), path.stem, "gdal")
    elif suffix in (".gpkg", ".geojson", ".kml", ".shp"):
        names = [LAYER_MARK + name for name in (layer_name, "hazard", "runout")] if suffix == ".gpkg" else [""]
        layers = (QgsVectorLayer(str(path) + name, path.stem, "ogr") for name in names)
        layer = next((each for each in layers if each.isValid()), None)
    else:
        return None
    if layer is None or not layer.isValid():
        return None
    translate_legend(layer)
    if not (run and isinstance(layer, QgsVectorLayer) and "zone" in layer.fields().names()):
        return _on_top(project, layer, under_the_features(project))
    group = new_group(project, title, "analysis")  # the zoning is see-through
    group.addLayer(project.addMapLayer(layer, False)).setExpanded(True)
    add_hillshade(project, group, open_result(run))
    return layer


def _on_top(project: QgsProject, layer: QgsMapLayer, place: int = 0) -> QgsMapLayer | None:
    if not project.addMapLayer(layer, False):
        return None
    project.layerTreeRoot().insertLayer(place, layer).setExpanded(True)
    return layer


def _add_maps(project: QgsProject, result: Result, title: str) -> QgsMapLayer | None:
    if result.kind == "run":
        return map_layer_of(
            add_result(project, result, title, utils.iface and utils.iface.mapCanvas().temporalController())
        )
    if result.kind == "section":
        return _add_section(project, result, title)
    if result.kind == "warn":
        return _add_warning(project, result, title)
    entries = result.about.layers
    group = new_group(project, title, "analysis")
    for index, entry in enumerate(entries):
        layer = styled_layer(result.folder / entry.file, tr_message(entry.title), entry.band)
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(not index)
        node.setExpanded(not index)
    add_hillshade(project, group, result)
    return group.findLayers()[0].layer()


def _add_warning(project: QgsProject, result: Result, title: str) -> QgsMapLayer:
    """Add a warning's districts. They follow the time slider, which goes to the worst hour."""
    group = new_group(project, title, "analysis")
    labels = {"areas_through_time": tr("Warning level"), "areas": tr("Highest warning level")}
    for name, label in labels.items():
        layer = QgsVectorLayer(f"{result.folder / 'areas.gpkg'}{LAYER_MARK}{name}", label, "ogr")
        translate_legend(layer)
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(name != "areas")
        node.setExpanded(name != "areas")
    add_hillshade(project, group, result)
    layer, moment = group.findLayers()[0].layer(), "to_datetime(left(\"{}\", 16) || ':00Z')".format
    _follow_time(layer, moment("from"), moment("until") + " - to_interval('1 second')")
    clock, controller = Clock.of(result), utils.iface and utils.iface.mapCanvas().temporalController()
    clock.apply(project, controller)
    if controller and result.start:
        periods = [period for area in result.about.areas for period in area["periods"]]

        def severity(time: str) -> int:
            return sum(10 ** (each["level"] or 0) for each in periods if each["from"] <= time < each["until"])

        since = datetime.fromisoformat(max(sorted(each["from"] for each in periods), key=severity))
        controller.setCurrentFrameNumber((since - result.start) // timedelta(hours=1))
    return layer


def _follow_time(layer: QgsVectorLayer, start: str, end: str) -> None:
    """Show each feature only between the times that two expressions give."""
    properties = layer.temporalProperties()
    properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    properties.setStartExpression(start)
    properties.setEndExpression(end)
    properties.setIsActive(True)


def _add_exposure(project: QgsProject, path: Path, title: str, run: Path | None) -> QgsMapLayer | None:
    """Add the features in the colours of their risk, over the debris that causes it."""
    group = new_group(project, title, "analysis", on_top=True)  # these are the user's own features, in colour
    own = tr("What is at risk") if path.stem == "exposure" else path.stem
    labels = {
        **dict.fromkeys(("exposure", "exposure_points", "exposure_lines", "exposure_polygons"), own),
        "districts": tr("Buildings at risk, by district"),
    }
    for name, label in labels.items() if path.suffix.lower() == ".gpkg" else [("", labels["exposure"])]:
        layer = QgsVectorLayer(str(path) + (LAYER_MARK + name) * bool(name), label, "ogr")
        if layer.isValid():
            translate_legend(layer)
            group.addLayer(project.addMapLayer(layer, False)).setExpanded(name in ("", "exposure"))
    for folder in (run / KEPT_RUNOUT, run) if run else ():
        if (debris := folder / "debris.tif").is_file():
            under = insert_group(project, tr("Expected debris"), "analysis", under_the_features(project))
            under.addLayer(project.addMapLayer(styled_layer(debris, tr("Expected debris"), 1), False))
            add_hillshade(project, under, open_result(folder))
    return next((node.layer() for node in group.findLayers()), None)


def _add_section(project: QgsProject, result: Result, title: str) -> QgsMapLayer | None:
    """Add a section's line, over the map that it was cut from.

    A storm adds each time's weakest slip, and goes to the worst.
    """
    line, slips = (
        QgsVectorLayer(str(result.folder / name), label, "ogr") if name in result.about.files else None
        for name, label in (("line.gpkg", title), ("slips.gpkg", f"{tr('Weakest slip')}: {title}"))
    )
    if line is None or not _on_top(project, line):
        return None
    if result.times_h:
        _outline(line, 0.8)
    if slips is not None and _on_top(project, slips):
        _outline(slips, 2.6)
        project.layerTreeRoot().findLayer(slips).setExpanded(False)
        _follow_time(slips, 'to_datetime("begins")', 'to_datetime("ends")')
    if result.times_h:
        controller = utils.iface and utils.iface.mapCanvas().temporalController()
        Clock.of(result).apply(project, controller)
        worst_h = result.about.section.get("fs_min_h") or 0
        if controller:
            controller.setCurrentFrameNumber(bisect_right(result.times_h, worst_h + 1e-6) - 1)
    return line


def _outline(layer: QgsVectorLayer, width_mm: float) -> None:
    """Give a line a dark edge, since it has the colours of the map under it."""
    renderer = layer.renderer().clone()
    for index, category in enumerate(renderer.categories()):
        symbol = category.symbol().clone()
        symbol.setWidth(width_mm)
        symbol.insertSymbolLayer(0, QgsSimpleLineSymbolLayer(QColor("black"), width_mm + 0.7))
        for place in range(2):
            symbol.symbolLayer(place).setRenderingPass(place)
        renderer.updateCategorySymbol(index, symbol)
        renderer.updateCategoryLabel(index, tr_message(category.label()))
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
