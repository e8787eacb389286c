"""The fourth tab: any analysis, of the form's scenario or of the result that is watched."""

import io
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QPushButton, QWidget

from ....core.commands.analyses import ANALYSES, command_line, layer_name_of
from ....core.errors import InputError
from ....core.message import code_of
from ....core.result.related import comparison_of
from ....core.result.result import Result, open_result
from ....core.scenario.keys import SCENARIO
from ...child import Outcome
from ...layers import raise_to_top
from ...layouts import layout_of, save_pdf
from ...outputs import load_output
from ...sources import as_file
from ...translation import language, tr, tr_message
from ..answers import SavedAnswer, store_answers, stored_answers
from ..fields import LayerField
from ..history import title_of
from ..messages import Messages
from ..running import Running
from ..set_up.review import NAME
from ..set_up.tab import SetUp
from ..watch.places import hotspots_of
from ..widgets import Note, holding, row, scrolling, stack, tame, tool_button
from .answer import Answer, head_of, level_rows
from .change import DrawnChange
from .chooser import OFFERED, USUAL_STEPS, Chooser
from .line_tool import LineTool
from .maps import exports
from .options import Options
from .picture import open_outside
from .spreads import Spreads

_SHARED = (
    "features",
    "features_2",
    "features_3",
    "areas",
    "name_field",
    "inventory",
    "landslide_field",
    "mapped_area",
    "sensors",
    "at",
)
_OF_ONE_COLUMN = ("sensors", "calibrate_sensors")  # they take the whole record, and need no DEM


def _stops(name: str, problem: str, key: str) -> bool:
    """Whether a problem of the form stands in the way of that analysis."""
    lacking = key if code_of(problem) == "missing" else ""
    if name in _OF_ONE_COLUMN and (key == "every_h" or lacking == "dem"):
        return False
    return lacking != "file"


class Analyse(QWidget):
    loaded = pyqtSignal(object)  # a layer
    exposed = pyqtSignal(list)  # the first rows of exposure's table
    wanted = pyqtSignal()  # it has something to show
    place_chosen = pyqtSignal(dict)  # a row of that table

    def __init__(self, set_up: SetUp, messages: Messages, canvas: Any) -> None:
        super().__init__()
        self._set_up, self._messages = set_up, messages
        self.answers: list[SavedAnswer] = []  # of this project, the oldest first
        self._shown: SavedAnswer | None = None
        self._result: Result | None = None
        self._offered: dict[str, set[str]] = {name: set() for name in OFFERED}  # so that what is cleared stays so
        self.chooser = Chooser()
        self.choose = self.chooser.choose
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
        self.options = {name: Options(name, extras.get(name)) for name in OFFERED}
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.running = Running(messages, self.run_button)
        self._scroll = scrolling(stack(*self.options.values(), self._subject, self.answer, None))
        self.setLayout(stack(self.chooser, self._scroll, self.running))
        self.layout().setContentsMargins(4, 4, 4, 4)
        self.chooser.changed.connect(self._turn)
        self.answer.pdf_wanted.connect(self._save_pdf)
        set_up.answer_chosen.connect(self.reopen)
        self.run_button.clicked.connect(self._start)
        self.running.faulted.connect(set_up.point_at)
        self.running.refused.connect(lambda problems: self.options[self.chooser.name].answers.offer(problems))
        self.line_tool.drawn.connect(self._line_drawn)
        self.change.drawn.connect(self._change_drawn)
        self.hotspots.activated.connect(self.cut_hotspot)
        for key in ("line", "source"):
            self.options["section"].fields[key].changed.connect(self._forget_hotspot)
        self.answer.row_chosen.connect(self._row_chosen)
        self.answer.row_clicked.connect(lambda cells: self.chooser.name == "exposure" and self.place_chosen.emit(cells))
        self.answer.open.clicked.connect(self._open)
        self.set_result(None)

    def read_project(self) -> None:
        self.answers, self._shown = stored_answers(QgsProject.instance()), None
        self.set_result(self._result)

    def reopen(self, answer: SavedAnswer) -> None:
        """Show a saved answer again."""
        self.wanted.emit()
        self.choose(answer.name)
        with self._messages.reporting():
            self._take(answer)

    def latest(self, name: str, of_the_result: bool = False) -> SavedAnswer | None:
        run = self._result and self._result.folder
        fitting = (each for each in reversed(self.answers) if each.name == name)
        return next((each for each in fitting if not of_the_result or each.run == run), None)

    def showEvent(self, event: Any) -> None:
        self._turn()

    def _offer_layers(self, name: str) -> None:
        """A layer that was chosen for another analysis is offered for this one too."""
        for key, field in self.options[name].fields.items():
            if key in _SHARED and field.value is None and key not in self._offered[name]:
                others = [each.fields[key].value for each in self.options.values() if key in each.fields]
                gone = str if isinstance(field, LayerField) else ()  # all that is left of a removed layer is its name
                if (value := next((each for each in others if each and not isinstance(each, gone)), None)) is not None:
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
        if exposed := self.latest("exposure", of_the_result=True):
            self.exposed.emit(exposed.table)
        self._offer_exports()
        self._turn()

    def _comparison(self) -> Path | None:
        """The folder of a comparison of return periods on the watched result's ground, if there is one."""
        folders = [each.out for each in self.answers if each.name == "compare"]
        found = self._result and comparison_of(self._result, folders)
        return found.folder if found else None

    def _offer_exports(self) -> None:
        learned, field = self.latest("learn", of_the_result=True), self.options["export"].fields["map_name"]
        offered: dict[Any, str] = exports(self._result, learned.out if learned else None, self._comparison()) or {
            None: ""
        }
        field.value = field.value if field.value in offered else next(iter(offered))
        field.offer(offered)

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
        name = self.chooser.name
        self._offer_layers(name)
        for other, options in self.options.items():
            options.setVisible(other == name)
        answer = self.latest(name, of_the_result=self._subject_of(name) == "result") or (
            self._shown if self._shown and self._shown.name == name else None
        )
        if answer and answer is not self._shown and answer.out.exists():
            self._show(answer)
        self.answer.setVisible(answer is not None and answer is self._shown)
        done = max(
            (count for count, each in enumerate(USUAL_STEPS, 1) if self.latest(each, of_the_result=True)), default=0
        )
        self.chooser.suggest([*USUAL_STEPS, ""][done] if self._result else "")
        text = tr("This uses the form under Set up.")
        if self._subject_of(name) == "result":
            text = tr("This uses the result under Watch.") if self._result else tr("Run a scenario first.")
        if name == "compare_against" and self._result:
            text = tr("This sets the form under Set up against the result under Watch, unless you choose another.")
        self._subject.say(text)
        self.run_button.setEnabled(self._result is not None or self._subject_of(name) != "result")

    def _start(self) -> None:
        name = self.chooser.name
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
            run = self._result.folder if self._result else None
            values = {key: each.value for key, each in options.fields.items()}
            if name == "export":
                run, values["map_name"], usual = values["map_name"]
            out = out if out.suffix or analysis.writes == "folder" else out.with_suffix(f".{usual}")
            plot = folder / f"{name}.png" if analysis.plots else None
            asked = SavedAnswer(folder, name, self._title(name), out, plot, run, layer_name_of(name, values), [], [])
            self.running.start(folder, partial(self._arguments, name, folder, out, plot), partial(self._ran, asked))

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
        if name == "export":
            subjects[kind], values["map_name"] = values["map_name"].folder, values["map_name"].name or None
            if values["map_name"] not in (None, "zoning"):
                values |= dict.fromkeys(("inventory", "zone_limits"))
        if name == "report":
            values |= {"language": language(), "comparison": self._comparison()}
        if name == "warn":
            values |= {"language": language(), "earlier": (earlier := self.latest(name)) and earlier.out}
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

    def _title(self, name: str) -> str:
        title = tr_message(ANALYSES[name].title)
        if name == "section":
            title = self.hotspots.currentText() if self.hotspots.currentData() else tr("Section")
        if name == "report":
            title = tr("Zoning and report")
        of_the_result = self._result and self._subject_of(name) == "result"
        return (
            f"{title}: {title_of(self._result)}"
            if self._result and of_the_result
            else f"{title} {datetime.now():%H:%M}"
        )

    def _ran(self, asked: SavedAnswer, outcome: Outcome) -> None:
        if asked.name == "screen":
            self._set_up.finished.emit(open_result(asked.out), title_of(open_result(asked.out)))
            return
        table = head_of(io.StringIO(outcome.text)) if asked.name == "exposure" else []
        if asked.name == "warn":
            table = level_rows(open_result(asked.out))
        answer = replace(asked, notes=[*outcome.notes, *outcome.warnings], table=table)
        answer.save()
        self._take(answer)

    def _take(self, answer: SavedAnswer) -> None:
        """Show an answer, and add its maps to the project."""
        name, project = answer.name, QgsProject.instance()
        self.answers = [*(each for each in self.answers if each.folder != answer.folder), answer]
        store_answers(project, self.answers)
        self._show(answer)
        self._offer_exports()
        self._turn()
        layer = load_output(project, answer.out, answer.title, answer.layer_name, answer.run)
        if name == "exposure" and answer is self.latest(name, of_the_result=True):
            self.exposed.emit(answer.table)
        if name == "compare_change" and isinstance(area := self.options[name].fields["change"].value, QgsMapLayer):
            raise_to_top(project, area)  # or the result would hide it
        if layer and (name != "section" or self.hotspots.currentData()):  # a line was drawn in the view that is wanted
            self.loaded.emit(layer)
        QgsApplication.sendPostedEvents()  # lay the answer out
        self._scroll.verticalScrollBar().setValue(self.answer.y())

    def _show(self, answer: SavedAnswer) -> None:
        hints = {
            "events": tr("Double-click a storm to put it in the form."),
            "compare": tr("Double-click a storm to see its maps."),
            **dict.fromkeys(("compare_change", "compare_against"), tr("Double-click a side to watch it.")),
            "exposure": tr("The worst come first. Click one to go there, and see why."),
        }
        self._shown = answer
        self.answer.present(answer, hints.get(answer.name, ""))

    def _save_pdf(self, size: str) -> None:
        project = QgsProject.instance()
        with self._messages.reporting():
            if self._shown and not layout_of(project, self._shown.out, size):  # it has been removed
                self._take(self._shown)
            if self._shown and (layout := layout_of(project, self._shown.out, size)):
                path = save_pdf(layout, self._shown.out, size)
                self._messages.push(tr("Saved {path}.").format(path=path), Qgis.MessageLevel.Success)

    def _row_chosen(self, cells: dict[str, str]) -> None:
        with self._messages.reporting():
            if self.chooser.name == "events":
                self._set_up.form.use({"event": int(cells["event"])})
                self._set_up.wanted.emit()
            elif self.chooser.name.startswith("compare"):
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
            open_outside(self.answer.page)
