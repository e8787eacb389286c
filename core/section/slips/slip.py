"""One slip and its factor of safety, and the slip that a file gives."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...message import Message
from ..file.parts import point_text
from .slices import Slicer, Slices

FINE_SLICES, FINE_CORNERS = 100, 400
_SAMPLES, _SLACK_M = 4000, 0.02


@dataclass(frozen=True)
class Slip:
    """One slip surface, with its FS and its slices. `tilt` is Spencer's lambda, and NaN for Bishop's method."""

    fs: float
    slices: Slices
    tilt: float

    @classmethod
    def weakest_of(cls, slices: Slices, fs: Floats, tilt: Floats) -> "Slip | None":
        if np.isnan(fs).all():
            return None
        best = int(np.nanargmin(fs))
        return cls(float(fs[best]), slices.take(np.array([best])), float(tilt[best]))

    @property
    def method(self) -> str:
        return "bishop" if np.isnan(self.tilt) else "spencer"

    @property
    def points(self) -> Floats:
        points = np.column_stack([self.slices.x[0], self.slices.z[0]])
        return points[np.append(True, self.slices.width[0] > 0)]

    @property
    def depth_m(self) -> float:
        return float(self.slices.depth.max())

    @property
    def is_circle(self) -> bool:
        return bool(np.isfinite(self.slices.centre).all())

    def facts(self) -> dict[str, Any]:
        slices, points = self.slices, self.points
        found: dict[str, Any] = {"fs": self.fs, "method": self.method, "ends": points[[0, -1]].round(3).tolist()}
        found |= {"depth_m": round(self.depth_m, 3), "area_m2": round(float((slices.depth * slices.width).sum()), 3)}
        if self.is_circle:
            centre = slices.centre[0]
            radius = np.hypot(*(points[len(points) // 2] - centre))
            found["circle"] = {"centre": centre.round(3).tolist(), "radius_m": round(float(radius), 3)}
        if self.method == "spencer":
            found["interslice_dip_deg"] = round(float(np.degrees(np.arctan(self.tilt))), 2)
        return found | {"line": points.round(4).tolist()}


def given_slip(slicer: Slicer, name: str) -> Slices:
    """Return the slices of the part of the file's circle or line that lies in the ground."""
    ground, options = slicer.ground, slicer.options
    centre = None
    if options.circle:
        centre, angles = np.array([options.circle[:2]]), np.linspace(-np.pi, 0, _SAMPLES)
        points = corners = centre + options.circle[2] * np.column_stack([np.cos(angles), np.sin(angles)])
    elif options.line is not None:
        corners = options.line
        places = np.linspace(0, len(corners) - 1, (len(corners) - 1) * (1 + _SAMPLES // len(corners)) + 1)
        points = np.column_stack([np.interp(places, np.arange(len(corners)), each) for each in corners.T])
    what = Message("In {name}, the {words} of [slip]", name=name, words="circle" if options.circle else "line")
    beyond = (points[:, 0] < ground.x[0] - 1e-6) | (points[:, 0] > ground.x[-1] + 1e-6)
    x = np.clip(points[:, 0], *ground.x[[0, -1]])
    depth = np.minimum(ground.top(x - 1e-9), ground.top(x + 1e-9)) - points[:, 1]  # an upright face is surface too
    buried = (depth > 1e-7) & ~beyond
    if not (depth[buried] > _SLACK_M).any():
        raise InputError("{what} does not enter the ground. Check its numbers.", what=what)
    run = np.cumsum(~buried)
    own = np.flatnonzero(buried & (run == np.bincount(run, depth * buried).argmax()))
    ends = []
    for inner, outer in ((own[0], own[0] - 1), (own[-1], own[-1] + 1)):
        if 0 <= outer < len(points) and not beyond[outer]:
            ends.append(points[inner] + (points[outer] - points[inner]) * depth[inner] / (depth[inner] - depth[outer]))
        elif depth[inner] <= _SLACK_M + options.crack_depth_m:
            ends.append(points[inner])
        else:
            raise InputError(
                "{what} ends {depth:.3g} m under the ground, at {point_text}. Both its ends must reach the surface.",
                what=what,
                depth=depth[inner],
                point_text=point_text(points[inner]),
            )
    path = np.vstack([ends[0], points[own], ends[1]])
    if (below := ground.base(path[:, 0]) - path[:, 1]).max() > _SLACK_M:
        raise InputError(
            "{what} passes under the lowest layer at {point_text}. Deepen that.",
            what=what,
            point_text=point_text(path[below.argmax()]),
        )
    along = np.append(0, np.cumsum(np.hypot(*np.diff(path, axis=0).T)))
    x = np.interp(np.linspace(0, along[-1], 2 * FINE_SLICES + 1), along, path[:, 0])
    x = slicer.with_corners(x[None], FINE_CORNERS)[0]
    edges = np.column_stack([x, np.interp(x, *path.T)])
    if centre is None:  # an upright piece has two heights at one x
        bends = corners[
            (corners[:, 0] >= x[0]) & (corners[:, 0] <= x[-1]) & (corners[:, 1] < ground.top(corners[:, 0]))
        ]
        edges = np.vstack([ends[0], bends, edges[1:-1][~np.isin(x[1:-1], [*bends[:, 0], x[0], x[-1]])], ends[1]])
        edges = edges[np.argsort(edges[:, 0], kind="stable")]
    slices = slicer.cut(edges[None, :, 0], edges[None, :, 1], centre)
    if not slices.in_ground[0]:
        raise InputError("{what} passes through a structure or a hollow. Lead it around that.", what=what)
    return slices
