"""What the pictures of a section share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...files.pictures import short
from ..file.description import Description
from ..slips.slices import Slicer
from ..slips.slip import Slip

SOILS = ("#f3e6c8", "#d9c49c", "#e8d5c4", "#cfd6b8", "#e3dccf", "#c9b8a3")
WATER, POOL, SLIP = "#0072b2", "#d5ebf7", "#b5172f"
_WIDEST = 9  # a section more slender than this is stretched upward
Move = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Frame:
    low: Floats
    size: Floats
    stretch: int

    @classmethod
    def around(cls, points: Floats) -> "Frame":
        size = np.ptp(points, axis=0)
        stretch = max(round(size[0] / size[1] / (_WIDEST / 2)), 1) if size[0] > _WIDEST * size[1] else 1
        return cls(points.min(0), size, stretch)

    @property
    def height_in(self) -> float:
        """The height in inches that the section takes in a picture ten inches wide."""
        return float(min(8.2 * self.stretch * self.size[1] / self.size[0], 4.5))

    @property
    def remark(self) -> str:
        return f". Heights are stretched {self.stretch} times" if self.stretch > 1 else ""

    def fit(self, axes: Any) -> None:
        x, z = self.low[:, None] + self.size[:, None] * np.array([[-0.01, 1.01], [-0.03, 1.06]])
        axes.set(aspect=self.stretch, ylabel="z (m)", xlim=x, ylim=z)


def frame_of(section: Description, slicer: Slicer | None) -> Frame:
    points = [part.points for part in section.of("layer", "wall", "structure")]
    if slicer and slicer.pond is not None:
        points.append(slicer.pond[slicer.pond[:, 1] > slicer.ground.top(slicer.pond[:, 0])])
    return Frame.around(np.vstack(points))


def draw_layers(axes: Any, section: Description, move: Move = lambda points: points) -> None:
    names = list(dict.fromkeys(layer.name for layer in section.of("layer")))
    for layer in section.of("layer"):
        index = names.index(layer.name)
        label = short(layer.name, 28) if index < len(SOILS) else None
        axes.fill(*move(layer.points).T, color=SOILS[index % len(SOILS)], linewidth=0.3, label=label)


def draw_works(axes: Any, section: Description) -> None:
    for part in section.of("structure", "wall"):
        if part.closed:
            axes.fill(*part.points.T, facecolor="0.72", edgecolor="0.2", zorder=3)
        else:
            axes.plot(*part.points.T, color="black", linewidth=2.5, solid_capstyle="butt", zorder=4)


def draw_loads(axes: Any, section: Description, slicer: Slicer) -> None:
    if slicer.pond is not None:
        x, level = slicer.pond.T
        top = slicer.ground.top(x)
        axes.fill_between(x, top, level, where=level > top, color=POOL, linewidth=0, zorder=0)
    for part in section.of("surcharge"):
        x = np.linspace(part.points[:, 0].min(), part.points[:, 0].max(), 7).clip(*slicer.ground.x[[0, -1]])
        axes.plot(x, slicer.ground.top(x), linestyle="none", marker=7, color="0.2", label="Surcharge", clip_on=False)


def slip_outline(slip: Slip, slicer: Slicer) -> Floats:
    """Return a slip's points from the surface to the surface, including any tension crack."""
    points = slip.points
    first, last = np.column_stack([points[[0, -1], 0], slicer.ground.top(points[[0, -1], 0] + (1e-6, -1e-6))])
    return np.vstack([first, points, last])


def legend_under(axes: Any, offset: float, *others: Any) -> None:
    entries = {
        label: handle
        for each in (*others, axes)
        for handle, label in zip(*each.get_legend_handles_labels(), strict=True)
    }
    look = {"loc": "upper center", "bbox_to_anchor": (0.5, offset), "ncols": 4, "frameon": False, "fontsize": 8.5}
    axes.legend(entries.values(), entries, **look)
