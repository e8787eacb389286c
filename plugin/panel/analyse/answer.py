"""What an analysis found: its words, its picture and its table."""

import csv
from collections.abc import Iterable
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QTableWidgetItem, QWidget

from ....core.result.levels import worst_first
from ....core.result.record import Record
from ....core.result.result import BULLETIN, Result, is_result, open_result
from ...layouts import SIZES
from ...translation import tr
from ..answers import SavedAnswer
from ..watch.player import Player
from ..widgets import Note, listing_table, row, stack, tool_button
from ..wording import in_form_words
from .picture import Picture, open_outside

_MOST_ROWS = 500
_NOT_SHOWN = ("folder", "feature", "mapped_share", "source_x", "source_y", "number")
_UNITS = {"m2": "m²", "m": "m", "mm_h": "mm/h", "mm": "mm", "h": "h", "y": "years", "deg": "°", "c": "°C"}


def _title(column: str) -> str:
    """A column's heading, such as "Debris (m²)" for debris_m2."""
    unit = next((each for each in _UNITS if column.endswith(f"_{each}")), "")
    words = tr(column.removesuffix(f"_{unit}").replace("_", " ").capitalize().replace("Fs ", "FS "))
    return f"{words} ({tr(_UNITS[unit])})" if unit else words


def head_of(lines: Iterable[str]) -> list[dict[str, str]]:
    """The first rows of a table."""
    return list(islice(csv.DictReader(lines), _MOST_ROWS))


def level_rows(warning: Result) -> list[dict[str, str]]:
    """The districts of a warning, the worst first."""
    return [
        {"name": tr(area["name"]), "level": tr("Unknown") if area["level"] is None else str(area["level"])}
        | {key: (area[key] or "")[5:16].replace("T", " ") for key in ("from", "until")}
        for area in worst_first(warning.about.areas)
    ]


class Answer(QWidget):
    row_clicked = pyqtSignal(dict)
    row_chosen = pyqtSignal(dict)  # by a double click
    pdf_wanted = pyqtSignal(str)  # the paper's size

    def __init__(self, controller: Any) -> None:
        super().__init__()
        self.path = self.page = Path()  # what was written, and what the button Open shows of it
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
        self.pdf = {
            size: tool_button(
                "/mActionSaveAsPDF.svg",
                tr("Save the map as PDF ({size})").format(size=size),
                partial(self.pdf_wanted.emit, size),
                labelled=True,
            )
            for size in SIZES
        }
        parts = self.player, self.picture, self.text, self.table, self._hint, row(self.open, folder, None)
        self.setLayout(stack(*parts, *(row(button, None) for button in self.pdf.values())))
        self.hide()

    def present(self, answer: SavedAnswer, hint: str) -> None:
        """Show an answer. `hint` says what a click on a row does."""
        path, plot = answer.out, answer.plot
        files = sorted(path.iterdir()) if path.is_dir() else [path]
        result = open_result(path) if is_result(path) else None
        record = result.about if result else Record()
        files.sort(key=lambda file: file.name not in (record.picture, record.table))
        self.path, self.rows = path, []
        self.show()
        self.text.say("\n".join(map(in_form_words, answer.notes)))
        self.picture.show_file(
            plot or next((file for file in files if file.suffix == ".png"), None), list(record.frames_h)
        )
        self._times_h = list(record.times_h) if record.frames_h or record.areas else []
        self.player.set_result(result if self._times_h else None)
        self.player.setVisible(bool(self._times_h))
        if answer.table:
            self.rows = answer.table
        elif table := next((file for file in files if file.suffix == ".csv" and file.name != "nodes.csv"), None):
            with table.open(encoding="utf-8-sig", newline="") as text:
                self.rows = head_of(text)
        self._fill()
        self.layout().removeWidget(self.text)  # a ranking comes before the words about it
        self.layout().insertWidget(4 if answer.table else 2, self.text)
        self._hint.say(hint if self.rows else "")
        self.page = path / BULLETIN if answer.name == "warn" else path
        self.open.setVisible(self.page.suffix in (".html", ".toml"))
        for button in self.pdf.values():
            button.setVisible(answer.name == "report")

    def _fill(self) -> None:
        table = self.table
        header = [name for name in (self.rows[0] if self.rows else ()) if name not in _NOT_SHOWN]
        table.setVisible(bool(header))
        table.setRowCount(len(self.rows))
        table.setColumnCount(len(header))
        table.setHorizontalHeaderLabels(list(map(_title, header)))
        for index, cells in enumerate(self.rows):
            for column, name in enumerate(header):
                table.setItem(index, column, QTableWidgetItem(cells[name]))
        table.resizeColumnsToContents()
        table.setFixedHeight((min(len(self.rows), 8) + 2) * table.verticalHeader().defaultSectionSize() + 4)

    def _show_files(self) -> None:
        open_outside(self.path if self.path.is_dir() else self.path.parent)
