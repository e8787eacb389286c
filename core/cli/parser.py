"""The commands and their flags. Nothing heavy is imported here."""

import argparse
import re
from typing import Any, NoReturn

from ..screening.settings import SETTINGS, Setting
from ..version import VERSION
from .soil_parser import SOIL_COMMANDS, flag_of

RAIN_OPTIONS = [key for key, setting in SETTINGS.items() if setting.section == "rain" and key != "file"]


class _Parser(argparse.ArgumentParser):
    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        keywords["allow_abbrev"] = False
        super().__init__(*arguments, **keywords)
        self._negative_number_matcher = re.compile(r"-\.?\d")  # so that --at -71.5,-33.2 is a point

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"Error: {message}. See {self.prog} --help.\n")


def _point(text: str) -> tuple[float, float]:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not X,Y with decimal points, such as 713887.7,9558536.8") from None
    return x, y


def parser() -> argparse.ArgumentParser:
    root = _Parser(
        prog="rainslope",
        description="Screen hillsides for rain-triggered landslides. It is no substitute for a site investigation.",
        epilog="Exit status: 0 done; 2 the input is at fault; 3 done, but some cells were not solved.",
    )
    root.add_argument("--version", action="version", version=f"rainslope {VERSION}")
    commands = root.add_subparsers(required=True, metavar="COMMAND")

    def add(group: Any, name: str, function: str, text: str) -> Any:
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

    check = add(commands, "check", "check", "check a scenario, and say what a run will take")
    check.add_argument("scenario", metavar="SCENARIO", help="a scenario file")

    column = add(commands, "column", "column", "print one column through the storm, as CSV")
    column.add_argument("scenario", metavar="SCENARIO", help="a scenario file, or a result's folder")
    column.add_argument("--at", metavar="X,Y", type=_point, help="the cell under this point, in the DEM's CRS")
    column.add_argument("--profile", action="store_true", help="print pressure, water content and FS against depth")
    engine(column)

    rain = add(commands, "rain", "rain", "print a gauge's file as plain rain CSV")
    rain.add_argument("file", metavar="FILE", help=SETTINGS["file"].help)
    for key in RAIN_OPTIONS:
        _add_option(rain, SETTINGS[key])

    every = [demo, run, check, column, rain]
    soils = add(commands, "soil", "soil", "work out a soil's curves").add_subparsers(
        required=True, metavar="COMMAND", dest="soil_command"
    )
    for name, (text, needed, optional) in SOIL_COMMANDS.items():
        every.append(add(soils, name, "soil", text[0].lower() + text[1:-1]))
        for setting in (*needed, *optional):
            _add_option(every[-1], setting, setting in needed)
    for command in every:
        command.add_argument("--json", action="store_true", help="print data, progress and messages as JSON lines")
    return root


def _add_option(command: Any, setting: Setting, required: bool = False) -> None:
    text = setting.help + f" In {setting.unit}." * bool(setting.unit)
    if setting.key == "file":
        command.add_argument("file", metavar="FILE", help=text)
        return
    forms: dict[str, dict[str, Any]] = {
        "flag": {"action": argparse.BooleanOptionalAction},
        "choice": {"choices": setting.choices},
    }
    forms |= {"number": {"type": float}, "ground": {"type": float}, "integer": {"type": int}}
    command.add_argument(
        flag_of(setting), dest=setting.key, required=required, help=text, **forms.get(setting.kind, {})
    )
