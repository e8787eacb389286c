"""A scenario while it is put together, with the files that it needs."""

from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...files.backend import Band
from ...files.fortran.trigrs import Project
from ...files.rasters import NODATA, GeoTiff
from ...files.saving import save_text
from ...scenario.keys import SETTINGS
from ...scenario.scenario import FORMAT
from ...scenario.trigrs.units import units_of
from .grids import ProjectGrids


class Draft:
    """The values, notes and warnings of an imported scenario.

    Its files go into `folder`, which will stand beside the scenario.
    """

    def __init__(self, project: Project, folder: Path) -> None:
        self.project, self._folder = project, folder
        self.notes = list[str]()
        self.warnings = list(project.warnings)
        self.units = units_of(project, self.warnings)
        self.grids = ProjectGrids(project, self.warnings)
        self._values: dict[str, Any] = {}

    def set(self, **values: Any) -> None:
        """Set scenario keys.

        An array is written as a raster, and a number loses the last digits that a change of units left.
        """
        for key, value in values.items():
            if np.ndim(value):
                self._write_raster(key, value)
            else:
                self._values[key] = rounded(value) if isinstance(value, float) else value

    def set_text(self, key: str, name: str, text: str) -> None:
        save_text(self.file_for(key, name), text)

    def file_for(self, key: str, name: str) -> Path:
        """Where to write the file that is the value of a key."""
        self._values[key] = f"{self._folder.name}/{name}"
        return self._folder / name

    def document(self) -> dict[str, Any]:
        document: dict[str, Any] = {"format": FORMAT}
        for key, setting in SETTINGS.items():
            if key in self._values:
                document.setdefault(setting.section, {})[key] = self._values[key]
        return document

    def _write_raster(self, key: str, values: Floats) -> None:
        grid = self.grids.grid
        with GeoTiff(self.file_for(key, f"{key}.tif"), grid, [Band(key)]) as file:
            file.write(grid.whole, np.where(np.isnan(values), NODATA, values))


def rounded(value: float) -> float:
    return float(f"{value:.7g}")
