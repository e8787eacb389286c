"""The storms that a comparison is asked for, each as the scenario with other rain."""

import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...files.paths import Source
from ...files.saving import save_text
from ...files.toml import read_toml
from ...limits import MOST_STORMS
from ...message import Message
from ...rain.design.frequency import USUAL_PERIODS_Y
from ...rain.design.idf import table_extent
from ...rain.design.storms import WORST_DURATION_H
from ...rain.evaporation.keys import EVAPORATION_KEYS
from ...rain.keys import PICKING_KEYS, RAIN_KEYS, RECORD_KEYS, is_fitted
from ...rain.series import Rain
from ...rain.spatial import Record
from ...scenario.keys import SETTINGS
from ...scenario.scenario import CheckedScenario

StormLike = Rain | Mapping[str, Any] | str | os.PathLike[str]
Storms = Sequence[StormLike] | Mapping[str, StormLike]
_PER_DEGREE = 1.07  # extreme rain grows as the water that air can hold does
_FORMULA_H = 24.0  # assumed: IDF formulas are seldom fitted to longer rain
_USUAL_EVENTS = (1, 2, 3)
_MOST_WARMING_C = 10


@dataclass(frozen=True)
class Variant:
    """A storm that is asked for. Those with one `scale` and one `warming_c` form a series."""

    name: str
    scenario: CheckedScenario
    scale: float = 1
    warming_c: float = 0

    @property
    def is_designed(self) -> bool:
        """Whether it is a design storm, which has no earlier rain of its own."""
        return "duration_h" in self.scenario.values

    def times(self, factor: float) -> CheckedScenario:
        return self.scenario.changed({"scale": factor * self.scenario.get("scale")})


def storm_set(
    checked: CheckedScenario, record: Record | None, storms: Storms, return_periods_y: Sequence[float],
    events: Sequence[float], scales: Sequence[float], warming_c: float | None, scratch: Path,
) -> list[Variant]:  # fmt: skip
    """Return the storms to compare, each with a different name.

    `record` is the scenario's rain record, if that is long. Rain that is in no file is written to `scratch`.
    """
    if not (storms or return_periods_y or events or scales):
        return_periods_y = _usual_periods(checked, record)
        events = _USUAL_EVENTS if record and not (return_periods_y or warming_c) else ()
    named = (
        storms.items() if isinstance(storms, Mapping) else [(_name(each, i), each) for i, each in enumerate(storms, 1)]
    )
    found = [
        Variant(name, _with_rain(checked, storm, scratch / f"storm-{i}.csv"))
        for i, (name, storm) in enumerate(named, 1)
    ]
    designed = _for_return_periods(checked) if return_periods_y else checked
    found += [
        Variant(Message("{years:g} years", years=years), designed.changed({"return_period_y": years}))
        for years in return_periods_y
    ]
    found += [
        Variant(Message("Event {number:g}", number=number), checked.changed({"event": number})) for number in events
    ]
    repeats = len(scales or [1]) * (2 if warming_c else 1)
    stands_alone = bool(return_periods_y) and (bool(record) or "return_period_y" not in checked.values)
    if checked.has_rain and (not found or (len(found) * repeats < 2 and not stands_alone)):
        found.insert(0, Variant("Scenario", checked))
    if scales:
        found = [
            Variant(Message("{name} × {scale:g}", name=each.name, scale=scale), each.times(scale), scale)
            for each in found
            for scale in scales
        ]
    found += [_warmer(each, warming_c) for each in found] if warming_c else []
    if not 2 - stands_alone <= len(found) <= MOST_STORMS:
        raise InputError(
            "A comparison takes 2 to {most_storms} storms, and has {count}. Give rain files, return periods, events "
            "or scales.",
            most_storms=MOST_STORMS,
            count=len(found),
        )
    names = [each.name for each in found]
    return [
        replace(each, name=each.name + f" ({i})") if names.count(each.name) > 1 else each
        for i, each in enumerate(found, 1)
    ]


def _warmer(storm: Variant, warming_c: float) -> Variant:
    if not 0 < warming_c <= _MOST_WARMING_C:
        raise InputError(
            "warming_c is {warming_c:g}; it must be 0 to {most} degrees.", warming_c=warming_c, most=_MOST_WARMING_C
        )
    name = Message("{name}, {warming_c:g} °C warmer", name=storm.name, warming_c=warming_c)
    return Variant(name, storm.times(_PER_DEGREE**warming_c), storm.scale, warming_c)


def _usual_periods(checked: CheckedScenario, record: Record | None) -> Sequence[float]:
    """Return those of the usual return periods that the scenario's rain can give."""
    if "idf" in checked.values:
        own = table_extent(checked.values["idf"], checked.get("units"))[1]
        return [years for years in USUAL_PERIODS_Y if own[0] <= years <= own[-1]]
    with suppress(InputError):
        if "idf_formula" in checked.values or (record and record.frequency):
            return USUAL_PERIODS_Y
    return ()


def _for_return_periods(checked: CheckedScenario) -> CheckedScenario:
    """Return the scenario made ready for design storms, with a duration.

    Return periods are those of the whole record, and not of a storm that was picked from it.
    """
    values = checked.values
    if not values.keys() & {"idf", "idf_formula", *RECORD_KEYS}:
        raise InputError("Return periods need a long record, or an IDF table or formula. Give --rain or --idf.")
    if values.keys() & RECORD_KEYS and not is_fitted(values):
        checked = checked.changed({}, without=PICKING_KEYS)
    if checked.values.keys() & {"evaporation_column", "temperature_column"}:  # a design storm has no dates
        checked = checked.changed({}, without=EVAPORATION_KEYS)
    if "duration_h" in values or values.get("shape", "alternating_block") != "alternating_block":
        return checked
    longest_h = _FORMULA_H if "idf_formula" in values else WORST_DURATION_H
    if "idf" in values:
        longest_h = min(longest_h, float(table_extent(values["idf"], checked.get("units"))[0][-1]))
    return checked.changed({"duration_h": longest_h})


def folder_name(number: int, name: str) -> str:
    """Return a name for a storm's folder that every file system accepts."""
    return "-".join([str(number), *re.findall(r"[^\W_]+(?:\.\d+)?", name.replace("×", "x"))])[:60].rstrip(".-")


def _name(storm: StormLike, number: int) -> str:
    return (
        Message("Storm {number}", number=number) if isinstance(storm, Rain | Mapping) else Source.parse(storm).path.stem
    )


def _with_rain(checked: CheckedScenario, storm: StormLike, spare: Path) -> CheckedScenario:
    """Return the scenario with that storm for its rain. Its dry tail holds unless the storm has its own."""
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
