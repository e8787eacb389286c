"""Saying which of a result's values were assumed, in the same words for the log, the report and the panel."""

from collections.abc import Mapping
from typing import Any

from ..scenario.keys import SETTINGS, ZONE_KEYS


def value_text(key: str, value: Any) -> str:
    """A value of a scenario, with its unit."""
    if isinstance(value, Mapping) and "nose" in value:
        return "{nose:g} m on noses to {hollow:g} m in hollows".format(**value)
    if isinstance(value, Mapping):
        return "{gentle:g} m up to {from_deg:g}°, {steep:g} m from {to_deg:g}°".format(**value)
    if isinstance(value, list):
        return f"{', '.join(f'{each:g}' for each in value)} {SETTINGS[key].unit}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:g} {SETTINGS[key].unit if key in SETTINGS else 'm'}".strip().replace(" °", "°")
    return str(value)


def assumed_keys(record: Mapping[str, Any]) -> list[str]:
    """Those that were assumed in any zone."""
    assumed = {key for keys in record.get("assumed", {}).values() for key in keys}
    return [key for key in SETTINGS if key in assumed]


def assumed_notes(record: Mapping[str, Any]) -> list[str]:
    """What was assumed of the ground, and which input is most worth measuring."""
    ground = [key for key in assumed_keys(record) if key in ZONE_KEYS]
    stated = {key: record["scenario"].get(SETTINGS[key].section, {}).get(key) for key in ground}
    by_zone = record["scenario"].get("assumed", {}).get("zone")
    parts = [
        SETTINGS[key].label.lower()
        + ("" if key not in record["scenario"].get("assumed", {}) else f" {value_text(key, value)}")
        for key, value in stated.items()
    ]
    notes = [f"Assumed{', by zone' if by_zone else ''}, and not measured: {'; '.join(parts)}."] if parts else []
    importance = record.get("importance", {})
    if key := next((key for key in importance if key in ground), next(iter(importance), None)):
        notes.append(
            f"Most worth measuring: {SETTINGS[key].label.lower()}. It gives {importance[key]:.0%} of the variance of "
            "FS where failure is in doubt."
        )
    return notes
