"""The hazard classes, with colours that darken in order, so that colour-blind readers and printers keep them apart."""

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from collections.abc import Mapping

    from ..arrays import Array, Floats


class HazardClass(NamedTuple):
    code: int
    key: str
    label: str
    colour: str


LIMITS = (1.5, 1.2, 1.0)
IN_STORM, BEFORE_RAIN, TOO_STEEP = 4, 5, 6
CLASSES = (
    HazardClass(1, "stable", "FS 1.5 or more", "#dcebf2"),
    HazardClass(2, "moderate", "FS 1.2 to 1.5", "#fbdd7e"),
    HazardClass(3, "marginal", "FS 1.0 to 1.2", "#f59440"),
    HazardClass(IN_STORM, "fails_in_storm", "Fails in the storm", "#b5172f"),
    HazardClass(BEFORE_RAIN, "fails_before_rain", "Below 1 before the rain (doubt the inputs)", "#35104f"),
    HazardClass(TOO_STEEP, "too_steep", "Too steep for soil: look for rockfall", "#5f4b32"),
)
LEGEND = [(kind.code, kind.colour, kind.label) for kind in CLASSES]


def classify(least: "Floats", first: "Floats") -> "Array":
    """The class by the least FS and the FS before the rain."""
    return sum((least < limit for limit in LIMITS), (first < 1) + 1)


def fails(hazard: "Array") -> "Array":
    """Whether each hazard class means an FS below 1.

    Ground that is too steep for soil has its own class only if it stands.
    """
    return (hazard == IN_STORM) | (hazard == BEFORE_RAIN)


def classes_in(area_m2: "Mapping[str, float]") -> tuple[HazardClass, ...]:
    """The classes that a legend lists: all, but the one for cliffs only where there are some."""
    return CLASSES if area_m2.get(CLASSES[TOO_STEEP - 1].key) else CLASSES[:BEFORE_RAIN]
