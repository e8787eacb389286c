"""A command as one of QGIS's background tasks."""

import shutil
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...core.errors import Cancelled
from ..child import Event, Outcome, run_command


class CommandTask(QgsTask):
    """`ended` gets the outcome or the exception, on the main thread. `folder` is removed if the task is abandoned."""

    stepped = pyqtSignal(dict)

    def __init__(self, arguments: list[str], folder: Path, ended: Callable[[Outcome | Exception], None]) -> None:
        super().__init__("RainSlope", QgsTask.Flag.CanCancel)
        self._arguments, self._folder = arguments, folder
        self._ended: Callable[[Outcome | Exception], None] | None = ended
        self._outcome: Outcome | Exception = Cancelled()

    def run(self) -> bool:
        try:
            self._outcome = run_command(self._arguments, self._step, self.isCanceled)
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
        shutil.rmtree(self._folder, ignore_errors=True)

    def _step(self, event: Event) -> None:
        self.setProgress(100 * event["progress"])
        self.stepped.emit(event)
