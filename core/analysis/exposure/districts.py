"""The buildings, road and people that are at risk in each district."""

from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.tabular.tables import BLANKS, numbers_in
from ...files.text import fold
from ...files.vector.features import Features
from ...message import Message
from .assets import Assets
from .footprint import ShapeFinder
from .threats import Columns, is_at_risk

Row = dict[str, Any]
_PEOPLE_FIELDS = ("residents", "population", "pop", "people", "inhabitants", "occupants", "인구")


def district_rows(assets: Assets, found: Columns, sum_field: str | None) -> tuple[list[Row], list[Any], list[str]]:
    """Return the districts' rows, the most threatened first; their shapes; and warnings.

    A building counts in the district that holds its centroid.

    The summed field is the buildings' own. If only the districts have it, they share it evenly among their buildings.
    """
    if not assets.districts:
        if sum_field:
            raise InputError("sum_field is for districts. Give their polygons as features too, beside the buildings.")
        return [], [], []
    from shapely.validation import make_valid

    shapes = ShapeFinder(
        [shape if road else shape.centroid for shape, road in zip(assets.shapes, assets.is_road, strict=True)]
    )
    at_risk, unassessed = is_at_risk(found), found["unassessed"].astype(bool)
    field = _summed_field(assets.layers, sum_field)
    by_layer = {id(layer): _numbers(layer, field) for layer in assets.layers}
    own = np.array(
        [np.nan if (values := by_layer[id(layer)]) is None else values[place] for layer, place in assets.owners]
    )
    rows = list[tuple[Row, Any]]()
    for layer in assets.districts:
        for place, (district, name) in enumerate(zip(layer.shapes, assets.labels(layer), strict=True)):
            district = make_valid(district)
            items = shapes.meeting(district)
            buildings, roads = items[~assets.is_road[items]], items[assets.is_road[items]]
            inside = [
                assets.shapes[item].intersection(district).length / (assets.shapes[item].length or 1) for item in roads
            ]
            road_m = assets.length_m[roads] * inside
            row = {
                "name": name,
                "buildings": len(buildings),
                "buildings_at_risk": int(at_risk[buildings].sum()),
                "buildings_not_assessed": int(unassessed[buildings].sum()),
                "road_m": round(float(road_m.sum()), 1),
                "road_at_risk_m": round(float(road_m @ at_risk[roads]), 1),
                "road_not_assessed_m": round(float(road_m @ unassessed[roads]), 1),
            }
            if field:
                values, total = own[buildings], float(np.nansum(own[buildings]))
                if np.isnan(own).all() and (of_districts := by_layer[id(layer)]) is not None:
                    total = float(np.nan_to_num(of_districts[place]))
                    values = np.full(len(buildings), total / max(len(buildings), 1))
                row[field] = round(total, 1)
                for ending, chosen in (("at_risk", at_risk), ("not_assessed", unassessed)):
                    row[f"{field}_{ending}"] = round(float(np.nansum(values * chosen[buildings])), 1)
            rows.append((row, district))
    rows.sort(key=lambda each: (-each[0]["buildings_at_risk"], -each[0]["road_at_risk_m"]))
    blank = 0 if np.isnan(own).all() else int((np.isnan(own) & at_risk & ~assets.is_road).sum())
    text = "{field} is blank for {count:,} of the buildings at risk, so its sums are too low."
    return (
        [row for row, _ in rows],
        [shape for _, shape in rows],
        [Message(text, field=field, count=blank)] * bool(blank),
    )


def district_text(row: Row) -> str:
    text = Message(
        "{name}: {buildings_at_risk:,} of {buildings:,} buildings, and {road_at_risk_m:,.0f} of {road_m:,.0f} m of "
        "road, are at risk.",
        **{key: row[key] for key in ("name", "buildings_at_risk", "buildings", "road_at_risk_m", "road_m")},
    )
    for field in list(row)[7:8]:  # the one that is summed
        text += Message(
            " Of {total:,.0f} {field}, {some:,.0f} are at risk and {unknown:,.0f} not assessed.",
            field=field,
            total=row[field],
            some=row[f"{field}_at_risk"],
            unknown=row[f"{field}_not_assessed"],
        )
    if row["buildings_not_assessed"] or row["road_not_assessed_m"]:
        text += Message(
            " Another {count:,} buildings and {length:,.0f} m of road could not be assessed.",
            count=row["buildings_not_assessed"],
            length=row["road_not_assessed_m"],
        )
    return text


def _summed_field(layers: list[Features], wanted: str | None) -> str | None:
    found = next(filter(None, (layer.field(None, *([wanted] if wanted else _PEOPLE_FIELDS)) for layer in layers)), None)
    # The last call raises the error that lists the fields.
    return found or (layers[0].field(wanted) if wanted else None)


def _numbers(layer: Features, field: str | None) -> Floats | None:
    """Return a field's values, with NaN for a blank, or None if the layer lacks the field."""
    if not field or not (own := layer.field(None, field)):
        return None
    texts = [text.strip() for text in layer.texts(own)]
    values = numbers_in(texts, layer.decimal_mark)
    if any(value is None and fold(text) not in BLANKS for text, value in zip(texts, values, strict=True)):
        raise InputError(
            "The field {field} of {layer} cannot be summed, since it holds text. Choose one of plain numbers.",
            field=own,
            layer=layer.name,
        )
    return np.array(values, float)
