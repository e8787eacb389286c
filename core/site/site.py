"""A site: the ground and the storm, as `prepare` gives them."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from ..files.paths import sha256
from ..rain.evaporation.keys import EVAPORATION_KEYS
from ..rain.keys import RAIN_KEYS
from ..scenario.class_tables import LandCover
from ..scenario.ground import GroundModel
from ..scenario.scenario import CheckedScenario
from .cells import CellReader
from .dem import Dem
from .layers import AlignedLayers
from .rain import SiteRain, open_rain
from .state import State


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

    def with_rain_of(self, stated: CheckedScenario) -> "Site":
        """The same ground under the rain of another scenario. A record that both share is not read again."""
        keys = (*RAIN_KEYS, *EVAPORATION_KEYS, "every_h")
        scenario = self.scenario.changed({key: stated.values.get(key) for key in keys}, without=keys)
        scenario.assumed = {key: value for key, value in scenario.assumed.items() if key not in keys}
        rain = open_rain(scenario, self.layers, self.state, earlier=self.rain)
        return replace(self, scenario=scenario.assuming(rain.assumed), rain=rain)

    def checksums(self) -> dict[str, str]:
        """The SHA-256 of every input file. Each is read once."""
        tables = [self.scenario.values[key].path for key in ("table", "cover_table") if key in self.scenario.values]
        paths = [*self.layers.files, *tables, *self.rain.files, *([self.state.path] if self.state else [])]
        paths = [path for path in paths if path.is_file() and not path.name.endswith(".aux.xml")]
        for path in set(paths) - self._checksums.keys():
            self._checksums[path] = sha256(path)
        return {path.as_posix(): self._checksums[path] for path in paths}
