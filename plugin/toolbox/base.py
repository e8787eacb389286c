"""What all the algorithms share: each runs one command in a child process."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ...core.errors import Cancelled, InputError
from ...core.files.disk import new_folder
from ...core.files.paths import unused
from ...core.setting import Setting
from .. import compat
from ..child import Event, Outcome, run_command
from ..layers import holds_open
from ..sources import as_file
from ..translation import tr, tr_message

Parameters = dict[str, Any]


@contextmanager
def reported() -> Iterator[None]:
    try:
        yield
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled.")) from None
    except (InputError, RuntimeError, OSError) as error:
        raise QgsProcessingException(tr_message(str(error))) from None


class Algorithm(QgsProcessingAlgorithm):
    ID = ""

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def command(self, arguments: Sequence[str], feedback: Any) -> Outcome:
        def progress(event: Event) -> None:
            feedback.setProgress(100 * event["progress"])
            if event["stage"] not in stages:
                stages.add(event["stage"])
                feedback.setProgressText(tr_message(event["stage"]))
            if event["slow"] and advice:
                feedback.pushInfo(advice.pop())

        stages: set[str] = set()
        advice = [tr("This job is slow without numba.") + " " + tr("See Raster ▸ RainSlope ▸ Speed Up.")]
        with reported():
            outcome = run_command(arguments, progress, feedback.isCanceled)
        for note in outcome.notes:
            feedback.pushInfo(tr_message(note))
        for warning in outcome.warnings:
            feedback.pushWarning(tr_message(warning))
        return outcome

    def add(self, parameter: Any, text: str = "", advanced: bool = False) -> None:
        parameter.setHelp(text)
        if advanced:
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.addParameter(parameter)

    def add_scenario(self) -> None:
        self.add(QgsProcessingParameterFile("SCENARIO", tr("Scenario file"), fileFilter=tr("Scenarios (*.toml)")))

    def add_setting(self, setting: Setting, required: bool = False) -> None:
        """Add a parameter named after a scenario key. One that is left unset leaves the key out."""
        name = setting.key.upper()
        label = tr(setting.label) + (f" ({setting.unit})" if setting.unit else "")
        if setting.kind in ("ground", "number", "integer"):
            parameter = QgsProcessingParameterNumber(
                name, label, compat.INTEGER if setting.kind == "integer" else compat.DOUBLE, optional=not required
            )
            parameter.setMetadata({"widget_wrapper": {"decimals": 12 if setting.unit == "m/s" else 4}})
        elif setting.kind == "flag" and setting.default is not None:
            parameter = QgsProcessingParameterBoolean(name, label, setting.default)
        elif setting.kind in ("choice", "name", "flag"):
            parameter = QgsProcessingParameterEnum(
                name, label, list(setting.choices or ("true", "false")), optional=not required, usesStaticStrings=True
            )
        elif setting.layer:
            kind = QgsProcessingParameterRasterLayer if setting.layer == "raster" else QgsProcessingParameterMapLayer
            parameter = kind(name, label, optional=not required)
        elif setting.kind == "files":
            parameter = QgsProcessingParameterMultipleLayers(name, label, compat.FILES, optional=not required)
        elif setting.kind == "file":
            parameter = QgsProcessingParameterFile(name, label, optional=not required)
        else:
            parameter = QgsProcessingParameterString(name, label, optional=not required)
        default = "" if setting.default is None else " " + tr("Default: {value}.").format(value=setting.default)
        self.add(parameter, tr(setting.help) + default, setting.advanced)

    def setting(self, setting: Setting, parameters: Parameters, context: Any) -> Any:
        name = setting.key.upper()
        if parameters.get(name) is None or str(parameters[name]) in ("", "NULL"):
            return None
        if setting.layer:
            return self.layer_file(name, parameters, context)
        if setting.kind == "files":
            return [Path(path).absolute() for path in self.parameterAsFileList(parameters, name, context) if path]
        if setting.kind == "file":
            return Path(self.parameterAsFile(parameters, name, context)).absolute().as_posix()
        if setting.kind == "numbers" and isinstance(parameters[name], list | tuple):
            return ",".join(map(str, parameters[name]))
        if setting.kind in ("ground", "number", "integer"):
            return self.parameterAsDouble(parameters, name, context)
        if setting.kind == "flag":
            return self.parameterAsBoolean(parameters, name, context)
        return self.parameterAsString(parameters, name, context)

    def layer_file(self, name: str, parameters: Parameters, context: Any) -> str:
        """A file with what a layer parameter shows. Call it on the main thread."""
        if (layer := self.parameterAsLayer(parameters, name, context)) is None:
            raise InputError(tr("The layer {name} cannot be read. Is its file missing?").format(name=parameters[name]))
        return str(as_file(layer, temporary_folder() / name.lower()))

    def result_folder(self, parameters: Parameters, context: Any, feedback: Any) -> Path:
        """OUTPUT, or a folder beside it if the project has its maps open."""
        out = Path(self.parameterAsString(parameters, "OUTPUT", context)).absolute()
        if context.project() and holds_open(context.project(), out) and (out / "run.json").exists():
            out = unused(out)
            feedback.pushWarning(
                tr("The earlier result is open in this project, so the new one goes to {path}.").format(path=out)
            )
        return out

    def write_to(self, arguments: Sequence[str], out: Path, feedback: Any) -> Outcome:
        """Run a command with `out` as its --out. Cancelling it leaves no working files."""
        try:
            return self.command([*arguments, f"--out={out}"], feedback)
        finally:
            if feedback.isCanceled():
                from ...core.result.folder import discard

                discard(out)


def temporary_folder() -> Path:
    return new_folder(Path(QgsProcessingUtils.tempFolder()))
