"""Telling the files that RainSlope wrote from the user's own, which are never replaced."""

import hashlib
import re
import sqlite3
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from ..errors import InputError
from .paths import sha256

MARK = "Written by RainSlope"  # in a comment, or among a file's metadata
_MARKS = re.compile(rb"(Written|Computed) by RainSlope")  # a report and its layout have the second in their text
_SEARCHED_BYTES = 1 << 20  # at the start of a file
_SEAL, _SEALED = "<!-- RainSlope checksum ", (".html", ".htm", ".qpt")
_MARKED_BY_STYLE = (".shp", ".geojson", ".tif", ".tiff")


def is_ours(path: Path) -> bool:
    """Whether RainSlope wrote the file, and it has not been edited since.

    A layer's checksum is in the style beside it, and a page's is at its end.
    """
    with suppress(OSError, sqlite3.Error):
        if path.suffix.lower() == ".gpkg":
            with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
                return bool(layers := layers_of(database)) and all(layers.values())
        if path.suffix.lower() in _SEALED:
            text, seal, _ = (whole := path.read_bytes()).rpartition(_SEAL.encode())
            if seal or path.suffix.lower() == ".qpt":  # QGIS drops the seal when it saves a layout
                return whole == sealed(text.decode(errors="replace"))
        if path.suffix.lower() in _MARKED_BY_STYLE:
            return layer_mark(path).encode() in path.with_suffix(".qml").read_bytes()
        with path.open("rb") as file:
            return bool(_MARKS.search(file.read(_SEARCHED_BYTES)))
    return False


def sealed(text: str) -> bytes:
    """A page or a layout, with its own checksum at the end."""
    data = text.encode("utf-8", "replace")
    return data + f"{_SEAL}{hashlib.sha256(data).hexdigest()[:16]} -->\n".encode()


def mark_layer(database: sqlite3.Connection, name: str) -> None:
    """Mark a GeoPackage's layer as RainSlope's.

    The mark holds the time of the layer's last change, which any edit renews.
    """
    query = "UPDATE gpkg_contents SET description = ? || ' at ' || last_change WHERE table_name = ?"
    database.execute(query, (MARK, name))


def layers_of(database: sqlite3.Connection) -> dict[str, bool]:
    """The layers of a GeoPackage, and whether each is as RainSlope wrote it."""
    rows = database.execute("SELECT table_name, description, last_change FROM gpkg_contents")
    return {name: mark in (MARK, f"{MARK} at {changed}") for name, mark, changed in rows if name != "layer_styles"}


def layer_mark(path: Path) -> str:
    files = [path, path.with_suffix(".dbf")] if path.suffix.lower() == ".shp" else [path]
    return f"<!-- {MARK} for {' '.join(sha256(file)[:16] for file in files)} -->"


def check_replaceable(path: Path, header: str = "") -> None:
    """Raise InputError if `path` is a file of the user's.

    A table has no mark, and counts as ours if its first line begins with `header`.
    """
    taken = [path, path.with_suffix(".dbf")] if path.suffix.lower() == ".shp" else [path]
    if not any(each.is_file() and each.stat().st_size for each in taken):
        return
    if header:
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            if file.readline(10_000).startswith(header):
                return
    elif is_ours(path):
        return
    raise InputError(
        "{path} exists, and RainSlope did not write it or it has been changed since. It is left alone: choose another "
        "name, or delete it first.",
        path=path,
    )


def beside(path: Path, suffix: str) -> Path:
    """The path for a file that goes with `path`: its stem and `suffix`, numbered if the user has such a file."""
    names = (path.with_name(path.stem + f"-{number}" * (number > 1) + suffix) for number in count(1))
    return next(name for name in names if not name.exists() or is_ours(name))
