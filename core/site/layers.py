"""A scenario's layers, opened and aligned to its DEM."""

from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError, Problems
from ..files.align import Aligned
from ..files.backend import backend
from ..files.fortran.text_raster import CheckedRaster
from ..files.grid import Window
from ..files.paths import Source
from ..files.rasters import Raster, is_raster
from ..files.units import factor
from ..files.vector.reading import Polygons, read_polygons, vector_files
from ..message import Message, placed
from ..scenario.class_tables import label_field
from ..scenario.keys import CLASS_MAPS, SETTINGS
from ..scenario.raster_units import CATCHMENT, is_accumulation, unit_factor
from ..scenario.scenario import CheckedScenario
from ..scenario.zones import varying_keys
from .catchment_map import CatchmentMap
from .dem import Dem
from .dem_faults import checked_heights
from .dem_file import DemRaster
from .soil_maps import Converted, TextureMap, bulk_density
from .study_area import LARGE_CELLS, cut_to_area

Layer = Aligned | CatchmentMap | Converted | TextureMap | Polygons


class AlignedLayers:
    """A scenario's rasters and polygons, on the DEM's grid.

    Opening them makes every check that needs no cells to be read. Problems are collected, not raised.
    """

    def __init__(
        self, checked: CheckedScenario, stack: ExitStack, problems: Problems, notes: list[str], warnings: list[str]
    ) -> None:
        self._stack, self._notes, self._warnings = stack, notes, warnings
        self.by_key: dict[str, Layer] = {}
        self.sources: dict[str, Source] = {}
        self.files: list[Path] = []
        self.crs = ""  # of files that carry none
        with problems.collect("crs"):
            self.crs = _wkt(checked)
        with problems.collect("dem"):
            raster = DemRaster(checked.require("dem"), self.crs, checked.values.get)
            self.dem = Dem(self._kept(raster), checked.get("elevation_unit"), notes, warnings)
            if raster.tile_count:
                notes.append(Message("It is joined from {count:,} tiles.", count=raster.tile_count))
            after_size = len(notes)
            for key in ("area", *CLASS_MAPS, *varying_keys(checked)):
                if isinstance(source := checked.values.get(key), Source):
                    with problems.collect(key):
                        self.by_key[key] = self._layer(key, source, checked)
                        self.sources[key] = source
                        if key == "area" and self.dem.grid.cells > LARGE_CELLS:
                            self._cut_to_area()
            notes[after_size:after_size] = checked_heights(self.dem, raster, checked.values.get)

            if checked.values.keys() >= {"sand", "clay"} and "zones" not in checked.values:
                with problems.collect("sand"):
                    sand, clay = (self._raster(checked.values[key]) for key in ("sand", "clay"))
                    self.by_key["zones"] = TextureMap(sand, clay, self.dem.grid, notes, warnings)
                    self.sources["zones"] = sand.source

    def read(self, key: str, window: Window) -> Floats:
        """A layer's values, or for polygons their labels; NaN where it has none."""
        layer = self.by_key[key]
        if not isinstance(layer, Polygons):
            return layer.read(window)
        labels = layer.burn(self.dem.grid.part(window))
        return np.where(labels < 0, np.nan, labels + (key == "area"))

    def namer(self, key: str) -> Callable[[float], str]:
        """A function from the codes that `read` gives for a map of classes to their names."""
        layer = self.by_key[key]
        return (lambda code: layer.names[int(code)]) if isinstance(layer, Polygons | TextureMap) else "{:.15g}".format

    def open(self, source: Source) -> Raster:
        """A raster that stays open as long as the site, and is not given the scenario's CRS."""
        return self._stack.enter_context(CheckedRaster(source))

    def in_area(self, window: Window) -> Bools:
        if "area" not in self.by_key:
            return np.ones(window.shape, bool)
        return np.nan_to_num(self.read("area", window)) != 0

    def _cut_to_area(self) -> None:
        area, grid = self.by_key["area"], self.dem.grid
        near: Window | None = grid.whole
        if isinstance(area, Polygons) and len(area.bounds):
            near = grid.around(*area.bounds[:, :2].min(0), *area.bounds[:, 2:].max(0))
        elif isinstance(area, Aligned) and not area.reprojected:
            near = grid.around(*area.raster.grid.bounds)
        if near:
            cut_to_area(self.dem, self.in_area, near)
        if self.dem.grid.cut_from:
            text = "Only {width:,} x {height:,} cells are read: the area, what drains to it, and where its debris goes."
            self._notes.append(Message(text, width=self.dem.grid.width, height=self.dem.grid.height))
            if isinstance(area, Aligned):
                self.by_key["area"] = Aligned(area.raster, self.dem.grid, classes=True)

    def _raster(self, source: Source) -> Raster:
        return self._kept(CheckedRaster(source, self.crs))

    def _kept(self, raster: Raster) -> Raster:
        source = self._stack.enter_context(raster).source
        self.files += raster.files
        if raster.bands > 1:
            self._warnings.append(
                Message("{source} has {bands} bands; the first is used.", source=source.name, bands=raster.bands)
            )
        return raster

    def _layer(self, key: str, source: Source, checked: CheckedScenario) -> Layer:
        grid, classes = self.dem.grid, key in ("area", *CLASS_MAPS)
        if classes and not is_raster(source):
            polygons = read_polygons(source, grid, None if key == "area" else label_field(checked, key), self.crs)
            self.files += vector_files(source)
            self._notes.append(
                Message("{source}: {count:,} polygons", source=source.name, count=len(polygons.shapes))
                + (", reprojected to the DEM's CRS" if polygons.reprojected else "")
                + "."
            )
            return polygons
        layer = Aligned(self._raster(source), grid, classes)
        may_be_soilgrids = key == "dry_density_g_cm3" and key not in checked.units
        if may_be_soilgrids and (density := bulk_density(layer.raster, grid, self._notes)):
            return density
        own = layer.raster.grid
        if layer.resampled:
            how = ("reprojected and " if layer.reprojected else "") + Message(
                "resampled to the DEM's grid ({words})", words="nearest" if classes else "bilinear"
            )
            self._warnings.append(Message("{source} was {how}.", source=source.name, how=how))
        if bool(own.crs) != bool(grid.crs):
            self._warnings.append(
                Message(
                    "Only one of {source} and {dem} has a CRS; they are taken to share it.",
                    source=source.name,
                    dem=self.dem.name,
                )
            )
        return layer if classes else self._in_our_unit(key, layer, checked.units.get(key, ""))

    def _in_our_unit(self, key: str, layer: Aligned, stated: str) -> Layer:
        """Wrap a layer so that it reads in its key's unit. The unit that the scenario states wins over the band's."""
        raster, ours = layer.raster, SETTINGS[key].unit
        tags = {name.lower(): text for name, text in raster.tags().items()}
        own = (raster.unit or tags.get("units") or tags.get("unit") or "").strip()
        if key == CATCHMENT:  # a band's "m" is often only left over from the DEM
            unit = stated or (own if is_accumulation(own) else "")
            return CatchmentMap(layer, self.dem.grid, unit, self._notes, self._warnings)
        unit = stated or own
        scale = unit_factor(key, unit) if unit else 1
        if scale is None:
            unknown = Message(
                '{source} says that it is in "{unit}", which is not a unit known for {key}. Give {key} its unit under '
                "[units].",
                source=raster.source.name,
                unit=unit,
                key=key,
            )
            if not factor(unit, "m"):  # a length is only left over from the DEM that the raster was made from
                raise InputError(unknown)
            self._warnings.append(unknown + Message(" It is taken as {ours}.", ours=ours or "a plain number"))
        elif scale != 1:
            self._notes.append(
                Message(
                    "{source} is in {unit}, and is converted to {ours}.",
                    source=raster.source.name,
                    unit=unit,
                    ours=ours,
                )
            )
            return Converted(layer, scale)
        return layer


def _wkt(checked: CheckedScenario) -> str:
    text = checked.values.get("crs", "").strip()
    try:
        return backend().crs_wkt(f"EPSG:{text}" if text.isdecimal() else text) if text else ""
    except (ValueError, OSError):
        raise InputError(
            placed(
                checked.place("crs"),
                Message(
                    'crs is "{text}", which names no coordinate system. Use a form such as "EPSG:5186".', text=text
                ),
            )
        ) from None
