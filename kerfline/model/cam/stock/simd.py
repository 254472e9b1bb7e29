"""Sixteen single-precision numbers as one value in a kernel, which LLVM maps to the processor's vectors.

A row under a tool is only a few vectors long. The loops that LLVM vectorises by itself spend longer on their
set-up and remainder than on that, and cannot skip a vector in which nothing is cut.
Arithmetic, `<`, `>` and `&` work on lanes and plain numbers alike. A comparison gives a mask.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils

LANES = 16

_numba: Any = extending
_VECTOR = ir.VectorType(ir.FloatType(), LANES)
_BITS = ir.VectorType(ir.IntType(1), LANES)


class _Lanes(types.Type):  # type: ignore[misc]
    def __init__(self, name: str, held: Any) -> None:
        self.held = held
        super().__init__(name)


_NUMBERS, _MASK = _Lanes("lanes", _VECTOR), _Lanes("mask", _BITS)
_numba.register_model(_Lanes)(lambda manager, kind: _numba.models.PrimitiveModel(manager, kind, kind.held))


def _spread(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if isinstance(kind, _Lanes):
        return value
    single = context.cast(builder, value, kind, types.float32)
    first = builder.insert_element(_VECTOR(ir.Undefined), single, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))


def _operation(result: Any, emit: Callable[..., Any]) -> Any:
    """A function of lanes or numbers, from the instructions that `emit` gives a builder."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return emit(builder, *(_spread(context, builder, *pair) for pair in pairs))

    typers = (
        lambda _, a: (result(a), generate),
        lambda _, a, b: (result(a, b), generate),
        lambda _, a, b, c: (result(a, b, c), generate),
    )
    return _numba.intrinsic(typers[emit.__code__.co_argcount - 2])


def _operator(symbol: Any, result: Any, emit: Callable[..., Any]) -> None:
    def typer(a: Any, b: Any) -> Any:
        return result if isinstance(a, _Lanes) or isinstance(b, _Lanes) else None

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return emit(builder, *(_spread(context, builder, *pair) for pair in pairs))

    _numba.type_callable(symbol)(lambda _: typer)
    for kinds in ((_Lanes, _Lanes), (_Lanes, types.Number), (types.Number, _Lanes)):
        _numba.lower_builtin(symbol, *kinds)(generate)


def _root(builder: Any, a: Any) -> Any:
    kind = ir.FunctionType(_VECTOR, [_VECTOR])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.sqrt.v{LANES}f32"), [a])


_operator(operator.add, _NUMBERS, lambda builder, a, b: builder.fadd(a, b))
_operator(operator.sub, _NUMBERS, lambda builder, a, b: builder.fsub(a, b))
_operator(operator.mul, _NUMBERS, lambda builder, a, b: builder.fmul(a, b))
_operator(operator.truediv, _NUMBERS, lambda builder, a, b: builder.fdiv(a, b))
_operator(operator.lt, _MASK, lambda builder, a, b: builder.fcmp_ordered("<", a, b))
_operator(operator.gt, _MASK, lambda builder, a, b: builder.fcmp_ordered(">", a, b))
_operator(operator.and_, _MASK, lambda builder, a, b: builder.and_(a, b))

spread = _operation(_NUMBERS, lambda builder, a: a)
counted = _operation(_NUMBERS, lambda builder, step: builder.fmul(step, _VECTOR(list(range(LANES)))))
"""0, step, 2·step and so on."""
root = _operation(_NUMBERS, _root)
least = _operation(_NUMBERS, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
most = _operation(_NUMBERS, lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
where = _operation(_NUMBERS, lambda builder, mask, a, b: builder.select(mask, a, b))
bits = _operation(
    types.int64, lambda builder, mask: builder.zext(builder.bitcast(mask, ir.IntType(LANES)), ir.IntType(64))
)
"""A mask as an integer, with the first lane in the lowest bit."""


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, values[0]).data
    return builder.bitcast(builder.gep(data, [values[1]]), _VECTOR.as_pointer())


def _load(_: Any, array: Any, at: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=4)

    return _NUMBERS(array, types.intp), generate


def _store(_: Any, array: Any, at: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, signature, values), align=4)

    return types.void(array, types.intp, lanes), generate


def _prefetch(_: Any, array: Any, at: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = builder.bitcast(_address(context, builder, signature, values), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [address.type, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(function, [address, *map(cgutils.int32_t, (0, 2, 1))])

    return types.void(array, types.intp), generate


def _lane(_: Any, lanes: Any, at: Any) -> Any:
    return types.float32(lanes, types.intp), lambda _, builder, __, values: builder.extract_element(*values)


# `at` counts through a contiguous float32 array as if it were flat. Nothing checks it.
load, store, prefetch, lane = (_numba.intrinsic(each) for each in (_load, _store, _prefetch, _lane))
