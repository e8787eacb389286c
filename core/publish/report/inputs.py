"""What a run was given and what it assumes, in words for a report."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...files.paths import Source
from ...message import Message
from ...rain.keys import READING_KEYS
from ...result.assumed import assumed_keys, value_text
from ...result.result import Result
from ...scenario.keys import SECTIONS, SETTINGS, TABLE_SETTINGS, key_in
from ...soil.presets import PRESETS

Row = list[str]
_ALWAYS = ("base", "lateral_drainage", "conductivity", "shallowest_slip_m")  # shown even at their defaults
_FAMILIES = {"granite": "Lim and Song (2007)", "sandy": "Song (2004)", "cohesive": "Song (2004)"}


def _stated(result: Result) -> dict[str, Any]:
    sections = {name: section for name, section in result.about.scenario.items() if name in SECTIONS}
    values = {key_in(name, key): value for name, section in sections.items() for key, value in section.items()}
    return {key: value for key, value in values.items() if key in SETTINGS}


def setting_rows(result: Result) -> Iterator[Row]:
    """Yield each input with its value and source. Those that the zones set themselves are left to `zone_rows`."""
    stated = _stated(result)
    zones = [values for *_, values in _horizons(result)]
    for key, value in stated.items():
        setting = SETTINGS[key]
        usual = value == setting.default
        if key in READING_KEYS and setting.kind != "file":
            continue
        if isinstance(value, str) and setting.kind in ("file", "ground"):
            yield [setting.label, Source.parse(value).name, Message("File")]
        elif key == "antecedent_mm_day" and ("water_table_m" in stated or "state" in stated):
            continue
        elif (not usual or key in assumed_keys(result.about) or key in (*_ALWAYS, "antecedent_mm_day")) and all(
            zone.get(key, value) == value for zone in zones
        ):
            source = (
                Message("Assumed")
                if key in assumed_keys(result.about)
                else Message("Default")
                if usual
                else Message("Stated")
            )
            yield [setting.label, value_text(key, value), source]
    for key in sorted({"slope_deg", "catchment_m"} & set(result.about.input_bands) - stated.keys())[::-1]:
        yield [SETTINGS[key].label, "By cell", "Derived from the DEM"]


def _horizons(result: Result) -> list[tuple[str, str, dict[str, Any]]]:
    """Return the zone's name, the title and the values of every horizon."""
    return [
        (
            name,
            Message("{name} horizon {number}", name=name and f"{name},", number=number) if own else name,
            {key: zone[key] for key in zone if key != "horizons"} | own,
        )
        for name, zone in result.about.zones.items()
        for number, own in enumerate(zone.get("horizons", [{}]), 1)
    ]


def zone_rows(result: Result) -> list[Row]:
    """Return a header and a row for each zone and horizon, or nothing if they add nothing to the scenario."""
    stated, soils = _stated(result), _horizons(result)
    keys = [
        key for key in TABLE_SETTINGS if any(key in values and values[key] != stated.get(key) for *_, values in soils)
    ]

    def cell(name: str, values: dict[str, Any], key: str) -> str:
        text = value_text(key, values[key]) if key in values else ""
        return Message("{value} (assumed)", value=text) if text and key in result.about.assumed.get(name, ()) else text

    rows = [[title, *(cell(name, values, key) for key in keys)] for name, title, values in soils]
    return [["Zone", *(TABLE_SETTINGS[key].label for key in keys)], *rows] if keys else []


def curve_sources(result: Result) -> list[str]:
    soils = [values for *_, values in _horizons(result)]
    found: list[str] = [
        Message("{preset}: {source}", preset=PRESETS[name].title, source=PRESETS[name].source)
        for soil in soils
        if (name := soil.get("preset", "")) in PRESETS
    ]
    found += [
        Message(
            "The retention curve of {family} is estimated from the void ratio, by the relations of {source}. It is not "
            "measured.",
            family=value_text("family", name),
            source=_FAMILIES.get(name, "the scenario"),
        )
        for soil in soils
        if (name := soil.get("family"))
    ]
    return list(dict.fromkeys(found))


def file_rows(result: Result) -> list[Row]:
    return [[Path(name).name, digest[:16]] for name, digest in result.about.inputs.items()]


def assumptions(result: Result) -> list[str]:
    sharing, scenario = result.about.sharing, result.about.scenario
    flow: str = "Storm water does not flow from cell to cell, so slope toes and hollows can be wetter than shown."
    if result.about.overflow or (result.kind != "run" and result.about.setting("routing") is None):
        flow = "The overflow of full cells runs on to those below, until it reaches a channel."
    if result.about.setting("routing"):
        flow = Message("Water flows from cell to cell in the maps of FS, until it reaches a channel.")
        flow += Message(" For the priority and the probability, only the overflow does.") * result.has("priority")
    drying = "There is no evaporation, snow, flow in large pores, or seepage out of the bedrock."
    if "evaporation" in scenario:
        drying = "Evaporation dries the soil between rains. There is no snow, flow in large pores, or bedrock seepage."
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
    if "within_2_percent" in sharing:
        found.append(
            Message(
                "Similar cells share their columns. In {share:.1%} of {count:,} cells that were also solved "
                "themselves, the least FS is within 2 %.",
                share=sharing["within_2_percent"],
                count=sharing["sample_cells"],
            )
        )
    return found
