"""The window that fits a laboratory sheet, and hands the soil to the form."""

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ....core.commands.soils import SOIL_COMMANDS
from ....core.errors import InputError, Question
from ....core.scenario.keys import SETTINGS
from ....core.scenario.preview import soil_curves
from ....core.soil.fitting import SoilFit, fit_soil
from ...translation import tr, tr_message
from ..chart import Chart, Series
from ..fields import FileField, choice_titles, field_for
from ..widgets import Background, Note, holding, row, stack, tame
from .previews import soil_plot

_NOT_ASKED = ("model", "into", "zone", "horizon", "porosity")
_OF_ONE_SHEET = ("sample", "branch")  # shown once a sheet has asked for them


class Laboratory(QDialog):
    chosen = pyqtSignal(dict)  # the fitted values, by scenario key

    def __init__(self, parent: QWidget, target: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fit a laboratory curve"))
        self.fits: list[SoilFit] = []
        self.fields: dict[str, Any] = {}
        self.problem = Note(tone="danger")
        self.answers = tame(QComboBox())  # to the question in `problem`
        self.answers.activated.connect(self._answer)
        self.answers.hide()
        self._question: Question | None = None
        self.values = Note()
        self.warnings = Note(tone="soil")
        self.chart, self.ranking = Chart(210), QTableWidget(0, 4)
        self._fitter = Background(self, self._fitted)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._fit)
        form = QFormLayout()
        _, needed, optional = SOIL_COMMANDS["fit"]
        for setting in (*needed, *optional):
            if setting.key not in _NOT_ASKED:
                field = (
                    FileField(setting)
                    if setting.kind == "file"
                    else field_for(replace(setting, kind="number") if setting.kind == "ground" else setting)
                )
                field.changed.connect(lambda: self._pause.start(300))
                form.addRow(field.label, field)
                self.fields[setting.key] = field
        self.fields["file"].changed.connect(self._forget_sheet)
        self._forget_sheet()
        self.ranking.setHorizontalHeaderLabels([tr("Model, best first"), "RMSE", "R²", "AICc"])
        self.ranking.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.ranking.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.ranking.verticalHeader().setDefaultSectionSize(line := self.fontMetrics().height() + 6)
        self.ranking.setFixedHeight(5 * line + 10)
        self.ranking.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.ranking.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.ranking.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.ranking.itemSelectionChanged.connect(self._show_fit)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.use = buttons.addButton(
            tr("Use for zone {name}").format(name=target.replace("&", "&&")) if target else tr("Use this soil"),
            QDialogButtonBox.ButtonRole.AcceptRole,
        )
        self.use.setEnabled(False)
        buttons.accepted.connect(self._use)
        buttons.rejected.connect(self.reject)
        hint = Note(
            tr(
                "The sheet needs a column of suction and one of water content. Gravimetric water and saturation "
                "also need a density."
            )
        )
        inputs = holding(stack(hint, holding(form), self.problem, self.answers, None, self.warnings))
        inputs.setMaximumWidth(self.fontMetrics().horizontalAdvance("0" * 44))
        self.setLayout(stack(row(inputs, stack(self.chart, self.ranking, self.values)), buttons))
        self.layout().setContentsMargins(8, 8, 8, 8)
        self.layout().setSpacing(10)
        self.layout().itemAt(0).setSpacing(14)
        self.resize(880, 560)

    def _forget_sheet(self) -> None:
        for key in _OF_ONE_SHEET:
            self.fields[key].set_value(None)
            self.fields[key].set_row_visible(False)

    def _offer(self, questions: list[Question]) -> None:
        """The answers to the first question that a field of this window settles."""
        self._question = next((each for each in questions if each.setting in self.fields), None)
        self.answers.clear()
        self.answers.setVisible(self._question is not None)
        if self._question:
            self.fields[self._question.setting].set_row_visible(True)
            self.answers.addItems([tr("Choose…"), *map(str, self._question.answers)])

    def _answer(self, index: int) -> None:
        if index and self._question:
            self.fields[self._question.setting].set_value(self._question.answers[index - 1])
            self._offer([])
            self._fit()

    def _fit(self) -> None:
        options = {key: field.value for key, field in self.fields.items() if field.value is not None}
        wrong = [
            value
            for key, value in options.items()
            if self.fields[key].setting.kind == "number" and isinstance(value, str)
        ]
        if wrong or "file" not in options:
            self._fitter.forget()
            self._fitted(InputError(tr("{name} is not a number.").format(name=wrong[0]) if wrong else ""))
        else:
            options |= {key: str(options[key]) for key in ("file", "conductivity") if key in options}
            self._fitter.start(lambda: fit_soil(**options))

    def _fitted(self, fits: list[SoilFit] | Exception) -> None:
        self.fits = [] if isinstance(fits, Exception) else fits
        self.problem.say(tr_message(str(fits)) if isinstance(fits, Exception) else "")
        self._offer(fits.questions if isinstance(fits, InputError) else [])
        self.ranking.clearSelection()
        self.ranking.setRowCount(len(self.fits))
        for index, fit in enumerate(self.fits):
            texts = (
                choice_titles()[fit.model],
                f"{fit.rmse:.4f}",
                f"{fit.r2:.4f}",
                f"{fit.aicc:.1f}" if np.isfinite(fit.aicc) else "",
            )
            for column, text in enumerate(texts):
                self.ranking.setItem(index, column, QTableWidgetItem(text))
        self.ranking.selectRow(0)
        self._show_fit()

    def _selected(self) -> SoilFit | None:
        return next(
            (self.fits[index.row()] for index in self.ranking.selectedIndexes() if index.row() < len(self.fits)), None
        )

    def _show_fit(self) -> None:
        fit = self._selected()
        self.use.setEnabled(fit is not None)
        self.warnings.say("\n".join(map(tr_message, fit.warnings)) if fit else "")
        self.values.say(
            "\n".join(_described(key, fit.values[key], interval) for key, interval in fit.intervals.items())
            if fit
            else ""
        )
        self.chart.show_plot(None)
        if fit is None:
            return
        measured = [points for points in (fit.retention_points, fit.conductivity_points) if points]
        suctions = np.concatenate([points.suction_kpa for points in measured])
        low = np.floor(np.log10(suctions[suctions > 0].min() / 1.2))
        high = np.ceil(np.log10(1.2 * suctions.max()))
        if soil := soil_curves(fit.values, suction_kpa=np.logspace(low, high, 300)):
            dots = [
                Series(
                    np.maximum(points.suction_kpa, 10**low).tolist(),
                    points.values.tolist(),
                    tone,
                    right=tone == "soil",
                    dots=True,
                )
                for points, tone in zip(measured, ("water", "soil"), strict=False)
            ]
            self.chart.show_plot(soil_plot(soil, dots))

    def _use(self) -> None:
        if fit := self._selected():
            self.chosen.emit(
                {key: float(f"{value:.5g}") if isinstance(value, float) else value for key, value in fit.values.items()}
            )
            self.accept()


def _described(key: str, value: float, interval: tuple[float, float] | None) -> str:
    confidence = (
        tr("95 %: {low:.3g} to {high:.3g}").format(low=interval[0], high=interval[1]) if interval else tr("no interval")
    )
    return f"{tr(SETTINGS[key].label)}: {value:.4g} {SETTINGS[key].unit} ({confidence})"
