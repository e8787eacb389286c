"""The fourth tab: any analysis, of the form's scenario or of the result that is watched."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QComboBox, QPushButton, QRadioButton, QWidget

from ....core.commands.analyses import ANALYSES, command_line, layer_name_of
from ....core.commands.questions import QUESTIONS
from ....core.errors import InputError
from ....core.message import code_of
from ....core.result.result import Result, open_result
from ....core.scenario.keys import SCENARIO
from ...child import Outcome
from ...layers import raise_to_top
from ...outputs import load_output
from ...sources import as_file
from ...translation import tr, tr_message
from ..history import title_of
from ..messages import Messages
from ..running import Running
from ..set_up.review import NAME
from ..set_up.tab import SetUp
from ..watch.places import hotspots_of
from ..widgets import Note, holding, row, scrolling, stack, tame, tool_button
from .answer import Answer
from .change import DrawnChange
from .line_tool import LineTool
from .options import Options
from .picture import open_outside
from .spreads import Spreads

# Run screens a form that lacks some ground. One that lacks nothing can be screened here.
_QUESTIONS = {text: names if index else (*names, "screen") for index, (text, names) in enumerate(QUESTIONS.items())}
_SHARED = (
    "features",
    "features_2",
    "features_3",
    "name_field",
    "inventory",
    "landslide_field",
    "mapped_area",
    "sensors",
    "at",
)
_OF_ONE_COLUMN = ("sensors", "calibrate_sensors")  # they take the whole record, and need no DEM
_OFFERED = [name for names in _QUESTIONS.values() for name in names]


def _stops(name: str, problem: str, key: str) -> bool:
    """Whether a problem of the form stands in the way of that analysis."""
    lacking = key if code_of(problem) == "missing" else ""
    if name in _OF_ONE_COLUMN and (key == "every_h" or lacking == "dem"):
        return False
    return lacking != "file"


class Analyse(QWidget):
    loaded = pyqtSignal(object)  # a layer
    exposed = pyqtSignal(list)  # the first rows of exposure's table
    place_chosen = pyqtSignal(dict)  # a row of that table

    def __init__(self, set_up: SetUp, messages: Messages, canvas: Any) -> None:
        super().__init__()
        self._set_up, self._messages, self._answered = set_up, messages, ""
        self._result: Result | None = None
        self._offered: dict[str, set[str]] = {name: set() for name in _OFFERED}  # so that what is cleared stays so
        self.choice, self._questions = tame(QComboBox()), QButtonGroup(self)
        for index, question in enumerate(_QUESTIONS):
            self._questions.addButton(QRadioButton(tr(question), self), index)
        self.answer, self._subject = Answer(canvas.temporalController()), Note(tone="soil")
        self.spreads = Spreads(set_up.form)
        self.line_tool = LineTool(canvas)
        self.draw = tool_button(
            "/mActionCaptureLine.svg", tr("Draw a line"), partial(canvas.setMapTool, self.line_tool), labelled=True
        )
        self.draw.setToolTip(
            tr("Click along the slope, from the ridge down. A right click ends the line and solves it.")
        )
        self.draw.setCheckable(True)
        self.line_tool.setButton(self.draw)
        self._drawn: QgsMapLayer | None = None
        self.hotspots = tame(QComboBox())
        self.hotspots.setToolTip(tr("Put the storm on a section down the slope, through the chosen hotspot."))
        lines = row(self.draw, self.hotspots)
        lines.setStretch(1, 1)
        self.change = DrawnChange(canvas)
        extras = {"compare_change": self.change, "probability": self.spreads, "section": holding(lines)}
        self.options = {name: Options(name, extras.get(name)) for name in _OFFERED}
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.running = Running(messages, self.run_button)
        self._scroll = scrolling(stack(*self.options.values(), self._subject, self.answer, None))
        self.setLayout(stack(*self._questions.buttons(), self.choice, self._scroll, self.running))
        self.layout().setContentsMargins(4, 4, 4, 4)
        self.choice.currentIndexChanged.connect(self._turn)
        self.run_button.clicked.connect(self._start)
        self.running.faulted.connect(set_up.point_at)
        self.line_tool.drawn.connect(self._line_drawn)
        self.change.drawn.connect(self._change_drawn)
        self.hotspots.activated.connect(self.cut_hotspot)
        for key in ("line", "source"):
            self.options["section"].fields[key].changed.connect(self._forget_hotspot)
        self.answer.row_chosen.connect(self._row_chosen)
        self.answer.row_clicked.connect(lambda cells: self._answered == "exposure" and self.place_chosen.emit(cells))
        self.answer.open.clicked.connect(self._open)
        self._questions.idClicked.connect(lambda index: self.choose(list(_QUESTIONS.values())[index][0]))
        self.choose(_OFFERED[0])
        self.set_result(None)

    def choose(self, name: str) -> None:
        """Turn to an analysis, under its question."""
        index, names = next((index, names) for index, names in enumerate(_QUESTIONS.values()) if name in names)
        self._questions.button(index).setChecked(True)
        self.choice.blockSignals(True)
        self.choice.clear()
        for each in names:
            self.choice.addItem(tr_message(ANALYSES[each].title), each)
        self.choice.setCurrentIndex(names.index(name))
        self.choice.blockSignals(False)
        self._turn()

    def showEvent(self, event: Any) -> None:
        self._turn()

    def _offer_layers(self, name: str) -> None:
        """A layer that was chosen for another analysis is offered for this one too."""
        for key, field in self.options[name].fields.items():
            if key in _SHARED and field.value is None and key not in self._offered[name]:
                others = [each.fields[key].value for each in self.options.values() if key in each.fields]
                if (value := next((each for each in others if each is not None), None)) is not None:
                    self._offered[name].add(key)
                    field.set_value(value)
                    field.changed.emit()

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self.hotspots.clear()
        self.hotspots.addItem(tr("Or through a hotspot"))
        for spot in hotspots_of(result) if result and (result.folder / SCENARIO).is_file() else ():
            self.hotspots.addItem(tr("Hotspot {rank}").format(rank=spot["rank"]), f"{spot['x']},{spot['y']}")
        self.hotspots.setEnabled(self.hotspots.count() > 1)
        self._turn()

    def cut_hotspot(self, rank: int) -> None:
        """Put the watched result's own storm on the line down the slope through one of its hotspots."""
        self._clear_lines()
        if 0 < rank < self.hotspots.count():
            self.hotspots.setCurrentIndex(rank)
            self.options["section"].fields["storm"].set_value(True)
            self.options["section"].fields["rain_mm_day"].set_value(None)
            self.choose("section")
            if self.running.task is None:
                self._start()

    def shut_down(self) -> None:
        self.running.shut_down()
        self.line_tool.shut_down()
        self.change.tool.shut_down()
        self.answer.player.shut_down()

    def _line_drawn(self, line: QgsMapLayer) -> None:
        self._drawn = line
        self._clear_lines()
        if self.running.task is None:
            self._start()

    def _change_drawn(self, layer: QgsMapLayer) -> None:
        self.options["compare_change"].fields["change"].set_value(layer)
        if self.running.task is None:
            self._start()

    def _clear_lines(self) -> None:
        for key in ("line", "source"):
            self.options["section"].fields[key].set_value(None)
        self._forget_hotspot()

    def _forget_hotspot(self) -> None:
        self.hotspots.setCurrentIndex(0)
        self._turn()

    def _subject_of(self, name: str) -> str:
        """The key of the command's first argument. A section without a file of its own is cut from the scenario."""
        key = subject.key if (subject := ANALYSES[name].subject) else ""
        own_file = self.options[name].fields.get("source")
        if name == "runout" or (name == "section" and self.hotspots.currentData()):
            return "result"
        return "scenario" if key == "source" and not (own_file and own_file.value) else key

    def _turn(self) -> None:
        name = self.choice.currentData()
        self._offer_layers(name)
        for other, options in self.options.items():
            options.setVisible(other == name)
        self.answer.setVisible(name == self._answered)
        text = tr("This uses the form under Set up.")
        if self._subject_of(name) == "result":
            text = tr("This uses the result under Watch.") if self._result else tr("Run a scenario first.")
        if name == "compare_against" and self._result:
            text = tr("This sets the form under Set up against the result under Watch, unless you choose another.")
        self._subject.say(text)
        self.run_button.setEnabled(self._result is not None or self._subject_of(name) != "result")

    def _start(self) -> None:
        name = self.choice.currentData()
        analysis, options = ANALYSES[name], self.options[name]
        self._messages.clear()
        if self._subject_of(name) == "scenario":  # it may bring its own rain
            found = self._set_up.form.problems()
            if problems := {text: key for text, key in found.items() if _stops(name, text, key)}:
                self._set_up.point_at(problems)
                return
            self._set_up.form.show_problems({})
        with self._messages.reporting():
            for field in (options.fields[key] for key in analysis.required if key in options.fields):
                if field.value is None:
                    raise InputError(tr("{name} is needed.").format(name=field.label.text()) + f" {field.help}")
            folder = self._set_up.new_folder()
            out = folder / (name if analysis.writes == "folder" else options.target.filePath() or name)
            usual = "gpkg" if name == "exposure" else analysis.formats[0]  # which brings the colours
            out = out if out.suffix or analysis.writes == "folder" else out.with_suffix(f".{usual}")
            plot = folder / f"{name}.png" if analysis.plots else None
            self.running.start(
                folder,
                partial(self._arguments, name, folder, out, plot),
                partial(self._ran, name, out, plot, self._result.folder if self._result else None),
            )

    def _arguments(self, name: str, folder: Path, out: Path, plot: Path | None) -> list[str]:
        kind = self._subject_of(name)
        values = self.options[name].values(folder)
        if kind in ("", "file"):  # the others get the form as a scenario, or have no use for it
            values = self._set_up.form.draft().values | values
        subjects = {
            "result": self._result and self._result.folder,
            "scenario": folder / NAME,
            "file": values.get("file"),
            "source": values.get("source"),
        }
        if name == "compare_against" and not values["against"]:
            if self._result is None:
                raise InputError(tr("Run a scenario first, or choose an earlier result."))
            values["against"] = self._result.folder
        if name == "compare_change" and not values["change"]:
            raise InputError(tr("Draw the area on the map, or choose a layer of polygons."))
        if name == "section" and kind == "source":  # the file says whether it has a storm
            values["storm"] = None
        if name == "section" and kind == "result" and self._result:
            subjects[kind], values["line"] = self._result.folder / SCENARIO, self.hotspots.currentData()
        if name == "section" and kind == "scenario" and not values["line"]:
            if self._drawn is None:
                raise InputError(tr("Draw a line on the map, or choose a layer with one."))
            values["line"] = as_file(self._drawn, folder / "line")
        if kind == "scenario":
            self._set_up.save_scenario(folder / NAME, as_screening=name not in ("depth", *_OF_ONE_COLUMN))
        elif kind and not subjects[kind]:
            raise InputError(problem := tr("Choose a gauge's record."), keys={problem: "file"})
        return command_line(name, subjects.get(kind), values, out, plot)

    def _ran(self, name: str, out: Path, plot: Path | None, run: Path | None, outcome: Outcome) -> None:
        hints = {
            "events": tr("Double-click a storm to put it in the form."),
            "compare": tr("Double-click a storm to see its maps."),
            **dict.fromkeys(("compare_change", "compare_against"), tr("Double-click a side to watch it.")),
            "exposure": tr("The worst come first. Click one to go there, and see why."),
        }
        self._answered = name
        self.answer.present(out, outcome.notes, plot, hints.get(name, ""), outcome.text if name == "exposure" else "")
        self._turn()
        title = tr_message(ANALYSES[name].title)
        if name == "section":
            title = self.hotspots.currentText() if self.hotspots.currentData() else tr("Section")
        title += (
            f": {title_of(self._result)}"
            if self._result and self._subject_of(name) == "result"
            else f" {datetime.now():%H:%M}"
        )
        names = layer_name_of(name, {key: field.value for key, field in self.options[name].fields.items()})
        if name == "screen":
            self._set_up.finished.emit(open_result(out), title_of(open_result(out)))
            return
        layer = load_output(QgsProject.instance(), out, title, names, run)
        if name == "exposure":
            self.exposed.emit(self.answer.rows)
        if name == "compare_change" and isinstance(area := self.options[name].fields["change"].value, QgsMapLayer):
            raise_to_top(QgsProject.instance(), area)  # or the result would hide it
        if layer and (
            name != "section" or self.hotspots.currentData()
        ):  # a line was drawn in the view that the user wants
            self.loaded.emit(layer)
        QgsApplication.sendPostedEvents()  # lay the answer out
        self._scroll.verticalScrollBar().setValue(self.answer.y())

    def _row_chosen(self, cells: dict[str, str]) -> None:
        with self._messages.reporting():
            if self._answered == "events":
                self._set_up.form.use({"event": int(cells["event"])})
                self._set_up.wanted.emit()
            elif self._answered.startswith("compare"):
                result = open_result(self.answer.path / cells["folder"])
                if result.kind == "run":
                    self._set_up.finished.emit(result, cells["name"])
                else:
                    load_output(QgsProject.instance(), result.folder, cells["name"], "", None)

    def _open(self) -> None:
        if self.answer.path.suffix == ".toml":
            self._set_up.open_scenario(self.answer.path)
            self._set_up.wanted.emit()
        else:
            open_outside(self.answer.path)
