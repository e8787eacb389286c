"""Choosing an analysis: the usual next step, or one under its question."""

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QCheckBox, QComboBox, QPushButton, QRadioButton, QWidget

from ....core.commands.analyses import ANALYSES
from ....core.commands.questions import QUESTIONS
from ...translation import tr, tr_message
from ..widgets import row, stack, tame

# Run screens a form that lacks some ground. One that lacks nothing can be screened here.
_QUESTIONS = {text: names if index else (*names, "screen") for index, (text, names) in enumerate(QUESTIONS.items())}
OFFERED = [name for names in _QUESTIONS.values() for name in names]
USUAL_STEPS = ("exposure", "report", "export")
_EVERYDAY = (*USUAL_STEPS, "threshold", "warn", "compare", "compare_change", "score", "learn")


class Chooser(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.choice, self._questions = tame(QComboBox()), QButtonGroup(self)
        self.next, self._next_name = QPushButton(), ""
        self.specialist = QCheckBox(tr("Specialist"))
        self.specialist.setToolTip(tr("Also list sections, calibration, sensors and the like."))
        for index, question in enumerate(_QUESTIONS):
            self._questions.addButton(QRadioButton(tr(question), self), index)
        choices = row(self.choice, self.specialist)
        choices.setStretch(0, 1)
        self.setLayout(stack(self.next, *self._questions.buttons(), choices))
        self.choice.currentIndexChanged.connect(self.changed)
        self.next.clicked.connect(lambda: self.choose(self._next_name))
        self.specialist.clicked.connect(self._fold)
        self._questions.idClicked.connect(lambda index: self.choose(list(_QUESTIONS.values())[index][0]))
        self.choose(OFFERED[0])

    @property
    def name(self) -> str:
        return self.choice.currentData()

    def choose(self, name: str) -> None:
        """Turn to an analysis, under its question."""
        index, names = next((index, names) for index, names in enumerate(_QUESTIONS.values()) if name in names)
        self._questions.button(index).setChecked(True)
        self.specialist.setChecked(self.specialist.isChecked() or name not in _EVERYDAY)
        self.choice.blockSignals(True)
        self.choice.clear()
        for each in names:
            if self.specialist.isChecked() or each in _EVERYDAY:
                self.choice.addItem(tr_message(ANALYSES[each].title), each)
        self.choice.setCurrentIndex(self.choice.findData(name))
        self.choice.blockSignals(False)
        self.changed.emit()

    def suggest(self, name: str) -> None:
        """Offer an analysis as the usual next step, or none if `name` is empty."""
        self._next_name = name
        self.next.setEnabled(bool(name))
        title = tr_message(ANALYSES[name].title) if name else tr("none")
        self.next.setText(tr("Usual next step: {step}").format(step=title))

    def _fold(self) -> None:
        self.choose(self.name if self.name in _EVERYDAY else list(_QUESTIONS.values())[self._questions.checkedId()][0])
