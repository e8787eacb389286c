"""Saying which of a result's values were assumed, in the same words for the log, the report and the panel."""

from collections.abc import Mapping
from typing import Any

from ..message import Message, joined
from ..scenario.keys import SETTINGS, ZONE_KEYS
from ..scenario.titles import CHOICE_TITLES
from .priority import RANKS_ONLY, WET_CASE
from .record import Record


def value_text(key: str, value: Any) -> str:
    """A value of a scenario, with its unit."""
    if isinstance(value, Mapping) and "nose" in value:
        return Message("{nose:g} m on noses to {hollow:g} m in hollows", **value)
    if isinstance(value, Mapping):
        return Message("{gentle:g} m up to {from_deg:g}°, {steep:g} m from {to_deg:g}°", **value)
    if isinstance(value, list):
        return f"{', '.join(f'{each:g}' for each in value)} {SETTINGS[key].unit}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:g} {SETTINGS[key].unit if key in SETTINGS else 'm'}".strip().replace(" °", "°")
    is_choice = key in SETTINGS and SETTINGS[key].kind in ("choice", "name")
    return CHOICE_TITLES.get(value, str(value)) if is_choice else str(value)


def assumed_keys(record: Record) -> list[str]:
    """The keys that were assumed in any zone."""
    assumed = {key for keys in record.assumed.values() for key in keys}
    return [key for key in SETTINGS if key in assumed]


def assumed_notes(record: Record) -> list[str]:
    """What was assumed of the ground, and which input is most worth measuring."""
    ground = [key for key in assumed_keys(record) if key in ZONE_KEYS]
    listed, importance = record.scenario.get("assumed", {}), record.importance
    parts = [
        joined(" ", [SETTINGS[key].label.lower(), *([value_text(key, record.setting(key))] if key in listed else [])])
        for key in ground
    ]
    text = (
        "Assumed, by zone, and not measured: {values}."
        if listed.get("zone")
        else "Assumed, and not measured: {values}."
    )
    notes: list[str] = [Message(text, values=joined("; ", parts))] if parts else []
    has_roots = record.setting("cover") or any(zone.get("root_cohesion_kpa") for zone in record.zones.values())
    if parts and not (has_roots or "cohesion_kpa" in ground or record.setting("root_cohesion_kpa") is not None):
        notes.append("No roots are added to a cohesion that you state. To add them, give a cover or a root cohesion.")
    if key := next((key for key in importance if key in ground), next(iter(importance), None)):
        notes.append(
            Message(
                "Most worth measuring: {label}. It gives {importance:.0%} of the variance of FS where failure is in "
                "doubt.",
                label=SETTINGS[key].label.lower(),
                importance=importance[key],
            )
        )
    return notes


def probability_notes(record: Record) -> list[str]:
    """What a result's probability is, if it has one, and how its maps of FS differ."""
    return [RANKS_ONLY] * bool(record.samples) + [WET_CASE] * (WET_CASE in record.notes)
