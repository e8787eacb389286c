"""Writing the scenario with a fitted soil."""

from pathlib import Path
from typing import Any

from ....errors import InputError
from ....files.paths import Source, unused
from ....files.saving import writing
from ....rain.evaporation.keys import EVAPORATION_KEYS
from ....scenario.scenario import CheckedScenario
from ....scenario.soil_table import read_soil_table
from ..parameters import save_fitted_scenario, save_table
from .unknowns import Choice, values_in


def check_savable(checked: CheckedScenario, zone: str) -> None:
    if zone and not ("table" in checked.values and zone in read_soil_table(checked.values["table"]).zones):
        raise InputError(
            "{checked} has no soil table to hold the values of single zones. Give it one.", checked=checked.name
        )


def save_fitted(checked: CheckedScenario, zone: str, choice: Choice, path: Path, heading: str) -> None:
    """Write the scenario with the fitted values.

    Those of a `zone` go into a copy of the soil table, in which the other zones stay as they are.
    """
    fitted = checked.changed({})
    ground = {each: value for each, value in choice.items() if each.key not in EVAPORATION_KEYS}
    fitted.values |= {each.key: value for each, value in choice.items() if each not in ground}
    with writing(path):
        if zone and ground:
            _into_table(fitted, zone, ground, unused(path.with_name(f"{path.stem}_soils"), ".csv"))
        elif checked.horizons:
            fitted.values |= values_in(ground, None)
            fitted.horizons = [own | values_in(ground, index) for index, own in enumerate(checked.horizons)]
        else:
            fitted.values |= values_in(ground, None) | values_in(ground, 0)
        save_fitted_scenario(fitted, path, heading)


def _into_table(fitted: CheckedScenario, zone: str, choice: Choice, path: Path) -> None:
    """Write a copy of the soil table with the fitted values, and point the scenario at it.

    A fitted key that the scenario itself states would win over the table, so it moves into every row.
    """
    table = read_soil_table(fitted.values["table"])
    moved = {key: fitted.values.pop(key) for key in dict.fromkeys(each.key for each in choice) if key in fitted.values}
    rows: list[dict[str, Any]] = []
    for name, horizons in table.zones.items():
        for index, (row, other) in enumerate(zip(horizons, table.other[name], strict=True)):
            own = values_in(choice, None) | values_in(choice, index) if name == zone else {}
            rows.append({"zone": name} | other | row | moved | own)
    save_table(rows, path)
    fitted.values["table"] = Source(path)
