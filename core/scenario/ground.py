"""What is known of each zone and each cell, and the soil that follows from it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array, Bools, Floats, Ints
from ..column.columns import joined_water
from ..column.stability import shear_factor
from ..errors import InputError, listing
from ..message import Message, placed
from ..rain.spatial import POSITION, SOURCE
from ..soil.models import CURVE_KEYS, MODEL_KEYS, lowest_connectivity
from ..soil.presets import PRESETS
from ..soil.relations import RELATIONS
from ..soil.void_ratio import FAMILIES, Family, kozeny_carman, retention, void_ratio_from
from .keys import SETTINGS

DENSITY_KEYS = ("void_ratio", "porosity", "dry_density_g_cm3")
STRENGTH_KEYS = (
    "cohesion_kpa", "friction_deg", "unit_weight_kn_m3", "specific_gravity", "root_cohesion_kpa", "root_depth_m",
    "surcharge_kpa", "seismic_kh",
)  # fmt: skip
SOIL_KEYS = frozenset({"ks_m_s", "cohesion_kpa", "friction_deg", "soil_depth_m"})  # that every soil needs
RUN_ON = "run_on_mm"  # a value of cells: the overflow that reaches them from upslope in the storm
STEEPEST_DEG = 89.0
TOO_STEEP_DEG = 60.0  # assumed: steeper ground holds no soil, and sheds rock
FLAT_DEG = 1e-3
NO_SOIL_M = 1e-3

Values = Mapping[str, Any]
S = TypeVar("S", bound="Horizon")


@dataclass(frozen=True)
class Cells:
    """Some cells: the index of each one's zone, and the inputs that vary from cell to cell."""

    zone: Ints
    values: Mapping[str, Floats]
    water: Floats | None = None  # as in `Columns`, when a run continues another

    def __len__(self) -> int:
        return len(self.zone)

    @cached_property
    def shear(self) -> Floats:
        """The factor from resistance to FS."""
        return shear_factor(self._slope_deg, self.values.get("seismic_kh", 0))

    @property
    def static_shear(self) -> Floats:
        """The factor from resistance to FS without an earthquake."""
        return shear_factor(self._slope_deg) if "seismic_kh" in self.values else self.shear

    @property
    def _slope_deg(self) -> Floats:
        if "slope_deg" not in self.values:  # of reduced cells
            return np.degrees(np.arccos(np.sqrt(self.values["cos2"])))
        return np.minimum(self.values["slope_deg"], STEEPEST_DEG)

    def take(self, chosen: Array | slice) -> "Cells":
        values = {key: values[chosen] for key, values in self.values.items()}
        return Cells(self.zone[chosen], values, None if self.water is None else self.water[..., chosen])

    def joined(self, more: "Cells") -> "Cells":
        """These cells, followed by `more`."""
        values = {key: np.append(array, more.values[key]) for key, array in self.values.items()}
        zone = np.append(self.zone, more.zone)
        if self.water is None or more.water is None:
            return Cells(zone, values)
        places = np.split(np.arange(len(zone)), [len(self)])
        return Cells(zone, values, joined_water([(places[0], self.water), (places[1], more.water)], len(zone)))

    @property
    def rain_place(self) -> Floats | None:
        keys = [key for key in (SOURCE, *POSITION) if key in self.values]
        return np.array([self.values[key] for key in keys]) if keys else None


class Horizon:
    """One horizon of every zone. A horizon's own value wins over a cell's, and that over the zone's."""

    def __init__(self, zones: list[Values], own: list[Values], families: Mapping[str, Family]) -> None:
        self._own, self._families = own, families
        self.zones = [overlaid(zone, values) for zone, values in zip(zones, own, strict=True)]
        self._by_zone: dict[str, Floats] = {}

    def value(self, cells: Cells, key: str, unset: float = np.nan) -> Floats:
        by_cell = cells.values.get(key)
        rivals = DENSITY_KEYS if key in DENSITY_KEYS else (key,)
        overrides = np.array([any(rival in values for rival in rivals) for values in self._own])
        if by_cell is not None and not overrides.any():
            return by_cell.astype(float)
        if key not in self._by_zone:
            self._by_zone[key] = np.array([zone.get(key, unset) for zone in self.zones], float)
        by_zone = self._by_zone[key].take(cells.zone)
        return by_zone if by_cell is None else np.where(overrides.take(cells.zone), by_zone, by_cell)

    def is_(self, cells: Cells, key: str, *choices: str) -> Bools:
        return np.array([zone.get(key) in choices for zone in self.zones]).take(cells.zone)

    def has(self, cells: Cells, *keys: str) -> bool:
        return any(key in cells.values or any(key in zone for zone in self.zones) for key in keys)

    def void_ratio(self, cells: Cells) -> Floats:
        ratio = self.value(cells, "void_ratio")
        if not self.has(cells, *DENSITY_KEYS[1:]):
            return ratio
        derived = void_ratio_from(*(self.value(cells, key) for key in (*DENSITY_KEYS[1:], "specific_gravity")))
        return np.where(np.isnan(ratio), derived, ratio)

    def curves(self, cells: Cells) -> dict[str, Floats]:
        """The parameters of the models in use, and ks. A stated value wins, then the void ratio, then a preset."""
        models = {zone["retention"] for zone in self.zones}
        stated = {
            key: self.value(cells, key)
            for key in CURVE_KEYS
            if key == "theta_r" or any(key in MODEL_KEYS[model] for model in models)
        }
        stated["ks_m_s"] = self.value(cells, "ks_m_s")
        ratio = self.void_ratio(cells)

        def fill(chosen: Array | slice, known: Mapping[str, Any]) -> None:
            for key in stated.keys() & known.keys():
                stated[key][chosen] = np.where(np.isnan(stated[key][chosen]), known[key], stated[key][chosen])

        fill(np.s_[:], {"theta_s": ratio / (1 + ratio)})
        sources = [(zone["retention"], zone.get("family"), zone.get("preset")) for zone in self.zones]
        for model, family, preset in set(sources):
            chosen = np.flatnonzero(
                np.array([source == (model, family, preset) for source in sources]).take(cells.zone)
            )
            if family and self._families[family].gives(model):
                fill(chosen, retention(self._families[family], ratio[chosen], model))
            fill(chosen, preset_values(preset, model))
        stated["theta_r"][self.is_(cells, "retention", "fredlund_xing")] = 0
        if self.has(cells, "ks_void_ratio"):
            stated["ks_m_s"] *= np.nan_to_num(kozeny_carman(ratio, self.value(cells, "ks_void_ratio")), nan=1)
        return stated

    def untested(self, cells: Cells) -> Bools:
        """Cells whose curve is estimated from a void ratio outside its family's tested range."""
        outside = np.zeros(len(cells), bool)
        for name, family in self._families.items():
            estimated = [
                zone.get("family") == name and set(MODEL_KEYS[zone["retention"]][1:]) - {*zone, *cells.values}
                for zone in self.zones
            ]
            if any(estimated):
                outside |= np.array(list(map(bool, estimated))).take(cells.zone) & family.is_untested(
                    self.void_ratio(cells)
                )
        return outside

    def faults(self, cells: Cells) -> list[tuple[str, Bools, str, Mapping[str, Floats]]]:
        """Values that are each in range but make no soil together: the key, where, the message and its facts."""
        soil = self.curves(cells)
        ratio = self.void_ratio(cells)
        connectivity = self.value(cells, "pore_connectivity")
        lowest = np.full(len(cells), -1.0)
        for model, key, offset in (("van_genuchten", "n", 0), ("brooks_corey", "pore_size_index", 1)):
            lowest = np.where(
                self.is_(cells, "retention", model), lowest_connectivity(soil.get(key, np.nan) + offset), lowest
            )
        facts = soil | {"l": connectivity, "lowest": lowest, "e": ratio}
        return [
            (
                "dry_density_g_cm3",
                (ratio < 0.099) | (ratio > 5.001),
                "The dry density gives a void ratio of {e:.2f}; it must be 0.1 to 5.",
                facts,
            ),
            (
                "theta_r",
                soil["theta_r"] > soil["theta_s"] - 0.01,
                "theta_r ({theta_r:.3g}) must be at least 0.01 below theta_s ({theta_s:.3g}).",
                facts,
            ),
            (
                "pore_connectivity",
                (connectivity < lowest - 1e-3) & ~self.is_(cells, "conductivity", "power"),
                "pore_connectivity is {l:g}, but for this curve it must be at least {lowest:.2f}, or the drying soil "
                "would conduct more than its share of water-filled pores.",
                facts,
            ),
        ]


@dataclass(frozen=True)
class GroundModel:
    """The soil of every zone of a site.

    `zones` maps each zone's name to its values, with the defaults filled in. A layered zone has `horizons`, a list of
    each one's own values. `families` holds the user's own soil families, and `assumed` each zone's keys that nobody
    measured. `table_spreads` has the spreads that the soil table gives each zone's horizons, and `notes` say how it was
    read.
    """

    zones: Mapping[str, Values]
    shallowest_slip_m: float
    families: Mapping[str, Values] = field(default_factory=dict)
    assumed: Mapping[str, Sequence[str]] = field(default_factory=dict)
    table_spreads: Mapping[str, list[dict[str, Values]]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    @cached_property
    def horizons(self) -> list[Horizon]:
        """The horizons from the top down. A zone with fewer than the others repeats its last."""
        return self.soils(Horizon)

    def soils(self, kind: type[S]) -> list[S]:
        own = [zone.get("horizons", [{}]) for zone in self.zones.values()]
        count = max(map(len, own))
        families = all_families(self.families)
        return [
            kind(list(self.zones.values()), [rows[min(index, len(rows) - 1)] for rows in own], families)
            for index in range(count)
        ]

    @property
    def is_typical(self) -> bool:
        """Whether any of its soil is assumed."""
        return any(SOIL_KEYS.intersection(keys) for keys in self.assumed.values())

    @property
    def top(self) -> Horizon:
        """The top horizon, which also gives the values that belong to the whole column."""
        return self.horizons[0]

    def can_slip(self, cells: Cells) -> Bools:
        """Which cells need solving. Flat ground and ground without soil get the highest FS instead."""
        return (cells.values["slope_deg"] >= FLAT_DEG) & (self.top.value(cells, "soil_depth_m") >= NO_SOIL_M)

    def is_closed(self, cells: Cells) -> Bools:
        """Whether water can leave neither through the base nor downslope."""
        outlets = self.top.value(cells, "bedrock_ks_m_s") + self.top.value(cells, "lateral_drainage")
        return self.top.is_(cells, "base", "bedrock") & (outlets == 0)

    def untested(self, cells: Cells) -> Bools:
        return np.logical_or.reduce([soil.untested(cells) for soil in self.horizons])

    def check(self, cells: Cells) -> None:
        """Raise an input error where values that are each in range make no soil, or no start, together."""
        top, names = self.top, list(self.zones)
        steady = np.isnan(top.value(cells, "water_table_m"))
        faults = [fault for soil in self.horizons for fault in soil.faults(cells)]
        faults += [
            (
                "antecedent_mm_day",
                steady & (top.value(cells, "antecedent_mm_day") <= 0),
                "antecedent_mm_day is 0, so there is no steady state to start from. Give water_table_m, or some rain.",
                {},
            ),
            (
                "water_table_m",
                steady & self.is_closed(cells),
                "With sealed bedrock and no lateral drainage the antecedent rain has no way out, so there is no steady "
                "state to start from. Give water_table_m.",
                {},
            ),
        ]
        found: dict[str, str] = {}
        for key, bad, text, facts in faults:
            if bad.any():
                zones = [names[zone] for zone in np.unique(cells.zone[bad])]
                problem = Message(text, **{name: values[bad.argmax()] for name, values in facts.items()})
                found[placed(Message("Zone {zones}", zones=listing(zones)), problem) if any(zones) else problem] = key
        if found:
            raise InputError(*found, keys=found)


def all_families(own: Mapping[str, Values]) -> dict[str, Family]:
    def relations(section: Values, model: str) -> Any:
        return tuple(tuple(section[key]) for key in RELATIONS[model] if key in section)

    return FAMILIES | {
        name: Family(tuple(section["tested"]), *(relations(section, model) for model in RELATIONS))
        for name, section in own.items()
    }


def overlaid(under: Values, over: Values) -> dict[str, Any]:
    """Merge two sets of values.

    `over` wins, also where it says the same thing in another way, as a porosity does for a void ratio.
    """
    beaten = {key for rivals in (DENSITY_KEYS, ("family", "preset")) if over.keys() & set(rivals) for key in rivals}
    return {key: value for key, value in under.items() if key not in beaten} | dict(over)


def preset_values(name: str | None, model: str) -> dict[str, float]:
    """The values that a preset gives for a retention model.

    The curve's shape is left out if the preset has none for that model.
    """
    if name is None:
        return {}
    preset = PRESETS[name]
    shape = {} if model == "van_genuchten" else preset.brooks_corey if model == "brooks_corey" else {}
    return {
        key: value
        for key, value in preset.values.items()
        if model == "van_genuchten" or key not in ("air_entry_kpa", "n")
    } | dict(shape)


def missing_keys(soil: Values, families: Mapping[str, Family], excused: Collection[str] = ()) -> dict[str, str]:
    """The keys that a horizon lacks, each with a sentence on what to give."""
    model = soil["retention"]
    family = families.get(soil.get("family", ""))
    stated = {*soil, *excused, *preset_values(soil.get("preset"), model)}
    dense = bool(stated & set(DENSITY_KEYS))
    missing = {
        key: SETTINGS[key].help
        for key in ("soil_depth_m", "ks_m_s", "cohesion_kpa", "friction_deg")
        if key not in stated
    }
    lacking = [key for key in MODEL_KEYS[model] if key not in stated and not (key == "theta_s" and dense)]
    if {"family", "preset", "retention"} & set(excused):
        return {key: why for key, why in missing.items() if key != "ks_m_s"}
    if lacking and family and family.gives(model):
        missing |= (
            {}
            if dense
            else {"void_ratio": "A family's curve is estimated from it, or from porosity or dry_density_g_cm3."}
        )
    elif lacking and (family or "preset" in soil):
        missing[lacking[0]] = Message(
            "{soil} gives no {model} curve. Give {lacking}.",
            soil=soil.get("family") or soil["preset"],
            model=model,
            lacking=listing(lacking),
        )
    elif lacking:
        missing["family" if len(lacking) >= 3 else lacking[0]] = Message(
            "The soil's curve needs family and void_ratio, a preset, or else {lacking}.", lacking=listing(lacking)
        )
    if "ks_void_ratio" in stated and not dense:
        missing["void_ratio"] = "ks_void_ratio scales ks to it."
    return missing
