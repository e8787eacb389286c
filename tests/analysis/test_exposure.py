"""Features ranked by what can reach them, on a slope of 35 degrees above level ground."""

import geopandas
import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point
from support import NORTH, WEST, cells_box, centre, write_vectors

import rainslope

DROP_M = 180 * np.tan(np.radians(35))  # from the source to the level ground, so 22 degrees reach 312 m and 11 reach 648
HOUSES = {"beside": (2, 23), "beyond": (70, 20), "flow": (60, 20), "slide": (30, 20), "on": (2, 20), "off": (-20, 0)}


@pytest.fixture
def run(site):
    rows = np.append(2, np.arange(1, 80))  # row 1 is a ridge, so nothing comes from beyond the DEM
    site.raster("dem.tif", np.repeat(np.maximum(20 - rows, 0)[:, None] * DROP_M / 18, 41, axis=1))
    cohesion = np.full((80, 41), 100.0)
    cohesion[2, 20] = 0
    return site.set(soil={"cohesion_kpa": site.raster("c.tif", cohesion)}).run()


@pytest.fixture
def houses(site):
    return write_vectors(site.folder / "h.gpkg", [Point(centre(*cell)) for cell in HOUSES.values()], name=list(HOUSES))


def test_a_far_house_in_the_path_ranks_above_a_near_one_beside_it(site, run, houses):
    rows = rainslope.exposure(run, houses, site.folder / "e.gpkg").rows
    assert [(row["rank"], row["name"], row["reach"], row["failing_m2"]) for row in rows] == [
        (1, "on", 3, 100),
        (2, "slide", 2, 0),
        (3, "flow", 1, 0),
        (None, "off", None, None),
        (4, "beside", 0, 100),
        (5, "beyond", 0, 0),
    ]
    assert [(row["x"], row["y"]) for row in rows] == [centre(*HOUSES[row["name"]]) for row in rows]
    assert [(row["source_x"], row["source_y"]) for row in rows] == [centre(2, 20)] * 3 + [(None, None)] * 3
    assert [row["travel_deg"] for row in rows[1:3]] == pytest.approx(
        np.degrees(np.arctan2(DROP_M, [280, 580])), abs=0.05
    )
    assert geopandas.read_file(site.folder / "e.gpkg", layer="exposure")["reach"].tolist() == [3, 2, 1, -1, 0, 0]
    assert geopandas.read_file(site.folder / "e.gpkg", layer="not_assessed")["name"].tolist() == ["off"]
    assert len({row["why"][:12] for row in rows[:5]}) == 5


def test_several_layers_are_ranked_together_and_summed_by_district(site, run, cli):
    cells = [(2, 20), (20, 20), (70, 20), (70, 35)]
    homes = write_vectors(
        site.folder / "homes.gpkg",
        [Point(centre(*cell)).buffer(4) for cell in cells],
        residents=[2, 3, 5, None],
        plot=list("abcd"),
    )
    lines = [LineString([centre(row, 15), centre(row, 25)]) for row in (2, 30, 75)]
    roads = write_vectors(site.folder / "roads.gpkg", lines, tunnel=["yes", "F", None], bridge=[None, "T", "no"])
    halves = write_vectors(
        site.folder / "d.gpkg", [cells_box((0, 80), (0, 22)), cells_box((0, 80), (22, 41))], name=["W", "E"]
    )
    found = rainslope.exposure(run, [homes, roads, halves])
    assert {row["feature"]: row["structure"] for row in found.rows if row["layer"] == "roads.gpkg"} == {
        1: "tunnel",
        2: "bridge",
        3: None,
    }
    assert any("name_field: plot" in note for note in found.notes)
    keys = ("name", "buildings", "buildings_at_risk", "road_m", "road_at_risk_m", "residents", "residents_at_risk")
    assert [[row[key] for key in keys] for row in found.districts] == [
        ["W", 3, 1, 195, 65, 10, 2],
        ["E", 1, 0, 105, 35, 0, 0],
    ]
    flags = [flag for file in (homes, roads, halves) for flag in ("--features", file)]
    for _ in range(2):
        assert cli("exposure", run.folder, *flags, "--out", site.folder / "e.csv")[0] == 0
    assert (site.folder / "e_districts.csv").read_text("utf-8-sig").splitlines()[1].startswith("W,3,1,")


@pytest.mark.parametrize(
    ("separator", "mark", "many", "few"),
    [(";", ",", "1.200", "3"), (";", ",", "1 200", "3,0"), (",", ".", '"1,200"', "3")],
)
def test_residents_are_summed_as_a_spreadsheet_writes_them(site, run, separator, mark, many, few):
    x, y = (f"{each:.1f}".replace(".", mark) for each in centre(20, 20))
    rows = [("x", "y", "residents"), (x, y, many), (x, y, few)]
    homes = site.folder / site.text("homes.csv", "\n".join(map(separator.join, rows)))
    whole = write_vectors(site.folder / "d.gpkg", [cells_box((0, 80), (0, 41))], name=["All"])
    assert rainslope.exposure(run, [homes, whole]).districts[0]["residents"] == 1203


def test_a_long_road_is_cut_into_lengths_and_its_ends_off_the_map_stay_whole(site, run):
    road = LineString([(WEST - 5000, NORTH - 255), (WEST + 600, NORTH - 255)])
    parts = MultiLineString([[centre(75, 0), centre(75, 15)], [centre(78, 0), centre(78, 10)]])
    path = write_vectors(site.folder / "roads.gpkg", [road, parts])
    rows = rainslope.exposure(run, path, site.folder / "e.gpkg").rows
    assert sorted((row["feature"], row["from_m"], row["to_m"], row["reach"]) for row in rows) == [
        (1, 0, 5000, None),
        (1, 5000, 5200, 2),
        (1, 5200, 5400, 2),
        (1, 5400, 5600, None),
        (2, 0, 150, 0),
        (2, 150, 250, 0),
    ]
    assert (rows[0]["x"], rows[0]["y"]) in (centre(25, 20), (WEST + 200, NORTH - 255))  # straight below the source
    assert geopandas.read_file(site.folder / "e.gpkg", layer="exposure").length.sum() == pytest.approx(5850)


def test_a_runout_result_brings_its_own_angle_and_the_run_behind_it(site, run, houses):
    assert (
        rainslope.exposure(rainslope.runout(run, site.folder / "r"), houses).rows
        == rainslope.exposure(run, houses).rows
    )
    steep = rainslope.runout(run, site.folder / "r", reach_deg=22)
    assert [row["name"] for row in rainslope.exposure(steep, houses).rows if row["reach"]] == ["on", "slide"]
    run.folder.rename(site.folder / "moved")
    with pytest.raises(rainslope.InputError, match="moved or run again"):
        rainslope.exposure(steep, houses)


def test_own_sources_rank_features_without_a_run(site, run, houses):
    own = write_vectors(site.folder / "own.gpkg", [Point(centre(2, 23))])
    found = rainslope.exposure(rainslope.runout(site.folder / "dem.tif", site.folder / "r", sources=own), houses)
    assert [(row["name"], row["class"]) for row in found.rows if row["reach"]] == [
        ("beside", None),
        ("slide", None),
        ("flow", None),
    ]
    assert [row["name"] for row in found.not_assessed] == ["off"]
    assert found.warnings[0].endswith("without a result: off.")


def test_without_its_dem_a_run_is_ranked_by_nearness_and_says_so(site, run, houses):
    (site.folder / "dem.tif").unlink()
    found = rainslope.exposure(run, houses)
    assert {row["reach"] for row in found.rows} == {None}
    assert found.rows[0]["name"] == "beside"
    assert "Runout is left out" in found.warnings[-1]


def test_a_dem_that_has_changed_is_noticed(site, run, houses):
    site.raster("dem.tif", np.zeros((80, 41)))
    assert any("dem.tif has changed" in text for text in rainslope.exposure(run, houses).warnings)
