"""The command line's analysis commands.

Each function gets the options that were given, under their keys, and returns False if it left cells unsolved.
"""

from pathlib import Path
from typing import Any

from ..commands.analyses import ANALYSES
from ..errors import InputError, listing
from ..files.saving import drafting
from ..files.text import json_text
from ..message import Message, joined
from ..result.priority import PRIORITIES, RANKS_ONLY, percent_text
from ..result.result import report_files
from ..scenario.keys import SETTINGS
from .console import Console


def _answer(console: Console, found: Any) -> None:
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(found.to_json())


def screen(console: Console, bulk_density: str | None = None, **options: Any) -> bool:
    from ..analysis.screening.screen import screen
    from ..result.assumed import assumed_notes

    result = screen(**options, dry_density_g_cm3=bulk_density, progress=console.progress)
    record = result.about
    lines = [note for note in record.notes if note not in assumed_notes(record)]
    lines += ["The maps include an earthquake, and what it fails by itself."] * bool(record.setting("seismic_kh"))
    lines.append(
        Message(
            "Screened {with_result:,} cells in {total:.1f} s.",
            with_result=record.cells.with_result,
            total=record.timings_s["total"],
        )
    )
    lines += [
        Message("{area_m2:12,.1f} ha  {label}", area_m2=row.area_m2 / 1e4, label=kind.label)
        + (
            Message(" (probability {percent} or more)", percent=percent_text(row.least_probability))
            if kind.code and row.area_m2
            else ""
        )
        for kind, row in zip(PRIORITIES, record.priority, strict=True)
    ]
    if record.hotspots is not None:
        lines.append(Message("Hotspots: {hotspots:,}, the worst first in hotspots.gpkg.", hotspots=record.hotspots))
    lines += [
        *assumed_notes(record),
        RANKS_ONLY,
        Message("To refine it, edit {folder} and screen that.", folder=result.folder / "scenario.toml"),
    ]
    return console.conclude(result, lines)


def learn(console: Console, **options: Any) -> None:
    from ..analysis.learning.learn import learn

    result = learn(**options, progress=console.progress)
    console.say(result.about.notes)
    console.warn(result.warnings)
    scores = ("held_out_auc", "held_out_slope_auc", "held_out_physical_auc", "fold_auc", "block_m")
    shown = result.about.only(*scores, "learned", "density", "terms", "notes", "warnings")
    console.data(json_text({"folder": str(result.folder)} | vars(shown)))


def depth(console: Console, **options: Any) -> None:
    from ..analysis.calibration.augers import fit_depth

    _answer(console, fit_depth(**options))


def compare(console: Console, **options: Any) -> bool:
    from ..analysis.storms.compare import compare

    result = compare(**options, progress=console.progress)
    return console.conclude(result, result.about.notes)


def warn(console: Console, scenario: str, **options: Any) -> bool:
    from ..publish.warning.warn import warn

    result = warn(scenario, **options, progress=console.progress)
    return console.conclude(result, result.about.notes)


def threshold(console: Console, scenario: str, **options: Any) -> bool:
    from ..analysis.storms.threshold import threshold

    result = threshold(scenario, **options, progress=console.progress)

    def depths(values: list[float | None]) -> str:
        parts = (
            Message(
                "no rain is enough in {hours:g} h" if depth is None else "{depth:.0f} mm in {hours:g} h",
                depth=depth,
                hours=hours,
            )
            for hours, depth in zip(result.about.durations_h, values, strict=True)
        )
        return joined(", ", parts)

    lines = list(result.about.notes)
    for curve in result.about.curves[:20]:
        lines.append(Message("{name}: {depths}.", name=curve["name"], depths=depths(curve["depth_mm"])))
        if curve["ordinary_start_mm"]:
            lines[-1] += Message(" From ordinary weather: {depths}.", depths=depths(curve["ordinary_start_mm"]))
        if curve["alpha"]:
            lines[-1] += Message(" The law is I = {alpha:g} D^{beta:.2f}.", alpha=curve["alpha"], beta=-curve["beta"])
        if curve["storm_ratio"]:
            lines[-1] += Message(" The storm reaches {storm_ratio:.0%} of it.", storm_ratio=curve["storm_ratio"])
    return console.conclude(result, lines)


def probability(console: Console, **options: Any) -> bool:
    from ..analysis.chance.probability import probability

    result = probability(**options, progress=console.progress)
    record = result.about
    lines = [
        Message(
            "The expected failing area is {expected_failing_m2:,.2f} ha.",
            expected_failing_m2=record.expected_failing_m2 / 1e4,
        ),
        Message(
            "With {samples:,} samples, the standard error of a cell's probability is at most {sampling_error:.3f}.",
            samples=record.samples,
            sampling_error=record.sampling_error,
        ),
    ]
    lines += [
        Message(
            "{label} gives {share:.0%} of the variance of FS."
            if rank
            else "{label} matters most: it gives {share:.0%} of the variance of FS.",
            label=SETTINGS[key].label,
            share=share,
        )
        for rank, (key, share) in enumerate(record.importance.items())
    ]
    return console.conclude(result, lines)


def score(console: Console, out: str | None = None, plot: str | None = None, **options: Any) -> None:
    from ..analysis.scoring.score import draw_score, score
    from ..files.pictures import NO_MATPLOTLIB, PICTURES, can_draw
    from ..result.result import open_result, target_file

    source = Path(options["result"])
    result = open_result(source) if source.is_dir() else None
    table = out and str(target_file(out, (".json",), result))
    picture = plot and target_file(plot, PICTURES, result)
    found = score(**options)
    if picture and can_draw():
        with drafting(picture) as draft:
            draw_score(found, draft)
    console.say(found.notes)
    console.warn(found.warnings + ([NO_MATPLOTLIB] if picture and not can_draw() else []))
    if table:
        console.table(found.to_json(), table)
    console.data(found.to_json())


def calibrate(console: Console, **options: Any) -> bool:
    if ("inventory" in options) == ("sensors" in options):
        raise InputError("Give either --inventory, to fit to landslides, or --sensors, to fit the soil to sensors.")
    if "sensors" in options:
        return _calibrate_sensors(console, **options)
    from ..analysis.calibration.calibrate import calibrate

    _refuse_others(options, "calibrate", "--inventory")
    if "bounds" not in options:
        raise InputError("--inventory needs --bounds, such as cohesion_kpa=1:12.")
    _answer(console, calibrate(**options, progress=console.progress))
    return True


def _calibrate_sensors(console: Console, plot: str | None = None, **options: Any) -> bool:
    from ..analysis.calibration.soil.fit import fit_to_sensors
    from ..files.pictures import NO_MATPLOTLIB, PICTURES, can_draw
    from ..result.result import target_file

    _refuse_others(options, "calibrate_sensors", "--sensors")
    picture = plot and target_file(plot, PICTURES, None)
    found = fit_to_sensors(**options, progress=console.progress)
    if picture and can_draw():
        found.draw(picture)
    _answer(console, found)
    console.warn([NO_MATPLOTLIB] if picture and not can_draw() else [])
    return found.solved


def _refuse_others(options: dict[str, Any], analysis: str, flag: str) -> None:
    own = {"scenario", "out", *(setting.key for setting in ANALYSES[analysis].options)}
    if others := [f"--{key.replace('_', '-')}" for key in options if key not in own]:
        raise InputError("{flag} has no use for {others}.", flag=flag, others=listing(others))


def runout(console: Console, **options: Any) -> bool:
    from ..analysis.runout.runout import runout

    result = runout(**options, progress=console.progress)
    return console.conclude(result, result.about.notes)


def exposure(console: Console, **options: Any) -> None:
    from ..analysis.exposure.exposure import exposure

    found = exposure(**options, progress=console.progress)
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(found.to_csv())


def export(console: Console, **options: Any) -> None:
    from ..publish.export import export

    found = export(**options)
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(f"{found.path}\n")


def report(console: Console, **options: Any) -> None:
    from ..publish.report.report import report

    path = report(**options, progress=console.progress)
    names = [each.name for each in report_files(path).values() if each.exists()]
    console.say([Message("Wrote {page}, and beside it {others}.", page=path.name, others=listing(names))])
    console.data(f"{path}\n")


def import_(console: Console, project: str, out: str) -> None:
    from ..site.trigrs.importing import import_trigrs

    found = import_trigrs(project, out)
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(f"{found.scenario}\n")


def section(console: Console, **options: Any) -> bool:
    from ..section.section import section

    result = section(**options, progress=console.progress)
    return console.conclude(result, result.about.notes) and result.about.section.get("converged", True)
