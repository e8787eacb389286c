"""The buildings, road and people that are at risk in each district."""

from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...files.features import Features
from ...files.vectors import need_geopandas
from .assets import Assets
from .threats import Columns, is_at_risk

Row = dict[str, Any]
_PEOPLE_FIELDS = ("residents", "population", "pop", "people", "inhabitants", "occupants", "인구")


def district_rows(assets: Assets, found: Columns, sum_field: str | None) -> tuple[list[Row], list[Any]]:
    """The most threatened first, and their shapes. A building counts where its middle lies.

    The summed field is the buildings' own. If only the districts have it, they share it evenly among their buildings.
    """
    if not assets.districts:
        if sum_field:
            raise InputError("sum_field is for districts. Give their polygons as features too, beside the buildings.")
        return [], []
    from shapely.validation import make_valid

    series = need_geopandas("Summing by district").GeoSeries
    shapes = series(
        [shape if road else shape.centroid for shape, road in zip(assets.shapes, assets.is_road, strict=True)]
    )
    at_risk, unassessed = is_at_risk(found), np.isnan(found["reach"])
    field = _summed_field(assets.layers, sum_field)
    by_layer = {id(layer): _numbers(layer, field) for layer in assets.layers}
    own = np.array(
        [np.nan if (values := by_layer[id(layer)]) is None else values[place] for layer, place in assets.owners]
    )
    rows = list[tuple[Row, Any]]()
    for layer in assets.districts:
        for place, (district, name) in enumerate(zip(layer.shapes, assets.labels(layer), strict=True)):
            district = make_valid(district)
            items = shapes.sindex.query(district, predicate="intersects")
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
                    total = float(of_districts[place])
                    values = np.full(len(buildings), total / max(len(buildings), 1))
                row |= {"sum": round(total, 1), "sum_at_risk": round(float(np.nansum(values * at_risk[buildings])), 1)}
            rows.append((row, district))
    rows.sort(key=lambda each: (-each[0]["buildings_at_risk"], -each[0]["road_at_risk_m"]))
    renamed = {"sum": field, "sum_at_risk": f"{field}_at_risk"}
    return [{renamed.get(key) or key: value for key, value in row.items()} for row, _ in rows], [
        shape for _, shape in rows
    ]


def _summed_field(layers: list[Features], wanted: str | None) -> str | None:
    found = next(filter(None, (layer.field(None, *([wanted] if wanted else _PEOPLE_FIELDS)) for layer in layers)), None)
    return found or (layers[0].field(wanted) if wanted else None)  # which says what fields there are


def _numbers(layer: Features, field: str | None) -> Floats | None:
    """A blank is none."""
    if not field or not (own := layer.field(None, field)):
        return None
    texts = layer.texts(own)
    try:
        return np.array([float(text.strip() or 0) for text in texts])
    except ValueError as error:
        raise InputError(
            "The field {field} of {layer} cannot be summed, since it holds text. Choose one of plain numbers.",
            field=own,
            layer=layer.name,
        ) from error
