"""The water of a section through its storm."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...column.schedule import Schedule
from ...errors import InputError
from ...machine import check_memory
from ...message import Message
from ...rain.series import HOUR_S
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..mesh.boundary import Boundary, boundary_of
from ..mesh.ground import Strata
from ..mesh.mesh import Mesh, mesh_of
from .network import Soils, VolumeNetwork
from .richards import Richards, Totals, Unsolved
from .start import stated_start, steady_guess

_WORST_BALANCE = 1e-3
_START_SHARE = 0.1  # of the progress


@dataclass(frozen=True)
class StormFlow:
    """The water at each stop, as far as the solution converged. `heads` are pressure heads, by (stop, node)."""

    schedule: Schedule
    mesh: Mesh
    boundary: Boundary
    soils: Soils
    heads: Floats
    totals: list[Totals]
    leaving: list[Ints]  # the nodes at which water leaves the ground
    balance_error: float  # as a share of the water that has moved
    steps: int
    iterations: int

    @property
    def times_h(self) -> Floats:
        return self.schedule.forcing.times_h[: len(self.heads)]

    @property
    def converged(self) -> bool:
        return len(self.heads) == len(self.schedule.forcing.times_h)


def storm_flow(section: Description, schedule: Schedule, ground: Strata, report: Callable[[float], None]) -> StormFlow:
    mesh = mesh_of(section)
    boundary, network = boundary_of(section, mesh), VolumeNetwork(section.of("layer"), mesh)
    forcing, z = schedule.forcing, mesh.nodes[:, 1]
    check_memory(
        8 * len(z) * len(forcing.times_h),
        Message("The storm of {section}", section=section.name),
        "Cut the rain with start and end.",
    )
    if not boundary.storm.any():
        raise InputError(
            "In {section}, the rain finds no open ground. Check the heads and [[recharge]] lines.", section=section.name
        )
    heads = np.zeros((len(forcing.times_h), len(z)), np.float32)
    totals, leaving = list[Totals](), list[Ints]()
    start = stated_start(section, ground, mesh)
    water = Richards(network, boundary, z, steady_guess(section, network, mesh, boundary) if start is None else start)
    error = 0.0
    with suppress(Unsolved):
        if start is None:
            water.settle(boundary.rain, lambda share: report(_START_SHARE * share))
            if "max_suction_kpa" in section.water:
                driest = -section.water["max_suction_kpa"] / WATER_KN_M3
                water = Richards(network, boundary, z, np.maximum(water.head, driest))
        if forcing.warm_up:
            before = forcing.warm_up.by_day()
            for hours, depth_mm in zip(np.diff(before.times_h), before.rain_mm[1:], strict=True):
                water.advance(hours * HOUR_S, boundary.storm * depth_mm / 1000 / (hours * HOUR_S), lambda: report(0))
            water.begin()
        for stop, seconds in enumerate(np.diff(forcing.times_h, prepend=0) * HOUR_S):
            if stop:
                report(_START_SHARE + (1 - _START_SHARE) * stop / len(heads))
                water.advance(seconds, boundary.storm * forcing.rain_mm[stop] / 1000 / seconds, lambda: report(0))
            if (own := water.balance_error) > _WORST_BALANCE:
                raise Unsolved
            heads[stop], error = water.head, own
            totals.append(replace(water.totals))
            leaving.append(np.flatnonzero(water.inflow < 0))
    return StormFlow(
        schedule,
        mesh,
        boundary,
        network.soils,
        heads[: len(totals)],
        totals,
        leaving,
        error,
        water.steps,
        water.iterations,
    )
