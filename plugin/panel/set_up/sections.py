"""Laying the form out: the first screen, and the folded boxes under it."""

from collections.abc import Collection, Mapping, Sequence

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QFormLayout, QLayout, QWidget

from ....core.scenario.keys import SETTINGS
from ...translation import tr
from ..fields import Field
from ..widgets import Note, folded, holding, row, stack
from .arrangement import FIRST_SCREEN, other_settings, place_of, soil_steps

_ESSENTIALS = {"preset", "ks_m_s", "cohesion_kpa", "friction_deg", "soil_depth_m"}
_GAP = (0, 0, 0, 3)  # under a row; the layout's own spacing would stay when the row is hidden

# What follows a key's field: a widget across the form, or one with its label.
Extras = Mapping[str, Sequence[QWidget | tuple[str, QWidget]]]


class Sections(QWidget):
    def __init__(self, fields: Mapping[str, Field], extras: Extras, rain: QWidget, soil: QWidget) -> None:
        """`rain` and `soil` are their previews."""
        super().__init__()
        self.assumptions = Note(tone="soil")
        self.rows = {place: _empty_rows() for place in (FIRST_SCREEN, *soil_steps(), *other_settings())}
        for key, field in fields.items():
            rows = self.rows[place_of(key)]
            field.setContentsMargins(*_GAP)
            if key == "start":
                rows.addRow(field.label, row(field, fields["end"].label, fields["end"]))
            elif key != "end":
                rows.addRow(field.label, field)
            rows.addRow(field.problem)
            for extra in extras.get(key, ()):
                rows.addRow(*_labelled(*extra) if isinstance(extra, tuple) else (extra,))
        self.boxes: dict[str, QgsCollapsibleGroupBoxBasic] = {
            place: folded(title, self.rows[place]) for place, title in (soil_steps() | other_settings()).items()
        }
        steps, others = ([self.boxes[place] for place in places] for places in (soil_steps(), other_settings()))
        self.boxes["ground"] = folded(tr("Soil: typical, assumed"), stack(*steps, self.assumptions, soil))
        self.boxes["more"] = folded(tr("More settings"), stack(*others))
        self.setLayout(stack(holding(self.rows[FIRST_SCREEN]), rain, self.boxes["ground"], self.boxes["more"]))

    def show_assumed(self, keys: Collection[str]) -> None:
        title = tr("Soil: partly assumed") if keys else tr("Soil: as given")
        self.boxes["ground"].setTitle(tr("Soil: typical, assumed") if set(keys) >= _ESSENTIALS else title)
        labels = ", ".join(tr(SETTINGS[key].label) for key in SETTINGS if key in keys)
        self.assumptions.say(labels and tr("Assumed: {names}. Give what you know, in any order.").format(names=labels))

    def unfold_steps(self, keys: Collection[str]) -> None:
        """Unfold the soil's first step and those that hold these keys, and fold the rest."""
        wanted = {"kind", *map(place_of, keys)} - {"soil"}
        for place in soil_steps():
            self.boxes[place].setCollapsed(place not in wanted)

    def unfold_to(self, widgets: Sequence[QWidget]) -> None:
        for box in reversed(self.boxes.values()):  # the outer first, since a box that is hidden does not unfold
            if any(map(box.isAncestorOf, widgets)):
                box.setCollapsed(False)


def _empty_rows() -> QFormLayout:
    rows = QFormLayout()
    rows.setVerticalSpacing(0)
    rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return rows


def _labelled(label: str, widget: QWidget) -> tuple[str, QLayout]:
    layout = row(widget)
    layout.setContentsMargins(*_GAP)
    return label, layout
