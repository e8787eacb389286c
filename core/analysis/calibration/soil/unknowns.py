"""The numbers that a fit to sensors may change, and how far."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....errors import InputError, listing, suggestion
from ....rain.evaporation.keys import EVAPORATION_KEYS
from ....scenario.ground import Horizon
from ....scenario.keys import HORIZON_KEYS, SETTINGS
from ....scenario.scenario import CheckedScenario
from ....soil.models import CURVE_KEYS, MODEL_KEYS
from ....solver.reduction import columns_of, reduce_cells
from ....solver.single.opening import SoilColumn
from ..parameters import parsed_bounds

SoilBounds = Mapping[str, Sequence[float] | None] | str
_SOIL = "soil"  # stands for the curve and ks
_OF_THE_SOIL = (*CURVE_KEYS, "ks_m_s", "pore_connectivity", "anisotropy")
_OF_THE_COLUMN = ("bedrock_ks_m_s", "water_table_m", "antecedent_mm_day", "evaporation_factor", "uptake_depth_m")
_KEYS = {SETTINGS[key].name: key for key in (*_OF_THE_SOIL, *_OF_THE_COLUMN)}
_NAME = re.compile(r"(?:horizon ?(\d) ?/ ?)?(\w+)")
# By default these range from the scenario's value over this factor to that value times it. For n, that holds for n - 1.
_FACTORS = {
    "ks_m_s": 30, "bedrock_ks_m_s": 100, "air_entry_kpa": 10, "theta_s": 1.6, "n": 3, "pore_size_index": 3, "fx_b": 3,
    "fx_c": 3, "fx_residual_kpa": 10, "anisotropy": 10, "water_table_m": 3, "antecedent_mm_day": 5,
}  # fmt: skip
_RANGES = {"evaporation_factor": (0.2, 1.5), "pore_connectivity": (-2, 3)}
_LOWEST_N = 1.1


@dataclass(frozen=True)
class Unknown:
    """A key to fit, in one horizon (counted from 0) or, if `horizon` is None, in the whole column.

    `start` is the scenario's value.
    """

    name: str
    key: str
    horizon: int | None
    low: float
    high: float
    start: float

    def at(self, share: float) -> float:
        low, high = self._scaled(self.low), self._scaled(self.high)
        scaled = low + (high - low) * share
        value = float(f"{math.exp(scaled) + (self.key == 'n') if self._by_logarithm else scaled:.5g}")
        return min(max(value, self.low), self.high)

    @property
    def start_share(self) -> float:
        low, high = self._scaled(self.low), self._scaled(self.high)
        return (self._scaled(min(max(self.start, self.low), self.high)) - low) / (high - low)

    @property
    def _by_logarithm(self) -> bool:
        return self.key in _FACTORS and self.low > 0

    def _scaled(self, value: float) -> float:
        return math.log(value - (self.key == "n")) if self._by_logarithm else value


Choice = Mapping[Unknown, float]


def values_in(choice: Choice, horizon: int | None) -> dict[str, float]:
    """Return the chosen values of one horizon by key, or with None those of the whole column."""
    return {each.key: value for each, value in choice.items() if each.horizon == horizon}


def unknowns_of(bounds: SoilBounds | None, cell: SoilColumn, checked: CheckedScenario) -> list[Unknown]:
    """Return the unknowns that the bounds ask for.

    A key of the soil is fitted in each horizon by itself. If two names cover one number, the more specific one holds.
    """
    bottoms = columns_of(cell.ground, reduce_cells(cell.ground, cell.cells)).bottom[:, 0]
    horizons = cell.ground.horizons[: 1 + int((bottoms < 1).sum())]
    wanted = _parsed(bounds or {}) or {_SOIL: None}
    found: dict[tuple[str, int | None], Unknown] = {}
    for name in sorted(wanted, key=lambda name: (not name.endswith(_SOIL), "/" in name)):
        for key, index in _meant_by(name, wanted[name], horizons, cell):
            label = f"horizon{index + 1}/" * (len(horizons) > 1) if index is not None else ""
            start = _start(key, horizons[index or 0], cell, checked)
            low, high = _checked(name, key, wanted[name]) or _default_bounds(key, start, horizons[index or 0], cell)
            found[key, index] = Unknown(label + SETTINGS[key].name, key, index, low, high, start)
    return sorted(found.values(), key=lambda each: math.inf if each.horizon is None else each.horizon)


def _parsed(bounds: SoilBounds) -> dict[str, Sequence[float] | None]:
    if not isinstance(bounds, str):
        return dict(bounds)
    found: dict[str, Sequence[float] | None] = {}
    for part in filter(None, map(str.strip, re.split("[,;\n]", bounds))):
        found |= parsed_bounds(part) if "=" in part else {part: None}
    return found


def _meant_by(
    name: str, ends: Sequence[float] | None, horizons: list[Horizon], cell: SoilColumn
) -> list[tuple[str, int | None]]:
    """Return the keys that a name in the bounds stands for, each with its horizon."""
    parts = _NAME.fullmatch(name.strip().removeprefix("evaporation.").removeprefix("evaporation_"))
    if not parts or not (parts[2] in _KEYS or (parts[2] == _SOIL and ends is None)):
        raise InputError(
            "{name} cannot be fitted to sensors.{hint} These can: soil, {value}. For one horizon, write "
            "horizon2/ks_m_s.",
            name=name,
            hint=suggestion(name, _KEYS, 0.8),
            value=listing(_KEYS, 30),
        )
    key, number = _KEYS.get(parts[2], _SOIL), parts[1] and int(parts[1])
    if key != _SOIL and key not in HORIZON_KEYS:
        if parts[1]:
            raise InputError("{parts} belongs to the whole column, and not to a horizon.", parts=parts[2])
        return [(key, None)]
    if parts[1] and not 1 <= int(parts[1]) <= len(horizons):
        raise InputError(
            "The bounds name horizon {number}, but the column has {count}.", number=number, count=len(horizons)
        )
    meant: list[tuple[str, int | None]] = []
    for index in [int(parts[1]) - 1] if parts[1] else range(len(horizons)):
        own = (*MODEL_KEYS[horizons[index].zones[cell.cells.zone[0]]["retention"]], "ks_m_s")
        if key in CURVE_KEYS and key not in own:
            raise InputError("{key} is no part of this soil's curve, which has {own}.", key=key, own=listing(own[:-1]))
        meant += [(each, index) for each in (own if key == _SOIL else [key])]
    return meant


def _start(key: str, soil: Horizon, cell: SoilColumn, checked: CheckedScenario) -> float:
    if key in EVAPORATION_KEYS:
        if not checked.dries:
            raise InputError(
                "To fit {settings}, the scenario needs a section [evaporation].", settings=SETTINGS[key].name
            )
        if not checked.get(key):
            raise InputError("To fit {settings}, give it a first value above 0.", settings=SETTINGS[key].name)
        return float(checked.get(key))
    if key in cell.cells.values:
        raise InputError(
            "{key} varies from cell to cell, and a fit would replace it by one number. Give it as one.", key=key
        )
    value = soil.value(cell.cells, key)[0]
    value = soil.curves(cell.cells).get(key, [np.nan])[0] if np.isnan(value) else value
    if np.isnan(value):
        raise InputError("To fit {key}, give it a first value in the scenario.", key=key)
    return float(value)


def _checked(name: str, key: str, ends: Sequence[float] | None) -> tuple[float, float] | None:
    if ends is None:
        return None
    if len(ends) != 2 or not ends[0] < ends[1]:
        raise InputError("The bounds of {name} must be two numbers, the lower first.", name=name)
    for end in ends:
        SETTINGS[key].check(end, "The bounds")
    return float(ends[0]), float(ends[1])


def _default_bounds(key: str, start: float, soil: Horizon, cell: SoilColumn) -> tuple[float, float]:
    """Return the default range of a key, which always includes the scenario's value."""
    setting = SETTINGS[key]
    if key == "theta_r":
        low, high = 0.0, 0.5 * float(soil.curves(cell.cells)["theta_s"][0])
    elif key == "uptake_depth_m":
        low, high = 0.05, min(float(soil.value(cell.cells, "soil_depth_m")[0]), 3)
    elif key == "n":
        low, high = max(1 + (start - 1) / _FACTORS[key], _LOWEST_N), 1 + (start - 1) * _FACTORS[key]
    else:
        low, high = _RANGES.get(key) or (start / _FACTORS[key], start * _FACTORS[key])
    low, high = (float(f"{end:.3g}") for end in (max(low, setting.low), min(high, setting.high)))
    if not low < high:
        raise InputError(
            "{key} is {start:g}, which suggests no range. Give its bounds, as {key}=LOW:HIGH.", key=key, start=start
        )
    return min(low, start), max(high, start)
