"""From what is known of each zone and each cell to the columns that the solver takes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from ..column.columns import Columns, Strength
from ..column.stability import shear_factor
from ..errors import InputError, listing
from ..soil.void_ratio import FAMILIES, kozeny_carman, retention
from .settings import SETTINGS

CURVE_KEYS = ("theta_s", "theta_r", "air_entry_kpa", "n")
STRENGTH_KEYS = (
    "cohesion_kpa", "friction_deg", "unit_weight_kn_m3", "specific_gravity", "root_cohesion_kpa", "root_depth_m", "surcharge_kpa",
)  # fmt: skip
STEEPEST_DEG = 89.0
FLAT_DEG = 1e-3
NO_SOIL_M = 1e-3

# Curves that vary by cell share a table when their shapes differ by less than this, in ln(n - 1) and the like.
_SHAPE_STEP = 0.004


@dataclass(frozen=True)
class Cells:
    """Some cells: the index of each one's zone, and the inputs that vary from cell to cell."""

    zone: Ints
    values: Mapping[str, Floats]

    def __len__(self) -> int:
        return len(self.zone)

    @cached_property
    def shear(self) -> Floats:
        """The factor from resistance to FS."""
        return shear_factor(np.minimum(self.values["slope_deg"], STEEPEST_DEG))

    def take(self, chosen: Array | slice) -> "Cells":
        return Cells(self.zone[chosen], {key: values[chosen] for key, values in self.values.items()})


@dataclass(frozen=True)
class Ground:
    """`zones` maps each zone's name to its values, with the defaults filled in. A cell's own value wins."""

    zones: Mapping[str, Mapping[str, Any]]
    shallowest_slip_m: float

    def value(self, cells: Cells, key: str, unset: float = np.nan) -> Floats:
        if key in cells.values:
            return cells.values[key].astype(float)
        if key not in self._by_zone:
            self._by_zone[key] = np.array([zone.get(key, unset) for zone in self.zones.values()], float)
        return self._by_zone[key].take(cells.zone)

    def is_(self, cells: Cells, key: str, choice: str) -> Bools:
        return np.array([zone.get(key) == choice for zone in self.zones.values()]).take(cells.zone)

    def can_slip(self, cells: Cells) -> Bools:
        """Flat ground and ground without soil get the highest FS, and are not solved."""
        return (cells.values["slope_deg"] >= FLAT_DEG) & (self.value(cells, "soil_depth_m") >= NO_SOIL_M)

    def untested(self, cells: Cells) -> Bools:
        """Cells whose curve is estimated from a void ratio outside its family's tested range."""
        outside = np.zeros(len(cells), bool)
        for name, family in FAMILIES.items():
            estimated = np.array(
                [zone.get("family") == name and _estimates(zone, cells.values) for zone in self.zones.values()]
            )
            if estimated.any():
                outside |= estimated.take(cells.zone) & family.is_untested(self.value(cells, "void_ratio"))
        return outside

    def reduce(self, cells: Cells) -> Cells:
        """Replace the terrain by what the water depends on: cos2, and lateral_m_s = D depth ks.

        D = r sin cos / A. The second is the most that the column can shed downslope. Whether it fills up hangs
        on that against the rain, and only weakly on the other inputs, so only this one needs fine steps.
        """
        slope = np.radians(np.minimum(cells.values["slope_deg"], STEEPEST_DEG))
        values = {
            key: array for key, array in cells.values.items() if key not in ("slope_deg", "catchment_m", "anisotropy")
        }
        values["cos2"] = np.cos(slope) ** 2
        if any(zone["lateral_drainage"] for zone in self.zones.values()):
            drainage = self.value(cells, "anisotropy") * np.sin(2 * slope) / (2 * self.value(cells, "catchment_m"))
            values["lateral_m_s"] = drainage * self._transmissivity(cells)
        return Cells(cells.zone, values)

    def curves(self, cells: Cells) -> dict[str, Floats]:
        """The van Genuchten parameters and ks. A stated value wins over an estimate."""
        stated = {key: self.value(cells, key) for key in CURVE_KEYS}
        ratio = self.value(cells, "void_ratio")
        stated["theta_s"] = np.where(np.isnan(stated["theta_s"]), ratio / (1 + ratio), stated["theta_s"])
        for name in FAMILIES.keys() & {zone.get("family") for zone in self.zones.values()}:
            chosen = np.flatnonzero(self.is_(cells, "family", name))
            estimate = retention(FAMILIES[name], ratio[chosen])
            for key, values in stated.items():
                values[chosen] = np.where(np.isnan(values[chosen]), estimate[key], values[chosen])
        scale = kozeny_carman(ratio, self.value(cells, "ks_void_ratio"))
        return stated | {"ks_m_s": self.value(cells, "ks_m_s") * np.nan_to_num(scale, nan=1)}

    def columns(self, cells: Cells) -> Columns:
        """Of reduced cells."""
        soil, varies = self.curves(cells), cells.values.keys()
        ratio, connectivity = self.value(cells, "air_entry_ratio"), self.value(cells, "pore_connectivity")
        if varies & {"n", "void_ratio"}:
            soil["n"] = 1 + np.exp(_rounded(np.log(soil["n"] - 1), _SHAPE_STEP))
        if "air_entry_ratio" in varies:
            ratio = np.exp(_rounded(np.log(ratio), 5 * _SHAPE_STEP))
        if "pore_connectivity" in varies:
            connectivity = _rounded(connectivity, 5 * _SHAPE_STEP)
        base = np.where(self.is_(cells, "base", "free"), np.inf, self.value(cells, "bedrock_ks_m_s"))
        lateral = self.value(cells, "lateral_m_s", 0) * self.value(cells, "lateral_drainage")
        return Columns(
            cos2=self.value(cells, "cos2"),
            depth_m=self.value(cells, "soil_depth_m"),
            drainage_per_m=lateral / self._transmissivity(cells),
            air_entry_ratio=np.where(self.is_(cells, "conductivity", "vgm"), 0, ratio),
            pore_connectivity=connectivity,
            base_ks_m_s=np.where(self.is_(cells, "base", "water_table"), np.nan, base),
            antecedent_mm_day=self.value(cells, "antecedent_mm_day"),
            water_table_m=self.value(cells, "water_table_m"),
            max_suction_kpa=self.value(cells, "max_suction_kpa", np.inf),
            **soil,
        )

    def strength(self, cells: Cells) -> Strength:
        return Strength(
            cohesion_kpa=self.value(cells, "cohesion_kpa"),
            tan_friction=np.tan(np.radians(self.value(cells, "friction_deg"))),
            unit_weight_kn_m3=self.value(cells, "unit_weight_kn_m3"),
            specific_gravity=self.value(cells, "specific_gravity"),
            root_cohesion_kpa=self.value(cells, "root_cohesion_kpa"),
            root_depth_m=self.value(cells, "root_depth_m", np.inf),
            surcharge_kpa=self.value(cells, "surcharge_kpa"),
            shallowest_slip_m=np.full(len(cells), self.shallowest_slip_m),
        )

    def check(self, cells: Cells) -> None:
        """Raise an input error where values that are each in range make no soil, or no start, together."""
        soil, names = self.curves(cells), list(self.zones)
        connectivity, lowest = self.value(cells, "pore_connectivity"), 1 - 2 / (1 - 1 / soil["n"])
        steady = np.isnan(self.value(cells, "water_table_m"))
        sealed = self.is_(cells, "base", "bedrock") & (self.value(cells, "bedrock_ks_m_s") == 0)
        faults = (
            (
                "theta_r",
                soil["theta_r"] > soil["theta_s"] - 0.01,
                "theta_r ({theta_r:.3g}) must be at least 0.01 below theta_s ({theta_s:.3g}).",
            ),
            (
                "pore_connectivity",
                connectivity < lowest,
                "pore_connectivity is {l:g}, but with n = {n:.3g} it must be at least {lowest:.2f}, or the drying soil "
                "would conduct more than its share of water-filled pores.",
            ),
            (
                "antecedent_mm_day",
                steady & (self.value(cells, "antecedent_mm_day") <= 0),
                "antecedent_mm_day is 0, so there is no steady state to start from. Give water_table_m, or some rain.",
            ),
            (
                "water_table_m",
                steady & sealed & (self.value(cells, "lateral_drainage") == 0),
                "With sealed bedrock and no lateral drainage the antecedent rain has no way out, so there is no steady "
                "state to start from. Give water_table_m.",
            ),
        )
        found = {}
        for key, bad, text in faults:
            if bad.any():
                at, zones = bad.argmax(), [names[zone] for zone in np.unique(cells.zone[bad])]
                facts = {name: values[at] for name, values in (soil | {"l": connectivity, "lowest": lowest}).items()}
                found[(f"Zone {listing(zones)}: " if any(zones) else "") + text.format(**facts)] = key
        if found:
            raise InputError(*found, keys=found)

    def _transmissivity(self, cells: Cells) -> Floats:
        return np.maximum(self.value(cells, "soil_depth_m"), NO_SOIL_M) * self.value(cells, "ks_m_s")

    @cached_property
    def _by_zone(self) -> dict[str, Floats]:
        return {}


def _rounded(values: Floats, step: float) -> Floats:
    return np.round(values / step) * step


def _estimates(zone: Collection[str], varying: Collection[str]) -> bool:
    return any(key not in zone and key not in varying for key in CURVE_KEYS[1:])


def missing_keys(stated: Collection[str]) -> dict[str, str]:
    """The keys that a zone lacks, each with a sentence on what to give."""
    missing = {
        key: SETTINGS[key].help
        for key in ("soil_depth_m", "ks_m_s", "cohesion_kpa", "friction_deg")
        if key not in stated
    }
    lacking = [key for key in CURVE_KEYS if key not in stated and not (key == "theta_s" and "void_ratio" in stated)]
    if lacking and "family" in stated:
        missing |= {} if "void_ratio" in stated else {"void_ratio": "A family's curve is estimated from it."}
    elif lacking:
        first = "family" if len(lacking) >= 3 else lacking[0]
        missing[first] = f"The soil's curve needs family and void_ratio, or else {listing(lacking)}."
    if "ks_void_ratio" in stated and "void_ratio" not in stated:
        missing["void_ratio"] = "ks_void_ratio scales ks to it."
    return missing
