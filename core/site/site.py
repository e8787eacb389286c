"""A site: the ground and the storm, as `prepare` gives them."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..column.schedule import make_schedule
from ..files.paths import sha256
from ..limits import MOST_STORM_HOURS
from ..rain.evaporation.keys import EVAPORATION_KEYS
from ..rain.keys import RAIN_KEYS
from ..rain.series import Rain
from ..rain.spatial import Record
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

    def with_rain_of(self, stated: CheckedScenario, before: Rain | None = None) -> "Site":
        """The same ground under the rain of another scenario, and if it is a design storm after the rain `before`."""
        keys = (*RAIN_KEYS, *EVAPORATION_KEYS, "every_h")
        scenario = self.scenario.changed({key: stated.values.get(key) for key in keys}, without=keys)
        scenario.assumed = {key: value for key, value in scenario.assumed.items() if key not in keys}
        rain = open_rain(scenario, self.layers, self.state, records=self.rain.records, before=before)
        return replace(self, scenario=scenario.assuming(rain.assumed), rain=rain)

    def under_uniform_rain(self, depth_mm: float, duration_h: float) -> "Site":
        """The same ground after the same warm-up, under that storm in place of its own."""
        own = self.rain.schedule.storm
        rain = Rain(np.array([duration_h]), np.array([depth_mm]))
        by_source = own.warm_up.by_source if own.warm_up else None
        record = Record(rain, None if by_source is None else np.full((len(by_source), 1), depth_mm))
        schedule = make_schedule(replace(own, record=record, dry_tail_h=None), MOST_STORM_HOURS)
        sources = None if by_source is None else self.rain.sources
        return replace(self, rain=replace(self.rain, schedule=schedule, sources=sources))

    def checksums(self) -> dict[str, str]:
        """The SHA-256 of every input file. Each is read once."""
        tables = [self.scenario.values[key].path for key in ("table", "cover_table") if key in self.scenario.values]
        paths = [*self.layers.files, *tables, *self.rain.files, *([self.state.path] if self.state else [])]
        paths = [path for path in paths if path.is_file() and not path.name.endswith(".aux.xml")]
        for path in set(paths) - self._checksums.keys():
            self._checksums[path] = sha256(path)
        return {path.as_posix(): self._checksums[path] for path in paths}
