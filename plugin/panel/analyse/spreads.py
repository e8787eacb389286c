"""The scenario's [uncertainty], as a row for each input."""

import copy
import re
from contextlib import suppress
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from ....core.errors import InputError
from ....core.message import without_place
from ....core.scenario.keys import SETTINGS
from ....core.scenario.uncertainty import DISTRIBUTIONS, UNCERTAIN_KEYS, checked_uncertainty, distribution_of
from ...translation import tr, tr_message
from ..fields import number_or_text, shown
from ..set_up.form import Form
from ..widgets import Note, tame


def _size(text: str) -> dict[str, Any]:
    if len(values := re.split(r"\s*(?:;|,\s|\bor\b)\s*", text.strip())) > 1:
        return {"values": [number_or_text(value) for value in values if value]}
    if len(ends := re.split(r"\s*(?:to|:|\.\.|–)\s*|(?<=\d)\s*-\s*", text.strip())) == 2:
        return {"low": number_or_text(ends[0]) or 0, "high": number_or_text(ends[1]) or 0}
    if text.strip().endswith("%") and isinstance(percent := number_or_text(text.strip()[:-1]), float):
        return {"cv": percent / 100}
    return {"sd": number_or_text(text)}


def _text(spread: dict[str, Any]) -> str:
    if isinstance(values := spread.get("values"), list):
        return "; ".join(map(shown, values)) + ";" * (len(values) == 1)
    with suppress(KeyError):
        return f"{shown(spread['low'])} to {shown(spread['high'])}"
    return f"{100 * spread['cv']:g} %" if isinstance(spread.get("cv"), int | float) else shown(spread.get("sd"))


def _table(holder: dict[str, Any], key: str) -> dict[str, Any]:
    if not isinstance(holder.get(key), dict):
        holder[key] = {}
    return holder[key]


class Spreads(QWidget):
    def __init__(self, form: Form) -> None:
        super().__init__()
        self._form, grid = form, QGridLayout()
        self.zone = tame(QComboBox())
        self.correlation = QLineEdit()
        self.problem = Note(tone="danger")
        self.rows = {key: (QLineEdit(), tame(QComboBox())) for key in UNCERTAIN_KEYS}
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        hint = tr(
            "Give a standard deviation such as 1.5, a share of the value such as 30 %, a range such as 2 to 6, or "
            "equally likely values such as 0; 1e-6."
        )
        grid.addWidget(Note(hint), 0, 0, 1, 3)
        grid.addWidget(QLabel(tr("Spreads of")), 1, 0)
        grid.addWidget(self.zone, 1, 1, 1, 2)
        for index, (key, (size, kind)) in enumerate(self.rows.items(), 2):
            setting = SETTINGS[key]
            kind.addItems([tr("Normal"), tr("Lognormal"), tr("Uniform")])
            label = QLabel(tr(setting.label) + (f" ({setting.unit})" if setting.unit else ""))
            for column, widget in enumerate((label, size, kind)):
                grid.addWidget(widget, index, column)
            for signal in (size.textEdited, kind.activated):
                signal.connect(lambda _, key=key: self._edited(key))
        self.correlation.setToolTip(tr("Between cohesion and friction, from -1 to 1."))
        grid.addWidget(QLabel(tr("Correlation of c′, φ′")), below := 2 + len(self.rows), 0)
        grid.addWidget(self.correlation, below, 1)
        grid.addWidget(self.problem, below + 1, 0, 1, 3)
        self.setLayout(grid)
        self.correlation.textEdited.connect(lambda _: self._edited("correlation"))
        self.zone.activated.connect(self._fill)

    def showEvent(self, event: Any) -> None:
        chosen, section = self.zone.currentData(), self._section()
        self.zone.clear()
        self.zone.addItem(tr("All zones"), "")
        for name in dict.fromkeys([*self._form.zones.table.zones, *_table(section, "zone")]):
            self.zone.addItem(tr("Zone {name}").format(name=name), name)
        self.zone.setCurrentIndex(max(self.zone.findData(chosen), 0))
        self._fill()

    def _section(self) -> dict[str, Any]:
        return _table(copy.deepcopy(self._form.draft().rest), "uncertainty")

    def _own(self, section: dict[str, Any]) -> dict[str, Any]:
        return _table(_table(section, "zone"), name) if (name := self.zone.currentData()) else section

    def _fill(self) -> None:
        section = self._section()
        for key, (size, kind) in self.rows.items():
            spread = _table(self._own(section), key)
            size.setText(_text(spread))
            size.setPlaceholderText(_text(_table(section, key)) if self.zone.currentData() else "")
            name = distribution_of(spread)
            kind.setCurrentIndex(DISTRIBUTIONS.index(name) if name in DISTRIBUTIONS else 0)
        self.correlation.setText(shown(section.get("correlation")))
        self._review(self._section())

    def _edited(self, key: str) -> None:
        section = self._section()
        holder = section
        if key in self.rows:
            (size, kind), holder = self.rows[key], self._own(section)
            if _size(size.text()).keys() & {"low", "values"}:
                kind.setCurrentIndex(DISTRIBUTIONS.index("uniform"))
            named = {"distribution": DISTRIBUTIONS[kind.currentIndex()]} if kind.currentIndex() else {}
            named = {} if "values" in _size(size.text()) else named
            holder[key] = _size(size.text()) | named if size.text().strip() else None
        else:
            holder[key] = number_or_text(self.correlation.text())
        if holder[key] is None:
            del holder[key]
        self._form.set_section("uncertainty", section)
        self._review(section)

    def _review(self, section: dict[str, Any]) -> None:
        try:
            checked_uncertainty(section, "")
            self.problem.say("")
        except InputError as error:
            self.problem.say("\n".join(tr_message(without_place(problem)) for problem in error.problems))
