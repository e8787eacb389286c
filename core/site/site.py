"""Opening a site: every input of a scenario is read or opened, and all problems are reported together."""

import hashlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import InputError, Problems
from ..scenario.class_tables import LandCover, read_cover
from ..scenario.ground import GroundModel
from ..scenario.scenario import CheckedScenario
from ..scenario.zones import read_ground
from .cells import CellReader
from .dem import Dem
from .layers import AlignedLayers
from .rain import SiteRain, open_rain
from .routed_cells import RoutedReader
from .state import State, state_source

_NEEDED_TO_READ = {"zones", "area", "crs", "cover", "cover_table", "sand", "clay"}


@dataclass(frozen=True)
class Site:
    """A scenario with its files open. The notes and warnings are those of the ground; the rain has its own."""

    scenario: CheckedScenario
    ground: GroundModel
    cover: LandCover
    rain: SiteRain
    layers: AlignedLayers
    state: State | None
    reader: CellReader
    notes: list[str]
    warnings: list[str]
    _checksums: dict[Path, str] = field(default_factory=dict)

    @property
    def dem(self) -> Dem:
        return self.layers.dem

    def with_rain_of(self, scenario: CheckedScenario) -> "Site":
        """The same ground under the rain of another scenario."""
        return replace(self, scenario=scenario, rain=open_rain(scenario, self.layers, self.state))

    def checksums(self) -> dict[str, str]:
        """The SHA-256 of every input file. Each is read once."""
        tables = [self.scenario.values[key].path for key in ("table", "cover_table") if key in self.scenario.values]
        paths = [*self.layers.files, *tables, *self.rain.files, *([self.state.path] if self.state else [])]
        paths = [path for path in paths if path.is_file() and not path.name.endswith(".aux.xml")]
        for path in set(paths) - self._checksums.keys():
            with path.open("rb") as file:
                self._checksums[path] = hashlib.file_digest(file, "sha256").hexdigest()
        return {path.as_posix(): self._checksums[path] for path in paths}


@contextmanager
def open_site(scenario: CheckedScenario, thorough: bool = False) -> Iterator[Site]:
    """Raises one InputError with every problem. With `thorough`, a site that has some is searched for more."""
    problems = scenario.problems()
    notes: list[str] = []
    warnings: list[str] = []
    ground = rain = state = None
    with ExitStack() as stack:
        with problems.collect("cover"):
            cover = read_cover(scenario, warnings)
        layers = AlignedLayers(scenario, stack, problems, notes, warnings)
        faulty_keys = set(problems.found.values()) | scenario.faulty
        readable = hasattr(layers, "dem") and not faulty_keys & _NEEDED_TO_READ
        with problems.collect():
            ground = read_ground(scenario, warnings)
        if readable and "state" in scenario.values:
            with problems.collect("state"):
                state = State(layers.open(state_source(scenario.values["state"])), layers.dem.grid)
                notes.append(f"The run continues from {state.name}.")
        with problems.collect("state"):
            rain = open_rain(scenario, layers, state)
        if thorough and problems.found and ground and readable:
            _search_cells(CellReader(scenario, layers, ground, cover.values, state), layers.dem, problems)
        problems.raise_any()
        if ground is None or rain is None:
            raise InputError(f"{scenario.name} is incomplete.")
        notes += [*ground.notes, *cover.notes]
        reader = (RoutedReader if scenario.get("routing") else CellReader)(
            scenario, layers, ground, cover.values, state
        )
        yield Site(scenario, ground, cover, rain, layers, state, reader, notes, warnings)


def _search_cells(reader: CellReader, dem: Dem, problems: Problems) -> None:
    with problems.collect():
        if reader.can_read:
            for window in dem.grid.tiles(256):
                reader.read(window)
        reader.conclude([], whole=reader.can_read)
