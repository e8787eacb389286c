"""Having numba translate a kernel into LLVM's language."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import count
from typing import Any

import numba
import numpy as np
from numba import types
from numba.extending import intrinsic, register_jitable

from . import lanes_llvm  # noqa: F401
from .kernel import Kind

_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False}


def translate(
    function: Callable[..., None], kinds: Sequence[Kind], inlined: Sequence[Callable[..., Any]]
) -> tuple[str, str]:
    """The text of a module, and the name of its C function. That takes a pointer to the words of the arguments."""
    for each in inlined:
        _register(each)
    given = types.Tuple([_type(kind) for kind in kinds])

    @intrinsic
    def arguments(typing: Any, pointer: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            words = (builder.load(builder.gep(values[0], [context.get_constant(types.intp, n)])) for n in count())
            return context.make_tuple(builder, given, [_value(context, builder, kind, words) for kind in given])

        return given(pointer), emit

    @numba.cfunc(types.void(types.CPointer(types.int64)), **_OPTIONS)
    def entry(pointer: Any) -> None:
        function(*arguments(pointer))

    return entry.inspect_llvm(), entry.native_name


@cache
def _register(function: Callable[..., Any]) -> None:
    register_jitable(forceinline=True, **_OPTIONS)(function)


def _type(kind: Kind) -> Any:
    name, dimensions, contiguous = kind
    if name == "none":
        return types.none
    number = numba.from_dtype(np.dtype(name))
    return types.Array(number, dimensions, "C" if contiguous else "A") if dimensions else number


def _value(context: Any, builder: Any, kind: Any, words: Iterator[Any]) -> Any:
    """The next argument. An array's words are its address, its shape and its strides."""
    if kind == types.none:
        return context.get_dummy_value()
    if not isinstance(kind, types.Array):
        return context.cast(builder, next(words), types.int64, kind)
    array, element = context.make_array(kind)(context, builder), context.get_data_type(kind.dtype)
    data = builder.inttoptr(next(words), element.as_pointer())
    shape, strides = ([next(words) for _ in range(kind.ndim)] for _ in range(2))
    size = context.get_abi_sizeof(element)
    context.populate_array(array, data=data, shape=shape, strides=strides, itemsize=size, meminfo=None)
    return array._getvalue()
