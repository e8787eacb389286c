"""The Python that runs the commands, and its environment."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsProjUtils, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication

from ..core.errors import Cancelled, InputError
from .process import Process, after, event_of
from .python_search import own_pythons
from .translation import tr

PYTHON_SETTING = "rainslope/python"
_PROBE = Path(__file__).with_name("probe.py")
_PROBE_S = 60
_QGIS_OWN = ("PYTHON", "PROJ_DATA", "PROJ_LIB", "GDAL_DATA", "GDAL_DRIVER_PATH")


@dataclass(frozen=True)
class Python:
    path: str
    environment: dict[str, str]
    build: str  # such as cpython-312-amd64
    has_pip: bool

    @property
    def additions(self) -> Path:
        """Where Speed up puts its packages. QGIS's own process never looks there."""
        return Path(QgsApplication.qgisSettingsDirPath(), "rainslope", self.build)

    def with_packages(self, folder: Path) -> "Python":
        """This Python with `folder` on its path.

        The compiled kernels are cached there too, so that they go when the folder does.
        """
        search = os.pathsep.join(filter(None, [str(folder), self.environment.get("PYTHONPATH")]))
        return replace(self, environment=self.environment | {"PYTHONPATH": search, "NUMBA_CACHE_DIR": str(folder)})

    def sped_up(self) -> "Python":
        return self.with_packages(self.additions) if self.additions.is_dir() else self


def find_python() -> Python:
    """The interpreter that the user chose, or else QGIS's own. Raises InputError with the fix if none will do."""
    return _checked(str(QgsSettings().value(PYTHON_SETTING, "") or ""))


@cache
def _checked(chosen: str) -> Python:
    """The first Python that has all that is needed, trying the `chosen` one or else QGIS's own.

    QGIS's own Python uses QGIS's own GDAL. A rasterio from pip brings a PROJ that cannot read QGIS's database.
    """
    foreign = {name: value for name, value in os.environ.items() if not name.upper().startswith(_QGIS_OWN)}
    libraries = ("rasterio", "gdal") if chosen else ("gdal", "rasterio")
    lacking: list[tuple[str, str]] = []
    for path, environment in [(chosen, foreign)] if chosen else _own_candidates():
        facts: dict[str, Any] = {}
        with suppress(OSError, Cancelled):
            for line in Process([path, str(_PROBE), *libraries], environment).lines(after(_PROBE_S)):
                facts |= event_of(line)
        if facts.get("lacks"):
            lacking.append((path, ", ".join(facts["lacks"])))
        elif "lacks" in facts:
            return Python(path, environment | {"RAINSLOPE_RASTER": facts["raster"]}, facts["build"], facts["has_pip"])
    choose = tr("Or choose another Python under Raster ▸ RainSlope ▸ Choose Python.")
    if lacking:
        raise InputError(
            tr("{path} lacks: {names}.").format(path=lacking[0][0], names=lacking[0][1])
            + f" {_fix(bool(chosen))} {choose}"
        )
    raise InputError(
        tr("No working Python was found at {place}.").format(place=chosen or sys.prefix) + f" {_fix(False)} {choose}"
    )


def _fix(foreign: bool) -> str:
    if foreign:
        return tr("Install them there with pip.")
    if sys.platform == "win32":
        return tr("Install the current QGIS, or add python3-numpy and python3-scipy in the OSGeo4W setup.")
    if sys.platform == "darwin":
        return tr("Install QGIS 3.44 or later, which includes all that is needed.")
    return tr("On Debian or Ubuntu, run: sudo apt install python3-scipy python3-geopandas")


def _own_candidates() -> Iterator[tuple[str, dict[str, str]]]:
    """Yield the paths and environments with which QGIS's own Python may start. sys.executable comes last: it is QGIS
    itself on Windows and macOS, and on Linux whatever PATH found.
    """
    found = own_pythons(Path(QCoreApplication.applicationDirPath()))
    # A bundled interpreter may find its library only when it is told where QGIS found it.
    for extra in ({}, {"PYTHONHOME": sys.prefix, "PYTHONPATH": os.pathsep.join(sys.path)}):
        yield from ((path, {**os.environ, **_gdal_paths(), **extra}) for path in found)


def _gdal_paths() -> dict[str, str]:
    """The data paths of GDAL and PROJ, which QGIS may have set inside its own process only, as it does on macOS."""
    paths = {name: value for name in ("GDAL_DATA", "GDAL_DRIVER_PATH") if (value := gdal.GetConfigOption(name))}
    for folder in (*(osr.GetPROJSearchPaths() or ()), *QgsProjUtils.searchPaths()):
        if os.path.isfile(os.path.join(folder, "proj.db")):
            return paths | {"PROJ_DATA": folder, "PROJ_LIB": folder}  # the second is its name before PROJ 9.1
    return paths
