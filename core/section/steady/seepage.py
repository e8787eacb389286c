"""A section solved: its figures and its flow net."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...message import Message
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..file.parts import Part, point_text
from ..mesh.boundary import Boundary, boundary_of
from ..mesh.mesh import Mesh, mesh_of
from .cautions import LEAST_SAFETY, seepage_warnings
from .flow import SteadyFlow, solve
from .forces import blowout_facts, exit_facts, uplift
from .net import Line, contours, stream_function, table_level

_CHANNELS = (1.5, 30)  # a net of squares is drawn if it has so many; else _EQUAL_CHANNELS
_EQUAL_CHANNELS = 8


@dataclass(frozen=True)
class Seepage:
    """A section's solved steady seepage. `facts` is the content of section.json, and `level` is from `table_level`."""

    section: Description
    mesh: Mesh
    flow: SteadyFlow
    level: Floats
    lines: list[Line]
    bases: list[tuple[str, Floats]]  # as from `uplift`
    facts: dict[str, Any]
    notes: list[str]
    warnings: list[str]


def seepage_in(
    section: Description, report: Callable[[float], None] = lambda share: None, cut_ends: bool = False
) -> Seepage:
    mesh = mesh_of(section)
    boundary = boundary_of(section, mesh)
    flow = solve(section, mesh, boundary, report)
    inflow, outflow = (float(np.maximum(sign * flow.inflow, 0).sum()) for sign in (1, -1))
    if not abs(inflow - outflow) <= 1e-3 * inflow + 1e-7 * min(each.mean_k for each in section.of("layer")):
        raise InputError(
            "The water of {section} does not balance, because its conductivities differ too much. Leave out the "
            "tightest layer, or make it a wall.",
            section=section.name,
        )
    level = table_level(mesh, flow)
    lifted = [uplift(mesh, flow, each) for each in section.of("structure")]
    net, lines = _net(section, mesh, boundary, flow, inflow, level)
    heads = mesh.sample(flow.head, section.probes) if len(section.probes) else np.zeros(0)
    facts = {
        "discharge_m3_s_per_m": inflow,
        "inflow_m3_s_per_m": inflow,
        "outflow_m3_s_per_m": outflow,
        "runoff_m3_s_per_m": flow.runoff,
        **net,
        **exit_facts(section, mesh, boundary, flow, cut_ends),
        **blowout_facts(section, mesh, boundary, flow),
        "structures": [each for each, _ in lifted],
        "points": [
            {"x_m": x, "z_m": z} | ({"head_m": head, "pressure_kpa": WATER_KN_M3 * (head - z)} if head == head else {})
            for (x, z), head in zip(section.probes.tolist(), heads.tolist(), strict=True)
        ],
        "free_surface": section.free_surface,
        "unknowns": int(np.isnan(boundary.head).sum()),
        "rounds": flow.rounds,
    }
    warnings = list(seepage_warnings(section, mesh, flow, facts))
    return Seepage(
        section,
        mesh,
        flow,
        level,
        lines,
        [(each["name"], rows) for each, rows in lifted],
        facts,
        _notes(facts),
        warnings,
    )


def _reference(section: Description, mesh: Mesh, flow: SteadyFlow) -> Part:
    """The layer in which the water loses most of its energy."""
    lost = flow.along * -np.diff(flow.head[mesh.ends])[:, 0] * flow.wet[mesh.ends].all(1)
    return section.of("layer")[np.bincount(np.repeat(mesh.layer, 3), lost).argmax()]


def _net(
    section: Description, mesh: Mesh, boundary: Boundary, flow: SteadyFlow, discharge: float, level: Floats
) -> tuple[dict[str, Any], list[Line]]:
    held = flow.head[np.isfinite(boundary.head) | (flow.wet & (boundary.open | boundary.rain.any()))]
    loss = float(np.ptp(held)) if len(held) else 0.0
    everywhere = np.ones(len(mesh.triangles), bool)
    reference = _reference(section, mesh, flow)
    lines = list[Line]()
    moving = discharge > 1e-9 * reference.mean_k and (loss > 1e-6 or boundary.rain.any())
    shape = discharge / (reference.mean_k * loss) if moving and not boundary.rain.any() else None
    squares = shape is not None and _CHANNELS[0] <= shape * section.drops <= _CHANNELS[1]
    channels = shape * section.drops if shape and squares else _EQUAL_CHANNELS
    if moving:
        stream, sound = stream_function(mesh, flow)
        step = discharge / channels
        traced = contours(mesh, stream, np.arange(step, stream.max() - 0.02 * step, step), "flow_line", sound)
        lines += [each for each in traced if (each.points[0] != each.points[-1]).any()]  # a loop is only noise
    if moving and loss > 1e-6:
        heads = held.min() + loss * np.arange(1, section.drops) / section.drops
        lines += contours(mesh, flow.head, heads, "equipotential", everywhere, level)
    lines += contours(mesh, level, np.zeros(1), "water_table", everywhere)
    facts = {"head_loss_m": loss, "shape_factor": shape, "reference_layer": reference.name, "drops": section.drops}
    return facts | {"flow_channels": channels, "net_of_squares": squares}, lines


def _notes(facts: dict[str, Any]) -> list[str]:
    discharge = facts["discharge_m3_s_per_m"]
    notes: list[str] = [
        Message(
            "The discharge is {discharge:.4g} m³/s per metre, or {other_discharge:.4g} m³ a day.",
            discharge=discharge,
            other_discharge=86400 * discharge,
        )
    ]
    if facts["shape_factor"]:
        notes.append(
            Message(
                "The shape factor Nf/Nd is {shape_factor:.3g}, with the conductivity of {reference_layer}.",
                shape_factor=facts["shape_factor"],
                reference_layer=facts["reference_layer"],
            )
        )
    if facts["exit_gradient"]:
        notes.append(
            Message(
                "The exit gradient is {exit_gradient:.3g} at {point_text}, over a depth of {exit_depth_m:g} m.",
                exit_gradient=facts["exit_gradient"],
                point_text=point_text(facts["exit_point"]),
                exit_depth_m=facts["exit_depth_m"],
            )
        )
    notes += [
        Message(
            "The safety against {name} is {facts:.3g} at {point_text}.",
            name=name.replace("_", " "),
            facts=facts[name + "_safety"],
            point_text=point_text(facts[name + "_point"]),
        )
        for name in LEAST_SAFETY
        if facts[f"{name}_safety"]
    ]
    return notes + [
        Message(
            "The uplift on {name} is {uplift_kn_per_m:,.1f} kN per metre.",
            name=each["name"],
            uplift_kn_per_m=each["uplift_kn_per_m"],
        )
        for each in facts["structures"]
    ]
