"""Exports, exposure and the report."""

import os
import sqlite3
import sys
from contextlib import closing
from html.parser import HTMLParser
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from pyproj import Geod
from scipy.io import netcdf_file
from shapely.geometry import LineString, MultiPolygon, Point
from shapely.prepared import prep
from support import NORTH, UTM, WEST, cells_box, centre, infinite_slope, plane, read_raster, write_vectors

import rainslope

COHESION = {1: 14, 2: 7, 3: 4, 5: 0}  # that gives each class on the test site
TEXT = '=cmd|<script>alert("x")</script> & ]]> 산'


def with_classes(site, classes, **place):
    cohesion = np.vectorize(lambda code: COHESION.get(code, np.nan), [float])(classes)
    return site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion, **place)}).run()


@pytest.fixture
def result(site):
    classes = np.ones((20, 20), int)
    classes[2:12, 2:12], classes[4:8, 4:9], classes[15, 15], classes[10, 3], classes[19, :4] = 3, 5, 5, 2, 0
    return with_classes(site, classes)


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp"])
def test_polygons_add_up_to_the_raster(site, result, suffix):
    frame = geopandas.read_file(rainslope.export(result, site.folder / f"hazard.{suffix}").path).to_crs(UTM)
    assert frame.area.tolist() == pytest.approx(frame["area_m2"].tolist(), abs=0.1)
    assert frame.groupby("class")["area_m2"].sum().to_dict() == {1: 29_500, 2: 100, 3: 7900, 5: 2100}
    assert frame.total_bounds == pytest.approx([WEST, NORTH - 200, WEST + 200, NORTH], abs=0.01)
    worst = frame[frame.contains(Point(centre(5, 5)))].iloc[0]
    assert worst["fs_min"] == pytest.approx(infinite_slope(35, cohesion=0), abs=1e-3)
    assert worst["failure_h"] == 0
    assert frame.is_valid.all()
    assert frame["failure_h"].isna().sum() == 3


def test_small_patches_join_a_worse_neighbour_or_grow(site, result):
    found = rainslope.export(result, site.folder / "h.gpkg", min_area_m2=150)
    assert geopandas.read_file(found.path)[["class", "area_m2", "failing_m2"]].to_numpy().tolist() == [
        [1, 29_400, 0],
        [3, 8000, 0],
        [5, 2000, 2000],
        [5, 200, 100],
    ]


def test_no_polygon_of_a_random_map_is_under_the_least_area_and_no_cell_is_milder(site):
    classes = np.random.default_rng(0).choice(list(COHESION), (20, 20), p=[0.75, 0.1, 0.1, 0.05])
    frame = geopandas.read_file(
        rainslope.export(with_classes(site, classes), site.folder / "h.gpkg", min_area_m2=500).path
    )
    assert frame.area.min() >= 500
    assert frame.area.sum() == 40_000
    assert (field_by_cell(frame, "class", classes.shape) >= classes).all()


def field_by_cell(frame, field, shape):
    """That of the polygon over each cell's centre, or -1."""
    return field_at(frame, field, [Point(centre(*cell)) for cell in np.ndindex(shape)]).reshape(shape)


def field_at(frame, field, points):
    found, places = np.full(len(points), -1, object), np.array([(point.x, point.y) for point in points])
    for polygon, value in zip(frame.geometry, frame[field], strict=True):
        near = np.flatnonzero(((places >= polygon.bounds[:2]) & (places <= polygon.bounds[2:])).all(1))
        contains = prep(polygon).contains
        found[[index for index in near if contains(points[index])]] = value
    return found


def test_areas_and_distances_are_true_on_a_dem_in_degrees(site):
    place = {"place": (127, 1e-4, 0, 60, 0, -1e-4), "crs": "EPSG:4326"}
    site.raster("dem.tif", plane(down=11.14), **place)
    result = with_classes(site, np.tile([5] + [1] * 19, (20, 1)), **place)
    frame = geopandas.read_file(rainslope.export(result, site.folder / "h.geojson").path)
    true = [abs(Geod(ellps="WGS84").geometry_area_perimeter(shape)[0]) for shape in frame.geometry]
    assert frame["area_m2"].tolist() == pytest.approx(true, rel=1e-4)
    house = write_vectors(site.folder / "house.gpkg", [Point(127.0011, 59.999)], "EPSG:4326")  # 55.8 m away
    assert [rainslope.exposure(result, house, distance_m=metres).rows[0]["class"] for metres in (54, 57)] == [1, 5]


def test_kml_keeps_text_as_text_and_its_place(site, result):
    root = ElementTree.parse(rainslope.export(result, site.folder / "h.kml", layer_name=TEXT).path)
    assert root.findtext(".//{*}Document/{*}name") == TEXT
    assert len(root.findall(".//{*}Placemark")) == 5
    ring = [map(float, pair.split(",")) for pair in root.findtext(".//{*}outerBoundaryIs//{*}coordinates").split()]
    corners = geopandas.GeoSeries([Point(*pair) for pair in ring], crs=4326).to_crs(UTM).total_bounds
    assert corners == pytest.approx([WEST, NORTH - 200, WEST + 200, NORTH], abs=0.01)


def test_a_geopackage_keeps_its_other_layers_and_gets_the_style(site, result):
    path = write_vectors(site.folder / "roads.gpkg", [Point(centre(1, 1))], name=["mine"])
    for area in (0, 150):
        rainslope.export(result, path, min_area_m2=area, layer_name="it's; DROP")
    assert geopandas.read_file(path, layer="roads")["name"][0] == "mine"
    assert len(geopandas.read_file(path, layer="it's; DROP")) == 4
    with closing(sqlite3.connect(path)) as database:
        ((name, style),) = database.execute("SELECT f_table_name, styleQML FROM layer_styles")
    assert name == "it's; DROP"
    assert len(ElementTree.fromstring(style).findall(".//category")) == 6
    with pytest.raises(rainslope.InputError, match="did not write"):
        rainslope.export(result, path, layer_name="Roads")


def test_a_cloud_optimised_geotiff_and_netcdf(site, cli):
    site.text("rain.csv", "time,rain_mm\n2024-07-01T01:00,30\n2024-07-01T02:00,50\n")
    site.ramp(0, 44)
    result = site.set(water={"water_table_m": 0.5}).run()
    assert cli("export", result.folder, "--out", site.folder / "c.tif", "--map-name", "fs")[0] == 0
    assert b"LAYOUT=IFDS_BEFORE_DATA" in (site.folder / "c.tif").read_bytes()[:400]
    np.testing.assert_array_equal(read_raster(site.folder / "c.tif"), read_raster(result.path("fs")))
    path = rainslope.export(result, site.folder / "n.nc").path
    np.testing.assert_array_equal(read_raster(f'NETCDF:"{path}":fs'), read_raster(result.path("fs")))
    with netcdf_file(path, mmap=False) as file:
        variables = file.variables
        assert variables["time"].units == b"hours since 2024-07-01 00:00:00"
        assert variables["rain"][:].tolist() == [0, 30, 50]
        assert (variables["x"][0], variables["y"][0], variables["crs"].grid_mapping_name) == (
            *centre(0, 0),
            b"transverse_mercator",
        )


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "kml", "shp", "tif", "nc", "html"])
@pytest.mark.slow
def test_a_failed_write_leaves_the_old_files(site, result, monkeypatch, suffix):
    write, path = rainslope.report if suffix == "html" else rainslope.export, site.folder / f"old.{suffix}"
    write(result, path)
    other, rename = with_classes(site, np.ones((20, 20))), os.replace
    before = {file: file.read_bytes() for file in site.folder.iterdir() if file.is_file()}

    def fail(*arguments, **_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "replace", lambda a, b: fail() if b == path and a.parent.name == "new" else rename(a, b))
    if suffix == "gpkg":
        monkeypatch.setattr(geopandas.GeoDataFrame, "to_file", fail)
    with pytest.raises(rainslope.InputError, match="the disk is full"):
        write(other, path)
    assert {file: file.read_bytes() for file in site.folder.iterdir() if file.name != "out"} == before


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("dem.tif", "is an input"),
        ("out/hazard.tif", "part of a result"),
        ("h.docx", "must end in"),
        ("no/h.gpkg", "does not exist"),
        ("text.gpkg", "left as it was"),
    ],
)
def test_files_that_an_export_leaves_alone(site, result, cli, name, words):
    site.text("text.gpkg", "my notes, and no database at all")
    status, _, error = cli("export", result.folder, "--out", site.folder / name)
    assert status == 2
    assert words in error
    assert (site.folder / "text.gpkg").read_text()[:8] == "my notes"


def test_a_users_own_style_is_kept(site, result):
    site.text("h.qml", "mine")
    rainslope.export(result, site.folder / "h.shp")
    assert (site.folder / "h.qml").read_text() == "mine"


def test_exposure_is_ranked_and_says_what_it_is_not(site, result, cli):
    features = {
        "far": Point(centre(1, 18)),
        TEXT: LineString([centre(9, 0), centre(9, 19)]),  # 15 m below the large patch
        "off": Point(WEST - 500, NORTH),
        "district": cells_box((0, 20), (0, 20)),
    }
    path = write_vectors(
        site.folder / "f.gpkg",
        geopandas.GeoSeries(list(features.values()), crs=UTM).to_crs(4326),
        4326,
        name=list(features),
    )
    found = rainslope.exposure(result, path, site.folder / "e.gpkg", distance_m=20)
    assert [(row["rank"], row["name"], row["class"], row["failure_h"], row["failing_m2"]) for row in found.rows] == [
        (1, "district", 5, 0, 2100),
        (2, TEXT, 5, 0, 500),
        (None, "far", 1, None, 0),  # the slope rises to the DEM's edge above it
        (None, "off", None, None, None),
    ]
    assert found.rows[0]["mapped_share"] == pytest.approx(0.99 * 40_000 / (56_000 + 400 * np.pi), abs=0.002)
    assert geopandas.read_file(site.folder / "e.gpkg", layer="exposure_lines")["name"][0] == TEXT
    status, text, error = cli("exposure", result.folder, "--features", path, "--distance-m", 0)
    assert status == 0
    assert "not runout" in error
    assert "not known to be safe" in error
    assert "2,\"'=cmd" in text


def test_parts_that_overlap_leave_no_hole(site, result):
    path = write_vectors(
        site.folder / "f.gpkg", [MultiPolygon([cells_box((3, 9), (3, 10)), cells_box((4, 10), (4, 11))])]
    )
    assert rainslope.exposure(result, path, distance_m=0).rows[0]["failing_m2"] == 2000


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + "\n"


@pytest.mark.slow
def test_the_reports_storm_ends_with_its_rain(site):
    run = site.rain([30] * 4).set(rain={"dry_tail_h": 12}).run()
    assert run.times_h[-1] == 16
    assert "120 mm of rain in 4 hours" in Page(rainslope.report(run).read_text("utf-8")).text


@pytest.mark.skipif(sys.platform == "win32", reason="a file's name cannot hold a tag there")
def test_the_report_stands_alone_and_keeps_text_as_text(site):
    from PIL import Image

    slopes, zone = site.ramp(20, 44), "<img src=x onerror=alert(1)>"
    zones = write_vectors(site.folder / "<b>zones.geojson", [cells_box((0, 19), (0, 20))], zone=[zone])
    site.zoned(zones.name, f"zone,cohesion_kpa\n{zone},4\n").set(water={"water_table_m": 1}).rain([30] * 4)
    inventory = site.folder / site.raster("slides.tif", (slopes > 35).astype(np.uint8))
    path = rainslope.report(site.run(), title=TEXT, inventory=inventory)
    page = Page(path.read_text("utf-8"))
    assert not page.tags & {"script", "b", "link", "a"}
    assert [link[:15] for link in page.links] == ["data:image/png;"] * 6
    for words in (
        TEXT,
        zone,
        "<b>zones.geojson has no value in 20",
        "slope alone scores 1.000",
        "Assumptions",
        "120 mm of rain",
    ):
        assert words in page.text
    assert ElementTree.parse(path.with_suffix(".qpt")).find("LayoutItem[@id='title']").get("labelText") == TEXT
    with Image.open(path.with_suffix(".gif")) as animation:
        assert animation.n_frames == 5
    site.run()
    assert not list(path.parent.glob("*report*"))  # it would describe the earlier maps
