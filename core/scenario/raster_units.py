"""The section [units] of a scenario, which says in which unit the raster of a key is."""

from collections.abc import Mapping
from typing import Any

from ..errors import Problems, suggestion
from ..files.units import factor
from ..message import Message, placed
from .keys import SETTINGS

CATCHMENT = "catchment_m"
_RASTER_KEYS = tuple(key for key, setting in SETTINGS.items() if setting.kind == "ground")
_HEADS = ("air_entry_kpa", "fx_residual_kpa", "max_suction_kpa")  # pressures that may be given as a height of water
_EXAMPLES = {"m": "cm", "m/s": "cm/day", "mm/day": "mm/h", "kPa": "Pa", "°": "rad", "m³/m³": "%"}


def unit_factor(key: str, spelled: str) -> float | None:
    """What the raster's values are multiplied by; None if that is no unit of the key."""
    unit = SETTINGS[key].unit
    if unit == "kPa" and key not in _HEADS and factor(spelled, "m"):
        return None
    return factor(spelled, unit)


def is_accumulation(spelled: str) -> bool:
    """Whether a unit is a count of cells or an area, from which a specific catchment follows."""
    return bool(factor(spelled, "cells") or factor(spelled, "m²"))


def checked_units(section: Mapping[str, Any], values: Mapping[str, Any], name: str) -> dict[str, str]:
    """Check the section [units] against the scenario's `values`, and return it."""
    problems, place = Problems(), f"{name}, [units]"
    for key, unit in section.items():
        if key not in _RASTER_KEYS:
            problems.add(
                placed(
                    place,
                    Message(
                        "{key} is not a key that can be a raster.{hint}", key=key, hint=suggestion(key, _RASTER_KEYS)
                    ),
                )
            )
            continue
        own = SETTINGS[key].unit
        if not isinstance(unit, str) or not (unit_factor(key, unit) or (key == CATCHMENT and is_accumulation(unit))):
            example = '"m", "cells", "m2" or "km2"' if key == CATCHMENT else f'"{_EXAMPLES.get(own, own or 1)}"'
            problems.add(
                placed(
                    place,
                    Message(
                        "{unit} is not a unit known for {key}. Write one such as {example}.",
                        unit=repr(unit),
                        key=key,
                        example=example,
                    ),
                ),
                key,
            )
        elif isinstance(values.get(key), float | dict):
            problems.add(
                Message(
                    "{place} gives {key} in {unit}, but that is only for a raster. Give the number in {own}, and "
                    "remove its line under [units].",
                    place=place,
                    key=key,
                    unit=unit,
                    own=own or "no unit",
                ),
                key,
            )
    problems.raise_any()
    return dict(section)
