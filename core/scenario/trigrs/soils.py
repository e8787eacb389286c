"""A zone of TRIGRS as a soil of ours."""

from typing import Any

from ...errors import Problems, listing
from ...files.fortran.trigrs import Zone, read_zones
from ...files.paths import Source
from ...message import Message, placed
from ...soil.curves import WATER_KN_M3
from ..keys import SETTINGS
from .units import Units, units_of

_ASSUMED_THETA = 0.45, 0.05  # at saturation and residual, where a saturated zone has none of use
_LEAST_PORES = 0.011
_WEAKER_IF_CUT = ("cohesion_kpa", "friction_deg")


def project_soils(source: Source, notes: list[str], warnings: list[str]) -> dict[str, dict[str, Any]]:
    """The zones of a tr_in.txt, as the rows of a soil table."""
    project = read_zones(source)
    units = units_of(project, warnings)
    notes.append(
        Message(
            "{project}: the soils of a TRIGRS project, read in {units}, with Gardner's curve. For its depths, water "
            "and rain too, use rainslope import.",
            project=project.name,
            units=units.name,
        )
    )
    zones = sorted(project.zones.items())
    if saturated := [number for number, zone in zones if not zone.is_unsaturated]:
        warnings.append(
            Message(
                "{project}: TRIGRS takes zone {saturated} as saturated, so it has no retention curve. It gets one "
                "with the same diffusivity.",
                project=project.name,
                saturated=listing(saturated),
            )
        )
    return {str(number): {"retention": "gardner"} | soil_of(zone, units, warnings) for number, zone in zones}


def soil_of(zone: Zone, units: Units, warnings: list[str]) -> dict[str, Any]:
    """A TRIGRS zone as scenario keys, with Gardner's curve: Se = Kr = exp(alpha psi)."""
    soil = {
        "cohesion_kpa": zone.cohesion * units.stress_kpa,
        "friction_deg": zone.friction_deg,
        "unit_weight_kn_m3": zone.unit_weight * units.weight_kn_m3,
        "ks_m_s": max(zone.ks * units.speed_m_s, SETTINGS["ks_m_s"].low),
        **(_stated_curve(zone, units) if zone.is_unsaturated else _curve_of_diffusivity(zone, units)),
    }
    for key in _WEAKER_IF_CUT:
        if soil[key] > (most := SETTINGS[key].high):
            warnings.append(
                placed(
                    zone.place,
                    Message(
                        "{key} is {soil:g}, and is lowered to the greatest allowed, {most:g}.",
                        key=key,
                        soil=soil[key],
                        most=most,
                    ),
                )
            )
            soil[key] = most
    problems = Problems()
    for key, value in soil.items():
        with problems.collect():
            SETTINGS[key].check(value, Message("{place}, read in {units}", place=zone.place, units=units.name))
    problems.raise_any()
    return soil


def _stated_curve(zone: Zone, units: Units) -> dict[str, float]:
    air_entry = WATER_KN_M3 * units.length_m / zone.alpha
    return {"theta_s": zone.theta_s, "theta_r": zone.theta_r, "air_entry_kpa": air_entry}


def _curve_of_diffusivity(zone: Zone, units: Units) -> dict[str, float]:
    """A Gardner curve with the diffusivity of a zone that TRIGRS takes as saturated.

    Gardner's soil has one diffusivity at every suction, ks / (alpha (theta_s - theta_r)). The zone's own Alpha, which
    TRIGRS does not use, would store far more water, and so show slopes as safer.
    """
    usable = 0 <= zone.theta_r <= SETTINGS["theta_r"].high and zone.theta_r + 0.05 <= zone.theta_s <= 0.95
    theta_s, theta_r = (zone.theta_s, zone.theta_r) if usable else _ASSUMED_THETA
    limits = SETTINGS["air_entry_kpa"]
    kpa_per_pores = WATER_KN_M3 * units.length_m * zone.diffusivity / max(zone.ks, 1e-30)
    if kpa_per_pores * (theta_s - theta_r) > limits.high:  # then fewer pores drain, for the same diffusivity
        theta_s = min(theta_s, SETTINGS["theta_r"].high)
        theta_r = theta_s - max(limits.high / kpa_per_pores, _LEAST_PORES)
    air_entry = min(max(kpa_per_pores * (theta_s - theta_r), limits.low), limits.high)
    return {"theta_s": theta_s, "theta_r": theta_r, "air_entry_kpa": air_entry}
