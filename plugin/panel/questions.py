"""The answers to a question about an input."""

from collections.abc import Iterable, Mapping

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QWidget

from ...core.errors import Question
from ...core.files.paths import Source
from ...core.scenario.keys import SETTINGS
from ...core.setting import Setting
from ..translation import tr
from .fields import choice_titles, shown
from .widgets import row, tame


class Answers(QWidget):
    """The answers to a question, as a choice under its message."""

    chosen = pyqtSignal(object)  # the setting, with its value

    def __init__(self, settings: Mapping[str, Setting] = SETTINGS) -> None:
        super().__init__()
        self._settings = settings
        self._question: Question | None = None
        self.label = QLabel()
        self.combo = tame(QComboBox())
        self.combo.activated.connect(self._activated)
        self.setLayout(row(self.label, self.combo))
        self.layout().setStretch(1, 1)
        self.hide()

    def offer(self, problems: Iterable[str]) -> None:
        """Offer the answers to the first of these problems that is a question."""
        questions = (each for each in problems if isinstance(each, Question))
        asked = next((each for each in questions if each.answers and each.setting in self._settings), None)
        self.setVisible(asked is not None)
        if asked is None or asked == self._question:  # a list that is open must stay so
            self._question = asked
            return
        self._question = asked
        self.label.setText(tr(self._settings[asked.setting].label))
        self.combo.clear()
        self.combo.addItems(
            [tr("Choose…"), *(_answer_title(self._settings[asked.setting], answer) for answer in asked.answers)]
        )

    def _activated(self, index: int) -> None:
        if index and self._question:
            key, answer = self._question.setting, self._question.answers[index - 1]
            self.combo.setCurrentIndex(0)
            self.hide()
            self.chosen.emit({key: Source.parse(str(answer)) if self._settings[key].kind == "file" else answer})


def _answer_title(setting: Setting, answer: str | float | bool) -> str:
    if isinstance(answer, bool):
        return tr("Yes") if answer else tr("No")
    if setting.kind == "file":
        return Source.parse(str(answer)).name
    if setting.kind == "choice":
        return choice_titles().get(str(answer), str(answer))
    return f"{shown(answer)} {tr(setting.unit)}".strip()
