"""Connected patches of the worst ground, each with what makes it so."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array, Floats, Ints
from ...files.backend import backend
from ...files.paths import Source
from ...files.rasters import Raster
from ...files.tabular.tables import csv_text
from ...files.vector.writing import Layer, write_layer
from ...machine import check_memory
from ...message import Message
from ...rain.series import stamp
from ...result.map_files import row_areas_m2
from ...result.priority import PRIORITIES
from ...result.styles import outlined
from ...site.dem import Dem
from ...site.site import Site

_LEAST_PRIORITY = PRIORITIES[1].code
_LEAST_M2 = 100  # a smaller patch stays on the priority map, but is not listed
_MOST = 1000
_BYTES_PER_CELL = 12
_HOLLOW, _SCALE_M = 0.25, 5  # a mean hollowness from which a patch is called a hollow, or below minus that a nose
_NEARLY_FAILING = 1.3  # FS
_WIDE_CATCHMENT_M = 150
_FIELDS = {
    "rank": np.int32,
    "area_m2": float,
    "probability": float,
    "mean_probability": float,
    "expected_m2": float,
    "failure_h": float,
    "failure_time": object,
    "fs_min": float,
    "slope_deg": float,
    "soil_depth_m": float,
    "x": float,
    "y": float,
    "why": object,
}


def write_hotspots(folder: Path, site: Site, input_bands: Sequence[str]) -> list[str]:
    """Write hotspots.gpkg and hotspots.csv from the folder's maps, and return the reason that each gives.

    The worst has the largest expected failing area. Patches that touch only at a corner are one.
    """
    from scipy import ndimage
    from shapely.geometry import MultiPolygon

    grid = site.dem.grid
    check_memory(grid.cells * _BYTES_PER_CELL, "Tracing the hotspots", "Screen a smaller area.")
    with Raster(Source(folder / "priority.tif")) as priority:
        worst = np.zeros(grid.whole.shape, bool)
        for window in grid.tiles(1024):
            worst[window.slices] = priority.read(window) >= _LEAST_PRIORITY
    labels = ndimage.label(worst, np.ones((3, 3)))[0].astype(np.int32, copy=False)
    patches = _Patches(labels, folder, site.dem)
    rows = patches.described(site, input_bands)
    parts: dict[int, list[Any]] = {rank: [] for rank in range(1, len(rows) + 1)}
    for shape, rank in backend().polygonize(patches.ranks.take(labels), grid) if rows else ():
        parts[int(rank)].append(shape)
    fields = {
        name: np.array([str(row[name]) if name == "why" else row[name] for row in rows], kind)
        for name, kind in _FIELDS.items()
    }
    shapes = [MultiPolygon(polygons) for polygons in parts.values()]
    write_layer(folder / "hotspots.gpkg", Layer("hotspots", shapes, fields, grid.crs, outlined("rank", 10)))
    (folder / "hotspots.csv").write_text(csv_text(list(_FIELDS), (list(row.values()) for row in rows)), "utf-8-sig")
    return [row["why"] for row in rows]


class _Patches:
    """The cells of all patches, in one list. `ranks` has each label's rank, or 0 if its patch is not listed."""

    def __init__(self, labels: Ints, folder: Path, dem: Dem) -> None:
        self._folder, self._grid = folder, dem.grid
        self._rows, self._columns = labels.nonzero()
        self._label = labels[self._rows, self._columns]
        self._area = row_areas_m2(dem.grid)[self._rows]
        self._chance = self._map("probability")
        self._count = int(self._label.max(initial=0)) + 1
        expected = self._sum(self._chance)
        order = np.argsort(-expected, kind="stable")
        self._listed = order[self._sum(1)[order] >= _LEAST_M2 - 1e-6][:_MOST]
        self.ranks = np.zeros(self._count, np.int32)
        self.ranks[self._listed] = np.arange(1, len(self._listed) + 1)

    def described(self, site: Site, input_bands: Sequence[str]) -> list[dict[str, Any]]:
        """Return a row for each listed patch, the worst first. x and y are those of its likeliest cell."""
        area, expected = self._sum(1), self._sum(self._chance)

        def mean(values: Floats) -> Floats:
            return self._sum(values) / np.maximum(area, 1e-9)

        slope, depth = mean(self._map("inputs", 2)), mean(self._map("soil_depth"))
        hollowness = mean(self._at_cells(lambda window: site.dem.hollowness(window, _SCALE_M)))
        catchment = 0 * area
        if "catchment_m" in input_bands:
            catchment = mean(self._map("inputs", input_bands.index("catchment_m") + 1))
        least_fs, failure_h = self._least(self._map("fs_min")), self._least(self._map("failure_time"))
        likeliest = np.zeros(self._count, np.intp)
        by_chance = np.argsort(self._chance, kind="stable")
        likeliest[self._label[by_chance]] = by_chance
        start, rows = site.rain.schedule.rain.start, []
        for rank, label in enumerate(self._listed, 1):
            cell = likeliest[label]
            hours = round(float(failure_h[label]), 1) if np.isfinite(failure_h[label]) else None
            x, y = self._grid.to_map(self._rows[cell] + 0.5, self._columns[cell] + 0.5)
            ground = _ground_phrase(slope[label], depth[label], hollowness[label], catchment[label])
            rows.append(
                {
                    "rank": rank,
                    "area_m2": round(float(area[label]), 1),
                    "probability": float(f"{self._chance[cell]:.3g}"),
                    "mean_probability": float(f"{expected[label] / area[label]:.3g}"),
                    "expected_m2": float(f"{expected[label]:.5g}"),
                    "failure_h": hours,
                    "failure_time": stamp(start, round(60 * hours) / 60) if start and hours is not None else None,
                    "fs_min": float(np.floor(100 * least_fs[label]) / 100),
                    "slope_deg": round(float(slope[label]), 1),
                    "soil_depth_m": round(float(depth[label]), 2),
                    "x": float(f"{x:.10g}"),
                    "y": float(f"{y:.10g}"),
                    "why": Message(
                        "{ground}. {outcome_phrase}",
                        ground=ground,
                        outcome_phrase=_outcome_phrase(hours, least_fs[label]),
                    ),
                }
            )
        return rows

    def _sum(self, values: Floats | float) -> Floats:
        """Return the sum of value times area over each patch."""
        return np.bincount(self._label, self._area * values, self._count).astype(float)

    def _least(self, values: Floats) -> Floats:
        found = np.full(self._count, np.nan)
        np.fmin.at(found, self._label, values)
        return found

    def _map(self, name: str, band: int = 1) -> Floats:
        with Raster(Source(self._folder / f"{name}.tif")) as raster:
            return self._at_cells(lambda window: raster.read(window, band))

    def _at_cells(self, read: Callable[[Any], Array]) -> Floats:
        found = np.zeros(len(self._rows))
        for window in self._grid.tiles(1024):
            strip = np.arange(*np.searchsorted(self._rows, [window.row, window.row + window.height]))
            own = strip[self._columns[strip] // 1024 == window.column // 1024]
            if len(own):
                found[own] = read(window)[self._rows[own] - window.row, self._columns[own] - window.column]
        return found


def _ground_phrase(slope_deg: float, depth_m: float, hollowness: float, catchment_m: float) -> str:
    form = "A hollow" if hollowness > _HOLLOW else "A nose" if hollowness < -_HOLLOW else "An open slope"
    text = "{form} of {slope_deg:.0f}° with {depth_m:.1f} m of soil"
    if catchment_m > _WIDE_CATCHMENT_M:
        text = "{form} of {slope_deg:.0f}° with {depth_m:.1f} m of soil, that gathers water from far upslope"
    return Message(text, form=form, slope_deg=slope_deg, depth_m=depth_m)


def _outcome_phrase(failure_h: float | None, least_fs: float) -> str:
    if failure_h is None and least_fs > _NEARLY_FAILING:
        return Message(
            "FS falls only to {least_fs:.2f}, so only ground far weaker than typical fails.", least_fs=least_fs
        )
    if failure_h is None:
        return Message("FS falls to {least_fs:.2f}, so ground a little weaker than typical fails.", least_fs=least_fs)
    if failure_h == 0:
        return "Typical ground could not stand on part of it even before the rain."
    return Message("Typical ground fails after {failure_h:.3g} h.", failure_h=failure_h)
