"""Writing vector layers. A failed write leaves the old file, and a GeoPackage keeps its other layers."""

import sqlite3
import warnings
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from .disk import remove
from .saving import draft_style, drafting
from .text import markup_text
from .vectors import need_geopandas

FORMATS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".kml": "KML", ".shp": "ESRI Shapefile"}
_MARK = "Written by RainSlope"
_STYLE_TABLE = """CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME)"""


@dataclass(frozen=True)
class Layer:
    """`classes` colour the features by the field "class": each is a value, a colour and a label."""

    name: str
    shapes: Sequence[Any]
    fields: Mapping[str, Any]
    crs: str = ""
    style: str = ""  # QML
    classes: Sequence[tuple[int, str, str]] = ()


def write_layer(path: Path, layer: Layer) -> None:
    """In the format that the suffix names. GeoJSON and KML get longitudes and latitudes."""
    suffix = path.suffix.lower()
    frame = need_geopandas(f"Writing {path.name}").GeoDataFrame(
        dict(layer.fields), geometry=list(layer.shapes), crs=layer.crs or None
    )
    if suffix in (".geojson", ".kml"):
        if frame.crs is None or not (frame.crs.is_projected or frame.crs.is_geographic):
            raise InputError(
                f"{path.name} needs longitudes and latitudes, but the DEM has no CRS. Set [terrain] crs, and run again."
            )
        frame = frame.to_crs(4326)
    with drafting(path) as draft:
        if suffix == ".kml":
            draft.write_text(_kml(frame, layer), "utf-8")
        elif suffix == ".gpkg":
            _write_package(path, draft, frame, layer)
        else:
            options = {"RFC7946": "YES", "COORDINATE_PRECISION": "9"} if suffix == ".geojson" else {"encoding": "UTF-8"}
            _to_file(frame, draft, **options)
            draft_style(path, draft, layer.style)


def _to_file(frame: Any, draft: Path, **options: Any) -> None:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            frame.to_file(draft, driver=FORMATS[draft.suffix.lower()], **options)
    except Exception as error:  # fiona and pyogrio each have their own
        raise OSError(str(error).rstrip(".")) from error


def _write_package(path: Path, draft: Path, frame: Any, layer: Layer) -> None:
    """An existing file is copied, changed and copied back by SQLite, in one transaction that QGIS's open connections
    see. Swapping the file under them would corrupt it."""
    existing = path.is_file() and path.stat().st_size > 0
    try:
        if existing:
            _copy_database(path, draft)
            with closing(sqlite3.connect(draft)) as database:
                _check_replaceable(database, path, layer.name)
        _to_file(frame, draft, layer=layer.name)
        with closing(sqlite3.connect(draft)) as database, database:
            database.execute("UPDATE gpkg_contents SET description = ? WHERE table_name = ?", (_MARK, layer.name))
            if layer.style:
                _embed_style(database, layer)
        if existing:
            _copy_database(draft, path)
            remove(draft)
    except sqlite3.Error as error:
        raise InputError(f"Cannot add a layer to {path}, so it is left as it was: {error}.") from error


def _copy_database(source: Path, target: Path) -> None:
    def give_up(status: int, *_: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            raise sqlite3.OperationalError("another program is writing to it")

    with closing(sqlite3.connect(source)) as first, closing(sqlite3.connect(target)) as second:
        first.backup(second, progress=give_up)


def _check_replaceable(database: sqlite3.Connection, path: Path, name: str) -> None:
    ours = database.execute("SELECT 1 FROM gpkg_contents WHERE table_name = ? AND description = ?", (name, _MARK))
    if (
        not ours.fetchall()
        and database.execute("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", (name,)).fetchall()
    ):
        raise InputError(
            f"{path.name} has a layer {name} that RainSlope did not write, so it is left alone. Choose another name or "
            "file."
        )


def _embed_style(database: sqlite3.Connection, layer: Layer) -> None:
    database.execute(_STYLE_TABLE)
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id) "
        "VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"
    )
    database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = 'RainSlope'", (layer.name,))
    database.execute(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, "
        "styleQML, useAsDefault) VALUES ('', '', ?, 'geom', 'RainSlope', ?, 1)",
        (layer.name, layer.style),
    )


def _kml(frame: Any, layer: Layer) -> str:
    """Of polygons. Viewers read a description as HTML, so there is none."""

    def ring(tag: str, line: Any) -> str:
        points = " ".join(f"{x:.9f},{y:.9f}" for x, y in line.coords)
        return f"<{tag}><LinearRing><coordinates>{points}</coordinates></LinearRing></{tag}>"

    kinds = {
        name: {"i": "int", "u": "int", "f": "double"}.get(frame[name].dtype.kind, "string") for name in layer.fields
    }
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>']
    lines.append(f"<name>{markup_text(layer.name)}</name>")
    lines += [
        f'<Style id="class{value}"><LineStyle><width>0</width></LineStyle><PolyStyle>'
        f"<color>b0{colour[5:]}{colour[3:5]}{colour[1:3]}</color><outline>0</outline></PolyStyle></Style>"
        for value, colour, _ in layer.classes
    ]
    fields = "".join(f'<SimpleField name="{markup_text(name)}" type="{kind}"/>' for name, kind in kinds.items())
    lines.append(f'<Schema id="fields" name="fields">{fields}</Schema>')
    labels = {value: label for value, _, label in layer.classes}
    for shape, row in zip(frame.geometry, frame[list(kinds)].to_dict("records"), strict=True):
        data = "".join(
            f'<SimpleData name="{markup_text(name)}">{markup_text(value)}</SimpleData>'
            for name, value in row.items()
            if value == value
        )
        rings = ring("outerBoundaryIs", shape.exterior) + "".join(
            ring("innerBoundaryIs", hole) for hole in shape.interiors
        )
        lines.append(
            f"<Placemark><name>{markup_text(labels[row['class']])}</name><styleUrl>#class{row['class']}</styleUrl>"
            f'<ExtendedData><SchemaData schemaUrl="#fields">{data}</SchemaData></ExtendedData>'
            f"<Polygon>{rings}</Polygon></Placemark>"
        )
    return "\n".join([*lines, "</Document></kml>", ""])
