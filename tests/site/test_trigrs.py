"""Importing TRIGRS projects."""

import subprocess
import sys

import numpy as np
import pytest
from scipy.optimize import brentq
from support import damaged, infinite_slope, read_raster
from trigrs_project import HEADER, OTHER_SOIL, SLOPES, SOIL, Project

import rainslope
from rainslope.core.site.trigrs import storm
from rainslope.core.site.trigrs.importing import import_trigrs


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def zoned(project):
    return {"soils": [SOIL, OTHER_SOIL], "zonfil": project.grid("zones.asc", [1, 1, 2])}


@pytest.mark.parametrize("version", ["2.0", "2.1"])
def test_both_versions_start_at_the_infinite_slopes_fs(project, version):
    depths = np.array([1.5, 2, 2.5])
    grids = {"zfil": project.grid("z.txt", depths), "depfil": project.grid("d.txt", depths - 1)}
    project.bring(version, zmax=-3, depth=-2.4, **grids, **zoned(project))
    pressure = 9.81 * np.cos(np.radians(SLOPES)) ** 2
    expected = infinite_slope(SLOPES, depths, np.array([4, 4, 7]), [32, 32, 29], np.array([19, 19, 19.5]), pressure)
    assert read_raster(project.run().path("fs"))[0] == pytest.approx(expected, rel=2e-3)
    assert f"TRIGRS {version}" in project.imported.notes[0]
    assert ("A level one stands in" in project.said) == (version == "2.0")


def test_all_the_rain_is_held_and_ends_under_a_capillary_fringe(project):
    """At rest over a water table at depth d, Gardner's soil lacks dtheta [d - (1 - exp(-a d)) / a], a = alpha cos^2."""
    project.bring(cri="2e-6", nper=1, capt="0, 100000", t=500_000, tsav=500_000)

    def at_rest(slope):
        cos2 = np.cos(np.radians(slope)) ** 2

        def lack(depth):
            return 0.36 * (depth - (1 - np.exp(-2 * cos2 * depth)) / (2 * cos2))

        water_table = brentq(lambda depth: lack(2) - lack(depth) - 0.2, 0, 2)
        return infinite_slope(slope, pressure=9.81 * cos2 * (2 - water_table))

    assert read_raster(project.run().path("fs"))[-1] == pytest.approx(np.vectorize(at_rest)(SLOPES), rel=5e-3)


def test_one_zone_needs_no_grid_and_no_table(project):
    keys = project.bring(rizero=1e-7, zonfil="absent.asc")
    expected = {"cohesion_kpa": 4, "friction_deg": 32, "unit_weight_kn_m3": 19, "ks_m_s": 1e-5, "theta_s": 0.42}
    expected |= {"theta_r": 0.06, "air_entry_kpa": 4.905, "max_suction_kpa": 4.905 * np.log(100), "soil_depth_m": 2}
    assert {key: keys[key] for key in expected} == pytest.approx(expected)
    assert keys["retention"] == "gardner"
    assert keys["lateral_drainage"] is False
    assert "zones" not in keys


def test_the_cells_in_which_trigrs_holds_the_pressure_at_zero_are_counted(project):
    """Its limit is K-sat cos^2 of the slope, so a rizero a little below K-sat passes it too."""
    limits = 1e-5 * np.cos(np.radians(SLOPES)) ** 2
    project.bring(rizero=-1, rizerofil=project.grid("r.asc", limits * [1.02, 0.98, 1.02]))
    assert "In 4 cells rizero is at least K-sat times cos² of the slope" in project.said


def test_a_grid_of_background_flux_limits_the_suction(project):
    keys = project.bring(rizero=-1, rizerofil=project.grid("r.asc", ["1.0D-7", 0, 4e-7]), **zoned(project))
    expected = [4.905 * np.log(100), 2 * 9.81, 9.81 / 3.6 * np.log(10)]
    assert project.raster(keys["max_suction_kpa"])[0] == pytest.approx(expected)


@pytest.mark.parametrize(("diffusivity", "rest"), [(2e-4, "0.42 0.06 -2"), (2e-2, "0.7 0.1 0"), (1e-3, "0 0 1")])
def test_a_saturated_zone_keeps_its_diffusivity(project, diffusivity, rest):
    keys = project.bring(soils=[f"4e3 32 1.9e4 {diffusivity} 1e-5 {rest}"])
    capacity = (keys["theta_s"] - keys["theta_r"]) * 9.81 / keys["air_entry_kpa"]
    assert keys["ks_m_s"] / capacity == pytest.approx(diffusivity, rel=1e-4)
    assert "saturated model (zone 1)" in project.said
    assert "Before it can run" not in project.said


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"uww": 9.81, "soils": ["4 32 19 2e-4 1e-5 .42 .06 2"]}, [4, 19, 1e-5, 4.905, 2, 21.6]),
        ({"uww": 62.4, "soils": ["100 32 120 2e-4 1e-5 .42 .06 1"]}, [4.788, 18.85, 3.048e-6, 2.99, 0.6096, 6.584]),
        (
            {"zmax": 150, "soils": ["4e3 32 19e3 9 3.6 .42 .06 .02"], "cri": "1 2", "capt": "0 1 2", "t": 2},
            [4, 19, 1e-5, 4.905, 1.5, 30],
        ),
    ],
)
def test_other_units(project, changes, expected):
    keys = project.bring(**changes)
    found = [keys[key] for key in ("cohesion_kpa", "unit_weight_kn_m3", "ks_m_s", "air_entry_kpa", "soil_depth_m")]
    assert [*found, project.table(keys["file"])["rain_mm"].sum()] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("zmin", "depth", "expected"), [(0.5, 2, 0.5), (0.001, 2, 0.201), (0.5, 0.3, 0.2)])
def test_the_shallowest_plane_is_the_first_that_trigrs_tries(project, zmin, depth, expected):
    assert project.bring(zmin=zmin, depth=depth)["shallowest_slip_m"] == expected


@pytest.mark.parametrize(
    ("changes", "fallen"),
    [
        ({}, {1: 3.6, 2: 21.6}),
        ({"t": 5400}, {1: 3.6, 1.5: 12.6}),
        ({"t": 18000, "capt": "1800 3600 7200"}, {0.5: 0, 1: 1.8, 2: 19.8, 5: 19.8}),
        ({"nper": 4, "cri": "3*1.d-6\n2.0-6 m/s", "capt": "0,600,1200,\n\n1200 7200"}, {1 / 3: 1.2, 2: 13.2}),
        ({"nper": 4, "cri": "4*1e-6", "capt": "0 5400 6000 6600 7200"}, {1.5: 5.4, 2: 7.2}),
        ({"cri": "3e-7 9e-5", "capt": "0 172800 216000", "t": 216000}, {48: 51.84, 60: 3939.84}),
    ],
)
def test_the_rain_reads_back_whole_and_without_gaps(project, changes, fallen):
    keys = project.bring(**changes)
    rain = rainslope.read_rain(project.out.parent / keys["file"], cumulative=False)
    assert np.interp(list(fallen), rain.times_h, rain.rain_mm.cumsum()) == pytest.approx(list(fallen.values()))
    assert rain.duration_h + keys.get("dry_tail_h", 0) == pytest.approx(max(fallen))
    assert rain.warnings == ()


def test_each_cell_gets_the_rain_of_its_grid(project):
    rates = np.array([[1e-6, 2e-6, 3e-6], [4e-6, 5e-6, 0]])
    project.bring(cri="1e-6, -1", capt="0 1800 7200", rifil=f"none\n{project.grid('ri2.asc', rates)}")
    for row, column in ((0, 0), (1, 1), (1, 2)):
        found = rainslope.column(project.out, at=(500_005 + 10 * column, 4_000_015 - 10 * row), engine="numpy")
        assert found.rain.total_mm == pytest.approx(1.8 + 5.4e6 * rates[row, column])


def test_an_even_rain_grid_is_one_series_and_a_huge_one_is_coarsened(project, monkeypatch):
    files = f"{project.grid('even.asc', '.5e-05')}\n{project.grid('uneven.asc', [1e-6, 2e-6, 3e-6])}"
    assert project.table(project.bring(cri="-1 0", rifil=files)["file"])["rain_mm"] == pytest.approx([18, 0])
    monkeypatch.setattr(storm, "MOST_RAIN_VALUES", 4)
    grid = project.bring(cri="-1 -1", rifil=files)["grid"]
    assert read_raster(project.out.parent / grid) == pytest.approx(np.array([[[18, 18]], [[7.2, 10.8]]]))
    assert "each 2 x 2 cells get their heaviest rain" in project.said


@pytest.mark.parametrize(
    ("times", "step_s"), [([7200], 7200), ([0, 1800, 4500, 7200], 900), ([3600, 99999], 3600), ([1001, 3600], 60)]
)
def test_output_times_fall_on_the_saved_maps(project, times, step_s):
    assert round(3600 * project.bring(nout=len(times), tsav="\n".join(map(str, times)))["every_h"]) == step_s
    assert ("share no step" in project.said) == (step_s == 60)


@pytest.mark.parametrize(
    ("name", "is_guess"),
    [
        (r"DATA\Site A\SLOPE.ASC", False),
        (r".\data\\site a\Slope.asc", False),
        (r"..\Project\data/site a/slope.asc", False),
        (r'"C:\Users\김\trigrs\Data\Site A\slope.asc"', True),
        ("/home/gone/data/site a/slope.asc", True),
    ],
)
def test_paths_of_another_computer(project, name, is_guess):
    project.grid("data/site a/Slope.asc", 12)
    assert project.raster(project.bring(slofil=name)["slope_deg"]).tolist() == [[12] * 3] * 2
    assert ("is taken as the slope grid" in project.said) == is_guess


def test_version_2_0_takes_the_dem_of_topoindex(project):
    project.text("tpx_in.txt", "Name of elevation grid file \nDEM.asc\n")
    assert project.raster(project.bring("2.0")["dem"]).tolist() == [[100] * 3] * 2
    project.grid("dem.asc", 100, HEADER.replace("ncols 3\nnrows 2", "ncols 6\nnrows 1"))
    assert project.raster(project.bring("2.0")["dem"]).tolist() == [[0] * 3] * 2


@pytest.mark.parametrize(
    "text",
    [
        "north: 4000020\nsouth: 4000000\neast: 500030\nwest: 500000\nrows: 2\ncols: 3\n1 1 1.5\n2 * 3\n",
        "\ufeff" + HEADER.upper() + "2*1,15D-1\n2,-9999,3,\n\n\x1a",
        HEADER.replace("corner 500000", "center 500005").replace("-9999", "-3.4028235e+38")
        + "1 1\n1.5 2 -3.4028235e38 3",
    ],
)
def test_forms_of_text_grids(project, text):
    keys = project.bring(zmax=-1, zfil=project.text("z.txt", text))
    np.testing.assert_array_equal(project.raster(keys["soil_depth_m"]), [[1, 1, 1.5], [2, np.nan, 3]])
    assert "paired cell by cell" not in project.said


def test_a_grid_that_lies_elsewhere_is_paired_cell_by_cell(project):
    keys = project.bring(zmax=-1, zfil=project.grid("z.asc", [1, 2, 3], HEADER.replace("500000", "0")))
    assert project.raster(keys["soil_depth_m"])[0].tolist() == [1, 2, 3]
    assert "paired cell by cell" in project.said


def test_grids_in_degrees_ask_for_their_crs(project):
    header = "ncols 3\nnrows 2\nxllcorner 127\nyllcorner 37\ncellsize 0.0003\nNODATA_value -9999\n"
    project.bring("2.0", slofil=project.grid("slope.asc", SLOPES, header))
    assert "Before it can run: dem.tif has no CRS and seems to be in degrees" in project.said
    degrees = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],'
    project.text("slope.prj", degrees + 'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]')
    project.bring("2.0")
    assert "Before it can run" not in project.said


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"flow": "hydro"}, '"hydro" has no counterpart'),
        ({"psi0": ".TRUE."}, "psi0 = -1/Alpha has no counterpart"),
        ({"mmax": -100}, "Infinite depth"),
        ({"routing": "dem.asc"}, "Runoff leaves the map"),
        ({"depth": 0.4}, "In 6 cells the water table is within 1/Alpha"),
        ({"no_suction": "T", "depth": 3, "soils": [SOIL.replace("2.0", "-2")]}, "ignores suction"),
        ({"rizero": -1, "rizerofil": "negative.asc"}, "Its 2 cells may look safer"),
        ({"depth": -1, "depfil": "negative.asc"}, "In 2 cells the water table is above the ground"),
        ({"zmax": -1, "zfil": "negative.asc"}, "In 2 cells the soil's depth is below 0. They get no result"),
        ({"rizero": 1e-5}, "holds the pore pressure at zero"),
        ({"t": 5400}, "the run stops there"),
        ({"cri": "1e-6 1e-6 9e-6"}, "has 3 rain rates, but nper is 2"),
        ({"elevfil": "gone.asc"}, "The DEM, gone.asc, is not there"),
        ({"soils": [SOIL.replace("4e3", "1e6")]}, "cohesion_kpa is 1000, and is lowered"),
        ({"t": 24, "capt": "0 12 24"}, "lasts only 24 s"),
    ],
)
def test_what_has_no_counterpart_is_said(project, changes, words):
    project.grid("negative.asc", [0, 0, -1e-8])
    project.bring()
    assert words not in project.said
    project.bring(**changes)
    assert words in project.said
    assert "Before it can run" not in project.said


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"uww": 1000}, "uww, the weight of water, is 1000"),
        (
            {"soils": [SOIL.replace("1.9e4", "19")]},
            "line 11 (zone 1), read in metres, seconds and pascals: unit_weight",
        ),
        ({"soils": [SOIL.replace("0.42", "0,42")]}, "zone 1 has 9 numbers"),
        ({"soils": [SOIL.replace("4e3", "-4e3")]}, "has the value -4000"),
        ({"soils": [SOIL, SOIL], "zonfil": "slope.asc"}, "has the zones 20, 25"),
        ({"cri": "1e-6"}, 'line 14: "Heading" stands where the rain (cri) should be'),
        ({"cri": "10 20"}, "is it in mm/h?"),
        ({"cri": "-1 0"}, "needs the rain grid of period 1"),
        ({"capt": "0 7200 3600"}, "the time 3600 comes after 7200"),
        ({"rifil": "one.asc"}, "must have a line for each of the 2 periods"),
        ({"slofil": r"C:\gone\steep.asc"}, r"names C:\gone\steep.asc as the slope grid"),
        ({"zmax": -1, "zfil": "short.asc"}, "short.asc has 5 values, but its header says 3 x 2"),
        ({"zmax": -1, "zfil": "word.asc"}, "word.asc, line 8: value 2 is not a number"),
        ({"zmax": -1, "zfil": "wide.asc"}, "wide.asc has 6 x 1 cells"),
        ({"title": "two\nlines"}, "is not the input of TRIGRS"),
    ],
)
def test_bad_projects_leave_nothing_behind(project, changes, words):
    project.text("short.asc", HEADER + "1 1 1\n1 1\n")
    project.text("word.asc", HEADER + "1 1 1\n1 #N/A 1\n")
    project.grid("wide.asc", 1, HEADER.replace("ncols 3\nnrows 2", "ncols 6\nnrows 1"))
    assert words in project.refusal(**changes)


def test_no_file_but_the_scenario_is_replaced(project):
    project.out = project.folder / "site.toml"
    file = project.write(title='"Hill" \x0c[rain] \u2028scale = 0')
    project.text("site_inputs/dem.tif", "mine")
    before = {path: path.read_bytes() for path in project.folder.rglob("*.*")}
    for _ in range(2):
        scenario = rainslope.load_scenario(import_trigrs(file, project.out).scenario).to_dict()
    with pytest.raises(rainslope.InputError, match="whose name ends in"):
        import_trigrs(file, file)
    assert {path: path.read_bytes() for path in before} == before
    assert scenario["terrain"]["dem"].endswith("site_inputs-3/dem.tif")
    assert "scale" not in scenario["rain"]


def test_a_damaged_project_is_refused_or_gives_a_scenario(project):
    file = project.write(zmax=-1, zfil=project.grid("z.asc", 2), **zoned(project))
    outcomes = set()
    for seed in range(60):
        part = project.folder / "z.asc" if seed % 3 == 0 else file
        whole = part.read_text()
        part.write_bytes(damaged(whole, seed))
        try:
            outcomes.add(import_trigrs(file, project.out).scenario.is_file())
        except rainslope.InputError:
            outcomes.add("refused")
        part.write_text(whole)
    assert outcomes == {True, "refused"}


def test_the_shared_sample(shared, project):
    import_trigrs(shared / "files" / "soils" / "tr_in.txt", project.out)
    soils, rain = (project.table(f"scenario_inputs/{name}.csv") for name in ("soils", "rain"))
    expected = {"cohesion_kpa": [3, 7], "friction_deg": [33, 29], "ks_m_s": [2e-5, 4e-6]}
    expected |= {"unit_weight_kn_m3": [19, 19.5], "air_entry_kpa": [9.81 / 7.5, 9.81 / 3.6]}
    for key, values in expected.items():
        assert soils[key] == pytest.approx(values)
    assert [*rain["time_h"], *rain["rain_mm"]] == pytest.approx([8, 12, 28.8, 72])


@pytest.mark.slow
def test_the_benchmarks_project_against_trigrs(shared, tmp_path):
    """TRIGRS 2.1 fails no cell by hour 12, and 226 by hour 18."""
    pytest.importorskip("rasterio")
    subprocess.run([sys.executable, shared / "benchmark" / "make_inputs.py", tmp_path, "--crop", "150"], check=True)
    scenario = import_trigrs(tmp_path / "trigrs" / "tr_in.txt", tmp_path / "new.toml").scenario
    failing = (read_raster(rainslope.run(scenario, tmp_path / "out").path("fs")) < 1).sum((1, 2))
    assert len(failing) == 25
    assert failing[12] == 0
    assert failing[18] == pytest.approx(226, rel=0.1)
