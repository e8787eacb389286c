"""Vector files as they are sent, zipped or with parts missing, and the polygons in them. Read through geopandas."""

import gzip
import re
import shutil
import struct
import warnings
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError, listing, suggestion
from ...limits import MOST_VECTOR_BYTES
from ...message import Message
from ..align import differ
from ..archives import is_gzip, member_sizes, members, unpack, unpacked_name
from ..backend import backend
from ..disk import scratch_folder
from ..grid import Grid
from ..paths import LAYER_MARK, Source
from ..text import encoding_of, name_key

_TABLES = (".csv", ".tsv", ".txt", ".dat", ".xlsx")
_ARCHIVES = (".zip", ".kmz")
_VECTORS = (".shp", ".gpkg", ".geojson", ".kml", ".gml", ".fgb", ".tab", ".mif", ".gdb")
_SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".cpg")
_COMPANIONS = (".gpkg-wal", ".xsd", ".gfs", ".dat", ".map", ".id", ".ind", ".dbf", ".mid", ".prj")  # of other formats
_URL_MARKS = re.compile(r"[!;?#\t\r\n]")
_SHP_HEADER = 100  # bytes, also of the .shx
_DBF_ENTRY = 32  # bytes of the header, and of each field's entry after it


@dataclass(frozen=True)
class Polygons:
    """Single polygons in the grid's CRS, largest first, so that a small one shows through a large one."""

    shapes: list[Any]
    labels: Ints  # into `names`
    names: list[str]
    bounds: Floats
    reprojected: bool

    def burn(self, grid: Grid, smallest_on_top: bool = True) -> Ints:
        """The label of the polygon over each cell's centre, or -1."""
        west, south, east, north = grid.bounds
        left, bottom, right, top = self.bounds.T
        near = np.flatnonzero((left <= east) & (right >= west) & (bottom <= north) & (top >= south))
        if not len(near):
            return np.full((grid.height, grid.width), -1)
        order = near if smallest_on_top else near[::-1]
        return backend().rasterize([(self.shapes[i], int(self.labels[i]) + 1) for i in order], grid) - 1


def labelled_polygons(shapes: list[Any]) -> Polygons:
    """The polygons of `shapes`, each labelled by its shape's index in the list."""
    parts = sorted(((part, i) for i, shape in enumerate(shapes) for part in _polygons(shape)), key=lambda p: -p[0].area)
    bounds = np.array([part.bounds for part, _ in parts])
    return Polygons([part for part, _ in parts], np.array([label for _, label in parts]), [], bounds, False)


def vector_files(source: Source) -> list[Path]:
    """The file and those that belong to it, whatever the case of their names."""
    path = source.path
    if path.is_dir():
        return sorted(file for file in path.iterdir() if file.is_file())
    files = [path]
    for suffix in _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else (".gpkg-wal",):
        usual = path.with_suffix(suffix)
        near = [usual] if usual.is_file() else sorted(path.parent.glob("*"))
        alike = [file for file in near if file.name.lower() == usual.name.lower()]
        files += [file for file in alike if file.is_file() and file.stat().st_size][:1]
    return files


def read_polygons(source: Source, grid: Grid, field: str | None, assumed_crs: str = "") -> Polygons:
    """Polygons labelled by `field`: by the only field if that is "", and all alike if it is None."""
    with unpacked(source) as file:
        frame = read_features(file)
    # GeoJSON counts as degrees unless it says otherwise, whatever its numbers.
    if frame.crs and frame.crs.is_geographic and len(frame) and abs(frame.total_bounds).max() > 360:
        frame = type(frame)(frame.drop(columns=frame.geometry.name), geometry=list(frame.geometry))
    frame, reprojected = in_crs(frame, source.name, grid.crs, assumed_crs)
    if field is not None:
        field = _field(source, [name for name in frame.columns if name != frame.geometry.name], field)
        frame = frame[frame[field].notna()]
    labels = [""] * len(frame) if field is None else [str(value).strip() for value in frame[field]]
    names = {name_key(label): label for label in labels}
    place = {key: index for index, key in enumerate(names)}
    parts = [
        (part, place[name_key(label)])
        for shape, label in zip(frame.geometry, labels, strict=True)
        if label or field is None
        for part in _polygons(shape)
    ]
    if not parts and field is None:  # a boundary is often drawn as a closed line
        parts = [(part, 0) for part in _enclosed(frame.geometry)]
    if not parts:
        raise InputError(
            Message("{source} holds no polygons", source=source.name)
            + (Message(" with a value in {field}.", field=field) if field else ".")
        )
    parts.sort(key=lambda part: -part[0].area)
    shapes = [shape for shape, _ in parts]
    bounds = np.array([shape.bounds for shape in shapes])
    return Polygons(shapes, np.array([label for _, label in parts]), list(names.values()), bounds, reprojected)


def in_crs(frame: Any, name: str, crs: str, assumed_crs: str = "") -> tuple[Any, bool]:
    """The features in the DEM's CRS, and whether they had to be reprojected."""
    own_crs = frame.crs.to_wkt() if frame.crs else assumed_crs
    if not differ(own_crs, crs):
        return frame, False
    try:
        return frame.set_crs(own_crs, allow_override=True).to_crs(crs), True
    except RuntimeError as error:
        raise InputError("{name} cannot be brought into the DEM's CRS: {error}", name=name, error=error) from error


def is_table(source: Source) -> bool:
    return source.path.name.lower().removesuffix(".gz").endswith(_TABLES)


def _holds_json(source: Source) -> bool:
    """Whether a file begins as JSON.

    Microsoft's footprints have a GeoJSON feature on each line, in a file that is named as a table.
    """
    with suppress(OSError, EOFError, zlib.error), (gzip.open if is_gzip(source) else open)(source.path, "rb") as file:
        return file.read(20).lstrip(b"\x1e \r\n").startswith(b'{"')
    return False


def is_zipped_vector(source: Source) -> bool:
    """Whether an archive holds a vector file. It may hold pictures too, which do not make it a raster."""
    if source.path.suffix.lower() not in _ARCHIVES:
        return False
    try:
        return bool(_datasets(map(_member_path, members(source)), _VECTORS))
    except InputError:
        return False


@contextmanager
def unpacked(source: Source) -> Iterator[Source]:
    """The source itself or, of an archive, a scratch copy of the vector file or table in it."""
    source.require()
    if (is_table(source) or is_gzip(source)) and _holds_json(source):
        with scratch_folder() as scratch:
            file = (
                unpack(source, "", scratch, MOST_VECTOR_BYTES) if is_gzip(source) else shutil.copy(source.path, scratch)
            )
            yield Source(Path(file).rename(Path(file).with_suffix(".json")))
        return
    if source.path.suffix.lower() not in _ARCHIVES or source.path.is_dir():
        yield source
        return
    with scratch_folder() as scratch:
        yield _unpack(source, scratch)


def _member_path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def _datasets(files: Iterable[PurePosixPath], suffixes: tuple[str, ...]) -> list[PurePosixPath]:
    """The datasets among the files that have one of `suffixes`. A geodatabase is a folder, and counts once."""
    paths = {path.parent if path.parent.suffix.lower() == ".gdb" else path for path in files}
    return sorted(path for path in paths if path.suffix.lower() in suffixes)


def _unpack(source: Source, folder: Path) -> Source:
    sizes = member_sizes(source)
    files = {_member_path(name): name for name in sizes}
    kinds = (_VECTORS, (".csv", ".tsv", ".xlsx"), (".json",), _TABLES)  # a text file is more often a read-me
    found = next(filter(None, (_datasets(files, suffixes) for suffixes in kinds)), [])
    if not found:
        raise InputError(
            "{source} holds no vector file or table. It has: {files}.",
            source=source.name,
            files=listing(files) or "nothing",
        )
    named = [path for path in found if source.layer in (str(path), path.name, path.stem)]
    if len(named or found) > 1:
        raise InputError(
            '{path} holds {found}. Name one, as "{path}{layer_mark}{other_found}".',
            path=source.path.name,
            found=listing(found),
            layer_mark=LAYER_MARK,
            other_found=found[0],
        )
    chosen = (named or found)[0]
    stem = str(chosen.with_suffix("")).lower()
    parts = {
        path: name for path, name in files.items() if path.parent == chosen or str(path.with_suffix("")).lower() == stem
    }
    source.check_size(sum(sizes[name] for name in parts.values()), MOST_VECTOR_BYTES)
    target = folder / unpacked_name(str(chosen))
    if chosen not in files:
        target.mkdir()
    for path, name in parts.items():
        unpack(source, name, target if path.parent == chosen else folder, MOST_VECTOR_BYTES)
    return Source(target, "" if named else source.layer)


def read_features(source: Source) -> Any:
    """A GeoDataFrame of one layer."""
    source.require()
    files = vector_files(source)
    source.check_size(sum(path.stat().st_size for path in files), MOST_VECTOR_BYTES)
    geopandas = need_geopandas(Message("Reading {source}", source=source.name))
    is_shapefile = source.path.suffix.lower() == ".shp" and source.path.is_file()
    # A shapefile without a .cpg is in its author's code page. Latin-1 passes its bytes through unchanged.
    legacy = is_shapefile and not any(path.suffix.lower() == ".cpg" for path in files)
    try:
        with warnings.catch_warnings(), scratch_folder() as scratch:
            warnings.simplefilter("ignore")
            path = _mended_shapefile(files, scratch) if is_shapefile else _plain_copy(source.path, scratch)
            options = {"encoding": "ISO-8859-1"} if legacy else {}
            engine, layers = _engine_and_layers(path)
            frames = [
                geopandas.read_file(path, layer=layer, engine=engine, **options)
                for layer in _chosen_layers(source, path, layers)
            ]
            frame = frames[0] if len(frames) == 1 else _joined(frames)
    except InputError:
        raise
    except Exception as error:  # fiona, pyogrio and shapely each have their own
        if source.path.suffix.lower().endswith("parquet"):
            problem = "{source} is Parquet, which this GDAL cannot read. Convert it to GeoPackage."
            raise InputError(problem, source=source.name) from error
        raise InputError(
            "{source} is neither a raster nor a vector file that GDAL can read ({error}).",
            source=source.name,
            error=error,
        ) from error
    if not isinstance(frame, geopandas.GeoDataFrame):
        raise InputError("{source} is a table without shapes.", source=source.name)
    return _recode(frame) if legacy else frame


def is_plain(path: Path) -> bool:
    """Whether geopandas would find the file. It reads a name as a URL, in which ! leads into an archive."""
    return not _URL_MARKS.search(str(path))


def _plain_name(name: str) -> str:
    return _URL_MARKS.sub("_", name)


def _plain_copy(path: Path, folder: Path) -> Path:
    """The file itself if its name is plain. Otherwise a copy in `folder`, with the files that share its stem."""
    if is_plain(path):
        return path
    if path.is_dir():
        return shutil.copytree(path, folder / _plain_name(path.name), copy_function=shutil.copyfile)
    for file in path.parent.iterdir():
        if file == path or (file.stem == path.stem and file.suffix.lower() in _COMPANIONS):
            shutil.copyfile(file, folder / _plain_name(file.name))
    return folder / _plain_name(path.name)


def _mended_shapefile(files: list[Path], folder: Path) -> Path:
    """A copy in `folder` that has an index, and whose fields each have a name of their own."""
    shapes = folder / _plain_name(files[0].with_suffix(".shp").name)
    for file in files:
        shutil.copyfile(file, shapes.with_suffix(file.suffix.lower()))
    count = _write_index(shapes)
    if (table := shapes.with_suffix(".dbf")).exists():
        _check_table(table, count)
        _rename_repeats(table)
    return shapes


def _write_index(shapes: Path) -> int:
    """Write the .shx, and return the number of shapes. Places and lengths are counted in words of two bytes."""
    with shapes.open("rb") as file:
        header = file.read(_SHP_HEADER)
        if len(header) < _SHP_HEADER or int.from_bytes(header[:4]) != 9994:
            raise ValueError("it does not begin as a shapefile does")
        end, place, entries = 2 * int.from_bytes(header[24:28]), _SHP_HEADER, bytearray()
        if shapes.stat().st_size < end:
            raise InputError(
                "{shapes} is cut short, so some of its shapes are lost. Copy or download it again.", shapes=shapes.name
            )
        index = shapes.with_suffix(".shx")
        # An edited file may hold old shapes that only its own index skips, so a whole one is kept.
        if index.exists() and index.stat().st_size == 2 * int.from_bytes(index.read_bytes()[24:28]):
            return (index.stat().st_size - _SHP_HEADER) // 8
        while place + 8 <= end:
            file.seek(place + 4)
            words = int.from_bytes(file.read(4))
            entries += struct.pack(">II", place // 2, words)
            place += 8 + 2 * words
    index.write_bytes(header[:24] + struct.pack(">I", (_SHP_HEADER + len(entries)) // 2) + header[28:] + entries)
    return len(entries) // 8


def _check_table(table: Path, shapes: int) -> None:
    """Refuse a .dbf that does not have a row for each shape. GDAL would drop the shapes that have none."""
    with table.open("rb") as file:
        rows, start, row_size = struct.unpack("<4xIHH", file.read(12).ljust(12, b"\0"))
    rows = min(rows, max(table.stat().st_size - start, 0) // max(row_size, 1))
    has_fields = start > 2 * _DBF_ENTRY
    if has_fields and rows != shapes:
        raise InputError(
            "{table} has {rows:,} rows for {shapes:,} shapes: it is cut short, or belongs to another shapefile. Get "
            "the whole set again, or move the .dbf away to read the shapes alone.",
            table=table.name,
            rows=rows,
            shapes=shapes,
        )


def _rename_repeats(table: Path) -> None:
    """Add _2 and so on to repeated field names in a .dbf. Names are cut to ten letters, which can make two alike."""
    with table.open("r+b") as file:
        header = file.read(2**16)
        taken = {b"geometry"}
        for place in range(_DBF_ENTRY, int.from_bytes(header[8:10], "little") - _DBF_ENTRY, _DBF_ENTRY):
            if header[place : place + 1] == b"\r":
                break
            own = name = header[place : place + 11].split(b"\0")[0].rstrip()
            stem, number = own if own.isascii() else b"field", 1
            while name.lower() in taken:
                number += 1
                ending = b"_%d" % number
                name = stem[: 10 - len(ending)] + ending
            taken.add(name.lower())
            file.seek(place)
            file.write(name.ljust(11, b"\0"))


def need_geopandas(purpose: str) -> Any:
    try:
        import geopandas
    except ImportError as error:
        raise InputError(
            "{purpose} needs geopandas: install python3-geopandas, or run: pip install geopandas", purpose=purpose
        ) from error
    return geopandas


def _joined(frames: list[Any]) -> Any:
    from pandas import concat

    return concat([each for each in frames if len(each)] or frames[:1], ignore_index=True)


def _engine_and_layers(file: Path) -> tuple[str, list[str]]:
    """The library that geopandas is to read with, and the file's layers that hold shapes."""
    try:
        import pyogrio

        return "pyogrio", [name for name, shape in pyogrio.list_layers(file) if shape]
    except ImportError:
        import fiona

        for driver in ("KML", "LIBKML"):  # fiona refuses them until they are listed
            fiona.supported_drivers.setdefault(driver, "r")
        return "fiona", [name for name in fiona.listlayers(str(file)) if name != "layer_styles"]


def _chosen_layers(source: Source, file: Path, layers: list[str]) -> list[Any]:
    """The layers to read: the one that is meant, or all of a KML file's, which are its folders.

    `file` is the source's own file or a copy, whose only layer may be called after the copy.
    """
    if not layers:
        raise InputError("{source} is a table without shapes.", source=source.name)
    if source.layer in layers:
        return [source.layer]
    if not source.layer and (len(layers) == 1 or file.suffix.lower() == ".kml"):
        return layers if len(set(layers)) == len(layers) else list(range(len(layers)))  # folders may share a name
    if layers == [file.stem] and source.layer == source.path.stem:
        return [file.stem]
    raise InputError(
        '{path} holds the layers {layers}. Name one, as "{path}{layer_mark}{other_layers}".',
        path=source.path.name,
        layers=listing(layers),
        layer_mark=LAYER_MARK,
        other_layers=layers[0],
    )


def _recode(frame: Any) -> Any:
    fields = [name for name in frame.columns if name != frame.geometry.name]
    words = {value for name in fields for value in frame[name].unique() if isinstance(value, str)} | set(fields)
    raw = {word: word.encode("latin-1", "replace") for word in words if not word.isascii()}
    encoding = encoding_of(b"\n".join(sorted(raw.values())))
    recoded = {word: data.decode(encoding, "replace") for word, data in raw.items()}
    for name in fields if recoded else []:
        frame[name] = frame[name].map(lambda value: recoded.get(value, value))
    return frame.rename(columns=recoded)


def _field(source: Source, fields: list[str], wanted: str) -> str:
    matching = [name for name in fields if name_key(name) in ([name_key(wanted)] if wanted else ["zone", "cover"])]
    if matching or (len(fields) == 1 and not wanted):
        return (matching or fields)[0]
    fault = (
        Message("has no field {wanted}", wanted=wanted)
        if wanted
        else "needs zone_field or cover_field, the field that names its classes"
    )
    raise InputError(
        "{source} {fault}. Its fields are: {fields}.{hint}",
        source=source.name,
        fault=fault,
        fields=listing(fields, 20) or "none",
        hint=suggestion(wanted, fields),
    )


def _enclosed(shapes: Iterable[Any]) -> list[Any]:
    from shapely.ops import polygonize, unary_union

    lines = [shape for shape in shapes if shape is not None and shape.length and np.isfinite(shape.bounds).all()]
    return list(polygonize(unary_union(lines))) if lines else []


def _polygons(shape: Any) -> Iterator[Any]:
    """Yield the single polygons in a shape.

    Rings that cross themselves need no repair: the scan line fills them by the even-odd rule.
    """
    if shape is None or shape.is_empty:
        return
    if shape.geom_type == "Polygon" and np.isfinite(shape.bounds).all():
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from _polygons(part)
