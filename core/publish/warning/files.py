"""A warning's tables and layers."""

from pathlib import Path
from typing import Any

import numpy as np

from ...analysis.warning.assess import Assessment
from ...files.tabular.tables import csv_text
from ...files.vector.writing import Layer, write_layer
from ...result.levels import LEVELS, UNKNOWN
from ...result.styles import categorised
from .areas import Row

_CLASSES = [*LEVELS, UNKNOWN]
_OPACITY = 0.7


def write_history(path: Path, found: Assessment) -> None:
    """A day that the gauge missed has no level unless it reaches one anyway."""
    dates, levels = found.days.astype("datetime64[D]").astype(str).tolist(), found.limits.levels(found.by_day).tolist()
    assessed = [(number, name) for number, name in enumerate(found.districts.names) if found.area_m2[number]]
    rows = (
        (date, name, float(f"{index[number]:.6g}"), own[number] if is_recorded or own[number] else None)
        for date, index, own, is_recorded in zip(dates, found.by_day.tolist(), levels, found.is_recorded, strict=True)
        for number, name in assessed
    )
    path.write_text(csv_text(["date", "area", "index", "level"], rows), "utf-8")


def write_areas(path: Path, found: Assessment, rows: list[Row], about: list[str]) -> None:
    """The districts with their highest level, and again with a feature for each period of one level."""
    shapes = found.districts.shapes
    periods = [(row | period, shape) for row, shape in zip(rows, shapes, strict=True) for period in row["periods"]]
    periods.sort(key=lambda pair: pair[0]["level"] or 0)  # without the time slider, the worst is drawn last
    for name, own in (("areas", list(zip(rows, shapes, strict=True))), ("areas_through_time", periods)):
        fields = _fields([row for row, _ in own], ("name", "from", "until", *["reason"] * (name == "areas")))
        style = categorised(_CLASSES, "fill", "class", _OPACITY, label_field="name")
        write_layer(
            path, Layer(name, [shape for _, shape in own], fields, found.districts.grid.crs, style, about=about)
        )


def _fields(rows: list[Row], texts: tuple[str, ...]) -> dict[str, Any]:
    """`class` is the level, or -1 where that is null. The style needs a value to colour by."""
    from pandas import array

    levels = [row["level"] for row in rows]
    fields: dict[str, Any] = {name: np.array([row[name] and str(row[name]) for row in rows], object) for name in texts}
    classes = np.array([UNKNOWN[0] if level is None else level for level in levels], np.int32)
    return {"name": fields["name"], "level": array(levels, "Int64"), "class": classes} | fields
