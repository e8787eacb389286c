"""What a run was given and what it assumes, in words for a report."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..files.paths import Source
from ..result.assumed import assumed_keys, value_text
from ..result.result import Result
from ..scenario.keys import SECTIONS, SETTINGS, TABLE_SETTINGS, key_in
from ..soil.presets import PRESETS

Row = list[str]
_ALWAYS = ("base", "lateral_drainage", "conductivity", "shallowest_slip_m")  # shown even at their defaults
_FAMILIES = {"granite": "Lim and Song (2007)", "sandy": "Song (2004)", "cohesive": "Song (2004)"}


def _stated(result: Result) -> dict[str, Any]:
    sections = {name: section for name, section in result.about.scenario.items() if name in SECTIONS}
    values = {key_in(name, key): value for name, section in sections.items() for key, value in section.items()}
    return {key: value for key, value in values.items() if key in SETTINGS}


def setting_rows(result: Result) -> Iterator[Row]:
    """Each input, its value and its source. Those that the zones set themselves are left to `zone_rows`."""
    stated = _stated(result)
    zones = [values for _, values in _horizons(result)]
    for key, value in stated.items():
        setting = SETTINGS[key]
        usual = value == setting.default
        if isinstance(value, str) and setting.kind in ("file", "ground"):
            yield [setting.label, Source.parse(value).name, "File"]
        elif key == "antecedent_mm_day" and ("water_table_m" in stated or "state" in stated):
            continue
        elif (not usual or key in assumed_keys(result.about) or key in (*_ALWAYS, "antecedent_mm_day")) and all(
            zone.get(key, value) == value for zone in zones
        ):
            source = "Assumed" if key in assumed_keys(result.about) else "Default" if usual else "Scenario"
            yield [setting.label, value_text(key, value), source]
    for key in sorted({"slope_deg", "catchment_m"} & set(result.about.input_bands) - stated.keys())[::-1]:
        yield [SETTINGS[key].label, "By cell", "Derived from the DEM"]


def _horizons(result: Result) -> list[tuple[str, dict[str, Any]]]:
    return [
        (
            f"{name}, horizon {number}".lstrip(", ") if own else name,
            {key: zone[key] for key in zone if key != "horizons"} | own,
        )
        for name, zone in result.about.zones.items()
        for number, own in enumerate(zone.get("horizons", [{}]), 1)
    ]


def zone_rows(result: Result) -> list[Row]:
    """A header, and a row for each zone and horizon; or nothing if the scenario says it all."""
    stated, soils = _stated(result), _horizons(result)
    keys = [
        key for key in TABLE_SETTINGS if any(key in values and values[key] != stated.get(key) for _, values in soils)
    ]

    def cell(name: str, values: dict[str, Any], key: str) -> str:
        assumed = key in result.about.assumed.get(name.partition(", horizon ")[0], ())
        return value_text(key, values[key]) + (" (assumed)" if assumed else "") if key in values else ""

    rows = [[name, *(cell(name, values, key) for key in keys)] for name, values in soils]
    return [["Zone", *(TABLE_SETTINGS[key].label for key in keys)], *rows] if keys else []


def curve_sources(result: Result) -> list[str]:
    soils = [values for _, values in _horizons(result)]
    found = [
        f"The preset {name}: {PRESETS[name].source}" for soil in soils if (name := soil.get("preset", "")) in PRESETS
    ]
    found += [
        f"The retention curve of the family {name} is estimated from the void ratio, by the relations of "
        f"{_FAMILIES.get(name, 'the scenario')}. It is not measured."
        for soil in soils
        if (name := soil.get("family"))
    ]
    return list(dict.fromkeys(found))


def file_rows(result: Result) -> list[Row]:
    return [[Path(name).name, str(Path(name).parent), digest[:16]] for name, digest in result.about.inputs.items()]


def assumptions(result: Result) -> list[str]:
    sharing, scenario = result.about.sharing, result.about.scenario
    flow = "Storm water does not flow from cell to cell, so slope toes and hollows can be wetter than shown."
    if result.about.overflow:
        flow = "The overflow of full cells runs on to those below, until it reaches a channel."
    if result.about.setting("routing"):
        flow = "Water flows from cell to cell in the maps of FS, until it reaches a channel."
        flow += " For the priority and the probability, only the overflow does." * result.has("priority")
    drying = "There is no evaporation, snow, flow in large pores, or seepage out of the bedrock."
    if "evaporation" in scenario:
        drying = "Evaporation dries the soil between rains, which adds strength. " + drying.replace("evaporation, ", "")
    found = [
        "Each cell is a soil column on an infinite slope. Water follows Richards' equation, and the factor of "
        "safety (FS) includes suction stress.",
        flow,
        "Slips are planes within the soil, parallel to the ground. Deep slides and rockfall are not covered. "
        "Ground below a failing slope is in danger whatever its own class.",
        "The runout follows the bare DEM to an angle of reach. It knows no volume, forest, walls or culverts.",
        "Strength and soil depth are inputs, and the map is no better than they are.",
        drying,
    ]
    if sharing["used"]:
        found.append(
            f"Similar cells share their columns. In {sharing['within_2_percent']:.1%} of {sharing['sample_cells']:,} "
            "cells that were also solved themselves, the least FS is within 2 %."
        )
    return found
