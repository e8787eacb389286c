"""The Processing provider."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .runs import Demo, RunLayers, RunScenario
from .tools import Check, Column, ReadRain, SoilEstimate


class Provider(QgsProcessingProvider):
    def __init__(self, icon: QIcon) -> None:
        super().__init__()
        self._icon = icon

    def id(self) -> str:
        return "rainslope"

    def name(self) -> str:
        return "RainSlope"

    def icon(self) -> QIcon:
        return self._icon

    def loadAlgorithms(self) -> None:
        for algorithm in (RunScenario, RunLayers, Demo, Check, Column, ReadRain, SoilEstimate):
            self.addAlgorithm(algorithm())
