"""The table [slip]: the method, and the slip or where to look for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...message import Message, placed
from ...setting import plain_value
from .keys import SETTINGS
from .parts import from_left, is_number, points_of


@dataclass(frozen=True)
class SlipOptions:
    method: str = "spencer"
    search: str = "any"
    circle: tuple[float, float, float] | None = None  # x and z of the centre, and the radius
    line: Floats | None = None
    between: tuple[float, float] = (-np.inf, np.inf)  # the x within which slips end
    shallowest_slip_m: float = 0.2
    crack_depth_m: float = 0
    crack_water_m: float = np.inf  # full, unless the file says
    seismic_kh: float = 0

    @property
    def is_given(self) -> bool:
        return self.circle is not None or self.line is not None


def slip_options(table: Mapping[str, Any], place: str) -> SlipOptions:
    readers = {"circle": _circle, "line": _line, "between": _between}
    values: dict[str, Any] = {
        key: readers[key](value, place) if key in readers else plain_value(SETTINGS[key], value, place)
        for key, value in table.items()
    }
    given = [key for key in ("circle", "line") if key in values]
    if given and (others := [key for key in ("line", "search", "between") if key in values and key != given[0]]):
        raise InputError(
            "{place} gives both {given} and {others}. Keep one of them.", place=place, given=given[0], others=others[0]
        )
    if values.get("method") == "bishop":
        if "line" in values or values.get("search") == "any":
            raise InputError(placed(place, 'Bishop\'s method holds only for circles. Use method = "spencer".'))
        values["search"] = "circles"
    if values.get("crack_water_m", 0) > values.get("crack_depth_m", 0):
        raise InputError(
            placed(
                place,
                Message(
                    "crack_water_m is {crack_water_m:g}, which is more than crack_depth_m.",
                    crack_water_m=values["crack_water_m"],
                ),
            )
        )
    return SlipOptions(**values)


def _circle(value: Any, place: str) -> tuple[float, float, float]:
    if isinstance(value, Mapping) and len(value) == 2:
        value = [value.get("centre", value.get("center")), value.get("radius_m", value.get("radius"))]
    if isinstance(value, list | tuple) and len(value) == 2 and isinstance(value[0], list | tuple):
        value = [*value[0], value[1]]
    if not (isinstance(value, list | tuple) and len(value) == 3 and all(map(is_number, value)) and value[2] > 0):
        raise InputError(placed(place, "give circle as { centre = [x, z], radius_m = r }, with r above 0."))
    return float(value[0]), float(value[1]), float(value[2])


def _line(value: Any, place: str) -> Floats:
    return from_left(points_of(value, 2, f"{place}: line"), place)


def _between(value: Any, place: str) -> tuple[float, float]:
    if not (isinstance(value, list | tuple) and len(value) == 2 and all(map(is_number, value)) and np.ptp(value)):
        raise InputError(placed(place, "between must be two different x, as in [10, 45]."))
    return float(min(value)), float(max(value))
