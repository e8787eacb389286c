"""The parameters of a calibration: their bounds, the ground that they make, and the scenario that states them."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import InputError, listing, suggestion
from ...files.ownership import MARK, check_replaceable
from ...files.paths import Source, unused
from ...files.saving import save_text
from ...files.tabular.tables import csv_text
from ...files.text import name_key
from ...files.toml import toml_text
from ...message import Message
from ...scenario.ground import DENSITY_KEYS, Cells, GroundModel, overlaid
from ...scenario.keys import SETTINGS, ZONE_KEYS
from ...scenario.scenario import CheckedScenario, checked_depth_rule
from ...scenario.soil_table import read_soil_table
from ...setting import Setting
from ...site.site import Site
from ...terrain.depth import DepthByCurvature, depth_rule
from ...terrain.keys import BY_CURVATURE, BY_SLOPE

Bounds = Mapping[str, Sequence[float]] | str
KEYS = tuple(key for key in ZONE_KEYS if SETTINGS[key].kind == "ground")
_OF_THE_RULE = "soil_depth_m."  # begins the name of one of a depth rule's numbers, such as soil_depth_m.hollow
_MOST = 12
_FORM = re.compile(r"\s*([^=]+?)\s*=\s*([-+.\deE]+)\s*(?::|to)\s*([-+.\deE]+)\s*")


@dataclass(frozen=True)
class Parameter:
    """A key to calibrate between two bounds, in one zone or, if `zone` is None, in all."""

    name: str
    zone: str | None
    key: str
    low: float
    high: float

    def at(self, share: float) -> float:
        """Return the value at that share of the range. Conductivities are spaced by their logarithm."""
        if self.key.endswith("ks_m_s") and self.low > 0:
            return float(f"{self.low * (self.high / self.low) ** share:.4g}")
        return float(f"{self.low + (self.high - self.low) * share:.4g}")


Choice = Mapping[Parameter, float]


def parsed_bounds(bounds: Bounds) -> dict[str, Sequence[float]]:
    if not isinstance(bounds, str):
        return dict(bounds)
    found: dict[str, Sequence[float]] = {}
    for part in filter(str.strip, re.split("[,;\n]", bounds)):
        try:
            name, low, high = _FORM.fullmatch(part).groups()  # type: ignore[union-attr]
            found[name] = float(low), float(high)
        except (AttributeError, ValueError):
            raise InputError(
                'The bounds have "{part}". Write them with decimal points, as cohesion_kpa=1:12, friction_deg=28:40, '
                "or for one zone as granite/cohesion_kpa=1:12.",
                part=part.strip(),
            ) from None
    return found


def parameters_of(bounds: Mapping[str, Sequence[float]], site: Site) -> list[Parameter]:
    if not 1 <= len(bounds) <= _MOST:
        raise InputError("Give bounds for 1 to {most} parameters, such as cohesion_kpa=1:12.", most=_MOST)
    found = list[Parameter]()
    zones = {name_key(name): name for name in site.ground.zones if name}
    for name, ends in bounds.items():
        zone, _, key = (part.strip() for part in name.rpartition("/"))
        setting = _rule_setting(key, zone, site) if key.startswith(_OF_THE_RULE) else SETTINGS.get(key)
        if setting is None or not (key in KEYS or key.startswith(_OF_THE_RULE)):
            raise InputError(
                "{key} cannot be calibrated.{hint}",
                key=key,
                hint=suggestion(key, KEYS) or Message(" These can: {value}.", value=listing(KEYS, 40)),
            )
        if zone and name_key(zone) not in zones:
            raise InputError(
                "The bounds name the zone {zone}, but the zones are: {values}.",
                zone=zone,
                values=listing(zones.values()) or "none",
            )
        if len(ends) != 2 or not ends[0] < ends[1]:
            raise InputError("The bounds of {name} must be two numbers, the lower first.", name=name)
        for end in ends:
            setting.check(end, "The bounds")
        found.append(Parameter(name, zones[name_key(zone)] if zone else None, key, *map(float, ends)))
        _check_free(found[-1], found[:-1], site)
    return found


def _rule_setting(key: str, zone: str, site: Site) -> Setting:
    rule = site.scenario.values.get("soil_depth_m")
    known = {}
    if isinstance(rule, dict) and not zone:
        known = {_OF_THE_RULE + name: (BY_SLOPE | BY_CURVATURE)[name] for name in rule if name != "scale_m"}
    if key not in known:
        advice = (
            Message("These can: {known}.", known=listing(known))
            if known
            else "It takes a depth rule, which holds for all zones."
        )
        raise InputError("{key} cannot be calibrated. {advice}", key=key, advice=advice)
    return known[key]


def _check_free(new: Parameter, others: list[Parameter], site: Site) -> None:
    rivals = DENSITY_KEYS if new.key in DENSITY_KEYS else (new.key,)
    if varying := [key for key in rivals if key in site.reader.keys]:
        raise InputError(
            "{varying} varies from cell to cell, and calibrating would replace it by one number. To calibrate it, "
            "give it as a number, or name one of a depth rule's numbers, as in soil_depth_m.hollow=1:3.",
            varying=varying[0],
        )
    if any(other.key in rivals and (other.zone == new.zone or None in (other.zone, new.zone)) for other in others):
        raise InputError("The bounds give {key} twice for the same ground.", key=new.key)
    for name, zone in site.ground.zones.items():
        own = {overlaid(zone, horizon).get(new.key) for horizon in zone.get("horizons", ())}
        if new.zone in (None, name) and len(own) > 1:
            raise InputError(
                "{key} differs between horizons, and calibrating would make it the same in all.", key=new.key
            )


def _changed(values: Mapping[str, Any], changes: Mapping[str, float]) -> dict[str, Any]:
    """Return a zone's values with the changes, which no horizon then overrides."""
    found = overlaid(values, changes)
    if "horizons" in found:
        found["horizons"] = [_without(horizon, changes) for horizon in found["horizons"]]
    return found


def _without(values: Mapping[str, Any], changes: Mapping[str, float]) -> dict[str, Any]:
    return {key: value for key, value in overlaid(values, changes).items() if key not in changes}


def _of_zone(choice: Choice, name: str | None) -> dict[str, float]:
    return {each.key: value for each, value in choice.items() if each.zone in (None, name) and each.key in KEYS}


def _rule_changes(choice: Choice) -> dict[str, float]:
    return {each.key.removeprefix(_OF_THE_RULE): value for each, value in choice.items() if each.key not in KEYS}


def cells_with(cells: Cells, rule: Any, choice: Choice) -> Cells:
    """Return the cells with the soil depths that the scenario's depth `rule` gives with the chosen numbers."""
    if not (changes := _rule_changes(choice)):
        return cells
    before, after = depth_rule(rule), depth_rule(checked_depth_rule(rule | changes, "The bounds"))
    terrain = (
        before.hollowness(cells.values["soil_depth_m"])
        if isinstance(before, DepthByCurvature)
        else cells.values["slope_deg"]
    )
    return replace(cells, values={**cells.values, "soil_depth_m": after.depth_m(terrain)}) if after else cells


def ground_with(ground: GroundModel, choice: Choice) -> GroundModel:
    return replace(ground, zones={name: _changed(zone, _of_zone(choice, name)) for name, zone in ground.zones.items()})


def new_scenario_path(out: str | os.PathLike[str], checked: CheckedScenario) -> Path:
    target = Path(os.path.abspath(out))
    if target.suffix.lower() != ".toml" or not target.parent.is_dir():
        raise InputError(
            "Cannot write {target}: the new scenario needs a .toml file in a folder that exists.", target=target
        )
    if target == checked.path:
        raise InputError("{target} is the scenario itself, and is left alone. Name a new file.", target=target.name)
    check_replaceable(target)
    return target


def save_scenario(checked: CheckedScenario, choice: Choice, path: Path, heading: str) -> None:
    """Write the scenario with the chosen values. If it has a soil table, they go into a copy of that beside it."""
    changes = {each.key: value for each, value in choice.items() if each.key in KEYS}
    fitted = checked.changed({})
    fitted.values = _without(checked.values, changes)
    fitted.horizons = [_without(horizon, changes) for horizon in checked.horizons]
    if rule := _rule_changes(choice):
        fitted.values["soil_depth_m"] = checked.values["soil_depth_m"] | rule
    if "table" in checked.values and changes:
        table = read_soil_table(checked.values["table"])
        moved = {key: value for key, value in checked.values.items() if key not in fitted.values}
        rows = [
            {"zone": name} | other | overlaid(overlaid(row, moved), _of_zone(choice, name))
            for name, own in table.zones.items()
            for row, other in zip(own, table.other[name], strict=True)
        ]
        fitted.values["table"] = Source(unused(path.with_name(f"{path.stem}_soils"), ".csv"))
        save_table(rows, fitted.values["table"].path)
    elif any(each.zone for each in choice):
        raise InputError(
            "{checked} has no soil table to hold the values of single zones. Give it one.", checked=checked.name
        )
    else:
        fitted.values |= changes
    save_fitted_scenario(fitted, path, heading)


def save_fitted_scenario(fitted: CheckedScenario, path: Path, heading: str) -> None:
    save_text(path, f"# {heading}\n# {MARK}\n" + toml_text(fitted.document(path.parent)))


def save_table(rows: Sequence[Mapping[str, Any]], path: Path) -> None:
    header = list(dict.fromkeys(key for row in rows for key in row))
    save_text(path, csv_text(header, ([*map(row.get, header)] for row in rows)), "utf-8-sig")
