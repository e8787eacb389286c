"""Small helpers for building the panel."""

import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QScrollArea,
    QTableWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from .chart import colour


class Note(QLabel):
    """Wrapped plain text, hidden while empty. Users' text is never taken for markup."""

    def __init__(self, text: str = "", tone: str = "") -> None:
        super().__init__()
        self._tone = tone
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setMinimumWidth(50)  # a long path must not widen the panel
        self.setText(text)
        if not text:
            self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))
        if self._tone and self.parentWidget():
            self.setStyleSheet(f"color: {colour(self.parentWidget(), self._tone).name()}")


def row(*parts: QWidget | QLayout | None, layout: Any = None) -> Any:
    """A layout without margins. None is stretch."""
    layout = QHBoxLayout() if layout is None else layout
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            (layout.addLayout if isinstance(part, QLayout) else layout.addWidget)(part)
    return layout


def stack(*parts: QWidget | QLayout | None) -> Any:
    return row(*parts, layout=QVBoxLayout())


def holding(layout: QLayout, margin: int = 0) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(*[margin] * 4)
    widget.setLayout(layout)
    return widget


def folded(title: str, layout: QLayout) -> QgsCollapsibleGroupBoxBasic:
    box = QgsCollapsibleGroupBoxBasic(title)
    box.setScrollOnExpand(False)
    box.setLayout(stack(holding(layout, 2)))  # unfolding shows every child, so the rows get one of their own
    box.setCollapsed(True)
    box.setFlat(True)
    return box


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setBackgroundRole(QPalette.ColorRole.Window)
    area.setWidget(holding(layout, 4))
    return area


def tool_button(
    icon: str, text: str, action: Callable[[], object] | None = None, labelled: bool = False
) -> QToolButton:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setText(text)
    button.setToolTip(text)
    if labelled:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    if action:
        button.clicked.connect(lambda: action())
    return button


class _NoWheel(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False


def tame(combo: QComboBox) -> Any:
    """Keep a combo box's long names from widening the panel, and scrolling past it from changing its value."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(6)
    combo.installEventFilter(_NoWheel(combo))
    return combo


def choice_of(titles: Mapping[str, str]) -> Any:
    """A list that shows the titles, and holds their keys as its data."""
    combo = tame(QComboBox())
    for key, title in titles.items():
        combo.addItem(title, key)
    return combo


def listing_table() -> QTableWidget:
    """A compact table whose rows can be chosen, but not edited."""
    table = QTableWidget()
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    return table


class Background(QObject):
    """Work on a thread. Only the newest request is answered, with its result or its exception."""

    _finished = pyqtSignal(int, object)

    def __init__(self, parent: QObject, answer: Callable[[Any], object]) -> None:
        super().__init__(parent)
        self._answer, self._newest, self.busy = answer, 0, False
        self._finished.connect(self._deliver)

    def start(self, work: Callable[[], object]) -> None:
        self.forget()
        self.busy = True
        threading.Thread(target=self._work, args=(self._newest, work), daemon=True).start()

    def forget(self) -> None:
        self._newest += 1
        self.busy = False

    def _work(self, number: int, work: Callable[[], object]) -> None:
        try:
            outcome = work()
        except Exception as error:
            outcome = error
        with suppress(RuntimeError):  # the panel has been closed
            self._finished.emit(number, outcome)

    def _deliver(self, number: int, outcome: object) -> None:
        if number == self._newest:
            self.busy = False
            self._answer(outcome)
