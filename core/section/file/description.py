"""The file that describes a section, and whether it has all that its questions need."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.schedule import Schedule
from ...errors import InputError, Problems, listing, suggestion
from ...message import Message, placed
from ...scenario.scenario import CheckedScenario
from ...setting import plain_value
from ...site.rain import open_rain
from .keys import PART_KEYS, SETTINGS, START_KEYS, TABLE_KEYS, TOP_KEYS
from .parts import Part, check_keys, part_of, points_of
from .profiles import Profiles, read_profiles
from .slip import SlipOptions, slip_options
from .soils import lacking_curves

FORMAT = 1
MOST_POINTS = 20_000
_STRENGTH = ("cohesion_kpa", "friction_deg")
_CONDITIONS = ("head", "seepage", "recharge", "leak")
_TABLES = (*TABLE_KEYS, "rain")


@dataclass(frozen=True)
class Description:
    """The checked content of a section's file.

    `slip` is None where the layers have no strength, and `storm` where there is no [rain]. `water` has the numbers of
    [water], and `profiles` the table that its key `pressures` names.
    """

    name: str
    parts: list[Part]
    probes: Floats
    free_surface: bool
    title: str = ""
    unknowns: int | None = None
    drops: int = 12
    exit_depth_m: float | None = None
    slip: SlipOptions | None = None
    storm: Schedule | None = None
    water: Mapping[str, float] = field(default_factory=dict)
    profiles: Profiles | None = None

    def of(self, *kinds: str) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]

    def piezometric_lines(self, layer: Part) -> list[Part]:
        """Return the lines that name the layer, or else those that name none. A checked file has at most one."""
        lines = self.of("piezometric")
        own = [each for each in lines if layer.name in each.values.get("layers", ())]
        return own or [each for each in lines if "layers" not in each.values]

    @property
    def meshed(self) -> list[Part]:
        return self.of("layer", "wall", "structure", *_CONDITIONS)

    @property
    def has_ru(self) -> bool:
        return "ru" in self.water or any("ru" in each.values for each in self.of("layer"))

    @property
    def starts(self) -> list[str]:
        """The names of the inputs that set a storm's starting water."""
        keys = [key for key in START_KEYS if key in self.water]
        return (
            keys
            + ["pressures"] * bool(self.profiles)
            + ["[[piezometric]]"] * bool(self.storm and self.of("piezometric"))
        )

    @property
    def solves_steady_seepage(self) -> bool:
        if self.storm or self.of("piezometric"):
            return False
        return self.slip is None or bool(self.of(*_CONDITIONS))


def described(document: Mapping[str, Any], name: str, folder: Path = Path()) -> Description:
    """Check a section's document and return its description. Paths in it are relative to `folder`."""
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(
            "{name} has format = {format}; this release reads format {other_format}.",
            name=name,
            format=repr(document["format"]),
            other_format=FORMAT,
        )
    if "terrain" in document:
        raise InputError("{name} is a scenario. Give the line to cut it along, with --line.", name=name)
    problems = Problems()
    parts = list[Part]()
    options: dict[str, Any] = {"probes": np.zeros((0, 2)), "storm": None}
    for key, value in document.items():
        with problems.collect():
            if key in PART_KEYS:
                parts += _parts(key, value, name)
            elif key in _TABLES:
                options |= _table(key, document, name, folder)
            elif key == "points":
                options["probes"] = points_of(value, 1, f"{name}: points")
            elif key in TOP_KEYS:
                options[key] = plain_value(SETTINGS[key], value, name)
            elif key != "format":
                known = (*PART_KEYS, *_TABLES, *TOP_KEYS, "points")
                raise InputError(
                    "{name}: {key} is not a key of a section.{hint}", name=name, key=key, hint=suggestion(key, known)
                )
    if not document.get("layer"):
        problems.add(Message("{name} has no ground. Add a [[layer]] with its polygon.", name=name))
    if sum(len(part.points) for part in parts) > MOST_POINTS:
        problems.add(
            Message(
                "{name} has more than {most_points:,} points. Simplify its lines.", name=name, most_points=MOST_POINTS
            )
        )
    problems.raise_any()

    if any(part.values.keys() & set(_STRENGTH) for part in parts):
        options.setdefault("slip", SlipOptions())
    needs_surface = [f"[[{kind}]]" for kind in _CONDITIONS[1:] if document.get(kind)]
    needs_surface += ["[rain]"] if options["storm"] else []
    if not options.setdefault("free_surface", bool(needs_surface)) and needs_surface:
        raise InputError(
            "{name}: {needs_surface} needs a free water table. Remove free_surface = false.",
            name=name,
            needs_surface=needs_surface[0],
        )
    section = Description(name, parts, **options)
    if found := [*_lacks_of_layers(section), *_faults_of_water(section)]:
        raise InputError(*found)
    return section


def _parts(kind: str, entries: Any, name: str) -> list[Part]:
    if not isinstance(entries, list) or not all(isinstance(each, Mapping) for each in entries):
        raise InputError("{name}: begin each {kind} with a line [[{kind}]], in double brackets.", name=name, kind=kind)
    problems, parts = Problems(), []
    for number, entry in enumerate(entries, 1):
        with problems.collect():
            parts.append(part_of(kind, number, entry, name))
    problems.raise_any()
    return parts


def _table(key: str, document: Mapping[str, Any], name: str, folder: Path) -> dict[str, Any]:
    """The fields of the description that a table gives."""
    table, place = document[key], f"{name}, [{key}]"
    if not isinstance(table, Mapping):
        raise InputError("{name}: begin {key} with a line [{key}], in single brackets.", name=name, key=key)
    if key == "rain":
        if table.keys() & {"gauges", "grid"}:
            raise InputError(placed(place, "gauges and grids need a map. Cut a scenario with --line and --storm."))
        checked = CheckedScenario({each: document.get(each, {}) for each in ("rain", "output")}, folder, name)
        checked.problems().raise_any()
        return {"storm": open_rain(checked.changed({"dry_tail_h": checked.get("dry_tail_h") or 0}), None).schedule}
    check_keys(table, TABLE_KEYS[key], place, f"[{key}]")
    if key == "slip":
        return {"slip": slip_options(table, place)}
    values = {each: plain_value(SETTINGS[each], table[each], place) for each in table}
    if key == "output":
        return {}
    path = values.pop("pressures", None)
    return {"water": values, "profiles": None if path is None else read_profiles(folder / path)}


def _lacks_of_layers(section: Description) -> Iterator[str]:
    """Yield one message for each property that layers lack, however many of them lack it."""

    def lack(layers: list[Part], what: str, way_out: str) -> Iterator[str]:
        if layers:
            verb = "has" if len(layers) == 1 else "have"
            yield Message(
                "In {section}, {layers} {verb} no {what}. {way_out}",
                section=section.name,
                layers=listing((each.label for each in layers), 4),
                verb=verb,
                what=what,
                way_out=way_out,
            )

    layers = section.of("layer")
    if section.slip:
        absent = {each: [key for key in _STRENGTH if key not in each.values] for each in layers}
        for each in layers:
            absent[each] += [] if each.has_weight else ["unit_weight_kn_m3"]
        keys = dict.fromkeys(key for own in absent.values() for key in own)
        way_out = "A slip needs cohesion_kpa, friction_deg and unit_weight_kn_m3 in every layer."
        yield from lack([each for each in layers if absent[each]], " or ".join(keys), way_out)
    if section.storm or (section.solves_steady_seepage and section.of(*_CONDITIONS)):
        tight = [each for each in layers if "kx_m_s" not in each.values]
        yield from lack(tight, "kx_m_s", "Seepage needs it, or ks_m_s.")
    if section.storm or "max_suction_kpa" in section.water:
        bare = [each for each in layers if lacking_curves(each.values)]
        yield from lack(bare, "retention curve", lacking_curves(bare[0].values) if bare else "")


def _faults_of_water(section: Description) -> Iterator[str]:
    name, water, lines = section.name, section.water, section.of("piezometric")
    names = list(dict.fromkeys(each.name for each in section.of("layer")))
    for line in lines:
        if strangers := [each for each in line.values.get("layers", ()) if each not in names]:
            yield Message(
                'In {name}, {label} is for the layer "{strangers}", but the layers are {names}.',
                name=name,
                label=line.label,
                strangers=strangers[0],
                names=listing(names),
            )
    for layer in section.of("layer"):
        if len(rivals := section.piezometric_lines(layer)) > 1:
            yield (
                Message(
                    "In {name}, {label} and {other_label} both hold in {label_3}. Join them into one line, or give "
                    "each its own layers.",
                    name=name,
                    label=rivals[0].label,
                    other_label=rivals[1].label,
                    label_3=layer.label,
                )
            )
            break
    starts = section.starts
    if section.storm:
        if not (starts or section.of("head", "seepage", "leak")):
            yield (
                Message(
                    "{name} does not say how wet the storm starts. Give water_table_m under [water], a "
                    "[[piezometric]] line, or a [[head]].",
                    name=name,
                )
            )
        if len(starts) > 1:
            yield Message(
                "{name} starts the storm from both {starts} and {other_starts}. Keep one of them.",
                name=name,
                starts=starts[0],
                other_starts=starts[1],
            )
        if section.has_ru:
            yield Message(
                "{name} has both ru and [rain]. In a storm the pressures are solved, so remove one of them.", name=name
            )
        return
    if starts:
        yield Message(
            "{name}, [water]: {starts} is the start of a storm. Add [rain], or draw a [[piezometric]] line.",
            name=name,
            starts=starts[0],
        )
    if "max_suction_kpa" in water and not lines:
        yield Message(
            "{name}, [water]: max_suction_kpa holds above a [[piezometric]] line, and there is none.", name=name
        )
    if "ru" in water and section.of("piezometric", *_CONDITIONS):
        yield Message(
            "{name} has both ru under [water] and other water. Keep one, or give ru in the layers that have it.",
            name=name,
        )
    if lines and not section.slip:
        yield Message(
            "{name}: [[piezometric]] is for a slip. Give the layers cohesion_kpa and friction_deg.", name=name
        )
    if section.solves_steady_seepage:
        for rain in section.of("recharge"):
            if "rain_mm_day" not in rain.values:
                yield Message("{name}, {label}: rain_mm_day is missing.", name=name, label=rain.label)
        if not (section.of("head") or (section.of("seepage") and section.of("recharge"))):
            yield (
                Message(
                    "{name} has no fixed head, so the water has no level. Add a [[head]] with line and head_m.",
                    name=name,
                )
                + (
                    " For a slip, give the layers cohesion_kpa and friction_deg."
                    if not section.of(*_CONDITIONS)
                    else ""
                )
            )
