"""A project's terrain, zones and starting water."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError, listing
from ...files.tabular.tables import csv_text
from ...message import Message
from ...scenario.keys import SETTINGS
from ...scenario.trigrs.soils import soil_of
from ...scenario.trigrs.units import FEET
from ...soil.curves import WATER_KN_M3
from .draft import Draft, rounded

_NO_SLIP_M = 0.01  # TRIGRS gives planes down to here its highest FS


@dataclass(frozen=True)
class TrigrsGround:
    """A project's ground, in metres and seconds. A value is one number for all cells, or a grid."""

    mapped: Floats  # the slopes, or else the heights: NaN outside the project
    zone: Any
    soil_depth: Any
    water_table: Any
    background: Any

    def by_zone(self, values: dict[int, Any]) -> Any:
        """Each cell's value, from its zone's. It is NaN where there is no zone."""
        table = np.array([np.nan, *(values[number] for number in sorted(values))], float)
        return table[np.nan_to_num(self.zone).astype(np.int64)]

    def count(self, chosen: Any) -> int:
        """How many of the project's cells are `chosen`."""
        return int((np.isfinite(self.mapped) & chosen).sum())


def bring_ground(draft: Draft) -> TrigrsGround:
    project, units = draft.project, draft.units
    ground = TrigrsGround(
        _bring_terrain(draft),
        _zones(draft),
        _soil_depth(draft) * units.length_m,
        _value(draft, project.water_table, "depfil", "the grid of water-table depths") * units.length_m,
        _value(draft, project.background, "rizerofil", "the grid of initial infiltration") * units.speed_m_s,
    )
    draft.set(
        soil_depth_m=ground.soil_depth,
        water_table_m=np.maximum(ground.water_table, 0),
        shallowest_slip_m=_shallowest_plane(draft, ground),
        retention="gardner",
        base="bedrock",
        lateral_drainage=False,
    )
    _bring_soils(draft, ground)
    return ground


def _bring_terrain(draft: Draft) -> Floats:
    grids = draft.grids
    heights = grids.read(grids.dem_name, "the DEM") if grids.dem_name else None
    slopes = grids.read(grids.slope_name, "the slope grid") if grids.slope_name else None
    if slopes is not None and heights is None:
        heights = 0 * slopes
        named = draft.project.files.get("elevfil")
        draft.warnings.append(
            (Message("The DEM, {named}, is not there.", named=named) if named else "The project names no DEM.")
            + " A level one stands in, and the slopes come from the slope grid. FS is right, but for relief and "
            "sections set [terrain] dem to the real one."
        )
    draft.set(dem=heights)
    if slopes is None:
        draft.notes.append("The project names no slope grid, so the slopes are the DEM's.")
    else:
        draft.set(slope_deg=slopes)
    if draft.units == FEET:
        draft.set(elevation_unit="ft")
    return np.asarray(heights if slopes is None else slopes)


def _value(draft: Draft, stated: float, key: str, what: str) -> Any:
    return stated if stated >= 0 else draft.grids.read(draft.project.files.get(key, ""), f"{what} ({key})")


def _soil_depth(draft: Draft) -> Any:
    """The soil depth, with NaN where it is negative.

    TRIGRS draws such a cell as safe, though the value is more often a code for nodata.
    """
    depth = _value(draft, draft.project.soil_depth, "zfil", "the grid of soil depths")
    if count := np.count_nonzero(depth < 0):
        draft.warnings.append(
            Message("In {count:,} cells the soil's depth is below 0. They get no result.", count=count)
        )
        return np.where(depth < 0, np.nan, depth)
    return depth


def _zones(draft: Draft) -> Any:
    """Each cell's zone number. With one zone the grid is not opened, as in TRIGRS."""
    project = draft.project
    if len(project.zones) == 1:
        return 1
    name = project.files.get("zonfil", "")
    zones = draft.grids.read(name, "the grid of zones (zonfil)")
    if unknown := [f"{zone:g}" for zone in np.unique(zones[np.isfinite(zones)]) if zone not in project.zones]:
        raise InputError(
            "{name} has the zones {unknown}, but {project} describes only 1 to {count}. Add them, or make those "
            "cells nodata.",
            name=name,
            unknown=listing(unknown),
            project=project.name,
            count=len(project.zones),
        )
    return zones


def _shallowest_plane(draft: Draft, ground: TrigrsGround) -> float:
    """The shallowest depth at which TRIGRS may find a slip.

    It tries nzs + 1 planes, from zmin down to the soil's base.
    """
    top = draft.project.shallowest * draft.units.length_m
    if np.any(top > np.fmin(ground.soil_depth, ground.water_table)):
        top = 0
    if top <= _NO_SLIP_M:
        depths = np.ravel(ground.soil_depth)
        soiled = depths[depths > _NO_SLIP_M]
        thinnest = soiled.min() if soiled.size else 0
        top += (thinnest - top) / draft.project.layers
    return round(max(float(top), SETTINGS["shallowest_slip_m"].low), 3)


def _bring_soils(draft: Draft, ground: TrigrsGround) -> None:
    soils = {number: soil_of(zone, draft.units, draft.warnings) for number, zone in sorted(draft.project.zones.items())}
    if np.ndim(ground.background):
        by_cell = {key: ground.by_zone({number: soil[key] for number, soil in soils.items()}) for key in soils[1]}
        draft.set(max_suction_kpa=_steady_suction(by_cell, ground))
    elif ground.background > 0:
        for soil in soils.values():
            soil["max_suction_kpa"] = float(_steady_suction(soil, ground))
    if len(soils) == 1:
        draft.set(**soils[1])
    else:
        rows = [[number, *map(rounded, soil.values())] for number, soil in soils.items()]
        draft.set(zones=ground.zone)
        draft.set_text("table", "soils.csv", csv_text(["zone", *soils[1]], rows))


def _steady_suction(soil: dict[str, Any], ground: TrigrsGround) -> Any:
    """The suction at which the soil passes the background flux. TRIGRS's start nears it far above the water table.

    No start is drier than that over the deepest water table, which is therefore the limit where there is no flux.
    """
    share = np.clip(ground.background / soil["ks_m_s"], 1e-30, 1)
    driest = WATER_KN_M3 * max(np.nanmax(ground.water_table), 0)
    return np.where(ground.background <= 0, driest, soil["air_entry_kpa"] * abs(np.log(share)))
