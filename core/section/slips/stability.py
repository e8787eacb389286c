"""The weakest slip of a section under steady water, and the notes and warnings about any slip."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...files.tabular.tables import csv_text
from ...message import Message
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.parts import point_text
from ..file.slip import SlipOptions
from ..mesh.ground import ground_of
from ..steady.seepage import Seepage
from .search import Search, weakest
from .slices import Slicer
from .slip import Slip, given_slip
from .water import Sampler, Water, drawn_water, pond_of, with_ru

NO_SLIP = "No slip can move: the ground is level, or no slip fits into it."
_HELD_ENDS = "The upright ends of a section are held. If one is a free face, draw some ground in front of it."
_SLIT = 0.1  # a hollow that is lower than this share of its length is a fault of the drawing
_LEAST_STEP_M = 0.05  # of the water on the ground
_METHODS = {"bishop": "Bishop's", "spencer": "Spencer's"}


@dataclass(frozen=True)
class Stability:
    """The slip that was found or given. `circle` is the weakest circle, where a search went on to other shapes."""

    section: Description
    slicer: Slicer
    water: Water
    slip: Slip | None
    circle: Slip | None

    @property
    def facts(self) -> dict[str, Any]:
        found = {"fs": self.slip and self.slip.fs, "slip": self.slip and self.slip.facts()}
        return found | ({"circle_fs": self.circle.fs, "circle_slip": self.circle.facts()} if self.circle else {})

    @property
    def notes(self) -> list[str]:
        if not self.slip:
            return []
        notes = [
            Message(
                "FS is {fs_text} by {methods} method.",
                fs_text=fs_text(self.slip.fs),
                methods=_METHODS[self.slip.method],
            ),
            slip_note(self.slip),
        ]
        if self.circle and self.circle is not self.slip:
            notes.append(Message("The weakest circle has an FS of {fs_text}.", fs_text=fs_text(self.circle.fs)))
        section = self.section
        if not (section.solves_steady_seepage or section.of("piezometric") or section.has_ru):
            notes.append("The file gives no water, so the ground is taken as dry.")
        elif section.of("piezometric") and section.of("head", "seepage", "recharge", "leak"):
            notes.append("The piezometric line stands in for solved seepage, so drains and heads do not move it.")
        layers = section.of("layer")
        dry = [each.label for each in layers if not (section.piezometric_lines(each) or "ru" in each.values)]
        if 0 < len(dry) < len(layers) and not section.solves_steady_seepage and "ru" not in section.water:
            notes.append(
                Message("The file gives no water in {dry}, so that ground is taken as dry.", dry=listing(dry, 4))
            )
        return notes

    @property
    def warnings(self) -> list[str]:
        if not self.slip:
            return [f"{NO_SLIP} {_HELD_ENDS}"]
        found = list(slip_warnings(self.slip, self.section, self.slicer, self.water))
        if self.circle and self.slip.fs < 0.9 * self.circle.fs and self.slip.tilt < 0.03:
            found.append(
                "The weakest slip has hardly any shear between its slices, so its FS may be too low. Compare it with "
                "the weakest circle's."
            )
        return found


def slicer_of(section: Description, options: SlipOptions) -> Slicer:
    ground = ground_of(section)
    left, right = ground.x[[0, -1]]
    if options.between[0] >= right or options.between[1] <= left:
        raise InputError(
            "{section}, [slip]: between is off the ground, which spans x = {left:g} to {right:g}.",
            section=section.name,
            left=left,
            right=right,
        )
    for part in section.of("surcharge", "piezometric"):
        low, high = part.points[:, 0].min(), part.points[:, 0].max()
        if low >= right or high <= left or low == high:
            raise InputError(
                "In {section}, {label} covers none of the ground, which spans x = {left:g} to {right:g}.",
                section=section.name,
                label=part.label,
                left=left,
                right=right,
            )
    for point, height, length in ground.hollows:
        if height < _SLIT * length:
            raise InputError(
                "In {section}, the layers leave a gap of {height:.2g} m near {point_text}, which no slip can cross. "
                "Let them share their boundary.",
                section=section.name,
                height=height,
                point_text=point_text(point),
            )
    return Slicer(section, options, ground, pond_of(section, ground))


def stability_of(section: Description, options: SlipOptions, seepage: Seepage | None) -> Stability:
    slicer, water = slicer_of(section, options), drawn_water(section)
    if seepage:
        sampler = Sampler.of(slicer.ground, seepage.mesh)
        water = with_ru(section, sampler.water(WATER_KN_M3 * np.maximum(sampler.read(seepage.level), 0)))
    if options.is_given:
        slip = weakest(given_slip(slicer, section.name), water, options.method, 0)
        if slip is None:
            raise InputError(
                "In {section}, no forces can balance the slip of [slip]. Nothing may drive it, or it may rise too "
                "steeply at its toe. Try a smoother one, or a search.",
                section=section.name,
            )
        return Stability(section, slicer, water, slip, None)
    found = Search(slicer).run(water)
    circle = next((each for each in found if each.is_circle and options.search == "any"), None)
    return Stability(section, slicer, water, min(found, key=lambda each: each.fs, default=None), circle)


def fs_text(fs: float) -> str:
    """Format FS to three decimals, rounded down so that 0.9996 does not read as 1."""
    return f"{np.floor(1000 * fs + 1e-6) / 1000:.3f}"


def slip_note(slip: Slip) -> str:
    first, last = map(point_text, slip.points[[0, -1]])
    return Message(
        "The slip runs from {first} to {last}, and is {depth_m:.2f} m deep.",
        first=first,
        last=last,
        depth_m=slip.depth_m,
    )


def slip_warnings(slip: Slip, section: Description, slicer: Slicer, water: Water) -> Iterator[str]:
    options, ground, (x, z) = slicer.options, slicer.ground, slip.points.T
    if slip.method != options.method:
        yield "Spencer's method finds no possible forces on the weakest circle, so its FS is Bishop's."
    if options.is_given:
        strict = weakest(slip.slices, water, options.method)
        if strict is None or strict.method != slip.method:
            yield (
                "The forces on this slip are doubtful: its toe is too steep, its slices pull on each other, or their "
                "moments do not balance. Try a smoother slip, or a tension crack."
            )
    else:
        limits = np.clip(options.between, ground.x[0], ground.x[-1])
        if (abs(x[[0, -1]] - limits) < 0.005 * np.ptp(x)).any():
            yield "The weakest slip reaches the end of the section. A longer section may hold a weaker one."
    for wall in section.of("wall"):
        wall_x, wall_z = wall.points.T
        over = wall_z - np.interp(wall_x, x, z, left=np.nan, right=np.nan)
        if (over > 0).any() and (over < 0).any():
            yield Message(
                "The slip cuts through {label}, which adds no strength. A slip must go around a structure.",
                label=wall.label,
            )
    if options.crack_depth_m and np.ptp(x) < 0.25 * options.crack_depth_m and slip.slices.push.any():
        yield (
            "The weakest slip is a sliver, which the water in the crack pushes off the face. If the crack cannot fill "
            "there, set crack_water_m."
        )
    for point, _, _ in ground.hollows[:1]:
        yield Message(
            "There is a hollow near {point_text}. No slip can cross it, and its roof is taken to hold.",
            point_text=point_text(point),
        )
    yield from _load_warnings(slip, section, slicer)


def _load_warnings(slip: Slip, section: Description, slicer: Slicer) -> Iterator[str]:
    """Yield a warning for each load or pressure that the slices leave out. Each of them makes FS too high."""
    loads = [each.points[:, 0] for each in section.of("surcharge")]
    for part in section.of("structure"):
        x = part.points[:, 0]
        if not (part.closed or any(each.min() < x.max() and each.max() > x.min() for each in loads)):
            yield Message(
                "As a line, {label} puts no weight on a slip. Give its polygon, or a [[surcharge]].", label=part.label
            )
    if slicer.pond is None:
        return
    x, level = slicer.pond.T
    top = slicer.ground.top(x)
    rim = np.maximum(top[1:], top[:-1])
    steps = (abs(np.maximum(level[1:], rim) - np.maximum(level[:-1], rim)) > _LEAST_STEP_M) & (np.diff(x) < 1e-5)
    if steps.any():
        yield (
            Message(
                "The water on the ground has a step at x = {x:.5g}, and its thrust on what holds it there is left "
                "out. FS may be too high: draw that as a structure's polygon.",
                x=x[steps.argmax()],
            )
        )
    slices = slip.slices
    has_ru = np.array(["ru" in each.values for each in section.of("layer")]).take(slices.layer, mode="clip")
    if (has_ru & (np.interp(slices.middle_x, x, level - top) > _LEAST_STEP_M)).any():
        yield "Water stands over a layer with ru. It adds weight there but no pore pressure, so FS may be too high."


def slices_csv(slip: Slip, water: Water) -> str:
    slices = slip.slices
    stress, weight = water(slices)
    columns = {
        "x_m": slices.middle_x,
        "z_m": slices.middle_z,
        "width_m": slices.width,
        "base_rise_deg": np.degrees(np.arctan2(slices.rise, slices.width)),
        "depth_m": slices.depth,
        "weight_kn_per_m": (slices.soil_kpa + weight) * slices.width,
        "load_kn_per_m": slices.load_kpa * slices.width,
        "suction_stress_kpa": stress,
        "cohesion_kpa": slices.cohesion_kpa,
        "friction_deg": np.degrees(np.arctan(slices.tan_friction)),
    }
    return csv_text(list(columns), (np.vstack(list(columns.values())).T[slices.width[0] > 1e-6].round(4) + 0).tolist())
