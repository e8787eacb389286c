"""One row of the form for each kind of scenario key."""

import html
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsSettings, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QStandardPaths, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QGridLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...core.files.paths import Source
from ...core.result.assumed import value_text
from ...core.scenario.titles import CHOICE_TITLES
from ...core.setting import Setting
from ...core.terrain.keys import BY_CURVATURE
from .. import compat
from ..sources import file_of, open_layer
from ..translation import tr, tr_message
from .chart import colour
from .widgets import Note, holding, row, tame, tool_button

_LAST_FOLDER = "UI/lastFileNameWidgetDir"  # QgsFileWidget's own, so that all dialogs open where the last one closed


def _last_folder() -> str:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return QgsSettings().value(_LAST_FOLDER, QgsProject.instance().homePath() or documents)


def number_or_text(text: str) -> float | str | None:
    """A typed number, with either decimal mark. Other text is kept, so that it can be reported and saved."""
    try:
        return float(text.replace(",", ".")) if text.strip() else None
    except ValueError:
        return text.strip()


def shown(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(shown, value))
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def choice_titles() -> dict[str, str]:
    return {name: tr(title) for name, title in CHOICE_TITLES.items()}


class Field(QWidget):
    """One row of the form.

    `value` is what the scenario holds for its key: None if unset, a `Source` for a file, or a layer.
    """

    changed = pyqtSignal()  # by the user

    def __init__(self, setting: Setting) -> None:
        super().__init__()
        self.setting = setting
        self.value: Any = None
        self.label = QLabel(tr(setting.label))
        self.problem = Note(tone="danger")
        limits = (
            " " + tr("From {low:g} to {high:g}.").format(low=setting.low, high=setting.high)
            if setting.high < 1e9
            else ""
        )
        self.help = tr(setting.help) + limits
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)  # or a longer note would squeeze it
        self.setObjectName(setting.key)
        self.setAccessibleName(tr(setting.label))
        for widget in (self, self.label):
            widget.setToolTip(self.help)

    def set_value(self, value: Any) -> None:
        self.value = value
        self._display()

    def show_default(self, value: Any) -> None:
        """Show the value that holds while the field is empty."""

    @property
    def is_typed(self) -> bool:
        """Whether the value is typed in.

        Its problem then comes and goes with each keystroke, so the form shows that elsewhere.
        """
        return self.setting.kind != "file"

    def show_problem(self, text: str) -> None:
        if self.is_typed:
            self.problem.setText(text)
        else:
            self.problem.say(text)
        self.label.setStyleSheet(f"color: {colour(self, 'danger').name()}" if text else "")
        self.setToolTip(f"<qt>{html.escape(text)}</qt>" if text else self.help)

    def set_row_visible(self, visible: bool) -> None:
        self.setVisible(visible)
        self.label.setVisible(visible)

    def _display(self) -> None:
        raise NotImplementedError

    def _edited(self, value: Any) -> None:
        self.value = value
        self.changed.emit()


class TextField(Field):
    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.edit = QLineEdit()
        self.edit.setPlaceholderText(shown(setting.default))
        self.edit.textEdited.connect(self._typed)
        self.setLayout(row(self.edit, *([QLabel(tr(setting.unit))] if setting.unit else [])))

    def show_default(self, value: Any) -> None:
        self.edit.setPlaceholderText(
            tr_message(value_text(self.setting.key, value)) if isinstance(value, dict) else shown(value)
        )

    def _typed(self, text: str) -> None:
        words = self.setting.kind in ("text", "moment", "numbers")
        self._edited(text.strip() or None if words else number_or_text(text))

    def _display(self) -> None:
        self.edit.setText(shown(self.value))
        self.edit.setCursorPosition(0)  # so that a long list shows its beginning


class ChoiceField(Field):
    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.combo = tame(QComboBox())
        titles: dict[Any, str] = {choice: choice_titles().get(choice, choice) for choice in setting.choices} or {
            True: tr("Yes"),
            False: tr("No"),
        }
        if setting.key == "routing":
            titles = {None: tr("Overflow only"), True: tr("All water (slow)"), False: tr("None")}
        self.offer(({None: ""} if setting.default is None else {}) | titles)
        self.combo.activated.connect(lambda index: self._edited(self._choices[index]))
        self.setLayout(row(self.combo))

    def show_default(self, value: Any) -> None:
        if self._choices[:1] == [None] and self.setting.choices:
            title = choice_titles().get(value, shown(value))
            self.combo.setItemText(0, title and tr("{value} (assumed)").format(value=title))

    def offer(self, titles: dict[Any, str]) -> None:
        self._choices = list(titles)
        self.combo.clear()
        self.combo.addItems(titles.values())
        self._display()

    def _display(self) -> None:
        value = self.setting.default if self.value is None else self.value
        if value not in self._choices:  # from a file, and perhaps wrong: it stays in view
            self._choices.append(value)
            self.combo.addItem(shown(value))
        self.combo.setCurrentIndex(self._choices.index(value))


class FlagField(Field):
    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.box = QCheckBox()
        self.box.clicked.connect(self._edited)
        self.setLayout(row(self.box))

    def _display(self) -> None:
        self.box.setChecked(bool(self.setting.default if self.value is None else self.value))


class FileField(Field):
    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.file = QgsFileWidget()
        if setting.kind == "file" and setting.key not in ("state", "grid", "source", "project", "against"):
            self.file.setFilter(tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.zip *.gz *.dly *.rdb);;All files (*)"))
        if setting.kind == "files":
            self.file.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self.file.fileChanged.connect(self._typed)
        self.setLayout(row(self.file))

    def _typed(self, text: str) -> None:
        several = self.setting.kind == "files"
        sources = [
            Source.parse(path) for path in (self.file.splitFilePaths(text) if several else [text.strip()]) if path
        ]
        self._edited((sources if several else sources[0]) if sources else None)

    def _display(self) -> None:
        self.file.blockSignals(True)
        self.file.setFilePath(shown(self.value))
        self.file.blockSignals(False)


class LayerField(Field):
    """A layer of the project, or a file. The list never chooses by itself when layers come and go."""

    browsed = pyqtSignal(object)  # the Source of a file that was chosen from disk

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.combo = tame(QgsMapLayerComboBox())
        self.combo.setFilters(compat.LAYER_FILTERS[setting.layer or "raster"])
        self.combo.setAllowEmptyLayer(True)
        self.combo.setExcludedProviders(["wms"])
        self.combo.activated.connect(self._chosen)
        self._offered = ""  # the id of a layer
        self._opened: tuple[Source | None, QgsMapLayer | None] = None, None
        self.setLayout(row(self.combo, tool_button("/mActionFileOpen.svg", tr("Choose a file"), self._browse)))
        if setting.key == "dem":
            tiles = tool_button("/mIconVectorTileLayer.svg", tr("Choose a folder of tiles"), self._browse_folder)
            self.layout().addWidget(tiles)

    def layer(self) -> QgsMapLayer | None:
        """The chosen layer, or the chosen file opened as one."""
        if not isinstance(self.value, Source):
            return self.value if isinstance(self.value, QgsMapLayer) else None
        if self._opened[0] != self.value:
            self._opened = self.value, open_layer(self.value)
        return self._opened[1]

    def offer_fields(self, choice: ChoiceField) -> list[str]:
        """List the layer's fields in `choice`, and return their names."""
        names = layer.fields().names() if isinstance(layer := self.layer(), QgsVectorLayer) else []
        choice.offer({None: "", **{name: name for name in names}})
        return names

    def follow_project(self, leaving: list[str], hidden: list[QgsMapLayer]) -> None:
        """Keep `hidden` out of the list, and replace a layer that is `leaving` by its file, unless it showed only part
        of that.
        """
        if isinstance(self.value, QgsMapLayer) and self.value.id() in leaving:
            filtered = hasattr(self.value, "subsetString") and self.value.subsetString()
            self._edited(self.value.name() if filtered else file_of(self.value) or self.value.name())
        self.combo.setExceptedLayerList(
            [layer for layer in hidden if layer is not self.value and layer.id() not in leaving]
        )
        self._display()

    def offer_only_layer(self) -> None:
        """Choose the list's only layer if nothing is chosen. Once is enough, should the user clear it."""
        layers = [layer for index in range(self.combo.count()) if (layer := self.combo.layer(index))]
        if self.value is None and len(layers) == 1 and layers[0].id() != self._offered:
            self._offered = layers[0].id()
            self._edited(layers[0])
            self._display()

    def choose_file(self, path: Path) -> None:
        QgsSettings().setValue(_LAST_FOLDER, str(path.parent))
        self._edited(Source(path))
        self._display()
        self.browsed.emit(self.value)

    def _chosen(self, index: int) -> None:
        if index == 0 or self.combo.currentLayer():
            self._edited(self.combo.currentLayer())
            self._display()

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, self.label.text(), _last_folder())[0]:
            self.choose_file(Path(path))

    def _browse_folder(self) -> None:
        if path := QFileDialog.getExistingDirectory(self, self.label.text(), _last_folder()):
            self.choose_file(Path(path))

    def _display(self) -> None:
        loose = self.value is not None and not isinstance(self.value, QgsMapLayer)
        self.combo.setAdditionalItems(
            [self.value.name if isinstance(self.value, Source) else shown(self.value)] if loose else []
        )
        self.combo.setToolTip(shown(self.value) if loose else "")
        if isinstance(self.value, QgsMapLayer):
            self.combo.setLayer(self.value)
        else:
            self.combo.setCurrentIndex(self.combo.count() - 1 if loose else 0)


class GroundField(Field):
    """A number or a raster; and for the soil depth, also a rule on the slope or the curvature."""

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.number = TextField(setting)
        self.raster = LayerField(setting)
        self._modes: dict[str, tuple[Field, str, str]] = {
            "number": (self.number, "/mIconFieldFloat.svg", tr("A number")),
            "raster": (self.raster, "/mIconRaster.svg", tr("A raster")),
        }
        if setting.key == "soil_depth_m":
            by_slope = {"gentle": tr("m up to"), "from_deg": "°", "steep": tr("m from"), "to_deg": "°"}
            by_curvature = {"nose": tr("m on noses"), "hollow": tr("m in hollows"), "scale_m": tr("m scale")}
            self._modes["rule"] = (_DepthRule(setting, by_slope, 2), "/mIconExpression.svg", tr("By slope"))
            self._modes["hollows"] = (_DepthRule(setting, by_curvature, 1), "/mIconExpression.svg", tr("By curvature"))
        self.switch = tool_button("", tr("Give a number or a layer"))
        self.switch.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.switch.setMenu(QMenu(self.switch))
        for mode, (part, icon, title) in self._modes.items():
            self.switch.menu().addAction(QgsApplication.getThemeIcon(icon), title).triggered.connect(
                lambda _, mode=mode: self.choose(mode)
            )
            part.changed.connect(lambda part=part: self._edited(part.value))
        self.setLayout(row(*(part for part, _, _ in self._modes.values()), self.switch))

    def show_default(self, value: Any) -> None:
        self.number.show_default(value)

    def choose(self, mode: str) -> None:
        self._show(mode)
        self._edited(self._modes[mode][0].value)

    def _show(self, mode: str) -> None:
        for name, (part, _, _) in self._modes.items():
            part.setVisible(name == mode)
        self.switch.setIcon(QgsApplication.getThemeIcon(self._modes[mode][1]))
        self.label.setText(
            tr(self.setting.label) + (f" ({self.setting.unit})" if mode == "raster" and self.setting.unit else "")
        )

    def _display(self) -> None:
        mode = "raster" if isinstance(self.value, Source | QgsMapLayer) else "number"
        if isinstance(self.value, dict) and "rule" in self._modes:
            mode = "hollows" if self.value.keys() & BY_CURVATURE.keys() else "rule"
        for name, (part, _, _) in self._modes.items():
            part.set_value(self.value if name == mode else None)
        self._show(mode)


class _DepthRule(Field):
    def __init__(self, setting: Setting, units: dict[str, str], per_line: int) -> None:
        """`units` has the words that follow each of the rule's numbers."""
        super().__init__(setting)
        self._edits = {key: QLineEdit() for key in units}
        grid = QGridLayout()
        grid.setSpacing(3)
        for index, (edit, words) in enumerate(zip(self._edits.values(), units.values(), strict=True)):
            line, place = divmod(index, per_line)
            grid.addWidget(edit, line, 2 * place)
            grid.addWidget(QLabel(words), line, 2 * place + 1)
            edit.textEdited.connect(self._typed)
        self.setLayout(row(holding(grid)))

    def _typed(self) -> None:
        rule = {key: number_or_text(edit.text()) for key, edit in self._edits.items() if edit.text().strip()}
        self._edited(rule or None)

    def _display(self) -> None:
        for key, edit in self._edits.items():
            edit.setText(shown((self.value or {}).get(key)))


def field_for(setting: Setting) -> Field:
    kinds: dict[str, type[Field]] = {
        "ground": GroundField,
        "choice": ChoiceField,
        "name": ChoiceField,
        "file": LayerField if setting.layer else FileField,
        "files": FileField,
        "flag": ChoiceField if setting.default is None else FlagField,
    }
    listed = setting.key.endswith("_field") or setting.key == "event"
    field = ChoiceField(setting) if listed else kinds.get(setting.kind, TextField)(setting)
    if listed and isinstance(field, ChoiceField):
        field.offer({None: ""})
    field.set_value(None)
    return field
