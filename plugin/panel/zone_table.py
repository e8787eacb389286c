"""The editable table of each zone's soil."""

from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHeaderView,
    QMenu,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from ...core.files.tables import csv_text
from ...core.files.text import name_key
from ...core.screening.settings import SETTINGS, ZONE_KEYS
from ..translation import tr
from .fields import number_or_text, shown
from .widgets import row, stack, tool_button

MAIN_KEYS = ("family", "void_ratio", "ks_m_s", "cohesion_kpa", "friction_deg")
_SYMBOLS = {"void_ratio": "e", "ks_m_s": "ks", "cohesion_kpa": "c′", "friction_deg": "φ′"}
_VISIBLE_ROWS = 6

Zones = dict[str, dict[str, Any]]


class ZoneTable(QWidget):
    """`zones` maps each zone to its values. Columns that are no soil keys, such as a name, are kept as text."""

    changed = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.zones: Zones = {}
        self.edited = False  # since it was read from its file
        self._keys: list[str] = []
        self.grid = QTableWidget()
        self.grid.setItemDelegate(_Choices(self))
        self.grid.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.grid.setEditTriggers(
            QTableWidget.EditTrigger.AnyKeyPressed
            | QTableWidget.EditTrigger.DoubleClicked
            | QTableWidget.EditTrigger.SelectedClicked
            | QTableWidget.EditTrigger.EditKeyPressed
        )
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.grid.horizontalHeader().setStretchLastSection(True)
        self.grid.verticalHeader().setMaximumWidth(110)
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.grid.itemChanged.connect(self._typed)
        more = tool_button("/mActionNewAttribute.svg", tr("Add a property"), labelled=True)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setAutoRaise(True)
        more.setMenu(QMenu(more))
        for key in ZONE_KEYS[:]:
            if key not in MAIN_KEYS:
                more.menu().addAction(tr(SETTINGS[key].label)).triggered.connect(lambda _, key=key: self._lay_out(key))
        self.setLayout(stack(self.grid, row(more, None)))

    def key_at(self, column: int) -> str:
        return self._keys[column]

    def current_zone(self) -> str:
        return next(iter(list(self.zones)[max(self.grid.currentRow(), 0) :]), "")

    def set_zones(self, zones: Zones, edited: bool) -> None:
        self.zones, self.edited, self._keys = zones, edited, []
        self._lay_out()

    def cover(self, names: list[str], first_values: dict[str, Any]) -> None:
        """Give each of `names` a row. Rows of other zones stay if the user has filled them in."""
        wanted, known = set(map(name_key, names)), set(map(name_key, self.zones))
        kept = {
            name: values
            for name, values in self.zones.items()
            if name_key(name) in wanted or (values and values != first_values)
        }
        zones = kept | {name: dict(first_values) for name in names if name_key(name) not in known}
        self.set_zones(zones, self.edited or zones != self.zones)

    def to_csv(self) -> str:
        return csv_text(
            ["zone", *self._keys], ([name, *map(values.get, self._keys)] for name, values in self.zones.items())
        )

    def _lay_out(self, *extra: str) -> None:
        used = [key for values in self.zones.values() for key in values]
        self._keys = sorted(
            dict.fromkeys([*MAIN_KEYS, *self._keys, *used, *extra]), key=lambda key: key not in ZONE_KEYS
        )
        grid = self.grid
        grid.blockSignals(True)
        grid.setRowCount(len(self.zones))
        grid.setColumnCount(len(self._keys))
        grid.setVerticalHeaderLabels(list(self.zones))
        for column, key in enumerate(self._keys):
            header = QTableWidgetItem(key)
            if key in ZONE_KEYS:
                setting = SETTINGS[key]
                header.setText(
                    f"{_SYMBOLS.get(key) or tr(setting.label)} {f'({setting.unit})' if setting.unit else ''}".strip()
                )
                header.setToolTip(f"{tr(setting.label)}: {tr(setting.help)}")
            grid.setHorizontalHeaderItem(column, header)
            for index, values in enumerate(self.zones.values()):
                grid.setItem(index, column, QTableWidgetItem(shown(values.get(key))))
        grid.blockSignals(False)
        rows = min(len(self.zones), _VISIBLE_ROWS) * grid.verticalHeader().defaultSectionSize()
        grid.setFixedHeight(
            grid.horizontalHeader().sizeHint().height() + rows + grid.horizontalScrollBar().sizeHint().height() + 6
        )
        if extra:
            grid.scrollToItem(grid.item(0, self._keys.index(extra[0])))

    def _typed(self, item: QTableWidgetItem) -> None:
        key, values = self._keys[item.column()], list(self.zones.values())[item.row()]
        values[key] = number_or_text(item.text()) if key in ZONE_KEYS else item.text()
        if values[key] in (None, ""):
            del values[key]
        self.edited = True
        self.changed.emit()


class _Choices(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        setting = SETTINGS.get(self.parent().key_at(index.column()))
        if not (setting and setting.choices):
            return super().createEditor(parent, option, index)
        combo = QComboBox(parent)
        combo.addItems(["", *setting.choices])
        combo.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        combo.activated.connect(lambda: self.commitData.emit(combo))
        return combo
