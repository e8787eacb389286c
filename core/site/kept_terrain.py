"""Keeping the catchment between runs on one DEM.

A file is named by the heights themselves, the size of the cells and the code that derives it, so it cannot be stale.
Its content has a checksum too. Whatever goes wrong with it, the catchment is derived again.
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
from ..terrain.catchment import specific_catchment
from ..terrain.spacing import Spacing

FEWEST_CELLS = 100_000  # a smaller DEM is derived in a moment
_MOST_BYTES = 500_000_000


def kept_catchment(surface: Floats, spacing: Spacing, progress: Callable[[float], None]) -> Floats:
    """As `specific_catchment`."""
    worth_it = surface.size >= FEWEST_CELLS and surface.nbytes <= _MOST_BYTES
    folder = cache_folder("terrain") if worth_it and not os.environ.get("RAINSLOPE_NO_CACHE") else None
    if folder is None:
        return specific_catchment(surface, spacing, progress)
    digest = hashlib.sha256(f"{source_digest('terrain')} {surface.shape}".encode())
    for values in (surface, spacing.across, spacing.down):
        digest.update(np.ascontiguousarray(values).data)
    path = folder / f"{digest.hexdigest()[:32]}.npz"
    with suppress(OSError, ValueError, EOFError, KeyError, zipfile.BadZipFile), path.open("rb") as file:
        kept: Floats = np.load(file)["catchment"]
        path.touch()
        return kept
    catchment = specific_catchment(surface, spacing, progress)
    with suppress(OSError):
        _make_room(folder, surface.nbytes)
        if free_bytes(folder) > 20 * surface.nbytes:
            with whole_file(path) as file:
                np.savez(file, catchment=catchment)
    return catchment


def _make_room(folder: Path, wanted: int) -> None:
    """Remove the files that were used longest ago."""
    for path in sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime):
        wanted += path.stat().st_size
        if wanted > _MOST_BYTES:
            path.unlink()
