"""The fields of one analysis."""

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ....core.commands.analyses import ANALYSES, CHANGE
from ....core.commands.command import RAIN, RESUMABLE, SOLVER, option
from ....core.files.vector.features import NAME_FIELDS
from ....core.scenario.keys import SETTINGS
from ...outputs import file_filter
from ...sources import as_file
from ...translation import tr, tr_message
from ..fields import ChoiceField, Field, LayerField, field_for
from ..questions import Answers
from ..widgets import Note, folded

_SET_BY_THE_PANEL = ("language", "comparison", "earlier")


class Options(QWidget):
    """The fields of one analysis, without the options that are scenario keys: those come from the form."""

    def __init__(self, name: str, extra: QWidget | None) -> None:
        super().__init__()
        analysis, layout = ANALYSES[name], QFormLayout()
        own = [
            setting
            for setting in analysis.options
            if (setting.key not in (*SETTINGS, *analysis.in_form) or setting == CHANGE)
            and setting not in (RAIN, *SOLVER, *RESUMABLE)
            and setting.key not in _SET_BY_THE_PANEL
        ]
        if name == "section":
            own.append(
                option(
                    "source",
                    "file",
                    tr("Or a section's file"),
                    tr("It describes a section by itself, and needs no line."),
                )
            )
        self.fields: dict[str, Any] = {setting.key: field_for(setting) for setting in own}
        if name == "export":  # the tab offers the maps that there are
            self.fields["map_name"] = ChoiceField(self.fields["map_name"].setting)
        self.target = QgsFileWidget()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(3)
        layout.addRow(Note(tr_message(analysis.text)))
        if extra:
            layout.addRow(extra)
        more = QFormLayout()
        for field in self.fields.values():
            (more if name == "compare" or field.setting.advanced else layout).addRow(field.label, field)
            if isinstance(field, LayerField):
                field.changed.connect(partial(self._offer_fields, field))
        self.answers = Answers({key: field.setting for key, field in self.fields.items()})
        self.answers.chosen.connect(self._answer)
        layout.addRow(self.answers)
        if more.count():  # the form's gauge is all that a comparison needs
            title = tr("Buildings, warming and other storms") if name == "compare" else tr("More settings")
            self.more = folded(title, more)
            layout.addRow(self.more)
        if analysis.writes != "folder":
            self.target.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
            self.target.setFilter(file_filter(analysis.formats))
            self.target.lineEdit().setPlaceholderText(tr("with the other results"))
            layout.addRow(tr("Save as"), self.target)
        self.setLayout(layout)

    def values(self, folder: Path) -> dict[str, Any]:
        """Each field's value, by its key. Layers that are no plain file are written into `folder`."""
        return {
            key: as_file(field.value, folder / key, key == "line" and bool(field.value.selectedFeatureCount()))
            if isinstance(field.value, QgsMapLayer)
            else field.value
            for key, field in self.fields.items()
        }

    def _answer(self, values: dict[str, Any]) -> None:
        for key, value in values.items():
            self.fields[key].set_value(value)

    def _offer_fields(self, source: LayerField) -> None:
        """List a layer's fields in the choice just below it, if that asks for a field."""
        fields: list[Field] = list(self.fields.values())
        for following in fields[fields.index(source) + 1 :][:1]:
            if following.setting.key.endswith("_field"):
                following.set_value(None)
                names = {name.lower(): name for name in source.offer_fields(self.fields[following.setting.key])}
                if following.setting.key == "name_field":
                    following.set_value(next((names[each] for each in NAME_FIELDS if each in names), None))
