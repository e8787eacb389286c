"""Pictures of a whole storm: one sheet with three moments, and an animation."""

from pathlib import Path

import numpy as np

from ..files.pictures import figure, save_animation, short
from ..result.classes import IN_STORM
from ..result.result import Result
from .relief import Relief, draw_storm, legend_patches

_MOST_FRAMES, _FRAME_MS = 60, 250


def draw_overview(result: Result, path: Path, title: str) -> None:
    relief, summary = Relief(result), result.summary()
    with figure(10, 7.3, path) as drawn:
        drawn.suptitle(title, x=0.01, ha="left", fontweight="bold")
        layout = [["map"] * 3 + [name] for name in "abc"] + [["chart"] * 3 + ["key"]]
        panels = drawn.subplot_mosaic(layout, height_ratios=[1, 1, 1, 0.8])
        relief.draw(panels["map"], relief.hazard(), "Hazard, by the least factor of safety (FS) in the storm")
        relief.draw_scale(panels["map"])
        failing = np.array(summary["failing_m2"])
        moments = 0, int(np.argmax(failing >= 0.3 * failing.max())), int(failing.argmax())
        for name, index in zip("abc", moments, strict=True):
            relief.draw(panels[name], relief.moment(index), f"FS at hour {result.times_h[index]:g}")
        draw_storm(panels["chart"], summary)
        panels["key"].axis("off")
        panels["key"].legend(handles=legend_patches(), loc="center", frameon=False, fontsize=9)


def draw_animation(result: Result, path: Path, title: str) -> None:
    """Write a GIF of FS through the storm. In a long run, each frame is the worst of a few maps."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    relief, summary = Relief(result, 560), result.summary()
    failing, frames = np.array(summary["failing_m2"]), []
    shown = [
        int(part[failing[part].argmax()])
        for part in np.array_split(np.arange(len(failing)), min(len(failing), _MOST_FRAMES))
    ]
    height = float(np.clip(6.2 * relief.size_m[1] / relief.size_m[0], 1.5, 6))
    with figure(6.4, height + 2.3) as drawn:
        canvas = FigureCanvasAgg(drawn)
        upper, lower = drawn.subplots(2, height_ratios=[height, 1.1])
        image = relief.draw(upper, relief.moment(0), short(title, 44))
        relief.draw_scale(upper)
        handles = legend_patches(IN_STORM)
        handles[-1].set_label("FS below 1")
        lower.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, frameon=False, fontsize=8.5)
        cursor = draw_storm(lower, summary).axvline(0, color="black", linewidth=1)
        for index in shown:
            image.set_data(relief.moment(index))
            cursor.set_xdata([result.times_h[index]] * 2)
            upper.set_title(f"Hour {result.times_h[index]:.4g}", loc="right")
            canvas.draw()
            drawn.set_layout_engine("none")
            frames.append(np.array(canvas.buffer_rgba()))
    save_animation(path, frames, frames[int(failing[shown].argmax())], _FRAME_MS)
