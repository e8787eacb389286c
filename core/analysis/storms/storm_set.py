"""The storms that a comparison is asked for, each as the scenario with other rain."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...files.paths import Source
from ...files.saving import save_text
from ...files.toml import read_toml
from ...limits import MOST_STORMS
from ...message import Message
from ...rain.keys import RAIN_KEYS
from ...rain.series import Rain
from ...scenario.keys import SETTINGS
from ...scenario.scenario import CheckedScenario

StormLike = Rain | Mapping[str, Any] | str | os.PathLike[str]
Storms = Sequence[StormLike] | Mapping[str, StormLike]


def storm_set(
    checked: CheckedScenario,
    storms: Storms,
    return_periods_y: Sequence[float],
    events: Sequence[float],
    scales: Sequence[float],
    scratch: Path,
) -> list[tuple[str, CheckedScenario]]:
    """Each with a different name. Rain that is in no file is written to `scratch`."""
    named = (
        storms.items() if isinstance(storms, Mapping) else [(_name(each, i), each) for i, each in enumerate(storms, 1)]
    )
    found = [(name, _with_rain(checked, storm, scratch / f"storm-{i}.csv")) for i, (name, storm) in enumerate(named, 1)]
    if return_periods_y and not checked.values.keys() & {"idf", "idf_formula"}:
        raise InputError("return_periods_y needs idf or idf_formula under [rain] in {checked}.", checked=checked.name)
    found += [
        (Message("{years:g} years", years=years), checked.changed({"return_period_y": years}))
        for years in return_periods_y
    ]
    found += [(Message("Event {number:g}", number=number), checked.changed({"event": number})) for number in events]
    if checked.has_rain and (not found or len(found) * len(scales or [1]) < 2):
        found.insert(0, ("Scenario", checked))
    if scales:
        found = [
            (f"{name} × {scale:g}", each.changed({"scale": scale * each.get("scale")}))
            for name, each in found
            for scale in scales
        ]
    if not 2 <= len(found) <= MOST_STORMS:
        raise InputError(
            "A comparison takes 2 to {most_storms} storms, and has {count}. Give rain files, return periods, events "
            "or scales.",
            most_storms=MOST_STORMS,
            count=len(found),
        )
    names = [name for name, _ in found]
    return [(name + (f" ({i + 1})" if names.count(name) > 1 else ""), each) for i, (name, each) in enumerate(found)]


def folder_name(number: int, name: str) -> str:
    """One that every file system takes."""
    return "-".join([str(number), *re.findall(r"[^\W_]+(?:\.\d+)?", name.replace("×", "x"))])[:60].rstrip(".-")


def _name(storm: StormLike, number: int) -> str:
    return (
        Message("Storm {number}", number=number) if isinstance(storm, Rain | Mapping) else Source.parse(storm).path.stem
    )


def _with_rain(checked: CheckedScenario, storm: StormLike, spare: Path) -> CheckedScenario:
    """The scenario's dry tail holds for every storm that has none of its own."""
    if isinstance(storm, Rain):
        save_text(spare, storm.to_csv())
        storm = {"file": spare, "cumulative": False}
    if not isinstance(storm, Mapping):
        source = Source.parse(storm)
        storm = _rain_section(source) if source.path.suffix.lower() == ".toml" else {"file": str(source)}
    if strays := [key for key in storm if key in SETTINGS and key not in RAIN_KEYS]:
        raise InputError("A storm has only the keys of [rain], and {strays} is not one.", strays=strays[0])
    return checked.with_rain(storm)


def _rain_section(source: Source) -> dict[str, Any]:
    section = read_toml(source).get("rain")
    if not section or not isinstance(section, dict):
        raise InputError("{source} has no [rain] section.", source=source.name)
    files = {
        key
        for key, value in section.items()
        if key in SETTINGS and SETTINGS[key].kind == "file" and isinstance(value, str)
    }
    return {
        key: str(Source.parse(value, source.path.parent)) if key in files else value for key, value in section.items()
    }
