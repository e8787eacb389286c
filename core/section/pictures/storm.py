"""A section through its storm: a picture of the worst moment, and an animation."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...files.pictures import LINE_COLOURS, RAIN_COLOUR, figure, save_animation, short
from ...soil.curves import WATER_KN_M3
from ..file.parts import point_text
from ..line.comparison import Comparison
from ..slips.stability import fs_text
from ..storm.storm import SectionStorm
from .ground import SLIP, WATER, Move, draw_loads, draw_works, frame_of, slip_outline

_MOST_FRAMES, _FRAME_MS = 100, 200
_MOST_COLUMNS = 350
_LEVELS_KPA = (-1e10, -50, -20, -10, -5, -2, 0, 2, 5, 10, 20, 50, 1e10)
_COLOURS = (
    "#b98d4f", "#cfa96e", "#dfc28f", "#ebd7b0", "#f3e6cb", "#f9f3e4",
    "#d8eaf6", "#b5d6ec", "#8cbfe0", "#62a3d0", "#3f86bd", "#2868a6",
)  # fmt: skip
_HIGHEST_FS = 4
Painter = Callable[[int], list[Any]]  # it adds what belongs to one stop, and returns those artists


def frames_of(storm: SectionStorm) -> list[int]:
    """Return the stop of each frame of the animation. In a long storm it is the worst of every few."""
    stops, fs = np.array(storm.mapped), np.nan_to_num(storm.fs, nan=np.inf)
    return [int(part[fs[part].argmin()]) for part in np.array_split(stops, min(len(stops), _MOST_FRAMES))]


def draw_storm(storm: SectionStorm, comparison: Comparison | None, animation: Path, *pictures: Path) -> None:
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    section = storm.section
    heights = [1.3, 1.5, 1.3] if comparison else [0.75 * frame_of(section, storm.slicer).height_in]
    heights += [1.3] * (1 + bool(len(section.probes)))
    with figure(7.6, sum(heights) + 0.62 * len(heights) + 0.4, *pictures) as drawn:
        canvas = FigureCanvasAgg(drawn)
        drawn.suptitle(short(section.title or section.name, 70), x=0.01, ha="left", fontweight="bold")
        axes = list(drawn.subplots(len(heights), height_ratios=heights))
        painters = _along_line(axes[:3], comparison) if comparison else [_to_scale(axes[0], storm)]
        painters += _through_time(axes[3 if comparison else 1 :], storm)
        axes[0].set_title(" ")
        canvas.draw()
        drawn.set_layout_engine("none")
        background = canvas.copy_from_bbox(drawn.bbox)

        def paint(stop: int) -> list[Any]:
            title = axes[0].text(0, 1.04, _caption(storm, stop), transform=axes[0].transAxes, fontsize=10.5)
            return [title, *(artist for painter in painters for artist in painter(stop))]

        def frame(stop: int) -> Any:
            canvas.restore_region(background)
            for artist in paint(stop):
                artist.axes.draw_artist(artist)
                artist.remove()
            return np.array(canvas.buffer_rgba())

        save_animation(animation, map(frame, frames_of(storm)), frame(storm.worst), _FRAME_MS)
        paint(storm.worst)


def _caption(storm: SectionStorm, stop: int) -> str:
    text, slip = f"Hour {storm.flow.times_h[stop]:.5g}", storm.slip_at(stop)
    return text + (f": FS = {fs_text(slip.fs)}, on a slip {slip.depth_m:.2f} m deep" if slip else "")


def _pressures(axes: Any, storm: SectionStorm, move: Move) -> Painter:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import BoundaryNorm, ListedColormap

    sampler = storm.sampler
    shown = np.s_[:, np.unique(np.linspace(0, len(sampler.x) - 1, _MOST_COLUMNS).astype(np.int64))]
    points = np.stack(np.broadcast_arrays(sampler.x, storm.ground.top(sampler.x) - sampler.depth), axis=-1)[shown]
    x, z = move(points.reshape(-1, 2)).T.reshape(2, *points.shape[:2])
    scale = ScalarMappable(BoundaryNorm(_LEVELS_KPA, len(_COLOURS)), ListedColormap(_COLOURS))
    bar = axes.figure.colorbar(scale, cax=axes.inset_axes([1.015, 0, 0.018, 1]), ticks=_LEVELS_KPA[2:-1:2], format="%g")
    bar.set_label("Pore pressure (kPa)", fontsize=8.5)
    bar.ax.minorticks_off()
    axes.autoscale(False)

    def paint(stop: int) -> list[Any]:
        before = set(axes.get_children())
        pressure = np.ma.array(
            WATER_KN_M3 * sampler.read(storm.flow.heads[stop])[shown], mask=sampler.is_soil[shown] == 0
        )
        axes.contourf(x, z, pressure, _LEVELS_KPA, colors=_COLOURS)
        if pressure.min() < 0 < pressure.max():
            axes.contour(x, z, pressure, [0], colors=WATER, linewidths=1)
        axes.plot(*move(storm.ground.surface).T, color="0.25", linewidth=0.8)
        draw_works(axes, storm.section)
        for point, colour in zip(move(storm.section.probes), LINE_COLOURS, strict=False):
            axes.plot(*point, "o", color=colour, markersize=4, markeredgecolor="white", markeredgewidth=0.5, zorder=6)
        if (slip := storm.slip_at(stop)) and storm.slicer:
            axes.plot(*move(slip_outline(slip, storm.slicer)).T, color=SLIP, linewidth=1.8, zorder=5)
        return sorted(set(axes.get_children()) - before, key=lambda artist: artist.get_zorder())

    return paint


def _to_scale(axes: Any, storm: SectionStorm) -> Painter:
    frame = frame_of(storm.section, storm.slicer)
    if storm.slicer:
        draw_loads(axes, storm.section, storm.slicer)
    frame.fit(axes)
    axes.set_xlabel("x (m)" + frame.remark)
    pressures = _pressures(axes, storm, lambda points: points)
    looks: dict[str, Any] = {
        "layer": {"color": "0.35", "linewidth": 0.5},
        "seepage": {"color": "black", "linestyle": ":"},
    }

    def paint(stop: int) -> list[Any]:
        return pressures(stop) + [axes.plot(*each.points.T, **looks[each.kind])[0] for each in storm.section.of(*looks)]

    return paint


def _along_line(axes: list[Any], comparison: Comparison) -> list[Painter]:
    """Draw three panels: the slope, the soil by depth, and the FS of the section and of the map.

    The soil has its own panel because it is too thin to see on the slope.
    """
    (slope, soil, safety), storm, cut = axes, comparison.storm, comparison.transect
    slope.fill_between(cut.distance, cut.ground, (cut.ground - cut.depth).min(), color="0.88")
    slope.plot(cut.distance, cut.ground, color="0.25", linewidth=0.8)
    slope.set(ylabel="Height (m)")
    slope.ticklabel_format(useOffset=False)
    soil.set(ylabel="Depth (m)", ylim=(1.05 * cut.depth.max(), -0.03 * cut.depth.max()))
    safety.set(xlabel="Distance along the line (m)")
    _fs_axis(
        safety, np.concatenate([comparison.along.min(1), comparison.map.least, np.fmin.reduce(comparison.map.fs, 1)])
    )
    looks = {"Section": {"color": SLIP}, "Map": {"color": "black", "linestyle": ":", "drawstyle": "steps-mid"}}
    _legend(safety, looks)
    for each in axes:
        each.set_xlim(0, cut.distance[-1])

    def by_depth(points: Floats) -> Floats:
        return np.column_stack([points[:, 0], storm.ground.top(points[:, 0]) - points[:, 1]])

    def paint(stop: int) -> list[Any]:
        band = abs(comparison.map.times_h - storm.flow.times_h[stop]).argmin()
        lines = safety.plot(cut.distance, comparison.along[stop], **looks["Section"])
        lines += safety.plot(cut.distance, comparison.map.fs[band], **looks["Map"])
        if slip := storm.slip_at(stop):
            lines += slope.plot(*slip.points.T, color=SLIP, linewidth=2.5, scalex=False, scaley=False)
        return list(lines)

    return [_pressures(soil, storm, by_depth), paint]


def _through_time(axes: list[Any], storm: SectionStorm) -> list[Painter]:
    """Draw FS over the rain against time, and then the pressures at the section's points."""
    forcing, times = storm.flow.schedule.forcing, storm.flow.times_h
    rain = axes[0]
    rain.stairs(forcing.rain_mm[1:] / np.diff(forcing.times_h), forcing.times_h, fill=True, color=RAIN_COLOUR)
    rain.set(ylabel="Rain (mm/h)", ylim=(0, None))
    if np.isfinite(storm.fs).any():
        safety = rain.twinx()
        safety.plot(times, storm.fs, color=SLIP, linewidth=1.8)
        _fs_axis(safety, storm.fs)
        safety.yaxis.tick_left()
        safety.yaxis.set_label_position("left")
        rain.yaxis.tick_right()
        rain.yaxis.set_label_position("right")
    for point, series, colour in zip(storm.section.probes, storm.pressures_kpa.T, LINE_COLOURS, strict=False):
        axes[-1].plot(times, series, color=colour, label=point_text(point))
        axes[-1].set_ylabel("Pore pressure (kPa)")
        axes[-1].legend(ncols=6, fontsize=8, frameon=False, loc="lower left", bbox_to_anchor=(0, 0.97))
    for each in axes:
        each.set(xlim=(0, forcing.times_h[-1]))
        if not storm.flow.converged:
            each.axvspan(times[-1], forcing.times_h[-1], facecolor="none", edgecolor="0.6", hatch="//")
    if not storm.flow.converged:
        rain.set_title("The flow did not converge in the hatched time")
    axes[-1].set_xlabel("Hours from the start")
    return [lambda stop: [each.axvline(times[stop], color="black", linewidth=1) for each in axes]]


def _fs_axis(axes: Any, values: Floats) -> None:
    low, high = np.nanmin(values), np.nanmax(values)
    axes.set(ylabel="FS", ylim=(min(0.9 * low, 0.8), max(min(1.08 * high, max(_HIGHEST_FS, 1.5 * low)), 1.5)))
    axes.axhline(1, color="0.4", linewidth=0.8, linestyle="--")


def _legend(axes: Any, looks: dict[str, Any]) -> None:
    for label, look in looks.items():
        axes.plot([], [], label=label, **look)
    axes.legend(ncols=2, fontsize=8.5, frameon=False, loc="lower left", bbox_to_anchor=(0, 0.95))
