"""A change to the ground, and two results side by side."""

import numpy as np
import pytest
from support import cells_box, corrugated, infinite_slope, write_raster, write_vectors

import rainslope

STORM = {"depth_mm": 150, "duration_h": 12}
INSIDE = np.zeros((30, 30), bool)
INSIDE[5:15, 10:20] = True
PATCH = cells_box((5, 15), (10, 20))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sides")
    write_raster(folder / "dem.tif", corrugated((30, 30)))
    rainslope.screen(folder / "dem.tif", folder / "forest", cover="forest", **STORM)
    return folder


@pytest.mark.slow
def test_a_felling_is_bare_ground_inside_and_no_change_outside(folder):
    felling = write_vectors(folder / "felling.gpkg", [PATCH], cover=["Bare"], owner=["=1+1"])
    result = rainslope.compare(folder / "forest", folder / "felled", change=felling)
    change, forest = result.read("probability_change"), rainslope.open_result(folder / "forest").read("probability")
    bare = rainslope.screen(folder / "dem.tif", folder / "bare", cover="bare", **STORM).read("probability")
    assert (change[~INSIDE] == 0).all()
    assert (change[INSIDE] > 0).all()
    np.testing.assert_allclose(change[INSIDE], (bare - forest)[INSIDE], atol=0.02)
    assert [row["input"] for row in result.record["differences"]] == ["change"]

    after = result.folder / result.record["sides"][1]["folder"]  # a screening like any other
    again = rainslope.compare(after, folder / "again", against=folder / "forest")
    np.testing.assert_array_equal(again.read("probability_change"), change)
    rescreened = rainslope.screen(after, folder / "rescreened").read("probability")
    np.testing.assert_array_equal(rescreened, rainslope.open_result(after).read("probability"))


@pytest.mark.slow
def test_thinner_soil_changes_only_itself_and_the_ground_below(folder):
    cut = write_vectors(folder / "cut.gpkg", [PATCH], soil_depth_m=[0.2])
    change = rainslope.compare(folder / "forest", folder / "thin", change=cut).read("probability_change")
    assert (change[:5] == 0).all()
    assert change[INSIDE].mean() < 0
    assert change[15:].max() > 0


@pytest.mark.slow
def test_every_input_that_differs_is_listed_and_the_assumed_are_marked(folder):
    result = rainslope.compare(
        folder / "dem.tif", folder / "out", against=folder / "forest", depth_mm=250, duration_h=12
    )
    found = {row["input"]: (row["before"], row["after"]) for row in result.record["differences"]}
    assert found.pop("root_cohesion_kpa") == ("6 kPa (assumed)", "4 kPa (assumed)")
    assert found.pop("The storm") == ("150 mm in 12 h", "250 mm in 12 h")
    assert found.keys() == {"vegetation", "depth_mm"}
    assert (result.read("probability_change") > 0).all()


def test_the_polygons_of_a_change_win_in_a_run(site):
    shapes = [cells_box((0, 10), (0, 20)), cells_box((0, 5), (0, 20))]
    write_vectors(site.folder / "c.shp", shapes, cover=["forest", None], surcharge_kpa=[None, 38.0])
    fs = site.set(soil={"change": "c.shp", "root_depth_m": 5}).map()
    expected = [infinite_slope(35, weight=38), infinite_slope(35, cohesion=10), infinite_slope(35)]
    assert fs[[2, 7, 15], 10] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"name": ["a"]}, "changes nothing"),
        ({"cover": ["forrest"]}, "Did you mean forest"),
        ({"preset": ["sand"]}, "only the cover and numbers"),
        ({"surcharge_kpa": [20_000.0]}, "surcharge_kpa is 20000"),
        ({"max_suction_kpa": [20.0]}, "has no value"),
    ],
)
def test_bad_changes(site, fields, message):
    write_vectors(site.folder / "c.gpkg", [PATCH], **fields)
    assert message in site.set(soil={"change": "c.gpkg"}).refusal()


def test_a_change_that_changes_nothing_says_so(site):
    write_vectors(site.folder / "c.gpkg", [PATCH], cover=["bare"])
    assert any("changes no cell" in text for text in site.set(soil={"change": "c.gpkg"}).run().warnings)


@pytest.mark.slow
def test_bad_sides(folder, site):
    with pytest.raises(rainslope.InputError, match="different grids"):
        rainslope.compare(site.path, site.folder / "x", against=folder / "forest")
    with pytest.raises(rainslope.InputError, match="no probability"):
        rainslope.compare(site.path, site.folder / "x", against=site.run())
    with pytest.raises(rainslope.InputError, match="left alone"):
        rainslope.compare(folder / "dem.tif", folder / "forest", against=folder / "forest", **STORM)
