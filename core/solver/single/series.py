"""What a solved column tells: its series and its profiles."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...files.tabular.tables import csv_text
from ...rain.series import Rain, stamp
from ...sensors.sampling import SAME_DEPTH_M, at_depth

_FURTHER_SERIES = ("inflow_mm", "run_on_mm", "evaporation_mm", "transpiration_mm")
_PROFILE_HEADER = ["time_h", "depth_m", "pressure_kpa", "water_content", "fs"]


@dataclass(frozen=True)
class Column:
    """One soil column through a storm, as `column` returns it.

    Series have a value for each output time, and profiles are by (time, depth). Depths of water are totals since the
    start. FS is capped at 10.

    Attributes
    ----------
    times_h : ndarray
        The output times, in hours from the start.
    fs, slip_depth_m : ndarray
        The least factor of safety over depth at each time, and the depth in m at which it lies.
    infiltration_mm, runoff_mm, outflow_mm : ndarray
        The water in mm that entered the surface, ran off it, and left through the base or downslope.
    inflow_mm, run_on_mm : ndarray or None
        The water in mm that came from upslope through the soil, and over it. Both are given with routing. Without
        it, only `run_on_mm` is, and only if overflow reaches the cell.
    evaporation_mm, transpiration_mm : ndarray or None
        The water in mm lost from the surface and to roots; None if the scenario has no evaporation.
    depths_m : ndarray
        The vertical depths of the nodes, in m.
    pressure_kpa, water_content, fs_profile : ndarray
        The profiles of pore pressure in kPa (negative for suction), of water content in m³/m³, and of FS.
    fs_min : float
        The least FS of the whole storm, which may fall between the output times.
    failure_time_h : float or None
        The hour at which FS first falls below 1, or None if it never does.
    solved : bool
        False if the solver did not converge. The series and profiles are then NaN.
    rain : Rain
        The rain at this column.
    inputs : mapping
        The column's inputs, by scenario key. A layered soil has a list under "horizons", each with its `bottom_m`.
    warnings : tuple of str
        What deserves a look.

    Examples
    --------
    >>> column = rainslope.column("screening", at=(500_850, 3_300_750))
    >>> column.pressure_kpa.shape == (len(column.times_h), len(column.depths_m))
    True
    >>> column.to_csv(profile=True).splitlines()[0]
    'time_h,depth_m,pressure_kpa,water_content,fs'
    """

    times_h: Floats
    fs: Floats
    slip_depth_m: Floats
    infiltration_mm: Floats
    runoff_mm: Floats
    depths_m: Floats
    pressure_kpa: Floats
    water_content: Floats
    fs_profile: Floats
    fs_min: float  # also between the output times
    failure_time_h: float | None
    solved: bool
    rain: Rain
    inputs: Mapping[str, Any]  # by scenario key; a layered soil has a list under "horizons", each with its bottom_m
    warnings: tuple[str, ...]
    outflow_mm: Floats = field(default_factory=lambda: np.zeros(0))
    inflow_mm: Floats | None = None
    run_on_mm: Floats | None = None
    evaporation_mm: Floats | None = None
    transpiration_mm: Floats | None = None

    def to_csv(self, *, profile: bool = False, depths_m: Sequence[float] | None = None) -> str:
        """Return the series as the text of a CSV file, with a row for each time.

        With `profile` there is a row for each time and node. With `depths_m` there is a row for each time and each of
        those depths, which is dated if the rain is.
        """
        if depths_m is not None:
            return self._depths_csv(depths_m)
        if profile:
            places = np.broadcast_arrays(self.times_h[:, None], self.depths_m)
            header = _PROFILE_HEADER
            table = [values.ravel() for values in (*places, self.pressure_kpa, self.water_content, self.fs_profile)]
        else:
            header = ["time_h", "fs", "slip_depth_m", "infiltration_mm", "runoff_mm"]
            table = [self.times_h, self.fs, self.slip_depth_m, self.infiltration_mm, self.runoff_mm]
            if further := [name for name in _FURTHER_SERIES if getattr(self, name) is not None]:
                header += [*further, "outflow_mm"]
                table += [getattr(self, name) for name in (*further, "outflow_mm")]
        return csv_text(header, (np.column_stack(table).round(5) + 0.0).tolist())

    def _depths_csv(self, depths_m: Sequence[float]) -> str:
        check_depths(depths_m, self.depths_m)
        profiles = self.pressure_kpa, self.water_content, self.fs_profile
        values = np.array([[at_depth(self.depths_m, profile, depth) for profile in profiles] for depth in depths_m])
        start, rows = self.rain.start, []
        for hours, by_depth in zip(self.times_h.tolist(), (values.round(5) + 0.0).transpose(2, 0, 1), strict=True):
            when = [stamp(start, hours), round(hours, 5)] if start else [round(hours, 5)]
            rows += [[*when, float(depth), *own] for depth, own in zip(depths_m, by_depth.tolist(), strict=True)]
        return csv_text(["time"] * bool(start) + _PROFILE_HEADER, rows)


def check_depths(wanted_m: Sequence[float], nodes_m: Floats) -> None:
    if not len(nodes_m):
        raise InputError("There is no soil at that place, and so nothing at any depth.")
    if not len(wanted_m):
        raise InputError("Give at least one depth, such as 0.2.")
    for depth in wanted_m:
        if not 0 <= depth <= nodes_m[-1] + SAME_DEPTH_M:
            raise InputError(
                "The depth {depth:g} m is not in the soil, which is {nodes_m:.4g} m deep.",
                depth=depth,
                nodes_m=nodes_m[-1],
            )


def thinned(column: Column, kept: Ints) -> Column:
    """Return the column with only the `kept` times."""
    timed = {name: values for name, values in vars(column).items() if isinstance(values, np.ndarray)}
    changes: dict[str, Any] = {name: values[kept] for name, values in timed.items() if name != "depths_m"}
    return replace(column, **changes)
