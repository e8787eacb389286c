"""Work as one of QGIS's background tasks."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...core.errors import Cancelled
from ...core.files.disk import tidy
from .. import compat
from ..child import Event, Outcome, run_command


class Task(QgsTask):
    """A background task. `ended` gets what `work` returns or raises, on the main thread."""

    def __init__(self, work: Callable[[Any], object], ended: Callable[[Any], None]) -> None:
        super().__init__("RainSlope", compat.QUIET_TASK)
        self._work = work
        self._ended: Callable[[Any], None] | None = ended
        self._outcome: object = Cancelled()

    def run(self) -> bool:
        try:
            self._outcome = self._work(self)
        except Exception as error:
            self._outcome = error
        return True

    def finished(self, result: bool) -> None:
        if self._ended:
            self._ended(self._outcome)

    def abandon(self) -> None:
        self._ended = None
        self.cancel()
        self.waitForFinished(3000)


class CommandTask(Task):
    """A task that runs one command. `folder` is removed if the task is abandoned."""

    stepped = pyqtSignal(dict)

    def __init__(self, arguments: list[str], folder: Path, ended: Callable[[Outcome | Exception], None]) -> None:
        super().__init__(lambda task: run_command(arguments, task._step, task.isCanceled), ended)
        self._folder = folder

    def abandon(self) -> None:
        super().abandon()
        tidy(self._folder)

    def _step(self, event: Event) -> None:
        self.setProgress(100 * event["progress"])
        self.stepped.emit(event)
