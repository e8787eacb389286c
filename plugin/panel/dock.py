"""The dock, which ties the tabs to the project and the map."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget, QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QInputDialog, QStackedWidget, QTabBar

from ...core.errors import InputError
from ...core.files.paths import Source
from ...core.result.result import KEPT_RUNOUT, SERIES, Result, open_result
from .. import compat
from ..layers import (
    add_result,
    covers_the_map,
    dem_layer,
    drop_band_layers,
    map_layer_of,
    result_groups,
    shade,
    show_map,
    under_the_features,
)
from ..sources import file_of, open_layer
from ..translation import tr
from .analyse.tab import Analyse
from .answers import store_answers
from .ask_why.tab import Inspector
from .fields import LayerField
from .history import rename
from .messages import Messages
from .set_up.draft import Draft
from .set_up.tab import SetUp
from .speed_offer import SpeedOffer
from .watch.player import Player
from .watch.tab import Watch
from .widgets import holding, stack

SET_UP, WATCH, ASK_WHY, ANALYSE = range(4)
_CLOSE_UP_M = 600  # the least width of the view around a chosen place


class Dock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("RainSlope")
        self.setObjectName("RainSlopeDock")
        self._canvas = iface.mapCanvas()
        self._project = QgsProject.instance()
        self.result: Result | None = None
        self.messages = Messages(iface.messageBar())
        self.set_up = SetUp(iface, self.messages)
        self.watch = Watch()
        self.inspector = Inspector(self.messages)
        self.player = Player(self._canvas.temporalController())
        self.tabs, self._pages = QTabBar(), _Pages()
        self.analyse = Analyse(self.set_up, self.messages, self._canvas)
        self.speed_up = SpeedOffer(self.messages)
        pages = {
            tr("Set up"): self.set_up,
            tr("Watch"): self.watch,
            tr("Ask why"): self.inspector,
            tr("Analyse"): self.analyse,
        }
        for title, page in pages.items():
            self.tabs.addTab(title)
            self._pages.addWidget(page)
        self.setWidget(holding(stack(self.tabs, self.player, self._pages, self.speed_up), 2))
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self._marker = QgsVertexMarker(self._canvas)
        self.tool.setButton(self.inspector.pick)
        self._marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self._marker.setColor(QColor("#0050ff"))
        self._marker.setIconSize(16)
        self._marker.setPenWidth(3)
        self._marker.hide()
        self.link = QgsRubberBand(self._canvas)  # the paths by which debris comes to a feature
        self.link.setColor(QColor("#0050ff"))
        self.link.setWidth(2)
        self._soon = QTimer(self)  # the layer tree is read once it has stopped changing
        self._soon.setSingleShot(True)
        self._wire()
        self._read_project()

    def _wire(self) -> None:
        self._soon.timeout.connect(self._list_results)
        self.tabs.currentChanged.connect(self._turn_to)
        self.set_up.finished.connect(self._show_result)
        self.set_up.wanted.connect(lambda: self.tabs.setCurrentIndex(SET_UP))
        self.set_up.running.slow.connect(self.speed_up.offer)
        self.analyse.running.slow.connect(self.speed_up.offer)
        self.analyse.wanted.connect(lambda: self.tabs.setCurrentIndex(ANALYSE))
        self.analyse.loaded.connect(self._bring_into_view)
        self.set_up.example_opened.connect(lambda dem: self._show_terrain(dem, tr("Example terrain (generated)")))
        self.set_up.form.changed.connect(self._remember)
        self.set_up.run_button.pressed.connect(self.messages.clear)
        self.watch.results.activated.connect(self._result_chosen)
        self.watch.maps.activated.connect(self._map_chosen)
        self.set_up.form.fields["dem"].browsed.connect(lambda dem: self._show_terrain(dem, dem.path.stem))
        for options in self.analyse.options.values():
            for key in options.fields.keys() & {"features", "features_2", "features_3"}:
                options.fields[key].browsed.connect(self._show_features)
        self.watch.rename.clicked.connect(self._ask_name)
        self.watch.places.chosen.connect(self._go_to)
        self.watch.places.asked.connect(self._analyse)
        self.watch.places.cut.connect(self.analyse.cut_hotspot)
        self.analyse.place_chosen.connect(self._go_to)
        self.analyse.exposed.connect(self.watch.places.set_exposure)
        self.player.used.connect(self._show_storm)
        self.watch.inspect.clicked.connect(lambda: self.tabs.setCurrentIndex(ASK_WHY))
        self.inspector.pick.clicked.connect(self._set_picking)
        self.tool.canvasClicked.connect(self._clicked)
        for page, chart in ((self.watch, self.watch.chart), (self.inspector, self.inspector.history)):
            self.player.moved.connect(page.show_frame)
            chart.picked.connect(self.player.go_to_hour)
        self.inspector.probability.picked.connect(self.player.go_to_hour)
        project, root = self._project, self._project.layerTreeRoot()
        self._outside = [
            (project.readProject, self._read_project),
            (project.cleared, self._start_afresh),
            (project.writeProject, self._write_project),
            (project.layersWillBeRemoved["QStringList"], self._follow_project),
            (root.addedChildren, self._tree_changed),
            (root.removedChildren, self._tree_changed),
            (QgsApplication.instance().focusChanged, self.set_up.explain),
        ]
        for signal, slot in self._outside:
            signal.connect(slot)

    def shut_down(self) -> None:
        for signal, slot in self._outside:
            signal.disconnect(slot)
        self._soon.stop()
        self.set_up.shut_down()
        self.analyse.shut_down()
        self.speed_up.shut_down()
        self.player.shut_down()
        self.inspector.clear()
        self.messages.clear()
        self._set_picking(False)
        self._canvas.scene().removeItem(self._marker)
        self._canvas.scene().removeItem(self.link)
        sip.delete(self.tool)

    def _read_project(self, *_: object) -> None:
        self.set_up.form.set_draft(Draft.from_project(self._project))
        self._list_results()
        self.analyse.read_project()

    def _start_afresh(self) -> None:
        """Empty the panel for a cleared project.

        The form stored itself again as it lost its layers, so that copy is dropped.
        """
        Draft.forget(self._project)
        self._read_project()
        self._project.setDirty(False)

    def _remember(self) -> None:
        self.set_up.form.draft().store(self._project)
        self._project.setDirty(True)

    def _write_project(self, document: Any) -> None:
        """Store the paths again, now that the project knows where it will lie."""
        if (draft := self.set_up.form.draft()).values:
            draft.store(self._project)
        store_answers(self._project, self.analyse.answers)

    def _tree_changed(self, *_: object) -> None:
        self._soon.start(0)

    def _follow_project(self, leaving: Iterable[str] = ()) -> None:
        """Keep the lists of layers free of results, and let go of layers that are being removed."""
        groups = result_groups(self._project, "result", "analysis")
        results = [node.layer() for group in groups for node in group.findLayers() if node.layer()]
        for field in self.findChildren(LayerField):
            field.follow_project(list(leaving), results)

    def _offer_only_layers(self) -> None:
        """Choose a project's only raster as the DEM, and its only vector layer as what is at risk."""
        for field in (self.set_up.form.fields["dem"], self.analyse.options["exposure"].fields["features"]):
            field.offer_only_layer()

    def _groups(self) -> dict[str, Any]:
        """The project's results, by folder."""
        layers = [(group, map_layer_of(group)) for group in result_groups(self._project)]
        return {str(Path(layer.source()).parent): group for group, layer in layers if layer}

    def _list_results(self) -> None:
        self._follow_project()
        self._offer_only_layers()
        groups, combo = self._groups(), self.watch.results
        combo.clear()
        for folder, group in groups.items():
            combo.addItem(group.name().removeprefix("RainSlope: "), folder)
        watched = max(combo.findData(str(self.result.folder)), 0) if self.result else 0  # an analysis may hide them all
        combo.setCurrentIndex(
            next((index for index, group in enumerate(groups.values()) if group.isVisible()), watched)
        )
        self._set_result(combo.currentData())

    def _set_result(self, folder: str | None) -> None:
        if not (self.result and folder == str(self.result.folder)):
            self.result = None
            self.inspector.clear()
            self._marker.hide()
            self.link.reset()
            with suppress(InputError):  # its files have been moved or changed
                if folder:
                    self.watch.set_result(result := open_result(folder))
                    self.result = result
            self.watch.maps.setCurrentIndex(0)
            self.player.set_result(self.result)
            self.analyse.set_result(self.result)
        if self.result is None and self.tabs.currentIndex() in (WATCH, ASK_WHY):
            self.tabs.setCurrentIndex(SET_UP)
        for tab in (WATCH, ASK_WHY):
            self.tabs.setTabEnabled(tab, self.result is not None)
        self.player.setVisible(self.tabs.currentIndex() in (WATCH, ASK_WHY))

    def _result_chosen(self) -> None:
        self._set_result(self.watch.results.currentData())
        self._map_chosen()
        self.player.take_control()

    def _map_chosen(self) -> None:
        if (group := self._groups().get(self.watch.results.currentData())) and self.result:
            for other in result_groups(self._project, "result", "analysis"):
                other.setItemVisibilityChecked(other is group)
            drop_band_layers(self._project, group)
            show_map(self._project, group, self.result, self.watch.maps.currentData())

    def _show_storm(self) -> None:
        """Turn to a map that changes with the time, when the user moves through the storm on Watch."""
        maps = self.watch.maps
        through_time = {"priority": "fs", "probability": SERIES}.get(maps.currentData())
        if self.tabs.currentIndex() == WATCH and through_time and maps.findData(through_time) >= 0:
            maps.setCurrentIndex(maps.findData(through_time))
            self._map_chosen()

    def _show_result(self, result: Result, title: str) -> None:
        """Add a result to the project and watch it. One that the project has already is not added twice."""
        if str(result.folder) in self._groups():
            self.watch.results.setCurrentIndex(self.watch.results.findData(str(result.folder)))
            self._result_chosen()
        else:
            drop_band_layers(self._project, None)
            add_result(self._project, result, title, self._canvas.temporalController(), every_map=False)
        self._bring_into_view(map_layer_of(self._groups()[str(result.folder)]))
        self._list_results()
        self.tabs.setCurrentIndex(WATCH)

    def _ask_name(self) -> None:
        title, accepted = QInputDialog.getText(
            self, tr("Rename this result"), tr("Name"), text=self.watch.results.currentText()
        )
        if accepted and title.strip():
            self.rename_result(title.strip())

    def rename_result(self, title: str) -> None:
        if self.result:
            self._groups()[str(self.result.folder)].setName(f"RainSlope: {title}")
            self._list_results()
            with self.messages.reporting():
                rename(self.result, title)

    def _analyse(self, name: str) -> None:
        self.tabs.setCurrentIndex(ANALYSE)
        self.analyse.choose(name)

    def _go_to(self, cells: dict[str, str]) -> None:
        """Zoom to a hotspot or a feature, and ask why its ground fails. `cells` are its row of a table."""
        layer = self._watched_layer()
        if self.result is None or layer is None or not cells.get("x"):
            return
        place = QgsPointXY(float(cells["x"]), float(cells["y"]))
        source = QgsPointXY(float(cells["source_x"]), float(cells["source_y"])) if cells.get("source_x") else place
        view = QgsRectangle(place, source)
        view.grow(_CLOSE_UP_M / 2 * QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, layer.crs().mapUnits()))
        settings = self._canvas.mapSettings()
        self._canvas.setExtent(settings.layerExtentToOutputExtent(layer, view))
        self._canvas.refresh()
        self.tabs.setCurrentIndex(ASK_WHY)
        self._clicked(settings.layerToMapCoordinates(layer, source))
        self._draw_paths(place, layer)

    def _draw_paths(self, place: QgsPointXY, layer: QgsMapLayer) -> None:
        """Draw the paths by which debris reaches a place, if the watched result has kept its runout."""
        from ...core.analysis.runout.paths import paths_to
        from ...core.analysis.runout.stored import Runout

        with suppress(InputError):
            runout = Runout(open_result(self.result.folder / KEPT_RUNOUT)) if self.result else None
            steps = paths_to(runout, place.x(), place.y()) if runout else []
            lines = [[QgsPointXY(*end) for end in step] for step in steps]
            self.link.setToGeometry(QgsGeometry.fromMultiPolylineXY(lines), layer.crs())

    def _watched_layer(self) -> QgsMapLayer | None:
        group = self._groups().get(self.watch.results.currentData())
        return None if group is None else map_layer_of(group)

    def _layer_of(self, file: Source) -> QgsMapLayer | None:
        return next((layer for layer in self._project.mapLayers().values() if file_of(layer) == file), None)

    def _show_features(self, file: Source) -> None:
        """Add a file of features at the top of the layer tree, where no result hides them."""
        if self._layer_of(file) is None and isinstance(layer := open_layer(file), QgsVectorLayer):
            if covers_the_map(layer):
                layer.renderer().setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.4"}))
            self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False))

    def _show_terrain(self, dem: Source, name: str) -> None:
        layer = self._layer_of(dem)
        if layer is None:
            layer = dem_layer(dem, name)
            if not layer.isValid():  # the run will say why
                return
            shade(layer)
            self._project.addMapLayer(layer, False)
            self._project.layerTreeRoot().insertLayer(under_the_features(self._project), layer).setExpanded(False)
        self._bring_into_view(layer)

    def _bring_into_view(self, layer: QgsMapLayer) -> None:
        if not self._project.crs().isValid():
            self._project.setCrs(layer.crs())
        extent = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        view = self._canvas.extent()
        if not view.intersects(extent) or view.width() > 5 * extent.width():
            self._canvas.setExtent(extent)
            self._canvas.refresh()

    def _turn_to(self, tab: int) -> None:
        self._pages.setCurrentIndex(tab)
        self.player.setVisible(tab in (WATCH, ASK_WHY))
        self._set_picking(tab == ASK_WHY)
        if tab in (ASK_WHY, ANALYSE) and not (self.set_up.running.task or self.analyse.running.task):
            self.speed_up.withdraw()

    def _set_picking(self, picking: bool) -> None:
        (self._canvas.setMapTool if picking else self._canvas.unsetMapTool)(self.tool)
        self._marker.setVisible(picking and self.inspector.column is not None)
        if not picking:
            self.link.reset()

    def _clicked(self, point: QgsPointXY, *_: object) -> None:
        if self.result is None or (layer := self._watched_layer()) is None:
            return
        self.link.reset()
        self._marker.setCenter(point)
        self._marker.show()
        with suppress(QgsCsException):  # such a point is far off the DEM, and is reported as that
            point = QgsCoordinateTransform(
                self._canvas.mapSettings().destinationCrs(), layer.crs(), self._project
            ).transform(point)
        self.inspector.inspect(self.result, (point.x(), point.y()))
        self._draw_paths(point, layer)


class _Pages(QStackedWidget):
    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 48), 400)
