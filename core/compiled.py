"""Compiling with numba, and where the compiled code is kept."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import numba
from numba.extending import register_jitable

from .cache import cache_folder, source_digest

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
    """Or "" for numba's own choice. numba notices changes to a kernel's own file only, hence the digest."""
    return str(cache_folder(source_digest("column")) or "")
