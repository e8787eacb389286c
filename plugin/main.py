"""The plugin as QGIS sees it. This file loads on Python 3.8, to say that the rest needs 3.11."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QInputDialog

from .translation import tr

ICON = str(Path(__file__).parents[1] / "resources" / "icon.svg")
_MENU = "&RainSlope"
_TOO_OLD = sys.version_info < (3, 11)


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.dock: Any = None
        self._provider: Any = None
        self._actions: list[QAction] = []

    def initProcessing(self) -> None:
        if _TOO_OLD:
            QgsMessageLog.logMessage(_needs_newer(), "RainSlope", Qgis.MessageLevel.Critical)
            if self.iface is None:  # qgis_process shows no log
                print(_needs_newer(), file=sys.stderr)
        elif self._provider is None:
            from .toolbox.provider import Provider

            self._provider = Provider(QIcon(ICON))
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        panel = QAction(QIcon(ICON), tr("RainSlope Panel"), self.iface.mainWindow())
        panel.setObjectName("RainSlopePanelAction")
        panel.triggered.connect(self.show_panel)
        speed_up = QAction(tr("Speed Up…"), self.iface.mainWindow())
        speed_up.setObjectName("RainSlopeSpeedUpAction")
        speed_up.triggered.connect(self._show_speed_up)
        python = QAction(tr("Choose Python…"), self.iface.mainWindow())
        python.triggered.connect(self._choose_python)
        self._actions = [panel] if _TOO_OLD else [panel, speed_up, python]
        self.iface.addToolBarIcon(panel)
        for action in self._actions:
            self.iface.addPluginToRasterMenu(_MENU, action)

    def show_panel(self) -> None:
        if _TOO_OLD:
            self.iface.messageBar().pushMessage("RainSlope", _needs_newer(), Qgis.MessageLevel.Critical, 0)
            return
        if self.dock is None:
            from .panel.dock import Dock

            self.dock = Dock(self.iface)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
            self.iface.mainWindow().resizeDocks([self.dock], [self.dock.sizeHint().width()], Qt.Orientation.Horizontal)
        self.dock.setUserVisible(True)

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.setParent(None)
            self.dock.deleteLater()
        for action in self._actions:
            self.iface.removePluginRasterMenu(_MENU, action)
            self.iface.removeToolBarIcon(action)
            action.setParent(None)
            action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self.dock, self._provider, self._actions = None, None, []

    def _show_speed_up(self) -> None:
        self.show_panel()
        self.dock.speed_up.present()

    def _choose_python(self) -> None:
        from .interpreter import PYTHON_SETTING

        question = tr(
            "The path of the Python that runs RainSlope, such as one with numba.\nLeave it empty for QGIS's own."
        )
        path, accepted = QInputDialog.getText(
            self.iface.mainWindow(), "RainSlope", question, text=QgsSettings().value(PYTHON_SETTING, "")
        )
        if accepted:
            QgsSettings().setValue(PYTHON_SETTING, path.strip().strip('"'))


def _needs_newer() -> str:
    return tr("RainSlope needs a QGIS with Python 3.11 or later. Install the current QGIS.")
