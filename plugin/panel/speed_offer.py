"""The strip at the foot of the panel that offers, installs and removes numba."""

from collections.abc import Callable
from functools import partial

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QProgressBar, QPushButton

from ...core.errors import Cancelled
from .. import speed_up
from ..interpreter import find_python
from ..translation import tr, tr_message
from .messages import Messages
from .task import Task
from .widgets import Note, row, stack


class SpeedOffer(QFrame):
    _stepped = pyqtSignal(str)

    def __init__(self, messages: Messages) -> None:
        super().__init__()
        self._messages, self._declined = messages, False
        self.task: Task | None = None
        self.note, self._bar = Note(), QProgressBar()
        self.install_button, self.remove_button = QPushButton(tr("Speed up")), QPushButton(tr("Remove"))
        self.close_button, self.cancel_button = QPushButton(tr("Close")), QPushButton(tr("Cancel"))
        self._controls = (self._bar, self.install_button, self.remove_button, self.close_button, self.cancel_button)
        self._bar.setRange(0, 0)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setLayout(stack(self.note, row(self._bar, None, *self._controls[1:])))
        self.layout().setContentsMargins(4, 4, 4, 4)
        self.install_button.clicked.connect(self._install)
        self.remove_button.clicked.connect(self._remove)
        self.close_button.clicked.connect(self._decline)
        self.cancel_button.clicked.connect(lambda: self.task and self.task.cancel())
        self._stepped.connect(self.note.say)
        self.hide()

    def offer(self) -> None:
        """Offer numba for a slow job. A user who has closed the offer is not asked again until QGIS restarts."""
        if self.isHidden() and not self._declined:
            self._offer(tr("This job is slow without numba."))

    def withdraw(self) -> None:
        """Hide the offer until the next slow job."""
        if self.task is None:
            self.hide()

    def present(self) -> None:
        """Offer to install or remove numba, when the user chooses Speed Up in the menu."""
        if self.task:
            return
        with self._messages.reporting():
            if (folder := find_python().additions).is_dir():
                text = tr("numba is installed in {path}.").format(path=folder)
                self._show(text, self.remove_button, self.close_button)
            else:
                self._offer(tr("numba makes long jobs several times faster."))

    def shut_down(self) -> None:
        if self.task:
            self.task.abandon()

    def _offer(self, why: str) -> None:
        what = tr(
            "Speed up downloads {names} with pip: about {download} MB, and {disk} MB in your QGIS profile. Nothing "
            "else in QGIS changes."
        ).format(names=" + ".join(speed_up.packages()), download=speed_up.DOWNLOAD_MB, disk=speed_up.DISK_MB)
        self._show(f"{why} {what}", self.install_button, self.close_button)

    def _show(self, text: str, *controls: object) -> None:
        self.note.say(text)
        for control in self._controls:
            control.setVisible(control in controls)
        self.show()

    def _decline(self) -> None:
        self._declined = True
        self.hide()

    def _install(self) -> None:
        proxy = speed_up.proxy_settings()
        self._start(lambda task: speed_up.install(find_python(), proxy, self._stepped.emit, task.isCanceled), True)

    def _remove(self) -> None:
        self._start(lambda _: speed_up.remove(find_python()), False)

    def _start(self, work: Callable[[Task], None], installing: bool) -> None:
        self.task = Task(work, partial(self._ended, installing))
        self._show(tr("Starting"), self._bar, *[self.cancel_button] * installing)
        QgsApplication.taskManager().addTask(self.task)

    def _ended(self, installing: bool, outcome: object) -> None:
        self.task = None
        self._decline()  # the job that is running has started without numba, and would ask again
        carries_on = " " + tr("Nothing was installed, and RainSlope works as before.") if installing else ""
        if isinstance(outcome, Cancelled):
            self._messages.push(tr("Cancelled.") + carries_on, Qgis.MessageLevel.Info)
        elif isinstance(outcome, Exception):
            self._messages.push(tr_message(str(outcome)).rstrip(".") + "." + carries_on, Qgis.MessageLevel.Warning)
        elif installing:
            text = tr("numba works, and jobs that you start from now on use it. A long one is worth starting again.")
            self._show(text, self.close_button)
        else:
            self._messages.push(tr("numba is removed."), Qgis.MessageLevel.Success)
