"""One soil's curve from its void ratio."""

import math
from dataclasses import dataclass

from ..errors import InputError
from ..message import Message
from .void_ratio import FAMILIES, family_name, retention, void_ratio_from


@dataclass(frozen=True)
class SoilEstimate:
    """The van Genuchten retention curve that `estimate_soil` gives for a void ratio.

    Attributes
    ----------
    theta_s, theta_r : float
        The saturated and the residual water content, in m³/m³.
    air_entry_kpa : float
        The air-entry value in kPa, which is 1 / alpha.
    n : float
        van Genuchten's exponent.
    rmse : float
        The error in water content, in m³/m³, against the family's own curve.
    warnings : tuple of str
        A warning if the void ratio lies outside the range at which the family was tested.

    Examples
    --------
    >>> soil = rainslope.estimate_soil("granite", porosity=0.45)
    >>> round(soil.theta_s, 2), soil.warnings
    (0.45, ())
    """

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
    """Estimate a soil's retention curve from its family and its void ratio.

    Song (2004) and Lim and Song (2007) give each parameter of the curve as A ln e + B, where e is the void ratio. van
    Genuchten's model is then fitted to that curve. Give exactly one of `void_ratio`, `porosity` and
    `dry_density_g_cm3`.

    Parameters
    ----------
    family : str
        "granite", "sandy" or "cohesive", or a USCS symbol.
    void_ratio : float, optional
        The void ratio, from 0.1 to 5.
    porosity : float, optional
        The porosity, as a fraction.
    dry_density_g_cm3 : float, optional
        The dry density, in g/cm³.
    specific_gravity : float, default 2.65
        The specific gravity of the grains, which turns a dry density into a void ratio.

    Returns
    -------
    SoilEstimate
        van Genuchten's parameters, named as in a scenario.

    Examples
    --------
    >>> soil = rainslope.estimate_soil("granite", 0.88)
    >>> round(soil.theta_s, 3), round(soil.air_entry_kpa, 1), round(soil.n, 1)
    (0.468, 11.1, 1.9)
    """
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
    """The void ratio from whichever of the three measures of density is given, or None if none is."""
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
