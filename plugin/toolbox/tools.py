"""The algorithms that answer with text or a table."""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...core.commands.flags import flags_for
from ...core.commands.runs import RUNS
from ...core.commands.sensors import DEPTHS, SENSORS
from ...core.files.saving import save_text
from ...core.scenario.keys import SETTINGS
from ..open_files import closing_on_request
from ..translation import tr
from .base import Algorithm, Parameters, reported


class TableAlgorithm(Algorithm):
    def add_table(self) -> None:
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Table"), tr("CSV files (*.csv)")))

    def table(self, arguments: list[str], parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        path = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        text = self.command(arguments, feedback).text
        with reported(), closing_on_request():
            save_text(Path(path), text)
        return {"OUTPUT": path}


class Check(Algorithm):
    ID = "check"

    def displayName(self) -> str:
        return tr("Check a scenario")

    def shortHelpString(self) -> str:
        return tr("Lists every problem with a scenario, or says what was understood and what a run will take.")

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add_scenario()
        self.addOutput(QgsProcessingOutputString("REPORT", tr("Report")))

    def processAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        outcome = self.command(["check", self.parameterAsFile(parameters, "SCENARIO", context)], feedback)
        feedback.pushInfo(outcome.text)
        return {"REPORT": "\n".join([outcome.text, *outcome.warnings])}


class Column(TableAlgorithm):
    ID = "column"

    def displayName(self) -> str:
        return tr("Solve one column")

    def shortHelpString(self) -> str:
        return tr("Follows one cell, or a scenario without a DEM, through the storm.")

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add_scenario()
        self.add(QgsProcessingParameterString("AT", tr("Point, as X,Y in the DEM's CRS"), optional=True))
        self.add(QgsProcessingParameterBoolean("PROFILE", tr("Give profiles against depth"), False))
        for setting in (DEPTHS, SENSORS):
            self.add_setting(setting)
        self.add_table()

    def processAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        arguments = ["column", self.parameterAsFile(parameters, "SCENARIO", context)]
        if point := self.parameterAsString(parameters, "AT", context):
            arguments.append(f"--at={point}")
        if self.parameterAsBoolean(parameters, "PROFILE", context):
            arguments.append("--profile")
        for setting in (DEPTHS, SENSORS):
            arguments += flags_for(setting, self.setting(setting, parameters, context))
        return self.table(arguments, parameters, context, feedback)


class ReadRain(TableAlgorithm):
    ID = "rain"

    def displayName(self) -> str:
        return tr("Read a rain gauge's file")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a gauge's export into a plain table of rain, and reports its unit, period, total, peak and gaps."
        )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add_setting(SETTINGS["file"], required=True)
        for setting in RUNS["rain"].options:
            self.add_setting(setting)
        self.add_table()

    def processAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        arguments = ["rain", self.parameterAsFile(parameters, "FILE", context)]
        for setting in RUNS["rain"].options:
            arguments += flags_for(setting, self.setting(setting, parameters, context))
        return self.table(arguments, parameters, context, feedback)
