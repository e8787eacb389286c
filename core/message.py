"""Text for users, which keeps the template and the values that it was made from.

A message is a string, so it is printed, stored and compared like any other. The plugin translates its template, and
code that must know what a message is about looks at its code. Nothing takes the finished English apart.
"""

import math
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from numbers import Integral, Real
from string import Formatter
from typing import Any

MINOR = "minor"  # the code of a warning about a few cells, which the map shows by itself


class Message(str):
    """`Message("{name} has {count:,} cells.", name=name, count=count)`. A value may be a message itself.

    A message that programs act on is given a `code`, such as "missing". Any other gets a checksum of its template.
    """

    template: str
    values: dict[str, Any]
    code: str

    def __new__(cls, template: str, /, *, code: str = "", **values: Any) -> "Message":
        values = {name: _as_value(value) for name, value in values.items()}
        message = super().__new__(cls, filled(template, values))
        message.template, message.values = template, values
        message.code = code or f"{zlib.crc32(template.encode()):08x}"
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return from_json, (to_json(self),)

    def __add__(self, other: str) -> "Message":
        return Message("{first}{second}", code=self.code, first=self, second=other)

    def __radd__(self, other: str) -> "Message":
        return Message("{first}{second}", code=self.code, first=other, second=self)

    def __mul__(self, shown: Any) -> Any:
        """`message * condition` is the message, or nothing."""
        return self if shown == 1 else str(self) * shown


def joined(separator: str, parts: Iterable[str]) -> Message:
    """Like `separator.join(parts)`, but each part stays a message."""
    values = {f"part{index}": part for index, part in enumerate(parts)}
    return Message(separator.join(f"{{{name}}}" for name in values), code="joined", **values)


def placed(place: str, problem: str | Exception) -> Message:
    """Prefix a problem with the file, section or row where it lies. A form shows it without that prefix."""
    return Message("{place}: {problem}", code="placed", place=place, problem=problem)


def without_place(text: str) -> str:
    return text.values["problem"] if isinstance(text, Message) and text.values.keys() == {"place", "problem"} else text


def code_of(text: str) -> str:
    """Return a message's code, looking past any prefix from `placed`. Plain text has an empty code."""
    problem = without_place(text)
    return problem.code if isinstance(problem, Message) else ""


def parts_of(text: str) -> Iterator[str]:
    """The text, and every text among its values."""
    yield text
    for value in text.values.values() if isinstance(text, Message) else ():
        yield from parts_of(value) if isinstance(value, str) else ()


def reworded(text: str, change: Callable[[str], str], change_value: Callable[[str], str] = str) -> str:
    """The text again, with `change` applied to each template and `change_value` to each value that is plain text."""

    def value(each: Any) -> Any:
        if isinstance(each, Message):
            return reworded(each, change, change_value)
        return change_value(each) if isinstance(each, str) else each

    if not isinstance(text, Message):
        return change(text)
    return Message(change(text.template), code=text.code, **{name: value(each) for name, each in text.values.items()})


def filled(template: str, values: Mapping[str, Any]) -> str:
    """Fill in a template as `str.format` does, but ignore the format of a value that is already text."""
    pieces = []
    for words, name, form, _ in Formatter().parse(template):
        value = "" if name is None else values[name]
        pieces += [words, str.__str__(value) if isinstance(value, str) else format(value, form or "")]
    return "".join(pieces)


def to_json(text: str) -> Any:
    """Return a message's code, template and values as a dict. Plain text is returned as it is."""
    if not isinstance(text, Message):
        return text
    values = {name: to_json(value) if isinstance(value, str) else value for name, value in text.values.items()}
    return {"code": text.code, "template": text.template, "values": values}


def from_json(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    values = {name: from_json(value) for name, value in data["values"].items()}
    return Message(data["template"], code=data["code"], **values)


def _as_value(value: Any) -> str | float:
    """Convert a value to text or a finite number, which JSON can hold. An input error becomes its message."""
    if isinstance(value, str):
        return value
    if getattr(value, "ndim", None) == 0:
        value = value.item()
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
        return float(value)
    return str(value)
