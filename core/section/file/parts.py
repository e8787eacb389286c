"""The layers, lines and structures of a section. Points are [x, z] in metres, with z up."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, listing, suggestion
from ...message import Message, placed
from ...setting import plain_value
from ...soil.curves import WATER_KN_M3
from .keys import PART_KEYS, SETTINGS, TOP_KEYS
from .soils import resolved


@dataclass(frozen=True, eq=False)
class Part:
    """A layer, a structure or a line of a section, with its values. A polygon repeats its first point at the end."""

    kind: str
    label: str  # for messages
    points: Floats
    closed: bool
    values: Mapping[str, Any]

    @property
    def name(self) -> str:
        return str(self.values.get("name", self.label))

    @property
    def area(self) -> float:
        """The polygon's signed area, which is positive if it runs anticlockwise."""
        x, z = (self.points - self.points[0]).T
        return float(x[:-1] @ z[1:] - x[1:] @ z[:-1]) / 2

    def conductivity(self, power: Any = np.asarray) -> Floats:
        """Return a layer's conductivity tensor in m/s, with `power` applied to its principal values."""
        dip = np.radians(self.values.get("dip_deg", 0))
        kx = self.values["kx_m_s"]
        axes = np.array([[np.cos(dip), np.sin(dip)], [-np.sin(dip), np.cos(dip)]])
        return axes @ np.diag(power(np.array([kx, self.values.get("kz_m_s", kx)]))) @ axes.T

    @property
    def mean_k(self) -> float:
        return float(np.sqrt(self.values["kx_m_s"] * self.values.get("kz_m_s", self.values["kx_m_s"])))

    @property
    def unit_weight(self) -> float:
        """The saturated unit weight in kN/m³. If the file gives none, it is assumed to make the critical gradient 1."""
        return self.unit_weights[1] if self.has_weight else 2 * WATER_KN_M3

    @property
    def has_weight(self) -> bool:
        return bool(self.values.keys() & {"unit_weight_kn_m3", "theta_s"})

    @property
    def unit_weights(self) -> tuple[float, float]:
        """The unit weights in kN/m³ of the driest and of the saturated soil. A stated unit weight holds for both."""
        values = self.values
        if "unit_weight_kn_m3" in values:
            return values["unit_weight_kn_m3"], values["unit_weight_kn_m3"]
        solids = values.get("specific_gravity", SETTINGS["specific_gravity"].default) * (1 - values["theta_s"])
        return WATER_KN_M3 * (solids + values.get("theta_r", 0)), WATER_KN_M3 * (solids + values["theta_s"])


def part_of(kind: str, number: int, entry: Mapping[str, Any], name: str) -> Part:
    from shapely.geometry import Polygon

    label = f"{kind} {number}" + (f" ({entry['name']})" if "name" in entry else "")
    place, (needed, optional) = f"{name}, {label}", PART_KEYS[kind]
    check_keys(entry, (*needed, *optional, "name"), place, f"a {kind}")
    if missing := [key for key in needed if key not in entry]:
        raise InputError(placed(place, Message("{missing} is missing.", missing=missing[0])))
    if ("polygon" in entry) == ("line" in entry):
        raise InputError(placed(place, "give either polygon, or the line of its base."))
    closed = "polygon" in entry
    shape = "polygon" if closed else "line"
    points = points_of(entry[shape], 2 + closed, placed(place, Message("its {shape}", shape=shape)))
    if closed and not (Polygon(points).is_valid and Polygon(points).area):
        raise InputError(
            placed(place, "the polygon crosses itself or has no area. List its corners in order around it.")
        )
    if kind == "piezometric":
        points = from_left(points, place)
    values = {key: _value(key, value, len(points), place) for key, value in entry.items() if key != shape}
    if kind == "layer":
        values = resolved(values, place)
    return Part(kind, label, np.vstack([points, points[:1]]) if closed else points, closed, values)


def _value(key: str, value: Any, points: int, place: str) -> Any:
    is_list = isinstance(value, list | tuple)
    if key == "layers":
        return [plain_value(SETTINGS[key], each, place) for each in (value if is_list else [value])]
    if key == "head_m" and is_list and len(value) == points:
        return [plain_value(SETTINGS[key], each, place) for each in value]
    return plain_value(SETTINGS[key], value, place)


def check_keys(entry: Mapping[str, Any], known: tuple[str, ...], place: str, owner: str) -> None:
    for key in entry:
        if key not in known:
            meant = [name for name in known if name in SETTINGS and key.lower() in SETTINGS[name].aliases.split()]
            hint = Message(" Did you mean {meant}?", meant=meant[0]) if meant else suggestion(key, known)
            if key in (*TOP_KEYS, "points"):
                hint = " It goes at the top of the file."
            raise InputError(
                placed(
                    place,
                    Message(
                        "{key} is not a key of {owner}.{hint}",
                        key=key,
                        owner=owner,
                        hint=hint or Message(" The keys are {known}.", known=listing(known)),
                    ),
                )
            )


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e8


def points_of(value: Any, fewest: int, place: str) -> Floats:
    pairs = isinstance(value, list | tuple) and all(isinstance(each, list | tuple) and len(each) == 2 for each in value)
    if not (pairs and all(is_number(x) for each in value for x in each)) or len(set(map(tuple, value))) < fewest:
        raise InputError(
            "{place} must be {fewest} or more different points [x, z], as in [[0, 0], [12.5, 0], [12.5, 4]].",
            place=place,
            fewest=fewest,
        )
    return np.array(value, float)


def from_left(points: Floats, place: str) -> Floats:
    """Return a line's points from left to right. The line may have vertical steps, but must not turn back."""
    points = points if points[0, 0] < points[-1, 0] else points[::-1]
    if (back := np.diff(points[:, 0]) < 0).any() or not np.ptp(points[:, 0]):
        raise InputError(
            placed(
                place,
                Message(
                    "the line turns back, or is upright, at {point_text}. List its points from one end to the other.",
                    point_text=point_text(points[back.argmax()]),
                ),
            )
        )
    return points


def point_text(point: Floats) -> str:
    return f"[{round(float(point[0]), 2):g}, {round(float(point[1]), 2):g}]"
