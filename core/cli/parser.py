"""The commands and their flags. Nothing heavy is imported here."""

import argparse
import re
import textwrap
from dataclasses import replace
from typing import Any, NoReturn

from ..commands.analyses import AGAINST, ANALYSES, CHANGE
from ..commands.command import Command
from ..commands.flags import flag_of
from ..commands.questions import FIRST_STEPS, QUESTIONS
from ..commands.runs import RUNS
from ..commands.sensors import AT, DATE_ORDER, HOLD_OUT, SENSORS, SOIL_BOUNDS
from ..commands.soils import SOIL_COMMANDS
from ..setting import Setting
from ..version import VERSION


class _Parser(argparse.ArgumentParser):
    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        keywords["allow_abbrev"] = False
        super().__init__(*arguments, **keywords)
        self._negative_number_matcher = re.compile(r"-\.?\d")  # so that --at -71.5,-33.2 is a point

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        """Parse as argparse does, but also take a list of files that stands after the flags."""
        found, rest = super().parse_known_args(args, namespace)
        for key in ("storms", "layers"):
            if getattr(found, key, None) is not None and not any(word.startswith("-") for word in rest):
                setattr(found, key, [*getattr(found, key), *rest])
                rest = []
        return found, rest

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"Error: {message}. See {self.prog} --help.\n")


class _Once(argparse.Action):
    """An action that refuses a repeated flag, whose second file would silently replace the first."""

    def __call__(self, parser: Any, namespace: Any, value: Any, flag: Any = None) -> None:
        if getattr(namespace, self.dest) is not None:
            parser.error(f"{flag} takes one file, so put all its polygons in one")
        setattr(namespace, self.dest, value)


def _point(text: str) -> tuple[float, float]:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not X,Y with decimal points, such as 713887.7,9558536.8") from None
    return x, y


def _number_or_raster(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def _numbers(text: str) -> list[float]:
    try:
        return [float(part) for part in re.split(r"[,;\s]+", text.strip(" ,;"))]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text} is not a list of numbers, such as 0.5,6,24") from None


def _commands() -> dict[str, Command]:
    """The commands that have a subcommand of their own. calibrate and compare get the flags of all their uses."""
    found = RUNS | {name: analysis for name, analysis in ANALYSES.items() if not analysis.command}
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
    found["compare"] = replace(found["compare"], options=(*found["compare"].options, AGAINST, CHANGE))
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

    every = []
    for name, described in _commands().items():
        every.append(command := add(commands, name, name, described.text[0].lower() + described.text[1:-1]))
        summaries[name] = summaries[name].partition(". ")[0]
        if subject := described.subject:
            metavar = {"result": "DIR", "scenario": "SOURCE"}.get(subject.key, subject.key.upper())
            command.add_argument(subject.key, metavar=metavar, help=subject.help)
        for setting in (each for each in described.options if not each.same_as):
            _add_option(command, setting, setting.key in described.required)
        if described.writes == "folder":
            text = "the result's folder; an earlier result there is replaced"
            command.add_argument("--out", metavar="DIR", required=bool(subject), help=text)
        elif described.writes != "nothing":
            text = "the file to write: " + ", ".join(f".{suffix}" for suffix in described.formats)
            command.add_argument("--out", metavar="FILE", required="out" in described.required, help=text)
        if described.plots:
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
    forms |= {"number": {"type": float}, "ground": {"type": _number_or_raster}, "integer": {"type": int}}
    forms |= {"numbers": {"type": _numbers, "metavar": "A,B,..."}, "file": {"metavar": "FILE"}}
    form = {"type": _point, "metavar": "X,Y"} if setting.key == AT.key else forms.get(setting.kind, {})
    if setting == CHANGE:
        form |= {"action": _Once}
    if setting.repeats:
        form, text = form | {"action": "append"}, f"{text} It may be given several times."
    command.add_argument(flag_of(setting), dest=setting.key, required=required, help=text, **form)
