"""Keeping the catchment and the flow between runs on one DEM.

A file is named by the heights themselves, the size of the cells and the code that derives it, so it cannot be stale.
Its content has a checksum too. Whatever goes wrong with it, they are derived again.
"""

import hashlib
import os
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..cache import cache_folder, source_digest
from ..files.saving import whole_file
from ..machine import free_bytes
from ..terrain.catchment import drainage
from ..terrain.spacing import Spacing

FEWEST_CELLS = 100_000  # a smaller DEM is derived in a moment
_MOST_BYTES = 500_000_000


def kept_drainage(
    surface: Floats, spacing: Spacing, progress: Callable[[float], None], channel_m2: float, flow_maps: int
) -> list[Floats]:
    """The maps of `drainage`, from the cache on disk if they are there."""
    size = surface.nbytes * (1 + flow_maps)
    worth_it = surface.size >= FEWEST_CELLS and size <= _MOST_BYTES
    folder = cache_folder("terrain") if worth_it and not os.environ.get("RAINSLOPE_NO_CACHE") else None
    if folder is None:
        return drainage(surface, spacing, progress, channel_m2, flow_maps)
    digest = hashlib.sha256(f"{source_digest('terrain')} {surface.shape} {channel_m2} {flow_maps}".encode())
    for values in (surface, spacing.across, spacing.down):
        digest.update(np.ascontiguousarray(values).data)
    path = folder / f"{digest.hexdigest()[:32]}.npz"
    with suppress(OSError, ValueError, EOFError, KeyError, zipfile.BadZipFile), path.open("rb") as file:
        kept = np.load(file)
        maps = [kept[f"arr_{index}"] for index in range(1 + flow_maps)]
        path.touch()
        return maps
    maps = drainage(surface, spacing, progress, channel_m2, flow_maps)
    with suppress(OSError):
        _make_room(folder, size)
        if free_bytes(folder) > 20 * size:
            with whole_file(path) as file:
                np.savez(file, *maps)
    return maps


def _make_room(folder: Path, wanted: int) -> None:
    """Remove the files that were used longest ago."""
    for path in sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime):
        wanted += path.stat().st_size
        if wanted > _MOST_BYTES:
            path.unlink()
