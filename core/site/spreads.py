"""The spreads that a site's tables give its inputs, and the typical ones that stand in for those it lacks."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..scenario.ground import Cells
from ..scenario.scenario import CheckedScenario
from ..scenario.uncertainty import UNCERTAIN_KEYS
from ..scenario.zones import zone_table
from ..soil.typical import SPREADS
from .site import Site

Cases = list[tuple[float, Mapping[str, Any]]]  # in one zone: each value that the input has, with its spread
TYPICAL_SAMPLING = {"samples": 32, "model_error": 0.1}


def with_spreads(site: Site, always: bool) -> CheckedScenario:
    """The site's scenario with a typical spread for every input that has none, since measured values vary too.

    Unless `always` is set, that is done only on assumed ground for which no spread at all is stated.
    """
    checked = site.scenario
    tabled = {key: [its for cases in table_cases(site, key) for _, its in cases] for key in UNCERTAIN_KEYS}
    states_some = checked.uncertainty.keys() & {*UNCERTAIN_KEYS, "zone"} or any(map(any, tabled.values()))
    if not always and (states_some or not checked.is_screening):
        return checked
    typical: dict[str, Any] = {key: dict(spread) for key, spread in SPREADS.items() if not all(tabled[key])}
    roots = [zone["root_cohesion_kpa"] for zone in site.ground.zones.values()]
    if "root_cohesion_kpa" not in site.reader.keys and not any(roots):
        typical.pop("root_cohesion_kpa", None)
    if _states_bedrock(site):
        typical.pop("bedrock_ks_m_s", None)
    if site.state:  # its water lies in soil of one depth
        typical.pop("soil_depth_m", None)
    typical = {key: value for key, value in (typical | TYPICAL_SAMPLING).items() if key not in checked.uncertainty}
    filled = checked.changed({})
    filled.uncertainty = typical | checked.uncertainty
    filled.assumed = checked.assumed | {"uncertainty": typical}
    return filled


def _states_bedrock(site: Site) -> bool:
    """Whether the user has given the bedrock's conductivity, or said that there is no bedrock."""
    rows = [row for rows in zone_table(site.scenario, []).zones.values() for row in rows]
    rows += [site.scenario.values, *site.scenario.assumed.get("zone", {}).values()]
    has_none = all(zone["base"] != "bedrock" for zone in site.ground.zones.values())
    return has_none or any("bedrock_ks_m_s" in row for row in rows)


def table_cases(site: Site, key: str) -> list[Cases]:
    """For each zone, the value of every horizon or class of land cover, and the spread that its table gives it."""
    ground, cover = site.ground, site.cover
    if any(key in values for values in cover.values.values()):
        cases = [(values[key], cover.spreads.get(name, {}).get(key, {})) for name, values in cover.values.items()]
        return [_simplest(cases)] * len(ground.zones)
    rows = [ground.table_spreads.get(zone, [{}]) for zone in ground.zones]
    is_fixed = key == "soil_depth_m" and site.state  # its water lies in soil of one depth
    if is_fixed or not any(key in row for own in rows for row in own):
        return [[(0, {})]] * len(ground.zones)
    count = len(ground.zones)
    cells = Cells(np.arange(count), {name: np.full(count, np.nan) for name in site.reader.keys})
    values = [soil.curves(cells)[key] if key == "ks_m_s" else soil.value(cells, key) for soil in ground.horizons]
    return [
        _simplest([(float(np.nan_to_num(values[i][zone])), row.get(key, {})) for i, row in enumerate(own)])
        for zone, own in enumerate(rows)
    ]


def _simplest(cases: Cases) -> Cases:
    """Drop the cases that add nothing.

    One is enough where all have the same spread, and a value that has a spread needs no case without one.
    """
    if all(spread == cases[0][1] for _, spread in cases):
        return cases[:1]
    values_with_spread = {value for value, spread in cases if spread}
    return [(value, spread) for value, spread in cases if spread or value not in values_with_spread]
