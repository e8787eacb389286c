"""The file that describes a section. Points are [x, z] in metres, with z up."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, Problems, listing, suggestion
from ...setting import Setting, plain_value
from ...soil.curves import WATER_KN_M3

FORMAT = 1
MOST_POINTS = 20_000
_SETTINGS = {
    each.key: each
    for each in (
        Setting("", "title", "text", "", ""),
        Setting("", "free_surface", "flag", "", ""),
        Setting("", "unknowns", "integer", "", "", "", 100, 2e6),
        Setting("", "drops", "integer", "", "", "", 2, 100),
        Setting("", "exit_depth_m", "number", "", "", "m", 1e-3, 100),
        Setting("", "name", "text", "", ""),
        *(Setting("", key, "number", "", "", "m/s", 1e-14, 10) for key in ("kx_m_s", "kz_m_s", "ks_m_s")),
        Setting("", "dip_deg", "number", "", "", "°", -90, 90),
        Setting("", "unit_weight_kn_m3", "number", "", "", "kN/m³", 10, 30),
        Setting("", "head_m", "number", "", "", "m", -12_000, 12_000),
        Setting("", "rain_mm_day", "number", "", "", "mm/day", 0, 5000),
    )
}
_TOP_KEYS = ("title", "free_surface", "unknowns", "drops", "exit_depth_m")
# For each kind of part: the keys that it needs, and those that it may have.
_KINDS = {
    "layer": (("polygon", "kx_m_s"), ("kz_m_s", "dip_deg", "unit_weight_kn_m3")),
    "head": (("line", "head_m"), ()),
    "wall": (("line",), ()),
    "structure": ((), ("polygon", "line")),
    "seepage": (("line",), ()),
    "recharge": (("line", "rain_mm_day"), ()),
    "leak": (("line", "ks_m_s"), ()),
}


@dataclass(frozen=True, eq=False)
class Part:
    """A polygon's last point is its first."""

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
        """Positive if it runs anticlockwise."""
        x, z = (self.points - self.points[0]).T
        return float(x[:-1] @ z[1:] - x[1:] @ z[:-1]) / 2

    def conductivity(self, power: Any = np.asarray) -> Floats:
        """A layer's tensor, or a function of it."""
        dip = np.radians(self.values.get("dip_deg", 0))
        kx = self.values["kx_m_s"]
        axes = np.array([[np.cos(dip), np.sin(dip)], [-np.sin(dip), np.cos(dip)]])
        return axes @ np.diag(power(np.array([kx, self.values.get("kz_m_s", kx)]))) @ axes.T

    @property
    def mean_k(self) -> float:
        return float(np.sqrt(self.values["kx_m_s"] * self.values.get("kz_m_s", self.values["kx_m_s"])))

    @property
    def unit_weight(self) -> float:
        """By default, that with which the critical gradient is 1."""
        return float(self.values.get("unit_weight_kn_m3", 2 * WATER_KN_M3))


@dataclass(frozen=True)
class Description:
    name: str
    parts: list[Part]
    probes: Floats
    free_surface: bool
    title: str = ""
    unknowns: int = 20_000
    drops: int = 12
    exit_depth_m: float | None = None

    def of(self, *kinds: str) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]


def described(document: Mapping[str, Any], name: str) -> Description:
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(f"{name} has format = {document['format']!r}; this release reads format {FORMAT}.")
    if "terrain" in document:
        raise InputError(f"{name} is a scenario. Give the line to cut it along, with --line.")
    problems = Problems()
    parts = list[Part]()
    options = dict[str, Any]()
    probes: Floats = np.zeros((0, 2))
    for key, value in document.items():
        with problems.collect():
            if key in _KINDS:
                if not isinstance(value, list) or not all(isinstance(each, Mapping) for each in value):
                    raise InputError(f"{name}: begin each {key} with a line [[{key}]], in double brackets.")
                for number, entry in enumerate(value, 1):
                    with problems.collect():
                        parts.append(_part(key, number, entry, name))
            elif key == "points":
                probes = _points(value, 1, f"{name}: points")
            elif key in _TOP_KEYS:
                options[key] = plain_value(_SETTINGS[key], value, name)
            elif key != "format":
                raise InputError(
                    f"{name}: {key} is not a key of a section.{suggestion(key, (*_KINDS, *_TOP_KEYS, 'points'))}"
                )
    if not document.get("layer"):
        problems.add(f"{name} has no ground. Add a [[layer]] with polygon and kx_m_s.")
    if not (document.get("head") or (document.get("seepage") and document.get("recharge"))):
        problems.add(f"{name} has no fixed head, so the water has no level. Add a [[head]] with line and head_m.")
    needs_surface = [kind for kind in ("seepage", "recharge", "leak") if document.get(kind)]
    if not options.setdefault("free_surface", bool(needs_surface)) and needs_surface:
        problems.add(f"{name}: [[{needs_surface[0]}]] needs a free water table. Remove free_surface = false.")
    if sum(len(part.points) for part in parts) > MOST_POINTS:
        problems.add(f"{name} has more than {MOST_POINTS:,} points. Simplify its lines.")
    problems.raise_any()
    return Description(name, parts, probes, **options)


def _part(kind: str, number: int, entry: Mapping[str, Any], name: str) -> Part:
    from shapely.geometry import Polygon

    label = f"{kind} {number}" + (f" ({entry['name']})" if "name" in entry else "")
    place, (needed, optional) = f"{name}, {label}", _KINDS[kind]
    for key in entry:
        if key not in (known := (*needed, *optional, "name")):
            hint = (" It goes at the top of the file." if key in (*_TOP_KEYS, "points") else "") or suggestion(
                key, known
            )
            raise InputError(f"{place}: {key} is not a key of a {kind}.{hint or f' The keys are {listing(known)}.'}")
    if missing := [key for key in needed if key not in entry]:
        raise InputError(f"{place}: {missing[0]} is missing.")
    if ("polygon" in entry) == ("line" in entry):
        raise InputError(f"{place}: give either polygon, or the line of its base.")
    closed = "polygon" in entry
    points = _points(
        entry["polygon" if closed else "line"], 2 + closed, f"{place}: its {'polygon' if closed else 'line'}"
    )
    if closed and not (Polygon(points).is_valid and Polygon(points).area):
        raise InputError(f"{place}: the polygon crosses itself or has no area. List its corners in order around it.")
    values = {}
    for key in entry.keys() - {"polygon", "line"}:
        if key == "head_m" and isinstance(entry[key], list) and len(entry[key]) == len(points):
            values[key] = [plain_value(_SETTINGS[key], each, place) for each in entry[key]]
        else:
            values[key] = plain_value(_SETTINGS[key], entry[key], place)
    return Part(kind, label, np.vstack([points, points[:1]]) if closed else points, closed, values)


def _points(value: Any, fewest: int, place: str) -> Floats:
    pairs = isinstance(value, list | tuple) and all(isinstance(each, list | tuple) and len(each) == 2 for each in value)
    numbers = pairs and all(
        isinstance(x, int | float) and not isinstance(x, bool) and abs(x) < 1e8 for each in value for x in each
    )
    if not numbers or len(set(map(tuple, value))) < fewest:
        raise InputError(
            f"{place} must be {fewest} or more different points [x, z], as in [[0, 0], [12.5, 0], [12.5, 4]]."
        )
    return np.array(value, float)


def point_text(point: Floats) -> str:
    return f"[{round(float(point[0]), 2):g}, {round(float(point[1]), 2):g}]"
