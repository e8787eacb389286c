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
    r"""How well a solved column follows its sensors, as `score_column` found it.

    Attributes
    ----------
    column : Column
        The solved column, at the scenario's output times.
    sensors : list
        For each sensor, its name `sensor`, its `quantity` and `depth_m`, the `count` of its readings, and the scores
        `nse`, `r`, `rmse` and `bias`. The last two are in the quantity's unit: m³/m³, kPa or m.
    median_nse : float or None
        The sensors' median Nash-Sutcliffe efficiency. 1 is perfect, and 0 no better than the readings' mean.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"2024-07-15T{hour:02}:00,{0.2 + hour / 200}" for hour in range(1, 24)]
    >>> _ = Path("probe.csv").write_text("\n".join(["time,VWC_20cm", *rows]))
    >>> found = rainslope.score_column("scenario.toml", "probe.csv", at=(500850, 3300750))
    >>> found.to_csv().splitlines()[0]
    'sensor,quantity,depth_m,count,nse,r,rmse,bias'
    """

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
    r"""Solve a column as `column` does, and score it against sensors.

    The model is interpolated linearly to each sensor's depth, and from at least hourly values to its times. The main
    score is Nash and Sutcliffe's efficiency.

    Parameters
    ----------
    source : path, Scenario or Result
        A scenario, a DEM or a result, as for `column`.
    sensors : path
        A table of water contents, pressures or depths of the water table through time.
    at : pair of float, optional
        The column's x and y in the DEM's CRS. A scenario whose inputs are all numbers needs none.
    sensor_dates : {"dmy", "mdy"}, optional
        The order of the dates, for a table in which they can be read both ways.
    engine : str, default "auto"
        As for `run`.
    **keys
        Any keys of a scenario, as for `screen`.

    Returns
    -------
    ColumnScore
        The column, and each sensor's scores.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"2024-07-15T{hour:02}:00,{0.2 + hour / 200}" for hour in range(1, 24)]
    >>> _ = Path("probe.csv").write_text("\n".join(["time,VWC_20cm", *rows]))
    >>> found = rainslope.score_column("scenario.toml", "probe.csv", at=(500850, 3300750))
    >>> [(each.quantity, each.depth_m, each.count) for each in found.sensors]
    [('water_content', 0.2, 23)]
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
