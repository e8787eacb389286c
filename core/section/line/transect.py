"""A scenario cut along a line on the map: its section, and the water table that its columns start from."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.batch import Halt
from ...column.columns import Columns
from ...errors import InputError
from ...files.features import load_features
from ...files.grid import Window
from ...files.paths import Source
from ...scenario.ground import Cells
from ...site.cells import TileInputs
from ...site.site import Site
from ...soil.curves import WATER_KN_M3
from ...solver.exact import ColumnModel, column_groups
from ...solver.reduction import columns_of, reduce_cells, strength_of

LineLike = str | os.PathLike[str] | Sequence[Sequence[float]]
_MOST_STATIONS, _LONGEST_M, _THINNEST_M = 400, 5000, 0.05
_NODES_DOWN = 10
_BEYOND = 15  # soil depths


@dataclass(frozen=True)
class Transect:
    """By station. `column_table` is the depth of the highest saturated soil, and NaN where there is none."""

    distance: Floats
    places: Floats  # on the map
    ground: Floats
    depth: Floats
    column_table: Floats
    document: dict[str, Any]  # as a section's file has it
    crs: str


def cut(site: Site, line: LineLike, rain_mm_day: float | None, report: Callable[[float], None]) -> Transect:
    distance, cells_at = _stations(site, _vertices(line, site.dem.grid.crs))
    site.reader.derive_catchment(report)
    cells = _read(site, cells_at, distance)
    ground = _heights(site, cells_at)
    reduced = reduce_cells(site.ground, cells)
    depth = np.maximum(site.ground.top.value(reduced, "soil_depth_m"), _THINNEST_M)
    reduced = Cells(reduced.zone, {**reduced.values, "soil_depth_m": depth})
    if rain_mm_day is not None:
        reduced = Cells(reduced.zone, {**reduced.values, "antecedent_mm_day": np.full(len(depth), rain_mm_day)})
    table, base_kpa = _column_water(site, reduced)
    ground = ground.round(3)
    distance = distance.round(3)
    each = np.r_[0, : len(depth), -1]
    # The slope goes on beyond either end, without rain, so that the cuts do not draw the water table down.
    beyond = np.r_[-_BEYOND * depth[0], distance, distance[-1] + _BEYOND * depth[-1]].round(3)
    heights, reduced = ground[each], reduced.take(each)
    heights[[0, -1]] += (beyond - distance[each])[[0, -1]] * (np.diff(ground) / np.diff(distance))[[0, -1]]
    columns = columns_of(site.ground, reduced)
    bottoms = (heights - np.vstack([0 * heights, _without_slivers(columns.bottom * columns.depth_m)])).round(3)
    title = f"Steady seepage under {columns.antecedent_mm_day.mean():.3g} mm of rain a day"
    unknowns = np.clip(_NODES_DOWN**2 * np.ptp(beyond) / depth.mean(), 5000, 40_000)
    document = {"format": 1, "title": title, "unknowns": int(round(unknowns, -2))}
    document |= {"layer": _layers(site, reduced, columns, beyond, bottoms)}
    document |= _conditions(columns, beyond, bottoms, base_kpa[each])
    places = np.transpose(site.dem.grid.to_map(*cells_at.T))
    return Transect(distance, places, ground, ground - bottoms[-1, 1:-1], table, document, site.dem.grid.crs)


def _vertices(line: LineLike, crs: str) -> Floats:
    if isinstance(line, str | os.PathLike) and not re.fullmatch(r"[-+\d.,;eE\s]+", os.fspath(line)):
        features = load_features(Source.parse(line), crs)
        shapes = [part for shape in features.shapes for part in getattr(shape, "geoms", [shape])]
        if len(shapes) != 1 or shapes[0].geom_type != "LineString":
            raise InputError(f"{features.name} must hold just one line.")
        return np.array(shapes[0].coords)[:, :2]
    try:
        pairs = (
            [pair.split(",") for pair in re.split(r"[;\s]+", re.sub(r",\s+", ",", line.strip()))]
            if isinstance(line, str)
            else line
        )
        points = np.array(pairs, float)
    except ValueError:
        points = np.zeros(0)
    if points.ndim != 2 or points.shape[1] != 2 or len(points) < 2 or not np.isfinite(points).all():
        raise InputError(
            'The line must be a file, or two or more points in the DEM\'s CRS, as "500100,3300200 500300,3300150".'
        )
    return points


def _stations(site: Site, vertices: Floats) -> tuple[Floats, Floats]:
    """Their distances, and their rows and columns. They are about a cell apart."""
    dem = site.dem
    at = np.transpose(dem.grid.to_cells(*vertices.T))
    if (off := ((at < 0) | (at > dem.grid.whole.shape)).any(1)).any():
        raise InputError(
            f"The line is off the DEM at {vertices[off][0, 0]:.8g}, {vertices[off][0, 1]:.8g}. {dem.name} spans "
            f"{dem.grid.span()}." + (" It has no CRS: set [terrain] crs." if not dem.grid.crs else "")
        )
    row = min(int(at[:, 0].mean()), dem.grid.height - 1)
    cell_m = np.array([dem.spacing.down[row], dem.spacing.across[row]])
    along = np.append(0, np.cumsum(np.hypot(*(np.diff(at, axis=0) * cell_m).T)))
    if not 2 * cell_m.min() <= along[-1] <= _LONGEST_M:
        raise InputError(f"The line is {along[-1]:,.0f} m long; it must be from two cells to {_LONGEST_M:,} m.")
    distance = np.linspace(0, along[-1], min(round(along[-1] / cell_m.min()), _MOST_STATIONS) + 1)
    found = np.column_stack([np.interp(distance, along, axis) for axis in at.T])
    return distance, np.minimum(found, np.subtract(dem.grid.whole.shape, 1e-6))


def _read(site: Site, cells_at: Floats, distance: Floats) -> Cells:
    stack = np.hstack([site.reader.read(Window(int(row), int(column), 1, 1)).stack for row, column in cells_at])
    tile = TileInputs(site.reader.keys, stack)
    site.reader.conclude(site.warnings, False)
    if not tile.usable.all():
        raise InputError(
            f"At {distance[tile.usable.argmin()]:,.0f} m the line is off the DEM's data: the cell lacks an input, or "
            "is outside the study area."
        )
    return tile.cells(np.arange(len(distance)))


def _heights(site: Site, cells_at: Floats) -> Floats:
    """Bilinear, and continued in a straight line where a neighbour is missing."""
    found = []
    for (row, column), offset in zip(cells_at.astype(int), cells_at % 1 - 0.5, strict=True):
        block = site.dem.with_rim(Window(int(row), int(column), 1, 1)).astype(float)
        block = np.nan_to_num(np.where(np.isnan(block), 2 * block[1, 1] - block[::-1, ::-1], block), nan=block[1, 1])
        down, across = (np.maximum(1 - abs(np.arange(-1, 2) - share), 0) for share in offset)
        found.append(down @ block @ across)
    return np.array(found)


def _column_water(site: Site, cells: Cells) -> tuple[Floats, Floats]:
    """The depth of the water table, and the pressure at the base."""
    model = ColumnModel.of(site, "numpy")
    table, base_kpa = np.zeros((2, len(cells)))
    for columns, size, own, owner in column_groups(model, cells):
        batch = model.start(columns, size, Halt())
        if batch.failed.any():
            raise InputError("The columns along the line could not be solved. Try another line, or check the soil.")
        share, pressure = batch.water()
        table[own] = highest_water(share * columns.depth_m, pressure)[owner]
        base_kpa[own] = pressure[-1, owner]
    return table, base_kpa


def highest_water(depth: Floats, pressure: Floats) -> Floats:
    """Where the pressure first reaches 0 from above, or NaN. Both are by (node, place)."""
    wet, each = pressure >= -1e-4, np.arange(pressure.shape[1])
    under = wet.argmax(0), each
    over = np.maximum(under[0] - 1, 0), each
    share = np.clip(pressure[under] / np.maximum(pressure[under] - pressure[over], 1e-12), 0, 1)
    return np.where(wet.any(0), depth[under] - share * (depth[under] - depth[over]), np.nan)


def _without_slivers(bottoms: Floats) -> Floats:
    return np.where(bottoms[-1] - bottoms < _THINNEST_M / 2, bottoms[-1], bottoms)


def _runs(values: Sequence[Any]) -> list[tuple[Any, slice]]:
    """Equal values of the intervals between stations, each with the stations that bound it."""
    groups = [list(members) for _, members in groupby(range(len(values)), values.__getitem__)]
    return [(values[group[0]], slice(group[0], group[-1] + 2)) for group in groups]


def _layers(site: Site, cells: Cells, columns: Columns, distance: Floats, bottoms: Floats) -> list[dict[str, Any]]:
    """Each interval has the soil of the station before it. ks is normal to the slope."""
    layers = []
    zones = list(site.ground.zones)
    strength = strength_of(site.ground, cells)
    weights = WATER_KN_M3 * (strength.specific_gravity * (1 - columns.theta_s) + columns.theta_s)
    weights = np.clip(np.where(np.isnan(strength.unit_weight_kn_m3), weights, strength.unit_weight_kn_m3), 10, 30)
    dips = -np.degrees(np.arctan2(np.diff(bottoms[0]), np.diff(distance)))
    for horizon, soil in enumerate(site.ground.horizons):
        top = bottoms[horizon]
        bottom = bottoms[horizon + 1]
        ratio = soil.value(cells, "anisotropy")
        soils: list[dict[str, Any] | None] = []
        for i, dip in enumerate(dips):
            names = ([f"zone {zones[cells.zone[i]]}"] if any(zones) else []) + (
                [f"horizon {horizon + 1}"] if len(bottoms) > 2 else []
            )
            ks = float(f"{columns.ks_m_s[horizon, i]:.3g}")
            values = {"name": ", ".join(names) or "soil", "kx_m_s": float(f"{ks * ratio[i]:.3g}"), "kz_m_s": ks}
            values |= {"unit_weight_kn_m3": round(float(weights[horizon, i]), 1)} | (
                {"dip_deg": 2 * round(dip / 2)} if ratio[i] != 1 else {}
            )
            soils.append(values if (top - bottom)[i : i + 2].any() else None)
        pinches = np.cumsum(top == bottom)[:-1]  # a polygon may not touch itself
        for (own, _), span in _runs(list(zip(soils, pinches, strict=True))):
            if own:
                layers.append(own | {"polygon": _line(distance, top, span) + _line(distance, bottom, span)[::-1]})
    return layers


def _line(distance: Floats, heights: Floats, span: slice) -> list[list[float]]:
    return np.column_stack([distance, heights])[span].tolist()


def _conditions(columns: Columns, distance: Floats, bottoms: Floats, base_kpa: Floats) -> dict[str, Any]:
    """Rain on the ground, the scenario's base, and at either end the columns' own water table."""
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
