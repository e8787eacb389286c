"""One sensor's readings."""

from dataclasses import dataclass, replace
from typing import Literal

from ..arrays import Bools, Floats
from ..message import Message

Quantity = Literal["water_content", "pressure_kpa", "water_table_m"]
QUANTITY_UNITS = {"water_content": "m³/m³", "pressure_kpa": "kPa", "water_table_m": "m"}


@dataclass(frozen=True)
class Sensor:
    """One sensor's series of readings.

    Suction is a negative pressure. A water table is read as a depth below the ground, and its sensor has no `depth_m`.
    """

    name: str  # as its table has it
    quantity: Quantity
    depth_m: float | None
    times_h: Floats
    values: Floats

    @property
    def title(self) -> str:
        if self.depth_m is None:
            return "Water table"
        if self.quantity == "pressure_kpa":
            return Message("Pressure at {depth_m:g} m", depth_m=self.depth_m)
        return Message("Water content at {depth_m:g} m", depth_m=self.depth_m)

    def only(self, chosen: Bools) -> "Sensor":
        return replace(self, times_h=self.times_h[chosen], values=self.values[chosen])
