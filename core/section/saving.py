"""The files of a section's result. Each function returns entries for the record."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..files.pictures import can_draw
from ..files.tabular.tables import csv_text
from ..files.vector.writing import Layer, write_layer
from ..rain.series import stamp
from ..result.record import Record, layer
from ..result.styles import categorised
from ..soil.curves import WATER_KN_M3
from .file.description import Description
from .line.agreement import Agreement
from .line.comparison import Comparison
from .mesh.mesh import Mesh
from .pictures.flow_net import draw_section, draw_transect
from .pictures.ground import SLIP, WATER
from .pictures.slip import draw_slip
from .pictures.storm import draw_storm, frames_of
from .slips.stability import Stability, slices_csv
from .steady.forces import uplift
from .steady.net import contours
from .steady.seepage import Seepage
from .storm.history import StormWater
from .storm.storm import SectionStorm

_NODE_COLUMNS = ["x_m", "z_m", "head_m", "pressure_kpa"]
_NET_KINDS = {"flow_line": "#1b2466", "equipotential": "#c0501a", "water_table": WATER, "outline": "#555555"}
_STORM_KINDS = {"slip": SLIP, "water_table": WATER, "outline": "#555555"}


def save_seepage(folder: Path, found: Seepage, agreement: Agreement | None) -> Record:
    _save_nodes(folder, found.mesh, found.flow.head, found.bases)
    lines = [(each.kind, each.value if each.kind != "water_table" else np.nan, each.points) for each in found.lines]
    _save_lines(folder / "flow_net.gpkg", found.section, _NET_KINDS, "value", lines)
    pictures = folder / "flow_net.png", folder / "flow_net.svg"
    if agreement:
        (folder / "water_tables.csv").write_text(agreement.to_csv(), "utf-8")
        write_layer(folder / "line.gpkg", agreement.layer())
    if can_draw() and agreement:
        draw_transect(found, agreement, *pictures)
    elif can_draw():
        draw_section(found, *pictures)
    return Record(layers=[layer("line.gpkg", "Section against the columns")] if agreement else [])


def save_stability(folder: Path, found: Stability, seepage: Seepage | None) -> Record:
    if found.slip:
        (folder / "slices.csv").write_text(slices_csv(found.slip, found.water), "utf-8")
    if can_draw():
        draw_slip(found, seepage, folder / "slip.png", folder / "slip.svg")
    return Record(picture="slip.png", table="slices.csv")


def save_storm(folder: Path, storm: SectionStorm, comparison: Comparison | None) -> Record:
    """Write the tables, layers and pictures of a storm. The nodes, uplift and slices are those of the worst moment."""
    flow, mesh, start = storm.flow, storm.flow.mesh, storm.flow.schedule.rain.start
    record = Record(times_h=flow.schedule.map_times_h, rain={"start": start and stamp(start, 0)})
    record |= Record(picture="storm.png", table="storm.csv")
    if not len(flow.heads):
        return record
    (folder / "storm.csv").write_text(storm.to_csv(), "utf-8")
    worst = storm.steady_view(storm.worst)
    bases = [(each.name, uplift(mesh, worst, each)[1]) for each in storm.section.of("structure")]
    _save_nodes(folder, mesh, worst.head, bases)
    if slip := storm.slip_at(storm.worst):
        water = StormWater(storm.section, flow, storm.sampler).at(storm.worst)
        (folder / "slices.csv").write_text(slices_csv(slip, water), "utf-8")
    lines, everywhere = [], np.ones(len(mesh.triangles), bool)
    for stop in storm.mapped:
        tables = contours(mesh, flow.heads[stop].astype(float), np.array([1e-6]), "water_table", everywhere)
        lines += [("water_table", flow.times_h[stop], each.points) for each in tables]
        lines += [("slip", flow.times_h[stop], slip.points)] if (slip := storm.slip_at(stop)) else []
    _save_lines(folder / "storm.gpkg", storm.section, _STORM_KINDS, "time_h", lines)
    if comparison:
        (folder / "line.csv").write_text(comparison.to_csv(), "utf-8")
        write_layer(folder / "line.gpkg", comparison.layer())
        record.layers = [layer("line.gpkg", "Least FS of the section")]
        if slips := comparison.slips_layer():
            write_layer(folder / "slips.gpkg", slips)
            record.layers = [*record.layers, layer("slips.gpkg", "Weakest slip")]
    if can_draw():
        draw_storm(storm, comparison, folder / "storm.gif", folder / "storm.png", folder / "storm.svg")
        record.frames_h = flow.times_h[frames_of(storm)].tolist()
    return record


def _save_nodes(folder: Path, mesh: Mesh, head: Floats, bases: list[tuple[str, Floats]]) -> None:
    nodes = np.column_stack([mesh.nodes, head, WATER_KN_M3 * (head - mesh.nodes[:, 1])])
    np.savetxt(folder / "nodes.csv", nodes, "%.5f", ",", header=",".join(_NODE_COLUMNS), comments="")
    if bases:
        rows = ([name, *row] for name, base in bases for row in base.round(4).tolist())
        (folder / "uplift.csv").write_text(csv_text(["structure", *_NODE_COLUMNS], rows), "utf-8")


def _save_lines(
    path: Path, section: Description, colours: dict[str, str], field: str, lines: Iterable[tuple[str, float, Floats]]
) -> None:
    """Write lines in x and z, and the section's outlines, to a GeoPackage.

    Each line is its kind, its value of `field`, and its points.
    """
    from shapely.geometry import LineString

    outlines = [("outline", np.nan, part.points) for part in section.of("layer", "wall", "structure")]
    kinds, values, shapes = zip(*lines, *outlines, strict=True)
    legend = [(code, colours[kind], kind.replace("_", " ").capitalize()) for code, kind in enumerate(colours, 1)]
    fields = {
        "kind": kinds,
        "class": np.array([list(colours).index(kind) + 1 for kind in kinds], np.int32),
        field: values,
    }
    write_layer(path, Layer(path.stem, list(map(LineString, shapes)), fields, "", categorised(legend, "line")))
