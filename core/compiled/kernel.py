"""Marking functions for numba, and calling their machine code.

Importing numba and reading its own cache take longer than most jobs spend in a kernel. So the machine code is kept in
the user's cache folder, and numba is imported only to make it.
"""

import ctypes
import hashlib
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..cache import cache_folder, source_digest

Function = TypeVar("Function", bound=Callable[..., Any])
Kind = tuple[str, int, bool]  # of an argument: NumPy's name for its type or "none", its dimensions, and if contiguous
_ENTRY = ctypes.CFUNCTYPE(None, ctypes.c_void_p)  # ctypes lets go of the GIL during a call
_DIGEST_BYTES = 32
_loading = threading.Lock()
_inlined: list[Callable[..., Any]] = []


def inline(function: Function) -> Function:
    """Let kernels call a plain Python function, at no cost."""
    _inlined.append(function)
    return function


class Kernel:
    """A decorator. A kernel takes arrays, whole numbers, booleans and None. It returns and allocates nothing.

    It is compiled anew for each set of kinds of argument.
    """

    def __init__(self, function: Callable[..., None]) -> None:
        self._function = inline(function)
        self._entries: dict[tuple[Kind, ...], Callable[[int], None]] = {}

    def __call__(self, *arguments: Any) -> None:
        kinds = tuple(map(_kind, arguments))
        if kinds not in self._entries:
            with _loading:
                if kinds not in self._entries:
                    self._entries[kinds] = _ENTRY(self._load(kinds))
        words = np.array([word for argument in arguments for word in _words(argument)], np.int64)
        self._entries[kinds](words.ctypes.data)

    def _load(self, kinds: tuple[Kind, ...]) -> int:
        """The address of the code."""
        numba = _installed_numba()
        try:
            from . import machine_code
        except ImportError:
            import_module("numba")  # which says better what is wrong
            raise

        module = self._function.__module__
        folder = _folder(Path(str(sys.modules[module].__file__)).parent.name)
        name = repr((module, self._function.__name__, kinds, numba, machine_code.processor()))
        path = folder and folder / hashlib.sha256(name.encode()).hexdigest()[:16]
        if not (code := path and _read(path)):
            from .translation import translate

            code = machine_code.assemble(*translate(self._function, kinds, _inlined))
            if path:
                _keep(path, code)
        return machine_code.load(code)


def _kind(argument: Any) -> Kind:
    if isinstance(argument, np.ndarray):
        return argument.dtype.char, argument.ndim, argument.flags.c_contiguous
    return "none" if argument is None else "bool" if isinstance(argument, bool) else "int64", 0, True


def _words(argument: Any) -> tuple[int, ...]:
    """As `translation` reads them."""
    if isinstance(argument, np.ndarray):
        return (argument.ctypes.data, *argument.shape, *argument.strides)
    return () if argument is None else (argument,)


def _installed_numba() -> tuple[int, int, str]:
    """Code is used only while the numba that made it could make more: it must be there, and suit NumPy."""
    found = find_spec("numba")
    if not found or not found.origin:
        raise ModuleNotFoundError("No module named 'numba'")
    facts = os.stat(found.origin)
    return facts.st_size, facts.st_mtime_ns, np.__version__


@cache
def _folder(package: str) -> Path | None:
    """For the kernels of that folder of the core, which call nothing outside it but the lanes."""
    return cache_folder(source_digest("compiled", package))


def _read(path: Path) -> bytes | None:
    """None unless the file is whole, since LLVM would crash on any other."""
    with suppress(OSError):
        content = path.read_bytes()
        if hashlib.sha256(content[_DIGEST_BYTES:]).digest() == content[:_DIGEST_BYTES]:
            return content[_DIGEST_BYTES:]
    return None


def _keep(path: Path, code: bytes) -> None:
    with suppress(OSError):  # then the next run compiles it again
        path.write_bytes(hashlib.sha256(code).digest() + code)
