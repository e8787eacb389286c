"""Teaching numba the functions of `lanes`. LLVM splits the vectors into whatever registers the processor has."""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

from . import lanes
from .lanes import WIDTH

_FLOAT, _INT = ir.FloatType(), ir.IntType(32)
_VECTOR, _INTS = ir.VectorType(_FLOAT, WIDTH), ir.VectorType(_INT, WIDTH)
_Emit = Callable[..., Any]


def _define(name: str, layout: ir.Type) -> Any:
    kind = type(name, (types.Type,), {})
    register_model(kind)(lambda manager, instance: models.PrimitiveModel(manager, instance, layout))
    return kind(name=f"rainslope.{name}")


_lanes = _define("Lanes", _VECTOR)
_mask = _define("Mask", ir.VectorType(ir.IntType(1), WIDTH))
_block = _define("Block", _FLOAT.as_pointer())


def _shuffle(builder: Any, first: Any, second: Any, picks: list[int]) -> Any:
    return builder.shuffle_vector(first, second, ir.Constant(ir.VectorType(_INT, len(picks)), picks))


def _broadcast(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    """Put a number in every lane. Lanes and masks pass unchanged."""
    if not isinstance(kind, types.Number):
        return value
    one = builder.insert_element(_VECTOR(ir.Undefined), context.cast(builder, value, kind, types.float32), _INT(0))
    return _shuffle(builder, one, one, [0] * WIDTH)


def _call(builder: Any, name: str, value: Any) -> Any:
    signature = ir.FunctionType(_VECTOR, [_VECTOR])
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.v{WIDTH}f32"), [value])


def _operation(function: Any, result: Any, forms: list[tuple[Any, ...]], emit: _Emit) -> None:
    """Teach numba `function` for each form of arguments. `emit` gets the builder and LLVM vectors."""
    classes = [tuple(kind if isinstance(kind, type) else type(kind) for kind in form) for form in forms]

    def match(*given: Any) -> Any:
        fits = any(len(form) == len(given) and all(map(isinstance, given, form)) for form in classes)
        return result if fits else None

    typers = {1: lambda a: match(a), 2: lambda a, b: match(a, b), 3: lambda a, b, c: match(a, b, c)}
    type_callable(function)(lambda context: typers[len(forms[0])])

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return emit(
            builder, *(_broadcast(context, builder, *pair) for pair in zip(values, signature.args, strict=True))
        )

    for form in classes:
        lower_builtin(function, *form)(lower)


def _method(name: str, *leading: str) -> _Emit:
    return lambda builder, *values: getattr(builder, name)(*leading, *values)


def _choose(comparison: str) -> _Emit:
    return lambda builder, a, b: builder.select(builder.fcmp_ordered(comparison, a, b), a, b)


_PAIRS = [(_lanes, _lanes), (_lanes, types.Number), (types.Number, _lanes)]
for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    _operation(getattr(operator, _name), _lanes, _PAIRS, _method(_instruction))
for _name, _instruction in {"lt": "<", "le": "<=", "gt": ">", "ge": ">="}.items():
    _operation(getattr(operator, _name), _mask, _PAIRS, _method("fcmp_ordered", _instruction))
_operation(operator.and_, _mask, [(_mask, _mask)], _method("and_"))
_operation(operator.or_, _mask, [(_mask, _mask)], _method("or_"))
_operation(operator.invert, _mask, [(_mask,)], _method("not_"))
_operation(operator.neg, _lanes, [(_lanes,)], lambda builder, a: builder.fsub(_VECTOR([-0.0] * WIDTH), a))
_operation(abs, _lanes, [(_lanes,)], lambda builder, a: _call(builder, "fabs", a))
_operation(lanes.reciprocal, _lanes, [(_lanes,)], lambda builder, a: builder.fdiv(_VECTOR([1.0] * WIDTH), a))
_operation(lanes.root, _lanes, [(_lanes,)], lambda builder, a: _call(builder, "sqrt", a))
_operation(lanes.ceiling, _lanes, [(_lanes,)], lambda builder, a: _call(builder, "ceil", a))
_operation(lanes.floor, _lanes, [(_lanes,)], lambda builder, a: _call(builder, "floor", a))
_operation(lanes.least, _lanes, _PAIRS, _choose("<"))
_operation(lanes.most, _lanes, _PAIRS, _choose(">"))
_operation(lanes.where, _lanes, [(_mask, *pair) for pair in [*_PAIRS, (types.Number,) * 2]], _method("select"))
_operation(lanes.as_index, _lanes, [(_lanes,)], lambda builder, a: builder.bitcast(builder.fptosi(a, _INTS), _VECTOR))
_operation(lanes.broadcast, _lanes, [(types.Number,)], lambda builder, a: a)
_operation(
    lanes.any_of,
    types.boolean,
    [(_mask,)],
    lambda builder, a: builder.icmp_unsigned("!=", builder.bitcast(a, ir.IntType(WIDTH)), ir.IntType(WIDTH)(0)),
)
_operation(
    lanes.bits,
    types.int64,
    [(_mask,)],
    lambda builder, a: builder.zext(builder.bitcast(a, ir.IntType(WIDTH)), ir.IntType(64)),
)


def _data(context: Any, builder: Any, kind: Any, array: Any) -> Any:
    return context.make_array(kind)(context, builder, array).data


def _row(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    row = context.cast(builder, values[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(values[0], [builder.mul(row, row.type(WIDTH))]), _VECTOR.as_pointer())


type_callable(lanes.block)(lambda context: lambda array: _block)
type_callable(lanes.rows_from)(lambda context: lambda rows, first: _block)
type_callable(lanes.first_lane)(lambda context: lambda chosen: types.int64)
type_callable(lanes.in_lane)(lambda context: lambda rows, lane: types.float32)
type_callable(lanes.eight_from)(lambda context: lambda array, indices, skip: types.UniTuple(_lanes, 8))
type_callable(operator.getitem)(lambda context: lambda rows, index: _lanes if rows == _block else None)
type_callable(operator.setitem)(lambda context: lambda rows, index, value: types.none if rows == _block else None)


@lower_builtin(lanes.first_lane, types.int64)
def _first_lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.cttz(values[0], ir.IntType(1)(1))


@lower_builtin(lanes.in_lane, type(_block), types.Integer)
def _in_lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.load_atomic(builder.gep(values[0], [values[1]]), "unordered", 4)  # which LLVM leaves as it is


@lower_builtin(lanes.block, types.Array)
def _as_block(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.bitcast(_data(context, builder, signature.args[0], values[0]), _FLOAT.as_pointer())


@lower_builtin(lanes.rows_from, type(_block), types.Integer)
def _rows_from(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.bitcast(_row(context, builder, signature, values), _FLOAT.as_pointer())


@lower_builtin(operator.getitem, type(_block), types.Integer)
def _load(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.load(_row(context, builder, signature, values), align=4)


@lower_builtin(operator.setitem, type(_block), types.Integer, type(_lanes))
def _store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    builder.store(values[2], _row(context, builder, signature, values), align=4)
    return context.get_dummy_value()


def _join(builder: Any, parts: list[Any]) -> Any:
    while len(parts) > 1:
        picks = list(range(2 * parts[0].type.count))
        parts = [_shuffle(builder, a, b, picks) for a, b in zip(parts[::2], parts[1::2], strict=True)]
    return parts[0]


def _mix(builder: Any, first: Any, second: Any, pattern: tuple[int, ...]) -> Any:
    """Apply the same shuffle within every 128 bits."""
    return _shuffle(builder, first, second, [start + pick for start in range(0, WIDTH, 4) for pick in pattern])


def _transpose(builder: Any, a: Any, b: Any, c: Any, d: Any) -> list[Any]:
    """Transpose the 4 x 4 matrix that every 128 bits of the four vectors make."""
    low, high = (0, WIDTH, 1, WIDTH + 1), (2, WIDTH + 2, 3, WIDTH + 3)
    front, back = (0, 1, WIDTH, WIDTH + 1), (2, 3, WIDTH + 2, WIDTH + 3)
    mixed = [(_mix(builder, a, b, pattern), _mix(builder, c, d, pattern)) for pattern in (low, high)]
    return [_mix(builder, ab, cd, pattern) for ab, cd in mixed for pattern in (front, back)]


@lower_builtin(lanes.eight_from, types.Array, type(_block), types.Integer)
def _eight_from(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    first = builder.gep(_data(context, builder, signature.args[0], values[0]), [values[2]])
    indices, eights = builder.bitcast(values[1], _INT.as_pointer()), []
    for lane in range(WIDTH):
        index = builder.zext(builder.load(builder.gep(indices, [_INT(lane)])), ir.IntType(64))
        start = builder.bitcast(builder.gep(first, [index]), ir.VectorType(_FLOAT, 8).as_pointer())
        eights.append(builder.load(start, align=4))
    front, back = (
        _transpose(builder, *(_join(builder, half[start::4]) for start in range(4)))
        for half in (eights[: WIDTH // 2], eights[WIDTH // 2 :])
    )
    of_each_four = ([pick for pick in range(2 * WIDTH) if pick // 4 % 2 == four] for four in (0, 1))
    found = [_shuffle(builder, *halves, picks) for picks in of_each_four for halves in zip(front, back, strict=True)]
    return context.make_tuple(builder, signature.return_type, found)
