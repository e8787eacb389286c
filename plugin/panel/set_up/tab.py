"""The first tab: the form, its scenario files, and the run."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject, QgsSettings, QgsVectorLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QStandardPaths, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QPushButton, QToolButton, QWidget

from ....core.errors import InputError
from ....core.files.disk import tidy
from ....core.files.paths import Source, unused
from ....core.files.saving import save_text
from ....core.publish.demo import EXAMPLE
from ....core.result.result import Result, open_result
from ...child import Outcome
from ...sources import as_file, view_file
from ...translation import tr, tr_message
from ..answers import SavedAnswer
from ..fields import Field
from ..history import earlier_results, rename, set_apart, title_of
from ..messages import Messages
from ..running import Running
from ..widgets import Note, row, scrolling, stack, tool_button
from .draft import TABLE_FILES, Draft
from .form import Form
from .review import NAME

_FOLDER_SETTING = "rainslope/results"


class SetUp(QWidget):
    finished = pyqtSignal(object, str)  # a Result and its title
    example_opened = pyqtSignal(object)  # the DEM's Source
    answer_chosen = pyqtSignal(object)  # a SavedAnswer among the earlier results
    wanted = pyqtSignal()  # the form has something to show

    def __init__(self, iface: Any, messages: Messages) -> None:
        super().__init__()
        self._iface, self._messages, self._title = iface, messages, ""
        self.form, self.report, self._help = Form(), Note(), Note()
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(QgsSettings().value(_FOLDER_SETTING, ""))
        self.folder.lineEdit().setPlaceholderText(tr("beside the project, or in Documents"))
        self.folder.setToolTip(tr("Each run gets a new folder in here."))
        self.folder.fileChanged.connect(lambda path: QgsSettings().setValue(_FOLDER_SETTING, path))
        self.example_button = tool_button(
            "/mActionHelpContents.svg", tr("Open example"), self.open_example, labelled=True
        )
        self.earlier = tool_button("/mIconHistory.svg", tr("Earlier results"), labelled=True)
        self.earlier.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.earlier.setMenu(QMenu(self.earlier))
        self.earlier.menu().aboutToShow.connect(self._list_earlier)
        files = row(
            self.example_button,
            self.earlier,
            None,
            tool_button("/mActionFileNew.svg", tr("Clear the form"), lambda: self._set_draft(Draft(), "")),
            tool_button("/mActionFileOpen.svg", tr("Open a scenario, or a TRIGRS project"), self._ask_open),
            tool_button("/mActionFileSaveAs.svg", tr("Save as a scenario file"), self._ask_save),
        )
        self.check_button = QPushButton(tr("Check"))
        self.check_button.setToolTip(tr("Read every input, and say what a run will take."))
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.running = Running(messages, self.check_button, self.run_button)
        self.check_button.clicked.connect(lambda: self._start(checking=True))
        self.run_button.clicked.connect(lambda: self._start(checking=False))
        self.running.faulted.connect(self.point_at)
        self.form.add_to_output(tr("Results in"), self.folder)
        self._scroll = scrolling(stack(self.form, self.report, None))
        self.setLayout(stack(files, self._scroll, self.form.general, self._help, self.running))
        self.layout().setContentsMargins(4, 4, 4, 4)
        self._help.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self._help.say(tr("Choose a DEM and the rain, and press Run."))

    def explain(self, before: QWidget | None, focused: QWidget | None) -> None:
        """Show the help of the field that has the focus."""
        while focused is not None and not isinstance(focused, Field):
            focused = focused.parentWidget()
        if focused is not None and self.isAncestorOf(focused):
            self._help.say(focused.help)

    def open_example(self) -> None:
        self.open_scenario(EXAMPLE, tr("example"))
        self._help.say(tr("The example's terrain is generated, and is no real place. Press Run."))
        self.example_opened.emit(self.form.fields["dem"].value)

    def open_scenario(self, path: Path, title: str = "") -> None:
        with self._messages.reporting():
            self._set_draft(Draft.from_file(path), title or path.stem)

    def save_scenario(self, path: Path, as_screening: bool = False) -> None:
        """Save the form as a scenario file. Layers that are no plain file, and an edited soil table, are written beside
        it.

        With `as_screening`, a form that is to be ranked says so, and any analysis then takes the storm that its
        screening would.
        """
        draft = self.form.draft()
        limit = self.form.limit.currentData()

        def stem(key: str) -> Path:
            return path.with_name(key if path.name == NAME else f"{path.stem}_{key}")

        def name(key: str, value: Source | QgsMapLayer) -> str:
            try:
                if isinstance(value, QgsMapLayer):
                    value = as_file(value, stem(key), key == "area" and limit == "selected")
            except InputError as error:
                raise InputError(str(error), keys={str(error): key}) from None
            return value.relative_to(path.parent)

        if limit == "selected" and not isinstance(draft.values.get("area"), QgsVectorLayer):
            problem = tr("Choose a polygon layer of the project, and select some of its features.")
            raise InputError(problem, keys={problem: "area"})
        if limit == "canvas":
            draft.values["area"] = view_file(self._iface.mapCanvas().mapSettings(), stem("area"))
        for key, text in self.form.own_tables().items():
            draft.values[key] = Source(unused(stem(Path(TABLE_FILES[key]).stem), ".csv"))
            save_text(draft.values[key].path, text, "utf-8-sig")
        if as_screening and self.form.ranks:
            draft.rest = {"assumed": {"screening": True}} | draft.rest
        save_text(path, draft.file_text(name))

    def shut_down(self) -> None:
        self.form.shut_down()
        self.running.shut_down()

    def _set_draft(self, draft: Draft, title: str) -> None:
        self._title = title
        self.report.say("")
        self.form.set_draft(draft)
        self.form.changed.emit()

    def _ask_open(self) -> None:
        path, _ = QFileDialog.getOpenFileName(
            self,
            tr("Open a scenario file"),
            QgsProject.instance().homePath(),
            tr("Scenarios and TRIGRS projects (*.toml *.txt)"),
        )
        if path:
            self.open_file(Path(path))

    def open_file(self, path: Path) -> None:
        """Open a scenario, or import the tr_in.txt of a TRIGRS project into a new folder."""
        if path.suffix.lower() == ".toml":
            self.open_scenario(path)
            return

        def imported(outcome: Outcome) -> None:
            self.open_scenario(folder / NAME, path.parent.name)
            self.report.say("\n".join(map(tr_message, outcome.notes)))

        with self._messages.reporting():
            folder = self.new_folder()
            self.running.start(folder, lambda: ["import", str(path), f"--out={folder / NAME}"], imported)

    def _ask_save(self) -> None:
        dialog = QFileDialog(
            self, tr("Save as a scenario file"), QgsProject.instance().homePath(), tr("Scenarios (*.toml)")
        )
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("toml")
        if dialog.exec():
            with self._messages.reporting():
                self.save_scenario(path := Path(dialog.selectedFiles()[0]))
                self._messages.push(tr("Saved {path}.").format(path=path), Qgis.MessageLevel.Success)

    def home(self) -> Path:
        """The folder that holds the panel's results."""
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return Path(QgsProject.instance().homePath() or documents, self.folder.filePath() or "RainSlope")

    def _list_earlier(self) -> None:
        menu = self.earlier.menu()
        menu.clear()
        for found, line in earlier_results(self.home()):
            menu.addAction(line.replace("&", "&&")).triggered.connect(lambda _, found=found: self._reopen(found))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def _reopen(self, found: Result | SavedAnswer) -> None:
        if isinstance(found, Result):
            self.finished.emit(found, title_of(found))
        else:
            self.answer_chosen.emit(found)

    def new_folder(self) -> Path:
        """Create a folder for one run. Each has its own, so that none touches a file that QGIS holds open."""
        folder = unused(self.home() / f"{datetime.now():%Y-%m-%d_%H-%M-%S}")
        folder.mkdir(parents=True)
        return folder

    def _start(self, checking: bool) -> None:
        self.report.say("")
        if problems := self.form.problems():
            self.point_at(problems)
            return

        def arguments() -> list[str]:
            self.save_scenario(folder / NAME)
            flags = [f"--out={folder / 'maps'}", *(["--exact"] if self.form.exact.isChecked() else [])]
            if checking:
                return ["check", str(folder / NAME), *(["--typical"] if self.form.ranks else [])]
            return ["screen" if self.form.ranks else "run", str(folder / NAME), *flags]

        with self._messages.reporting():
            folder = self.new_folder()
            self.running.start(folder, arguments, partial(self._checked if checking else self._ran, folder))

    def _checked(self, folder: Path, outcome: Outcome) -> None:
        tidy(folder)
        self.report.say(tr_message(outcome.text).strip())
        self._messages.push(
            tr("No problems found.") + " " + " ".join(tr_message(outcome.text).splitlines()[-2:]),
            Qgis.MessageLevel.Success,
        )

    def _ran(self, folder: Path, outcome: Outcome) -> None:
        result, dem = open_result(folder / "maps"), self.form.fields["dem"].value
        title = title_of(result, self._title or (dem.name() if isinstance(dem, QgsMapLayer) else ""))
        listed = (each for each, _ in earlier_results(self.home()))
        others = {title_of(each): each for each in listed if isinstance(each, Result) and each.folder != result.folder}
        with self._messages.reporting():
            rename(result, title := set_apart(title, result, others))
        self.finished.emit(result, title)

    def point_at(self, problems: dict[str, str]) -> None:
        self.wanted.emit()
        self.form.show_problems(problems)
        first = self.form.reveal(problems)
        QgsApplication.sendPostedEvents()  # lay the unfolded sections out
        if first:
            self._scroll.ensureWidgetVisible(first, 0, 80)
        self._messages.push(tr("The run cannot start yet. See the notes in red."), Qgis.MessageLevel.Info)
