"""Polygons that change the ground within them: a felling, a fire, a planting or a load."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError, about, listing, suggestion
from ..files.grid import Grid, Window
from ..files.paths import Source
from ..files.text import name_key
from ..files.vector.features import Features, load_features
from ..files.vector.reading import labelled_polygons
from ..message import Message
from ..scenario.ground import DENSITY_KEYS, GroundModel, preset_values
from ..scenario.keys import SETTINGS
from ..scenario.polygon_table import table_of_fields
from ..soil.cover import ROOTS_KPA

Cover = Mapping[str, Mapping[str, float]]


class GroundChange:
    """The values that polygons set within them.

    `keys` are those that any polygon sets. Where polygons overlap, the smaller one counts.
    """

    def __init__(self, source: Source, grid: Grid, crs: str, ground: GroundModel, cover: Cover) -> None:
        features = load_features(source, grid.crs, crs)
        features.require_overlap(grid)
        if not all(shape.area for shape in features.shapes):
            raise about("change", Message("{features} must hold polygons, and only those.", features=features.name))
        self.name, self._grid, self._ground = features.name, grid, ground
        self.warnings: list[str] = []
        rows = [
            of_cover | own for of_cover, own in zip(_of_cover(features, cover), self._own_values(features), strict=True)
        ]
        self.keys = tuple(dict.fromkeys(key for row in rows for key in row))
        if not all(rows):
            problem = Message(
                "Polygon {number} of {name} changes nothing. Give it a field cover, such as bare or forest, or a key "
                "of the soil, such as surcharge_kpa. Its fields are: {fields}.",
                number=features.numbers[rows.index({})],
                name=self.name,
                fields=listing(features.fields, 20) or "none",
            )
            raise about("change", problem)
        self._check_keys()
        # The last value is for the ground outside them.
        self._values = {key: np.array([*(row.get(key, np.nan) for row in rows), np.nan]) for key in self.keys}
        self._polygons = labelled_polygons(features.shapes)

    def lay_over(self, values: dict[str, Floats], zone: Ints, window: Window) -> Bools:
        """Change a window's values, in place. Returns where that made a difference."""
        polygon, differs = self._polygons.burn(self._grid.part(window)), np.zeros(window.shape, bool)
        for key, by_polygon in self._values.items():
            before = values[key] if key in values else self._by_zone(key)[zone]
            own = by_polygon[polygon]
            values[key] = np.where(np.isnan(own), before, own)
            differs |= np.isfinite(own) & ~np.isclose(own, before, rtol=1e-6, atol=0)
        return differs

    def _by_zone(self, key: str) -> Floats:
        zones = self._ground.zones.values()
        found = np.array(
            [(preset_values(zone.get("preset"), zone["retention"]) | dict(zone)).get(key, np.nan) for zone in zones]
        )
        if np.isnan(found).any():
            text = "{name} sets {key}, for which the ground around its polygons has no value. State that too."
            raise about("change", Message(text, name=self.name, key=key))
        return found

    def _own_values(self, features: Features) -> list[dict[str, Any]]:
        """Each polygon's values, read as a soil table's are, with their units and other names."""
        fields = {name: values for name, values in features.fields.items() if name_key(name) not in ("zone", "cover")}
        rows = [tuple(map(str, row)) for row in zip(*fields.values(), strict=True)] or [()] * len(features.shapes)
        names = {row: str(number) for number, row in enumerate(dict.fromkeys(rows), 1)}
        table = table_of_fields(self.name, fields | {"zone": [names[row] for row in rows]}, "zone", "zone")
        self.warnings += table.warnings if table else []
        return [table.zones[names[row]][0] if table else {} for row in rows]

    def _check_keys(self) -> None:
        layered = {key for zone in self._ground.zones.values() for own in zone.get("horizons", ()) for key in own}
        for key in self.keys:
            if key not in SETTINGS or SETTINGS[key].kind != "ground":
                text = "{name} sets {key}. A change can set only the cover and numbers; give another soil as a zone."
                raise about("change", Message(text, name=self.name, key=key))
            if layered & set(DENSITY_KEYS if key in DENSITY_KEYS else [key]):
                text = "{name} sets {key}, of which each horizon has its own. Give the changed soil as a zone."
                raise about("change", Message(text, name=self.name, key=key))


def _of_cover(features: Features, cover: Cover) -> list[dict[str, float]]:
    """The values that each polygon's cover gives.

    A cover is a class of the scenario's own, or one of the usual words.
    """
    classes = {kind: {"root_cohesion_kpa": kpa} for kind, kpa in ROOTS_KPA.items()}
    classes |= {name_key(name): dict(values) for name, values in cover.items() if values}
    texts = features.texts(features.field(None, "cover", "vegetation"))
    if unknown := [text for text in texts if text.strip() and name_key(text) not in classes]:
        raise InputError(
            'The cover in {name} is "{text}"; it must be one of {kinds}.{hint}',
            name=features.name,
            text=unknown[0],
            kinds=listing(classes, 12),
            hint=suggestion(unknown[0], classes),
        )
    return [classes[name_key(text)] if text.strip() else {} for text in texts]
