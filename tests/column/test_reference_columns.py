"""The columns and sites of ../shared, at their stated tolerances."""

import numpy as np
import pytest
from support import ENGINES, as_reference, read_csv, read_raster, write_raster

import rainslope

WITH_FS = [
    "clay_cloudburst",
    "dry_sand",
    "hollow",
    "jumunjin_sand",
    "leaky_bedrock",
    "pohang_cut",
    "ridge_two_bursts",
    "sandy_loam_perched",
]
WITH_PRESSURE = ["hydrus_jumunjin_sand", "hydrus_sandy_loam"]


def changed(folder, section, **keys):
    document = as_reference(folder / "scenario.toml").to_dict()
    return rainslope.Scenario(document | {section: document.get(section, {}) | keys})


def test_no_column_is_left_out(shared):
    assert sorted(path.name for path in (shared / "columns").iterdir()) == sorted(WITH_FS + WITH_PRESSURE)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", WITH_FS)
@pytest.mark.slow
def test_fs_and_infiltration(shared, cli, tmp_path, name, engine):
    folder = shared / "columns" / name
    expected = read_csv((folder / "expected.csv").read_text())
    as_reference(folder / "scenario.toml").save(tmp_path / "scenario.toml")
    status, out, _ = cli("column", tmp_path / "scenario.toml", "--engine", engine)
    assert status == 0
    assert out.partition("\n")[0] == "time_h,fs,slip_depth_m,infiltration_mm,runoff_mm"
    found = read_csv(out)
    write_raster(tmp_path / "dem.tif", np.zeros((2, 2)))
    result = rainslope.run(changed(folder, "terrain", dem=tmp_path / "dem.tif"), tmp_path / "out", engine=engine)
    assert list(found["time_h"]) == result.times_h == list(expected["time_h"])
    for fs in (found["fs"], read_raster(result.path("fs"))[:, 1, 1]):
        assert np.all((expected["fs_low"] <= fs) & (fs <= expected["fs_high"]))
    for infiltration in (found["infiltration_mm"][-1], result.record["water_balance"]["infiltration_mm"]):
        assert infiltration == pytest.approx(expected["infiltration_mm"][-1], rel=0.03)


@pytest.mark.parametrize(
    ("engine", "nodes", "kpa", "share"),
    [("numpy", None, 0.3, 0.9), ("numba", None, 0.3, 0.9), ("numba", 401, 0.1, 0.99)],
)
@pytest.mark.parametrize("name", WITH_PRESSURE)
def test_pressure_against_hydrus(shared, cli, tmp_path, name, engine, nodes, kpa, share):
    folder = shared / "columns" / name
    changed(folder, "solver", nodes=nodes).save(tmp_path / "scenario.toml")
    _, out, _ = cli("column", tmp_path / "scenario.toml", "--profile", "--engine", engine)
    assert out.startswith("time_h,depth_m,pressure_kpa,water_content,fs\n")
    found, expected = read_csv(out), read_csv((folder / "expected_pressure.csv").read_text())
    errors = [
        np.interp(depth, found["depth_m"][found["time_h"] == time], found["pressure_kpa"][found["time_h"] == time])
        - pressure
        for time, depth, pressure in zip(*expected.values(), strict=True)
    ]
    assert np.mean(np.abs(errors) <= kpa) >= share


def test_kvam_matches_the_fine_grid(shared, tmp_path):
    import rasterio

    result = rainslope.run(as_reference(shared / "sites/kvam/scenario.toml"), tmp_path / "out")
    expected = read_csv((shared / "sites/kvam/expected.csv").read_text())
    for name, column in (("fs", "fs_start"), ("fs_min", "fs_min")):
        with rasterio.open(result.path(name)) as file:
            assert file.crs.to_epsg() == 25833
            found = [bands[0] for bands in file.sample(zip(expected["x"], expected["y"], strict=True))]
        assert found == pytest.approx(expected[column], rel=0.02)
    assert result.record["cells"]["with_result"] == 11_547
