"""Families of slips, each slip given by a row of numbers that a search can vary.

The first two numbers are the places of its ends, as distances along the surface. The third chooses its floor: the
base, or a contact that it does not cross. The weakest slip often just touches one, and is easily missed otherwise.
"""

import numpy as np

from ...arrays import Floats, Ints
from ..mesh.ground import Strata
from .slices import Slicer, Slices

_OVER_M = 1e-4  # by which a slip that follows a contact lies over it
_MOST_FLOORS = 10


class Extent:
    """Where slips may lie. `first` and `last` are distances along the surface, and `floors` is as from `_floors`."""

    def __init__(self, slicer: Slicer) -> None:
        self.ground, options = slicer.ground, slicer.options
        limits = np.clip(options.between, *self.ground.x[[0, -1]])
        self.first, self.last = np.interp(limits, self.ground.surface[:, 0], self.ground.along)
        self.shallowest_m = options.shallowest_slip_m
        self.floors = _floors(self.ground)

    def floor(self, number: Floats, x: Floats, depth: Floats | float = np.inf) -> Floats:
        """Return the height at x of floor `number`, or of `depth` where that is higher. Both are by (slip, 1)."""
        ground = self.ground
        strip = ground.strip(x)
        line = self.floors[number.round().astype(np.intp), strip]
        height = ground.left[line, strip] + ground.slope[line, strip] * (x - ground.x[strip]) + _OVER_M
        top = ground.height(0, x, strip)
        return np.minimum(np.maximum(height, top - depth), top)

    def ends(self, rows: Floats) -> tuple[Floats, Floats]:
        """Return x and z of the slips' ends, by (slip, end). The first end is the left one."""
        x, z = self.ground.on_surface(np.sort(np.clip(rows[:, :2], self.first, self.last)))
        x[:, 1] = np.maximum(x[:, 1], x[:, 0] + 1e-3)
        return x, z


def circles(slicer: Slicer, extent: Extent, rows: Floats, slices: int, corners: int) -> Slices:
    """Return the slices of circular slips.

    A row's fourth number is the arc's depth under its chord, as a share of the most that it can have. At 1 the arc
    touches its floor, or is vertical at its higher end.
    """
    ground = slicer.ground
    ends_x, ends_z = extent.ends(rows)
    run, rise = np.diff(ends_x), np.diff(ends_z)
    middle_x, middle_z = ends_x.mean(1, keepdims=True), ends_z.mean(1, keepdims=True)
    half = np.hypot(run, rise) / 2
    up_x, up_z = -rise / (2 * half), run / (2 * half)
    # The centre lies `offset` from the chord's middle. Each point of the floor sets a least offset.
    x = slicer.with_corners(ends_x[:, :1] + run * np.linspace(0, 1, slices + 1), corners)
    base_x, base_z = x - middle_x, extent.floor(rows[:, 2:3], x) - middle_z
    under = np.minimum(base_x * up_x + base_z * up_z, -1e-6)
    offset = ((base_x * base_x + base_z * base_z - half * half) / (2 * under)).max(1, keepdims=True)
    offset = np.maximum(offset, half * abs(rise) / run)
    sag = np.clip(rows[:, 3:], 1e-3, 1) * half * half / (np.hypot(offset, half) + offset)
    sag = np.maximum(sag, 1e-4 * half)
    radius = (half * half + sag * sag) / (2 * sag)
    centre = np.hstack([middle_x + up_x * (radius - sag), middle_z + up_z * (radius - sag)])
    angles = np.arcsin(np.clip((ends_x - centre[:, :1]) / radius, -1, 1))
    x = centre[:, :1] + radius * np.sin(angles[:, :1] + np.diff(angles) * np.linspace(0, 1, slices + 1))
    x = slicer.with_corners(x, corners)
    z = centre[:, 1:] - np.sqrt(np.maximum(radius * radius - (x - centre[:, :1]) ** 2, 0))
    found = slicer.cut(x, z, centre)
    found.in_ground[(z < ground.base(x) - 0.01 * found.depth.max(1, keepdims=True)).any(1)] = False
    return found


def _floors(ground: Strata) -> Ints:
    """Return the lines of the ground that a slip may follow, by (floor, strip).

    The first is the base, and the others are the contacts, the longest first.
    """
    base, strips = len(ground.owner), np.arange(len(ground.x) - 1)
    names = np.unique([*(each.name for each in ground.bodies), ""], return_inverse=True)[1][ground.owner]
    found = [np.full(len(strips), line) for line in range(base - 1, 0, -1)]
    for name in np.unique(names):
        own = names == name
        found.append(np.where(own.any(0), base - own[::-1].argmax(0), base))
    middle = (ground.left + ground.right) / 2
    floors = np.array([np.full(len(strips), base), *found])
    floors = floors[np.unique(middle[floors, strips].round(6), axis=0, return_index=True)[1]]
    raised = (middle[floors, strips] > middle[-1] + 1e-6) @ np.diff(ground.x)
    return floors[np.argsort(np.where(raised > 0, -raised, -np.inf))[:_MOST_FLOORS]]


class Lines:
    """Slips of any shape. Each is a bowl of straight pieces, cut off by a floor and by a greatest depth, so that it can
    follow a weak layer, the bedrock or a wetting front for any distance.

    The fourth number is the logarithm of that depth. Then come, for the points between the ends, their shares of the
    way, and their depths under the chord.
    """

    def __init__(self, slicer: Slicer, extent: Extent) -> None:
        self._slicer, self._extent = slicer, extent

    def rows(self, ends: Floats, number: Floats, depth: Floats, x: Floats, z: Floats) -> Floats:
        """Return the rows of the slips that pass through the points x and z, which include the ends."""
        share = (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
        sag = z[:, :1] + share * (z[:, -1:] - z[:, :1]) - z
        return np.hstack([ends, number, np.log(depth), share[:, 1:-1], sag[:, 1:-1]])

    def bowls(self, rows: Floats) -> tuple[Floats, Floats]:
        """Return x and z of each slip's points. Its pieces are sorted by their slope, which makes it concave upward."""
        ends_x, ends_z = self._extent.ends(rows)
        share, sag = np.hsplit(rows[:, 4:], 2)
        run = np.maximum(np.diff(np.sort(np.clip(share, 0, 1)), prepend=0, append=1), 1e-5)
        run /= run.sum(1, keepdims=True)
        fall = np.diff(sag, prepend=0, append=0)
        order = np.argsort(-fall / run, axis=1)
        share, sag = np.zeros((2, len(rows), run.shape[1] + 1))
        share[:, 1:], sag[:, 1:] = (np.take_along_axis(each, order, 1).cumsum(1) for each in (run, fall))
        return ends_x[:, :1] + share * np.diff(ends_x), ends_z[:, :1] + share * np.diff(ends_z) - sag

    def slices(self, rows: Floats, slices: int, corners: int) -> Slices:
        bowl_x, bowl_z = self.bowls(rows)
        even = bowl_x[:, :1] + (bowl_x[:, -1:] - bowl_x[:, :1]) * (np.arange(slices) + 0.5) / slices
        beside_ends = (bowl_x[:, [0, -1]] + bowl_x[:, [1, -2]]) / 2
        x = self._slicer.with_corners(np.sort(np.hstack([bowl_x, beside_ends, even])), corners)
        apart = (np.ptp(self._slicer.ground.x) + 1) * np.arange(len(rows))[:, None]  # so that one call serves all
        z = np.interp(x + apart, (bowl_x + apart).ravel(), bowl_z.ravel())
        inner = (x > x[:, :1]) & (x < x[:, -1:])
        floor = self._extent.floor(rows[:, 2:3], x, np.exp(rows[:, 3:4]))
        return self._slicer.cut(x, np.where(inner, np.maximum(z, floor), z))

    def finer(self, rows: Floats) -> Floats:
        """The same slips, with every piece halved."""
        x, z = (np.repeat(each, 2, axis=1) for each in self.bowls(rows))
        x, z = ((each[:, 1:] + each[:, :-1]) / 2 for each in (x, z))
        return self.rows(np.sort(rows[:, :2]), rows[:, 2:3], np.exp(rows[:, 3:4]), x, z)

    def step_sizes(self, rows: Floats) -> Floats:
        """Return how far a search first varies each number of a row, as a square root of their covariance for each
        slip.

        Neighbouring points move together.
        """
        x, z = self.bowls(rows)
        ground, count = self._slicer.ground, (rows.shape[1] - 4) // 2
        floor = self._extent.floor(rows[:, 2:3], x, np.exp(rows[:, 3:4]))
        depth = (ground.top(x) - np.maximum(z, floor)).max(1)
        length, run = x[:, -1] - x[:, 0], np.diff(x)
        room = np.minimum(run[:, 1:], run[:, :-1])
        own = np.zeros(rows.shape)
        own[:, :2] = np.minimum(0.05 * length, 2 * depth)[:, None]
        own[:, 3] = 0.1
        own[:, 4 : 4 + count] = 0.2 * room / length[:, None]
        step_sizes = own[:, :, None] * np.eye(rows.shape[1])
        near = np.exp(-(((np.arange(count)[:, None] - np.arange(count)) / (0.25 * count)) ** 2))
        step_sizes[:, -count:, -count:] = (
            0.05 * depth[:, None, None] * (near / np.sqrt(count / 7) + 0.2 * np.eye(count))
        )
        return step_sizes
