"""Critical rainfall, and thresholds."""

import csv

import numpy as np
import pytest
from support import EXAMPLE, cells_box, example, infinite_slope, read_raster, write_vectors

import rainslope
from rainslope.core.result.map_files import grid_of

NEVER, IN_RAIN, DRY = 1, 2, 3


@pytest.mark.slow
def test_critical_rain_against_single_columns(tmp_path):
    """5 % less leaves a cell standing, and 5 % more fails it."""
    durations, random = (1, 24), np.random.default_rng(1)
    result = rainslope.threshold(example(water={"routing": False}), tmp_path / "out", durations_h=durations)
    inputs = rainslope.run(example(output={"every_h": 100}), tmp_path / "run")
    values = dict(zip(inputs.record["input_bands"], read_raster(inputs.path("inputs")), strict=True))
    soils = list(csv.DictReader((EXAMPLE / "soils.csv").read_text().splitlines()))

    def least_fs(cell, hours, depth):
        soil = soils[int(values["zone"][cell]) - 1]
        document = {
            "terrain": {key: float(values[key][cell]) for key in ("slope_deg", "soil_depth_m", "catchment_m")},
            "soil": {key: soil[key] if key == "family" else float(soil[key]) for key in list(soil)[2:]},
            "water": {"antecedent_mm_day": 1},
            "rain": {"depth_mm": depth, "duration_h": hours, "dry_tail_h": 24},
        }
        return rainslope.column(rainslope.Scenario(document), engine="numba").fs_min

    assert result.record["sharing"]["depths_searched"] < 120_000 / 4
    assert grid_of(result.path("critical_rain")) == grid_of(inputs.path("fs"))
    for band, hours in enumerate(durations, 1):
        depths, kinds = result.read("critical_rain", band), result.read("critical_outcome", band)
        for cell in map(tuple, random.permutation(np.argwhere(kinds == IN_RAIN))[:60]):
            assert least_fs(cell, hours, 0.95 * depths[cell]) >= 1 > least_fs(cell, hours, 1.05 * depths[cell])
        steep = np.argwhere((kinds == NEVER) & (values["slope_deg"] > 28))
        for cell in map(tuple, random.permutation(steep)[:20]):
            assert least_fs(cell, hours, 420 * hours**0.475) >= 1
        assert min(len(steep), (kinds == IN_RAIN).sum()) > 100


@pytest.fixture
def hill(site):
    site.slopes = site.ramp(15, 44)
    del site.document["rain"]
    return site


def test_a_sealed_column_fails_when_its_water_table_has_risen_enough(hill):
    """In slow rain the water stays hydrostatic, so the critical rain is the difference in storage."""
    hill.set(soil={"ks_m_s": 1e-3})
    result = rainslope.threshold(hill.path, hill.folder / "out", durations_h=[100])
    cos2, depth = np.cos(np.radians(hill.slopes)) ** 2, np.linspace(0, 2, 2001)[:, None, None]
    dry, full = infinite_slope(hill.slopes), infinite_slope(hill.slopes, pressure=9.81 * 2 * cos2)

    def stored_mm(table_m):
        return (
            2000 * 0.36 * np.mean((1 + (np.maximum(table_m - depth, 0) * cos2 * 9.81 / 4.9) ** 1.6) ** (1 / 1.6 - 1), 0)
        )

    kinds, found = result.read("critical_outcome"), result.read("critical_rain")
    np.testing.assert_array_equal(kinds, np.select([dry < 1, full < 1], [DRY, IN_RAIN], NEVER))
    assert (found[kinds == DRY] == 0).all()
    assert np.isnan(found[kinds == NEVER]).all()
    expected = stored_mm(2 * (1 - (dry - 1) / (dry - full))) - stored_mm(2)
    assert found[kinds == IN_RAIN] == pytest.approx(expected[kinds == IN_RAIN], rel=0.02, abs=0.3)


@pytest.mark.slow
@pytest.mark.full
def test_a_cloudburst_that_ponds_agrees_with_a_fine_mesh(hill):
    """Most of the rain runs off, so a small error in what soaks in is a large one in the critical depth."""
    hill.ramp(30, 36)
    hill.document["soil"] = {"family": "granite", "void_ratio": 0.88, "ks_m_s": 3e-5}
    hill.document["water"] = {"antecedent_mm_day": 3, "routing": False}
    hill.set(soil={"cohesion_kpa": 3.5, "friction_deg": 38}, terrain={"soil_depth_m": 1.3, "catchment_m": 36})

    def critical_rain(nodes):
        path = hill.set(solver={"nodes": nodes}).path
        return rainslope.threshold(path, hill.folder / "out", durations_h=[1], exact=True).read("critical_rain")

    found, fine = critical_rain(None), critical_rain(401)
    assert fine.min() > 2 * 108  # twice what ks lets in
    assert np.mean(found / fine) == pytest.approx(1, abs=0.025)
    assert found == pytest.approx(fine, rel=0.1)


def test_sand_that_loses_its_suction_stress_as_it_drains_fails_without_rain(hill):
    sand = {"air_entry_kpa": 2, "n": 6, "ks_m_s": 1e-3, "cohesion_kpa": 0, "friction_deg": 30}
    hill.set(soil=sand, water={"water_table_m": 0.45, "base": "free"}, terrain={"soil_depth_m": 0.3})
    kinds = rainslope.threshold(hill.path, hill.folder / "out", durations_h=[1]).read("critical_outcome")
    hill.set(rain={"depth_mm": 0, "duration_h": 24})
    dry_day = rainslope.run(hill.path, hill.folder / "run", exact=True)
    first, least = dry_day.read("fs", 1), dry_day.read("fs_min")
    drying = (first > 1.02) & (least < 0.98)
    assert drying.sum() > 10
    assert (kinds[drying] == DRY).all()
    assert (kinds[least > 1.02] != DRY).all()


@pytest.mark.slow
def test_curves_for_polygons_and_again_from_the_same_maps(hill, cli):
    out, names = hill.folder / "out", ["=steep <b>", "gentle", "$outside^$"]
    boxes = [cells_box((8, 14), (0, 20)), cells_box((0, 2), (0, 20)), cells_box((50, 60), (0, 20))]
    write_vectors(hill.folder / "areas.gpkg", boxes, district=names)
    assert cli("threshold", hill.path, "--out", out, "--durations-h", "3,12,48", "--engine", "numpy")[0] == 0
    depths = read_raster(out / "critical_rain.tif")
    flags = ["--areas", hill.folder / "areas.gpkg", "--name-field", "district", "--share-percent", 25]
    status, _, said = cli("threshold", out, "--out", out, *flags, "--storm", hill.rain([20] * 3).folder / "rain.csv")
    assert status == 0
    assert "In gentle, less than 25 %" in said
    assert "lies in $outside^$" in said
    np.testing.assert_array_equal(read_raster(out / "critical_rain.tif"), depths)
    steep, gentle, _ = rainslope.open_result(out).record["curves"]
    expected = np.sort(depths[:, 8:14].reshape(3, -1))[:, 29]
    assert steep["depth_mm"] == pytest.approx(expected, rel=2e-3)
    slope, intercept = np.polyfit(np.log([3, 12, 48]), np.log(expected / [3, 12, 48]), 1)
    assert (steep["alpha"], steep["beta"]) == pytest.approx((np.exp(intercept), -slope), rel=3e-3)
    assert steep["storm_ratio"] == pytest.approx(60 / expected.min(), rel=3e-3)
    assert gentle["depth_mm"] == [None] * 3
    assert gentle["alpha"] is None
    assert "'=steep <b>,3," in (out / "thresholds.csv").read_text()
    assert (out / "thresholds.png").stat().st_size > 10_000


def test_a_wetter_start_needs_less_rain(hill):
    hill.set(rain={"file": "rain.csv", "start": 24}).rain([2] * 24 + [0])
    cold, warm = (
        rainslope.threshold(hill.set(rain={"warm_up_days": days}).path, hill.folder / "out", durations_h=[48]).read(
            "critical_rain"
        )
        for days in (0, 1)
    )
    assert (cold - warm)[cold > 60] == pytest.approx(48, abs=3)  # the column is sealed


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--durations-h", "0"], "each must be"),
        (["--durations-h", "1,1"], "different"),
        (["--durations-h", "x"], "list of numbers"),
        (["--share-percent", "0"], "above 0"),
        (["--areas"], "misses the DEM"),
    ],
)
def test_bad_thresholds(hill, cli, flags, message):
    far = [write_vectors(hill.folder / "far.gpkg", [cells_box((50, 60), (0, 9))])] if flags == ["--areas"] else []
    status, _, said = cli("threshold", hill.path, "--out", hill.folder / "out", *flags, *far)
    assert status == 2
    assert message in said
    assert not (hill.folder / "out").exists()
