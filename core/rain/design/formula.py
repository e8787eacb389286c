"""Arithmetic that a user types. It is parsed and worked out here, and never run as code."""

import ast
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...errors import InputError

_OPERATORS: dict[type, Any] = {ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide}
_OPERATORS |= {ast.Pow: np.power, ast.USub: np.negative, ast.UAdd: np.positive}
_FUNCTIONS: dict[str, Any] = {"ln": np.log, "log10": np.log10, "sqrt": np.sqrt, "exp": np.exp}
_LONGEST = 500


def evaluate(formula: str, values: Mapping[str, Any], advice: str) -> Any:
    """Work out a formula with the variables in `values`. A None among them is one that the user has not given."""

    def value(node: ast.AST) -> Any:
        match node:
            case ast.Constant(value=int() | float() as number):
                return float(number)
            case ast.Name(id=name) if values.get(name) is not None:
                return values[name]
            case ast.UnaryOp(op=operator, operand=operand) if type(operator) in _OPERATORS:
                return _OPERATORS[type(operator)](value(operand))
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
                return _OPERATORS[type(operator)](value(left), value(right))
            case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in _FUNCTIONS:
                return _FUNCTIONS[name](value(argument))
        raise InputError(
            'In the formula "{formula}", {unparse} is not known. {advice}',
            formula=formula,
            unparse=ast.unparse(node),
            advice=advice,
        )

    text = formula.rpartition("=")[2].strip().replace("^", "**").replace("×", "*").replace("−", "-")
    try:
        if len(text) > _LONGEST:
            raise ValueError
        with np.errstate(all="ignore"):
            return value(ast.parse(text, mode="eval").body)
    except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        raise InputError(
            'The formula "{formula}" cannot be read. {advice}', formula=formula[:_LONGEST], advice=advice
        ) from None
