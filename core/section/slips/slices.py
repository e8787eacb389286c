"""Many slips at once, cut into slices. Arrays are by (slip, slice), or by (slip, edge)."""

from copy import copy
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ...arrays import Array, Bools, Floats, Ints
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.slip import SlipOptions
from ..mesh.ground import Strata

_CONCRETE_KN_M3 = 24.0
_SLACK_M = 2e-3  # by which a slip may stand above the ground, or enter a structure
_MOST_BARRED = 0.01  # the share of its length that may do that, since a tiny slip fits wholly within the slack


@dataclass(frozen=True)
class Slices:
    """The slices of many slips, with all that does not depend on the water in the ground.

    Forces are in kN for each metre of thickness.
    """

    x: Floats  # of the edges
    z: Floats
    middle_x: Floats  # of the base
    middle_z: Floats
    width: Floats
    rise: Floats  # of the base, toward +x
    length: Floats
    depth: Floats
    depth_share: Floats  # of the ground's whole thickness there
    layer: Ints  # at the middle of the base
    cohesion_kpa: Floats
    tan_friction: Floats
    soil_kpa: Floats  # the weight of the soil above, saturated; in a storm, at its driest
    load_kpa: Floats  # of surcharge and ponded water
    push: Floats  # of water on the surface and in the crack, toward +x
    turn: Floats  # that, times its height over the middle of the base
    shaken_kpa: Floats  # the soil and the surcharge, which an earthquake shakes
    shaken_height: Floats  # of their centre of mass, over the middle of the base
    seismic_kh: Floats  # by (slip, 1)
    centre: Floats  # by (slip, axis); NaN unless it is a circle
    in_ground: Bools  # by slip

    def __len__(self) -> int:
        return len(self.x)

    def take(self, chosen: Array | slice) -> Self:
        return replace(self, **{name: values[chosen] for name, values in vars(self).items()})


def joined(many: list[Slices]) -> Slices:
    """Concatenate sets of slips. Those with fewer slices than the others are padded with slices of no width."""
    most = max(each.width.shape[1] for each in many)

    def padded(slices: Slices, name: str) -> Any:
        values = getattr(slices, name)
        if name in ("seismic_kh", "centre", "in_ground"):
            return values
        mode: Any = "constant" if name in ("width", "rise", "length", "push", "turn") else "edge"
        return np.pad(values, ((0, 0), (0, most - slices.width.shape[1])), mode)

    return Slices(**{name: np.concatenate([padded(each, name) for each in many]) for name in vars(many[0])})


class Slicer:
    """Cuts slips into slices. `pond` is a line up to which water stands, wherever it lies above the ground."""

    def __init__(self, section: Description, options: SlipOptions, ground: Strata, pond: Floats | None) -> None:
        self.ground, self.options, self.pond = ground, options, pond
        layers, others = ground.bodies[: ground.layers], ground.bodies[ground.layers :]

        def by_body(key: str, unset: float = 0) -> Floats:
            return np.array([each.values.get(key, unset) for each in layers] + [0.0] * (len(others) + 1))

        weights = [each.unit_weights[not section.storm] for each in layers]
        weights += [each.values.get("unit_weight_kn_m3", _CONCRETE_KN_M3) for each in others]
        self._weight = np.append(weights, 0)[ground.owner]
        self._cohesion = by_body("cohesion_kpa")[ground.owner]
        self._friction = np.tan(np.radians(by_body("friction_deg")))[ground.owner]
        self._roots = by_body("root_cohesion_kpa")[ground.owner]
        self._root_depth = np.minimum(by_body("root_depth_m", np.inf), 1e9)[ground.owner]
        self._barred = ground.owner >= ground.layers
        self._cover_kpa = by_body("surcharge_kpa")[ground.owner[0]]
        self._loads = [
            (each.points[:, 0].min(), each.points[:, 0].max(), each.values["surcharge_kpa"])
            for each in section.of("surcharge")
        ]
        self.corners = np.unique(np.concatenate([ground.x, *(load[:2] for load in self._loads)]))

    @property
    def without_crack(self) -> "Slicer":
        other = copy(self)
        other.options = replace(self.options, crack_depth_m=0)
        return other

    def with_corners(self, x: Floats, most: int) -> Floats:
        """Return the slices' edges `x`, with up to `most` more where the layers or the loads have corners."""
        first, last = np.searchsorted(self.corners, x[:, 0], "right"), np.searchsorted(self.corners, x[:, -1])
        count = min(int((last - first).max(initial=0)), most)
        every = np.maximum((last - first) / max(count, 1), 1)[:, None]
        chosen = first[:, None] + (np.arange(count) * every).astype(np.intp)
        added = np.clip(self.corners.take(chosen, mode="clip"), x[:, :1], x[:, -1:])
        return np.sort(np.hstack([x, added]), axis=1)

    def cut(self, x: Floats, z: Floats, centre: Floats | None = None) -> Slices:
        """Return the slices of the slips through those points. A slip under the base counts as on it."""
        ground = self.ground
        crack_x = None
        if self.options.crack_depth_m:
            x, z, crack_x = self._cracked(x, z)
        middle_x, middle_z = (x[:, 1:] + x[:, :-1]) / 2, (z[:, 1:] + z[:, :-1]) / 2
        width, rise = np.diff(x), np.diff(z)
        length, strip = np.hypot(width, rise), ground.strip(middle_x)
        upper = ground.height(0, middle_x, strip)
        depth = upper - middle_z
        half_fall = abs(rise - ground.slope[0].take(strip) * width) / 2
        wrong = depth - half_fall < -_SLACK_M - 0.02 * depth.max(1, keepdims=True)
        wrong |= depth < -_SLACK_M
        soil, moment, cohesion, friction, above, barred = np.zeros((6, *width.shape))
        layer = np.zeros(width.shape, np.intp)
        for piece in range(len(ground.owner)):
            lower = ground.height(piece + 1, middle_x, strip)
            bottom = np.maximum(lower, middle_z)
            own_kpa = self._weight[piece].take(strip) * np.maximum(upper - bottom, 0)
            soil += own_kpa
            if self.options.seismic_kh:
                moment += own_kpa * ((upper + bottom) / 2 - middle_z)
            reached: Floats = np.ones(width.shape)
            if piece + 1 < len(ground.owner):
                reached = _share_over(middle_z - lower, rise - ground.slope[piece + 1].take(strip) * width)
            share = np.maximum(reached - above, 0)
            layer = np.where((above < 0.5) & (reached >= 0.5), ground.owner[piece].take(strip), layer)
            own = self._cohesion[piece].take(strip)
            if self._roots.any():
                rooted = _share_over(self._root_depth[piece].take(strip) - depth, 2 * half_fall)
                own = own + rooted * self._roots[piece].take(strip)
            cohesion += share * own
            friction += share * self._friction[piece].take(strip)
            if self._barred[piece].any():
                barred += self._barred[piece].take(strip) * share * length
            above, upper = np.maximum(above, reached), lower
        wrong |= (barred > _SLACK_M) | (barred.sum(1) > _MOST_BARRED * length.sum(1))[:, None]
        surcharge = self._surcharge_kpa(x, middle_x, strip)
        ponded, push, turn = self._water_forces(x, z, middle_x, middle_z, strip, crack_x)
        thickness, depth = np.maximum(depth + middle_z - upper, 1e-9), np.maximum(depth, 0)
        return Slices(
            x, z, middle_x, middle_z, width, rise, length, depth, depth / thickness, layer, cohesion,
            friction, soil, surcharge + ponded, push, turn, soil + surcharge,
            (moment + surcharge * depth) / np.maximum(soil + surcharge, 1e-9),
            np.full((len(x), 1), self.options.seismic_kh), np.full((len(x), 2), np.nan) if centre is None else centre,
            np.asarray(~(wrong & (width > 0)).any(1)),
        )  # fmt: skip

    def _cracked(self, x: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
        """End each slip at the tension crack, and return its new x and z, and the crack's x.

        The crack stands where the slip, from its higher end, first lies as deep as the crack.
        """
        backward = (z[:, -1] > z[:, 0])[:, None]
        spare = self.ground.top(x) - z - self.options.crack_depth_m
        spare[:, [0, -1]] = np.minimum(spare[:, [0, -1]], -1e-9)
        own = [np.where(backward, each[:, ::-1], each) for each in (spare, x, z)]
        crack_x, crack_z = first_crossing(*own)
        reaches = (spare >= 0).any(1, keepdims=True)
        gone = reaches & np.where(backward, x > crack_x, x < crack_x)
        return np.where(gone, crack_x, x), np.where(gone, crack_z, z), np.where(reaches, crack_x, np.nan)

    def _surcharge_kpa(self, x: Floats, middle_x: Floats, strip: Ints) -> Floats:
        load: Floats = self._cover_kpa.take(strip)
        for left, right, pressure in self._loads:
            load += pressure * _share_over(np.minimum(middle_x - left, right - middle_x), np.diff(x))
        return load

    def _water_forces(
        self, x: Floats, z: Floats, middle_x: Floats, middle_z: Floats, strip: Ints, crack_x: Floats | None
    ) -> tuple[Floats, Floats, Floats]:
        ground = self.ground
        load, push, turn = np.zeros((3, *middle_x.shape))
        if self.pond is None and crack_x is None:
            return load, push, turn
        level = np.full(load.shape, ground.left.min() - ground.thickest_m)
        if self.pond is not None:
            level = np.interp(middle_x, *self.pond.T)
            load += WATER_KN_M3 * np.maximum(level - ground.height(0, middle_x, strip), 0)
        # The water presses on the surface of the mass: up from one end of the slip, and down to the other.
        top = np.maximum(ground.top(x - 1e-9), ground.top(x + 1e-9))
        at_end = (x <= x[:, :1]) | (x >= x[:, -1:])
        if crack_x is not None:
            at_end &= x != crack_x
        top = np.where(at_end, z, top)
        push, turn = _thrust(level, top[:, :-1], top[:, 1:], middle_z)
        if crack_x is not None:
            filled = min(self.options.crack_water_m, self.options.crack_depth_m)
            for own, end, sign in ((x[:, :-1] == crack_x, 0, 1), (x[:, 1:] == crack_x, -1, -1)):
                foot = z[:, [end]]
                force, moment = _thrust(np.maximum(level, foot + filled), foot, top[:, [end]], middle_z)
                beside = sign * (own & (np.diff(x) > 0))
                push, turn = push + beside * force, turn + beside * moment
        return load, push, turn


def _thrust(level: Floats, start: Floats, end: Floats, pivot: Floats) -> tuple[Floats, Floats]:
    """The level force of still water on a face that rises from `start` to `end`, and its moment about `pivot`."""
    low, high = np.maximum(level - start, 0), np.maximum(level - end, 0)
    force = WATER_KN_M3 * (low * low - high * high) / 2
    return force, force * (level - pivot) - WATER_KN_M3 * (low * low * low - high * high * high) / 3


def _share_over(middle: Floats, change: Floats) -> Floats:
    """How much of a slice has a linear quantity above 0, from its value at the middle and its change across."""
    return np.clip(0.5 + middle / (abs(change) + 1e-12), 0, 1)


def first_crossing(values: Floats, *others: Floats) -> list[Floats]:
    """Each of `others` where `values` first reaches 0 from below, by (row, 1). At the row's start if it never does."""
    after = (values >= 0).argmax(1)[:, None]
    pair = np.hstack([np.maximum(after - 1, 0), after])
    low, high = np.take_along_axis(values, pair, 1).T
    share = np.divide(-low, high - low, np.zeros(len(low)), where=after[:, 0] > 0)[:, None]
    ends = (np.take_along_axis(each, pair, 1) for each in others)
    return [each[:, :1] + share * np.diff(each) for each in ends]
