"""The scenario: what a run is given."""

import copy
import os
from collections.abc import Collection, Mapping
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import Any

from ..errors import InputError, Problems, listing, suggestion
from ..files.paths import Source
from ..files.saving import save_text
from ..files.tabular.tables import looks_numeric
from ..files.toml import read_toml, toml_text
from ..message import Message, placed
from ..rain.evaporation.keys import EVAPORATION_KEYS
from ..rain.keys import RAIN_KEYS
from ..setting import Setting, plain_value
from ..soil.relations import checked_family
from ..terrain.keys import BY_CURVATURE, BY_SLOPE
from .keys import HORIZON_KEYS, MOST_HORIZONS, SECTIONS, SETTINGS, TABLE_SETTINGS, THICKNESS, ZONE_KEYS, key_in
from .raster_units import checked_units
from .uncertainty import checked_uncertainty

FORMAT = 1
IN_SCENARIO = "in_scenario"  # the code of a place in a scenario file


class Scenario:
    """The checked inputs of a run: its terrain, soil, water, rain and outputs.

    The files that a scenario names must exist, but are not opened until it is used. `load_scenario` reads a scenario
    from a TOML file.

    Parameters
    ----------
    document : mapping
        The sections of a scenario file, such as "terrain" and "rain", each a mapping of keys to values.
    folder : path, default "."
        The folder that relative paths start from.

    Raises
    ------
    InputError
        If any key or value is wrong. All faults are reported together.

    Examples
    --------
    >>> sections = rainslope.load_scenario("scenario.toml").to_dict()
    >>> sections["rain"]["scale"] = 1.2
    >>> rainslope.Scenario(sections).save("wetter_scenario.toml")
    >>> rainslope.load_scenario("wetter_scenario.toml").to_dict()["rain"]["scale"]
    1.2
    """

    def __init__(self, document: Mapping[str, Any], folder: str | os.PathLike[str] = ".") -> None:
        self._checked = CheckedScenario(document, Path(folder), "The scenario")
        self._checked.problems().raise_any()

    def to_dict(self) -> dict[str, Any]:
        """The sections, with absolute paths. Change them and pass them to `Scenario` to make a variant."""
        return self._checked.document()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a scenario file, with paths relative to it."""
        target = Path(os.path.abspath(path))
        save_text(target, toml_text(self._checked.document(target.parent)))


ScenarioLike = Scenario | str | os.PathLike[str]


def load_scenario(path: str | os.PathLike[str]) -> Scenario:
    """Read and check a scenario file.

    Parameters
    ----------
    path : path
        The TOML file. The paths in it are relative to its own folder.

    Returns
    -------
    Scenario
        The scenario, ready for `run` or an analysis.

    Raises
    ------
    InputError
        If any key or value is wrong. All faults are reported together.

    Examples
    --------
    >>> scenario = rainslope.load_scenario("scenario.toml")
    >>> scenario.to_dict()["soil"]["table"].endswith("soils.csv")
    True
    """
    scenario = Scenario({})
    scenario._checked = check_scenario(path)
    scenario._checked.problems().raise_any()
    return scenario


def check_scenario(scenario: ScenarioLike) -> "CheckedScenario":
    if isinstance(scenario, Scenario):
        return scenario._checked
    source = Source.parse(scenario)
    return CheckedScenario(read_toml(source), source.path.parent, source.name)


class CheckedScenario:
    """The valid values that a scenario states, by key. A file is a `Source`, and a depth rule a dict.

    The faults of the other keys are kept and not raised, so that the user hears of them with those of later checks.
    """

    def __init__(self, document: Mapping[str, Any], folder: Path, name: str) -> None:
        self.name, self.folder = name, folder
        self.path = folder / name  # if it came from a file
        self._problems = problems = Problems()
        self.values: dict[str, Any] = {}
        self.families: dict[str, dict[str, list[float]]] = {}
        self.horizons: list[dict[str, Any]] = []
        self.uncertainty: dict[str, Any] = {}
        self.assumed: dict[str, Any] = {}
        self.is_screening = "assumed" in document  # so whatever it lacks is filled in, by any command
        self.is_dem = False  # it was given as a DEM, and not as a scenario
        self.units: dict[str, str] = {}  # of rasters, by their key
        self.faulty: set[str] = set()  # keys whose fault has been reported, so that their absence is not
        version = document.get("format", FORMAT)
        if version != FORMAT or isinstance(version, bool):
            newer = isinstance(version, int) and version > FORMAT
            raise InputError(
                Message(
                    "{name} has format = {version}; this release reads format {format}.",
                    name=name,
                    version=repr(version),
                    format=FORMAT,
                )
                + (" Upgrade RainSlope." if newer else "")
            )
        for section, keys in document.items():
            if section == "family" and isinstance(keys, Mapping):
                for family, relations in keys.items():
                    with problems.collect("family"):
                        self.families[family] = checked_family(relations, f"{name}, [family.{family}]")
            elif section == "uncertainty" and isinstance(keys, Mapping):
                with problems.collect():
                    self.uncertainty = checked_uncertainty(keys, name)
            elif section == "assumed" and isinstance(keys, Mapping):
                with problems.collect():
                    self.assumed = _assumed(keys, name)
            elif section in SECTIONS and isinstance(keys, Mapping):
                for written, value in keys.items():
                    with problems.collect(key := key_in(section, written)):
                        self._take(section, key, value)
            elif section != "format" and not (section == "units" and isinstance(keys, Mapping)):
                self.faulty |= set(keys) if isinstance(keys, Mapping) else {section}
                home = (
                    Message(" It belongs under [{section}].", section=SETTINGS[section].section)
                    if section in SETTINGS
                    else suggestion(section, (*SECTIONS, "uncertainty", "units"))
                )
                problems.add(
                    Message(
                        "{name}: {section} is not a section of a scenario.{home}", name=name, section=section, home=home
                    )
                )
        if isinstance(document.get("units"), Mapping):
            with problems.collect():
                self.units = checked_units(document["units"], self.values, name)

    def problems(self) -> Problems:
        """The faults found so far, in a collector of the caller's own."""
        return Problems(self._problems.found)

    @property
    def saves_or_loads_water(self) -> bool:
        return bool("state" in self.values or self.get("save_state"))

    @property
    def has_rain(self) -> bool:
        return bool((self.values.keys() | self.faulty) & set(RAIN_KEYS) - {"dry_tail_h"})

    @property
    def dries(self) -> bool:
        """Whether the scenario asks for evaporation.

        A key at its default does not count, since a form may write one.
        """
        return any(self.get(key) != SETTINGS[key].default for key in EVAPORATION_KEYS)

    @property
    def assumed_keys(self) -> list[str]:
        """The keys that still have the value that [assumed] records for them."""
        return [key for key, value in self.assumed.items() if key in self.values and self.values[key] == value]

    def assuming(self, values: Mapping[str, Any]) -> "CheckedScenario":
        """A copy with these values, marked as assumed."""
        other = self.changed(values)
        other.assumed = self.assumed | {key: other.values[key] for key in values}
        return other

    def as_screening(self) -> "CheckedScenario":
        other = copy.copy(self)
        other.is_screening = True
        return other

    def without_rain(self) -> "CheckedScenario":
        """A copy in which a dry hour stands in for the storm, for analyses that bring their own rain."""
        return self.changed({"depth_mm": 0, "duration_h": 1}, without=(*RAIN_KEYS, *EVAPORATION_KEYS))

    def with_rain(self, keys: Mapping[str, Any]) -> "CheckedScenario":
        """A copy with other rain keys. The dry tail and the evaporation's file stay, unless `keys` replace them."""
        reads_a_column = self.values.keys() & {"evaporation_column", "temperature_column"}
        weather = self.values.get("evaporation_file", self.values.get("file")) if reads_a_column else None
        return self.changed({"evaporation_file": weather, **keys}, set(RAIN_KEYS) - {"dry_tail_h"})

    def get(self, key: str) -> Any:
        """The stated value, or the default."""
        return self.values.get(key, SETTINGS[key].default)

    def changed(self, values: Mapping[str, Any], without: Collection[str] = ()) -> "CheckedScenario":
        """A copy with other values, whose paths are relative to the current folder. A None changes nothing."""
        other, problems = copy.copy(self), Problems()
        other.folder = Path()
        other.faulty = self.faulty - set(without)
        other.units = {key: unit for key, unit in self.units.items() if values.get(key) is None}  # of the old raster
        other.values = {key: value for key, value in self.values.items() if key not in without}
        for key, value in values.items():
            with problems.collect(key):
                other._take(SETTINGS[key].section if key in SETTINGS else "rain", key, value)
        problems.raise_any()
        return other

    def place(self, key: str) -> str:
        return section_place(self.name, SETTINGS[key].section)

    def require(self, key: str, why: str = "") -> Any:
        if key not in self.values:
            raise InputError(*([] if key in self.faulty else [placed(self.place(key), missing(key, why))]))
        return self.values[key]

    def document(self, folder: Path | None = None, defaults: bool = False) -> dict[str, Any]:
        document: dict[str, Any] = {"format": FORMAT}
        for key, setting in SETTINGS.items():
            value = self.get(key) if defaults and (self.dries or key not in EVAPORATION_KEYS) else self.values.get(key)
            if isinstance(value, Source):
                value = value.relative_to(folder) if folder else str(value)
            if value is not None:
                document.setdefault(setting.section, {})[setting.name] = copy.copy(value)
        if self.horizons:
            document.setdefault("soil", {})["horizon"] = copy.deepcopy(self.horizons)
        others = {
            "units": self.units,
            "uncertainty": self.uncertainty,
            "family": self.families,
            "assumed": {"screening": True} | self.assumed if self.is_screening else self.assumed,
        }
        return document | {name: copy.deepcopy(section) for name, section in others.items() if section}

    def _take(self, section: str, key: str, value: Any) -> None:
        place = section_place(self.name, section)
        setting = SETTINGS.get(key)
        if (section, key) == ("soil", "horizon"):
            before, self.faulty = self.faulty, self.faulty | {"soil_depth_m", *HORIZON_KEYS}
            self.horizons = _horizons(value, self.name)
            self.faulty = before
            return
        if setting is None:
            own = [other.name for other in SETTINGS.values() if other.section == section]
            known = next((name for name in own if key.lower() in SETTINGS[key_in(section, name)].aliases.split()), "")
            hint = (
                Message(" Did you mean {known}?", known=known)
                if known
                else suggestion(key, own) or suggestion(key, SETTINGS)
            )
            self.faulty.add(hint.rpartition(" ")[2].rstrip("?"))
            raise InputError(
                placed(
                    place,
                    Message(
                        "{key} is not a key.{hint}",
                        key=key,
                        hint=hint or Message(" The keys are {own}.", own=listing(own, 30)),
                    ),
                )
            )
        self.faulty.add(key)
        if setting.section != section:
            raise InputError(
                placed(place, Message("{key} belongs under [{section}].", key=key, section=setting.section))
            )
        if value is not None:
            self.values[key] = self._convert(setting, value, place)
        self.faulty.remove(key)

    def _convert(self, setting: Setting, value: Any, place: str) -> Any:
        if setting.key == "soil_depth_m" and isinstance(value, Mapping):
            return checked_depth_rule(value, place)
        if isinstance(value, Source):
            return value
        if setting.kind in ("file", "ground") and isinstance(value, str | os.PathLike):
            text = os.fspath(value).strip()
            if setting.kind == "ground" and looks_numeric(text):
                raise InputError(
                    placed(
                        place,
                        Message(
                            '{key} is the text "{text}". Write a number with a decimal point and no quotes.',
                            key=setting.key,
                            text=text,
                        ),
                    )
                )
            if not text or any(character < " " for character in text):
                raise InputError(
                    placed(
                        place,
                        Message(
                            "{key} is {text}, which is not a path. Write backslashes as / .",
                            key=setting.key,
                            text=repr(text),
                        ),
                    )
                )
            source = Source.parse(text, self.folder)
            try:
                if not (setting.key in ("grid", "dem") and source.matches()):
                    source.require()
            except InputError as error:
                raise InputError(
                    placed(Message("{place} {key}", code=IN_SCENARIO, place=place, key=setting.name), error)
                ) from None
            return source
        return plain_value(setting, value, place)


def section_place(name: str, section: str) -> Message:
    return Message("{name}, [{section}]", code=IN_SCENARIO, name=name, section=section)


def missing(key: str, why: str = "") -> Message:
    return Message("{key} is missing. {why}", code="missing", key=key, why=why or SETTINGS[key].help)


def _horizons(entries: Any, name: str) -> list[dict[str, Any]]:
    if not (
        isinstance(entries, list)
        and 1 <= len(entries) <= MOST_HORIZONS
        and all(isinstance(each, Mapping) for each in entries)
    ):
        raise InputError(
            "{name}: give 1 to {most_horizons} horizons, each under a line [[soil.horizon]].",
            name=name,
            most_horizons=MOST_HORIZONS,
        )
    problems, known = Problems(), (THICKNESS.key, *HORIZON_KEYS)
    horizons: list[dict[str, Any]] = [{} for _ in entries]
    for number, (entry, horizon) in enumerate(zip(entries, horizons, strict=True), 1):
        for key, value in entry.items():
            with problems.collect():
                if key not in known:
                    raise InputError(
                        "{name}, horizon {number}: {key} is not a key of a horizon.{hint}",
                        name=name,
                        number=number,
                        key=key,
                        hint=suggestion(key, known),
                    )
                horizon[key] = plain_value(
                    _without_raster(TABLE_SETTINGS[key]),
                    value,
                    Message("{name}, horizon {number}", name=name, number=number),
                )
    problems.raise_any()
    return horizons


def checked_depth_rule(rule: Mapping[str, Any], place: str) -> dict[str, float]:
    known = BY_CURVATURE if rule.keys() & BY_CURVATURE.keys() else BY_SLOPE
    complete = known.keys() - {"scale_m"} <= rule.keys() <= known.keys()
    if not complete or not all(isinstance(value, Real) for value in rule.values()):
        raise InputError(
            placed(
                place,
                Message(
                    "soil_depth_m as a rule needs a number for each of {by_slope}; or for nose and hollow, and if "
                    "you like scale_m. It has {rule}.",
                    by_slope=listing(BY_SLOPE),
                    rule=dict(rule),
                ),
            )
        )
    values = {
        key: plain_value(known[key], rule[key], Message("{place}, {key} of the depth rule", place=place, key=key))
        for key in known
        if key in rule
    }
    low, high = ("nose", "hollow") if known is BY_CURVATURE else ("from_deg", "to_deg")
    if values[low] >= values[high]:
        raise InputError(
            placed(
                place,
                Message(
                    "in soil_depth_m, {low} ({rule}) must be less than {high} ({other_rule}).",
                    low=low,
                    rule=rule[low],
                    high=high,
                    other_rule=rule[high],
                ),
            )
        )
    return values


def _assumed(section: Mapping[str, Any], name: str) -> dict[str, Any]:
    """Check the section [assumed]. Only its zones' values are used, so only their ranges are checked."""
    zones = section.get("zone", {})
    if not isinstance(zones, Mapping) or not all(isinstance(each, Mapping) for each in zones.values()):
        raise InputError("{name}: give each zone's assumed values under a line [assumed.zone.NAME].", name=name)
    found = copy.deepcopy({key: value for key, value in section.items() if key != "screening"})
    for part in ("uncertainty", "as_derived"):
        if not isinstance(found.get(part, {}), Mapping):
            raise InputError("{name}: {part} under [assumed] has been changed. Delete that line.", name=name, part=part)
    for zone, values in zones.items():
        place = f"{name}, [assumed.zone.{zone}]"
        for key, value in values.items():
            if key not in ZONE_KEYS:
                raise InputError(
                    placed(place, Message("{key} is not a soil key.{hint}", key=key, hint=suggestion(key, ZONE_KEYS)))
                )
            found["zone"][zone][key] = plain_value(_without_raster(SETTINGS[key]), value, place)
    return found


def _without_raster(setting: Setting) -> Setting:
    return replace(setting, kind="number") if setting.kind == "ground" else setting
