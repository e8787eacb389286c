"""The levels of a warning, as results name and colour them."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

LEVELS = [(3, "#c0182f", "Red"), (2, "#f08a24", "Orange"), (1, "#f7dc3f", "Yellow"), (0, "#cfe6c4", "No warning")]
UNKNOWN = (-1, "#aab2bd", "Unknown")
Area = TypeVar("Area", bound=Mapping[str, Any])


def worst_first(areas: Iterable[Area]) -> list[Area]:
    """Sort areas by their warning level, the highest first. An unknown level comes before an all-clear."""
    return sorted(areas, key=lambda area: -0.5 if area["level"] is None else -area["level"])
