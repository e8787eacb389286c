"""The fourth tab: any analysis, of the form's scenario or of the result that is watched."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QPushButton, QWidget

from ...core.cli.analyses import ANALYSES, SOLVER, command_line
from ...core.errors import InputError
from ...core.screening.result import Result, open_result
from ...core.screening.settings import SETTINGS
from ..child import Outcome
from ..outputs import file_filter, load_output
from ..sources import as_file
from ..translation import tr, tr_message
from .answer import Answer, open_outside
from .fields import Field, LayerField, field_for
from .messages import Messages
from .review import NAME
from .running import Running
from .setup import SetUp
from .widgets import Note, scrolling, stack, tame


class Options(QWidget):
    """The fields of one analysis. Options that are scenario keys come from the form."""

    def __init__(self, name: str) -> None:
        super().__init__()
        analysis, layout = ANALYSES[name], QFormLayout()
        own = [setting for setting in analysis.options if setting.key not in SETTINGS and setting not in SOLVER]
        self.fields: dict[str, Any] = {setting.key: field_for(setting) for setting in own}
        self.target = QgsFileWidget()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(3)
        layout.addRow(Note(tr_message(analysis.text)))
        for field in self.fields.values():
            layout.addRow(field.label, field)
            if isinstance(field, LayerField):
                field.changed.connect(partial(self._offer_fields, field))
        if analysis.writes != "folder":
            self.target.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
            self.target.setFilter(file_filter(analysis.formats))
            self.target.lineEdit().setPlaceholderText(tr("with the other results"))
            layout.addRow(tr("Save as"), self.target)
        self.setLayout(layout)

    def values(self, folder: Path) -> dict[str, Any]:
        """Layers that are no plain file are written into `folder`."""
        return {
            key: as_file(field.value, folder / key) if isinstance(field.value, QgsMapLayer) else field.value
            for key, field in self.fields.items()
        }

    def _offer_fields(self, source: LayerField) -> None:
        """A list of fields belongs to the layer just above it."""
        fields: list[Field] = list(self.fields.values())
        for following in fields[fields.index(source) + 1 :][:1]:
            if following.setting.key.endswith("_field"):
                names = layer.fields().names() if isinstance(layer := source.layer(), QgsVectorLayer) else []
                following.set_value(None)
                self.fields[following.setting.key].offer({None: "", **{name: name for name in names}})


class Analyse(QWidget):
    loaded = pyqtSignal(object)  # a layer

    def __init__(self, set_up: SetUp, messages: Messages) -> None:
        super().__init__()
        self._set_up, self._messages, self._answered = set_up, messages, ""
        self._result: Result | None = None
        self.choice, self.answer, self._subject = tame(QComboBox()), Answer(), Note(tone="soil")
        self.options = {name: Options(name) for name in ANALYSES}
        for name, analysis in ANALYSES.items():
            self.choice.addItem(tr_message(analysis.title), name)
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.running = Running(messages, self.run_button)
        self._scroll = scrolling(stack(*self.options.values(), self._subject, self.answer, None))
        self.setLayout(stack(self.choice, self._scroll, self.running))
        self.layout().setContentsMargins(4, 4, 4, 4)
        self.choice.currentIndexChanged.connect(self._turn)
        self.run_button.clicked.connect(self._start)
        self.running.faulted.connect(set_up.point_at)
        self.answer.row_chosen.connect(self._row_chosen)
        self.answer.open.clicked.connect(self._open)
        self._turn()

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self._turn()

    def _turn(self) -> None:
        name = self.choice.currentData()
        for other, options in self.options.items():
            options.setVisible(other == name)
        self.answer.setVisible(name == self._answered)
        text = tr("This uses the form under Set up.")
        if _subject_of(name) == "result":
            text = tr("This uses the result under Watch.") if self._result else tr("Run a scenario first.")
        self._subject.say(text)
        self.run_button.setEnabled(self._result is not None or _subject_of(name) != "result")

    def _start(self) -> None:
        name = self.choice.currentData()
        analysis, options = ANALYSES[name], self.options[name]
        self._messages.clear()
        if _subject_of(name) == "scenario":  # it may bring its own rain
            found = self._set_up.form.problems()
            if problems := {text: key for text, key in found.items() if ": file is missing" not in text}:
                self._set_up.point_at(problems)
                return
            self._set_up.form.show_problems({})
        with self._messages.reporting():
            for field in (options.fields[key] for key in analysis.required if key in options.fields):
                if field.value is None:
                    raise InputError(tr("{name} is needed.").format(name=field.label.text()) + f" {field.help}")
            folder = self._set_up.new_folder()
            out = folder / (name if analysis.writes == "folder" else options.target.filePath() or name)
            out = out if out.suffix or analysis.writes == "folder" else out.with_suffix(f".{analysis.formats[0]}")
            plot = folder / f"{name}.png" if analysis.plots else None
            self.running.start(
                folder, partial(self._arguments, name, folder, out, plot), partial(self._ran, name, out, plot)
            )

    def _arguments(self, name: str, folder: Path, out: Path, plot: Path | None) -> list[str]:
        values, kind = self._set_up.form.draft().values | self.options[name].values(folder), _subject_of(name)
        subjects = {
            "result": self._result and self._result.folder,
            "scenario": folder / NAME,
            "file": values.get("file"),
        }
        if kind == "scenario":
            self._set_up.save_scenario(folder / NAME)
        elif kind and not subjects[kind]:
            raise InputError(problem := tr("Choose a gauge's record."), keys={problem: "file"})
        return command_line(name, subjects.get(kind), values, out, plot)

    def _ran(self, name: str, out: Path, plot: Path | None, outcome: Outcome) -> None:
        hints = {
            "events": tr("Double-click a storm to put it in the form."),
            "compare": tr("Double-click a storm to watch it."),
        }
        self._answered = name
        self.answer.present(out, outcome.notes, plot, hints.get(name, ""))
        self._turn()
        title = f"{tr_message(ANALYSES[name].title)} {datetime.now():%H:%M:%S}"
        if ANALYSES[name].loads and (layer := load_output(QgsProject.instance(), out, title)):
            self.loaded.emit(layer)

    def _row_chosen(self, cells: dict[str, str]) -> None:
        with self._messages.reporting():
            if self._answered == "events":
                self._set_up.form.use({"event": int(cells["event"])})
                self._set_up.wanted.emit()
            elif self._answered == "compare":
                self._set_up.finished.emit(open_result(self.answer.path / cells["folder"]), cells["name"])

    def _open(self) -> None:
        if self.answer.path.suffix == ".toml":
            self._set_up.open_scenario(self.answer.path)
            self._set_up.wanted.emit()
        else:
            open_outside(self.answer.path)


def _subject_of(name: str) -> str:
    return subject.key if (subject := ANALYSES[name].subject) else ""
