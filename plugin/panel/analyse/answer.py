"""What an analysis found: its words, its picture and its table."""

import csv
import io
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QTableWidgetItem, QWidget

from ....core.result.record import Record
from ....core.result.result import is_result, open_result
from ...translation import tr, tr_message
from ..watch.player import Player
from ..widgets import Note, listing_table, row, stack, tool_button
from .picture import Picture, open_outside

_MOST_ROWS = 500


class Answer(QWidget):
    row_clicked = pyqtSignal(dict)
    row_chosen = pyqtSignal(dict)  # by a double click

    def __init__(self, controller: Any) -> None:
        super().__init__()
        self.path = Path()
        self.text = Note()
        self.picture, self.player = Picture(), Player(controller)
        self._times_h: list[float] = []
        self.player.moved.connect(lambda frame: self.picture.show_hour(self._times_h[frame]))
        self.table = listing_table()
        self._hint = Note()
        self.rows: list[dict[str, str]] = []
        self.table.cellDoubleClicked.connect(lambda index, _: self.row_chosen.emit(self.rows[index]))
        self.table.cellClicked.connect(lambda index, _: self.row_clicked.emit(self.rows[index]))
        folder = tool_button("/mActionFileOpen.svg", tr("Show the files"), self._show_files, labelled=True)
        self.open = tool_button("/mActionArrowRight.svg", tr("Open"), labelled=True)
        self.setLayout(
            stack(self.player, self.picture, self.text, self.table, self._hint, row(self.open, folder, None))
        )
        self.hide()

    def present(self, path: Path, notes: list[str], plot: Path | None, hint: str, printed: str = "") -> None:
        """`path` is the file or folder that was written, and `hint` says what a double click on a row does. `printed`
        is a table to show in place of any file's."""
        files = sorted(path.iterdir()) if path.is_dir() else [path]
        result = open_result(path) if is_result(path) else None
        record = result.about if result else Record()
        files.sort(key=lambda file: file.name not in (record.picture, record.table))
        self.path, self.rows = path, []
        self.show()
        self.text.say("\n".join(map(tr_message, notes)))
        self.picture.show_file(
            plot or next((file for file in files if file.suffix == ".png"), None), list(record.frames_h)
        )
        self._times_h = list(record.times_h) if record.frames_h else []
        self.player.set_result(result if self._times_h else None)
        self.player.setVisible(bool(self._times_h))
        if printed:
            self.rows = list(islice(csv.DictReader(io.StringIO(printed)), _MOST_ROWS))
        elif table := next((file for file in files if file.suffix == ".csv" and file.name != "nodes.csv"), None):
            with table.open(encoding="utf-8-sig", newline="") as text:
                self.rows = list(islice(csv.DictReader(text), _MOST_ROWS))
        self._fill()
        self._hint.say(hint if self.rows else "")
        self.open.setVisible(path.suffix in (".html", ".toml"))

    def _fill(self) -> None:
        table = self.table
        header = list(self.rows[0]) if self.rows else []
        table.setVisible(bool(header))
        table.setRowCount(len(self.rows))
        table.setColumnCount(len(header))
        table.setHorizontalHeaderLabels(header)
        for index, cells in enumerate(self.rows):
            for column, name in enumerate(header):
                table.setItem(index, column, QTableWidgetItem(cells[name]))
        table.resizeColumnsToContents()
        table.setFixedHeight((min(len(self.rows), 8) + 2) * table.verticalHeader().defaultSectionSize() + 4)

    def _show_files(self) -> None:
        open_outside(self.path if self.path.is_dir() else self.path.parent)
