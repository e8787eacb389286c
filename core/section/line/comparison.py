"""The section's FS through a storm, beside the map's along the line."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.stability import FS_CAP
from ...files.backend import Band
from ...files.disk import scratch_folder
from ...files.grid import Window
from ...files.paths import Source
from ...files.rasters import GeoTiff, Raster
from ...files.tabular.tables import csv_text
from ...files.vector.writing import Layer
from ...message import Message
from ...result.classes import CLASSES, IN_STORM, classify
from ...result.styles import categorised
from ...scenario.scenario import CheckedScenario, Scenario
from ...site.site import Site
from ...solver.run import run
from ..slips.stability import fs_text
from ..storm.storm import SectionStorm
from .transect import Transect

UNDATED = datetime(2000, 1, 1)  # where QGIS's time line begins for rain without dates
_LEGEND = [
    (each.code, each.colour, "FS below 1" if each.code == IN_STORM else each.label) for each in CLASSES[:IN_STORM]
]
_SAFER = 1.1  # the map's FS over the section's, from which the map is called too safe
_GENTLER_DEG = 3


@dataclass(frozen=True)
class MapFs:
    """The map's FS by (saved time, station), and its least by station, which may lie between those times."""

    times_h: Floats
    fs: Floats
    least: Floats


def map_fs(checked: CheckedScenario, site: Site, transect: Transect, report: Callable[[float], None]) -> MapFs:
    """Return the map's FS along the line, from an exact run over the cells under it."""
    cells = transect.cells_at.astype(np.int64)
    with scratch_folder() as folder:
        box = Window(*cells.min(0).tolist(), *(np.ptp(cells, axis=0) + 1).tolist())
        grid, area = site.dem.grid.part(box), folder / "line.tif"
        with GeoTiff(area, grid, [Band("Under the line", "")]) as target:
            for window in grid.tiles(1024):
                own = cells - cells.min(0) - window[:2]
                marks = np.zeros(window.shape, np.float32)
                marks[tuple(own[((own >= 0) & (own < window.shape)).all(1)].T)] = 1
                target.write(window, marks, 1)
        scenario = Scenario(checked.changed({"area": area}, without=["save_state"]).document())
        result = run(scenario, folder / "map", exact=True, workers=1, progress=lambda share, _: report(share))

        def read(name: str) -> Floats:
            with Raster(Source(result.path(name))) as raster:
                raster.cut_like(site.dem.grid)
                windows = [Window(row, column, 1, 1) for row, column in cells.tolist()]
                return np.array(
                    [[raster.read(each, band + 1)[0, 0] for each in windows] for band in range(raster.bands)]
                )

        return MapFs(np.array(result.times_h), read("fs"), read("fs_min")[0])


@dataclass(frozen=True)
class Comparison:
    transect: Transect
    map: MapFs
    storm: SectionStorm

    @property
    def along(self) -> Floats:
        """The section's FS by (stop, station): the least of the slips that pass under each, capped like the map's."""
        found = self.storm.history.along if self.storm.history else np.zeros((0, len(self.map.least)))
        return np.fmin(found, FS_CAP)

    @property
    def least(self) -> Floats:
        return self.along.min(0) if self.storm.flow.converged else self.map.least * np.nan

    @property
    def facts(self) -> dict[str, Any]:
        least = float(np.fmin.reduce(self.map.least))
        return {"map_fs_min": least if np.isfinite(least) else None, "length_m": float(self.transect.distance[-1])}

    @property
    def notes(self) -> list[str]:
        least = self.facts["map_fs_min"]
        return (
            []
            if least is None
            else [Message("The map's least FS along the line is {fs_text}.", fs_text=fs_text(least))]
        )

    @property
    def warnings(self) -> list[str]:
        fs, least = self.storm.facts["fs_min"], self.facts["map_fs_min"]
        if fs is None or least is None:
            return []
        found = []
        if fs < 1 <= least or _SAFER * fs < min(least, 1.5):
            found.append("The section is weaker than any cell of the map along the line. The map may be too safe here.")
        cut, weak = self.transect, self.map.least <= _SAFER * least
        falls = np.degrees(np.arctan(abs(np.gradient(cut.ground, cut.distance))))
        own, steepest = falls[weak].mean(), cut.slope_deg[weak].mean()
        if own < steepest - _GENTLER_DEG and fs > least:
            found.append(
                Message(
                    "Where the map is weakest the line falls at {own:.0f}°, and the ground at {steepest:.0f}°. The "
                    "section may be too safe: draw the line straight down the slope.",
                    own=own,
                    steepest=steepest,
                )
            )
        return found

    def to_csv(self) -> str:
        cut = self.transect
        header = ["distance_m", "x", "y", "ground_m", "soil_depth_m", "section_fs_min", "map_fs_min"]
        numbers = np.column_stack([cut.distance, cut.places, cut.ground, cut.depth, self.least, self.map.least])
        numbers[:, 3:] = numbers[:, 3:].round(3)
        return csv_text(header, numbers.tolist())

    def layer(self) -> Layer:
        """The line, in pieces by the least FS."""
        classes = classify(self.least, np.ones(len(self.least))) * np.isfinite(self.least)
        fields = {"class": classes.astype(np.int32), "distance_m": self.transect.distance}
        fields |= {"section_fs_min": self.least, "map_fs_min": self.map.least.astype(float)}
        return Layer("line", self.transect.pieces(), fields, self.transect.crs, categorised(_LEGEND, "line"))

    def slips_layer(self) -> Layer | None:
        """Where the weakest slip lies at each saved time. The times are the rain's own clock times, as text."""
        from shapely.geometry import LineString

        cut, storm = self.transect, self.storm
        start = (storm.flow.schedule.rain.start or UNDATED).replace(tzinfo=None)
        step_s = round(3600 * storm.flow.schedule.map_times_h[1])
        shapes, rows = [], []
        for frame, stop in enumerate(storm.mapped):
            if slip := storm.slip_at(stop):
                first, last = slip.points[[0, -1], 0]
                along = np.r_[first, cut.distance[(cut.distance > first) & (cut.distance < last)], last]
                shapes.append(LineString(np.transpose([np.interp(along, cut.distance, each) for each in cut.places.T])))
                span = (start + timedelta(seconds=frame * step_s + late) for late in (1, step_s - 1))
                rows.append((storm.flow.times_h[stop], slip.fs, slip.depth_m, *(f"{at.isoformat()}Z" for at in span)))
        if not rows:
            return None
        fields: dict[str, Any] = dict(
            zip(("time_h", "fs", "depth_m", "begins", "ends"), zip(*rows, strict=True), strict=True)
        )
        fields["class"] = classify(np.array(fields["fs"]), np.ones(len(rows))).astype(np.int32)
        return Layer("slips", shapes, fields, cut.crs, categorised(_LEGEND, "line"))
