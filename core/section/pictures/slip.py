"""The picture of a section's weakest slip."""

from pathlib import Path

import numpy as np

from ...files.pictures import figure, short
from ..slips.stability import Stability, fs_text
from ..steady.seepage import Seepage
from .ground import SLIP, WATER, draw_layers, draw_loads, draw_works, frame_of, legend_under, slip_outline


def draw_slip(found: Stability, seepage: Seepage | None, *paths: Path) -> None:
    section, slicer, ground = found.section, found.slicer, found.slicer.ground
    frame = frame_of(section, slicer)
    with figure(10, frame.height_in + 2.1, *paths) as drawn:
        axes = drawn.subplots()
        drawn.suptitle(short(section.title or section.name, 90), x=0.01, ha="left", fontweight="bold")
        draw_layers(axes, section)
        draw_loads(axes, section, slicer)
        draw_works(axes, section)
        axes.plot(*ground.surface.T, color="0.25", linewidth=1)
        tables = [each.points for each in (seepage.lines if seepage else ()) if each.kind == "water_table"]
        for line in section.of("piezometric"):
            x = np.union1d(line.points[:, 0], ground.x[[0, -1]])
            tables.append(np.column_stack([x, np.interp(x, *line.points.T)]))
        for points in tables:
            axes.plot(*points.T, color=WATER, linewidth=1.5, label="Water table" if seepage else "Piezometric line")
        if found.circle and found.circle is not found.slip:
            label = f"Weakest circle: FS {fs_text(found.circle.fs)}"
            axes.plot(*slip_outline(found.circle, slicer).T, "--", color="0.3", linewidth=1, label=label)
        title = "No slip can move"
        if found.slip:
            outline = slip_outline(found.slip, slicer)
            over = ground.surface[(ground.surface[:, 0] > outline[0, 0]) & (ground.surface[:, 0] < outline[-1, 0])]
            axes.fill(*np.vstack([outline, over[::-1]]).T, color=SLIP, alpha=0.15, linewidth=0)
            axes.plot(*outline.T, color=SLIP, linewidth=2, label="Slip", zorder=5)
            title = f"FS = {fs_text(found.slip.fs)}, by {found.slip.method.title()}'s method"
        axes.set(title=title + frame.remark, xlabel="x (m)")
        frame.fit(axes)
        legend_under(axes, -0.5 / frame.height_in - 0.02)
