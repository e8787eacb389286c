"""Rain that varies in space. It is known at *sources*, which are gauges or the cells of a grid, and each cell of the
DEM has a *place* among them: the number of its source, or for inverse distance its two coordinates."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Protocol

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..files.grid import Grid, Window
from ..limits import MOST_RAIN_VALUES
from .demand import Demand
from .design.frequency import Frequency, rain_frequency
from .period import Moment
from .series import Rain

SOURCE = "rain_source"
POSITION = ("rain_x", "rain_y")


@dataclass(frozen=True)
class Record:
    """A period of rain over a site.

    `rain` is the mean over the DEM, and `by_source` the depths with shape (source, interval).
    """

    rain: Rain
    by_source: Floats | None = None
    demand: Demand | None = None  # in the rain's intervals

    @cached_property
    def frequency(self) -> Frequency:
        return rain_frequency(self.rain)

    @property
    def varies(self) -> bool:
        return self.by_source is not None and bool((self.by_source != self.by_source[0]).any())


class Sources(Protocol):
    name: str
    files: list[Path]
    gauges: Floats | None  # their places by (coordinate, gauge), if cells weigh them by inverse distance

    def places(self, window: Window) -> Floats:
        """The places of a window's cells, with shape (coordinate, cell). They are NaN where no source covers a cell."""

    def read(self, start: Moment | None, end: Moment | None, whole: bool) -> Record:
        """Read the rain of a period. With `whole`, a record that covers only part of it may be refused."""


def place_keys(gauges: Floats | None) -> tuple[str, ...]:
    return (SOURCE,) if gauges is None else POSITION


def closeness(gauges: Floats, places: Floats) -> Floats:
    """The weights 1 / distance², with shape (gauge, place)."""
    return 1 / (((gauges[:, :, None] - places[:, None].astype(float)) ** 2).sum(0) + 1e-12)


def rain_at(by_source: Floats, gauges: Floats | None, places: Floats) -> Floats:
    """The rain at each place, with shape (place, interval).

    The sums run in one order, so that a cell's rain does not depend on its neighbours.
    """
    if gauges is None:
        return by_source[places[0].astype(np.intp)]
    total = np.zeros((places.shape[1], by_source.shape[1]))
    weights = np.zeros(places.shape[1])
    for index, depths in enumerate(by_source):
        weight = closeness(gauges[:, index : index + 1], places)[0]
        total += weight[:, None] * depths
        weights += weight
    return total / weights[:, None]


def sample_places(sources: Sources, grid: Grid) -> Floats:
    """The places of an even sample of the DEM's cells."""
    rows = np.unique(((np.arange(64) + 0.5) * grid.height / 64).astype(np.int64))
    columns = np.unique(((np.arange(256) + 0.5) * grid.width / 256).astype(np.int64))
    places = np.hstack([sources.places(Window(int(row), 0, 1, grid.width))[:, columns] for row in rows])
    return places[:, np.isfinite(places[0])]


def area_mean(by_source: Floats, gauges: Floats | None, places: Floats) -> Floats:
    if (by_source == by_source[0]).all():
        return by_source[0]
    if gauges is None:
        shares = np.bincount(places[0].astype(np.intp), minlength=len(by_source)) + 1e-9
    else:
        shares = ((weights := closeness(gauges, places)) / weights.sum(0)).sum(1)
    return shares / shares.sum() @ by_source


def check_size(name: str, sources: int, intervals: int) -> None:
    if sources * intervals > MOST_RAIN_VALUES:
        raise InputError(
            "{name} has {sources:,} places over the DEM and {intervals:,} intervals; the limit on their product is "
            "{most_rain_values:,}. Cut the period with start and end, or use coarser rain.",
            name=name,
            sources=sources,
            intervals=intervals,
            most_rain_values=MOST_RAIN_VALUES,
        )
