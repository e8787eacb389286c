"""An algorithm for each analysis, from the command line's own description of it."""

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
)

from ...core.commands.analyses import ANALYSES, command_line, layer_name_of
from .. import compat
from ..outputs import file_filter, load_output
from ..translation import tr, tr_message
from .base import Algorithm, Parameters, reported

_NUMBERS = {
    "score": ("auc", "slope_auc", "gain", "gain_low", "gain_high"),
    "learn": ("held_out_auc", "held_out_slope_auc"),
    "calibrate": ("held_out_auc", "slope_auc"),
    "calibrate_sensors": ("held_out_nse", "nse_before"),
}


class AnalysisCommand(Algorithm):
    def __init__(self, command: str) -> None:
        super().__init__()
        self.ID, self._analysis = command, ANALYSES[command]
        self._writes_folder = self._analysis.writes == "folder"

    def createInstance(self) -> "AnalysisCommand":
        return AnalysisCommand(self.ID)

    def group(self) -> str:
        return tr("Analyses")

    def groupId(self) -> str:
        return "analyses"

    def displayName(self) -> str:
        return tr_message(self._analysis.title)

    def shortHelpString(self) -> str:
        return tr_message(self._analysis.text)

    def initAlgorithm(self, configuration: Any = None) -> None:
        analysis, subject = self._analysis, self._analysis.subject
        if subject and subject.key == "result":
            self.add(QgsProcessingParameterFile("RESULT", tr(subject.label), compat.FOLDER), tr(subject.help))
        elif subject:
            self.add_setting(subject, required=True)
        for setting in analysis.options:
            self.add_setting(setting, setting.key in analysis.required)
        if analysis.loads:
            self.add(QgsProcessingParameterBoolean("LOAD", tr("Add the maps to the project"), True))
        if self._writes_folder:
            self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Result folder")))
        else:
            self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("File"), file_filter(analysis.formats)))
        if analysis.plots:
            self.add(QgsProcessingParameterFileDestination("PLOT", tr("Picture"), file_filter(["png"]), None, True))
        self.addOutput(QgsProcessingOutputString("TEXT", tr("Answer")))
        for key in _NUMBERS.get(self.ID, ()):
            self.addOutput(QgsProcessingOutputNumber(key.upper(), key.upper()))

    def prepareAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> bool:
        analysis = self._analysis
        with reported():
            subject = analysis.subject and self.setting(analysis.subject, parameters, context)
            values = {setting.key: self.setting(setting, parameters, context) for setting in analysis.options}
        if self._writes_folder:
            self._out = self.result_folder(parameters, context, feedback)
        else:
            self._out = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context)).absolute()
        self._plot = self.parameterAsFileOutput(parameters, "PLOT", context) if parameters.get("PLOT") else None
        self._load = analysis.loads and self.parameterAsBoolean(parameters, "LOAD", context)
        self._run = Path(subject) if subject and analysis.subject and analysis.subject.key == "result" else None
        self._layer_name = layer_name_of(self.ID, values)
        self._arguments = command_line(self.ID, subject, values, None, self._plot)
        return True

    def processAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        outcome = self.write_to(self._arguments, self._out, feedback)
        numbers = {key.upper(): json.loads(outcome.text)[key] for key in _NUMBERS.get(self.ID, ())}
        plot = {"PLOT": self._plot} if self._plot else {}
        return {"OUTPUT": str(self._out), "TEXT": "\n".join(outcome.notes), **plot, **numbers}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> Parameters:
        if self._load and context.project():
            with reported():
                load_output(context.project(), self._out, self._out.stem, self._layer_name, self._run)
        return {}
