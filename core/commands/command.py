"""What describes a command, and the options that several share."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from ..rain.keys import GAUGE_KEYS
from ..scenario.keys import SETTINGS
from ..setting import Kind, Setting


@dataclass(frozen=True)
class Command:
    """The description of one command, from which its flags, its Processing algorithm and its panel page are built.

    `subject` is the argument without a flag. `writes` says what --out is: a folder, a file of one of `formats`, an
    optional file for the table that is otherwise printed, or nothing. With `plots`, --plot names a picture to draw.
    `in_form` lists the options that stand for keys of a scenario, which the panel has already. `command` is set where
    this is another use of that command, with an algorithm and a page of its own.
    """

    title: str
    text: str
    subject: Setting | None
    options: tuple[Setting, ...]
    writes: Literal["folder", "file", "table", "nothing"]
    formats: tuple[str, ...] = ("csv",)
    required: tuple[str, ...] = ()
    plots: bool = False
    in_form: tuple[str, ...] = ()
    command: str = ""

    @property
    def loads(self) -> bool:
        """Whether the command can write something that QGIS shows."""
        return self.writes == "folder" or bool({"gpkg", "html"} & set(self.formats))


def keys(*names: str) -> tuple[Setting, ...]:
    return tuple(SETTINGS[key] for key in dict.fromkeys(names))


def option(key: str, kind: Kind, label: str, text: str, unit: str = "", **more: Any) -> Setting:
    return Setting("", key, kind, label, text, unit, **more)


SOURCE = option(
    "scenario", "file", "Scenario file", "A scenario, a DEM or a screening's folder. What it leaves out is typical."
)
RAIN = option("rain", "file", "Rain file", "A gauge's record, or a grid. Of a long record, the worst spell is taken.")
OF_A_DEM = tuple(
    replace(each, advanced=True) for each in keys("crs", "elevation_unit", "cell_size_m", "zero_is_nodata")
)
OF_A_GAUGE = tuple(replace(each, advanced=True) for each in keys(*GAUGE_KEYS))
STORM = (RAIN, *keys("depth_mm", "duration_h"), *OF_A_DEM, *keys("seismic_kh"), *OF_A_GAUGE)  # what a DEM needs
RESUMABLE = (
    option(
        "scheduler", "text", "Dask scheduler", "Solve on the workers of the scheduler at this address.", advanced=True
    ),
    option("resume", "flag", "Resume", "Continue an interrupted run from its finished tiles.", advanced=True),
)
EXACT = option(
    "exact",
    "flag",
    "Solve every cell",
    "Slower. By default similar cells share their columns.",
    default=False,
    advanced=True,
)
SOLVER = (
    option(
        "engine",
        "choice",
        "Engine",
        "The kernel; both give the same numbers.",
        choices=("auto", "numba", "numpy"),
        advanced=True,
    ),
    option(
        "workers", "integer", "Workers", "Threads, or with NumPy processes. By default one per core.", advanced=True
    ),
)
