"""A map of classes in the form, with its field and its table: the zones, or the land cover."""

from typing import Any

from qgis.core import NULL, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....core.errors import InputError
from ....core.files.paths import Source
from ....core.files.text import name_key
from ....core.scenario.keys import CLASS_MAPS
from ....core.scenario.polygon_table import may_give_a_key, table_of_fields
from ....core.scenario.soil_table import SoilTable, read_soil_table
from ....core.site.zone_names import check_zone_count, raster_zones
from ....core.soil.cover import legend_of, legends_with, may_be_own_classes
from ...sources import field_values, file_of
from ...translation import tr_message
from ..widgets import Background
from .zone_table import Values, Zones, ZoneTable


class ClassMap(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject, key: str, fields: dict[str, Any], main_keys: tuple[str, ...]) -> None:
        super().__init__(parent)
        self.key = key
        self._label = key.removesuffix("s")
        self._fields = fields
        self._adopted_keys = (*main_keys, *(["preset"] if key == "zones" else []))
        self.layer, self.field, self.file = (fields[name] for name in (key, *CLASS_MAPS[key]))
        self.table = ZoneTable(self._label, main_keys)
        self.trouble = ""
        self._from_polygons: Zones = {}  # the rows that their own fields gave
        self.lister = Background(self, self._listed)
        self.layer.changed.connect(self._layer_chosen)
        self.field.changed.connect(self._list)
        self.file.changed.connect(self._file_chosen)
        self.table.changed.connect(self.changed)

    @property
    def in_use(self) -> bool:
        return self.layer.value is not None or self.file.value is not None or self.table.is_layered()

    @property
    def own_rows(self) -> Zones | None:
        """The table, if it differs from its file."""
        return self.table.zones or None if self.table.edited and self.in_use else None

    def load(self, own_rows: Zones | None) -> None:
        self.lister.forget()
        self.trouble = ""
        self.layer.offer_fields(self.field)
        self._read_file()
        if own_rows:
            self.table.set_zones(own_rows, True)
        else:
            self._read_polygons()

    def show_parts(self) -> None:
        self.field.set_row_visible(isinstance(self.layer.layer(), QgsVectorLayer))
        self.file.set_row_visible(self.in_use)
        self.table.setVisible(self.in_use and bool(self.table.zones))

    def adopt(self, names: list[str], keys: tuple[str, ...]) -> None:
        """Give these classes rows. A value in the form would win over the table, so it moves into the new rows."""
        typed: Values = {key: value for key in keys if isinstance(value := self._fields[key].value, str | float | int)}
        self.table.cover(names, typed)
        if all(typed.keys() <= values.keys() for rows in self.table.zones.values() for values in rows):
            for key in typed:
                self._fields[key].set_value(None)

    def _let_table_win(self) -> None:
        """Clear the form's values for the keys that every row has."""
        for key in self._adopted_keys:
            if all(key in values for rows in self.table.zones.values() for values in rows):
                self._fields[key].set_value(None)

    def _read_file(self) -> None:
        self.table.set_zones({}, False)
        self.table.remark.say("")
        if isinstance(self.file.value, Source):
            try:
                table = read_soil_table(self.file.value, self._label)
            except InputError:
                return  # the review reports it
            self.table.set_zones(_whole_rows(table), False)

    def _read_polygons(self) -> None:
        """Fill the table from the polygons' own fields, if they have values and no file gives the table."""
        layer, field = self.layer.layer(), self.field.value or ""
        earlier, self._from_polygons = self._from_polygons, {}
        self.table.remark.say("")
        if self.file.value is not None:
            return
        if earlier and self.table.zones == earlier:  # they were of another layer or field
            self.table.set_zones({}, False)
        if not isinstance(layer, QgsVectorLayer):
            return
        try:
            table = table_of_fields(layer.name(), _field_values(layer, field), self._label, field)
        except InputError as error:  # the values can still be typed
            self.table.remark.say(tr_message(str(error)))
            return
        if table:
            self.field.set_value(table.label_field)
            self._from_polygons = _whole_rows(table)
            # A scenario that names the polygons' file needs no table of its own until this one is edited.
            self.table.set_zones(_whole_rows(table), not isinstance(self.layer.value, Source))

    def _file_chosen(self) -> None:
        self._read_file()
        if self.file.value is None:
            self._list()
        self.changed.emit()

    def _layer_chosen(self) -> None:
        self.field.set_value(None)
        if self.key == "cover":
            self._fields["cover_legend"].set_value(None)
        names = [name for name in self.layer.offer_fields(self.field) if name.lower() != "fid"]
        self.field.set_value(next((name for name in names if name.lower() == self._label or len(names) == 1), None))
        if self.layer.value is None:
            self.file.set_value(None)
        self._list()

    def _list(self) -> None:
        layer = self.layer.layer()
        self.lister.forget()
        self._read_polygons()
        if self._from_polygons:
            self.trouble = ""
            self._let_table_win()
        elif isinstance(layer, QgsVectorLayer):
            names = field_values(layer, self.field.value or "")
            title = layer.name()
            self.lister.start(lambda: check_zone_count(title, len(names)) or names)  # type: ignore[func-returns-value]
        elif layer and (source := file_of(layer)):
            self.lister.start(lambda: raster_zones(source))
        self.changed.emit()

    def _listed(self, names: list[str] | Exception) -> None:
        self.trouble = str(names) if isinstance(names, Exception) else ""
        classes = list(map(name_key, names)) if self.key == "cover" and isinstance(names, list) else []
        layer = self._fields[self.key].layer()
        is_of_a_legend = legend_of(classes, layer.source() if layer else "") or (
            legends_with(classes) and not may_be_own_classes(classes)
        )
        if classes and is_of_a_legend and self.file.value is None:  # the run finds which, or asks
            self.table.set_zones({}, False)
        elif isinstance(names, list) and names:
            self.adopt(names, self._adopted_keys)
        self.changed.emit()


def _whole_rows(table: SoilTable) -> Zones:
    return {
        name: [values | other for values, other in zip(rows, table.other[name], strict=True)]
        for name, rows in table.zones.items()
    }


def _field_values(layer: QgsVectorLayer, label_field: str) -> dict[str, list[Any]]:
    """Each field's value in every feature. A layer that cannot hold a soil is not read."""
    names = layer.fields().names()
    if not any(map(may_give_a_key, names)):
        return {}
    rows = [feature.attributes() for feature in layer.getFeatures()]
    return {name: [None if row[i] == NULL else row[i] for row in rows] for i, name in enumerate(names)}
