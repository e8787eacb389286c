"""The user's folder for derived terrain, which can be made again."""

import hashlib
import os
import sys
from contextlib import suppress
from pathlib import Path


def cache_folder(name: str) -> Path | None:
    """Return a folder of the user's cache that can be written, or None. The install folder may be read-only."""
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    names = ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA")
    for base in filter(None, [*map(os.environ.get, names), os.path.expanduser(usual)]):
        folder = Path(base, "rainslope", name)
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            (folder / "writable").write_bytes(b"")
            return folder
    return None


def source_digest(*packages: str) -> str:
    """Return a checksum of the source files in those folders of `core`."""
    files = sorted(path for package in packages for path in (Path(__file__).parent / package).glob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:16]
