"""One picture of a result: the hazard map, three moments of the storm, and the rain with the failing area."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.colors import LightSource, to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..arrays import Floats
from ..files.paths import Source
from ..files.rasters import Raster
from ..screening.result import Result
from ..terrain.spacing import ground_spacing
from .classes import CLASSES, IN_STORM, classify

_RAIN_COLOUR = "#7fb2d6"


def draw_overview(result: Result, path: Path, title: str) -> None:
    with Raster(Source.parse(result.record["scenario"]["terrain"]["dem"])) as dem:
        cell_m = float(ground_spacing(dem.grid, dem.source.name).across.mean())
        shade = LightSource(315, 50).hillshade(dem.read(dem.grid.whole), dx=cell_m, dy=cell_m)
    summary = result.summary()
    figure = Figure((11, 8), dpi=100, layout="constrained")
    figure.suptitle(title, x=0.01, ha="left", fontweight="bold")
    panels = figure.subplot_mosaic(
        [["map"] * 3 + [name] for name in ("a", "b", "c")] + [["chart"] * 3 + ["key"]], height_ratios=[1, 1, 1, 0.8]
    )
    _draw_map(
        panels["map"], result.read("hazard"), shade, cell_m, "Hazard, by the least factor of safety (FS) in the storm"
    )
    _draw_scale(panels["map"], shade.shape[1] * cell_m)
    failing = np.array(summary["failing_m2"])
    bands = (0, int(np.argmax(failing >= 0.3 * failing.max())), int(failing.argmax()))
    for name, band in zip("abc", bands, strict=True):
        fs = result.read("fs", band + 1)
        classes = np.where(np.isnan(fs), np.nan, classify(fs, np.ones_like(fs)))
        _draw_map(panels[name], classes, shade, cell_m, f"FS at hour {result.times_h[band]:g}")
    _draw_chart(panels["chart"], summary)
    panels["key"].axis("off")
    panels["key"].legend(
        handles=[Patch(fc=kind.colour, ec="0.5", label=kind.label.replace(" (", "\n(")) for kind in CLASSES],
        loc="center",
        frameon=False,
        fontsize=9,
    )
    figure.savefig(path)


def _draw_map(axes: Any, classes: Floats, shade: Floats, cell_m: float, title: str) -> None:
    colours = np.array([(1, 1, 1), *(to_rgb(kind.colour) for kind in CLASSES)])
    picture = colours[np.nan_to_num(classes).astype(int)] * (0.5 + 0.5 * np.nan_to_num(shade, nan=1))[:, :, None]
    axes.imshow(picture, extent=(0, shade.shape[1] * cell_m, 0, shade.shape[0] * cell_m))
    axes.set_title(title, loc="left", fontsize=10)
    axes.axis("off")


def _draw_scale(axes: Any, width_m: float) -> None:
    length = float(f"{width_m / 4:.0e}")
    left, bottom = 0.03 * width_m, 0.03 * width_m
    axes.plot([left, left + length], [bottom, bottom], color="black", linewidth=3)
    axes.text(left + length / 2, 1.4 * bottom, f"{length:g} m", ha="center")


def _draw_chart(axes: Any, summary: dict[str, list[float]]) -> None:
    times = np.array(summary["time_h"])
    axes.stairs(summary["rain_mm"][1:] / np.diff(times), times, fill=True, color=_RAIN_COLOUR)
    axes.set(xlabel="Hours from the start", ylabel="Rain (mm/h)", xlim=(0, times[-1]))
    area = axes.twinx()
    area.plot(times, np.array(summary["failing_m2"]) / 1e4, color=CLASSES[IN_STORM - 1].colour, linewidth=2)
    area.set_ylabel("Failing area (ha)", color=CLASSES[IN_STORM - 1].colour)
    area.set_ylim(bottom=0)
