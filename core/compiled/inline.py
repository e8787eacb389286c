"""Marking the functions that kernels call. This does not import numba, so NumPy's code can share them."""

from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])
INLINED: list[Callable[..., Any]] = []


def inline(function: Function) -> Function:
    """Let kernels call a plain Python function, at no cost."""
    INLINED.append(function)
    return function
