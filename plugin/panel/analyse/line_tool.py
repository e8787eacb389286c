"""Drawing a line or a polygon on the map."""

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor


class LineTool(QgsMapTool):
    """A map tool that draws a line or a polygon.

    A click adds a point, and a right or double click ends the shape. `drawn` gets it as a layer of no project.
    """

    drawn = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, closed: bool = False) -> None:
        super().__init__(canvas)
        self._closed = closed
        self._points: list[QgsPointXY] = []
        self._band = QgsRubberBand(canvas)
        self._band.setColor(QColor("#0050ff"))
        self._band.setWidth(3)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._points.append(QgsPointXY(event.mapPoint()))
            self._show(self._points)
        else:
            self._finish()

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self._finish()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._points:
            self._show([*self._points, event.mapPoint()])

    def deactivate(self) -> None:
        self._points = []
        self._band.reset()
        super().deactivate()

    def shut_down(self) -> None:
        self.canvas().unsetMapTool(self)
        self.canvas().scene().removeItem(self._band)
        sip.delete(self)

    def _show(self, points: list[QgsPointXY]) -> None:
        self._band.setToGeometry(QgsGeometry.fromPolylineXY(points + points[:1] * self._closed), None)

    def _finish(self) -> None:
        points = self._points
        layer = QgsVectorLayer("Polygon" if self._closed else "LineString", "drawn", "memory")
        feature = QgsFeature()
        self.canvas().unsetMapTool(self)
        if len(points) > 1 + self._closed:
            layer.setCrs(self.canvas().mapSettings().destinationCrs())
            shape = QgsGeometry.fromPolygonXY([points]) if self._closed else QgsGeometry.fromPolylineXY(points)
            feature.setGeometry(shape)
            layer.dataProvider().addFeatures([feature])
            self.drawn.emit(layer)
