"""A slider and a play button that stay in step with the Temporal Controller."""

from datetime import timedelta
from typing import Any

from qgis.core import QgsApplication, QgsDateTimeRange, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QSlider, QWidget

from ....core.result.result import Result
from ... import compat
from ...clock import Clock
from ...translation import tr
from ..widgets import row, stack, tool_button


class Player(QWidget):
    moved = pyqtSignal(int)  # the frame
    used = pyqtSignal()  # the user has moved it, or pressed play

    def __init__(self, controller: Any) -> None:
        super().__init__()
        self._controller = controller
        self._result: Result | None = None
        self._times: list[float] = []
        self.button = tool_button("/temporal_navigation/forward.svg", tr("Play or pause"), self._play)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.time = QLabel()
        self.slider.setAccessibleName(tr("Time"))
        self.slider.valueChanged.connect(self._slid)
        self.slider.actionTriggered.connect(self.used)
        self.button.clicked.connect(self.used)
        self.setLayout(stack(row(self.button, self.slider, self.time)))
        controller.updateTemporalRange.connect(self._follow)
        self._poll = QTimer(self)  # the controller's own signal for this cannot be connected in QGIS 3.22
        self._poll.timeout.connect(self._show_state)

    def shut_down(self) -> None:
        self._controller.updateTemporalRange.disconnect(self._follow)
        self._poll.stop()

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self._times = result.times_h if result else []
        if result:
            self._clock = Clock.of(result)
            self.slider.blockSignals(True)
            self.slider.setRange(0, self._clock.bands - 1)
            self.slider.blockSignals(False)
            self._follow(self._controller.dateTimeRangeForFrameNumber(self._controller.currentFrameNumber()))

    def go_to_hour(self, hours: float) -> None:
        self.slider.setValue(min(range(len(self._times)), key=lambda frame: abs(self._times[frame] - hours), default=0))

    def take_control(self) -> None:
        """Point the Temporal Controller at this result, if it was at something else."""
        if self._result and not self._clock.drives(self._controller):
            frame = self.slider.value()
            self._clock.apply(QgsProject.instance(), self._controller)
            self._controller.setCurrentFrameNumber(self._clock.first_frames[frame])

    def _slid(self, frame: int) -> None:
        self.take_control()
        self._controller.setCurrentFrameNumber(self._clock.first_frames[frame])
        self._show(frame)

    def _follow(self, span: QgsDateTimeRange) -> None:
        self._poll.start(100)
        if self._result and span.begin().isValid():
            self._show(self._clock.band_at(span.begin()))

    def _show(self, frame: int) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(frame)
        self.slider.blockSignals(False)
        hours, start = self._times[frame], self._result and self._result.start
        self.time.setText(
            tr("{hours:.4g} h").format(hours=hours)
            + (f" · {start + timedelta(seconds=round(hours * 3600)):%m-%d %H:%M}" if start else "")
        )
        self.time.setMinimumWidth(
            max(self.time.minimumWidth(), self.time.sizeHint().width())
        )  # so the slider keeps still
        self.moved.emit(frame)

    def _play(self) -> None:
        if self._controller.animationState() != compat.IDLE:
            self._controller.pause()
            return
        self.take_control()
        if self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
        self._controller.playForward()
        self._poll.start(100)

    def _show_state(self) -> None:
        playing = self._controller.animationState() != compat.IDLE
        self.button.setIcon(
            QgsApplication.getThemeIcon(f"/temporal_navigation/{'pause' if playing else 'forward'}.svg")
        )
        if not playing:
            self._poll.stop()
