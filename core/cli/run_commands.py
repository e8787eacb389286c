"""The commands that run or check a scenario. Each returns False if it left cells unsolved."""

from typing import TYPE_CHECKING, Any

from ..message import Message, joined
from ..result.classes import classes_in
from .console import Console

if TYPE_CHECKING:
    from ..result.result import Result


def demo(console: Console, out: str = "rainslope-demo") -> bool:
    from ..publish.demo import demo
    from ..result.result import OVERVIEW

    result = demo(out, progress=console.progress)
    if (result.folder / OVERVIEW).exists():
        console.say([Message("For a picture, open {path}", path=result.folder / OVERVIEW)])
    return _conclude(result, console)


def run(console: Console, **options: Any) -> bool:
    from ..solver.run import run

    return _conclude(run(**options, progress=console.progress), console)


def _conclude(result: "Result", console: Console) -> bool:
    record = result.about
    areas = record.class_area_m2
    total = sum(areas.values()) or 1
    mapped = Message(
        "Mapped {cells:,} cells in {seconds:.1f} s with the {engine} engine.",
        cells=record.cells.with_result,
        seconds=record.timings_s["total"],
        engine=record.engine,
    )
    by_class = (
        Message(
            "{area:12,.1f} ha {share:6.1%}  {label}",
            area=areas[kind.key] / 1e4,
            share=areas[kind.key] / total,
            label=kind.label,
        )
        for kind in classes_in(areas)
    )
    return console.conclude(result, [mapped, *by_class])


def check(console: Console, **options: Any) -> None:
    from ..solver.check import check

    report = check(**options)
    console.expect(report.seconds)
    console.data(joined("\n", [*report.notes, ""]))
    console.warn(report.warnings)


def column(console: Console, **options: Any) -> bool:
    from .column_command import column

    return column(console, **options)


def rain(console: Console, **options: Any) -> None:
    from ..rain.gauges import read_rain

    found = read_rain(**options)
    console.say(found.notes)
    console.warn(found.warnings)
    console.data(found.to_csv())
