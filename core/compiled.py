"""Compiling with numba, and where the compiled code is kept."""

import hashlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.extending import register_jitable

_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False}


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    """Compile on first use, without the GIL, and keep the result for later runs. Kernels allocate nothing."""
    compiled = numba.njit(nogil=True, **_OPTIONS)(function)
    before = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = _cache_folder()
    try:
        with suppress(RuntimeError):  # nowhere to write: compile on every run
            compiled.enable_caching()
    finally:
        numba.config.CACHE_DIR = before
    return compiled  # type: ignore[no-any-return]


def inline(function: Callable[..., Any]) -> Callable[..., Any]:
    """Let kernels call a plain Python function, at no cost."""
    return register_jitable(forceinline=True, **_OPTIONS)(function)  # type: ignore[no-any-return]


@cache
def _cache_folder() -> str:
    """A folder of the user's, since the install folder may be read-only; or "" for numba's own choice.

    numba notices changes to a kernel's own file only, so the name holds a digest of all it may call.
    """
    core = Path(__file__).parent
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(core.glob("column/*.py"))))
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    names = ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA")
    for base in filter(None, [*map(os.environ.get, names), os.path.expanduser(usual)]):
        folder = Path(base, "rainslope", digest.hexdigest()[:16])
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            (folder / "writable").write_bytes(b"")
            return str(folder)
    return ""
