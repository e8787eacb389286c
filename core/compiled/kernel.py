"""Compiling a function with numba when it is first called. numba keeps the machine code in its own cache."""

from collections.abc import Callable
from functools import cache, cached_property
from typing import Any

from ..cache import source_digest
from .inline import INLINED


class Kernel:
    """A decorator that compiles a function on its first call.

    The function takes arrays, whole numbers, booleans and None. It returns and allocates nothing.
    """

    def __init__(self, function: Callable[..., None]) -> None:
        self._function, self._name = function, function.__qualname__

    def __call__(self, *arguments: Any) -> None:
        self._compiled(*arguments)

    @cached_property
    def _compiled(self) -> Callable[..., None]:
        import numba

        from . import lanes_llvm  # noqa: F401

        for each in INLINED:
            _register(each)
        # numba notices changes only to the kernel's own file. So the name also stands for the files that it calls.
        self._function.__qualname__ = f"{self._name}_{source_digest('compiled', 'column', 'solver/shared')}"
        return numba.njit(cache=True, nogil=True, error_model="numpy")(self._function)


@cache
def _register(function: Callable[..., Any]) -> None:
    from numba.extending import register_jitable

    register_jitable(forceinline=True, error_model="numpy")(function)
