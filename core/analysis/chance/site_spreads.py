"""Which spread each input has: that of [uncertainty], else that of its table, else one that a screening assumed."""

import math
from collections.abc import Mapping
from typing import Any

from ...errors import InputError, listing, suggestion
from ...files.text import name_key
from ...message import Message
from ...scenario.uncertainty import UNCERTAIN_KEYS
from ...site.site import Site
from ...site.spreads import Cases, table_cases
from .spreads import Spread


def spreads_of(site: Site) -> dict[str, Spread]:
    """Return the spreads that are not zero, in the order of UNCERTAIN_KEYS. A zone's own wins over the general one."""
    section, zones, name = site.scenario.uncertainty, site.ground.zones, site.scenario.name
    own = {name_key(zone): spreads for zone, spreads in section.get("zone", {}).items()}
    for zone in section.get("zone", ()):
        if name_key(zone) not in map(name_key, zones):
            known = (
                Message("The zones are {zones}.", zones=listing(zones)) if any(zones) else "The scenario has no zones."
            )
            raise InputError(
                "{name}, [uncertainty]: there is no zone {zone}. {known}{hint}",
                name=name,
                zone=zone,
                known=known,
                hint=suggestion(zone, zones),
            )
    found = {}
    for key in UNCERTAIN_KEYS:
        general = section.get(key, {})
        is_stated = general and general != site.scenario.assumed.get("uncertainty", {}).get(key)
        by_zone: list[Cases] = []
        for zone, cases in zip(zones, table_cases(site, key), strict=True):
            stated = own.get(name_key(zone), {}).get(key) or (general if is_stated else None)
            by_zone.append([(0, stated)] if stated else _widest([(value, its or general) for value, its in cases]))
        if any(_width(1, spread) or spread.keys() & {"low", "values"} for cases in by_zone for _, spread in cases):
            found[key] = Spread.of(key, by_zone)
    return found


def _widest(cases: Cases) -> Cases:
    """Keep the widest spread among cases with the same value, since those cannot be told apart."""
    return list(dict(sorted(cases, key=lambda case: _width(*case))).items())


def _width(value: float, spread: Mapping[str, Any]) -> float:
    """Return the standard deviation of a spread around that value."""
    of_range = (spread.get("high", 0) - spread.get("low", 0)) / math.sqrt(12)
    return spread.get("sd", 0) + spread.get("cv", 0) * value + of_range
