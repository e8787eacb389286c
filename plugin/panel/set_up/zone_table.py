"""The editable table of each zone's soil, with a row for each horizon."""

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

from ....core.files.tabular.tables import csv_text
from ....core.files.text import name_key
from ....core.scenario.headers import CV, MAX, MIN, SD
from ....core.scenario.keys import HORIZON_KEYS, MOST_HORIZONS, TABLE_SETTINGS, THICKNESS
from ....core.scenario.ranges import middle
from ...translation import tr
from ..fields import number_or_text, shown
from ..widgets import Note, row, stack, tool_button

MAIN_KEYS = ("family", "void_ratio", "ks_m_s", "cohesion_kpa", "friction_deg")
_SYMBOLS = {"void_ratio": "e", "ks_m_s": "ks", "cohesion_kpa": "c′", "friction_deg": "φ′"}
_VISIBLE_ROWS = 6
_OF_A_KEY = {f"{key}_{name}": key for key in TABLE_SETTINGS for name in (MIN, MAX, SD, CV)}  # by column

Values = dict[str, Any]
Zones = dict[str, list[Values]]


class ZoneTable(QWidget):
    """An editable table.

    `zones` maps each zone to its rows. Columns that are no soil keys, such as a name or a range, are kept.
    """

    changed = pyqtSignal()  # by the user

    def __init__(self, label: str, main_keys: tuple[str, ...]) -> None:
        super().__init__()
        self.zones: Zones = {}
        self.edited = False  # since it was read from its file
        self.families: list[str] = []  # the user's own
        self._label, self._main_keys = label, main_keys
        self._keys: list[str] = []
        self.grid = QTableWidget()
        triggers = QTableWidget.EditTrigger
        self.grid.setItemDelegate(_Choices(self))
        self.grid.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.grid.setEditTriggers(
            triggers.AnyKeyPressed | triggers.DoubleClicked | triggers.SelectedClicked | triggers.EditKeyPressed
        )
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.grid.horizontalHeader().setStretchLastSection(True)
        self.grid.verticalHeader().setMaximumWidth(110)
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.grid.itemChanged.connect(self._typed)
        more = tool_button("/mActionNewAttribute.svg", tr("Add a property"), labelled=True)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setMenu(QMenu(more))
        for key in (key for key in TABLE_SETTINGS if key not in main_keys):
            more.menu().addAction(tr(TABLE_SETTINGS[key].label)).triggered.connect(
                lambda _, key=key: self._lay_out(key)
            )
        self.remove = tool_button("/symbologyRemove.svg", tr("Remove horizon"), self._remove_horizon, labelled=True)
        self.remark = Note(tone="danger")  # why the polygons' own values are not here
        self.setLayout(stack(self.remark, self.grid, *([row(more, self.remove, None)] if label == "zone" else [])))
        for button in (more, self.remove):
            button.setAutoRaise(True)

    def key_at(self, column: int) -> str:
        return self._keys[column]

    def current(self) -> tuple[str, Values]:
        """The selected row's zone and values."""
        return next(iter(self._rows()[max(self.grid.currentRow(), 0) :]), ("", {}))

    def set_zones(self, zones: Zones, edited: bool) -> None:
        self.zones, self.edited, self._keys = zones, edited, []
        self._lay_out()

    def cover(self, names: list[str], first_values: Values) -> None:
        """Give each of `names` a row. Rows of other zones stay if the user has filled them in."""
        wanted = set(map(name_key, names))
        known = set(map(name_key, self.zones))
        kept = {
            name: rows
            for name, rows in self.zones.items()
            if name_key(name) in wanted or rows not in ([{}], [first_values])
        }
        zones = kept | {name: [dict(first_values)] for name in names if name_key(name) not in known}
        self.set_zones(zones, self.edited or zones != self.zones)

    def change_current(self, changes: Values) -> None:
        """Change values in the selected row. None removes a key."""
        values = self.current()[1]
        values.update(changes)
        for key in [key for key, value in values.items() if value in (None, "")]:
            del values[key]
        self.edited = True
        self.changed.emit()

    def add_horizon(self) -> None:
        """Add a copy of the selected zone's last horizon, to be edited."""
        rows = self.zones[self.current()[0]]
        if len(rows) < MOST_HORIZONS:
            rows.append({key: value for key, value in rows[-1].items() if key in HORIZON_KEYS})
            self.change_current({})
            self._lay_out(THICKNESS.key)

    def refresh(self) -> None:
        self._lay_out()

    def to_csv(self) -> str:
        return csv_text(
            [self._label, *self._keys], ([name, *map(values.get, self._keys)] for name, values in self._rows())
        )

    def is_layered(self) -> bool:
        return any(len(rows) > 1 for rows in self.zones.values())

    def _rows(self) -> list[tuple[str, Values]]:
        return [(name, values) for name, rows in self.zones.items() for values in rows]

    def _remove_horizon(self) -> None:
        name, values = self.current()
        if len(self.zones[name]) > 1:
            self.zones[name] = [other for other in self.zones[name] if other is not values]
            self._lay_out()
            self.change_current({})

    def _lay_out(self, *extra: str) -> None:
        rows, grid = self._rows(), self.grid
        keys = dict.fromkeys([*self._main_keys, *self._keys, *(key for _, values in rows for key in values), *extra])
        self._keys = sorted(keys, key=lambda key: (key != THICKNESS.key, key not in TABLE_SETTINGS))
        grid.blockSignals(True)
        grid.setRowCount(len(rows))
        grid.setColumnCount(len(self._keys))
        grid.setVerticalHeaderLabels(
            [
                name + (f" ({index + 1})" if len(own) > 1 else "")
                for name, own in self.zones.items()
                for index in range(len(own))
            ]
        )
        for column, key in enumerate(self._keys):
            header = QTableWidgetItem(key)
            if setting := TABLE_SETTINGS.get(key):
                header.setText(
                    (_SYMBOLS.get(key) or tr(setting.label)) + (f" ({setting.unit})" if setting.unit else "")
                )
                header.setToolTip(f"{tr(setting.label)}: {tr(setting.help)}")
            grid.setHorizontalHeaderItem(column, header)
            for index, (_, values) in enumerate(rows):
                grid.setItem(index, column, QTableWidgetItem(shown(values.get(key))))
        grid.blockSignals(False)
        height = min(len(rows), _VISIBLE_ROWS) * grid.verticalHeader().defaultSectionSize()
        grid.setFixedHeight(
            grid.horizontalHeader().sizeHint().height() + height + grid.horizontalScrollBar().sizeHint().height() + 6
        )
        self.remove.setVisible(self._label == "zone" and self.is_layered())
        if extra:
            grid.scrollToItem(grid.item(0, self._keys.index(extra[0])))

    def _typed(self, item: QTableWidgetItem) -> None:
        key = self._keys[item.column()]
        self.grid.setCurrentItem(item)
        is_text = key not in TABLE_SETTINGS and key not in _OF_A_KEY
        changes = {key: item.text() if is_text else number_or_text(item.text())}
        values, ranged = self.current()[1], _OF_A_KEY.get(key, "")
        follows_range = ranged in values and values[ranged] == _middle(values, ranged)
        if follows_range and (moved := _middle(values | changes, ranged)) is not None:
            self.grid.item(item.row(), self._keys.index(ranged)).setText(shown(moved))
            self.grid.setCurrentItem(item)
        self.change_current(changes)


def _middle(values: Values, key: str) -> float | None:
    low, high = values.get(f"{key}_{MIN}"), values.get(f"{key}_{MAX}")
    return (
        middle(key, low, high)
        if isinstance(low, int | float) and isinstance(high, int | float) and low <= high
        else None
    )


class _Choices(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        setting = TABLE_SETTINGS.get(self.parent().key_at(index.column()))
        if not (setting and setting.choices):
            return super().createEditor(parent, option, index)
        combo = QComboBox(parent)
        combo.addItems(["", *setting.choices, *(self.parent().families if setting.key == "family" else ())])
        combo.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        combo.activated.connect(lambda: self.commitData.emit(combo))
        return combo
