"""A result as a styled group of plain raster layers, which needs no plugin to reopen and play."""

import json
import math
from bisect import bisect_right
from contextlib import ExitStack, suppress
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsHillshadeRenderer,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..core.errors import InputError
from ..core.files.paths import LAYER_MARK, Source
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
_KEPT = "hazard"  # every run's group has this map, by which its folder is found
_SAMPLED, _BUILDING_M = 200, 100  # so many features are looked at; and no building is larger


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
    """The titles of a run's maps, by name. A screening's own maps come first."""
    own = {entry.name: tr_message(entry.title) for entry in result.about.layers}
    return own | map_titles()


def add_result(
    project: QgsProject,
    result: Result,
    title: str,
    controller: QgsTemporalNavigationObject | None,
    every_map: bool = True,
) -> QgsLayerTreeGroup:
    """Add the group, hide earlier results, and go to the storm's worst moment. Without `every_map`, the others are left
    for `show_map` to add."""
    group, clock, names = new_group(project, title, "result"), Clock.of(result), list(titles_of(result))
    if result.about.hotspots:
        _add_hotspots(project, group, result)
    for name in names if every_map else dict.fromkeys([names[0], _KEPT]):
        _add_map(project, group, result, name)
    add_hillshade(project, group, result)
    show_map(project, group, result, names[0])
    group.setExpanded(False)  # the Layers panel unfolds a group only on a change
    group.setExpanded(True)
    clock.apply(project, controller)
    if controller:
        controller.setCurrentFrameNumber(clock.first_frames[_worst_frame(result)])
    return group


def _worst_frame(result: Result) -> int:
    summary = result.summary()
    return max(range(len(result.times_h)), key=lambda i: (summary["failing_m2"][i], -summary["class_1_m2"][i]))


def _add_map(project: QgsProject, group: QgsLayerTreeGroup, result: Result, name: str) -> None:
    """Add one of a result's maps to its group, above the hillshade."""
    titles, clock, worst = titles_of(result), Clock.of(result), _worst_frame(result)
    place = sum(node.customProperty(ROLE) != "hillshade" for node in group.children())
    bands = _fs_bands(result, clock) if name == "fs" else _series_bands(result) if name == SERIES else []
    if bands and compat.RANGE_PER_BAND is None:
        node = group.insertGroup(place, titles[name])
        _add_band_layers(project, node, result.path(name), bands, clock, worst)
    else:
        layer = styled_layer(result.path(name), titles[name], next((b.number for b in bands if worst in b.frames), 1))
        if bands:
            properties = layer.temporalProperties()
            properties.setFixedRangePerBand({b.number: clock.span(b.frames.start, len(b.frames)) for b in bands})
            properties.setMode(compat.RANGE_PER_BAND)
            properties.setIsActive(True)
        node = group.insertLayer(place, project.addMapLayer(layer, False))
        node.setExpanded(name == next(iter(titles)) or (name == "hazard" and not result.has("priority")))
    node.setCustomProperty(ROLE, name)


def raise_to_top(project: QgsProject, layer: QgsMapLayer) -> None:
    """Move a layer to the top of the layer tree, unless the user has put it in a group."""
    root = project.layerTreeRoot()
    if (node := root.findLayer(layer)) is not None and node.parent() is root:
        root.insertChildNode(0, node.clone())
        root.removeChildNode(node)


def show_map(project: QgsProject, group: QgsLayerTreeGroup, result: Result, name: str) -> None:
    if all(node.customProperty(ROLE) != name for node in group.children()):
        _add_map(project, group, result, name)
    for node in group.children():
        if node.customProperty(ROLE) and node.customProperty(ROLE) not in _ALWAYS_SHOWN:
            node.setItemVisibilityChecked(node.customProperty(ROLE) == name)


def drop_band_layers(project: QgsProject, shown: QgsLayerTreeGroup | None) -> None:
    """Remove the band layers of every result but `shown`. They are many, and `show_map` adds them again."""
    for group in result_groups(project):
        for bands in group.findGroups() if group is not shown else ():
            if bands.customProperty(ROLE):
                project.removeMapLayers(bands.findLayerIds())
                group.removeChildNode(bands)


def _add_hotspots(project: QgsProject, group: QgsLayerTreeGroup, result: Result) -> None:
    layer = QgsVectorLayer(f"{result.folder / 'hotspots.gpkg'}{LAYER_MARK}hotspots", tr("Hotspots"), "ogr")
    if layer.isValid() and isinstance(plain := layer.renderer(), QgsSingleSymbolRenderer):
        renderer = QgsRuleBasedRenderer(plain.symbol().clone())
        renderer.rootRule().children()[0].setFilterExpression(_OUTLINED)
        layer.setRenderer(renderer)
    node = group.addLayer(project.addMapLayer(layer, False))
    node.setCustomProperty(ROLE, "hotspots")
    node.setExpanded(False)


def new_group(project: QgsProject, title: str, role: str, on_top: bool = False) -> QgsLayerTreeGroup:
    """Add a group, by default under the user's buildings and roads.

    Earlier results are hidden, since all are see-through.
    """
    for earlier in result_groups(project, "result", "analysis"):
        earlier.setItemVisibilityChecked(False)
        earlier.setExpanded(False)
    return insert_group(project, title, role, 0 if on_top else under_the_features(project))


def insert_group(project: QgsProject, title: str, role: str, place: int) -> QgsLayerTreeGroup:
    group = QgsLayerTreeGroup(f"RainSlope: {title}")
    group.setCustomProperty(ROLE, role)
    project.layerTreeRoot().insertChildNode(place, group)
    return group


def under_the_features(project: QgsProject) -> int:
    """The place in the layer tree below the user's vector layers, and above the first layer that would hide a map."""
    place = 0
    for index, node in enumerate(project.layerTreeRoot().children()):
        if not node.customProperty(ROLE) or node.isVisible():
            nodes = node.findLayers() if isinstance(node, QgsLayerTreeGroup) else [node]
            if any(each.isVisible() and covers_the_map(each.layer()) for each in nodes):
                break
            place = index + 1 if any(isinstance(each.layer(), QgsVectorLayer) for each in nodes) else place
    return place


def covers_the_map(layer: QgsMapLayer | None) -> bool:
    """Whether a layer is a raster, or filled polygons that take up much of their extent, as districts do."""
    if not isinstance(layer, QgsVectorLayer):
        return layer is not None
    areas = [
        each.geometry().area() for each in layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLED).setNoAttributes())
    ]
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    is_filled = any(part.properties().get("style") == "solid" for each in symbols for part in each.symbolLayers())
    total = sum(areas) * max(layer.featureCount() / max(len(areas), 1), 1)
    metre = QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, layer.crs().mapUnits())
    return is_filled and total > 0.4 * layer.extent().area() and max(areas, default=0) > (_BUILDING_M * metre) ** 2


def result_groups(project: QgsProject, *roles: str) -> list[QgsLayerTreeGroup]:
    """The project's groups that have one of `roles`; by default, the groups of runs."""
    groups = project.layerTreeRoot().findGroups(True)
    return [group for group in groups if group.customProperty(ROLE) in (roles or ["result"])]


def map_layer_of(group: QgsLayerTreeGroup) -> QgsRasterLayer | None:
    """Any of the result's own maps."""
    names = {f"{name}.tif" for name in map_titles()}
    return next(
        (node.layer() for node in group.findLayers() if node.layer() and Path(node.layer().source()).name in names),
        None,
    )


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


def translate_legend(layer: QgsMapLayer) -> None:
    """Translate the legend of a vector layer that is coloured by class."""
    if isinstance(renderer := layer.renderer(), QgsCategorizedSymbolRenderer):
        for index, category in enumerate(renderer.categories()):
            renderer.updateCategoryLabel(index, tr_message(category.label()))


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
    """The bands of the probability through time.

    Each has the worst since the one before, so it is shown from then on.
    """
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
    """Add a layer for each band.

    That of the `worst` frame lies on top, since all are drawn when the Temporal Controller is off.
    """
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
    layer = dem_layer(result.dem, tr("Hillshade"))
    if layer.isValid() and group.findLayers():
        layer.setCrs(group.findLayers()[-1].layer().crs())
        shade(layer)
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setCustomProperty(ROLE, "hillshade")
        node.setExpanded(False)


def dem_layer(dem: Source, title: str) -> QgsRasterLayer:
    """Open a DEM as a layer. For tiles, GDAL takes the text of their mosaic in place of a file's name."""
    from ..core.files.mosaic import mosaic_text, open_tiles, tiles_in

    with suppress(InputError), ExitStack() as stack:
        if tiles := open_tiles(tiles_in(dem), "", stack):
            return QgsRasterLayer(mosaic_text(tiles), title, "gdal")
    return QgsRasterLayer(str(dem), title, "gdal")


def shade(dem: QgsRasterLayer) -> None:
    renderer = QgsHillshadeRenderer(dem.dataProvider(), 1, 315, 50)
    renderer.setZFactor(1 / 111_320 if dem.crs().isGeographic() else 1)
    dem.setRenderer(renderer)
    dem.dataProvider().setZoomedInResamplingMethod(compat.BILINEAR)
    dem.dataProvider().setZoomedOutResamplingMethod(compat.BILINEAR)
    dem.setResamplingStage(Qgis.RasterResamplingStage.Provider)  # resampling after the shading would draw a grid
    dem.brightnessFilter().setBrightness(30)
    dem.brightnessFilter().setContrast(-15)
