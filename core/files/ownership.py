"""Telling the files that RainSlope wrote from the user's own, which are never replaced."""

import re
from contextlib import suppress
from itertools import count
from pathlib import Path

from ..errors import InputError
from .paths import sha256

MARK = "Written by RainSlope"  # in a comment, or among a file's metadata
_MARKS = re.compile(rb"(Written|Computed) by RainSlope")  # a report and its layout have the second in their text
_SEARCHED_BYTES = 1 << 20  # at the start of a file
_MARKED_BY_STYLE = (".shp", ".geojson", ".tif", ".tiff")


def is_ours(path: Path) -> bool:
    """The mark of a layer is in the style beside it, with the layer's checksum. So an edited layer is the user's."""
    with suppress(OSError):
        if path.suffix.lower() in _MARKED_BY_STYLE:
            return layer_mark(path).encode() in path.with_suffix(".qml").read_bytes()
        with path.open("rb") as file:
            return bool(_MARKS.search(file.read(_SEARCHED_BYTES)))
    return False


def layer_mark(path: Path) -> str:
    files = [path, path.with_suffix(".dbf")] if path.suffix.lower() == ".shp" else [path]
    return f"<!-- {MARK} for {' '.join(sha256(file)[:16] for file in files)} -->"


def check_replaceable(path: Path, header: str = "") -> None:
    """A table has no mark, and is known by how its first line begins: the `header`."""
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
    """For a file that goes with `path`: its stem with that ending, or with a number too if the user has such a file."""
    names = (path.with_name(path.stem + f"-{number}" * (number > 1) + suffix) for number in count(1))
    return next(name for name in names if not name.exists() or is_ours(name))
