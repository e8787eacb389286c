"""Acting as a user of the desktop application."""

import sys
import time

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface
from support import NORTH, UTM, WEST

from rainslope.core.commands.analyses import ANALYSES

project, canvas = QgsProject.instance(), iface.mapCanvas()


@pytest.fixture(autouse=True)
def no_error_in_a_slot(monkeypatch):
    """QGIS would show a dialog for it."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    iface.mainWindow().setGeometry(0, 0, 1366, 730)
    yield
    QTest.qWait(30)
    if errors:
        raise errors[0]


def wait_for(condition, seconds=150):
    deadline = time.monotonic() + seconds
    QTest.qWait(10)
    while not condition():
        assert time.monotonic() < deadline
        QTest.qWait(10)


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return (
        np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
        .reshape(image.height(), -1, 4)[:, :, 2::-1]
        .astype(int)
    )


def red_share(image):
    """How much of a picture has the colour of failing ground."""
    red, green, blue = pixels(image).transpose(2, 0, 1)
    return np.mean((red - green > 80) & (blue >= green))


def drawn():
    QTest.qWait(100)
    canvas.refresh()
    QTest.qWait(100)
    wait_for(lambda: not canvas.isDrawing())
    return canvas.grab().toImage()


def memory_polygons(**columns):
    """Strips of the test site: each keyword is a zone's name, with its first and last column."""
    layer = QgsVectorLayer(f"Polygon?crs={UTM}&field=soil:string&field=note:string", "strips", "memory")
    for name, (left, right) in columns.items():
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(WEST + 10 * left, NORTH - 200, WEST + 10 * right, NORTH)))
        feature["soil"] = name
        layer.dataProvider().addFeatures([feature])
    return project.addMapLayer(layer)


def messages():
    return [item.text() for item in iface.messageBar().items()]


def type_in(edit, text):
    edit.selectAll()
    QTest.keyClick(edit, Qt.Key.Key_Backspace)
    QTest.keyClicks(edit, text)


def pick(combo, text):
    QTest.qWait(20)
    index = next(index for index in range(combo.count()) if combo.itemText(index).startswith(text))
    combo.setCurrentIndex(index)
    combo.activated.emit(index)


def run(dock):
    """The new result, or None."""
    before = dock.result
    dock.tabs.setCurrentIndex(0)
    QTest.mouseClick(dock.set_up.run_button, Qt.MouseButton.LeftButton)
    wait_for(lambda: dock.set_up.running.task is None)
    print(messages(), [field.problem.text() for field in dock.set_up.form.fields.values() if field.problem.text()])
    return dock.result if dock.result is not before else None


def click_map(x, y):
    point = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(point.x()), round(point.y())))


def analyse(dock, title, **values):
    """Choose an analysis, set its fields, and run it."""
    dock.tabs.setCurrentIndex(3)
    dock.analyse.choose(next(name for name, each in ANALYSES.items() if each.title.startswith(title)))
    for key, value in values.items():
        dock.analyse.options[dock.analyse.chooser.name].fields[key].set_value(value)
    dock.analyse.run_button.click()
    wait_for(lambda: dock.analyse.running.task is None)
    print(messages())
    return dock.analyse.answer
