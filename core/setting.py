"""The description of a scenario's key or a command's flag, and the checking of a value against it."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from numbers import Real
from typing import Any, Literal

from .errors import InputError, listing, suggestion
from .message import Message, placed

Kind = Literal["ground", "number", "integer", "flag", "choice", "name", "text", "file", "moment", "numbers", "files"]

# What a value in the wrong unit would be multiplied by, for each unit that a key has.
_MISTAKES = {
    "kPa": ((1e-3, "Is it in Pa?"),),
    "m": ((1e-2, "Is it in cm?"), (1e-3, "Is it in mm?")),
    "m/s": ((1 / 3.6e6, "Is it in mm/h or cm/day?"),),
    "°": ((180 / math.pi, "Is it in radians, or a tangent?"),),
    "kN/m³": ((1e-3, "Is it in N/m³ or kg/m³?"), (9.81, "Is it in g/cm³?")),
    "g/cm³": ((1e-3, "Is it in kg/m³?"), (1 / 9.81, "Is it in kN/m³?")),
    "m³/m³": ((1e-2, "Is it in percent?"),),
}


@dataclass(frozen=True)
class Setting:
    """A scenario's key, or a command's option.

    The kind "ground" is a number or a raster's path. The kind "name" is a choice that users can add to.
    """

    section: str
    key: str
    kind: Kind
    label: str
    help: str
    unit: str = ""
    low: float = 0
    high: float = math.inf
    default: float | str | bool | None = None
    choices: tuple[str, ...] = ()
    advanced: bool = False
    aliases: str = ""  # what a soil table's header may call it
    layer: Literal["", "raster", "areas", "vector", "any"] = ""  # what kind of map a file is, if it is one
    spelling: str = ""  # in a scenario file, where another section has a key of that name
    repeats: bool = False  # whether a command's flag may be given several times
    same_as: str = ""  # where a form has several fields for a repeated flag, the key of the first field

    @property
    def name(self) -> str:
        """The key as it is spelled in a scenario file."""
        return self.spelling or self.key

    @property
    def range(self) -> str:
        return Message("{low:g} to {high:,.10g}", low=self.low, high=self.high)

    def check(self, value: float, place: str) -> None:
        """Raise the input error for a number out of range. `place` says where it was given."""
        if not self.low <= value <= self.high:
            raise InputError(
                placed(
                    place,
                    Message(
                        "{name} is {value:g}; {complaint}", name=self.name, value=value, complaint=self.complaint(value)
                    ),
                )
            )

    def complaint(self, value: float) -> str:
        hints = (hint for factor, hint in _MISTAKES.get(self.unit, ()) if self.low <= value * factor <= self.high)
        return Message(
            "it must be {range}{value}{unit}. {hints}",
            range=self.range,
            value=" " * (self.unit not in ("", "°")),
            unit=self.unit,
            hints=next(hints, ""),
        ).strip()


def by_key(*settings: Setting) -> dict[str, Setting]:
    return {setting.key: setting for setting in settings}


def plain_value(setting: Setting, value: Any, place: str) -> Any:
    """Check a value that is not a file, and return it in the type that its setting asks for."""
    number = isinstance(value, Real) and not isinstance(value, bool)
    if number and setting.kind in ("ground", "number", "integer"):
        setting.check(float(max(min(value, 10**300), -(10**300)) if isinstance(value, int) else value), place)
        if setting.kind != "integer" or value == int(value):
            return int(value) if setting.kind == "integer" else float(value)
    elif setting.kind == "numbers" and (number or isinstance(value, list | tuple | str)):
        each = replace(setting, kind="number")
        return plain_value(each, value, place) if number else [plain_value(each, one, place) for one in _listed(value)]
    elif setting.kind == "choice" and isinstance(value, str):
        choice = "_".join(value.lower().replace("-", " ").split())
        if choice not in setting.choices:
            raise InputError(
                placed(
                    place,
                    Message(
                        '{key} is "{value}"; it must be one of {choices}.{hint}',
                        key=setting.key,
                        value=value,
                        choices=listing(setting.choices),
                        hint=suggestion(choice, setting.choices),
                    ),
                )
            )
        return choice
    elif setting.kind == "name" and isinstance(value, str):
        return value.strip().lower() if value.strip().lower() in setting.choices else value.strip()
    elif setting.kind == "flag" and isinstance(value, bool):
        return value
    elif setting.kind in ("text", "moment") and (number or isinstance(value, str)):
        return value if number and setting.kind == "moment" else str(value)
    elif setting.kind == "moment" and isinstance(value, date):
        return value.isoformat()
    wanted = {
        "ground": "a number or a raster's path",
        "number": "a number",
        "numbers": "a number, or a list of them",
        "integer": "a whole number",
        "flag": "true or false",
        "choice": Message("one of {choices}", choices=listing(setting.choices)),
        "name": "a name in quotes",
        "text": "text in quotes",
        "file": "a path in quotes",
        "moment": 'a time such as "2022-08-08 21:00", or hours',
    }
    raise InputError(
        placed(
            place,
            Message(
                "{setting} is {value}; it must be {wanted}.",
                setting=setting.name,
                value=repr(value),
                wanted=wanted[setting.kind],
            ),
        )
    )


def _listed(values: Sequence[Any]) -> Sequence[Any]:
    """Split a form's text into numbers. Commas separate them, unless spaces or semicolons do, or the comma is alone.

    In those cases a comma within a number is a decimal mark.
    """
    if not isinstance(values, str):
        return values
    text = values.strip(" []")
    words = re.split(r",?[;\s]+" if re.search(r"[;\s]", text) or text.count(",") == 1 else ",", text)
    return [float(word.replace(",", ".")) if re.fullmatch(r"-?(\d+[.,]?|[.,]\d)\d*", word) else word for word in words]
