"""A section as vertical strips, in each of which the layers are stacked trapezia."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ..file.description import Description
from ..file.parts import Part, point_text
from .outline import inside, outline_of, snapping

_THINNEST_M, _LOWEST_HOLLOW_M = 1e-9, 5e-3


@dataclass(frozen=True)
class Strata:
    """The ground in vertical strips.

    Strip k lies between x[k] and x[k + 1]. Its piece j lies under its line j and over its line j + 1.

    Line 0 is the surface and the last is the base. A strip with fewer pieces repeats its base and its last owner.
    """

    x: Floats
    left: Floats  # by (line, strip): the height at the strip's left side
    slope: Floats  # by (line, strip)
    owner: Ints  # by (piece, strip): an index into `bodies`, or its length in a hollow
    bodies: list[Part]  # the layers, and then the structures that have a polygon
    layers: int  # how many of those are layers

    def strip(self, x: Floats) -> Ints:
        return np.searchsorted(self.x[1:-1], x, "right")

    def height(self, line: int, x: Floats, strip: Ints | None = None) -> Floats:
        strip = self.strip(x) if strip is None else strip
        return self.left[line].take(strip) + self.slope[line].take(strip) * (x - self.x.take(strip))

    def top(self, x: Floats) -> Floats:
        return self.height(0, x)

    def base(self, x: Floats) -> Floats:
        return self.height(-1, x)

    def owner_at(self, x: Floats, z: Floats) -> Ints:
        """Return the index of the body at each point. A point above or below the ground takes the nearest piece's."""
        strip = self.strip(x)
        piece = np.zeros(np.broadcast(x, z).shape, np.intp)
        for line in range(1, len(self.owner)):
            piece += z < self.height(line, x, strip)
        return self.owner[piece, strip]

    @cached_property
    def right(self) -> Floats:
        """The height of each line at the right side of each strip, by (line, strip)."""
        return self.left + self.slope * np.diff(self.x)

    def outline(self, lines: Ints | int) -> Floats:
        """Return a line's points from left to right, with its vertical steps. `lines` may name one for each strip."""
        strips = np.arange(len(self.x) - 1)
        heights = np.column_stack([self.left[lines, strips], self.right[lines, strips]])
        points = np.column_stack([np.repeat(self.x, 2)[1:-1], heights.ravel()])
        return points[np.append(True, abs(np.diff(points, axis=0)).max(1) > 1e-7)]

    @cached_property
    def surface(self) -> Floats:
        return self.outline(0)

    @cached_property
    def along(self) -> Floats:
        """The distance along the surface to each of its points."""
        return np.append(0, np.cumsum(np.hypot(*np.diff(self.surface, axis=0).T)))

    def on_surface(self, distance: Floats) -> tuple[Floats, Floats]:
        return np.interp(distance, self.along, self.surface[:, 0]), np.interp(distance, self.along, self.surface[:, 1])

    @cached_property
    def thickest_m(self) -> float:
        return float(max((side[0] - side[-1]).max() for side in (self.left, self.right)))

    @cached_property
    def hollows(self) -> list[tuple[Floats, float, float]]:
        """The voids between the surface and the base: a point in each, its height and its length."""
        middle = (self.left + self.right) / 2
        heights = -np.diff(middle, axis=0) * (self.owner == len(self.bodies))
        tallest, found = heights.max(0), []
        for first, last in np.flatnonzero(np.diff(tallest > _LOWEST_HOLLOW_M, prepend=0, append=0)).reshape(-1, 2):
            strip = first + tallest[first:last].argmax()
            piece = heights[:, strip].argmax()
            point = np.array([self.x[strip : strip + 2].mean(), middle[piece : piece + 2, strip].mean()])
            found.append((point, float(tallest[strip]), float(self.x[last] - self.x[first])))
        return found


def ground_of(section: Description) -> Strata:
    layers = section.of("layer")
    bodies = layers + [each for each in section.of("structure") if each.closed]
    outline = outline_of(bodies, snapping(layers))
    ends = outline.vertices[outline.segments]
    ends = np.take_along_axis(ends, np.argsort(ends[..., 0])[..., None], 1)
    x = np.unique(outline.vertices[:, 0])
    x = x[np.append(True, np.diff(x) > 1e-7)]
    middles = (x[1:] + x[:-1]) / 2

    # Each segment, once for each strip that it crosses: strip by strip, and from the top.
    first, last = np.searchsorted(middles, ends[..., 0].T)
    segment = np.repeat(np.arange(len(ends)), last - first)
    strip = np.arange(len(segment)) - np.repeat(np.cumsum(last - first) - last, last - first)
    start, along = ends[segment, 0], np.diff(ends[segment], axis=1)[:, 0]
    slope = along[:, 1] / along[:, 0]
    height = start[:, 1] + slope * (middles[strip] - start[:, 0])
    order = np.lexsort((-height, strip))
    strip, slope, height = strip[order], slope[order], height[order]

    # A piece lies under each of those but a strip's last.
    upper = np.flatnonzero((strip[1:] == strip[:-1]) & (height[:-1] - height[1:] > _THINNEST_M))
    centres = np.column_stack([middles[strip[upper]], (height[upper] + height[upper + 1]) / 2])
    owner = _owners(section, bodies, [outline.vertices[chain] for chain in outline.chains], centres)
    counts = np.bincount(strip[upper], minlength=len(middles))
    if not counts.all():
        raise InputError(
            "In {section}, the layers leave a gap at x = {middles:.5g}. Close it.",
            section=section.name,
            middles=middles[counts.argmin()],
        )
    line = np.arange(counts.max() + 1)[:, None]
    piece = np.cumsum(counts) - counts + np.minimum(line, counts - 1)
    chosen = upper[piece] + (line >= counts)
    left = height[chosen] - slope[chosen] * np.diff(x) / 2
    return Strata(x, left, slope[chosen], owner[piece[:-1]], bodies, len(layers))


def _owners(section: Description, bodies: list[Part], rings: list[Floats], centres: Floats) -> Ints:
    owner = np.full(len(centres), len(bodies))
    for index, (body, ring) in enumerate(zip(bodies, rings, strict=True)):
        own = inside(ring, centres)
        if body.kind == "layer" and (both := own & (owner < index)).any():
            raise InputError(
                "In {section}, {label} and {other_label} overlap near {point_text}. Let them share their boundary.",
                section=section.name,
                label=bodies[owner[both][0]].label,
                other_label=body.label,
                point_text=point_text(centres[both][0]),
            )
        owner[own] = index
    return owner
