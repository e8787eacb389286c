"""What a tr_in.txt says, in its own units. Version 2.1 orders the first numbers anew, and adds the DEM."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...limits import MOST_TABLE_BYTES
from ...message import Message, placed
from ..paths import Source
from ..text import decode
from .lines import Lines, leading_numbers

_ZONE_LINE = re.compile(r"\s*zone\W+\d+\s*$", re.IGNORECASE)


class Zone(NamedTuple):
    """The eight soil values of one zone, and the place of their line in the file."""

    cohesion: float
    friction_deg: float
    unit_weight: float
    diffusivity: float
    ks: float
    theta_s: float
    theta_r: float
    alpha: float
    place: str

    @property
    def is_unsaturated(self) -> bool:
        """Whether TRIGRS uses its unsaturated model.

        Otherwise it takes the soil as saturated up to the surface, and uses the diffusivity.
        """
        return self.alpha > 0 and self.theta_s > self.theta_r


@dataclass
class Project:
    """The content of a tr_in.txt.

    A negative depth, rate or rain stands for the grid that `files` or `rain_files` names.
    """

    name: str
    folder: Path
    title: str = ""
    version: str = "2.1"
    layers: int = 1  # nzs
    infinite_depth: bool = False  # mmax < 0
    shallowest: float = 0  # zmin
    water_weight: float = 0  # uww
    end: float = 0  # t
    soil_depth: float = 0  # zmax
    water_table: float = 0  # depth
    background: float = 0  # rizero
    slopes_deg: tuple[float, float] = (0, 90)
    zones: dict[int, Zone] = field(default_factory=dict)
    rain: list[float] = field(default_factory=list)  # cri
    rain_edges: list[float] = field(default_factory=list)  # capt
    files: dict[str, str] = field(default_factory=dict)  # by TRIGRS's name, such as slofil
    rain_files: list[str] = field(default_factory=list)
    routing_files: list[str] = field(default_factory=list)
    output_times: list[float] = field(default_factory=list)
    has_fringe: bool = False  # psi0 = -1/alpha
    flow_direction: str = "gener"
    ignores_suction: bool = False
    warnings: list[str] = field(default_factory=list)


def is_project(source: Source) -> bool:
    """Whether a file has a line such as "zone, 1", and two lines under it the numbers of a soil."""
    lines = decode(source.read_bytes(MOST_TABLE_BYTES)[:20_000]).split("\n")
    pairs = zip(lines, lines[2:], strict=False)
    return any(_ZONE_LINE.match(line) and len(leading_numbers(soil)[0]) > 4 for line, soil in pairs)


def read_zones(source: Source) -> Project:
    """The project as far as its last zone."""
    return _read_beginning(source)[1]


def _read_beginning(source: Source) -> tuple[Lines, Project, int]:
    """Read as far as the last zone, and return the lines, the project and the number of rain periods."""
    lines = Lines(decode(source.read_bytes(MOST_TABLE_BYTES)), source.name)
    project = Project(source.name, source.path.parent, lines.text("the project's name"))
    zones, periods = _read_sizes(lines, project)
    for _ in range(zones):
        _read_zone(lines, project, zones)
    if _ZONE_LINE.match(lines.ahead()):
        raise InputError(
            "{lines} lists more zones than the {zones} that it says it has. Correct that.",
            lines=lines.name,
            zones=zones,
        )
    return lines, project, periods


def read_project(source: Source) -> Project:
    lines, project, periods = _read_beginning(source)
    _read_rain(lines, project, periods)
    _read_files(lines, project, periods)
    if lines.ended:
        project.warnings.append(
            Message("{source} ends before its output times and options. Maps are saved at its end.", source=source.name)
        )
    else:
        _read_outputs(lines, project)
        _read_options(lines, project)
    return project


def _read_sizes(lines: Lines, project: Project) -> tuple[int, int]:
    """Read the opening sizes and settings, and return the numbers of zones and of rain periods."""
    first = len(leading_numbers(lines.ahead(2))[0])
    if first not in (4, 6):
        raise InputError(
            '{lines} is not the input of TRIGRS 2.0 or 2.1. Its line 4 is "{ahead}", where those have tx, nmax, mmax '
            "and zones, or imax, row, col, nwf, tx and nmax. Choose the project's tr_in.txt.",
            lines=lines.name,
            ahead=lines.ahead(2).strip()[:60],
        )
    sizes = lines.numbers(first, "the sizes")
    if first == 6:
        project.version = "2.0"
        values = lines.numbers(7, "nzs, mmax, nper, zmin, uww, t and zones")
        layers, terms, periods, project.shallowest, project.water_weight, project.end, zones = values[:7]
    else:
        terms, zones = sizes[2:]
        values = lines.numbers(5, "nzs, zmin, uww, nper and t")
        layers, project.shallowest, project.water_weight, periods, project.end = values[:5]
    project.layers = lines.count(layers, "nzs")
    project.infinite_depth = terms < 0
    counts = lines.count(zones, "the number of zones"), lines.count(periods, "nper")
    if project.end <= 0:
        raise InputError(
            placed(
                lines.place,
                Message("t is {end:g}, so no time passes. Give the time at which to stop.", end=project.end),
            )
        )
    values = lines.numbers(4, "zmax, depth, rizero and the least slope")
    project.soil_depth, project.water_table, project.background, gentlest = values[:4]
    steepest = values[4] if len(values) > 4 and 0 <= values[4] <= 90 else 90
    project.slopes_deg = gentlest if 0 <= gentlest < steepest else 0, steepest
    return counts


def _read_zone(lines: Lines, project: Project, count: int) -> None:
    line = lines.filled_line("the zones")
    found = re.match(r"[^\s,]+[\s,]+(\d{1,9})\b", line)
    number = int(found[1]) if found else 0
    if not 1 <= number <= count or number in project.zones:
        raise InputError(
            placed(
                lines.place,
                Message(
                    '"{line}" stands where a line such as "zone, {count}" should be. The file says that it has '
                    "{other_count} zones, and each of those numbers must come once.",
                    line=line[:60],
                    count=len(project.zones) + 1,
                    other_count=count,
                ),
            )
        )
    values = lines.numbers(8, Message("the soil of zone {number}", number=number))
    if len(values) > 8:
        raise InputError(
            placed(
                lines.place,
                Message(
                    "zone {number} has {count} numbers, and TRIGRS takes 8. Write decimals with a point, and remove "
                    "any other values.",
                    number=number,
                    count=len(values),
                ),
            )
        )
    cohesion, friction, weight, diffusivity, ks, theta_s, theta_r, alpha = values
    place = Message("{place} (zone {number})", place=lines.place, number=number)
    if min(cohesion, friction, weight, diffusivity, ks) < 0:
        raise InputError(
            "{place} has the value {values:g}. Only Alpha may be negative.", place=place, values=min(values[:5])
        )
    project.zones[number] = Zone(cohesion, friction, weight, diffusivity, ks, theta_s, theta_r, alpha, place)


def _read_rain(lines: Lines, project: Project, periods: int) -> None:
    rain = lines.numbers(periods, "the rain (cri)")
    if len(rain) > periods:
        project.warnings.append(
            Message(
                "{place} has {count} rain rates, but nper is {periods}. As in TRIGRS, the rest are not used.",
                place=lines.place,
                count=len(rain),
                periods=periods,
            )
        )
    project.rain = rain[:periods]
    project.rain_edges = edges = lines.numbers(periods + 1, "the times of the rain (capt)")[: periods + 1]
    for before, time in zip([0, *edges], edges, strict=False):
        if time < before:
            raise InputError(
                placed(
                    lines.place,
                    Message(
                        "the time {time:g} comes after {before:g}. capt must rise from 0 or later.",
                        time=time,
                        before=before,
                    ),
                )
            )


def _read_files(lines: Lines, project: Project, periods: int) -> None:
    """Read the names of the grids.

    The file may end early here, and a missing grid is reported only when it is needed.
    """
    has_dem = project.version == "2.1" or "elevfil" in lines.ahead(3)
    for key in ("slofil", *(["elevfil"] if has_dem else []), "zonfil", "zfil", "depfil", "rizerofil"):
        if not lines.ended:
            project.files[key] = lines.text(key)
    if not lines.ended:
        lines.line("the rain grids")
        project.rain_files = [lines.line("the rain grids") for _ in range(periods)]
    while len(project.routing_files) < 4 and not lines.ended:
        project.routing_files.append(lines.text("the files for runoff"))


def _read_outputs(lines: Lines, project: Project) -> None:
    lines.text("the output folder")
    lines.text("the output's suffix")
    advice = Message(
        "The list of rain grids above must have a line for each of the {count} periods.", count=len(project.rain)
    )
    for _ in range(6):
        lines.flag("a grid to save", advice)
    if not leading_numbers(lines.ahead(2))[0]:
        lines.flag("a grid to save")  # 2.1 has one more, the water table
    lines.numbers(1, "the flag of the listing")
    count = max(int(lines.numbers(1, "the number of output times")[0]), 1)
    project.output_times = lines.numbers(count, "the output times")[:count]


def _read_options(lines: Lines, project: Project) -> None:
    """Read the options that are there. Each release of TRIGRS has added some at the end."""

    def flag(what: str) -> bool:
        return not lines.ended and lines.flag(what)

    for what in ("skipping time steps", "the fillable porosity", "the rising water table"):
        flag(what)
    project.has_fringe = flag("psi0")
    flag("the mass balance")
    if not lines.ended:
        project.flow_direction = lines.text("the flow direction").strip("'\"")[:5].lower()
    for what in ("the background flux", "the grids' extension"):
        flag(what)
    project.ignores_suction = flag("ignoring negative pressure")
