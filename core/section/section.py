"""From a section's file, or a scenario and a line, to a folder with its figures and its flow net."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..files.layers import Layer, write_layer
from ..files.paths import Source
from ..files.pictures import NO_MATPLOTLIB, can_draw
from ..files.tables import csv_text
from ..files.text import json_text
from ..files.toml import read_toml, toml_text
from ..progress import Progress, Stages
from ..result.folder import result_folder, result_path
from ..result.result import Result, layer, open_result, write_record
from ..result.styles import categorised
from ..scenario.keys import SETTINGS
from ..scenario.scenario import Scenario, ScenarioLike, check_scenario
from ..site.site import open_site
from ..soil.curves import WATER_KN_M3
from .file.description import FORMAT, described
from .line.agreement import Agreement, agreement_of
from .line.transect import LineLike, Transect, cut
from .pictures.flow_net import draw_section, draw_transect
from .steady.seepage import Seepage, seepage_in

_NODE_COLUMNS = ["x_m", "z_m", "head_m", "pressure_kpa"]
_KINDS = {"flow_line": "#1b2466", "equipotential": "#c0501a", "water_table": "#0072b2", "outline": "#555555"}


def section(
    source: ScenarioLike | Mapping[str, Any],
    out: str | os.PathLike[str],
    *,
    line: LineLike | None = None,
    rain_mm_day: float | None = None,
    progress: Progress | None = None,
) -> Result:
    """Solve steady seepage in a vertical section, into the folder `out`. The record's "section" is section.json.

    `source` is a section's file, or a dict with its keys. With `line` it is a scenario, which is cut along that line:
    a vector file, or points in the DEM's CRS. Its steady rain is `rain_mm_day`, by default antecedent_mm_day.
    """
    stages = Stages(progress)
    transect = None
    warnings = list[str]()
    if line is not None:
        with stages.stage("terrain", "Preparing the terrain", 0.2) as report:
            transect = _transect(
                Scenario(source) if isinstance(source, Mapping) else source, line, rain_mm_day, report, warnings
            )
        description = described(transect.document, "The section")
    elif rain_mm_day is not None or isinstance(source, Scenario):
        raise InputError(
            "A scenario and rain_mm_day go with a line. In a section's file, give rain under [[recharge]]."
        )
    elif isinstance(source, Mapping):
        description = described(source, "The section")
    elif Source.parse(source).path.resolve() == result_path(out) / "section.toml":
        raise InputError(
            f"The new result would replace its own section.toml in {result_path(out)}. Choose another folder."
        )
    else:
        description = described(read_toml(Source.parse(source)), Source.parse(source).name)
    with result_folder(out) as folder:
        folder.begin()
        with stages.stage("solving", "Solving the section", 0.85) as report:
            found = seepage_in(description, report, transect is not None)
        with stages.stage("saving", "Saving", 1):
            agreement = agreement_of(transect, found) if transect else None
            _write(folder.draft, found, agreement)
        record = {
            "warnings": warnings
            + (agreement.warnings() if agreement else [])
            + found.warnings
            + ([NO_MATPLOTLIB] if not can_draw() else []),
            "notes": (agreement.notes() if agreement else []) + found.notes,
            "section": found.facts,
            "layers": ([layer("line.gpkg", "Section against the columns")] if transect else []),
            "timings_s": stages.timings(),
        }
        write_record(folder.draft, "section", record)
    return open_result(folder.path)


def _transect(
    scenario: ScenarioLike, line: LineLike, rain_mm_day: float | None, report: Any, warnings: list[str]
) -> Transect:
    if rain_mm_day is not None and not 0 < rain_mm_day <= SETTINGS["antecedent_mm_day"].high:
        raise InputError(
            f"rain_mm_day is {rain_mm_day:g}; it must be above 0, and at most {SETTINGS['antecedent_mm_day'].high:g}."
        )
    with open_site(check_scenario(scenario).without_rain().changed({}, without=["state"])) as site:
        transect = cut(site, line, rain_mm_day, report)
        warnings += site.warnings
    return transect


def _write(folder: Path, found: Seepage, agreement: Agreement | None) -> None:
    from shapely.geometry import LineString

    def save(name: str, text: str) -> None:
        (folder / name).write_text(text, "utf-8")

    mesh, head = found.mesh, found.flow.head
    save("section.json", json_text({"format": FORMAT} | found.facts))
    nodes = np.column_stack([mesh.nodes, head, WATER_KN_M3 * (head - mesh.nodes[:, 1])])
    np.savetxt(folder / "nodes.csv", nodes, "%.5f", ",", header=",".join(_NODE_COLUMNS), comments="")
    if found.bases:
        rows = ([name, *row] for name, base in found.bases for row in base.round(4).tolist())
        save("uplift.csv", csv_text(["structure", *_NODE_COLUMNS], rows))
    lines = [(each.kind, each.value if each.kind != "water_table" else np.nan, each.points) for each in found.lines]
    lines += [("outline", np.nan, part.points) for part in found.section.of("layer", "wall", "structure")]
    kinds, values, shapes = zip(*lines, strict=True)
    legend = [
        (code, colour, kind.replace("_", " ").capitalize()) for code, (kind, colour) in enumerate(_KINDS.items(), 1)
    ]
    fields = {
        "kind": kinds,
        "class": np.array([list(_KINDS).index(kind) + 1 for kind in kinds], np.int32),
        "value": values,
    }
    write_layer(
        folder / "flow_net.gpkg",
        Layer("flow_net", list(map(LineString, shapes)), fields, "", categorised(legend, "line")),
    )
    pictures = folder / "flow_net.png", folder / "flow_net.svg"
    if agreement:
        save("section.toml", toml_text(agreement.transect.document))
        save("water_tables.csv", agreement.to_csv())
        write_layer(folder / "line.gpkg", agreement.layer())
    if can_draw() and agreement:
        draw_transect(found, agreement, *pictures)
    elif can_draw():
        draw_section(found, *pictures)
