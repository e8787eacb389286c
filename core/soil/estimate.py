"""One soil's curve from its void ratio."""

import math
from dataclasses import dataclass

from ..errors import InputError
from ..message import Message
from .void_ratio import FAMILIES, family_name, retention, void_ratio_from


@dataclass(frozen=True)
class SoilEstimate:
    """van Genuchten parameters, and the fit's error in water content against the family's own curve."""

    theta_s: float
    theta_r: float
    air_entry_kpa: float
    n: float
    rmse: float
    warnings: tuple[str, ...] = ()


def estimate_soil(
    family: str,
    void_ratio: float | None = None,
    *,
    porosity: float | None = None,
    dry_density_g_cm3: float | None = None,
    specific_gravity: float = 2.65,
) -> SoilEstimate:
    """The retention curve of a "granite", "sandy" or "cohesive" soil, or of one named by its USCS symbol."""
    name = family_name(family.strip())
    ratio = one_void_ratio(void_ratio, porosity, dry_density_g_cm3, specific_gravity)
    if ratio is None:
        raise InputError("Give the void ratio, the porosity or the dry density.")
    low, high = FAMILIES[name].tested
    warning = Message(
        "The {name} relations were tested at void ratios from {low:g} to {high:g}. At {ratio:.3g} the curve has "
        "the shape of the nearest tested soil. A measured curve is better.",
        name=name,
        low=low,
        high=high,
        ratio=ratio,
    )
    values = {key: float(value) for key, value in retention(FAMILIES[name], ratio).items()}
    return SoilEstimate(**values, warnings=(warning,) if FAMILIES[name].is_untested(ratio) else ())


def one_void_ratio(
    void_ratio: float | None, porosity: float | None, dry_density: float | None, specific_gravity: float
) -> float | None:
    """From whichever of the first three is given."""
    if sum(value is not None for value in (void_ratio, porosity, dry_density)) > 1:
        raise InputError("Give only one of the void ratio, the porosity and the dry density.")
    if porosity is not None and not 0 < porosity < 1:
        raise InputError(
            "The porosity is {porosity:g}; it must be between 0 and 1. Is it in percent?", porosity=porosity
        )
    if dry_density is not None and not 0.3 <= dry_density <= 2.6:
        raise InputError("The dry density is {dry_density:g}; it must be 0.3 to 2.6 g/cm³.", dry_density=dry_density)
    if porosity or dry_density:
        void_ratio = float(void_ratio_from(porosity or math.nan, dry_density or math.nan, specific_gravity))
    if void_ratio is not None and not 0.1 <= void_ratio <= 5:
        raise InputError("The void ratio is {void_ratio:g}; it must be 0.1 to 5.", void_ratio=void_ratio)
    return void_ratio
