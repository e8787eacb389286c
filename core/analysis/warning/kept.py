"""What one morning's warning keeps for the next, so that only new rain has to be solved."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from zipfile import BadZipFile
from zlib import error as zlib_error

import numpy as np

from ...arrays import Array
from ...column.engine import kernels
from ...files.paths import Source, sha256
from ...site.site import Site
from ...version import VERSION
from .districts import Districts

_FILE = "kept.npz"


class Kept:
    """Named parts, each of some arrays. A part is found again only under the same `key`, which is a checksum of all
    that it was made from. A file that is missing or damaged holds nothing."""

    def __init__(self, folder: Path) -> None:
        self._earlier: dict[str, Array] = {}
        self._new: dict[str, Array] = {}
        with suppress(OSError, ValueError, EOFError, BadZipFile, zlib_error), (folder / _FILE).open("rb") as file:
            self._earlier = dict(np.load(file))

    def get(self, part: str, key: str) -> dict[str, Array]:
        prefix = f"{part} {key} "
        return {name.removeprefix(prefix): each for name, each in self._earlier.items() if name.startswith(prefix)}

    def put(self, part: str, key: str, arrays: dict[str, Array]) -> None:
        self._new |= {f"{part} {key} {name}": each for name, each in arrays.items()}

    def save(self, folder: Path) -> None:
        np.savez_compressed(folder / _FILE, **self._new)  # type: ignore[arg-type]


def ground_key(site: Site, districts: Districts, engine: str) -> str:
    """Files count by their content, so a project can be moved."""
    scenario = site.scenario
    values = {key: each.layer if isinstance(each, Source) else each for key, each in scenario.values.items()}
    ground = scenario.horizons, scenario.assumed, scenario.uncertainty, scenario.families, scenario.units
    files, shapes = list(site.checksums().values()), [shape.wkb_hex for shape in districts.shapes]
    return _checksum([VERSION, kernels(engine).name, sorted(values.items()), ground, files, shapes])


def files_key(sources: Iterable[Source]) -> str:
    """Of vector files, with the others that a shapefile has beside it."""
    parts: list[object] = []
    for source in sources:
        source.require()
        others = [source.path.with_suffix(ending) for ending in (".dbf", ".prj", ".gpkg-wal")]
        files = sorted(source.path.iterdir()) if source.path.is_dir() else [source.path, *others]
        parts += [source.layer, *(sha256(file) for file in files if file.is_file())]
    return _checksum(parts)


def _checksum(parts: object) -> str:
    return hashlib.sha256(repr(parts).encode("utf-8", "replace")).hexdigest()[:32]
