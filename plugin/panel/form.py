"""The scenario as a form: its sections, their previews, and the problems beside their fields."""

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from ...core.errors import InputError
from ...core.files.paths import Source
from ...core.screening.preview import check_zone_count, raster_zones
from ...core.screening.settings import SETTINGS
from ...core.screening.soil_table import read_soil_table
from ..layers import result_groups
from ..sources import field_values, file_of
from ..translation import tr, tr_message
from .draft import Draft
from .fields import ChoiceField, Field, GroundField, LayerField, field_for
from .previews import RainPreview, SoilPreview
from .review import ANY_FILE, Review, review, without_place
from .widgets import Background, Note, holding, stack, tame
from .zone_table import MAIN_KEYS, ZoneTable

_PAUSE_MS = 250


class Form(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, Any] = {key: field_for(setting) for key, setting in SETTINGS.items()}
        self.table, self.soil, self.rain = ZoneTable(), SoilPreview(), RainPreview()
        self.limit, self.exact = tame(QComboBox()), QCheckBox(tr("Solve every cell (slower)"))
        for key, title in (
            ("all", tr("The whole DEM")),
            ("canvas", tr("The map's view")),
            ("area", tr("A study area")),
            ("selected", tr("Selected polygons")),
        ):
            self.limit.addItem(title, key)
        self.for_all = QCheckBox(tr("Set a property for all zones"))
        self.general, self._zone_trouble = Note(tone="danger"), ""
        self.boxes: dict[str, QgsCollapsibleGroupBoxBasic] = {}
        self._rest: dict[str, Any] = {}
        self._insisting = False  # whether keys that are merely missing count as problems yet
        self._reviewer, self._lister = Background(self, self._reviewed), Background(self, self._listed)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._start_review)
        titles = {
            "terrain": tr("Terrain"),
            "soil": tr("Soil"),
            "water": tr("Water"),
            "rain": tr("Rain"),
            "output": tr("Output"),
        }
        self.setLayout(stack(self.general, *(self._section(*pair) for pair in titles.items())))
        for key, field in self.fields.items():
            field.changed.connect(
                {"zones": self._zones_chosen, "zone_field": self._list_zones, "table": self._table_chosen}.get(
                    key, self._edited
                )
            )
        for signal in (self.table.changed, self.limit.activated, self.exact.clicked):
            signal.connect(self._edited)
        for signal in (self.table.grid.currentCellChanged, self.for_all.clicked):
            signal.connect(self._refresh)

    def draft(self) -> Draft:
        values = {key: field.value for key, field in self.fields.items() if field.value is not None}
        if self.limit.currentData() in ("all", "canvas"):
            values.pop("area", None)
        own_table = self.table.zones if self.table.edited and ("zones" in values or "table" in values) else None
        return Draft(
            values, self._rest, own_table or None, {"limit": self.limit.currentData(), "exact": self.exact.isChecked()}
        )

    def set_draft(self, draft: Draft) -> None:
        self._lister.forget()
        self._rest, self._insisting, self._zone_trouble = draft.rest, bool(draft.values), ""
        for key, field in self.fields.items():
            field.set_value(draft.values.get(key))
        self.limit.setCurrentIndex(
            max(self.limit.findData(draft.options.get("limit", "area" if "area" in draft.values else "all")), 0)
        )
        self.exact.setChecked(bool(draft.options.get("exact")))
        self._offer_zone_fields()
        self._read_table()
        if draft.zones:
            self.table.set_zones(draft.zones, True)
        self._refresh()
        self._start_review()

    def follow_project(self, leaving: Iterable[str] = ()) -> None:
        """Keep the lists of layers free of results, and let go of layers that are being removed."""
        results = [
            node.layer()
            for group in result_groups(QgsProject.instance())
            for node in group.findLayers()
            if node.layer()
        ]
        for field in self.findChildren(LayerField):
            field.follow_project(list(leaving), results)

    def problems(self) -> dict[str, str]:
        """Review the form now, and show all that it lacks."""
        self._pause.stop()
        self._reviewer.forget()
        self._insisting = True
        return self._reviewed(review(*self._snapshot()))

    def show_problems(self, problems: Mapping[str, str]) -> None:
        for key, field in self.fields.items():
            own = [tr_message(without_place(problem)) for problem, its in problems.items() if its == key]
            field.problem.say("\n".join(own[:6]))
        self.general.say("\n".join(tr_message(problem) for problem, key in problems.items() if key not in self.fields))

    def reveal(self, problems: Mapping[str, str]) -> QWidget:
        """Unfold the sections that have problems, and return the first problem's widget."""
        faulty = [field for key, field in self.fields.items() if key in problems.values()]
        for field in faulty:
            for box in self.boxes.values():
                if box.isAncestorOf(field.problem):
                    box.setCollapsed(False)
        return faulty[0].problem if faulty else self.general

    @property
    def busy(self) -> bool:
        return bool(self._pause.isActive() or self._reviewer.busy or self._lister.busy)

    def shut_down(self) -> None:
        self._pause.stop()
        self._reviewer.forget()
        self._lister.forget()

    def _section(self, section: str, title: str) -> QWidget:
        main, more = QFormLayout(), QFormLayout()
        for layout in (main, more):
            layout.setVerticalSpacing(3)
            layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for key, field in self.fields.items():
            if field.setting.section.replace("solver", "output") == section:
                layout = more if field.setting.advanced else main
                if key == "area":
                    layout.addRow(tr("Run on"), self.limit)
                layout.addRow(field.label, field)
                if key == "table":
                    layout.addRow(self.table)
                    layout.addRow(self.for_all)
                layout.addRow(field.problem)
        if preview := {"soil": self.soil, "rain": self.rain}.get(section):
            main.addRow(preview)
        if section == "output":
            more.addRow(self.exact)
        for name, text, layout in ((f"{section} advanced", tr("Advanced"), more), (section, title, main)):
            box = self.boxes[name] = QgsCollapsibleGroupBoxBasic(text)
            box.setScrollOnExpand(False)
            box.setLayout(stack(holding(layout, 4)))  # unfolding shows every child, so the rows get one of their own
            box.setCollapsed(layout is more)
            if layout is more:
                box.setFlat(True)
                main.addRow(box)
        return self.boxes[section]

    def _edited(self) -> None:
        self._refresh()
        self._pause.start(_PAUSE_MS)
        self.changed.emit()

    def _refresh(self) -> None:
        fields, zoned = self.fields, self.fields["zones"].value is not None or self.fields["table"].value is not None
        self._set_row_visible(fields["area"], self.limit.currentData() in ("area", "selected"))
        self._set_row_visible(fields["zone_field"], isinstance(fields["zones"].layer(), QgsVectorLayer))
        self._set_row_visible(fields["table"], zoned)
        self.table.setVisible(zoned and bool(self.table.zones))
        self.for_all.setVisible(zoned)
        for key in MAIN_KEYS:
            self._set_row_visible(
                fields[key],
                not zoned
                or self.for_all.isChecked()
                or fields[key].value is not None
                or fields[key].isAncestorOf(self.focusWidget()),
            )
            if isinstance(fields[key], GroundField):
                fields[key].number.edit.setPlaceholderText(tr("from the table") if zoned else "")
        zone = self.table.current_zone() if zoned else ""
        self.soil.show_soil(zone, self.table.zones.get(zone, {}) | self.draft().values)

    @staticmethod
    def _set_row_visible(field: Field, visible: bool) -> None:
        field.setVisible(visible)
        field.label.setVisible(visible)

    def _snapshot(self) -> tuple[dict[str, Any], str | None]:
        draft = self.draft()
        document = draft.document(lambda key, value: str(value) if isinstance(value, Source) else ANY_FILE)
        return document, self.table.to_csv() if draft.zones else None

    def _start_review(self) -> None:
        snapshot = self._snapshot()
        self._reviewer.start(lambda: review(*snapshot))

    def _reviewed(self, found: Review | Exception) -> dict[str, str]:
        if isinstance(found, Exception):
            raise found
        problems = {
            problem: key for problem, key in found.problems.items() if self._insisting or " is missing. " not in problem
        }
        for key, value in self.draft().values.items():
            if isinstance(value, str) and SETTINGS[key].kind in ("ground", "file"):
                lost = isinstance(self.fields[key], LayerField) or not self.fields[key].number.isVisibleTo(
                    self.fields[key]
                )
                text = tr("The layer {name} is no longer in the project.") if lost else tr("{name} is not a number.")
                problems = {problem: its for problem, its in problems.items() if its != key} | {
                    text.format(name=value): key
                }
        if self.fields["zones"].value is not None:  # the table's faults belong under the table
            problems = {
                problem: "table" if problem.startswith("soils.csv") else key for problem, key in problems.items()
            }
        if self._insisting and self.limit.currentData() in ("area", "selected") and self.fields["area"].value is None:
            problems[tr("Choose the layer that marks the area.")] = "area"
        if self._zone_trouble and not self.table.zones:
            problems[self._zone_trouble] = "zones"
        self.show_problems(problems)
        self.rain.show_rain(found.rain)
        return problems

    def _read_table(self) -> None:
        self.table.set_zones({}, False)
        if isinstance(source := self.fields["table"].value, Source):
            try:
                table = read_soil_table(source)
            except InputError:
                return  # the review reports it
            self.table.set_zones({name: values | table.other[name] for name, values in table.zones.items()}, False)

    def _table_chosen(self) -> None:
        self._read_table()
        if self.fields["table"].value is None:
            self._list_zones()
        self._edited()

    def _offer_zone_fields(self) -> list[str]:
        layer, chooser = self.fields["zones"].layer(), self.fields["zone_field"]
        names = layer.fields().names() if isinstance(layer, QgsVectorLayer) else []
        if isinstance(chooser, ChoiceField):
            chooser.offer({None: "", **{name: name for name in names}})
        return names

    def _zones_chosen(self) -> None:
        self.fields["zone_field"].set_value(None)
        names = [name for name in self._offer_zone_fields() if name.lower() != "fid"]
        self.fields["zone_field"].set_value(
            next((name for name in names if name.lower() == "zone" or len(names) == 1), None)
        )
        if self.fields["zones"].value is None:
            self.fields["table"].set_value(None)
        self._list_zones()

    def _list_zones(self) -> None:
        layer: QgsMapLayer | None = self.fields["zones"].layer()
        self._lister.forget()
        if isinstance(layer, QgsVectorLayer):
            names, title = field_values(layer, self.fields["zone_field"].value or ""), layer.name()
            self._lister.start(lambda: check_zone_count(title, len(names)) or names)  # type: ignore[func-returns-value]
        elif layer and (source := file_of(layer)):
            self._lister.start(lambda: raster_zones(source))
        self._edited()

    def _listed(self, names: list[str] | Exception) -> None:
        self._zone_trouble = str(names) if isinstance(names, Exception) else ""
        if isinstance(names, list) and names:
            # A value above the table would win over it, so what was typed there moves into the new rows.
            typed = {key: value for key in MAIN_KEYS if isinstance(value := self.fields[key].value, str | float | int)}
            self.table.cover(names, typed)
            for key in typed if all(typed.keys() <= values.keys() for values in self.table.zones.values()) else ():
                self.fields[key].set_value(None)
        self._edited()
