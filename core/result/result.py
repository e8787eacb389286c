"""A finished run or analysis, as it lies in its folder."""

import csv
import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatch
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError, listing
from ..files.ownership import beside, is_ours
from ..files.paths import Source, places_after_a_move, sha256
from ..message import Message
from ..scenario.keys import SCENARIO
from ..version import VERSION
from .record import Record

if TYPE_CHECKING:
    from ..arrays import Floats

FORMAT = 1
RECORD, SUMMARY, OVERVIEW = "run.json", "summary.csv", "overview.png"
REPORT, BULLETIN = "report.html", "bulletin.html"
SERIES = "probability_series"  # the map with a band for each time
KEPT_RUNOUT = "kept_runout"  # a folder within a result, for the commands that need its runout
DRAFT = ".draft"  # ends the name of a map until it is whole
_PRODUCT = "RainSlope"
_EDITABLE = (".toml", ".csv", ".gpkg")


@dataclass(frozen=True, repr=False)
class Result:
    """The folder of maps and tables that a run or an analysis wrote.

    `run`, `screen` and the other functions that make maps return one, and `open_result` opens one again. Maps stay on
    disk until `read`, `plot` or `to_xarray` asks for them.

    Attributes
    ----------
    folder : Path
        The folder that holds the files.
    record : dict
        The content of run.json: the inputs, the settings and the headline figures.
    kind : str
        The command that wrote the result, such as "run" or "threshold".
    maps : list of str
        The names of the maps.
    times_h : list of float
        The time of each band of the map "fs", in hours after the start.
    start : datetime or None
        When the storm began, if its rain has dates.
    warnings : list of str
        What the user should look at before trusting the maps.
    unsolved_cells : int
        The number of cells that the solver could not finish.

    Examples
    --------
    >>> result = rainslope.open_result("screening")
    >>> result.has("probability"), result.read("probability").shape
    (True, (60, 60))
    """

    folder: Path
    record: dict[str, Any]

    def __repr__(self) -> str:
        return f"<Result of {self.kind} in {self.folder.name!r}: {len(self.maps)} maps, {len(self.warnings)} warnings>"

    @property
    def maps(self) -> list[str]:
        """The names that `read`, `path` and `plot` take."""
        return [file.removesuffix(".tif") for file in self.about.files if file.endswith(".tif")]

    @cached_property
    def about(self) -> Record:
        """The content of `record`, with its entries as attributes."""
        return Record.from_json(self.record)

    @property
    def kind(self) -> str:
        """The command that wrote it, such as "run" or "threshold". Only a run has times and a summary."""
        return self.about.kind

    @property
    def times_h(self) -> list[float]:
        """The time of each band of the map "fs"."""
        return list(self.about.times_h)

    @property
    def start(self) -> datetime | None:
        """When the storm began, if its rain has dates."""
        text = self.about.rain.get("start")
        return datetime.fromisoformat(text) if text else None

    @property
    def warnings(self) -> list[str]:
        return list(self.about.warnings)

    @property
    def stale_warnings(self) -> list[str]:
        """A warning if the folder's scenario was edited after the maps were made, for commands that read them."""
        digest = self.about.files_sha256.get(SCENARIO)
        text = "The scenario in {folder} has been edited since its maps were made. To use the edit, screen it again."
        return [Message(text, folder=self.folder.name)] if digest and _is_edited(self.folder / SCENARIO, digest) else []

    @property
    def unsolved_cells(self) -> int:
        return self.about.cells.unsolved

    @property
    def dem(self) -> Source:
        """The DEM that the result was made from. It is found even after the project's folder has been moved."""
        return Source(self.input_file(self.about.dem.path), self.about.dem.layer)

    def input_file(self, path: Path) -> Path:
        """Where an input lies now. If it is gone, one with the same content is looked for around the result."""
        if Source(path).exists():
            return path
        # A result may have been made on another system, which writes its paths in another way.
        digests = {Source.parse(name).path: each for name, each in self.about.inputs.items()}
        path = Source.parse(path).path
        if not (digest := digests.get(path)):  # a folder or a pattern has gone with its files
            for member in digests:
                if member.parent == path:
                    return self.input_file(member).parent
                if member.parent == path.parent and fnmatch(member.name, path.name):
                    return self.input_file(member).with_name(path.name)
            return path
        return next((each for each in places_after_a_move(path, self.folder) if sha256(each) == digest), path)

    def has(self, name: str) -> bool:
        """Whether the result has a map of that name, such as "priority"."""
        return f"{name}.tif" in self.about.files

    def path(self, name: str) -> Path:
        """The GeoTIFF of a map, such as "fs_min"."""
        if name not in (maps := self.maps):
            raise InputError(
                "{folder} has no map {name}. Its maps are {maps}.", folder=self.folder, name=name, maps=listing(maps)
            )
        return self.folder / f"{name}.tif"

    def read(self, name: str, band: int = 1) -> "Floats":
        """A whole band of a map, with NaN where there is no result."""
        from ..files.rasters import Raster

        with Raster(Source(self.path(name))) as raster:
            raster.require_band(band)
            return raster.cut_like(grid := raster.grid.uncut).read(grid.whole, band)

    def hotspots(self) -> Any:
        """A screening's hotspots as a GeoDataFrame, the worst first."""
        from ..files.vector.reading import read_features

        if "hotspots.gpkg" not in self.about.files:
            raise InputError("{folder} has no hotspots. A screening has them.", folder=self.folder.name)
        return read_features(Source(self.folder / "hotspots.gpkg", "hotspots"))

    def plot(self, name: str | None = None, band: int = 1, ax: Any = None) -> Any:
        """Draw a map in the colours that QGIS gives it, and return matplotlib's Axes. By default it is the main map."""
        from .notebook import plot_map

        main = [each.name for each in self.about.layers] or self.maps
        name = name or ("hazard" if self.has("hazard") and not self.has("priority") else [*main, "map"][0])
        return plot_map(self.path(name), band, ax)

    def to_xarray(self) -> Any:
        """All maps as an xarray Dataset with the coordinates `y` and `x`. "fs" also has `time_h`. It needs xarray."""
        from .notebook import as_dataset

        series = {"fs": ("time_h", self.times_h), SERIES: ("probability_time_h", list(self.about.probability_times_h))}
        return as_dataset({name: self.path(name) for name in self.maps}, series)

    def summary(self) -> dict[str, list[float]]:
        """The numeric columns of summary.csv."""
        try:
            with (self.folder / SUMMARY).open(encoding="utf-8", newline="") as file:
                rows = list(csv.DictReader(file))
            return {name: [float(row[name]) for row in rows] for name in rows[0] if name != "time"}
        except (OSError, ValueError, TypeError, IndexError) as error:
            raise InputError("{folder} is missing or has been changed.", folder=self.folder / SUMMARY) from error


ResultLike = Result | str | os.PathLike[str]


def open_result(folder: str | os.PathLike[str]) -> Result:
    """Open the folder that a run or an analysis wrote.

    Parameters
    ----------
    folder : path
        The result's folder, which holds run.json.

    Returns
    -------
    Result
        The result, whose maps are read on demand.

    Raises
    ------
    InputError
        If the folder is not a result, or is of a format that this release does not read.

    Examples
    --------
    >>> result = rainslope.open_result("screening")
    >>> result.kind, result.path("probability").name  # a screening is a run
    ('run', 'probability.tif')
    """
    path = Path(os.path.abspath(folder))
    record = _record(path)
    if record is None:
        raise InputError("{path} is not a RainSlope result: it has no {record} of one.", path=path, record=RECORD)
    if record.get("format") != FORMAT:
        raise InputError(
            "{path} is a result of format {record}; this release reads format {format}. Upgrade RainSlope.",
            path=path,
            record=record.get("format"),
            format=FORMAT,
        )
    return Result(path, record)


def result_of(source: "ResultLike", *kinds: str) -> Result:
    """Open a result if need be, and raise InputError unless it is of one of `kinds`."""
    result = source if isinstance(source, Result) else open_result(source)
    if result.kind not in kinds:
        raise InputError(
            "{folder} is a result of {kind}, and this needs one of {kinds}.",
            folder=result.folder,
            kind=result.kind,
            kinds=" or ".join(kinds),
        )
    return result


def target_file(out: str | os.PathLike[str], suffixes: Sequence[str], result: Result | None) -> Path:
    """Check the path of a file to be made from a result. It may replace neither an input nor a part of a result."""
    path = Path(out).expanduser().resolve()
    if path.suffix.lower() not in suffixes:
        raise InputError("{path} must end in one of {suffixes}.", path=path.name, suffixes=listing(suffixes))
    if not path.parent.is_dir():
        raise InputError("Cannot write {path}: its folder does not exist.", path=path)
    inputs = {result.input_file(Path(name)).resolve() for name in result.about.inputs} if result else ()
    if path in inputs and path.suffix.lower() != ".gpkg":
        raise InputError("{path} is an input of this result, so it is left alone. Choose another name.", path=path.name)
    if path.name.lower() in (name.lower() for name in _about(path.parent).files):
        raise InputError(
            "{path} is part of a result, so it is left alone. Choose another name or folder.", path=path.name
        )
    return path


def report_files(page: Path) -> dict[str, Path]:
    """The paths of the animation, the print layouts and the layers that go beside a report."""
    endings = {"animation": ".gif", "A4": ".qpt", "A3": "_A3.qpt", "layers": "_layers.gpkg"}
    return {name: beside(page, ending) for name, ending in endings.items()}


def write_record(folder: Path, kind: str, entries: Record) -> None:
    """Write run.json, which makes a folder of files a result."""
    files = sorted({RECORD, *(path.name for path in folder.iterdir() if path.suffix != DRAFT)})
    own = Record(
        format=FORMAT,
        product=_PRODUCT,
        kind=kind,
        version=VERSION,
        created=datetime.now(UTC).isoformat(timespec="seconds"),
        warnings=entries.warnings,
    )
    digests = {name: sha256(folder / name) for name in files if name.endswith(_EDITABLE)}
    record = own | entries | own | Record(files=files, files_sha256=digests)
    text = json.dumps(record.to_json(), indent=1, ensure_ascii=False)
    (folder / RECORD).write_text(text, "utf-8", "backslashreplace")


def is_result(folder: Path) -> bool:
    return _record(folder) is not None


def result_files(folder: Path) -> set[str]:
    """The names of the files that RainSlope wrote. One that has been edited since is the user's."""
    record = _about(folder)
    pages = (path for path in folder.glob("report*") if path.suffix in (".gif", ".qpt", ".gpkg") or path.name == REPORT)
    names = {OVERVIEW, KEPT_RUNOUT, *record.files, *(path.name for path in pages if is_ours(path))}
    names |= {path.name for path in folder.glob(f"*{DRAFT}") if path.with_suffix(".tif").name in names}
    # A result that has no checksums cannot show that its scenario and its hotspots are untouched.
    digests = record.files_sha256 or dict.fromkeys((SCENARIO, "hotspots.csv", "hotspots.gpkg"), "")
    return names - {name for name, digest in digests.items() if _is_edited(folder / name, digest)}


def _is_edited(path: Path, digest: str) -> bool:
    """Whether a file differs from its checksum. While QGIS has a GeoPackage open, its edits lie in a second file."""
    pending = path.with_name(path.name + "-wal")
    return path.is_file() and (sha256(path) != digest or (pending.is_file() and pending.stat().st_size > 0))


def _about(folder: Path) -> Record:
    return Record.from_json(_record(folder) or {})


def _record(folder: Path) -> dict[str, Any] | None:
    try:
        record = json.loads((folder / RECORD).read_bytes())
    except (OSError, ValueError):
        return None
    return record if isinstance(record, dict) and record.get("product") == _PRODUCT else None
