"""Shared columns against exact runs, and independence from tiles and workers."""

import subprocess
import sys

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from support import EXAMPLE, as_reference, assert_accurate, assert_same_maps, example, read_raster, write_raster

import rainslope
from rainslope.core.solver import options
from rainslope.core.solver.shared import lattice, sharing


def field(folder, name, low, high, seed):
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=(300, 400)), 6)
    write_raster(
        folder / name,
        low + (high - low) * (noise - noise.min()) / np.ptp(noise),
        (500_000, 5, 0, 3_301_500, 0, -5),
        "EPSG:32654",
    )
    return folder / name


@pytest.mark.slow
def test_the_example(tmp_path):
    record = assert_accurate(EXAMPLE / "scenario.toml", tmp_path)
    assert record["used"]
    assert record["sample_cells"] == 1500
    fast, exact = (rainslope.open_result(tmp_path / name).read("fs_min") for name in ("fast", "exact"))
    assert np.mean(abs(fast / exact - 1) <= 0.02) >= 0.996  # which the run itself checks only on its sample
    assert record["columns"] < 120_000 / 4


@pytest.mark.full
def test_rasters_of_strength_and_of_the_water_table(tmp_path):
    water = {"lateral_drainage": False, "water_table_m": field(tmp_path, "table.tif", 1, 4, 0)}
    scenario = example(
        terrain={"soil_depth_m": 1.5}, water=water, soil={"cohesion_kpa": field(tmp_path, "c.tif", 1, 9, 1)}
    )
    assert assert_accurate(scenario, tmp_path, hourly=False)["used"]  # its hourly figure is in the manual


@pytest.mark.full
def test_horizons(tmp_path):
    horizons = [{"thickness_m": 0.7, "ks_m_s": 5e-5}, {"ks_m_s": 4e-6}]
    soil = {"zones": None, "table": None, "family": "granite", "void_ratio": 0.88, "horizon": horizons}
    rain = {"start": "2024-07-15 12:00", "end": "2024-07-15 22:00"}
    assert assert_accurate(example(soil=soil | {"cohesion_kpa": 4, "friction_deg": 34}, rain=rain), tmp_path)["used"]


@pytest.mark.slow
def test_a_run_goes_on_from_shared_columns_or_without_them(tmp_path):
    def run(name, end, **options):
        scenario = example(
            rain={"end": end, "dry_tail_h": 0, "warm_up_days": 0}
            | ({} if "start_from" in options else {"start": "2024-07-15 12:00"}),
            water={"routing": False},  # columns with run-on are not kept
        )
        return rainslope.run(scenario, tmp_path / name, **options)

    def assert_like_the_whole(result):
        assert np.mean(abs(read_raster(result.path("fs")) / whole[6:] - 1) <= 0.02) >= 0.99

    whole = read_raster(run("whole", "2024-07-15 22:00", exact=True).path("fs"))
    first = run("first", "2024-07-15 18:00", save_state=True)
    second = run("second", "2024-07-15 22:00", start_from=first.folder)
    assert [result.record["cells"]["solved_individually"] < 12_000 for result in (first, second)] == [True, True]
    assert_like_the_whole(second)
    with (first.folder / "state_columns.npz").open("ab") as file:
        file.write(b"no longer the file that was saved")
    alone = run("alone", "2024-07-15 22:00", start_from=first.folder)
    assert not alone.record["sharing"]["used"]
    assert_like_the_whole(alone)


@pytest.mark.parametrize("name", ["kvam", "ecuador"])
@pytest.mark.full
def test_the_real_sites(shared, tmp_path, name):
    assert_accurate(shared / "sites" / name / "scenario.toml", tmp_path)


@pytest.mark.parametrize("name", ["regional", "per_cell"])
@pytest.mark.full
def test_the_benchmark_jobs(shared, tmp_path, name):
    subprocess.run([sys.executable, shared / "benchmark" / "make_inputs.py", tmp_path], check=True, timeout=120)
    assert assert_accurate(as_reference(tmp_path / f"{name}.toml"), tmp_path)["used"]


@pytest.mark.full
def test_a_lattice_that_is_too_coarse_is_refined(tmp_path, monkeypatch):
    monkeypatch.setitem(lattice._STEPS, "soil_depth_m", (0.7, 0))
    record = assert_accurate(example(water={"lateral_drainage": False, "water_table_m": 5}), tmp_path, hourly=False)
    assert record["rejected"][0]["within_2_percent"] < 0.996


@pytest.mark.full
def test_where_sharing_cannot_pay_every_cell_is_solved(tmp_path):
    ranges = {"ks_m_s": (1e-5, 1e-4), "void_ratio": (0.7, 1.1), "cohesion_kpa": (0, 20), "friction_deg": (25, 45)}
    soil = {key: field(tmp_path, f"{key}.tif", *limits, seed) for seed, (key, limits) in enumerate(ranges.items())}
    record = rainslope.run(example(soil=soil, rain={"end": "2024-07-15 02:00"}), tmp_path / "out").record
    assert record["sharing"]["used"] is False
    assert record["cells"]["solved_individually"] == 120_000


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.slow
@pytest.mark.full
def test_tiles_and_workers_do_not_change_the_result(tmp_path, monkeypatch, exact):
    scenario = example(rain={"start": "2024-07-15 12:00", "end": "2024-07-16 00:00"})
    first = rainslope.run(scenario, tmp_path / "first", workers=1, exact=exact)
    monkeypatch.setattr(options, "TILE_CELLS", 112)
    monkeypatch.setattr(sharing, "_CHUNK_VERTICES", 999)
    second = rainslope.run(scenario, tmp_path / "second", workers=3, exact=exact)
    assert_same_maps(first.folder, second.folder)
    assert [first.record[key] for key in ("sharing", "water_balance", "cells")] == [
        second.record[key] for key in ("sharing", "water_balance", "cells")
    ]


@pytest.mark.full
def test_both_engines_write_the_same_maps(tmp_path):
    scenario = example(rain={"start": "2024-07-15 12:00", "end": "2024-07-16 04:00"})
    first, second = (rainslope.run(scenario, tmp_path / engine, engine=engine) for engine in ("numpy", "numba"))
    assert_same_maps(first.folder, second.folder)
    assert np.nanmin(read_raster(first.path("fs"))) < 1
