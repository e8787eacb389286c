"""The progress of a tab's command, in the place of the buttons that start it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ...core.errors import Cancelled, InputError, KeptElsewhere
from ...core.files.disk import tidy
from ..child import Outcome
from ..translation import tr, tr_message
from .messages import Messages
from .task import CommandTask
from .widgets import Note, row, stack


class Running(QWidget):
    faulted = pyqtSignal(object)  # a dict of problems and their scenario keys; as an object, questions stay questions
    refused = pyqtSignal(object)  # the problems of the last command, or none
    slow = pyqtSignal()  # for want of numba

    def __init__(self, messages: Messages, *buttons: QPushButton) -> None:
        super().__init__()
        self._messages, self._buttons = messages, buttons
        self.task: CommandTask | None = None
        self.bar = QProgressBar()
        self.stage = Note()
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(lambda: self.task and self.task.cancel())
        self.setLayout(stack(self.stage, row(self.bar, self.cancel_button, *buttons)))
        self._show(False)

    def start(self, folder: Path, arguments: Callable[[], list[str]], succeed: Callable[[Outcome], None]) -> None:
        """Start a command in the background.

        `folder` is its own, and is removed unless the work is finished. `arguments` may write into it.
        """
        try:
            self.task = CommandTask(arguments(), folder, partial(self._ended, folder, succeed))
        except (InputError, OSError) as error:
            self._ended(folder, succeed, error)
            return
        self.task.stepped.connect(self._stepped)
        self._show(True)
        QgsApplication.taskManager().addTask(self.task)

    def shut_down(self) -> None:
        if self.task:
            self.task.abandon()

    def _ended(self, folder: Path, succeed: Callable[[Outcome], None], outcome: Outcome | Exception) -> None:
        self.task = None
        self._show(False)
        self.refused.emit(outcome.problems if isinstance(outcome, InputError) else ())
        if isinstance(outcome, Outcome):
            with self._messages.reporting():
                succeed(outcome)
            self._messages.warn(outcome.warnings)
            if outcome.slow:
                self.slow.emit()
            return
        if not isinstance(outcome, KeptElsewhere):
            tidy(folder)
        if isinstance(outcome, Cancelled):
            self._messages.push(tr("The run was cancelled."), Qgis.MessageLevel.Info)
        elif isinstance(outcome, InputError) and any(outcome.keys.values()):
            self.faulted.emit({problem: outcome.keys.get(problem, "") for problem in outcome.problems})
        else:
            self._messages.push(tr_message(str(outcome)), Qgis.MessageLevel.Critical)

    def _show(self, running: bool) -> None:
        self.bar.setValue(0)
        self.stage.say(tr("Starting") if running else "")
        for widget in (self.bar, self.cancel_button, *self._buttons):
            widget.setVisible(running != (widget in self._buttons))

    def _stepped(self, event: dict[str, Any]) -> None:
        if self.task:
            self.bar.setValue(round(100 * event["progress"]))
            minutes, seconds = divmod(event["seconds_left"] or 0, 60)
            left = " · " + tr("about {minutes}:{seconds:02} left").format(minutes=minutes, seconds=seconds)
            self.stage.say(tr_message(event["stage"]) + left * bool(event["seconds_left"]))
            if event["slow"]:
                self.slow.emit()
