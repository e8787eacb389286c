"""A scenario cut along a line on the map: its section, and the water that its columns start from."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.columns import Columns
from ...errors import InputError
from ...files.tabular.tables import csv_text
from ...message import Message
from ...rain.series import Rain
from ...scenario.ground import NO_SOIL_M, Cells
from ...site.site import Site
from ...soil.curves import WATER_KN_M3
from ...solver.exact import ColumnModel, column_groups
from ...solver.reduction import columns_of, reduce_cells
from ..file.profiles import PROFILE_COLUMNS
from .soils import Soils, seepage_soils, storm_soils
from .stations import Stations

_THINNEST_M = 0.05
_NODES_DOWN = 10
_BEYOND = 15  # soil depths
_RAIN, _START = "rain.csv", "start.csv"


@dataclass(frozen=True)
class Transect:
    """The ground along a line, by station, and the section's file that describes it.

    `column_table` is the depth of the columns' highest saturated soil, or NaN where there is none.
    """

    distance: Floats
    cells_at: Floats  # rows and columns
    places: Floats  # on the map
    ground: Floats
    depth: Floats
    slope_deg: Floats  # the map's
    column_table: Floats
    crs: str
    document: dict[str, Any]  # as a section's file has it
    files: dict[str, str] = field(default_factory=dict)  # the text of those that it names
    rain: Rain | None = None

    def with_dry_tail(self, hours: float) -> "Transect":
        return replace(self, files=self.files | {_RAIN: self.rain.with_dry_tail(hours).to_csv()}) if self.rain else self

    def pieces(self) -> list[Any]:
        """The line on the map, with a piece for each station."""
        from shapely.geometry import LineString

        places = self.places
        ends = np.vstack([places[:1], (places[1:] + places[:-1]) / 2, places[-1:]])
        return [LineString(points) for points in zip(ends, places, ends[1:], strict=False)]


def cut(site: Site, stations: Stations, rain_mm_day: float | None, storm: bool) -> Transect:
    """Build the section under the stations, for steady seepage or, with `storm`, for the scenario's storm.

    A storm starts from the water of the map's own columns.
    """
    distance, ground = stations.distance, stations.ground
    reduced = reduce_cells(site.ground, stations.cells)
    stated = site.ground.top.value(reduced, "soil_depth_m")
    depth = np.maximum(stated, _THINNEST_M)
    changes = {} if rain_mm_day is None else {"antecedent_mm_day": np.full(len(depth), rain_mm_day)}
    reduced = replace(reduced, values={**reduced.values, "soil_depth_m": depth, **changes})
    profiles = _column_water(site, reduced)
    table = np.array([highest_water(*each[..., None])[0] for each in profiles])
    each = np.r_[0, : len(depth), -1]
    # The slope goes on beyond either end, so that the cuts do not draw the water table down.
    beyond = np.r_[-_BEYOND * depth[0], distance, distance[-1] + _BEYOND * depth[-1]].round(3)
    heights, reduced = ground[each], reduced.take(each)
    heights[[0, -1]] += (beyond - distance[each])[[0, -1]] * (np.diff(ground) / np.diff(distance))[[0, -1]]
    columns = columns_of(site.ground, reduced)
    bottoms = (heights - np.vstack([0 * heights, _without_slivers(columns.bottom * columns.depth_m)])).round(3)
    conditions = _conditions(columns, beyond, bottoms, np.array([profile[1, -1] for profile in profiles])[each])
    document: dict[str, Any] = {"format": 1}
    files, rain = {}, None
    if storm:
        soils = storm_soils(site.ground, reduced, columns, stated[each] < NO_SOIL_M)
        rain = wettest_rain(site, stations.cells)
        del conditions["recharge"]
        document["title"] = Message(
            "{total_mm:.4g} mm of rain on a line of {distance:,.0f} m", total_mm=rain.total_mm, distance=distance[-1]
        )
        document["slip"] = {"between": [0.0, float(distance[-1])], "shallowest_slip_m": site.ground.shallowest_slip_m}
        if "seismic_kh" in reduced.values:  # a section has one, so it takes the strongest along the line
            document["slip"]["seismic_kh"] = float(f"{reduced.values['seismic_kh'].max():.4g}")
        document |= {"water": {"pressures": _START}, "rain": {"file": _RAIN}}
        document["output"] = {"every_h": site.scenario.get("every_h")}
        rows = (
            [x, *row] for x, own in zip(distance.tolist(), profiles, strict=True) for row in own.T.round(4).tolist()
        )
        files = {_RAIN: rain.to_csv(), _START: csv_text(PROFILE_COLUMNS, rows)}
    else:
        soils = seepage_soils(site.ground, reduced, columns)
        unknowns = np.clip(_NODES_DOWN**2 * np.ptp(beyond) / depth.mean(), 5000, 40_000)
        document["title"] = Message(
            "Steady seepage under {antecedent_mm_day:.3g} mm of rain a day",
            antecedent_mm_day=columns.antecedent_mm_day.mean(),
        )
        document["unknowns"] = int(round(unknowns, -2))
    document |= {"layer": _layers(soils, beyond, bottoms, storm), **conditions}
    grid, thickness = site.dem.grid, ground - bottoms[-1, 1:-1]
    places = np.transpose(grid.to_map(*stations.at.T))
    slope_deg = stations.cells.values["slope_deg"]
    return Transect(distance, stations.at, places, ground, thickness, slope_deg, table, grid.crs, document, files, rain)


def wettest_rain(site: Site, cells: Cells) -> Rain:
    """Return the rain of the station that gets the most, and add a note if the rain varies much along the line."""
    storm, places = site.rain.schedule.storm, cells.rain_place
    rains = [storm.rain] if places is None else [storm.rain_at(place[:, None]) for place in np.unique(places.T, axis=0)]
    totals = [each.total_mm for each in rains]
    if min(totals) < 0.95 * max(totals):
        site.notes.append(
            Message(
                "The rain along the line is {totals:.4g} to {other_totals:.4g} mm. All of the section gets the most.",
                totals=min(totals),
                other_totals=max(totals),
            )
        )
    return rains[int(np.argmax(totals))]


def _column_water(site: Site, cells: Cells) -> list[Floats]:
    """For each cell, the depths of its nodes and their pressures."""
    model, profiles = ColumnModel.of(site, "numpy"), dict[int, Floats]()
    for columns, size, own, owner in column_groups(model, cells):
        batch = model.start(columns, size, Halt())
        if batch.failed.any():
            raise InputError("The columns along the line could not be solved. Try another line, or check the soil.")
        share, pressure = batch.water()
        water = np.array([share * columns.depth_m, pressure], float)
        profiles |= {cell: water[..., column] for cell, column in zip(own.tolist(), owner, strict=True)}
    return [profiles[cell] for cell in range(len(cells))]


def highest_water(depth: Floats, pressure: Floats) -> Floats:
    """Return the depth at which the pressure first reaches 0 going down, or NaN. The arguments are by (node, place)."""
    wet, each = pressure >= -1e-4, np.arange(pressure.shape[1])
    under = wet.argmax(0), each
    over = np.maximum(under[0] - 1, 0), each
    share = np.clip(pressure[under] / np.maximum(pressure[under] - pressure[over], 1e-12), 0, 1)
    return np.where(wet.any(0), depth[under] - share * (depth[under] - depth[over]), np.nan)


def _without_slivers(bottoms: Floats) -> Floats:
    return np.where(bottoms[-1] - bottoms < _THINNEST_M / 2, bottoms[-1], bottoms)


def _runs(values: Sequence[Any]) -> list[tuple[Any, slice]]:
    """Group consecutive intervals with equal values. Returns each value with the slice of stations that it spans."""
    groups = [list(members) for _, members in groupby(range(len(values)), values.__getitem__)]
    return [(values[group[0]], slice(group[0], group[-1] + 2)) for group in groups]


def _layers(soils: Soils, distance: Floats, bottoms: Floats, centred: bool) -> list[dict[str, Any]]:
    """Return the section's layers as polygons.

    Each interval has the soil of the station before it. If `centred`, the soil changes halfway instead.
    """
    station = np.arange(len(distance) - 1)
    if centred:
        split = np.array([i for i in station if any(row[i] != row[i + 1] for row in soils)], np.intp)
        station = np.insert(station, split + 1, split + 1)
        distance, bottoms = (
            np.insert(each, split + 1, ((each[..., split] + each[..., split + 1]) / 2).round(4), axis=-1)
            for each in (distance, bottoms)
        )
    layers = []
    dips = -np.degrees(np.arctan2(np.diff(bottoms[0]), np.diff(distance)))
    for row, top, bottom in zip(soils, bottoms, bottoms[1:], strict=False):
        by_interval: list[dict[str, Any] | None] = []
        for i, dip in enumerate(dips):
            soil = row[station[i]]
            soil = soil | ({"dip_deg": 2 * round(dip / 2)} if soil["kx_m_s"] != soil["kz_m_s"] else {})
            by_interval.append(soil if (top - bottom)[i : i + 2].any() else None)
        pinches = np.cumsum(top == bottom)[:-1]  # a polygon may not touch itself
        for (own, _), span in _runs(list(zip(by_interval, pinches, strict=True))):
            if own:
                layers.append(own | {"polygon": _line(distance, top, span) + _line(distance, bottom, span)[::-1]})
    return layers


def _line(distance: Floats, heights: Floats, span: slice) -> list[list[float]]:
    return np.column_stack([distance, heights])[span].tolist()


def _conditions(columns: Columns, distance: Floats, bottoms: Floats, base_kpa: Floats) -> dict[str, Any]:
    """Return the boundary conditions: rain on the ground, the scenario's base, and the columns' water at either end."""
    ground = bottoms[0]
    base = bottoms[-1]
    rates = [0, *(float(f"{rate:.3g}") for rate in columns.antecedent_mm_day[1:-2]), 0]
    found: dict[str, list[dict[str, Any]]] = {"head": [], "seepage": [], "leak": []}
    found["recharge"] = [{"line": _line(distance, ground, span), "rain_mm_day": rate} for rate, span in _runs(rates)]
    held = (base + base_kpa / WATER_KN_M3).round(3)
    for ks, span in _runs(np.nan_to_num(columns.base_ks_m_s[:-1], nan=-1, posinf=1).tolist()):
        if ks < 0:
            found["head"].append({"line": _line(distance, base, span), "head_m": held[span].tolist()})
        elif ks:
            found["leak"].append({"line": _line(distance, base, span), "ks_m_s": max(ks, 1e-14)})
    for end, interval in ((0, 0), (-1, -2)):
        line = [[float(distance[end]), float(level[end])] for level in (base, ground)]
        found["seepage"].append({"line": line})
        if base_kpa[end] > 0 and np.isfinite(columns.base_ks_m_s[interval]):  # the flow is parallel to the slope
            slope = (ground[interval + 1] - ground[interval]) / (distance[interval + 1] - distance[interval])
            level = float(base[end] + min(base_kpa[end] / WATER_KN_M3 / columns.cos2[end], ground[end] - base[end]))
            if level > base[end] + 0.02:
                heads = [round(float(base[end] + (level - base[end]) / (1 + slope**2)), 3), round(level, 3)]
                found["head"].append({"line": [line[0], [line[0][0], heads[1]]], "head_m": heads})
    return {kind: parts for kind, parts in found.items() if parts}
