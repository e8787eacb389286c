"""What the user stated: a scenario, a DEM or a screening's folder, with a command's flags on top."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError, listing, suggestion
from ..files.paths import Source
from ..files.rasters import names_rasters
from ..rain.keys import PICKING_KEYS, RAIN_KEYS, READING_KEYS, RECORD_KEYS, SHAPE_KEYS, is_fitted, rain_source
from ..soil.cover import ROOTS_KPA
from ..soil.presets import PRESETS
from ..soil.typical import TYPICAL_SOILS, class_name
from .assumptions import without_assumed
from .keys import SCENARIO
from .scenario import CheckedScenario, Scenario, ScenarioLike, check_scenario

_NEW_RAIN = {"file", "grid", "gauges", "depth_mm", "duration_h", "idf", "idf_formula"}
_DEPTH_KEYS = ("depth_mm", "idf", "idf_formula")
_OF_THE_COVER = ("cover", "cover_field", "cover_table", "cover_legend", "vegetation")


def stated_scenario(source: "ScenarioLike | CheckedScenario", keys: Mapping[str, Any] | None = None) -> CheckedScenario:
    """The scenario as the user stated it, with `keys` on top and without anything that an earlier screening assumed.

    A value of None among the `keys` changes nothing. Beside a scenario's own keys, they may hold `rain`, which is a
    gauge's file or a grid; `soil`, which names a class; and one word as the `cover`.
    """
    given = {key: value for key, value in (keys or {}).items() if value is not None}
    checked = without_assumed(source if isinstance(source, CheckedScenario) else _read(source))
    if "rain" in given:
        rain = Source.parse(given.pop("rain"))
        given["grid" if names_rasters(rain) else "file"] = rain
    if given.keys() & _NEW_RAIN:
        checked = checked.with_rain(
            _kept_of_design(checked, given) | {key: given[key] for key in given.keys() & _NEW_RAIN}
        )
    replaced: list[str] = []
    if "soil" in given:
        given |= _soil_class(given.pop("soil"))
        replaced += ["preset", "family"]
    if "cover" in given:
        given |= _named_cover(given.pop("cover")) if _is_word(given["cover"]) else {}
        replaced += ["vegetation"] if "cover" in given and "cover" not in checked.values else _OF_THE_COVER
        replaced += ["root_cohesion_kpa"] * ("vegetation" in given and "root_cohesion_kpa" not in given)
    return checked.changed(given, without=replaced)


def _kept_of_design(checked: CheckedScenario, given: Mapping[str, Any]) -> dict[str, Any]:
    """The rain keys that survive a new depth or duration.

    A design storm keeps its shape, and one that is fitted to a record keeps the record.
    """
    if given.keys() & _NEW_RAIN == {"duration_h"} and checked.values.keys() & RECORD_KEYS:
        # The duration that a screening assumed has been taken out, so its return period alone shows what it was.
        is_of_record = checked.is_screening and not checked.values.keys() & PICKING_KEYS
        if (
            is_fitted(checked.values)
            or "return_period_y" in given
            or (is_of_record and "return_period_y" in checked.values)
        ):
            kept = (*READING_KEYS, *SHAPE_KEYS, "return_period_y", "warm_up_days")
            return {key: value for key, value in checked.values.items() if key in kept}
    if rain_source(given) != "design" or rain_source(checked.values) != "design":
        return {}
    gave_the_depth = (*_DEPTH_KEYS, "return_period_y", "units", "scale") if given.keys() & _DEPTH_KEYS else ()
    return {key: value for key, value in checked.values.items() if key in RAIN_KEYS and key not in gave_the_depth}


def _read(source: ScenarioLike) -> CheckedScenario:
    """Read a scenario, a screening's folder or a DEM. A DEM stands for a scenario that states nothing else."""
    if isinstance(source, Scenario):
        return check_scenario(source)
    file = Source.parse(source)
    if not file.exists():
        file.require()
    if (file.path / SCENARIO).is_file():
        return check_scenario(file.path / SCENARIO)
    if (file.path / "run.json").is_file():
        raise InputError("{folder} is not a screening, and has no scenario. Give the scenario file.", folder=file.path)
    if _is_scenario(file.path):
        return check_scenario(source)
    checked = CheckedScenario({}, Path(), "The screening").changed({"dem": source})
    checked.is_dem = True
    return checked


def _is_scenario(path: Path) -> bool:
    """Whether a file is a scenario, going by its suffix or else by a section that it names."""
    if path.suffix.lower() == ".toml" or not os.access(path, os.R_OK) or not path.is_file():
        return path.suffix.lower() == ".toml"
    with path.open("rb") as file:
        return bool(re.search(rb"\[(terrain|soil|rain)\]", file.read(20_000).replace(b"\0", b"")))


def _soil_class(text: str) -> dict[str, str]:
    name = class_name(text)
    if name in PRESETS:
        return {"preset": name}
    if name in TYPICAL_SOILS:
        return {"family": name.upper() if len(name) == 2 else name}
    raise InputError(
        'The soil is "{text}". Name a texture such as sandy_loam, a USCS class such as SM, or the family granite, '
        "sandy or cohesive.{hint} A map of soils goes in a scenario, as [soil] zones.",
        text=text,
        hint=suggestion(name, TYPICAL_SOILS),
    )


def _is_word(cover: Any) -> bool:
    return isinstance(cover, str) and cover.isalpha() and not os.path.exists(cover)


def _named_cover(text: str) -> dict[str, str]:
    if text.lower() not in ROOTS_KPA:
        raise InputError(
            'The cover is "{text}"; it must be a file, or one of {kinds}.', text=text, kinds=listing(ROOTS_KPA)
        )
    return {"vegetation": text.lower()}
