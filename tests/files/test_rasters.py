"""Rasters as people have them. `make test` runs this on both back ends."""

import gzip
import os
import zipfile

import numpy as np
import pytest
from pyproj import Geod, Transformer
from support import NORTH, USE_GDAL, UTM, WEST, infinite_slope, plane, read_raster

import rainslope
from rainslope.core.files import align
from rainslope.core.solver import options


def on_the_ground(crs, place, aspect, shape=(20, 20)):
    """Heights of a true 35 degree slope at a grid's cells, and the area of one cell, from pyproj's geodesics."""
    rows, columns = np.indices(shape) + 0.5
    lon, lat = Transformer.from_crs(crs, 4326, always_xy=True).transform(
        place[0] + place[1] * columns, place[3] + place[5] * rows
    )
    geod = Geod(ellps="WGS84")
    bearing, _, distance = geod.inv(np.full(shape, lon[10, 10]), np.full(shape, lat[10, 10]), lon, lat)
    area = abs(geod.polygon_area_perimeter(lon[[9, 9, 10, 10], [9, 10, 10, 9]], lat[[9, 9, 10, 10], [9, 10, 10, 9]])[0])
    return 2000 - np.tan(np.radians(35)) * distance * np.cos(np.radians(bearing - aspect)), area


def test_the_back_end_is_the_one_asked_for(site):
    assert site.run().record["raster_backend"] == os.environ.get("RAINSLOPE_RASTER", "gdal" if USE_GDAL else "rasterio")


@pytest.mark.parametrize("aspect", [0, 90, 215])
@pytest.mark.parametrize(
    ("crs", "place"),
    [
        *(("EPSG:4326", (127, 1e-4, 0, latitude, 0, -1e-4)) for latitude in (0, 37, -55, 78)),
        ("EPSG:3857", (1e6, 20, 0, 8.5e6, 0, -20)),
        (UTM, (WEST, 10, 0, NORTH, 0, 10)),
        (UTM, (WEST, 8, 0, NORTH, 0, -20)),
    ],
)
def test_true_slopes_and_areas(site, crs, place, aspect):
    heights, area = on_the_ground(crs, place, aspect)
    site.raster("dem.tif", heights, crs=crs, place=place)
    result = site.run()
    assert read_raster(result.path("inputs"))[1] == pytest.approx(np.full((20, 20), 35), abs=0.03)
    assert result.summary()["class_3_m2"][0] == pytest.approx(400 * area, rel=1e-3)


@pytest.mark.parametrize(
    ("per_metre", "unit", "key", "crs"),
    [
        (1 / 0.3048, None, "ft", "EPSG:2229"),
        (1 / 0.3048, "ft", None, "EPSG:2229"),
        (1, "metre", None, "EPSG:2229"),
        (1, None, "m", "EPSG:2229"),
        (1 / 0.3048, None, None, "EPSG:2229+6360"),
        (1, None, None, "EPSG:2229+5703"),
    ],
)
def test_a_dem_in_feet(site, per_metre, unit, key, crs):
    place = (6.5e6, 30, 0, 1.9e6, 0, -30)
    heights, area = on_the_ground("EPSG:2229", place, 100)
    site.raster("dem.tif", heights * per_metre, crs=crs, place=place, unit=unit)
    result = site.set(terrain={"elevation_unit": key}).run()
    assert read_raster(result.path("inputs"))[1] == pytest.approx(np.full((20, 20), 35), abs=0.03)
    assert sum(result.record["class_area_m2"].values()) == pytest.approx(400 * area, rel=1e-3)


def test_a_crs_in_feet_does_not_say_what_the_heights_are_in(site):
    site.raster("dem.tif", plane(), crs="EPSG:2229", place=(6.5e6, 30, 0, 1.9e6, 0, -30))
    with pytest.raises(rainslope.InputError) as caught:
        site.run()
    assert [(each.setting, each.answers) for each in caught.value.questions] == [("elevation_unit", ("ft", "m"))]


@pytest.mark.parametrize("dtype", [np.uint8, np.uint16, np.int16, np.int32])
def test_integer_heights(site, dtype):
    site.raster("dem.tif", (200 - 7 * np.indices((20, 20))[1]).astype(dtype))
    assert site.slope() == pytest.approx(np.full((20, 20), np.degrees(np.arctan(0.7))))


def test_a_scale_and_offset(site):
    site.raster("dem.tif", np.round((plane() - 1800) * 100).astype(np.uint16), scale=0.01, offset=1800)
    site.set(
        terrain={"soil_depth_m": site.raster("depth.tif", np.full((20, 20), 150, np.uint8), scale=0.01, offset=0.5)}
    )
    assert site.map() == pytest.approx(np.full((20, 20), 1.116), abs=2e-3)


def test_a_rotated_grid(site):
    site.raster("dem.tif", plane(), place=(WEST, 8, 6, NORTH, 6, -8))
    assert site.slope() == pytest.approx(np.full((20, 20), 35), abs=1e-3)


def test_a_dem_as_it_is_downloaded(site):
    data = (site.folder / "dem.tif").read_bytes()
    (site.folder / "dem.tif.gz").write_bytes(gzip.compress(data))
    with zipfile.ZipFile(site.folder / "tile.zip", "w") as archive:
        archive.writestr("tile/readme.txt", "Heights in metres")
        archive.writestr("tile/dem.tif", data)
    for name in ("dem.tif.gz", "tile.zip"):
        assert site.set(terrain={"dem": name}).slope() == pytest.approx(np.full((20, 20), 35), abs=1e-3)
    with zipfile.ZipFile(site.folder / "tile.zip", "a") as archive:
        archive.writestr("tile/num.tif", data)
    assert "(tile/num.tif) cover the same ground, so they are not tiles of one DEM. Name one" in site.refusal()
    assert site.set(terrain={"dem": "tile.zip|layername=dem.tif"}).slope()[5, 5] == pytest.approx(35, abs=1e-3)


def test_other_formats(site):
    header = f"ncols 20\nnrows 20\nxllcorner {WEST}\nyllcorner {NORTH - 200}\ncellsize 10\nNODATA_value -1\n"
    site.text("dem.asc", header + "\n".join(" ".join(f"{z:.4f}" for z in row) for row in plane()))
    with zipfile.ZipFile(site.folder / "dem.zip", "w") as archive:
        archive.write(site.folder / "dem.tif", "dem.tif")
    for name, crs in (("dem.asc", None), ("dem.asc", UTM), ("dem.zip", None)):
        result = site.set(terrain={"dem": name, "crs": crs}).run()
        assert result.read("fs_min") == pytest.approx(np.full((20, 20), 1.116), abs=1e-3)
        assert any("has no CRS" in warning for warning in result.warnings) == (name == "dem.asc" and not crs)


@pytest.mark.parametrize(("crs", "cell"), [(UTM, 35), (UTM, 1), ("EPSG:5186", 25), ("EPSG:4326", 2e-4)])
def test_quantities_are_aligned_bilinearly_whatever_the_tiles(site, monkeypatch, crs, cell):
    """Bilinear interpolation is exact on a field that is linear in the map's coordinates."""
    west, north = Transformer.from_crs(UTM, crs, always_xy=True).transform(WEST - 83, NORTH + 71)
    rows, columns = np.indices((400, 400) if cell == 1 else (24, 24)) + 0.5
    x, y = Transformer.from_crs(crs, UTM, always_xy=True).transform(west + cell * columns, north - cell * rows)
    cohesion = site.raster(
        "c.tif", 5 + (x - WEST) / 50 + (NORTH - y) / 100, crs=crs, place=(west, cell, 0, north, 0, -cell)
    )
    result = site.set(soil={"cohesion_kpa": cohesion}).run()
    rows, columns = np.indices((20, 20)) + 0.5
    assert read_raster(result.path("fs_min"))[0] == pytest.approx(
        infinite_slope(35, cohesion=5 + columns / 5 + rows / 10), rel=5e-4
    )
    assert any("c.tif was" in warning and "bilinear" in warning for warning in result.warnings)
    monkeypatch.setattr(options, "TILE_CELLS", 7)
    monkeypatch.setattr(align, "_MOST_READ", 900)
    np.testing.assert_array_equal(read_raster(site.run("tiled").path("inputs")), read_raster(result.path("inputs")))


def test_a_hole_does_not_bleed_into_a_resampled_layer(site):
    depth = np.full((10, 10), 2.0)
    depth[4, 4] = -9999
    fs = site.set(terrain={"soil_depth_m": site.raster("depth.tif", depth, place=(WEST, 20, 0, NORTH, 0, -20))}).map()
    assert np.argwhere(np.isnan(fs)).tolist() == [[8, 8], [8, 9], [9, 8], [9, 9]]
    assert (np.nanmin(fs), np.nanmax(fs)) == pytest.approx((1.116, 1.116), abs=1e-3)


def test_a_layer_that_covers_part_of_the_dem(site):
    result = site.set(
        terrain={
            "soil_depth_m": site.raster("depth.tif", np.full((20, 20), 2.0), place=(WEST + 150, 10, 0, NORTH, 0, -10))
        }
    ).run()
    assert np.isfinite(result.read("fs_min")).all(0).tolist() == [False] * 15 + [True] * 5
    assert any("depth.tif has no value in 300 of 400 cells" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("how", "words"),
    [
        ({"crs": None, "place": (127, 1e-4, 0, 37, 0, -1e-4)}, "seems to be in degrees"),
        ({"crs": "EPSG:4326"}, "has a CRS in degrees"),
        ({"place": (127, 1e-4, 0, 37, 0, -1e-4)}, "its coordinates are degrees"),
        ({"place": (WEST, 10, 5, NORTH, 0, -10)}, "skewed"),
        ({"scale": 100}, "elevation_unit"),
    ],
)
def test_a_dem_that_cannot_be_trusted(site, how, words):
    site.raster("dem.tif", plane(), **how)
    assert words in site.refusal()


def test_files_that_are_not_rasters(site):
    whole = (site.folder / "dem.tif").read_bytes()
    for content in (b"", b"hello", whole[: len(whole) // 2]):
        (site.folder / "dem.tif").write_bytes(content)
        assert "dem.tif" in site.refusal()


def test_values_out_of_range_are_counted(site):
    depth = np.full((20, 20), 2.0)
    depth[:2] = 250
    message = site.set(terrain={"soil_depth_m": site.raster("depth.tif", depth)}).refusal()
    assert "depth.tif: soil_depth_m is out of range in 40 cells, as far as 250" in message
    assert "Is it in cm?" in message


def test_outputs_are_tiled_compressed_and_described(site):
    site.raster("dem.tif", plane(10, (300, 20)))
    path = site.run().path("fs")
    if USE_GDAL:
        from osgeo import gdal

        file = gdal.Open(str(path))
        band = file.GetRasterBand(3)
        found = (
            band.GetBlockSize(),
            file.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE"),
            band.GetMetadata(),
            file.GetGeoTransform(),
        )
    else:
        import rasterio

        with rasterio.open(path) as file:
            found = list(file.block_shapes[2][::-1]), file.compression.value, file.tags(3), file.transform.to_gdal()
    assert found == ([256, 32], "DEFLATE", {"time_h": "2"}, (WEST, 10, 0, NORTH, 0, -10))
