"""The places to look at first: a result's hotspots, and the features that are at risk."""

import csv
import html
from contextlib import suppress
from itertools import islice
from pathlib import Path

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QTabBar, QTableWidgetItem, QWidget

from ....core.result.priority import percent_text
from ....core.result.result import Result
from ...translation import tr, tr_message
from ..widgets import Note, listing_table, row, stack, tool_button

_MOST_ROWS, _VISIBLE_ROWS = 200, 6
HOTSPOTS, AT_RISK = range(2)
Row = dict[str, str]


class Places(QWidget):
    chosen = pyqtSignal(dict)  # a row of hotspots.csv, or of exposure's table
    asked = pyqtSignal(str)  # the name of an analysis
    cut = pyqtSignal(int)  # the rank of the hotspot through which a section is wanted

    def __init__(self) -> None:
        super().__init__()
        self._rows: list[list[Row]] = [[], []]
        self.kinds, self.table, self._hint = QTabBar(), listing_table(), Note()
        self.kinds.addTab(tr("Hotspots"))
        self.kinds.addTab(tr("At risk"))
        self.kinds.setExpanding(False)
        self.risk_button = tool_button(
            "/mIconWarning.svg", tr("What is at risk?"), lambda: self.asked.emit("exposure"), labelled=True
        )
        self.report_button = tool_button(
            "/mActionNewReport.svg", tr("Zoning and report"), lambda: self.asked.emit("report"), labelled=True
        )
        self.cut_button = tool_button(
            "/mActionCaptureLine.svg", tr("Does a slip fail there?"), self._ask_for_section, labelled=True
        )
        self.cut_button.setToolTip(tr("Put the storm on a section down the slope, through the chosen hotspot."))
        self.setLayout(
            stack(
                self.kinds,
                self.table,
                self._hint,
                row(self.cut_button, None),
                row(self.risk_button, self.report_button, None),
            )
        )
        self.kinds.currentChanged.connect(self._fill)
        self.table.cellClicked.connect(lambda index, _: self.chosen.emit(self._rows[self.kinds.currentIndex()][index]))

    def set_result(self, result: Result) -> None:
        self._rows = [hotspots_of(result), []]
        self._show(HOTSPOTS)

    def set_exposure(self, rows: list[Row]) -> None:
        self._rows[AT_RISK] = [each for each in rows if each["source_x"]][:_MOST_ROWS]
        self._show(AT_RISK)

    def _ask_for_section(self) -> None:
        self.asked.emit("section")
        self.cut.emit(max(self.table.currentRow(), 0) + 1)

    def _show(self, kind: int) -> None:
        self.kinds.setCurrentIndex(kind)
        self.kinds.setVisible(all(self._rows))
        self._fill()

    def _fill(self) -> None:
        kind = self.kinds.currentIndex()
        if not self._rows[kind] and kind == AT_RISK:
            self.kinds.setCurrentIndex(HOTSPOTS)
            return
        rows, table = self._rows[kind], self.table
        header = (
            ["", tr("Area"), tr("Probability"), tr("Why")]
            if kind == HOTSPOTS
            else ["", tr("Hotspot"), tr("From"), tr("Name")]
        )
        table.setColumnCount(len(header))
        table.setRowCount(len(rows))
        table.setHorizontalHeaderLabels(header)
        for index, each in enumerate(rows):
            for column, text in enumerate(_hotspot_cells(each) if kind == HOTSPOTS else _feature_cells(each)):
                table.setItem(index, column, item := QTableWidgetItem(text))
                item.setToolTip(f"<qt>{html.escape(text)}</qt>")
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setSectionResizeMode(len(header) - 1, QHeaderView.ResizeMode.Stretch)
        lines = min(len(rows), _VISIBLE_ROWS) * table.verticalHeader().defaultSectionSize()
        table.setFixedHeight(table.horizontalHeader().sizeHint().height() + lines + 4)
        table.setVisible(bool(rows))
        self.cut_button.setVisible(bool(rows) and kind == HOTSPOTS)
        self._hint.say(tr("The worst come first. Click one to go there, and see why.") if rows else "")


def hotspots_of(result: Result) -> list[Row]:
    reasons = {text: text for text in result.about.messages}
    return [row | {"why": reasons.get(row["why"], row["why"])} for row in _read(result.folder / "hotspots.csv")]


def _read(path: Path) -> list[Row]:
    with suppress(OSError), path.open(encoding="utf-8-sig", newline="") as file:
        return list(islice(csv.DictReader(file), _MOST_ROWS))
    return []


def _hotspot_cells(spot: Row) -> list[str]:
    return [
        spot["rank"],
        f"{float(spot['area_m2']) / 1e4:.2f} ha",
        percent_text(float(spot["probability"])),
        tr_message(spot["why"]),
    ]


def _feature_cells(feature: Row) -> list[str]:
    hours = feature["reach_h"] and tr("{hours:.4g} h").format(hours=round(float(feature["reach_h"]), 1))
    length = feature["to_m"] and f" ({float(feature['from_m']):.0f}–{float(feature['to_m']):.0f} m)"
    return [feature["rank"], feature["hotspot"], hours, feature["name"] + length]
