"""The classes that a map of zones or of land cover holds."""

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..files.align import Aligned
from ..files.fortran.text_raster import CheckedRaster
from ..files.paths import Source
from ..files.text import name_key
from ..files.vector.reading import Polygons
from .layers import AlignedLayers
from .soil_maps import overview

_MOST_LISTED = 500


def raster_zones(source: Source) -> list[str]:
    """The names of the zones in a raster."""
    codes: Floats = np.zeros(0)
    with CheckedRaster(source) as raster:
        for window in raster.grid.tiles(1024):
            values = raster.read(window, dtype=np.float64)
            codes = np.union1d(codes, values[np.isfinite(values)])
            check_zone_count(source.name, len(codes))
    return [f"{code:.15g}" for code in codes]


def check_zone_count(name: str, count: int) -> None:
    if count > _MOST_LISTED:
        raise InputError(
            "{name} has more than {most_listed} different values. If those are its zones, give their table as a file.",
            name=name,
            most_listed=_MOST_LISTED,
        )


def classes_over_dem(layers: AlignedLayers, key: str) -> list[str]:
    """The commoner classes of the map `key`, as their names are compared."""
    layer = layers.by_key[key]
    if isinstance(layer, Aligned):
        codes = overview(layer.raster, layers.dem.grid)
        return [f"{code:.15g}" for code in np.unique(codes[np.isfinite(codes)])]
    return [name_key(name) for name in layer.names] if isinstance(layer, Polygons) else []
