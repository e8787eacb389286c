"""What a column's name says of a sensor: its quantity, sign, depth and unit."""

import re
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..files.text import fold
from ..files.units import factor
from .sensor import QUANTITY_UNITS, Quantity

# A "potential" is negative in dry soil, but is often logged without its sign. A "level" may count up or down.
Kind = Literal["water_content", "suction", "pressure", "potential", "water_table", "level"]


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z])")


_KINDS: dict[Kind, re.Pattern[str]] = {
    "water_table": _words(
        "(?:ground ?)?water ?table|depth to (?:ground ?)?water|groundwater depth|dtw|wtd|flurabstand"
    ),
    "level": _words("(?:ground ?)?water ?level|groundwater|gwl|지하수위"),
    "suction": _words("suction|tension|saugspannung|succion|흡수력"),
    "pressure": _words("pressure|pwp|head|piezometer|간극수압"),
    "potential": _words("potential|matric|matrixpotential|tensiometer|tensio|swp|smp|psi|ψ|pf"),
    "water_content": _words(
        "water ?content|(?:soil ?)?moisture|vwc|swc|vw|wc|sm|theta|θv?|bodenfeuchte|wassergehalt|함수비|토양수분"
    ),
}
_QUANTITIES: dict[Kind, Quantity] = {
    "water_content": "water_content",
    "water_table": "water_table_m",
    "level": "water_table_m",
}
_NO_READING = _words(
    "air|atm|atmos|atmospheric|baro|barometric|vapou?r|reference|evap[a-z]*|transpiration|temp|temperature|"
    "deg ?c|ec|raw|mv|volts?|counts?|std|sd|stdev|min|max|flag|qc|quality|error|gravimetric|saturation"
)
_DOWNWARD, _UPWARD = _words("depth|below|bgl|bgs"), _words("above|elevation|elev|height|asl|masl|amsl|total|hydraulic")
_LENGTHS = "mm|cm|m|inches|inch|in|ft"
_DEPTH = re.compile(rf"(?<![\d.,])(\d+[-–_ ])?(\d+(?:[.,p]\d+)?|\.\d+)[ _]?({_LENGTHS})(?![a-z\d^])")
_DEPTH_COLUMN = re.compile(r"(?:(?:sensor|probe|soil) )?(?:depth|tiefe|profundidade?|z|깊이|심도)(?![a-z])(.*)")
_BY_VOLUME = re.compile(r"(c?m)\^?3 ?[/ ·*.]? ?\1\^?[-−]?3|v/v|vol/vol|fraction")
_PRESSURES = "kpa|hpa|mpa|pa|mbar|cbar|cb|centibars?|bar|kn/m2|psi|pf|(?:mm|cm|m)(?: ?h2o)?"
_UNITS = {
    "water_content": re.compile("%|percent|pct|m3/m3"),
    "pressure_kpa": _words(_PRESSURES),
    "water_table_m": _words(_LENGTHS),
}
_SPLIT_UNIT = re.compile(r"(?<![a-z])([hkmc]) (pa|bar)(?![a-z])")
_SCALED = re.compile(r"[(\[] ?(?:[-−]|[\d.,/]+ ?)(?:[a-z]{1,4}|%)[)\]]|(?<![a-z])(?:[x×*] ?10|log|ln(?![a-z]))|‰")
_ALSO_SPELLED = {"cbar": "kpa", "cb": "kpa", "centibar": "kpa", "centibars": "kpa", "pct": "%"}


@dataclass(frozen=True)
class Header:
    """What a column's name says of its sensor.

    `scale` converts the values to RainSlope's unit. It is None where no unit is named, and for pF.
    """

    kind: Kind
    depth_m: float | None
    unit: str
    scale: float | None

    @property
    def quantity(self) -> Quantity:
        return _QUANTITIES.get(self.kind, "pressure_kpa")


def kind_of(name: str) -> Kind | None:
    """Return what a column of that name measures, or None if it holds no sensor's readings."""
    label = _label(name)
    kind = next((kind for kind, pattern in _KINDS.items() if pattern.search(label)), None)
    if kind is None or _NO_READING.search(label) or "°" in label:
        return None
    if kind != "water_content" and _UPWARD.search(label):
        return "level"
    if kind == "pressure" and "negative" in label:
        return "potential"
    return "water_table" if kind == "level" and _DOWNWARD.search(label) else kind


def read_header(name: str, kind: Kind, place: str) -> Header:
    """Read the depth and the unit from a column's name. `place` names the column in a message."""
    quantity = _QUANTITIES.get(kind, "pressure_kpa")
    text = _BY_VOLUME.sub(" m3/m3 ", fold(name))
    depth_m = _depth_m(text, place) if quantity != "water_table_m" else None
    rest = _SPLIT_UNIT.sub(r"\1\2", _DEPTH.sub(" ", text).replace("_", " "))
    if _SCALED.search(rest):
        raise InputError(
            "{place} has a scaled unit. Give the readings in a plain one, such as kPa, m or %.", place=place
        )
    if kind == "potential":  # psi is the quantity's name before it is a unit
        rest = re.sub(r"^\W*(?:soil )?psi", "", rest)
    units = list(dict.fromkeys(_UNITS[quantity].findall(rest)))
    units = [unit for unit in units if unit != "psi"] or units
    if len(units) > 1:
        raise InputError(
            "{place} names the units {units} and {other_units}. Keep one, as in suction_40cm_kPa.",
            place=place,
            units=units[0],
            other_units=units[1],
        )
    if not units and quantity == "water_content" and (other := re.search(r"[(\[]([^)\]]*[a-z][^)\]]*)", rest)):
        raise InputError(
            "{place} is in {other}. Give the water content by volume, in m3/m3 or %.",
            place=place,
            other=other[1].strip(),
        )
    unit = units[0] if units else ""
    scale = factor(_ALSO_SPELLED.get(unit, unit), QUANTITY_UNITS[quantity]) if unit else None
    return Header(kind, depth_m, unit, scale)


def depth_scale(name: str, place: str) -> float | None:
    """Return the metres in one unit of a column of depths, or None for any other column."""
    found = _DEPTH_COLUMN.fullmatch(_label(name))
    if not found or kind_of(name):
        return None
    unit = _UNITS["water_table_m"].search(found[1])
    if not unit:
        raise InputError("{place} does not give its unit. Name it depth_m or depth_cm.", place=place)
    return factor(unit[0], "m")


def _label(name: str) -> str:
    return fold(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name).replace("_", " "))


def _depth_m(text: str, place: str) -> float | None:
    found = list(_DEPTH.finditer(text))
    if not found:
        return None
    before, number, unit = found[0].groups()
    # In VWC_2_20cm the 2 counts the probe. But 10-20cm and 0_30cm are ranges, and 1_5m may be 1.5 m.
    counts_probes = not before or (before[-1] in "_ " and 0 < int(before[:-1]) < 5 and (unit != "m" or "." in number))
    if len(found) > 1 or not counts_probes:
        raise InputError(
            "{place} can be read as more than one depth. Name one, as in VWC_20cm or VWC_0.2m.", place=place
        )
    return round(float(re.sub("[,p]", ".", number)) * (factor(unit, "m") or 1), 6)
