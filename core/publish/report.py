"""A run as a page to hand on, with an animation and a print layout beside it."""

import io
import os
from pathlib import Path

import numpy as np

from ..analysis.exposure.assets import Assets, FeatureFiles
from ..analysis.exposure.exposure import ranked
from ..analysis.runout.runout import runout_if_possible
from ..analysis.runout.stored import Runout, debris_legend
from ..analysis.scoring.score import Score, draw_score, score
from ..arrays import Floats
from ..errors import InputError
from ..files.ownership import beside, check_replaceable
from ..files.pictures import NO_MATPLOTLIB, can_draw, figure
from ..files.saving import drafting
from ..message import Message
from ..progress import Progress, Stages
from ..result.assumed import assumed_notes
from ..result.classes import classes_in
from ..result.map_files import grid_of
from ..result.priority import PRIORITIES, RANKS_ONLY, WET_CASE, percent_text
from ..result.result import REPORT, Result, ResultLike, result_of, target_file
from . import report_inputs as sources
from .first_places import FirstPlaces, first_places
from .marks import Mark, draw_marks
from .overview import draw_animation
from .page import bullets, document, image, table, tag, whole
from .print_layout import layout_template
from .relief import NO_RESULT_COLOUR, UNREACHED_COLOUR, Relief, draw_storm

_CAUTION = "This is screening, and no substitute for a site investigation. No ground on these maps is known to be safe."
_NO_RESULT = "No result, and not known to be safe"


def report(
    result: ResultLike,
    out: str | os.PathLike[str] | None = None,
    *,
    title: str = "Landslide screening",
    features: FeatureFiles | None = None,
    name_field: str | None = None,
    inventory: str | os.PathLike[str] | None = None,
    landslide_field: str | None = None,
    mapped_area: str | os.PathLike[str] | None = None,
    tolerance_m: float = 0,
    progress: Progress | None = None,
) -> Path:
    """Write one self-contained HTML file, by default report.html in the run's folder, and return its path.

    It opens with the ten places to look at first: the most exposed `features`, or else the hotspots. With `inventory`
    it has the scores of `score`. A .gif of the storm and a .qpt print layout for QGIS go beside it.
    """
    run, stages = result_of(result, "run"), Stages(progress)
    path = target_file(run.folder / REPORT if out is None else out, (".html", ".htm"), run)
    check_replaceable(path)
    if not can_draw():
        raise InputError(NO_MATPLOTLIB)
    if name_field and features is None:
        raise InputError(
            "name_field is {name_field}, but there are no features. Give them with --features.", name_field=name_field
        )
    grid, scored = grid_of(run.path("hazard")), None
    assets = None if features is None else Assets(features, grid, name_field)
    if inventory is not None:
        scored = score(
            run, inventory, landslide_field=landslide_field, mapped_area=mapped_area, tolerance_m=tolerance_m
        )
    with stages.stage("runout", "Following the debris", 0.2) as followed:
        runout, lacking = runout_if_possible(run, followed)
    with stages.stage("features", "Searching around the features", 0.3) as searched:
        exposed = ranked(assets, run, runout, searched)[0] if assets else None
    warnings = [
        *run.warnings,
        *lacking,
        *(text for each in (runout, exposed, scored) if each for text in each.warnings),
    ]
    with drafting(path) as draft:
        with stages.stage("page", "Writing the report", 0.5):
            relief, first = Relief(run), first_places(run, exposed)
            draft.write_text(_page(run, title, relief, first, runout, scored, warnings), "utf-8")
            layout = layout_template(title, _facts(run, warnings), first.lines, grid, relief.size_m[0])
            draft.with_name(beside(path, ".qpt").name).write_text(layout, "utf-8")
        with stages.stage("animation", "Drawing the animation", 1):
            draw_animation(run, draft.with_name(beside(path, ".gif").name), title)
    return path


def _made(run: Result) -> str:
    return f"Computed by RainSlope {run.about.version} on {run.about.created[:10]}."


def _headline(run: Result) -> str:
    areas, summary = run.about.class_area_m2, run.summary()
    rain = run.about.rain
    wet_h = [hours for hours, mm in zip(rain["times_h"], rain["rain_mm"], strict=True) if mm] or run.times_h
    storm = f"Under {summary['cumulative_rain_mm'][-1]:,.0f} mm of rain in {wet_h[-1]:,.5g} hours"
    if run.start:
        storm += f" from {run.start:%Y-%m-%d %H:%M}"
    failing = areas["fails_in_storm"]
    before = areas["fails_before_rain"]
    total = sum(areas.values()) or 1
    text = f"{storm}, {failing / 1e4:,.2f} ha fail, which is {failing / total:.1%} of the mapped ground."
    text += f" Another {before / 1e4:,.2f} ha have FS below 1 before the rain." if before else ""
    if run.has("probability"):
        text += f" By the probability, {run.about.expected_failing_m2 / 1e4:,.2f} ha are expected to fail."
    return text + f" {WET_CASE}" * (WET_CASE in run.about.notes)


def _facts(run: Result, warnings: list[str]) -> list[str]:
    """For the print layout."""
    facts = [_headline(run), _CAUTION]
    if run.has("priority"):
        facts.append(RANKS_ONLY)
    facts.append("Debris runs below the ground where it starts. The report maps how far.")
    if assumed_notes(run.about):
        facts.append("Some of the ground's values are assumed, and not measured. See the report.")
    if warnings:
        facts.append(f"There are warnings ({len(warnings)}). See the report.")
    return [*facts, _made(run)]


def _page(
    run: Result,
    title: str,
    relief: Relief,
    first: FirstPlaces,
    runout: Runout | None,
    scored: Score | None,
    warnings: list[str],
) -> str:
    parts = [
        tag("h1", title),
        tag("p", _made(run), "quiet"),
        tag("h2", "Where to look first"),
        tag("p", first.summary),
        table(first.rows, "places"),
        tag("p", _headline(run)),
        tag("p", _CAUTION, "caution"),
        *(tag("p", note, "caution") for note in assumed_notes(run.about)),
        _priority(run, relief, first.marks) if run.has("priority") else "",
        _runout(relief, runout, first.marks),
        _hazard(run, relief, [] if run.has("priority") else first.marks),
        whole(tag("h2", "Warnings"), bullets(warnings) if warnings else tag("p", "The run gave none.")),
        _storm(run),
        _scores(scored),
        tag("h2", "Inputs and their sources"),
        table([["Input", "Value", "Source"], *sources.setting_rows(run)]),
        table(sources.zone_rows(run)),
        bullets(
            sources.curve_sources(run)
            + [note for note in run.about.notes if note not in (*assumed_notes(run.about), WET_CASE)]
        ),
        table([["File", "Folder", "SHA-256 begins"], *sources.file_rows(run)], "quiet"),
        whole(tag("h2", "Assumptions"), bullets(sources.assumptions(run))),
    ]
    return document(title, parts)


def _map_picture(relief: Relief, colours: Floats, marks: list[Mark]) -> io.BytesIO:
    picture = io.BytesIO()
    with figure(7, float(np.clip(7 * relief.size_m[1] / relief.size_m[0], 1.5, 5.3)), picture, dpi=200) as drawn:
        relief.draw(axes := drawn.subplots(), colours)
        relief.draw_scale(axes)
        draw_marks(axes, relief, marks)
    return picture


def _priority(run: Result, relief: Relief, marks: list[Mark]) -> str:
    rows = [
        [
            kind.label,
            f"{row.area_m2 / 1e4:,.2f}",
            percent_text(row.least_probability) if kind.code and row.area_m2 else "",
        ]
        for kind, row in zip(PRIORITIES, run.about.priority, strict=True)
    ]
    if run.about.cells.total > run.about.cells.with_result:
        rows.append([_NO_RESULT, "", ""])
    swatches = [*(kind.colour for kind in PRIORITIES), NO_RESULT_COLOUR][: len(rows)]
    return whole(
        tag("h2", "Priority"),
        image(_map_picture(relief, relief.priority(), marks), "The map of priority"),
        table([["Priority", "Area (ha)", "Least probability"], *rows], "numbers", swatches),
        tag("p", RANKS_ONLY + " The numbers are the ranks of hotspots." * bool(run.about.hotspots), "quiet"),
    )


def _runout(relief: Relief, runout: Runout | None, marks: list[Mark]) -> str:
    heading = tag("h2", "Runout: where debris can go")
    if runout is None:
        return whole(heading, tag("p", "It could not be mapped. The warnings say why.", "caution"))
    rows = [[label, f"{runout.area_m2(code) / 1e4:,.2f}"] for code, _, label in runout.legend]
    rows += [["Not reached from the mapped sources", ""], [_NO_RESULT, ""]]
    swatches = [*(colour for _, colour, _ in runout.legend), UNREACHED_COLOUR, NO_RESULT_COLOUR]
    amounts = debris_legend()
    expected = whole(
        heading,
        image(_map_picture(relief, relief.debris(runout), marks), "The map of expected debris"),
        table(
            [
                ["Failed ground whose debris is expected to pass"],
                *([label] for *_, label in amounts),
                ["Less"],
                [_NO_RESULT],
            ],
            "numbers",
            [*(colour for _, colour, _ in amounts), UNREACHED_COLOUR, NO_RESULT_COLOUR],
        ),
    )
    return expected + whole(
        tag("h2", "Its outer limit"),
        image(_map_picture(relief, relief.runout(runout), marks), "The map of runout"),
        table([["Ground", "Area (ha)"], *rows], "numbers", swatches),
        tag("p", " ".join(runout.notes), "quiet"),
    )


def _hazard(run: Result, relief: Relief, marks: list[Mark]) -> str:
    picture = _map_picture(relief, relief.hazard(), marks)
    areas, cells = run.about.class_area_m2, run.about.cells
    total = sum(areas.values()) or 1
    classes = classes_in(areas)
    rows = [[kind.label, f"{areas[kind.key] / 1e4:,.2f}", f"{areas[kind.key] / total:.1%}"] for kind in classes]
    if lacking := cells.total - cells.with_result:
        rows.append([f"{_NO_RESULT} ({lacking:,} cells)", "", ""])
    swatches = [*(kind.colour for kind in classes), NO_RESULT_COLOUR][: len(rows)]
    merged = f"Each dot of the map shows the worst of {relief.step} × {relief.step} cells."
    return whole(
        tag("h2", "Hazard, by the least factor of safety (FS) in the storm"),
        image(picture, "The map of hazard classes"),
        table([["Class", "Area (ha)", "Share"], *rows], "numbers", swatches),
        tag("p", merged, "quiet") * (relief.step > 1),
    )


def _storm(run: Result) -> str:
    picture, summary = io.BytesIO(), run.summary()
    with figure(7.2, 2.5, picture, dpi=170) as drawn:
        draw_storm(drawn.subplots(), summary)
    worst = int(np.argmax(summary["failing_m2"]))
    hour, fallen = run.times_h[worst], summary["cumulative_rain_mm"][worst]
    text = f"The failing area is largest at hour {hour:,.5g}, after {fallen:,.0f} mm."
    return whole(
        tag("h2", "Rain and failing area"),
        image(picture, "Rain and failing area against time"),
        tag("p", text if summary["failing_m2"][worst] else "No ground fails at the saved times."),
    )


def _scores(found: Score | None) -> str:
    heading = tag("h2", "Scores against mapped landslides")
    if found is None:
        return whole(heading, tag("p", "The map has not been compared with an inventory, so its skill is unknown."))
    draw_score(found, picture := io.BytesIO(), dpi=170)
    count = {name: f"{value:,}" for name, value in found.confusion.items()}
    rows = [
        ["", found.flagged, "Elsewhere"],
        ["Landslide", count["true_positive"], count["false_negative"]],
        ["Stable", count["false_positive"], count["true_negative"]],
    ]
    notes = [*found.notes, "An AUC of 0.5 is chance, and 1 is perfect."]
    if found.tolerance_m:
        notes.append(
            Message("Each place takes the worst value within {tolerance_m:g} m.", tolerance_m=found.tolerance_m)
        )
    return whole(heading, image(picture, "ROC and success-rate curves"), bullets(notes), table(rows, "numbers"))
