"""The commands and their flags. Nothing heavy is imported here."""

import argparse
import re
import textwrap
from dataclasses import replace
from typing import Any, NoReturn

from ..commands.analyses import ANALYSES, Analysis
from ..commands.flags import RAIN_OPTIONS, flag_of
from ..commands.questions import FIRST_STEPS, QUESTIONS
from ..commands.sensors import AT, DATE_ORDER, DEPTHS, HOLD_OUT, SENSORS, SOIL_BOUNDS
from ..commands.soils import SOIL_COMMANDS
from ..scenario.keys import SETTINGS
from ..setting import Setting
from ..version import VERSION


class _Parser(argparse.ArgumentParser):
    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        keywords["allow_abbrev"] = False
        super().__init__(*arguments, **keywords)
        self._negative_number_matcher = re.compile(r"-\.?\d")  # so that --at -71.5,-33.2 is a point

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        """A list of files may also stand after the flags."""
        found, rest = super().parse_known_args(args, namespace)
        for key in ("storms", "layers"):
            if getattr(found, key, None) is not None and not any(word.startswith("-") for word in rest):
                setattr(found, key, [*getattr(found, key), *rest])
                rest = []
        return found, rest

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"Error: {message}. See {self.prog} --help.\n")


def _point(text: str) -> tuple[float, float]:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not X,Y with decimal points, such as 713887.7,9558536.8") from None
    return x, y


def _numbers(text: str) -> list[float]:
    try:
        return [float(part) for part in re.split(r"[,;\s]+", text.strip(" ,;"))]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not a list of numbers, such as 0.5,6,24") from None


def _analyses() -> dict[str, Analysis]:
    """Those with a command of their own. calibrate has the flags of both its uses."""
    found = {name: analysis for name, analysis in ANALYSES.items() if not analysis.command}
    options = [
        replace(each, help=f"{each.help} With --sensors: {SOIL_BOUNDS.help}") if each.key == "bounds" else each
        for each in found["calibrate"].options
    ]
    found["calibrate"] = replace(
        found["calibrate"],
        text="Fit parameters to mapped landslides or the soil to sensors, score them on held-out data, and write a new "
        "scenario.",
        options=(*options, SENSORS, AT, HOLD_OUT, DATE_ORDER),
        required=("out",),
        plots=True,
    )
    return found


def parser() -> argparse.ArgumentParser:
    root = _Parser(
        prog="rainslope",
        usage="rainslope [-h] [--version] COMMAND ...",
        epilog="rainslope COMMAND --help lists a command's flags.\n"
        "Exit status: 0 done; 2 the input is at fault; 3 done, but some cells were not solved.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    root.add_argument("--version", action="version", version=f"rainslope {VERSION}")
    commands = root.add_subparsers(required=True, metavar="COMMAND", prog=root.prog, help=argparse.SUPPRESS)
    summaries: dict[str, str] = {}

    def add(group: Any, name: str, function: str, text: str) -> Any:
        summaries.setdefault(name, text)
        command = group.add_parser(name, help=text, description=text[0].upper() + text[1:] + ".")
        command.set_defaults(command=function)
        return command

    def engine(command: Any) -> None:
        command.add_argument(
            "--engine",
            choices=("auto", "numba", "numpy"),
            default="auto",
            help="the kernel; both give the same numbers",
        )

    demo = add(commands, "demo", "demo", "run the bundled example")
    demo.add_argument(
        "--out", metavar="DIR", default="rainslope-demo", help="the result's folder (default: %(default)s)"
    )

    run = add(commands, "run", "run", "map the factor of safety through a storm")
    run.add_argument("scenario", metavar="SCENARIO", help="a scenario file")
    run.add_argument(
        "--out", metavar="DIR", required=True, help="the result's folder; an earlier result there is replaced"
    )
    run.add_argument("--exact", action="store_true", help="solve every cell, and share no columns")
    engine(run)
    run.add_argument("--workers", metavar="N", type=int, help="threads (default: one per core; with NumPy, two)")
    run.add_argument("--scheduler", metavar="ADDRESS", help="solve on this Dask scheduler's workers")
    run.add_argument("--resume", action="store_true", help="continue an interrupted run from its finished tiles")

    run.add_argument("--rain", metavar="FILE", help="a gauge's file or a grid, in place of the scenario's rain")
    run.add_argument("--event", metavar="N", type=int, help="run this storm of the record, after its warm-up")
    run.add_argument("--save-state", action="store_true", help="save the soil water at the end, as state.tif")
    run.add_argument("--start-from", metavar="STATE", help="continue from a state.tif, or the result that has it")

    check = add(commands, "check", "check", "check a scenario, and say what a run will take")
    check.add_argument("scenario", metavar="SCENARIO", help="a scenario file")
    check.add_argument("--typical", action="store_true", help="first fill it in with typical ground, as screen does")

    column = add(commands, "column", "column", "print one column through the storm as CSV, or score it against sensors")
    column.add_argument("scenario", metavar="SCENARIO", help="a scenario file, or a result's folder")
    column.add_argument("--at", metavar="X,Y", type=_point, help="the cell under this point, in the DEM's CRS")
    column.add_argument("--profile", action="store_true", help="print pressure, water content and FS against depth")
    for setting in (DEPTHS, SENSORS, DATE_ORDER):
        _add_option(column, setting)
    column.add_argument("--plot", metavar="FILE", help="draw the depths or the sensors: .png, .svg or .pdf")
    column.add_argument("--out", metavar="FILE", help="write the table to this .csv file, and do not print it")
    engine(column)

    rain = add(commands, "rain", "rain", "print a gauge's file as plain rain CSV")
    rain.add_argument("file", metavar="FILE", help=SETTINGS["file"].help)
    for key in RAIN_OPTIONS:
        _add_option(rain, SETTINGS[key])

    every = [demo, run, check, column, rain]
    for name, analysis in _analyses().items():
        every.append(command := add(commands, name, "analysis", analysis.text[0].lower() + analysis.text[1:-1]))
        summaries[name] = summaries[name].partition(". ")[0]
        command.set_defaults(analysis=name)
        if subject := analysis.subject:
            command.add_argument(
                subject.key, metavar="DIR" if subject.key == "result" else subject.key.upper(), help=subject.help
            )
        for setting in analysis.options:
            _add_option(command, setting, setting.key in analysis.required)
        folder = analysis.writes == "folder"
        formats = ", ".join(f".{suffix}" for suffix in analysis.formats)
        command.add_argument(
            "--out",
            metavar="DIR" if folder else "FILE",
            required=folder or "out" in analysis.required,
            help="the result's folder; an earlier result there is replaced"
            if folder
            else f"the file to write: {formats}",
        )
        if analysis.plots:
            command.add_argument("--plot", metavar="FILE", help="a picture to draw: .png, .svg or .pdf")
    soils = add(commands, "soil", "soil", "work out a soil's curves").add_subparsers(
        required=True, metavar="COMMAND", dest="soil_command"
    )
    for name, (text, needed, optional) in SOIL_COMMANDS.items():
        every.append(add(soils, name, "soil", text[0].lower() + text[1:-1]))
        for setting in (*needed, *optional):
            if setting.key == "file":
                every[-1].add_argument("file", metavar="FILE", help=setting.help)
            else:
                _add_option(every[-1], setting, setting in needed)
    for command in every:
        command.add_argument("--json", action="store_true", help="print data, progress and messages as JSON lines")
    root.description = _overview(summaries)
    return root


def _overview(summaries: dict[str, str]) -> str:
    lines = [
        "Screen hillsides for rain-triggered landslides. It is no substitute for a site investigation.",
        "To begin: rainslope screen dem.tif --rain gauge.csv --out result",
    ]
    for question, names in (FIRST_STEPS | QUESTIONS).items():
        lines += ["", question]
        for name in filter(summaries.__contains__, names):
            lines += textwrap.wrap(summaries[name], 100, initial_indent=f"  {name:<13}", subsequent_indent=" " * 15)
    return "\n".join(lines)


def _add_option(command: Any, setting: Setting, required: bool = False) -> None:
    text = setting.help + (f" In {setting.unit}." if setting.unit else "")
    if setting.default is not None and setting.kind != "flag":
        text += f" Default: {setting.default:{'g' * isinstance(setting.default, float)}}."
    text = text.replace("%", "%%")
    if setting.kind == "files":
        command.add_argument(setting.key, nargs="*", metavar="FILE", help=text)
        return
    forms: dict[str, dict[str, Any]] = {
        "flag": {"action": argparse.BooleanOptionalAction},
        "choice": {"choices": setting.choices},
    }
    forms |= {"number": {"type": float}, "ground": {"type": float}, "integer": {"type": int}}
    forms |= {"numbers": {"type": _numbers, "metavar": "A,B"}, "file": {"metavar": "FILE"}}
    form = {"type": _point, "metavar": "X,Y"} if setting is AT else forms.get(setting.kind, {})
    command.add_argument(flag_of(setting), dest=setting.key, required=required, help=text, **form)
