"""From a DEM and a storm to a ranked map."""

import csv
import gzip
import re
import tomllib
import zipfile

import geopandas
import numpy as np
import pytest
from scipy import ndimage
from support import ENGINES, Site, assert_same_maps, corrugated, read_raster

import rainslope
from rainslope.core.column.forcing import Forcing
from rainslope.core.scenario.stated import stated_scenario
from rainslope.core.solver import options

STORM = {"depth_mm": 200, "duration_h": 8}


def hills(folder, shape=(30, 40)):
    site = Site(folder)
    steepening = np.arange(shape[0])[:, None] ** 2 / 20 + ndimage.gaussian_filter(
        np.random.default_rng(0).normal(0, 6, shape), 2
    )
    site.raster("dem.tif", corrugated(shape, slope_deg=25) - steepening)
    return site


@pytest.fixture(scope="module")
def screened(tmp_path_factory):
    site = hills(tmp_path_factory.mktemp("hills"))
    return rainslope.screen(site.folder / "dem.tif", site.folder / "out", **STORM)


def test_hollows_rank_above_noses_with_few_ties(screened):
    chance, depth = screened.read("probability"), screened.read("soil_depth")
    hollows, noses = np.s_[:, [4, 5, 14, 15]], np.s_[:, [9, 10, 19, 20]]
    assert depth[hollows].mean() > 1.5 * depth[noses].mean()
    assert chance[hollows].mean() > 2 * chance[noses].mean()
    assert len(np.unique(chance)) > 0.95 * chance.size


def test_priority_is_the_worst_shares_by_probability(screened):
    chance, priority = screened.read("probability"), screened.read("priority")
    assert [np.mean(priority >= code) for code in (4, 3, 2, 1)] == pytest.approx([0.01, 0.05, 0.15, 0.35], abs=0.001)
    assert all(chance[priority == code].min() > chance[priority < code].max() for code in (1, 2, 3, 4))
    assert "not known to be safe" in (screened.folder / "priority.qml").read_text()


def test_hotspots_are_the_connected_patches_the_worst_first(screened):
    chance, hours = screened.read("probability"), screened.read("failure_time")
    labels, count = ndimage.label(screened.read("priority") >= 3, np.ones((3, 3)))
    patches = sorted((labels == label for label in range(1, count + 1)), key=lambda patch: -chance[patch].sum())
    found = geopandas.read_file(screened.folder / "hotspots.gpkg", layer="hotspots")
    assert list(found["rank"]) == list(range(1, count + 1))
    assert list(found.area) == list(found["area_m2"]) == [100 * patch.sum() for patch in patches]
    assert list(found["probability"]) == pytest.approx([chance[patch].max() for patch in patches], abs=1e-3)
    assert found["failure_h"][0] == pytest.approx(np.nanmin(hours[patches[0]]), abs=0.051)
    assert re.fullmatch(r"A hollow of \d+° with [\d.]+ m of soil.* fails after [\d.]+ h.", found["why"][0])
    assert rainslope.column(screened, (found["x"][0], found["y"][0])).fs_min < 1
    with (screened.folder / "hotspots.csv").open(encoding="utf-8-sig") as file:
        assert [row["why"] for row in csv.DictReader(file)] == list(found["why"])


@pytest.mark.slow
def test_the_filled_in_scenario_is_marked_and_gives_the_same_maps(screened, tmp_path):
    path = screened.folder / "scenario.toml"
    text = path.read_text(encoding="utf-8")
    marked = {line.split()[0] for line in text.splitlines() if line.endswith("# assumed")}
    assert {"soil_depth_m", "preset", "ks_m_s", "cohesion_kpa", "friction_deg", "antecedent_mm_day"} <= marked
    assert not marked & {"dem", "depth_mm", "duration_h"}
    assert tomllib.loads(text)["terrain"]["dem"] == "../dem.tif"
    assert_same_maps(screened.folder, rainslope.run(path, tmp_path / "run").folder)
    again = rainslope.probability(path, tmp_path / "probability")
    np.testing.assert_array_equal(again.read("probability"), screened.read("probability"))


@pytest.mark.slow
def test_the_log_and_the_report_say_what_was_assumed(screened, tmp_path, cli):
    status, _, said = cli("screen", screened.folder / "scenario.toml", "--out", tmp_path / "again")
    page = rainslope.report(screened, tmp_path / "report.html").read_text(encoding="utf-8")
    assert status == 0
    for text in (said, page):
        assert "Assumed, and not measured: soil depth 0.5 m on noses to 2 m in hollows" in text
        assert "Most worth measuring: " in text
    assert "<td>Friction angle</td><td>35°</td><td>Assumed</td>" in page


@pytest.mark.slow
def test_both_kernels_rank_alike(tmp_path):
    dem = hills(tmp_path, (4, 10)).folder / "dem.tif"
    first, second = (rainslope.screen(dem, tmp_path / engine, engine=engine, **STORM) for engine in ENGINES)
    assert first.read("probability") == pytest.approx(second.read("probability"), abs=1e-4)


def test_a_drizzle_ranks_nothing(tmp_path):
    result = rainslope.screen(hills(tmp_path, (12, 20)).folder / "dem.tif", tmp_path / "out", depth_mm=1, duration_h=4)
    assert result.read("priority").max() == 0
    assert result.record["hotspots"] == 0
    assert geopandas.read_file(result.folder / "hotspots.gpkg", layer="hotspots").empty


def test_a_whole_scenario_is_run_as_it_stands_and_a_hole_gets_no_rank(site):
    site.raster("dem.tif", np.where(np.eye(20)[:4], np.nan, corrugated((4, 20))))
    result = rainslope.screen(site.path, site.folder / "screened")
    assert_same_maps(result.folder, site.run().folder)
    assert result.record["assumed"] == {"": []}
    np.testing.assert_array_equal(
        np.isnan(read_raster(result.path("priority"))), np.isnan(read_raster(result.path("fs_min")))
    )


@pytest.mark.slow
def test_a_long_record_gives_its_worst_spell(tmp_path):
    site = hills(tmp_path, (4, 6)).rain([0, 20, 0, 0, 90, 30] + [0] * 10, 24)
    result = rainslope.screen(site.folder / "dem.tif", tmp_path / "out", rain=site.folder / "rain.csv")
    assert result.summary()["cumulative_rain_mm"][-1] == pytest.approx(120)
    assert "start = 96.0  # assumed\nend = 144.0  # assumed" in (result.folder / "scenario.toml").read_text("utf-8")


def test_a_pattern_of_dated_grids_is_rain(tmp_path, cli):
    site = hills(tmp_path, (10, 12))
    (tmp_path / "chirps").mkdir()
    for day, depth in enumerate([20.0, 90.0, 10.0], 1):
        site.raster(f"chirps/chirps-v2.0.2024.07.0{day}.tif", np.full((10, 12), depth))
    status, _, log = cli("screen", tmp_path / "dem.tif", "--rain", tmp_path / "chirps/*.tif", "--out", tmp_path / "out")
    assert status == 0
    assert "Total: 120.0 mm" in log
    assert tomllib.loads((tmp_path / "out/scenario.toml").read_text())["rain"]["grid"] == "../chirps/*.tif"
    rainslope.run(tmp_path / "out/scenario.toml", tmp_path / "again")
    assert_same_maps(tmp_path / "out", tmp_path / "again")


GAUGE = b"time_h,rain_mm\n1,5\n2,7\n"
TEXT_GRID = b"ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n3 4\n"


@pytest.mark.parametrize(
    ("name", "content", "key"),
    [
        ("rain.bil", b"", "grid"),
        ("rain.TIF.gz", b"", "grid"),
        ("rain.asc", TEXT_GRID, "grid"),
        ("rain.asc.gz", TEXT_GRID, "grid"),
        ("rain.zip", {"a/1.tif": b"", "a/2.tif": b"", "readme.txt": b""}, "grid"),
        ("rain.zip|layername=tp", {"era5.nc": b""}, "grid"),
        ("rain.asc", GAUGE, "file"),
        ("rain.csv.gz", GAUGE, "file"),
        ("rain.zip", {"gauge.csv": GAUGE}, "file"),
        ("rain.zip|layername=gauge.csv", {"gauge.csv": GAUGE, "map.tif": b""}, "file"),
        ("rain.xlsx", {"xl/workbook.xml": b"", "xl/media/logo.tiff": b""}, "file"),
    ],
)
def test_grids_are_told_from_gauges(site, name, content, key):
    path = site.folder / name.partition("|")[0]
    if isinstance(content, dict):
        with zipfile.ZipFile(path, "w") as archive:
            for member, data in content.items():
                archive.writestr(member, data)
    else:
        path.write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
    assert stated_scenario(site.path, {"rain": site.folder / name}).values.keys() & {"grid", "file"} == {key}


def test_a_scenario_in_the_folder_is_never_lost(tmp_path):
    dem, out = hills(tmp_path, (3, 4)).folder / "dem.tif", tmp_path / "out"
    scenario = rainslope.screen(dem, out, **STORM).folder / "scenario.toml"
    rainslope.screen(dem, out, **STORM)
    assert [path.name for path in out.glob("*.toml")] == ["scenario.toml"]
    scenario.write_text(scenario.read_text(encoding="utf-8") + "# mine\n", encoding="utf-8")
    rainslope.screen(dem, out, **STORM)
    assert "# mine" in (out / "earlier scenario.toml").read_text(encoding="utf-8")
    rainslope.run(scenario, out)
    assert scenario.exists()


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([], "needs rain"),
        (["--depth-mm", "100"], "duration_h"),
        (["--rain", "rain.csv", "--depth-mm", "100"], "Keep one source"),
        (["--rain", "rain.csv", "--soil", "sandy lome"], "Did you mean sandy_loam"),
        (["--rain", "rain.csv", "--cover", "jungle"], "one of forest"),
        (["--rain", "absent.csv"], "absent.csv"),
    ],
)
def test_bad_screenings(site, cli, monkeypatch, flags, words):
    monkeypatch.chdir(site.folder)
    status, _, said = cli("screen", "dem.tif", "--out", "out", *flags)
    assert status == 2, said
    assert words in said, said
    assert list(site.folder.glob("out*")) == [], said


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "dem", "inventory", "crs"),
    [("kvam", "dem.asc", "source.asc", "EPSG:25833"), ("scottsburg_1996", "dem.tif", "points.csv", None)],
)
def test_it_beats_slope_on_real_sites(shared, tmp_path, name, dem, inventory, crs):
    folder = shared / "sites" / name
    result = rainslope.screen(folder / dem, tmp_path / "out", rain=folder / "rain.csv", crs=crs)
    assert rainslope.score(result, folder / inventory).gain_low > 0


def test_a_warm_up_by_day_keeps_its_rain_its_dry_spells_and_its_last_hours():
    times = np.concatenate([np.arange(0.0, 13), [200], np.arange(201.0, 301)])
    depths = np.where(np.isin(times, (0, 200)), 0, 2.0)
    daily = Forcing(times, depths, np.array([depths, 3 * depths])).by_day()
    assert daily.times_h[:7].tolist() == [0, 12, 200, 204, 228, 252, 253]
    assert daily.rain_mm[:7].tolist() == [0, 24, 0, 8, 48, 48, 2]
    assert daily.by_source.sum(1).tolist() == [224, 672]


def test_the_warm_up_by_day_gives_the_probability_of_that_by_the_hour(tmp_path):
    site = hills(tmp_path, (8, 8))
    showers = np.random.default_rng(1).exponential(6, 240) * (np.arange(240) % 30 < 5)
    site.rain([*showers, *[0] * 16, *[25] * 8])
    screened = rainslope.screen(site.folder / "dem.tif", tmp_path / "out", rain=site.folder / "rain.csv", event=1)
    document = tomllib.loads((screened.folder / "scenario.toml").read_text())
    del document["assumed"]  # every value is now stated, so the warm-up is hour by hour
    document["terrain"]["dem"], document["rain"]["file"] = site.folder / "dem.tif", site.folder / "rain.csv"
    hourly = rainslope.screen(rainslope.Scenario(document), tmp_path / "hourly", exact=True)
    assert [each.record["rain"]["warm_up"]["by_day"] for each in (screened, hourly)] == [True, False]
    assert np.ptp(hourly.read("probability")) > 0.05
    assert screened.read("fs_min") == pytest.approx(hourly.read("fs_min"), rel=0.02)
    assert screened.read("probability") == pytest.approx(hourly.read("probability"), abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("stage", ["Mapping", "Sampling"])
def test_an_interrupted_screening_resumes(screened, tmp_path, monkeypatch, stage):
    def stop(share, text):
        if text == stage and len(list(tmp_path.glob("out.unfinished/tiles/maps-*"))) > 1:
            raise KeyboardInterrupt

    monkeypatch.setattr(options, "TILE_CELLS", 16)
    with pytest.raises(KeyboardInterrupt):
        rainslope.screen(screened.dem.path, tmp_path / "out", workers=1, progress=stop, **STORM)
    resumed = rainslope.screen(screened.dem.path, tmp_path / "out", resume=True, **STORM)
    assert resumed.record["resumed_tiles"] > 1
    assert_same_maps(resumed.folder, screened.folder)
    assert resumed.read("probability") == pytest.approx(screened.read("probability"), rel=1e-4, abs=1e-9)
