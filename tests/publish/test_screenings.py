"""What a screening adds to exposure, exports and the report."""

import csv
import shutil
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from scipy.io import netcdf_file
from shapely.geometry import Point
from support import UTM, Site, cells_box, centre, read_raster, write_vectors
from test_exports import TEXT, Page

import rainslope

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def screening(tmp_path_factory):
    """Two weak patches on a slope above level ground. The eastern is the larger, so it is hotspot 1."""
    site = Site(tmp_path_factory.mktemp("screening"))
    site.raster("dem.tif", np.repeat(np.maximum(10 - np.arange(40), 0)[:, None] * 7.0, 60, axis=1))
    cohesion = np.full((40, 60), 100.0)
    cohesion[2:4, 10:12] = cohesion[2:4, 45:48] = 0
    site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion), "root_cohesion_kpa": 0})
    site.document["uncertainty"] = {"friction_deg": {"sd": 0.5}, "cohesion_kpa": {"cv": 0.1}, "samples": 16}
    return rainslope.screen(site.path, site.folder / "out", engine="numpy")


@pytest.fixture
def houses(tmp_path):
    cells = {"west": (13, 10), "between": (13, 28), TEXT: (13, 46)}
    return write_vectors(tmp_path / "houses.gpkg", [Point(centre(*cell)) for cell in cells.values()], owner=list(cells))


def test_exposure_names_the_hotspot_above_each_house(screening, houses):
    rows = rainslope.exposure(screening, houses, name_field="owner").rows
    assert [(row["name"], row["hotspot"], row["priority"]) for row in rows] == [
        (TEXT, 1, 4),
        ("west", 2, 4),
        ("between", None, None),
    ]
    spots = geopandas.read_file(screening.folder / "hotspots.gpkg").geometry
    assert [spots[row["hotspot"] - 1].contains(Point(row["source_x"], row["source_y"])) for row in rows[:2]] == [1, 1]


@pytest.mark.parametrize("cell", [(20, 28), (2, 10), (2, 46 - 60), (500, 46)])
def test_a_hotspot_moved_off_its_patch_is_refused(screening, tmp_path, cell):
    """To stable ground, to the other hotspot, and off the DEM on either side."""
    copy = shutil.copytree(screening.folder, tmp_path / "copy")
    spots = geopandas.read_file(copy / "hotspots.gpkg")
    spots.loc[0, ["x", "y"]] = centre(*cell)
    spots.to_file(copy / "hotspots.gpkg", layer="hotspots")
    with pytest.raises(rainslope.InputError, match=r"hotspots\.gpkg has been changed"):
        rainslope.runout(copy, tmp_path / "runout", dem=screening.folder.parent / "dem.tif")


def test_a_geopackage_gets_every_layer(screening, tmp_path):
    path = rainslope.export(screening, tmp_path / "all.gpkg").path
    hazard, priority, spots, runout = (
        geopandas.read_file(path, layer=name) for name in ("hazard", "priority", "hotspots", "runout")
    )
    assert hazard.area.sum() == 240_000
    assert spots.area.tolist() == [600, 400]
    assert priority.groupby("class")["area_m2"].sum().to_dict() == {0: 239_000, 4: 1000}
    reached = rainslope.runout(screening, tmp_path / "r").read("runout")
    assert runout.area.sum() == 100 * (reached > 0).sum()
    assert set(runout["priority"]) == {4}
    assert np.nanmax(reached) == 4
    assert [runout[runout.contains(Point(centre(row, 46)))]["class"].item() for row in (2, 15, 30)] == [3, 2, 1]


@pytest.mark.parametrize("suffix", ["geojson", "shp", "kml"])
def test_other_formats_get_the_map_that_is_named(screening, tmp_path, suffix):
    assert "--map-name" in rainslope.export(screening, tmp_path / f"h.{suffix}").notes[-1]
    path = rainslope.export(screening, tmp_path / f"h.{suffix}", map_name="hotspots").path
    if suffix == "kml":
        names = [name.text for name in ElementTree.parse(path).findall(".//{*}Placemark/{*}name")]
        assert names == ["Hotspot 1", "Hotspot 2"]
    else:
        assert geopandas.read_file(path).to_crs(UTM).area.tolist() == pytest.approx([600, 400], abs=0.1)


def test_rasters_carry_the_runout(screening, tmp_path):
    stored = rainslope.runout(screening, tmp_path / "r")
    path = rainslope.export(screening, tmp_path / "r.tif", map_name="runout").path
    np.testing.assert_array_equal(read_raster(path)[0], stored.read("runout"))
    with netcdf_file(rainslope.export(screening, tmp_path / "n.nc").path, mmap=False) as file:
        np.testing.assert_array_equal(file.variables["runout"][:], np.nan_to_num(stored.read("runout"), nan=-9999))
        assert file.variables["hotspot"][2, 46] == 1
        assert file.variables["priority"][2, 10] == 4
    assert (
        geopandas.read_file(rainslope.export(stored, tmp_path / "r.shp").path).area.sum() == stored.record["reached_m2"]
    )


def test_a_plain_run_has_no_priority_to_export(site):
    run = site.run()
    with pytest.raises(rainslope.InputError, match="no polygons of priority"):
        rainslope.export(run, site.folder / "p.gpkg", map_name="priority")
    assert geopandas.read_file(rainslope.export(run, site.folder / "r.gpkg", map_name="runout").path).empty


def test_the_report_opens_with_the_hotspots(screening, tmp_path):
    text = Page(rainslope.report(screening, tmp_path / "r.html").read_text("utf-8")).text
    with (screening.folder / "hotspots.csv").open(encoding="utf-8-sig") as file:
        whys = [row["why"] for row in csv.DictReader(file)]
    text = text[text.index("Where to look first") :]
    order = [
        text.index(words)
        for words in ("Where to look first", "600 m²", whys[0], "Hotspot of 400", "Priority", "Runout")
    ]
    assert order == sorted(order)


def test_the_reports_districts_have_their_residents(screening, tmp_path):
    homes = write_vectors(tmp_path / "homes.gpkg", [Point(centre(13, 10))], residents=[4321])
    districts = write_vectors(tmp_path / "districts.gpkg", [cells_box((0, 60), (0, 60))], name=["All"])
    page = rainslope.report(screening, tmp_path / "r.html", features=[homes, districts]).read_text("utf-8")
    assert "<th>residents</th>" in page
    assert "<td>4,321</td>" in page


def test_the_report_opens_with_the_exposed_features(screening, houses, tmp_path, cli):
    out = tmp_path / "r.html"
    assert cli("report", screening.folder, "--out", out, "--features", houses, "--name-field", "owner")[0] == 0
    page = Page(out.read_text("utf-8"))
    opening = page.text[page.text.index("Where to look first") : page.text.index("Priority")]
    assert "script" not in page.tags
    assert "between" not in opening
    assert opening.index(TEXT) < opening.index("hotspot 1") < opening.index("west") < opening.index("hotspot 2")
    places = ElementTree.parse(out.with_suffix(".qpt")).find("LayoutItem[@id='places']").get("labelText")
    assert "\nB. west at 500105, 3999865" in places
    assert "Hotspot of 600 m²" in opening
    assert opening.count("Close-ups") == 1
    assert len(page.links) == 9
