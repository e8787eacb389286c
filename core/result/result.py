"""A finished run or analysis, as it lies in its folder."""

import csv
import hashlib
import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError, listing
from ..version import VERSION

if TYPE_CHECKING:
    from ..arrays import Floats

FORMAT = 1
RECORD, SUMMARY, OVERVIEW = "run.json", "summary.csv", "overview.png"
REPORT, SCENARIO = "report.html", "scenario.toml"
DRAFT = ".draft"  # ends the name of a map until it is whole
_PRODUCT = "RainSlope"


@dataclass(frozen=True)
class Result:
    """`record` is the content of run.json."""

    folder: Path
    record: dict[str, Any]

    @property
    def kind(self) -> str:
        """The command that wrote it, such as "run" or "threshold". Only a run has times and a summary."""
        return str(self.record.get("kind", "run"))

    @property
    def times_h(self) -> list[float]:
        """The time of each band of the map "fs"."""
        return list(self.record.get("times_h", ()))

    @property
    def start(self) -> datetime | None:
        """When the storm began, if its rain has dates."""
        text = self.record.get("rain", {}).get("start")
        return datetime.fromisoformat(text) if text else None

    @property
    def warnings(self) -> list[str]:
        return list(self.record["warnings"])

    @property
    def unsolved_cells(self) -> int:
        return int(self.record.get("cells", {}).get("unsolved", 0))

    def has(self, name: str) -> bool:
        """Whether it has that map, such as "priority"."""
        return f"{name}.tif" in self.record["files"]

    def path(self, name: str) -> Path:
        """The GeoTIFF of a map, such as "fs_min"."""
        maps = [file.removesuffix(".tif") for file in self.record["files"] if file.endswith(".tif")]
        if name not in maps:
            raise InputError(f"{self.folder} has no map {name}. Its maps are {listing(maps)}.")
        return self.folder / f"{name}.tif"

    def read(self, name: str, band: int = 1) -> "Floats":
        """A whole band of a map, with NaN where there is no result."""
        from ..files.paths import Source
        from ..files.rasters import Raster

        with Raster(Source(self.path(name))) as raster:
            if not 1 <= band <= raster.bands:
                raise InputError(f"{name} has the bands 1 to {raster.bands}, and no band {band}.")
            return raster.read(raster.grid.whole, band)

    def summary(self) -> dict[str, list[float]]:
        """The numeric columns of summary.csv."""
        try:
            with (self.folder / SUMMARY).open(encoding="utf-8", newline="") as file:
                rows = list(csv.DictReader(file))
            return {name: [float(row[name]) for row in rows] for name in rows[0] if name != "time"}
        except (OSError, ValueError, TypeError, IndexError) as error:
            raise InputError(f"{self.folder / SUMMARY} is missing or has been changed.") from error


ResultLike = Result | str | os.PathLike[str]


def open_result(folder: str | os.PathLike[str]) -> Result:
    """Open the folder that a run or an analysis wrote."""
    path = Path(os.path.abspath(folder))
    record = _record(path)
    if record is None:
        raise InputError(f"{path} is not a RainSlope result: it has no {RECORD} of one.")
    if record.get("format") != FORMAT:
        raise InputError(
            f"{path} is a result of format {record.get('format')}; this release reads format {FORMAT}. Upgrade "
            "RainSlope."
        )
    return Result(path, record)


def result_of(source: "ResultLike", *kinds: str) -> Result:
    """A result that must be of one of those kinds."""
    result = source if isinstance(source, Result) else open_result(source)
    if result.kind not in kinds:
        raise InputError(f"{result.folder} is a result of {result.kind}, and this needs one of {' or '.join(kinds)}.")
    return result


def target_file(out: str | os.PathLike[str], suffixes: Sequence[str], result: Result | None) -> Path:
    """A file to be made from a result. It may replace neither an input nor a part of a result."""
    path = Path(out).expanduser().resolve()
    if path.suffix.lower() not in suffixes:
        raise InputError(f"{path.name} must end in one of {listing(suffixes)}.")
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: its folder does not exist.")
    inputs = {Path(name).resolve() for name in result.record.get("inputs", ())} if result else ()
    if path in inputs and path.suffix.lower() != ".gpkg":
        raise InputError(f"{path.name} is an input of this result, so it is left alone. Choose another name.")
    if path.name.lower() in (name.lower() for name in (_record(path.parent) or {}).get("files", ())):
        raise InputError(f"{path.name} is part of a result, so it is left alone. Choose another name or folder.")
    return path


def layer(name: str, title: str, band: int = 1) -> dict[str, Any]:
    """An entry of "layers", which tells QGIS what to load. The first is shown."""
    return {"file": name if "." in name else f"{name}.tif", "title": title, "band": band}


def write_record(folder: Path, kind: str, entries: dict[str, Any]) -> None:
    """Make a folder of files a result."""
    record = {"format": FORMAT, "product": _PRODUCT, "kind": kind, "version": VERSION}
    record |= {"created": datetime.now(UTC).isoformat(timespec="seconds"), "warnings": entries["warnings"]} | entries
    record["files"] = sorted({RECORD, *(path.name for path in folder.iterdir() if path.suffix != DRAFT)})
    if (folder / SCENARIO).exists():
        record["scenario_sha256"] = _digest(folder / SCENARIO)
    (folder / RECORD).write_text(json.dumps(record, indent=1, ensure_ascii=False), "utf-8", "backslashreplace")


def is_result(folder: Path) -> bool:
    return _record(folder) is not None


def result_files(folder: Path) -> set[str]:
    """The names of the files that RainSlope wrote. A scenario that has been edited since is the user's."""
    record = _record(folder) or {}
    names = {OVERVIEW, REPORT, "report.gif", "report.qpt", *record.get("files", ())}
    names |= {path.name for path in folder.glob(f"*{DRAFT}") if path.with_suffix(".tif").name in names}
    if (folder / SCENARIO).is_file() and _digest(folder / SCENARIO) != record.get("scenario_sha256"):
        names.discard(SCENARIO)
    return names


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _record(folder: Path) -> dict[str, Any] | None:
    try:
        record = json.loads((folder / RECORD).read_bytes())
    except (OSError, ValueError):
        return None
    return record if isinstance(record, dict) and record.get("product") == _PRODUCT else None
