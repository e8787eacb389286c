"""Many soils under one weather, solved side by side, and what the sensors would read in each.

The search needs thousands of columns, so they have few nodes and few stops. The fitted soil is scored in full.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ....arrays import Bools, Floats
from ....column.batch import Batch, Halt, mesh_sizes, usual_tolerance
from ....column.forcing import Forcing
from ....progress import StageProgress
from ....scenario.ground import Cells, GroundModel
from ....sensors.sampling import series_of
from ....sensors.sensor import Sensor
from ....solver.reduction import columns_of, reduce_cells
from ....solver.single.opening import SoilColumn
from .unknowns import Choice, Unknown, values_in

_NODES, _NODES_A_HORIZON = 24, 8
_TOLERANCE = 4  # times the usual error of a step
_STEPS_H = (1, 2, 3, 6, 12, 24)
_EVEN_STOPS, _BURSTS = 1_000, 200
_BURST_MM = 1  # by how much an hour's rain must pass its step's mean to keep its own stops
_STOPS_AT_A_TIME = 128


@dataclass(frozen=True)
class Population:
    cell: SoilColumn
    unknowns: list[Unknown]
    sensors: list[Sensor]
    engine: str

    def readings(self, shares: Floats, report: StageProgress) -> Floats:
        """Return what the sensors would read in each soil, by (soil, reading), with the sensors end to end.

        `shares` are by (soil, unknown). A soil whose values are inconsistent, or that cannot be solved, has NaN.
        """
        choices = [choice_at(self.unknowns, own) for own in shares]
        found = np.full((len(choices), sum(len(sensor.values) for sensor in self.sensors)), np.nan)
        sound = np.flatnonzero(self._are_sound(choices))
        if len(sound):
            found[sound] = self._solve([choices[index] for index in sound], report)
        return found

    @cached_property
    def _weather(self) -> Forcing:
        forcing = self.cell.schedule.forcing
        last_h = max(sensor.times_h[-1] for sensor in self.sensors)
        warm_up = forcing.warm_up and coarse(forcing.warm_up, forcing.warm_up.times_h[-1])
        return replace(coarse(forcing, last_h), warm_up=warm_up)

    def _ground(self, choices: Sequence[Choice]) -> tuple[GroundModel, Cells]:
        """Return a ground model with a zone for each soil, and one cell in each zone."""
        ground, cells = self.cell.ground, self.cell.cells
        zone = list(ground.zones.values())[cells.zone[0]]
        zones = {str(index): _zone_with(zone, choice) for index, choice in enumerate(choices)}
        copies = cells.take(np.zeros(len(zones), np.int64))
        has_water = cells.water is not None and not np.isnan(cells.water).all()
        return replace(ground, zones=zones), Cells(
            np.arange(len(zones)), copies.values, copies.water if has_water else None
        )

    def _are_sound(self, choices: Sequence[Choice]) -> Bools:
        ground, cells = self._ground(choices)
        return ~np.any([bad for soil in ground.horizons for _, bad, _, _ in soil.faults(cells)], axis=0)

    def _solve(self, choices: Sequence[Choice], report: StageProgress) -> Floats:
        ground, cells = self._ground(choices)
        columns = columns_of(ground, reduce_cells(ground, cells))
        size = _NODES + _NODES_A_HORIZON * len(ground.horizons)
        tolerance = _TOLERANCE * usual_tolerance(mesh_sizes(columns), size)
        batch = Batch(columns, size, self.engine, Halt(), tolerance=tolerance)
        weather = self._weather
        for _ in self._go_through(batch, weather.warm_up, choices) if weather.warm_up else ():
            report(0)
        series = [self._read(batch, batch.now())]
        for states in self._go_through(batch, weather, choices):
            series.append(self._read(batch, states))
            report(len(series) * _STOPS_AT_A_TIME / (len(weather.times_h) + 2 * _STOPS_AT_A_TIME))
        readings = [
            [np.interp(sensor.times_h, weather.times_h, own) for own in by_soil]
            for sensor, by_soil in zip(self.sensors, np.concatenate(series, axis=2), strict=True)
        ]
        return np.where(batch.failed[:, None], np.nan, np.hstack(readings))

    def _go_through(self, batch: Batch, weather: Forcing, choices: Sequence[Choice]) -> Iterator[Floats]:
        """Yield the states of each run of stops. Every soil has its own evaporation factor and root depth."""
        fitted = {each.key: np.array([choice[each] for choice in choices]) for each in self.unknowns}
        stated = {each.key: each.start for each in self.unknowns}
        run_on_mm = batch.columns.run_on_mm if weather is self._weather else None
        for first in range(1, len(weather.times_h), _STOPS_AT_A_TIME):
            span = slice(first, min(first + _STOPS_AT_A_TIME, len(weather.times_h)))
            stops = weather.stops(span, batch.columns.rain_place, run_on_mm)
            rates = np.broadcast_to(stops.rates, (len(choices), *stops.rates.shape[1:])).copy()
            if "evaporation_factor" in fitted:
                rates[..., 3:] *= (fitted["evaporation_factor"] / stated["evaporation_factor"])[:, None, None]
            roots_m = fitted.get("uptake_depth_m", stops.root_depth_m)
            yield batch.go_through(replace(stops, rates=rates, root_depth_m=roots_m))[0]

    def _read(self, batch: Batch, states: Floats) -> Floats:
        """Return what the sensors read in those states, by (sensor, soil, stop)."""
        pressure, water = batch.pressure_and_water(states)
        nodes_m = (batch.mesh.depth * batch.columns.depth_m).T
        profiles = list(zip(nodes_m, pressure, water, strict=True))
        return np.array([[series_of(sensor, *own) for own in profiles] for sensor in self.sensors])


def choice_at(unknowns: Sequence[Unknown], shares: Floats) -> Choice:
    return {each: each.at(share) for each, share in zip(unknowns, shares.tolist(), strict=True)}


def coarse(forcing: Forcing, end_h: float) -> Forcing:
    """Return the weather up to `end_h`, in longer, even steps. The sharpest bursts of rain keep their hours."""
    if (last := int(forcing.times_h.searchsorted(end_h))) <= _EVEN_STOPS:
        return forcing.at(forcing.times_h[: max(last, 1) + 1])
    step_h = next((step for step in _STEPS_H if end_h <= step * _EVEN_STOPS), _STEPS_H[-1])
    even_h, hours = (np.append(np.arange(0, end_h, step), end_h) for step in (step_h, 1))
    excess_mm = forcing.at(hours).rain_mm - forcing.at(even_h).at(hours).rain_mm
    bursts = np.argsort(-excess_mm)[: min(_BURSTS, int((excess_mm > _BURST_MM).sum()))]
    return forcing.at(np.unique(np.concatenate([even_h, hours[bursts], hours[bursts - 1]])))


def _zone_with(zone: Mapping[str, Any], choice: Choice) -> dict[str, Any]:
    whole = {**zone, **values_in(choice, None)}
    if "horizons" not in zone:
        return whole | values_in(choice, 0)
    return whole | {"horizons": [own | values_in(choice, index) for index, own in enumerate(zone["horizons"])]}
