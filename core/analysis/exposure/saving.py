"""An exposure's lists as tables or as coloured layers."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ...files.ownership import check_replaceable
from ...files.saving import save_text, writing
from ...files.tabular.tables import csv_text
from ...files.vector.writing import Layer, write_layer
from ...result.styles import categorised, outlined
from .threats import NEAR_COLUMNS

Row = dict[str, Any]
_FIRST_COLUMNS = ("rank", "name", "feature", *NEAR_COLUMNS, "from_m", "to_m", "reach", "priority", "hotspot", "reach_h")
COLUMNS = (
    *_FIRST_COLUMNS, "travel_deg", "x", "y", "source_x", "source_y", "why", "level", "threat", "debris_m2",
    "probability", "structure", "layer",
)  # fmt: skip
WHOLE_NUMBERS = ("rank", "feature", "class", "priority", "hotspot", "reach", "level")
_TEXTS = ("name", "why", "structure", "layer")
_UNKNOWN = -1
KIND_NAMES = {"fill": "polygons", "line": "lines", "marker": "points"}
LEVELS = (
    (3, "#5c0a3d", "At high risk"),
    (2, "#e5322d", "At risk"),
    (1, "#fdd36a", "Within reach, but little is expected"),
    (0, "#d9e4ea", "Not reached from the mapped sources"),
    (_UNKNOWN, "#1f78d1", "Not assessed"),
)


def table_text(rows: list[Row], header: tuple[str, ...] = COLUMNS) -> str:
    return csv_text(header, (list(row.values()) for row in rows))


def companion(path: Path, name: str) -> Path:
    """Return the file beside the ranking for the list of that name. A GeoPackage holds it as a layer instead."""
    return path if path.suffix.lower() == ".gpkg" else path.with_stem(f"{path.stem}_{name}")


def check_files(path: Path) -> None:
    if path.suffix.lower() == ".gpkg":  # that only gets new layers
        return
    headers: dict[Path, tuple[str, ...]] = {path: _FIRST_COLUMNS, companion(path, "not_assessed"): _FIRST_COLUMNS}
    headers[companion(path, "districts")] = ("name", "buildings", "buildings_at_risk")
    for file, header in headers.items():
        check_replaceable(file, ",".join(header) if path.suffix.lower() == ".csv" else "")


def save_lists(path: Path, lists: Mapping[str, tuple[list[Row], list[Any]]], crs: str) -> None:
    """Write each list, given as its rows and their shapes. "exposure" goes to `path`, and the others beside it."""
    for name, (rows, own) in lists.items():
        file = path if name == "exposure" else companion(path, name)
        if not rows and file != path:
            with writing(file):
                file.unlink(missing_ok=True)  # that of an earlier ranking
        elif path.suffix.lower() == ".csv":
            with writing(file):
                save_text(file, table_text(rows, tuple(rows[0])), "utf-8-sig")
        elif name == "districts" and rows:
            fields = {key: [row[key] for row in rows] for key in rows[0]}
            write_layer(file, Layer(name, own, fields, crs, outlined("buildings_at_risk", 10**9)))
        elif rows:
            for layer in _layers(name, rows, own, crs, by_kind=file.suffix.lower() == ".gpkg"):
                write_layer(file, layer)


def _layers(name: str, rows: list[Row], shapes: list[Any], crs: str, by_kind: bool) -> list[Layer]:
    """Return the rows as layers coloured by `level`. With `by_kind`, points, lines and polygons get a layer each."""
    kinds = [
        "fill" if "Polygon" in (kind := shape.geom_type) else "line" if "Line" in kind else "marker" for shape in shapes
    ]
    kinds = kinds if by_kind else kinds[:1] * len(kinds)
    layers = list[Layer]()
    for kind in dict.fromkeys(kinds):
        chosen = [place for place, each in enumerate(kinds) if each == kind]
        fields: dict[str, Any] = {
            key: np.array([rows[place][key] for place in chosen], object if key in _TEXTS else float) for key in COLUMNS
        }
        for key in WHOLE_NUMBERS:
            fields[key] = np.nan_to_num(fields[key], nan=_UNKNOWN if key in ("reach", "level") else 0).astype(np.int32)
        fields["why"] = np.array([str(text) for text in fields["why"]], object)
        style = categorised(LEVELS, kind, "level")
        own_name = f"{name}_{KIND_NAMES[kind]}" if layers else name
        layers.append(Layer(own_name, [shapes[place] for place in chosen], fields, crs, style))
    return layers
