"""Scoring a column against sensors."""

import os
from dataclasses import astuple, dataclass, field, fields
from typing import Any

from ...column.batch import Halt
from ...files.pictures import PICTURES
from ...files.tabular.tables import csv_text
from ...message import Message
from ...result.result import Result, target_file
from ...scenario.scenario import ScenarioLike
from ...sensors.sampling import series_of
from ...sensors.sensor import Sensor
from ...solver.single.opening import open_column
from ...solver.single.series import Column
from ...solver.single.solving import at_output_times, solve_every_stop
from .placing import placed_sensors
from .plot import Trace, draw_sensors
from .skill import Skill, median_nse, score_text, skill_of, skill_text


@dataclass(frozen=True)
class ColumnScore:
    """`sensors` has each one's `sensor`, `quantity`, `depth_m`, `count`, `nse`, `r`, `rmse` and `bias`."""

    column: Column
    sensors: list[Skill]
    median_nse: float | None
    notes: list[str]
    warnings: list[str]
    _traces: list[Trace] = field(repr=False)

    def to_csv(self) -> str:
        return csv_text([each.name for each in fields(Skill)], map(astuple, self.sensors))

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Plot each sensor and the model through time, as .png, .svg or .pdf. It needs matplotlib."""
        draw_sensors(self.column.rain, self._traces, target_file(path, PICTURES, None))


def score_column(
    source: ScenarioLike | Result,
    sensors: str | os.PathLike[str],
    at: tuple[float, float] | None = None,
    *,
    sensor_dates: str | None = None,
    engine: str = "auto",
    **keys: Any,
) -> ColumnScore:
    """Solve a column as `column` does, and score it against a table of water contents, pressures or a water table.

    The model is taken linearly to each sensor's depth, and from at least hourly values to its times. `sensor_dates` is
    "dmy" or "mdy", for a table whose dates can be read both ways.
    """
    cell = open_column(source, at, keys)
    table = placed_sensors(sensors, cell, sensor_dates)
    column = solve_every_stop(cell, engine, Halt())
    traces = [trace_of(sensor, column) for sensor in table.sensors]
    skills = [skill_of(each.sensor, each.times_h, each.series) for each in traces]
    notes = [*table.notes, *map(skill_text, table.sensors, skills)]
    notes.append(
        Message(
            "The median NSE is {score_text}. A perfect model has 1, and the readings' mean 0.",
            score_text=score_text(median_nse(skills)),
        )
    )
    warnings = [*column.warnings, *table.warnings]
    return ColumnScore(at_output_times(column, cell.schedule), skills, median_nse(skills), notes, warnings, traces)


def trace_of(sensor: Sensor, column: Column) -> Trace:
    return Trace(sensor, column.times_h, series_of(sensor, column.depths_m, column.pressure_kpa, column.water_content))
