"""What a run writes."""

import hashlib
import json

import numpy as np
import pytest
from support import EXAMPLE, MAPS, NORTH, WEST, plane, read_csv, read_raster

import rainslope


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    return rainslope.demo(tmp_path_factory.mktemp("demo"))


@pytest.mark.slow
def test_the_folder_holds_every_map_with_its_style(demo):
    expected = {f"{name}.{suffix}" for name in [*MAPS, "status"] for suffix in ("tif", "qml")}
    assert {path.name for path in demo.folder.iterdir()} == expected | {
        "inputs.tif",
        "summary.csv",
        "run.json",
        "overview.png",
        "example",
    }
    assert sum(path.stat().st_size for path in EXAMPLE.iterdir()) < 2e6


def test_the_maps_agree_with_each_other(demo):
    fs, (least,), (failure,), (slip,), (hazard,) = (read_raster(demo.path(name)) for name in MAPS)
    assert (least <= fs.min(0)).all()  # it is looked for all week, and the maps end once FS near failure stops falling
    np.testing.assert_allclose(least[least < 1.5], fs.min(0)[least < 1.5], rtol=0.002)
    too_steep = read_raster(demo.path("inputs"))[1] > 60
    classes = np.select([fs[0] < 1, least < 1, too_steep, least < 1.2, least < 1.5], [5, 4, 6, 3, 2], 1)
    np.testing.assert_array_equal(hazard, classes)
    np.testing.assert_array_equal(np.ceil(failure), np.where(least < 1, (fs < 1).argmax(0), np.nan))
    assert np.all((slip >= 0.2) & (slip <= read_raster(demo.path("inputs"))[2]))
    summary = demo.summary()
    assert summary["failing_m2"] == (25 * (fs < 1).sum((1, 2))).tolist()
    assert [summary[f"class_{code}_m2"][-1] for code in range(1, 7)] == [
        25 * (hazard == code).sum() for code in range(1, 7)
    ]
    assert summary["rain_mm"][1:] == read_csv((EXAMPLE / "rain.csv").read_text())["rain_mm"].tolist()


def test_failures_spread_through_the_storm(demo):
    failing = np.array(demo.summary()["failing_m2"]) / 3e6
    assert failing[0] < 0.001 < failing[20] < failing[22] < failing[25]
    assert 0.05 < failing.max() < 0.3


def test_the_record(demo):
    record = json.loads((demo.folder / "run.json").read_text())
    assert record["format"] == 1
    assert record["version"] == rainslope.__version__
    assert record["engine"] == "numba"
    assert record["inputs"] == {
        path.as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in map(EXAMPLE.joinpath, ("dem.tif", "zones.tif", "soils.csv", "rain.csv"))
    }
    assert record["scenario"]["soil"]["conductivity"] == "modified_vgm"
    assert rainslope.Scenario(record["scenario"]).to_dict() == record["scenario"]
    assert record["water_balance"]["worst_cell_error_mm"] < 1e-3 * record["water_balance"]["rain_mm"]


def test_a_column_under_a_point_is_that_cell_of_an_exact_run(site, cli):
    site.raster("dem.tif", plane() + np.random.default_rng(0).uniform(0, 3, (20, 20)))
    site.set(
        water={"water_table_m": None, "lateral_drainage": True},
        soil={"ks_m_s": site.raster("ks.tif", np.geomspace(1e-5, 1e-4, 400).reshape(20, 20))},
    )
    result = site.rain([10, 40, 40, 5]).run(engine="numba", exact=True)
    answers = [cli("column", source, "--at", f"{WEST + 75},{NORTH - 125}")[1] for source in (site.path, result.folder)]
    assert answers[0] == answers[1]
    assert read_csv(answers[0])["fs"] == pytest.approx(read_raster(result.path("fs"))[:, 12, 7], rel=3e-4)
    assert "is off the DEM" in cli("column", site.path, "--at", "-71.5,-33.2")[2]
    assert "Choose a cell with --at" in cli("column", site.path)[2]


def test_the_least_fs_is_found_between_maps(site):
    site.set(
        terrain={"soil_depth_m": 0.6, "slope_deg": 40},
        soil={"cohesion_kpa": 1.5},
        water={"water_table_m": 0.6, "bedrock_ks_m_s": 3e-6},
    )
    site.text("rain.csv", "time_h,rain_mm\n2.1,0\n2.6,60\n48,0\n")
    result = site.set(output={"every_h": 48}).run()
    assert read_raster(result.path("fs")).min() > 1 > result.read("fs_min").max()
    assert 2.1 < result.read("failure_time")[0, 0] <= 3
    assert set(result.read("hazard").ravel()) == {4}


def test_ground_that_fails_before_the_rain_is_set_apart(site):
    result = site.set(water={"water_table_m": 0.5}).run()
    assert set(result.read("hazard").ravel()) == {5}
    assert set(result.read("failure_time").ravel()) == {0}
    assert "100% of the ground has FS below 1 before the rain" in result.warnings[0]


def test_untested_void_ratios_are_flagged(site):
    estimated = dict.fromkeys(["theta_s", "theta_r", "air_entry_kpa", "n"])
    result = site.set(
        soil={
            "family": "granite",
            "void_ratio": site.raster("e.tif", np.tile([0.5, 0.696, 1.08, 1.4], (20, 5))),
            **estimated,
        }
    ).run()
    assert result.read("status")[0, :4].tolist() == [2, 0, 0, 2]
    assert "In 200 cells the void ratio is outside the range" in result.warnings[0]
    assert np.isfinite(result.read("fs_min")).all()


def test_a_folder_that_is_no_result_is_left_alone(site):
    (site.folder / "mine").mkdir()
    site.text("mine/run.json", '{"format": 1}')
    with pytest.raises(rainslope.InputError, match="is not a RainSlope result"):
        site.run("mine")
    assert [path.name for path in site.folder.glob("mine*/*")] == ["run.json"]


@pytest.mark.full
def test_a_year_of_hourly_rain(site):
    random = np.random.default_rng(1)
    rain = (random.exponential(4, 8760) * (random.random(8760) < 0.06)).round(1)
    site.raster("dem.tif", plane(shape=(4, 4)))
    result = site.set(water={"lateral_drainage": True}).rain(rain).run(engine="numba")
    balance = result.record["water_balance"]
    assert result.unsolved_cells == 0
    assert len(read_raster(result.path("fs"))) == 8761
    assert balance["runoff_mm"] + balance["outflow_mm"] + balance["stored_mm"] == pytest.approx(rain.sum(), rel=1e-3)


def test_progress_rises_to_one(site):
    shares = []
    site.run(progress=lambda share, stage: shares.append(share))
    assert shares[0] == 0
    assert shares[-1] == 1
    assert shares == sorted(shares)
