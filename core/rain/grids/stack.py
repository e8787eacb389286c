"""The bands of rain in one file or in many. Files are open only while they are read."""

import re
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path, PurePosixPath

import numpy as np

from ...arrays import Floats
from ...errors import InputError, ask, listing
from ...files.grid import Grid, Window
from ...files.paths import LAYER_MARK, Source
from ...files.rasters import Raster, rasters_in
from ...files.text import fold
from ...limits import MOST_BANDS, MOST_RAIN_FILES
from ...message import Message
from ..records import vocabulary as words
from . import grib
from .places import place_of
from .products import product_of
from .times import BandTime, Tags, band_times, time_in_name

# The usual names of all the rain, the best first. A file may also hold its parts, or its errors.
_VARIABLES = ("tp", "precipitation", "precipitationcal", "pr", "precip", "prectotcorr", "prectot", "rr")
_AUXILIARY = re.compile(r"bnds|bounds|^(x?lon|x?lat|nav_l|time|expver|crs)")
_DESCRIPTIONS = ("netcdf_varname", "long_name", "standard_name", "grib_comment")


class NoRain(InputError):
    """A file holds some other quantity."""


@dataclass(frozen=True)
class Band:
    source: Source
    number: int
    time: BandTime | None
    factor: float = 1  # makes a depth of a mean rate


class Stack:
    """The rain bands of all of a grid's files, which must have the same cells and unit.

    `tags` and `unit` are those of the first band.
    """

    def __init__(self, source: Source, dem: Grid, by_name: bool) -> None:
        """With `by_name`, even a single file of one band may be dated by its name."""
        self.name = source.name
        self.bands: list[Band] = []
        self.files: list[Path] = []
        self.warnings: list[str] = []
        self.states_sums = False  # whether GRIB says of every band that it is the precipitation of its interval
        sources = _files_in(source)
        if len(sources) > MOST_RAIN_FILES:
            raise InputError(
                "{name} has {count:,} files; the limit is {most_rain_files:,}.",
                name=self.name,
                count=len(sources),
                most_rain_files=MOST_RAIN_FILES,
            )
        if sources == [source] and (source.path.is_dir() or source.matches()):
            raise InputError(
                "{name} holds no rasters. Give a folder of GeoTIFF, NetCDF or GRIB files, and unpack any .bz2.",
                name=self.name,
            )
        others = []
        if grib.is_grib(sources[-1].path):  # a forecast's first step has rates and kinds of rain, but no sum yet
            with _open(sources[-1]) as raster:
                self.states_sums = bool(grib.precipitation(_tags(raster)))
        for each in sources:
            try:
                with _open(each) as raster:
                    self._add(raster, dem, by_name or len(sources) > 1)
            except NoRain as error:  # a download has a file for each kind of variable
                others.append(error)
        if not self.bands:
            raise others[0]
        self.files = list(dict.fromkeys(self.files))

    def read(self, bands: list[Band], window: Window) -> Floats:
        """Read a window of these bands, as an array of shape (band, cell)."""
        values = []
        for source, own in groupby(bands, lambda band: band.source):
            with _open(source, self.place.as_stored) as raster:
                values += raster.read_bands(window, [band.number for band in own])
        read = np.array(values, float).reshape(len(values), -1)
        if self.product.missing is not None:
            read[read == self.product.missing] = np.nan
        return read * np.array([band.factor for band in bands])[:, None]

    def _add(self, raster: Raster, dem: Grid, by_name: bool) -> None:
        source = raster.source
        if raster.bands >= MOST_BANDS:
            raise InputError(
                "{source} has {most_bands:,} bands or more. Cut it to the period needed.",
                source=source.name,
                most_bands=MOST_BANDS,
            )
        tags = _tags(raster)
        stated = grib.precipitation(tags)
        sums = {number: each for number, each in stated.items() if each.end > each.start}
        if not sums and (stated or (self.states_sums and "grib_element" in tags[1])):
            raise NoRain("{source} holds no sum of precipitation. Fetch the later steps.", source=source.name)
        self.states_sums |= bool(sums)
        tags = {number: tags[number] for number in sums} or _rain_bands(source, tags)
        first = next(iter(tags.values()))
        unit = raster.unit or first.get("units") or first.get("unit") or ""
        unit = next(iter(sums.values())).unit if sums else first.get("grib_unit", unit)
        file_name = PurePosixPath(source.layer).name if "." in source.layer else source.path.name
        if not self.bands:
            self.grid, self.tags, self.unit = raster.grid, first, unit
            self.place = place_of(raster, dem, self.warnings)
            self.product = product_of(file_name, first)
        elif unit != self.unit or not self._has_same_cells(raster, dem):
            fault = "another unit" if unit != self.unit else "other cells"
            raise InputError(
                "{source} has {fault} than {other_source}. Keep one product and area in {name}.",
                source=source.name,
                fault=fault,
                other_source=self.bands[0].source.name,
                name=self.name,
            )
        times = band_times(raster, list(tags.values()))
        if by_name and times == [None]:
            times = [time_in_name(file_name)]
        self.bands += [
            Band(source, number, time, sums[number].to_depth if sums else 1)
            for number, time in zip(tags, times, strict=True)
        ]
        self.files += raster.files

    def _has_same_cells(self, raster: Raster, dem: Grid) -> bool:
        own, first = raster.grid, self.grid
        if own.whole != first.whole or not np.allclose(own.transform, first.transform, rtol=1e-7, atol=1e-5):
            return False
        return not self.place.as_stored or place_of(raster, dem, []).span() == self.place.span()


def _files_in(source: Source) -> list[Source]:
    """As `rasters_in`, and with GRIB files whatever they are called."""
    named = [each for each in rasters_in(source) if each != source]
    known = {each.path for each in named}
    paths = sorted(source.path.iterdir()) if source.path.is_dir() else source.matches()
    unnamed = [Source(path) for path in paths if path not in known and path.is_file() and grib.is_grib(path)]
    return named + [each for each in unnamed if not each.path.name.startswith(".")] or [source]


def _open(source: Source, as_stored: bool = False) -> Raster:
    return Raster(source, choose=lambda names: _rain_variable(source, names), as_stored=as_stored)


def _rain_variable(source: Source, names: list[str]) -> str:
    by_leaf = {name.rpartition("/")[2].lower(): name for name in reversed(names)}
    if usual := [by_leaf[leaf] for leaf in _VARIABLES if leaf in by_leaf]:
        return usual[0]
    fields = {leaf: name for leaf, name in by_leaf.items() if not _AUXILIARY.search(leaf)}
    rain = [name for leaf, name in fields.items() if words.RAIN.search(leaf) and not words.NOT_RAIN.search(leaf)]
    if len(likely := sorted(rain or fields.values())) == 1:
        return likely[0]
    error = ask(
        Message(
            '{source} holds {likely}, and does not show which is the rain. Name one, as "{path}{layer_mark}NAME".',
            source=source.name,
            likely=listing(likely),
            path=source.path.name,
            layer_mark=LAYER_MARK,
        ),
        "grid",
        [str(Source(source.path, name)) for name in likely],
    )
    raise error if rain else NoRain(*error.problems)


def _tags(raster: Raster) -> dict[int, Tags]:
    """Each band's tags, by its number and with keys in lower case."""
    return {
        number: {key.lower(): text for key, text in raster.tags(number).items()}
        for number in range(1, raster.bands + 1)
    }


def _rain_bands(source: Source, bands: dict[int, Tags]) -> dict[int, Tags]:
    """The bands that are described as rain. GRIB mixes quantities in one file."""
    about = {number: fold(" ".join(tags.get(key, "") for key in _DESCRIPTIONS)) for number, tags in bands.items()}
    kinds = sorted(set(about.values()))
    rain = [kind for kind in kinds if words.RAIN.search(kind)]
    rain = [kind for kind in rain if "total precip" in kind] or rain
    if not rain and (len(kinds) > 1 or words.OTHER_QUANTITY.search(kinds[0])):
        raise NoRain(
            Message(
                "{source} holds {kinds}, which is not rain. Fetch the precipitation instead.",
                source=source.name,
                kinds=listing(kinds),
            )
        )
    if len(rain) > 1:
        raise InputError("{source} mixes {rain}. Keep one of them.", source=source.name, rain=listing(rain))
    return {number: tags for number, tags in bands.items() if not rain or about[number] == rain[0]}
