"""Drawing an area, and saying what happens to it."""

from functools import partial
from typing import Any

from qgis.core import QgsFeature, QgsFillSymbol, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QWidget

from ...translation import tr
from ..widgets import row, tame, tool_button
from .line_tool import LineTool

_LOAD = "surcharge_kpa"
_USUAL_LOAD_KPA = 20.0  # about a metre of fill


class DrawnChange(QWidget):
    drawn = pyqtSignal(object)  # a layer of the project, with the field that says what happens

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.tool = LineTool(canvas, closed=True)
        self.kind, self.load = tame(QComboBox()), QDoubleSpinBox()
        for label, field in (
            (tr("Felling"), "bare"),
            (tr("Fire"), "bare"),
            (tr("Planting"), "forest"),
            (tr("Load"), _LOAD),
        ):
            self.kind.addItem(label, field)
        self.load.setRange(0, 500)
        self.load.setSuffix(" kPa")
        self.load.setValue(_USUAL_LOAD_KPA)
        self.load.hide()
        self.draw = tool_button(
            "/mActionCapturePolygon.svg", tr("Draw the area"), partial(canvas.setMapTool, self.tool), labelled=True
        )
        self.draw.setToolTip(tr("Click its corners. A right click ends it, and maps what the change does."))
        self.draw.setCheckable(True)
        self.tool.setButton(self.draw)
        self.setLayout(row(self.kind, self.load, self.draw, None))
        self.kind.currentIndexChanged.connect(lambda: self.load.setVisible(self.kind.currentData() == _LOAD))
        self.tool.drawn.connect(self._keep)

    def _keep(self, outline: QgsVectorLayer) -> None:
        is_load = self.kind.currentData() == _LOAD
        field = f"{_LOAD}:double" if is_load else "cover:string"
        layer = QgsVectorLayer(f"Polygon?field={field}", self.kind.currentText(), "memory")
        layer.setCrs(outline.crs())
        feature = QgsFeature(layer.fields())
        feature.setGeometry(next(outline.getFeatures()).geometry())
        feature.setAttribute(0, self.load.value() if is_load else self.kind.currentData())
        layer.dataProvider().addFeatures([feature])
        layer.updateExtents()
        look = {"style": "no", "outline_color": "#0050ff", "outline_width": "0.6"}
        layer.renderer().setSymbol(QgsFillSymbol.createSimple(look))
        project = QgsProject.instance()
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
        self.drawn.emit(layer)
