"""One soil's curve from its void ratio."""

from dataclasses import dataclass

from ..errors import InputError, listing, suggestion
from .void_ratio import FAMILIES, retention


@dataclass(frozen=True)
class SoilEstimate:
    """van Genuchten parameters, and the fit's error in water content against the family's own curve."""

    theta_s: float
    theta_r: float
    air_entry_kpa: float
    n: float
    rmse: float
    warnings: tuple[str, ...] = ()


def estimate_soil(family: str, void_ratio: float) -> SoilEstimate:
    """The retention curve of a "granite", "sandy" or "cohesive" soil."""
    name = family.strip().lower()
    if name not in FAMILIES:
        raise InputError(
            f'The family is "{family}"; it must be one of {listing(FAMILIES)}.{suggestion(name, FAMILIES)}'
        )
    if not 0.1 <= void_ratio <= 5:
        raise InputError(f"The void ratio is {void_ratio:g}; it must be 0.1 to 5.")
    low, high = FAMILIES[name].tested
    warning = (
        f"The {name} relations were tested at void ratios from {low:g} to {high:g}. At {void_ratio:g} the curve has the "
        "shape of the nearest tested soil. A measured curve is better."
    )
    values = {key: float(value) for key, value in retention(FAMILIES[name], void_ratio).items()}
    return SoilEstimate(**values, warnings=(warning,) if FAMILIES[name].is_untested(void_ratio) else ())
