"""Opening a scenario: every input is read or opened, and all problems are reported together."""

import hashlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, Problems
from ..rain.gauges import read_rain
from .ground import Ground
from .inputs import InputReader
from .scenario import Given, ScenarioLike, given_by
from .schedule import Schedule, make_schedule, rain_options
from .site import Site
from .zones import read_cover, read_ground

TILE_CELLS = 256  # along a side


@dataclass(frozen=True)
class Job:
    given: Given
    ground: Ground
    schedule: Schedule
    site: Site
    reader: InputReader
    notes: list[str]
    warnings: list[str]

    def checksums(self) -> dict[str, str]:
        """The SHA-256 of every input file."""
        tables = [self.given.values[key].path for key in ("table", "cover_table", "file") if key in self.given.values]
        return {
            path.as_posix(): _digest(path) for path in (*self.site.files, *tables) if not path.name.endswith(".aux.xml")
        }


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_ground_and_rain(
    given: Given, problems: Problems, warnings: list[str]
) -> tuple[Ground | None, Schedule | None]:
    """Either is None if a problem with it has been collected."""
    ground = schedule = None
    with problems.collect():
        ground = read_ground(given, warnings)
    with problems.collect("file"):
        rain = read_rain(str(given.require("file")), **rain_options(given))
        warnings += rain.warnings
        schedule = make_schedule(rain, given.get("every_h"))
    return ground, schedule


@contextmanager
def open_job(scenario: ScenarioLike, thorough: bool = False) -> Iterator[Job]:
    """With `thorough`, the cells are searched for more problems even when some are already known."""
    problems = Problems()
    notes: list[str] = []
    warnings: list[str] = []
    given = given_by(scenario, problems)
    with ExitStack() as stack:
        with problems.collect("cover"):
            cover = read_cover(given, warnings)
        site = Site(given, stack, problems, notes, warnings)
        opened = hasattr(site, "dem") and not (set(problems.found.values()) | given.faulty) & {
            "zones",
            "area",
            "crs",
            "cover",
            "cover_table",
        }
        ground, schedule = read_ground_and_rain(given, problems, warnings)
        if thorough and problems.found and ground and opened:
            reader = InputReader(given, site, ground, cover)
            with problems.collect():
                for window in site.dem.grid.tiles(TILE_CELLS) if reader.can_read else ():
                    reader.read(window)
                reader.conclude(warnings, reader.can_read)
        problems.raise_any()
        if ground is None or schedule is None:
            raise InputError(f"{given.name} is incomplete.")
        yield Job(
            given,
            ground,
            schedule,
            site,
            InputReader(given, site, ground, cover),
            [*notes, *schedule.rain.notes],
            warnings,
        )
