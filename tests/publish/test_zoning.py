"""The zoning, and the report that opens with it."""

import re
import sqlite3
from contextlib import closing
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union
from support import NORTH, UTM, WEST, cells_box, centre, corrugated, write_raster, write_vectors
from test_exports import Page, field_at, field_by_cell

import rainslope
from rainslope.core.analysis.zoning.limits import IN_A_STORM, holding
from rainslope.core.analysis.zoning.zones import Zoning
from rainslope.core.files.grid import Grid
from rainslope.core.publish.zone_polygons import generalised_zoning, zone_layer

pytestmark = pytest.mark.slow
SHAPE = (60, 40)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A ridge above gullies and a level valley floor, in which the DEM has a hole of one cell."""
    folder = tmp_path_factory.mktemp("zoning")
    heights = corrugated(SHAPE, slope_deg=36)
    heights[:3], heights[20:] = heights[6:3:-1], heights[20].min()
    heights[57, 3] = np.nan
    write_raster(folder / "dem.tif", heights)
    return folder


@pytest.fixture(scope="module")
def severe(folder):
    return rainslope.screen(folder / "dem.tif", folder / "severe", depth_mm=400, duration_h=24)


@pytest.fixture(scope="module")
def slides(folder, severe):
    chance = np.nan_to_num(severe.read("probability")).astype(float)
    cells = np.random.default_rng(0).choice(chance.size, 200, replace=False, p=chance.ravel() / chance.sum())
    return write_vectors(folder / "slides.gpkg", [Point(centre(*divmod(cell, SHAPE[1]))) for cell in cells])


def zoned(result, path, **options):
    found = rainslope.export(result, path, map_name="zoning", **options)
    return geopandas.read_file(found.path).to_crs(UTM), found


def zones_of(result, path, **options):
    return field_by_cell(zoned(result, path, **options)[0], "zone", SHAPE).astype(int)


@pytest.mark.parametrize("area_m2", [1, 400, 1500])
@pytest.mark.parametrize("seed", range(4))
def test_polygons_of_a_random_map_are_whole_large_enough_and_never_milder(seed, area_m2):
    random = np.random.default_rng(seed)
    smooth = [ndimage.gaussian_filter(random.normal(size=(30, 40)), 0.5 + seed / 2) for _ in range(3)]
    zone = 1 + np.searchsorted(np.quantile(smooth[0], [0.75, 0.93]), smooth[0])
    zone[smooth[1] > np.quantile(smooth[1], 0.95)] = 0
    grid = Grid(30, 40, (WEST, 10, 0, NORTH, 0, -10))
    starts = smooth[2] > 0
    zoning = Zoning(grid, zone.astype(np.uint8), starts, ~starts, smooth[0], IN_A_STORM, [], [])
    layer = zone_layer(generalised_zoning(zoning, area_m2), "zoning", area_m2)
    frame = geopandas.GeoDataFrame(layer.fields, geometry=layer.shapes)
    assert frame.is_valid.all()
    assert frame.area.min() >= area_m2
    assert [frame.area.sum(), unary_union(layer.shapes).area] == pytest.approx([120_000] * 2, abs=1e-3)
    assert frame["area_m2"].tolist() == pytest.approx(frame.area.tolist(), abs=0.06)
    for own, allowed in {3: [3], 2: [2, 3], 0: [0, 2, 3]}.items():
        cells = unary_union(
            [cells_box((row, row + 1), (column, column + 1)) for row, column in np.argwhere(zone == own)]
        )
        assert cells.difference(unary_union(frame[frame["zone"].isin(allowed)].geometry.tolist())).area < 1e-3


def test_a_diagonal_border_loses_its_steps():
    rows, columns = np.indices((30, 30))
    zone = np.where(rows > columns, 3, 1).astype(np.uint8)
    zoning = Zoning(Grid(30, 30, (0, 10, 0, 0, 0, -10)), zone, zone > 1, zone < 0, 0.0 * zone, IN_A_STORM, [], [])
    first, second = zone_layer(zoning, "zoning", 400).shapes
    assert first.intersection(second).length == pytest.approx(290 * np.sqrt(2), rel=0.03)  # the steps are 580 m long


def test_it_joins_sources_and_debris_and_says_which(severe, tmp_path):
    frame, found = zoned(severe, tmp_path / "z.gpkg", min_area_m2=100)
    zone, cause = (field_by_cell(frame, name, SHAPE) for name in ("zone", "cause"))
    chance, debris = severe.read("probability"), rainslope.runout(severe, tmp_path / "r").read("debris")
    assert (zone[chance >= 0.4] == 3).all()
    assert (zone[chance >= 0.05] >= 2).all()
    floor = (np.arange(SHAPE[0]) > 22)[:, None] & (debris > 50)
    assert floor.sum() > 20
    assert (zone[floor] >= 2).all()
    assert (cause[floor] == "debris").mean() > 0.9
    assert set(frame[frame["zone"] > 1]["cause"]) <= {"source", "debris", "both"}
    assert zone[50, 20] == 1
    assert zone[57, 3] == 0
    assert "The limits are assumed." in found.notes


def test_a_hole_never_becomes_low_and_a_larger_area_is_nowhere_milder(severe, tmp_path):
    usual, coarse = (zones_of(severe, tmp_path / "z.gpkg", min_area_m2=area) for area in (0, 2000))
    assert usual[57, 3] == 2
    assert coarse[57, 3] == 2
    assert (coarse >= usual).all()


def test_zones_grow_with_the_storm_and_do_not_depend_on_the_area(folder, severe, tmp_path):
    mild = rainslope.screen(folder / "dem.tif", tmp_path / "mild", depth_mm=120, duration_h=24)
    area = write_vectors(tmp_path / "area.gpkg", [cells_box((14, 40), (10, 30))])
    part = rainslope.screen(severe.folder, tmp_path / "part", area=area)
    whole, milder, own = (zones_of(each, tmp_path / "z.gpkg", min_area_m2=1) for each in (severe, mild, part))
    assert (whole >= milder)[whole > 0].all()
    assert (whole == 3).sum() > 2 * (milder == 3).sum()
    assert (own == whole)[14:40, 10:30].mean() > 0.95
    assert not own[:14].any()


def test_limits_can_be_given(severe, tmp_path):
    usual, strict = (zones_of(severe, tmp_path / "z.gpkg", zone_limits=limits) for limits in (None, (0.01, 0.05)))
    assert (strict[:50][usual[:50] == 2] == 3).mean() > 0.95
    with pytest.raises(rainslope.InputError, match="two rising probabilities"):
        zoned(severe, tmp_path / "z.gpkg", zone_limits=(0.4, 0.05))


def test_limits_hold_their_shares_of_weighted_values():
    assert holding(np.arange(1, 101) / 100, np.ones(100)) == (0.11, 0.26)
    assert holding(np.array([0.5, 0.2, 0.1]), np.array([75, 15, 10])) == (0.2, 0.5)


def test_an_inventory_sets_the_limits_and_they_are_judged_on_held_out_blocks(severe, slides, tmp_path):
    frame, found = zoned(severe, tmp_path / "z.gpkg", inventory=slides, min_area_m2=1)
    held = field_at(frame, "zone", list(geopandas.read_file(slides).geometry))
    assert [(held == 3).mean(), (held >= 2).mean()] == pytest.approx([0.77, 0.93], abs=0.04)
    judged = next(note for note in found.notes if "held-out" in note)
    assert [judged.values["high"], judged.values["medium"]] == pytest.approx([0.75, 0.9], abs=0.08)
    few = write_vectors(tmp_path / "few.gpkg", [Point(centre(9, 9))])
    assert "takes 20" in zoned(severe, tmp_path / "z.gpkg", inventory=few)[1].warnings[0]


@pytest.mark.full
def test_a_learned_map_and_a_comparison_are_zoned_and_reported(folder, severe, slides, tmp_path):
    learned = rainslope.learn(severe, tmp_path / "learned", slides)
    held = field_at(zoned(learned, tmp_path / "l.gpkg")[0], "zone", list(geopandas.read_file(slides).geometry))
    assert (held == 3).mean() > 0.7
    (tmp_path / "idf.csv").write_text("duration_h,2 years (mm),100 years (mm)\n1,45,95\n24,165,400\n")
    compared = rainslope.compare(severe, folder / "periods", idf=tmp_path / "idf.csv", return_periods_y=[2, 100])
    zone, yearly = zones_of(compared, tmp_path / "c.gpkg"), compared.read("yearly_probability")
    assert (zone[yearly >= 0.01] >= 2).all()
    assert (zone[23:28] >= 2).any()
    assert zone[50, 20] == 1
    for result, words in ((severe, "400 mm of rain"), (compared, "the storms of 2 to 100 years")):
        text = Page(rainslope.report(result, tmp_path / "r.html").read_text("utf-8")).text
        assert words in text
        assert "How much worse a rarer storm is" in text
        assert "100 years" in text


def test_every_format_has_the_zoning_and_what_it_was_made_from(severe, tmp_path):
    path = rainslope.export(severe, tmp_path / "all.gpkg").path
    for _ in range(2):
        rainslope.export(severe, path, map_name="zoning")
    with closing(sqlite3.connect(path)) as database:
        ((metadata,),) = database.execute(
            "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
            "WHERE table_name = 'zoning'"
        )
    assert "zone" in geopandas.read_file(rainslope.export(severe, tmp_path / "first.gpkg").path)
    assert zoned(severe, tmp_path / "z.shp")[0].area.sum() == pytest.approx(240_000)
    kml = ElementTree.parse(rainslope.export(severe, tmp_path / "z.kml", map_name="zoning").path)
    assert {each.text for each in kml.findall(".//{*}styleUrl")} == {f"#class{zone}" for zone in range(4)}
    for text in (metadata, (tmp_path / "z.qmd").read_text("utf-8"), kml.findtext(".//{*}description")):
        for words in ("400 mm of rain in 24 hours", "friction angle 35°", "reaches 40%", rainslope.__version__):
            assert words in text


@pytest.fixture(scope="module")
def features(folder):
    houses = [box(x - 4, y - 4, x + 4, y + 4) for x, y in (centre(22, column) for column in range(2, 40, 3))]
    road = LineString([centre(25, 1), centre(25, 38)])
    names = [f"House {number}" for number in range(len(houses))]
    return [
        write_vectors(folder / "h.gpkg", houses, name=names),
        write_vectors(folder / "r.gpkg", [road], name=["Lane"]),
    ]


def test_the_first_page_stands_alone_and_no_code_name_reaches_the_reader(severe, slides, features, tmp_path):
    page = Page(rainslope.report(severe, tmp_path / "r.html", features=features, inventory=slides).read_text("utf-8"))
    text = page.text[page.text.index("Computed by") :]
    first = text[: text.index("Where to look first")]
    for words in (
        "in the high zone",
        "of 13 buildings",
        "What to do next",
        "slope alone scores",
        "held-out",
        "Checked by",
    ):
        assert words in first
    assert re.findall(r"\w+_\w+|--\w+|Yearly rate", text) == []
    assert "Hotspot of" in text
    for name, size in (("r.qpt", "297.00,210.00,mm"), ("r_A3.qpt", "420.00,297.00,mm")):
        assert ElementTree.parse(tmp_path / name).find("PageCollection/LayoutItem").get("size") == size
    assert len(geopandas.read_file(tmp_path / "r_layers.gpkg", layer="buildings")) == 13


def test_the_report_comes_in_korean(severe, slides, features, tmp_path):
    path = rainslope.report(severe, tmp_path / "r.html", features=features, inventory=slides, language="ko")
    text = Page(path.read_text("utf-8")).text
    words = set(re.findall(r"\b[a-z]{4,}\b", text[text.index("dem.tif") :], re.ASCII))
    assert words <= {"zone", "slides", "gpkg", "periods"}


def test_a_storm_that_explains_no_landslide_sets_no_limits_and_the_missed_ones_are_counted(folder, slides, tmp_path):
    mild = rainslope.screen(folder / "dem.tif", tmp_path / "mild", depth_mm=1, duration_h=24, cohesion_kpa=60)
    warnings = " ".join(zoned(mild, tmp_path / "zones.gpkg", inventory=slides)[1].warnings)
    assert "do not set the zones' limits" in warnings
    assert "of the mapped landslides lie in the low zone" in warnings


@pytest.mark.full
def test_an_edited_report_outlasts_another_report_and_another_screening(folder, tmp_path):
    result = rainslope.screen(folder / "dem.tif", tmp_path / "result", depth_mm=100, duration_h=24)
    page = rainslope.report(result)
    edited = [page.with_suffix(".qpt"), page.with_name("report_layers.gpkg"), page]
    edited[0].write_text(edited[0].read_text("utf-8").replace("Landslide screening", "Mine"), "utf-8")
    geopandas.read_file(edited[1], layer="zoning")[:1].to_file(edited[1], layer="zoning", mode="a")
    rainslope.report(result)
    assert page.with_name("report-2.qpt").exists()
    assert page.with_name("report-2_layers.gpkg").exists()
    page.write_text(page.read_text("utf-8").replace("Prepared by", "Prepared by me"), "utf-8")
    before = [each.read_bytes() for each in edited]
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.report(result)
    rainslope.screen(folder / "dem.tif", result.folder, depth_mm=50, duration_h=24)
    assert [each.read_bytes() for each in edited] == before
    assert not page.with_name("report-2.qpt").exists()
