"""Runout, against the closed form: debris stops where z_source - z = L tan(reach)."""

import numpy as np
import pytest
from shapely.geometry import Point
from support import cells_box, centre, read_raster, write_vectors

import rainslope


def tan(degrees):
    return np.tan(np.radians(degrees))


def follow(site, heights, cells, reach_deg, **place):
    """The map runout.tif, from sources at those cells."""
    sources = np.zeros(heights.shape, np.uint8)
    sources[cells] = 1
    dem, own = (site.folder / site.raster(*each, **place) for each in (("z.tif", heights), ("s.tif", sources)))
    result = rainslope.runout(dem, site.folder / "runout", reach_deg=reach_deg, sources=own)
    return read_raster(result.path("runout"))[0]


def hillside(rows=80, columns=41, toe=20):
    """35 degrees down to the row `toe`, and level from there."""
    return np.repeat(np.maximum(toe - np.arange(rows), 0)[:, None] * 10 * tan(35), columns, axis=1)


@pytest.mark.parametrize("aspect_deg", [0, 10, 22.5, 33, 45, 117, 200, 290])
def test_a_plane_at_any_angle_to_the_grid_gives_the_same_wedge(site, aspect_deg):
    rows, columns = np.indices((121, 121)) - 60
    place = 10 * (rows + 1j * columns) * np.exp(-1j * np.radians(aspect_deg))
    heights = np.maximum(150 - place.real * tan(35), 0)
    reached = follow(site, heights, (60, 60), 16) > 0
    room = 5 + place.real * tan(25) - abs(place.imag)
    expected = (place.real > 0) & (room >= 0) & (150 - heights > abs(place) * tan(16)) | (place == 0)
    assert abs(place[reached]).max() == pytest.approx(150 / tan(16), abs=2)
    assert reached.sum() == pytest.approx(expected.sum(), rel=0.02)
    assert abs(room[reached != expected]).max(initial=0) < 10  # any difference is within a cell of the sides


def test_distances_are_true_on_a_dem_in_degrees(site):
    place = {"place": (127, 1e-4, 0, 60, 0, -1e-4), "crs": "EPSG:4326"}  # cells of 5.58 x 11.14 m
    heights = hillside(60, 60, 10)
    south, east = (follow(site, each, cell, 20, **place) for each, cell in ((heights, (0, 30)), (heights.T, (30, 0))))
    reach_m = 100 * tan(35) / tan(20)
    assert south[:, 30].sum() == reach_m // 11.14 + 1
    assert east[30].sum() == reach_m // 5.58 + 1


def test_nothing_leaves_a_slope_gentler_than_the_angle(site):
    assert follow(site, hillside(), (5, 20), 36).sum() == 1
    assert "No debris leaves" in rainslope.open_result(site.folder / "runout").warnings[0]


@pytest.mark.parametrize("obstacle", [-3, -30, 4, np.nan])
def test_pits_bumps_and_holes_in_a_channel_are_crossed(site, obstacle):
    heights = hillside() + 8 * abs(np.arange(41) - 20)
    heights[25, 20] += obstacle
    assert follow(site, heights, (0, 20), 20)[:, 20].nonzero()[0].max() == 200 * tan(35) / tan(20) // 10


def test_a_wide_hole_is_crossed_and_empty_ground_outside_stays_unknown(site):
    heights = hillside()
    heights[22:28, 2:-2] = heights[70:] = np.nan
    found = follow(site, heights, (0, 20), 20)
    assert found[:39, 20].all()
    assert not found[39:70, 20].any()
    assert np.isnan(found[70:]).all()
    assert "crosses holes" in rainslope.open_result(site.folder / "runout").warnings[0]


def test_a_ridge_shelters_the_ground_behind_it(site):
    heights = hillside()
    heights[25] = 20  # far below the energy line
    assert follow(site, heights, (0, 20), 11).nonzero()[0].max() == 24


def test_a_channel_is_followed_round_a_bend_and_debris_spreads_on_the_fan(site):
    rows, columns = np.indices((70, 90))
    south = np.where(rows <= 35, 30 * abs(columns - 10) + 4 * (35 - rows), np.inf)
    east = np.where(columns >= 10, 30 * abs(rows - 35) - 4 * (columns - 10), np.inf)
    fan = -120 - 1.5 * np.hypot(rows - 35, columns - 40)
    reached = follow(site, np.where(columns > 40, fan, np.minimum(south, east).clip(max=400)), (5, 10), 11) > 0
    assert reached[5:36, 10].all()
    assert reached[35, 10:].all()
    assert reached[:, 30].sum() == 1
    assert reached[:, 70].sum() >= 2 * 30 * tan(25)


def test_a_source_on_a_crest_sheds_to_both_sides(site):
    heights = np.vstack([hillside(30, toe=10)[:0:-1], hillside(30, toe=10)])
    reach = 100 * tan(35) / tan(20) // 10
    assert follow(site, heights, (29, 20), 20)[:, 20].nonzero()[0][[0, -1]].tolist() == [29 - reach, 29 + reach]


def test_a_weak_flow_crosses_the_path_of_a_strong_one(site):
    heights = np.maximum(hillside(80, 80), hillside(80, 80, toe=8).T)
    reached = follow(site, heights, ([0, 30], [25, 0]), 7) > 0
    assert reached[30, : int(80 * tan(35) / tan(7) // 10) + 1].all()


@pytest.fixture
def two_slides(site):
    """A run in which a high cell fails in the storm, and a low one before it."""
    site.raster("dem.tif", hillside())
    cohesion = np.full((80, 41), 100.0)
    cohesion[2, 20], cohesion[14:16, 20] = 4, 0
    return site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}, water={"water_table_m": 1.9}).rain([60] * 6)


def test_the_earliest_time_goes_only_as_far_as_its_own_source_reaches(two_slides):
    run = two_slides.run()
    late, result = run.read("failure_time")[2, 20], rainslope.runout(run, two_slides.folder / "r", reach_deg=22)
    near, far = (int(row + (20 - row) * tan(35) / tan(22)) for row in (14, 2))
    expected = np.full(80, np.nan, np.float32)
    expected[2 : far + 1], expected[14 : near + 1] = late, 0
    assert late > 0
    np.testing.assert_array_equal(result.read("runout_time")[:, 20], expected)
    assert result.kind == "runout"
    assert result.record["scenario"]["terrain"] == run.record["scenario"]["terrain"]
    assert [(result.folder / each["file"]).with_suffix(".qml").exists() for each in result.record["layers"]] == [1] * 3


def test_lone_cells_can_be_left_out_and_that_is_said(two_slides, cli):
    out = two_slides.folder / "r"
    status, _, error = cli("runout", two_slides.run().folder, "--out", out, "--min-source-m2", 200)
    assert status == 0
    assert "left out: 100 m²" in error
    assert "no volume or depth" in error
    assert (read_raster(out / "runout.tif")[0] > 0).nonzero()[0].min() == 14


def test_debris_leaves_the_study_area(two_slides):
    area = write_vectors(two_slides.folder / "area.gpkg", [cells_box((0, 10), (0, 41))])
    result = rainslope.runout(two_slides.set(terrain={"area": area.name}).run(), two_slides.folder / "r")
    assert np.nansum(result.read("runout")[:, 20]) == 180 * tan(35) / tan(11) // 10 + 1
    assert np.isnan(result.read("runout")[15, 2])  # the slope there lies outside the area, and has no result


def test_the_highest_priority_goes_only_as_far_as_its_own_source_reaches():
    from rainslope.core.analysis.runout.descent import Terrain, descend
    from rainslope.core.terrain.spacing import Spacing

    ground = Terrain(hillside(), Spacing(*np.full((2, 80), 10.0)))
    found = descend(ground, np.array([2, 14]), np.array([20, 20]), np.array([1, 0]), np.array([0, 0]), 22)
    assert found.source[:35, 20].tolist() == [-1] * 2 + [0] * 12 + [1] * 11 + [0] * 9 + [-1]
    assert tan(found.travel_deg[[24, 30], 20]) == pytest.approx([6 * tan(35) / 10, 18 * tan(35) / 28], rel=1e-5)


def test_own_points_and_polygons_are_sources_on_a_result(two_slides):
    own = write_vectors(two_slides.folder / "own.gpkg", [Point(centre(60, 3)), cells_box((70, 72), (5, 8))])
    assert rainslope.runout(two_slides.run(), two_slides.folder / "r", sources=own).record["reached_m2"] == 700


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("dem.tif", "say where debris starts"),
        ("nothing.tif", "There is no file"),
        ("out --reach-deg 0", "reach_deg is 0; it must be 1 to 60"),
        ("out --min-source-m2 -1", "must be 0 or more"),
        ("out --out out", "left alone"),
        ("dem.tif --sources far.csv", "misses the DEM"),
        ("dem.tif --sources dem.tif --crs moon", "names no coordinate system"),
        ("dem.tif --sources dem.tif --min-source-m2 1e6", "No source of"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(site, cli, monkeypatch, arguments, words):
    site.text("far.csv", "x,y\n1000,1000\n")
    site.run()
    monkeypatch.chdir(site.folder)
    before = set(site.folder.rglob("*"))
    status, _, error = cli("runout", "--out", "r", *arguments.split())
    assert status == 2
    assert words in error
    assert set(site.folder.rglob("*")) == before
