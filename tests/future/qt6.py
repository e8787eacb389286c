"""The plugin on the real PyQt6, as in QGIS 4. No QGIS 4 is packaged, so QGIS's own classes are stand-ins."""

import ast
import importlib
import os
import sys
from types import ModuleType
from unittest.mock import MagicMock

import pytest
from PyQt6 import QtCore, QtGui, QtTest, QtWidgets, sip
from support import EXAMPLE, ROOT

SOURCES = sorted(ROOT.glob("plugin/**/*.py"))


class Obliging:
    """Has any method that is asked for."""

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return self.__dict__.setdefault(name, MagicMock(name=name))


class FileWidget(Obliging, QtWidgets.QWidget):
    StorageMode = MagicMock()

    def filePath(self):
        return ""


class LayerBox(Obliging, QtWidgets.QComboBox):
    def currentLayer(self):
        return None


class GroupBox(Obliging, QtWidgets.QGroupBox):
    pass


class Anything(type):
    def __getattr__(cls, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return MagicMock(name=name)


class Plain(Obliging, metaclass=Anything):
    def __init__(self, *_, **__):
        pass


class MapTool(QtCore.QObject):
    def __init__(self, canvas):
        super().__init__()
        self.setButton = self.setCursor = MagicMock()


def module(name, **members):
    def stand_in(wanted):
        if not wanted.startswith("Qg"):
            raise AttributeError(wanted)
        return vars(made).setdefault(wanted, Anything(wanted, (Plain,), {}))

    made = sys.modules[name] = ModuleType(name)
    vars(made).update(members, __getattr__=stand_in)
    return made


@pytest.fixture(scope="module", autouse=True)
def qgis():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application, facts, settings = QtWidgets.QApplication([]), MagicMock(), MagicMock()
    facts.instance().translation.return_value = "ko"
    facts.getThemeIcon.return_value = QtGui.QIcon()
    settings().value = lambda key, default=None, **_: default
    module("qgis", utils=MagicMock(), __path__=[])
    module("qgis.PyQt", sip=sip, __path__=[])
    for name in ("QtCore", "QtGui", "QtWidgets", "QtXml", "QtNetwork"):
        sys.modules[f"qgis.PyQt.{name}"] = importlib.import_module(f"PyQt6.{name}")
    QtWidgets.QAction = QtGui.QAction  # as QGIS's own qgis.PyQt does
    project = MagicMock()
    project.instance().writePath = str
    project.instance().readEntry.return_value = ("", False)
    module("qgis.core", NULL=None, QgsProject=project, QgsApplication=facts, QgsSettings=settings)
    module(
        "qgis.gui",
        QgsDockWidget=QtWidgets.QDockWidget,
        QgsMapTool=MapTool,
        QgsFileWidget=FileWidget,
        QgsMapLayerComboBox=LayerBox,
        QgsCollapsibleGroupBoxBasic=GroupBox,
    )
    return application


@pytest.fixture(autouse=True)
def no_error_in_a_slot(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    yield
    if errors:
        raise errors[0]


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: str(path.relative_to(ROOT)))
def test_a_module_loads_and_every_name_that_it_takes_from_qt_exists(path):
    loaded = importlib.import_module(".".join(["rainslope", *path.relative_to(ROOT).with_suffix("").parts]))

    def of_qt(node):
        if isinstance(node, ast.Name):
            found = vars(loaded).get(node.id)
            return found if isinstance(found, type) and found.__module__.startswith("PyQt6") else None
        if isinstance(node, ast.Attribute) and isinstance(owner := of_qt(node.value), type):
            return getattr(owner, node.attr)
        return None

    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    for node in nodes:
        of_qt(node)
    assert not {node.attr for node in nodes if isinstance(node, ast.Attribute)} & {"exec_", "print_", "toTime_t"}


def test_the_translation_is_read():
    from rainslope.plugin.translation import tr

    assert not tr("Run").isascii()


def test_the_panel_opens_the_example_and_draws_a_result(site):
    from rainslope.plugin.panel.dock import Dock

    dock = Dock(MagicMock())
    dock.show()
    dock.set_up.open_scenario(EXAMPLE)
    dock.set_up.open_scenario(site.path)
    result = site.rain([30, 50]).run()
    dock.watch.set_result(result)
    dock.inspector.inspect(result, (500_055, 3_999_945))
    for _ in range(3000):
        QtTest.QTest.qWait(20)
        if dock.inspector.column and not dock.set_up.form.busy:
            break
    assert dock.inspector.column.fs_min == pytest.approx(result.read("fs_min")[5, 5], rel=0.02)
    assert dock.set_up.form.fields["cohesion_kpa"].value == 4
    for tab in range(dock.tabs.count()):
        dock.tabs.setTabEnabled(tab, True)
        dock.tabs.setCurrentIndex(tab)
        assert not dock.grab().isNull()
    for name in dock.analyse.options:
        dock.analyse.choose(name)
    picked, chart = [], dock.inspector.history
    chart.picked.disconnect()
    chart.picked.connect(picked.append)
    chart.grab()
    QtTest.QTest.mouseClick(chart, QtCore.Qt.MouseButton.LeftButton)
    assert 0 < picked[0] < 2
