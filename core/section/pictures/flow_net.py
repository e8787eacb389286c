"""Pictures of steady seepage."""

from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...files.pictures import figure, short
from ...soil.curves import WATER_KN_M3
from ..line.agreement import VERDICTS, Agreement
from ..steady.seepage import Seepage
from .ground import POOL, SOILS, WATER, Frame, Move, draw_layers, draw_works, legend_under

_HEAD = "#c0501a"
_LINES = {
    "equipotential": ("Equipotential", {"color": _HEAD, "linewidth": 0.8, "linestyle": "--"}),
    "flow_line": ("Flow line", {"color": "#1b2466", "linewidth": 0.9}),
    "water_table": ("Water table", {"color": WATER, "linewidth": 2}),
}


def draw_section(found: Seepage, *paths: Path) -> None:
    """Draw the flow net, and under it the pore pressure."""
    shown = np.vstack(
        [found.mesh.nodes, *(part.points for part in found.section.of("wall", "structure")), *_pools(found)]
    )
    frame = Frame.around(shown)
    height = frame.height_in
    with figure(10, 2 * height + 2.3, *paths) as drawn:
        net, pressure = drawn.subplots(2, sharex=True, sharey=True)
        drawn.suptitle(short(found.section.title or found.section.name, 90), x=0.01, ha="left", fontweight="bold")
        _draw_net(net, found, lambda points: points)
        net.set_title(_caption(found) + frame.remark)
        _draw_pressure(drawn, pressure, found)
        for axes in (net, pressure):
            _draw_works(axes, found)
            frame.fit(axes)
        pressure.set_xlabel("x (m)")
        legend_under(pressure, -0.5 / height - 0.05, net)


def draw_transect(found: Seepage, agreement: Agreement, *paths: Path) -> None:
    """Draw the slope, the flow net and the water tables.

    The net is drawn by depth, since the soil is too thin to see on the slope.
    """
    cut = agreement.transect

    def by_depth(points: Floats) -> Floats:
        return np.column_stack([points[:, 0], np.interp(points[:, 0], cut.distance, cut.ground) - points[:, 1]])

    with figure(7.2, 6.6, *paths, dpi=150) as drawn:
        slope, net, tables = drawn.subplots(3, sharex=True, height_ratios=[1, 1.1, 1.1])
        drawn.suptitle(short(found.section.title, 70), x=0.01, ha="left", fontweight="bold")
        slope.fill_between(cut.distance, cut.ground, (cut.ground - cut.depth).min(), color="0.88")
        edges = np.concatenate([cut.distance[:1], (cut.distance[1:] + cut.distance[:-1]) / 2, cut.distance[-1:]])
        for code, colour, label in VERDICTS:
            pairs = np.column_stack([edges[:-1], edges[1:], np.full(len(cut.distance), np.nan)])[
                agreement.verdict == code
            ].ravel()
            slope.plot(
                pairs,
                np.interp(pairs, cut.distance, cut.ground),
                color=colour,
                linewidth=3.5,
                label=label.partition(":")[0],
                solid_capstyle="butt",
            )
        slope.set(title="The slope", ylabel="Height (m)", xlim=(0, cut.distance[-1]))
        slope.legend(fontsize=8)
        _draw_net(net, found, by_depth)
        net.set_title(_caption(found))
        tables.fill_between(cut.distance, cut.depth, color=SOILS[0])
        tables.fill_between(cut.distance, np.fmin(agreement.table, cut.depth), cut.depth, color="#bcdcf0")
        tables.plot(cut.distance, np.fmin(agreement.table, cut.depth), **_LINES["water_table"][1], label="Water table")
        tables.plot(
            cut.distance, np.fmin(cut.column_table, cut.depth), "k:", linewidth=1.8, label="That of the columns"
        )
        tables.set(title="Water table of the section, and of the columns", xlabel="Distance along the line (m)")
        for axes in (net, tables):
            axes.set(ylabel="Depth (m)", ylim=(1.04 * cut.depth.max(), -0.04 * cut.depth.max()))
        legend_under(tables, -0.35, net)


def _caption(found: Seepage) -> str:
    facts = found.facts
    text = f"Flow net: q = {facts['discharge_m3_s_per_m']:.3g} m³/s per metre"
    if facts["net_of_squares"]:
        return f"{text}, Nf = {facts['flow_channels']:.1f}, Nd = {facts['drops']}"
    return f"{text}, in {facts['flow_channels']:g} equal channels"


def _draw_net(axes: Any, found: Seepage, move: Move) -> None:
    draw_layers(axes, found.section, move)
    for line in found.lines:
        (label, look), points = _LINES[line.kind], move(line.points)
        axes.plot(*points.T, label=label, **look)
        if line.kind == "flow_line" and len(points) > 8:
            along = np.cumsum(np.hypot(*np.diff(line.points, axis=0).T))
            middle = min(int(np.searchsorted(along, along[-1] / 2)), len(points) - 2)
            heads = found.mesh.sample(found.flow.head, line.points[[len(points) // 4, -1 - len(points) // 4]])
            tail, tip = points[middle : middle + 2][:: 1 if heads[0] >= heads[1] else -1]
            axes.annotate(
                "",
                tip,
                tail,
                arrowprops={"arrowstyle": "-|>", "color": look["color"], "shrinkA": 0, "shrinkB": 0, "lw": 0},
            )


def _draw_pressure(drawn: Any, axes: Any, found: Seepage) -> None:
    mesh = found.mesh
    pressure = WATER_KN_M3 * (found.level if found.section.free_surface else found.flow.head - mesh.nodes[:, 1])
    for layer in found.section.of("layer"):
        axes.fill(*layer.points.T, color=SOILS[0], linewidth=0)
    if pressure.max() > 1e-3:
        from matplotlib.ticker import MaxNLocator

        levels = MaxNLocator(10).tick_values(
            0 if found.section.free_surface else min(pressure.min(), 0), pressure.max()
        )
        filled = axes.tricontourf(*mesh.nodes.T, mesh.triangles, pressure, levels, cmap="Blues")
        drawn.colorbar(filled, cax=axes.inset_axes([1.01, 0, 0.015, 1]), label="kPa")
    axes.set_title("Pore pressure")


def _pools(found: Seepage) -> list[Floats]:
    """The water that stands on each head's line."""
    pools = []
    for part in found.section.of("head"):
        level, (x, z) = part.values["head_m"], part.points.T
        upward = (found.mesh.normals[found.mesh.sides[part], 1] > -1e-9).all()
        if not isinstance(level, list) and np.ptp(x) and upward and level > z.min():
            fine = np.column_stack(
                [np.interp(np.linspace(0, len(x) - 1, 200 * len(x)), range(len(x)), each) for each in (x, z)]
            )
            fine = fine[fine[:, 1] <= level]
            pools.append(np.vstack([[fine[0, 0], level], fine, [fine[-1, 0], level]]))
    return pools


def _draw_works(axes: Any, found: Seepage) -> None:
    for pool in _pools(found):
        axes.fill(*pool.T, color=POOL, linewidth=0, zorder=0)
        axes.plot(*pool[[0, -1]].T, color=WATER, linewidth=1)
    draw_works(axes, found.section)
    if point := found.facts["exit_point"]:
        axes.plot(
            *point,
            "o",
            color="#b5172f",
            markersize=5,
            zorder=5,
            label=f"Exit gradient {found.facts['exit_gradient']:.2f}",
        )
