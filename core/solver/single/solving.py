"""Solving one column, and keeping all its detail."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.columns import Columns
from ...column.forcing import Forcing
from ...column.history import FsHistory
from ...column.refinement import refine_whole
from ...column.schedule import Schedule
from ...column.stability import FS_CAP
from ...files.in_memory import takes_tables
from ...message import Message
from ...result.result import Result
from ...scenario.ground import NO_SOIL_M
from ...scenario.keys import HORIZON_KEYS, SETTINGS, THICKNESS
from ...scenario.scenario import ScenarioLike
from ..dry_tail import FallingFs
from ..exact import ColumnModel, unsolved_advice
from ..reduction import columns_of, reduce_cells, strength_of
from ..routing.solution import fed_forcing
from .opening import SoilColumn, open_column
from .series import Column, thinned

_WORTH_COMPILING = 4_000  # nodes times stops, above which "auto" loads numba for a single column


@takes_tables()
def column(
    source: ScenarioLike | Result, at: tuple[float, float] | None = None, *, engine: str = "auto", **keys: Any
) -> Column:
    """Solve one soil column through the storm, and keep its profiles of water and factor of safety (FS).

    Parameters
    ----------
    source : Scenario, Result or path
        A scenario, a DEM, or a run's result or its folder. A DEM gets assumed, typical ground as in `screen`, and
        its rain from `keys`.
    at : tuple of float, optional
        The point (x, y), in the DEM's CRS. A scenario whose inputs are all numbers needs none.
    engine : {"auto", "numba", "numpy"}, default "auto"
        The solver's kernels. "auto" takes NumPy for a small problem, and else numba if it works.
    **keys
        Scenario keys that replace the source's own, and `rain`, `soil` and `cover`, all as for `screen`. Rain may
        be a pandas Series or a `Rain`, and a vector input a GeoDataFrame.

    Returns
    -------
    Column
        The series and the profiles, at the scenario's output times.

    Notes
    -----
    The column is solved as in an exact `run`: by Richards' equation, and the infinite slope with the suction stress
    of Lu, Godt and Wu.

    Examples
    --------
    >>> column = rainslope.column("scenario.toml", at=(500_850, 3_300_750))
    >>> column.solved
    True
    >>> round(float(column.fs[0]), 1), column.failure_time_h is None
    (2.5, True)
    """
    return solve_column(open_column(source, at, keys), engine, Halt())


def solve_column(cell: SoilColumn, engine: str, halt: Halt) -> Column:
    """Solve a column, and return it at the scenario's output times."""
    return at_output_times(solve_every_stop(cell, engine, halt), cell.schedule)


def at_output_times(every_stop: Column, schedule: Schedule) -> Column:
    """Keep only the output times of a solved column. An open dry tail is cut where FS has stopped falling."""
    if not schedule.is_open:
        return thinned(every_stop, schedule.mapped)
    falling, least = FallingFs(schedule.storm_end), np.minimum.accumulate(every_stop.fs).astype(np.float32)
    for stop in range(schedule.storm_end, len(least)):
        falling.add(stop, least[stop : stop + 1])
    ended = schedule.until(falling.last_stop)
    rain = every_stop.rain.with_dry_tail(ended.storm.dry_tail_h or 0)
    warnings = ("FS is still falling a week after the rain.",) * bool(falling.still_falling.any())
    return replace(thinned(every_stop, ended.mapped), rain=rain, warnings=(*every_stop.warnings, *warnings))


def solve_every_stop(cell: SoilColumn, engine: str, halt: Halt) -> Column:
    if cell.cells.water is not None and np.isnan(cell.cells.water).all():  # flat ground has no saved water
        cell = replace(cell, cells=replace(cell.cells, water=None))
    forcing = cell.schedule.forcing
    model, hillside = ColumnModel(cell.ground, forcing, engine, cell.nodes), cell.hillside
    reduced = hillside.cells.take(hillside.wanted) if hillside else reduce_cells(cell.ground, cell.cells)
    columns = columns_of(cell.ground, reduced)
    depth = float(columns.depth_m[0])
    fed = fed_forcing(model, hillside, halt) if hillside and depth >= NO_SOIL_M else forcing
    model = replace(model, forcing=fed or forcing)
    depths, series, solved = _bare_rock(forcing) if depth < NO_SOIL_M else _solve(model, cell, columns, halt)
    solved = solved and fed is not None
    series = {name: values.astype(float) * (1 if solved else np.nan) for name, values in series.items()}
    history = FsHistory(1)
    for time_h, fs in zip(forcing.times_h, series["fs"], strict=True):
        history.add(time_h, np.array([fs]))
    return Column(
        times_h=forcing.times_h,
        depths_m=depths,
        **series,
        fs_min=float(history.least[0]),
        failure_time_h=None if np.isnan(history.failure_h[0]) else float(history.failure_h[0]),
        solved=solved,
        rain=cell.schedule.storm.rain_at(cell.cells.rain_place),
        inputs=_inputs(cell, depth * columns.bottom[:, 0]),
        warnings=cell.warnings
        + (
            ()
            if solved
            else (
                Message(
                    "The column could not be solved. {unsolved_advice}", unsolved_advice=unsolved_advice(cell.ground)
                ),
            )
        ),
    )


def _bare_rock(forcing: Forcing) -> tuple[Floats, dict[str, Floats], bool]:
    zero = np.zeros(len(forcing.times_h))
    series: dict[str, Floats] = {
        "fs": zero + FS_CAP,
        "slip_depth_m": zero + np.nan,
        "infiltration_mm": zero,
        "outflow_mm": zero,
        "runoff_mm": np.cumsum(forcing.rain_mm),
    }
    return (
        np.zeros(0),
        series | dict.fromkeys(("pressure_kpa", "water_content", "fs_profile"), np.zeros((len(zero), 0))),
        True,
    )


def _solve(
    model: ColumnModel, cell: SoilColumn, columns: Columns, halt: Halt
) -> tuple[Floats, dict[str, Floats], bool]:
    """The nodes' depths, the fields of `Column` at every stop, and whether it was solved."""
    forcing = model.forcing
    depth = float(columns.depth_m[0])
    shear = cell.cells.shear
    size = int(model.sizes(columns)[0])
    stops = sum(len(each.times_h) for each in (forcing, forcing.warm_up) if each)
    small = model.engine == "auto" and size * stops < _WORTH_COMPILING
    batch = replace(model, engine="numpy" if small else model.engine).start(columns, size, halt)
    states, budget = batch.run_whole(forcing)
    strength = strength_of(cell.ground, cell.cells)
    cases = batch.cases(np.zeros(1, np.intp), strength)
    resistance, share = found = np.array(batch.resistance(states, cases))
    if not (model.nodes or batch.failed[0]):
        refine_whole(forcing, batch, strength, states, budget, found, halt)
    pressure, water, profile = batch.profiles(states, cases)
    fs_profile = np.minimum(profile.astype(float) * shear, FS_CAP)
    fs_profile[:, 0] = FS_CAP  # nothing can slip at the very surface
    series = {"fs": np.minimum(resistance[:, 0] * shear, FS_CAP), "slip_depth_m": share[:, 0] * depth}
    series |= {"pressure_kpa": pressure, "water_content": water}
    further = ("inflow", "run_on") if cell.hillside else ("run_on",) * bool(np.any(columns.run_on_mm))
    further += ("evaporation", "transpiration") * bool(forcing.demand)
    for term in ("infiltration", "runoff", "outflow", *further):
        series[f"{term}_mm"] = 1000 * np.cumsum(getattr(budget, term)[:, 0], dtype=float)
    return batch.mesh.depth[:, 0].astype(float) * depth, series | {"fs_profile": fs_profile}, not batch.failed[0]


def _inputs(cell: SoilColumn, bottoms_m: Floats) -> dict[str, Any]:
    cells, zone = cell.cells, int(cell.cells.zone[0])
    name, soils = list(cell.ground.zones)[zone], []
    for soil in cell.ground.horizons[: 1 + int((bottoms_m < bottoms_m[-1]).sum())]:
        numbers = {key: soil.value(cells, key) for key in cells.values if key in SETTINGS} | soil.curves(cells)
        soils.append({key: value for key, value in soil.zones[zone].items() if key != "horizons"})
        soils[-1] |= {key: float(values[0]) for key, values in numbers.items() if np.isfinite(values[0])}
    inputs = ({"zone": name} if name else {}) | {key: value for key, value in soils[0].items() if key != THICKNESS.key}
    if len(soils) == 1:
        return inputs
    own = [
        {key: soil[key] for key in HORIZON_KEYS if key in soil} | {"bottom_m": float(bottom)}
        for soil, bottom in zip(soils, bottoms_m, strict=False)
    ]
    return {key: value for key, value in inputs.items() if key not in HORIZON_KEYS} | {"horizons": own}
