"""A project's grids: found though they were named on another computer, and read cell by cell as TRIGRS pairs them."""

import os
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError, listing
from ...files.fortran.text_grids import TextGrid
from ...files.fortran.trigrs import Project
from ...files.grid import Grid
from ...files.paths import Source
from ...files.rasters import Raster
from ...files.text import decode
from ...limits import MOST_SCENARIO_BYTES
from ...machine import check_memory
from ...message import Message

_BYTES_PER_CELL = 64


class ProjectGrids:
    """Reads a project's grids, all on the grid of the slopes, or of the DEM if the project has only that."""

    def __init__(self, project: Project, warnings: list[str]) -> None:
        self._project, self._warnings = project, warnings
        self.slope_name = project.files.get("slofil", "")
        self.dem_name = project.files.get("elevfil") or _topoindex_dem(project.folder)
        if not self.has(self.dem_name):
            self.dem_name = ""
        if self.dem_name and _is_placeholder(self.slope_name):
            self.slope_name = ""
        first = self._path(self.slope_name or self.dem_name, "the slope grid (slofil)")
        self._first_name = first.name
        self.grid = _grid_of(first)
        if self.dem_name and "elevfil" not in project.files:  # TopoIndex's may be of another study
            own = _grid_of(self._path(self.dem_name, "the DEM"))
            self.dem_name = self.dem_name if own.whole == self.grid.whole else ""
        check_memory(
            self.grid.cells * _BYTES_PER_CELL,
            Message("Importing {first}", first=first.name),
            "Clip the project's grids.",
        )

    def has(self, name: str) -> bool:
        return not _is_placeholder(name) and bool(find_files(name, self._project.folder))

    def read(self, name: str, what: str) -> Floats:
        """Read the grid of that name. `what` says which grid it is, for messages."""
        path = self._path(name, what)
        own = _grid_of(path)
        if own.whole != self.grid.whole:
            raise InputError(
                "{path} has {width:,} x {height:,} cells, and {first_name} {other_width:,} x {other_height:,}. "
                "TRIGRS pairs its grids cell by cell, so resample them to one size.",
                path=path.name,
                width=own.width,
                height=own.height,
                first_name=self._first_name,
                other_width=self.grid.width,
                other_height=self.grid.height,
            )
        self._compare_places(own, path.name)
        values = _values_of(path)
        if np.isnan(values).all():
            raise InputError(
                "{path}, {what}, holds nothing but nodata. Check its NODATA_value.", path=path.name, what=what
            )
        return values

    def _compare_places(self, own: Grid, name: str) -> None:
        cell = abs(self.grid.transform[1])
        if not np.allclose(own.bounds, self.grid.bounds, rtol=0, atol=cell / 2):
            self._warnings.append(
                Message(
                    "{name} spans {span}, and {first_name} {other_span}. As in TRIGRS, they are paired cell by cell "
                    "all the same.",
                    name=name,
                    span=own.span(),
                    first_name=self._first_name,
                    other_span=self.grid.span(),
                )
            )
        elif own.crs and not self.grid.crs:
            self.grid = replace(self.grid, crs=own.crs)

    def _path(self, name: str, what: str) -> Path:
        project = self._project
        if _is_placeholder(name):
            raise InputError(
                "{project} needs {what}, but names no file for it. Name one.", project=project.name, what=what
            )
        found = find_files(name, project.folder)
        if not found:
            raise InputError(
                "{project} names {name} as {what}, but there is no such file in or under {folder}. Put it there, or "
                "correct the name.",
                project=project.name,
                name=name,
                what=what,
                folder=project.folder,
            )
        if len(found) > 1:
            raise InputError(
                "{project} names {name}, which may be any of {found}. Spell it as one is.",
                project=project.name,
                name=name,
                found=listing(found),
            )
        if not os.access(found[0], os.R_OK):
            raise InputError("Cannot read {found}, {what}. Check its permissions.", found=found[0], what=what)
        if not found[0].as_posix().lower().endswith("/".join(_parts(name)).lower()):
            self._warnings.append(
                Message("There is no {name}, so {found} is taken as {what}.", name=name, found=found[0], what=what)
            )
        return found[0]


def _grid_of(path: Path) -> Grid:
    if text := TextGrid.open(path):
        return text.grid
    with Raster(Source(path)) as raster:
        return raster.grid


def _values_of(path: Path) -> Floats:
    if text := TextGrid.open(path):
        return text.read()
    with Raster(Source(path)) as raster:
        return raster.read(raster.grid.whole)


def find_files(name: str, folder: Path) -> list[Path]:
    """The files that a name may mean, in any letter case. If there is none, its first folders are dropped in turn."""
    parts = _parts(name)
    if os.path.isfile(exact := folder / name.strip("'\"").replace("\\", "/")):
        return [exact]
    return next(filter(None, (_in_any_case(folder, parts[start:]) for start in range(len(parts)))), [])


def _parts(name: str) -> list[str]:
    return [part for part in re.split(r"[\\/]", name.strip("'\"")) if part not in ("", ".")]


def _in_any_case(path: Path, parts: list[str]) -> list[Path]:
    if not parts:
        return [path] if os.path.isfile(path) else []
    if os.path.exists(path / parts[0]) and (exact := _in_any_case(path / parts[0], parts[1:])):
        return exact
    try:
        alike = [entry for entry in sorted(os.listdir(path)) if entry.casefold() == parts[0].casefold()]
    except OSError:
        return []
    return [file for entry in alike if entry != parts[0] for file in _in_any_case(path / entry, parts[1:])]


def _is_placeholder(name: str) -> bool:
    return name.lower() in ("", "none", "no_input")


def _topoindex_dem(folder: Path) -> str:
    """The name of the DEM in TopoIndex's input, if any.

    TRIGRS 2.0 reads no DEM, but that program, which prepares its runoff, does.
    """
    for path in find_files("tpx_in.txt", folder)[:1]:
        text = decode(Source(path).read_bytes(MOST_SCENARIO_BYTES))
        if found := re.search(r"name of elevation grid.*\n(.+)", text, re.IGNORECASE):
            return found[1].strip()
    return ""
