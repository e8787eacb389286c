"""Zones and areas from polygons. `make test` runs this on both back ends."""

import geopandas
import numpy as np
import pytest
from shapely.geometry import MultiPolygon, Point, Polygon, box
from support import NORTH, UTM, WEST, read_raster

from rainslope.core.files.text import encoding_of

WEAK, STRONG = 1.004, 1.340


def cells(left, top, right, bottom):
    return box(WEST + 10 * left, NORTH - 10 * bottom, WEST + 10 * right, NORTH - 10 * top)


def save(site, name, shapes, zones, field="zone", crs=UTM, **how):
    geopandas.GeoDataFrame({field: zones}, geometry=shapes, crs=UTM).to_crs(crs).to_file(site.folder / name, **how)
    return name


def assert_weak_then_strong(fs):
    assert fs == pytest.approx(np.tile([WEAK] * 8 + [STRONG] * 12, (20, 1)), abs=1e-3)


HALVES = [cells(0, 0, 8, 20), cells(8, 0, 20, 20)]


@pytest.mark.parametrize(
    ("name", "crs", "zones"),
    [("z.gpkg", UTM, [1, 3]), ("z.shp", "EPSG:5186", [1.0, 3.0]), ("z.geojson", "EPSG:4326", ["1", " 03"])],
)
def test_formats_and_systems(site, name, crs, zones):
    assert_weak_then_strong(site.zoned(save(site, name, HALVES, zones, crs=crs)).map())


@pytest.mark.parametrize(
    ("encoding", "names"),
    [("cp949", ["화강암", "붕적층"]), ("cp932", ["花崗岩", "崖錐 たい積物"]), ("latin1", ["Moräne", "Colúvio"])],
)
@pytest.mark.parametrize("declared", [False, True])
def test_a_shapefile_in_a_legacy_encoding(site, encoding, names, declared):
    save(site, "z.shp", HALVES, ["x" * 30, "y" * 30], field="f" * 10)
    table = (site.folder / "z.dbf").read_bytes().replace(b"f" * 10, names[0].encode(encoding).ljust(10, b"\0"))
    for letter, name in zip((b"x", b"y"), names, strict=True):
        table = table.replace(letter * 30, name.encode(encoding).ljust(30))
    (site.folder / "z.dbf").write_bytes(table)
    (site.folder / "z.cpg").unlink()
    if declared:
        site.text("z.cpg", {"cp949": "949", "cp932": "932", "latin1": "88591"}[encoding])
    site.zoned(
        "z.shp", f"zone,cohesion_kpa\n{names[0].upper()},2\n{names[1].replace(' ', '')},8\n", zone_field=names[0]
    )
    if encoding == "cp932" and not declared and encoding_of("\n".join(names).encode(encoding)) != encoding:
        # So few letters pass for Korean in some releases of charset-normalizer. That must not give a wrong map.
        assert "has no field 花崗岩" in site.refusal()
    else:
        assert_weak_then_strong(site.map())


def test_one_layer_of_a_geopackage(site):
    save(site, "z.gpkg", HALVES, [3, 1], layer="old")
    save(site, "z.gpkg", HALVES, [1, 3], layer="new")
    assert 'holds the layers old, new. Name one, as "z.gpkg|layername=old"' in site.zoned("z.gpkg").refusal()
    assert_weak_then_strong(site.zoned("z.gpkg|layername=new").map())


def test_invalid_overlapping_and_multi_part_polygons(site):
    bow_tie = Polygon([(WEST, NORTH), (WEST + 100, NORTH - 100), (WEST + 100, NORTH), (WEST, NORTH - 100)])
    parts = MultiPolygon([cells(12, 12, 16, 16), cells(14, 14, 18, 18)])
    result = site.zoned(save(site, "z.gpkg", [bow_tie, parts, None, cells(0, 0, 20, 20)], [1, 1, 1, 3])).run()
    fs = result.read("fs_min")
    assert fs[[5, 5, 13, 15, 17], [1, 8, 13, 15, 17]] == pytest.approx([WEAK] * 5, abs=1e-3)
    assert fs[[1, 19], [5, 0]] == pytest.approx([STRONG] * 2, abs=1e-3)
    assert any("overlap. The smaller one is used" in warning for warning in result.warnings)


@pytest.mark.parametrize("kind", ["polygons", "raster"])
def test_a_study_area(site, kind):
    inside = np.zeros((20, 20), np.uint8)
    inside[2:6, 3:8] = 1
    area = save(site, "a.gpkg", [cells(3, 2, 8, 6)], ["x"]) if kind == "polygons" else site.raster("a.tif", inside)
    result = site.set(terrain={"area": area}).run()
    np.testing.assert_array_equal(np.isfinite(result.read("hazard")), inside)
    np.testing.assert_array_equal(read_raster(result.path("status"))[0], 8 * (1 - inside))
    assert result.record["class_area_m2"]["marginal"] == 2000


def test_polygons_that_will_not_do(site):
    far = [cells(1000, 0, 1020, 20)]
    assert (
        "z.gpkg (zones) has no values where dem.tif has heights" in site.zoned(save(site, "z.gpkg", far, [1])).refusal()
    )
    assert "holds no polygons" in site.zoned(save(site, "p.gpkg", [Point(WEST, NORTH)], [1])).refusal()
    assert (
        "has no field zon. Its fields are: zone"
        in site.zoned(save(site, "h.gpkg", HALVES, [1, 3]), zone_field="zon").refusal()
    )
    assert "z.gpkg covers no cell" in site.zoned("h.gpkg", zone_field=None).set(terrain={"area": "z.gpkg"}).refusal()
    assert "neither a raster nor a vector file" in site.set(terrain={"area": site.text("a.shp", "no")}).refusal()
