"""The algorithms that make a result, and load it."""

from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterLayer,
)

from ...core.commands.command import option
from ...core.errors import InputError
from ...core.files.toml import toml_text
from ...core.result.result import open_result
from ...core.scenario.keys import SETTINGS
from ...core.setting import by_key
from ..layers import add_result, map_titles
from ..translation import tr
from .base import Algorithm, Parameters, reported, temporary_folder

# A tick box cannot be left out, so the three values of the key routing take two.
_FLOW = by_key(
    option("routing", "flag", "Route all water", "Slower. Every cell is then solved itself.", default=False),
    option("overflow", "flag", "Overflow runs on", "Without it and routing, each column is by itself.", default=True),
)


class _Run(Algorithm):
    def arguments(self, parameters: Parameters, context: Any) -> list[str]:
        """The command, without its --out. This is called on the main thread, where layers may be touched."""
        raise NotImplementedError

    def add_outputs(self, exact: bool = True) -> None:
        if exact:
            text = tr("Slower. By default similar cells share their columns, and a sample is checked.")
            self.add(QgsProcessingParameterBoolean("EXACT", tr("Solve every cell"), False), text, advanced=True)
        self.add(QgsProcessingParameterBoolean("LOAD", tr("Add the maps to the project"), True))
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Result folder")))
        for name, title in map_titles().items():
            self.addOutput(QgsProcessingOutputRasterLayer(name.upper(), title))
        self.addOutput(QgsProcessingOutputNumber("UNSOLVED_CELLS", tr("Cells that were not solved")))

    def prepareAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> bool:
        self._out = self.result_folder(parameters, context, feedback)
        self._load = self.parameterAsBoolean(parameters, "LOAD", context)
        with reported():
            self._arguments = self.arguments(parameters, context)
        if self.parameterDefinition("EXACT") and self.parameterAsBoolean(parameters, "EXACT", context):
            self._arguments.append("--exact")
        return True

    def processAlgorithm(self, parameters: Parameters, context: Any, feedback: Any) -> Parameters:
        self.write_to(self._arguments, self._out, feedback)
        self._result = open_result(self._out)
        self._outputs = {name.upper(): str(self._result.path(name)) for name in map_titles()}
        return {"OUTPUT": str(self._out), "UNSOLVED_CELLS": self._result.unsolved_cells, **self._outputs}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> Parameters:
        if self._load and context.project():
            controller = utils.iface.mapCanvas().temporalController() if utils.iface else None
            add_result(context.project(), self._result, self._out.name, controller)
        return {}


class RunScenario(_Run):
    ID = "run_scenario"

    def displayName(self) -> str:
        return tr("Run a scenario")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the factor of safety through a storm, from a scenario file. The Temporal Controller plays the result."
        )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add_scenario()
        self.add_outputs()

    def arguments(self, parameters: Parameters, context: Any) -> list[str]:
        return ["run", str(Path(self.parameterAsFile(parameters, "SCENARIO", context)).absolute())]


class RunLayers(_Run):
    ID = "run_layers"

    def displayName(self) -> str:
        return tr("Screen slopes from layers and numbers")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the factor of safety through a storm. Give a DEM, a soil depth, the rain, and either zones with a "
            "soil table or one soil: its family, void ratio, conductivity, cohesion and friction angle. Under the "
            "advanced parameters, any property can be a raster. This is screening, and no substitute for a site "
            "investigation."
        )

    def initAlgorithm(self, configuration: Any = None) -> None:
        for key, setting in (SETTINGS | _FLOW).items():
            self.add_setting(setting, required=key == "dem")
            if setting.kind == "ground":
                label = tr("{name}, as a raster").format(name=tr(setting.label))
                self.add(
                    QgsProcessingParameterRasterLayer(f"{key.upper()}_RASTER", label, optional=True),
                    tr(setting.help),
                    advanced=True,
                )
        self.add_outputs()

    def arguments(self, parameters: Parameters, context: Any) -> list[str]:
        folder = temporary_folder()
        document: dict[str, Any] = {"format": 1}
        for key, setting in SETTINGS.items():
            value = self.setting(setting, parameters, context)
            if key == "routing" and not value:
                value = False if self.setting(_FLOW["overflow"], parameters, context) is False else None
            if setting.kind == "ground" and parameters.get(name := f"{key.upper()}_RASTER"):
                if value is not None:
                    raise InputError(
                        tr("{name} is given both as a number and as a raster.").format(name=tr(setting.label))
                    )
                value = self.layer_file(name, parameters, context)
            if value is not None:
                document.setdefault(setting.section, {})[setting.name] = value
        (folder / "parameters.toml").write_text(toml_text(document), encoding="utf-8")
        return ["run", str(folder / "parameters.toml")]


class Demo(_Run):
    ID = "demo"

    def displayName(self) -> str:
        return tr("Run the example")

    def shortHelpString(self) -> str:
        return tr("Runs the bundled example: generated terrain, three soils and a storm of 36 hours.")

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add_outputs(exact=False)

    def arguments(self, parameters: Parameters, context: Any) -> list[str]:
        return ["demo"]
