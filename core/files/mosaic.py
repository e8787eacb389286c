"""Tiles as one virtual raster, which GDAL joins as it reads."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack

import numpy as np

from ..errors import InputError
from .align import differ
from .fortran.text_raster import CheckedRaster
from .paths import Source
from .rasters import NODATA, Raster, rasters_in
from .text import markup_text


def tiles_in(source: Source) -> list[Source]:
    """The tiles in a folder, a pattern or a zip. The list is empty for a single raster, which may be a folder too."""
    found = [] if (source.path / "hdr.adf").exists() else rasters_in(source)
    return [] if found == [source] else found


def open_tiles(sources: Sequence[Source], crs: str, stack: ExitStack) -> list[Raster]:
    """Open the tiles, and check that they fit together.

    Each is closed again unless it had to be unpacked, since a system allows only so many open files.
    """
    tiles = list[Raster]()
    for source in sources:
        tiles.append(tile := stack.enter_context(CheckedRaster(source, crs)))
        first = tiles[0]
        if differ(tile.grid.crs, first.grid.crs) or (tile.unit and first.unit and tile.unit != first.unit):
            problem = (
                "The tiles {first} and {other} differ in their CRS or unit. Bring them into one, or give those of one."
            )
            raise InputError(problem, first=first.source.name, other=source.name)
        if tile.grid.transform[2] or tile.grid.transform[4] or tile.grid.transform[5] > 0:
            raise InputError(
                "The tile {name} is rotated or south-up. Merge the tiles in a GIS first.", name=source.name
            )
        if tile.gdal_name == str(source.path) or tile.gdal_name.startswith("/vsizip/"):
            tile.close()
    _check_apart(tiles)
    return tiles


def _check_apart(tiles: Sequence[Raster]) -> None:
    """Refuse tiles that cover the same ground.

    A download often has other maps beside its heights, such as a count of scenes.
    """
    bounds = np.array([tile.grid.bounds for tile in tiles]).reshape(-1, 4)
    areas = (bounds[:, 2:] - bounds[:, :2]).prod(1)
    for index, own in enumerate(bounds):
        common = (np.minimum(bounds[:index, 2:], own[2:]) - np.maximum(bounds[:index, :2], own[:2])).clip(0).prod(1)
        for other in np.flatnonzero(common > 0.6 * np.minimum(areas[:index], areas[index])).tolist():
            raise InputError(
                "{first} and {other} cover the same ground, so they are not tiles of one DEM. Name one, or give a "
                "pattern that fits only the heights, such as *_dem.tif.",
                first=tiles[other].source.name,
                other=tiles[index].source.name,
            )


def mosaic_text(tiles: Sequence[Raster]) -> str:
    """A VRT with the finest tile's cells. What no tile covers is nodata."""
    west, south, east, north = (
        pick(each)
        for pick, each in zip(
            (min, min, max, max), zip(*(tile.grid.bounds for tile in tiles), strict=True), strict=True
        )
    )
    across, down = (min(abs(tile.grid.transform[index]) for tile in tiles) for index in (1, 5))

    def sources() -> Iterator[str]:
        for tile in sorted(tiles, key=lambda tile: -tile.grid.transform[1]):  # the finer are drawn last
            left, bottom, right, top = tile.grid.bounds
            nodata, scale, offset, _ = tile.facts
            box = (left - west) / across, (north - top) / down, (right - left) / across, (top - bottom) / down
            yield (
                f'<ComplexSource resampling="bilinear"><SourceFilename>{markup_text(tile.gdal_name)}</SourceFilename>'
                f'<SourceBand>1</SourceBand><SrcRect xOff="0" yOff="0" xSize="{tile.grid.width}" '
                f'ySize="{tile.grid.height}"/><DstRect xOff="{box[0]:.4f}" yOff="{box[1]:.4f}" xSize="{box[2]:.4f}" '
                f'ySize="{box[3]:.4f}"/><ScaleRatio>{scale}</ScaleRatio><ScaleOffset>{offset}</ScaleOffset>'
                f"<NODATA>{NODATA if nodata is None else nodata}</NODATA></ComplexSource>"
            )

    return (
        f'<VRTDataset rasterXSize="{round((east - west) / across)}" rasterYSize="{round((north - south) / down)}">'
        f"<SRS>{markup_text(tiles[0].grid.crs)}</SRS>"
        f"<GeoTransform>{west}, {across}, 0, {north}, 0, {-down}</GeoTransform>"
        f'<VRTRasterBand dataType="Float32" band="1"><NoDataValue>{NODATA}</NoDataValue>'
        f"<UnitType>{markup_text(tiles[0].unit)}</UnitType>{''.join(sources())}</VRTRasterBand></VRTDataset>"
    )
