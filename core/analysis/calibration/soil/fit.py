"""Fitting a soil to sensors, and scoring it on a period that it has not seen."""

import os
from dataclasses import asdict, dataclass, field
from pathlib import Path

import numpy as np

from ....arrays import Floats
from ....column.batch import Halt
from ....errors import InputError, about, listing
from ....files.pictures import PICTURES
from ....files.text import json_text
from ....message import Message
from ....progress import Progress, Stages
from ....rain.period import Moment, calendar_of
from ....rain.series import HOUR_S, Rain
from ....result.result import target_file
from ....scenario.assumptions import stating
from ....scenario.ground import DENSITY_KEYS
from ....scenario.keys import ZONE_KEYS
from ....scenario.scenario import CheckedScenario, ScenarioLike
from ....scenario.stated import stated_scenario
from ....sensors.sensor import Sensor
from ....soil.models import CURVE_KEYS
from ....solver.single.opening import SoilColumn, open_column
from ....solver.single.solving import solve_every_stop
from ...sensors.placing import placed_sensors, start_s, time_text
from ...sensors.plot import Trace, draw_sensors
from ...sensors.scores import trace_of
from ...sensors.skill import Skill, median_nse, score_text, skill_of, varies
from ..parameters import new_scenario_path
from .population import Population, choice_at
from .saving import check_savable, save_fitted
from .search import Search
from .unknowns import SoilBounds, Unknown, unknowns_of

_FITTED_SHARE = 2 / 3  # of the times at which anything was read
_FEWEST_FITTED = 10  # readings of a sensor
_AT_A_BOUND = 0.01


@dataclass(frozen=True)
class SensorFit:
    r"""The soil that `fit_to_sensors` fitted, and its scores on held-out readings.

    Attributes
    ----------
    scenario : str
        The path of the scenario that was written.
    values, bounds : dict
        Each fitted key's value, and its lowest and highest allowed, in the unit that the key names.
    held_out_from : str
        The time from which the readings were only scored, and not fitted.
    held_out_nse, nse_before : float or None
        The sensors' median Nash-Sutcliffe efficiency on those readings: with the fitted soil, and with the given one.
    fitted_nse : float or None
        The same on the fitted readings, which flatters the fit.
    held_out, before, fitted : list
        Each sensor's scores in those three cases, as in `ColumnScore.sensors`.
    solved : bool
        Whether the column with the fitted soil could be solved.
    notes, warnings : list of str
        What was found, and what needs attention, in sentences.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"2024-07-15T{hour:02}:00,{0.2 + hour / 200}" for hour in range(1, 24)]
    >>> _ = Path("probe.csv").write_text("\n".join(["time,VWC_20cm", *rows]))
    >>> fit = rainslope.fit_to_sensors("scenario.toml", "sensor-fit.toml", "probe.csv", "ks_m_s", at=(500850, 3300750))
    >>> fit.solved, [each.sensor for each in fit.held_out]
    (True, ['VWC_20cm'])
    """

    scenario: str
    values: dict[str, float]
    bounds: dict[str, tuple[float, float]]
    held_out_from: str
    held_out_nse: float | None
    nse_before: float | None
    fitted_nse: float | None
    held_out: list[Skill]
    before: list[Skill]
    fitted: list[Skill]
    solved: bool
    notes: list[str]
    warnings: list[str]
    _picture: tuple[Rain, list[Trace], float] = field(repr=False)

    def to_json(self) -> str:
        return json_text({key: value for key, value in asdict(self).items() if not key.startswith("_")})

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Plot each sensor and the fitted model through time, as .png, .svg or .pdf. It needs matplotlib."""
        rain, traces, split_h = self._picture
        draw_sensors(rain, traces, target_file(path, PICTURES, None), split_h)


def fit_to_sensors(
    scenario: ScenarioLike,
    out: str | os.PathLike[str],
    sensors: str | os.PathLike[str],
    bounds: SoilBounds | None = None,
    *,
    at: tuple[float, float] | None = None,
    hold_out_from: Moment | None = None,
    sensor_dates: str | None = None,
    seed: int = 0,
    engine: str = "auto",
    progress: Progress | None = None,
) -> SensorFit:
    r"""Fit the soil of one column to sensors, and write a scenario with it.

    A Latin hypercube sample gives the starts for Levenberg and Marquardt's method, which raises the sensors'
    Nash-Sutcliffe efficiencies. What no sensor responds to stays as the scenario has it.

    Parameters
    ----------
    scenario : path or Scenario
        A scenario whose rain covers the readings.
    out : path
        The .toml file to write.
    sensors : path
        A table of water contents, pressures or depths of the water table through time.
    bounds : dict or str, optional
        The lowest and highest value of each key, or "horizon2/key", or None for a default range; or text such as "soil,
        n=1.1:2, factor". "soil", the default, stands for the retention curve and ks of every horizon.
    at : pair of float, optional
        The column's x and y in the DEM's CRS. A scenario whose inputs are all numbers needs none.
    hold_out_from : str, datetime or float, optional
        The time, or the hour, from which readings are only scored. By default those are the last third.
    sensor_dates : {"dmy", "mdy"}, optional
        The order of the dates, for a table in which they can be read both ways.
    seed : int, default 0
        The seed of the search.
    engine, progress : optional
        As for `run`.

    Returns
    -------
    SensorFit
        The fitted values and their scores.

    Examples
    --------
    >>> from pathlib import Path
    >>> rows = [f"2024-07-15T{hour:02}:00,{0.2 + hour / 200}" for hour in range(1, 24)]
    >>> _ = Path("probe.csv").write_text("\n".join(["time,VWC_20cm", *rows]))
    >>> fit = rainslope.fit_to_sensors("scenario.toml", "fitted.toml", "probe.csv", "ks_m_s", at=(500850, 3300750))
    >>> list(fit.values)
    ['ks_m_s']
    """
    # A fitted soil is no longer typical, so none of its values is derived anew afterwards.
    checked = stated_scenario(scenario)
    checked = stating(checked, ZONE_KEYS) if checked.is_screening else checked
    target, stages = new_scenario_path(out, checked), Stages(progress)
    _check_fittable(checked, seed)
    cell = open_column(checked, at)
    rain, zone = cell.schedule.rain, list(cell.ground.zones)[cell.cells.zone[0]]
    table = placed_sensors(sensors, cell, sensor_dates)
    unknowns = unknowns_of(bounds, cell, checked)
    warnings = [*table.warnings, *_flattened(unknowns, cell)]
    check_savable(checked, zone)
    split_h = _split_h(table.sensors, rain, hold_out_from)
    search = Search(Population(cell, unknowns, _to_fit(table.sensors, split_h, rain), engine))
    with stages.stage("fitting", "Fitting the soil", 0.7) as report:
        shares = search.best(seed, report)
    if not search.felt.any():
        raise InputError(
            "No sensor answers to {unknowns}, so nothing can be fitted.",
            unknowns=listing(each.name for each in unknowns),
        )
    choice, split = choice_at(unknowns, shares), time_text(rain, split_h)
    with stages.stage("scoring", "Scoring the fit", 0.99) as report:
        given = solve_every_stop(cell, engine, Halt())
        report(0.5)
        save_fitted(
            checked,
            zone,
            choice,
            target,
            Message("The soil is fitted to sensors, on their readings before {split}.", split=split),
        )
        column = solve_every_stop(open_column(target, at), engine, Halt())
    traces = [trace_of(sensor, column) for sensor in table.sensors]
    before = _skills([trace_of(sensor, given) for sensor in table.sensors], split_h, np.inf)
    fitted, held_out = _skills(traces, -np.inf, split_h), _skills(traces, split_h, np.inf)
    return SensorFit(
        scenario=str(target),
        values={each.name: value for each, value in choice.items()},
        bounds={each.name: (each.low, each.high) for each in unknowns},
        held_out_from=split,
        held_out_nse=median_nse(held_out),
        nse_before=median_nse(before),
        fitted_nse=median_nse(fitted),
        held_out=held_out,
        before=before,
        fitted=fitted,
        solved=column.solved,
        notes=[*table.notes, *_notes(table.sensors, before, held_out, split, target)],
        warnings=[*column.warnings, *warnings, *_fit_warnings(unknowns, shares, search, before, held_out)],
        _picture=(rain, traces, split_h),
    )


def _check_fittable(checked: CheckedScenario, seed: int) -> None:
    if checked.get("routing"):
        problem = "A fit to sensors solves one column, and cannot route water. Set [water] routing = false for it."
        raise about("routing", problem)
    if seed < 0:
        raise InputError("seed is {seed}; it must be 0 or more.", seed=seed)


def _flattened(unknowns: list[Unknown], cell: SoilColumn) -> list[str]:
    maps = [key for key in DENSITY_KEYS if key in cell.cells.values]
    if maps and any(each.key in CURVE_KEYS for each in unknowns):
        return [
            Message("The fitted curve holds for the whole zone, and no longer follows the map of {maps}.", maps=maps[0])
        ]
    return []


def _split_h(sensors: list[Sensor], rain: Rain, wanted: Moment | None) -> float:
    times_h = np.unique(np.concatenate([sensor.times_h for sensor in sensors]))
    if wanted is None:
        return float(times_h[int(_FITTED_SHARE * len(times_h))])
    split_h = (calendar_of("The rain", rain.start).seconds("hold_out_from", wanted) - start_s(rain)) / HOUR_S
    if not times_h[0] < split_h <= times_h[-1]:
        raise InputError(
            "hold_out_from is {wanted}, but the readings run from {time_text} to {other_time_text}.",
            wanted=wanted,
            time_text=time_text(rain, times_h[0]),
            other_time_text=time_text(rain, times_h[-1]),
        )
    return split_h


def _to_fit(sensors: list[Sensor], split_h: float, rain: Rain) -> list[Sensor]:
    early = [sensor.only(sensor.times_h < split_h) for sensor in sensors]
    if usable := [sensor for sensor in early if len(sensor.values) >= _FEWEST_FITTED and varies(sensor.values)]:
        return usable
    raise InputError(
        "A fit needs a sensor with {fewest_fitted} readings that vary, before {time_text}.",
        fewest_fitted=_FEWEST_FITTED,
        time_text=time_text(rain, split_h),
    )


def _skills(traces: list[Trace], since_h: float, until_h: float) -> list[Skill]:
    parts = [each.sensor.only((each.sensor.times_h >= since_h) & (each.sensor.times_h < until_h)) for each in traces]
    return [skill_of(part, each.times_h, each.series) for part, each in zip(parts, traces, strict=True)]


def _notes(sensors: list[Sensor], before: list[Skill], held_out: list[Skill], split: str, target: Path) -> list[str]:
    was, now = score_text(median_nse(before)), score_text(median_nse(held_out))
    return [
        Message(
            "On the readings from {split} on, which were not fitted, the median NSE went from {was} to {now}.",
            split=split,
            was=was,
            now=now,
        ),
        *(
            Message(
                "{title}: NSE from {score_text} to {other_score_text}.",
                title=sensor.title,
                score_text=score_text(old.nse),
                other_score_text=score_text(new.nse),
            )
            for sensor, old, new in zip(sensors, before, held_out, strict=True)
        ),
        Message("{target} has the fitted soil. Sensors say nothing of its strength.", target=target.name),
    ]


def _fit_warnings(
    unknowns: list[Unknown], shares: Floats, search: Search, before: list[Skill], held_out: list[Skill]
) -> list[str]:
    warnings = []
    was, now = median_nse(before), median_nse(held_out)
    if now is None:
        warnings.append("The fit has no held-out score, so nothing shows that it is any good.")
    elif was is not None and now < was:
        warnings.append("On the held-out readings the fitted soil is worse than the scenario's own.")
    elif now < 0:
        warnings.append("On the held-out readings the fitted soil is worse than their mean.")
    if unfelt := [each.name for each, felt in zip(unknowns, search.felt, strict=True) if not felt]:
        warnings.append(
            Message("No sensor answers to these, so their values mean nothing: {unfelt}.", unfelt=listing(unfelt))
        )
    pressed = (shares > 1 - _AT_A_BOUND) | (shares < _AT_A_BOUND) & [each.low > 0 for each in unknowns]
    if names := [each.name for each, at_bound in zip(unknowns, pressed, strict=True) if at_bound]:
        warnings.append(
            Message("These end at a bound, and may make up for another fault: {names}.", names=listing(names, 20))
        )
    return warnings
