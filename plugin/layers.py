"""A result as a styled group of plain raster layers, which needs no plugin to reopen and play."""

import json
import math
from bisect import bisect_right
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsHillshadeRenderer,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..core.files.paths import LAYER_MARK
from ..core.message import from_json
from ..core.result.result import SERIES, Result
from . import compat
from .clock import Clock
from .sources import file_of
from .translation import tr, tr_message

ROLE = "rainslope/role"  # marks our nodes in the layer tree: "result", "analysis", "hillshade", or a map's name
_MOST_BAND_LAYERS = 250
_OPACITY = 0.72
_OUTLINED = '"rank" <= 10 OR @map_scale < 25000'  # from farther off, a thousand outlines blacken the map
_ALWAYS_SHOWN = ("hillshade", "hotspots")


def map_titles() -> dict[str, str]:
    return {
        "fs": tr("FS through the storm"),
        "hazard": tr("Hazard class"),
        "fs_min": tr("Least FS"),
        "failure_time": tr("Time of failure"),
        "slip_depth": tr("Slip depth"),
        "status": tr("Status"),
    }


def titles_of(result: Result) -> dict[str, str]:
    """A run's maps, by name. A screening's own come first."""
    own = {entry.name: tr_message(entry.title) for entry in result.about.layers}
    return own | map_titles()


def add_result(
    project: QgsProject, result: Result, title: str, controller: QgsTemporalNavigationObject | None
) -> QgsLayerTreeGroup:
    """Add the group at the top, hide earlier results, and go to the storm's worst moment."""
    group = new_group(project, title, "result")
    clock = Clock.of(result)
    summary = result.summary()
    worst = max(range(clock.bands), key=lambda i: (summary["failing_m2"][i], -summary["class_1_m2"][i]))
    titles = titles_of(result)
    if result.about.hotspots:
        _add_hotspots(project, group, result)
    for name, label in titles.items():
        bands = _fs_bands(result, clock) if name == "fs" else _series_bands(result) if name == SERIES else []
        if bands and compat.RANGE_PER_BAND is None:
            _add_band_layers(project, group.addGroup(label), result.path(name), bands, clock, worst)
        else:
            layer = styled_layer(result.path(name), label, next((b.number for b in bands if worst in b.frames), 1))
            if bands:
                properties = layer.temporalProperties()
                properties.setFixedRangePerBand({b.number: clock.span(b.frames.start, len(b.frames)) for b in bands})
                properties.setMode(compat.RANGE_PER_BAND)
                properties.setIsActive(True)
            group.addLayer(project.addMapLayer(layer, False)).setExpanded(
                name == next(iter(titles)) or (name == "hazard" and not result.has("priority"))
            )
        group.children()[-1].setCustomProperty(ROLE, name)
    add_hillshade(project, group, result)
    show_map(group, next(iter(titles)))
    group.setExpanded(False)  # the Layers panel unfolds a group only on a change
    group.setExpanded(True)
    clock.apply(project, controller)
    if controller:
        controller.setCurrentFrameNumber(clock.first_frames[worst])
    return group


def raise_to_top(project: QgsProject, layer: QgsMapLayer) -> None:
    """Of the layer tree, unless the user has put it in a group."""
    root = project.layerTreeRoot()
    if (node := root.findLayer(layer)) is not None and node.parent() is root:
        root.insertChildNode(0, node.clone())
        root.removeChildNode(node)


def show_map(group: QgsLayerTreeGroup, name: str) -> None:
    for node in group.children():
        if node.customProperty(ROLE) and node.customProperty(ROLE) not in _ALWAYS_SHOWN:
            node.setItemVisibilityChecked(node.customProperty(ROLE) == name)


def _add_hotspots(project: QgsProject, group: QgsLayerTreeGroup, result: Result) -> None:
    layer = QgsVectorLayer(f"{result.folder / 'hotspots.gpkg'}{LAYER_MARK}hotspots", tr("Hotspots"), "ogr")
    if layer.isValid() and isinstance(plain := layer.renderer(), QgsSingleSymbolRenderer):
        renderer = QgsRuleBasedRenderer(plain.symbol().clone())
        renderer.rootRule().children()[0].setFilterExpression(_OUTLINED)
        layer.setRenderer(renderer)
    node = group.addLayer(project.addMapLayer(layer, False))
    node.setCustomProperty(ROLE, "hotspots")
    node.setExpanded(False)


def new_group(project: QgsProject, title: str, role: str) -> QgsLayerTreeGroup:
    """At the top. Earlier results are hidden, since all are see-through."""
    for earlier in result_groups(project, "result", "analysis"):
        earlier.setItemVisibilityChecked(False)
        earlier.setExpanded(False)
    group = QgsLayerTreeGroup(f"RainSlope: {title}")
    group.setCustomProperty(ROLE, role)
    project.layerTreeRoot().insertChildNode(0, group)
    return group


def result_groups(project: QgsProject, *roles: str) -> list[QgsLayerTreeGroup]:
    """By default, those of runs."""
    groups = project.layerTreeRoot().findGroups(True)
    return [group for group in groups if group.customProperty(ROLE) in (roles or ["result"])]


def map_layer_of(group: QgsLayerTreeGroup) -> QgsRasterLayer | None:
    """Any of the result's own maps."""
    names = {f"{name}.tif" for name in map_titles()}
    return next(
        (node.layer() for node in group.findLayers() if node.layer() and Path(node.layer().source()).name in names),
        None,
    )


def nodes_of(project: QgsProject, result: Result) -> dict[str, Any]:
    """A run's nodes in the layer tree, by their roles; or none if the project lacks its hazard map."""
    for group in result_groups(project):
        nodes = {node.customProperty(ROLE): node for node in group.findLayers() if node.layer()}
        if "hazard" in nodes and Path(nodes["hazard"].layer().source()) == result.path("hazard"):
            return nodes
    return {}


def holds_open(project: QgsProject, folder: Path) -> bool:
    sources = (file_of(layer) for layer in project.mapLayers().values())
    return any(source and source.path.resolve().is_relative_to(folder.resolve()) for source in sources)


def styled_layer(path: Path, label: str, band: int) -> QgsRasterLayer:
    layer = QgsRasterLayer(str(path), label, "gdal")  # it finds the style beside the file
    renderer, labels = layer.renderer(), _labels_of(path.with_suffix(".qml"))
    if renderer.type() == "paletted":
        layer.setRenderer(renderer := QgsPalettedRasterRenderer(layer.dataProvider(), band, renderer.classes()))
        for entry in renderer.classes():
            renderer.setLabel(entry.value, tr_message(labels.get(entry.label, entry.label)))
    else:
        compat.set_band(renderer, band)
        shader = renderer.shader().rasterShaderFunction()
        items = shader.colorRampItemList()
        for item in items:
            item.label = tr_message(labels.get(item.label, item.label))
        shader.setColorRampItemList(items)
    renderer.setOpacity(_OPACITY)
    layer.emitStyleChanged()
    return layer


def _labels_of(style: Path) -> dict[str, str]:
    """Each label that was made from a template, as a message."""
    document, labels = QDomDocument(), []
    with suppress(OSError):
        document.setContent(style.read_bytes())
    for entries in map(document.elementsByTagName, ("paletteEntry", "item")):
        messages = (entries.at(index).toElement().attribute("message") for index in range(entries.count()))
        labels += [from_json(json.loads(message)) for message in messages if message]
    return {label: label for label in labels}


class _TimedBand(NamedTuple):
    number: int
    frames: range  # the maps of FS during which it is shown
    label: str


def _fs_bands(result: Result, clock: Clock) -> list[_TimedBand]:
    """Every band or, where each must be a layer and they are many, the worst of every few."""
    every = 1 if compat.RANGE_PER_BAND is not None else math.ceil(clock.bands / _MOST_BAND_LAYERS)
    failing, bands = result.summary()["failing_m2"], []
    for first in range(0, clock.bands, every):
        frame = max(frames := range(first, min(first + every, clock.bands)), key=failing.__getitem__)
        bands.append(_TimedBand(frame + 1, frames, tr("FS at {hours:.4g} h").format(hours=result.times_h[frame])))
    return bands


def _series_bands(result: Result) -> list[_TimedBand]:
    """Each band has the worst since the one before, so it is shown from then on."""
    times_h = result.about.probability_times_h
    ends = [*(bisect_right(result.times_h, hours + 1e-6) for hours in times_h[:-1]), len(result.times_h)]
    return [
        _TimedBand(number, range(first, end), tr("Probability at {hours:.4g} h").format(hours=hours))
        for number, (hours, (first, end)) in enumerate(zip(times_h, pairwise([0, *ends]), strict=True), 1)
        if end > first
    ]


def _add_band_layers(
    project: QgsProject, group: QgsLayerTreeGroup, path: Path, bands: list[_TimedBand], clock: Clock, worst: int
) -> None:
    """A layer for each band. That of the `worst` frame lies on top, since all are drawn when the Temporal Controller
    is off."""
    layers = []
    for number, frames, label in sorted(bands, key=lambda band: worst not in band.frames):
        layers.append(styled_layer(path, label, number))
        properties = layers[-1].temporalProperties()
        properties.setMode(compat.FIXED_RANGE)
        # QGIS 3.22 counts a touch as an overlap.
        properties.setFixedTemporalRange(clock.span(frames.start, len(frames), 1))
        properties.setIsActive(True)
    for layer in project.addMapLayers(layers, False):
        group.addLayer(layer).setExpanded(False)
    group.setExpanded(False)


def add_hillshade(project: QgsProject, group: QgsLayerTreeGroup, result: Result) -> None:
    layer = QgsRasterLayer(str(result.dem.path), tr("Hillshade"), "gdal")
    if layer.isValid():
        layer.setCrs(group.findLayers()[-1].layer().crs())
        shade(layer)
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setCustomProperty(ROLE, "hillshade")
        node.setExpanded(False)


def shade(dem: QgsRasterLayer) -> None:
    renderer = QgsHillshadeRenderer(dem.dataProvider(), 1, 315, 50)
    renderer.setZFactor(1 / 111_320 if dem.crs().isGeographic() else 1)
    dem.setRenderer(renderer)
    dem.dataProvider().setZoomedInResamplingMethod(compat.BILINEAR)
    dem.dataProvider().setZoomedOutResamplingMethod(compat.BILINEAR)
    dem.setResamplingStage(Qgis.RasterResamplingStage.Provider)  # resampling after the shading would draw a grid
    dem.brightnessFilter().setBrightness(30)
    dem.brightnessFilter().setContrast(-15)
