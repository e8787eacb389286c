"""Writing vector layers. A failed write leaves the old file, and a GeoPackage keeps its other layers."""

import shutil
import sqlite3
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...message import Message
from ..disk import is_full, remove, scratch_folder
from ..ownership import MARK, is_ours, layers_of, mark_layer
from ..saving import draft_style, drafting
from ..text import markup_text
from .metadata import embed_metadata, qgis_metadata
from .reading import is_plain, need_geopandas

FORMATS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".kml": "KML", ".shp": "ESRI Shapefile"}
_KML_TYPES = {"i": "int", "u": "int", "f": "double"}
_STYLE_TABLE = """CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME)"""


@dataclass(frozen=True)
class Layer:
    """A vector layer to write.

    Each of `classes` is a value of `class_field`, with its colour and label. `about` has the paragraphs of the layer's
    metadata.
    """

    name: str
    shapes: Sequence[Any]
    fields: Mapping[str, Any]
    crs: str = ""
    style: str = ""  # QML
    classes: Sequence[tuple[int, str, str]] = ()
    class_field: str = "class"
    about: Sequence[str] = ()


def write_layer(path: Path, layer: Layer) -> None:
    """Write a layer in the format that the suffix names. GeoJSON and KML get longitudes and latitudes."""
    write_parts(path, [layer])


def write_parts(path: Path, parts: Iterable[Layer]) -> None:
    """Write one layer, some features at a time.

    There must be at least one part, and the first gives the name and the style.
    """
    suffix, rest = path.suffix.lower(), iter(parts)
    layer = next(rest)
    frames = (_frame(path, part) for part in chain([layer], rest))
    with drafting(path) as draft:
        if suffix == ".kml":
            with draft.open("w", encoding="utf-8") as file:
                file.writelines(f"{line}\n" for line in _kml(frames, layer))
        elif suffix == ".gpkg":
            _write_package(path, draft, frames, layer)
        else:
            with _plainly_named(draft) as plain:
                if suffix == ".geojson":
                    _write_geojson(plain, frames)
                else:
                    _append(frames, plain, encoding="UTF-8")
            draft_style(path, draft, layer.style)
            if layer.about and (is_ours(metadata := path.with_suffix(".qmd")) or not metadata.exists()):
                draft.with_suffix(".qmd").write_text(qgis_metadata(layer.name, layer.about), "utf-8")


def _frame(path: Path, layer: Layer) -> Any:
    frame = need_geopandas(Message("Writing {path}", path=path.name)).GeoDataFrame(
        dict(layer.fields), geometry=list(layer.shapes), crs=layer.crs or None
    )
    if path.suffix.lower() not in (".geojson", ".kml"):
        return frame
    if frame.crs is None or not (frame.crs.is_projected or frame.crs.is_geographic):
        raise InputError(
            "{path} needs longitudes and latitudes, but the DEM has no CRS. Set [terrain] crs, and run again.",
            path=path.name,
        )
    return frame.to_crs(4326)


@contextmanager
def _plainly_named(draft: Path) -> Iterator[Path]:
    """`draft` itself if geopandas would understand its name. Otherwise a temporary file, which is copied there."""
    if is_plain(draft):
        yield draft
        return
    with scratch_folder() as scratch:
        yield scratch / f"layer{draft.suffix}"
        for file in scratch.iterdir():
            shutil.copyfile(file, draft.with_suffix(file.suffix))


def _append(frames: Iterable[Any], draft: Path, **options: Any) -> None:
    for index, frame in enumerate(frames):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                frame.to_file(draft, driver=FORMATS[draft.suffix.lower()], mode="a" if index else "w", **options)
        except (MemoryError, OSError):
            raise
        except Exception as error:  # fiona and pyogrio each have their own
            raise OSError(str(error).rstrip(".")) from error


def _write_geojson(draft: Path, frames: Iterable[Any]) -> None:
    """Write each part alone, and join the texts. GDAL would read the whole file again for each part that it appends."""
    with scratch_folder() as scratch, draft.open("wb") as file:
        for index, frame in enumerate(frames):
            part = scratch / draft.name
            _append([frame], part, RFC7946="YES", COORDINATE_PRECISION="9")
            head, opening, rest = part.read_bytes().partition(b'"features": [')
            if not rest.rstrip().endswith(b"}"):
                raise OSError("a part was not written in full; the disk may be full")
            file.write(b"," if index else head + opening)
            file.write(rest[: rest.rindex(b"]")].rstrip())
            remove(part)
        file.write(b"\n]\n}\n")


def _write_package(path: Path, draft: Path, frames: Iterable[Any], layer: Layer) -> None:
    """Write a layer into a GeoPackage.

    An existing file is copied, changed and copied back by SQLite, in one transaction that QGIS's open connections see.
    Swapping the file under them would corrupt it.
    """
    existing = path.is_file() and path.stat().st_size > 0
    try:
        with _plainly_named(draft) as plain:
            if existing:
                _copy_database(path, plain)
                with closing(sqlite3.connect(plain)) as database:
                    _check_replaceable(database, path, layer.name)
            _append(frames, plain, layer=layer.name)
            with closing(sqlite3.connect(plain)) as database, database:
                mark_layer(database, layer.name)
                if layer.style:
                    _embed_style(database, layer)
                if layer.about:
                    embed_metadata(database, layer.name, layer.about)
            if existing:
                _copy_database(plain, path)
                remove(plain)
    except sqlite3.Error as error:
        if is_full(draft):
            raise
        raise InputError(
            "Cannot add a layer to {path}, so it is left as it was: {error}.", path=path, error=error
        ) from error


def _copy_database(source: Path, target: Path) -> None:
    def give_up(status: int, *_: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            raise sqlite3.OperationalError("another program is writing to it")

    with closing(sqlite3.connect(source)) as first, closing(sqlite3.connect(target)) as second:
        first.backup(second, progress=give_up)


def _check_replaceable(database: sqlite3.Connection, path: Path, name: str) -> None:
    if (
        not layers_of(database).get(name)
        and database.execute("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", (name,)).fetchall()
    ):
        raise InputError(
            "{path} has a layer {name} that RainSlope did not write, or that has been changed since. It is left alone: "
            "choose another name or file.",
            path=path.name,
            name=name,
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


def _kml(frames: Iterable[Any], layer: Layer) -> Iterator[str]:
    """Yield the lines of a KML file of polygons. Viewers read a description as HTML, so its text is escaped twice."""
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f"<!-- {MARK} -->"
    yield '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
    yield f"<name>{markup_text(layer.name)}</name>"
    if layer.about:
        yield f"<description>{markup_text('<br>'.join(map(markup_text, layer.about)))}</description>"
    for value, colour, _ in layer.classes:
        yield (
            f'<Style id="class{value}"><LineStyle><width>0</width></LineStyle><PolyStyle>'
            f"<color>b0{colour[5:]}{colour[3:5]}{colour[1:3]}</color><outline>0</outline></PolyStyle></Style>"
        )
    labels, names = {value: label for value, _, label in layer.classes}, list(layer.fields)
    for index, frame in enumerate(frames):
        if not index:
            kinds = {name: _KML_TYPES.get(frame[name].dtype.kind, "string") for name in names}
            fields = "".join(f'<SimpleField name="{markup_text(name)}" type="{kinds[name]}"/>' for name in names)
            yield f'<Schema id="fields" name="fields">{fields}</Schema>'
        for shape, row in zip(frame.geometry, frame[names].to_dict("records"), strict=True):
            yield _placemark(shape, row, row[layer.class_field], labels[row[layer.class_field]])
    yield "</Document></kml>"


def _placemark(shape: Any, row: dict[str, Any], code: int, label: str) -> str:
    def ring(tag: str, line: Any) -> str:
        points = " ".join(f"{x:.9f},{y:.9f}" for x, y in line.coords)
        return f"<{tag}><LinearRing><coordinates>{points}</coordinates></LinearRing></{tag}>"

    data = "".join(
        f'<SimpleData name="{markup_text(name)}">{markup_text(value)}</SimpleData>'
        for name, value in row.items()
        if value == value and value is not None
    )
    rings = ring("outerBoundaryIs", shape.exterior) + "".join(ring("innerBoundaryIs", hole) for hole in shape.interiors)
    return (
        f"<Placemark><name>{markup_text(label)}</name><styleUrl>#class{code}</styleUrl>"
        f'<ExtendedData><SchemaData schemaUrl="#fields">{data}</SchemaData></ExtendedData>'
        f"<Polygon>{rings}</Polygon></Placemark>"
    )
