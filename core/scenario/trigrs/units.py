"""The units of a project. TRIGRS takes any that agree with each other, and is not told which."""

from typing import NamedTuple

from ...errors import InputError
from ...files.fortran.trigrs import Project
from ...message import Message
from ..keys import SETTINGS


class Units(NamedTuple):
    """The size of each of a project's units, in RainSlope's units."""

    length_m: float
    time_s: float
    stress_kpa: float
    weight_kn_m3: float
    name: str

    @property
    def speed_m_s(self) -> float:
        return self.length_m / self.time_s


FEET = Units(0.3048, 1, 0.04788026, 0.1570875, "feet, seconds and pounds")
_BY_WATER_WEIGHT = {
    9810: Units(1, 1, 1e-3, 1e-3, "metres, seconds and pascals"),
    9.81: Units(1, 1, 1, 1, "metres, seconds and kilopascals"),
    62.4: FEET,
}
_DEEPEST_SOIL_M = 20


def units_of(project: Project, warnings: list[str]) -> Units:
    """Infer a project's units. The weight of water gives all but the unit of time."""
    fitting = [units for weight, units in _BY_WATER_WEIGHT.items() if abs(project.water_weight / weight - 1) < 0.06]
    if not fitting:
        raise InputError(
            "{project}: uww, the weight of water, is {water_weight:g}, so the project's units are not known. Convert "
            "it to metres, seconds and pascals, in which uww is 9800.",
            project=project.name,
            water_weight=project.water_weight,
        )
    units = fitting[0]
    slowest = min(zone.ks for zone in project.zones.values())
    if units.length_m == 1 and slowest > SETTINGS["ks_m_s"].high and project.soil_depth > _DEEPEST_SOIL_M:
        warnings.append(
            Message(
                "No soil is {soil_depth:g} m deep and lets {slowest:g} m/s through, so lengths are assumed to be "
                "centimetres, and times hours. If they are not, convert the project to metres and seconds.",
                soil_depth=project.soil_depth,
                slowest=slowest,
            )
        )
        return units._replace(
            length_m=0.01, time_s=3600, name=units.name.replace("metres, seconds", "centimetres, hours")
        )
    return units
