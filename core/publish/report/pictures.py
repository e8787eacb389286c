"""The report's maps and charts, each as a data URL, so that the page needs no other file."""

import base64
import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ...analysis.runout.stored import DEBRIS_COLOURS, DEBRIS_STEPS_M2
from ...analysis.scoring.score import Score, draw_score
from ...analysis.storms.findings import Row, failing_m2
from ...analysis.zoning.zones import NOT_ASSESSED, ZONES
from ...arrays import Floats
from ...files.grid import Window
from ...files.paths import Source
from ...files.pictures import RAIN_COLOUR, figure, plain_log_axis
from ...files.rasters import Raster
from ...result.priority import PRIORITIES
from ...result.result import Result
from ..relief import Relief, draw_storm
from .marks import draw_marks
from .material import Material
from .places import Place, Places

UNREACHED_COLOUR = "#f6f7f2"
BUILDING_COLOUR, ROAD_COLOUR, SLIDE_COLOUR = "#111111", "#3d3d3d", "#0a58ff"
_CLOSE_UP_M, _FEWEST_CELLS = 400, 20  # the least width of a close-up
_FS_COLOUR = "#b5172f"


class Pictures:
    """Draws the report's pictures, and returns each as a data URL. `tr` translates the charts' labels."""

    def __init__(self, material: Material, places: Places, tr: Callable[[str], str]) -> None:
        self._material, self._places, self._tr = material, places, tr
        self.relief = Relief(material.storm, grid=material.view)
        self._zones = _Shapes(material.zones.shapes)
        self._features = _Shapes(material.assets.shapes if material.assets else [])
        self._districts = _Shapes(
            [shape for each in material.assets.districts for shape in each.shapes] if material.assets else []
        )

    def zoning(self) -> str:
        return self._map(self._draw_zones)

    def debris(self) -> str:
        return self._map(self._draw_debris)

    def priority(self) -> str:
        colours = [each.colour for each in PRIORITIES[::-1]]
        return self._map(lambda axes, relief: relief.draw(axes, relief.coloured(relief.worst("priority") + 1, colours)))

    def hazard(self) -> str:
        return self._map(lambda axes, relief: relief.draw(axes, relief.hazard()))

    def close_up(self, place: Place) -> str:
        """Draw the zones and the debris around a place, and the FS through time of the ground that threatens it."""
        relief, has_fs = self._around(place), self._material.storm.has("fs")
        with _picture(7.4, 2.3, 150) as (drawn, found):
            panels = drawn.subplots(1, 2 + has_fs, width_ratios=[1, 1, 1.25][: 2 + has_fs])
            for axes, draw in zip(panels, (self._draw_zones, self._draw_debris), strict=False):
                draw(axes, relief)
                self._draw_features(axes, relief, close=True)
                axes.plot(*relief.position(*place.source), "*", ms=10, mfc="#ffe600", mec="black", mew=0.6, zorder=5)
                draw_marks(axes, relief, [place], 0.35)
            relief.draw_scale(panels[0], with_north=False)
            if has_fs:
                self._draw_fs(panels[2], place)
        return found[0]

    def storm(self) -> str:
        with _picture(7.2, 2.3, 150) as (drawn, found):
            draw_storm(drawn.subplots(), self._material.storm.summary(), self._tr)
        return found[0]

    def score(self, scored: Score) -> str:
        draw_score(scored, picture := io.BytesIO(), self._tr, dpi=150)
        return _address(picture)

    def return_periods(self, rows: Sequence[Row]) -> str:
        years, hectares = [row["return_period_y"] for row in rows], [failing_m2(row) / 1e4 for row in rows]
        with _picture(7.2, 2.3, 150) as (drawn, found):
            (axes := drawn.subplots()).plot(years, hectares, "o-", color=_FS_COLOUR, clip_on=False)
            axes.set(
                xscale="log", xlabel=self._tr("Return period (years)"), ylabel=self._tr("Area expected to fail (ha)")
            )
            axes.set_ylim(bottom=0)
            axes.grid(alpha=0.3)
            plain_log_axis(axes.xaxis)
        return found[0]

    def _map(self, draw: Callable[[Any, Relief], Any]) -> str:
        relief = self.relief
        height = float(np.clip(7 * relief.size_m[1] / relief.size_m[0], 1.5, 4.6))
        with _picture(min(height * relief.size_m[0] / relief.size_m[1] + 0.2, 7), height, 220) as (drawn, found):
            draw(axes := drawn.subplots(), relief)
            self._draw_features(axes, relief, close=False)
            relief.draw_scale(axes)
            draw_marks(axes, relief, self._places.marked)
        return found[0]

    def _around(self, place: Place) -> Relief:
        """Return the shaded relief of a square that holds the place and its source."""
        grid = self._material.zoning.grid
        rows, columns = grid.to_cells(*np.transpose([(place.x, place.y), place.source]))
        cell_m = self.relief.size_m[0] / (self.relief.width * self.relief.step)
        side = int(max(_CLOSE_UP_M / cell_m, _FEWEST_CELLS, 1.4 * np.ptp(rows), 1.4 * np.ptp(columns)))
        top, left = (
            int(np.clip(each.mean() - side / 2, 0, max(size - side, 0)))
            for each, size in ((rows, grid.height), (columns, grid.width))
        )
        window = Window(top, left, side, side).overlap(grid.whole) or grid.whole
        return Relief(self._material.storm, 800, grid.cut(window.moved(grid.place)))

    def _draw_zones(self, axes: Any, relief: Relief) -> None:
        from matplotlib.patches import PathPatch

        zoning, colours = self._material.zoning, {code: colour for code, colour, _ in ZONES}
        if relief.step > 1:  # too many polygons, and too small to see
            zones = np.where(zoning.zone == NOT_ASSESSED, np.float32(np.nan), zoning.zone)
            shown = zones[relief.grid.place.within(zoning.grid.place)]
            worst = relief.reduced(lambda window: shown[window.slices], np.fmax)
            relief.draw(axes, relief.coloured(worst, [colours[code] for code in sorted(colours)[1:]]))
            return
        relief.draw(axes, np.repeat(relief.light, 3, axis=2)).set_interpolation("bilinear")
        inside, zone = self._zones.within(relief), self._material.zones.fields["zone"]
        for code, colour in colours.items():
            if len(own := inside[zone[inside] == code]):
                axes.add_artist(
                    PathPatch(self._zones.path(own, relief), fc=colour, lw=0, alpha=0.55 if code == 1 else 0.75)
                )

    def _draw_debris(self, axes: Any, relief: Relief) -> None:
        amounts = np.full((relief.height, relief.width), np.nan, np.float32)
        if runout := self._material.runout:
            amounts = relief.worst("debris", runout.result)
        classes = np.where(np.isnan(amounts), np.nan, np.searchsorted(DEBRIS_STEPS_M2, amounts) + 1)
        relief.draw(axes, relief.coloured(classes, [UNREACHED_COLOUR, *DEBRIS_COLOURS]))

    def _draw_features(self, axes: Any, relief: Relief, close: bool) -> None:
        from matplotlib.patches import PathPatch
        from matplotlib.patheffects import withStroke

        def add(shapes: _Shapes, chosen: Any, **look: Any) -> None:
            if len(chosen):
                axes.add_artist(PathPatch(shapes.path(chosen, relief), **look))

        features, halo = self._features, [withStroke(linewidth=2.2 if close else 1.4, foreground="white")]
        add(self._districts, self._districts.within(relief), fill=False, ec="#6a3d9a", lw=0.7, ls=":")
        if assets := self._material.assets:
            inside = features.within(relief)
            roads, buildings = inside[assets.is_road[inside]], inside[~assets.is_road[inside]]
            add(features, roads, fill=False, ec=ROAD_COLOUR, lw=1.1 if close else 0.6, path_effects=halo)
            sizes = np.hypot(*np.subtract(relief.position(*features.bounds[2:]), relief.position(*features.bounds[:2])))
            is_dot = sizes[buildings] < relief.size_m[0] / (80 if close else 200)
            is_large = sizes[buildings] > 150  # such a polygon would hide the map
            add(features, buildings[~is_dot & ~is_large], fc=BUILDING_COLOUR, ec="white", lw=0.3)
            add(features, buildings[is_large & ~is_dot], fill=False, ec=BUILDING_COLOUR, lw=0.7)
            middles = (features.bounds[:2, buildings[is_dot]] + features.bounds[2:, buildings[is_dot]]) / 2
            size = 3.5 if close else 2.2 if len(buildings) < 1000 else 0.9
            axes.plot(*relief.position(*middles), "s", ms=size, color=BUILDING_COLOUR, mec="white", mew=size / 10)
        size = 5 if close else 3.2 if self._material.slides.shape[1] < 300 else 2
        axes.plot(
            *relief.position(*self._material.slides), "X", ms=size, color=SLIDE_COLOUR, mec="white", mew=size / 14
        )
        axes.set(xlim=(0, relief.size_m[0]), ylim=(0, relief.size_m[1]))

    def _draw_fs(self, axes: Any, place: Place) -> None:
        run = self._material.storm
        times, fs = np.array(run.times_h), _fs_at(run, *place.source)
        if np.isnan(fs).all():
            axes.axis("off")
            axes.text(0.5, 0.5, self._tr("Its source lies outside the study area."), ha="center", size=7.5)
            return
        rain = axes.twinx()
        rain.stairs(run.summary()["rain_mm"][1:] / np.diff(times), times, fill=True, color=RAIN_COLOUR, alpha=0.7)
        rain.set_ylabel(self._tr("Rain (mm/h)"), size=8)
        axes.plot(times, fs, color=_FS_COLOUR, lw=1.6)
        axes.axhline(1, color="black", lw=0.7, ls="--")
        axes.set(
            xlim=(0, times[-1]), ylim=(min(fs.min(), 1) - 0.1, min(max(fs.max(), 1.2) + 0.1, fs.min() + 2)), zorder=2
        )
        axes.set_xlabel(self._tr("Hours from the start"), size=8)
        axes.set_ylabel("FS", color=_FS_COLOUR, size=8)
        axes.patch.set_visible(False)
        for each in (axes, rain):
            each.tick_params(labelsize=7.5)


class _Shapes:
    """A list of shapely shapes, from which a map picks and draws those in its view."""

    def __init__(self, shapes: Sequence[Any]) -> None:
        self._shapes, self._lines = shapes, dict[int, list[Floats]]()
        self.bounds = np.array([shape.bounds for shape in shapes]).reshape(-1, 4).T

    def within(self, relief: Relief) -> Any:
        west, south, east, north = relief.grid.bounds
        left, bottom, right, top = self.bounds
        return np.flatnonzero((left <= east) & (right >= west) & (bottom <= north) & (top >= south))

    def path(self, chosen: Any, relief: Relief) -> Any:
        from matplotlib.path import Path

        for index in set(chosen.tolist()) - self._lines.keys():
            self._lines[index] = list(_lines_of(self._shapes[index]))
        lines = [line for index in chosen for line in self._lines[index]]
        codes = np.full(sum(map(len, lines)), Path.LINETO)
        codes[np.cumsum([0, *map(len, lines[:-1])])] = Path.MOVETO
        return Path(np.column_stack(relief.position(*np.vstack(lines).T)), codes)


def _lines_of(shape: Any) -> Iterator[Floats]:
    for part in getattr(shape, "geoms", ()):
        yield from _lines_of(part)
    if not hasattr(shape, "geoms"):
        lines = [shape.exterior, *shape.interiors] if shape.geom_type == "Polygon" else [shape]
        yield from (np.asarray(line.coords)[:, :2] for line in lines)


def _fs_at(run: Result, x: float, y: float) -> Floats:
    with Raster(Source(run.path("fs"))) as raster:
        row, column = (int(np.floor(each)) for each in raster.grid.to_cells(x, y))
        cell = Window(row, column, 1, 1)
        if not cell.overlap(raster.grid.whole):
            return np.full(raster.bands, np.nan)
        return np.array([raster.read(cell, band + 1)[0, 0] for band in range(raster.bands)])


@contextmanager
def _picture(width: float, height: float, dpi: int) -> Iterator[tuple[Any, list[str]]]:
    """Yield a figure, and a list that holds its data URL once the block ends."""
    picture, found = io.BytesIO(), list[str]()
    with figure(width, height, picture, dpi=dpi) as drawn:
        yield drawn, found
    found.append(_address(picture))


def _address(picture: io.BytesIO) -> str:
    """Return a picture as a data URL. It is reduced to 256 colours, so that the page can be sent by mail."""
    from PIL import Image

    small = io.BytesIO()
    Image.open(picture).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE).save(small, "PNG")
    return "data:image/png;base64," + base64.b64encode(small.getvalue()).decode()
