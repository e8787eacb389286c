"""What each command does. One that returns False left some cells unsolved."""

import keyword
from argparse import Namespace
from typing import TYPE_CHECKING, Any

from ..commands.flags import RAIN_OPTIONS
from ..result.classes import CLASSES
from .console import Console

if TYPE_CHECKING:
    from ..result.result import Result


def demo(options: Namespace, console: Console) -> bool:
    from ..publish.demo import demo
    from ..result.result import OVERVIEW

    result = demo(options.out, progress=console.progress)
    if (result.folder / OVERVIEW).exists():
        console.say([f"For a picture, open {result.folder / OVERVIEW}"])
    return _conclude(result, console)


def run(options: Namespace, console: Console) -> bool:
    from ..solver.run import run

    names = ("exact", "engine", "workers", "scheduler", "resume", "rain", "event", "save_state", "start_from")
    flags = {name: getattr(options, name) for name in names}
    return _conclude(run(options.scenario, options.out, progress=console.progress, **flags), console)


def _conclude(result: "Result", console: Console) -> bool:
    record = result.record
    areas = record["class_area_m2"]
    total = sum(areas.values()) or 1
    lines = [
        f"Mapped {record['cells']['with_result']:,} cells in {record['timings_s']['total']:.1f} s with the "
        f"{record['engine']} engine.",
        *(f"{areas[kind.key] / 1e4:12,.1f} ha {areas[kind.key] / total:6.1%}  {kind.label}" for kind in CLASSES),
    ]
    return console.conclude(result, lines)


def check(options: Namespace, console: Console) -> None:
    from ..solver.check import check

    scenario = options.scenario
    if options.typical:
        from ..analysis.screening.filling import filled_in, stated_scenario
        from ..scenario.scenario import Scenario

        scenario = Scenario(filled_in(stated_scenario(scenario, {})).document())
    report = check(scenario)
    console.expect(report.seconds)
    console.data("\n".join(report.notes) + "\n")
    console.warn(report.warnings)


def column(options: Namespace, console: Console) -> bool:
    from .column_command import column

    return column(console, **_given(options))


def rain(options: Namespace, console: Console) -> None:
    from ..rain.gauges import read_rain

    found = read_rain(options.file, **{key: getattr(options, key) for key in RAIN_OPTIONS})
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(found.to_csv())


def soil(options: Namespace, console: Console) -> None:
    from . import soil_commands

    given = _given(options)
    getattr(soil_commands, given.pop("soil_command"))(console, **given)


def analysis(options: Namespace, console: Console) -> bool | None:
    from . import analysis_commands

    given = _given(options)
    name = given.pop("analysis")
    return getattr(analysis_commands, name + "_" if keyword.iskeyword(name) else name)(console, **given)


def _given(options: Namespace) -> dict[str, Any]:
    return {key: value for key, value in vars(options).items() if value is not None and key not in ("command", "json")}
